//! Lists of stations, from tables, GPX, KML, GeoJSON and the List of Lights.

mod delimited;
mod geojson;
mod leading_lines;
mod light_kinds;
mod light_names;
mod lights;
mod list;
mod misprints;
mod xml;

pub use leading_lines::LeadingLine;
pub use lights::{Light, Lights, read_lights};
pub use list::{Station, StationOptions, Stations};

use super::decode;
use crate::v2::Result;

/// Reads a list of stations, calling `progress` now and then with the share that is done.
pub fn read_station_list(bytes: &[u8], options: &StationOptions, progress: &dyn Fn(f64)) -> Result<Stations> {
    let text = decode(bytes)?;
    let mut found = match text.trim_start().chars().next() {
        Some('<') => xml::read(&text),
        Some('{') => geojson::read(&text),
        _ => delimited::read(&text, options, progress),
    }?;
    found.warnings.splice(..0, decode::EncodingGuess::about(bytes).map(|guess| guess.warning().into()));
    Ok(found)
}
