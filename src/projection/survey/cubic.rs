//! The conformal stage Z = z + c₃z³ + c₄z⁴ of Laborde, Tissot and Roussilhe, with z = north + i·east.

use crate::math::Lane;
use num_complex::{Complex, Complex64};

/// The limit on |dZ/dz − 1|. It stays short of the fold at 1, near which Newton's method may converge on the wrong
/// root.
const DISC: f64 = 0.75;

#[derive(Clone, Copy, Default)]
pub struct Cubic {
    pub third: Complex64,
    pub fourth: f64,
}

impl Cubic {
    /// (A + iB)/3 for the limiting conic that `azimuth` and `elongation` describe.
    pub fn limiting(azimuth: f64, elongation: f64) -> Self {
        let (sin, cos) = (2.0 * azimuth).sin_cos_deg();
        Self { third: Complex64::new(1.0 - elongation * cos, elongation * sin) / 12.0, fourth: 0.0 }
    }

    /// 1 within the disc where dZ/dz differs from 1 by less than `limit`, and NaN outside. Below a limit of 1 the map
    /// is one to one.
    #[inline(always)]
    fn within<L: Lane>(&self, z: Complex<L>, limit: f64) -> L {
        let size = z.norm_sqr();
        let bend = size * ((size + 1e-300).sqrt() * (4.0 * self.fourth.abs()) + 3.0 * self.third.norm_sqr().sqrt());
        L::one().only(bend.under(limit))
    }

    /// Z and dZ/dz. Both are NaN outside the disc in which the map can be inverted.
    #[inline(always)]
    pub fn forward<L: Lane>(&self, z: Complex<L>) -> (Complex<L>, Complex<L>) {
        self.evaluate(z * self.within(z, DISC))
    }

    #[inline(always)]
    fn evaluate<L: Lane>(&self, z: Complex<L>) -> (Complex<L>, Complex<L>) {
        let square = z * z;
        let (third, fourth) =
            (Complex::new(L::splat(self.third.re), L::splat(self.third.im)), z * L::splat(self.fourth));
        (z + z * square * (third + fourth), square * (third * L::splat(3.0) + fourth * L::splat(4.0)) + L::one())
    }

    /// The z whose image, with `skew`·east³ added to its easting, is `image`, by Newton's method.
    #[inline(never)]
    pub fn inverse<L: Lane>(&self, image: Complex<L>, skew: f64) -> Complex<L> {
        // Z is at most 4/3 of z within the disc, so this start lies inside it whenever the answer does.
        let mut z = image * L::select(image.norm_sqr().under(0.25), L::one(), L::splat(0.7));
        let mut moved = L::zero();
        for _ in 0..40 {
            let (value, slope) = self.evaluate(z);
            let east = z.im * z.im * skew;
            let (miss_north, miss_east) = (image.re - value.re, image.im - value.im - east * z.im);
            let stiffer = slope.re + east * 3.0;
            let step = Complex::new(
                stiffer * miss_north + slope.im * miss_east,
                slope.re * miss_east - slope.im * miss_north,
            ) * (L::one() / (slope.re * stiffer + slope.im * slope.im));
            (z, moved) = (z + step, step.norm_sqr());
            if !L::any(L::splat(1e-18).below(moved)) {
                break;
            }
        }
        z * self.within(z, DISC + 1e-9).only(moved.under(2e-18))
    }
}
