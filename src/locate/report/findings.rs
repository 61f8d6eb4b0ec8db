//! What the warnings of a region are made from.

use super::located::Located;
use crate::error::Shown;
use crate::locate::error_model::likelihood::Explained;
use crate::locate::posterior::contour::Contour;
use crate::locate::problem::Problem;
use crate::locate::solving::Solved;
use crate::math::Vector;

pub struct Findings<'a> {
    pub problem: &'a Problem<'a>,
    pub solved: &'a Solved<'a>,
    pub contour: &'a Contour,
    /// What explains the residuals at the position.
    pub explained: &'a Explained,
    /// A few samples of the posterior, each with an equal share of its probability.
    pub samples: &'a [Vector],
    /// The probability that each line is an outlier, wherever the position is.
    pub probabilities: &'a [f64],
    pub has_best_fit: bool,
}

impl Findings<'_> {
    /// Whether the lines meet within range, or those do that are sound.
    pub fn lines_cross(&self, located: &Located) -> bool {
        let has_unsound = located.warnings.iter().any(|warning| warning.suggestion.is_some())
            || located.residuals.iter().any(|residual| residual.outlier);
        // One wild bearing can leave the least-squares fix without a fix, though the sights meet.
        let has_unsound = has_unsound || (self.problem.has_sights() && self.problem.is_amiss());
        (self.has_best_fit && has_unsound) || !self.problem.fixes(self.solved.posterior.prior).is_empty()
    }
}

/// A number to two figures.
pub fn roughly(value: f64) -> Shown {
    let unit = 10f64.powf(value.log10().floor() - 1.0);
    Shown(if unit < 1.0 { (value / unit).round() / (1.0 / unit).round() } else { (value / unit).round() * unit })
}
