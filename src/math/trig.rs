//! Trigonometry in degrees, without branches, for any lane type.

use super::angle::DEGREE;
use super::{Lane, estrin};

/// The sine and cosine of an angle in degrees, exact at multiples of 90°.
#[inline(always)]
pub fn sin_cos<L: Lane>(degrees: L) -> (L, L) {
    // Reducing in degrees loses nothing; the polynomials are Chebyshev fits on ±45°.
    let quarters = (degrees * (1.0 / 90.0)).nearest();
    let rest = degrees - quarters * 90.0;
    let square = rest * rest;
    let sin = rest
        * estrin!(square;
            DEGREE,
            -8.860961557012979e-07,
            1.3496016231628688e-11,
            -9.788384859392164e-17,
            4.141266948173571e-22,
            -1.1467754740637925e-27,
            2.219718014334642e-33,
        );
    let cos = estrin!(square;
        1.0,
        -0.0001523087098933543,
        3.86632385156299e-09,
        -3.9258319857408015e-14,
        2.1354943029153012e-19,
        -7.227874204324564e-25,
        1.667912805508616e-30,
        -2.766732424324131e-36,
    );
    L::quarter_turned((sin, cos), quarters)
}

/// The angle in degrees whose sine and cosine are as `sin` to `cos`; 0 where both are 0.
#[inline(always)]
pub fn atan2<L: Lane>(sin: L, cos: L) -> L {
    let (y, x) = (sin.abs(), cos.abs());
    let steep = x.below(y);
    let (low, high) = (L::select(steep, x, y), L::select(steep, y, x));
    let middle = (high * (std::f64::consts::SQRT_2 - 1.0)).below(low);
    let t = L::select(middle, low - high, low) / L::select(middle, low + high, high).at_least(1e-300);
    // A Chebyshev fit of atan t / t on ±tan 22.5°.
    let ratio = estrin!(t * t;
        1.0,
        -0.3333333333333333,
        0.1999999999999552,
        -0.14285714284666542,
        0.11111111015256361,
        -0.09090904578123903,
        0.07692183190826087,
        -0.06664511447381948,
        0.0585814891280221,
        -0.0508544973794026,
        0.03923165829558719,
        -0.01917688711906226,
    );
    let angle = t * (1.0 / DEGREE) * ratio + L::select(middle, L::splat(45.0), L::zero());
    let angle = L::select(steep, L::splat(90.0) - angle, angle);
    L::select(cos.below(L::zero()), L::splat(180.0) - angle, angle).times_sign(sin)
}
