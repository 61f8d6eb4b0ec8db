//! The norths that a log may name.

use crate::locus::Reference;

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
