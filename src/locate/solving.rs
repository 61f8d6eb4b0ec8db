//! From a problem to a mesh of its posterior.

use super::blunders::odds::Suggested;
use super::error_model::accuracy::Source;
use super::error_model::dependence::Dependence;
use super::hypothesis::Hypothesis;
use super::posterior::density::Posterior;
use super::posterior::masses::Masses;
use super::posterior::mesh::{Effort, Mesh, SHEER_RISE};
use super::problem::Problem;
use crate::earth::LonLat;
use crate::fix;
use crate::v2::Result;

/// The number of parts into which the mesh divides the probability, in three cases. The first is for a few normal
/// errors, whose region has an exact size, and keeps the area of an ellipse within 3%. The second is for a few errors
/// with heavy tails, whose distribution is itself approximate. The third is for very many lines.
const PARTS: [f64; 3] = [640.0, 200.0, 120.0];

/// The heavy tails of the sights' common error form a plateau only about 5 below the ridge in log density. So a smaller
/// rise across a triangle already shows that the mesh has broken the ridge into pieces.
const SHEER_RISE_OF_SIGHTS: f64 = 3.0;

/// The most lines that count as few. Beyond this, evaluating them costs more than the mesh itself.
const FEW: f64 = 40.0;

/// The work that a mesh may take, in evaluations of a line, and what each vertex costs beside those. It is some 10 ms.
const WORK: f64 = 1e5;
const UPKEEP: f64 = 5.0;

/// A long log is allowed this many vertices regardless of `WORK`, up to a limit on evaluations that is a few seconds'
/// work.
const FEWEST_VERTICES: f64 = 6000.0;
const MOST_EVALUATIONS: f64 = 1e8;

/// A ridge that is too long and thin to follow is first widened to this share of the problem's size, at which any can
/// be.
const BROAD: f64 = 0.03;

/// A widened ridge is narrowed again as far as this share of the vertices allows. The trial meshes have so few parts
/// (`PROBING_PARTS`) that the ridge alone sets their size.
const AFFORDED: f64 = 0.6;
const PROBING_PARTS: f64 = 30.0;

/// The least that it is worth widening or narrowing by, and the most tries, which span a factor of 10⁷.
const STEP: f64 = 2.0;
const MOST_TRIES: usize = 12;

/// The multiple of the greatest range beyond which a peak shows that no position is within it. It is five
/// sigmas down the slope that stands for the limit.
const OUTSIDE: f64 = 1.01;

/// Why the sigmas were multiplied.
#[derive(Clone, Copy, PartialEq)]
pub enum Widened {
    /// The lines meet nowhere within range, and no position there could give them.
    ToMeet(f64),
    ToDraw(f64),
}

/// The posterior, ready to be summed up.
pub struct Solved<'a> {
    pub posterior: &'a Posterior<'a>,
    pub mesh: &'a Mesh,
    pub dependence: Dependence,
    pub widened: Option<Widened>,
}

struct Solver<'a> {
    problem: &'a Problem<'a>,
    given: Hypothesis,
    suggested: &'a [Suggested],
    seeds: Vec<LonLat>,
    effort: Effort,
}

/// Meshes the posterior, with the sigmas widened if they must be, and sums it up.
pub fn solve<T>(problem: &Problem, suggested: &[Suggested], sum_up: &dyn Fn(&Solved) -> T) -> Result<T> {
    let (model, given) = (problem.model(), Hypothesis::as_given(problem).for_region(problem));
    let fixes = problem.fixes(&given.prior);
    let seeds = [&fixes[..], &given.seeds(problem)].concat();
    let solver = Solver { problem, given, suggested, seeds, effort: effort(problem) };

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
    error!("no-crossing", "the observations cannot be made from anywhere that was tried, or the run reaches a pole")
        .headed("No region")
}

fn effort(problem: &Problem) -> Effort {
    let (lines, few) = (problem.evidence.len() as f64, PARTS[usize::from(!problem.is_normal())]);
    let parts = (few * (FEW / lines).sqrt()).clamp(PARTS[2], few);
    let vertices = (WORK / (lines + UPKEEP)).max(FEWEST_VERTICES).min(MOST_EVALUATIONS / lines);
    // At 95% the contour is where the density has fallen by e³, and the power is 0.75.
    let temper = (2.25 / -(1.0 - problem.options.fix.confidence).ln()).min(0.75);
    let sheer_rise = if problem.has_sights() { SHEER_RISE_OF_SIGHTS } else { SHEER_RISE };
    Effort { parts, temper, sheer_rise, most_vertices: vertices as usize }
}

impl Solver<'_> {
    /// Makes the posterior with every sigma multiplied by `times`, finds its modes, and passes it to `take`. The
    /// residuals at the highest mode show how far the lines err together, and the likelihood is adjusted for that.
    fn with<T>(&self, times: f64, take: impl FnOnce(&Posterior, Dependence) -> T) -> Result<T> {
        let (problem, given) = (self.problem, self.given.widened(times));
        let corrected: Vec<Hypothesis> =
            self.suggested.iter().map(|one| one.hypothesis.for_region(problem).widened(times)).collect();
        let mut dependence = Dependence::expected(&given.evidence, problem.options);
        let mut posterior = given.posterior(problem, dependence, &self.seeds).ok_or_else(no_region)?;
        posterior.anchor_on_peaks(&self.seeds);
        if dependence.design_effect > 1.0 {
            let at_peak = posterior.explain(posterior.anchors[0].normal);
            dependence = Dependence::measured(&given.evidence, &at_peak, problem.options);
            posterior.reweigh(given.likelihood(problem, dependence));
        }
        for (hypothesis, suggested) in corrected.iter().zip(self.suggested) {
            if let Some(own) = hypothesis.posterior(problem, dependence, &suggested.modes) {
                posterior.add_corrected(own, suggested.log_height);
            }
        }
        Ok(take(&posterior, dependence))
    }

    /// Meshes and summarises the posterior. There is no result if it is too thin to be meshed.
    fn summed<T>(
        &self,
        times: f64,
        widened: Option<Widened>,
        is_squeezed: bool,
        sum_up: &dyn Fn(&Solved) -> T,
    ) -> Result<Option<T>> {
        let (prior, options) = (&self.given.prior, &self.problem.options.fix);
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
    /// that a ridge takes go as its length over its width, so each broader mesh tells how much narrower the next may
    /// be.
    fn drawable(&self, failed: f64) -> Result<f64> {
        let width = self.with(failed, |posterior, _| posterior.anchors[0].width * posterior.model.earth.a())?;
        let afforded = AFFORDED * self.effort.most_vertices as f64;
        let probing = Effort { parts: PROBING_PARTS, most_vertices: afforded as usize, ..self.effort };
        let (least, mut times) = (STEP * failed, failed * STEP.max(BROAD * self.given.prior.size / width));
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
