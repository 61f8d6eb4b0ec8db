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
    /// The indices of the affected observations: a single one, all those of one station, or all the magnetic ones.
    pub indices: Vec<usize>,
    /// Each affected observation with the suggested correction applied.
    pub corrected: Vec<Observation>,
    /// The odds of this correction against the observations as given, allowing for any of them being an outlier.
    pub odds: f64,
    /// Whether the affected observations were left out of the region.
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
