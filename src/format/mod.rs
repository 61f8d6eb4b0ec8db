//! Text and files, in and out.

mod decode;
pub(crate) mod export;
mod feed;
mod grid;
mod group_name;
pub(crate) mod log;
mod north;
mod position;
mod reading;
mod sights;
mod stations;
mod table;
mod time_zone;
mod tokens;
pub(crate) mod xml;

#[allow(deprecated)]
pub use crate::released::log::{Log, ReadOptions, read_observations};
pub use decode::{MAX_BYTES, decode};
pub use export::{
    Export, ExportOptions, FixRow, RegionOptions, export, export_movebank, export_plot, export_table, fix_table,
};
pub use feed::{Feed, Received, Vehicle};
pub use grid::Grid;
pub use log::{Direction, LogOptions, Preview, Question, preview_log, read_log};
pub use north::North;
pub use position::{
    Axis, FormatOptions, Notation, Style, format_coordinate, format_position, parse_position, write_position,
};
pub use reading::Reading;
pub use sights::{Sights, read_sights};
pub use stations::{
    Light, Lights, Station, StationOptions, Stations, read_lights, read_station_list, read_stations,
};
pub use table::{Candidate, Choices, ColumnName, ColumnRole, DateOrder, Role};
pub use time_zone::TimeZone;

/// A part of a file that could not be read.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Problem {
    /// Its line, counted from 1; in GeoJSON, the number of its feature.
    pub line: usize,
    /// The cause.
    pub message: String,
}

/// A number with at most `digits` decimals and no exponent.
pub(crate) fn decimal(value: f64, digits: i32) -> String {
    let scale = 10f64.powi(digits);
    ((value * scale).round() / scale + 0.0).to_string()
}
