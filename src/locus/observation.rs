//! What the user observed, as it was written down.

use super::measurement::Measurement;
use super::{Deviation, Table};
use crate::earth::{LonLat, Time};
use serde::{Deserialize, Serialize};

/// What a bearing is measured from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Reference {
    /// True north.
    True,
    /// Magnetic north.
    Magnetic,
    /// The compass needle, which has a deviation as well.
    Compass,
    /// The heading.
    Relative,
    /// A VOR's own north, which is set to a stated variation.
    Radial,
}

/// Declares the observation for writing, with its measurement flattened, and for reading, with its measurement in the
/// same object.
macro_rules! observation {
    ($($(#[$doc:meta])+ $field:ident: $type:ty,)+) => {
        /// One measurement with its circumstances.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(rename_all = "camelCase")]
        #[non_exhaustive]
        pub struct Observation {
            /// The measurement.
            #[serde(flatten)]
            pub measurement: Measurement,
            $($(#[$doc])+ #[serde(skip_serializing_if = "Option::is_none")] pub $field: Option<$type>,)+
        }

        #[derive(Deserialize)]
        #[serde(remote = "Observation", rename_all = "camelCase")]
        struct Plain {
            #[serde(rename = "..")]
            measurement: Measurement,
            $($field: Option<$type>,)+
        }

        impl From<Measurement> for Observation {
            fn from(measurement: Measurement) -> Self {
                Self { measurement, $($field: None),+ }
            }
        }
    };
}

impl<'de> Deserialize<'de> for Observation {
    fn deserialize<D: serde::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        Plain::deserialize(source)
    }
}

observation! {
    /// The name of the observation.
    name: String,
    /// The standard deviation: degrees (1 by default, or 1.2′ for an altitude), or metres for a range (1%, and at least
    /// 30).
    sigma: f64,
    /// The time at which the observation was taken.
    time: Time,
    /// What the bearing is measured from; true north if absent.
    reference: Reference,
    /// The heading when the observation was taken, for a relative bearing or a deviation table.
    heading: f64,
    /// What the heading is measured from; true north if absent.
    #[cfg_attr(test, schemars(extend("tsType" = r#""true" | "magnetic" | "compass""#)))]
    heading_reference: Reference,
    /// Magnetic variation in degrees, east positive. Without it the World Magnetic Model is used, which needs a date.
    variation: f64,
    /// The compass's deviation, east positive.
    deviation: Deviation,
    /// The direction finder's correction by observed bearing.
    calibration: Table,
    /// The true course over the ground from this time on, in degrees.
    course: f64,
    /// The speed over the ground from this time on, in metres a second.
    speed: f64,
    /// The name of the fix that the observation belongs to, where a log holds several.
    group: String,
}

impl Observation {
    /// A true bearing of `station` taken aboard.
    pub fn to(station: LonLat, bearing: f64) -> Self {
        Measurement::To { station, bearing }.into()
    }

    /// A true bearing of the observer, taken at `station`.
    pub fn from_station(station: LonLat, bearing: f64) -> Self {
        Measurement::From { station, bearing }.into()
    }

    /// The horizontal angle at the observer, clockwise from `left` to `right`.
    pub fn angle(left: LonLat, right: LonLat, angle: f64) -> Self {
        Measurement::Angle { left, right, angle }.into()
    }

    /// The distance to `station` in metres.
    pub fn range(station: LonLat, distance: f64) -> Self {
        Measurement::Range { station, distance }.into()
    }

    /// The corrected altitude (Ho) of a body whose geographic position is `station`.
    pub fn altitude(station: LonLat, altitude: f64) -> Self {
        Measurement::Altitude { station, altitude }.into()
    }

    /// The observation's name, or its number from 1, for a message.
    pub(crate) fn label(&self, index: usize) -> String {
        match self.name.as_deref() {
            Some(name) if !name.is_empty() => crate::error::quoted(name),
            _ => format!("observation {}", index + 1),
        }
    }
}
