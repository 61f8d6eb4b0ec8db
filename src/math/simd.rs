//! The lane type of the array path: numbers side by side in SIMD registers.

use super::exponential::{self, Binary, HALF_ROOT, ONE, ROUNDER};
use super::lane::lane_number;
use super::{Lane, trig};
use bytemuck::must_cast as cast;
use wide::{f64x2, u64x2};

/// [`Simd::LANES`] numbers computed at once. They fill two registers, whose steps overlap in the processor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Simd([f64x2; 2]);

impl Default for Simd {
    #[inline(always)]
    fn default() -> Self {
        Self::splat(0.0)
    }
}

/// One expression for both registers. It is a macro so that it is inlined however small the code is built.
macro_rules! both {
    ($($name:ident $(= $value:expr)?),+ => $result:expr) => {{
        $($(let $name = $value;)?)+
        Simd([{ $(let $name = $name.0[0];)+ $result }, { $(let $name = $name.0[1];)+ $result }])
    }};
}

/// A register with one value in both lanes. `wide` fills an array for its `splat`, and in a build for size that goes
/// through memory, which makes a region three times as slow.
#[inline(always)]
fn pair(value: f64) -> f64x2 {
    cast([value, value])
}

#[inline(always)]
fn pair_of_bits(value: u64) -> u64x2 {
    cast([value, value])
}

#[inline(always)]
fn bits(value: f64x2) -> u64x2 {
    cast(value)
}

impl Simd {
    /// How many numbers one value holds.
    pub const LANES: usize = 4;

    /// Splits interleaved pairs into their first and second members.
    #[inline(always)]
    pub fn unzip(pairs: &[[f64; 2]; Self::LANES]) -> [Self; 2] {
        let [[a, b], [c, d], [e, f], [g, h]] = *pairs;
        [Self(cast([a, c, e, g])), Self(cast([b, d, f, h]))]
    }

    /// The reverse of [`Simd::unzip`].
    #[inline(always)]
    pub fn zip([first, second]: [Self; 2]) -> [[f64; 2]; Self::LANES] {
        let ([a, c, e, g], [b, d, f, h]): ([f64; 4], [f64; 4]) = (cast(first.0), cast(second.0));
        [[a, b], [c, d], [e, f], [g, h]]
    }
}

/// Operations that the posterior density needs and the projections do not.
#[cfg(feature = "full")]
impl Simd {
    #[inline(always)]
    pub(crate) fn new(lanes: [f64; Self::LANES]) -> Self {
        Self(cast(lanes))
    }

    #[inline(always)]
    pub(crate) fn lanes(self) -> [f64; Self::LANES] {
        cast(self.0)
    }

    #[inline(always)]
    pub(crate) fn first(self) -> f64 {
        self.lanes()[0]
    }

    /// The greater of the two, and `self` where `other` is NaN.
    #[inline(always)]
    pub(crate) fn max(self, other: Self) -> Self {
        Self::select(self.below(other), other, self)
    }

    /// eˣ, with x clamped to ±700.
    #[inline(always)]
    pub(crate) fn exp(self) -> Self {
        let (power, excess) = exponential::exp_in_parts(self);
        power * excess + power
    }

    #[inline(always)]
    pub(crate) fn ln(self) -> Self {
        exponential::ln_of_sum(self, Self::splat(0.0))
    }
}

macro_rules! by_lane {
    ($($name:ident $method:ident $op:tt),+) => {$(
        impl std::ops::$name for Simd {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                both!(a = self, b = other => a $op b)
            }
        }
    )+};
}
by_lane!(Add add +, Sub sub -, Mul mul *, Div div /, BitAnd bitand &);
lane_number!(Simd);

impl std::ops::Neg for Simd {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        both!(a = self => -a)
    }
}

impl Binary for Simd {
    #[inline(always)]
    fn power_of_two(self) -> Self {
        both!(a = self => cast((bits(a) << 52) + pair_of_bits(ONE)))
    }
    #[inline(always)]
    fn exponent(self) -> Self {
        both!(a = self => cast(((bits(a) + pair_of_bits(ONE - HALF_ROOT)) >> 52) + pair_of_bits(ROUNDER.to_bits() - 1023)))
    }
}

impl Lane for Simd {
    type Mask = Self;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self([pair(value), pair(value)])
    }
    #[inline(always)]
    fn below(self, other: Self) -> Self {
        both!(a = self, b = other => a.simd_lt(b))
    }
    #[inline(always)]
    fn select(mask: Self, yes: Self, no: Self) -> Self {
        both!(mask, yes, no => mask.select(yes, no))
    }
    #[inline(always)]
    fn any(mask: Self) -> bool {
        (mask.0[0] | mask.0[1]).any()
    }
    #[inline(always)]
    fn nearest(self) -> Self {
        both!(a = self => a.round_ties_even())
    }
    #[inline(always)]
    fn times_sign(self, sign: Self) -> Self {
        both!(a = self, sign => a ^ (sign & pair(-0.0)))
    }
    #[inline(always)]
    fn abs(self) -> Self {
        both!(a = self => a.abs())
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        both!(a = self => a.sqrt())
    }
    #[inline(never)]
    fn exp_m1(self) -> Self {
        exponential::exp_m1(self)
    }
    #[inline(never)]
    fn ln_1p(self) -> Self {
        exponential::ln_1p(self)
    }
    #[inline(always)]
    fn quarter_turned((sin, cos): (Self, Self), quarters: Self) -> (Self, Self) {
        // The count's lowest bit exchanges the two, and the next gives the signs.
        let count = quarters + ROUNDER;
        let (odd, half) = (both!(n = count => cast(bits(n) << 63)), both!(n = count => cast((bits(n) >> 1) << 63)));
        let swap = both!(sin, cos, odd => (sin ^ cos) & cast::<_, f64x2>(pair_of_bits(0) - (bits(odd) >> 63)));
        let flip = both!(swap, half => swap ^ half);
        (both!(a = sin, flip => a ^ flip) + 0.0, both!(a = cos, flip, odd => a ^ flip ^ odd) + 0.0)
    }
    #[inline(always)]
    fn sin_cos_inline(self) -> (Self, Self) {
        trig::sin_cos(self)
    }
    #[inline(always)]
    fn atan2_inline(self, cos: Self) -> Self {
        trig::atan2(self, cos)
    }
    #[inline(never)]
    fn sin_cos_deg(self) -> (Self, Self) {
        trig::sin_cos(self)
    }
    #[inline(never)]
    fn atan2_deg(self, cos: Self) -> Self {
        trig::atan2(self, cos)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn functions_agree_with_the_standard_library() {
        let first = |value: Simd| value.0[0].to_array()[0];
        for step in -3000..=3000 {
            let x = f64::from(step) * 0.0601;
            let (sin, cos) = Simd::splat(x).sin_cos_deg();
            assert!((first(sin) - x.to_radians().sin()).abs() < 6e-16, "sin {x}");
            assert!((first(cos) - x.to_radians().cos()).abs() < 6e-16, "cos {x}");
            assert!((first(sin.atan2_deg(cos)) - super::super::angle::signed(x)).abs() < 6e-14, "atan2 {x}");
            for x in [x, x * 1e-3, x * 1e-12] {
                assert!(
                    (first(Simd::splat(x).sinh_cosh().0) - x.sinh()).abs() <= 1e-15 * x.sinh().abs(),
                    "sinh {x}"
                );
                assert!(
                    (first(Simd::splat(x).arsinh()) - x.asinh()).abs() <= 1e-15 * x.asinh().abs(),
                    "arsinh {x}"
                );
            }
        }
    }

    #[test]
    fn right_angles_are_exact() {
        for (angle, wanted) in [(0.0, (0.0, 1.0)), (90.0, (1.0, 0.0)), (180.0, (0.0, -1.0)), (-450.0, (-1.0, 0.0))]
        {
            assert_eq!(f64::sin_cos_deg(angle), wanted);
        }
    }
}
