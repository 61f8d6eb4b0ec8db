//! Regions and calibration of the released [`Observation`].

use super::convert::{Release, released_struct};
use super::observation::{Observation, current};
use crate::fix::{self, CompassError, Ellipse, Residual};
use crate::locate::{Accuracy, ErrorModel, Options, Region, SlipKind, Suggestion};
use crate::{Error, LonLat, Result, Time, Warning, v2};
use serde::Deserialize;

released_struct! {
    /// Where some observations put the position.
    #[derive(Clone, Debug, serde::Serialize)]
    #[serde(rename_all = "camelCase")]
    #[non_exhaustive]
    pub struct Located from v2::Located {
        /// The best-fitting position. Where the lines do not cross well within the credible region, it is the middle of
        /// the region.
        position: LonLat,
        /// The highest-density credible region: the smallest that holds the true position with the probability
        /// `confidence`.
        region: Region,
        /// The region's area in square metres.
        area: f64,
        /// The distance in metres from the position to the region's farthest point.
        reach: f64,
        /// The covariance of the posterior in square metres, whatever the region's shape: east², east·north and north².
        covariance: [f64; 3],
        /// The credible region for each of `levels`, to shade.
        density: Vec<Region>,
        /// The region as an ellipse, where the errors are normal and it is within a tenth of one all round. With no
        /// shared error it is that of `fix()`.
        #[serde(skip_serializing_if = "Option::is_none")]
        ellipse: Option<Ellipse>,
        /// The accuracy that was used.
        accuracy: Accuracy,
        /// The residual of each observation, in order.
        residuals: Vec<Residual>,
        /// The suspected blunders, the likeliest first. The first entries of `warnings` describe them, in the same
        /// order.
        slips: Vec<Slip> = released,
        /// Warnings about what may be wrong with the result.
        warnings: Vec<Warning> = released,
        /// The compass error, if it was solved for.
        #[serde(skip_serializing_if = "Option::is_none")]
        compass_error: Option<CompassError>,
        /// The time of a running fix.
        #[serde(skip_serializing_if = "Option::is_none")]
        time: Option<Time>,
        /// For a running fix, the position at each observation's time.
        #[serde(skip_serializing_if = "Option::is_none")]
        track: Option<Vec<LonLat>>,
        /// Given `here`, where a bearing of the position would shrink the region most.
        #[serde(skip_serializing_if = "Option::is_none")]
        suggestion: Option<Suggestion>,
    }
}

released_struct! {
    /// A blunder that would explain why the observations disagree.
    #[derive(Clone, Debug, serde::Serialize)]
    #[serde(rename_all = "camelCase")]
    #[non_exhaustive]
    pub struct Slip from v2::Slip {
        /// What went wrong.
        kind: SlipKind,
        /// The indices of the affected observations: a single one, all those of one station, or all the magnetic ones.
        indices: Vec<usize>,
        /// Each affected observation with the suggested correction applied.
        corrected: Vec<Observation> = released,
        /// The odds of this blunder against ordinary error.
        odds: f64,
        /// Whether the affected observations were left out of the region.
        left_out: bool,
    }
}

released_struct! {
    /// The outcome for one group of a log.
    #[derive(Clone, Debug, serde::Serialize)]
    #[non_exhaustive]
    pub struct Group from v2::GroupLocated {
        /// The group's name, which is empty for the observations that have none.
        group: String,
        /// The indices of the group's observations in the whole log.
        indices: Vec<usize>,
        /// The group's region, if it has one.
        #[serde(skip_serializing_if = "Option::is_none")]
        fix: Option<Located> = released,
        /// The reason that the group has no region.
        #[serde(skip_serializing_if = "Option::is_none")]
        error: Option<Error> = released,
    }
}

released_struct! {
    /// Observations of a position that is known.
    #[derive(Clone, Debug, serde::Serialize, Deserialize)]
    pub struct Trial from v2::Trial {
        /// The true position.
        position: LonLat,
        /// What was observed. Only the bearings are used, and the `name` of each is taken for its observer.
        observations: Vec<Observation> = released,
    }
}

/// The region that one or more observations give. See [`v2::locate`].
pub fn locate(observations: &[Observation], options: &Options) -> Result<Located> {
    v2::locate(&current(observations), options).released()
}

/// One region for each group, in order of first appearance. A group that fails does not stop the others.
pub fn locate_groups(observations: &[Observation], options: &Options) -> Result<Vec<Group>> {
    v2::locate_groups(&current(observations), options).released()
}

/// The errors of bearings, from trials on known positions. See [`v2::calibrate`].
pub fn calibrate(trials: &[Trial], options: &fix::Options) -> Result<ErrorModel> {
    let trial = |old: &Trial| v2::Trial { position: old.position, observations: current(&old.observations) };
    Ok(v2::calibrate(&trials.iter().map(trial).collect::<Vec<_>>(), options)?)
}
