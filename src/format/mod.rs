//! Text and files, in and out.

pub(crate) mod deck_log;
mod decode;
pub(crate) mod export;
pub(crate) mod feed;
mod grid;
mod group_name;
pub(crate) mod log;
mod north;
pub(crate) mod position;
pub(crate) mod reading;
pub(crate) mod sights;
pub(crate) mod stations;
mod table;
mod time_zone;
mod tokens;
pub(crate) mod xml;

pub use crate::released::files::{
    Feed, FixRow, Reading, Received, Sights, Stations, export, export_movebank, export_plot, export_table,
    fix_table, preview_log, read_log, read_sights, read_station_list, read_stations, write_position,
};
#[allow(deprecated)]
pub use crate::released::log::{Log, ReadOptions, read_observations};
pub use deck_log::{LogSettings, Reduction, ReductionKind, TableEntry, UnreadLeg};
pub use decode::{MAX_BYTES, decode};
pub use export::{Export, ExportOptions, RegionOptions};
pub use feed::Vehicle;
pub use grid::Grid;
pub use log::{Direction, LogOptions, Preview, Question};
pub use north::North;
pub use position::{Axis, FormatOptions, Notation, Style, format_coordinate, format_position, parse_position};
pub use sights::row::HeightUnit;
pub use stations::{LeadingLine, Light, Lights, Station, StationOptions, read_lights};
pub use table::{Candidate, Choices, ColumnName, ColumnRole, DateOrder, Role};
pub use time_zone::TimeZone;

/// A part of a file that could not be read.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Problem {
    /// The line of the problem, counted from 1. In GeoJSON it is the number of the feature.
    pub line: usize,
    /// The cause.
    pub message: String,
}

/// A number with at most `digits` decimals and no exponent.
pub(crate) fn decimal(value: f64, digits: i32) -> String {
    let scale = 10f64.powi(digits);
    ((value * scale).round() / scale + 0.0).to_string()
}
