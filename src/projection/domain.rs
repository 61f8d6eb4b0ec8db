//! The part of the earth that a projection shows once, and without a break.

use crate::earth::Cap;

/// Where a projection can be drawn.
#[derive(Clone, Debug, Default, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Domain {
    /// The near sheet is what these caps share; with none, it is the whole earth.
    pub sheet: Vec<Cap>,
    /// Within these caps as well, the image is finite and in one piece.
    pub unbroken: Vec<Cap>,
    /// Whether the image is cut along the meridian opposite the origin.
    pub cut: bool,
    /// The degrees of longitude on each side of the cut that have no image.
    pub gap: f64,
}

impl Domain {
    /// The hemisphere about a point of the central meridian.
    pub(super) fn hemisphere(lat: f64) -> Self {
        Self { sheet: vec![Cap::new(0.0, lat, 90.0)], ..Self::default() }
    }

    /// One sheet, unbroken within `radius` degrees of a point of the central meridian.
    pub(super) fn about(lat: f64, radius: f64) -> Self {
        Self { unbroken: vec![Cap::new(0.0, lat, radius)], ..Self::default() }
    }
}
