//! Where the position probably is, for observations that are rough or of unknown accuracy.
//!
//! [`fix`](crate::fix()) gives the best fit and the ellipse of its stated sigmas. [`locate()`] weighs every position on
//! the earth by how well it explains the observations, and gives the densest region, whatever its shape.

mod accuracy;
mod calibration;
mod climb;
mod contour;
mod error_model;
mod gauge;
mod groups;
mod lanes;
mod likelihood;
mod masses;
mod mesh;
mod observers;
mod options;
mod places;
mod posterior;
mod prior;
mod problem;
mod region;
mod seeds;
mod sharing;
mod slips;
mod student;
mod suggestion;
mod summary;
mod warnings;

pub use accuracy::{Accuracy, Source};
pub use calibration::{Trial, calibrate};
pub use error_model::{ErrorModel, ObserverBias};
pub use groups::{Group, locate_groups};
pub use options::Options;
pub use region::{Contents, Outline, Region};
pub use suggestion::Suggestion;

use crate::earth::{LonLat, Time};
use crate::fix::{self, CompassError, Ellipse, Residual};
use crate::locus::Line;
use crate::{Observation, Result, Warning};
use problem::Problem;

/// How many times its plausible limit the χ² must be for a slip to be left out, and not only named.
const GROSS: f64 = 2.0;

/// Where some observations put the position.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Located {
    /// The best fit; or where the lines do not cross in the heart of the region, its middle.
    pub position: LonLat,
    /// The densest region that holds the true position with the probability `confidence`.
    pub region: Region,
    /// Its area in square metres.
    pub area: f64,
    /// The metres from the position to its farthest point.
    pub reach: f64,
    /// The densest region for each of `levels`, to shade.
    pub density: Vec<Region>,
    /// The ellipse of `fix()`, where the region is within a tenth of it all round.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ellipse: Option<Ellipse>,
    /// The accuracy that was used.
    pub accuracy: Accuracy,
    /// One for each observation, in order.
    pub residuals: Vec<Residual>,
    /// Reasons for doubt.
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
    /// Given `here`, where a bearing of the position would shrink the region most.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggestion: Option<Suggestion>,
}

/// The region that one or more observations give.
///
/// ```
/// use littrow::locate::{Source, locate};
/// use littrow::{LonLat, Observation};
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
    let Some(places) = places::Places::new(&lines, observations, options) else {
        return independent(observations, lines, options);
    };
    let kept = places.kept.iter().map(|row| lines[*row]).collect();
    let located = independent(&places.observations(observations), kept, &options.of_rows(&places.kept))?;
    Ok(places.restore(located, &lines, options))
}

/// The region of observations whose errors are their own.
fn independent(observations: &[Observation], lines: Vec<Line>, options: &Options) -> Result<Located> {
    let mut problem = Problem::new(observations, lines, options)?;
    let misfit = problem.misfit();
    let slips = misfit
        .map(|_| slips::slips(&problem.model(), &problem.evidence, observations, &options.fix))
        .unwrap_or_default();
    let is_gross = misfit > Some(GROSS * fix::plausible(problem.model().freedom()));
    let left_out = match &slips[..] {
        [only] if is_gross && only.is_gross() && problem.can_spare(only.rows.len()) => &only.rows[..],
        _ => &[],
    };
    problem.leave_out(left_out);
    let mut located = problem.solve(&|solved| summary::located(&problem, solved))?;
    let named = slips.iter().take(slips::NAMED).map(|slip| slip.warning(observations, !left_out.is_empty()));
    located.warnings.splice(..0, named);
    Ok(located)
}
