//! A log that holds several positions.

use super::locating::locate;
use super::options::Options;
use super::report::located::Located;
use crate::fix::{Members, grouped};
use crate::v2::{Error, Observation, Result};

/// The outcome for one group of a log.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "GroupLocated"))]
#[non_exhaustive]
pub struct Group {
    /// The group's name, which is empty for the observations that have none.
    pub group: String,
    /// The indices of the group's observations in the whole log.
    pub indices: Vec<usize>,
    /// The group's region, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<Located>,
    /// The reason that the group has no region.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
}

/// One region for each group, in order of first appearance. A group that fails does not stop the others, and none
/// learns its accuracy from another.
pub fn locate_groups(observations: &[Observation], options: &Options) -> Result<Vec<Group>> {
    options.check(observations.len())?;
    let solved = |Members { name, indices, observations: members }| {
        let (fix, error) = locate(&members, &options.of_rows(&indices))
            .map_or_else(|error| (None, Some(error)), |found| (Some(found), None));
        Group { group: name, indices, fix, error }
    };
    Ok(grouped(observations).map(solved).collect())
}
