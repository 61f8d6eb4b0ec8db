//! Tissot's projection of least deformation, in Courtier's form on Cassini's coordinates (de Vanssay, equation 1).

use super::{Cassini, Grid, cubic::Cubic};
use crate::math::Lane;
use crate::projection::{Domain, Sheet, formula::Formula};
use num_complex::Complex;

/// The share of east³ that makes Cassini's coordinates conformal to the third order.
const SKEW: f64 = 1.0 / 6.0;

pub struct TissotCourtier {
    cassini: Cassini,
    cubic: Cubic,
    radius: f64,
}

impl TissotCourtier {
    pub fn new(grid: &Grid, cubic: Cubic) -> Self {
        Self { cassini: Cassini::new(grid), cubic, radius: grid.earth.mean_radius(grid.lat0) }
    }
}

impl Formula for TissotCourtier {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let [east, north] = self.cassini.forward(lon, lat).map(|part| part / self.radius);
        let (z, _) = self.cubic.forward(Complex::new(north, east));
        [(z.im + east * east * east * SKEW) * self.radius, z.re * self.radius]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        let z = self.cubic.inverse(Complex::new(y / self.radius, x / self.radius), SKEW);
        self.cassini.inverse(z.im * self.radius, z.re * self.radius, sheet)
    }

    fn domain(&self) -> Domain {
        self.cassini.domain()
    }
}
