//! Positions as people and programs write them.

mod degrees;
mod link;
mod standard;
mod unsupported;
mod write;

pub use degrees::Axis;
pub(super) use degrees::coordinate;
pub use write::{FormatOptions, Notation, Style, format_coordinate, format_position, write_position};

use super::grid::utm::Zone;
use super::grid::{maidenhead, mgrs, utm};
use crate::LonLat;
use crate::error::quoted;

/// The longest text that is tried. Only a link comes near it.
const LONGEST: usize = 4000;

/// A position, and how it was written.
#[derive(Clone, Copy)]
pub(super) struct Written {
    pub at: LonLat,
    /// The notation of the position, unless it was written in degrees.
    pub notation: Option<Notation>,
    pub zone: Option<Zone>,
}

/// Reads a position in degrees, UTM or MGRS, a Maidenhead locator, or a link to a map. With no letters or labels the
/// latitude comes first, as people write it. A square is read as its middle.
///
/// ```
/// let brest = littrow::format::parse_position("48°15.0'N 005°30.0'W")?;
/// assert_eq!((brest.lon, brest.lat), (-5.5, 48.25));
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn parse_position(text: &str) -> crate::Result<LonLat> {
    written(text).map(|found| found.at)
}

pub(super) fn written(text: &str) -> crate::Result<Written> {
    Ok(any_form(text.trim())
        .map_err(|why| error!("invalid-position", "{} is not a position: {why}", quoted(text)))?)
}

fn any_form(text: &str) -> Result<Written, String> {
    let in_degrees = |at| Written { at, notation: None, zone: None };
    if text.len() > LONGEST {
        return Err("it is far too long".to_owned());
    }
    if let Some(found) = standard::parse(text).or_else(|| link::parse(text)) {
        return found.map(in_degrees);
    }
    degrees::position(text).map(in_degrees).or_else(|why| {
        let zoned = |notation| move |(at, zone)| Written { at, notation: Some(notation), zone: Some(zone) };
        let locator = |at| Ok(Written { at, notation: Some(Notation::Maidenhead), zone: None });
        // MGRS is tried first, since its squares ME and MN look like the units of UTM.
        (mgrs::parse(text).map(|found| found.map(zoned(Notation::Mgrs))))
            .or_else(|| utm::parse(text).map(|found| found.map(zoned(Notation::Utm))))
            .or_else(|| maidenhead::parse(text).map(locator))
            .unwrap_or_else(|| Err(unsupported::reason(text).unwrap_or(why)))
    })
}
