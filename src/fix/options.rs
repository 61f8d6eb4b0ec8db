//! The options of a fix.

use crate::earth::{Earth, LonLat, Time};
use crate::error::within;
use crate::locus::Corrections;
use crate::v2::Result;

/// How a fix is computed.
#[derive(Clone, Debug, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename = "FixOptions", rename_all = "camelCase", default, deny_unknown_fields)]
pub struct Options {
    /// The corrections that convert a bearing to true, where the observation does not give its own.
    #[serde(rename = "..")]
    pub corrections: Corrections,
    /// The ellipsoid; WGS84 by default.
    pub earth: Earth,
    /// A rough position, to choose among those that fit equally.
    pub near: Option<LonLat>,
    /// Whether to find blunders and leave them out.
    pub robust: bool,
    /// The probability that the ellipse holds the true position; 0.95 by default.
    pub confidence: f64,
    /// Whether to solve for a constant error in the bearings taken aboard.
    pub compass_error: bool,
    /// The true course over the ground in degrees, until an observation gives another. It makes a running fix.
    pub course: Option<f64>,
    /// The speed over the ground in metres a second, until an observation gives another.
    pub speed: Option<f64>,
    /// The standard deviation in degrees of an error in the course that lasts the whole run; 2 by default.
    pub course_sigma: f64,
    /// The standard deviation in metres a second of an error in the speed that lasts the whole run; 0.25 by default.
    pub speed_sigma: f64,
    /// The time of a running fix; the last observation's if absent.
    pub time: Option<Time>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            earth: Earth::default(),
            near: None,
            robust: false,
            confidence: 0.95,
            compass_error: false,
            corrections: Corrections::default(),
            course: None,
            speed: None,
            course_sigma: 2.0,
            speed_sigma: 0.25,
            time: None,
        }
    }
}

impl Options {
    pub(crate) fn check(&self) -> Result<()> {
        within("options.confidence", self.confidence, 0.001, 0.999_999_999)?;
        within("options.courseSigma", self.course_sigma, 0.0, 45.0)?;
        within("options.speedSigma", self.speed_sigma, 0.0, 1e3)?;
        self.near.map(|near| near.validated("options.near")).transpose().map(|_| ())
    }
}
