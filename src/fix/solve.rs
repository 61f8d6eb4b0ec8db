//! From observations to their best fit.

use super::budget::Budget;
use super::model::{self, Model};
use super::refine::Solution;
use super::{Ellipse, Options, Run, choice, diagnosis, robust, search, warnings};
use crate::earth::{LonLat, Time};
use crate::v2::{Line, Observation, Result, Warning};
use serde::Serialize;

/// The most observations that one fix takes.
pub const MAX_OBSERVATIONS: usize = 100_000;

/// A position with its uncertainty.
#[derive(Clone, Copy, Debug, Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Estimate {
    /// The position.
    pub position: LonLat,
    /// The position's error ellipse, from the stated sigmas.
    pub ellipse: Ellipse,
}

/// How one observation fits.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Residual {
    /// The residual: observed minus predicted, in degrees or metres.
    pub value: f64,
    /// Whether a robust fix left the observation out as an outlier.
    pub outlier: bool,
    /// Whether the observation was left out as a bearing 180° wrong.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(test, schemars(extend("const" = true)))]
    pub reciprocal: bool,
}

/// A constant error in every bearing taken aboard.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct CompassError {
    /// Degrees to add to each bearing; east is positive, as for deviation.
    pub value: f64,
    /// The standard deviation of `value`.
    pub sigma: f64,
}

/// The answer to a set of observations.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Fix {
    /// The position that fits best.
    pub position: LonLat,
    /// The position's error ellipse, from the stated sigmas.
    pub ellipse: Ellipse,
    /// The residual of each observation, in order.
    pub residuals: Vec<Residual>,
    /// Other positions that fit about as well.
    pub alternatives: Vec<Estimate>,
    /// Warnings about what may be wrong with the result.
    pub warnings: Vec<Warning>,
    /// The compass error, if it was solved for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub compass_error: Option<CompassError>,
    /// The time of a running fix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<Time>,
    /// For a running fix, the position at each observation's time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub track: Option<Vec<LonLat>>,
}

/// The position that two or more observations give, with no first guess.
///
/// ```
/// use littrow::LonLat;
/// use littrow::v2::{Observation, fix};
///
/// let bearings = [
///     Observation::to(LonLat::new(-20.2883, 63.3997), 307.8),
///     Observation::to(LonLat::new(-14.2768, 64.6525), 353.5),
///     Observation::to(LonLat::new(-7.5878, 62.1068), 70.8),
/// ];
/// let found = fix(&bearings, &Default::default())?;
/// assert!(found.position.arc_to(LonLat::new(-13.5, 61.25)) < 0.1);
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn fix(observations: &[Observation], options: &Options) -> Result<Fix> {
    let lines = lines(observations, options)?;
    let (run, budget) = (Run::new(observations, options)?, Budget::default());
    let model = Model::new(&lines, run.as_ref(), options, Some(&budget));
    model.check()?;
    solve(&model, observations, options)
        .map_err(|failure| diagnosis::no_fix(&model, observations, options, *failure))
}

/// The fix of the lines that some observations have been reduced to, if it comes without a long search.
#[cfg(feature = "full")]
pub(crate) fn attempt(model: &Model, observations: &[Observation], options: &Options) -> Option<Fix> {
    model.check().ok()?;
    solve(&Model { budget: Some(&Budget::hasty(model.lines.len())), ..*model }, observations, options).ok()
}

/// The fix, or else the best of the searches that failed.
fn solve(
    model: &Model,
    observations: &[Observation],
    options: &Options,
) -> std::result::Result<Fix, Box<Option<Solution>>> {
    let Model { lines, run, .. } = *model;
    let search = if model.is_one_pencil() { search::Search::default() } else { search::solve(model, options) };
    let (best, others) = choice::choose(search.solutions, options.near, &options.earth).ok_or(search.failure)?;
    let estimate = |found: &Solution| Estimate {
        position: found.state.position.wrapped(),
        ellipse: Ellipse::new(found.normal.covariance(), options.confidence),
    };
    let Estimate { position, ellipse } = estimate(&best);
    let residual = |(row, line): (&model::Row, &Line)| Residual {
        value: row.residual * line.sigma,
        outlier: !row.used,
        reciprocal: !row.used && robust::is_reciprocal(line, row),
    };
    Ok(Fix {
        position,
        ellipse,
        residuals: best.rows.iter().zip(lines).map(residual).collect(),
        alternatives: others.iter().map(estimate).collect(),
        warnings: warnings::about(&best, &others, &ellipse, model, observations, options),
        compass_error: model.compass.then(|| CompassError {
            value: best.state.compass,
            sigma: best.normal.variance(model.unknowns() - 1).sqrt(),
        }),
        time: run.map(Run::time),
        track: run.and_then(|run| run.positions(&options.earth, position, best.state.drift)),
    })
}

/// The observations checked and brought to true.
pub(crate) fn lines(observations: &[Observation], options: &Options) -> Result<Vec<Line>> {
    options.check()?;
    if observations.len() > MAX_OBSERVATIONS {
        fail!(
            "too-large",
            "observations" => "has {} items, and a fix takes at most {MAX_OBSERVATIONS}",
            observations.len()
        );
    }
    let line = |(index, observation): (usize, &Observation)| {
        observation
            .line(&options.earth, &options.corrections)
            .map_err(|error| error.within(&format!("observations[{index}]")))
    };
    observations.iter().enumerate().map(line).collect()
}
