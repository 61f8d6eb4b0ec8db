//! The nomogram of aligned points (§6, remark 2): X/(1 + X), Y/(1 + X) of Littrow's.

use super::Littrow;
use crate::Result;
use crate::earth::{Cap, LonLat};
use crate::math::{Homography, Lane, Trace};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Nomogram;

impl Formula for Nomogram {
    const TWO_SHEETS: bool = true;

    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (lon.sin_cos_deg(), lat.sin_cos_deg());
        let w = cos_lat + sin_lon;
        [sin_lon / w, sin_lat * cos_lon / w]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        // The pole is the whole line x = 1.
        let w = (x - 1.0).abs().at_least(1e-30).times_sign(L::one() - x);
        Littrow::shared_inverse(x / w, y / w, sheet)
    }

    fn domain(&self) -> Domain {
        Domain { unbroken: vec![Cap::new(90.0, 0.0, 90.0)], ..Domain::hemisphere(0.0) }
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        Ok(Littrow.subtended(left, right, angle)?.then(Homography::regular([
            [1.0, 0.0, 0.0],
            [0.0, 1.0, 0.0],
            [1.0, 0.0, 1.0],
        ])))
    }
}
