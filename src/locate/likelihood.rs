//! How probable a set of residuals is, summed over what is not known: the spread, the share of junk, and the errors
//! that all the lines share.

use super::accuracy::{Evidence, Source, WORKING_SIGMA};
use super::student::{fall, peak};
use crate::math::Vector;

/// The least and greatest scale in degrees of errors that nobody stated.
const SCALES: [f64; 2] = [0.3, 35.0];

/// Each is about as likely as any multiple of it, but those under these degrees are the less likely the smaller they
/// are: real bearings agree with each other better than with the truth.
const DOUBTED: f64 = 1.5;

/// The steps in which those are summed. With many lines the likely ones are few, and these many finer steps are added.
const STEPS: usize = 11;
const FINE_STEPS: usize = 9;

/// The shares of junk that a robust estimate allows for, each with its probability.
const JUNK: [(f64, f64); 4] = [(0.02, 0.5), (0.2, 0.3), (0.5, 0.15), (0.8, 0.05)];

/// The times that heavy-tailed lines are weighed afresh, to find the errors that they share.
const REWEIGHINGS: usize = 4;

/// A product kept from overflow, so that one logarithm serves for many factors.
#[derive(Clone, Copy)]
struct Product {
    log: f64,
    rest: f64,
}

impl Product {
    const ONE: Self = Self { log: 0.0, rest: 1.0 };

    fn times(&mut self, factor: f64) {
        self.rest *= factor;
        if !(1e-140..1e140).contains(&self.rest) {
            *self = Self { log: self.ln(), rest: 1.0 };
        }
    }

    fn ln(self) -> f64 {
        self.log + self.rest.ln()
    }
}

/// The logarithm of the sum of the exponentials.
fn log_sum(logs: impl Iterator<Item = f64>) -> f64 {
    let (top, sum) = logs.fold((f64::MIN, 0.0), |(top, sum): (f64, f64), log| match log - top {
        rise if rise > 0.0 => (log, 1.0 + sum * (-rise).exp()),
        rise if rise > -30.0 => (top, sum + rise.exp()),
        _ => (top, sum),
    });
    top + sum.ln()
}

/// One line at one position, in units of its sigma.
#[derive(Clone, Copy, Default)]
pub struct Deviate {
    pub value: f64,
    /// How it falls with the errors of course and speed, in their sigmas, and with a degree of the compass's.
    pub slopes: Vector,
}

struct Law {
    is_scaled: bool,
    floor: f64,
    tails: Option<u32>,
    /// Its density at 0 over that of junk, which is spread round the circle or over twice the range.
    contrast: f64,
}

pub struct Likelihood {
    laws: Vec<Law>,
    /// What the working sigmas may be multiplied by, and the logarithm of the probability of each.
    scales: Vec<(f64, f64)>,
    has_junk: bool,
    /// Whether the lines share an error of the run or of the compass.
    is_linked: bool,
}

impl Likelihood {
    /// With `likeliest`, the scales about that one are summed finely.
    pub fn new(evidence: &[Evidence], robust: bool, is_linked: bool, likeliest: Option<f64>) -> Self {
        let law = |one: &Evidence| {
            let span = if one.line.sight.is_angular() { 360.0 } else { 2.0 * one.line.sight.value() };
            let contrast = one.tails.map_or(0.0, peak) * span / one.line.sigma;
            Law {
                is_scaled: one.source == Source::Estimated && !one.is_blank,
                tails: one.tails.filter(|_| !one.is_blank),
                floor: one.floor,
                contrast,
            }
        };
        let laws: Vec<Law> = evidence.iter().map(law).collect();
        let unknown = laws.iter().filter(|law| law.is_scaled).count();
        let scales = if unknown == 0 { vec![(1.0, 0.0)] } else { scales(unknown, likeliest) };
        // Two lines cannot show that one is junk.
        Self { laws, scales, has_junk: robust && evidence.len() > 2, is_linked }
    }

    /// Its logarithm, but for a constant.
    pub fn of(&self, deviates: &[Deviate]) -> f64 {
        log_sum(self.by_scale(deviates).map(|(_, log, _)| log))
    }

    /// The geometric mean of the scales, and the mean of the shared errors, weighed by how well they explain the deviates.
    pub fn likeliest(&self, deviates: &[Deviate]) -> (f64, Vector) {
        let all = self.of(deviates);
        let (log_scale, shared) =
            self.by_scale(deviates).fold((0.0, Vector::default()), |sum, (scale, log, shared)| {
                let share = (log - all).exp();
                (sum.0 + share * scale.ln(), sum.1 + shared * share)
            });
        (log_scale.exp(), shared)
    }

    /// Each scale with the logarithm of its part of the likelihood, and the shared errors that suit it. The widest comes
    /// first, since the shared errors of each are found from those of the last.
    fn by_scale<'a>(&'a self, deviates: &'a [Deviate]) -> impl Iterator<Item = (f64, f64, Vector)> + 'a {
        let is_reweighed = self.scales.len() < STEPS && self.laws.iter().any(|law| law.tails.is_some());
        self.scales.iter().rev().scan(Vector::default(), move |shared, &(scale, weight)| {
            let mut log = 0.0;
            for _ in 0..usize::from(self.is_linked) * if is_reweighed { REWEIGHINGS } else { 1 } {
                (*shared, log) = self.shared_errors(deviates, scale, *shared);
            }
            Some((scale, weight + log + self.given(deviates, scale, *shared), *shared))
        })
    }

    fn given(&self, deviates: &[Deviate], scale: f64, shared: Vector) -> f64 {
        let mut log = 0.0;
        let (mut clean, mut mixed, sharpness) = (Product::ONE, [Product::ONE; JUNK.len()], 1.0 / scale);
        for (law, deviate) in self.laws.iter().zip(deviates) {
            let sharpness = match law {
                Law { is_scaled: false, .. } => 1.0,
                Law { floor: 0.0, .. } => sharpness,
                Law { floor, .. } => 1.0 / (scale * scale + floor * floor).sqrt(),
            };
            let deviate = (deviate.value - deviate.slopes.dot(shared)) * sharpness;
            let Some(freedom) = law.tails else {
                log -= deviate * deviate / 2.0;
                continue;
            };
            let density = fall(deviate, freedom) * sharpness;
            if self.has_junk {
                let pairs = mixed.iter_mut().zip(JUNK);
                pairs.for_each(|(product, (junk, _))| product.times((1.0 - junk) * law.contrast * density + junk));
            } else {
                clean.times(density);
            }
        }
        let shares = mixed.iter().zip(JUNK).map(|(product, (_, weight))| product.ln() + weight.ln());
        log + if self.has_junk { log_sum(shares) } else { clean.ln() }
    }

    /// The errors of course, speed and compass that suit the deviates, when each line is weighed as it fits at `last`;
    /// and the logarithm of the probability of errors like those, by Laplace's approximation.
    fn shared_errors(&self, deviates: &[Deviate], scale: f64, last: Vector) -> (Vector, f64) {
        /// One over the variance of a compass error, which may be anything.
        const ANY_COMPASS: f64 = 1.0 / (180.0 * 180.0);
        let mut rows = [Vector([1.0, 0.0, 0.0]), Vector([0.0, 1.0, 0.0]), Vector([0.0, 0.0, ANY_COMPASS])];
        let mut pull = Vector::default();
        for (law, Deviate { value, slopes }) in self.laws.iter().zip(deviates) {
            let variance = if law.is_scaled { scale * scale + law.floor * law.floor } else { 1.0 };
            let weight = match law.tails.map(f64::from) {
                Some(freedom) => (freedom + 1.0) / (freedom * variance + (value - slopes.dot(last)).powi(2)),
                None => 1.0,
            };
            pull = pull + *slopes * (weight * value);
            rows.iter_mut().zip(slopes.0).for_each(|(row, slope)| *row = *row + *slopes * (weight * slope));
        }
        let cofactors = [rows[1].cross(rows[2]), rows[2].cross(rows[0]), rows[0].cross(rows[1])];
        let determinant = rows[0].dot(cofactors[0]).max(ANY_COMPASS);
        let shared = Vector(cofactors.map(|row| row.dot(pull))) * (1.0 / determinant);
        (shared, -(shared.0[0].powi(2) + shared.0[1].powi(2) + determinant.ln()) / 2.0)
    }
}

/// The nodes and weights of the trapezium rule in the logarithm of the scale.
fn scales(lines: usize, likeliest: Option<f64>) -> Vec<(f64, f64)> {
    let [low, high] = SCALES.map(|degrees| (degrees / WORKING_SIGMA).ln());
    let (step, fine) = ((high - low) / STEPS as f64, 1.2 / (lines as f64).sqrt());
    let mut logs: Vec<f64> = (0..=STEPS).map(|index| low + step * index as f64).collect();
    if let Some(middle) = likeliest.map(f64::ln).filter(|_| fine < step) {
        let half = (FINE_STEPS / 2) as f64;
        logs.retain(|log| (log - middle).abs() > (half + 0.5) * fine);
        if 3.0 * fine < step {
            // Nowhere fits better than the peak, and a few wide scales serve to rank what fits far worse.
            logs = logs.into_iter().rev().step_by(3).filter(|log| *log > middle).collect();
        }
        logs.extend(
            (0..FINE_STEPS)
                .map(|index| middle + fine * (index as f64 - half))
                .filter(|log| (low..=high).contains(log)),
        );
        logs = crate::math::sorted_by(logs, |log| *log);
    }
    let caution = |log: f64| -(1.0 + DOUBTED / (WORKING_SIGMA * log.exp())).ln();
    let node = |index: usize| {
        (
            logs[index].exp(),
            (logs[(index + 1).min(logs.len() - 1)] - logs[index.saturating_sub(1)]).ln() + caution(logs[index]),
        )
    };
    (0..logs.len()).map(node).collect()
}
