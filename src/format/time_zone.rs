//! The clocks by which a log was kept.

use crate::error::{quoted, within};
use crate::input::read_as;
use crate::{Result, Time};

/// The greatest offset of any clock, in seconds.
const FARTHEST: f64 = 15.0 * 3600.0;

/// The offset of a log's clocks from UTC, which may change with the seasons.
#[derive(Clone, Debug, PartialEq)]
pub struct TimeZone(Vec<[f64; 2]>);

impl TimeZone {
    /// Clocks that are always so many seconds ahead of UTC.
    pub fn fixed(offset: f64) -> Result<Self> {
        Self::changing(vec![[0.0, offset]])
    }

    /// Each change is its moment in seconds since 1970, and the offset from then on. The first holds before then too.
    pub fn changing(changes: Vec<[f64; 2]>) -> Result<Self> {
        if changes.is_empty() || !changes.is_sorted_by(|a, b| a[0] < b[0]) {
            fail!("invalid-table", "options.timeZone" => "must have one change or more, in order");
        }
        changes
            .iter()
            .try_for_each(|[_, offset]| within("options.timeZone", *offset, -FARTHEST, FARTHEST).map(|_| ()))?;
        Ok(Self(changes))
    }

    /// Reads `UTC`, or an offset such as `+02:00` or `UTC-7`.
    pub fn parse(text: &str) -> Result<Self> {
        let plain = text.to_ascii_lowercase().replace('−', "-").replace(' ', "");
        let offset = ["utc", "gmt", "z"].iter().find_map(|name| plain.strip_prefix(name)).unwrap_or(&plain);
        let is_offset = offset.starts_with(['+', '-']) || (offset.is_empty() && !plain.is_empty());
        // An offset's hour may have one figure, as in +5:30.
        let padded = if offset.find(':') == Some(2) {
            offset.replacen('+', "+0", 1).replacen('-', "-0", 1)
        } else {
            offset.to_owned()
        };
        match Time::zoned_clock(&format!("0:0{padded}")).filter(|_| is_offset) {
            Some(midnight) => Self::fixed(-midnight),
            None => fail!(
                "unknown-value",
                "options.timeZone" => "must be UTC or an offset such as -07:00, or in JavaScript a zone such as America/Denver, not {}",
                quoted(text)
            ),
        }
    }

    fn offset_at(&self, seconds: f64) -> f64 {
        self.0[self.0.partition_point(|[from, _]| *from <= seconds).saturating_sub(1)][1]
    }

    /// The time in UTC, and whether it is sure. It is not when the clocks show that time twice or never, as they
    /// change. A time with no date cannot be converted where the offset changes.
    pub(crate) fn utc(&self, local: Time) -> Option<(Time, bool)> {
        if !local.dated {
            let seconds = (local.seconds - self.0[0][1]).rem_euclid(86_400.0);
            return (self.0.len() == 1).then_some((Time { seconds, ..local }, true));
        }
        let [before, after] = [-FARTHEST, FARTHEST].map(|shift| self.offset_at(local.seconds + shift));
        let fits = [before, after].map(|offset| self.offset_at(local.seconds - offset) == offset);
        let offset = if fits == [false, true] { after } else { before };
        Some((Time { seconds: local.seconds - offset, ..local }, before == after || fits[0] != fits[1]))
    }
}

#[derive(serde::Deserialize)]
#[serde(rename = "a string")]
enum Given {
    #[serde(rename = "string")]
    Offset(String),
    /// JavaScript looks a zone's name up, and passes its changes.
    #[serde(rename = "array")]
    Changes(Vec<[f64; 2]>),
}

read_as! {
    TimeZone: Given => |given| match given {
        Given::Offset(text) => Ok(TimeZone::parse(&text)?),
        Given::Changes(changes) => Ok(TimeZone::changing(changes)?),
    };
}
