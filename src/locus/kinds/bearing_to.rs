//! A bearing taken aboard, whose curve is one of equal azimuth: Gougenheim's subtended angle from the north pole.

#[cfg(feature = "full")]
use super::kind::Blunder;
use super::kind::{self, Facts, Kind, Misfit, Unit};
use crate::Projection;
use crate::earth::{Earth, LonLat, magnetic};
use crate::locus::{Branch, subtended};
use crate::math::angle::{self, DEGREE};
use crate::math::{Lane, Point, Trace};
use crate::v2::Result;

#[derive(Clone, Copy)]
pub struct BearingTo {
    pub station: LonLat,
    pub bearing: f64,
}

impl Kind for BearingTo {
    const FACTS: Facts =
        Facts { name: "to", field: "bearing", unit: Unit::Azimuth, is_bearing: true, has_marks: true };

    fn check(self, _: &Earth) -> Result<()> {
        kind::check_bearing(self.station, self.bearing)
    }

    fn misfit(self, earth: &Earth, at: LonLat) -> Misfit {
        self.misfit_from_north(earth, at, None)
    }

    fn curve(self, earth: &Earth) -> Option<Vec<Branch>> {
        Some(subtended::equal_azimuth(earth, self.station, self.bearing, kind::antipodal_margin(earth)))
    }

    fn trace(self, projection: &Projection) -> Result<Trace> {
        Ok(projection.subtended(LonLat::NORTH_POLE, self.station, self.bearing)?)
    }

    #[cfg(feature = "full")]
    fn blunders(self) -> Vec<Blunder> {
        vec![kind::reciprocal(self.bearing)]
    }
}

impl BearingTo {
    /// The misfit of a true bearing, or of a magnetic one in some year, whose variation is that at the position.
    pub fn misfit_from_north(self, earth: &Earth, at: LonLat, magnetic: Option<f64>) -> Misfit {
        let way = earth.geodesic(at, self.station);
        let (across, (sin, cos)) = (earth.radii(at.lat).x, at.lat.sin_cos_deg());
        let convergence = Point::new(sin / (cos * across * DEGREE), 0.0);
        let gradient = kind::swing(&way) * way.scale + convergence;
        let (predicted, gradient, to_pole) = match magnetic {
            None => (way.azimuth, gradient, across * cos),
            Some(year) => {
                let (variation, slope) = variation_near(earth, at, year, (1e-4 * across * cos).clamp(1e-4, 10.0));
                // Magnetic north has poles of its own, and none at the geographic ones.
                (way.azimuth - variation, gradient - slope, 1.0 / ((slope - convergence).length() * DEGREE))
            }
        };
        Misfit {
            residual: angle::signed(self.bearing - predicted),
            gradient,
            range: way.distance,
            clearance: kind::clearance(&way, earth).min(to_pole),
        }
    }
}

/// The variation, and its growth for a metre east and north over a short step.
fn variation_near(earth: &Earth, at: LonLat, year: f64, step: f64) -> (f64, Point) {
    let here = magnetic::declination(at, year);
    let slope = |toward: Point| angle::signed(magnetic::declination(earth.nudged(at, toward), year) - here) / step;
    (here, Point::new(slope(Point::new(step, 0.0)), slope(Point::new(0.0, step))))
}
