//! The steps from observations to their region.

use super::problem::Problem;
use super::report::{repeats, summary};
use super::{Options, blunders, error_model, solving};
use crate::fix;
use crate::math::sorted_by;
use crate::v2::{Line, Located, Observation, Result, Slip, Warning};

/// The region that one or more observations give.
///
/// ```
/// use littrow::LonLat;
/// use littrow::locate::Source;
/// use littrow::v2::{Observation, locate};
///
/// let bearings = [
///     Observation::from_station(LonLat::new(-110.4226, 44.6236), 26.0),
///     Observation::from_station(LonLat::new(-110.4301, 44.6369), 117.0),
///     Observation::from_station(LonLat::new(-110.4088, 44.6325), 266.0),
/// ];
/// let found = locate(&bearings, &Default::default())?;
/// assert_eq!(found.accuracy.source, Source::Estimated);
/// assert!(found.reach < 1000.0);
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn locate(observations: &[Observation], options: &Options) -> Result<Located> {
    options.check(observations.len())?;
    let lines = fix::lines(observations, &options.fix)?;
    let mut located = match error_model::same_place::Places::new(&lines, observations, options) {
        None => weighed(observations, lines.clone(), &[], options)?,
        Some(places) => {
            let kept = places.kept.iter().map(|row| lines[*row]).collect();
            let located = weighed(
                &places.observations(observations),
                kept,
                &places.scatters,
                &options.of_rows(&places.kept),
            )?;
            places.restore(located, &lines, observations, options)
        }
    };
    located.slips = located.warnings.iter().filter_map(Slip::of).collect();
    located.warnings.extend(repeats::disagreement(&lines, observations, &located, options));
    Ok(located)
}

/// Computes the region from observations that each count. A blunder with overwhelming odds is left out.
fn weighed(observations: &[Observation], lines: Vec<Line>, scatters: &[f64], options: &Options) -> Result<Located> {
    let mut problem = Problem::new(observations, lines, scatters, options)?;
    let mut suggested = blunders::odds::suggested(&problem);
    // Released programs take the first warnings for those of `slips`.
    let warnings: Vec<Warning> = suggested.iter().map(|one| one.warning.clone()).collect();
    let warnings = sorted_by(warnings, |warning| f64::from(u8::from(Slip::of(warning).is_none())));
    if let Some(rows) = suggested.first_mut().and_then(|best| best.left_out.take()) {
        problem.leave_out(&rows);
        suggested.clear();
    }
    let solve = |problem: &Problem| {
        solving::solve(problem, &suggested, &|solved| summary::located(problem, solved, warnings.clone()))
    };
    let located = solve(&problem)?;
    // Sights were taken as typical to settle the blame. Once it is settled, they get their own region back.
    let outliers: Vec<usize> = (0..located.residuals.len()).filter(|row| located.residuals[*row].outlier).collect();
    if outliers.is_empty() || !suggested.is_empty() || !problem.sights_dispute_marks() {
        return Ok(located);
    }
    problem.leave_out(&outliers);
    solve(&problem)
}
