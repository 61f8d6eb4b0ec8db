//! Where a receiver with no GPS of its own is, and which way it faces.

use super::received::number;
use crate::LonLat;
use crate::v2::Result;
use serde::{Deserialize, Serialize};

/// What begins a line that sets the vehicle, so that a recording holds it. The 1 is the version of the line.
pub const SENTENCE: &str = "$PLTRV,1,";

/// The position and heading for a KrakenSDR's rows that have no GPS.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Vehicle {
    /// Where the receiver is.
    pub position: LonLat,
    /// The degrees in which the array's front points. Without it, only rows with a compass of their own are kept.
    #[serde(default)]
    pub heading: Option<f64>,
    /// Whether the heading is from magnetic north.
    #[serde(default)]
    pub magnetic: bool,
}

impl Vehicle {
    /// A vehicle whose heading, if it is known, is true.
    pub fn new(position: LonLat, heading: Option<f64>) -> Self {
        Self { position, heading, magnetic: false }
    }

    /// Reads the rest of such a line: latitude, longitude, heading, and T or M. With no position there is no vehicle.
    pub(super) fn read(fields: &str) -> Option<Option<Self>> {
        match fields.split(',').collect::<Vec<_>>()[..] {
            ["", "", ..] => Some(None),
            [lat, lon, heading, north @ ("T" | "M")] => Some(Some(Self {
                position: LonLat::new(number(lon, -180.0, 180.0)?, number(lat, -90.0, 90.0)?),
                heading: if heading.is_empty() { None } else { Some(number(heading, 0.0, 360.0)?) },
                magnetic: north == "M",
            })),
            _ => None,
        }
    }

    pub(super) fn checked(self) -> Result<Self> {
        if !self.position.lon.is_finite() || !(-90.0..=90.0).contains(&self.position.lat) {
            fail!("out-of-range", "vehicle.position must have a finite longitude, and a latitude from -90 to 90");
        }
        if self.heading.is_some_and(|heading| !heading.is_finite()) {
            fail!("out-of-range", "vehicle.heading must be finite; leave it out while it is not known");
        }
        Ok(self)
    }
}
