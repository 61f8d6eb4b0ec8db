//! The transverse Mercator, by Krüger's series to the sixth order (Karney, "Transverse Mercator with an accuracy of a
//! few nanometers").

use super::Grid;
use crate::earth::{Conformal, Geodetic, Meridian, sine_series};
use crate::math::{Lane, angle::DEGREE};
use crate::projection::{Domain, Sheet, formula::Formula};
use num_complex::Complex;

const ALPHA: [[f64; 6]; 6] = [
    [0.5, -2.0 / 3.0, 5.0 / 16.0, 41.0 / 180.0, -127.0 / 288.0, 7891.0 / 37800.0],
    [13.0 / 48.0, -0.6, 557.0 / 1440.0, 281.0 / 630.0, -1_983_433.0 / 1_935_360.0, 0.0],
    [61.0 / 240.0, -103.0 / 140.0, 15061.0 / 26880.0, 167_603.0 / 181_440.0, 0.0, 0.0],
    [49561.0 / 161_280.0, -179.0 / 168.0, 6_601_661.0 / 7_257_600.0, 0.0, 0.0, 0.0],
    [34729.0 / 80640.0, -3_418_889.0 / 1_995_840.0, 0.0, 0.0, 0.0, 0.0],
    [212_378_941.0 / 319_334_400.0, 0.0, 0.0, 0.0, 0.0, 0.0],
];

const BETA: [[f64; 6]; 6] = [
    [0.5, -2.0 / 3.0, 37.0 / 96.0, -1.0 / 360.0, -81.0 / 512.0, 96199.0 / 604_800.0],
    [1.0 / 48.0, 1.0 / 15.0, -437.0 / 1440.0, 46.0 / 105.0, -1_118_711.0 / 3_870_720.0, 0.0],
    [17.0 / 480.0, -37.0 / 840.0, -209.0 / 4480.0, 5569.0 / 90720.0, 0.0, 0.0],
    [4397.0 / 161_280.0, -11.0 / 504.0, -830_251.0 / 7_257_600.0, 0.0, 0.0, 0.0],
    [4583.0 / 161_280.0, -108_847.0 / 3_991_680.0, 0.0, 0.0, 0.0, 0.0],
    [20_648_693.0 / 638_668_800.0, 0.0, 0.0, 0.0, 0.0, 0.0],
];

/// The transverse Mercator z of the unit sphere, as north + i·east, from a multiple of (sin χ, cos χ); and sin 2z and
/// cos 2z, which here need no more trigonometry.
#[inline(never)]
pub fn spherical<L: Lane>(lon: L, (north, cos): (L, L)) -> (Complex<L>, (Complex<L>, Complex<L>)) {
    let (sin_lon, cos_lon) = lon.sin_cos_deg();
    let (east, up) = (cos * sin_lon, cos * cos_lon);
    let (level, size) = (north.norm(up), north.norm(cos));
    let z = Complex::new(
        north.atan2_deg(up) * DEGREE,
        (east.abs() * (east.abs() + level + size) / (level * (level + size))).ln_1p().times_sign(east),
    );
    let twice = L::splat(2.0) / (level * level);
    let (sin, cos, sinh, cosh) =
        (north * up * twice, up * up * twice - 1.0, east * size * twice, east * east * twice + 1.0);
    (z, (Complex::new(sin * cosh, cos * sinh), Complex::new(cos * cosh, -sin * sinh)))
}

/// The reverse of [`spherical`]: the longitude, and a multiple of (sin χ, cos χ).
#[inline(never)]
pub fn spherical_inverse<L: Lane>(z: Complex<L>) -> (L, (L, L)) {
    let along = z.re * (1.0 / DEGREE);
    let ((north, up), east) = (along.only(along.under(180.0 + super::SLACK)).sin_cos_deg(), z.im.sinh_cosh().0);
    (east.atan2_deg(up), (north, east.norm(up)))
}

/// sin 2z and cos 2z.
#[inline(never)]
pub fn doubled<L: Lane>(z: Complex<L>) -> (Complex<L>, Complex<L>) {
    let ((sin, cos), (sinh, cosh)) = ((z.re * (2.0 / DEGREE)).sin_cos_deg(), (z.im * 2.0).sinh_cosh());
    (Complex::new(sin * cosh, cos * sinh), Complex::new(cos * cosh, -sin * sinh))
}

/// Σ termₖ sin 2kz, by Clenshaw's recurrence.
#[inline(never)]
fn series<L: Lane>((sin, cos): &(Complex<L>, Complex<L>), terms: &[f64; 6]) -> Complex<L> {
    let (twice_re, twice_im) = (cos.re + cos.re, cos.im + cos.im);
    let (mut re, mut im, mut last_re, mut last_im) = (L::splat(terms[5]), L::zero(), L::zero(), L::zero());
    for term in terms[..5].iter().rev() {
        let next =
            (twice_re * re - twice_im * im + (L::splat(*term) - last_re), twice_re * im + twice_im * re - last_im);
        (last_re, last_im, re, im) = (re, im, next.0, next.1);
    }
    Complex::new(re * sin.re - im * sin.im, re * sin.im + im * sin.re)
}

pub struct TransverseMercator {
    conformal: Conformal,
    geodetic: Geodetic,
    radius: f64,
    alpha: [f64; 6],
    beta: [f64; 6],
    lat0: f64,
    origin: f64,
    /// The easting on the unit sphere at which the first term left out, n⁷·exp(14η)/2, reaches a millimetre.
    limit: f64,
}

impl TransverseMercator {
    pub fn new(Grid { earth, lat0 }: &Grid) -> Self {
        let (meridian, n) = (Meridian::new(earth), earth.f() / (2.0 - earth.f()));
        Self {
            conformal: Conformal::new(earth),
            geodetic: Geodetic::new(earth),
            radius: meridian.radius,
            alpha: sine_series(earth, &ALPHA),
            beta: sine_series(earth, &BETA),
            lat0: *lat0,
            origin: meridian.distance(*lat0),
            limit: ((0.0425 / n).ln_1p() / 2.0 - 0.03).min(30.0),
        }
    }
}

impl Formula for TransverseMercator {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let (z, waves) = spherical(lon, self.conformal.forward(lat));
        let image = z + series(&waves, &self.alpha);
        [image.im.only(z.im.under(self.limit)) * self.radius, image.re * self.radius - self.origin]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        let image = Complex::new((y + self.origin) / self.radius, x / self.radius);
        let z = image - series(&doubled(image), &self.beta);
        let (lon, (sin, cos)) = spherical_inverse(z);
        [lon.only(z.im.under(self.limit) & image.im.under(self.limit + 0.1)), self.geodetic.of_conformal(sin, cos)]
    }

    fn domain(&self) -> Domain {
        Domain::about(self.lat0, 60.0)
    }
}
