//! The top of a slope on the sphere, by Nelder and Mead's simplex (*A simplex method for function minimization*, 1965).
//!
//! The method needs no gradient, so it also climbs to the point of a wedge, as at a station. The four places that a
//! step may go to are tried at once.

use crate::math::{Simd, Vector};

/// Only a ridge with no top within reach takes so many steps.
const MOST_STEPS: usize = 120;

/// The places that a step tries, as shares of the way from the worst corner to the middle of the others, counted on
/// from there: reflected, expanded, and contracted outside and inside.
const TRIALS: [f64; Simd::LANES] = [1.0, 2.0, 0.5, -0.5];

type Corner = (Vector, f64);

/// Climbs from `start` with first steps of `step` and of the same at right angles, until the heights of the corners and
/// of a point between them are within `tolerance`. On the logarithm of a normal density, that is within a few times its
/// square root in sigmas.
pub fn climb(
    height: &dyn Fn([Vector; Simd::LANES]) -> Simd,
    start: Vector,
    step: Vector,
    tolerance: f64,
) -> Vector {
    let tried = |places: [Vector; Simd::LANES]| -> [Corner; Simd::LANES] {
        let normals = places.map(Vector::unit);
        let heights = height(normals).lanes();
        std::array::from_fn(|lane| (normals[lane], heights[lane].max(f64::MIN)))
    };
    let [a, b, c, _] = tried([start, start + step, start + start.cross(step), start]);
    let [mut best, mut fair, mut worst] = ranked([a, b, c]);
    for _ in 0..MOST_STEPS {
        let middle = (best.0 + fair.0) * 0.5;
        let [reflected, expanded, outside, inside] = tried(TRIALS.map(|share| middle + (middle - worst.0) * share));
        // Three corners may be level on the sides of a peak, but then the point between them is higher.
        if best.1.max(inside.1).max(reflected.1) - worst.1 <= tolerance {
            break;
        }
        let next = match reflected.1 {
            height if height > best.1 && expanded.1 > height => expanded,
            height if height > fair.1 => reflected,
            _ if outside.1 > inside.1 => outside,
            _ => inside,
        };
        [best, fair, worst] = ranked(if next.1 > worst.1 {
            [best, fair, next]
        } else {
            let [nearer, other, ..] = tried([middle, best.0 + worst.0, middle, middle]);
            [best, nearer, other]
        });
    }
    best.0
}

/// The highest first.
fn ranked(mut corners: [Corner; 3]) -> [Corner; 3] {
    for upper in [0, 1, 0] {
        if corners[upper + 1].1 > corners[upper].1 {
            corners.swap(upper, upper + 1);
        }
    }
    corners
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    /// The place reached on a surface of x and y in milliradians about the pole, and the steps taken.
    fn climbed(surface: impl Fn(f64, f64) -> f64, [x, y]: [f64; 2], tolerance: f64) -> ([f64; 2], usize) {
        let calls = Cell::new(0);
        let flat = |Vector([x, y, z]): Vector| [1e3 * x / z, 1e3 * y / z];
        let height = |normals: [Vector; 4]| {
            calls.set(calls.get() + 1);
            Simd::new(normals.map(flat).map(|[x, y]| surface(x, y)))
        };
        let top = climb(&height, Vector([x, y, 1e3]).unit(), Vector([1e-3, 0.0, 0.0]), tolerance);
        (flat(top), calls.get())
    }

    #[test]
    fn it_stops_on_a_normal_peak_as_soon_as_it_is_within_the_tolerance() {
        let bowl = |x: f64, y: f64| -((x - 3.0).powi(2) + ((x + y + 1.0) / 20.0).powi(2)) / 2.0;
        let mut steps = Vec::new();
        for tolerance in [1e-2, 1e-6, 1e-10] {
            let ([x, y], calls) = climbed(bowl, [-8.0, 40.0], tolerance);
            assert!(-bowl(x, y) < 3.0 * tolerance, "{tolerance} {x} {y}");
            steps.push(calls);
        }
        assert!(steps[0] < steps[1] && steps[1] < steps[2] && steps[2] < MOST_STEPS, "{steps:?}");
    }

    #[test]
    fn it_follows_rosenbrocks_valley_and_is_not_stopped_by_level_corners() {
        let ([x, y], _) = climbed(|x, y| -(1.0 - x).powi(2) - 100.0 * (y - x * x).powi(2), [-1.2, 1.0], 1e-9);
        assert!((x - 1.0).abs() < 1e-3 && (y - 1.0).abs() < 1e-3, "{x} {y}");
        let ([x, y], _) = climbed(|x, y| -(x - 0.5).powi(2) - (y - 0.5).powi(2), [0.0, 0.0], 1e-5);
        assert!((x - 0.5).abs() < 1e-2 && (y - 0.5).abs() < 1e-2, "{x} {y}");
    }

    #[test]
    fn it_ends_on_a_plain_and_where_there_is_no_height() {
        assert_eq!(climbed(|_, _| 7.0, [0.0, 0.0], 1e-9), ([0.0, 0.0], 2));
        assert_eq!(climbed(|_, _| f64::NAN, [0.0, 0.0], 1e-9), ([0.0, 0.0], 2));
    }
}
