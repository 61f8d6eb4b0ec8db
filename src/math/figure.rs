//! The plane subtended angle, and what a projective transformation makes of it.

use super::{Circle, Conic, ConicKind, Homography, Lane, Point, Vector};
use crate::Result;
use num_complex::Complex64;
use serde::Serialize;

/// An exact curve on a diagram. Angles are degrees clockwise from the y axis.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(tag = "type", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Figure {
    /// A half-line.
    Ray { origin: Point, bearing: f64 },
    /// The straight piece between two points.
    Segment { from: Point, to: Point },
    /// The line through two points, less the piece between them.
    Rays { from: Point, to: Point },
    /// An arc that runs clockwise from the bearing `start` to the bearing `end`, seen from its centre.
    Arc { center: Point, radius: f64, start: f64, end: f64 },
    /// An arc of a conic: the homogeneous points (1 − t)² c₀ + 2t(1 − t) c₁ + t² c₂ for t from 0 to 1.
    Conic { conic: Conic, control: [Vector; 3] },
}

/// The points that see two given points under one angle, carried through a projective transformation.
#[derive(Clone, Copy, Debug)]
pub struct Trace {
    /// The control points in the first plane: two for a straight trace, whose middle one is `None`.
    control: (Vector, Option<Vector>, Vector),
    circle: Option<(Circle, bool)>,
    by: Homography,
}

impl Trace {
    /// The points that see `right` at `angle` degrees clockwise from `left`, starting at `right`.
    /// The two are homogeneous; one with a negative weight is seen in the opposite direction.
    pub fn subtending(left: Vector, right: Vector, angle: f64) -> Self {
        // z = (b − t·e·a) / (b_w − t·e·a_w) for t > 0, with z = Y + iX and e = exp(i·angle).
        let split = |Vector([x, y, w]): Vector| (Complex64::new(y, x), w);
        let join = |z: Complex64, w: f64| Vector([z.im, z.re, w]);
        let ((a, a_w), (b, b_w)) = (split(left), split(right));
        let turn = Point::toward(angle).complex();
        let mut circle = None;
        let control = if b_w == 0.0 {
            (join(b * turn.conj(), 0.0), None, -left)
        } else if a_w == 0.0 || turn.im == 0.0 {
            (right, None, join(-a * turn, -a_w * turn.re))
        } else {
            let (from, to) = (b / b_w, a / a_w);
            let center = (from + to + Complex64::i() * (from - to) * (turn.re / turn.im)) / 2.0;
            let radius = Point::from(from - to).length() / (2.0 * turn.im.abs());
            circle = Some((Circle { center: center.into(), radius }, turn.im * a_w * b_w > 0.0));
            let seen = turn * (a_w * b_w).signum();
            (join(from, 1.0), Some(join(-(from * seen.conj() + to * seen) / 2.0, -seen.re)), join(to, 1.0))
        };
        Self { control, circle, by: Homography::IDENTITY }
    }

    /// The straight way between two homogeneous points.
    pub fn straight(start: Vector, end: Vector) -> Self {
        Self { control: (start, None, end), circle: None, by: Homography::IDENTITY }
    }

    /// Returns the curve after one more transformation.
    pub fn then(self, next: Homography) -> Self {
        Self { by: self.by.then(next), ..self }
    }

    /// The homogeneous point at `t`, from 0 to 1.
    pub fn at(&self, t: f64) -> Vector {
        let s = 1.0 - t;
        self.by.times(match self.control {
            (start, None, end) => start * s + end * t,
            (start, Some(middle), end) => start * (s * s) + middle * (2.0 * s * t) + end * (t * t),
        })
    }

    /// The curve by its elements.
    pub fn figure(&self) -> Result<Figure> {
        let (start, end) = (self.at(0.0), self.at(1.0));
        let finite = |v: Vector| Point::from_homogeneous(v).filter(|_| v.0[2].abs() > 1e-15 * v.length());
        if let (Some((circle, clockwise)), Some(middle)) = (self.circle, self.control.1) {
            return Ok(match (circle.image(self.by), finite(start), finite(end)) {
                (conic, Some(from), Some(to))
                    if conic.kind == ConicKind::Circle || self.by == Homography::IDENTITY =>
                {
                    let (center, radius) = match (conic.center, conic.semi_major) {
                        (Some(center), Some(radius)) if self.by != Homography::IDENTITY => (center, radius),
                        _ => (circle.center, circle.radius),
                    };
                    let [a, b, c] = self.by.rows().map(Vector);
                    let mirrored = a.dot(b.cross(c)) * start.0[2] < 0.0;
                    let (from, to) = if clockwise != mirrored { (from, to) } else { (to, from) };
                    Figure::Arc { center, radius, start: (from - center).bearing(), end: (to - center).bearing() }
                }
                (conic, ..) => Figure::Conic { conic, control: [start, self.by.times(middle), end] },
            });
        }
        let ray = |origin: Point, near: Vector, Vector([x, y, _]): Vector| Figure::Ray {
            origin,
            bearing: Point::new(x.times_sign(near.0[2]), y.times_sign(near.0[2])).bearing(),
        };
        Ok(match (finite(start), finite(end)) {
            (Some(from), Some(to)) if start.0[2] * end.0[2] > 0.0 => Figure::Segment { from, to },
            (Some(from), Some(to)) => Figure::Rays { from, to },
            (Some(origin), None) => ray(origin, start, end),
            (None, Some(origin)) => ray(origin, end, start),
            (None, None) => {
                fail!("no-figure", "this diagram puts the whole curve at infinity; choose another diagram")
            }
        })
    }
}
