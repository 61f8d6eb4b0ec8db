//! Gauss's conformal sphere, which osculates the ellipsoid along one parallel (de Vanssay, equations 4 to 6).

use super::{Grid, SLACK};
use crate::earth::{Conformal, Geodetic};
use crate::math::Lane;
use crate::projection::Domain;

pub struct GaussSphere {
    conformal: Conformal,
    geodetic: Geodetic,
    /// The ratio of longitudes, and of isometric latitudes.
    ratio: f64,
    shift: f64,
    pub radius: f64,
    /// The sine and cosine of the origin's latitude on the sphere.
    pub origin: (f64, f64),
}

impl GaussSphere {
    pub fn new(Grid { earth, lat0 }: &Grid) -> Self {
        let (conformal, (sin, cos)) = (Conformal::new(earth), lat0.abs().sin_cos_deg());
        let bulge = earth.e2() / (1.0 - earth.e2()) * cos * cos;
        let (ratio, stretch) = ((1.0 + bulge * cos * cos).sqrt(), (1.0 + bulge).sqrt());
        // The difference of the two isometric latitudes, arranged to stay finite at a pole.
        let shift = ((ratio + sin) / ((1.0 + sin) * stretch) - 1.0).ln_1p() + conformal.shortfall(sin)
            - (ratio - 1.0) * conformal.isometric(lat0.abs());
        let origin = ((sin / ratio).times_sign(*lat0), cos * stretch / ratio);
        Self {
            conformal,
            geodetic: Geodetic::new(earth),
            ratio,
            shift: shift.times_sign(*lat0),
            radius: earth.mean_radius(*lat0),
            origin,
        }
    }

    /// The longitude on the sphere, and the sine and cosine of the latitude. A sliver behind the origin would overlap
    /// itself, and has no image.
    #[inline(never)]
    pub fn forward<L: Lane>(&self, lon: L, lat: L) -> (L, (L, L)) {
        let isometric = self.conformal.isometric(lat) * self.ratio + self.shift;
        let (grown, lon) = (isometric.abs().exp_m1(), lon * self.ratio);
        let sin = grown * (grown + 2.0);
        let scale = L::one() / (sin + 2.0);
        (lon.only(lon.under(180.0 + SLACK)), ((sin * scale).times_sign(isometric), (grown + 1.0) * 2.0 * scale))
    }

    /// A cap about the origin, less that sliver where the cap reaches over a pole.
    pub fn domain(&self, lat0: f64, radius: f64) -> Domain {
        let gap = if lat0.abs() + radius > 90.0 { 180.0 - 180.0 / self.ratio } else { 0.0 };
        Domain { cut: gap > 0.0, gap, ..Domain::about(lat0, radius) }
    }

    #[inline(never)]
    pub fn inverse<L: Lane>(&self, lon: L, (sin, cos): (L, L)) -> [L; 2] {
        let isometric = (sin / cos.at_least(1e-100)).arsinh();
        [lon / self.ratio, self.geodetic.of_isometric((isometric - self.shift) / self.ratio)]
    }
}
