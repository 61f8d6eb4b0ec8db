//! From the earth to the picture, and what of the earth is in it.

use super::clip::Rect;
use crate::earth::{Cap, LonLat};
use crate::math::angle::DEGREE;
use crate::math::{Point, Vector, sorted_by};
use crate::{Projection, Sheet};

/// The part of a projection's plane that is shown.
#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct View {
    /// The point in the middle of the picture.
    pub center: Point,
    /// CSS pixels to the projection's unit.
    pub scale: f64,
}

impl View {
    /// Checks that the view's scale can be drawn.
    pub(crate) fn checked(self) -> crate::v2::Result<Self> {
        crate::error::within("view.scale", self.scale, 1e-30, 1e30).map(|_| self)
    }
}

pub enum Framing {
    View(View),
    /// Two opposite corners on the plane.
    Extent([Point; 2]),
    Fit(Vec<LonLat>),
}

/// A cap as a half-space.
#[derive(Clone, Copy)]
pub struct Limit {
    pub axis: Vector,
    /// The angular radius of the cap in radians.
    pub radius: f64,
    pub cos: f64,
}

impl Limit {
    pub fn new(axis: Vector, radius: f64) -> Self {
        let radius = radius.min(std::f64::consts::PI);
        Self { axis, radius, cos: radius.cos() }
    }

    /// The radians by which a direction lies outside.
    pub fn beyond(&self, normal: Vector) -> f64 {
        2.0 * (self.axis.distance(normal) / 2.0).min(1.0).asin() - self.radius
    }

    /// The nearest point of its rim.
    pub fn onto_rim(&self, normal: Vector) -> LonLat {
        LonLat::from_normal(
            self.axis * self.cos + (normal - self.axis * normal.dot(self.axis)).unit() * self.radius.sin(),
        )
    }
}

pub struct Viewport<'a> {
    pub projection: &'a Projection,
    pub view: View,
    pub size: Point,
    /// The picture within its border.
    pub frame: Rect,
    /// What is drawn lies within all of these.
    pub limits: Vec<Limit>,
    /// The longitude along which the map is cut, and how far to each side its edges lie.
    pub cut: Option<(f64, f64)>,
    /// Whether a curve of the earth goes to infinity, with the map carrying on beyond it.
    pub has_horizon: bool,
    /// A cap that holds all that is in the frame.
    pub seen: Limit,
    /// A typical position in the frame, and the pixels to a radian there.
    pub typical: (LonLat, f64),
}

impl<'a> Viewport<'a> {
    pub fn new(projection: &'a Projection, size: Point, margin: f64, framing: &Framing) -> Self {
        let domain = projection.base_domain();
        let is_diagram = !domain.sheet.is_empty();
        let has_horizon =
            projection.is_transformed() || (is_diagram && domain.unbroken.iter().any(|cap| cap.radius == 90.0));
        let caps =
            domain.sheet.iter().chain(domain.unbroken.iter().filter(|cap| !(is_diagram && cap.radius == 90.0)));
        let mut port = Self {
            projection,
            view: View { center: Point::default(), scale: 1.0 },
            size,
            frame: Rect { min: Point::default(), max: size }.grown(-margin),
            // A sheet's critical points lie on its rim, so the limit is drawn just inside.
            limits: caps.map(|cap| Limit::new(cap.center.normal(), (cap.radius - 0.01) * DEGREE)).collect(),
            cut: domain.cut.then(|| (projection.origin().lon + 180.0, domain.gap + 1e-9)),
            has_horizon,
            seen: Limit::new(projection.origin().normal(), 4.0),
            typical: (projection.origin(), 1.0),
        };
        port.view = match framing {
            Framing::View(view) => *view,
            Framing::Extent(corners) => port.holding(corners.to_vec(), 0.0),
            Framing::Fit(positions) => port.fitting(positions),
        };
        port.survey();
        port
    }

    fn holding(&self, points: Vec<Point>, padding: f64) -> View {
        let Some(bounds) = Rect::holding(points) else { return self.view };
        let space = self.frame.size() * (1.0 - 2.0 * padding);
        let scale = (space.x / bounds.size().x).min(space.y / bounds.size().y);
        View { center: bounds.center(), scale: scale.clamp(1e-30, 1e30) }
    }

    fn fitting(&self, positions: &[LonLat]) -> View {
        let image = |at: &LonLat| self.projection.forward(*at).filter(|_| self.shows(at.normal()));
        let shown: Vec<LonLat> = positions.iter().copied().filter(|at| image(at).is_some()).collect();
        let ring = |center: LonLat, radius: f64| {
            (0..12).map(move |step| Cap { center, radius }.rim(30.0 * f64::from(step) + 15.0)).collect()
        };
        let positions: Vec<LonLat> = match shown.first() {
            None => ring(self.projection.origin(), 45.0),
            Some(first) if shown.iter().all(|at| at.arc_to(*first) < 1e-7) => ring(*first, 3.0),
            Some(_) => shown,
        };
        let mut points: Vec<Point> = positions.iter().filter_map(image).collect();
        if self.has_horizon {
            // A point that is all but at infinity would shrink the rest to nothing.
            let nearest = points.iter().map(|point| point.length()).fold(f64::MAX, f64::min);
            points.retain(|point| point.length() <= 6.0 * nearest.max(self.projection.radius()));
            points.extend(points.first().map(|first| *first * 0.7).filter(|_| points.len() == 1));
        }
        self.holding(points, 0.14)
    }

    /// Finds `seen` and `typical` from a grid of points over the frame.
    fn survey(&mut self) {
        const SIDE: u32 = 9;
        let (size, share) = (self.frame.size(), |step: u32| f64::from(step) / f64::from(SIDE - 1));
        let grid = (0..SIDE * SIDE)
            .map(|node| self.frame.min + Point::new(size.x * share(node % SIDE), size.y * share(node / SIDE)));
        let found: Vec<LonLat> = grid.filter_map(|pixel| self.position(pixel)).collect();
        if found.len() == (SIDE * SIDE) as usize {
            let normals: Vec<Vector> = found.iter().map(|at| at.normal()).collect();
            let middle =
                Limit::new(normals.iter().fold(Vector::default(), |sum, normal| sum + *normal).unit(), 0.0);
            let radius = normals.iter().map(|normal| middle.beyond(*normal)).fold(0.0, f64::max);
            if radius < 1.0 {
                self.seen = Limit::new(middle.axis, 1.15 * radius);
            }
        }
        let scaled = |at: &LonLat| Some((*at, self.magnification(*at)?));
        let mut scales = sorted_by(found.iter().step_by(2).filter_map(scaled).collect(), |found| found.1);
        let fallback = (self.projection.origin(), self.view.scale * self.projection.radius());
        self.typical = if scales.is_empty() { fallback } else { scales.swap_remove(scales.len() / 3) };
    }

    /// Pixels to a radian at a position.
    pub fn magnification(&self, at: LonLat) -> Option<f64> {
        let [east, north] = self.projection.steps(at)?;
        Some(east.cross(north).abs().sqrt() * self.projection.earth().a() * self.view.scale)
    }

    pub fn shows(&self, normal: Vector) -> bool {
        self.limits.iter().all(|limit| limit.axis.dot(normal) >= limit.cos)
    }

    pub fn pixel(&self, point: Point) -> Point {
        let offset = (point - self.view.center) * self.view.scale;
        Point::new(self.size.x / 2.0 + offset.x, self.size.y / 2.0 - offset.y)
    }

    pub fn point(&self, pixel: Point) -> Point {
        self.view.center
            + Point::new(pixel.x - self.size.x / 2.0, self.size.y / 2.0 - pixel.y) * (1.0 / self.view.scale)
    }

    /// The pixel of a position on either sheet.
    pub fn image(&self, at: LonLat) -> Option<Point> {
        self.projection.forward(at).map(|point| self.pixel(point)).filter(|pixel| pixel.is_finite())
    }

    /// The pixel of a position that is drawn and is at least `space` inside the frame.
    pub fn in_frame(&self, at: LonLat, space: f64) -> Option<Point> {
        self.image(at).filter(|pixel| {
            self.frame.grown(-space).holds(*pixel)
                && self.shows(at.normal())
                && self.projection.is_before_horizon(at)
        })
    }

    pub fn position(&self, pixel: Point) -> Option<LonLat> {
        self.projection.inverse(self.point(pixel), Sheet::Near)
    }
}
