//! Ranges from heights. A ray near the sea bends with the earth, and so is straight over a larger one.

use crate::LonLat;
use crate::error::{Shown, within};
use crate::locus::kinds::range;
use crate::math::angle::DEGREE;
use crate::math::roots::bracketed;
use crate::v2::{Observation, Result};
use serde::Deserialize;

const RADIUS: f64 = 6_371_000.0;

/// The ray's curvature as a share of the earth's, as in Bowditch's tables, and how much it varies with the weather.
const REFRACTION: f64 = 0.17;
const REFRACTION_SIGMA: f64 = 0.1;

/// The standard deviation in metres of a height above the sea, where the tide is given and where it is not.
const HEIGHT_SIGMAS: [f64; 2] = [0.5, 2.0];

/// The standard deviation of the height of eye, as a share of that height.
const EYE_SIGMA: f64 = 0.1;

/// A vertical sextant angle, from the top of a mark down to the sea beneath it.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct VerticalAngle {
    /// The vertical angle in degrees, corrected for index error but not for dip.
    pub angle: f64,
    /// The mark's listed height in metres.
    pub height: f64,
    /// The height of eye in metres. With it, the horizon may hide the mark's foot, and the angle is then from the
    /// horizon.
    pub eye: Option<f64>,
    /// The metres by which the sea is above the level that the height is listed from; below high water it is negative.
    pub tide: Option<f64>,
    /// The angle's standard deviation in degrees; a minute by default.
    pub sigma: Option<f64>,
}

/// A light that is just rising or dipping.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Dipping {
    /// The light's listed height in metres.
    pub height: f64,
    /// The height of eye in metres.
    pub eye: f64,
    /// The metres by which the sea is above the level that the height is listed from; below high water it is negative.
    pub tide: Option<f64>,
}

/// A DME's reading.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Slant {
    /// The straight distance in metres.
    pub distance: f64,
    /// The aircraft's height in metres above the station.
    pub height: f64,
    /// The distance's standard deviation in metres; 1%, and at least 30, by default.
    pub sigma: Option<f64>,
}

impl VerticalAngle {
    /// A vertical angle with the mark's waterline visible, and no tide.
    pub fn new(angle: f64, height: f64) -> Self {
        Self { angle, height, eye: None, tide: None, sigma: None }
    }
}

impl Dipping {
    /// With no tide.
    pub fn new(height: f64, eye: f64) -> Self {
        Self { height, eye, tide: None }
    }
}

impl Slant {
    /// With the usual error.
    pub fn new(distance: f64, height: f64) -> Self {
        Self { distance, height, sigma: None }
    }
}

/// A mark's top and an eye, in metres above the sea as it now is.
#[derive(Clone, Copy)]
struct Heights {
    top: f64,
    eye: Option<f64>,
    refraction: f64,
}

impl Heights {
    fn new(height: f64, eye: Option<f64>, tide: Option<f64>) -> Result<Self> {
        let top = within("height", height, 0.1, 9000.0)? - within("tide", tide.unwrap_or(0.0), -20.0, 20.0)?;
        if top <= 0.0 {
            fail!("out-of-range", "tide" => "is {} m, which would cover the mark", Shown(height - top));
        }
        Ok(Self { top, eye: eye.map(|eye| within("eye", eye, 0.0, 1000.0)).transpose()?, refraction: REFRACTION })
    }

    fn radius(self) -> f64 {
        RADIUS / (1.0 - self.refraction)
    }

    /// The metres to the horizon from a height.
    fn horizon(self, height: f64) -> f64 {
        self.radius() * (height * (2.0 * self.radius() + height)).sqrt().atan2(self.radius())
    }

    /// The farthest from which the top is seen.
    fn dipping(self) -> f64 {
        self.horizon(self.top) + self.horizon(self.eye.unwrap_or(0.0))
    }

    /// The radians above the level at which a point of some height is seen from so many metres.
    fn elevation(self, height: f64, distance: f64) -> f64 {
        let (arc, outer) = (distance / self.radius(), self.radius() + height);
        (height - self.eye.unwrap_or(0.0) - 2.0 * outer * (arc / 2.0).sin().powi(2)).atan2(outer * arc.sin())
    }

    /// The degrees between the top and the sea's edge beneath it.
    fn angle(self, distance: f64) -> f64 {
        let edge = self.eye.map_or(distance, |eye| distance.min(self.horizon(eye)));
        (self.elevation(self.top, distance) - self.elevation(0.0, edge)) / DEGREE
    }

    /// From an eye above the top, the angle is greatest at some distance, and the range is taken to be beyond that.
    fn nearest(self) -> f64 {
        self.eye.map_or(0.0, |eye| (eye * (eye - self.top)).max(0.0).sqrt()).max(1.0)
    }

    fn range(self, angle: f64) -> Option<f64> {
        // The angle is nearly even in the inverse of the distance.
        let miss = |closeness: f64| self.angle(closeness.recip()) - angle;
        let farthest = if self.eye.is_some() { self.dipping() } else { 3.0 * self.dipping() };
        let [near, far] = [self.nearest(), farthest].map(|distance| (distance.recip(), miss(distance.recip())));
        (near.1 >= 0.0 && far.1 <= 0.0).then(|| bracketed(&miss, near, far, 1e-9 * angle).recip())
    }

    /// The range by some rule, with the error that the heights and the weather give it, beside `own`.
    fn observed(
        self,
        station: LonLat,
        has_tide: bool,
        own: f64,
        rule: &dyn Fn(Self) -> Option<f64>,
    ) -> Option<Observation> {
        let distance = rule(self)?;
        let changes = [
            Self { top: self.top + HEIGHT_SIGMAS[usize::from(!has_tide)], ..self },
            Self { eye: self.eye.map(|eye| eye * (1.0 + EYE_SIGMA)), ..self },
            Self { refraction: self.refraction + REFRACTION_SIGMA, ..self },
        ];
        let sigma = changes.into_iter().filter_map(rule).fold(own, |sigma, other| sigma.hypot(other - distance));
        Some(Observation { sigma: Some(sigma), ..Observation::range(station, distance) })
    }
}

/// The range at which a mark stands so high above the sea.
pub fn range_by_angle(station: LonLat, sight: &VerticalAngle) -> Result<Observation> {
    let (station, heights) = (station.validated("station")?, Heights::new(sight.height, sight.eye, sight.tide)?);
    let (angle, sigma) = (sight.angle, within("sigma", sight.sigma.unwrap_or(1.0 / 60.0), 1e-9, 10.0)?);
    if !(angle > 0.0 && angle < 90.0) {
        fail!("out-of-range", "angle" => "must be more than 0° and less than 90°, not {}°", Shown(angle));
    }
    let own = heights.range(angle).zip(heights.range(angle + sigma)).map_or(0.0, |(far, near)| far - near);
    heights.observed(station, sight.tide.is_some(), own, &|heights| heights.range(angle)).ok_or_else(|| {
        let how = if angle > heights.angle(heights.nearest()) { "large" } else { "small" };
        error!(
            "out-of-range",
            "angle" => "is too {how}: from no distance would a mark of {} m make it",
            Shown(sight.height)
        )
    })
}

/// The range at which a light is on the horizon.
pub fn range_by_dipping(station: LonLat, sight: &Dipping) -> Result<Observation> {
    let (station, heights) =
        (station.validated("station")?, Heights::new(sight.height, Some(sight.eye), sight.tide)?);
    let found = heights.observed(station, sight.tide.is_some(), 0.0, &|heights| Some(heights.dipping()));
    found.ok_or_else(|| error!("internal", "the light has no range"))
}

/// The range over the ground from beneath an aircraft.
pub fn range_by_slant(station: LonLat, sight: &Slant) -> Result<Observation> {
    let slant = within("distance", sight.distance, 1.0, 2e6)?;
    let height = within("height", sight.height, -5000.0, 1e5)?;
    if height.abs() >= slant {
        fail!("out-of-range", "height" => "is {} m, which is more than the distance", Shown(height.round()));
    }
    let level = (slant * slant - height * height).sqrt();
    let distance = 2.0 * RADIUS * (level / (2.0 * (RADIUS * (RADIUS + height)).sqrt())).asin();
    let usual = (range::USUAL_SHARE * slant).max(range::LEAST_SIGMA);
    // Nearly overhead, a small error of the slant is a large one over the ground.
    let longer = slant + within("sigma", sight.sigma.unwrap_or(usual), 1e-9, 1e6)?;
    let sigma = (longer * longer - height * height).sqrt() - level;
    Ok(Observation { sigma: Some(sigma.max(1e-9)), ..Observation::range(station.validated("station")?, distance) })
}
