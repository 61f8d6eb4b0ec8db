//! Gougenheim's constructions with ruler and compasses, and the choice of a diagram.

use super::Options;
use crate::Projection;
use crate::earth::{Earth, LonLat};
use crate::error::within;
use crate::math::{Circle, Lane, Point, angle};
use crate::projection::{AxisSpec, Frame, MeridianSpec, OriginSpec, ProjectionSpec};
use crate::v2::{Line, Measurement, Observation, Result};
use crate::value::PlainSpec;
use serde::Serialize;

fn true_line(observation: &Observation) -> Result<Line> {
    let line = Options { earth: Earth::sphere(), ..Options::default() }.line(observation)?;
    if line.magnetic.is_some() {
        fail!("no-figure", "the variation differs along this position line; give observation.variation");
    }
    Ok(line)
}

fn littrow_about(station: LonLat) -> Result<Projection> {
    Ok(Projection::from_spec(ProjectionSpec::Littrow(MeridianSpec::default().lon0(station.lon)))?)
}

/// The sphere of §2, on which a subtended angle is a small circle. Its equator is the great circle of the base, its
/// longitudes run from the middle of the base towards the right-hand station, and both isometric coordinates are
/// doubled.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "AuxiliaryCircle"))]
pub struct AuxiliarySphere {
    /// The pole of the small circle, on the auxiliary sphere.
    pub center: LonLat,
    /// The radius of the small circle in degrees.
    pub radius: f64,
    /// The length of the base in degrees.
    pub base: f64,
    #[serde(skip)]
    frame: Frame,
}

impl AuxiliarySphere {
    /// The sphere for an angle, or for a bearing taken aboard, whose base runs from the north pole to the station.
    pub fn of(observation: &Observation) -> Result<Self> {
        let (left, right, angle) = match true_line(observation)?.measurement {
            Measurement::To { station, bearing } => (LonLat::NORTH_POLE, station, bearing),
            Measurement::Angle { left, right, angle } => (left, right, angle),
            _ => fail!("no-figure", "only a bearing taken aboard (\"to\") or an angle is a subtended angle"),
        };
        let (up, east) = ((left.normal() + right.normal()).unit(), (right.normal() - left.normal()).unit());
        let (base, seen) = (left.arc_to(right), Point::toward(angle));
        let (sin_base, cos_base) = base.sin_cos_deg();
        // tan L₀ = sin Δ cot α and cos r = cos Δ cos L₀. With our clockwise angles the circle's north is his south.
        let pole = Point::new(-sin_base * seen.y * seen.x.signum(), seen.x.abs()).unit();
        let cos_radius = cos_base * pole.y;
        let radius = (sin_base * pole.y).norm(pole.x).atan2_deg(cos_radius);
        Ok(Self {
            center: LonLat::new(0.0, pole.x.atan2_deg(pole.y)),
            radius,
            base,
            frame: Frame([east, up.cross(east), up]),
        })
    }

    /// The point of the auxiliary sphere that corresponds to a position (equation 3).
    pub fn forward(&self, at: LonLat) -> LonLat {
        let [east, north, up] = self.frame.components(at.lon, at.lat);
        LonLat::new(angle::signed(2.0 * east.atan2_deg(up)), (2.0 * north).atan2_deg(east * east + up * up))
    }
}

/// The inversion and reflection that carry one diagram's grid to another's (§4, §5).
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "Inversion"))]
pub struct OriginChange {
    /// The centre of inversion: the second diagram's critical point as the first shows it.
    pub center: Point,
    /// The constant of inversion, which is the square of its radius.
    pub power: f64,
    /// The axis in which to reflect afterwards, `x` or `y`.
    #[cfg_attr(test, schemars(extend("enum" = ["x", "y"])))]
    pub mirror: &'static str,
}

impl OriginChange {
    /// Between two transverse diagrams of one meridian, or two direct ones of exponent 2.
    pub fn new(from: &Projection, to: &Projection) -> crate::Result<Self> {
        let is_transverse = |diagram: &Projection| match diagram.as_spec() {
            ProjectionSpec::Littrow(_) | ProjectionSpec::Transverse(_) => Some(true),
            ProjectionSpec::Exponent2(AxisSpec { through: None, .. }) => Some(false),
            _ => None,
        };
        let (first, second) = (from.origin(), to.origin());
        let (shift, mirror) = match (is_transverse(from), is_transverse(to)) {
            (Some(true), Some(true)) if angle::signed(first.lon - second.lon) == 0.0 => {
                (first.lat - second.lat, "x")
            }
            (Some(false), Some(false)) => (first.lon - second.lon, "y"),
            _ => fail!(
                "no-construction",
                "an inversion joins two transverse (or littrow) diagrams of one lon0, or two exponent2 diagrams"
            ),
        };
        let (sin, cos) = shift.sin_cos_deg();
        if sin.abs() < 1e-12 {
            fail!(
                "no-construction",
                "the two origins are the same point or antipodes, so the grids need no inversion"
            );
        }
        let center = if mirror == "x" { Point::new(0.0, cos / sin) } else { Point::new(cos / sin, 0.0) };
        Ok(Self { center, power: 1.0 / (sin * sin), mirror })
    }

    /// A point of the first diagram, on the second.
    pub fn forward(&self, point: Point) -> Option<Point> {
        let arm = point - self.center;
        let Point { x, y } = self.center + arm * (self.power / arm.dot(arm));
        Some(if self.mirror == "x" { Point::new(x, -y) } else { Point::new(-x, y) })
            .filter(|point| point.is_finite())
    }
}

/// The line ACB of §6, which carries a bearing from its station to the pole on one grid.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct BrokenLine {
    /// A: the station, read on Littrow's graduation.
    pub station: Point,
    /// C: where the graduation changes, on the line X = ±1.
    pub corner: Point,
    /// B: the pole, read on the inverted graduation.
    pub pole: Point,
    /// The position that C stands for on both.
    pub position: LonLat,
}

impl BrokenLine {
    /// The line for a bearing taken aboard, on the grid centred on its station's meridian.
    pub fn of(observation: &Observation) -> Result<Self> {
        let Measurement::To { station, bearing } = true_line(observation)?.measurement else {
            fail!("no-figure", "the broken line is for a bearing taken aboard (\"to\")");
        };
        let (ray, (sin, cos)) = (Point::toward(bearing) * -1.0, station.lat.sin_cos_deg());
        if ray.x == 0.0 {
            fail!(
                "no-construction",
                "a bearing of 0° or 180° runs along the meridian itself, which the inverted grid puts at infinity"
            );
        }
        let (side, height) = (ray.x.signum(), sin / cos + ray.y / ray.x.abs());
        let littrow = littrow_about(station)?;
        let position = littrow.inverse(Point::new(side, height), crate::Sheet::Near).unwrap_or(station);
        // West of the meridian the inverted grid is turned upside down, so that the two pieces still meet.
        Ok(Self {
            station: Point::new(0.0, sin / cos),
            corner: Point::new(side, height),
            pole: Point::new(0.0, ray.y / ray.x.abs()),
            position,
        })
    }
}

/// A point of a transverse grid as the meeting of two orthogonal circles (§9).
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct GridPoint {
    /// The point's parallel about the pivot, centred on the X axis; absent where that is the Y axis itself.
    pub parallel: Option<Circle>,
    /// The point's meridian about the pivot, centred on the Y axis and passing through (±1, 0); absent where that is
    /// the X axis.
    pub meridian: Option<Circle>,
    /// The crossing that is the point.
    pub point: Point,
}

impl GridPoint {
    /// The construction of a position on a transverse diagram, Littrow's included.
    pub fn new(diagram: &Projection, at: LonLat) -> crate::Result<Self> {
        if !matches!(diagram.as_spec(), ProjectionSpec::Littrow(_) | ProjectionSpec::Transverse(_)) {
            fail!("no-construction", "the two circles construct a point of a transverse or littrow diagram");
        }
        let point = diagram
            .forward(at)
            .ok_or_else(|| error!("no-construction", "the position is a critical point, which has no image"))?;
        let [e, n, u] = Frame::on_meridian(diagram.origin().lat).components(at.lon - diagram.origin().lon, at.lat);
        let circle =
            |center: Point, radius: f64| (radius.abs() < 1e14).then_some(Circle { center, radius: radius.abs() });
        Ok(Self {
            parallel: circle(Point::new((1.0 + e * e) / (2.0 * e), 0.0), (n * n + u * u) / (2.0 * e)),
            meridian: circle(Point::new(0.0, (n * n - u * u) / (2.0 * n * u)), (n * n + u * u) / (2.0 * n * u)),
            point,
        })
    }
}

/// A diagram for a station and an area, with the reason.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Recommendation {
    /// The spec of the recommended diagram.
    pub spec: PlainSpec,
    /// The greatest scale over the least, among the station and the area.
    pub scale_ratio: f64,
    /// The reason for the recommendation, in a sentence.
    pub reason: &'static str,
}

/// The best of Gougenheim's three origins for bearings of `station` taken within `area` (§10). Littrow's is preferred
/// for its straight line until its scale varies by a quarter more than another's would.
pub fn recommend(station: LonLat, area: &[LonLat]) -> crate::Result<Recommendation> {
    within("the number of positions in area", area.len() as f64, 0.0, 100_000.0)?;
    let side = (station.lat + area.iter().map(|at| at.lat).sum::<f64>()).signum();
    let choices = [
        (0.0, 0.8, "Littrow's diagram: the bearing is a straight line, and the scale varies little enough here."),
        (45.0, 1.0, "The medium origin: Littrow's would stretch this area, so the bearing is drawn as a circle."),
        (
            90.0,
            1.0,
            "The polar origin: the pole is in view and the scale is nearly even, with the bearing as a circle.",
        ),
    ];
    let mut best: Option<(f64, Recommendation)> = None;
    for (lat0, handicap, reason) in choices {
        let diagram = match lat0 == 0.0 {
            true => littrow_about(station)?,
            false => Projection::from_spec(ProjectionSpec::Transverse(
                OriginSpec::default().lon0(station.lon).lat0(side * lat0),
            ))?,
        };
        let scale = |at: &LonLat| {
            diagram
                .factors(*at)
                .filter(|_| diagram.origin().arc_to(*at) < 90.0)
                .map(|factors| factors.meridian_scale)
        };
        let scales: Vec<Option<f64>> = area.iter().chain([&station]).map(scale).collect();
        let (low, high) = scales
            .iter()
            .flatten()
            .fold((f64::MAX, 1e-300f64), |(low, high), scale| (low.min(*scale), high.max(*scale)));
        // A position on the far sheet, or a scale that would not fit a printed grid, counts heavily against it.
        let unfit = scales.iter().filter(|scale| scale.is_none_or(|scale| scale > 10.0)).count();
        let scale_ratio = (high / low).max(1.0);
        let score = scale_ratio.min(1e3) * handicap + 1e4 * unfit as f64;
        if best.as_ref().is_none_or(|(least, _)| score < *least) {
            best = Some((score, Recommendation { spec: diagram.as_spec().into(), scale_ratio, reason }));
        }
    }
    best.map(|(_, choice)| choice).ok_or_else(|| error!("no-construction", "no diagram shows this station").into())
}
