//! The domain of a whole projection: its formula's, moved to its origin and kept short of any horizon.

use super::{Domain, Projection};
use crate::earth::{Cap, LonLat};
use crate::math::{Dual, Lane, Vector, angle};

impl Projection {
    /// Where the projection is one to one, and where it is unbroken.
    pub fn domain(&self) -> Domain {
        let mut domain = self.base_domain();
        domain.unbroken.extend(self.short_of_horizon(&domain));
        domain
    }

    /// Whether a projective transformation follows the formula.
    pub fn is_transformed(&self) -> bool {
        self.transform.is_some()
    }

    /// Whether a position is on the origin's side of the curve that the transformation sends to infinity.
    pub fn is_before_horizon(&self, at: LonLat) -> bool {
        let Some([forward, _]) = &self.transform else { return true };
        let weight = |at: LonLat| {
            let [x, y] = self.formula.forward_one([angle::signed(at.lon - self.origin.lon), at.lat]);
            forward.times(Vector([x, y, 1.0])).0[2]
        };
        let sides = weight(at) * weight(self.origin);
        sides >= 0.0 || sides.is_nan()
    }

    /// The domain before any projective transformation.
    pub fn base_domain(&self) -> Domain {
        let mut domain = self.formula.domain();
        for cap in domain.sheet.iter_mut().chain(&mut domain.unbroken) {
            cap.center = LonLat::new(cap.center.lon + self.origin.lon, cap.center.lat).wrapped();
        }
        domain
    }

    /// A wide cap that stays on one side of the curve that the transformation sends to infinity.
    fn short_of_horizon(&self, domain: &Domain) -> Option<Cap> {
        let [m, n, p] = self.transform?[0].rows()[2];
        // The side of that curve on which each node of a 3° grid lies.
        let nodes = (0..7200).map(|i| LonLat::new(f64::from(i % 120 * 3), f64::from(i / 120 * 3) - 88.5));
        let sides: Vec<_> = nodes
            .filter(|at| domain.sheet.iter().chain(&domain.unbroken).all(|cap| cap.center.arc_to(*at) < cap.radius))
            .map(|at| {
                let [x, y] = self
                    .formula
                    .differential([at.lon - self.origin.lon, at.lat].map(|v| Dual::splat(angle::signed(v))));
                (at.normal(), m * x.value + n * y.value + p)
            })
            .collect();
        let space = |&(center, side): &(Vector, f64)| {
            let across = sides.iter().filter(|(_, other)| other * side <= 0.0);
            across.map(|(normal, _)| normal.dot(center)).fold(-2.0, f64::max)
        };
        let (center, cos) = (sides.iter().step_by(7).filter(|(_, side)| side.is_finite()))
            .map(|node| (node.0, space(node)))
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .filter(|(_, cos)| *cos >= -1.0)?;
        let radius = (1.0 - cos * cos).max(0.0).sqrt().atan2_deg(cos);
        Some(Cap { center: LonLat::from_normal(center), radius: (radius - 4.5).max(0.5) })
    }
}
