//! The likelihood of a set of residuals, marginalised over what is not known: the scales of the errors, the share of
//! outliers, and the errors that the lines share.
//!
//! Lines that err together say less than their number would. So the likelihood of those with no stated sigma is raised
//! to a power below 1, one over their design effect (see `dependence.rs`), which widens the region by that in area.

use super::accuracy::Evidence;
use super::law::{ByShare, Law, SHARES, Weighing};
use super::scales::{Family, QUORUM, Scales};
use super::shared_errors::SharedErrors;
use crate::fix::Model;
use crate::locate::posterior::evaluator::Residuals;
use crate::math::{Lane, Simd};
use std::cell::RefCell;

/// The most lines that count towards estimating the scale. Their estimate is good to 13%, and the quadrature over the
/// scale could not resolve a finer one.
const TELLING: f64 = 30.0;

/// A term is passed over if its logarithm is so far below the greatest, and so adds under 0.005%.
const NEGLIGIBLE: f64 = 10.0;

/// The number of reweighting iterations that find the shared errors, where no wider scale has given a start. Each
/// leaves about a fifth of the previous error.
const WEIGHINGS: usize = 3;

/// Which lines may be outliers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outliers {
    None,
    /// Any line may be an outlier, though seldom. Or else the given sigmas may be too small.
    Rare,
    /// Any share of the lines may be outliers.
    Many,
}

/// The likelihood at one set of scales.
struct Term {
    scales: Scales,
    /// The logarithm of the probability of these scales, with each share of outliers.
    weights: [f64; SHARES.len()],
    laws: Vec<Law>,
}

pub struct Likelihood {
    /// The terms, the widest scale first, since each term's shared errors start from those of the previous term.
    terms: Vec<Term>,
    /// How many shares of outliers are summed.
    shares: usize,
    /// The power to which the likelihood of the lines with no stated sigma is raised.
    power: f64,
    shared: RefCell<SharedErrors>,
}

/// What best explains the residuals at one position, as a posterior mean.
pub struct Explained {
    pub scales: Scales,
    /// The errors of course and speed, in their sigmas, and the degrees to add to each bearing taken aboard.
    pub drift: [f64; 2],
    pub compass: f64,
    /// The degrees by which every altitude is too high.
    pub common_error: f64,
    /// What the shared errors leave of each residual.
    pub residuals: Vec<f64>,
    /// The probability that each line is an outlier.
    pub outliers: Vec<f64>,
}

impl Likelihood {
    pub fn new(model: &Model, evidence: &[Evidence], outliers: Outliers, design_effect: f64) -> Self {
        let lines = evidence.iter().filter(|one| !one.is_blank);
        let count = lines.clone().count() as f64;
        let shares = match outliers {
            Outliers::None => 0,
            Outliers::Rare => 1,
            // With fewer left, "only one line is right" would take most of the probability.
            Outliers::Many => 1 + SHARES[1..].iter().filter(|(share, _)| count * (1.0 - share) >= QUORUM).count(),
        };
        let mut nodes = vec![(Scales::ONE, 0.0)];
        for family in Family::ALL {
            let is_scaled = family != Family::Given || outliers == Outliers::Rare;
            let members = lines.clone().filter(|one| is_scaled && one.family() == family).count();
            let mut product = Vec::new();
            for (scale, weight) in family.nodes(members) {
                product.extend(
                    nodes.iter().map(|(scales, log): &(Scales, f64)| (scales.with(family, scale), log + weight)),
                );
            }
            nodes = product;
        }
        let term = |(scales, weight): (Scales, f64)| Term {
            scales,
            weights: SHARES.map(|(_, probability)| weight + probability.ln()),
            laws: Law::all(evidence, scales),
        };
        let terms = nodes.into_iter().map(term).collect();
        Self { terms, shares, power: 1.0 / design_effect, shared: SharedErrors::new(model, evidence).into() }
    }

    pub fn has_outliers(&self) -> bool {
        self.shares > 0
    }

    /// The parts of each term: one for each share of outliers, or one alone.
    fn parts(&self) -> usize {
        self.shares.max(1)
    }

    /// Raising the likelihood to a power would also weaken what the residuals say about the scale and the outliers.
    /// This restores that information from the residuals at the peak.
    pub fn weigh_scales(&mut self, at_peak: &[Residuals]) {
        let unstated = self.terms[0].laws.iter().filter(|law| law.is_unstated);
        let count = unstated.map(|law| law.members.len()).sum::<usize>() as f64;
        let more = ((TELLING / count).min(1.0) - self.power).max(0.0);
        let mut changes = Vec::new();
        self.each_term(at_peak, |term, logs, shared| {
            let mut gains = ByShare::default();
            for law in term.laws.iter().filter(|law| law.is_unstated) {
                law.add(at_peak, shared, self.shares, more, &mut gains);
            }
            let best = (0..self.parts()).map(|part| (logs[part] + gains[part]).first()).fold(f64::MIN, f64::max);
            // The region of a scale grows as its square.
            changes.push((gains.map(Simd::first), best + 2.0 * term.scales.0.iter().product::<f64>().ln()));
        });
        let least = changes.iter().map(|change| change.1).fold(f64::MIN, f64::max) - NEGLIGIBLE;
        let mut changes = changes.into_iter();
        self.terms.retain_mut(|term| {
            let (gains, mass) = changes.next().unwrap_or_default();
            term.weights.iter_mut().zip(gains).for_each(|(weight, gain)| *weight += gain);
            count <= TELLING || mass.is_nan() || mass >= least
        });
    }

    /// The log-likelihood, up to a constant.
    pub fn of(&self, residuals: &[Residuals]) -> Simd {
        let (mut sum, mut is_past, mut last) = (LogSum::default(), false, None);
        let shared = &mut *self.shared.borrow_mut();
        for term in &self.terms {
            // With no outliers there is one best scale, so once one is too narrow to count, so are the narrower.
            if !(is_past && term.follows(last)) {
                let logs = self.logs(term, residuals, shared, last);
                is_past = !sum.add(logs[0]) && self.shares == 0;
                logs[1..self.parts()].iter().for_each(|log| _ = sum.add(*log));
            }
            last = Some(term.scales);
        }
        sum.ln()
    }

    /// What explains the residuals in the first lane.
    pub fn explain(&self, residuals: &[Residuals]) -> Explained {
        let whole = self.of(residuals);
        let zeros = vec![0.0; residuals.len()];
        let mut mean = Explained {
            scales: Scales([0.0; 3]),
            drift: [0.0; 2],
            compass: 0.0,
            common_error: 0.0,
            residuals: zeros.clone(),
            outliers: zeros,
        };
        self.each_term(residuals, |term, logs, shared| {
            let parts = logs.map(|log| (log - whole).first().exp());
            let weight: f64 = parts[..self.parts()].iter().sum();
            mean.scales.0.iter_mut().zip(term.scales.0).for_each(|(mean, scale)| *mean += weight * scale.ln());
            mean.drift = [0, 1].map(|part| mean.drift[part] + weight * shared.drift[part].first());
            mean.compass += weight * shared.compass().first();
            mean.common_error += weight * shared.common_error().first();
            for (row, residual) in mean.residuals.iter_mut().enumerate() {
                *residual += weight * shared.left(row, &residuals[row]).first();
            }
            for (part, (share, _)) in parts.iter().zip(&SHARES[..self.shares]).filter(|(part, _)| **part > 1e-4) {
                for law in &term.laws {
                    for member in &law.members {
                        let left = shared.left(member.row, &residuals[member.row]);
                        mean.outliers[member.row] += part * law.discounted(member, left, *share);
                    }
                }
            }
        });
        Explained { scales: Scales(mean.scales.0.map(f64::exp)), ..mean }
    }

    /// Gives each term with the logarithms of its parts of the likelihood, and the shared errors that suit it.
    fn each_term(&self, residuals: &[Residuals], mut take: impl FnMut(&Term, &ByShare, &SharedErrors)) {
        let (shared, mut last) = (&mut *self.shared.borrow_mut(), None);
        for term in &self.terms {
            take(term, &self.logs(term, residuals, shared, last), shared);
            last = Some(term.scales);
        }
    }

    /// The logarithms of the parts of one term. `shared` holds the errors that suited the scales `last`.
    fn logs(
        &self,
        term: &Term,
        residuals: &[Residuals],
        shared: &mut SharedErrors,
        last: Option<Scales>,
    ) -> ByShare {
        let power = |law: &Law| if law.is_unstated { self.power } else { 1.0 };
        let mut log = Simd::default();
        if !shared.is_none() {
            let mut pass = |weighing: Weighing, shared: &mut SharedErrors| {
                term.laws.iter().for_each(|law| law.weigh(residuals, shared, power(law), weighing));
                log = shared.solve();
            };
            if !term.follows(last) {
                shared.forget();
                let has_tails = |law: &Law| law.tails.is_some();
                let is_linear = self.shares == 0 && !term.laws.iter().any(has_tails);
                let is_near_enough = term.scales.are_widest() && term.laws.iter().all(has_tails);
                if !(is_linear || is_near_enough) {
                    (1..WEIGHINGS).for_each(|_| pass(Weighing::Starting, shared));
                }
            }
            pass(if self.shares > 0 { Weighing::Mixed } else { Weighing::Sound }, shared);
        }
        let [a, b, c, d] = term.weights;
        let mut logs = [log + a, log + b, log + c, log + d];
        term.laws.iter().for_each(|law| law.add(residuals, shared, self.shares, power(law), &mut logs));
        logs
    }
}

impl Term {
    /// Whether this term is narrower than the previous one, whose shared errors are then a good start for it.
    fn follows(&self, last: Option<Scales>) -> bool {
        last.is_some_and(|last| self.scales.are_within(last))
    }
}

/// The logarithm of a sum of exponentials, kept as the greatest of them and the sum as a multiple of that.
#[derive(Default)]
struct LogSum(Option<(Simd, Simd)>);

impl LogSum {
    /// Adds a term, and returns whether it was large enough to count.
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
    use super::super::product::Product;
    use super::super::student;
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
        let likelihood = Likelihood::new(
            &model,
            &evidence,
            if options.fix.robust { Outliers::Many } else { Outliers::None },
            design_effect,
        );
        let splat = |residual: &f64| Residuals { values: Simd::splat(*residual), ..Residuals::default() };
        let residuals: Vec<Residuals> = residuals.iter().map(splat).collect();
        (likelihood.of(&residuals).first(), likelihood.explain(&residuals))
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
    fn outliers_are_a_mixture_with_the_uniform_distribution() {
        let mut options = Options { sigma: Some(2.0), ..Options::default() };
        options.fix.robust = true;
        let mixed = |residuals: [f64; 30]| {
            let one = |residual: f64, share: f64| {
                (1.0 - share) * student::density(residual / 2.0, 4) / 2.0 + share / 360.0
            };
            SHARES
                .iter()
                .map(|(share, weight)| weight * residuals.map(|r| one(r, *share)).iter().product::<f64>())
                .sum::<f64>()
        };
        let residuals = std::array::from_fn(|row| [1.0, -2.0, 170.0][row % 3]);
        let wanted = (mixed([0.0; 30]) / mixed(residuals)).ln();
        assert!((fall(&residuals, &options, 1.0) - wanted).abs() < 1e-4);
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
        assert!(
            (Family::Field.working_sigma() * weighed(&[8.0; 20], &options, 1.0).1.scales.of(Family::Field) / 8.0
                - 1.0)
                .abs()
                < 0.05
        );
    }

    #[test]
    fn the_common_error_of_sights_is_a_mixture_of_normal_laws() {
        let options = Options { sigma: Some(1.0 / 60.0), ..Options::default() };
        let observations = vec![Observation::altitude(LonLat::default(), 40.0); 4];
        let lines = fix::lines(&observations, &options.fix).unwrap();
        let model = Model::new(&lines, None, &options.fix, None);
        let likelihood =
            Likelihood::new(&model, &Evidence::of(&lines, &observations, &options), Outliers::None, 1.0);
        let found = |minutes: f64| {
            likelihood.of(&[Residuals { values: Simd::splat(minutes / 60.0), ..Residuals::default() }; 4]).first()
        };
        // The mean of four residuals has the variance of the common error and a quarter of their own.
        let wanted = |minutes: f64| {
            let normal = |variance: f64| (-minutes * minutes / (2.0 * variance)).exp() / variance.sqrt();
            let parts =
                super::super::shared_errors::TAILS.map(|(times, weight)| weight * normal(times * times + 0.25));
            parts.iter().sum::<f64>().ln()
        };
        for minutes in [1.0, 4.0, 10.0, 45.0] {
            assert!((found(minutes) - found(0.0) - (wanted(minutes) - wanted(0.0))).abs() < 1e-9, "{minutes}");
        }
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
