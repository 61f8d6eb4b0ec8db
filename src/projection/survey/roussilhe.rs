//! Roussilhe's projections: a law for the central meridian, applied to the complex transverse Mercator coordinate,
//! which makes them exactly conformal.

use super::transverse_mercator::doubled;
use super::{Grid, TransverseMercator, cubic::Cubic};
use crate::Result;
use crate::math::{Lane, angle::DEGREE};
use crate::projection::{Domain, Sheet, formula::Formula};
use num_complex::Complex;

pub struct Roussilhe {
    mercator: TransverseMercator,
    /// s + t₃s³ + t₄s⁴, or else the stereographic law 2R tan(s/2R).
    law: Option<Cubic>,
    radius: f64,
}

impl Roussilhe {
    pub fn new(grid: &Grid, t3: Option<f64>, t4: Option<f64>) -> Result<Self> {
        let radius = grid.earth.mean_radius(grid.lat0);
        let law = Cubic {
            third: (t3.unwrap_or(0.0) * radius * radius).into(),
            fourth: t4.unwrap_or(0.0) * radius.powi(3),
        };
        if ![law.third.re, law.fourth].iter().all(|term| term.abs() <= 1.0) {
            fail!(
                "out-of-range",
                "t3 is in 1/m² and t4 in 1/m³, and may not pass 1/R² and 1/R³; the stereographic t3 is about 2e-15"
            );
        }
        Ok(Self { mercator: TransverseMercator::new(grid), law: t3.or(t4).map(|_| law), radius })
    }
}

impl Formula for Roussilhe {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let [east, north] = self.mercator.forward(lon, lat).map(|part| part / self.radius);
        let z = match self.law {
            Some(law) => law.forward(Complex::new(north, east)).0,
            None => {
                let (sin, cos) = doubled(Complex::new(north.only(north.under(180.0 * DEGREE)) * 0.5, east * 0.5));
                (sin + sin) / (cos + L::one())
            }
        };
        [z.im * self.radius, z.re * self.radius]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        let (east, north) = (x / self.radius, y / self.radius);
        let z = match self.law {
            Some(law) => law.inverse(Complex::new(north, east), 0.0),
            None => {
                let (size, ends) = (north * north + east * east, north.norm(east - 2.0) * north.norm(east + 2.0));
                Complex::new((north * 4.0).atan2_deg(-size + 4.0) * DEGREE, (east * 4.0 / ends).arsinh())
            }
        };
        self.mercator.inverse(z.im * self.radius, z.re * self.radius, sheet)
    }

    fn domain(&self) -> Domain {
        self.mercator.domain()
    }
}
