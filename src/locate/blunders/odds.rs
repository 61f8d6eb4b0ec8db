//! Whether a blunder was made, by its posterior odds: its own rarity times its Bayes factor.
//!
//! The Bayes factor compares two integrals over every position: that of the lines as corrected, and that of the lines
//! as given. Both use the one error model, in which any line may be simply wrong and the sigmas may be too small. So a
//! correction is suggested only when it clearly beats "some line is wrong". Lines that agree on a wrong point widen a
//! region, but do not make a blunder less plain, so no design effect is applied here.

use super::candidates::{Candidate, candidates};
use crate::earth::LonLat;
use crate::locate::error_model::dependence::Dependence;
use crate::locate::hypothesis::Hypothesis;
use crate::locate::posterior::density::Posterior;
use crate::locate::posterior::masses::Masses;
use crate::locate::posterior::mesh::{Effort, SHEER_RISE};
use crate::locate::problem::Problem;
use crate::math::{Vector, sorted_by};
use crate::v2::Warning;

/// The odds at which corrections are suggested. Three to one is where evidence is usually first called substantial.
const LIKELY: f64 = 3.0;

/// The odds that a correction's rows are wrong, in any way, at which those rows are left out. Leaving them out costs a
/// region half a percent.
const OVERWHELMING: f64 = 200.0;

/// The cap on the odds that are reported.
const CERTAIN: f64 = 1e12;

/// The most corrections that are weighed closely, and so may be suggested: one for each of three lines.
const WEIGHED: usize = 3;

/// A correction is suggested only if it is at least this share as likely as the best, and likelier than the lines as
/// given.
const RIVAL: f64 = 0.1;

/// The greatest factor by which the odds are expected to exceed the ratio of the posterior densities at the best
/// crossing of two lines.
const LEEWAY: f64 = 10.0;

/// The sigmas by which a correction of the caller's may miss every mode and still be weighed. It spares a posterior for
/// each of some sixty stars.
const HOPELESS_MISS: f64 = 15.0;

/// Odds need only a coarse mesh, whose integral is good to about a fifth.
const COARSE: Effort = Effort { parts: 40.0, temper: 1.0, sheer_rise: SHEER_RISE, most_vertices: 1500 };

/// The number of samples that represent a posterior. A probability is taken as at least half of one sample's share.
const SAMPLES: usize = 24;

/// A correction that is suggested.
pub struct Suggested {
    pub warning: Warning,
    /// The rows to leave out of the region, if the odds of the blunder are overwhelming.
    pub left_out: Option<Vec<usize>>,
    /// The hypothesis in which the correction is made, and the modes of its posterior.
    pub hypothesis: Hypothesis,
    pub modes: Vec<LonLat>,
    /// The log of the ratio between the peak of the corrected posterior and the peak for the lines as given.
    pub log_height: f64,
}

/// The integral, modes and samples of a posterior.
struct Integrated {
    top: f64,
    log_integral: f64,
    /// The logarithm of the posterior's integral, weighted by its agreement with any rough position.
    log_evidence: f64,
    modes: Vec<LonLat>,
    samples: Vec<Vector>,
}

impl Integrated {
    fn new(posterior: &Posterior) -> Self {
        let mesh = posterior.mesh(COARSE, true);
        let masses = Masses::new(&mesh, posterior.model.earth);
        let (log_integral, samples) = (masses.log_integral(), masses.samples(SAMPLES));
        let agreement: f64 = samples.iter().map(|sample| posterior.prior.agreement(*sample)).sum();
        let log_evidence = log_integral + (agreement / samples.len() as f64).ln();
        Self { top: posterior.top(), log_integral, log_evidence, modes: modes(posterior), samples }
    }
}

fn modes(posterior: &Posterior) -> Vec<LonLat> {
    posterior.anchors.iter().map(|anchor| LonLat::from_normal(anchor.normal)).collect()
}

/// The corrections that are likely, the likeliest first.
pub fn suggested(problem: &Problem) -> Vec<Suggested> {
    let candidates = candidates(problem);
    if candidates.is_empty() { Vec::new() } else { weighed(problem, candidates).unwrap_or_default() }
}

fn weighed(problem: &Problem, candidates: Vec<Candidate>) -> Option<Vec<Suggested>> {
    let given = Hypothesis::as_given(problem).typical();
    let seeds = [problem.fixes(&given.prior), given.seeds(problem)].concat();
    let mut as_given = given.posterior(problem, Dependence::NONE, &seeds)?;
    as_given.anchor_on_peaks(&seeds);
    let hopeful = hopeful(problem, &as_given, candidates, &seeds);
    hopeful.first()?;

    let whole = Integrated::new(&as_given);
    let closely = |(candidate, hypothesis, seeds): Hopeful| {
        let typical = hypothesis.typical();
        let mut posterior = typical.posterior(problem, Dependence::NONE, &seeds)?;
        posterior.anchor_on_peaks(&seeds);
        let own = Integrated::new(&posterior);
        let odds = (candidate.odds * (own.log_evidence - whole.log_evidence).exp()).min(CERTAIN);
        (own.log_evidence - whole.log_evidence).is_finite().then_some((odds, candidate, hypothesis, own))
    };
    let mut found = sorted_by(hopeful.into_iter().filter_map(closely).collect(), |one| -one.0);
    let (best_odds, best, ..) = found.first()?;
    let outliers = as_given.outlier_probabilities(&whole.samples);
    let simply_wrong = best.rows.iter().map(|row| outliers[*row]).fold(1.0 - 0.5 / SAMPLES as f64, f64::min);
    let rivals: f64 = found.iter().filter(|one| one.1.rows != best.rows).map(|one| one.0).sum();
    let is_certain = best_odds + simply_wrong > OVERWHELMING * (1.0 - simply_wrong + rivals);
    let can_leave_out = is_certain && best.spoils_its_rows() && problem.can_spare(&best.rows);

    // Three lines often cannot tell which of them had the blunder, so rivals count together.
    let least = f64::max(1.0, RIVAL * best_odds);
    found.retain(|one| one.0 > least);
    let total = Some(found.iter().map(|one| one.0).sum::<f64>()).filter(|total| *total > LIKELY)?;
    let suggest =
        |(place, (odds, candidate, hypothesis, own)): (usize, (f64, Candidate, Hypothesis, Integrated))| {
            let is_left_out = place == 0 && can_leave_out;
            // However likely they are, the corrections together get no more of the region than the lines as given. Only
            // the user can make a correction, and until then the region holds both hypotheses.
            let log_weight = (odds / total).ln() + whole.log_integral - own.log_integral;
            Suggested {
                warning: candidate.warning(problem, odds, is_left_out),
                left_out: is_left_out.then_some(candidate.rows),
                hypothesis,
                modes: own.modes,
                log_height: own.top + log_weight - whole.top,
            }
        };
    Some(found.into_iter().enumerate().map(suggest).collect())
}

/// A candidate, its hypothesis, and the seeds from which to search for the modes of its posterior.
type Hopeful = (Candidate, Hypothesis, Vec<LonLat>);

/// The few candidates that are worth a mesh, judged by the peaks of their posteriors.
fn hopeful(problem: &Problem, as_given: &Posterior, candidates: Vec<Candidate>, seeds: &[LonLat]) -> Vec<Hopeful> {
    let (model, modes) = (problem.model(), modes(as_given));
    let height = |posterior: &Posterior, (normal, log): (Vector, f64)| log + posterior.prior.agreement(normal).ln();
    let given_height = height(as_given, (as_given.anchors[0].normal, as_given.top()));
    let tracks: Vec<_> =
        modes.iter().map(|mode| model.run.and_then(|run| run.positions(model.earth, *mode, [0.0; 2]))).collect();
    let passes_a_mode = |candidate: &Candidate| {
        let Some(line) = candidate.evidence(0, problem).map(|one| one.line) else { return false };
        let mut places = modes
            .iter()
            .zip(&tracks)
            .map(|(mode, track)| track.as_ref().map_or(*mode, |track| track[candidate.rows[0]]));
        places.any(|at| {
            line.misfit(model.earth, at).residual.abs()
                < HOPELESS_MISS * line.sigma.max(line.measurement.usual_sigma(model.earth))
        })
    };
    let roughly = |candidate: Candidate| {
        let is_of_one_line = candidate.rows.len() == 1 && !model.compass;
        if candidate.is_supplied() && is_of_one_line && model.freedom() > 0 && !passes_a_mode(&candidate) {
            return None;
        }
        let hypothesis = candidate.hypothesis(problem)?;
        // The crossings of the sound lines are still there when one line is corrected.
        let seeds = if is_of_one_line { [&modes, seeds].concat() } else { hypothesis.seeds(problem) };
        let typical = hypothesis.typical();
        let posterior = typical.posterior(problem, Dependence::NONE, &seeds)?;
        let best = posterior.ranked(&seeds)[0];
        let log_odds = candidate.odds.ln() + height(&posterior, best) - given_height;
        (log_odds > (LIKELY / LEEWAY).ln()).then_some((log_odds, (candidate, hypothesis, seeds)))
    };
    let ranked = sorted_by(candidates.into_iter().filter_map(roughly).collect(), |one| -one.0);
    ranked.into_iter().take(WEIGHED).map(|one| one.1).collect()
}
