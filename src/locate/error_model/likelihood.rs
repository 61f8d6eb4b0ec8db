//! How probable a set of residuals is, summed over what is not known: the spread, the share of junk, and the errors
//! that the lines share.
//!
//! Lines that err together say less than their number would. So the likelihood of those with no stated sigma is raised
//! to a power below 1, one over their design effect (see `dependence.rs`), which widens the region by that in area.

use super::accuracy::{Evidence, Source, WORKING_SIGMA};
use super::product::Product;
use super::shared_errors::SharedErrors;
use super::student;
use crate::fix::Model;
use crate::locate::posterior::evaluator::Reading;
use crate::math::{Lane, Simd};
use std::cell::RefCell;

/// The least and greatest scale in degrees of errors that nobody stated.
const SCALES: [f64; 2] = [0.3, 35.0];

/// Each is about as likely as any multiple of it, but those under these degrees are the less likely the smaller they
/// are: real bearings agree with each other better than with the truth.
const DOUBTED: f64 = 1.5;

/// The steps in which those are summed, for two lines and for many. More lines tell the scale more finely.
const STEPS: [f64; 2] = [6.0, 11.0];

/// The most lines that are allowed to tell the scale, so that those steps stay fine enough.
const TELLING: f64 = 30.0;

/// A scale is passed over if the logarithm of its part is so far below the greatest.
const NEGLIGIBLE: f64 = 10.0;

/// The shares of junk that a robust estimate allows for, each with its probability.
const JUNK: [(f64, f64); 4] = [(0.02, 0.5), (0.2, 0.3), (0.5, 0.15), (0.8, 0.05)];

/// The times that heavy-tailed lines are weighed afresh to find the errors that they share, where no wider scale has
/// given a start.
const REWEIGHINGS: usize = 3;

/// A logarithm for each share of junk; or with no junk, only the first.
type ByShare = [Simd; JUNK.len()];

struct Member {
    row: usize,
    /// One over its sigma.
    sharpness: f64,
    /// Its density at 0 over that of junk, which is spread round the circle or over twice the range.
    contrast: f64,
}

/// The lines whose errors have one form.
struct Law {
    /// The degrees of freedom of Student's t, or none for a normal error.
    tails: Option<u32>,
    is_unstated: bool,
    members: Vec<Member>,
    /// The logarithm of the product of their contrasts.
    peak: f64,
}

/// The likelihood if the working sigmas are multiplied by one scale.
struct Term {
    scale: f64,
    /// The logarithm of the probability of this scale, with each share of junk.
    weights: [f64; JUNK.len()],
    laws: Vec<Law>,
}

pub struct Likelihood {
    /// The widest first, since the shared errors of each are found from those of the last.
    terms: Vec<Term>,
    /// How many shares of junk are summed: one, of none, unless the estimate is robust.
    shares: usize,
    /// What the likelihood of the unstated lines is raised to.
    power: f64,
    shared: RefCell<SharedErrors>,
}

/// What best explains the residuals at one position, as a mean over the scales.
#[derive(Default)]
pub struct Explained {
    /// What the working sigmas are multiplied by.
    pub scale: f64,
    /// The errors of course and speed, in their sigmas, and the degrees to add to each bearing taken aboard.
    pub drift: [f64; 2],
    pub compass: f64,
    /// What the shared errors leave of each residual.
    pub residuals: Vec<f64>,
}

impl Likelihood {
    pub fn new(model: &Model, evidence: &[Evidence], robust: bool, design_effect: f64) -> Self {
        // Two lines cannot show that one is junk.
        let shares = if robust && evidence.len() > 2 { JUNK.len() } else { 1 };
        let unknown = evidence.iter().filter(|one| one.source == Source::Estimated && !one.is_blank).count();
        let term = |(scale, weight): (f64, f64)| Term {
            scale,
            weights: JUNK.map(|(_, share)| weight + if shares > 1 { share.ln() } else { 0.0 }),
            laws: laws(evidence, scale),
        };
        let terms = scales(unknown).into_iter().map(term).collect();
        Self { terms, shares, power: 1.0 / design_effect, shared: SharedErrors::new(model, evidence).into() }
    }

    /// The power would blunt what the residuals say of the scale and of the junk, as well as of the position. This gives
    /// that back, from the readings at the peak.
    pub fn weigh_scales(&mut self, at_peak: &[Reading]) {
        let unstated = self.terms[0].laws.iter().filter(|law| law.is_unstated);
        let count = unstated.map(|law| law.members.len()).sum::<usize>() as f64;
        let more = ((TELLING / count).min(1.0) - self.power).max(0.0);
        let mut changes = Vec::new();
        self.each_term(at_peak, |term, logs, shared| {
            let mut gains = ByShare::default();
            for law in term.laws.iter().filter(|law| law.is_unstated) {
                law.add(at_peak, shared, self.shares, more, &mut gains);
            }
            let best = (0..self.shares).map(|share| (logs[share] + gains[share]).first()).fold(f64::MIN, f64::max);
            // The region of a scale grows as its square.
            changes.push((gains.map(Simd::first), best + 2.0 * term.scale.ln()));
        });
        let least = changes.iter().map(|change| change.1).fold(f64::MIN, f64::max) - NEGLIGIBLE;
        let mut changes = changes.into_iter();
        self.terms.retain_mut(|term| {
            let (gains, mass) = changes.next().unwrap_or_default();
            term.weights.iter_mut().zip(gains).for_each(|(weight, gain)| *weight += gain);
            count <= TELLING || mass.is_nan() || mass >= least
        });
    }

    pub fn times(mut self, probability: f64) -> Self {
        self.terms.iter_mut().flat_map(|term| &mut term.weights).for_each(|weight| *weight += probability.ln());
        self
    }

    /// The sum of two that share their errors alike.
    pub fn or(mut self, narrower: Self) -> Self {
        self.terms.extend(narrower.terms);
        self
    }

    /// Its logarithm, but for a constant.
    pub fn of(&self, readings: &[Reading]) -> Simd {
        let (mut sum, mut is_past, mut last) = (LogSum::default(), false, 0.0);
        let shared = &mut *self.shared.borrow_mut();
        shared.forget();
        for term in &self.terms {
            // With no junk there is one best scale, so once one is too narrow to count, so are the narrower.
            if !(is_past && term.scale < last) {
                let logs = self.logs(term, readings, shared, last);
                is_past = !sum.add(logs[0]) && self.shares == 1;
                logs[1..self.shares].iter().for_each(|log| _ = sum.add(*log));
            }
            last = term.scale;
        }
        sum.ln()
    }

    /// What explains the readings in the first lane.
    pub fn explain(&self, readings: &[Reading]) -> Explained {
        let whole = self.of(readings);
        let mut mean = Explained { residuals: vec![0.0; readings.len()], ..Explained::default() };
        self.each_term(readings, |term, logs, shared| {
            let share: f64 = logs[..self.shares].iter().map(|log| (*log - whole).first().exp()).sum();
            mean.scale += share * term.scale.ln();
            mean.drift = [0, 1].map(|part| mean.drift[part] + share * shared.drift[part].first());
            mean.compass += share * shared.compass().first();
            for (row, residual) in mean.residuals.iter_mut().enumerate() {
                *residual += share * shared.left(row, &readings[row]).first();
            }
        });
        Explained { scale: mean.scale.exp(), ..mean }
    }

    /// Gives each term with the logarithms of its parts of the likelihood, and the shared errors that suit it.
    fn each_term(&self, readings: &[Reading], mut take: impl FnMut(&Term, &ByShare, &SharedErrors)) {
        let (shared, mut last) = (&mut *self.shared.borrow_mut(), 0.0);
        shared.forget();
        for term in &self.terms {
            take(term, &self.logs(term, readings, shared, last), shared);
            last = term.scale;
        }
    }

    /// Those of one term. `shared` holds the errors that suited the scale `last`, which is 0 before the first.
    fn logs(&self, term: &Term, readings: &[Reading], shared: &mut SharedErrors, last: f64) -> ByShare {
        // Nil is a fair start for the widest of all the scales, at which no residual is far out.
        let has_start = term.scale < last || term.scale * WORKING_SIGMA > 0.99 * SCALES[1];
        let power = |law: &Law| if law.is_unstated { self.power } else { 1.0 };
        let mut log = Simd::default();
        if !shared.is_none() {
            let is_settled = has_start || term.laws.iter().all(|law| law.tails.is_none());
            for _ in 0..if is_settled { 1 } else { REWEIGHINGS } {
                term.laws.iter().for_each(|law| law.weigh(readings, shared, power(law)));
                log = shared.solve();
            }
        }
        let [a, b, c, d] = term.weights;
        let mut logs = [log + a, log + b, log + c, log + d];
        term.laws.iter().for_each(|law| law.add(readings, shared, self.shares, power(law), &mut logs));
        logs
    }
}

impl Law {
    /// Adds each line to the equations of the shared errors, weighed as it fits those that were last found.
    fn weigh(&self, readings: &[Reading], shared: &mut SharedErrors, power: f64) {
        for &Member { row, sharpness, .. } in &self.members {
            let (reading, normal) = (&readings[row], power * sharpness * sharpness);
            let weight = match self.tails.map(f64::from) {
                Some(freedom) => {
                    let deviate = shared.left(row, reading) * sharpness;
                    Simd::splat(normal * (freedom + 1.0)) / (deviate * deviate + freedom)
                }
                None => Simd::splat(normal),
            };
            shared.add(row, reading, weight);
        }
    }

    /// Adds the logarithm of the density of its residuals, times `power`, for each share of junk.
    fn add(&self, readings: &[Reading], shared: &SharedErrors, shares: usize, power: f64, logs: &mut ByShare) {
        match self.tails {
            Some(freedom) if shares > 1 => {
                let mut products = [Product::one(); JUNK.len()];
                for member in &self.members {
                    let deviate = shared.left(member.row, &readings[member.row]) * member.sharpness;
                    let sound = student::fall(deviate, freedom) * member.contrast;
                    for (product, (junk, _)) in products.iter_mut().zip(&JUNK) {
                        product.times(sound * (1.0 - junk) + *junk);
                    }
                }
                logs.iter_mut().zip(products).for_each(|(log, product)| *log = *log + product.ln() * power);
            }
            Some(freedom) => {
                let (mut product, share) = (Product::one(), 1.0 / f64::from(freedom));
                for member in &self.members {
                    let deviate = shared.left(member.row, &readings[member.row]) * member.sharpness;
                    product.times(deviate * deviate * share + 1.0);
                }
                logs[0] = logs[0] + (product.ln() * (-0.5 * f64::from(freedom + 1)) + self.peak) * power;
            }
            None => {
                let mut squares = Simd::default();
                for member in &self.members {
                    let deviate = shared.left(member.row, &readings[member.row]) * member.sharpness;
                    squares = squares + deviate * deviate;
                }
                logs[0] = logs[0] + squares * (-0.5 * power);
            }
        }
    }
}

fn laws(evidence: &[Evidence], scale: f64) -> Vec<Law> {
    let mut laws: Vec<Law> = Vec::new();
    for (row, one) in evidence.iter().enumerate().filter(|(_, one)| !one.is_blank) {
        let (tails, is_unstated) = (one.tails, one.is_unstated());
        let place =
            laws.iter().position(|law| (law.tails, law.is_unstated) == (tails, is_unstated)).unwrap_or_else(|| {
                laws.push(Law { tails, is_unstated, members: Vec::new(), peak: 0.0 });
                laws.len() - 1
            });
        let span = if one.line.measurement.unit().ne(&crate::v2::Unit::Length) {
            360.0
        } else {
            2.0 * one.line.measurement.value()
        };
        let sharpness = 1.0 / one.sigma_at(scale);
        let contrast = tails.map_or(1.0, student::peak) * span * sharpness;
        laws[place].members.push(Member { row, sharpness, contrast });
        laws[place].peak += contrast.ln();
    }
    laws
}

/// The scales for so many lines of unknown accuracy, the widest first, each with the logarithm of its probability: the
/// trapezium rule in the logarithm of the scale.
fn scales(lines: usize) -> Vec<(f64, f64)> {
    if lines == 0 {
        return vec![(1.0, 0.0)];
    }
    let steps = (4.0 * (lines as f64).sqrt()).round().clamp(STEPS[0], STEPS[1]) as usize;
    let node = |step: usize| {
        let degrees = SCALES[1] * (SCALES[0] / SCALES[1]).powf(step as f64 / steps as f64);
        (
            degrees / WORKING_SIGMA,
            degrees / (degrees + DOUBTED) * if step.is_multiple_of(steps) { 0.5 } else { 1.0 },
        )
    };
    let total: f64 = (0..=steps).map(|step| node(step).1).sum();
    (0..=steps).map(node).map(|(scale, weight)| (scale, (weight / total).ln())).collect()
}

/// The logarithm of a sum of exponentials, kept as the greatest of them and the sum as a multiple of that.
#[derive(Default)]
struct LogSum(Option<(Simd, Simd)>);

impl LogSum {
    /// Tells whether it was large enough to count.
    fn add(&mut self, log: Simd) -> bool {
        let Some((top, sum)) = self.0 else { return self.0.replace((log, Simd::splat(1.0))).is_none() };
        let gap = log - top;
        let counts = Simd::any(Simd::splat(-NEGLIGIBLE).below(gap));
        if counts {
            let ratio = (-gap.abs()).exp();
            self.0 = Some((top.max(log), Simd::select(top.below(log), sum * ratio + 1.0, sum + ratio)));
        }
        counts
    }

    fn ln(self) -> Simd {
        self.0.map_or(Simd::default(), |(top, sum)| top + sum.ln())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::locate::options::Options;
    use crate::v2::Observation;
    use crate::{LonLat, fix};

    /// The logarithm for bearings with these residuals, and what explains them.
    fn weighed(residuals: &[f64], options: &Options, design_effect: f64) -> (f64, Explained) {
        let observations = vec![Observation::from_station(LonLat::default(), 0.0); residuals.len()];
        let lines = fix::lines(&observations, &options.fix).unwrap();
        let evidence = Evidence::of(&lines, &observations, options);
        let model = Model::new(&lines, None, &options.fix, None);
        let likelihood = Likelihood::new(&model, &evidence, options.fix.robust, design_effect);
        let reading = |residual: &f64| Reading { residual: Simd::splat(*residual), ..Reading::default() };
        let readings: Vec<Reading> = residuals.iter().map(reading).collect();
        (likelihood.of(&readings).first(), likelihood.explain(&readings))
    }

    /// How much less likely the residuals are than none.
    fn fall(residuals: &[f64], options: &Options, design_effect: f64) -> f64 {
        weighed(&vec![0.0; residuals.len()], options, design_effect).0
            - weighed(residuals, options, design_effect).0
    }

    const RESIDUALS: [f64; 3] = [1.0, -2.0, 7.0];

    #[test]
    fn stated_sigmas_give_half_of_chi_squared_whatever_the_design_effect() {
        let options = Options { sigma: Some(2.0), ..Options::default() };
        assert!((fall(&RESIDUALS, &options, 3.0) - 54.0 / 8.0).abs() < 1e-12);
    }

    #[test]
    fn a_shared_error_gives_the_normal_law_of_equal_correlations() {
        // By Sherman and Morrison, the inverse of σ²I + c²11ᵀ is (I − c²11ᵀ / (σ² + nc²)) / σ².
        let options = Options { sigma: Some(2.0), shared_sigma: Some(3.0), ..Options::default() };
        assert!((fall(&RESIDUALS, &options, 1.0) - (54.0 - 9.0 * 36.0 / 31.0) / 8.0).abs() < 1e-12);
        assert!((weighed(&RESIDUALS, &options, 1.0).1.residuals[0] - (1.0 - 9.0 * 6.0 / 31.0)).abs() < 1e-12);
    }

    #[test]
    fn junk_is_a_mixture_with_the_even_law() {
        let mut options = Options { sigma: Some(2.0), ..Options::default() };
        options.fix.robust = true;
        let mixed = |residuals: [f64; 3]| {
            let one =
                |residual: f64, junk: f64| (1.0 - junk) * student::density(residual / 2.0, 4) / 2.0 + junk / 360.0;
            JUNK.iter()
                .map(|(junk, weight)| weight * residuals.map(|r| one(r, *junk)).iter().product::<f64>())
                .sum::<f64>()
        };
        let wanted = (mixed([0.0; 3]) / mixed([1.0, -2.0, 170.0])).ln();
        assert!((fall(&[1.0, -2.0, 170.0], &options, 1.0) - wanted).abs() < 1e-4);
    }

    #[test]
    fn an_unknown_scale_is_integrated_over_and_found() {
        let options = Options { shared_sigma: Some(0.0), ..Options::default() };
        let integral = |residuals: [f64; 3]| {
            let scales = (0..4000).map(|step| 0.3 * (35.0f64 / 0.3).powf((f64::from(step) + 0.5) / 4000.0));
            let given =
                |scale: f64| residuals.map(|r| student::density(r / scale, 4) / scale).iter().product::<f64>();
            scales.map(|scale| given(scale) * scale / (scale + 1.5)).sum::<f64>().ln()
        };
        let [near, far] = [RESIDUALS, [10.0, -20.0, 5.0]];
        let found = weighed(&near, &options, 1.0).0 - weighed(&far, &options, 1.0).0;
        assert!((found - (integral(near) - integral(far))).abs() < 0.02, "{found}");
        // With every residual of one size, the likeliest scale of any t is that size.
        assert!((WORKING_SIGMA * weighed(&[8.0; 20], &options, 1.0).1.scale / 8.0 - 1.0).abs() < 0.05);
    }

    #[test]
    fn the_product_of_very_many_factors_neither_overflows_nor_loses_any() {
        let (mut large, mut small) = (Product::one(), Product::one());
        for _ in 0..1000 {
            large.times(Simd::new([1e100, 2.0, 1.0, 1.0]));
            small.times(Simd::splat(1e-7));
        }
        let found = [large.ln().lanes()[0], large.ln().lanes()[1], small.ln().first()];
        assert!(
            found.iter().zip([1e100, 2.0, 1e-7]).all(|(log, factor)| (log / 1e3 - f64::ln(factor)).abs() < 1e-10)
        );
    }
}
