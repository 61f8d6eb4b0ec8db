//! What `locate` gives.

use super::next_bearing::Suggestion;
use super::region::Region;
use crate::earth::{LonLat, Time};
use crate::fix::{CompassError, Ellipse, Estimate, Residual};
use crate::locate::blunders::slip::Slip;
use crate::locate::error_model::accuracy::Accuracy;
use crate::v2::Warning;

/// Where some observations put the position.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Located {
    /// The best-fitting position. Where the lines do not cross well within the credible region, it is the middle of the
    /// region.
    pub position: LonLat,
    /// The posterior mean within the region, if that is over a twentieth of `reach` from the position. In a long fan
    /// the lines cross near one end, and this is the place to go to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mean: Option<LonLat>,
    /// The highest-density credible region: the smallest that holds the true position with the probability
    /// `confidence`.
    pub region: Region,
    /// The region's area in square metres.
    pub area: f64,
    /// The distance in metres from the position to the region's farthest point.
    pub reach: f64,
    /// The covariance of the posterior in square metres, whatever the region's shape: east², east·north and north².
    pub covariance: [f64; 3],
    /// The credible region for each of `levels`, to shade.
    pub density: Vec<Region>,
    /// The region as an ellipse, where sound lines have normal errors and it is within a tenth of one all round. With
    /// stated sigmas that explain the lines, and no shared error, it is that of `fix()`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ellipse: Option<Ellipse>,
    /// The other crossings of the lines that fit as well, and are in the region or are ruled out only by `near`, if
    /// any.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Estimate>,
    /// The accuracy that was used.
    pub accuracy: Accuracy,
    /// The residual of each observation, in order.
    pub residuals: Vec<Residual>,
    /// The suspected reciprocals, misplaced stations and wrong norths, the likeliest first. The first entries of
    /// `warnings` describe them, in the same order.
    pub slips: Vec<Slip>,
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
    /// Given `here`, where a bearing of the position would shrink the region most.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggestion: Option<Suggestion>,
}
