//! A correction that the caller offers, where the library cannot think of it.

use crate::error::within;
use crate::fix;
use crate::v2::{Observation, Result};

/// A correction for `locate()` to weigh, such as another star or another time for a sight.
#[derive(Clone, Debug, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "CandidateCorrection"))]
#[non_exhaustive]
pub struct Candidate {
    /// What to call the blunder, in the `suggestion` of its warning.
    pub kind: String,
    /// The indices of the observations that the correction affects, in order.
    pub indices: Vec<usize>,
    /// Each affected observation with the correction applied. Its kind cannot change.
    pub corrected: Vec<Observation>,
    /// The prior odds of the blunder. A reciprocal has 0.04.
    pub odds: f64,
    /// What seems to have happened, as a clause for its warning: "it may have been taken a minute later".
    pub reason: Option<String>,
}

impl Candidate {
    /// A correction of the observations at some places.
    pub fn new(kind: &str, indices: Vec<usize>, corrected: Vec<Observation>, odds: f64) -> Self {
        Self { kind: kind.to_owned(), indices, corrected, odds, reason: None }
    }

    pub(in crate::locate) fn check(&self, observations: usize, options: &fix::Options) -> Result<()> {
        within("odds", self.odds, 1e-12, 1.0)?;
        if !self.indices.is_sorted_by(|a, b| a < b) || self.indices.last().is_some_and(|last| *last >= observations)
        {
            fail!("out-of-range", "indices" => "must be places among the {observations} observations, in order");
        }
        if self.corrected.len() != self.indices.len() {
            fail!("conflicting-fields", "corrected" => "must have one observation for each of indices");
        }
        for (place, observation) in self.corrected.iter().enumerate() {
            let line = observation.line(&options.earth, &options.corrections);
            line.map_err(|error| error.within(&format!("corrected[{place}]")))?;
        }
        Ok(())
    }

    /// Restricts the candidate to some of the observations. It keeps its index in the list even if none of its own
    /// observations are left.
    pub(in crate::locate) fn of_rows(&self, rows: &[usize]) -> Self {
        let both = self.indices.iter().zip(&self.corrected);
        let (indices, corrected) =
            both.filter_map(|(row, one)| Some((rows.binary_search(row).ok()?, one.clone()))).unzip();
        Self { kind: self.kind.clone(), indices, corrected, odds: self.odds, reason: self.reason.clone() }
    }
}
