//! Lambert's conformal conic.

use super::{Grid, cone::Cone};
use crate::Result;
use crate::earth::{Conformal, Geodetic};
use crate::math::Lane;
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct LambertConic {
    cone: Cone,
    conformal: Conformal,
    geodetic: Geodetic,
    /// The isometric latitude of the first standard parallel.
    standard: f64,
}

impl LambertConic {
    pub fn new(grid: &Grid, parallels: [f64; 2]) -> Result<Self> {
        let conformal = Conformal::new(&grid.earth);
        let first = grid.earth.parallel_radius(parallels[0]);
        let cone =
            Cone::new(grid, parallels, &|radius| (radius / first - 1.0).ln_1p(), &|lat| conformal.isometric(lat));
        let mut lambert = Self {
            cone,
            conformal,
            geodetic: Geodetic::new(&grid.earth),
            standard: conformal.isometric(parallels[0]),
        };
        lambert.cone.origin = lambert.rise(grid.lat0);
        if lambert.cone.origin.is_nan() {
            fail!("out-of-range", "lat0 is the pole that this cone puts at infinity");
        }
        Ok(lambert)
    }

    fn rise<L: Lane>(&self, lat: L) -> L {
        let poleward = lat * self.cone.constant.signum();
        let shrink = ((self.conformal.isometric(lat) - self.standard) * -self.cone.constant).exp_m1();
        L::select(L::splat(90f64.next_down()).below(poleward), -L::one(), shrink)
            .only(L::splat(-90.0).below(poleward))
            * -self.cone.radius
    }
}

impl Formula for LambertConic {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        self.cone.forward(lon, self.rise(lat))
    }

    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        let [lon, rise] = self.cone.inverse(x, y);
        let isometric = (rise / -self.cone.radius).at_least(-1.0).ln_1p() / -self.cone.constant + self.standard;
        [lon, self.geodetic.of_isometric(isometric)]
    }

    fn domain(&self) -> Domain {
        self.cone.domain()
    }
}
