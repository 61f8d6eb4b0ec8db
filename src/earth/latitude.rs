//! The auxiliary latitudes, on any lane type.

use super::Earth;
use crate::math::angle::DEGREE;
use crate::math::{Lane, estrin, polynomial};

/// The conformal map of the ellipsoid onto a sphere that keeps longitudes.
#[derive(Clone, Copy, Debug)]
pub struct Conformal {
    e2: f64,
}

impl Conformal {
    pub fn new(earth: &Earth) -> Self {
        Self { e2: earth.e2() }
    }

    /// Whether the ellipsoid is so much flatter than the earth that the short series are not accurate enough.
    fn is_flat(&self) -> bool {
        self.e2 > 0.007
    }

    /// e·artanh(e sin φ), by which the ellipsoid's isometric latitude falls short of the sphere's.
    #[inline(never)]
    pub fn shortfall<L: Lane>(&self, sin: L) -> L {
        let (first, square) = (sin * self.e2, sin * sin * self.e2);
        if self.is_flat() {
            return first * (0..16).rev().fold(L::zero(), |sum, k| sum * square + 1.0 / f64::from(2 * k + 1));
        }
        first * estrin!(square; 1.0, 1.0 / 3.0, 0.2, 1.0 / 7.0, 1.0 / 9.0, 1.0 / 11.0, 1.0 / 13.0)
    }

    /// The sine and cosine of the conformal latitude, both times one positive factor.
    #[inline(never)]
    pub fn forward<L: Lane>(&self, lat: L) -> (L, L) {
        let (sin, cos) = lat.sin_cos_deg();
        let shortfall = self.shortfall(sin);
        let square = shortfall * shortfall;
        let sinh = shortfall * estrin!(square; 1.0, 1.0 / 6.0, 1.0 / 120.0, 1.0 / 5040.0, 1.0 / 362_880.0);
        (sin * estrin!(square; 1.0, 0.5, 1.0 / 24.0, 1.0 / 720.0, 1.0 / 40_320.0) - sinh, cos)
    }

    /// The isometric latitude in radians. It is about ±230 at the poles, where it should be infinite.
    #[inline(never)]
    pub fn isometric<L: Lane>(&self, lat: L) -> L {
        // (1 + sin φ)/cos φ − 1, with no cancellation at the equator.
        let (sin, cos) = lat.sin_cos_deg();
        let excess = sin.abs() * (sin.abs() + cos + 1.0) / (cos.at_least(1e-100) * (cos + 1.0));
        excess.ln_1p().times_sign(sin) - self.shortfall(sin)
    }
}

/// The reverse of [`Conformal`], as a series in sin 2kχ whose terms are found for the ellipsoid in hand.
#[derive(Clone, Debug)]
pub struct Geodetic(Vec<f64>);

impl Geodetic {
    pub fn new(earth: &Earth) -> Self {
        let conformal = Conformal::new(earth);
        let count = if conformal.is_flat() { 13 } else { 7 };
        let node = |j: u32| 90.0 * f64::from(j) / f64::from(count);
        // Each round shrinks the error by about e².
        let improved = |lat: f64, chi: f64| {
            let (sin, cos) = conformal.forward(lat);
            lat + (chi - sin.atan2_deg(cos))
        };
        let gaps: Vec<f64> =
            (0..count).map(|j| (0..count + 3).fold(node(j), |lat, _| improved(lat, node(j))) - node(j)).collect();
        let wave =
            |k: u32| (0..count).zip(&gaps).map(|(j, gap)| gap * (2.0 * node(j * k)).sin_cos_deg().0).sum::<f64>();
        Self((1..count).map(|k| 2.0 * wave(k) / f64::from(count)).collect())
    }

    /// The latitude in degrees, from the sine and cosine of the conformal latitude, both times one positive factor.
    #[inline(never)]
    pub fn of_conformal<L: Lane>(&self, sin: L, cos: L) -> L {
        let twice = L::splat(2.0) / (sin * sin + cos * cos);
        let (double_sin, step) = (sin * cos * twice, (cos - sin) * (cos + sin) * twice);
        let (mut sum, mut last) = (L::zero(), L::zero());
        for term in self.0.iter().rev() {
            (sum, last) = (step * sum + (L::splat(*term) - last), sum);
        }
        sin.atan2_deg(cos) + sum * double_sin
    }

    /// The latitude in degrees that has this isometric latitude.
    #[inline(never)]
    pub fn of_isometric<L: Lane>(&self, isometric: L) -> L {
        // With t = exp(−|ψ|), the sine and cosine are as 1 − t² to 2t.
        let shrunk = (-isometric.abs()).exp_m1();
        self.of_conformal((shrunk * (-shrunk - 2.0)).times_sign(isometric), (shrunk + 1.0) * 2.0)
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
