//! What `locate` gives.

use super::next_bearing::Suggestion;
use super::region::Region;
use crate::earth::{LonLat, Time};
use crate::fix::{CompassError, Ellipse, Residual};
use crate::locate::blunders::slip::Slip;
use crate::locate::error_model::accuracy::Accuracy;
use crate::v2::Warning;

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
    /// The covariance of the density in square metres, whatever the region's shape: east², east·north and north².
    pub covariance: [f64; 3],
    /// The densest region for each of `levels`, to shade.
    pub density: Vec<Region>,
    /// The region as an ellipse, where the errors are normal and it is within a tenth of one all round. With no shared
    /// error it is that of `fix()`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ellipse: Option<Ellipse>,
    /// The accuracy that was used.
    pub accuracy: Accuracy,
    /// One for each observation, in order.
    pub residuals: Vec<Residual>,
    /// The slips of the pen that seem to have been made, the likeliest first. The first warnings are theirs, in order.
    pub slips: Vec<Slip>,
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
