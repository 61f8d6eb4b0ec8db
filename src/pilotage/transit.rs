//! Two marks in line.

use crate::error::within;
use crate::math::angle::{self, DEGREE};
use crate::v2::{Observation, Result};
use crate::{Earth, LonLat};

/// The sigma in degrees of a stated bearing, which is that of rounding to a whole degree.
const STATED_SIGMA: f64 = 0.29;

/// The metres between the marks of a stated line, for the eye's error alone. It is usual for leading lights.
const USUAL_SPACING: f64 = 300.0;

/// The errors of a transit.
#[derive(Clone, Debug, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TransitOptions {
    /// The standard deviation in metres of each mark's position; 10 by default.
    pub position_sigma: f64,
    /// The standard deviation in degrees of the observer's judgment that the marks are in line; 0.05 by default.
    pub sigma: f64,
    /// About how many metres off the front mark is, for the error alone; two miles by default.
    pub distance: f64,
    /// The true bearing of the marks in line, where a chart or a list states it. The line is then laid through the
    /// front mark, and the rear one's position is not used.
    pub bearing: Option<f64>,
    /// The ellipsoid; WGS84 by default.
    pub earth: Earth,
}

impl Default for TransitOptions {
    fn default() -> Self {
        Self { position_sigma: 10.0, sigma: 0.05, distance: 3704.0, bearing: None, earth: Earth::default() }
    }
}

/// The geodesic from the rear mark through the front one, as a bearing from the front.
pub fn transit(front: LonLat, rear: LonLat, options: &TransitOptions) -> Result<Observation> {
    let way = options.earth.geodesic(rear.validated("rear")?, front.validated("front")?);
    let marks = within("options.positionSigma", options.position_sigma, 0.0, 1e5)?;
    let eye = within("options.sigma", options.sigma, 1e-9, 10.0)? * DEGREE;
    let off = within("options.distance", options.distance, 1.0, 1e6)?;
    if let Some(bearing) = options.bearing {
        let line = Observation::from_station(
            front,
            angle::unsigned(within("options.bearing", bearing, 0.0, 360.0)? + 180.0),
        );
        let sigma = STATED_SIGMA.hypot(eye / DEGREE * (off + USUAL_SPACING) / USUAL_SPACING);
        return Ok(Observation { sigma: Some(sigma.min(90.0)), ..line });
    }
    if !(1.0..=1e6).contains(&way.distance) {
        return Err(
            error!("degenerate-base", "the marks of a transit must be from 1 m to 1,000 km apart").at("rear")
        );
    }
    // The line pivots about each mark as the other moves, and a sidestep opens the marks by its parallax between them.
    let [about_rear, about_front] = [(off + way.distance) / way.distance, off / way.distance];
    let across = (marks * about_rear).hypot(marks * about_front).hypot(eye * off * about_rear);
    let line = Observation::from_station(front, angle::unsigned(way.end_azimuth));
    Ok(Observation { sigma: Some((across / off / DEGREE).min(90.0)), ..line })
}
