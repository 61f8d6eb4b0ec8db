//! A position line as curves with a parameter, which are sampled for output, walked for crossings and drawn.

use super::{Line, Sight, subtended, tracer};
use crate::earth::{Earth, LonLat};
use crate::math::angle::DEGREE;
use crate::math::roots;
use std::rc::Rc;

/// One unbroken piece of a curve.
#[derive(Clone)]
pub struct Branch {
    /// Rising parameters, from the first point to the last, between which the curve is simple.
    pub knots: Vec<f64>,
    /// The point at a parameter. It lies on the curve exactly.
    pub at: Rc<dyn Fn(f64) -> LonLat>,
}

impl Branch {
    /// A curve over `from..=to` with evenly spaced knots.
    pub fn even(from: f64, to: f64, pieces: u32, at: impl Fn(f64) -> LonLat + 'static) -> Self {
        Self { knots: Self::even_knots(from, to, pieces), at: Rc::new(at) }
    }

    /// The knots that divide `from..=to` into equal pieces.
    pub fn even_knots(from: f64, to: f64, pieces: u32) -> Vec<f64> {
        (0..=pieces).map(|i| from + (to - from) * f64::from(i) / f64::from(pieces)).collect()
    }
}

/// Metres by which a curve on an ellipsoid stops short of the cut locus about a station's antipode. Two shortest
/// lines of different azimuths meet there, and at its tips the azimuth is too ill-conditioned to check.
pub const ANTIPODAL_MARGIN: f64 = 25.0;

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
