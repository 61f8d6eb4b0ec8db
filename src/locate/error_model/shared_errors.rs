//! The errors that several lines share: one offset for each observer, and those of a run's course and speed.
//!
//! The residuals are linear in them, so at any position they are found by weighted least squares and integrated out by
//! Laplace's approximation. That is exact when the lines' own errors are normal. An offset with heavy tails has a
//! mixture of normal priors, which is summed exactly.

use super::accuracy::Evidence;
use super::observers::ABOARD;
use super::product::Product;
use crate::fix::{Model, is_aboard};
use crate::locate::posterior::evaluator::Residuals;
use crate::math::{Lane, Simd};
use crate::v2::Unit;

/// The sigma of a compass error that is solved for, and so may be anything.
const ANY_COMPASS: f64 = 180.0;

/// The multiples of its usual sigma that the common error of sights may have, each with its probability: as usual; a
/// forgotten index error, or feet taken for metres; and a makeshift instrument, which was 45′ out in one real round.
/// The tails are kept well under 5%, or the 95% region of two sights, which cannot show the error, would follow them.
pub const TAILS: [(f64, f64); 3] = [(1.0, 0.97), (5.0, 0.02), (30.0, 0.01)];

#[derive(Clone, Copy, Default)]
struct Offset {
    /// The reciprocal of the offset's usual variance.
    usual_precision: f64,
    has_tails: bool,
    /// The prior precision of the offset. With heavy tails, it is the mean of the mixture as last weighted.
    precision: Simd,
    value: Simd,
    /// Sums over its lines: of their weights, and of those times their residuals and their slopes.
    weight: Simd,
    pull: Simd,
    coupling: [Simd; 2],
}

/// The shared errors at four positions.
pub struct SharedErrors {
    offsets: Vec<Offset>,
    /// For each line, the index of its offset.
    places: Vec<Option<usize>>,
    /// The index of the compass error, if that is solved for.
    compass: Option<usize>,
    /// The index of the common error of the altitudes.
    common_error: Option<usize>,
    is_running: bool,
    /// The errors of course and speed, in their sigmas.
    pub drift: [Simd; 2],
    /// The normal equations of the course and speed errors: the two diagonal terms and the one between, and the
    /// right-hand side.
    matrix: [Simd; 3],
    pull: [Simd; 2],
}

impl SharedErrors {
    pub fn new(model: &Model, evidence: &[Evidence]) -> Self {
        let mut offsets: Vec<Offset> = Vec::new();
        let mut of_observer = vec![None; evidence.iter().map(|one| one.observer + 1).max().unwrap_or(1)];
        let mut place = |one: &Evidence| {
            let sigma = if model.compass && is_aboard(&one.line) { ANY_COMPASS } else { one.shared };
            (sigma > 0.0 && !one.is_blank).then(|| {
                *of_observer[one.observer].get_or_insert_with(|| {
                    let (usual_precision, has_tails) = (sigma.max(1e-9).powi(-2), one.shared_has_tails);
                    offsets.push(Offset { usual_precision, has_tails, ..Offset::default() });
                    offsets.len() - 1
                })
            })
        };
        let places: Vec<Option<usize>> = evidence.iter().map(&mut place).collect();
        let sights = evidence.iter().zip(&places).filter(|(one, _)| one.line.measurement.unit() == Unit::Altitude);
        let common_error = sights.filter_map(|(_, place)| *place).next();
        let (zero, compass) = (Simd::default(), of_observer[ABOARD].filter(|_| model.compass));
        let is_running = model.run.is_some();
        Self {
            offsets,
            places,
            compass,
            common_error,
            is_running,
            drift: [zero; 2],
            matrix: [zero; 3],
            pull: [zero; 2],
        }
    }

    pub fn is_none(&self) -> bool {
        self.offsets.is_empty() && !self.is_running
    }

    /// The degrees to add to each bearing taken aboard, if that is solved for.
    pub fn compass(&self) -> Simd {
        self.compass.map_or(Simd::default(), |place| -self.offsets[place].value)
    }

    /// The degrees by which every altitude is too high.
    pub fn common_error(&self) -> Simd {
        self.common_error.map_or(Simd::default(), |place| self.offsets[place].value)
    }

    /// Resets all the shared errors to zero.
    pub fn forget(&mut self) {
        self.drift = Default::default();
        for offset in &mut self.offsets {
            (offset.value, offset.precision) = (Simd::default(), Simd::splat(offset.usual_precision));
        }
    }

    /// A line's residual after the shared errors are removed.
    #[inline(always)]
    pub fn left(&self, row: usize, residuals: &Residuals) -> Simd {
        let mut left = residuals.values;
        if let Some(place) = self.places[row] {
            left = left - self.offsets[place].value;
        }
        if self.is_running {
            left = left - residuals.slopes[0] * self.drift[0] - residuals.slopes[1] * self.drift[1];
        }
        left
    }

    /// Adds a line to the equations, with one over its variance.
    #[inline(always)]
    pub fn add(&mut self, row: usize, residuals: &Residuals, weight: Simd) {
        let offset = self.places[row].map(|place| &mut self.offsets[place]);
        let pull = weight * residuals.values;
        if let Some(offset) = offset {
            (offset.weight, offset.pull) = (offset.weight + weight, offset.pull + pull);
        }
        if self.is_running {
            self.add_run(row, residuals.slopes, weight, pull);
        }
    }

    fn add_run(&mut self, row: usize, [course, speed]: [Simd; 2], weight: Simd, pull: Simd) {
        let ([a, b, c], weighed) = (self.matrix, [weight * course, weight * speed]);
        self.matrix = [a + weighed[0] * course, b + weighed[1] * speed, c + weighed[0] * speed];
        self.pull = [self.pull[0] + pull * course, self.pull[1] + pull * speed];
        if let Some(place) = self.places[row] {
            let coupling = &mut self.offsets[place].coupling;
            *coupling = [coupling[0] + weighed[0], coupling[1] + weighed[1]];
        }
    }

    /// Solves the equations and empties them. It gives the logarithm of the probability of errors like those found.
    pub fn solve(&mut self) -> Simd {
        let (mut determinant, mut squares) = (Product::one(), Simd::default());
        if self.is_running {
            determinant.times(self.solve_run());
            squares = self.drift[0] * self.drift[0] + self.drift[1] * self.drift[1];
        }
        for offset in &mut self.offsets {
            let pull = offset.pull - offset.coupling[0] * self.drift[0] - offset.coupling[1] * self.drift[1];
            if offset.has_tails {
                squares = squares + offset.solve_mixture(pull, &mut determinant);
            } else {
                let weight = offset.weight + offset.usual_precision;
                offset.value = pull / weight;
                squares = squares + offset.value * offset.value * offset.usual_precision;
                determinant.times(weight * (1.0 / offset.usual_precision));
            }
            (offset.weight, offset.pull, offset.coupling) = Default::default();
        }
        (squares + determinant.ln()) * -0.5
    }

    /// Finds the drift with the offsets eliminated, and gives the determinant of its equations.
    fn solve_run(&mut self) -> Simd {
        let ([a, b, mut c], [mut p, mut q]) = (std::mem::take(&mut self.matrix), std::mem::take(&mut self.pull));
        let (mut a, mut b) = (a + 1.0, b + 1.0);
        for Offset { precision, weight, pull, coupling: [u, v], .. } in self.offsets.iter().copied() {
            let share = Simd::splat(1.0) / (weight + precision);
            (a, b, c) = (a - u * u * share, b - v * v * share, c - u * v * share);
            (p, q) = (p - u * pull * share, q - v * pull * share);
        }
        let determinant = (a * b - c * c).at_least(1.0);
        self.drift = [(b * p - c * q) / determinant, (a * q - c * p) / determinant];
        determinant
    }
}

impl Offset {
    /// Finds the posterior mean under a mixture of normal priors. The result and the factor of the determinant together
    /// make the lines' likelihood at that mean into their marginal likelihood.
    #[inline(never)]
    fn solve_mixture(&mut self, pull: Simd, determinant: &mut Product) -> Simd {
        let precision_of = |times: f64| self.usual_precision / (times * times);
        // The widest prior has the greatest exponent, so the other terms are computed relative to it.
        let greatest = pull * pull / (self.weight + precision_of(TAILS[TAILS.len() - 1].0));
        let mut total = Simd::default();
        let mut value = Simd::default();
        let mut precision = Simd::default();
        for (times, probability) in TAILS {
            let variance = Simd::splat(1.0) / (self.weight + precision_of(times));
            let exponent = ((pull * pull * variance - greatest) * 0.5).at_least(-300.0);
            let share = exponent.exp() * (variance * precision_of(times)).sqrt() * probability;
            total = total + share;
            value = value + share * pull * variance;
            precision = precision + share * precision_of(times);
        }
        (self.value, self.precision) = (value / total, precision / total);
        determinant.times(Simd::splat(1.0) / (total * total));
        (pull * 2.0 - self.weight * self.value) * self.value - greatest
    }
}
