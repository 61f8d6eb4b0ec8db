//! Littrow's grid with longitude and colatitude exchanged (§6, §12): 1/X, Y/X.

use super::Littrow;
use crate::Result;
use crate::earth::{Cap, LonLat};
use crate::math::{Homography, Lane, Trace};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct InvertedLittrow;

impl Formula for InvertedLittrow {
    const TWO_SHEETS: bool = true;

    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (lon.sin_cos_deg(), lat.sin_cos_deg());
        [cos_lat / sin_lon, sin_lat * cos_lon / sin_lon]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        // The pole is the whole line x = 0.
        let w = x.abs().at_least(1e-30).times_sign(x);
        Littrow::shared_inverse(L::one() / w, y / w, sheet)
    }

    fn domain(&self) -> Domain {
        Domain { unbroken: vec![Cap::new(90.0, 0.0, 90.0)], ..Domain::hemisphere(0.0) }
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        Ok(Littrow.subtended(left, right, angle)?.then(Homography::regular([
            [0.0, 0.0, 1.0],
            [0.0, 1.0, 0.0],
            [1.0, 0.0, 0.0],
        ])))
    }
}
