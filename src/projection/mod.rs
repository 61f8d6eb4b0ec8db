//! Projections: Gougenheim's diagrams on the unit sphere, and survey grids on the ellipsoid.

mod build;
mod diagram;
mod domain;
mod extent;
mod factors;
mod formula;
#[cfg(feature = "full")]
pub mod isoline;
mod proj_string;
mod small_circle;
mod spec;
mod survey;
#[cfg(feature = "full")]
pub mod vanssay;

#[cfg(feature = "full")]
pub(crate) use diagram::Frame;
pub use domain::Domain;
pub use factors::{Factors, Tissot};
pub use formula::Sheet;
pub use spec::{
    AxisSpec, ConicSpec, GridSpec, LawSpec, MeridianSpec, ObliqueSpec, OriginSpec, ProjectionSpec, StationSpec,
};

use crate::Result;
use crate::earth::{Earth, LonLat};
use crate::math::{Dual, Homography, Lane, Point, Simd, Trace, angle};
use formula::Mapping;

/// A map between the earth and a plane.
///
/// ```
/// use littrow::projection::{MeridianSpec, ProjectionSpec};
/// use littrow::{LonLat, Projection, Sheet};
///
/// let littrow = Projection::from_spec(ProjectionSpec::Littrow(MeridianSpec::default().lon0(-20.0)))?;
/// let point = littrow.forward(LonLat::new(10.0, 40.0)).unwrap();
/// assert!((50.0 * point.x - 32.6).abs() < 0.05); // Gougenheim's table
/// assert!((littrow.inverse(point, Sheet::Near).unwrap().lat - 40.0).abs() < 1e-12);
/// # Ok::<(), littrow::Error>(())
/// ```
pub struct Projection {
    formula: Box<dyn Mapping>,
    /// The ellipsoid of a survey grid; a diagram has the unit sphere.
    earth: Earth,
    origin: LonLat,
    /// The metres in one unit of its plane.
    unit: f64,
    scale: f64,
    offset: Point,
    /// A projective transformation and its inverse.
    transform: Option<[Homography; 2]>,
    spec: ProjectionSpec,
    /// The spec as an untyped value. It is built when the released API first asks for it.
    pub(crate) plain_spec: std::sync::OnceLock<crate::value::Value>,
}

impl Projection {
    /// The spec that names this projection, with any preset spelt out.
    pub fn as_spec(&self) -> &ProjectionSpec {
        &self.spec
    }

    /// The ellipsoid that it maps: the unit sphere for a diagram.
    pub fn earth(&self) -> &Earth {
        &self.earth
    }

    /// The metres in one unit of its plane: 1, unless it is a survey grid in feet or the like.
    pub fn unit(&self) -> f64 {
        self.unit
    }

    /// The earth's equatorial radius in the unit of its plane.
    pub fn radius(&self) -> f64 {
        self.earth.a() / self.unit
    }

    /// The origin of the projection.
    pub fn origin(&self) -> LonLat {
        self.origin
    }

    /// The image of a position, if it has one.
    pub fn forward(&self, position: LonLat) -> Option<Point> {
        let image = self.formula.forward_one(self.before_forward(position.into()));
        let [x, y] = self.after_forward(self.transform.as_ref().map_or(image, |[forward, _]| forward.apply(image)));
        (!x.is_nan()).then_some(Point { x, y })
    }

    /// The position on a sheet that a point shows, if there is one.
    pub fn inverse(&self, point: Point, sheet: Sheet) -> Option<LonLat> {
        let mut pair = [point.into()];
        self.inverse_in_place(&mut pair, sheet);
        let [[lon, lat]] = pair;
        (!lon.is_nan()).then_some(LonLat { lon, lat })
    }

    /// Replaces each `[lon, lat]` with its `[x, y]`, or with NaNs where it has none.
    pub fn forward_in_place(&self, pairs: &mut [[f64; 2]]) {
        let middle = |block: &mut [[Simd; 2]]| {
            self.formula.forward(block);
            self.project(0, block);
        };
        in_blocks(pairs, |pair| self.before_forward(pair), middle, |pair| self.after_forward(pair));
    }

    /// Replaces each `[x, y]` with its `[lon, lat]`, or with NaNs where it has none.
    pub fn inverse_in_place(&self, pairs: &mut [[f64; 2]], sheet: Sheet) {
        let middle = |block: &mut [[Simd; 2]]| {
            self.project(1, block);
            if self.scale != 1.0 || self.offset != Point::default() {
                for [x, y] in block.iter_mut() {
                    (*x, *y) = ((*x - self.offset.x) / self.scale, (*y - self.offset.y) / self.scale);
                }
            }
            self.formula.inverse(block, sheet);
        };
        let after = |[lon, lat]: [Simd; 2]| both_or_neither([angle::signed(lon + self.origin.lon), lat]);
        in_blocks(pairs, |pair| pair, middle, after);
    }

    #[inline(always)]
    fn before_forward<L: Lane>(&self, [lon, lat]: [L; 2]) -> [L; 2] {
        let exists = lat.under(90f64.next_up()) & lon.under(1e9);
        [angle::signed(lon - self.origin.lon), lat.only(exists)]
    }

    #[inline(always)]
    fn after_forward<L: Lane>(&self, [x, y]: [L; 2]) -> [L; 2] {
        // Under a transformation the scale and offset are part of its matrix.
        both_or_neither([x * self.scale + self.offset.x, y * self.scale + self.offset.y])
    }

    fn project(&self, direction: usize, block: &mut [[Simd; 2]]) {
        if let Some(transform) = &self.transform {
            block.iter_mut().for_each(|pair| *pair = transform[direction].apply(*pair));
        }
    }

    /// The image of a position with its derivatives by longitude and latitude in degrees.
    fn differential(&self, at: LonLat) -> [Dual; 2] {
        let lon = Dual { value: angle::signed(at.lon - self.origin.lon), slope: [1.0, 0.0] };
        let image = self.formula.differential([lon, Dual { value: at.lat, slope: [0.0, 1.0] }]);
        self.transform.map_or(image, |[forward, _]| forward.apply(image)).map(|part| part * self.scale)
    }

    /// This projection followed by a projective transformation of its plane.
    pub fn transformed(self, matrix: Homography) -> Self {
        let placed = [[self.scale, 0.0, self.offset.x], [0.0, self.scale, self.offset.y], [0.0, 0.0, 1.0]];
        let whole = self.transform.map_or(Homography::regular(placed), |[forward, _]| forward).then(matrix);
        let (spec, plain_spec) =
            (ProjectionSpec::Projective { base: Box::new(self.spec), matrix }, Default::default());
        Self {
            transform: Some([whole, whole.inverse()]),
            scale: 1.0,
            offset: Point::default(),
            spec,
            plain_spec,
            ..self
        }
    }

    /// The exact image of the points that see `right` at `angle` degrees clockwise from `left` on the sphere.
    pub fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        let [left, right] =
            [left, right].map(|end| LonLat::new(angle::difference(self.origin.lon, end.lon), end.lat));
        let trace = self.formula.subtended(left, right, angle)?;
        Ok(self.transform.map_or(trace, |[forward, _]| trace.then(forward)))
    }

    /// The exact image of the great circle that leaves a station on a bearing.
    pub fn great_circle(&self, station: LonLat, bearing: f64) -> Result<Trace> {
        let trace = self
            .formula
            .great_circle(LonLat::new(angle::difference(self.origin.lon, station.lon), station.lat), bearing)?;
        Ok(self.transform.map_or(trace, |[forward, _]| trace.then(forward)))
    }
}

#[inline(always)]
fn both_or_neither<L: Lane>([a, b]: [L; 2]) -> [L; 2] {
    // x − x is 0 for a finite x and NaN otherwise; adding it also turns −0 into 0.
    let poison = a * 0.0 + b * 0.0 + 0.0;
    [a + poison, b + poison]
}

/// Runs three passes over each cache-sized block, so that only the middle one differs between projections.
#[inline(always)]
fn in_blocks(
    pairs: &mut [[f64; 2]],
    before: impl Fn([Simd; 2]) -> [Simd; 2],
    middle: impl Fn(&mut [[Simd; 2]]),
    after: impl Fn([Simd; 2]) -> [Simd; 2],
) {
    const GROUPS: usize = 32;
    let run = |groups: &mut [[[f64; 2]; Simd::LANES]], block: &mut [[Simd; 2]]| {
        for (slot, group) in block.iter_mut().zip(&*groups) {
            *slot = before(Simd::unzip(group));
        }
        middle(&mut block[..groups.len()]);
        for (group, slot) in groups.iter_mut().zip(&*block) {
            *group = Simd::zip(after(*slot));
        }
    };
    let (groups, rest) = pairs.as_chunks_mut::<{ Simd::LANES }>();
    if !groups.is_empty() {
        let mut block = [[Simd::default(); 2]; GROUPS];
        groups.chunks_mut(GROUPS).for_each(|chunk| run(chunk, &mut block));
    }
    if let Some(&first) = rest.first() {
        let mut group = [[first; Simd::LANES]];
        group[0][..rest.len()].copy_from_slice(rest);
        run(&mut group, &mut [[Simd::default(); 2]]);
        rest.copy_from_slice(&group[0][..rest.len()]);
    }
}
