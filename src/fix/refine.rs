//! From a trial answer to the nearest least-squares one, by Levenberg and Marquardt's method.

use super::budget::MOST_STEPS;
use super::model::{Model, Row, State, Step};
use super::normal::{Normal, dot};
use crate::math::{Lane, Point};
use crate::v2::{Line, Unit};

/// A line agrees with a fix if its residual is under the first value in sigmas. A bearing or an angle must also be
/// within the second value in degrees, however large its sigma.
const AGREES: [f64; 2] = [3.0, 5.0];

/// The number and the share of lines that must agree before the rest are blamed. Two lines fix and three more confirm.
const QUORUM: (usize, f64) = (5, 0.75);

/// Two minima are the same if they are within both the first share of their own sigma and the second share of the
/// distance to a station, or within the third value in metres.
const SAME: [f64; 3] = [1e-3, 0.01, 0.05];

/// A search has collapsed onto a station once it is within this share of its starting distance. The threshold is
/// clamped to this range of metres.
const SLID: (f64, [f64; 2]) = (1e-4, [0.01, 1.0]);

/// A search that ends unconverged within this share of its starting distance from a station was also collapsing onto
/// it.
const SLIDING: f64 = 0.01;

/// A step is the last if it is under this share of the distance to a station, clamped to this range of metres. The
/// remaining error is of the order of the step's square.
const SHORT: (f64, [f64; 2]) = (1e-6, [1e-6, 2e-3]);

/// Thresholds on the predicted fall in χ², as shares of χ². A last step gains under `SMALL_GAIN`. Below `FLAT_GAIN` two
/// values of χ² cannot be compared, and `NO_GAIN` is lost in rounding.
const SMALL_GAIN: f64 = 1e-6;
const FLAT_GAIN: f64 = 1e-9;
const NO_GAIN: f64 = 1e-17;

/// A search that runs out of budget counts as converged if its predicted fall in χ² is below this, which is 0.03 of a
/// sigma.
const NEAR_ENOUGH: f64 = 1e-3;

/// A step must achieve this share of its predicted fall in χ². Where χ² is too flat to compare, the step may overshoot
/// by the share `OVERSHOOT`.
const KEPT_PROMISE: f64 = 0.3;
const OVERSHOOT: f64 = 0.6;

/// The longest step, in radii of the earth. Beyond it the tangent plane means nothing.
const LONGEST_STEP: f64 = 0.5;

/// The damping is divided by this after a good step. The constants below give its growth after a bad step, and its
/// range.
const EASING: f64 = 3.0;
const STIFFENING: f64 = 5.0;
const DAMPING: [f64; 2] = [1e-12, 1e8];

/// A trial answer with its residuals and normal equations.
#[derive(Clone)]
pub struct Solution {
    pub state: State,
    pub rows: Vec<Row>,
    pub normal: Normal,
    /// χ², plus a penalty for each observation left out.
    pub score: f64,
    pub outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    /// A minimum with a finite ellipse.
    Found,
    /// The search slid onto a station or a pole, where any bearing fits.
    Singular,
    /// The lines are parallel here, or the search did not settle.
    Parallel,
}

impl Solution {
    pub fn at(model: &Model, state: State, like: &[Row]) -> Option<Self> {
        let rows = model.rows(state, like)?;
        let normal = Normal::new(model, state, &rows);
        Some(Self { state, rows, normal, score: normal.cost, outcome: Outcome::Parallel })
    }

    pub fn used(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.used)
    }

    pub fn clearance(&self) -> f64 {
        self.used().map(|row| row.clearance).fold(f64::INFINITY, f64::min)
    }

    /// Metres to the nearest station.
    pub fn reach(&self) -> f64 {
        self.used().map(|row| row.range).fold(f64::INFINITY, f64::min)
    }

    /// The widest angle, up to 90°, at which two of the lines cut.
    pub fn cut(&self) -> f64 {
        // Doubling the angles makes opposite normals the same; the span is then taken about their mean.
        let doubled = || self.used().map(|row| row.across().unit().complex().powu(2)).filter(|z| z.is_finite());
        let mean = doubled().sum::<num_complex::Complex64>().conj();
        let turns = doubled().map(|z| z * mean).map(|z| z.im.atan2_deg(z.re));
        let (low, high) = turns.fold((0f64, 0f64), |(low, high), turn| (low.min(turn), high.max(turn)));
        // Unit vectors that all but cancel are spread right round.
        if Point::from(mean).length() < 0.5 { 90.0 } else { ((high - low) / 2.0).min(90.0) }
    }

    /// Whether most of the lines pass within their sigmas. A bad fit is then the fault of the rest.
    pub fn is_well_supported(&self, model: &Model) -> bool {
        let agrees = |(row, line): (&Row, &Line)| {
            row.residual.abs() < AGREES[0]
                && (line.measurement.unit() != Unit::Azimuth || (row.residual * line.sigma).abs() < AGREES[1])
        };
        let count = self.rows.iter().zip(model.lines).filter(|pair| agrees(*pair)).count();
        count >= QUORUM.0 && count as f64 >= QUORUM.1 * self.rows.len() as f64
    }

    /// Whether the two are the same minimum, reached twice.
    pub fn is_same(&self, other: &Self, model: &Model) -> bool {
        let apart = self.state.position.normal().distance(other.state.position.normal()) * model.earth.a();
        let same_rows = self.rows.iter().zip(&other.rows).all(|(a, b)| a.used == b.used);
        let slack =
            (SAME[0] * self.score.min(1.0).sqrt() * (self.normal.variance(0) + self.normal.variance(1)).sqrt())
                .min(SAME[1] * self.clearance());
        apart < slack.max(SAME[2] * model.earth.metre()) && (same_rows || self.score <= other.score)
    }
}

/// A share of a length, clamped to a range of metres.
fn bounded((share, [least, most]): (f64, [f64; 2]), length: f64, model: &Model) -> f64 {
    (share * length).max(least * model.earth.metre()).min(most * model.earth.metre())
}

/// Iterates from `now` to the nearest local minimum of χ².
pub fn refine(model: &Model, mut now: Solution) -> Solution {
    let (mut damping, first_clearance, steps) = (0f64, now.clearance(), model.steps());
    for _ in 0..steps {
        if now.clearance() < bounded(SLID, first_clearance, model) {
            return now.ended(Outcome::Singular);
        }
        if let Some(step) = now.normal.solve(now.normal.rhs, 0.0).filter(|step| now.is_last(step, model)) {
            // The last step is too short to need a new evaluation.
            now.state = model.moved(now.state, &step);
            now.rows.iter_mut().for_each(|row| row.residual -= dot(&row.slope, &step));
            now.normal.cost = (now.normal.cost - dot(&step, &now.normal.rhs)).max(0.0);
            return now.ended(Outcome::Found);
        }
        match now.stepped(model, damping) {
            Some(next) => (now, damping) = (next, if damping < DAMPING[0] { 0.0 } else { damping / EASING }),
            None if damping > DAMPING[1] => break,
            None => damping = (damping * STIFFENING).max(weakness(&now.normal)),
        }
    }
    let gain = now.normal.solve(now.normal.rhs, 0.0).map_or(f64::INFINITY, |step| dot(&step, &now.normal.rhs));
    let outcome = if now.clearance() < SLIDING * first_clearance {
        Outcome::Singular
    } else if gain < FLAT_GAIN * now.normal.cost.max(NEAR_ENOUGH) || (steps < MOST_STEPS && gain < NEAR_ENOUGH) {
        Outcome::Found
    } else {
        Outcome::Parallel
    };
    now.ended(outcome)
}

impl Solution {
    fn ended(self, outcome: Outcome) -> Self {
        Self { outcome, score: self.normal.cost, ..self }
    }

    fn is_last(&self, step: &Step, model: &Model) -> bool {
        let (cost, gain) = (self.normal.cost, dot(step, &self.normal.rhs));
        let is_short = step[0].norm(step[1]) < bounded(SHORT, self.clearance(), model);
        (is_short && gain < SMALL_GAIN * (1.0 + cost)) || gain < NO_GAIN * cost.max(SMALL_GAIN)
    }

    /// The answer after one damped step, if that is better.
    fn stepped(&self, model: &Model, damping: f64) -> Option<Self> {
        let Normal { cost, rhs, .. } = self.normal;
        let step = self
            .normal
            .solve(rhs, damping)
            .filter(|step| step[0].norm(step[1]) < LONGEST_STEP * model.earth.a())?;
        let next = Self::at(model, model.moved(self.state, &step), &self.rows)?;
        // Where the cost is too flat to compare, the slope at the far end tells whether the step overshot.
        let (gain, remaining) = (dot(&step, &rhs), dot(&step, &next.normal.rhs));
        let is_better = if gain < FLAT_GAIN * cost {
            remaining > -OVERSHOOT * gain
        } else {
            cost - next.normal.cost > KEPT_PROMISE * gain
        };
        is_better.then_some(next)
    }
}

/// The least damping that has an effect: about the weaker direction's share of the diagonal.
fn weakness(normal: &Normal) -> f64 {
    let [east, north, _, determinant] = normal.covariance();
    (0.5 * determinant / ((east + north) * (east + north))).max(DAMPING[0] / 10.0)
}
