//! The observation of four kinds, whose fields and variants are fixed. [`v2::Observation`] has every kind.

use super::convert::Release;
use crate::earth::{Earth, LonLat, Time};
use crate::locus::{Corrections, Deviation, Misfit, Reference, Table, TrueBearing};
use crate::math::Trace;
use crate::v2::{self, Measurement};
use crate::{Projection, Result};
use serde::{Deserialize, Serialize};

union! {
    by kind,
    /// The measurement itself. Angles are degrees clockwise and distances are metres.
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[allow(missing_docs)]
    pub enum Sight {
        /// A bearing of the station, taken aboard by the observer.
        To { station: LonLat, bearing: f64 },
        /// A bearing of the observer, taken at the station.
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

    /// Returns the measurement with its value changed by `amount`.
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

    /// Returns the measurement with other stations.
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

    /// Whether the measurement is a bearing, to or from a station.
    pub fn is_bearing(self) -> bool {
        matches!(self, Self::To { .. } | Self::From { .. })
    }

    /// The name of the measurement's kind.
    pub fn kind(self) -> &'static str {
        match self {
            Self::To { .. } => "to",
            Self::From { .. } => "from",
            Self::Angle { .. } => "angle",
            Self::Range { .. } => "range",
        }
    }
}

/// Declares the observation for writing, with its measurement flattened, and for reading, with its measurement in the
/// same object.
macro_rules! observation {
    ($($(#[$doc:meta])+ $field:ident: $type:ty,)+) => {
        /// One measurement with its circumstances.
        #[derive(Clone, Debug, PartialEq, Serialize)]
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

        impl From<Observation> for v2::Observation {
            fn from(old: Observation) -> Self {
                Self { measurement: old.sight.into(), $($field: old.$field),+ }
            }
        }

        impl Release<Observation> for v2::Observation {
            fn released(self) -> Observation {
                Observation { sight: self.measurement.released(), $($field: self.$field),+ }
            }
        }
    };
}

impl<'de> Deserialize<'de> for Observation {
    fn deserialize<D: serde::Deserializer<'de>>(source: D) -> std::result::Result<Self, D::Error> {
        Plain::deserialize(source)
    }
}

observation! {
    /// The name of the observation.
    name: String,
    /// The measurement's standard deviation: degrees (1 by default), or metres for a range (1%, and at least 30).
    sigma: f64,
    /// The time at which the observation was taken.
    time: Time,
    /// What the bearing is measured from; true north if absent.
    reference: Reference,
    /// The heading when the observation was taken, for a relative bearing or a deviation table.
    heading: f64,
    /// What the heading is measured from; true north if absent.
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

    /// Checks the observation and brings it to true. An error's message begins with the field's name.
    pub fn line(&self, earth: &Earth, shared: &Corrections) -> Result<Line> {
        self.current().line(earth, shared).released()
    }

    /// The true bearing with each step to it. The model's variation for a bearing taken aboard needs `aboard`, the
    /// observer's position.
    pub fn true_bearing(&self, shared: &Corrections, aboard: Option<LonLat>) -> Result<TrueBearing> {
        Ok(self.current().true_bearing(shared, aboard)?)
    }

    pub(super) fn current(&self) -> v2::Observation {
        self.clone().into()
    }
}

pub(super) fn current(observations: &[Observation]) -> Vec<v2::Observation> {
    observations.iter().map(Observation::current).collect()
}

impl From<Sight> for Measurement {
    fn from(sight: Sight) -> Self {
        match sight {
            Sight::To { station, bearing } => Self::To { station, bearing },
            Sight::From { station, bearing } => Self::From { station, bearing },
            Sight::Angle { left, right, angle } => Self::Angle { left, right, angle },
            Sight::Range { station, distance } => Self::Range { station, distance },
        }
    }
}

impl Release<Sight> for Measurement {
    fn released(self) -> Sight {
        match self {
            Self::To { station, bearing } => Sight::To { station, bearing },
            Self::From { station, bearing } => Sight::From { station, bearing },
            Self::Angle { left, right, angle } => Sight::Angle { left, right, angle },
            Self::Range { station, distance } => Sight::Range { station, distance },
            // No released function makes an altitude. The nearest that the released kinds can express is a range on the
            // mean sphere.
            Self::Altitude { station, .. } => {
                Sight::Range { station, distance: self.radius(&Earth::default().mean_sphere()).unwrap_or_default() }
            }
        }
    }
}

/// An observation reduced to geometry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    /// The measurement, a bearing being true unless `magnetic` is set.
    pub sight: Sight,
    /// The standard deviation, in the measurement's unit.
    pub sigma: f64,
    /// The year of a magnetic bearing taken aboard, whose variation depends on the unknown position.
    pub magnetic: Option<f64>,
}

impl Release<Line> for v2::Line {
    fn released(self) -> Line {
        Line { sight: self.measurement.released(), sigma: self.sigma, magnetic: self.magnetic }
    }
}

impl Line {
    fn current(&self) -> v2::Line {
        v2::Line { measurement: self.sight.into(), sigma: self.sigma, magnetic: self.magnetic }
    }

    /// How the observation fits at a position.
    pub fn misfit(&self, earth: &Earth, at: LonLat) -> Misfit {
        self.current().misfit(earth, at)
    }

    /// Returns the line as a true bearing, using the variation at one place.
    pub fn frozen_at(self, place: LonLat) -> Self {
        self.current().frozen_at(place).released()
    }

    /// The exact image of the sphere's locus on a diagram, as a curve to draw.
    pub fn trace(&self, projection: &Projection) -> Result<Trace> {
        Ok(self.current().trace(projection)?)
    }
}
