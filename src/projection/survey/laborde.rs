//! Laborde's projection in Laskowski's three stages: Gauss's sphere, its transverse Mercator, and the cubic.
//! The first two alone are Gauss–Schreiber. Derivatives pass through each stage, so the scale is their product.

use super::transverse_mercator::{spherical, spherical_inverse};
use super::{Grid, cubic::Cubic, gauss_sphere::GaussSphere};
use crate::math::{Lane, angle::DEGREE};
use crate::projection::{Domain, Sheet, formula::Formula};
use num_complex::Complex;

pub struct Laborde {
    sphere: GaussSphere,
    cubic: Option<Cubic>,
    lat0: f64,
    /// The origin's latitude on the sphere, in radians.
    origin: f64,
}

impl Laborde {
    pub fn new(grid: &Grid, cubic: Option<Cubic>) -> Self {
        let sphere = GaussSphere::new(grid);
        Self { origin: sphere.origin.0.atan2_deg(sphere.origin.1) * DEGREE, sphere, cubic, lat0: grid.lat0 }
    }
}

impl Formula for Laborde {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let (lon, lat) = self.sphere.forward(lon, lat);
        let z = spherical(lon, lat).0 - L::splat(self.origin);
        let z = self.cubic.map_or(z, |cubic| cubic.forward(z).0);
        [z.im * self.sphere.radius, z.re * self.sphere.radius]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        let z = Complex::new(y / self.sphere.radius, x / self.sphere.radius);
        let z = self.cubic.map_or(z, |cubic| cubic.inverse(z, 0.0));
        let (lon, lat) = spherical_inverse(z + L::splat(self.origin));
        self.sphere.inverse(lon, lat)
    }

    fn domain(&self) -> Domain {
        self.sphere.domain(self.lat0, 55.0)
    }
}
