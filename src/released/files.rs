//! Readers and writers of the released [`Observation`].

use super::convert::{Release, released_struct};
use super::locating::Trial;
use super::observation::{Observation, current};
use crate::fix::{self, Ellipse};
use crate::format::{
    ColumnRole, Export, ExportOptions, FormatOptions, Grid, LogOptions, Notation, Preview, Problem, Station,
    StationOptions, Vehicle,
};
use crate::locate::Accuracy;
use crate::{Error, LonLat, Result, Time, Warning, v2};
use serde::{Deserialize, Serialize};

released_struct! {
    /// What a log held, and how it was understood.
    #[derive(Clone, Debug, Default, Serialize)]
    #[serde(rename_all = "camelCase")]
    #[non_exhaustive]
    pub struct Reading from v2::Reading {
        /// The observations of the rows that were read. A row with a bearing and a distance gives two.
        observations: Vec<Observation> = released,
        /// The rows that could not be read.
        problems: Vec<Problem>,
        /// Warnings about whatever was assumed, was passed over or looks wrong.
        warnings: Vec<Warning> = released,
        /// Every column, in order, with its role.
        columns: Vec<ColumnRole>,
        /// The grid on which the log's stations were given, if they were.
        #[serde(skip_serializing_if = "Option::is_none")]
        grid: Option<Grid>,
        /// The notation of the log's stations, if they were references or locators.
        #[serde(skip_serializing_if = "Option::is_none")]
        style: Option<Notation>,
        /// The headings of the columns that made the log's groups, for an export to keep apart.
        group_columns: Vec<String>,
        /// Whether the log has times of day that do not say their zone. They are in `timeZone`, or else are taken as
        /// UTC.
        local_times: bool,
        /// Given `stations`, the names that are not among them.
        #[serde(skip_serializing_if = "Option::is_none")]
        unknown_stations: Option<Vec<String>>,
        /// Where columns hold a true position, each group that has one, as `calibrate()` takes them.
        #[serde(skip_serializing_if = "Option::is_none")]
        trials: Option<Vec<Trial>> = released,
    }
}

released_struct! {
    /// What a file held.
    #[derive(Clone, Debug, Default, Serialize)]
    pub struct Stations from v2::Stations {
        /// The stations that were read.
        stations: Vec<Station>,
        /// The entries that could not be read.
        problems: Vec<Problem>,
        /// Warnings about the whole file.
        warnings: Vec<Warning> = released,
    }
}

released_struct! {
    /// One group's fix, in brief.
    #[derive(Clone, Debug, Default, Serialize)]
    #[non_exhaustive]
    pub struct FixRow from v2::FixRow {
        /// The group's name, which is empty for the observations that have none.
        group: String,
        /// The number of its observations.
        count: usize,
        /// The time of a running fix, or else of the last observation.
        #[serde(skip_serializing_if = "Option::is_none")]
        time: Option<Time>,
        /// The fix, if it has one.
        #[serde(skip_serializing_if = "Option::is_none")]
        position: Option<LonLat>,
        /// The error ellipse of the fix. With `region`, it is present only where an ellipse describes the region.
        #[serde(skip_serializing_if = "Option::is_none")]
        ellipse: Option<Ellipse>,
        /// The area in square metres of the ellipse, or of the credible region if the option `region` is given.
        #[serde(skip_serializing_if = "Option::is_none")]
        area: Option<f64>,
        /// With `region`, the distance in metres from the position to the region's farthest point.
        #[serde(skip_serializing_if = "Option::is_none")]
        reach: Option<f64>,
        /// The covariance of the position in square metres: east², east·north and north².
        #[serde(skip_serializing_if = "Option::is_none")]
        covariance: Option<[f64; 3]>,
        /// With `region`, the accuracy that the region rests on.
        #[serde(skip_serializing_if = "Option::is_none")]
        accuracy: Option<Accuracy>,
        /// Warnings about what may be wrong with the result.
        warnings: Vec<Warning> = released,
        /// The reason that the group has no fix.
        #[serde(skip_serializing_if = "Option::is_none")]
        error: Option<Error> = released,
    }
}

released_struct! {
    /// One bearing of a feed.
    #[derive(Clone, Debug, PartialEq, Serialize)]
    #[non_exhaustive]
    pub struct Received from v2::Received {
        /// The bearing from the receiver's position, with its heading applied. A KrakenSDR's frequency is its `group`.
        observation: Observation = released,
        /// The instrument's own quality figure: decibels or 0 to 1 for a KrakenSDR, and 1 to 9 for Agrelo's format. It
        /// is not a standard deviation.
        confidence: f64,
        /// A KrakenSDR's signal in decibels.
        #[serde(skip_serializing_if = "Option::is_none")]
        power: Option<f64>,
    }
}

/// Reads a log, calling `progress` now and then with the share that is done.
pub fn read_log(bytes: &[u8], options: &LogOptions, progress: &dyn Fn(f64)) -> Result<Reading> {
    v2::read_log(bytes, options, progress).released()
}

/// Looks at a log without reading it.
pub fn preview_log(bytes: &[u8], options: &LogOptions) -> Result<Preview> {
    Ok(v2::preview_log(bytes, options)?)
}

/// Reads stations from a table, GeoJSON, GPX or KML.
pub fn read_stations(bytes: &[u8], progress: &dyn Fn(f64)) -> Result<Stations> {
    read_station_list(bytes, &StationOptions::default(), progress)
}

/// Reads stations as [`read_stations`] does, with options for a table.
pub fn read_station_list(bytes: &[u8], options: &StationOptions, progress: &dyn Fn(f64)) -> Result<Stations> {
    v2::read_station_list(bytes, options, progress).released()
}

/// Writes a position in any notation, or on a grid.
pub fn write_position(at: LonLat, options: &FormatOptions) -> Result<String> {
    Ok(v2::write_position(at, options)?)
}

/// Writes the plot of these observations, with the fix of each group that has one. Lines keep within `tolerance`
/// metres of their curves.
pub fn export(
    observations: &[Observation],
    format: Export,
    options: &fix::Options,
    tolerance: f64,
) -> Result<String> {
    let options = ExportOptions { fix: options.clone(), tolerance: Some(tolerance), ..Default::default() };
    export_plot(observations, format, &options)
}

/// Writes the plot of these observations with the fix of each group, and takes every export option. It fails if there
/// is one group, of two or more observations, and that has no fix.
pub fn export_plot(observations: &[Observation], format: Export, options: &ExportOptions) -> Result<String> {
    Ok(v2::export_plot(&current(observations), format, options)?)
}

/// One row for each group, in order of first appearance.
pub fn fix_table(observations: &[Observation], options: &ExportOptions) -> Result<Vec<FixRow>> {
    v2::fix_table(&current(observations), options).released()
}

/// Writes [`fix_table`] as CSV.
pub fn export_table(observations: &[Observation], options: &ExportOptions) -> Result<String> {
    Ok(v2::export_table(&current(observations), options)?)
}

/// Writes the region of each group as a row of Movebank's CSV. It fails if no observation has a date.
pub fn export_movebank(observations: &[Observation], options: &ExportOptions) -> Result<String> {
    Ok(v2::export_movebank(&current(observations), options)?)
}

/// Reads a direction finder's stream that comes in chunks, cut anywhere. See [`v2::Feed`].
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Feed(v2::Feed);

impl Feed {
    /// The bearings that these bytes complete.
    pub fn push(&mut self, bytes: &[u8]) -> Vec<Received> {
        self.0.push(bytes).released()
    }

    /// The bearings that are left when the stream ends.
    pub fn finish(&mut self) -> Vec<Received> {
        self.0.finish().released()
    }

    /// Sets the position and heading for the KrakenSDR's rows that follow and have no GPS.
    pub fn set_vehicle(&mut self, vehicle: Option<Vehicle>) -> Result<()> {
        Ok(self.0.set_vehicle(vehicle)?)
    }

    /// What has been dropped or assumed so far.
    pub fn warnings(&self) -> Vec<Warning> {
        self.0.warnings().released()
    }
}

impl From<crate::format::Lights> for Stations {
    fn from(lights: crate::format::Lights) -> Self {
        v2::Stations::from(lights).released()
    }
}

released_struct! {
    /// What a table of sights held.
    #[derive(Clone, Debug, Default, Serialize)]
    #[non_exhaustive]
    pub struct Sights from v2::Sights {
        /// The sights of the rows that were read.
        sights: Vec<crate::sky::SextantSight>,
        /// The rows that could not be read.
        problems: Vec<Problem>,
        /// `unused-columns`, if there are any.
        warnings: Vec<Warning> = released,
    }
}

/// Reads a table that has a body, a time and an altitude in each row. A bad row is reported by line, and the rest are
/// kept.
pub fn read_sights(bytes: &[u8]) -> Result<Sights> {
    v2::read_sights(bytes).released()
}
