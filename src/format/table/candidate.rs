//! A column's claim to a role.

use super::Role;
use super::heading::Rank;
use serde::Serialize;

/// A column that may have a role.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Candidate {
    /// The column's index, from 0.
    pub column: usize,
    /// The role that it would have.
    pub role: Role,
    #[serde(skip)]
    pub(super) rank: Rank,
}
