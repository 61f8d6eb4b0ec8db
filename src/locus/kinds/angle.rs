//! A horizontal angle between two marks, whose curve is Gougenheim's spherical subtended angle.

#[cfg(feature = "full")]
use super::kind::Blunder;
use super::kind::{self, Facts, Kind, Misfit, Unit};
use crate::Projection;
use crate::earth::{Earth, LonLat};
use crate::error::within;
use crate::locus::{Branch, subtended};
use crate::math::{Trace, angle};
use crate::v2::Result;

/// The radians between two marks, or one and the other's antipode, below which they subtend no angle: 6 cm.
pub const SHORTEST_BASE: f64 = 1e-8;

#[derive(Clone, Copy)]
pub struct Angle {
    pub left: LonLat,
    pub right: LonLat,
    pub angle: f64,
}

impl Kind for Angle {
    const FACTS: Facts =
        Facts { name: "angle", field: "angle", unit: Unit::Azimuth, is_bearing: false, has_marks: true };

    fn check(self, _: &Earth) -> Result<()> {
        let across = self.left.validated("left")?.normal().cross(self.right.validated("right")?.normal());
        if across.length() < SHORTEST_BASE {
            let why = "left and right are the same point, or antipodes, so their angle is the same everywhere";
            return Err(error!("degenerate-base", "{why}").at("right"));
        }
        within("angle", self.angle, -360.0, 720.0).map(|_| ())
    }

    fn misfit(self, earth: &Earth, at: LonLat) -> Misfit {
        let left = earth.geodesic(at, self.left);
        let right = earth.geodesic(at, self.right);
        Misfit {
            residual: angle::signed(self.angle - (right.azimuth - left.azimuth)),
            gradient: kind::swing(&right) * right.scale - kind::swing(&left) * left.scale,
            range: left.distance.min(right.distance),
            clearance: kind::clearance(&left, earth).min(kind::clearance(&right, earth)),
        }
    }

    fn curve(self, earth: &Earth) -> Option<Vec<Branch>> {
        (earth.f() == 0.0).then(|| subtended::on_sphere(self.left, self.right, self.angle))
    }

    fn trace(self, projection: &Projection) -> Result<Trace> {
        Ok(projection.subtended(self.left, self.right, self.angle)?)
    }

    #[cfg(feature = "full")]
    fn blunders(self) -> Vec<Blunder> {
        let words = "its left and right marks seem to be swapped";
        vec![Blunder { name: "swapped", meant: angle::unsigned(-self.angle), odds: kind::USUAL_BLUNDER, words }]
    }
}
