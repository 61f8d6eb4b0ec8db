//! Magnetic variation from the World Magnetic Model.

use super::{LonLat, wmm::MODELS};
use crate::Warning;
use crate::math::Lane;
use serde::Serialize;

/// The horizontal magnetic field at a place and date.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Variation {
    /// Degrees from true north to magnetic north, east positive.
    pub variation: f64,
    /// Its strength in nanoteslas.
    pub horizontal_intensity: f64,
    /// Reasons to doubt it.
    pub warnings: Vec<Warning>,
}

/// The variation at `height` metres above WGS84 in a decimal `year`, with the model's own cautions.
///
/// ```
/// let found = littrow::earth::magnetic::variation(littrow::LonLat::new(0.0, 80.0), 0.0, 2025.0);
/// assert!((found.variation - 1.28).abs() < 0.01);
/// ```
pub fn variation(at: LonLat, height: f64, year: f64) -> Variation {
    let (east, north) = field(at, height, year);
    let horizontal_intensity = east.norm(north);
    let mut warnings = Vec::new();
    let (first, last) = (MODELS[0].0, MODELS[MODELS.len() - 1].0 + 5.0);
    if !(first..=last).contains(&year) {
        warnings.push(warning!(
            "magnetic-model-date",
            "The magnetic model covers {} to {}, so the variation for {} is extrapolated. Give it from a chart.",
            first as i32,
            last as i32 - 1,
            year.floor() as i64
        ));
    }
    // NOAA's blackout zone is below 2,000 nT and its caution zone below 6,000 nT.
    if horizontal_intensity < 6000.0 {
        let state = if horizontal_intensity < 2000.0 { "is unreliable" } else { "may be several degrees out" };
        warnings.push(warning!("magnetic-pole", "This is near a magnetic pole, where a compass {state}."));
    }
    Variation { variation: east.atan2_deg(north), horizontal_intensity, warnings }
}

/// The variation in degrees at sea level.
pub(crate) fn declination(at: LonLat, year: f64) -> f64 {
    let (east, north) = field(at, 0.0, year);
    east.atan2_deg(north)
}

/// The east and north parts of the field, summed over Schmidt's semi-normalised harmonics.
fn field(at: LonLat, height: f64, year: f64) -> (f64, f64) {
    const A: f64 = 6_378_137.0;
    const E2: f64 = 0.006_694_379_990_141_316;
    const REFERENCE_RADIUS: f64 = 6_371_200.0;
    let (epoch, terms) = MODELS.iter().rev().find(|(epoch, _)| year >= *epoch).unwrap_or(&MODELS[0]);
    let elapsed = year - epoch;

    let (sin_lat, cos_lat) = at.lat.sin_cos_deg();
    let across = A / (1.0 - E2 * sin_lat * sin_lat).sqrt();
    let (axial, polar) = ((across + height) * cos_lat.max(1e-12), (across * (1.0 - E2) + height) * sin_lat);
    let radius = axial.norm(polar);
    let (sin, cos, ratio) = (polar / radius, axial / radius, REFERENCE_RADIUS / radius);

    let (mut north, mut east, mut down) = (0.0, 0.0, 0.0);
    // Each harmonic goes with its derivative by latitude.
    let mut diagonal = (1.0, 0.0);
    for m in 0..=12usize {
        let order = m as f64;
        if m > 0 {
            let factor = if m == 1 { 1.0 } else { (1.0 - 0.5 / order).sqrt() };
            diagonal = (factor * cos * diagonal.0, factor * (cos * diagonal.1 - sin * diagonal.0));
        }
        let (sin_lon, cos_lon) = (order * at.lon).sin_cos_deg();
        let (mut before, mut now, mut power) = ((0.0, 0.0), diagonal, ratio.powi(m as i32 + 2));
        for n in m..=12 {
            let degree = n as f64;
            if n > 0 {
                let [g, h, g_rate, h_rate] = terms[n * (n + 1) / 2 - 1 + m].map(f64::from);
                let (g, h) = (g + elapsed * g_rate, h + elapsed * h_rate);
                let wave = power * (g * cos_lon + h * sin_lon);
                north -= wave * now.1;
                down -= (degree + 1.0) * wave * now.0;
                east += power * order * (g * sin_lon - h * cos_lon) * now.0 / cos;
            }
            let (back, ahead) =
                ((degree * degree - order * order).sqrt(), ((degree + 1.0).powi(2) - order * order).sqrt());
            let odd = 2.0 * degree + 1.0;
            let next = (
                (odd * sin * now.0 - back * before.0) / ahead,
                (odd * (sin * now.1 + cos * now.0) - back * before.1) / ahead,
            );
            (before, now, power) = (now, next, power * ratio);
        }
    }
    let (sin_tilt, cos_tilt) = (sin * cos_lat - cos * sin_lat, cos * cos_lat + sin * sin_lat);
    (east / 10.0, (north * cos_tilt - down * sin_tilt) / 10.0)
}
