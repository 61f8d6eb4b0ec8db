//! One number as a lane type.

use super::{Lane, exponential, trig};

impl Lane for f64 {
    type Mask = bool;

    fn splat(value: f64) -> Self {
        value
    }
    fn below(self, other: Self) -> bool {
        self < other
    }
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }
    fn any(mask: bool) -> bool {
        mask
    }
    fn nearest(self) -> Self {
        self.round_ties_even()
    }
    fn times_sign(self, sign: Self) -> Self {
        self * 1f64.copysign(sign)
    }
    fn abs(self) -> Self {
        self.abs()
    }
    fn sqrt(self) -> Self {
        self.sqrt()
    }
    #[inline(never)]
    fn exp_m1(self) -> Self {
        exponential::exp_m1(self)
    }
    #[inline(never)]
    fn ln_1p(self) -> Self {
        exponential::ln_1p(self)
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
