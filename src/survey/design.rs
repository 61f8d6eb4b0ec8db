//! The projection of least deformation for an area, by Tissot's limiting conic (de Vanssay).

use super::{Area, simplex::minimise};
use crate::earth::{Earth, LonLat};
use crate::math::angle::{self, DEGREE};
use crate::math::{Lane, Point, sorted_by};
use crate::projection::{ConicSpec, GridSpec, ObliqueSpec, ProjectionSpec};
use crate::value::PlainSpec;
use crate::{Projection, Result};
use serde::Serialize;

/// The quantity that the design minimises.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Criterion {
    /// The linear alteration: the worst error of scale.
    #[default]
    Linear,
    /// The angular correction: the worst arc-to-chord correction (his remark d).
    Angular,
}

/// A projection fitted to an area.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "RankedProjection"))]
#[serde(rename_all = "camelCase")]
pub struct Fitted {
    /// The kind of projection.
    pub kind: &'static str,
    /// The projection's spec, with the `k0` that balances the errors.
    pub spec: PlainSpec,
    /// The greatest |scale − 1| in the area.
    pub worst_scale_error: f64,
    /// The greatest arc-to-chord correction in the area, in degrees for a line of one kilometre.
    pub worst_correction: f64,
}

/// The conic that encloses the area, on which the minimised quantity is greatest.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct LimitingConic {
    /// The conic's centre, which is the projection's origin.
    pub center: LonLat,
    /// The azimuth of the conic's major axis, 0° to 180°.
    pub azimuth: f64,
    /// (a² − b²)/(a² + b²): 0 for a circle and 1 for a strip.
    pub elongation: f64,
    /// The semi-major axis in metres; a strip has none.
    pub semi_major: Option<f64>,
    /// The semi-minor axis in metres.
    pub semi_minor: f64,
}

/// Laborde's projection fitted to an area, and its rivals.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Design {
    /// The spec of the fitted Laborde projection.
    pub spec: PlainSpec,
    /// The greatest |scale − 1| in the area.
    pub worst_scale_error: f64,
    /// The greatest arc-to-chord correction in the area, in degrees for a line of one kilometre.
    pub worst_correction: f64,
    /// The limiting conic.
    pub conic: LimitingConic,
    /// The fitted Laborde projection and the best transverse Mercator, Lambert and stereographic ones, ordered best
    /// first by the criterion.
    pub ranking: Vec<Fitted>,
}

/// A kind of projection by its name, and its spec for some parameters of the search, each passed through a rounding.
type Family<'a> = &'a dyn Fn(&[f64], fn(f64) -> f64) -> (&'static str, ProjectionSpec);

struct Designer<'a> {
    area: &'a Area,
    earth: &'a Earth,
    criterion: Criterion,
    /// The area's reach in metres, which is the unit of the search.
    reach: f64,
    outline: Vec<LonLat>,
}

/// Fits a projection to the convex hull of an area.
pub fn design(area: &Area, earth: &Earth, criterion: Criterion) -> Result<Design> {
    let designer = Designer {
        area,
        earth,
        criterion,
        reach: area.reach() * DEGREE * earth.a(),
        outline: area.outline(120, area.reach() / 3.0),
    };
    let conic = designer.limiting_conic();
    let about = |at: LonLat, round: fn(f64) -> f64| {
        GridSpec::default().lon0(round(at.lon)).lat0(round(at.lat)).earth(earth.into())
    };
    let laborde = |p: &[f64], round: fn(f64) -> f64| {
        let (oblique, shape) =
            (ObliqueSpec::default().on(about(designer.center(p), round)), Point::new(p[2], p[3]));
        (
            "laborde",
            ProjectionSpec::Laborde(
                oblique.azimuth(round(shape.bearing() / 2.0)).elongation(round(shape.length().min(1.0))),
            ),
        )
    };
    let mercator = |p: &[f64], round| {
        let origin = LonLat::new(designer.center(&[p[0], 0.0]).lon, area.center.lat);
        ("transverseMercator", ProjectionSpec::TransverseMercator(about(origin, round)))
    };
    let lambert = |p: &[f64], round| match designer.center(&[0.0, p[0]]) {
        LonLat { lon, lat } if lat.abs() < 1e-5 => {
            ("mercator", ProjectionSpec::Mercator(about(LonLat::new(lon, 0.0), round)))
        }
        LonLat { lon, lat } => {
            let grid = about(LonLat::new(lon, lat.clamp(-89.9999, 89.9999)), round);
            ("lambertConic", ProjectionSpec::LambertConic(ConicSpec::default().on(grid)))
        }
    };
    let stereographic =
        |p: &[f64], round| ("stereographic", ProjectionSpec::Stereographic(about(designer.center(p), round)));
    let (own, projection, chosen) = designer.fit(&laborde, &conic, 0.02)?;
    let rivals = [
        designer.fit(&mercator, &[0.0], 0.1),
        designer.fit(&lambert, &[0.0], 0.1),
        designer.fit(&stereographic, &[0.0, 0.0], 0.1),
    ];
    let ranking =
        [own.clone()].into_iter().chain(rivals.into_iter().flatten().map(|(fitted, ..)| fitted)).collect();
    Ok(Design {
        conic: designer.enclosing(&projection, Point::new(chosen[2], chosen[3])),
        spec: own.spec,
        worst_scale_error: own.worst_scale_error,
        worst_correction: own.worst_correction,
        ranking: sorted_by(ranking, |one: &Fitted| {
            if criterion == Criterion::Linear { one.worst_scale_error } else { one.worst_correction }
        }),
    })
}

impl Designer<'_> {
    fn center(&self, offset: &[f64]) -> LonLat {
        let offset = Point::new(offset[0], offset[1]) * self.reach;
        self.earth.travel(self.area.center, offset.bearing(), offset.length())
    }

    /// The quantity to minimise at `point`, to the second order (equations 2 and 18), for the shape n(sin 2θ, cos 2θ).
    fn second_order(&self, point: Point, shape: Point) -> f64 {
        let shape = shape * (1.0 / shape.length().max(1.0));
        let slope =
            point + Point::new(shape.y * point.x - shape.x * point.y, -shape.x * point.x - shape.y * point.y);
        slope.dot(if self.criterion == Criterion::Linear { point } else { slope })
    }

    /// The centre and shape of Tissot's conic, from which the exact search starts.
    fn limiting_conic(&self) -> Vec<f64> {
        let on_plane = |at: &LonLat| {
            let way = self.earth.geodesic(self.area.center, *at);
            Point::toward(way.azimuth) * (way.distance / self.reach)
        };
        let points: Vec<Point> = self.outline.iter().map(on_plane).collect();
        let cost = |p: &[f64]| {
            let (center, shape) = (Point::new(p[0], p[1]), Point::new(p[2], p[3]));
            let worst = points.iter().map(|point| self.second_order(*point - center, shape)).fold(0.0, f64::max);
            worst * self.tether(p)
        };
        let longest = points.iter().copied().max_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or_default();
        let starts = [Point::default(), Point::toward(2.0 * longest.bearing())];
        let found = starts.map(|shape| minimise(&cost, &[0.0, 0.0, shape.x, shape.y], &[0.1; 4]));
        sorted_by(found.into(), |p| cost(p)).swap_remove(0)
    }

    /// A slight penalty that keeps a strip's centre, which could slide along it, in the middle, and the shape in range.
    fn tether(&self, p: &[f64]) -> f64 {
        let beyond = if let [_, _, x, y] = p { (x.norm(*y) - 1.0).max(0.0) } else { 0.0 };
        1.0 + 1e-3 * (p.iter().take(2).map(|part| part * part).sum::<f64>() + beyond) + (p[0].abs() - 1.0).max(0.0)
    }

    /// The steepest gradient of the logarithm of the scale, per metre. It is twice the correction of a bearing in
    /// radians per metre.
    fn steepness(&self, projection: &Projection, at: LonLat) -> f64 {
        let (step, here) = (1e-5 * self.earth.a(), scale(projection, at));
        let rise = |toward: Point| {
            (scale(projection, self.earth.nudged(at, toward))
                - scale(projection, self.earth.nudged(at, toward * -1.0)))
                / here
        };
        rise(Point::new(step, 0.0)).norm(rise(Point::new(0.0, step))) / (2.0 * step)
    }

    /// The best of a family by the exact scale, with its parameters in the search's own terms.
    fn fit(&self, family: Family, start: &[f64], step: f64) -> Result<(Fitted, Projection, Vec<f64>)> {
        let worst = |projection: &Projection, points: &[LonLat], criterion: Criterion| {
            let measure = |at: &LonLat| {
                if criterion == Criterion::Linear {
                    scale(projection, *at)
                } else {
                    self.steepness(projection, *at)
                }
            };
            points.iter().map(measure).map(|value| value.min(f64::MAX)).fold(0.0, f64::max)
        };
        let cost = |p: &[f64]| {
            let Ok(projection) = Projection::from_spec(family(p, |exact| exact).1) else { return f64::MAX };
            let value = worst(&projection, &self.outline, self.criterion);
            (if self.criterion == Criterion::Linear { value - 1.0 } else { value }).abs() * self.tether(p)
        };
        let chosen = minimise(&cost, start, &vec![step; start.len()]);
        // The figures are those of the spec as it is handed over, rounded to be copied.
        let (kind, mut spec) = family(&chosen, |value| (value * 1e6).round() / 1e6);
        let projection = Projection::from_spec(spec.clone())?;
        let edge = self.area.outline(20_000, self.area.reach() / 40.0);
        let middle = edge.iter().fold(crate::math::Vector::default(), |sum, at| sum + at.normal()).unit();
        let spokes = edge.iter().step_by(edge.len().div_ceil(200));
        let inside = spokes.flat_map(|at| {
            (0..=50)
                .map(move |ring| LonLat::from_normal(middle + (at.normal() - middle) * (f64::from(ring) / 50.0)))
        });
        let (high, low) = (
            worst(&projection, &edge, Criterion::Linear),
            inside.map(|at| scale(&projection, at)).fold(f64::MAX, f64::min),
        );
        if high > 100.0 {
            fail!("area-too-large", "{kind} cannot show the whole area");
        }
        let k0 = (2e10 / (high + low)).round() / 1e10;
        spec.set_k0(k0);
        let worst_correction = worst(&projection, &edge, Criterion::Angular) * 500.0 / DEGREE;
        let worst_scale_error = (k0 * high - 1.0).max(1.0 - k0 * low);
        Ok((
            Fitted { kind, spec: (&spec).into(), worst_scale_error, worst_correction },
            Projection::from_spec(spec)?,
            chosen,
        ))
    }

    fn enclosing(&self, projection: &Projection, shape: Point) -> LimitingConic {
        let n = shape.length().min(1.0);
        let points = self.area.hull.iter().filter_map(|at| projection.forward(*at));
        let level = points.map(|point| self.second_order(point, shape)).fold(0.0, f64::max);
        // For the angular criterion the projection's own elongation is his p = (a − b)/(a + b).
        let [along, across] = [1.0 - n, 1.0 + n]
            .map(|weight| if self.criterion == Criterion::Linear { weight } else { weight * weight });
        LimitingConic {
            center: projection.origin(),
            azimuth: angle::axial(shape.bearing() / 2.0),
            elongation: (across - along) / (across + along),
            semi_major: (n < 1.0 - 1e-4).then(|| (level / along).sqrt()),
            semi_minor: (level / across).sqrt(),
        }
    }
}

/// The scale of a conformal projection; NaN where it has none.
fn scale(projection: &Projection, at: LonLat) -> f64 {
    projection.steps(at).map_or(f64::NAN, |[_, north]| north.length())
}
