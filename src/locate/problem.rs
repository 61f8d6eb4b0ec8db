//! From the observations to a mesh of the density.

use super::accuracy::{Evidence, Source};
use super::masses::Masses;
use super::mesh::{Effort, Mesh};
use super::posterior::Posterior;
use super::prior::Prior;
use super::{Options, seeds};
use crate::Result;
use crate::earth::LonLat;
use crate::fix::{self, Fix, Model, Run};
use crate::locus::{Line, Observation};

/// The parts into which the probability is divided, for a few lines and for very many.
const PARTS: [f64; 2] = [800.0, 150.0];

/// The lines up to which the first of those is used.
const FEW: f64 = 80.0;

/// The vertices that a mesh may have: these many times its parts, and no more readings of a line than this, which is a
/// few seconds' work.
const MOST_VERTICES: f64 = 45.0;
const MOST_READINGS: f64 = 1e8;

/// What the sigmas are multiplied by, each time that a ridge is too long and thin to be followed.
const WIDENING: f64 = 4.0;
const MOST_ATTEMPTS: usize = 24;

/// No curved ridge can be followed that is thinner than this share of the problem's size, so that is widened to at once.
const THINNEST: f64 = 1e-4;

/// The sigma that stands for no knowledge at all, as a multiple of the greatest that a value can be wrong by.
const BLIND: f64 = 1e3;

/// The multiple of the greatest range beyond which a peak shows that there is no room within it.
const OUTSIDE: f64 = 1.01;

/// Why the sigmas were multiplied.
#[derive(Clone, Copy, PartialEq)]
pub enum Widened {
    /// The lines meet nowhere within range, and no position there could give them.
    ToMeet(f64),
    ToDraw(f64),
}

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

/// The density, ready to be summed up.
pub struct Solved<'a> {
    pub posterior: &'a Posterior<'a>,
    pub mesh: &'a Mesh,
    /// The logarithm of the density that the mesh calls 0.
    pub top: f64,
    pub widened: Option<Widened>,
}

impl<'a> Problem<'a> {
    pub fn new(observations: &'a [Observation], observed: Vec<Line>, options: &'a Options) -> Result<Self> {
        if observed.is_empty() {
            fail!("too-few-observations", "observations has 0, and a region needs at least one");
        }
        let evidence: Vec<Evidence> = observed
            .iter()
            .zip(observations)
            .map(|(line, observation)| Evidence::new(*line, observation, options))
            .collect();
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
        let options = &self.options.fix;
        Model {
            earth: &options.earth,
            lines: &self.lines,
            run: self.run.as_ref(),
            compass: options.compass_error,
            budget: None,
        }
    }

    /// The χ² of the least squares, if that shows something amiss and there is a line to spare by which to tell. It is
    /// infinite if there is no fix within reach.
    pub fn misfit(&self) -> Option<f64> {
        let has = |fix: &Fix, codes: &[&str]| fix.warnings.iter().any(|warning| codes.contains(&warning.code));
        let square = |(residual, line): (&fix::Residual, &Line)| (residual.value / line.sigma).powi(2);
        match &self.fix {
            _ if self.model().freedom() == 0 => None,
            Some(fix) if !has(fix, &["far-from-stations"]) => {
                has(fix, &["large-residuals", "outlier", "reciprocal"])
                    .then(|| fix.residuals.iter().zip(&self.lines).map(square).sum())
            }
            _ => Some(f64::INFINITY),
        }
    }

    pub fn can_spare(&self, count: usize) -> bool {
        count <= self.model().freedom()
    }

    /// A line that is left out keeps its time in the run. So it becomes a copy of a sound one, with no weight.
    pub fn leave_out(&mut self, rows: &[usize]) {
        let kept = (0..self.lines.len()).find(|row| rows.binary_search(row).is_err());
        let Some(mut blank) = kept.map(|row| self.evidence[row]) else { return };
        blank.line.sigma =
            BLIND * if blank.line.sight.is_angular() { 180.0 } else { 4.0 * self.options.fix.earth.a() };
        blank.is_blank = true;
        for row in rows {
            self.evidence[*row] = blank;
        }
        if !rows.is_empty() {
            self.refit();
        }
    }

    /// Whether every error is normal, so that the least squares is the best fit.
    pub fn is_normal(&self) -> bool {
        self.evidence.iter().all(|one| one.tails.is_none())
    }

    /// The least squares and its alternatives, where they are within range.
    pub fn fixes(&self, prior: &Prior) -> Vec<LonLat> {
        let all = self
            .fix
            .iter()
            .flat_map(|fix| [fix.position].into_iter().chain(fix.alternatives.iter().map(|other| other.position)));
        all.filter(|at| prior.allows(at.normal())).collect()
    }

    fn effort(&self) -> Effort {
        let count = self.lines.len() as f64;
        let parts = (PARTS[0] * (FEW / count).sqrt()).clamp(PARTS[1], PARTS[0]);
        // At 95% the contour is where the density has fallen by e³, and the power is 0.75.
        let temper = (2.25 / -(1.0 - self.options.fix.confidence).ln()).min(0.75);
        Effort { parts, temper, most_vertices: (MOST_VERTICES * parts).min(MOST_READINGS / count) as usize }
    }

    pub fn solve<T>(&self, sum_up: &dyn Fn(&Solved) -> T) -> Result<T> {
        let (model, options) = (self.model(), &self.options.fix);
        let still = fix::still_sample(&model);
        let prior = Prior::new(&still, options.near, self.options.max_range, &options.earth);
        let mut seeds = self.fixes(&prior);
        let crosses = !seeds.is_empty();
        seeds.extend(seeds::seeds(&model, &still, options, &prior));

        // One line has no direction for the mesh to be squeezed across, if it is curved or may be as wide as long.
        let is_ray = self.lines[0].sight.is_bearing() && self.evidence[0].source != Source::Estimated;
        let (mut widened, mut is_squeezed) = (None, self.lines.len() > 1 || is_ray);
        for _ in 0..MOST_ATTEMPTS {
            let times = widened.map_or(1.0, |(Widened::ToMeet(times) | Widened::ToDraw(times))| times);
            let widen =
                |one: &Evidence| Evidence { line: Line { sigma: times * one.line.sigma, ..one.line }, ..*one };
            let evidence: Vec<Evidence> = self.evidence.iter().map(widen).collect();
            let lines: Vec<Line> = evidence.iter().map(|one| one.line).collect();
            let Some(posterior) =
                Posterior::new(Model { lines: &lines, ..model }, &evidence, options.robust, &prior, &seeds)
            else {
                break;
            };
            let misfit = posterior.misfit();
            if widened.is_none() && !crosses && self.is_normal() && misfit > fix::plausible(lines.len()) {
                widened = Some(Widened::ToMeet((misfit / lines.len() as f64).sqrt()));
                continue;
            }
            if !prior.allows(prior.center) && prior.distance(posterior.anchors[0].normal) > OUTSIDE * prior.limit {
                fail!("out-of-range", "options.maxRange is too short: no position is within it of every station");
            }
            let (mesh, top) = posterior.mesh(self.effort(), is_squeezed);
            if mesh.is_resolved {
                let level = Masses::new(&mesh, &options.earth).level(options.confidence);
                let mesh = mesh.sharpened(
                    &|normals| normals.iter().map(|normal| posterior.at(*normal) - top).collect(),
                    level,
                    self.effort(),
                );
                return Ok(sum_up(&Solved { posterior: &posterior, mesh: &mesh, top, widened }));
            }
            if !std::mem::take(&mut is_squeezed) || mesh.stretch.squeeze == 1.0 {
                let width = posterior.anchors[0].width * options.earth.a();
                widened = Some(Widened::ToDraw(times * WIDENING.max(THINNEST * prior.size / width)));
            }
        }
        fail!(
            "no-crossing",
            "No region: the observations cannot be made from anywhere that was tried, or the run reaches a pole"
        );
    }
}
