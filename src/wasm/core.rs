//! Projections, loci and fixes: all that `littrow/core` has.

use crate::fix::{Estimate, Options as FixOptions};
use crate::input::Open;
use crate::locus::{self, Polygons};
use crate::math::{Figure, Point};
use crate::projection::{Domain, Factors, ProjectionSpec};
use crate::v2::{Fix, Observation};
use crate::{LonLat, Projection, Sheet};
use serde::{Deserialize, Serialize};

/// How a band is computed.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct BandOptions {
    #[serde(rename = "..")]
    curve: locus::Options,
    /// The band's half-width, in sigmas of the observation; 1 by default.
    sigmas: Option<f64>,
}

/// Which of the two positions that share a point of a diagram is meant.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct InverseOptions {
    /// `near`, the hemisphere about the origin, by default.
    sheet: Option<Sheet>,
}

/// What describes a projection.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct ProjectionFacts {
    /// The projection's spec, with a PROJ string or a preset spelt out.
    spec: ProjectionSpec,
    /// The origin of the projection.
    origin: LonLat,
    /// The earth's equatorial radius in its unit: 1 for a diagram.
    radius: f64,
}

operations!(
    fn fix(observations: Vec<Observation>, options: FixOptions) -> Fix {
        crate::v2::fix(&observations, &options)
    }

    fn locus(observation: Observation, options: locus::Options) -> Vec<Vec<LonLat>> {
        crate::v2::locus(&observation, &options)
    }

    fn figure(observation: Observation, projection: Projection) -> Figure {
        crate::v2::figure(&observation, &projection)
    }

    fn band(observation: Observation, options: BandOptions) -> Polygons {
        crate::v2::band(&observation, options.sigmas.unwrap_or(1.0), &options.curve)
    }

    fn error_ellipse(fix: Open<Estimate>, options: locus::Options) -> Polygons {
        fix.0.ellipse.validated("fix.ellipse")?.checked_polygons(fix.0.position, &options)
    }

    fn residual(observation: Observation, position: LonLat, options: locus::Options) -> f64 {
        Ok(options.line(&observation)?.misfit(&options.earth, position).residual)
    }

    fn load_projection(slot: usize, spec: Projection) -> ProjectionFacts {
        let facts = ProjectionFacts { spec: spec.as_spec().clone(), origin: spec.origin(), radius: spec.radius() };
        super::slots::load(slot, spec);
        Ok(facts)
    }

    fn factors(slot: usize, position: LonLat) -> Option<Factors> {
        Ok(super::slots::with(slot, |projection| projection.factors(position)).flatten())
    }

    fn domain(spec: Projection) -> Domain {
        Ok(spec.domain())
    }

    fn proj_string(spec: Projection) -> Option<String> {
        Ok(spec.proj_string())
    }

    fn check_position(position: LonLat) -> LonLat {
        Ok(position)
    }

    fn check_point(point: Point) -> Point {
        Ok(point)
    }

    fn is_far(options: InverseOptions) -> bool {
        Ok(options.sheet == Some(Sheet::Far))
    }
);
