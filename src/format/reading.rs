//! What reading a log or a recording gives.

use super::{ColumnRole, Grid, Notation, Problem};
use crate::{Observation, Warning};
use serde::Serialize;

/// What a log held, and how it was understood.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Reading {
    /// Its good rows. One with a bearing and a distance gives two.
    pub observations: Vec<Observation>,
    /// Its bad rows.
    pub problems: Vec<Problem>,
    /// Whatever was assumed, doubted or passed over.
    pub warnings: Vec<Warning>,
    /// Every column, in order, with its role.
    pub columns: Vec<ColumnRole>,
    /// The grid on which its stations were given, if they were.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub grid: Option<Grid>,
    /// The notation of its stations, if they were references or locators.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub style: Option<Notation>,
}
