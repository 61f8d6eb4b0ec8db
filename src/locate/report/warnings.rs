//! What a region assumes, and the reasons to doubt it.

use super::located::Located;
use crate::error::Shown;
use crate::fix;
use crate::locate::error_model::accuracy::Source;
use crate::locate::error_model::dependence::OUTLYING;
use crate::locate::posterior::contour::Contour;
use crate::locate::problem::Problem;
use crate::locate::solving::{Solved, Widened};
use crate::math::{Simd, Vector, median};
use crate::v2::Warning;

/// The share of its distance by which the far edge is moved out, to see what holds it there.
const FARTHER: f64 = 0.1;

/// The most junk lines that are named.
const NAMED: usize = 5;

/// A number to two figures.
fn roughly(value: f64) -> Shown {
    let unit = 10f64.powf(value.log10().floor() - 1.0);
    Shown(if unit < 1.0 { (value / unit).round() / (1.0 / unit).round() } else { (value / unit).round() * unit })
}

pub fn about(
    located: &Located,
    contour: &Contour,
    has_best_fit: bool,
    problem: &Problem,
    solved: &Solved,
) -> Vec<Warning> {
    let (options, model) = (problem.options, &solved.posterior.model);
    let mut found = Vec::new();
    let crosses = (has_best_fit && (options.fix.robust || problem.has_suspects()))
        || !problem.fixes(solved.posterior.prior).is_empty();
    if model.lines.len() == 1 || model.is_one_pencil() {
        found.push(warning!(
            "one-line",
            "There is only one position line, so the position may be anywhere along it. Add one that cuts it."
        ));
    } else if !crosses {
        found.push(warning!(
            "diverging",
            "The position lines diverge, or run together: they do not meet within range. Add one that cuts them."
        ));
    }
    found.extend(solved.widened.map(|widened| match widened {
        Widened::ToMeet(times) => warning!(
            "sigmas-widened",
            "No position within range fits the sigmas, so they were taken as {} times as large.",
            roughly(times)
        ),
        Widened::ToDraw(times) => warning!(
            "sigmas-widened",
            "The region is too long and thin to draw, so it is that of sigmas {} times as large.",
            roughly(times)
        ),
    }));
    if is_range_limited(contour, solved) {
        found.push(match options.max_range {
            Some(_) => warning!("range-limited", "The region's far edge is set by the greatest range, and not by the observations."),
            None => warning!(
                "range-limited",
                "The region's far edge is set by taking the position to be near the stations, and not by the observations. Give a greatest range if you know one."
            ),
        });
    }
    if contour.parts > 1 {
        found.push(warning!(
            "ambiguous",
            "The region is in {} parts, and the position may be in any of them.",
            contour.parts
        ));
    }
    let is_whole = !problem.evidence.iter().any(|one| one.is_blank) && !problem.has_suspects();
    let least_squares = problem.fix.iter().flat_map(|fix| &fix.warnings).filter(|_| is_whole);
    let is_stated = located.accuracy.source == Source::Stated;
    // The least squares takes a shared offset for disagreement.
    let is_explained =
        is_stated && problem.has_offsets() && solved.posterior.misfit() < fix::plausible(model.freedom());
    for warning in least_squares {
        match warning.code {
            "large-residuals" | "check-direction" if is_explained && crosses => {}
            "large-residuals" if is_stated && crosses && !options.fix.robust => found.push(warning!(
                "large-residuals",
                "The observations disagree by more than their sigmas allow: one may be wrong, and the region is too small."
            )),
            "check-direction" if is_stated || !crosses => found.push(warning.clone()),
            "danger-circle" => found.push(warning.clone()),
            _ => {}
        }
    }
    found.extend(miscalibrated(located, problem));
    found.extend(junk(located, problem));
    if located.accuracy.source == Source::Estimated {
        found.push(warning!(
            "sigma-unknown",
            "The accuracy is not stated, so every plausible spread is allowed for. Bearings can agree with each other and still be wrong: only a trial on a known position shows how far."
        ));
    }
    if options.errors.is_some() && !problem.evidence.iter().any(|one| one.source == Source::Calibrated) {
        found.push(warning!(
            "unused-correction",
            "The calibrated errors have no effect, as no bearing lacks a sigma."
        ));
    }
    found.extend(fix::circumstances(located.position, problem.observations, &options.fix));
    found
}

/// Whether the prior falls faster than the likelihood, beyond the point of the region that is farthest from the stations.
fn is_range_limited(contour: &Contour, solved: &Solved) -> bool {
    let (posterior, prior) = (solved.posterior, solved.posterior.prior);
    let remoteness = |normal: &&Vector| normal.distance(prior.center).to_bits();
    let Some(&edge) = contour.rings.iter().flatten().max_by_key(remoteness) else { return true };
    let distance = prior.farthest(contour.rings.iter().flat_map(|ring| ring.chunks(Simd::LANES)));
    // A fan is followed outwards along its own axis.
    let beyond: Vector = (edge + (edge - solved.mesh.stretch.peak) * FARTHER).unit();
    distance > 0.99 * prior.limit || prior.at(edge) - prior.at(beyond) > posterior.fit(edge) - posterior.fit(beyond)
}

/// Heavy tails excuse a few wild bearings, but not most of them.
fn miscalibrated(located: &Located, problem: &Problem) -> Option<Warning> {
    let errors = problem.options.errors.as_ref().filter(|_| !problem.options.fix.robust)?;
    let rows = problem.evidence.iter().zip(&located.residuals).zip(&problem.observed);
    let misses = rows.filter(|((one, _), _)| one.source == Source::Calibrated && !one.is_blank).map(
        |((one, residual), line)| {
            (residual.value + one.line.measurement.value() - line.measurement.value()).abs()
                / one.line.sigma.hypot(one.shared)
        },
    );
    (median(misses.collect()) > OUTLYING).then(|| {
        warning!(
            "large-residuals",
            "The bearings disagree by far more than the {}° of the calibration, so the region is too small. Make more trials.",
            roughly(errors.sigma)
        )
    })
}

fn junk(located: &Located, problem: &Problem) -> Option<Warning> {
    let is_outlier = |row: &usize| located.residuals[*row].outlier && !problem.evidence[*row].is_blank;
    let rows: Vec<usize> = (0..located.residuals.len()).filter(is_outlier).collect();
    let names: Vec<String> = rows.iter().take(NAMED).map(|row| problem.observations[*row].label(*row)).collect();
    let more = if rows.len() > NAMED { format!(" and {} more", rows.len() - NAMED) } else { String::new() };
    (!rows.is_empty()).then(|| {
        warning!("outlier", "Taken for junk, being far from what the rest give: {}{more}.", names.join(", "))
    })
}
