//! The design effect of correlated errors: how much less a set of lines says than independent ones would.
//!
//! The design effect is that of equal correlations (as in cluster sampling) or of an AR(1) series, whichever is
//! greater. The region grows by it in area.

use super::accuracy::{Evidence, Source};
use super::calibrated::design_effect;
use super::law::OUTLYING;
use super::likelihood::Explained;
use crate::locate::options::Options;
use crate::math::{median, sorted_by};

/// The default correlation between lines' errors, unless trials show more. It caps their effective sample size at one
/// over this value. The value was chosen with real trials in view, of hidden collars and of fireballs with some hundred
/// witnesses each.
const USUAL_CORRELATION: f64 = 0.055;

/// The fewest steps from one line to the next that can show an autocorrelation. Its standard error is then 0.2.
const FEWEST_STEPS: usize = 20;

/// The lines that have no stated sigma, and are not outliers.
#[derive(Clone, Copy)]
pub struct Dependence {
    pub count: f64,
    pub design_effect: f64,
    /// The part of the design effect that the lines' sigmas already allow for.
    widened: f64,
}

impl Dependence {
    /// The dependence of lines whose errors are independent.
    pub const NONE: Self = Self { count: 0.0, design_effect: 1.0, widened: 1.0 };

    /// The dependence that is expected before any residual is known.
    pub fn expected(evidence: &[Evidence], options: &Options) -> Self {
        Self::agreeing(evidence.iter().filter(|one| one.is_unstated()).count() as f64, evidence, options)
    }

    fn agreeing(count: f64, evidence: &[Evidence], options: &Options) -> Self {
        let is_calibrated = evidence.iter().any(|one| one.source == Source::Calibrated);
        let parts = options.errors.as_ref().filter(|_| is_calibrated).map(|errors| errors.parts(evidence.len()));
        let (learnt, widened) = parts.map_or((0.0, 1.0), |parts| (parts.correlation, parts.widened));
        Self { count, design_effect: design_effect(count, learnt.max(USUAL_CORRELATION)), widened }
    }

    /// The dependence that the residuals show. Autocorrelation along a road is one kind of correlation, so the greater
    /// of the two design effects is taken.
    pub fn measured(evidence: &[Evidence], at_peak: &Explained, options: &Options) -> Self {
        let unstated = evidence.iter().zip(&at_peak.residuals).filter(|(one, _)| one.is_unstated());
        let deviates = unstated.map(|(one, residual)| (one.observer, residual / one.sigma_at(at_peak.scales)));
        let sound: Vec<(usize, f64)> = deviates.filter(|(_, deviate)| deviate.abs() < OUTLYING).collect();
        let agreeing = Self::agreeing(sound.len() as f64, evidence, options);
        let serial_effect = serial_effect(sorted_by(sound, |line| line.0 as f64)).min(agreeing.count / 2.0);
        Self { design_effect: agreeing.design_effect.max(serial_effect), ..agreeing }
    }

    /// The part of the design effect that is left to the likelihood.
    pub fn remaining(self) -> f64 {
        (self.design_effect / self.widened).max(1.0)
    }

    /// The effective sample size, if it is less than the number of lines.
    pub fn effective_count(self) -> Option<f64> {
        (self.design_effect > 1.0).then(|| self.count / self.design_effect)
    }
}

/// The design effect (1 + r) / (1 − r) of AR(1) errors with the autocorrelation r. `series` has each observer's
/// deviates in the order of the log.
///
/// The steps between such errors have 2 (1 − r) times their variance. Both are measured by medians, so that outliers do
/// not count.
fn serial_effect(series: Vec<(usize, f64)>) -> f64 {
    let steps: Vec<f64> =
        series.windows(2).filter(|pair| pair[0].0 == pair[1].0).map(|pair| (pair[1].1 - pair[0].1).abs()).collect();
    if steps.len() < FEWEST_STEPS {
        return 1.0;
    }
    let ratio = median(steps) / median(series.iter().map(|line| line.1.abs()).collect());
    let seen = (4.0 / (ratio * ratio) - 1.0).max(1.0);
    // The fit has absorbed the slowest part of the errors, which is two lines' worth of the effective sample size.
    seen / (1.0 - 3.0 * seen / series.len() as f64).max(0.25)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn autocorrelated_errors_have_the_design_effect_of_their_correlation() {
        let mut state = 1u64;
        let mut even = move || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 11) as f64 / (1u64 << 53) as f64 - 0.5
        };
        for correlation in [0.0, 0.5, 0.9] {
            let mut error = 0.0;
            let step = |_| {
                error = correlation * error + (0..12).map(|_| even()).sum::<f64>();
                (0, error)
            };
            let ratio = serial_effect((0..40_000).map(step).collect()) * (1.0 - correlation) / (1.0 + correlation);
            assert!((ratio - 1.0).abs() < 0.1, "{correlation} {ratio}");
        }
    }
}
