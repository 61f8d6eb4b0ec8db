//! The robust least squares of `fix()`: truncated least squares from the crossings of pairs, as in RANSAC.
//!
//! The set of observations to keep is the one with the least χ² plus a price for each that is left out.

use super::model::{Model, Row};
use super::normal::Normal;
use super::refine::{Outcome, Solution, refine};
use crate::earth::LonLat;
use crate::math::sorted_by;
use crate::v2::Line;

/// The number of crossings from which a consistent set is sought, for a short log and for a long one. A long log needs
/// fewer because its sample ranks them well.
const STARTS: [usize; 2] = [16, 3];

/// Two multiples of the outlier penalty (`price`). The first caps what one line counts against a crossing. A line that
/// misses by less than the second is always kept at first. Both are lenient, because a crossing of two lines is itself
/// in error.
const LENIENCE: [f64; 2] = [4.0, 2.0];

/// The share of a long log's lines below which those that agree are no majority, and will not grow into one.
const MINORITY: f64 = 1.0 / 3.0;

/// The most rounds of dropping and readmitting lines. After that the set is assumed to be cycling.
const MOST_ROUNDS: usize = 12;

/// Among more lines than this, no single blunder sways the fit. All lines that miss by over a quarter of the worst miss
/// are then dropped at once.
const MANY: usize = 20;
const SWEEP: f64 = 4.0 * 4.0;

/// A line is readmitted only a little below the penalty at which it is dropped, so that no line goes in and out for
/// ever.
const HYSTERESIS: f64 = 0.999;

/// Bounds for leverage. The first is the least value of 1 − leverage, for a line that the fit depends on. The second
/// caps the leverage of a line that is left out, so that its sigma is at most tripled.
const LEVERAGE: [f64; 2] = [1e-6, 8.0];

/// The discount on the outlier penalty for a reciprocal bearing, whose line passes through the fix and so confirms it.
const RECIPROCAL_DISCOUNT: f64 = 0.7;

/// A bearing is a reciprocal if it is 180° wrong to within the first value in sigmas and the second in degrees.
const REVERSED: [f64; 2] = [5.0, 45.0];

/// The penalty for leaving a line out, as a squared residual in sigmas. It grows with the count, so that a set with no
/// blunder seldom loses a line: the largest of n squared normal errors exceeds 7.5 + 2 ln n about once in two hundred
/// sets.
fn price(count: usize) -> f64 {
    7.5 + 2.0 * (count as f64).ln()
}

/// Whether the bearing would fit if it were turned end for end.
pub fn is_reciprocal(line: &Line, row: &Row) -> bool {
    let short = 180.0 - row.residual.abs() * line.sigma;
    line.measurement.is_bearing() && short < (REVERSED[0] * line.sigma).min(REVERSED[1])
}

/// The consistent sets about the seeds and the plain solutions, each fitted without the rest.
pub fn solutions(model: &Model, rough: &Model, seeds: &[LonLat], plain: &[Solution]) -> Vec<Solution> {
    let (count, price) = (model.lines.len(), price(model.lines.len()));
    let support =
        |start: &Solution| start.rows.iter().map(|row| row.residual.powi(2).min(LENIENCE[0] * price)).sum::<f64>();
    let starts = seeds.iter().filter_map(|at| Solution::at(rough, rough.start(*at), &[]));
    let starts = sorted_by(starts.collect(), support).into_iter().take(STARTS[usize::from(model.is_long())]);
    let is_hopeful =
        |start: &Solution| support(start) < (1.0 - MINORITY / 2.0) * LENIENCE[0] * price * start.rows.len() as f64;
    let starts = starts.filter(|start| !model.is_long() || (is_hopeful(start) && model.can_afford_a_start()));
    let starts = starts.filter_map(|start| {
        let mut start = Solution::at(model, start.state, &[])?;
        let sizes = sorted_by(start.rows.iter().map(|row| row.residual.powi(2)).collect(), |size| *size);
        let limit = (LENIENCE[1] * price)
            .max(sizes[(count / 2).max(model.fewest() - usize::from(count == model.fewest() + 1))]);
        start.rows.iter_mut().for_each(|row| row.used = row.residual.powi(2) <= limit);
        Some(start)
    });
    let settled = plain.iter().cloned().chain(starts).filter_map(|start| settle(model, start, price));
    let mut kept: Vec<Solution> = Vec::new();
    for found in sorted_by(settled.collect(), |found| found.score) {
        if !kept.iter().any(|known| known.is_same(&found, model)) {
            kept.push(found);
        }
    }
    // Keeping or dropping one marginal line moves a fix only a little, and is no rival to it.
    let Some(best) = kept.first().cloned() else { return kept };
    let nested = |a: &Solution, b: &Solution| a.rows.iter().zip(&b.rows).all(|(a, b)| b.used || !a.used);
    kept.retain(|found| nested(found, &best) == nested(&best, found));
    kept
}

/// Fits, drops and readmits observations until the set stops changing. A set that nothing confirms gives no answer.
fn settle(model: &Model, mut now: Solution, price: f64) -> Option<Solution> {
    for round in 0.. {
        now.normal = Normal::new(model, now.state, &now.rows);
        now = refine(model, now);
        if now.outcome != Outcome::Found || round > MOST_ROUNDS {
            return None;
        }
        // The change in χ² from dropping or readmitting a line. It is the squared residual over the line's variance,
        // less the fit's variance for a line in use and plus it for a line left out.
        let weight = |row: &Row| {
            let leverage = now.normal.spread(&row.slope);
            row.residual.powi(2)
                / if row.used { (1.0 - leverage).max(LEVERAGE[0]) } else { 1.0 + leverage.min(LEVERAGE[1]) }
        };
        let weights: Vec<f64> = now.rows.iter().map(weight).collect();
        let used = now.used().count();
        let worst = now
            .rows
            .iter()
            .zip(&weights)
            .filter(|(row, _)| row.used)
            .map(|(_, weight)| *weight)
            .fold(0.0, f64::max);
        if model.is_long() && (used as f64) < MINORITY * model.lines.len() as f64 {
            return None;
        }
        // A blunder inflates the others' residuals, so among few only the worst goes in a round.
        let too_large = if used > MANY { price.max(worst / SWEEP) } else { price.max(worst.next_down()) };
        let mut changed = false;
        for (row, weight) in now.rows.iter_mut().zip(weights) {
            let keep = if row.used { weight <= too_large } else { weight <= HYSTERESIS * price && worst <= price };
            changed |= std::mem::replace(&mut row.used, keep) != keep;
        }
        if !changed {
            break;
        }
    }
    let left_out = || now.rows.iter().zip(model.lines).filter(|(row, _)| !row.used);
    let (out, reversed) = (left_out().count(), left_out().filter(|(row, line)| is_reciprocal(line, row)).count());
    let agreeing = model.lines.len() - out + reversed;
    now.score = now.normal.cost + price * (out as f64 - RECIPROCAL_DISCOUNT * reversed as f64);
    (agreeing > model.fewest() && 2 * agreeing >= model.lines.len()).then_some(now)
}
