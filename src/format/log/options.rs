//! What a log may leave unsaid.

use super::NAMES;
use crate::Result;
use crate::format::table::Wanted;
use crate::format::{Choices, ColumnName, DateOrder, Grid};
use crate::input::{Field, Read};
use crate::locus::Reference;

/// Which way a bearing was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Aboard, to the station.
    To,
    /// At the station.
    From,
}

impl Read for Direction {
    fn read(field: &Field) -> Result<Self> {
        field.choice(&[("to", Self::To), ("from", Self::From)])
    }
}

/// What a log's bearings are measured from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

impl Read for North {
    fn read(field: &Field) -> Result<Self> {
        field.choice(&[
            ("true", Self::True),
            ("magnetic", Self::Magnetic),
            ("compass", Self::Compass),
            ("relative", Self::Relative),
            ("radial", Self::Radial),
            ("grid", Self::Grid),
        ])
    }
}

/// What a log may leave unsaid. Where it does and these are absent, the reader asks or warns, and does not guess.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct LogOptions {
    /// For bearings with no direction of their own; else `ambiguous-kind`.
    pub kind: Option<Direction>,
    /// For dates such as 03/04/2026; else `ambiguous-date`.
    pub date_order: Option<DateOrder>,
    /// For bearings that name no north; true north by default.
    pub reference: Option<North>,
    /// For eastings and northings with no zone and hemisphere of their own; else `ambiguous-grid`.
    pub grid: Option<Grid>,
    /// The column for a role, in place of the reader's choice.
    pub columns: Choices,
    /// The columns that together tell one fix from another.
    pub group_by: Option<Vec<ColumnName>>,
}

impl LogOptions {
    pub(super) fn wanted(&self) -> Wanted<'_> {
        Wanted { names: NAMES, measured: true, choices: &self.columns, on_grid: self.grid.is_some() }
    }
}

impl Read for LogOptions {
    fn read(field: &Field) -> Result<Self> {
        field.only(&[&["kind", "dateOrder", "reference", "grid", "columns", "groupBy"]])?;
        Ok(Self {
            kind: field.optional("kind")?,
            date_order: field.optional("dateOrder")?,
            reference: field.optional("reference")?,
            grid: field.optional("grid")?,
            columns: field.or("columns", Choices::default())?,
            group_by: field.optional("groupBy")?,
        })
    }
}
