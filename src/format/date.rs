//! Dates and times as spreadsheets write them.

use crate::earth::Time;
use crate::input::{Field, Read};

/// How a date such as 03/04/2026 is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    /// 3 April.
    DayFirst,
    /// 4 March.
    MonthFirst,
}

impl Read for DateOrder {
    fn read(field: &Field) -> crate::Result<Self> {
        field.choice(&[("dmy", Self::DayFirst), ("mdy", Self::MonthFirst)])
    }
}

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// Reads a date, a time of day, or both. Times are UTC unless they give an offset.
pub fn moment(text: &str, order: DateOrder) -> Option<Time> {
    if text.len() > 80 {
        return None;
    }
    if let Some(time) = Time::parse(text) {
        return Some(time);
    }
    // A spreadsheet's own count of days, in which 1970 begins on day 25569.
    if let Some(days) =
        text.replace(',', ".").parse::<f64>().ok().filter(|days| (30_000.0..80_000.0).contains(days))
    {
        return Some(Time { seconds: ((days - 25_569.0) * 86_400.0).round(), dated: true });
    }
    let text = text
        .to_ascii_lowercase()
        .replace("a.m.", "am")
        .replace("p.m.", "pm")
        .replace("utc", " ")
        .replace("gmt", " ");
    let text = text.replace("am", " am").replace("pm", " pm").replace(" +", "+");
    let is_weekday =
        |word: &&str| ["mon", "tue", "wed", "thu", "fri", "sat", "sun"].iter().any(|day| word.starts_with(day));
    let mut words: Vec<&str> = text
        .split(|c: char| c.is_whitespace() || c == ',')
        .filter(|word| !word.is_empty() && *word != "z" && !is_weekday(word))
        .collect();
    let half = words.pop_if(|word| ["am", "pm"].contains(word));
    // Four digits are a clock time only where no year is still wanted.
    let whole_date =
        words.split_last().is_some_and(|(_, before)| before.is_empty() || day(before, order).is_some());
    let seconds = match words.last().and_then(|word| clock(word, whole_date)) {
        Some(seconds) => words.pop().map(|_| seconds),
        None => None,
    };
    let seconds = match (seconds, half) {
        (Some(seconds), Some(half)) if (3600.0..46_800.0).contains(&seconds) => {
            Some(seconds % 43_200.0 + if half == "pm" { 43_200.0 } else { 0.0 })
        }
        (_, Some(_)) => return None,
        (seconds, None) => seconds,
    };
    if words.is_empty() {
        return Some(Time { seconds: seconds?.rem_euclid(86_400.0), dated: false });
    }
    day(&words, order).map(|day| Time { seconds: day.seconds + seconds.unwrap_or(0.0), dated: true })
}

fn clock(word: &str, compact: bool) -> Option<f64> {
    let digits = word.trim_end_matches('z');
    if compact && [3, 4, 6].contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        let (hours, rest) = digits.split_at(if digits.len() == 3 { 1 } else { 2 });
        return Time::clock(&format!("{hours}:{}:0{}", &rest[..2], &rest[2..]));
    }
    Time::zoned_clock(&word.replace('h', ":"))
}

fn day(words: &[&str], order: DateOrder) -> Option<Time> {
    let parts: Vec<&str> =
        words.iter().flat_map(|word| word.split(['/', '-', '.'])).filter(|part| !part.is_empty()).collect();
    let number = |part: &str| {
        ["st", "nd", "rd", "th"].iter().find_map(|end| part.strip_suffix(end)).unwrap_or(part).parse::<u32>().ok()
    };
    let named = |part: &str| {
        MONTHS.iter().position(|month| part.len() >= 3 && month.starts_with(part)).map(|index| index as u32 + 1)
    };
    let (year, month, day) = match parts[..] {
        [all] if all.len() == 8 && all.is_ascii() => (&all[..4], number(&all[4..6])?, &all[6..]),
        [year, month, day] if year.len() == 4 && year.parse::<u32>().is_ok() => {
            (year, named(month).or(number(month))?, day)
        }
        [day, month, year] | [month, day, year] if named(month).is_some() => (year, named(month)?, day),
        [day, month, year] if order == DateOrder::DayFirst => (year, number(month)?, day),
        [month, day, year] => (year, number(month)?, day),
        _ => return None,
    };
    let year = match (year.len(), number(year)?) {
        (2, year) => year + if year < 70 { 2000 } else { 1900 },
        (4, year) if year >= 1800 => year,
        _ => return None,
    };
    Time::on(year, month, number(day)?, 0.0)
}
