//! From a trial answer to the nearest least-squares one, by Levenberg and Marquardt's method.

use super::model::{Model, Row, State};
use super::normal::{Normal, dot};
use crate::locus::Line;
use crate::math::{Lane, Point};

/// A trial answer with all that follows from it.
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

    /// The widest angle, up to 90°, at which two of the lines cut.
    pub fn cut(&self) -> f64 {
        // Doubling the angles makes opposite normals the same; the span is then taken about their mean.
        let doubled = || self.used().map(|row| row.across().unit().complex().powu(2)).filter(|z| z.is_finite());
        let mean = doubled().sum::<num_complex::Complex64>().conj();
        let turns = doubled().map(|z| z * mean).map(|z| z.im.atan2_deg(z.re));
        let (low, high) = turns.fold((0f64, 0f64), |(low, high), turn| (low.min(turn), high.max(turn)));
        if Point::from(mean).length() < 0.5 { 90.0 } else { ((high - low) / 2.0).min(90.0) }
    }

    /// Whether at least five lines, and three in four, pass within their sigmas. A bad fit is then the fault of the rest.
    pub fn is_well_supported(&self, model: &Model) -> bool {
        let agrees = |(row, line): (&Row, &Line)| {
            row.residual.abs() < 3.0 && (!line.sight.is_angular() || (row.residual * line.sigma).abs() < 5.0)
        };
        let count = self.rows.iter().zip(model.lines).filter(|pair| agrees(*pair)).count();
        count >= 5 && 4 * count >= 3 * self.rows.len()
    }

    /// Whether the two are the same minimum, reached twice.
    pub fn is_same(&self, other: &Self, model: &Model) -> bool {
        let apart = self.state.position.normal().distance(other.state.position.normal()) * model.earth.a();
        let same_rows = self.rows.iter().zip(&other.rows).all(|(a, b)| a.used == b.used);
        let slack =
            (1e-3 * self.score.min(1.0).sqrt() * (self.normal.variance(0) + self.normal.variance(1)).sqrt())
                .min(0.01 * self.clearance());
        apart < slack.max(0.05 * model.earth.metre()) && (same_rows || self.score <= other.score)
    }
}

/// The minimum downhill of `now`.
pub fn refine(model: &Model, mut now: Solution) -> Solution {
    let metre = model.earth.metre();
    let (mut damping, first_clearance) = (0f64, now.clearance());
    now.outcome = Outcome::Parallel;
    // Many lines settle in a few steps unless they are nonsense, on which no more time is spent.
    let steps = (20 + 3600 / now.rows.len().max(1)).min(200);
    for _ in 0..steps {
        let clearance = now.clearance();
        if clearance < (1e-4 * first_clearance).max(0.01 * metre).min(metre) {
            now.outcome = Outcome::Singular;
            break;
        }
        let (cost, rhs) = (now.normal.cost, now.normal.rhs);
        if let Some(step) = now.normal.solve(rhs, 0.0) {
            let gain = dot(&step, &rhs);
            let short = step[0].norm(step[1]) < (1e-6 * clearance).max(1e-6 * metre).min(2e-3 * metre)
                && gain < 1e-6 * (1.0 + cost);
            // The last step is too short to need a new evaluation.
            if short || (gain < 1e-17 * cost.max(1e-6)) {
                now.state = model.moved(now.state, &step);
                now.rows.iter_mut().for_each(|row| row.residual -= dot(&row.slope, &step));
                now.normal.cost = (cost - gain).max(0.0);
                now.outcome = Outcome::Found;
                break;
            }
        }
        let tried = now
            .normal
            .solve(rhs, damping)
            .filter(|step| step[0].norm(step[1]) < 0.5 * model.earth.a())
            .and_then(|step| {
                let next = Solution::at(model, model.moved(now.state, &step), &now.rows)?;
                // Where the cost is too flat to compare, the slope at the far end tells whether the step overshot.
                let (gain, remaining) = (dot(&step, &rhs), dot(&step, &next.normal.rhs));
                let better =
                    if gain < 1e-9 * cost { remaining > -0.6 * gain } else { cost - next.normal.cost > 0.3 * gain };
                better.then_some(next)
            });
        match tried {
            Some(next) => (now, damping) = (next, if damping < 1e-12 { 0.0 } else { damping / 3.0 }),
            None if damping > 1e8 => break,
            // The first damping that matters is about the weaker direction's share of the diagonal.
            None => damping = (damping * 5.0).max(weakness(&now.normal)),
        }
    }
    if now.outcome == Outcome::Parallel {
        let gain = now.normal.solve(now.normal.rhs, 0.0).map_or(f64::INFINITY, |step| dot(&step, &now.normal.rhs));
        if now.clearance() < 0.01 * first_clearance {
            now.outcome = Outcome::Singular;
        } else if gain < 1e-9 * now.normal.cost.max(1e-3) || (steps < 200 && gain < 1e-3) {
            now.outcome = Outcome::Found;
        }
    }
    now.score = now.normal.cost;
    now
}

fn weakness(normal: &Normal) -> f64 {
    let [east, north, _, determinant] = normal.covariance();
    (0.5 * determinant / ((east + north) * (east + north))).max(1e-13)
}
