//! The densest region that holds a given probability, as a contour of the mesh.

use super::mesh::{Mesh, Triangle};
use crate::earth::{Earth, LonLat};
use crate::locus::{self, Polygons};
use crate::math::{Vector, angle, sorted_by};
use serde::Serialize;

/// The bins into which the probability is sorted by its density, and the width of each in the logarithm.
const BINS: usize = 4096;
const BIN: f64 = 0.0125;

/// An edge of GeoJSON is straight in longitude and latitude, so it spans no more than these degrees of either.
const LONGEST_EDGE: f64 = 0.25;

/// A ring under this share of the region's area is a speck of the mesh, and one over this is a part worth naming.
const SPECK: f64 = 3e-5;
const PART: f64 = 0.02;

/// The most rings that are kept, the largest first.
const MOST_RINGS: usize = 200;

/// A part of the earth, as a GeoJSON feature.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Region {
    #[cfg_attr(test, schemars(extend("const" = "Feature")))]
    r#type: &'static str,
    /// Its outline, cut at the antimeridian.
    pub geometry: Outline,
    /// What it holds.
    pub properties: Contents,
}

/// A GeoJSON MultiPolygon.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[non_exhaustive]
pub struct Outline {
    #[cfg_attr(test, schemars(extend("const" = "MultiPolygon")))]
    r#type: &'static str,
    /// Each polygon's outer ring and then its holes.
    pub coordinates: Polygons,
}

/// The properties of a region.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[non_exhaustive]
pub struct Contents {
    /// The probability that it holds the true position.
    pub confidence: f64,
    /// Its area in square metres.
    pub area: f64,
}

impl Region {
    /// Whether it holds a position.
    pub fn holds(&self, at: LonLat) -> bool {
        self.geometry.coordinates.iter().flatten().filter(|ring| locus::holds(ring, at.wrapped())).count() % 2 == 1
    }
}

/// The probability on a mesh.
pub struct Masses<'a> {
    pub mesh: &'a Mesh,
    earth: &'a Earth,
    /// The highest logarithm of the density.
    pub top: f64,
    /// The share of the probability in each bin, from the densest.
    bins: Vec<f64>,
    /// That in each triangle.
    pub shares: Vec<f64>,
}

/// The line along which the density has one value.
pub struct Contour {
    /// The logarithm of that density.
    pub level: f64,
    pub contents: Contents,
    /// Each has the region on its left.
    pub rings: Vec<Vec<Vector>>,
    /// How many separate parts of any size the region has.
    pub parts: usize,
}

impl<'a> Masses<'a> {
    pub fn new(mesh: &'a Mesh, earth: &'a Earth) -> Self {
        let top = mesh.vertices.iter().map(|vertex| vertex.log).fold(f64::MIN, f64::max);
        let mut masses = Self { mesh, earth, top, bins: vec![0.0; BINS], shares: Vec::new() };
        for triangle in &mesh.triangles {
            let (depths, area) = (mesh.corners(triangle).map(|corner| top - corner.log), masses.area(triangle));
            // These three points integrate any quadratic exactly.
            let points = depths.map(|depth| depth / 2.0 + depths.iter().sum::<f64>() / 6.0);
            let mut share = 0.0;
            for depth in points.into_iter().filter(|depth| *depth < BIN * (BINS - 1) as f64) {
                let mass = area * (-depth).exp();
                masses.bins[(depth / BIN) as usize] += mass;
                share += mass;
            }
            masses.shares.push(share);
        }
        let total = masses.shares.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        masses.bins.iter_mut().chain(&mut masses.shares).for_each(|mass| *mass /= total);
        masses
    }

    /// In square metres.
    fn area(&self, triangle: &Triangle) -> f64 {
        let (sine, e2) = (
            self.mesh.corners(triangle).iter().map(|corner| corner.normal.0[2]).sum::<f64>() / 3.0,
            self.earth.e2(),
        );
        triangle.area * (self.earth.a() / (1.0 - e2 * sine * sine)).powi(2) * (1.0 - e2)
    }

    /// The logarithm of the density above which at least this probability lies.
    pub fn level(&self, confidence: f64) -> f64 {
        let mut held = 0.0;
        let fills = |mass: &f64| {
            held += mass;
            held >= confidence
        };
        self.top - BIN * (1 + self.bins.iter().position(fills).unwrap_or(BINS)) as f64
    }

    pub fn contour(&self, confidence: f64) -> Contour {
        let (mesh, level) = (self.mesh, self.level(confidence));
        let (mut area, mut rings, mut seen) = (0.0, Vec::new(), vec![false; mesh.triangles.len()]);
        for (index, triangle) in mesh.triangles.iter().enumerate() {
            let heights = mesh.corners(triangle).map(|corner| corner.log - level);
            let inside = heights.iter().filter(|height| **height > 0.0).count();
            if inside > 0 {
                area += self.area(triangle) * share_above(heights);
            }
            if !seen[index] && (1..3).contains(&inside) {
                rings.push(ring(mesh, level, index, &mut seen));
            }
        }
        let steradians = area / self.earth.a().powi(2);
        let mut rings: Vec<(f64, Vec<Vector>)> =
            rings.into_iter().map(|ring| (enclosed(&ring) / steradians, ring)).collect();
        rings.retain(|ring| ring.0.abs() > SPECK);
        let parts = rings.iter().filter(|ring| ring.0 > PART).count();
        let rings =
            sorted_by(rings, |ring| -ring.0.abs()).into_iter().take(MOST_RINGS).map(|ring| ring.1).collect();
        Contour { level, contents: Contents { confidence, area }, rings, parts }
    }

    /// About so many normals that stand for equal shares of the probability.
    pub fn samples(&self, count: usize) -> Vec<Vector> {
        let (mut held, mut samples) = (0.5, Vec::new());
        for (triangle, share) in self.mesh.triangles.iter().zip(&self.shares) {
            held += share * count as f64;
            while held >= 1.0 {
                let [a, b, c] = self.mesh.corners(triangle).map(|corner| corner.normal);
                samples.push((a + b + c).unit());
                held -= 1.0;
            }
        }
        samples
    }
}

/// The share of a triangle over which a linear function with these values at its corners is positive.
fn share_above(heights: [f64; 3]) -> f64 {
    let Some(lone) = (0..3).find(|i| (1..3).all(|step| (heights[(i + step) % 3] > 0.0) != (heights[*i] > 0.0)))
    else {
        return 1.0;
    };
    let [own, next, last] = [0, 1, 2].map(|step| heights[(lone + step) % 3]);
    let tip = own * own / ((own - next) * (own - last));
    if own > 0.0 { tip } else { 1.0 - tip }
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

impl Contour {
    pub fn region(&self) -> Region {
        let flat = |ring: &Vec<Vector>| {
            let mut positions = vec![LonLat::from_normal(ring[0])];
            for (from, to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                follow(*from, *to, 10, &mut positions);
            }
            positions
        };
        let coordinates = match self.rings.is_empty() {
            true => vec![vec![locus::whole_earth()]],
            false => locus::from_edges(self.rings.iter().map(flat).collect()),
        };
        Region {
            r#type: "Feature",
            geometry: Outline { r#type: "MultiPolygon", coordinates },
            properties: self.contents,
        }
    }
}

/// Adds the far end of a great circle's arc, after as many positions between as it needs.
fn follow(from: Vector, to: Vector, depth: u32, positions: &mut Vec<LonLat>) {
    let (start, end) = (positions[positions.len() - 1], LonLat::from_normal(to));
    if depth > 0 && angle::signed(end.lon - start.lon).abs().max((end.lat - start.lat).abs()) > LONGEST_EDGE {
        let middle = (from + to).unit();
        [(from, middle), (middle, to)].into_iter().for_each(|(from, to)| follow(from, to, depth - 1, positions));
    } else {
        positions.push(end);
    }
}
