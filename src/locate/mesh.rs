//! A density on the whole sphere, as triangles that are small where it is high and steep.
//!
//! An octahedron is divided by halving each triangle's base together with its neighbour's, so that no vertex ever lies
//! within an edge and a contour can be followed from one triangle to the next.

use crate::math::angle::DEGREE;
use crate::math::{Lane, Vector};

/// The most by which steepness multiplies a triangle's claim to be divided, and the least. A ridge that is thinner
/// than the triangles is followed because those at its end are steep.
const STEEPNESS: [f64; 2] = [0.5, 24.0];

/// A ridge breaks into beads where the logarithm changes by more than this across a triangle. The mesh is made finer
/// until such triangles hold no more than this share of the probability.
const SHEER: (f64, f64) = (8.0, 0.05);

/// Along the contour that is drawn, triangles are divided down to this share of its area, with at most so many more
/// vertices for each part. They are otherwise coarse there when the tails are heavy.
const CRISP: (f64, f64) = (3e-4, 1.0);

/// The largest triangle, in steradians of the unstretched sphere, and the shortest base in radians: 0.1 mm.
const LARGEST: f64 = 0.11;
const FINEST: f64 = 2e-11;

#[derive(Clone, Copy)]
pub struct Vertex {
    /// Its place before the sphere is stretched.
    pub plain: Vector,
    pub normal: Vector,
    /// The logarithm of the density.
    pub log: f64,
    /// The density to the power of the temper.
    tempered: f64,
}

#[derive(Clone, Copy)]
pub struct Triangle {
    /// The apex and then the base, counterclockwise.
    pub corners: [usize; 3],
    /// The triangle opposite each corner.
    pub beside: [usize; 3],
    /// In steradians.
    pub area: f64,
}

/// The sphere turned to put a vertex on the peak, and squeezed across a ridge so that the triangles lie along it.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub peak: Vector,
    pub across: Vector,
    /// The ridge's width over its length.
    pub squeeze: f64,
}

impl Stretch {
    pub fn normal(&self, Vector([x, y, z]): Vector) -> Vector {
        (self.across * (x * self.squeeze) + self.peak.cross(self.across) * y + self.peak * z).unit()
    }

    fn plain(&self, normal: Vector) -> Vector {
        Vector([
            normal.dot(self.across) / self.squeeze,
            normal.dot(self.peak.cross(self.across)),
            normal.dot(self.peak),
        ])
    }
}

/// How finely a mesh is made.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The parts into which the probability is divided, before steepness is allowed for.
    pub parts: f64,
    /// The power of the density that is divided evenly. One below 1 gives the fringe, where the contour is, its share.
    pub temper: f64,
    pub most_vertices: usize,
}

pub struct Mesh {
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<Triangle>,
    pub stretch: Stretch,
    /// Whether it was finished within the effort allowed.
    pub is_resolved: bool,
}

struct Builder<'a> {
    mesh: Mesh,
    density: &'a dyn Fn(Vector) -> f64,
    temper: f64,
}

impl Mesh {
    /// `density` gives logarithms that are about 0 at the peak. Each of `peaks` is a normal and a width in radians.
    pub fn new(
        density: &dyn Fn(Vector) -> f64,
        stretch: Stretch,
        peaks: &[(Vector, f64)],
        mut effort: Effort,
    ) -> Self {
        let mesh = Self { vertices: Vec::new(), triangles: Vec::new(), stretch, is_resolved: false };
        let mut builder = Builder { mesh, density, temper: effort.temper };
        builder.octahedron();
        peaks.iter().for_each(|(normal, width)| builder.descend(*normal, *width));
        // A peak that is finer than the finest triangle gains no vertices, however many parts are asked for.
        while !builder.mesh.is_resolved
            && builder.mesh.vertices.len().max(effort.parts as usize) < effort.most_vertices
        {
            let before = builder.mesh.vertices.len();
            builder.divide(effort);
            if builder.mesh.vertices.len() == before {
                let mesh = &builder.mesh;
                let is_sheer = |triangle: &&Triangle| mesh.rise(triangle) > SHEER.0;
                let sheer: f64 = mesh.triangles.iter().filter(is_sheer).map(|triangle| mesh.mass(triangle)).sum();
                builder.mesh.is_resolved = sheer <= SHEER.1 * mesh.total();
                effort.parts *= 2.0;
            }
        }
        builder.mesh
    }

    /// Divides the triangles that a contour crosses, so that it is smooth.
    pub fn sharpened(self, density: &dyn Fn(Vector) -> f64, level: f64, effort: Effort) -> Self {
        let above = |mesh: &Mesh, triangle: &Triangle| {
            mesh.corners(triangle).iter().filter(|corner| corner.log > level).count()
        };
        let area: f64 =
            self.triangles.iter().map(|triangle| triangle.area * above(&self, triangle) as f64 / 3.0).sum();
        let most_vertices = self.vertices.len() + (CRISP.1 * effort.parts) as usize;
        let mut builder = Builder { mesh: self, density, temper: effort.temper };
        // The coarsest go first, in case the vertices run out.
        for largest in [16.0, 4.0, 1.0].map(|times| times * CRISP.0 * area) {
            builder.split_while(most_vertices, &|mesh, triangle| {
                triangle.area > largest && above(mesh, triangle) % 3 != 0
            });
        }
        builder.mesh
    }

    pub fn corners(&self, triangle: &Triangle) -> [&Vertex; 3] {
        triangle.corners.map(|corner| &self.vertices[corner])
    }

    /// How much the logarithm changes across a triangle.
    fn rise(&self, triangle: &Triangle) -> f64 {
        let [a, b, c] = self.corners(triangle).map(|corner| corner.log);
        a.max(b).max(c) - a.min(b).min(c)
    }

    /// The integral of the tempered density over a triangle.
    fn mass(&self, triangle: &Triangle) -> f64 {
        triangle.area * self.corners(triangle).iter().map(|corner| corner.tempered).sum::<f64>() / 3.0
    }

    fn total(&self) -> f64 {
        self.triangles.iter().map(|triangle| self.mass(triangle)).sum()
    }
}

/// The steradians of a triangle, by Van Oosterom and Strackee's formula.
fn solid_angle([a, b, c]: [Vector; 3]) -> f64 {
    let (volume, spread) = (a.dot((b - a).cross(c - a)).abs(), 1.0 + a.dot(b) + b.dot(c) + c.dot(a));
    2.0 * if volume < 0.01 * spread { volume / spread } else { volume.atan2_deg(spread) * DEGREE }
}

impl Builder<'_> {
    fn vertex(&mut self, plain: Vector) -> usize {
        let normal = self.mesh.stretch.normal(plain);
        let log = (self.density)(normal).max(-1e30);
        self.mesh.vertices.push(Vertex { plain, normal, log, tempered: (self.temper * log).min(300.0).exp() });
        self.mesh.vertices.len() - 1
    }

    fn triangle(&self, corners: [usize; 3], beside: [usize; 3]) -> Triangle {
        Triangle { corners, beside, area: solid_angle(corners.map(|corner| self.mesh.vertices[corner].normal)) }
    }

    fn octahedron(&mut self) {
        for [x, y, z] in [[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]] {
            self.vertex(Vector([x, y, z].map(f64::from)));
        }
        let turned = |index: usize| (index, (index + 1) % 4, (index + 3) % 4);
        let top = (0..4).map(turned).map(|(own, next, last)| self.triangle([4, own, next], [own + 4, next, last]));
        let bottom =
            (0..4).map(turned).map(|(own, next, last)| self.triangle([5, next, own], [own, last + 4, next + 4]));
        self.mesh.triangles = top.chain(bottom).collect();
        self.split_while(usize::MAX, &|mesh, triangle| {
            solid_angle(mesh.corners(triangle).map(|corner| corner.plain)) > LARGEST
        });
    }

    /// Divides the triangles about a peak until they are narrow enough to feel it.
    fn descend(&mut self, normal: Vector, width: f64) {
        let plain = self.mesh.stretch.plain(normal).unit();
        self.split_while(usize::MAX, &|mesh, triangle| {
            let [a, b, c] = mesh.corners(triangle);
            let is_left = |from: &Vertex, to: &Vertex| {
                (to.plain - from.plain).cross(plain - from.plain).dot(from.plain) >= 0.0
            };
            is_left(a, b) && is_left(b, c) && is_left(c, a) && b.normal.distance(c.normal) > width
        });
    }

    /// Divides each triangle that may hold more than its part of the probability as it now appears.
    fn divide(&mut self, effort: Effort) {
        let part = self.mesh.total() / effort.parts;
        self.split_while(effort.most_vertices, &|mesh, triangle| {
            let [a, b, c] = mesh.corners(triangle);
            let steepness = STEEPNESS[0] + mesh.rise(triangle);
            triangle.area * a.tempered.max(b.tempered).max(c.tempered) * steepness.min(STEEPNESS[1]) > part
        });
    }

    fn split_while(&mut self, most_vertices: usize, wants: &dyn Fn(&Mesh, &Triangle) -> bool) {
        let mut index = 0;
        while let Some(triangle) =
            self.mesh.triangles.get(index).filter(|_| self.mesh.vertices.len() < most_vertices)
        {
            let [_, from, to] = self.mesh.corners(triangle);
            if wants(&self.mesh, triangle) && from.plain.distance(to.plain) > FINEST {
                self.split(index);
            } else {
                index += 1;
            }
        }
    }

    /// Halves a triangle and the one across its base. Each keeps its place for one half, and the other is added.
    fn split(&mut self, own: usize) {
        let across = |mesh: &Mesh, index: usize| mesh.triangles[index].beside[0];
        if across(&self.mesh, across(&self.mesh, own)) != own {
            self.split(across(&self.mesh, own));
        }
        let [_, from, to] = self.mesh.corners(&self.mesh.triangles[own]);
        let middle = self.vertex((from.plain + to.plain).unit());
        let (kept, count) = ([own, across(&self.mesh, own)], self.mesh.triangles.len());
        for side in [0, 1] {
            let Triangle { corners: [apex, from, to], beside, .. } = self.mesh.triangles[kept[side]];
            let (added, other) = (count + side, 1 - side);
            self.mesh.triangles[kept[side]] =
                self.triangle([middle, apex, from], [beside[2], count + other, added]);
            self.mesh.triangles.push(self.triangle([middle, to, apex], [beside[1], kept[side], kept[other]]));
            let outer = self.mesh.triangles[beside[1]].beside.iter_mut();
            outer.filter(|index| **index == kept[side]).for_each(|index| *index = added);
        }
    }
}
