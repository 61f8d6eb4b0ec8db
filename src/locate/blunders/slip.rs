//! The released form of a suggested correction, which has three kinds. A warning's `suggestion` has them all.

use crate::v2::{Observation, Warning};

/// What went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum SlipKind {
    /// A bearing is 180° wrong.
    Reciprocal,
    /// A station has lost a sign, or has its latitude and longitude swapped.
    Station,
    /// A magnetic bearing was given as true.
    Magnetic,
}

/// A blunder that would explain why the observations disagree.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Slip {
    /// What went wrong.
    pub kind: SlipKind,
    /// The places of the observations that it affects: one, or each of a station, or each that is magnetic.
    pub indices: Vec<usize>,
    /// Each of those as it seems to have been meant.
    pub corrected: Vec<Observation>,
    /// How many times likelier it is than that the observations are as given, with any of them simply wrong.
    pub odds: f64,
    /// Whether the region is without those observations.
    pub left_out: bool,
}

impl Slip {
    /// A warning's suggested correction, if it is of one of the three kinds.
    pub(in crate::locate) fn of(warning: &Warning) -> Option<Self> {
        let suggestion = warning.suggestion.as_ref().filter(|suggestion| suggestion.candidate.is_none())?;
        let kind = match suggestion.kind.as_str() {
            "reciprocal" => SlipKind::Reciprocal,
            "station" => SlipKind::Station,
            "magnetic" => SlipKind::Magnetic,
            _ => return None,
        };
        let (odds, left_out) = (suggestion.odds, suggestion.left_out);
        Some(Self {
            kind,
            indices: warning.indices.clone()?,
            corrected: suggestion.corrected.clone(),
            odds,
            left_out,
        })
    }
}
