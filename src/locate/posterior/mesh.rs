//! Adaptive quadrature on the whole sphere: triangles that are small where the posterior is high and steep.
//!
//! The method is newest-vertex bisection. An octahedron is divided by halving each triangle's base together with its
//! neighbour's, so that no vertex ever lies
//! within an edge and a contour can be followed from one triangle to the next.

use super::lanes::padded;
use crate::earth::Earth;
use crate::math::angle::DEGREE;
use crate::math::{Lane, Simd, Vector};

/// A triangle's priority for division is multiplied by its steepness: the rise in log density across it plus the least
/// steepness, capped at the greatest. A ridge that is thinner than the triangles is followed because the triangles at
/// its end are steep. The cap is a fall of about seven sigmas, beyond which a corner says nothing more about the ridge.
const LEAST_STEEPNESS: f64 = 0.5;
const MOST_STEEPNESS: f64 = 24.0;

/// The mesh breaks a ridge into separate pieces where the log density changes by more than this across a triangle. It
/// is a fall of four sigmas.
pub const SHEER_RISE: f64 = 8.0;

/// The mesh is made finer until triangles steeper than `SHEER_RISE` hold no more of the probability than a 95% region
/// leaves out.
const SHEER_SHARE: f64 = 0.05;

/// Along the contour that is drawn, triangles are divided down to this share of its area. A round region then has
/// some 150 edges, and looks smooth. They are otherwise coarse there when the tails are heavy.
const CONTOUR_TRIANGLE: f64 = 3e-4;

/// The vertices that refining the contour may add for each part of the probability. It bounds the cost at about a third
/// more.
const CONTOUR_VERTICES: f64 = 1.3;

/// The largest triangle in steradians of the unstretched sphere, which gives a first mesh of 128; and the shortest base
/// in radians, 0.1 mm, near which an area is lost in rounding.
const LARGEST: f64 = 0.11;
pub const FINEST: f64 = 2e-11;

/// The logarithm of a density, at each of some normals.
pub type Density<'a> = &'a dyn Fn(&[Vector]) -> Vec<f64>;

pub struct Vertex {
    /// The vertex's place before the sphere is stretched.
    pub plain: Vector,
    pub normal: Vector,
    /// The logarithm of the density.
    pub log: f64,
    /// The density as a share of the peak's, to the power of the temper.
    tempered: f64,
}

#[derive(Clone, Copy, Default)]
pub struct Triangle {
    /// The apex and then the base, counterclockwise.
    pub corners: [usize; 3],
    /// The triangle opposite each corner.
    pub beside: [usize; 3],
    /// In steradians.
    pub area: f64,
    /// The integral of the tempered density over it; and what that may prove to be, since it is steep.
    mass: f64,
    claim: f64,
    is_sheer: bool,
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
    /// The change of the logarithm across a triangle from which it is too coarse to follow a ridge.
    pub sheer_rise: f64,
    pub most_vertices: usize,
}

pub struct Mesh {
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<Triangle>,
    pub stretch: Stretch,
    /// Whether the mesh was finished within the effort allowed.
    pub is_resolved: bool,
    /// The logarithm of the density at the peak.
    top: f64,
}

struct Builder<'a> {
    mesh: Mesh,
    density: Density<'a>,
    temper: f64,
    sheer_rise: f64,
    /// The vertices at which the density has been evaluated. The rest wait, so that many are evaluated at once.
    read: usize,
    /// The triangles whose apex is one of those that wait.
    fresh: Vec<usize>,
}

impl Mesh {
    /// Each of `peaks` is the normal of a further peak, and its width in radians.
    pub fn new(density: Density, stretch: Stretch, peaks: &[(Vector, f64)], mut effort: Effort) -> Self {
        let (top, capacity) = (density(&[stretch.peak])[0], 4 * effort.parts as usize);
        let (vertices, triangles) = (Vec::with_capacity(capacity), Vec::with_capacity(2 * capacity));
        let mut builder =
            Builder::new(Self { vertices, triangles, stretch, is_resolved: false, top }, density, effort);
        builder.octahedron();
        peaks.iter().for_each(|(normal, width)| builder.descend(*normal, *width));
        // A peak that is finer than the finest triangle gains no vertices, however many parts are asked for.
        while !builder.mesh.is_resolved && builder.read.max(effort.parts as usize) < effort.most_vertices {
            let (before, total) = (builder.read, builder.mesh.mass(|_| true));
            builder.split_while(effort.most_vertices, |_, triangle| triangle.claim * effort.parts > total);
            if builder.read == before {
                builder.mesh.is_resolved = builder.mesh.mass(|triangle| triangle.is_sheer) <= SHEER_SHARE * total;
                effort.parts *= 2.0;
            }
        }
        builder.mesh
    }

    /// Divides the triangles that a contour crosses, so that it is smooth.
    pub fn sharpened(self, density: Density, level: f64, effort: Effort) -> Self {
        let area: f64 = self.triangles.iter().map(|one| one.area * self.above(one, level) as f64 / 3.0).sum();
        let most_vertices = self.vertices.len() + (CONTOUR_VERTICES * effort.parts) as usize;
        let mut builder = Builder::new(self, density, effort);
        // The coarsest go first, in case the vertices run out.
        for largest in [16.0, 4.0, 1.0].map(|times| times * CONTOUR_TRIANGLE * area) {
            builder.split_while(most_vertices, |mesh, one| one.area > largest && mesh.above(one, level) % 3 != 0);
        }
        builder.mesh
    }

    #[inline(always)]
    pub fn corners(&self, Triangle { corners: [a, b, c], .. }: &Triangle) -> [&Vertex; 3] {
        [&self.vertices[*a], &self.vertices[*b], &self.vertices[*c]]
    }

    /// How many of a triangle's corners have a logarithm above `level`.
    #[inline(always)]
    pub fn above(&self, triangle: &Triangle, level: f64) -> usize {
        let [a, b, c] = self.corners(triangle);
        usize::from(a.log > level) + usize::from(b.log > level) + usize::from(c.log > level)
    }

    /// A triangle's area on an ellipsoid, in square metres.
    #[inline(always)]
    pub fn area(&self, triangle: &Triangle, earth: &Earth) -> f64 {
        let [a, b, c] = self.corners(triangle);
        let sine = (a.normal.0[2] + b.normal.0[2] + c.normal.0[2]) * (1.0 / 3.0);
        let radius = earth.a() / (1.0 - earth.e2() * sine * sine);
        triangle.area * radius * radius * (1.0 - earth.e2())
    }

    fn mass(&self, counts: impl Fn(&Triangle) -> bool) -> f64 {
        self.triangles.iter().filter(|triangle| counts(triangle)).map(|triangle| triangle.mass).sum()
    }
}

/// The greatest of three numbers, none of which is NaN. `f64::max` is a call in WebAssembly.
#[inline(always)]
fn greatest(a: f64, b: f64, c: f64) -> f64 {
    a.at_least(b).at_least(c)
}

/// The steradians of a triangle, by Van Oosterom and Strackee's formula.
fn solid_angle([a, b, c]: [Vector; 3]) -> f64 {
    let (volume, spread) = (a.dot((b - a).cross(c - a)).abs(), 1.0 + a.dot(b) + b.dot(c) + c.dot(a));
    2.0 * if volume < 0.01 * spread { volume / spread } else { volume.atan2_deg(spread) * DEGREE }
}

impl<'a> Builder<'a> {
    fn new(mesh: Mesh, density: Density<'a>, effort: Effort) -> Self {
        Self {
            read: mesh.vertices.len(),
            mesh,
            density,
            temper: effort.temper,
            sheer_rise: effort.sheer_rise,
            fresh: Vec::new(),
        }
    }

    fn vertex(&mut self, plain: Vector) -> usize {
        self.mesh.vertices.push(Vertex { plain, normal: self.mesh.stretch.normal(plain), log: 0.0, tempered: 0.0 });
        self.mesh.vertices.len() - 1
    }

    /// Evaluates the density at the pending vertices, then measures and returns the triangles about them.
    fn settle(&mut self) -> Vec<usize> {
        let Mesh { vertices, top, .. } = &mut self.mesh;
        let waiting = &mut vertices[self.read..];
        let logs = (self.density)(&waiting.iter().map(|vertex| vertex.normal).collect::<Vec<_>>());
        for (vertices, logs) in waiting.chunks_mut(Simd::LANES).zip(logs.chunks(Simd::LANES)) {
            let depth = ((Simd::splat(*top) - Simd::new(padded(logs))) * self.temper).at_least(-300.0);
            // What is far below the peak is left at nothing, since numbers near underflow are slow.
            let tempered = Simd::select(depth.under(400.0), (-depth).exp(), Simd::default()).lanes();
            for (lane, vertex) in vertices.iter_mut().enumerate() {
                (vertex.log, vertex.tempered) = (logs[lane], tempered[lane]);
            }
        }
        self.read = vertices.len();
        for &index in &self.fresh {
            let [a, b, c] = self.mesh.corners(&self.mesh.triangles[index]);
            let area = solid_angle([a.normal, b.normal, c.normal]);
            let rise = greatest(a.log, b.log, c.log) + greatest(-a.log, -b.log, -c.log);
            let steepness = -(-LEAST_STEEPNESS - rise).at_least(-MOST_STEEPNESS);
            let mass = area * (a.tempered + b.tempered + c.tempered) * (1.0 / 3.0);
            let claim = area * greatest(a.tempered, b.tempered, c.tempered) * steepness;
            let triangle = &mut self.mesh.triangles[index];
            *triangle = Triangle { area, mass, claim, is_sheer: rise > self.sheer_rise, ..*triangle };
        }
        std::mem::take(&mut self.fresh)
    }

    fn octahedron(&mut self) {
        for [x, y, z] in [[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]] {
            self.vertex(Vector([x, y, z].map(f64::from)));
        }
        let triangle = |corners, beside| Triangle { corners, beside, ..Triangle::default() };
        let turned = |index: usize| (index, (index + 1) % 4, (index + 3) % 4);
        let top = (0..4).map(turned).map(|(own, next, last)| triangle([4, own, next], [own + 4, next, last]));
        let bottom =
            (0..4).map(turned).map(|(own, next, last)| triangle([5, next, own], [own, last + 4, next + 4]));
        (self.mesh.triangles, self.fresh) = (top.chain(bottom).collect(), (0..8).collect());
        self.settle();
        self.split_while(usize::MAX, |mesh, triangle| {
            let [a, b, c] = mesh.corners(triangle);
            solid_angle([a.plain, b.plain, c.plain]) > LARGEST
        });
    }

    /// Divides the triangles about a peak until they are narrow enough to feel it.
    fn descend(&mut self, normal: Vector, width: f64) {
        let plain = self.mesh.stretch.plain(normal).unit();
        self.split_while(usize::MAX, |mesh, triangle| {
            let [a, b, c] = mesh.corners(triangle);
            let is_left = |from: &Vertex, to: &Vertex| {
                (to.plain - from.plain).cross(plain - from.plain).dot(from.plain) >= 0.0
            };
            is_left(a, b) && is_left(b, c) && is_left(c, a) && b.normal.distance(c.normal) > width
        });
    }

    /// Splits the triangles that want it, then their halves, and so on.
    fn split_while(&mut self, most_vertices: usize, wants: impl Fn(&Mesh, &Triangle) -> bool) {
        let mut candidates: Vec<usize> = (0..self.mesh.triangles.len()).collect();
        while !candidates.is_empty() {
            for index in candidates {
                let (mesh, triangle) = (&self.mesh, &self.mesh.triangles[index]);
                if triangle.corners[0] < self.read && wants(mesh, triangle) && mesh.vertices.len() < most_vertices {
                    let [_, from, to] = mesh.corners(triangle);
                    let base = to.plain - from.plain;
                    if base.dot(base) > FINEST * FINEST {
                        self.split(index);
                    }
                }
            }
            candidates = self.settle();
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
        for side in 0..2 {
            let (triangles, added, other) = (&mut self.mesh.triangles, count + side, 1 - side);
            let whole = &mut triangles[kept[side]];
            let ([apex, from, to], beside) = (whole.corners, whole.beside);
            (whole.corners, whole.beside) = ([middle, apex, from], [beside[2], count + other, added]);
            let (corners, around) = ([middle, to, apex], [beside[1], kept[side], kept[other]]);
            triangles.push(Triangle { corners, beside: around, ..Triangle::default() });
            for index in &mut triangles[beside[1]].beside {
                if *index == kept[side] {
                    *index = added;
                }
            }
            self.fresh.push(added);
            if apex < self.read {
                self.fresh.push(kept[side]);
            }
        }
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;

    pub const EFFORT: Effort = Effort { parts: 640.0, temper: 0.75, sheer_rise: SHEER_RISE, most_vertices: 20_000 };

    /// The mesh of a density that is given by x and y on the plane that touches the sphere at 0°, 0°: east and north,
    /// in radians.
    pub fn meshed(log: impl Fn(f64, f64) -> f64, squeeze: f64, peaks: &[(Vector, f64)]) -> Mesh {
        let one = |Vector([up, x, y]): &Vector| if *up > 0.5 { log(*x, *y) } else { -1e30 };
        let stretch = Stretch { peak: Vector([1.0, 0.0, 0.0]), across: Vector([0.0, 0.0, 1.0]), squeeze };
        Mesh::new(&|normals| normals.iter().map(one).collect(), stretch, peaks, EFFORT)
    }

    #[test]
    fn the_triangles_tile_the_sphere_and_each_knows_its_neighbours() {
        for squeeze in [1.0, 1e-3] {
            let mesh = meshed(|x, y| -(x * x + (y / squeeze).powi(2)) * 1e8, squeeze, &[]);
            let area: f64 = mesh.triangles.iter().map(|triangle| triangle.area).sum();
            assert!(mesh.is_resolved && (area / (4.0 * std::f64::consts::PI) - 1.0).abs() < 1e-4, "{area}");
            // Euler's formula, for a sphere of triangles.
            assert_eq!(mesh.triangles.len(), 2 * mesh.vertices.len() - 4);
            for (index, Triangle { corners, beside, .. }) in mesh.triangles.iter().enumerate() {
                for (edge, other) in beside.iter().map(|other| &mesh.triangles[*other]).enumerate() {
                    let back = other.beside.iter().position(|one| *one == index).unwrap();
                    let ends =
                        |corners: &[usize; 3], opposite: usize| [1, 2].map(|step| corners[(opposite + step) % 3]);
                    let [from, to] = ends(corners, edge);
                    assert_eq!(ends(&other.corners, back), [to, from]);
                }
            }
        }
    }

    #[test]
    fn a_ring_is_followed_right_round_or_else_is_said_to_be_unresolved() {
        let ring = |width: f64| meshed(|x, y| -((x.hypot(y - 1e-3) - 1e-3) / width).powi(2) / 2.0, 1.0, &[]);
        let followed = ring(1e-5);
        assert!(
            followed.is_resolved && followed.vertices.iter().any(|one| one.normal.0[2] > 1.99e-3 && one.log > -1.0)
        );
        assert!(!ring(1e-8).is_resolved);
    }
}
