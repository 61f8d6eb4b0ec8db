//! The region as an ellipse, where it is near enough to one.

use crate::earth::LonLat;
use crate::fix::Ellipse;
use crate::locate::posterior::contour::Contour;
use crate::locate::problem::Problem;
use crate::math::{Point, Vector};

/// The share by which a region's edge may differ from an ellipse that describes it. The eye hardly sees so much.
const ELLIPTIC: f64 = 0.1;

/// The ellipse that describes the region, if one does. Errors with heavy tails get none, since shading shows their
/// region better.
pub fn of(position: LonLat, covariance: [f64; 3], contour: &Contour, problem: &Problem) -> Option<Ellipse> {
    let [ring] = &contour.rings[..] else { return None };
    let options = &problem.options.fix;
    let ([east, north, _], radii) = (position.axes(), options.earth.radii(position.lat));
    let offset = |normal: &Vector| Point::new(normal.dot(east) * radii.x, normal.dot(north) * radii.y);
    let edge: Vec<Point> = ring.iter().map(offset).collect();
    let from = |[east, both, north]: [f64; 3]| {
        Ellipse::new([east, north, both, east * north - both * both], options.confidence)
    };
    let ellipse = match (problem.is_normal(), problem.has_offsets()) {
        (true, false) => problem.fix.as_ref().filter(|fix| fix.position == position)?.ellipse,
        (true, true) => from(covariance),
        (false, _) if problem.has_light_tails() => {
            // The second moments of an ellipse's area are a quarter of the squares of its semi-axes.
            from(moments(&edge).map(|moment| 4.0 * moment / (-2.0 * (-options.confidence).ln_1p())))
        }
        (false, _) => return None,
    };
    let along = Point::toward(ellipse.azimuth);
    let is_near = |offset: &Point| {
        let scaled = Point::new(offset.dot(along) / ellipse.semi_major, offset.cross(along) / ellipse.semi_minor);
        (scaled.length() - 1.0).abs() < ELLIPTIC
    };
    edge.iter().all(is_near).then_some(ellipse)
}

/// The means of x², xy and y² over a polygon, summed over the triangles from the origin to each edge.
fn moments(edge: &[Point]) -> [f64; 3] {
    let (mut sums, mut area) = ([0.0; 3], 0.0);
    for (a, b) in edge.iter().zip(edge.iter().cycle().skip(1)) {
        let (weight, both) = (a.cross(*b), *a + *b);
        area += weight;
        for point in [*a, *b, both] {
            let products = [point.x * point.x, point.x * point.y, point.y * point.y];
            sums.iter_mut().zip(products).for_each(|(sum, product)| *sum += weight * product / 12.0);
        }
    }
    sums.map(|sum| sum / area)
}
