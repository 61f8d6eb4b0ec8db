//! A distance along the geodesic, whose curve is a geodesic circle.

use super::kind::{self, Facts, Kind, Misfit, Unit};
#[cfg(feature = "full")]
use super::kind::{Blunder, OutlierLaw};
use crate::Projection;
use crate::earth::{Cap, Earth, LonLat, Meridian};
use crate::error::Shown;
use crate::locus::Branch;
use crate::math::angle::DEGREE;
use crate::math::{Point, Trace, roots};
use crate::v2::Result;

/// The default sigma of a range is this share of the range, with a floor in metres. Both suit a small radar.
pub const USUAL_SHARE: f64 = 0.01;
pub const LEAST_SIGMA: f64 = 30.0;

/// The share by which a distance on the mean sphere may differ from that on WGS84: under two flattenings.
const SPHERE_ERROR: f64 = 0.006;

#[derive(Clone, Copy)]
pub struct Range {
    pub station: LonLat,
    pub distance: f64,
}

impl Kind for Range {
    const FACTS: Facts =
        Facts { name: "range", field: "distance", unit: Unit::Length, is_bearing: false, has_marks: true };

    fn check(self, earth: &Earth) -> Result<()> {
        self.station.validated("station")?;
        let is_possible =
            self.distance <= earth.a() || self.distance <= Meridian::new(earth).distance(180.0).floor();
        if !(self.distance > 0.0 && is_possible) {
            fail!(
                "out-of-range",
                "distance" => "must be more than 0 and less than half way round the earth, not {} m",
                Shown(self.distance)
            );
        }
        Ok(())
    }

    fn usual_sigma(self, earth: &Earth) -> f64 {
        (USUAL_SHARE * self.distance).max(LEAST_SIGMA * earth.metre())
    }

    fn misfit(self, earth: &Earth, at: LonLat) -> Misfit {
        let way = earth.geodesic(at, self.station);
        Misfit {
            residual: self.distance - way.distance,
            gradient: Point::toward(way.azimuth) * -1.0,
            range: way.distance,
            clearance: kind::clearance(&way, earth),
        }
    }

    fn curve(self, earth: &Earth) -> Option<Vec<Branch>> {
        let Self { station, distance } = self;
        let arc = |from: f64, to: f64| {
            let own = earth.clone();
            Branch::even(from, to, 8, move |azimuth| own.travel(station, azimuth % 360.0, distance))
        };
        // Near the antipode only the azimuths about north and south are still shortest lines.
        let excess = |azimuth: f64| earth.arc_of(station, azimuth, distance) - 180.0;
        let (north, east) = (excess(0.0), excess(90.0));
        Some(if distance <= 0.0 || north > 0.0 {
            Vec::new()
        } else if east <= 0.0 {
            vec![arc(0.0, 360.0)]
        } else {
            let limit = roots::bracketed(&excess, (0.0, north), (90.0, east), 1e-12);
            vec![arc(-limit, limit), arc(180.0 - limit, 180.0 + limit)]
        })
    }

    fn circle(self, radius: f64) -> Option<Cap> {
        Some(Cap { center: self.station, radius: self.distance / (radius * DEGREE) })
    }

    fn sphere_error(self) -> f64 {
        SPHERE_ERROR * self.distance
    }

    fn trace(self, _: &Projection) -> Result<Trace> {
        fail!("no-figure", "a range is no line or circle on a diagram; use locus() for this one")
    }

    #[cfg(feature = "full")]
    fn outlier_law(self) -> OutlierLaw {
        OutlierLaw::Uniform(2.0 * self.distance)
    }

    #[cfg(feature = "full")]
    fn blunders(self) -> Vec<Blunder> {
        let words = "its decimal point seems to be misplaced";
        let moved = |meant: f64| Blunder { name: "decimal", meant, odds: kind::USUAL_BLUNDER / 4.0, words };
        vec![moved(self.distance * 10.0), moved(self.distance / 10.0)]
    }
}
