//! What `navigate` gives.

use crate::fix::Ellipse;
use crate::locate::Region;
use crate::v2::Warning;
use crate::{LonLat, Time};
use serde::Serialize;

/// A passage up to some time.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Passage {
    /// The time of the position.
    pub time: Time,
    /// The estimated position. Where the log disagrees with itself, it is the position under the likeliest hypothesis.
    pub position: LonLat,
    /// The covariance about the position in square metres, over all the hypotheses: east², east·north and north².
    pub covariance: [f64; 3],
    /// The region that holds the true position with a probability of 95%, under each hypothesis about the log.
    pub region: Region,
    /// The metres from the position to the region's farthest point.
    pub reach: f64,
    /// The region as an ellipse, if there is only one hypothesis about the log.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ellipse: Option<Ellipse>,
    /// The position from the last fix by the legs alone, with no current. It needs legs for all that time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dead_reckoning: Option<LonLat>,
    /// The position at each entry and at `time`, in order, as it was then known. A fix follows the reckoning that it
    /// corrects.
    pub track: Vec<TrackPoint>,
    /// The fixes and the known positions, in order.
    pub fixes: Vec<PassageFix>,
    /// Warnings about the log. The `indices` of a warning refer to the log's entries.
    pub warnings: Vec<Warning>,
}

/// What a point of the track rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum PointKind {
    /// A fix or a known position.
    Fix,
    /// The legs since a fix, with a current or with single lines.
    Estimate,
    /// The legs since a fix, and nothing else.
    DeadReckoning,
}

/// A point of the track.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct TrackPoint {
    /// When the vessel was there.
    pub time: Time,
    /// The position of the vessel.
    pub position: LonLat,
    /// What the point rests on.
    pub kind: PointKind,
    /// The metres from the point within which the vessel was, with a probability of at least 95%.
    pub reach: f64,
    /// The indices in the log of the entries that the point stands for.
    pub indices: Vec<usize>,
}

/// A fix, from its own lines alone, or a known position.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PassageFix {
    /// The time of the fix's last line.
    pub time: Time,
    /// The position at that time.
    pub position: LonLat,
    /// The position's 95% ellipse.
    pub ellipse: Ellipse,
    /// The indices in the log of the fix's lines, in order of time.
    pub indices: Vec<usize>,
    /// Whether the fix's lines are too far apart in time to be one round.
    pub running: bool,
    /// Whether the fix was rejected because it disagrees with the reckoning. The position then follows the reckoning.
    pub rejected: bool,
    /// The run between the fix's lines, if the vessel moved.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub run: Option<RunBetween>,
    /// The course and speed made good from the fix before.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub made_good: Option<MadeGood>,
    /// The mean current since the fix before. It needs legs for all that time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub current: Option<CurrentMet>,
}

/// The run between the lines of a fix, in the form that `fix()`, `locate()` and the charts take.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct RunBetween {
    /// For each line, the course and speed to the next. The last is stopped.
    pub legs: Vec<MadeGood>,
    /// The standard deviation in degrees of those courses, with the unknown current.
    pub course_sigma: f64,
    /// The standard deviation of the legs' speeds in metres a second, including the unknown current.
    pub speed_sigma: f64,
}

/// A course and a speed over the ground.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct MadeGood {
    /// The true course in degrees.
    pub course: f64,
    /// The speed in metres a second.
    pub speed: f64,
}

/// The current that would carry the dead reckoning from one fix to the next.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct CurrentMet {
    /// The true direction toward which it flowed, in degrees.
    pub set: f64,
    /// The speed of the current in metres a second.
    pub drift: f64,
    /// The standard deviation of the current, from the errors of the two fixes, the compass and the speed.
    pub sigma: f64,
}
