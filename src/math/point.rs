//! A point of a plane.

use super::{Lane, Vector, angle};
use num_complex::Complex64;
use std::ops::{Add, Mul, Sub};

/// A point or displacement with x east and y north.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
#[serde(into = "[f64; 2]")]
pub struct Point {
    /// Eastward.
    pub x: f64,
    /// Northward.
    pub y: f64,
}

impl Point {
    /// The point (x, y).
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit step on a bearing in degrees.
    pub fn toward(bearing: f64) -> Self {
        let (x, y) = bearing.sin_cos_deg();
        Self { x, y }
    }

    /// The direction in degrees clockwise from the y axis, 0 to 360.
    pub fn bearing(self) -> f64 {
        angle::unsigned(self.x.atan2_deg(self.y))
    }

    /// The distance from the origin.
    pub fn length(self) -> f64 {
        self.x.norm(self.y)
    }

    /// The unit vector in this direction.
    pub fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    /// The distance to another point.
    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The scalar product.
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Positive where `other` lies to the left.
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// Turned a right angle to the left.
    pub fn left(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// The point a share of the way to another.
    pub fn lerp(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// Whether both coordinates are finite.
    pub fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }

    /// As (x, y, 1).
    pub fn homogeneous(self) -> Vector {
        Vector([self.x, self.y, 1.0])
    }

    /// The point (x/w, y/w), unless it is at infinity.
    pub fn from_homogeneous(Vector([x, y, w]): Vector) -> Option<Self> {
        Some(Self::new(x / w, y / w)).filter(|point| point.is_finite())
    }

    /// As Gougenheim's Y + iX, whose argument is the bearing.
    pub fn complex(self) -> Complex64 {
        Complex64::new(self.y, self.x)
    }
}

impl From<Complex64> for Point {
    fn from(z: Complex64) -> Self {
        Self::new(z.im, z.re)
    }
}

impl From<Point> for [f64; 2] {
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
