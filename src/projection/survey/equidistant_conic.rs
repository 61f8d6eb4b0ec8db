//! The conic with true meridians, of Euler and of Gore, "On the projection for a map of India and adjacent countries".

use super::{Grid, SLACK, cone::Cone};
use crate::earth::Meridian;
use crate::math::Lane;
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct EquidistantConic {
    cone: Cone,
    meridian: Meridian,
    /// The distance from the equator to the first standard parallel.
    standard: f64,
}

impl EquidistantConic {
    pub fn new(grid: &Grid, parallels: [f64; 2]) -> Self {
        let meridian = Meridian::new(&grid.earth);
        let standard = meridian.distance(parallels[0]);
        let cone = Cone::new(grid, parallels, &|radius| radius, &|lat| meridian.distance(lat));
        Self { cone: Cone { origin: meridian.distance(grid.lat0) - standard, ..cone }, meridian, standard }
    }
}

impl Formula for EquidistantConic {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        self.cone.forward(lon, self.meridian.distance(lat) - self.standard)
    }

    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        let [lon, rise] = self.cone.inverse(x, y);
        let lat = self.meridian.latitude(rise + self.standard);
        [lon, L::select(lat.under(90.0), lat, L::splat(90.0).times_sign(lat).only(lat.under(90.0 + SLACK)))]
    }

    fn domain(&self) -> Domain {
        self.cone.domain()
    }
}
