//! What a region assumes, and what may be wrong with it.

use super::disagreement;
use super::findings::{Findings, roughly};
use super::located::Located;
use crate::error::Shown;
use crate::fix;
use crate::locate::error_model::accuracy::Source;
use crate::locate::error_model::scales::Family;
use crate::locate::posterior::contour::Contour;
use crate::locate::solving::{Solved, Widened};
use crate::math::{Simd, Vector};
use crate::v2::Warning;

/// The share of its distance by which the far edge is moved out, to see what holds it there.
const FARTHER: f64 = 0.1;

/// All the warnings but those that suggest a correction, which `located` has already.
pub fn about(located: &Located, findings: &Findings) -> Vec<Warning> {
    let Findings { problem, solved, contour, .. } = *findings;
    let (options, model, prior) = (problem.options, &solved.posterior.model, solved.posterior.prior);
    let mut found = Vec::new();
    if model.lines.len() == 1 || model.is_one_pencil() {
        found.push(warning!(
            "one-line",
            "There is only one position line, so the position may be anywhere along it. Add one that cuts it."
        ));
    } else if !findings.lines_cross(located) {
        found.push(warning!(
            "diverging",
            "The position lines diverge, or run together: they do not meet within range. Add one that cuts them."
        ));
    }
    found.extend(solved.widened.map(|widened| match widened {
        Widened::ToMeet(times) => warning!(
            "sigmas-widened",
            "No position within range fits the stated errors, so they were taken as {} times as large.",
            roughly(times)
        ),
        Widened::ToDraw(times) => warning!(
            "sigmas-widened",
            "The region is too long and thin to draw, so it is that of errors {} times as large.",
            roughly(times)
        ),
    }));
    if prior.has_marks && is_range_limited(contour, solved) {
        let warning = match options.max_range {
            Some(_) => warning!(
                "range-limited",
                "The region's far edge is set by the greatest range, and not by the observations."
            ),
            None => warning!(
                "range-limited",
                "The region's far edge is set by taking the position to be near the stations, and not by the observations. Give a greatest range if you know one."
            ),
        };
        found.push(warning.about("maxRange"));
    }
    if !prior.has_marks && options.max_range.is_some() {
        let warning = warning!("unused-range", "The greatest range does not apply to sights, and was not used.");
        found.push(warning.about("maxRange"));
    }
    found.extend(other_crossing(located, contour));
    let disagreements = disagreement::warnings(located, findings);
    // What the least-squares fix says holds only if every line is sound.
    let is_whole = located.warnings.is_empty() && located.residuals.iter().all(|residual| !residual.outlier);
    let passes = |warning: &&Warning| match warning.code {
        "check-direction" if located.accuracy.source == Source::Stated && problem.has_offsets() => {
            !findings.lines_cross(located) || !disagreements.is_empty()
        }
        "check-direction" => located.accuracy.source == Source::Stated || !findings.lines_cross(located),
        "danger-circle" => true,
        // Bearings of a distant transmitter always cut poorly, but a navigator can choose a better star.
        "poor-cut" => problem.has_sights(),
        _ => false,
    };
    found.extend(problem.fix.iter().flat_map(|fix| &fix.warnings).filter(|_| is_whole).filter(passes).cloned());
    found.extend(disagreements);
    if problem.evidence.iter().any(|one| one.family() == Family::Field) {
        let warning = warning!(
            "sigma-unknown",
            "The accuracy is not stated, so every plausible spread is allowed for. Bearings can agree with each other and still be wrong: only a trial on a known position shows how far."
        );
        found.push(warning.about("sigma"));
    }
    if options.errors.is_some() && !problem.evidence.iter().any(|one| one.source == Source::Calibrated) {
        let warning =
            warning!("unused-correction", "The calibrated errors have no effect, as no bearing lacks a sigma.");
        found.push(warning.about("errors"));
    }
    found.extend(fix::circumstances(located.position, problem.observations, &options.fix));
    found
}

/// Says that the region has several parts, or that a rough position has ruled one out.
fn other_crossing(located: &Located, contour: &Contour) -> Option<Warning> {
    let mut others = located.alternatives.iter().map(|other| other.position);
    let (code, reason, position) = match others.clone().find(|at| located.region.holds(*at)) {
        held if contour.parts > 1 => (
            "ambiguous",
            format!("the region is in {} parts, and the position may be in any of them", contour.parts),
            held,
        ),
        Some(held) => ("ambiguous", "the region holds another position that fits as well".to_owned(), Some(held)),
        None => {
            ("other-crossing", "the rough position rules out another position".to_owned(), Some(others.next()?))
        }
    };
    let place = position.map_or(String::new(), |at| {
        let [lat, lon] = [at.lat, at.lon].map(|degrees| Shown((degrees * 1e3).round() / 1e3));
        format!(" The lines also cross at latitude {lat}, longitude {lon}.")
    });
    let warning = warning!(code, "T{}.{place}", &reason[1..]).about("near");
    Some(Warning { reason: Some(reason), position, ..warning })
}

/// Whether the prior falls faster than the likelihood, beyond the point of the region that is farthest from the
/// stations.
fn is_range_limited(contour: &Contour, solved: &Solved) -> bool {
    let (posterior, prior) = (solved.posterior, solved.posterior.prior);
    let remoteness = |normal: &&Vector| normal.distance(prior.center).to_bits();
    let Some(&edge) = contour.rings.iter().flatten().max_by_key(remoteness) else { return true };
    let distance = prior.farthest(contour.rings.iter().flat_map(|ring| ring.chunks(Simd::LANES)));
    // A fan is followed outwards along its own axis.
    let beyond: Vector = (edge + (edge - solved.mesh.stretch.peak) * FARTHER).unit();
    distance > 0.99 * prior.limit || prior.at(edge) - prior.at(beyond) > posterior.fit(edge) - posterior.fit(beyond)
}
