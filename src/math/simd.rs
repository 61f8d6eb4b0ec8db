//! The lane type of the array path: numbers side by side in SIMD registers.

use super::lane::lane_number;
use super::{Lane, trig};
use wide::f64x2;

/// [`Simd::LANES`] numbers computed at once.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Simd(f64x2);

impl Simd {
    /// How many numbers one value holds.
    pub const LANES: usize = 2;

    /// Splits interleaved pairs into their first and second members.
    #[inline(always)]
    pub fn unzip(pairs: &[[f64; 2]; Self::LANES]) -> [Self; 2] {
        [Self(f64x2::from_array(pairs.map(|pair| pair[0]))), Self(f64x2::from_array(pairs.map(|pair| pair[1])))]
    }

    /// The reverse of [`Simd::unzip`].
    #[inline(always)]
    pub fn zip([first, second]: [Self; 2]) -> [[f64; 2]; Self::LANES] {
        let (first, second) = (first.0.to_array(), second.0.to_array());
        std::array::from_fn(|lane| [first[lane], second[lane]])
    }
}

macro_rules! by_lane {
    ($($name:ident $method:ident $op:tt),+) => {$(
        impl std::ops::$name for Simd {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0 $op other.0)
            }
        }
    )+};
}
by_lane!(Add add +, Sub sub -, Mul mul *, Div div /);
lane_number!(Simd);

impl std::ops::Neg for Simd {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Lane for Simd {
    type Mask = f64x2;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(f64x2::splat(value))
    }
    #[inline(always)]
    fn below(self, other: Self) -> Self::Mask {
        self.0.simd_lt(other.0)
    }
    #[inline(always)]
    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self {
        Self(mask.select(yes.0, no.0))
    }
    #[inline(always)]
    fn any(mask: Self::Mask) -> bool {
        mask.any()
    }
    #[inline(always)]
    fn nearest(self) -> Self {
        Self(self.0.round_ties_even())
    }
    #[inline(always)]
    fn times_sign(self, sign: Self) -> Self {
        Self(self.0 ^ (sign.0 & f64x2::splat(-0.0)))
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(self.0.abs())
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }
    #[inline(never)]
    fn exp_m1(self) -> Self {
        Self(self.0.exp_m1())
    }
    #[inline(never)]
    fn ln_1p(self) -> Self {
        Self(self.0.ln_1p())
    }
    #[inline(always)]
    fn sin_cos_deg(self) -> (Self, Self) {
        trig::sin_cos(self)
    }
    #[inline(always)]
    fn atan2_deg(self, cos: Self) -> Self {
        trig::atan2(self, cos)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn functions_agree_with_the_standard_library() {
        let first = |value: Simd| value.0.to_array()[0];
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
