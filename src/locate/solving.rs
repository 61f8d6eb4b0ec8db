//! From a problem to a mesh of its density.

use super::error_model::accuracy::{Evidence, Source};
use super::error_model::dependence::Dependence;
use super::error_model::likelihood::Likelihood;
use super::posterior::density::Posterior;
use super::posterior::masses::Masses;
use super::posterior::mesh::{Effort, Mesh};
use super::posterior::prior::Prior;
use super::posterior::seeds::seeds;
use super::problem::Problem;
use crate::earth::LonLat;
use crate::fix::{self, Model};
use crate::v2::{Line, Result};

/// The parts into which the probability is divided: for a few normal errors, whose region has an exact size to be true
/// to; for a few with heavy tails, whose law is itself rough; and for very many.
const PARTS: [f64; 3] = [640.0, 200.0, 120.0];

/// The lines that are few.
const FEW: f64 = 40.0;

/// The work that a mesh may take, in readings of a line, and what each vertex costs beside those. It is some 10 ms.
const WORK: f64 = 1e5;
const UPKEEP: f64 = 5.0;

/// A long log may have these vertices all the same, within so many readings, which is a few seconds' work.
const FEWEST_VERTICES: f64 = 6000.0;
const MOST_READINGS: f64 = 1e8;

/// A ridge that is too long and thin to follow is first widened to this share of the problem's size, at which any can be.
const BROAD: f64 = 0.03;

/// It is then narrowed as far as this share of the vertices allows, by meshes of so few parts that the ridge alone sets
/// their size.
const AFFORDED: f64 = 0.6;
const PROBING_PARTS: f64 = 30.0;

/// The least that it is worth widening or narrowing by, and the most tries.
const STEP: f64 = 2.0;
const MOST_TRIES: usize = 12;

/// The multiple of the greatest range beyond which a peak shows that there is no room within it.
const OUTSIDE: f64 = 1.01;

/// Why the sigmas were multiplied.
#[derive(Clone, Copy, PartialEq)]
pub enum Widened {
    /// The lines meet nowhere within range, and no position there could give them.
    ToMeet(f64),
    ToDraw(f64),
}

/// The density, ready to be summed up.
pub struct Solved<'a> {
    pub posterior: &'a Posterior<'a>,
    pub mesh: &'a Mesh,
    pub dependence: Dependence,
    pub widened: Option<Widened>,
}

struct Solver<'a> {
    problem: &'a Problem<'a>,
    prior: Prior,
    seeds: Vec<LonLat>,
    effort: Effort,
}

/// Meshes the density, with the sigmas widened if they must be, and sums it up.
pub fn solve<T>(problem: &Problem, sum_up: &dyn Fn(&Solved) -> T) -> Result<T> {
    let (model, options) = (problem.model(), &problem.options.fix);
    let still = fix::still_sample(&model);
    let prior = Prior::new(&still, options.near, problem.options.max_range, &options.earth);
    let fixes = problem.fixes(&prior);
    let seeds = [&fixes[..], &seeds(&model, &still, options, &prior)].concat();
    let solver = Solver { problem, prior, seeds, effort: effort(problem) };

    let count = model.lines.len();
    let misfit =
        (fixes.is_empty() && problem.is_normal()).then(|| solver.with(1.0, |posterior, _| posterior.misfit()));
    let to_meet = misfit.transpose()?.filter(|misfit| *misfit > fix::plausible(count));
    let least = to_meet.map_or(1.0, |misfit| (misfit / count as f64).sqrt());

    // One line has no direction for the mesh to be squeezed across, if it is curved or may be as wide as long.
    let is_ray = model.lines[0].measurement.is_bearing() && problem.evidence[0].source != Source::Estimated;
    if let Some(found) =
        solver.summed(least, to_meet.map(|_| Widened::ToMeet(least)), count > 1 || is_ray, sum_up)?
    {
        return Ok(found);
    }
    let mut times = solver.drawable(least)?;
    for _ in 0..MOST_TRIES {
        if let Some(found) = solver.summed(times, Some(Widened::ToDraw(times)), false, sum_up)? {
            return Ok(found);
        }
        times *= STEP * STEP;
    }
    Err(no_region())
}

fn no_region() -> crate::v2::Error {
    error!(
        "no-crossing",
        "No region: the observations cannot be made from anywhere that was tried, or the run reaches a pole"
    )
}

fn effort(problem: &Problem) -> Effort {
    let (lines, few) = (problem.evidence.len() as f64, PARTS[usize::from(!problem.is_normal())]);
    let parts = (few * (FEW / lines).sqrt()).clamp(PARTS[2], few);
    let vertices = (WORK / (lines + UPKEEP)).max(FEWEST_VERTICES).min(MOST_READINGS / lines);
    // At 95% the contour is where the density has fallen by e³, and the power is 0.75.
    let temper = (2.25 / -(1.0 - problem.options.fix.confidence).ln()).min(0.75);
    Effort { parts, temper, most_vertices: vertices as usize }
}

impl Solver<'_> {
    /// Gives the density with the sigmas multiplied and its peaks found. The residuals at the highest then show how far
    /// the lines err together.
    fn with<T>(&self, times: f64, take: impl FnOnce(&Posterior, Dependence) -> T) -> Result<T> {
        let (Problem { evidence, options, .. }, prior) = (self.problem, &self.prior);
        let widen = |one: &Evidence| Evidence { line: Line { sigma: times * one.line.sigma, ..one.line }, ..*one };
        let evidence: Vec<Evidence> = evidence.iter().map(widen).collect();
        let lines: Vec<Line> = evidence.iter().map(|one| one.line).collect();
        let model = Model { lines: &lines, ..self.problem.model() };
        let likelihood = |by: Dependence| Likelihood::new(&model, &evidence, options.fix.robust, by.remaining());
        let mut dependence = Dependence::expected(&evidence, options);
        let mut posterior =
            Posterior::new(model, likelihood(dependence), prior, &self.seeds).ok_or_else(no_region)?;
        posterior.anchor_on_peaks(&self.seeds);
        if dependence.design_effect > 1.0 {
            dependence = Dependence::measured(&evidence, &posterior.explain(posterior.anchors[0].normal), options);
            posterior.reweigh(likelihood(dependence));
        }
        Ok(take(&posterior, dependence))
    }

    /// There is nothing to sum up if the density is too thin to be meshed.
    fn summed<T>(
        &self,
        times: f64,
        widened: Option<Widened>,
        is_squeezed: bool,
        sum_up: &dyn Fn(&Solved) -> T,
    ) -> Result<Option<T>> {
        let (prior, options) = (&self.prior, &self.problem.options.fix);
        self.with(times, |posterior, dependence| {
            if !prior.allows(prior.center) && prior.distance(posterior.anchors[0].normal) > OUTSIDE * prior.limit {
                fail!("out-of-range", "options.maxRange" => "is too short: no position is within it of every station");
            }
            let mut mesh = posterior.mesh(self.effort, is_squeezed);
            if !mesh.is_resolved && mesh.stretch.squeeze < 1.0 {
                mesh = posterior.mesh(self.effort, false);
            }
            Ok(mesh.is_resolved.then(|| {
                let level = Masses::new(&mesh, &options.earth).level(options.confidence);
                let mesh = mesh.sharpened(&|normals| posterior.at_each(normals), level, self.effort);
                sum_up(&Solved { posterior, mesh: &mesh, dependence, widened })
            }))
        })?
    }

    /// About the least multiple of the sigmas whose ridge can be followed, given one whose ridge cannot. The vertices
    /// that a ridge takes go as its length over its width, so each broader mesh tells how much narrower the next may be.
    fn drawable(&self, failed: f64) -> Result<f64> {
        let width = self.with(failed, |posterior, _| posterior.anchors[0].width * posterior.model.earth.a())?;
        let afforded = AFFORDED * self.effort.most_vertices as f64;
        let probing = Effort { parts: PROBING_PARTS, most_vertices: afforded as usize, ..self.effort };
        let (least, mut times) = (STEP * failed, failed * STEP.max(BROAD * self.prior.size / width));
        let mut drawn = STEP * times;
        for _ in 0..MOST_TRIES {
            let mesh = self.with(times, |posterior, _| posterior.mesh(probing, false))?;
            if !mesh.is_resolved {
                break;
            }
            let narrower = least.max(times * (STEP * mesh.vertices.len() as f64 / afforded));
            if narrower * STEP > times {
                return Ok(narrower.min(times));
            }
            (drawn, times) = (times, narrower);
        }
        Ok(drawn)
    }
}
