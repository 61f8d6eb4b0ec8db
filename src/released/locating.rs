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
        /// The best fit; or where the lines do not cross in the heart of the region, its middle.
        position: LonLat,
        /// The densest region that holds the true position with the probability `confidence`.
        region: Region,
        /// Its area in square metres.
        area: f64,
        /// The metres from the position to its farthest point.
        reach: f64,
        /// The covariance of the density in square metres, whatever the region's shape: east², east·north and north².
        covariance: [f64; 3],
        /// The densest region for each of `levels`, to shade.
        density: Vec<Region>,
        /// The region as an ellipse, where the errors are normal and it is within a tenth of one all round. With no shared
        /// error it is that of `fix()`.
        #[serde(skip_serializing_if = "Option::is_none")]
        ellipse: Option<Ellipse>,
        /// The accuracy that was used.
        accuracy: Accuracy,
        /// One for each observation, in order.
        residuals: Vec<Residual>,
        /// The slips of the pen that seem to have been made, the likeliest first. The first warnings are theirs, in order.
        slips: Vec<Slip> = released,
        /// Reasons for doubt.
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
    /// A slip that would explain why the observations disagree.
    #[derive(Clone, Debug, serde::Serialize)]
    #[serde(rename_all = "camelCase")]
    #[non_exhaustive]
    pub struct Slip from v2::Slip {
        /// What went wrong.
        kind: SlipKind,
        /// The places of the observations that it affects: one, or each of a station, or each that is magnetic.
        indices: Vec<usize>,
        /// Each of those as it seems to have been meant.
        corrected: Vec<Observation> = released,
        /// How many times likelier it is than ordinary error.
        odds: f64,
        /// Whether the region is without those observations.
        left_out: bool,
    }
}

released_struct! {
    /// The outcome for one group of a log.
    #[derive(Clone, Debug, serde::Serialize)]
    #[non_exhaustive]
    pub struct Group from v2::GroupLocated {
        /// Its name, which is empty for the observations that have none.
        group: String,
        /// The places of its observations in the whole log.
        indices: Vec<usize>,
        /// Its region, if it has one.
        #[serde(skip_serializing_if = "Option::is_none")]
        fix: Option<Located> = released,
        /// Why it has none.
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
