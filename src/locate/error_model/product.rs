//! A product kept from overflow, so that one logarithm serves for many factors.

use crate::math::{Lane, Simd};

#[derive(Clone, Copy)]
pub struct Product {
    log: Simd,
    rest: Simd,
}

impl Product {
    #[inline(always)]
    pub fn one() -> Self {
        Self { log: Simd::default(), rest: Simd::splat(1.0) }
    }

    /// The factor must be within 1e±150.
    #[inline(always)]
    pub fn times(&mut self, factor: Simd) {
        self.rest = self.rest * factor;
        if Simd::any(Simd::splat(1e140).below(self.rest)) || Simd::any(self.rest.below(Simd::splat(1e-140))) {
            *self = self.settled();
        }
    }

    #[cold]
    #[inline(never)]
    fn settled(self) -> Self {
        Self { log: self.ln(), rest: Simd::splat(1.0) }
    }

    #[inline(always)]
    pub fn ln(self) -> Simd {
        self.log + self.rest.ln()
    }
}
