//! The branches of each kind of position line: in closed form where there is one, and else traced.

use super::branch::ANTIPODAL_MARGIN;
use super::{Branch, Line, Sight, subtended, tracer};
use crate::earth::Earth;
use crate::math::angle::DEGREE;
use crate::math::roots;

impl Line {
    /// Every branch of the curve.
    pub(crate) fn branches(&self, earth: &Earth) -> Vec<Branch> {
        let margin = if earth.f() == 0.0 { 0.0 } else { ANTIPODAL_MARGIN * earth.metre() / earth.a() };
        let own = earth.clone();
        match self.sight {
            Sight::To { station, bearing } if self.magnetic.is_none() => {
                subtended::equal_azimuth(earth, station, bearing, margin)
            }
            Sight::Angle { left, right, angle } if earth.f() == 0.0 => subtended::on_sphere(left, right, angle),
            Sight::To { .. } | Sight::Angle { .. } => tracer::branches(*self, earth, &[]),
            Sight::From { station, bearing } => {
                let at =
                    move |arc| if arc == 0.0 { station.wrapped() } else { own.travel_arc(station, bearing, arc) };
                vec![Branch::even(0.0, 180.0 - margin / DEGREE, 8, at)]
            }
            Sight::Range { station, distance } => {
                let arc = |from: f64, to: f64| {
                    let own = own.clone();
                    Branch::even(from, to, 8, move |azimuth| own.travel(station, azimuth % 360.0, distance))
                };
                // Near the antipode only the azimuths about north and south are still shortest lines.
                let excess = |azimuth: f64| earth.arc_of(station, azimuth, distance) - 180.0;
                let (north, east) = (excess(0.0), excess(90.0));
                if distance <= 0.0 || north > 0.0 {
                    Vec::new()
                } else if east <= 0.0 {
                    vec![arc(0.0, 360.0)]
                } else {
                    let limit = roots::bracketed(&excess, (0.0, north), (90.0, east), 1e-12);
                    vec![arc(-limit, limit), arc(180.0 - limit, 180.0 + limit)]
                }
            }
        }
    }
}
