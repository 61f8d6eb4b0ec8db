//! The distribution of the error of one line: normal or Student's t, mixed with that of an outlier.

use super::accuracy::{Evidence, HEAVY};
use super::product::Product;
use super::scales::Scales;
use super::shared_errors::SharedErrors;
use super::student;
use crate::locate::posterior::evaluator::Residuals;
use crate::locus::kinds::kind::{OutlierLaw, USUAL_BLUNDER};
use crate::math::{Lane, Simd};
use std::f64::consts::{PI, TAU};

/// The shares of outliers that are allowed for, each with its probability. The first is always there when the lines
/// disagree: a line is taken to be an outlier a quarter as often as by a usual blunder. Its region hardly depends on
/// that, but a greater share would leave a reciprocal among five rough bearings unnamed. The others are those of
/// `robust`, and span what a direction finder gives in a town.
pub const SHARES: [(f64, f64); 4] = [(USUAL_BLUNDER / 4.0, 0.5), (0.2, 0.3), (0.5, 0.15), (0.8, 0.05)];

/// The sigmas beyond which a line is taken for an outlier. Under a t with four degrees of freedom 98% are within it.
pub const OUTLYING: f64 = 4.0;

/// A logarithm for each share of outliers; or with none, only the first.
pub type ByShare = [Simd; SHARES.len()];

/// The floor on the exponent of a normal density, since numbers near underflow are slow.
const DEEPEST: f64 = -300.0;

pub struct Member {
    pub row: usize,
    /// The reciprocal of the line's sigma.
    sharpness: f64,
    /// A sound line's density at 0 over that of an outlier there.
    contrast: f64,
    /// One over the scale of an outlier's error, or 0 if that is uniform.
    outlier_sharpness: f64,
}

/// The lines whose errors have one form.
pub struct Law {
    /// The degrees of freedom of Student's t, or none for a normal error.
    pub tails: Option<u32>,
    pub is_unstated: bool,
    pub members: Vec<Member>,
    /// The logarithm of the product of their contrasts.
    peak: f64,
}

/// How lines are weighed to find the errors that they share, by iteratively reweighted least squares.
#[derive(Clone, Copy, PartialEq)]
pub enum Weighing {
    /// As if no line were an outlier.
    Sound,
    /// As if every line had heavy tails, which finds a start that no outlier has pulled.
    Starting,
    /// By the probability that each line is no outlier.
    Mixed,
}

impl Law {
    /// The laws of all the lines that count.
    pub fn all(evidence: &[Evidence], scales: Scales) -> Vec<Self> {
        let mut laws: Vec<Self> = Vec::new();
        for (row, one) in evidence.iter().enumerate().filter(|(_, one)| !one.is_blank) {
            let (tails, is_unstated) = (one.tails, one.is_unstated());
            let place = laws.iter().position(|law| (law.tails, law.is_unstated) == (tails, is_unstated));
            let place = place.unwrap_or_else(|| {
                laws.push(Self { tails, is_unstated, members: Vec::new(), peak: 0.0 });
                laws.len() - 1
            });
            let (span, outlier_sharpness) = match one.line.measurement.outlier_law() {
                OutlierLaw::Uniform(span) => (span, 0.0),
                OutlierLaw::Cauchy(scale) => (PI * scale, 1.0 / scale),
            };
            let sharpness = 1.0 / one.sigma_at(scales);
            let contrast = tails.map_or(1.0 / TAU.sqrt(), student::peak) * span * sharpness;
            laws[place].members.push(Member { row, sharpness, contrast, outlier_sharpness });
            laws[place].peak += contrast.ln();
        }
        laws
    }

    /// The density of a residual if the line is sound and if it is an outlier, both over that of an outlier at 0.
    #[inline(always)]
    fn densities(&self, member: &Member, residual: Simd) -> [Simd; 2] {
        let deviate = residual * member.sharpness;
        let fall = match self.tails {
            Some(freedom) => student::fall(deviate, freedom),
            None => (deviate * deviate * -0.5).at_least(DEEPEST).exp(),
        };
        let mut outlying = Simd::splat(1.0);
        if member.outlier_sharpness > 0.0 {
            let deviate = residual * member.outlier_sharpness;
            outlying = outlying / (deviate * deviate + 1.0);
        }
        [fall * member.contrast, outlying]
    }

    /// The probability that a line is an outlier, given its residual and the share of lines that are.
    fn outlier_probability(&self, member: &Member, residual: Simd, share: f64) -> Simd {
        let [sound, outlying] = self.densities(member, residual);
        outlying * share / (sound * (1.0 - share) + outlying * share)
    }

    /// The probability that a line hardly counts, as an outlier or because it is far out in a heavy tail.
    pub fn discounted(&self, member: &Member, residual: Simd, share: f64) -> f64 {
        let is_far_out = self.tails.is_some() && (residual.first() * member.sharpness).abs() > OUTLYING;
        if is_far_out { 1.0 } else { self.outlier_probability(member, residual, share).first() }
    }

    /// Adds each line to the equations of the shared errors, weighed as it fits those that were last found.
    pub fn weigh(&self, residuals: &[Residuals], shared: &mut SharedErrors, power: f64, weighing: Weighing) {
        // The weights of Student's t leave an outlier little pull by themselves.
        let tails = self.tails.or((weighing == Weighing::Starting).then_some(HEAVY)).map(f64::from);
        for member in &self.members {
            let (own, normal) = (&residuals[member.row], power * member.sharpness * member.sharpness);
            let weight = match (tails, weighing) {
                (Some(freedom), _) => {
                    let deviate = shared.left(member.row, own) * member.sharpness;
                    Simd::splat(normal * (freedom + 1.0)) / (deviate * deviate + freedom)
                }
                (None, Weighing::Mixed) => {
                    (Simd::splat(1.0) - self.outlier_probability(member, shared.left(member.row, own), SHARES[0].0))
                        * normal
                }
                (None, _) => Simd::splat(normal),
            };
            shared.add(member.row, own, weight);
        }
    }

    /// Adds the logarithm of the density of its residuals, times `power`, for each of so many shares of outliers.
    pub fn add(
        &self,
        residuals: &[Residuals],
        shared: &SharedErrors,
        shares: usize,
        power: f64,
        logs: &mut ByShare,
    ) {
        let left = |member: &Member| shared.left(member.row, &residuals[member.row]);
        if shares > 0 {
            // An array that is written out is not filled by calls to `memory.copy`.
            let mut products = [Product::one(), Product::one(), Product::one(), Product::one()];
            for member in &self.members {
                let [sound, outlying] = self.densities(member, left(member));
                for (product, (share, _)) in products.iter_mut().zip(&SHARES[..shares]) {
                    product.times(sound * (1.0 - share) + outlying * *share);
                }
            }
            for (log, product) in logs.iter_mut().zip(&products[..shares]) {
                *log = *log + product.ln() * power;
            }
        } else if let Some(freedom) = self.tails {
            let (mut product, share) = (Product::one(), 1.0 / f64::from(freedom));
            for member in &self.members {
                let deviate = left(member) * member.sharpness;
                product.times(deviate * deviate * share + 1.0);
            }
            logs[0] = logs[0] + (product.ln() * (-0.5 * f64::from(freedom + 1)) + self.peak) * power;
        } else {
            let mut squares = Simd::default();
            for member in &self.members {
                let deviate = left(member) * member.sharpness;
                squares = squares + deviate * deviate;
            }
            logs[0] = logs[0] + (squares * -0.5 + self.peak) * power;
        }
    }
}
