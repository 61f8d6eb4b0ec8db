//! Euler's conic as Gore solved it on the ellipsoid, and the table for plotting its sheets.

use crate::Result;
use crate::earth::{Earth, Meridian};
use crate::error::within;
use crate::math::{Lane, roots};
use crate::projection::{ConicSpec, ProjectionSpec};
use crate::value::PlainSpec;
use serde::Serialize;

/// The equidistant conic whose parallels are too long at its two limits by as much as they are too short at the
/// worst latitude between.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "ConicElements"))]
#[serde(rename_all = "camelCase")]
pub struct EulerConic {
    /// Degrees of the sector for a degree of longitude; negative in the south.
    pub cone_constant: f64,
    /// How far the apex lies beyond the pole, in metres.
    pub apex: f64,
    /// The latitude at which the scale along the parallels is least.
    pub worst_latitude: f64,
    /// The two parallels that are true to scale.
    pub true_parallels: [f64; 2],
    /// The spec of this conic as an `equidistantConic` projection.
    pub spec: PlainSpec,
    #[serde(skip)]
    earth: Earth,
    #[serde(skip)]
    meridian: Meridian,
    /// The distance along the meridian from the equator to the apex.
    #[serde(skip)]
    summit: f64,
}

/// How a map is divided and drawn.
#[derive(Clone, Copy, Debug)]
pub struct SheetLayout {
    /// The southern and northern edges of the whole map.
    pub latitudes: [f64; 2],
    /// A sheet's height in degrees.
    pub height: f64,
    /// A sheet's width in degrees.
    pub width: f64,
    /// The denominator of the scale.
    pub scale: f64,
    /// Metres in the table's unit.
    pub unit: f64,
}

/// One row of sheets, measured from where the central meridian meets the southern edge.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "SheetRow"))]
pub struct Sheet {
    /// The latitude of the sheet's southern edge.
    pub south: f64,
    /// The latitude of the sheet's northern edge.
    pub north: f64,
    /// The length of the sheet's central meridian.
    pub height: f64,
    /// The sheet's north-east corner as [east, north]: Gore's "perpendicular" and "meridian".
    pub upper: [f64; 2],
    /// The sheet's south-east corner as [east, north].
    pub lower: [f64; 2],
}

impl EulerConic {
    /// The conic for the zone between two latitudes, about the meridian `lon0`.
    pub fn new(south: f64, north: f64, lon0: f64, earth: &Earth) -> Result<Self> {
        within("south", south, -90.0, 89.9)?;
        within("north", north, south + 0.05, 90.0)?;
        if (south + north).abs() < 0.01 {
            fail!(
                "degenerate-cone",
                "south and north are equal and opposite, which makes a cylinder and not a cone"
            );
        }
        let meridian = Meridian::new(earth);
        let (arc, parallel) = (|lat: f64| meridian.distance(lat), |lat: f64| earth.parallel_radius(lat));
        let constant = (parallel(south) - parallel(north)) / (arc(north) - arc(south));
        let worst = constant.atan2_deg(((1.0 - constant) * (1.0 + constant)).sqrt());
        let summit = ((parallel(north) + parallel(worst)) / constant + arc(north) + arc(worst)) / 2.0;
        let excess = |lat: f64| constant * (summit - arc(lat)) - parallel(lat);
        let [lat1, lat2] = [south, north]
            .map(|limit| roots::bracketed(&excess, (limit, excess(limit)), (worst, excess(worst)), 0.0));
        let conic =
            ConicSpec::default().lon0(lon0).lat0((south + north) / 2.0).lat1(lat1).lat2(lat2).earth(earth.into());
        Ok(Self {
            cone_constant: constant,
            apex: summit.abs() - arc(90.0),
            worst_latitude: worst,
            true_parallels: [lat1, lat2],
            spec: (&ProjectionSpec::EquidistantConic(conic)).into(),
            earth: earth.clone(),
            meridian,
            summit,
        })
    }

    /// The share by which a parallel is too long.
    pub fn scale_error(&self, lat: f64) -> Result<f64> {
        within("the latitude", lat, -89.999_999, 89.999_999)?;
        Ok(self.cone_constant * (self.summit - self.meridian.distance(lat)) / self.earth.parallel_radius(lat) - 1.0)
    }

    /// The corners of each row of sheets, from north to south.
    pub fn sheets(&self, layout: &SheetLayout) -> Result<Vec<Sheet>> {
        Ok(self.laid_out(layout)?)
    }

    pub(crate) fn laid_out(&self, layout: &SheetLayout) -> crate::v2::Result<Vec<Sheet>> {
        let [south, north] = layout.latitudes;
        within("options.south", south, -90.0, 90.0)?;
        within("options.north", north, south + 1e-6, 90.0)?;
        within("options.width", layout.width, 1e-6, 360.0)?;
        within("options.height", layout.height, (north - south) / 10_000.0, 180.0)?;
        let size = 1.0
            / (within("options.scale", layout.scale, 1.0, 1e10)? * within("options.unit", layout.unit, 1e-9, 1e9)?);
        let (sin, cos) = (self.cone_constant * layout.width / 4.0).sin_cos_deg();
        let sheet = |row: u32| {
            let bottom = south + f64::from(row) * layout.height;
            let top = (bottom + layout.height).min(90.0);
            let height = (self.meridian.distance(top) - self.meridian.distance(bottom)) * size;
            let corner = |lat: f64, rise: f64| {
                let chord = 2.0 * sin * (self.summit - self.meridian.distance(lat)) * size;
                [chord * cos, rise + chord * sin]
            };
            Sheet { south: bottom, north: top, height, upper: corner(top, height), lower: corner(bottom, 0.0) }
        };
        Ok((0..((north - south) / layout.height - 1e-9).ceil() as u32).rev().map(sheet).collect())
    }
}
