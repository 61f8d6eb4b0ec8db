//! What reading a log or a recording gives.

use super::{ColumnRole, Grid, LogSettings, Notation, Problem, TableEntry};
use crate::v2::{Observation, Trial, Warning};
use serde::Serialize;

/// What a log held, and how it was understood.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Reading {
    /// The bearings, angles and ranges of the log's good rows. A row with a bearing and a distance gives two.
    pub observations: Vec<Observation>,
    /// The rows that could not be read.
    pub problems: Vec<Problem>,
    /// Whatever was assumed or passed over, and whatever looks wrong.
    pub warnings: Vec<Warning>,
    /// Every column, in order, with its role.
    pub columns: Vec<ColumnRole>,
    /// The grid on which the log's stations were given, if they were.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grid: Option<Grid>,
    /// The notation of the log's stations, if they were references or locators.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub style: Option<Notation>,
    /// The headings of the columns that made the log's groups, for an export to keep apart.
    pub group_columns: Vec<String>,
    /// Whether the log has times of day that do not say their zone. They are in `timeZone`, or else are taken as UTC.
    pub local_times: bool,
    /// Given `stations`, the names that are not among them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unknown_stations: Option<Vec<String>>,
    /// Where columns hold a true position, each group that has one, as `calibrate()` takes them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trials: Option<Vec<Trial>>,
    /// In a table with sights or a deck log, all its entries in the order of the file. The observations are among them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entries: Option<Vec<TableEntry>>,
    /// The options for `navigate()`, if the table is a deck log.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub settings: Option<LogSettings>,
    /// With `localTimes`, the indices of any observations whose times do give their zone.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub zoned: Option<Vec<usize>>,
}
