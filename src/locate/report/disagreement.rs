//! The warnings of lines that disagree, each of which reports one of the error model's explanations.

use super::findings::{Findings, roughly};
use super::located::Located;
use crate::fix;
use crate::locate::error_model::accuracy::{Evidence, Source};
use crate::locate::error_model::law::OUTLYING;
use crate::locate::error_model::scales::Family;
use crate::locate::problem::Problem;
use crate::math::median;
use crate::v2::{Unit, Warning};

/// The most lines that a message names.
const NAMED: usize = 5;

/// The probability of being an outlier from which a line is named as one that may be wrong. A 95% region then usually
/// has a part for it.
const SUSPECT: f64 = 0.02;

/// A common error gets a warning from this many of its usual sigmas. It must also keep its sign and half its size over
/// a set share of the posterior samples.
const LARGE_COMMON_ERROR: f64 = 3.0;
const SURELY: f64 = 0.8;

/// A scale is warned of from this multiple. It is half way to the first by which sigmas may be understated; and for
/// sights it is 4′, which is more than any of the real rounds had.
const WIDE_SCATTER: f64 = 1.6;

/// The warnings about lines that disagree. `located` already has its suggested corrections among its warnings.
pub fn warnings(located: &Located, findings: &Findings) -> Vec<Warning> {
    let problem = findings.problem;
    let is_corrected =
        |row: usize| located.warnings.iter().flat_map(|one| one.indices.iter().flatten()).any(|own| *own == row);
    let rows = 0..located.residuals.len();
    let outliers: Vec<usize> =
        rows.clone().filter(|row| located.residuals[*row].outlier && !is_corrected(*row)).collect();
    let mut found: Vec<Warning> =
        common_error(findings).into_iter().chain(miscalibrated(located, problem)).collect();
    if !outliers.is_empty() {
        let message =
            format!("Set aside, being far from what the other lines give: {}.", names(&outliers, problem));
        let reason = Some("set aside, being far from what the other lines give".to_owned());
        found.push(Warning { reason, ..Warning::new("outlier", message).of(outliers) });
    }
    let is_explained = !found.is_empty() || !located.warnings.is_empty();
    // A bearing of unknown accuracy may be very rough with nothing amiss, but not beside sights that show its error.
    let has_sights = problem.has_sights();
    let is_wide = |one: &Evidence| {
        let may_be_rough = one.family() == Family::Field && one.line.measurement.is_bearing() && !has_sights;
        !may_be_rough && findings.explained.scales.of(one.family()) > WIDE_SCATTER
    };
    let is_scattered = problem.evidence.iter().any(is_wide) && findings.solved.posterior.likelihood.has_outliers();
    let has_an_outlier = findings.probabilities.iter().sum::<f64>() > 0.5 && !problem.model().is_long();
    let is_amiss = is_scattered || (!is_explained && (has_an_outlier || belies_its_sigmas(located, findings)));
    if is_amiss && located.warnings.is_empty() && found.iter().all(|one| one.code != "large-residuals") {
        let is_counted = |row: &usize| !located.residuals[*row].outlier;
        let is_suspect = |row: &usize| findings.probabilities[*row] > SUSPECT || is_wide(&problem.evidence[*row]);
        let mut suspects: Vec<usize> = rows.clone().filter(is_counted).filter(is_suspect).collect();
        // With only one line to spare, no line can be cleared.
        if suspects.is_empty() || problem.model().freedom() == 1 {
            suspects = rows.filter(is_counted).collect();
        }
        let which = if suspects.len() == 1 { "this one" } else { "any of these" };
        let cause = format!("lines disagree by more than their errors allow, so {which} may be wrong");
        let reason = format!("the {cause}. The region covers each possibility");
        let message = format!("The {cause}: {}. The region covers each possibility.", names(&suspects, problem));
        found.push(Warning { reason: Some(reason), ..Warning::new("large-residuals", message).of(suspects) });
    }
    found
}

fn names(rows: &[usize], problem: &Problem) -> String {
    let names: Vec<String> = rows.iter().take(NAMED).map(|row| problem.observations[*row].label(*row)).collect();
    let more = if rows.len() > NAMED { format!(" and {} more", rows.len() - NAMED) } else { String::new() };
    names.join(", ") + &more
}

/// Whether the χ² of the sigmas is too great, once any usual shared error is allowed for.
fn belies_its_sigmas(located: &Located, findings: &Findings) -> bool {
    let (problem, posterior) = (findings.problem, findings.solved.posterior);
    let misfits = problem.fix.iter().flat_map(|fix| &fix.warnings).any(|warning| warning.code == "large-residuals");
    let is_known = |one: &Evidence| one.source == Source::Stated || one.family() == Family::Sextant;
    let is_believed = problem.evidence.iter().all(is_known) && !problem.options.fix.robust;
    // The least-squares fix takes a shared offset for disagreement.
    let is_offset = || {
        problem.has_offsets()
            && !has_large_common_error(findings)
            && posterior.misfit() < fix::plausible(posterior.model.freedom())
    };
    misfits && is_believed && findings.lines_cross(located) && !is_offset()
}

fn shares_the_common_error(one: &Evidence) -> bool {
    one.line.measurement.unit() == Unit::Altitude && one.shared > 0.0
}

fn has_large_common_error(findings: &Findings) -> bool {
    let sight = findings.problem.evidence.iter().find(|one| shares_the_common_error(one));
    sight.is_some_and(|sight| findings.explained.common_error.abs() > LARGE_COMMON_ERROR * sight.shared)
}

fn common_error(findings: &Findings) -> Option<Warning> {
    let evidence = &findings.problem.evidence;
    has_large_common_error(findings).then_some(())?;
    let rows: Vec<usize> = (0..evidence.len()).filter(|row| shares_the_common_error(&evidence[*row])).collect();
    let error = findings.explained.common_error;
    let agrees = |sample: &&_| findings.solved.posterior.explain(**sample).common_error / error > 0.5;
    (findings.samples.iter().filter(agrees).count() as f64 >= SURELY * findings.samples.len() as f64).then(|| {
        let warning = warning!(
            "common-error",
            "Every sight seems to be about {}′ too {}. The fix allows for that, but check the index error and the height of eye.",
            roughly(60.0 * error.abs()),
            if error > 0.0 { "high" } else { "low" }
        );
        Warning { value: Some(error), ..warning.of(rows).about("altitude") }
    })
}

/// Warns that the calibration does not fit the bearings. Heavy tails excuse a few outliers, but not a majority.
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
        let warning = warning!(
            "large-residuals",
            "The bearings disagree by far more than the {}° of the calibration, so the region is widened. Make more trials.",
            roughly(errors.sigma)
        );
        warning.about("errors")
    })
}
