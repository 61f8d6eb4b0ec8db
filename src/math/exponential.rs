//! The exponential and the logarithm, without branches, so that one point and an array get the very same digits.

use super::{Lane, estrin};

/// Added to a number, this rounds it and leaves it as an integer in the lowest bits.
pub const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;
pub const ONE: u64 = 1f64.to_bits();
pub const HALF_ROOT: u64 = std::f64::consts::FRAC_1_SQRT_2.to_bits();

/// ln 2 in two parts, the first so short that its multiples are exact.
const LN_2: [f64; 2] = [0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10];

/// A lane type whose exponent can be read and written.
pub trait Binary: Lane {
    /// 2ᵏ, from k + [`ROUNDER`].
    fn power_of_two(self) -> Self;
    /// k + [`ROUNDER`], for the 2ᵏ that is within √2 of this number.
    fn exponent(self) -> Self;
}

impl Binary for f64 {
    fn power_of_two(self) -> Self {
        Self::from_bits((self.to_bits() << 52).wrapping_add(ONE))
    }
    fn exponent(self) -> Self {
        Self::from_bits((self.to_bits().wrapping_add(ONE - HALF_ROOT) >> 52) + (ROUNDER.to_bits() - 1023))
    }
}

/// eˣ − 1. Beyond ±700 the argument is clamped.
#[inline(always)]
pub fn exp_m1<L: Binary>(x: L) -> L {
    let (power, excess) = exp_in_parts(x);
    power * excess + (power - 1.0)
}

/// 2ᵏ and eʳ − 1, where eˣ is 2ᵏ·eʳ, by Taylor's series for |r| ≤ ½ ln 2.
#[inline(always)]
pub fn exp_in_parts<L: Binary>(x: L) -> (L, L) {
    let x = L::select(L::splat(700.0).below(x.abs()), L::splat(700.0).times_sign(x), x);
    let rounded = x * std::f64::consts::LOG2_E + ROUNDER;
    let (k, power) = (rounded - ROUNDER, rounded.power_of_two());
    let r = x - k * LN_2[0] - k * LN_2[1];
    let tail = estrin!(r; 0.5, 1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0, 1.0 / 40_320.0,
        1.0 / 362_880.0, 1.0 / 3_628_800.0, 1.0 / 39_916_800.0, 1.0 / 479_001_600.0, 1.0 / 6_227_020_800.0);
    (power, r * r * tail + r)
}

/// ln(1 + x). At −1 the value is clamped at about −709.
#[inline(always)]
pub fn ln_1p<L: Binary>(x: L) -> L {
    let sum = x + 1.0;
    ln_of_sum(sum, x - (sum - 1.0))
}

/// The logarithm of a rounded sum and what the rounding lost, as k ln 2 + 2 artanh s.
#[inline(always)]
pub fn ln_of_sum<L: Binary>(sum: L, lost: L) -> L {
    let k = sum.exponent() - ROUNDER;
    let shrink = (L::splat(ROUNDER) - k).power_of_two();
    let excess = (sum * shrink - 1.0) + lost * shrink;
    let s = excess.only(L::splat(-1e-300).below(sum)) / (excess + 2.0);
    let tail = estrin!(s * s; 2.0 / 3.0, 0.4, 2.0 / 7.0, 2.0 / 9.0, 2.0 / 11.0, 2.0 / 13.0, 2.0 / 15.0, 2.0 / 17.0,
        2.0 / 19.0, 2.0 / 21.0);
    (k * LN_2[0] + (s + s)) + (s * s * s * tail + k * LN_2[1])
}
