//! A measurement of any kind. All that depends on the kind is asked of its file in `kinds/`.

use super::Branch;
use super::kinds::altitude::Altitude;
use super::kinds::angle::Angle;
use super::kinds::bearing_from::BearingFrom;
use super::kinds::bearing_to::BearingTo;
#[cfg(feature = "full")]
use super::kinds::kind::{Blunder, OutlierLaw};
use super::kinds::kind::{Facts, Kind, Misfit, Unit};
use super::kinds::range::Range;
use crate::Projection;
use crate::earth::{Cap, Earth, LonLat};
use crate::math::angle::DEGREE;
use crate::math::{Figure, Trace};
use crate::v2::Result;

union! {
    by kind,
    /// The measurement itself. Angles are degrees clockwise and distances are metres.
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[allow(missing_docs)]
    #[non_exhaustive]
    pub enum Measurement {
        /// A bearing of the station, taken aboard by the observer.
        To { station: LonLat, bearing: f64 },
        /// A bearing of the observer, taken at the station.
        From { station: LonLat, bearing: f64 },
        /// The horizontal angle at the observer, clockwise from `left` to `right`.
        Angle { left: LonLat, right: LonLat, angle: f64 },
        /// The distance to the station.
        Range { station: LonLat, distance: f64 },
        /// The corrected altitude (Ho) of a body whose geographic position is the station.
        Altitude { station: LonLat, altitude: f64 },
    }
}

/// Evaluates an expression with `$kind` bound to the measurement as its own [`Kind`].
macro_rules! as_kind {
    ($measurement:expr, $kind:ident => $result:expr) => {
        match $measurement {
            Measurement::To { station, bearing } => as_kind!(@ BearingTo { station, bearing }, $kind, $result),
            Measurement::From { station, bearing } => as_kind!(@ BearingFrom { station, bearing }, $kind, $result),
            Measurement::Angle { left, right, angle } => as_kind!(@ Angle { left, right, angle }, $kind, $result),
            Measurement::Range { station, distance } => as_kind!(@ Range { station, distance }, $kind, $result),
            Measurement::Altitude { station, altitude } => as_kind!(@ Altitude { station, altitude }, $kind, $result),
        }
    };
    (@ $own:expr, $kind:ident, $result:expr) => {{
        let $kind = $own;
        $result
    }};
}

/// Declares methods that each kind answers for itself.
macro_rules! by_kind {
    ($($(#[$attribute:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty;)+) => {
        $($(#[$attribute])* pub(crate) fn $name(self, $($argument: $type),*) -> $result {
            as_kind!(self, kind => kind.$name($($argument),*))
        })+
    };
}

impl Measurement {
    by_kind! {
        fn check(earth: &Earth) -> Result<()>;
        fn usual_sigma(earth: &Earth) -> f64;
        fn misfit(earth: &Earth, at: LonLat) -> Misfit;
        fn curve(earth: &Earth) -> Option<Vec<Branch>>;
        fn circle(radius: f64) -> Option<Cap>;
        fn sphere_error() -> f64;
        fn trace(projection: &Projection) -> Result<Trace>;
        fn figure(projection: &Projection) -> Result<Figure>;
        #[cfg(feature = "full")]
        fn outlier_law() -> OutlierLaw;
        #[cfg(feature = "full")]
        fn blunders() -> Vec<Blunder>;
    }

    fn facts(self) -> Facts {
        fn of<K: Kind>(_: K) -> Facts {
            K::FACTS
        }
        as_kind!(self, kind => of(kind))
    }

    /// The name of the measurement's kind.
    pub fn kind(self) -> &'static str {
        self.facts().name
    }

    /// The name of the field that holds the measurement's value.
    pub fn field(self) -> &'static str {
        self.facts().field
    }

    /// The unit of the measurement's value.
    pub fn unit(self) -> Unit {
        self.facts().unit
    }

    /// Whether the measurement is a bearing, to or from a station.
    pub fn is_bearing(self) -> bool {
        self.facts().is_bearing
    }

    /// Whether the stations are marks on the earth, as against the point beneath a body.
    pub fn has_marks(self) -> bool {
        self.facts().has_marks
    }

    /// The radius in metres of the measurement's curve, if that is a circle about its station.
    pub(crate) fn radius(self, earth: &Earth) -> Option<f64> {
        self.circle(earth.a()).map(|cap| cap.radius * DEGREE * earth.a())
    }

    /// Whether the measurement's curve is a circle about its station.
    pub(crate) fn is_circle(self) -> bool {
        self.circle(1.0).is_some()
    }

    /// The bearing, angle, distance or altitude.
    pub fn value(mut self) -> f64 {
        *self.value_mut()
    }

    fn value_mut(&mut self) -> &mut f64 {
        match self {
            Self::To { bearing, .. } | Self::From { bearing, .. } => bearing,
            Self::Angle { angle, .. } => angle,
            Self::Range { distance, .. } => distance,
            Self::Altitude { altitude, .. } => altitude,
        }
    }

    /// Returns the measurement with another value.
    pub fn with_value(mut self, value: f64) -> Self {
        *self.value_mut() = value;
        self
    }

    /// Returns the measurement with its value changed by `amount`.
    pub fn shifted(self, amount: f64) -> Self {
        self.with_value(self.value() + amount)
    }

    /// The station twice, or an angle's left and right.
    pub fn stations(self) -> [LonLat; 2] {
        match self {
            Self::To { station, .. }
            | Self::From { station, .. }
            | Self::Range { station, .. }
            | Self::Altitude { station, .. } => [station; 2],
            Self::Angle { left, right, .. } => [left, right],
        }
    }

    /// The stations if they are marks on the earth, and otherwise none.
    pub fn marks(self) -> impl Iterator<Item = LonLat> {
        self.stations().into_iter().filter(move |_| self.has_marks())
    }

    /// Returns the measurement with other stations.
    pub fn moved(mut self, [first, second]: [LonLat; 2]) -> Self {
        match &mut self {
            Self::To { station, .. }
            | Self::From { station, .. }
            | Self::Range { station, .. }
            | Self::Altitude { station, .. } => *station = first,
            Self::Angle { left, right, .. } => (*left, *right) = (first, second),
        }
        self
    }
}

impl Unit {
    /// The symbol that follows a number in this unit in a message.
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Self::Azimuth | Self::Altitude => "°",
            Self::Length => " m",
        }
    }

    /// The greatest sigma that may be stated.
    pub(crate) fn greatest_sigma(self) -> f64 {
        match self {
            Self::Azimuth | Self::Altitude => 180.0,
            Self::Length => 1e12,
        }
    }
}
