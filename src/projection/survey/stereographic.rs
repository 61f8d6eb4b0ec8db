//! The stereographic projection of Gauss's sphere. With the origin at a pole it is the polar stereographic.

use super::{Grid, gauss_sphere::GaussSphere};
use crate::earth::Cap;
use crate::math::Lane;
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Stereographic {
    sphere: GaussSphere,
    lat0: f64,
    is_spherical: bool,
}

impl Stereographic {
    pub fn new(grid: &Grid) -> Self {
        Self { sphere: GaussSphere::new(grid), lat0: grid.lat0, is_spherical: grid.earth.f() == 0.0 }
    }
}

impl Formula for Stereographic {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let (lon, (sin, cos)) = self.sphere.forward(lon, lat);
        let ((sin_lon, cos_lon), (sin0, cos0)) = (lon.sin_cos_deg(), self.sphere.origin);
        let (east, north) = (cos * sin_lon, sin * cos0 - cos * cos_lon * sin0);
        // The squared chord from the antipode, which unlike 1 + cos keeps its digits there.
        let up = sin * sin0 + cos * cos_lon * cos0 + 1.0;
        let chord = east * east + north * north + up * up;
        let scale = L::splat(4.0 * self.sphere.radius).only(L::splat(1e-24).below(chord)) / chord;
        [east * scale, north * scale]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        let (east, north, (sin0, cos0)) = (x / self.sphere.radius, y / self.sphere.radius, self.sphere.origin);
        let up = L::one() - (east * east + north * north) * 0.25;
        let level = up * cos0 - north * sin0;
        self.sphere.inverse(east.atan2_deg(level), (up * sin0 + north * cos0, east.norm(level)))
    }

    fn perspective(&self) -> Option<Cap> {
        self.is_spherical.then_some(Cap::new(0.0, self.lat0, 180.0))
    }

    fn domain(&self) -> Domain {
        self.sphere.domain(self.lat0, if self.lat0.abs() == 90.0 { 150.0 } else { 90.0 })
    }
}
