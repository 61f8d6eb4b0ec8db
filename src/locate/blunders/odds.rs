//! Whether a slip was made, by its odds against ordinary error.
//!
//! The odds are the slip's own rarity, times how much likelier the lines are with it corrected, wherever the position is.
//! Ordinary error is given its due: it has heavy tails, and the sigmas may not be all that they were said to be.

use super::candidates::{Correction, corrections};
use super::slip::{Slip, SlipKind};
use crate::earth::LonLat;
use crate::fix::{self, Model};
use crate::locate::error_model::accuracy::{Evidence, HEAVY, Source};
use crate::locate::error_model::likelihood::Likelihood;
use crate::locate::posterior::density::Posterior;
use crate::locate::posterior::masses::Masses;
use crate::locate::posterior::mesh::Effort;
use crate::locate::posterior::prior::Prior;
use crate::locate::posterior::seeds::seeds;
use crate::locate::problem::Problem;
use crate::math::sorted_by;
use crate::v2::{Line, Warning};

/// The odds at which a slip is named, and those over all else at which its rows are left out.
const LIKELY: f64 = 5.0;
const OVERWHELMING: f64 = 200.0;

/// The odds that are reported for any that are greater.
const CERTAIN: f64 = 1e12;

/// The most slips that are weighed closely, and so may be named. One that is not a tenth as likely as the best is not.
const WEIGHED: usize = 3;
const RIVAL: f64 = 0.1;

/// The most by which the odds are expected to exceed those that the best crossing of two lines gives.
const LEEWAY: f64 = 10.0;

/// Odds need only a coarse mesh.
const COARSE: Effort = Effort { parts: 40.0, temper: 1.0, most_vertices: 1500 };

/// The probability that the sigmas are not as stated or calibrated, and the degrees of freedom of the errors then.
const DISTRUST: f64 = 0.05;
const WILD: u32 = 3;

/// The slips that are likely, the likeliest first, each with its warning.
pub fn slips(problem: &Problem) -> Vec<(Slip, Warning)> {
    let found =
        if problem.is_amiss() { ranked(problem, corrections(problem)).unwrap_or_default() } else { Vec::new() };
    let Some((top, best)) = found.first() else { return Vec::new() };

    let rivals = found.iter().filter(|(_, other)| other.rows != best.rows).map(|(log, _)| (log - top).exp());
    let is_beyond_doubt = OVERWHELMING * ((-top).exp() + rivals.sum::<f64>()) < 1.0;
    let can_leave_out = best.kind() != SlipKind::Magnetic && problem.can_spare(best.rows.len());
    let report = |(place, (log, correction)): (usize, &(f64, Correction))| {
        let (observations, left_out) = (problem.observations, place == 0 && is_beyond_doubt && can_leave_out);
        let corrected =
            correction.rows.iter().map(|row| correction.corrected(&observations[*row], &problem.options.fix));
        let (kind, indices, odds) = (correction.kind(), correction.rows.clone(), log.exp().min(CERTAIN));
        (
            Slip { kind, indices, corrected: corrected.collect(), odds, left_out },
            correction.warning(observations, left_out),
        )
    };
    found.iter().filter(|(log, _)| *log > LIKELY.ln().max(top + RIVAL.ln())).enumerate().map(report).collect()
}

/// The hopeful corrections with the logarithms of their odds, the greatest first. They are chosen by how well the lines fit
/// at a few places, since only those need a mesh.
fn ranked(problem: &Problem, corrections: Vec<Correction>) -> Option<Vec<(f64, Correction)>> {
    corrections.first()?;
    let (height, places) = under_ordinary_error(problem, &problem.evidence, None, |posterior, places| {
        posterior.anchor_on_peaks(places);
        let peaks = posterior.anchors.iter().map(|anchor| LonLat::from_normal(anchor.normal));
        (posterior.at(posterior.anchors[0].normal), peaks.chain(places.iter().copied()).collect::<Vec<_>>())
    })?;
    let scored = |corrections: Vec<Correction>, measure: Measure, as_given: f64| {
        let log_odds = |correction: Correction| {
            // The crossings of the sound lines are still there when one line is corrected.
            let known =
                Some(&places[..]).filter(|_| correction.rows.len() == 1 && !problem.options.fix.compass_error);
            let corrected = under_ordinary_error(problem, &correction.evidence(problem), known, measure)?;
            Some((correction.prior.ln() + corrected - as_given, correction)).filter(|(log, _)| !log.is_nan())
        };
        sorted_by(corrections.into_iter().filter_map(log_odds).collect(), |(log, _)| -log)
    };
    let rough = scored(corrections, |posterior, places| posterior.ranked(places)[0].1, height).into_iter();
    let hopeful: Vec<Correction> =
        rough.take(WEIGHED).filter(|one| one.0 > (LIKELY / LEEWAY).ln()).map(|one| one.1).collect();
    hopeful.first()?;
    Some(scored(
        hopeful,
        log_integral,
        under_ordinary_error(problem, &problem.evidence, Some(&places), log_integral)?,
    ))
}

type Measure = fn(&mut Posterior, &[LonLat]) -> f64;

fn log_integral(posterior: &mut Posterior, seeds: &[LonLat]) -> f64 {
    posterior.anchor_on_peaks(seeds);
    Masses::new(&posterior.mesh(COARSE, true), posterior.model.earth).log_integral()
}

/// Measures the density of some lines, given the places from which to seek its peaks: `known`, or else their crossings.
fn under_ordinary_error<T>(
    problem: &Problem,
    evidence: &[Evidence],
    known: Option<&[LonLat]>,
    measure: fn(&mut Posterior, &[LonLat]) -> T,
) -> Option<T> {
    let (options, lines) = (problem.options, evidence.iter().map(|one| one.line).collect::<Vec<Line>>());
    let model = Model { lines: &lines, ..problem.model() };
    let still = fix::still_sample(&model);
    let prior = Prior::new(&still, options.fix.near, options.max_range, model.earth);
    let places = known.map_or_else(|| seeds(&model, &still, &options.fix, &prior), <[LonLat]>::to_vec);
    Some(measure(&mut Posterior::new(model, ordinary(&model, evidence), &prior, &places)?, &places))
}

fn ordinary(model: &Model, evidence: &[Evidence]) -> Likelihood {
    let with = |law: fn(Evidence) -> Evidence, probability: f64| {
        let evidence: Vec<Evidence> = evidence.iter().copied().map(law).collect();
        Likelihood::new(model, &evidence, false, 1.0).times(probability)
    };
    let unknown = with(|one| one.distrusted(WILD), DISTRUST);
    if evidence.iter().all(|one| one.source == Source::Estimated) {
        return unknown;
    }
    unknown.or(with(|one| Evidence { tails: one.tails.or(Some(HEAVY)), ..one }, 1.0 - DISTRUST))
}
