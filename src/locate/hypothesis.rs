//! One hypothesis about the observations, as given or as corrected, from which a posterior is made.

use super::error_model::accuracy::Evidence;
use super::error_model::dependence::Dependence;
use super::error_model::likelihood::Likelihood;
use super::error_model::scales::{Family, TYPICAL_SIGHTS};
use super::posterior::density::Posterior;
use super::posterior::prior::Prior;
use super::posterior::seeds::seeds;
use super::problem::Problem;
use crate::earth::LonLat;
use crate::fix::{self, Model, Run};
use crate::v2::Line;

#[derive(Clone)]
pub struct Hypothesis {
    pub evidence: Vec<Evidence>,
    pub prior: Prior,
    lines: Vec<Line>,
    /// The lines as if all were taken at the time of the fix.
    still: Vec<Line>,
    /// The run, where a corrected time makes it differ from the problem's.
    run: Option<Run>,
}

impl Hypothesis {
    pub fn as_given(problem: &Problem) -> Self {
        Self::new(problem, problem.evidence.clone(), None)
    }

    /// The hypothesis that the region rests on. The margin in the prior of sights is for a round that has no other
    /// check. Where they disagree with lines of marks, it would blame the sights for a mistyped bearing, and is
    /// dropped.
    pub fn for_region(&self, problem: &Problem) -> Self {
        if problem.sights_dispute_marks() { self.typical() } else { self.clone() }
    }

    pub fn new(problem: &Problem, evidence: Vec<Evidence>, run: Option<Run>) -> Self {
        let lines: Vec<Line> = evidence.iter().map(|one| one.line).collect();
        let given = problem.model();
        let still = fix::still_sample(&Model { lines: &lines, run: run.as_ref().or(given.run), ..given });
        let prior = Prior::new(&still, problem.options.fix.near, problem.options.max_range, given.earth);
        Self { evidence, prior, lines, still, run }
    }

    /// Returns the hypothesis with every sigma multiplied by `times`.
    pub fn widened(&self, times: f64) -> Self {
        self.scaled(|_| times)
    }

    /// Returns the hypothesis with sights of unknown accuracy given a typical accuracy.
    pub fn typical(&self) -> Self {
        self.scaled(|one| if one.family() == Family::Sextant { TYPICAL_SIGHTS } else { 1.0 })
    }

    fn scaled(&self, times: impl Fn(&Evidence) -> f64) -> Self {
        let mut scaled = self.clone();
        for (one, line) in scaled.evidence.iter_mut().zip(&mut scaled.lines) {
            one.line.sigma *= times(one);
            *line = one.line;
        }
        scaled
    }

    fn model<'a>(&'a self, problem: &'a Problem) -> Model<'a> {
        let given = problem.model();
        Model { lines: &self.lines, run: self.run.as_ref().or(given.run), ..given }
    }

    /// The places from which to seek the modes of its posterior.
    pub fn seeds(&self, problem: &Problem) -> Vec<LonLat> {
        seeds(&self.model(problem), &self.still, &problem.options.fix, &self.prior, problem.outliers())
    }

    pub fn likelihood(&self, problem: &Problem, dependence: Dependence) -> Likelihood {
        Likelihood::new(&self.model(problem), &self.evidence, problem.outliers(), dependence.remaining())
    }

    /// The posterior, whose modes are not yet found. There is none if the lines can be evaluated at no seed.
    pub fn posterior<'a>(
        &'a self,
        problem: &'a Problem,
        dependence: Dependence,
        seeds: &[LonLat],
    ) -> Option<Posterior<'a>> {
        Posterior::new(self.model(problem), self.likelihood(problem, dependence), &self.prior, seeds)
    }
}
