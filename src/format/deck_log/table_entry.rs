//! One entry of a navigator's table, with what its row says of it.

use crate::passage::LogEntry;
use crate::sky::SextantSight;
use crate::{LonLat, Time};
use serde::Serialize;

/// One entry of a navigator's table. A row with a bearing, a course and a log reading gives three.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct TableEntry {
    /// The entry's line in the file, from 1.
    pub line: usize,
    /// False if the row is marked as not used.
    pub used: bool,
    /// The entry as `navigate()` takes it, unless it is a sight.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entry: Option<LogEntry>,
    /// The sight, which `sightObservation()` makes an entry.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sight: Option<SextantSight>,
    /// What was measured, where the entry is a line that was worked out from that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reduction: Option<Reduction>,
    /// A leg that could not be read, as it was written. Its entry is not used, and its line is among the problems.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unread: Option<UnreadLeg>,
    /// What a known position is called.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The metres within which the mark or the position lies, with a probability of 95%.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accuracy: Option<f64>,
    /// The list that the mark comes from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub list: Option<String>,
    /// The mark's type, if it is a radio aid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub aid: Option<String>,
    /// Any text here says that the mark floats.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub floating: Option<String>,
}

/// The cells of a leg that could not be read, for a user to correct.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct UnreadLeg {
    /// When the leg began.
    pub time: Time,
    /// The text of its course.
    pub course: String,
    /// The text of its speed.
    pub speed: String,
}

/// The function that turned a row into a bearing or a range.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ReductionKind {
    /// `transit()`.
    #[default]
    Transit,
    /// `rangeByAngle()`.
    Vertical,
    /// `rangeByDipping()`.
    Dipping,
    /// `rangeBySlant()`.
    Slant,
}

/// The measurement that a bearing or a range was worked out from, as the function for its kind takes it.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "MarkReduction"))]
#[non_exhaustive]
pub struct Reduction {
    /// What was measured.
    pub kind: ReductionKind,
    /// The vertical angle, the slant distance, or a transit's stated bearing.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    /// The standard deviation of the measurement.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sigma: Option<f64>,
    /// A transit's rear mark.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rear: Option<LonLat>,
    /// The mark's height, or the aircraft's above a DME.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub height: Option<f64>,
    /// The height of eye.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub eye: Option<f64>,
    /// The height of the sea above the datum of the mark's height.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tide: Option<f64>,
}

impl From<LogEntry> for TableEntry {
    fn from(entry: LogEntry) -> Self {
        Self { entry: Some(entry), ..Self::default() }
    }
}
