//! A bearing taken at a station, whose curve is a geodesic.

#[cfg(feature = "full")]
use super::kind::Blunder;
use super::kind::{self, Facts, Kind, Misfit, Unit};
use crate::Projection;
use crate::earth::{Earth, LonLat};
use crate::locus::Branch;
use crate::math::Trace;
use crate::math::angle::{self, DEGREE};
use crate::v2::Result;

#[derive(Clone, Copy)]
pub struct BearingFrom {
    pub station: LonLat,
    pub bearing: f64,
}

impl Kind for BearingFrom {
    const FACTS: Facts =
        Facts { name: "from", field: "bearing", unit: Unit::Azimuth, is_bearing: true, has_marks: true };

    fn check(self, _: &Earth) -> Result<()> {
        kind::check_bearing(self.station, self.bearing)
    }

    fn misfit(self, earth: &Earth, at: LonLat) -> Misfit {
        let way = earth.geodesic(at, self.station);
        Misfit {
            residual: angle::signed(self.bearing - (way.end_azimuth + 180.0)),
            gradient: kind::swing(&way),
            range: way.distance,
            clearance: kind::clearance(&way, earth),
        }
    }

    fn curve(self, earth: &Earth) -> Option<Vec<Branch>> {
        let Self { station, bearing } = self;
        let own = earth.clone();
        let at = move |arc| if arc == 0.0 { station.wrapped() } else { own.travel_arc(station, bearing, arc) };
        Some(vec![Branch::even(0.0, 180.0 - kind::antipodal_margin(earth) / DEGREE, 8, at)])
    }

    fn trace(self, projection: &Projection) -> Result<Trace> {
        Ok(projection.great_circle(self.station, self.bearing)?)
    }

    #[cfg(feature = "full")]
    fn blunders(self) -> Vec<Blunder> {
        vec![kind::reciprocal(self.bearing)]
    }
}
