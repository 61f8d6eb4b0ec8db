//! The survey tools.

use crate::error::within;
use crate::locus::Corrections;
use crate::survey::{self, AngleReduction, Area, Criterion, Design, EulerConic, Hatt, Reduction, Sheet};
use crate::v2::{Observation, Result};
use crate::{Earth, LonLat, Projection};
use serde::Deserialize;

/// The quantity that a design minimises, and the ellipsoid.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default)]
struct DesignOptions {
    /// The ellipsoid; WGS84 by default.
    earth: Earth,
    /// The error of scale (`linear`, the default) or the arc-to-chord correction.
    criterion: Criterion,
}

/// Where a conic is placed.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default)]
struct ConicOptions {
    /// The conic's central meridian; 0 by default.
    lon0: f64,
    /// The ellipsoid; WGS84 by default.
    earth: Earth,
}

impl ConicOptions {
    fn conic(&self, south: f64, north: f64) -> Result<EulerConic> {
        Ok(EulerConic::new(south, north, within("options.lon0", self.lon0, -720.0, 720.0)?, &self.earth)?)
    }
}

#[derive(Clone, Copy, serde::Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[serde(rename_all = "lowercase")]
enum UnitName {
    Mm,
    Cm,
    M,
    Inch,
}

union! {
    by type "a number",
    #[cfg_attr(test, schemars(inline))]
    enum Unit {
        #[serde(rename(deserialize = "string"))]
        Named(UnitName),
        #[serde(rename(deserialize = "number"))]
        Metres(f64),
    }
}

/// How a map is divided and drawn.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct SheetLayout {
    /// The southern edge of the whole map; the conic's limit by default.
    south: Option<f64>,
    /// The northern edge of the whole map; the conic's limit by default.
    north: Option<f64>,
    /// A sheet's height in degrees; 4 by default.
    height: Option<f64>,
    /// A sheet's width in degrees; 4 by default.
    width: Option<f64>,
    /// The denominator of the scale; a million by default.
    scale: Option<f64>,
    /// The table's unit, by name or in metres; millimetres by default.
    unit: Option<Unit>,
}

impl SheetLayout {
    fn between(self, south: f64, north: f64) -> survey::SheetLayout {
        survey::SheetLayout {
            latitudes: [self.south.unwrap_or(south), self.north.unwrap_or(north)],
            height: self.height.unwrap_or(4.0),
            width: self.width.unwrap_or(4.0),
            scale: self.scale.unwrap_or(1e6),
            unit: match self.unit.unwrap_or(Unit::Named(UnitName::Mm)) {
                Unit::Named(name) => [1e-3, 1e-2, 1.0, 0.0254][name as usize],
                Unit::Metres(metres) => metres,
            },
        }
    }
}

operations!(
    fn design_projection(area: Area, options: DesignOptions) -> Design {
        Ok(survey::design(&area, &options.earth, options.criterion)?)
    }

    fn reduce_line(projection: Projection, from: LonLat, to: LonLat) -> Reduction {
        Ok(survey::reduce(&projection, from, to)?)
    }

    fn reduce_angle(projection: Projection, at: LonLat, left: LonLat, right: LonLat) -> AngleReduction {
        Ok(survey::reduce_angle(&projection, at, left, right)?)
    }

    fn hatt(observations: Vec<Observation>, projection: Projection, trial: LonLat, options: Corrections) -> Hatt {
        crate::v2::hatt(&observations, &projection, trial, &options)
    }

    fn euler_conic(south: f64, north: f64, options: ConicOptions) -> EulerConic {
        options.conic(south, north)
    }

    fn euler_error(south: f64, north: f64, options: ConicOptions, latitude: f64) -> f64 {
        Ok(options.conic(south, north)?.scale_error(latitude)?)
    }

    fn euler_sheets(south: f64, north: f64, conic: ConicOptions, options: SheetLayout) -> Vec<Sheet> {
        conic.conic(south, north)?.laid_out(&options.between(south, north))
    }
);
