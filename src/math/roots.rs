//! Roots of polynomials, and of functions of one variable.

use num_complex::Complex64;

/// The four roots of a quartic, given lowest power first, by Ferrari's method.
/// A root lost to a vanishing leading term is not finite.
pub fn quartic(terms: [f64; 5]) -> [Complex64; 4] {
    let [d, c, b, a] = [0, 1, 2, 3].map(|power| terms[power] / terms[4]);
    // y is the largest real root of the resolvent cubic, which splits the quartic into two real quadratics.
    let (p, q, r) = (-b, a * c - 4.0 * d, d * (4.0 * b - a * a) - c * c);
    let (third, shift) = ((p * p - 3.0 * q) / 9.0, p / 3.0);
    let half = (2.0 * p * p * p - 9.0 * p * q + 27.0 * r) / 54.0;
    let excess = half * half - third * third * third;
    let y = if excess < 0.0 {
        2.0 * third.sqrt() * ((-excess).sqrt().atan2(-half) / 3.0).cos() - shift
    } else {
        let part = -(half.abs() + excess.sqrt()).cbrt().copysign(half);
        part + if part == 0.0 { 0.0 } else { third / part } - shift
    };
    let (uu, vv, uv) = (a * a / 4.0 - b + y, y * y / 4.0 - d, (a * y / 2.0 - c) / 2.0);
    let (u, v) = match uu > vv {
        true if uu > 0.0 => (uu.sqrt(), uv / uu.sqrt()),
        false if vv > 0.0 => (uv / vv.sqrt(), vv.sqrt()),
        _ => (0.0, 0.0),
    };
    let quadratic = |linear: f64, constant: f64| {
        let gap = linear * linear / 4.0 - constant;
        let root = if gap < 0.0 { Complex64::new(0.0, (-gap).sqrt()) } else { Complex64::new(gap.sqrt(), 0.0) };
        [root - linear / 2.0, -root - linear / 2.0]
    };
    let ([w, x], [y, z]) = (quadratic(a / 2.0 + u, y / 2.0 + v), quadratic(a / 2.0 - u, y / 2.0 - v));
    [w, x, y, z]
}

/// Where `f` is zero between two (argument, value) pairs of opposite sign, by the Illinois method.
pub fn bracketed(f: &dyn Fn(f64) -> f64, mut a: (f64, f64), mut b: (f64, f64), tolerance: f64) -> f64 {
    for _ in 0..80 {
        let x = b.0 - b.1 * (b.0 - a.0) / (b.1 - a.1);
        if !x.is_finite() || x == b.0 {
            break;
        }
        let value = f(x);
        if value.abs() <= tolerance {
            return x;
        }
        a = if value * b.1 < 0.0 { b } else { (a.0, a.1 / 2.0) };
        b = (x, value);
    }
    b.0
}

/// The (argument, value) of the least `f` between `low` and `high`, by golden section.
/// The search ends early at any value below `enough`.
pub fn least(f: &dyn Fn(f64) -> f64, mut low: f64, mut high: f64, steps: usize, enough: f64) -> (f64, f64) {
    const SHORT: f64 = 0.381_966_011_250_105;
    let start = low + SHORT * (high - low);
    let mut best = (start, f(start));
    for _ in 0..steps {
        if best.1 < enough {
            break;
        }
        let x = best.0 + SHORT * (if high - best.0 > best.0 - low { high } else { low } - best.0);
        let mut worse = (x, f(x));
        if worse.1 < best.1 {
            std::mem::swap(&mut worse, &mut best);
        }
        *(if worse.0 < best.0 { &mut low } else { &mut high }) = worse.0;
    }
    best
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_quartic_gives_back_the_roots_it_was_built_from() {
        // (x − 1)(x + 2)(x − 3)(x − 4), and (x² + 1)(x − 2)(x + 5).
        for (terms, real) in [
            ([-24.0, 26.0, 3.0, -6.0, 1.0], vec![1.0, -2.0, 3.0, 4.0]),
            ([-10.0, 3.0, -9.0, 3.0, 1.0], vec![2.0, -5.0]),
        ] {
            let roots = super::quartic(terms);
            assert!(real.iter().all(|wanted| roots.iter().any(|root| (root - wanted).norm() < 1e-12)), "{roots:?}");
        }
    }
}
