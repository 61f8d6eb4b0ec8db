//! Gougenheim's constructions and de Vanssay's transformations.

use crate::error::within;
use crate::locus::construction::{self, AuxiliarySphere, BrokenLine, GridPoint, OriginChange, Recommendation};
use crate::locus::{self, table};
use crate::math::{Circle, Conic, Homography, Point};
use crate::projection::isoline::{Measure, ScaleField};
use crate::projection::vanssay::{self, Kept};
use crate::v2::Observation;
use crate::{LonLat, Projection};
use serde::Deserialize;

/// The parallels and meridians on which a position line is wanted.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default)]
struct LocusTableOptions {
    #[serde(rename = "..")]
    curve: locus::Options,
    latitudes: Vec<f64>,
    longitudes: Vec<f64>,
}

/// Where and how finely curves of equal scale are sought.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct EqualScaleOptions {
    /// Left, bottom, right and top: by default three radii about a diagram's origin, or a sixth of one about a grid's.
    extent: Option<[f64; 4]>,
    /// Which scale, where they differ with direction; the root of the area scale by default.
    measure: Option<Measure>,
    /// Cells each way, 2 to 1,000; 200 by default.
    cells: Option<f64>,
}

impl EqualScaleOptions {
    fn field<'a>(&self, projection: &'a Projection) -> crate::v2::Result<ScaleField<'a>> {
        let reach = projection.radius() * if projection.earth().a() == 1.0 { 3.0 } else { 1.0 / 6.0 };
        let Point { x, y } = projection.forward(projection.origin()).unwrap_or_default();
        let [left, bottom, right, top] = self.extent.unwrap_or([x - reach, y - reach, x + reach, y + reach]);
        let corners = [Point::new(left, bottom), Point::new(right, top)];
        Ok(ScaleField::new(
            projection,
            self.measure.unwrap_or(Measure::Mean),
            corners,
            self.cells.unwrap_or(200.0) as usize,
        )?)
    }
}

operations!(
    fn auxiliary_sphere(observation: Observation) -> AuxiliarySphere {
        AuxiliarySphere::of(&observation)
    }

    fn auxiliary_point(observation: Observation, position: LonLat) -> LonLat {
        Ok(AuxiliarySphere::of(&observation)?.forward(position))
    }

    fn change_origin(from: Projection, to: Projection) -> OriginChange {
        Ok(OriginChange::new(&from, &to)?)
    }

    fn changed_point(from: Projection, to: Projection, point: Point) -> Option<Point> {
        Ok(OriginChange::new(&from, &to)?.forward(point))
    }

    fn broken_line(observation: Observation) -> BrokenLine {
        BrokenLine::of(&observation)
    }

    fn grid_point(diagram: Projection, position: LonLat) -> GridPoint {
        Ok(GridPoint::new(&diagram, position)?)
    }

    fn recommend_diagram(station: LonLat, area: Vec<LonLat>) -> Recommendation {
        Ok(construction::recommend(station, &area)?)
    }

    fn locus_table(observation: Observation, options: LocusTableOptions) -> Vec<table::Row> {
        crate::v2::table(&observation, &options.latitudes, &options.longitudes, &options.curve)
    }

    fn equal_scale(projection: Projection, scale: f64, options: EqualScaleOptions) -> Vec<Vec<Point>> {
        Ok(options.field(&projection)?.curves(within("scale", scale, 1e-12, 1e12)?))
    }

    fn compose_matrices(first: Homography, second: Homography) -> Homography {
        Ok(Homography::new(first.then(second).rows())?)
    }

    fn invert_matrix(matrix: Homography) -> Homography {
        Ok(Homography::new(matrix.inverse().rows())?)
    }

    fn transform_point(matrix: Homography, point: Point) -> Option<Point> {
        Ok(matrix.forward(point))
    }

    fn conformal_point(matrix: Homography) -> Option<Kept<Point>> {
        Ok(vanssay::conformal_point(matrix))
    }

    fn circles_kept(matrix: Homography, radius: f64) -> Vec<Kept<Circle>> {
        Ok(vanssay::circles_kept(matrix, within("radius", radius, 1e-30, 1e30)?))
    }

    fn keep_conformal(matrix: Homography, point: Point) -> Homography {
        Ok(vanssay::keeping(matrix, Circle { center: point, radius: 0.0 })?)
    }

    fn keep_circle(matrix: Homography, circle: Circle) -> Homography {
        Ok(vanssay::keeping(matrix, circle.checked()?)?)
    }

    fn circle_image(matrix: Homography, circle: Circle) -> Conic {
        Ok(circle.checked()?.image(matrix))
    }
);
