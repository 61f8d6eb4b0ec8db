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
    /// Where the message names observations, positions or options, the cause without them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The places of the observations that it concerns, in order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub indices: Option<Vec<usize>>,
    /// The field of those observations that it concerns; or without `indices`, the option that would settle it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<&'static str>,
    /// The size that it reports, in degrees or metres, such as a common error or a variation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<f64>,
    /// The position that it names, such as another crossing or where a station belongs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub position: Option<LonLat>,
    /// The correction that would remove it.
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
    /// How many times likelier it is than that the observations are as given, with any of them simply wrong.
    pub odds: f64,
    /// Whether the result is without those observations.
    pub left_out: bool,
    /// The correction's place in the option `candidates`, if it is one of those.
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

    /// The same warning, concerning some observations.
    pub(crate) fn of(self, indices: Vec<usize>) -> Self {
        Self { indices: Some(indices), ..self }
    }

    /// The same warning, concerning a field or an option.
    pub(crate) fn about(self, field: &'static str) -> Self {
        Self { field: Some(field), ..self }
    }

    /// The same warning, whose message is one clause, followed by advice to give an option.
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
