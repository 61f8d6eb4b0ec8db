//! Curves sampled just finely enough for the picture, broken where they leave the map or pass through infinity.

use super::clip::Rect;
use super::viewport::Viewport;
use crate::Sheet;
use crate::earth::LonLat;
use crate::locus::Branch;
use crate::math::{Point, Vector};

/// The greatest distance in pixels between a curve and the chord that spans two of its segments. The curve departs from
/// the two segments themselves by a quarter of that.
const FLATNESS: f64 = 0.3;

#[derive(Clone, Copy)]
struct Sample {
    t: f64,
    pixel: Option<Point>,
    /// The sample's direction from the earth's centre; zero for a curve of the plane.
    normal: Vector,
}

struct Sampler<'a> {
    port: &'a Viewport<'a>,
    at: &'a dyn Fn(f64) -> Sample,
    lines: Vec<Vec<Point>>,
    /// The number of samples left. The limit keeps any one curve from stalling a frame.
    budget: u32,
}

impl Viewport<'_> {
    /// A curve of the earth.
    pub fn curve(&self, knots: &[f64], at: &dyn Fn(f64) -> LonLat) -> Vec<Vec<Point>> {
        self.sampled(knots, &|t| {
            let position = at(t);
            let normal = position.normal();
            Sample {
                t,
                normal,
                pixel: if self.shows(normal) && self.projection.is_before_horizon(position) {
                    self.image(position)
                } else {
                    None
                },
            }
        })
    }

    pub fn branches(&self, branches: &[Branch]) -> Vec<Vec<Point>> {
        branches.iter().flat_map(|branch| self.curve(&branch.knots, &*branch.at)).collect()
    }

    /// A curve of the plane, in homogeneous coordinates, for a parameter from 0 to 1, as far as it is on the map.
    pub fn plane_curve(&self, at: &dyn Fn(f64) -> Vector) -> Vec<Vec<Point>> {
        let on_map = |point: &Point| {
            let position =
                [Sheet::Near, Sheet::Far].into_iter().find_map(|sheet| self.projection.inverse(*point, sheet));
            position.is_some_and(|at| self.projection.is_before_horizon(at))
        };
        let pixel = |t: f64| Point::from_homogeneous(at(t)).filter(on_map).map(|point| self.pixel(point));
        self.sampled(&Branch::even_knots(0.0, 1.0, 32), &|t| Sample {
            t,
            normal: Vector::default(),
            pixel: pixel(t),
        })
    }

    fn sampled(&self, knots: &[f64], at: &dyn Fn(f64) -> Sample) -> Vec<Vec<Point>> {
        let mut sampler = Sampler { port: self, at, lines: Vec::new(), budget: 20_000 + 4 * knots.len() as u32 };
        let mut samples = knots.iter().map(|t| at(*t));
        let Some(mut from) = samples.next() else { return Vec::new() };
        for to in samples {
            sampler.piece(from, to, 0);
            from = to;
        }
        sampler.lines
    }
}

impl Sampler<'_> {
    fn piece(&mut self, from: Sample, to: Sample, depth: u32) {
        if depth > 44 || self.budget == 0 {
            return;
        }
        self.budget -= 1;
        let (port, middle) = (self.port, (self.at)((from.t + to.t) / 2.0));
        let span = from.normal.distance(middle.normal) + middle.normal.distance(to.normal);
        let on_earth = middle.normal != Vector::default();
        if on_earth && span < 1.0 && port.seen.axis.distance(middle.normal) > port.seen.radius + 1.2 * span {
            return;
        }
        match (from.pixel, middle.pixel, to.pixel) {
            (Some(a), Some(m), Some(b)) if span < 0.25 => {
                let (chord, reach) = (b - a, a.distance(m) + m.distance(b));
                if Rect::holding([a, m, b]).is_some_and(|bounds| !bounds.grown(reach / 2.0).meets(port.frame)) {
                    return;
                }
                // Detects a break. Across a cut of the map the midpoint falls at one end of the chord, and across
                // infinity it falls beyond the chord.
                let (length, share) = (chord.length(), (m - a).dot(chord) / chord.dot(chord));
                if reach < 0.5
                    || (reach < 150.0
                        && (0.25..=0.75).contains(&share)
                        && (m - a).cross(chord).abs() <= FLATNESS * length)
                {
                    port.frame.segment(a, m, &mut self.lines);
                    return port.frame.segment(m, b, &mut self.lines);
                }
            }
            (None, None, None)
                if span < 0.03 || port.limits.iter().any(|limit| limit.beyond(middle.normal) > span) =>
            {
                return;
            }
            _ if on_earth && span * port.typical.1 < 1e-3 => return,
            _ => {}
        }
        self.piece(from, middle, depth + 1);
        self.piece(middle, to, depth + 1);
    }
}
