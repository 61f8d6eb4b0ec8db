//! The last stage of a fix: which solution to report, and which others fit about as well.

use super::refine::Solution;
use crate::earth::{Earth, LonLat};
use crate::math::sorted_by;

/// The 95th percentile of χ² with two degrees of freedom. A fit within this rise of the best fits about as well.
const ABOUT_AS_WELL: f64 = 5.99;

/// A rise in χ² of one sigma, within which the data cannot tell two fits apart.
const EQUAL: f64 = 1.0;

/// The χ² that rounding leaves in a perfect fit.
const ROUNDING: f64 = 1e-6;

/// How many times worse than a nearly perfect fit another may be, and still be its equal.
const NEARLY_PERFECT: f64 = 1e4;

/// The 99th percentile of χ² with `freedom` degrees of freedom.
pub fn plausible(freedom: usize) -> f64 {
    /// The normal deviate of 99%.
    const DEVIATE: f64 = 2.326;
    chi_squared(freedom, DEVIATE)
}

/// The quantile of χ² that matches a standard normal deviate (Wilson and Hilferty's approximation).
pub fn chi_squared(freedom: usize, deviate: f64) -> f64 {
    let k = freedom.max(1) as f64;
    k * (1.0 - 2.0 / (9.0 * k) + deviate * (2.0 / (9.0 * k)).sqrt()).powi(3)
}

/// Picks, among equally good fits, the one nearest to `near` or else to the stations. Returns it with the alternatives.
pub fn choose(solutions: Vec<Solution>, near: Option<LonLat>, earth: &Earth) -> Option<(Solution, Vec<Solution>)> {
    let least = solutions.iter().map(|found| found.score).reduce(f64::min)?;
    let equal = least + ROUNDING + (NEARLY_PERFECT * least).min(if near.is_some() { ABOUT_AS_WELL } else { EQUAL });
    let remoteness = |found: &Solution| match near {
        Some(near) => found.state.position.arc_to(near),
        None => found.rows.iter().map(|row| row.range).sum::<f64>() / (earth.a() * found.rows.len() as f64),
    };
    let (equals, others): (Vec<_>, Vec<_>) = solutions.into_iter().partition(|found| found.score <= equal);
    let mut ranked = sorted_by(equals, remoteness);
    ranked.extend(
        sorted_by(others, |found| found.score).into_iter().filter(|found| found.score <= least + ABOUT_AS_WELL),
    );
    (!ranked.is_empty()).then(|| (ranked.remove(0), ranked))
}
