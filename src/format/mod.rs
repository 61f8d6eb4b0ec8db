//! Text and files, in and out.

mod cell;
mod columns;
mod date;
mod decode;
mod export;
mod grid;
mod observations;
mod position;
mod stations;
mod table;
mod tokens;
pub(crate) mod xml;

pub use date::DateOrder;
pub use decode::{MAX_BYTES, decode};
pub use export::{Export, export};
pub use grid::Grid;
pub use observations::{Direction, Log, ReadOptions, read_observations};
pub use position::{
    Axis, FormatOptions, Notation, Style, format_coordinate, format_position, parse_position, write_position,
};
pub use stations::{Station, Stations, read_stations};

/// A part of a file that could not be read.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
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
