//! What the readers of every feed share.

use crate::v2::Observation;
use serde::Serialize;

/// One bearing of a feed.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Received {
    /// The bearing from the receiver's position, with its heading applied. A KrakenSDR's frequency is its `group`.
    pub observation: Observation,
    /// The instrument's own quality figure: decibels or 0 to 1 for a KrakenSDR, and 1 to 9 for Agrelo's format. It is
    /// not a standard deviation.
    pub confidence: f64,
    /// A KrakenSDR's signal in decibels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub power: Option<f64>,
}

/// A finite number within a range.
pub fn number(text: &str, low: f64, high: f64) -> Option<f64> {
    text.trim().parse().ok().filter(|value| (low..=high).contains(value))
}
