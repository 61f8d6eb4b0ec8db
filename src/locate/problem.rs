//! The observations as evidence, with their least squares.

use super::error_model::accuracy::Evidence;
use super::options::Options;
use super::posterior::prior::Prior;
use crate::earth::LonLat;
use crate::fix::{self, Model, Run};
use crate::v2::{Fix, Line, Observation, Result};

/// The degrees of freedom of a line that may be a slip: Cauchy's law.
const SUSPECT: u32 = 1;

/// The sigma that stands for no knowledge at all, as a multiple of the greatest that a value can be wrong by.
const BLIND: f64 = 1e3;

pub struct Problem<'a> {
    pub observations: &'a [Observation],
    pub options: &'a Options,
    /// Each observation brought to true.
    pub observed: Vec<Line>,
    pub evidence: Vec<Evidence>,
    /// The lines of the evidence.
    lines: Vec<Line>,
    run: Option<Run>,
    /// Their least squares, if they have one.
    pub fix: Option<Fix>,
}

impl<'a> Problem<'a> {
    /// An unknown sigma is no less than its line's scatter, where that is given.
    pub fn new(
        observations: &'a [Observation],
        observed: Vec<Line>,
        scatters: &[f64],
        options: &'a Options,
    ) -> Result<Self> {
        if observed.is_empty() {
            fail!("too-few-observations", "observations" => "has 0, and a region needs at least one");
        }
        let mut evidence = Evidence::of(&observed, observations, options);
        evidence.iter_mut().zip(scatters).for_each(|(one, scatter)| one.floor = scatter / one.line.sigma);
        let (lines, run) = (observed.clone(), Run::new(observations, &options.fix)?);
        let mut problem = Self { observations, options, observed, evidence, lines, run, fix: None };
        if options.fix.compass_error {
            problem.model().check()?;
        }
        problem.refit();
        if options.station_sigmas.iter().any(|sigma| *sigma > 0.0) {
            problem.blur();
        }
        Ok(problem)
    }

    fn refit(&mut self) {
        self.lines = self.evidence.iter().map(|one| one.line).collect();
        self.fix = fix::attempt(&self.model(), self.observations, &self.options.fix);
    }

    /// Adds each station's own error, as it is seen from the fix, or failing that across the problem's size.
    fn blur(&mut self) {
        let earth = &self.options.fix.earth;
        let prior = Prior::new(&fix::still_sample(&self.model()), self.options.fix.near, None, earth);
        let at = self.fixes(&prior).first().copied();
        for (one, sigma) in self.evidence.iter_mut().zip(&self.options.station_sigmas) {
            one.blur(*sigma, at.map_or(prior.size, |at| one.line.misfit(earth, at).range));
        }
        self.refit();
    }

    pub fn model(&self) -> Model<'_> {
        Model::new(&self.lines, self.run.as_ref(), &self.options.fix, None)
    }

    /// Whether the least squares shows something amiss, and there is a line to spare by which to tell what.
    pub fn is_amiss(&self) -> bool {
        const SIGNS: [&str; 4] = ["far-from-stations", "large-residuals", "outlier", "reciprocal"];
        let has_signs = |fix: &Fix| fix.warnings.iter().any(|warning| SIGNS.contains(&warning.code));
        self.model().freedom() > 0 && self.fix.as_ref().is_none_or(has_signs)
    }

    pub fn can_spare(&self, count: usize) -> bool {
        count <= self.model().freedom()
    }

    /// A line that is left out keeps its time in the run. So it becomes a copy of a sound one, with no weight.
    pub fn leave_out(&mut self, rows: &[usize]) {
        let kept = (0..self.lines.len()).find(|row| rows.binary_search(row).is_err());
        let Some(mut blank) = kept.map(|row| self.evidence[row]) else { return };
        blank.line.sigma = BLIND
            * if blank.line.measurement.unit().ne(&crate::v2::Unit::Length) {
                180.0
            } else {
                4.0 * self.options.fix.earth.a()
            };
        (blank.is_blank, blank.shared) = (true, 0.0);
        for row in rows {
            self.evidence[*row] = blank;
        }
        if !rows.is_empty() {
            self.refit();
        }
    }

    /// Lets lines that may be slips miss by any amount, so that the region allows for their being right or wrong.
    pub fn suspect(&mut self, rows: &[usize]) {
        rows.iter().for_each(|row| self.evidence[*row].tails = Some(SUSPECT));
    }

    pub fn has_suspects(&self) -> bool {
        self.evidence.iter().any(|one| one.tails == Some(SUSPECT))
    }

    pub fn is_normal(&self) -> bool {
        self.evidence.iter().all(|one| one.tails.is_none())
    }

    /// Whether any lines share an offset, of which the least squares knows nothing.
    pub fn has_offsets(&self) -> bool {
        self.evidence.iter().any(|one| one.shared > 0.0)
    }

    /// The least squares and its alternatives, where they are within range.
    pub fn fixes(&self, prior: &Prior) -> Vec<LonLat> {
        let all = self
            .fix
            .iter()
            .flat_map(|fix| [fix.position].into_iter().chain(fix.alternatives.iter().map(|other| other.position)));
        all.filter(|at| prior.allows(at.normal())).collect()
    }
}
