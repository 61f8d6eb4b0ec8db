//! A list of stations, and the options for reading one.

use crate::earth::LonLat;
use crate::format::{Choices, Grid, Problem};
use crate::v2::{Result, Warning};
use serde::Serialize;

/// A beacon or mark.
#[derive(Clone, Debug, Default, PartialEq, Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Station {
    /// Its name, or its ident if it has no other.
    pub name: String,
    /// Where it is.
    pub position: LonLat,
    /// Its call sign.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ident: Option<String>,
    /// NDB, VOR and so on.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
    /// Its frequency in kilohertz.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frequency: Option<f64>,
    /// Its country.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub country: Option<String>,
    /// The variation to which its radials are aligned, east positive.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variation: Option<f64>,
}

/// What a file held.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Stations {
    /// Its good entries.
    pub stations: Vec<Station>,
    /// Its bad ones.
    pub problems: Vec<Problem>,
    /// Doubts about the whole file.
    pub warnings: Vec<Warning>,
}

impl Stations {
    pub(super) fn add(&mut self, line: usize, entry: std::result::Result<Station, String>) -> Result<()> {
        match entry {
            Ok(station) if station.name.is_empty() => {
                self.stations.push(Station { name: station.ident.clone().unwrap_or_default(), ..station })
            }
            Ok(station) => self.stations.push(station),
            Err(message) => self.problems.push(Problem { line, message }),
        }
        if self.stations.len() + self.problems.len() > 1_000_000 {
            fail!("too-large", "the file has more than 1000000 stations; divide it");
        }
        Ok(())
    }
}

/// What a table of stations may leave unsaid.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct StationOptions {
    /// For eastings and northings with no zone and hemisphere of their own; else `ambiguous-grid`.
    pub grid: Option<Grid>,
    /// The column for a role, in place of the reader's choice.
    pub columns: Choices,
}
