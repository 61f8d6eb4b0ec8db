//! Student's t, the law of errors with heavy tails.

use crate::math::Lane;

/// The density of Student's t.
pub fn density(deviate: f64, freedom: u32) -> f64 {
    peak(freedom) * fall(deviate, freedom)
}

/// The density at 0, by the recurrence of the gamma function.
pub fn peak(freedom: u32) -> f64 {
    let pi = std::f64::consts::PI;
    (1..freedom).fold(1.0 / pi, |ratio, k| f64::from(k) / (2.0 * pi * ratio)) / f64::from(freedom).sqrt()
}

/// The density as a share of its value at 0.
#[inline(always)]
pub fn fall<L: Lane>(deviate: L, freedom: u32) -> L {
    let base = L::splat(freedom.into()) / (deviate * deviate + f64::from(freedom));
    let mut power = if freedom.is_multiple_of(2) { base.sqrt() } else { L::one() };
    for _ in 0..freedom.div_ceil(2) {
        power = power * base;
    }
    power.at_least(1e-150)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_cauchys_law_with_one_degree_of_freedom_and_has_the_closed_forms_of_two_and_four() {
        for x in [0.0, 0.5, 3.0, 40.0] {
            let wanted = [
                (1, 1.0 / (std::f64::consts::PI * (1.0 + x * x))),
                (2, (2.0 + x * x).powf(-1.5)),
                (4, 0.375 * (1.0 + x * x / 4.0).powf(-2.5)),
            ];
            for (freedom, wanted) in wanted {
                assert!((density(x, freedom) / wanted - 1.0).abs() < 1e-14, "{x} {freedom}");
            }
        }
    }
}
