//! Who took each observation, as far as the names tell.

use crate::locus::{Observation, Sight};
use std::collections::HashMap;

/// Whoever is aboard. The name of a bearing taken there is that of its mark.
pub const ABOARD: usize = 0;

/// Whoever took the `from` bearings that have no name, or one that occurs once and so is only a label.
const UNNAMED: usize = 1;

/// A number for the observer of each observation.
pub fn observers(observations: &[Observation]) -> Vec<usize> {
    let is_ashore = |one: &Observation| matches!(one.sight, Sight::From { .. });
    let mut names: HashMap<&str, Vec<usize>> = HashMap::new();
    for (row, one) in observations.iter().enumerate().filter(|(_, one)| is_ashore(one)) {
        names.entry(one.name.as_deref().unwrap_or_default()).or_default().push(row);
    }
    let mut found: Vec<usize> =
        observations.iter().map(|one| if is_ashore(one) { UNNAMED } else { ABOARD }).collect();
    let mut last = UNNAMED;
    for (row, one) in observations.iter().enumerate() {
        let rows = one.name.as_deref().filter(|name| !name.is_empty()).and_then(|name| names.get(name));
        if let Some(rows) = rows.filter(|rows| rows.len() > 1 && rows[0] == row) {
            last += 1;
            rows.iter().for_each(|row| found[*row] = last);
        }
    }
    found
}
