//! One row of a KrakenSDR: the 17 fields before its spectrum.

use super::cells::{ARRAY, CELLS, NAME, last_digit};
use super::received::number;
use super::vehicle::Vehicle;
use crate::LonLat;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// The milliseconds or hertz beyond which a spreadsheet's rounding has spoilt a time or a frequency.
const COARSE: f64 = 1000.0;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Row {
    /// The row's time, or `None` if a spreadsheet has rounded its digits away.
    pub milliseconds: Option<f64>,
    pub bearing: f64,
    pub confidence: f64,
    pub power: f64,
    pub frequency: f64,
    pub is_frequency_coarse: bool,
    /// The frequency that names its group.
    pub channel: f64,
    pub name: String,
    pub station: Option<LonLat>,
    pub heading: Option<f64>,
    pub is_magnetic: bool,
    pub is_linear: bool,
    /// The spectrum's vote on whether the bearing is clockwise or mirrored, while the sense is not yet settled.
    pub vote: f64,
}

impl Row {
    pub fn read(cells: &[Cow<str>], vehicle: Option<Vehicle>) -> Option<Self> {
        let cells: &[_; CELLS] = cells.try_into().ok()?;
        let is_coarse = |cell: &str| last_digit(cell).is_some_and(|worth| worth > COARSE);
        let has_compass = cells[12] == "Compass";
        let own = LonLat::new(number(&cells[9], -180.0, 180.0)?, number(&cells[8], -90.0, 90.0)?);
        let heading = number(&cells[if has_compass { 11 } else { 10 }], -360.0, 720.0)?;
        // With no GPS a KrakenSDR writes the position 0, 0, and its course is then meaningless.
        let (station, heading, is_magnetic) = match vehicle {
            _ if own != LonLat::default() => (Some(own), Some(heading), has_compass),
            Some(vehicle) if has_compass => (Some(vehicle.position), Some(heading), true),
            Some(vehicle) => (Some(vehicle.position), vehicle.heading, vehicle.magnetic),
            None => (None, None, false),
        };
        let frequency = number(&cells[4], 0.0, 1e12)?;
        Some(Self {
            milliseconds: Some(number(&cells[0], 1e10, 2.5e14)?).filter(|_| !is_coarse(&cells[0])),
            bearing: number(&cells[1], 0.0, 360.0)?,
            confidence: number(&cells[2], -1e6, 1e6)?,
            power: number(&cells[3], -1e6, 1e6)?,
            frequency,
            is_frequency_coarse: is_coarse(&cells[4]),
            channel: frequency,
            name: cells[NAME].to_string(),
            station,
            heading,
            is_magnetic,
            is_linear: cells[ARRAY] == "ULA",
            vote: 0.0,
        })
    }

    pub fn is_placed(&self) -> bool {
        self.station.is_some() && self.heading.is_some()
    }
}
