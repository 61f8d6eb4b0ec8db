//! What a projective transformation leaves undistorted: de Vanssay, "Change of projection by projective
//! transformation".
//!
//! His coefficients give the old coordinates from the new, so they are those of the inverse of a [`Homography`].

use crate::Result;
use crate::math::{Circle, Homography, Point};
use serde::Serialize;

/// A point or circle of the old plane, with its image in the new plane.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(inline))]
pub struct Kept<T> {
    /// The point or circle in the old plane.
    pub base: T,
    /// The image in the new plane.
    pub image: T,
}

/// The two centres of §II for a radius, the one that keeps the sense of rotation first.
/// With m = n = 0 there are none: a similarity keeps every circle, and any other affine map keeps none.
fn centres(matrix: Homography, radius: f64) -> Option<[Point; 2]> {
    let [[a, b, _], [d, e, _], [m, n, _]] = matrix.inverse().rows();
    let tilt = m * m + n * n;
    let middle = Point::new(m * a + n * b, m * d + n * e) * (1.0 / tilt);
    let arm = Point::new(n * d - m * e, m * b - n * a) * (1.0 / tilt);
    // The printed ξ² lacks the square on (m² + n²).
    let xi = (1.0 + radius * radius / arm.dot(arm)).sqrt();
    Some([middle + arm * xi, middle - arm * xi]).filter(|both| both[0].is_finite())
}

/// The one point about which angles are kept (formula 1).
pub fn conformal_point(matrix: Homography) -> Option<Kept<Point>> {
    let [base, _] = centres(matrix, 0.0)?;
    Some(Kept { base, image: matrix.forward(base)? })
}

/// The circles of this radius that stay circles. The second is mirrored.
pub fn circles_kept(matrix: Homography, radius: f64) -> Vec<Kept<Circle>> {
    let kept = |center: Point| {
        let base = Circle { center, radius };
        let conic = base.image(matrix);
        Some(Kept { base, image: Circle { center: conic.center?, radius: conic.semi_major? } })
    };
    centres(matrix, radius).into_iter().flatten().filter_map(kept).collect()
}

/// The transformation changed so that a circle stays a circle, or, at radius 0, so that a point stays conformal. It
/// solves de Vanssay's equations (2) for a and d, or for b and e where those have no real solution.
pub fn keeping(matrix: Homography, Circle { center, radius }: Circle) -> Result<Homography> {
    let rows = matrix.inverse().rows();
    let solved = |column: usize| {
        let (m, n) = (rows[2][column], rows[2][1 - column]);
        let v = Point::new(rows[0][1 - column], rows[1][1 - column]) - center * n;
        let share = radius * radius / v.dot(v);
        let xi = ((1.0 + share * m * m) * (1.0 - share * n * n)).sqrt();
        let u = center * m + v * (share * m * n) + v.left() * if column == 0 { -xi } else { xi };
        let mut rows = rows;
        (rows[0][column], rows[1][column]) = (u.x, u.y);
        Homography::new(rows).ok()
    };
    match solved(0).or_else(|| solved(1)) {
        Some(found) => Ok(found.inverse()),
        None => fail!(
            "no-solution",
            "no change of two coefficients keeps that circle; choose a smaller one, or tilt the plane less"
        ),
    }
}
