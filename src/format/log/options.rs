//! What a log may leave unsaid.

use super::NAMES;
use crate::format::table::Wanted;
use crate::format::{Choices, ColumnName, DateOrder, Grid};
use crate::locus::Reference;

/// Which way a bearing was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Direction {
    /// Aboard, to the station.
    To,
    /// At the station.
    From,
}

/// What a log's bearings are measured from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum North {
    /// True north.
    True,
    /// Magnetic north.
    Magnetic,
    /// The compass needle.
    Compass,
    /// The heading.
    Relative,
    /// A VOR's own north.
    Radial,
    /// The grid's north. Such bearings are turned to true as they are read.
    Grid,
}

impl North {
    pub(super) fn reference(self) -> Reference {
        match self {
            Self::True | Self::Grid => Reference::True,
            Self::Magnetic => Reference::Magnetic,
            Self::Compass => Reference::Compass,
            Self::Relative => Reference::Relative,
            Self::Radial => Reference::Radial,
        }
    }
}

/// What a log may leave unsaid. Where it does and these are absent, the reader asks or warns, and does not guess.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct LogOptions {
    /// For bearings with no direction of their own; else `ambiguous-kind`.
    pub kind: Option<Direction>,
    /// For dates such as 03/04/2026; else `ambiguous-date`.
    pub date_order: Option<DateOrder>,
    /// For bearings that name no north; true north by default.
    pub reference: Option<North>,
    /// For eastings and northings with no zone of their own: `UTM 22N`, `EPSG:32622` or any projection; else `ambiguous-grid`.
    pub grid: Option<Grid>,
    /// The column for a role, in place of the reader's choice.
    pub columns: Choices,
    /// The columns that together tell one fix from another. `date` also serves for the day of a column of times.
    pub group_by: Option<Vec<ColumnName>>,
}

impl LogOptions {
    pub(super) fn wanted(&self) -> Wanted<'_> {
        Wanted { names: NAMES, measured: true, choices: &self.columns, on_grid: self.grid.is_some() }
    }
}
