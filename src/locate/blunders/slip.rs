//! A slip of the pen, as it is reported.

use crate::v2::Observation;

/// What went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum SlipKind {
    /// A bearing is 180° wrong.
    Reciprocal,
    /// A station has lost a sign, or has its latitude and longitude swapped.
    Station,
    /// A magnetic bearing was given as true.
    Magnetic,
}

/// A slip that would explain why the observations disagree.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Slip {
    /// What went wrong.
    pub kind: SlipKind,
    /// The places of the observations that it affects: one, or each of a station, or each that is magnetic.
    pub indices: Vec<usize>,
    /// Each of those as it seems to have been meant.
    pub corrected: Vec<Observation>,
    /// How many times likelier it is than ordinary error.
    pub odds: f64,
    /// Whether the region is without those observations.
    pub left_out: bool,
}
