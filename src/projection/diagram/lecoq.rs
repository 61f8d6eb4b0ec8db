//! Lecoq's projection for one station, and its inverse figure about the pole (§14).

use crate::Result;
use crate::earth::LonLat;
use crate::math::{Lane, Trace, Vector};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Lecoq {
    lat: f64,
    /// The tangent of half the station's colatitude: the slant at which the sphere is projected onto the plane.
    slant: f64,
    inverted: bool,
}

impl Lecoq {
    pub fn new(lat: f64, inverted: bool) -> Self {
        let (sin, cos) = (45.0 - lat / 2.0).sin_cos_deg();
        Self { lat, slant: sin / cos, inverted }
    }

    fn invert<L: Lane>(&self, x: L, y: L) -> [L; 2] {
        let square = x * x + y * y;
        if self.inverted { [x / square, -y / square] } else { [x, y] }
    }
}

impl Formula for Lecoq {
    const TWO_SHEETS: bool = true;

    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        // Half the colatitude gives 1 − sin L with all its digits near the pole.
        let ((sin_lon, cos_lon), (sin, cos)) = (lon.sin_cos_deg(), (lat * -0.5 + 45.0).sin_cos_deg());
        self.invert(sin * cos * sin_lon * 2.0, sin * (cos * cos_lon + sin * self.slant) * -2.0)
    }

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        // The slanting line through the point meets the sphere twice; `drop` is 1 − sin L there.
        let [x, y] = self.invert(x, y);
        let (k, half) = (self.slant, L::one() - y * self.slant);
        let root = (half * half - (x * x + y * y) * (1.0 + k * k)).sqrt();
        let drop =
            if sheet == Sheet::Near { (x * x + y * y) / (half + root) } else { (half + root) / (1.0 + k * k) };
        let toward_station = -y - drop * k;
        [x.atan2_deg(toward_station), (L::one() - drop).atan2_deg(x.norm(toward_station))]
    }

    fn domain(&self) -> Domain {
        let mut domain = Domain::hemisphere(45.0 + self.lat / 2.0);
        if self.inverted {
            domain.unbroken = Domain::about(-90.0, 179.0).unbroken;
        }
        domain
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        let base = 2.0 * self.slant;
        let images =
            if self.inverted { [[0.0, 1.0, 0.0], [0.0, 1.0, base]] } else { [[0.0, 0.0, 1.0], [0.0, -base, 1.0]] };
        super::on_station_base(self.lat, images.map(Vector), [left, right], angle)
    }
}
