//! Bearings that were taken more than once from one place must agree, or they are not of one fix.

use super::located::Located;
use crate::error::Shown;
use crate::fix;
use crate::locate::error_model::accuracy::{Evidence, Source};
use crate::locate::options::Options;
use crate::math::{Point, angle, sorted_by};
use crate::v2::{Line, Observation, Warning};

/// The sigma in degrees within which bearings of unknown accuracy are expected to repeat. A hand-held aerial's do in
/// 7°.
const REPEATS_WITHIN: f64 = 10.0;

/// The factor on the 99th percentile of χ², since real errors have heavy tails. It is about the variance of a t with
/// six degrees of freedom.
const MARGIN: f64 = 1.5;

pub fn disagreement(
    lines: &[Line],
    observations: &[Observation],
    located: &Located,
    options: &Options,
) -> Option<Warning> {
    // A robust estimate expects outliers in a finder's stream, and under way a bearing is meant to change.
    let counts = |row: &usize| {
        let is_stream = options.fix.robust && observations[*row].time.is_some();
        lines[*row].measurement.is_bearing() && !is_stream && located.track.is_none()
    };
    let left_out = located.slips.iter().find(|slip| slip.left_out).map_or(&[][..], |slip| &slip.indices);
    let rows = (0..lines.len()).filter(counts).filter(|row| left_out.binary_search(row).is_err()).collect();
    let place = |row: &usize| {
        (lines[*row].measurement.stations()[0], fix::is_aboard(&lines[*row]), lines[*row].magnetic.is_some())
    };
    let rows = sorted_by(sorted_by(rows, |row| place(row).0.lon), |row| place(row).0.lat);
    let mut places = rows.chunk_by(|a, b| place(a) == place(b)).filter(|rows| rows.len() > 1).peekable();
    places.peek()?;

    let evidence = Evidence::of(lines, observations, options);
    let sigma = |row: usize| match evidence[row] {
        Evidence { source: Source::Estimated, .. } => REPEATS_WITHIN,
        Evidence { line, shared, .. } => line.sigma.hypot(shared),
    };
    let (mut squares, mut freedom, mut widest) = (0.0, 0, 0f64);
    let mut repeated = Vec::new();
    for rows in places {
        repeated.extend(rows);
        let bearing = |row: usize| evidence[row].line.measurement.value();
        let mean = rows
            .iter()
            .fold(Point::default(), |sum, row| sum + Point::toward(bearing(*row)) * sigma(*row).powi(-2));
        let gaps = || rows.iter().map(|row| angle::signed(bearing(*row) - mean.bearing()));
        squares += gaps().zip(rows).map(|(gap, row)| (gap / sigma(*row)).powi(2)).sum::<f64>();
        freedom += rows.len() - 1;
        widest = widest.max(gaps().fold(0.0, f64::max) - gaps().fold(0.0, f64::min));
    }
    (squares > MARGIN * fix::plausible(freedom)).then(|| {
        warning!(
            "repeats-disagree",
            "Bearings from one place disagree by up to {}°, which is beyond their errors. They may be of several fixes: if so, give each fix a group of its own.",
            Shown((widest.min(180.0) * 10.0).round() / 10.0)
        ).about("group").of(sorted_by(repeated, |row| *row as f64))
    })
}
