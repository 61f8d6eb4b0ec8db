//! The residuals of all the lines at any position, far faster than by geodesics.
//!
//! Each is taken along the chord to its station. That differs from the geodesic by 0.003° at 2,000 km, and the
//! difference changes slowly, so it is found exactly at an anchor and carried to the positions about it. An
//! altitude needs no geodesic, and is exact everywhere unless there is a run.

use super::lanes::{Vectors, surface};
use crate::earth::{Cap, Earth, LonLat, magnetic};
use crate::fix::{Model, State};
use crate::math::angle;
use crate::math::{Lane, Point, Simd, Vector};
use crate::v2::{Line, Measurement};

/// The residuals of one line at four positions.
#[derive(Clone, Copy, Default)]
pub struct Residuals {
    /// The residual: observed minus predicted, in degrees or metres.
    pub values: Simd,
    /// How that falls with a sigma of error in the course, and with one in the speed.
    pub slopes: [Simd; 2],
}

/// What a line needs beside the point of its first station.
#[derive(Clone, Copy)]
enum Chord {
    To,
    /// The station's east and north.
    From([Vector; 2]),
    /// The point of the right-hand station.
    Angle(Vector),
    /// The station's normal.
    Range(Vector),
    /// The direction of the body.
    Altitude(Vector),
}

struct Evaluator {
    chord: Chord,
    station: Vector,
    /// The observed value, with what makes the residual exact at the anchor.
    value: f64,
    is_magnetic: bool,
    /// The slopes of [`Residuals`], at the anchor's distance from the station.
    slopes: [f64; 2],
    distance: f64,
}

/// A position at which the residuals are exact.
pub struct Anchor {
    pub normal: Vector,
    /// The compass error that the residuals have been freed of.
    pub compass: f64,
    /// The direction in which the lines hold the position most tightly, and their sigma that way in radians.
    pub across: Vector,
    pub width: f64,
    evaluators: Vec<Evaluator>,
    /// The year of the magnetic bearings taken aboard, if there are any.
    year: Option<f64>,
    is_running: bool,
}

impl Anchor {
    /// Builds an anchor. There is none at a station or a pole.
    pub fn new(model: &Model, state: State) -> Option<Self> {
        let (earth, at) = (model.earth, state.position);
        let rows = model.rows(state, &[])?;
        let track = model.run.and_then(|run| run.positions(earth, at, state.drift));
        let evaluator = |(index, line): (usize, &Line)| {
            let Some(track) = &track else {
                return Evaluator::new(line, line.measurement.stations(), [0.0; 2], at, earth);
            };
            // A running fix is reduced to a simultaneous one by moving each station along with the observer.
            let carried = |station: LonLat| {
                if !line.measurement.has_marks() {
                    let seen = Cap { center: track[index], radius: track[index].arc_to(station) };
                    return Cap { center: at, ..seen }.rim(seen.azimuth_of(station));
                }
                let way = earth.geodesic(track[index], station);
                earth.travel(at, way.azimuth, way.distance)
            };
            let slopes = [2, 3].map(|unknown| rows[index].slope[unknown] * line.sigma);
            Evaluator::new(line, line.measurement.stations().map(carried), slopes, at, earth)
        };
        // Doubling the angles makes opposite directions the same.
        let doubled: num_complex::Complex64 = rows.iter().map(|row| row.across().complex().powu(2)).sum();
        let tightness: f64 = rows.iter().map(|row| row.across().dot(row.across())).sum();
        let mut anchor = Self {
            normal: at.normal(),
            compass: state.compass,
            across: at.tangent(Point::toward(doubled.im.atan2_deg(doubled.re) / 2.0)),
            width: (1.0 / (tightness.sqrt() * earth.a())).min(0.1),
            evaluators: model.lines.iter().enumerate().map(evaluator).collect(),
            year: model.lines.iter().find_map(|line| line.magnetic),
            is_running: track.is_some(),
        };
        let mut rough = vec![Residuals::default(); rows.len()];
        anchor.read(earth, Vectors::splat(anchor.normal), &mut rough);
        for (index, evaluator) in anchor.evaluators.iter_mut().enumerate() {
            evaluator.value += rows[index].residual * model.lines[index].sigma - rough[index].values.first();
        }
        Some(anchor)
    }

    /// Evaluates each line at four positions.
    pub fn read(&self, earth: &Earth, normals: Vectors, all: &mut [Residuals]) {
        let (points, Vectors([x, y, z])) = (normals.surface(earth), normals);
        let variation = self
            .year
            .map_or(Simd::default(), |year| magnetic::declinations(y.atan2_deg(x), z.atan2_deg(x.norm(y)), year));
        for (evaluator, residuals) in self.evaluators.iter().zip(all) {
            let (way, value) = (points.to(Vectors::splat(evaluator.station)), Simd::splat(evaluator.value));
            let (sine, cosine) = match evaluator.chord {
                // East and north are both short by the cosine of the latitude, which leaves their angle as it is.
                Chord::To => {
                    (x * way.0[1] - y * way.0[0], way.0[2] * (x * x + y * y) - z * (x * way.0[0] + y * way.0[1]))
                }
                Chord::From([east, north]) => (-way.dot(Vectors::splat(east)), -way.dot(Vectors::splat(north))),
                Chord::Angle(right) => {
                    let other = points.to(Vectors::splat(right));
                    (normals.dot(other.cross(way)), way.dot(other) - way.dot(normals) * other.dot(normals))
                }
                Chord::Altitude(body) => {
                    let body = Vectors::splat(body);
                    residuals.values = value - normals.dot(body).atan2_inline(normals.cross(body).length());
                    residuals.slopes = [Simd::splat(evaluator.slopes[0]), Simd::splat(evaluator.slopes[1])];
                    continue;
                }
                Chord::Range(station) => {
                    residuals.values = value - way.length() * Vectors::splat(station).arc_over_chord(normals);
                    residuals.slopes = [Simd::splat(evaluator.slopes[0]), Simd::splat(evaluator.slopes[1])];
                    continue;
                }
            };
            let observed = if evaluator.is_magnetic { value + variation } else { value };
            residuals.values = angle::signed(observed - sine.atan2_inline(cosine));
            if self.is_running {
                // An error of the run turns a bearing the more, the nearer its station is.
                let nearness = Simd::splat(evaluator.distance) / way.length().at_least(1e-6 * evaluator.distance);
                residuals.slopes = [nearness * evaluator.slopes[0], nearness * evaluator.slopes[1]];
            }
        }
    }
}

impl Evaluator {
    fn new(line: &Line, [first, second]: [LonLat; 2], slopes: [f64; 2], anchor: LonLat, earth: &Earth) -> Self {
        let [east, north, up] = first.axes();
        let station = surface(earth, up);
        let chord = match line.measurement {
            Measurement::To { .. } => Chord::To,
            Measurement::From { .. } => Chord::From([east, north]),
            Measurement::Angle { .. } => Chord::Angle(surface(earth, second.normal())),
            Measurement::Range { .. } => Chord::Range(up),
            Measurement::Altitude { .. } => Chord::Altitude(up),
        };
        Self {
            chord,
            station,
            value: line.measurement.value(),
            is_magnetic: line.magnetic.is_some(),
            slopes,
            distance: station.distance(surface(earth, anchor.normal())),
        }
    }
}
