//! A list of stations, and the options for reading one.

use crate::earth::LonLat;
use crate::format::{Choices, Grid, Problem};
use crate::v2::{Result, Warning};
use serde::Serialize;

/// A beacon or mark.
#[derive(Clone, Debug, Default, PartialEq, Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Station {
    /// The station's name, or its ident if it has no other.
    pub name: String,
    /// The position of the station.
    pub position: LonLat,
    /// The station's call sign.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ident: Option<String>,
    /// The type of station: NDB, VOR and so on.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
    /// The station's frequency in kilohertz.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frequency: Option<f64>,
    /// The station's country.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub country: Option<String>,
    /// The variation to which the station's radials are aligned, east positive.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variation: Option<f64>,
}

/// What a file held.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Stations {
    /// The stations that were read.
    pub stations: Vec<Station>,
    /// The entries that could not be read.
    pub problems: Vec<Problem>,
    /// Warnings about the whole file.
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
    /// The grid of eastings and northings with no zone and hemisphere of their own. If it is needed and absent, the
    /// error is `ambiguous-grid`.
    pub grid: Option<Grid>,
    /// The column for a role, in place of the reader's choice.
    pub columns: Choices,
}
