//! The options of an export.

use crate::fix;
use crate::format::FormatOptions;
use crate::locate::{Candidate, ErrorModel};

/// What an export holds.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ExportOptions {
    /// How each fix is computed.
    #[serde(rename = "..")]
    pub fix: fix::Options,
    /// With this, even empty, each fix is that of `locate()`, and has its region.
    pub region: Option<RegionOptions>,
    /// The metres by which a line may depart from its curve; 10 by default.
    pub tolerance: Option<f64>,
    /// Whether to end the lines a little beyond the stations and the fix, with at most 250 points in each piece.
    pub clip: bool,
    /// Whether to leave out the stations and lines, so that a log of any length can be exported.
    pub fixes_only: bool,
    /// The user's own coordinates, for a table.
    pub coordinates: FormatOptions,
    /// The headings of the parts of each group's name, as a reading gives them. A table has a column for each.
    pub group_columns: Option<Vec<String>>,
    /// The group column that identifies the animal, for `movebank`. By default it is the first whose heading names an
    /// animal, or else the first that is not a date.
    pub individual: Option<String>,
}

/// What `locate()` is told beside the options of a fix.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RegionOptions {
    /// The standard deviation in degrees of each bearing and angle that states none.
    pub sigma: Option<f64>,
    /// The standard deviation in degrees of an error common to one observer's bearings.
    pub shared_sigma: Option<f64>,
    /// For each observation in order, the sigma of its shared error, in place of `sharedSigma`.
    pub shared_sigmas: Vec<Option<f64>>,
    /// What `calibrate()` learnt of the bearings that state no sigma.
    pub errors: Option<ErrorModel>,
    /// The most metres from any station to the position.
    pub max_range: Option<f64>,
    /// For each observation in order, the standard deviation in metres of its station's position.
    pub station_sigmas: Vec<f64>,
    /// Corrections to weigh that the library cannot think of.
    pub candidates: Vec<Candidate>,
}
