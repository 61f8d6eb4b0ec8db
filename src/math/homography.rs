//! Projective transformations of the plane.

use super::{Lane, Point, Vector};
use crate::Result;

/// A regular 3 × 3 matrix that maps the column (x, y, 1) of the old plane to (wx′, wy′, w) of the new.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
pub struct Homography(pub(super) [[f64; 3]; 3]);

impl Homography {
    /// The transformation that moves nothing.
    pub const IDENTITY: Self = Self([[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]);

    /// The transformation with these rows, unless they are singular.
    pub fn new(rows: [[f64; 3]; 3]) -> Result<Self> {
        let [a, b, c] = rows.map(Vector);
        // The determinant is judged against its own terms, so the plane's unit does not matter.
        let terms: f64 = (0..3)
            .map(|i| (i, (i + 1) % 3, (i + 2) % 3))
            .map(|(i, j, k)| a.0[i].abs() * ((b.0[j] * c.0[k]).abs() + (b.0[k] * c.0[j]).abs()))
            .sum();
        let regular = a.dot(b.cross(c)).abs() > 1e-13 * terms;
        if !regular {
            fail!("singular-matrix", "matrix is singular: it would flatten the plane into a line or a point");
        }
        Ok(Self(rows))
    }

    /// Rows known to be regular.
    pub(crate) const fn regular(rows: [[f64; 3]; 3]) -> Self {
        Self(rows)
    }

    /// The rows of the matrix.
    pub fn rows(self) -> [[f64; 3]; 3] {
        self.0
    }

    /// The image of a homogeneous point.
    pub fn times(self, point: Vector) -> Vector {
        Vector(self.0.map(|row| Vector(row).dot(point)))
    }

    /// The image of a point, unless it is at infinity.
    pub fn forward(self, point: Point) -> Option<Point> {
        Point::from_homogeneous(self.times(point.homogeneous()))
    }

    /// The image of a point in each lane.
    #[inline(always)]
    pub(crate) fn apply<L: Lane>(&self, [x, y]: [L; 2]) -> [L; 2] {
        let row = |[a, b, c]: [f64; 3]| x * a + y * b + c;
        let w = row(self.0[2]);
        [row(self.0[0]) / w, row(self.0[1]) / w]
    }

    /// This transformation followed by `next`.
    pub fn then(self, next: Self) -> Self {
        let columns = self.transposed().0.map(Vector);
        Self(columns.map(|column| next.times(column).0)).transposed()
    }

    /// The transformation that undoes this one.
    pub fn inverse(self) -> Self {
        let [a, b, c] = self.0.map(Vector);
        let scale = 1.0 / a.dot(b.cross(c));
        Self([b.cross(c), c.cross(a), a.cross(b)].map(|column| (column * scale).0)).transposed()
    }

    pub(super) fn transposed(self) -> Self {
        Self([0, 1, 2].map(|column| self.0.map(|row| row[column])))
    }

    /// Whether it only moves, turns, scales or mirrors, and so keeps every circle a circle.
    pub fn is_similarity(self) -> bool {
        let [[a, b, _], [d, e, _], [m, n, _]] = self.0;
        let skew = (a - e).norm(b + d).min((a + e).norm(b - d));
        m == 0.0 && n == 0.0 && skew <= 1e-14 * a.norm(b)
    }
}
