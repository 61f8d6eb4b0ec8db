//! The options of `navigate`.

use crate::error::within;
use crate::locus::Corrections;
use crate::v2::Result;
use crate::{Earth, LonLat, Time};

/// How a deck log is worked.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename = "NavigateOptions", rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The corrections that convert a bearing or a course to true, where its entry does not give its own.
    #[serde(rename = "..")]
    pub corrections: Corrections,
    /// The time of the position; the last entry's by default. Later entries are not used.
    pub time: Option<Time>,
    /// The ellipsoid; WGS84 by default.
    pub earth: Earth,
    /// A rough position, to choose between the crossings of the first fix.
    pub near: Option<LonLat>,
    /// The standard deviation in degrees of each bearing and angle that states none; 3 by default, as of a hand
    /// compass.
    pub sigma: Option<f64>,
    /// The standard deviation in degrees of an error common to the bearings taken aboard. By default it is 1.5 for
    /// bearings that state no sigma.
    pub shared_sigma: Option<f64>,
    /// For each entry in order, the standard deviation in metres of its mark's position.
    pub station_sigmas: Vec<f64>,
    /// The standard deviation in degrees of the steering compass's error; 2 by default.
    pub course_sigma: Option<f64>,
    /// The standard deviation of the speed, in metres a second. By default it is 5% and at least 0.25, or 3% between
    /// readings of the distance log.
    pub speed_sigma: Option<f64>,
    /// The standard deviation in metres a second, east and north, of the changing current that is not entered; 0.4 by
    /// default. From 25 metres a second the vessel is taken for an aircraft, and the default is a tenth of its speed.
    pub current_sigma: Option<f64>,
    /// The greatest speed that is believed until a fix confirms more, in metres a second; 13 (25 knots) by default.
    pub max_speed: Option<f64>,
}

impl Options {
    pub(super) fn check(&self, entries: usize) -> Result<()> {
        let limits = [
            ("options.sigma", self.sigma, 1e-9, 180.0),
            ("options.sharedSigma", self.shared_sigma, 0.0, 180.0),
            ("options.courseSigma", self.course_sigma, 0.0, 45.0),
            ("options.speedSigma", self.speed_sigma, 0.0, 1e3),
            ("options.currentSigma", self.current_sigma, 0.0, 100.0),
            ("options.maxSpeed", self.max_speed, 0.0, 1e3),
        ];
        for (name, value, low, high) in limits {
            value.map(|value| within(name, value, low, high)).transpose()?;
        }
        let count = self.station_sigmas.len();
        if ![0, entries].contains(&count) {
            fail!("conflicting-fields", "options.stationSigmas" => "has {count} items, and log has {entries}");
        }
        for sigma in &self.station_sigmas {
            within("options.stationSigmas", *sigma, 0.0, 1e7)?;
        }
        self.near.map(|near| near.validated("options.near")).transpose().map(|_| ())
    }
}
