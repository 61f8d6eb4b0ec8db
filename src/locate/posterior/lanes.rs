//! Four positions side by side, so that the density is evaluated at all of them at once.

use crate::earth::Earth;
use crate::math::angle::DEGREE;
use crate::math::{Lane, Simd, Vector};

/// One [`Vector`] in each lane.
#[derive(Clone, Copy)]
pub struct Vectors(pub [Simd; 3]);

impl Vectors {
    #[inline(always)]
    pub fn splat(Vector([x, y, z]): Vector) -> Self {
        Self([Simd::splat(x), Simd::splat(y), Simd::splat(z)])
    }

    #[inline(always)]
    pub fn new([Vector(a), Vector(b), Vector(c), Vector(d)]: [Vector; Simd::LANES]) -> Self {
        Self([
            Simd::new([a[0], b[0], c[0], d[0]]),
            Simd::new([a[1], b[1], c[1], d[1]]),
            Simd::new([a[2], b[2], c[2], d[2]]),
        ])
    }

    #[inline(always)]
    pub fn dot(self, Self(b): Self) -> Simd {
        self.0[0] * b[0] + self.0[1] * b[1] + self.0[2] * b[2]
    }

    #[inline(always)]
    pub fn cross(self, Self(b): Self) -> Self {
        let a = self.0;
        Self([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])
    }

    /// The vector from each lane's point to the corresponding point of the other.
    #[inline(always)]
    pub fn to(self, Self(b): Self) -> Self {
        Self([b[0] - self.0[0], b[1] - self.0[1], b[2] - self.0[2]])
    }

    #[inline(always)]
    pub fn length(self) -> Simd {
        self.dot(self).sqrt()
    }

    /// The points of the ellipsoid that have these normals.
    #[inline(always)]
    pub fn surface(self, earth: &Earth) -> Self {
        let [x, y, z] = self.0;
        let radius = Simd::splat(earth.a()) / (Simd::splat(1.0) - z * z * earth.e2()).sqrt();
        Self([x * radius, y * radius, z * radius * (1.0 - earth.e2())])
    }

    /// What the chord between two normals is multiplied by to give their arc.
    pub fn arc_over_chord(self, other: Self) -> Simd {
        let chord = self.to(other).length();
        let (short, is_long) = (chord * chord * (1.0 / 24.0) + 1.0, Simd::splat(1e-2).below(chord));
        if !Simd::any(is_long) {
            return short;
        }
        let half_sum = (Simd::splat(4.0) - chord * chord).at_least(0.0).sqrt();
        Simd::select(is_long, chord.atan2_deg(half_sum) * (2.0 * DEGREE) / chord, short)
    }

    /// The metres between the points with these normals: exact on a sphere and over short ways.
    pub fn apart(self, other: Self, earth: &Earth) -> Simd {
        self.surface(earth).to(other.surface(earth)).length() * self.arc_over_chord(other)
    }
}

/// [`Vectors::surface`] for one normal.
pub fn surface(earth: &Earth, normal: Vector) -> Vector {
    Vector(Vectors::splat(normal).surface(earth).0.map(Simd::first))
}

/// [`Vectors::apart`] for one pair.
pub fn apart(earth: &Earth, a: Vector, b: Vector) -> f64 {
    Vectors::splat(a).apart(Vectors::splat(b), earth).first()
}

/// Up to four items, the last repeated to fill the lanes.
#[inline(always)]
pub fn padded<T: Copy>(items: &[T]) -> [T; Simd::LANES] {
    let last = items.len() - 1;
    [items[0], items[last.min(1)], items[last.min(2)], items[last]]
}
