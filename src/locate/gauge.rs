//! The residuals of all the lines at any position, some twenty times faster than by geodesics.
//!
//! Each is read along the chord to its station. That differs from the geodesic by 0.003° at 2,000 km, and the
//! difference changes slowly, so it is found exactly at an anchor and carried to the positions about it.

use super::likelihood::Deviate;
use crate::earth::{Earth, LonLat, magnetic};
use crate::fix::{Model, State};
use crate::locus::{Line, Sight};
use crate::math::angle;
use crate::math::{Lane, Point, Vector};

/// The point of the ellipsoid that has this normal.
pub fn surface(earth: &Earth, Vector([x, y, z]): Vector) -> Vector {
    Vector([x, y, z * (1.0 - earth.e2())]) * (earth.a() / (1.0 - earth.e2() * z * z).sqrt())
}

/// The metres between the points with these normals: exact on a sphere and over short ways.
pub fn apart(earth: &Earth, a: Vector, b: Vector) -> f64 {
    surface(earth, a).distance(surface(earth, b)) * arc_over_chord(a, b)
}

fn arc_over_chord(a: Vector, b: Vector) -> f64 {
    let chord = a.distance(b);
    if chord < 1e-2 {
        1.0 + chord * chord / 24.0
    } else {
        2.0 * chord.atan2_deg((a + b).length()) * angle::DEGREE / chord
    }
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
}

struct Gauge {
    chord: Chord,
    station: Vector,
    /// The observed value, with what makes the residual exact at the anchor.
    value: f64,
    sharpness: f64,
    is_magnetic: bool,
    /// Those of [`Deviate`], at the anchor's distance from the station.
    slopes: Vector,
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
    gauges: Vec<Gauge>,
    /// The year of the magnetic bearings taken aboard, if there are any.
    year: Option<f64>,
    is_running: bool,
}

impl Anchor {
    /// There is none on a station or a pole.
    pub fn new(model: &Model, state: State) -> Option<Self> {
        let (earth, at) = (model.earth, state.position);
        let rows = model.rows(state, &[])?;
        let track = model.run.and_then(|run| run.positions(earth, at, state.drift));
        let gauge = |(index, line): (usize, &Line)| {
            // A running fix is made a still one by carrying each station along with the observer.
            let carried = |station: LonLat| match &track {
                Some(track) => {
                    let way = earth.geodesic(track[index], station);
                    earth.travel(at, way.azimuth, way.distance)
                }
                None => station,
            };
            let [course, speed] =
                if track.is_some() { [rows[index].slope[2], rows[index].slope[3]] } else { [0.0; 2] };
            let compass = if model.compass { rows[index].slope[model.unknowns() - 1] } else { 0.0 };
            Gauge::new(line, line.sight.stations().map(carried), Vector([course, speed, compass]), at, earth)
        };
        // Doubling the angles makes opposite directions the same.
        let doubled: num_complex::Complex64 = rows.iter().map(|row| row.across().complex().powu(2)).sum();
        let tightness: f64 = rows.iter().map(|row| row.across().dot(row.across())).sum();
        let mut anchor = Self {
            normal: at.normal(),
            compass: state.compass,
            across: at.tangent(Point::toward(doubled.im.atan2_deg(doubled.re) / 2.0)),
            width: (1.0 / (tightness.sqrt() * earth.a())).min(0.1),
            gauges: model.lines.iter().enumerate().map(gauge).collect(),
            year: model.lines.iter().find_map(|line| line.magnetic),
            is_running: track.is_some(),
        };
        let mut rough = vec![Deviate::default(); rows.len()];
        anchor.read(earth, anchor.normal, &mut rough);
        for ((gauge, row), rough) in anchor.gauges.iter_mut().zip(&rows).zip(rough) {
            gauge.value += (row.residual - rough.value) / gauge.sharpness;
        }
        Some(anchor)
    }

    /// Writes each line's deviate at a position.
    pub fn read(&self, earth: &Earth, normal: Vector, deviates: &mut [Deviate]) {
        let (point, Vector([x, y, z])) = (surface(earth, normal), normal);
        // Both are short by the cosine of the latitude, which leaves their angles as they are.
        let (east, north) = (Vector([-y, x, 0.0]), Vector([-z * x, -z * y, x * x + y * y]));
        let variation = self.year.map_or(0.0, |year| magnetic::declination(LonLat::from_normal(normal), year));
        for (gauge, deviate) in self.gauges.iter().zip(deviates) {
            let way = gauge.station - point;
            let turn = |predicted: f64| angle::signed(gauge.value - predicted);
            let residual = match gauge.chord {
                Chord::To => {
                    turn(way.dot(east).atan2_deg(way.dot(north)) - if gauge.is_magnetic { variation } else { 0.0 })
                }
                Chord::From([east, north]) => turn((-way.dot(east)).atan2_deg(-way.dot(north))),
                Chord::Angle(right) => {
                    let other = right - point;
                    turn(
                        normal
                            .dot(other.cross(way))
                            .atan2_deg(way.dot(other) - way.dot(normal) * other.dot(normal)),
                    )
                }
                Chord::Range(station) => gauge.value - way.length() * arc_over_chord(station, normal),
            };
            *deviate = Deviate { value: residual * gauge.sharpness, slopes: gauge.slopes };
            if self.is_running && !matches!(gauge.chord, Chord::Range(_)) {
                // An error of the run turns a bearing the more, the nearer its station is.
                let nearness = (gauge.distance / way.length()).min(1e6);
                deviate.slopes.0[..2].iter_mut().for_each(|slope| *slope *= nearness);
            }
        }
    }
}

impl Gauge {
    fn new(line: &Line, [first, second]: [LonLat; 2], slopes: Vector, anchor: LonLat, earth: &Earth) -> Self {
        let [east, north, up] = first.axes();
        let station = surface(earth, up);
        let chord = match line.sight {
            Sight::To { .. } => Chord::To,
            Sight::From { .. } => Chord::From([east, north]),
            Sight::Angle { .. } => Chord::Angle(surface(earth, second.normal())),
            Sight::Range { .. } => Chord::Range(up),
        };
        Self {
            chord,
            station,
            value: line.sight.value(),
            sharpness: 1.0 / line.sigma,
            is_magnetic: line.magnetic.is_some(),
            slopes,
            distance: station.distance(surface(earth, anchor.normal())),
        }
    }
}
