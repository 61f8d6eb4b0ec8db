//! The options of a curve, whose default tolerance depends on its ellipsoid.

use super::leaves::read_as;
use crate::Earth;
use crate::locus::{self, Corrections};

/// How a curve is computed.
#[derive(Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default)]
pub struct LocusOptions {
    #[serde(rename = "..")]
    corrections: Corrections,
    /// The ellipsoid; WGS84 by default.
    earth: Earth,
    /// The metres by which the line may depart from the curve between vertices; 10 by default.
    tolerance: Option<f64>,
}

read_as! {
    locus::Options: LocusOptions => |LocusOptions { corrections, earth, tolerance }| {
        Ok(locus::Options { tolerance: tolerance.unwrap_or(10.0 * earth.metre()), earth, corrections })
    };
}
