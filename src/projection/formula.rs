//! The formulas that each projection must supply. Arrays, derivatives and the false origin are added once, elsewhere.

use super::Domain;
use crate::Result;
use crate::earth::{Cap, LonLat};
use crate::math::{Dual, Lane, Simd, Trace};

/// Which of the two positions that share a point of a diagram is meant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Sheet {
    /// The position in the hemisphere about the origin.
    #[default]
    Near,
    /// The position in the opposite hemisphere. A survey projection has no far sheet.
    Far,
}

impl Sheet {
    /// 1 for the near sheet and −1 for the far one.
    pub(super) fn sign(self) -> f64 {
        if self == Self::Near { 1.0 } else { -1.0 }
    }
}

/// A projection's formulas. Angles are degrees, longitudes are from the central meridian, and a value that is not
/// finite means "no image".
pub(super) trait Formula: 'static {
    /// Whether the globe is covered twice.
    const TWO_SHEETS: bool = false;

    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2];

    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2];

    fn domain(&self) -> Domain;

    /// The part of the sphere that it shows, if it is a perspective of the sphere, and so makes a conic of each circle.
    fn perspective(&self) -> Option<Cap> {
        None
    }

    /// The exact image of a spherical subtended angle.
    fn subtended(&self, _left: LonLat, _right: LonLat, _angle: f64) -> Result<Trace> {
        fail!(
            "no-figure",
            "a position line is no simple figure on this projection; use a diagram such as littrow, or locus()"
        )
    }

    /// The exact image of the great circle that leaves a station on a bearing.
    fn great_circle(&self, _station: LonLat, _bearing: f64) -> Result<Trace> {
        fail!(
            "no-figure",
            "a bearing taken at a station (\"from\") is straight only on the gnomonic; use that, or locus()"
        )
    }
}

/// A [`Formula`] with its lane types chosen, so that it can stand behind a pointer.
pub(super) trait Mapping {
    fn forward(&self, block: &mut [[Simd; 2]]);
    fn forward_one(&self, position: [f64; 2]) -> [f64; 2];
    fn inverse(&self, block: &mut [[Simd; 2]], sheet: Sheet);
    fn differential(&self, position: [Dual; 2]) -> [Dual; 2];
    fn domain(&self) -> Domain;
    fn perspective(&self) -> Option<Cap>;
    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace>;
    fn great_circle(&self, station: LonLat, bearing: f64) -> Result<Trace>;
}

impl<F: Formula> Mapping for F {
    fn forward(&self, block: &mut [[Simd; 2]]) {
        for pair in block {
            *pair = Formula::forward(self, pair[0], pair[1]);
        }
    }

    fn forward_one(&self, [lon, lat]: [f64; 2]) -> [f64; 2] {
        Formula::forward(self, lon, lat)
    }

    fn inverse(&self, block: &mut [[Simd; 2]], sheet: Sheet) {
        if sheet == Sheet::Far && !F::TWO_SHEETS {
            return block.fill([Simd::splat(f64::NAN); 2]);
        }
        for pair in block {
            *pair = Formula::inverse(self, pair[0], pair[1], sheet);
        }
    }

    fn differential(&self, [lon, lat]: [Dual; 2]) -> [Dual; 2] {
        Formula::forward(self, lon, lat)
    }

    fn domain(&self) -> Domain {
        Formula::domain(self)
    }

    fn perspective(&self) -> Option<Cap> {
        Formula::perspective(self)
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        Formula::subtended(self, left, right, angle)
    }

    fn great_circle(&self, station: LonLat, bearing: f64) -> Result<Trace> {
        Formula::great_circle(self, station, bearing)
    }
}
