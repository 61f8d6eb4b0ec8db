//! Who took each observation, as far as the names tell.

use crate::v2::{Measurement, Observation};
use std::collections::HashMap;

/// Whoever is aboard. The name of a bearing taken there is that of its mark.
pub const ABOARD: usize = 0;

/// Whoever took the `from` bearings that have no name, or one that occurs once and so is only a label.
const UNNAMED: usize = 1;

/// A name without the case and the stops in which one person's initials vary.
fn folded(name: &str) -> String {
    name.chars().filter(|c| !matches!(c, '.' | ' ')).map(|c| c.to_ascii_lowercase()).collect()
}

/// A number for the observer of each observation.
pub fn observers(observations: &[Observation]) -> Vec<usize> {
    let name_of = |one: &Observation| {
        matches!(one.measurement, Measurement::From { .. }).then(|| folded(one.name.as_deref().unwrap_or_default()))
    };
    let names: Vec<Option<String>> = observations.iter().map(name_of).collect();
    let mut counts: HashMap<&str, usize> = HashMap::new();
    names.iter().flatten().for_each(|name| *counts.entry(name).or_default() += 1);
    let mut numbers: HashMap<&str, usize> = HashMap::new();
    let mut found = Vec::new();
    for name in &names {
        let next = UNNAMED + 1 + numbers.len();
        found.push(match name.as_deref() {
            None => ABOARD,
            Some(name) if name.is_empty() || counts.get(name) == Some(&1) => UNNAMED,
            Some(name) => *numbers.entry(name).or_insert(next),
        });
    }
    found
}
