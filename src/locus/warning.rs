//! A warning as data: its code, the observations and the field that it concerns, and any suggested correction.

use crate::earth::LonLat;
use crate::v2::Observation;
use serde::Serialize;

/// Something that may be wrong with a result that was returned all the same. The message is for people; a program
/// should read the other fields.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Warning {
    /// A stable name for the kind of warning, such as `poor-cut`.
    pub code: &'static str,
    /// The warning, in words for the user.
    pub message: String,
    /// The cause alone, where the message also names observations, positions or options.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The indices of the observations that the warning concerns, in order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub indices: Option<Vec<usize>>,
    /// The observation field that the warning concerns. Without `indices`, it is the option that would settle the
    /// warning.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<&'static str>,
    /// The size that the warning reports, in degrees or metres, such as a common error or a variation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    /// The position that the warning names, such as another crossing or where a station belongs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub position: Option<LonLat>,
    /// The suggested correction that would remove the warning.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggestion: Option<Correction>,
}

/// A suggested correction of the observations that a warning concerns.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Correction {
    /// The blunder: `reciprocal`, `station`, `magnetic`, `swapped`, `decimal`, `degree`, or that of a candidate.
    pub kind: String,
    /// Each of the warning's observations as it seems to have been meant.
    pub corrected: Vec<Observation>,
    /// The odds of this correction against the observations as given, allowing for any of them being an outlier.
    pub odds: f64,
    /// Whether the observations that the warning concerns were left out of the result.
    pub left_out: bool,
    /// The correction's index in the option `candidates`, if it came from there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub candidate: Option<usize>,
}

impl Warning {
    #[inline(never)]
    pub(crate) fn new(code: &'static str, message: String) -> Self {
        Self {
            code,
            message,
            reason: None,
            indices: None,
            field: None,
            value: None,
            position: None,
            suggestion: None,
        }
    }

    /// Sets the indices of the observations that the warning concerns.
    pub(crate) fn of(self, indices: Vec<usize>) -> Self {
        Self { indices: Some(indices), ..self }
    }

    /// Sets the field or option that the warning concerns.
    pub(crate) fn about(self, field: &'static str) -> Self {
        Self { field: Some(field), ..self }
    }

    /// Appends advice to give an option. The warning's message must be a single clause.
    #[cfg(feature = "full")]
    pub(crate) fn advising(self, option: &'static str, advice: &str) -> Self {
        Self {
            message: format!("{}; {advice}.", self.message),
            reason: Some(self.message),
            field: Some(option),
            ..self
        }
    }
}

impl From<crate::Warning> for Warning {
    fn from(plain: crate::Warning) -> Self {
        Self::new(plain.code, plain.message)
    }
}

impl From<Warning> for crate::Warning {
    fn from(warning: Warning) -> Self {
        Self { code: warning.code, message: warning.message }
    }
}
