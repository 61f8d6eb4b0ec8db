//! Fixes in Movebank's columns, with an error ellipse as Argos gives it, so that ctmm weighs each by its own error.

use super::csv::text;
use super::keys::Keys;
use super::pieces::Pieces;
use super::{ExportOptions, FixRow};
use crate::fix::Ellipse;
use crate::format::decimal;
use crate::v2::Result;

const HEADINGS: &str = "individual-local-identifier,timestamp,location-long,location-lat,Error semi-major axis,Error semi-minor axis,Error ellipse orientation,comments,Error radius,sensor-type\r\n";

/// ctmm needs the radius, and keeps the ellipse only for a sensor that is not GPS.
const SENSOR: &str = "radio-transmitter";

/// A group with no fix keeps its row, with no location, as a failed fix does in Movebank.
pub fn write(rows: &[FixRow], options: &ExportOptions) -> Result<Pieces> {
    let keys = Keys::new(rows, options);
    let animal = keys.animal(options.individual.as_deref())?;
    let line = |row: &FixRow| {
        let individual = Some(keys.individual(&row.group, animal)).filter(|name| !name.is_empty());
        let time =
            row.time.filter(|time| time.dated).map(|time| time.to_string().replace('T', " ").replace('Z', ""));
        let place = row.position.zip(row.covariance).map_or(",,,,".to_owned(), |(at, [east, both, north])| {
            // The ellipse whose axes are √2 sigmas holds 1 − 1/e of a normal law.
            let determinant = (east * north - both * both).max(0.0);
            let Ellipse { semi_major, semi_minor, azimuth, .. } =
                Ellipse::new([east, north, both, determinant], -(-1f64).exp_m1());
            let sizes = [semi_major, semi_minor, azimuth].map(|value| decimal(value, 3));
            format!("{},{},{}", decimal(at.lon, 8), decimal(at.lat, 8), sizes.join(","))
        });
        let radius = row.position.and(row.covariance).map(|[east, _, north]| decimal((east + north).sqrt(), 3));
        let undated = if time.is_none() { "It has no date. " } else { "" };
        let (individual, comments) =
            (individual.as_deref().unwrap_or("unknown"), undated.to_owned() + &row.warning_text());
        format!(
            "{},{},{place},{},{},{SENSOR}\r\n",
            text(individual),
            time.unwrap_or_default(),
            text(comments.trim_end()),
            radius.unwrap_or_default()
        )
    };
    Ok(Pieces::new(HEADINGS.to_owned(), rows.iter().map(line).collect(), ""))
}
