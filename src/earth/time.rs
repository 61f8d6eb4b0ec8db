//! The time of an observation.

/// An instant in UTC, or a time of day whose date is not known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time {
    /// Seconds since 1970 began, or since midnight where there is no date.
    pub seconds: f64,
    /// Whether the date is known.
    pub dated: bool,
}

const DAY: f64 = 86_400.0;

/// Days from 1970 to a day of the Gregorian calendar, counting in years that begin in March.
fn days(year: i32, month: u32, day: u32) -> i32 {
    let (year, month) = if month > 2 { (year, month as i32 - 3) } else { (year - 1, month as i32 + 9) };
    365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day as i32 - 719_469
}

impl Time {
    /// An instant, if the date exists.
    pub fn on(year: u32, month: u32, day: u32, seconds: f64) -> Option<Self> {
        if !((1..=9999).contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day)) {
            return None;
        }
        let year = year as i32;
        let next_month = if month == 12 { days(year + 1, 1, 1) } else { days(year, month + 1, 1) };
        let count = days(year, month, day);
        (count < next_month).then(|| Self { seconds: f64::from(count) * DAY + seconds, dated: true })
    }

    /// Seconds since midnight of `HH:MM` or `HH:MM:SS.sss`.
    pub(crate) fn clock(text: &str) -> Option<f64> {
        let mut parts = text.split(':');
        let (hours, minutes) = (digits(parts.next()?)?, digits(parts.next()?)?);
        let seconds = parts.next().unwrap_or("0");
        let (whole, fraction) = seconds.split_once('.').unwrap_or((seconds, "0"));
        let fraction = fraction.get(..fraction.len().min(6))?;
        let seconds = f64::from(digits(whole)?) + f64::from(digits(fraction)?) / 10f64.powi(fraction.len() as i32);
        let total = f64::from(hours) * 3600.0 + f64::from(minutes) * 60.0 + seconds;
        (parts.next().is_none() && minutes < 60 && seconds < 61.0 && total <= DAY).then_some(total)
    }

    /// Seconds since midnight UTC of a clock time that may end in `Z` or an offset such as `+02:00`.
    pub(crate) fn zoned_clock(text: &str) -> Option<f64> {
        let Some(sign) = text.find(['+', '-']) else { return Self::clock(text.trim_end_matches(['Z', 'z'])) };
        let zone = text[sign + 1..].replace(':', "");
        let (hours, minutes) = match (zone.len(), digits(&zone)?) {
            (1 | 2, hours) => (hours, 0),
            (4, both) => (both / 100, both % 100),
            _ => return None,
        };
        let offset = (hours <= 14 && minutes < 60).then(|| f64::from(hours * 3600 + minutes * 60))?;
        Some(
            Self::clock(text[..sign].trim_ascii_end())?
                + if text[sign..].starts_with('-') { offset } else { -offset },
        )
    }

    /// Reads ISO 8601: `2026-03-14T09:30:00Z`, a date alone or a clock time alone. With no zone it is UTC.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim_ascii();
        if text.as_bytes().get(8).is_some_and(|byte| byte.eq_ignore_ascii_case(&b'T')) {
            return Self::basic(text);
        }
        if text.as_bytes().get(4) != Some(&b'-') || text[..4].contains(':') {
            return Some(Self { seconds: Self::zoned_clock(text)?.rem_euclid(DAY), dated: false });
        }
        let (date, clock) = text.split_once(['T', 't', ' ']).unwrap_or((text, "0:0"));
        let mut parts = date.split('-').map(digits);
        let time = Self::on(parts.next()??, parts.next()??, parts.next()??, Self::zoned_clock(clock)?)?;
        parts.next().is_none().then_some(time)
    }

    /// ISO 8601's basic form, such as `20260314T093000Z`.
    fn basic(text: &str) -> Option<Self> {
        let (hours, rest) = text.get(9..)?.split_at_checked(2)?;
        let (minutes, rest) = rest.split_at_checked(2)?;
        let colon = if rest.starts_with(|c: char| c.is_ascii_digit()) { ":" } else { "" };
        let seconds = Self::zoned_clock(&format!("{hours}:{minutes}{colon}{rest}"))?;
        Self::on(digits(text.get(..4)?)?, digits(text.get(4..6)?)?, digits(text.get(6..8)?)?, seconds)
    }

    /// The seconds of some times of day as the shortest span that holds them all, which may run past midnight.
    pub(crate) fn unwrapped(mut seconds: Vec<f64>) -> Vec<f64> {
        let clock = crate::math::sorted_by(seconds.clone(), |seconds| *seconds);
        let round = clock.first().zip(clock.last()).map_or(0.0, |(first, last)| first + DAY - last);
        let gaps = clock.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
        let (_, start) = gaps.fold((round, 0.0), |a, b| if b.0 > a.0 { b } else { a });
        seconds.iter_mut().filter(|seconds| **seconds < start).for_each(|seconds| *seconds += DAY);
        seconds
    }

    /// The first and the last of some times: of the dated ones, if there are any.
    pub(crate) fn span(times: &[Self]) -> Option<[Self; 2]> {
        let dated = times.iter().any(|time| time.dated);
        let seconds = times.iter().filter(|time| time.dated == dated).map(|time| time.seconds).collect();
        let seconds = if dated { seconds } else { Self::unwrapped(seconds) };
        let end = |pick| seconds.iter().copied().reduce(pick).map(|seconds| Self { seconds, dated });
        Some([end(f64::min as fn(f64, f64) -> f64)?, end(f64::max)?])
    }

    fn calendar_year(self) -> i32 {
        let guess = 1970 + (self.seconds / (365.2425 * DAY)).floor() as i32;
        (guess - 1..=guess + 1)
            .rev()
            .find(|year| f64::from(days(*year, 1, 1)) * DAY <= self.seconds)
            .unwrap_or(guess)
    }

    /// The year with its fraction, if the date is known.
    pub fn year(self) -> Option<f64> {
        let year = self.calendar_year();
        let (start, end) = (f64::from(days(year, 1, 1)), f64::from(days(year + 1, 1, 1)));
        self.dated.then(|| f64::from(year) + (self.seconds / DAY - start) / (end - start))
    }
}

fn digits(text: &str) -> Option<u32> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

impl std::fmt::Display for Time {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let millis = (self.seconds * 1e3).round() as i64;
        let (count, of_day) = (millis.div_euclid(86_400_000) as i32, millis.rem_euclid(86_400_000) as i32);
        if self.dated {
            let year = Self { seconds: f64::from(count) * DAY, dated: true }.calendar_year();
            let month = (1..=12).rev().find(|month| days(year, *month, 1) <= count).unwrap_or(1);
            write!(f, "{year:04}-{month:02}-{:02}T", count - days(year, month, 1) + 1)?;
        }
        write!(f, "{:02}:{:02}:{:02}", of_day / 3_600_000, of_day / 60_000 % 60, of_day / 1000 % 60)?;
        if of_day % 1000 != 0 {
            write!(f, ".{:03}", of_day % 1000)?;
        }
        f.write_str(if self.dated { "Z" } else { "" })
    }
}

impl serde::Serialize for Time {
    fn serialize<S: serde::Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        out.serialize_str(&self.to_string())
    }
}
