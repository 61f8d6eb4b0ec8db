//! The subtended angle in closed form, by carrying its ray on Littrow's diagram back to the globe.

use super::Branch;
use crate::earth::{Earth, LonLat};
use crate::math::angle::{self, DEGREE};
use crate::math::{Lane, Point, sorted_by};
use num_complex::Complex64;

/// One of the two arcs over the ray Y + iX = tan L₁ − t·exp(iα): from the station, or from its antipode, to a pole.
#[derive(Clone, Copy)]
struct Arc {
    tan_lat: f64,
    /// cosh w at the start: sec L₁ at the station and −sec L₁ at its antipode.
    secant: f64,
    direction: Complex64,
}

impl Arc {
    fn both(tan_lat: f64, angle: f64) -> [Self; 2] {
        [1.0, -1.0].map(|sign| Self {
            tan_lat,
            secant: sign * tan_lat.norm(1.0),
            direction: -Point::toward(angle).complex(),
        })
    }

    /// The step along the ray, as a share of the way from the start to each singular point ±i.
    fn rates(&self) -> [Complex64; 2] {
        [1.0, -1.0].map(|side| self.direction * self.secant.abs() / Complex64::new(self.tan_lat, side))
    }

    /// The longitude from the station's meridian, and the tangent of the latitude, for a parameter from 0 to 1.
    fn at(&self, share: f64) -> (f64, f64) {
        let t = share / (1.0 - share).max(1e-40);
        let sinh = self.direction * (t * self.secant.abs()) + self.tan_lat;
        // cosh w = √(sinh w + i)·√(sinh w − i). Each factor, over its first value, runs along a ray from 1 and so never
        // crosses the cut of the root: the arc changes sheet by itself.
        let [a, b] = self.rates().map(|rate| root(Complex64::new(1.0 + rate.re * t, rate.im * t)));
        let cosh = a * b * self.secant;
        // Of exp(w) and exp(−w), the larger has no cancellation.
        let sign = if (sinh * cosh.conj()).re >= 0.0 { 1.0 } else { -1.0 };
        let power = Point::from(cosh + sinh * sign);
        let size = power.length();
        (sign * power.x.atan2_deg(power.y), sign * (size - 1.0 / size) / 2.0)
    }

    /// Even knots from `start`, and one at each closest approach to a singular point, where the arc turns sharply.
    fn knots(&self, start: f64) -> Vec<f64> {
        let closest = self.rates().map(|rate| -rate.re / rate.norm_sqr());
        let mut knots = vec![start, 0.15, 0.3, 0.5, 0.7, 0.85, 1.0];
        knots.extend(closest.iter().filter(|t| **t > 0.0).map(|t| t / (1.0 + t)).filter(|share| *share > start));
        let mut knots = sorted_by(knots, |share| *share);
        knots.dedup();
        knots
    }
}

/// The principal square root, which keeps the side of a zero imaginary part.
fn root(z: Complex64) -> Complex64 {
    let larger = ((z.re.norm(z.im) + z.re.abs()) / 2.0).sqrt();
    let smaller = z.im.abs() / (2.0 * larger).max(1e-300);
    if z.re >= 0.0 {
        Complex64::new(larger, smaller.copysign(z.im))
    } else {
        Complex64::new(smaller, larger.copysign(z.im))
    }
}

/// The curve of equal azimuth on any ellipsoid, stopping `margin` radians short of the antipode.
///
/// On the auxiliary sphere a geodesic is a great circle with the same azimuths, so the curve there is the spherical
/// one in reduced latitudes. Only each point's longitude has to be corrected, and nothing is iterated.
pub fn equal_azimuth(earth: &Earth, station: LonLat, bearing: f64, margin: f64) -> Vec<Branch> {
    let (sin, cos) = station.lat.sin_cos_deg();
    let (squash, heading) = (1.0 - earth.f(), Point::toward(bearing));
    let (sphere, reduced) = (earth.mean_sphere(), LonLat::new(0.0, (squash * sin).atan2_deg(cos)));
    let branch = |arc: Arc| {
        let (earth, sphere) = (earth.clone(), sphere.clone());
        let at = move |share: f64| {
            if share == 0.0 && arc.secant > 0.0 {
                return station.wrapped();
            }
            let (mut lon, tan) = arc.at(share);
            if squash != 1.0 {
                let sin_node = heading.x / tan.norm(1.0);
                let length = sphere.geodesic(LonLat::new(lon, tan.atan2_deg(1.0)), reduced).arc;
                lon += sin_node
                    * earth.geodesic_integrals(1.0 - sin_node * sin_node, tan.atan2_deg(heading.y), length).1;
            }
            LonLat::new(angle::signed(station.lon + lon), tan.atan2_deg(squash))
        };
        let start =
            if arc.secant > 0.0 { 0.0 } else { (margin * (0.04 + heading.x * heading.x) * -arc.secant).min(0.1) };
        Branch { knots: arc.knots(start), at: std::rc::Rc::new(at) }
    };
    Arc::both(squash * sin / cos, bearing).map(branch).into()
}

/// The subtended angle of any two points on a sphere: a bearing of `right`, with `left` for the north pole.
pub fn on_sphere(left: LonLat, right: LonLat, angle: f64) -> Vec<Branch> {
    let pole = left.normal();
    let (sin, cos) = (left.arc_to(right) * DEGREE).sin_cos();
    let east = pole.cross(right.normal() - pole).unit();
    let front = east.cross(pole);
    let branch = |arc: Arc| {
        let at = move |share: f64| {
            let (lon, tan) = arc.at(share);
            let level = Point::toward(lon);
            LonLat::from_normal(front * level.y + east * level.x + pole * tan)
        };
        Branch { knots: arc.knots(0.0), at: std::rc::Rc::new(at) }
    };
    Arc::both(cos / sin, angle).map(branch).into()
}
