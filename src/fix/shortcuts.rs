//! What the usual shortcuts draw for a bearing taken aboard, and by how much each misses.

use super::model::is_aboard;
use crate::earth::{Earth, LonLat};
use crate::locus::{self, Branch};
use crate::math::{Lane, Point, angle};
use crate::v2::{Line, Measurement, Observation, Result};
use serde::Serialize;

/// A line laid off from the station in place of the true position line.
#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Shortcut {
    /// The reciprocal as a great circle, as a rhumb line, or as a rhumb line corrected by half the convergency.
    #[cfg_attr(test, schemars(extend("enum" = ["greatCircle", "rhumb", "halfConvergency"])))]
    pub method: &'static str,
    /// The direction in which the line leaves the station.
    pub bearing: f64,
    /// The distance in metres from the true position to the line's nearest point.
    pub miss: f64,
    /// The point of the line that is nearest to the true position.
    pub nearest: LonLat,
    /// The line, half as long again as the way to the position.
    pub coordinates: Vec<Vec<LonLat>>,
    #[serde(skip)]
    pub(crate) branch: Branch,
}

/// The three shortcuts for a bearing taken aboard at `position`.
pub fn shortcuts(observation: &Observation, position: LonLat, options: &locus::Options) -> Result<Vec<Shortcut>> {
    let (line, tolerance) = (options.line(observation)?, options.checked_tolerance()?);
    if !is_aboard(&line) {
        fail!("conflicting-fields", "observation.kind" => "must be \"to\": the shortcuts are for bearings taken aboard");
    }
    let mut found = Shortcut::all(line, position.validated("position")?, &options.earth);
    for shortcut in &mut found {
        shortcut.coordinates = locus::sampled(std::slice::from_ref(&shortcut.branch), &options.earth, tolerance);
    }
    Ok(found)
}

impl Shortcut {
    /// The shortcuts with their curves still unsampled.
    pub(crate) fn all(line: Line, position: LonLat, earth: &Earth) -> Vec<Self> {
        let Measurement::To { station, bearing } = line.frozen_at(position).measurement else { return Vec::new() };
        let length = (1.5 * earth.geodesic(station, position).distance).clamp(earth.metre(), 3.0 * earth.a());
        let convergency =
            angle::difference(position.lon, station.lon) * ((position.lat + station.lat) / 2.0).sin_cos_deg().0;
        let shortcut = |(method, turn): (&'static str, f64)| {
            let (own, bearing) = (earth.clone(), angle::unsigned(bearing + turn));
            let branch = if method == "greatCircle" {
                Branch::even(0.0, length, 16, move |run| own.travel(station, bearing, run))
            } else {
                // A rhumb line spirals into a pole, so it is stopped at 89.9°.
                let (poleward, limit) = (Point::toward(bearing).y.signum(), 89.9f64.max(station.lat.abs()));
                let fits =
                    |run: &f64| own.rhumb(station, bearing, *run).is_some_and(|to| to.lat * poleward <= limit);
                let length = (0..400).map(|step| length * 0.97f64.powi(step)).find(fits).unwrap_or(0.0);
                let length = length.min(30.0 * earth.parallel_radius(station.lat));
                Branch::even(0.0, length, 16, move |run| own.rhumb(station, bearing, run).unwrap_or(station))
            };
            let (miss, nearest) = nearest(&branch, position, earth);
            Self { method, bearing, miss, nearest, coordinates: Vec::new(), branch }
        };
        [("greatCircle", 180.0), ("rhumb", 180.0), ("halfConvergency", 180.0 + convergency / 2.0)]
            .map(shortcut)
            .into()
    }
}

/// The nearest point of a curve, by narrowing about the nearest of some even steps.
fn nearest(branch: &Branch, to: LonLat, earth: &Earth) -> (f64, LonLat) {
    let (first, last, target) = (branch.knots[0], branch.knots[branch.knots.len() - 1], to.normal());
    let (mut best, mut step) = ((first + last) / 2.0, (last - first) / 8.0);
    for _ in 0..14 {
        let trials = (-4..=4).map(|count| (best + step * f64::from(count)).clamp(first, last));
        let gaps = trials.map(|t| ((branch.at)(t).normal().distance(target), t));
        (best, step) = (gaps.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(best, |gap| gap.1), step / 4.0);
    }
    let point = (branch.at)(best);
    (earth.geodesic(point, to).distance, point)
}
