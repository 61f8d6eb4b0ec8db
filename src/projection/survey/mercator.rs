//! Mercator's projection, true to scale on the equator, with northings counted from `lat0`.

use super::Grid;
use crate::Result;
use crate::earth::{Cap, Conformal, Geodetic};
use crate::math::{Lane, angle::DEGREE};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Mercator {
    conformal: Conformal,
    geodetic: Geodetic,
    radius: f64,
    origin: f64,
}

impl Mercator {
    pub fn new(grid: &Grid) -> Result<Self> {
        if grid.lat0.abs() == 90.0 {
            fail!("out-of-range", "lat0 cannot be a pole, which Mercator's projection puts at infinity");
        }
        let conformal = Conformal::new(&grid.earth);
        Ok(Self {
            conformal,
            geodetic: Geodetic::new(&grid.earth),
            radius: grid.earth.a(),
            origin: conformal.isometric(grid.lat0),
        })
    }
}

impl Formula for Mercator {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        [
            lon * (DEGREE * self.radius),
            (self.conformal.isometric(lat).only(lat.under(90.0)) - self.origin) * self.radius,
        ]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        // The cylinder repeats, as a web map does.
        let lon = x / (DEGREE * self.radius);
        [
            lon.only(lon.under(1e6)),
            self.geodetic.of_isometric(y.only(y.under(f64::INFINITY)) / self.radius + self.origin),
        ]
    }

    fn domain(&self) -> Domain {
        Domain {
            unbroken: vec![Cap::new(0.0, 90.0, 175.0), Cap::new(0.0, -90.0, 175.0)],
            cut: true,
            ..Domain::default()
        }
    }
}
