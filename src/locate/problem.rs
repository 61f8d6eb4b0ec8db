//! The observations as evidence, with their least squares.

use super::error_model::accuracy::{Evidence, Source};
use super::error_model::likelihood::Outliers;
use super::error_model::scales::Family;
use super::options::Options;
use super::posterior::prior::Prior;
use crate::earth::LonLat;
use crate::fix::{self, Model, Run};
use crate::v2::{Fix, Line, Observation, Result};

/// The sigma that stands for no knowledge at all, as a multiple of the greatest that may be stated.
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
    /// The least-squares fix of the lines, if there is one.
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
        if (0..problem.lines.len()).any(|row| problem.station_sigma(row) > 0.0) {
            problem.blur();
        }
        Ok(problem)
    }

    fn refit(&mut self) {
        self.lines = self.evidence.iter().map(|one| one.line).collect();
        self.fix = fix::attempt(&self.model(), self.observations, &self.options.fix);
    }

    /// The metres by which a station may be out. A calibration has seen the whole of that error, so the greater is
    /// taken.
    fn station_sigma(&self, row: usize) -> f64 {
        let errors = self.options.errors.as_ref().filter(|_| self.evidence[row].source == Source::Calibrated);
        let learnt = errors.and_then(|errors| errors.station_sigma).unwrap_or(0.0);
        self.options.station_sigmas.get(row).map_or(learnt, |given| given.max(learnt))
    }

    /// Adds each station's own error, as it is seen from the fix, or failing that across the problem's size.
    fn blur(&mut self) {
        let earth = &self.options.fix.earth;
        let prior = Prior::new(&fix::still_sample(&self.model()), self.options.fix.near, None, earth);
        let at = self.fixes(&prior).first().copied();
        for row in 0..self.evidence.len() {
            let sigma = self.station_sigma(row);
            let one = &mut self.evidence[row];
            one.blur(sigma, at.map_or(prior.size, |at| one.line.misfit(earth, at).range), earth.a());
        }
        self.refit();
    }

    pub fn model(&self) -> Model<'_> {
        Model::new(&self.lines, self.run.as_ref(), &self.options.fix, None)
    }

    /// Whether the least-squares fix shows something amiss, and there is a line to spare by which to tell what.
    pub fn is_amiss(&self) -> bool {
        const SIGNS: [&str; 4] = ["far-from-stations", "large-residuals", "outlier", "reciprocal"];
        let has_signs = |fix: &Fix| fix.warnings.iter().any(|warning| SIGNS.contains(&warning.code));
        self.model().freedom() > 0 && self.fix.as_ref().is_none_or(has_signs)
    }

    /// Whether a fix is left without some rows. Circles cross twice, so with any of those one more line is needed.
    pub fn can_spare(&self, rows: &[usize]) -> bool {
        let is_kept_circle = |row: usize| self.lines[row].measurement.is_circle() && !rows.contains(&row);
        rows.len() + usize::from((0..self.lines.len()).any(is_kept_circle)) <= self.model().freedom()
    }

    /// A line that is left out keeps its time in the run. So it becomes a copy of a sound one, with no weight.
    pub fn leave_out(&mut self, rows: &[usize]) {
        let kept = (0..self.lines.len()).find(|row| rows.binary_search(row).is_err());
        let Some(mut blank) = kept.map(|row| self.evidence[row]) else { return };
        blank.line.sigma = BLIND * blank.line.measurement.unit().greatest_sigma();
        (blank.is_blank, blank.shared) = (true, 0.0);
        for row in rows {
            self.evidence[*row] = blank;
        }
        if !rows.is_empty() {
            self.refit();
        }
    }

    /// Which lines the posterior allows to be outliers. Where the least-squares fix fits, a blunder has at most a few
    /// chances in a hundred and is ignored. But that fix cannot judge sights, whose errors it does not know.
    pub fn outliers(&self) -> Outliers {
        let lines = self.evidence.iter().filter(|one| !one.is_blank).count();
        if lines <= self.model().fewest() {
            // Two lines cannot show that one is wrong.
            Outliers::None
        } else if self.options.fix.robust {
            Outliers::Many
        } else if self.model().is_long() && self.evidence.iter().all(|one| one.tails.is_some()) {
            // Heavy tails already discount a few wild lines among so many, and real trials are better covered without
            // more.
            Outliers::None
        } else if self.is_amiss() || self.has_sights() {
            Outliers::Rare
        } else {
            Outliers::None
        }
    }

    pub fn has_sights(&self) -> bool {
        self.observed.iter().any(|line| !line.measurement.has_marks())
    }

    /// Whether sights of unknown accuracy and lines of marks are among lines that disagree.
    pub fn sights_dispute_marks(&self) -> bool {
        let has_marks = self.lines.iter().any(|line| line.measurement.has_marks());
        has_marks && self.evidence.iter().any(|one| one.family() == Family::Sextant) && self.is_amiss()
    }

    /// Whether each line's own error is normal, if it is sound.
    pub fn has_light_tails(&self) -> bool {
        self.evidence.iter().all(|one| one.tails.is_none())
    }

    /// Whether all the errors together are normal, with sigmas that are known.
    pub fn is_normal(&self) -> bool {
        let is_known = |one: &Evidence| one.source == Source::Stated && !one.shared_has_tails;
        self.has_light_tails() && self.evidence.iter().all(is_known) && self.outliers() == Outliers::None
    }

    /// Whether any lines share an offset, of which the least-squares fix knows nothing.
    pub fn has_offsets(&self) -> bool {
        self.evidence.iter().any(|one| one.shared > 0.0)
    }

    /// The least-squares fix and its alternatives, where they are within range.
    pub fn fixes(&self, prior: &Prior) -> Vec<LonLat> {
        let all = self
            .fix
            .iter()
            .flat_map(|fix| [fix.position].into_iter().chain(fix.alternatives.iter().map(|other| other.position)));
        all.filter(|at| prior.allows(at.normal())).collect()
    }
}
