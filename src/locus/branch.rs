//! A curve with a parameter, which is sampled for output, walked for crossings and drawn.

use crate::earth::LonLat;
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
