//! The number type that each formula is written over once.

use std::ops::{Add, BitAnd, Div, Mul, Neg, Sub};

/// A number, several numbers side by side ([`Simd`](super::Simd)), or one with its derivatives ([`Dual`](super::Dual)).
pub trait Lane:
    Copy
    + num_traits::Num
    + Neg<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
{
    /// The result of a comparison, one truth a lane.
    type Mask: Copy + BitAnd<Output = Self::Mask>;

    /// A constant in every lane.
    fn splat(value: f64) -> Self;
    /// Where `self < other`; false for NaN.
    fn below(self, other: Self) -> Self::Mask;
    /// `yes` where the mask holds, and `no` elsewhere.
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    /// Whether the mask holds in any lane.
    fn any(mask: Self::Mask) -> bool;
    /// The nearest whole number, ties to even.
    fn nearest(self) -> Self;
    /// Negated where `sign` is negative.
    fn times_sign(self, sign: Self) -> Self;
    /// The absolute value.
    fn abs(self) -> Self;
    /// The square root.
    fn sqrt(self) -> Self;
    /// eˣ − 1.
    fn exp_m1(self) -> Self;
    /// ln(1 + x).
    fn ln_1p(self) -> Self;
    /// The sine and cosine of an angle in degrees, exact at multiples of 90°.
    fn sin_cos_deg(self) -> (Self, Self);
    /// The angle in degrees whose sine and cosine are as `self` to `cos`; 0 where both are 0.
    fn atan2_deg(self, cos: Self) -> Self;

    /// [`Lane::sin_cos_deg`] for a formula so short that the call would be much of its time.
    #[inline(always)]
    fn sin_cos_inline(self) -> (Self, Self) {
        self.sin_cos_deg()
    }

    /// [`Lane::atan2_deg`] for a formula so short that the call would be much of its time.
    #[inline(always)]
    fn atan2_inline(self, cos: Self) -> Self {
        self.atan2_deg(cos)
    }

    /// A sine and cosine after a whole number of quarter turns more.
    #[inline(always)]
    fn quarter_turned((sin, cos): (Self, Self), quarters: Self) -> (Self, Self) {
        let turn = quarters - (quarters * 0.25).nearest() * 4.0;
        let turn_cos = Self::one() - turn.abs();
        let turn_sin = turn * (turn_cos + 1.0);
        (sin * turn_cos + cos * turn_sin, cos * turn_cos - sin * turn_sin)
    }

    /// This value where the mask holds, and NaN elsewhere.
    #[inline(always)]
    fn only(self, mask: Self::Mask) -> Self {
        Self::select(mask, self, Self::splat(f64::NAN))
    }

    /// Where the magnitude is below `limit`.
    #[inline(always)]
    fn under(self, limit: f64) -> Self::Mask {
        self.abs().below(Self::splat(limit))
    }

    /// No less than `floor`; NaN stays NaN.
    #[inline(always)]
    fn at_least(self, floor: f64) -> Self {
        Self::select(self.below(Self::splat(floor)), Self::splat(floor), self)
    }

    /// √(x² + y²), for values whose squares do not overflow.
    #[inline(always)]
    fn norm(self, other: Self) -> Self {
        (self * self + other * other).sqrt()
    }

    /// The hyperbolic sine and cosine.
    #[inline(never)]
    fn sinh_cosh(self) -> (Self, Self) {
        let grown = self.abs().exp_m1();
        let shrunk = grown / (grown + 1.0);
        (((grown + shrunk) * 0.5).times_sign(self), grown * shrunk * 0.5 + 1.0)
    }

    /// The inverse hyperbolic sine.
    #[inline(never)]
    fn arsinh(self) -> Self {
        let size = self.abs();
        (size + size * size / (size.norm(Self::one()) + 1.0)).ln_1p().times_sign(self)
    }
}

/// The polynomial with these coefficients, lowest power first.
#[inline(always)]
pub fn polynomial<L: Lane>(x: L, coefficients: &[f64]) -> L {
    let Some((last, rest)) = coefficients.split_last() else { return L::zero() };
    rest.iter().rev().fold(L::splat(*last), |sum, term| sum * x + *term)
}

/// A polynomial with constant coefficients, lowest power first, by Estrin's scheme: its pairs of terms do not wait on
/// one another, as Horner's do. The first term is added last, which keeps the rounding as small as his.
macro_rules! estrin {
    (@pairs $x:expr; [$only:expr];) => { $only };
    (@pairs $x:expr; [$($done:expr),*];) => {{ let square = $x * $x; estrin!(@pairs square; []; $($done),*) }};
    (@pairs $x:expr; [$($done:expr),*]; $a:expr) => { estrin!(@pairs $x; [$($done,)* $a];) };
    (@pairs $x:expr; [$($done:expr),*]; $a:expr, $b:expr $(, $rest:expr)*) => {
        estrin!(@pairs $x; [$($done,)* $x * $b + $a]; $($rest),*)
    };
    ($x:expr; $first:expr, $($rest:expr),+ $(,)?) => {{ let x = $x; x * estrin!(@pairs x; []; $($rest),+) + $first }};
}
pub(crate) use estrin;

/// Gives a lane type its arithmetic with constants, and what `Complex` asks of a number.
macro_rules! lane_number {
    ($lane:ty) => {
        lane_number!($lane: Add add +, Sub sub -, Mul mul *, Div div /);

        impl std::ops::Rem for $lane {
            type Output = Self;
            fn rem(self, other: Self) -> Self {
                self - (self / other).nearest() * other
            }
        }

        impl num_traits::Zero for $lane {
            #[inline(always)]
            fn zero() -> Self {
                Self::splat(0.0)
            }
            fn is_zero(&self) -> bool {
                *self == Self::zero()
            }
        }

        impl num_traits::One for $lane {
            #[inline(always)]
            fn one() -> Self {
                Self::splat(1.0)
            }
        }

        impl num_traits::Num for $lane {
            type FromStrRadixErr = num_traits::ParseFloatError;
            fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
                <f64 as num_traits::Num>::from_str_radix(text, radix).map(Self::splat)
            }
        }
    };
    ($lane:ty: $($name:ident $method:ident $op:tt),+) => {$(
        impl std::ops::$name<f64> for $lane {
            type Output = Self;
            #[inline(always)]
            fn $method(self, constant: f64) -> Self {
                self $op Self::splat(constant)
            }
        }
    )+};
}
pub(super) use lane_number;
