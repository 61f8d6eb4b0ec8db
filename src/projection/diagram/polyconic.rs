//! Gougenheim's polyconic (§13): X/Y, 1/Y of the projection of exponent 2.

use super::Exponent2;
use crate::Result;
use crate::earth::{Cap, LonLat};
use crate::math::{Homography, Lane, Trace};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Polyconic;

impl Formula for Polyconic {
    const TWO_SHEETS: bool = true;

    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (lon.sin_cos_deg(), lat.sin_cos_deg());
        let up = cos_lat * cos_lon;
        [sin_lon * cos_lat * up / sin_lat, sin_lat + up * up / sin_lat]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        // Each critical point is half of the line y = 0.
        let w = y.abs().at_least(1e-30).times_sign(y);
        Exponent2::direct().inverse(x / w, L::one() / w, sheet)
    }

    fn domain(&self) -> Domain {
        Domain { unbroken: vec![Cap::new(0.0, 90.0, 90.0)], ..Domain::hemisphere(0.0) }
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        Ok(Exponent2::direct().subtended(left, right, angle)?.then(Homography::regular([
            [1.0, 0.0, 0.0],
            [0.0, 0.0, 1.0],
            [0.0, 1.0, 0.0],
        ])))
    }
}
