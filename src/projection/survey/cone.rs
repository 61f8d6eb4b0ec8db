//! What the conic projections share: parallels as concentric arcs, and meridians as their radii.

use super::{Grid, SLACK};
use crate::math::Lane;
use crate::projection::Domain;

/// A cone, measured from its first standard parallel so that a distant apex costs no digits.
pub struct Cone {
    /// Degrees of the sector for a degree of longitude; negative about the south pole.
    pub constant: f64,
    /// The radius of the first standard parallel, with the sign of the constant.
    pub radius: f64,
    /// How far north of that parallel the origin lies.
    pub origin: f64,
}

impl Cone {
    /// The cone whose radii shrink as `measure` of the latitude grows, as the parallels' own do in `size`.
    pub fn new(
        grid: &Grid,
        [lat1, lat2]: [f64; 2],
        size: &dyn Fn(f64) -> f64,
        measure: &dyn Fn(f64) -> f64,
    ) -> Self {
        // For close parallels the quotient is 0/0, and its limit is the sine of their mean.
        let constant = match (lat1 - lat2).abs() < 1e-3 {
            true => ((lat1 + lat2) / 2.0).sin_cos_deg().0,
            false => {
                (size(grid.earth.parallel_radius(lat1)) - size(grid.earth.parallel_radius(lat2)))
                    / (measure(lat2) - measure(lat1))
            }
        };
        Self { constant, radius: grid.earth.parallel_radius(lat1) / constant, origin: 0.0 }
    }

    /// The point at a longitude, on the parallel that lies `rise` north of the first standard one.
    #[inline(never)]
    pub fn forward<L: Lane>(&self, lon: L, rise: L) -> [L; 2] {
        let (sin, cos) = (lon * (self.constant / 2.0)).sin_cos_deg();
        let chord = (-rise + self.radius) * sin * 2.0;
        [chord * cos, rise + chord * sin - self.origin]
    }

    /// The longitude and the rise of a point.
    #[inline(never)]
    pub fn inverse<L: Lane>(&self, x: L, y: L) -> [L; 2] {
        let (x, y) = (x / self.radius, (y + self.origin) / self.radius);
        let lon = x.atan2_deg(L::one() - y) / self.constant;
        let rise = (y * (-y + 2.0) - x * x) / (x.norm(L::one() - y) + 1.0);
        // At the apex every longitude is right.
        let lon = L::select(x.norm(L::one() - y).under(1e-15), L::zero(), lon);
        [lon.only(lon.under(180.0 + SLACK)), rise * self.radius]
    }

    pub fn domain(&self) -> Domain {
        Domain { cut: true, ..Domain::about(90f64.copysign(self.constant), 150.0) }
    }
}
