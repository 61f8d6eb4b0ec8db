//! The auxiliary latitudes, on any lane type.

use super::Earth;
use crate::math::angle::DEGREE;
use crate::math::{Lane, polynomial};

/// The conformal map of the ellipsoid onto a sphere that keeps longitudes.
#[derive(Clone, Copy, Debug)]
pub struct Conformal {
    e2: f64,
    terms: usize,
}

impl Conformal {
    pub fn new(earth: &Earth) -> Self {
        Self { e2: earth.e2(), terms: if earth.e2() < 0.01 { 7 } else { 16 } }
    }

    /// e·artanh(e sin φ), by which the ellipsoid's isometric latitude falls short of the sphere's.
    #[inline(never)]
    pub fn shortfall<L: Lane>(&self, sin: L) -> L {
        const ODD_RECIPROCALS: [f64; 16] = {
            let (mut terms, mut k) = ([0.0; 16], 0);
            while k < 16 {
                terms[k] = 1.0 / (2 * k + 1) as f64;
                k += 1;
            }
            terms
        };
        sin * self.e2 * polynomial(sin * sin * self.e2, &ODD_RECIPROCALS[..self.terms])
    }

    /// tanh of the shortfall.
    #[inline(always)]
    fn shift<L: Lane>(&self, sin: L) -> L {
        const TANH: [f64; 6] = [1.0, -1.0 / 3.0, 2.0 / 15.0, -17.0 / 315.0, 62.0 / 2835.0, -1382.0 / 155_925.0];
        let shortfall = self.shortfall(sin);
        shortfall * polynomial(shortfall * shortfall, &TANH)
    }

    /// The sine and cosine of the conformal latitude, both times one positive factor.
    pub fn forward<L: Lane>(&self, lat: L) -> (L, L) {
        let (sin, cos) = lat.sin_cos_deg();
        let shift = self.shift(sin);
        (sin - shift, cos * (L::one() - shift * shift).sqrt())
    }

    /// The latitude in degrees, from the sine and cosine of the conformal latitude.
    #[inline(never)]
    pub fn inverse<L: Lane>(&self, sin: L, cos: L) -> L {
        // Newton's method on sin φ; each round squares an error that starts below e².
        let mut guess = sin;
        for _ in 0..if self.terms == 7 { 2 } else { 3 } {
            let shift = self.shift(guess);
            let next = (sin + shift) / (sin * shift + 1.0);
            let stiffness = L::one() - guess * guess * self.e2;
            guess = guess + (next - guess) * stiffness / (stiffness - (L::one() - next * next) * self.e2);
        }
        let shift = self.shift(guess);
        (sin + shift).atan2_deg(cos * (L::one() - shift * shift).sqrt())
    }

    /// The isometric latitude in radians. It is about ±230 at the poles, where it should be infinite.
    #[inline(never)]
    pub fn isometric<L: Lane>(&self, lat: L) -> L {
        let (sin, cos) = lat.sin_cos_deg();
        (sin / cos.at_least(1e-100)).arsinh() - self.shortfall(sin)
    }

    /// The latitude in degrees that has this isometric latitude.
    #[inline(never)]
    pub fn latitude<L: Lane>(&self, isometric: L) -> L {
        let (sinh, cosh) = (-(-isometric.at_least(-300.0)).at_least(-300.0)).sinh_cosh();
        self.inverse(sinh / cosh, L::one() / cosh)
    }
}

/// The coefficients of a series in sin 2kθ, from rows that are polynomials in the third flattening n, each to be
/// multiplied by nᵏ.
pub fn sine_series(earth: &Earth, rows: &[[f64; 6]; 6]) -> [f64; 6] {
    let n = earth.f() / (2.0 - earth.f());
    let mut power = 1.0;
    rows.map(|row| {
        power *= n;
        power * polynomial(n, &row)
    })
}

/// Distance along the meridian, by Helmert's series to the sixth power of the third flattening.
#[derive(Clone, Copy, Debug)]
pub struct Meridian {
    /// The radius of the circle as long as the meridian.
    pub radius: f64,
    to_rectifying: [f64; 6],
    to_geodetic: [f64; 6],
}

impl Meridian {
    pub fn new(earth: &Earth) -> Self {
        const TO_RECTIFYING: [[f64; 6]; 6] = [
            [-1.5, 0.0, 9.0 / 16.0, 0.0, -3.0 / 32.0, 0.0],
            [15.0 / 16.0, 0.0, -15.0 / 32.0, 0.0, 135.0 / 2048.0, 0.0],
            [-35.0 / 48.0, 0.0, 105.0 / 256.0, 0.0, 0.0, 0.0],
            [315.0 / 512.0, 0.0, -189.0 / 512.0, 0.0, 0.0, 0.0],
            [-693.0 / 1280.0, 0.0, 0.0, 0.0, 0.0, 0.0],
            [1001.0 / 2048.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        ];
        const TO_GEODETIC: [[f64; 6]; 6] = [
            [1.5, 0.0, -27.0 / 32.0, 0.0, 269.0 / 512.0, 0.0],
            [21.0 / 16.0, 0.0, -55.0 / 32.0, 0.0, 6759.0 / 4096.0, 0.0],
            [151.0 / 96.0, 0.0, -417.0 / 128.0, 0.0, 0.0, 0.0],
            [1097.0 / 512.0, 0.0, -15543.0 / 2560.0, 0.0, 0.0, 0.0],
            [8011.0 / 2560.0, 0.0, 0.0, 0.0, 0.0, 0.0],
            [293_393.0 / 61440.0, 0.0, 0.0, 0.0, 0.0, 0.0],
        ];
        let n = earth.f() / (2.0 - earth.f());
        Self {
            radius: earth.a() / (1.0 + n) * polynomial(n * n, &[1.0, 1.0 / 4.0, 1.0 / 64.0, 1.0 / 256.0]),
            to_rectifying: sine_series(earth, &TO_RECTIFYING),
            to_geodetic: sine_series(earth, &TO_GEODETIC),
        }
    }

    /// Metres from the equator to a latitude, which may run on past the pole.
    pub fn distance<L: Lane>(&self, lat: L) -> L {
        (lat * DEGREE + clenshaw(lat, &self.to_rectifying)) * self.radius
    }

    /// The latitude at a distance from the equator.
    pub fn latitude<L: Lane>(&self, distance: L) -> L {
        let rectifying = distance / (self.radius * DEGREE);
        rectifying + clenshaw(rectifying, &self.to_geodetic) / DEGREE
    }
}

#[inline(never)]
fn clenshaw<L: Lane>(degrees: L, terms: &[f64; 6]) -> L {
    let (sin, cos) = (degrees * 2.0).sin_cos_deg();
    let (sum, _) = terms.iter().rev().fold((L::zero(), L::zero()), |(a, b), term| (cos * 2.0 * a - b + *term, a));
    sum * sin
}
