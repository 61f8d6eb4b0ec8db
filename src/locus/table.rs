//! Points of a position line at chosen latitudes or longitudes, to carry to a paper chart (Gougenheim, §10).

use super::{Options, sample};
use crate::earth::LonLat;
use crate::error::within;
use crate::math::{angle, roots, sorted_by};
use crate::v2::{Observation, Result};
use serde::Serialize;

pub use crate::released::plotting::table;

/// A point of the curve with the curve's direction there.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "LocusPoint"))]
pub struct Row {
    /// The point.
    pub position: LonLat,
    /// The azimuth of the curve there, 0° to 360°, in the sense that leads away from its start.
    pub azimuth: f64,
    /// Metres to the nearest station.
    pub distance: f64,
}

/// Every crossing of the curve with these parallels and meridians, in order along each branch.
pub fn crossings(
    observation: &Observation,
    latitudes: &[f64],
    longitudes: &[f64],
    options: &Options,
) -> Result<Vec<Row>> {
    let (line, earth) = (options.line(observation)?, &options.earth);
    within("the number of latitudes and longitudes", (latitudes.len() + longitudes.len()) as f64, 1.0, 10_000.0)?;
    latitudes.iter().try_for_each(|lat| within("each of options.latitudes", *lat, -90.0, 90.0).map(|_| ()))?;
    let levels = latitudes.iter().map(|lat| (true, *lat)).chain(longitudes.iter().map(|lon| (false, *lon)));
    let tolerance = options.checked_tolerance()?;
    let mut rows = Vec::new();
    for branch in line.branches(earth) {
        let vertices = sample::vertices(&branch, earth, &|_| tolerance);
        let mut found = Vec::new();
        for (parallel, level) in levels.clone() {
            let past = |at: LonLat| if parallel { at.lat - level } else { angle::signed(at.lon - level) };
            for pair in vertices.windows(2) {
                let (a, b) = (past(pair[0].1), past(pair[1].1));
                // A curve that runs along the level has no crossing with it.
                if (a < 0.0) != (b < 0.0) && (1e-11..90.0).contains(&(a - b).abs()) {
                    let t = roots::bracketed(&|t| past((branch.at)(t)), (pair[0].0, a), (pair[1].0, b), 1e-13);
                    let at = (branch.at)(t);
                    let position = if parallel {
                        LonLat::new(at.lon, level)
                    } else {
                        LonLat::new(angle::signed(level), at.lat)
                    };
                    found.push((t, position, pair[1].1.normal() - pair[0].1.normal()));
                }
            }
        }
        for (_, position, onward) in sorted_by(found, |crossing| crossing.0) {
            let misfit = line.misfit(earth, position);
            let along = misfit.gradient.left();
            let azimuth = (along * position.tangent(along).dot(onward).signum()).bearing();
            if misfit.clearance > earth.metre() && azimuth.is_finite() {
                rows.push(Row { position, azimuth, distance: misfit.range });
            }
        }
    }
    Ok(rows)
}
