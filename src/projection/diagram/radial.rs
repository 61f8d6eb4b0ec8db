//! The projections by radial amplification for one station (§15): Littrow's about the station, times cos L or
//! cos L / cos M.

use crate::Result;
use crate::earth::{Cap, LonLat};
use crate::math::{Lane, Trace, Vector};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Radial {
    lat: f64,
    tan_lat: f64,
    tangent: bool,
}

impl Radial {
    pub fn new(lat: f64, tangent: bool) -> Self {
        let (sin, cos) = lat.sin_cos_deg();
        Self { lat, tan_lat: sin / cos, tangent }
    }
}

impl Formula for Radial {
    const TWO_SHEETS: bool = true;

    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (lon.sin_cos_deg(), lat.sin_cos_deg());
        // Past 90° of longitude the divisor would turn each ray end for end, so there is no image.
        let divisor = if self.tangent { cos_lon.only(lon.under(90.0)) } else { L::one() };
        [sin_lon / divisor, (sin_lat * cos_lon - cos_lat * self.tan_lat) / divisor]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        let (sin_lon, cos_lon, y) = if self.tangent {
            let cos_lon = L::one() / x.norm(L::one());
            (x * cos_lon, cos_lon, y * cos_lon)
        } else {
            (x, ((L::one() - x) * (x + 1.0)).sqrt(), y)
        };
        // Y = ρ sin(L − δ), with ρ cos δ = cos M and ρ sin δ = tan L₁. The tangent form's second position lies across
        // the fold at L − δ = ±90°, and the other form's at (−L, 180° − M).
        let (fold, side) = if self.tangent { (sheet.sign(), 1.0) } else { (1.0, sheet.sign()) };
        let root = ((cos_lon - y) * (cos_lon + y) + self.tan_lat * self.tan_lat).sqrt() * fold;
        let lat = (y * cos_lon + root * self.tan_lat).atan2_deg(root * cos_lon - y * self.tan_lat);
        let past_pole = L::splat(90.0).below(lat.abs());
        let lat = L::select(past_pole, L::splat(90.0).times_sign(lat).only(lat.under(90.0 + 1e-12)), lat);
        [sin_lon.atan2_deg(cos_lon * side), lat * side]
    }

    fn domain(&self) -> Domain {
        Domain { sheet: vec![Cap::new(0.0, self.lat, 90.0), Cap::new(0.0, 0.0, 90.0)], ..Domain::default() }
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        super::on_station_base(self.lat, [Vector([0.0, 1.0, 0.0]), Vector([0.0, 0.0, 1.0])], [left, right], angle)
    }
}
