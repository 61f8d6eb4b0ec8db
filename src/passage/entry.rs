//! The entries of a deck log.

use crate::locus::{Deviation, Reference};
use crate::v2::Observation;
use crate::{LonLat, Time};
use serde::{Deserialize, Serialize};

/// One entry of a deck log. Every entry has a time, and they may come in any order.
#[derive(Clone, Debug)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(untagged))]
#[non_exhaustive]
pub enum LogEntry {
    /// A position line of any kind. A `course` or `speed` of its own begins a leg over the ground.
    Observation(Box<Observation>),
    /// A departure, or any position that is known by other means.
    #[cfg_attr(test, schemars(extend("tsType" = r#"({ kind: "position" } & KnownPosition)"#)))]
    Position(KnownPosition),
    /// A course and a speed through the water, which hold until the next leg.
    #[cfg_attr(test, schemars(extend("tsType" = r#"({ kind: "leg" } & Leg)"#)))]
    Leg(Leg),
    /// A current, which holds until the next.
    #[cfg_attr(test, schemars(extend("tsType" = r#"({ kind: "current" } & Current)"#)))]
    Current(Current),
    /// A reading of the distance log.
    #[cfg_attr(test, schemars(extend("tsType" = r#"({ kind: "log" } & LogReading)"#)))]
    Log(LogReading),
}

/// A position that is known by other means than lines.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct KnownPosition {
    /// When the vessel was there.
    pub time: Time,
    /// The position of the vessel.
    pub position: LonLat,
    /// The standard deviation in metres, east and north. It is 50 by default, as for a position in tenths of a minute.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sigma: Option<f64>,
}

/// A course and a speed through the water.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Leg {
    /// When the leg began.
    pub time: Time,
    /// The course steered, in degrees.
    pub course: f64,
    /// The speed in metres a second. Between two readings of the distance log, all speeds are scaled to agree with
    /// those.
    pub speed: f64,
    /// What the course is measured from; true north if absent.
    #[cfg_attr(test, schemars(extend("tsType" = r#""true" | "magnetic" | "compass""#)))]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference: Option<Reference>,
    /// The degrees by which the wind carries the vessel to starboard of its course; negative to port.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leeway: Option<f64>,
    /// The variation in degrees, east positive, in place of the option's or the model's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variation: Option<f64>,
    /// The deviation of the steering compass, east positive, in place of the option's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation: Option<Deviation>,
}

/// A current that is known, as from a tidal atlas.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Current {
    /// The time at which the current began.
    pub time: Time,
    /// The true direction toward which it flows, in degrees.
    pub set: f64,
    /// The speed of the current in metres a second.
    pub drift: f64,
}

/// A reading of the distance log.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct LogReading {
    /// The time of the reading.
    pub time: Time,
    /// The distance shown, in metres. Only the differences between readings are used.
    pub distance: f64,
}

impl KnownPosition {
    /// A position of the usual accuracy.
    pub fn new(time: Time, position: LonLat) -> Self {
        Self { time, position, sigma: None }
    }
}

impl Leg {
    /// A true course, with no leeway.
    pub fn new(time: Time, course: f64, speed: f64) -> Self {
        Self { time, course, speed, reference: None, leeway: None, variation: None, deviation: None }
    }
}

impl Current {
    /// A current that sets toward a true direction.
    pub fn new(time: Time, set: f64, drift: f64) -> Self {
        Self { time, set, drift }
    }
}

impl LogReading {
    /// A reading in metres.
    pub fn new(time: Time, distance: f64) -> Self {
        Self { time, distance }
    }
}

impl From<Observation> for LogEntry {
    fn from(observation: Observation) -> Self {
        Self::Observation(Box::new(observation))
    }
}

impl LogEntry {
    /// The entry's time, which only an observation can lack.
    pub fn time(&self) -> Option<Time> {
        match self {
            Self::Observation(observation) => observation.time,
            Self::Position(KnownPosition { time, .. })
            | Self::Leg(Leg { time, .. })
            | Self::Current(Current { time, .. })
            | Self::Log(LogReading { time, .. }) => Some(*time),
        }
    }
}

impl<'de> Deserialize<'de> for LogEntry {
    fn deserialize<D: serde::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        /// Every value of `kind`. An observation reads that field again for itself.
        #[derive(Deserialize)]
        #[serde(rename = "kind", rename_all = "camelCase")]
        enum Kind {
            To(Box<Observation>),
            From(Box<Observation>),
            Angle(Box<Observation>),
            Range(Box<Observation>),
            Altitude(Box<Observation>),
            Position(KnownPosition),
            Leg(Leg),
            Current(Current),
            Log(LogReading),
        }
        Ok(match Kind::deserialize(source)? {
            Kind::To(line) | Kind::From(line) | Kind::Angle(line) | Kind::Range(line) | Kind::Altitude(line) => {
                Self::Observation(line)
            }
            Kind::Position(position) => Self::Position(position),
            Kind::Leg(leg) => Self::Leg(leg),
            Kind::Current(current) => Self::Current(current),
            Kind::Log(reading) => Self::Log(reading),
        })
    }
}

impl Serialize for LogEntry {
    fn serialize<S: serde::Serializer>(&self, target: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(tag = "kind", rename_all = "camelCase")]
        enum Tagged<'a> {
            Position(&'a KnownPosition),
            Leg(&'a Leg),
            Current(&'a Current),
            Log(&'a LogReading),
        }
        match self {
            Self::Observation(line) => line.serialize(target),
            Self::Position(position) => Tagged::Position(position).serialize(target),
            Self::Leg(leg) => Tagged::Leg(leg).serialize(target),
            Self::Current(current) => Tagged::Current(current).serialize(target),
            Self::Log(reading) => Tagged::Log(reading).serialize(target),
        }
    }
}
