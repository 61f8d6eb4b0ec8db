//! The crossings of two lines on the sphere, for the kinds that have a closed form.

use crate::earth::{Cap, LonLat};
use crate::math::angle;
use crate::math::{Lane, Point, Vector, roots};
use crate::v2::Measurement;

pub fn exists(first: Measurement, second: Measurement) -> bool {
    let is_circle = |one: Measurement| one.is_circle() || matches!(one, Measurement::From { .. });
    matches!((first, second), (Measurement::To { .. }, Measurement::To { .. }))
        || (is_circle(first) && is_circle(second))
}

/// Points that include every crossing, or else the closest approach, on a sphere of this radius.
pub fn crossings(first: Measurement, second: Measurement, radius: f64) -> Option<Vec<LonLat>> {
    let pole = |station: LonLat, bearing| station.tangent(Point::toward(bearing).left());
    Some(match (first, second) {
        (Measurement::To { .. }, Measurement::To { .. }) => aboard(first, second),
        (Measurement::From { station, bearing }, Measurement::From { station: other, bearing: its }) => {
            let (a, b) = (pole(station, bearing), pole(other, its));
            [a.cross(b), b.cross(a)].map(LonLat::from_normal).into()
        }
        (Measurement::From { station, bearing }, other) | (other, Measurement::From { station, bearing }) => {
            let great_circle = Cap { center: LonLat::from_normal(pole(station, bearing)), radius: 90.0 };
            circles(other.circle(radius)?, great_circle).into()
        }
        _ => circles(first.circle(radius)?, second.circle(radius)?).into(),
    })
}

/// By the law of cosines in versines, which keep their digits for small circles.
fn circles(first: Cap, second: Cap) -> [LonLat; 2] {
    let base = first.center.arc_to(second.center);
    let [one, other, between] =
        [first.radius, second.radius, base].map(|arc| 2.0 * (arc / 2.0).sin_cos_deg().0.powi(2));
    let cos = (one + between - one * between - other) / (first.radius.sin_cos_deg().0 * base.sin_cos_deg().0);
    let turn = (1.0 - cos * cos).max(0.0).sqrt().atan2_deg(cos.clamp(-1.0, 1.0));
    [turn, -turn].map(|turn| first.rim(first.azimuth_of(second.center) + turn))
}

/// Each bearing says A sin L + B cos L + C = 0, where A and C depend on the longitude. The cross product (s, c, d) of
/// the two triples must have s² + c² = d², which is a quartic in the tangent of the longitude. Counting that
/// longitude from the first station keeps the digits of the roots that cluster there when the stations are close.
fn aboard(first: Measurement, second: Measurement) -> Vec<LonLat> {
    let origin = first.stations()[0].lon;
    // A and C as their multiples of the cosine and sine of the longitude.
    let [(a1, b1, c1), (a2, b2, c2)] = [first, second].map(|measurement| {
        let station = measurement.stations()[0];
        let (bearing, (sin_lat, cos_lat)) = (Point::toward(measurement.value()), station.lat.sin_cos_deg());
        let (sin, cos) = angle::difference(origin, station.lon).sin_cos_deg();
        (
            [cos, sin].map(|part| part * bearing.x * cos_lat),
            -bearing.x * sin_lat,
            [sin, -cos].map(|part| part * bearing.y * cos_lat),
        )
    });
    let s = [0, 1].map(|i| b1 * c2[i] - c1[i] * b2);
    let d = [0, 1].map(|i| a1[i] * b2 - b1 * a2[i]);
    let term = |i: usize, j: usize| c1[i] * a2[j] - a1[i] * c2[j];
    let c = [term(0, 0), term(0, 1) + term(1, 0), term(1, 1)];
    let gap = [s[0] * s[0] - d[0] * d[0], 2.0 * (s[0] * s[1] - d[0] * d[1]), s[1] * s[1] - d[1] * d[1]];
    let mut terms = [
        gap[0] + c[0] * c[0],
        gap[1] + 2.0 * c[0] * c[1],
        gap[0] + gap[2] + 2.0 * c[0] * c[2] + c[1] * c[1],
        gap[1] + 2.0 * c[1] * c[2],
        gap[2] + c[2] * c[2],
    ];
    // Where the leading term is the smaller, the roots are found as cotangents.
    let flipped = terms[4].abs() < terms[0].abs();
    if flipped {
        terms.reverse();
    }
    let measurements = [first, second].map(|measurement| {
        let station = measurement.stations()[0];
        (Point::toward(measurement.value()), LonLat::new(station.lon - origin, station.lat).normal())
    });
    let mut found = Vec::with_capacity(8);
    for root in roots::quartic(terms).iter().filter(|root| root.im >= 0.0 && root.is_finite()) {
        let along = if flipped { Point::new(1.0, root.re) } else { Point::new(root.re, 1.0) }.unit();
        let (sin, cos) = (along.x, along.y);
        let (sin_lat, cos_lat) = (s[0] * cos + s[1] * sin, c[0] * cos * cos + c[1] * cos * sin + c[2] * sin * sin);
        let normal = Vector([cos_lat * cos, cos_lat * sin, sin_lat]);
        // Of the point and its antipode, keep those from which neither station lies astern of its bearing.
        for up in [normal.unit(), -normal.unit()] {
            let east = Vector([-up.0[1], up.0[0], 0.0]);
            let ahead = |(bearing, station): &(Point, Vector)| {
                (east * bearing.x + up.cross(east) * bearing.y).dot(*station) >= 0.0
            };
            if measurements.iter().all(ahead) {
                let at = LonLat::from_normal(up);
                found.push(LonLat::new(at.lon + origin, at.lat));
            }
        }
    }
    found
}
