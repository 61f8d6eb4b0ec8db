//! Writing a position.

use super::Axis;
use crate::LonLat;
use crate::error::within;
use crate::format::Grid;
use crate::format::grid::utm::Zone;
use crate::format::grid::{maidenhead, mgrs};
use crate::math::angle;
use crate::v2::Result;

/// How degrees are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// Degrees with a sign: `48.25000, -5.50000`.
    Decimal,
    /// Degrees and decimal minutes: `48°15.00′N 005°30.00′W`.
    #[default]
    Minutes,
    /// Degrees, minutes and seconds: `48°15′00.0″N 005°30′00.0″W`.
    Seconds,
}

impl Style {
    /// The decimals that give about ten metres or better.
    pub fn usual_digits(self) -> usize {
        [5, 2, 1][self as usize]
    }
}

/// Writes one coordinate, with `digits` decimals (at most 9) in its last part.
pub fn format_coordinate(value: f64, axis: Axis, style: Style, digits: usize) -> String {
    let (value, digits) = (if axis == Axis::Longitude { angle::signed(value) } else { value }, digits.min(9));
    // Rounding the whole count of the last unit carries 59.999′ into the degrees.
    let (scale, per_degree) = (10u64.pow(digits as u32), 60u64.pow(style as u32));
    let count = (value.abs() * (scale * per_degree) as f64).round() as u64;
    let (whole, negative) = (count / scale, value < 0.0 && count > 0);
    let fraction = if digits == 0 { String::new() } else { format!(".{:0digits$}", count % scale) };
    let (width, letters) = if axis == Axis::Latitude { (2, ["N", "S"]) } else { (3, ["E", "W"]) };
    let (degrees, letter) = (whole / per_degree, letters[usize::from(negative)]);
    match style {
        Style::Decimal => format!("{}{whole}{fraction}", if negative { "-" } else { "" }),
        Style::Minutes => format!("{degrees:0width$}°{:02}{fraction}′{letter}", whole % 60),
        Style::Seconds => format!("{degrees:0width$}°{:02}′{:02}{fraction}″{letter}", whole / 60 % 60, whole % 60),
    }
}

/// Writes a position, latitude first, in a form that [`parse_position`](super::parse_position) reads back.
pub fn format_position(at: LonLat, style: Style, digits: usize) -> String {
    let parts = [(at.lat, Axis::Latitude), (at.lon, Axis::Longitude)];
    parts.map(|(value, axis)| format_coordinate(value, axis, style, digits)).join(if style == Style::Decimal {
        ", "
    } else {
        " "
    })
}

/// How a position is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Notation {
    /// `48°15.00′N 005°30.00′W`.
    Dm,
    /// `48°15′00.0″N 005°30′00.0″W`.
    Dms,
    /// `48.25000, -5.50000`.
    Decimal,
    /// `30U 314421 5347109`, or UPS about the poles.
    Utm,
    /// `30U UU 14420 47108`.
    Mgrs,
    /// `IN78gg`.
    Maidenhead,
}

/// How [`write_position`] writes.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct FormatOptions {
    /// The notation; degrees and decimal minutes by default.
    pub style: Option<Notation>,
    /// The decimals of the last part, 0 to 9; for MGRS the figures each way, and for Maidenhead the characters.
    pub digits: Option<f64>,
    /// The grid on which to give an easting and a northing, in place of a style.
    pub grid: Option<Grid>,
}

/// Writes a position in any notation, or on a grid.
///
/// ```
/// use littrow::format::{FormatOptions, Notation, write_position};
///
/// let mut options = FormatOptions::default();
/// options.style = Some(Notation::Mgrs);
/// assert_eq!(write_position(littrow::LonLat::new(-5.5, 48.25), &options)?, "30U UU 14420 47108");
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn write_position(at: LonLat, options: &FormatOptions) -> Result<String> {
    let at = at.validated("position")?;
    let digits = |usual: usize, low: f64, high: f64| {
        within("options.digits", options.digits.unwrap_or(usual as f64), low, high).map(|digits| digits as usize)
    };
    let degrees = |style: Style| {
        digits(style.usual_digits(), 0.0, 9.0).map(|digits| Some(format_position(at, style, digits)))
    };
    let written = match (&options.grid, options.style) {
        (Some(grid), None | Some(Notation::Utm)) => {
            let digits = digits(0, 0.0, 9.0)?;
            match grid.zone_of(at) {
                Some(zone) => zone.write(at, digits),
                None => grid.point(at).map(|point| format!("{:.digits$} E {:.digits$} N", point.x, point.y)),
            }
        }
        (Some(_), _) => fail!("conflicting-fields", "options" => "takes style or grid, not both"),
        (_, None | Some(Notation::Dm)) => degrees(Style::Minutes)?,
        (_, Some(Notation::Dms)) => degrees(Style::Seconds)?,
        (_, Some(Notation::Decimal)) => degrees(Style::Decimal)?,
        (_, Some(Notation::Utm)) => Zone::of(at).write(at, digits(0, 0.0, 9.0)?),
        (_, Some(Notation::Mgrs)) => mgrs::write(at, digits(5, 0.0, 9.0)?),
        (_, Some(Notation::Maidenhead)) => match digits(6, 4.0, 10.0)? {
            characters if characters.is_multiple_of(2) => Some(maidenhead::write(at, characters / 2)),
            _ => fail!("out-of-range", "options.digits" => "must be 4, 6, 8 or 10, the characters of the locator"),
        },
    };
    written.ok_or_else(|| error!("no-image", "position is beyond the reach of that grid"))
}
