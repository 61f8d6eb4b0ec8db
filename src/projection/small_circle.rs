//! The image of a circle of the sphere on a perspective projection: a circle on the stereographic, and a conic on the
//! gnomonic.

use super::Projection;
use crate::earth::{Cap, LonLat};
use crate::math::{Circle, ConicKind, Figure, Homography, Lane, Point, Vector};
use crate::refusal::Result;

/// The degrees each way that are left out of a whole ellipse, since one conic arc cannot close. They are on the far
/// side of the circle, and with a smaller gap the middle of the arc would lose its digits.
const GAP: f64 = 0.01;

impl Projection {
    /// The exact image of the edge of a cap. On the gnomonic it is the part within 90° of the origin.
    pub(crate) fn small_circle(&self, cap: Cap) -> Result<Figure> {
        let Some(shown) = self.formula.perspective() else {
            fail!(
                "no-figure",
                "a circle of altitude is a simple figure only on the gnomonic, and on the stereographic of a sphere; use one of those, or locus()"
            );
        };
        let origin = LonLat::new(self.origin.lon, shown.center.lat);
        // Azimuths are counted from the point of the circle that is nearest to the origin.
        let nearest = cap.azimuth_of(origin);
        let (sin, cos) = cap.radius.sin_cos_deg();
        let (sin_way, cos_way) = cap.center.arc_to(origin).sin_cos_deg();
        let limit = ((shown.radius.sin_cos_deg().1 - cos * cos_way) / (sin * sin_way)).clamp(-1.0, 1.0);
        let half = ((1.0 - limit * limit).max(0.0).sqrt().atan2_deg(limit)).min(180.0 - GAP);
        // The image is a projective transformation of the unit circle, which four of its points fix.
        let turns = [-0.6, -0.2, 0.2, 0.6].map(|share| share * half);
        let images = turns.map(|turn| self.forward(cap.rim(nearest + turn)));
        let [Some(a), Some(b), Some(c), Some(d)] = images else {
            fail!("no-image", "the circle lies where this projection has no image; build it about the position");
        };
        let by = basis(turns.map(Point::toward))?.inverse().then(basis([a, b, c, d])?);
        let conic = Circle { center: Point::default(), radius: 1.0 }.image(by);
        if let (ConicKind::Circle, Some(center), Some(radius)) = (conic.kind, conic.center, conic.semi_major) {
            return Ok(Figure::Arc { center, radius, start: 0.0, end: 360.0 });
        }
        let (sin, cos) = half.sin_cos_deg();
        let control = [[-sin, cos, 1.0], [0.0, 1.0, cos], [sin, cos, 1.0]];
        let sign = by.times(Vector([0.0, 1.0, 1.0])).0[2].signum();
        Ok(Figure::Conic { conic, control: control.map(|point| by.times(Vector(point)) * sign) })
    }
}

/// The transformation that takes the three axes and their sum to four points.
fn basis(points: [Point; 4]) -> Result<Homography> {
    let [a, b, c, d] = points.map(|Point { x, y }| Vector([x, y, 1.0]));
    let columns = [a * d.dot(b.cross(c)), b * d.dot(c.cross(a)), c * d.dot(a.cross(b))];
    Ok(Homography::new([0, 1, 2].map(|row| columns.map(|column| column.0[row])))?)
}
