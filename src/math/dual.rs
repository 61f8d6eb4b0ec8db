//! The lane type that carries derivatives, so that a projection's scale needs no formula of its own.

use super::Lane;
use super::angle::DEGREE;
use super::lane::lane_number;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A number with its derivatives by two variables.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dual {
    /// The number.
    pub value: f64,
    /// The number's derivative by each variable.
    pub slope: [f64; 2],
}

impl Dual {
    fn chain(self, value: f64, rate: f64) -> Self {
        Self { value, slope: self.slope.map(|slope| slope * rate) }
    }

    fn blend(value: f64, (a, by_a): (Self, f64), (b, by_b): (Self, f64)) -> Self {
        Self { value, slope: [0, 1].map(|i| a.slope[i] * by_a + b.slope[i] * by_b) }
    }
}

impl Add for Dual {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::blend(self.value + other.value, (self, 1.0), (other, 1.0))
    }
}

impl Sub for Dual {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::blend(self.value - other.value, (self, 1.0), (other, -1.0))
    }
}

impl Mul for Dual {
    type Output = Self;
    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        Self::blend(self.value * other.value, (self, other.value), (other, self.value))
    }
}

impl Div for Dual {
    type Output = Self;
    #[inline(never)]
    fn div(self, other: Self) -> Self {
        let value = self.value / other.value;
        Self::blend(value, (self, 1.0 / other.value), (other, -value / other.value))
    }
}

impl Neg for Dual {
    type Output = Self;
    fn neg(self) -> Self {
        self.chain(-self.value, -1.0)
    }
}

lane_number!(Dual);

impl Lane for Dual {
    type Mask = bool;

    fn splat(value: f64) -> Self {
        Self { value, slope: [0.0; 2] }
    }
    fn below(self, other: Self) -> bool {
        self.value < other.value
    }
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }
    fn any(mask: bool) -> bool {
        mask
    }
    fn nearest(self) -> Self {
        Self::splat(self.value.nearest())
    }
    fn times_sign(self, sign: Self) -> Self {
        if sign.value.is_sign_negative() { -self } else { self }
    }
    fn abs(self) -> Self {
        self.times_sign(self)
    }
    #[inline(never)]
    fn sqrt(self) -> Self {
        let root = self.value.sqrt();
        self.chain(root, 0.5 / root)
    }
    fn exp_m1(self) -> Self {
        let grown = Lane::exp_m1(self.value);
        self.chain(grown, grown + 1.0)
    }
    fn ln_1p(self) -> Self {
        self.chain(Lane::ln_1p(self.value), 1.0 / (1.0 + self.value))
    }
    #[inline(never)]
    fn sin_cos_deg(self) -> (Self, Self) {
        let (sin, cos) = self.value.sin_cos_deg();
        (self.chain(sin, cos * DEGREE), self.chain(cos, -sin * DEGREE))
    }
    #[inline(never)]
    fn atan2_deg(self, cos: Self) -> Self {
        let square = (self.value * self.value + cos.value * cos.value) * DEGREE;
        Self::blend(self.value.atan2_deg(cos.value), (self, cos.value / square), (cos, -self.value / square))
    }
}
