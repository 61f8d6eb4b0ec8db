//! A log that holds several fixes.

use super::Options;
use crate::v2::{Error, Fix, Observation, Result, fix};
use serde::Serialize;
use std::collections::HashMap;

/// The outcome for one group of a log.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "GroupFix"))]
#[non_exhaustive]
pub struct Group {
    /// The group's name, which is empty for the observations that have none.
    pub group: String,
    /// The indices of the group's observations in the whole log.
    pub indices: Vec<usize>,
    /// The group's fix, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<Fix>,
    /// The reason that the group has no fix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
}

/// Each group's name and the indices of its observations, in order of first appearance.
pub(crate) fn group_indices(observations: &[Observation]) -> Vec<(&str, Vec<usize>)> {
    let (mut places, mut groups) = (HashMap::new(), Vec::new());
    for (index, observation) in observations.iter().enumerate() {
        let name = observation.group.as_deref().unwrap_or_default();
        let place = *places.entry(name).or_insert_with(|| {
            groups.push((name, Vec::new()));
            groups.len() - 1
        });
        groups[place].1.push(index);
    }
    groups
}

/// The observations of one group.
pub(crate) struct Members {
    pub name: String,
    /// The indices of the group's observations in the whole log.
    pub indices: Vec<usize>,
    pub observations: Vec<Observation>,
}

/// Each group of a log, in order of first appearance.
pub(crate) fn grouped(observations: &[Observation]) -> impl Iterator<Item = Members> {
    group_indices(observations).into_iter().map(|(name, indices)| Members {
        name: name.to_owned(),
        observations: indices.iter().map(|index| observations[*index].clone()).collect(),
        indices,
    })
}

/// One fix for each group, in order of first appearance. A group that fails does not stop the others.
pub fn fix_groups(observations: &[Observation], options: &Options) -> Result<Vec<Group>> {
    options.check()?;
    let solved = |Members { name, indices, observations }| {
        let found = fix(&observations, options);
        Group { group: name, indices, error: found.as_ref().err().cloned(), fix: found.ok() }
    };
    Ok(grouped(observations).map(solved).collect())
}
