//! The posterior's integral, moments and credible levels, by three-point Gaussian quadrature on each triangle.
//!
//! The level of a highest-density region is read from a histogram of the probability by its density.

use super::mesh::Mesh;
use crate::earth::{Earth, LonLat};
use crate::math::angle::DEGREE;
use crate::math::{Lane, Point, Simd, Vector};

/// The bins into which the probability is sorted by its density, and the width of each in the logarithm. One bin
/// changes the area of a 95% ellipse by 0.4%, and together they span a factor of e⁵¹.
const BINS: usize = 4096;
const BIN: f64 = 0.0125;

/// The share of the probability that a covariance is taken over. Otherwise a tiny mode on the far side of the earth
/// would dominate it.
const BULK: f64 = 0.9995;

pub struct Masses<'a> {
    mesh: &'a Mesh,
    earth: &'a Earth,
    /// The highest logarithm of the density.
    top: f64,
    /// The probability down to each bin, from the densest. It is the sum over three points of each triangle, and not
    /// scaled to 1.
    held: Vec<f64>,
    /// The probability in each triangle, and the depth of its middle below the top.
    triangles: Vec<(Simd, f64)>,
}

/// A value that is linear over a triangle, at the three points that integrate any quadratic exactly.
#[inline(always)]
fn at_points(a: f64, b: f64, c: f64) -> Simd {
    Simd::new([a, b, c, 0.0]) * 0.5 + (a + b + c) * (1.0 / 6.0)
}

#[inline(always)]
fn sum(values: Simd) -> f64 {
    let [a, b, c, d] = values.lanes();
    a + b + c + d
}

impl<'a> Masses<'a> {
    pub fn new(mesh: &'a Mesh, earth: &'a Earth) -> Self {
        const DEEPEST: f64 = BIN * (BINS - 1) as f64;
        let top = mesh.vertices.iter().fold(f64::MIN, |top, vertex| top.at_least(vertex.log));
        let (mut held, mut triangles) = (vec![0.0; BINS], Vec::with_capacity(mesh.triangles.len()));
        for triangle in &mesh.triangles {
            let [a, b, c] = mesh.corners(triangle);
            let (depths, area) = (at_points(top - a.log, top - b.log, top - c.log), mesh.area(triangle, earth));
            let (counts, mut masses) = (depths.under(DEEPEST), Simd::default());
            if Simd::any(counts) {
                masses = Simd::select(counts, (-depths).exp(), masses) * Simd::new([area, area, area, 0.0]);
                let (bins, masses) = ((depths * (1.0 / BIN)).lanes(), masses.lanes());
                for point in 0..3 {
                    held[(bins[point] as usize).min(BINS - 1)] += masses[point];
                }
            }
            triangles.push((masses, top - (a.log + b.log + c.log) * (1.0 / 3.0)));
        }
        for bin in 1..BINS {
            held[bin] += held[bin - 1];
        }
        Self { mesh, earth, top, held, triangles }
    }

    fn total(&self) -> f64 {
        self.held[BINS - 1].max(f64::MIN_POSITIVE)
    }

    /// The logarithm of the density's integral over the earth, in square metres.
    pub fn log_integral(&self) -> f64 {
        self.top + (self.total() / 3.0).ln()
    }

    /// The logarithm of the density above which at least this probability lies.
    pub fn level(&self, confidence: f64) -> f64 {
        let wanted = confidence * self.total();
        self.top - BIN * (1 + self.held.partition_point(|held| *held < wanted)) as f64
    }

    /// About so many normals that stand for equal shares of the probability.
    pub fn samples(&self, count: usize) -> Vec<Vector> {
        let (mut held, mut samples, scale) = (0.5, Vec::new(), count as f64 / self.total());
        for (triangle, (masses, _)) in self.mesh.triangles.iter().zip(&self.triangles) {
            held += sum(*masses) * scale;
            while held >= 1.0 {
                let [a, b, c] = self.mesh.corners(triangle);
                samples.push((a.normal + b.normal + c.normal).unit());
                held -= 1.0;
            }
        }
        samples
    }

    /// East², east·north and north² about the mean, in square metres. Distances and azimuths are true from `origin`.
    pub fn covariance(&self, origin: LonLat) -> [f64; 3] {
        let ([east, north, up], radii) = (origin.axes(), self.earth.radii(origin.lat));
        let flat = |normal: Vector| {
            let (x, y, cosine) = (normal.dot(east), normal.dot(north), normal.dot(up));
            let stretch =
                if cosine > 0.999 { 1.0 } else { x.norm(y).atan2_deg(cosine) * DEGREE / x.norm(y).max(1e-300) };
            Point::new(x * stretch * radii.x, y * stretch * radii.y)
        };
        let points: Vec<Point> = self.mesh.vertices.iter().map(|vertex| flat(vertex.normal)).collect();
        let (deepest, mut sums) = (self.top - self.level(BULK), [Simd::default(); 6]);
        for (triangle, &(mass, depth)) in self.mesh.triangles.iter().zip(&self.triangles) {
            if depth <= deepest {
                let [a, b, c] = triangle.corners;
                let (a, b, c) = (points[a], points[b], points[c]);
                let (x, y) = (at_points(a.x, b.x, c.x), at_points(a.y, b.y, c.y));
                let [all, xs, ys, xx, xy, yy] = sums;
                sums = [
                    all + mass,
                    xs + mass * x,
                    ys + mass * y,
                    xx + mass * x * x,
                    xy + mass * x * y,
                    yy + mass * y * y,
                ];
            }
        }
        let [_, x, y, xx, xy, yy] = sums.map(|part| sum(part) / sum(sums[0]).max(f64::MIN_POSITIVE));
        [(xx - x * x).max(0.0), xy - x * y, (yy - y * y).max(0.0)]
    }
}

#[cfg(test)]
mod tests {
    use super::super::mesh::tests::meshed;
    use super::*;

    #[test]
    fn a_normal_density_has_its_integral_its_levels_and_its_covariance() {
        let earth = Earth::default().mean_sphere();
        // In units of 100 m: variances of 4 east and 1 north, and a covariance of 1.2.
        let unit = 100.0 / earth.a();
        let mesh = meshed(|x, y| -(x * x - 2.4 * x * y + 4.0 * y * y) / (2.0 * 2.56 * unit * unit), 1.0, &[]);
        let masses = Masses::new(&mesh, &earth);
        // The logarithm is concave, so its chords fall a little short of it.
        assert!((-0.04..0.0).contains(&(masses.log_integral() - (std::f64::consts::TAU * 1.6e4).ln())));
        for confidence in [0.5, 0.95, 0.99] {
            assert!((masses.level(confidence) - f64::ln(1.0 - confidence)).abs() < 0.05, "{confidence}");
        }
        // The covariance is about the mean, whatever origin it is measured from.
        let found = masses.covariance(LonLat::new(0.01, -0.01));
        for (found, wanted) in found.into_iter().zip([4e4, 1.2e4, 1e4]) {
            assert!((found / wanted - 1.0).abs() < 0.02, "{found} {wanted}");
        }
    }

    #[test]
    fn a_further_peak_has_its_share_of_the_samples() {
        let normal = |x: f64, y: f64| (-(x * x + y * y) * 1e12).exp();
        let second = (Vector([1.0, 0.01, 0.0]).unit(), 1e-6);
        let mesh =
            meshed(|x, y| (3.0 * normal(x, y) + normal(x - second.0.0[1], y)).ln().max(-1e30), 1.0, &[second]);
        let samples = Masses::new(&mesh, &Earth::default()).samples(400);
        let there = samples.iter().filter(|sample| sample.distance(second.0) < 1e-4).count();
        assert!(samples.len() == 400 && there.abs_diff(100) < 12, "{there}");
    }
}
