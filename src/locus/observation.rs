//! What the user observed, as it was written down.

use super::{Deviation, Table};
use crate::Result;
use crate::earth::{LonLat, Time};
use crate::input::{Field, Read};
use serde::Serialize;

/// The measurement itself. Angles are degrees clockwise and distances are metres.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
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

impl Reference {
    /// Each reference by its name.
    pub const NAMES: [(&str, Self); 5] = [
        ("true", Self::True),
        ("magnetic", Self::Magnetic),
        ("compass", Self::Compass),
        ("relative", Self::Relative),
        ("radial", Self::Radial),
    ];
}

impl Read for Reference {
    fn read(field: &Field) -> Result<Self> {
        field.choice(&Self::NAMES)
    }
}

macro_rules! observation {
    ($($(#[$doc:meta])+ $field:ident $key:literal: $type:ty,)+) => {
        /// One observation with its circumstances.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        pub struct Observation {
            /// The measurement.
            #[serde(flatten)]
            pub sight: Sight,
            $($(#[$doc])+ #[serde(rename = $key, skip_serializing_if = "Option::is_none")] pub $field: Option<$type>,)+
        }

        impl From<Sight> for Observation {
            fn from(sight: Sight) -> Self {
                Self { sight, $($field: None),+ }
            }
        }

        impl Observation {
            const KEYS: &[&str] = &["kind", $($key),+];

            fn read_around(sight: Sight, field: &Field) -> Result<Self> {
                Ok(Self { sight, $($field: field.optional($key)?),+ })
            }
        }
    };
}

observation! {
    /// What to call it.
    name "name": String,
    /// Its standard deviation, in degrees or, for a range, metres.
    sigma "sigma": f64,
    /// When it was taken.
    time "time": Time,
    /// What the bearing is measured from; true north if absent.
    reference "reference": Reference,
    /// The heading when it was taken, in degrees.
    heading "heading": f64,
    /// What the heading is measured from; true north if absent.
    heading_reference "headingReference": Reference,
    /// Magnetic variation in degrees, east positive; from the model if absent.
    variation "variation": f64,
    /// The compass's deviation, east positive.
    deviation "deviation": Deviation,
    /// The direction finder's correction by observed bearing.
    calibration "calibration": Table,
    /// The true course over the ground from this time on, in degrees.
    course "course": f64,
    /// The speed over the ground from this time on, in metres a second.
    speed "speed": f64,
    /// The fix that it belongs to, where a log holds several.
    group "group": String,
}

impl Observation {
    /// A true bearing of `station` taken aboard.
    pub fn to(station: LonLat, bearing: f64) -> Self {
        Sight::To { station, bearing }.into()
    }

    /// Its name, or its number from 1, for a message.
    pub(crate) fn label(&self, index: usize) -> String {
        match self.name.as_deref() {
            Some(name) if !name.is_empty() => crate::error::quoted(name),
            _ => format!("observation {}", index + 1),
        }
    }
}

impl Read for Observation {
    fn read(field: &Field) -> Result<Self> {
        const BEARING: &[&str] = &["station", "bearing"];
        let kinds = [
            ("to", BEARING),
            ("from", BEARING),
            ("angle", &["left", "right", "angle"]),
            ("range", &["station", "distance"]),
        ];
        let kind = field.need("kind")?;
        field.only(&[kind.choice(&kinds)?, Self::KEYS])?;
        let sight = match kind.text()? {
            "to" => Sight::To { station: field.required("station")?, bearing: field.required("bearing")? },
            "from" => Sight::From { station: field.required("station")?, bearing: field.required("bearing")? },
            "range" => Sight::Range { station: field.required("station")?, distance: field.required("distance")? },
            _ => Sight::Angle {
                left: field.required("left")?,
                right: field.required("right")?,
                angle: field.required("angle")?,
            },
        };
        Self::read_around(sight, field)
    }
}
