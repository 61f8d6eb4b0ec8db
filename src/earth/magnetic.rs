//! Magnetic variation from the World Magnetic Model.

use super::{LonLat, wmm::MODELS};
use crate::Warning;
use crate::math::Lane;
use serde::Serialize;
use std::sync::LazyLock;

/// The horizontal magnetic field at a place and date.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Variation {
    /// Degrees from true north to magnetic north, east positive.
    pub variation: f64,
    /// The strength of the horizontal field in nanoteslas.
    pub horizontal_intensity: f64,
    /// Warnings that the variation may be unreliable.
    pub warnings: Vec<Warning>,
}

/// The variation at `height` metres above WGS84 in a decimal `year`, with the model's own cautions.
///
/// ```
/// let found = littrow::earth::magnetic::variation(littrow::LonLat::new(0.0, 80.0), 0.0, 2025.0);
/// assert!((found.variation - 1.28).abs() < 0.01);
/// ```
pub fn variation(at: LonLat, height: f64, year: f64) -> Variation {
    let (east, north) = field(at.lon, at.lat, height, year);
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
    declinations(at.lon, at.lat, year)
}

/// The variation in degrees at sea level, for the position in each lane.
pub(crate) fn declinations<L: Lane>(lon: L, lat: L, year: f64) -> L {
    let (east, north) = field(lon, lat, 0.0, year);
    east.atan2_deg(north)
}

/// The model's highest degree and order.
const DEGREES: usize = 12;

/// One harmonic. Its coefficients are scaled from Schmidt's normalisation to Gauss's, whose recurrence needs no root
/// and no division.
struct Term {
    g: f64,
    h: f64,
    g_rate: f64,
    h_rate: f64,
    /// n + 1, the power of the radius by which its potential falls.
    falloff: f64,
    /// The k of Pₙ₊₁ = sin φ Pₙ − k Pₙ₋₁.
    back: f64,
}

/// The first year of each model, and its terms by order and then degree.
static PREPARED: LazyLock<[(f64, Vec<Vec<Term>>); MODELS.len()]> =
    LazyLock::new(|| MODELS.each_ref().map(|(epoch, table)| (*epoch, prepared(table))));

fn prepared(table: &[[i32; 4]]) -> Vec<Vec<Term>> {
    let mut diagonal = 1.0;
    let of_order = |m: usize| {
        let order = m as f64;
        if m > 1 {
            diagonal *= (1.0 - 0.5 / order).sqrt();
        }
        let mut scale = diagonal;
        let term = |n: usize| {
            let degree = n as f64;
            let given = if n == 0 { [0; 4] } else { table[n * (n + 1) / 2 - 1 + m] };
            let [g, h, g_rate, h_rate] = given.map(|value| f64::from(value) * scale);
            scale *= (2.0 * degree + 1.0) / ((degree + 1.0).powi(2) - order * order).sqrt();
            let back = (degree * degree - order * order) / (4.0 * degree * degree - 1.0);
            Term { g, h, g_rate, h_rate, falloff: degree + 1.0, back }
        };
        (m..=DEGREES).map(term).collect()
    };
    (0..=DEGREES).map(of_order).collect()
}

/// The east and north parts of the field, summed over the spherical harmonics.
fn field<L: Lane>(lon: L, lat: L, height: f64, year: f64) -> (L, L) {
    const A: f64 = 6_378_137.0;
    const E2: f64 = 0.006_694_379_990_141_316;
    const REFERENCE_RADIUS: f64 = 6_371_200.0;
    let (epoch, terms) = PREPARED.iter().rev().find(|(epoch, _)| year >= *epoch).unwrap_or(&PREPARED[0]);
    let elapsed = year - epoch;

    let (sin_lat, cos_lat) = lat.sin_cos_deg();
    let across = L::splat(A) / (L::one() - sin_lat * E2 * sin_lat).sqrt();
    let (axial, polar) = ((across + height) * cos_lat.at_least(1e-12), (across * (1.0 - E2) + height) * sin_lat);
    let radius = axial.norm(polar);
    let (sin, cos, ratio) = (polar / radius, axial / radius, L::splat(REFERENCE_RADIUS) / radius);

    let (sin_step, cos_step) = lon.sin_cos_deg();
    let (mut north, mut east, mut down) = (L::zero(), L::zero(), L::zero());
    // Each harmonic goes with its derivative by latitude, and both with their power of the ratio of the radii.
    let (mut diagonal, mut sin_lon, mut cos_lon) = ((ratio * ratio, L::zero()), L::zero(), L::one());
    let (rise, run, square) = (ratio * sin, ratio * cos, ratio * ratio);
    for (m, terms) in terms.iter().enumerate() {
        let (mut before, mut now, mut eastward) = ((L::zero(), L::zero()), diagonal, L::zero());
        for term in terms {
            let (g, h) = (term.g + elapsed * term.g_rate, term.h + elapsed * term.h_rate);
            let wave = cos_lon * g + sin_lon * h;
            north = north - wave * now.1;
            down = down - wave * term.falloff * now.0;
            eastward = eastward + (sin_lon * g - cos_lon * h) * now.0;
            let back = square * term.back;
            (before, now) = (now, (rise * now.0 - back * before.0, rise * now.1 + (run * now.0 - back * before.1)));
        }
        east = east + eastward * m as f64;
        diagonal = (run * diagonal.0, run * diagonal.1 - rise * diagonal.0);
        (sin_lon, cos_lon) = (sin_lon * cos_step + cos_lon * sin_step, cos_lon * cos_step - sin_lon * sin_step);
    }
    let (sin_tilt, cos_tilt) = (sin * cos_lat - cos * sin_lat, cos * cos_lat + sin * sin_lat);
    (east / cos / 10.0, (north * cos_tilt - down * sin_tilt) / 10.0)
}
