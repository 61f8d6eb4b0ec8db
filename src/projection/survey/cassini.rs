//! Cassini–Soldner: the length of the geodesic at right angles to the central meridian, and the distance of its foot
//! along that meridian. Both are integrated, not expanded in the longitude.

use super::{Grid, SLACK};
use crate::earth::{Earth, Meridian};
use crate::math::{Lane, angle::DEGREE};
use crate::projection::{Domain, Sheet, formula::Formula};

/// The greatest longitude from the central meridian, in degrees. Towards 90° the perpendiculars cross one another.
const REACH: f64 = 89.0;

pub struct Cassini {
    earth: Earth,
    meridian: Meridian,
    lat0: f64,
    origin: f64,
}

impl Cassini {
    pub fn new(grid: &Grid) -> Self {
        let meridian = Meridian::new(&grid.earth);
        Self { earth: grid.earth.clone(), meridian, lat0: grid.lat0, origin: meridian.distance(grid.lat0) }
    }

    /// The sine and cosine of the reduced latitude.
    #[inline(never)]
    fn reduced<L: Lane>(&self, lat: L) -> (L, L) {
        let (sin, cos) = lat.sin_cos_deg();
        let sin = sin * (1.0 - self.earth.f());
        (sin / sin.norm(cos), cos / sin.norm(cos))
    }
}

impl Formula for Cassini {
    #[inline(never)]
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let (north, cos_lat) = self.reduced(lat);
        let (mut omega, mut image) = (lon, [L::splat(f64::NAN); 2]);
        // Each round corrects the longitude on the auxiliary sphere, and gains a factor of about the flattening.
        let mut settled_before = false;
        for _ in 0..60 {
            let (sin, cos) = omega.sin_cos_deg();
            let (east, up) = (cos_lat * sin, cos_lat * cos);
            let level = north.norm(up).at_least(1e-150);
            let vertex = north / level;
            let arc = east.atan2_deg(level);
            let (length, lag) = self.earth.geodesic_integrals(vertex * vertex, L::splat(90.0), arc);
            let step = lon + lag * up / level - omega;
            omega = omega + step;
            let foot = north.atan2_deg(up * (1.0 - self.earth.f()));
            image = [length.only(step.under(1e-12) & arc.under(REACH)), foot];
            // The derivatives trail the values by a round.
            if std::mem::replace(&mut settled_before, !L::any(L::splat(1e-13).below(step.abs()))) {
                break;
            }
        }
        [image[0], self.meridian.distance(image[1]) - self.origin]
    }

    #[inline(never)]
    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        let foot = self.meridian.latitude(y + self.origin);
        let (sin_foot, cos_foot) = self.reduced(foot.only(foot.under(180.0 + SLACK)));
        let per_degree = self.earth.a() * DEGREE;
        let (mut arc, mut lag, mut step) = (x / per_degree, L::zero(), L::zero());
        for _ in 0..20 {
            let length;
            (length, lag) = self.earth.geodesic_integrals(sin_foot * sin_foot, L::splat(90.0), arc);
            step = (x - length) / per_degree;
            arc = arc + step;
            if !L::any(L::splat(1e-13).below(step.abs())) {
                break;
            }
        }
        let (east, level) = arc.only(arc.under(REACH) & step.under(1e-12)).sin_cos_deg();
        let (north, up) = (level * sin_foot, level * cos_foot);
        [east.atan2_deg(up) - lag * cos_foot, north.atan2_deg(east.norm(up) * (1.0 - self.earth.f()))]
    }

    fn domain(&self) -> Domain {
        Domain::about(self.lat0, 60.0)
    }
}
