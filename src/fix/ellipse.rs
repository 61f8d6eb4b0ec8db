//! The error ellipse.

use crate::earth::LonLat;
use crate::error::within;
use crate::locus::{self, Branch, Polygons};
use crate::math::{Lane, Point, angle};
use crate::v2::Result;
use serde::Serialize;

/// The region that holds the true position with a stated probability.
#[derive(Clone, Copy, Debug, Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Ellipse {
    /// The semi-major axis in metres.
    pub semi_major: f64,
    /// The semi-minor axis in metres.
    pub semi_minor: f64,
    /// The azimuth of the major axis, 0° to 180°.
    pub azimuth: f64,
    /// The probability that the ellipse holds the true position.
    #[serde(default = "usual_confidence")]
    #[cfg_attr(test, schemars(!default))]
    pub confidence: f64,
}

fn usual_confidence() -> f64 {
    super::Options::default().confidence
}

impl Ellipse {
    /// Checks that the ellipse is no wider than it is long. An error calls it `name`.
    pub(crate) fn validated(self, name: &str) -> Result<Self> {
        within("semiMinor", self.semi_minor, 0.0, self.semi_major).map(|_| self).map_err(|error| error.within(name))
    }

    /// Builds the ellipse from the variances east and north, their covariance, and the determinant of the covariance
    /// matrix.
    pub(crate) fn new([east, north, both, determinant]: [f64; 4], confidence: f64) -> Self {
        let scale = -2.0 * (-confidence).ln_1p();
        let major = (east + north) / 2.0 + ((north - east) / 2.0).norm(both);
        Self {
            semi_major: (scale * major).sqrt(),
            semi_minor: (scale * determinant / major).sqrt(),
            azimuth: angle::axial((2.0 * both).atan2_deg(north - east) / 2.0),
            confidence,
        }
    }

    /// The covariance matrix of the ellipse: east², east·north and north².
    #[cfg(feature = "full")]
    pub(crate) fn covariance(self) -> [f64; 3] {
        let (scale, Point { x, y }) = (-2.0 * (-self.confidence).ln_1p(), Point::toward(self.azimuth));
        let [major, minor] = [self.semi_major, self.semi_minor].map(|axis| axis * axis / scale);
        [major * x * x + minor * y * y, (major - minor) * x * y, major * y * y + minor * x * x]
    }

    /// The outline about `center`, counterclockwise, with distances and azimuths true from there.
    pub(crate) fn outline(self, center: LonLat, earth: &crate::Earth) -> Branch {
        let earth = earth.clone();
        Branch::even(0.0, 360.0, 16, move |turn| {
            let unit = Point::toward(-(turn % 360.0));
            let offset = Point::new(unit.x * self.semi_minor, unit.y * self.semi_major);
            earth.travel(center, self.azimuth + offset.bearing(), offset.length())
        })
    }

    /// The ellipse about `center` as GeoJSON polygons.
    pub fn polygons(self, center: LonLat, options: &locus::Options) -> crate::Result<Polygons> {
        Ok(self.checked_polygons(center, options)?)
    }

    /// [`Ellipse::polygons`], with the path of any error.
    pub(crate) fn checked_polygons(self, center: LonLat, options: &locus::Options) -> Result<Polygons> {
        within("the ellipse's semiMajor", self.semi_major, 0.0, 3.0 * options.earth.a())?;
        let tolerance = options
            .checked_tolerance()?
            .min(self.semi_minor / 200.0)
            .max(1e-11 * options.earth.a())
            .max(1e-9 * self.semi_major);
        Ok(locus::ring_polygons(&self.outline(center, &options.earth), &options.earth, tolerance))
    }
}
