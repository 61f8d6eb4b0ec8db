//! Dates and times as spreadsheets write them.

use crate::earth::Time;

/// How a date such as 03/04/2026 is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub enum DateOrder {
    /// 3 April.
    #[serde(rename = "dmy")]
    DayFirst,
    /// 4 March.
    #[serde(rename = "mdy")]
    MonthFirst,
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
    if let Some(time) = counted(text) {
        return Some(time);
    }
    let text = text
        .to_ascii_lowercase()
        .replace("a.m.", "am")
        .replace("p.m.", "pm")
        .replace("utc", " ")
        .replace("gmt", " ");
    let text = text.replace("am", " am").replace("pm", " pm").replace(" +", "+");
    // A minus is an offset only after a clock time: elsewhere it may part a date from its time.
    let text = match text.rsplit_once(" -") {
        Some((before, offset)) if before.contains(':') => format!("{}-{offset}", before.trim_end()),
        _ => text,
    };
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

/// A time that a program has written as one number.
fn counted(text: &str) -> Option<Time> {
    const DAY: f64 = 86_400.0;
    let count = super::cell::plain(text).filter(|_| text.starts_with(|c: char| c.is_ascii_digit() || c == '.'))?;
    let dated = |seconds: f64| Some(Time { seconds, dated: true });
    let decimals = text.find(['.', ',']).map_or(0, |point| text.len() - point - 1);
    match count {
        // A spreadsheet's share of a day. Two decimals may be minutes, as in 0.30, unless they are a quarter.
        ..1.0 if decimals > 0 && !text.starts_with("00") && (decimals != 2 || (4.0 * count).fract() == 0.0) => {
            Some(Time { seconds: (count * DAY).round() % DAY, dated: false })
        }
        _ if text.starts_with('0') => None,
        // A spreadsheet's count of days, in which 1970 begins on day 25569.
        30_000.0..80_000.0 => dated(((count - 25_569.0) * DAY).round()),
        // Unix time in seconds or milliseconds, from 1998 to 2033; ten figures above that may be a date and an hour.
        9e8..2e9 => dated(count),
        9e11..2e12 => dated(count / 1e3),
        1e11..3e13 if decimals == 0 && [12, 14].contains(&text.len()) => {
            Time::parse(&format!("{}T{}", text.get(..8)?, text.get(8..)?))
        }
        _ => None,
    }
}

/// Seconds since midnight of figures run together, such as `930`, `94210` or `123519.00`.
pub fn run_together(text: &str) -> Option<f64> {
    let (digits, fraction) = text.split_once(['.', ',']).unwrap_or((text, "0"));
    let has_seconds = digits.len() > 4;
    if !(3..=6).contains(&digits.len())
        || !digits.bytes().all(|byte| byte.is_ascii_digit())
        || (!has_seconds && fraction != "0")
    {
        return None;
    }
    let (hours, rest) = digits.split_at(2 - digits.len() % 2);
    Time::clock(&format!("{hours}:{}:0{}.{fraction}", &rest[..2], &rest[2..]))
}

fn clock(word: &str, compact: bool) -> Option<f64> {
    let bare = run_together(word.trim_end_matches('z')).filter(|_| compact);
    bare.or_else(|| Time::zoned_clock(&word.replace('h', ":")))
}

fn day(words: &[&str], order: DateOrder) -> Option<Time> {
    let parts: Vec<&str> =
        words.iter().flat_map(|word| word.split(['/', '-', '.', '_'])).filter(|part| !part.is_empty()).collect();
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

/// Whether a time of day is written with no word of its zone. A date alone has no time of day, and Unix time is UTC.
pub fn is_local(text: &str, order: DateOrder) -> bool {
    let lower = text.to_ascii_lowercase();
    let is_basic = lower.as_bytes().get(8) == Some(&b't');
    let clock = lower.find(':').or(is_basic.then_some(8)).map_or("", |start| &lower[start..]);
    let is_unix =
        super::cell::plain(text).is_some_and(|count| (9e8..2e9).contains(&count) || (9e11..2e12).contains(&count));
    let is_zoned =
        lower.contains("utc") || lower.contains("gmt") || lower.ends_with('z') || clock.contains(['+', '-']);
    let has_clock = |time: Time| !clock.is_empty() || !time.dated || time.seconds % 86_400.0 != 0.0;
    !is_unix && !is_zoned && moment(text, order).is_some_and(has_clock)
}
