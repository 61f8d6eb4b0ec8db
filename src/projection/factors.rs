//! How a projection distorts the ground about a point.

use super::Projection;
use crate::earth::LonLat;
use crate::math::angle::{self, DEGREE};
use crate::math::{Lane, Point};
use serde::Serialize;

/// The image of a small circle of unit radius.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Tissot {
    /// The greatest scale in any direction.
    pub semi_major: f64,
    /// The least scale in any direction.
    pub semi_minor: f64,
    /// The major axis, in degrees clockwise from the y axis, 0 to 180; 0 for a circle.
    pub azimuth: f64,
}

/// The scales and angles of a projection at a point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Factors {
    /// The scale along the meridian.
    pub meridian_scale: f64,
    /// The scale along the parallel.
    pub parallel_scale: f64,
    /// The scale of areas.
    pub area_scale: f64,
    /// The most by which any angle is altered, in degrees.
    pub angular_distortion: f64,
    /// Degrees clockwise from true north to the y axis.
    pub convergence: f64,
    /// Tissot's indicatrix.
    pub tissot: Tissot,
}

impl Projection {
    /// The images of a unit step east and of a unit step north, unless they are infinite.
    pub fn steps(&self, at: LonLat) -> Option<[Point; 2]> {
        let at_latitude = |lat: f64| {
            let [x, y] = self.differential(LonLat::new(at.lon, lat));
            let lengths = [self.earth.parallel_radius(lat), self.earth.radii(lat).y];
            let steps = [0, 1].map(|i| Point::new(x.slope[i], y.slope[i]) * (1.0 / (lengths[i] * DEGREE)));
            (x.value.is_finite() && y.value.is_finite() && steps.iter().all(|step| step.is_finite()))
                .then_some(steps)
        };
        if at.lat.abs() < 90.0 {
            return at_latitude(at.lat);
        }
        // At a pole east is 0/0, so take the limit along the meridian, if there is one.
        let [close, closer] = [1e-9, 1e-12].map(|gap| at_latitude(at.lat - gap.times_sign(at.lat)));
        let (close, closer) = (close?, closer?);
        let bounded = (0..2).all(|i| closer[i].length() <= close[i].length() * (1.0 + 1e-6));
        (at.lat.abs() == 90.0 && bounded).then_some(closer)
    }

    /// The distortion at a position, unless it has no image or its scale is infinite.
    pub fn factors(&self, at: LonLat) -> Option<Factors> {
        let [east, north] = self.steps(at)?.map(|step| step * self.unit);
        // The map is the sum of a conformal part and a mirror-conformal part, whose sizes add and cancel on the axes.
        let direct = Point::new(north.x - east.y, north.y + east.x);
        let mirrored = Point::new(north.x + east.y, north.y - east.x);
        let (large, small) = (direct.length().max(mirrored.length()), direct.length().min(mirrored.length()));
        let round = small <= 1e-12 * large;
        Some(Factors {
            meridian_scale: north.length(),
            parallel_scale: east.length(),
            area_scale: east.cross(north).abs(),
            angular_distortion: 2.0 * small.atan2_deg(((large - small) * (large + small)).sqrt()),
            convergence: 0.0 - north.x.atan2_deg(north.y),
            tissot: Tissot {
                semi_major: (large + small) / 2.0,
                semi_minor: (large - small) / 2.0,
                azimuth: if round { 0.0 } else { angle::axial((direct.bearing() + mirrored.bearing()) / 2.0) },
            },
        })
    }
}
