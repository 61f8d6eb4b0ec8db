//! The edge of a credible region: a contour of the posterior, by marching triangles.

use super::mesh::Mesh;
use crate::earth::Earth;
use crate::math::{Vector, sorted_by};

/// A ring under this share of the region's area is an artefact of the mesh, being a tenth of one triangle at the
/// contour. A ring over the second share is a part worth reporting, since it shows on a chart of the whole region.
const SPECK: f64 = 3e-5;
const PART: f64 = 0.02;

/// The most rings that are kept, the largest first.
const MOST_RINGS: usize = 200;

pub struct Contour {
    /// The log density at the contour.
    pub level: f64,
    /// The area within the contour, in square metres.
    pub area: f64,
    /// The rings of the contour. Each has the region on its left.
    pub rings: Vec<Vec<Vector>>,
    /// How many separate parts of any size the region has.
    pub parts: usize,
}

impl Contour {
    pub fn new(mesh: &Mesh, level: f64, earth: &Earth) -> Self {
        let (mut area, mut rings, mut seen) = (0.0, Vec::new(), vec![false; mesh.triangles.len()]);
        for (index, triangle) in mesh.triangles.iter().enumerate() {
            match mesh.above(triangle, level) {
                0 => {}
                3 => area += mesh.area(triangle, earth),
                _ => {
                    let [a, b, c] = mesh.corners(triangle);
                    area += mesh.area(triangle, earth) * share_above([a.log - level, b.log - level, c.log - level]);
                    if !seen[index] {
                        rings.push(ring(mesh, level, index, &mut seen));
                    }
                }
            }
        }
        let steradians = area / earth.a().powi(2);
        let mut rings: Vec<(f64, Vec<Vector>)> =
            rings.into_iter().map(|ring| (enclosed(&ring) / steradians, ring)).collect();
        rings.retain(|ring| ring.0.abs() > SPECK);
        let parts = rings.iter().filter(|ring| ring.0 > PART).count();
        let rings =
            sorted_by(rings, |ring| -ring.0.abs()).into_iter().take(MOST_RINGS).map(|ring| ring.1).collect();
        Self { level, area, rings, parts }
    }
}

/// The share of a triangle over which a linear function is positive, given its values at the corners, which are not all
/// of one sign.
fn share_above([a, b, c]: [f64; 3]) -> f64 {
    let [lone, next, last] = match (a > 0.0, b > 0.0, c > 0.0) {
        (_, second, third) if second == third => [a, b, c],
        (first, _, third) if first == third => [b, c, a],
        _ => [c, a, b],
    };
    let tip = lone * lone / ((lone - next) * (lone - last));
    if lone > 0.0 { tip } else { 1.0 - tip }
}

/// Follows a contour from triangle to triangle, leaving each by the edge that rises through it.
fn ring(mesh: &Mesh, level: f64, mut index: usize, seen: &mut [bool]) -> Vec<Vector> {
    let mut ring = Vec::new();
    while !std::mem::replace(&mut seen[index], true) {
        let triangle = &mesh.triangles[index];
        let corners = mesh.corners(triangle);
        let ends = |opposite: usize| (corners[(opposite + 1) % 3], corners[(opposite + 2) % 3]);
        let Some(exit) = (0..3).find(|edge| ends(*edge).0.log <= level && ends(*edge).1.log > level) else { break };
        let (low, high) = ends(exit);
        let share = (high.log - level) / (high.log - low.log);
        ring.push(mesh.stretch.normal(high.plain + (low.plain - high.plain) * share));
        index = triangle.beside[exit];
    }
    ring
}

/// The area of a ring seen from above its first vertex: about its steradians if it is small, and negative for a hole.
fn enclosed(ring: &[Vector]) -> f64 {
    let Some(&first) = ring.first() else { return 0.0 };
    ring.windows(2).map(|pair| first.dot((pair[0] - first).cross(pair[1] - first)) / 2.0).sum()
}

#[cfg(test)]
mod tests {
    use super::super::mesh::tests::meshed;
    use super::*;
    use std::f64::consts::PI;

    fn contour(log: impl Fn(f64, f64) -> f64, level: f64) -> (Contour, f64) {
        let earth = Earth::default().mean_sphere();
        let found = Contour::new(&meshed(|x, y| log(1e4 * x, 1e4 * y), 1.0, &[]), level, &earth);
        let area = found.area * (1e4 / earth.a()).powi(2);
        (found, area)
    }

    #[test]
    fn that_of_a_normal_density_is_its_ellipse() {
        let (found, area) = contour(|x, y| -(x * x / 4.0 + y * y) / 2.0, -2.0);
        assert!((area / (PI * 4.0 * 2.0) - 1.0).abs() < 0.01, "{area}");
        assert_eq!((found.rings.len(), found.parts), (1, 1));
        assert!(found.rings[0].iter().all(|Vector([_, x, y])| ((x / 4e-4).hypot(y / 2e-4) - 1.0).abs() < 0.02));
    }

    #[test]
    fn that_of_a_ring_has_a_hole_which_runs_the_other_way() {
        let (found, area) = contour(|x, y| -(x.hypot(y - 10.0) - 10.0).powi(2) / 2.0, -2.0);
        assert!((area / (PI * (144.0 - 64.0)) - 1.0).abs() < 0.02, "{area}");
        let enclosed: Vec<f64> = found.rings.iter().map(|ring| (1e8 * enclosed(ring) / PI).round()).collect();
        assert_eq!((enclosed, found.parts), (vec![144.0, -64.0], 1));
    }

    #[test]
    fn a_triangle_is_cut_as_similar_triangles_are() {
        for (heights, share) in [([1.0, -1.0, -1.0], 0.25), ([1.0, -1.0, 1.0], 0.75), ([-1.0, -3.0, 1.0], 0.125)] {
            assert_eq!(share_above(heights), share);
        }
    }
}
