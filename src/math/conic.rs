//! Circles, and the conics that they become under a projective transformation.

use super::{Homography, Lane, Point, Vector, angle};
use crate::Result;
use crate::error::within;
use serde::Serialize;

/// A circle of the plane.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Circle {
    /// The centre of the circle.
    pub center: Point,
    /// The radius of the circle.
    pub radius: f64,
}

/// The family of a conic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum ConicKind {
    /// An ellipse whose axes agree to one part in 10⁹.
    Circle,
    /// The circle missed the line that went to infinity.
    Ellipse,
    /// The circle touched that line.
    Parabola,
    /// The circle crossed that line.
    Hyperbola,
}

/// A conic, by its equation and its elements.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Conic {
    /// The family of the conic.
    pub kind: ConicKind,
    /// A to F of Ax² + Bxy + Cy² + Dx + Ey + F = 0, the largest being ±1.
    pub coefficients: [f64; 6],
    /// The conic's centre; a parabola has none.
    pub center: Option<Point>,
    /// Half its major axis, or a hyperbola's transverse one.
    pub semi_major: Option<f64>,
    /// Half its other axis.
    pub semi_minor: Option<f64>,
    /// The bearing of its major or transverse axis, or of a parabola's axis, 0 to 180.
    pub azimuth: f64,
}

impl Circle {
    /// Checks that the circle's radius is valid.
    pub(crate) fn checked(self) -> Result<Self> {
        Ok(within("radius", self.radius, 0.0, 1e30).map(|_| self)?)
    }

    /// What this circle becomes (de Vanssay, equation 1a).
    pub fn image(self, by: Homography) -> Conic {
        // The columns take the unit circle to the conic.
        let Self { center, radius } = self;
        let columns = [Vector([radius, 0.0, 0.0]), Vector([0.0, radius, 0.0]), center.homogeneous()];
        let [u, v, o] = columns.map(|column| by.times(column));
        let (u_w, v_w, o_w) = (u.0[2], v.0[2], o.0[2]);
        let reach = u_w * u_w + v_w * v_w;
        let clear = o_w * o_w - reach;

        let [p, q, r] = [v.cross(o), o.cross(u), u.cross(v)].map(|row| row.0);
        let form = |i: usize, j: usize| p[i] * p[j] + q[i] * q[j] - r[i] * r[j];
        let terms = [form(0, 0), 2.0 * form(0, 1), form(1, 1), 2.0 * form(0, 2), 2.0 * form(1, 2), form(2, 2)];
        let largest = terms.iter().fold(f64::MIN_POSITIVE, |most, term| most.max(term.abs()));
        let coefficients = terms.map(|term| term / largest);

        let pole = o * o_w - u * u_w - v * v_w;
        let Some(middle) = Point::from_homogeneous(pole).filter(|_| clear.abs() > 1e-12 * reach) else {
            let azimuth = angle::axial(pole.0[0].atan2_deg(pole.0[1]));
            return Conic {
                kind: ConicKind::Parabola,
                coefficients,
                center: None,
                semi_major: None,
                semi_minor: None,
                azimuth,
            };
        };
        // About its centre, the dual conic is the matrix whose eigenvalues are the squared semi-axes.
        let [u, v, o] = [u, v, o].map(|Vector([x, y, w])| Point::new(x, y) - middle * w);
        let spread = |part: fn(Point) -> f64| (part(u) + part(v) - part(o)) / clear;
        let (xx, xy, yy) = (spread(|p| p.x * p.x), spread(|p| p.x * p.y), spread(|p| p.y * p.y));
        let (mean, split) = ((xx + yy) / 2.0, ((yy - xx) / 2.0).norm(xy));
        let kind = match (clear < 0.0, split <= 1e-9 * mean) {
            (true, _) => ConicKind::Hyperbola,
            (false, true) => ConicKind::Circle,
            (false, false) => ConicKind::Ellipse,
        };
        Conic {
            kind,
            coefficients,
            center: Some(middle),
            semi_major: Some((mean + split).abs().sqrt()),
            semi_minor: Some((mean - split).abs().sqrt()),
            azimuth: angle::axial((2.0 * xy).atan2_deg(yy - xx) / 2.0),
        }
    }
}
