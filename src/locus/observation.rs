//! What the user observed, as it was written down.

use super::{Deviation, Table};
use crate::earth::{LonLat, Time};
use serde::{Deserialize, Serialize};

union! {
    by kind,
    /// The measurement itself. Angles are degrees clockwise and distances are metres.
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[allow(missing_docs)]
    pub enum Sight {
        /// Taken aboard: the station bears so from the observer.
        To { station: LonLat, bearing: f64 },
        /// Taken at the station: the observer bears so from it.
        From { station: LonLat, bearing: f64 },
        /// The horizontal angle at the observer, clockwise from `left` to `right`.
        Angle { left: LonLat, right: LonLat, angle: f64 },
        /// The distance to the station.
        Range { station: LonLat, distance: f64 },
    }
}

impl Sight {
    /// The bearing, angle or distance.
    pub fn value(mut self) -> f64 {
        *self.value_mut()
    }

    fn value_mut(&mut self) -> &mut f64 {
        match self {
            Self::To { bearing, .. } | Self::From { bearing, .. } => bearing,
            Self::Angle { angle, .. } => angle,
            Self::Range { distance, .. } => distance,
        }
    }

    /// The same sight with its value changed by `amount`.
    pub fn shifted(mut self, amount: f64) -> Self {
        *self.value_mut() += amount;
        self
    }

    /// The station twice, or an angle's left and right.
    pub fn stations(self) -> [LonLat; 2] {
        match self {
            Self::To { station, .. } | Self::From { station, .. } | Self::Range { station, .. } => [station; 2],
            Self::Angle { left, right, .. } => [left, right],
        }
    }

    /// The same sight of other stations.
    pub fn moved(mut self, [first, second]: [LonLat; 2]) -> Self {
        match &mut self {
            Self::To { station, .. } | Self::From { station, .. } | Self::Range { station, .. } => *station = first,
            Self::Angle { left, right, .. } => (*left, *right) = (first, second),
        }
        self
    }

    /// Whether its value is in degrees.
    pub fn is_angular(self) -> bool {
        !matches!(self, Self::Range { .. })
    }

    /// Whether it is a bearing of either kind.
    pub fn is_bearing(self) -> bool {
        matches!(self, Self::To { .. } | Self::From { .. })
    }

    /// The name of its kind.
    pub fn kind(self) -> &'static str {
        match self {
            Self::To { .. } => "to",
            Self::From { .. } => "from",
            Self::Angle { .. } => "angle",
            Self::Range { .. } => "range",
        }
    }
}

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

/// Declares the observation for writing, with its sight flattened, and for reading, with its sight in the same object.
macro_rules! observation {
    ($($(#[$doc:meta])+ $field:ident: $type:ty,)+) => {
        /// One measurement with its circumstances.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(rename_all = "camelCase")]
        pub struct Observation {
            /// The measurement.
            #[serde(flatten)]
            pub sight: Sight,
            $($(#[$doc])+ #[serde(skip_serializing_if = "Option::is_none")] pub $field: Option<$type>,)+
        }

        #[derive(Deserialize)]
        #[serde(remote = "Observation", rename_all = "camelCase")]
        struct Plain {
            #[serde(rename = "..")]
            sight: Sight,
            $($field: Option<$type>,)+
        }

        impl From<Sight> for Observation {
            fn from(sight: Sight) -> Self {
                Self { sight, $($field: None),+ }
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
    /// What to call it.
    name: String,
    /// Its standard deviation: degrees (1 by default), or metres for a range (1%, and at least 30).
    sigma: f64,
    /// When it was taken.
    time: Time,
    /// What the bearing is measured from; true north if absent.
    reference: Reference,
    /// The heading when it was taken, for a relative bearing or a deviation table.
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
    /// The fix that it belongs to, where a log holds several.
    group: String,
}

impl Observation {
    /// A true bearing of `station` taken aboard.
    pub fn to(station: LonLat, bearing: f64) -> Self {
        Sight::To { station, bearing }.into()
    }

    /// A true bearing of the observer, taken at `station`.
    pub fn from_station(station: LonLat, bearing: f64) -> Self {
        Sight::From { station, bearing }.into()
    }

    /// The horizontal angle at the observer, clockwise from `left` to `right`.
    pub fn angle(left: LonLat, right: LonLat, angle: f64) -> Self {
        Sight::Angle { left, right, angle }.into()
    }

    /// The distance to `station` in metres.
    pub fn range(station: LonLat, distance: f64) -> Self {
        Sight::Range { station, distance }.into()
    }

    /// Its name, or its number from 1, for a message.
    pub(crate) fn label(&self, index: usize) -> String {
        match self.name.as_deref() {
            Some(name) if !name.is_empty() => crate::error::quoted(name),
            _ => format!("observation {}", index + 1),
        }
    }
}
