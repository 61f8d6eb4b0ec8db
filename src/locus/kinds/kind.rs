//! What every kind of measurement states about itself.

use crate::Projection;
use crate::earth::{Cap, Earth, Geodesic, LonLat};
use crate::error::within;
use crate::locus::Branch;
use crate::math::angle::DEGREE;
use crate::math::{Figure, Point, Trace};
use crate::v2::Result;

/// The unit of a measurement, its sigma and its residual.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// Degrees round the horizon, so that 359° is 2° from 1°.
    Azimuth,
    /// Degrees above the horizon.
    Altitude,
    /// Metres.
    Length,
}

/// The facts about a kind that do not depend on a measurement's value.
pub struct Facts {
    /// The value of an observation's `kind`, and the name of the field that holds its value.
    pub name: &'static str,
    pub field: &'static str,
    pub unit: Unit,
    /// Whether the measurement is measured from north, and so takes compass corrections.
    pub is_bearing: bool,
    /// Whether the measurement's stations are marks on the earth, which the position is presumably near.
    pub has_marks: bool,
}

/// How an observation fits at a position.
#[derive(Clone, Copy, Debug)]
pub struct Misfit {
    /// The residual: observed minus predicted, in degrees or metres.
    pub residual: f64,
    /// The gradient of the predicted value, per metre east and per metre north.
    pub gradient: Point,
    /// Metres to the nearest station.
    pub range: f64,
    /// Metres to the nearest place where the value is undefined: a station, its antipode or a pole.
    pub clearance: f64,
}

/// The error distribution of an outlier.
#[cfg(feature = "full")]
#[derive(Clone, Copy)]
pub enum OutlierLaw {
    /// Uniform over a span.
    Uniform(f64),
    /// A Cauchy distribution with this scale.
    Cauchy(f64),
}

/// A usual mistake in the value of a measurement.
#[cfg(feature = "full")]
#[derive(Clone, Copy)]
pub struct Blunder {
    /// The `kind` of the suggested correction.
    pub name: &'static str,
    /// The value that was meant.
    pub meant: f64,
    /// The prior odds of the blunder.
    pub odds: f64,
    /// What happened, as a clause.
    pub words: &'static str,
}

/// The prior odds of the most usual blunder of a kind, such as a reciprocal. The other odds are shares of it. No log of
/// real blunders was available. At this rate a reciprocal among five rough bearings is identified nine times in ten,
/// and three correct bearings are suspected about once in a hundred.
#[cfg(feature = "full")]
pub const USUAL_BLUNDER: f64 = 0.04;

/// One kind of measurement. An error's path is that of the field within the observation.
pub trait Kind: Copy {
    const FACTS: Facts;

    /// Refuses stations and values that give no position line.
    fn check(self, earth: &Earth) -> Result<()>;

    /// The sigma that `fix()` takes when none is stated.
    fn usual_sigma(self, _earth: &Earth) -> f64 {
        1.0
    }

    /// The residual and the gradient of the prediction at a position.
    fn misfit(self, earth: &Earth, at: LonLat) -> Misfit;

    /// The branches of its curve, or none if that has no closed form and must be traced.
    fn curve(self, earth: &Earth) -> Option<Vec<Branch>>;

    /// The curve on a sphere of this radius, if that is a circle about its station.
    fn circle(self, _radius: f64) -> Option<Cap> {
        None
    }

    /// The most by which the value at a position differs between a sphere and WGS84, away from the antipodes.
    fn sphere_error(self) -> f64 {
        /// A little over the flattening, in degrees.
        const AZIMUTH_ERROR: f64 = 0.25;
        AZIMUTH_ERROR
    }

    /// The exact image of the sphere's curve on a diagram, to draw.
    fn trace(self, projection: &Projection) -> Result<Trace>;

    /// The exact image of the sphere's curve on a diagram, described by its geometric elements.
    fn figure(self, projection: &Projection) -> Result<Figure> {
        Ok(self.trace(projection)?.figure()?)
    }

    #[cfg(feature = "full")]
    fn outlier_law(self) -> OutlierLaw {
        OutlierLaw::Uniform(360.0)
    }

    #[cfg(feature = "full")]
    fn blunders(self) -> Vec<Blunder>;
}

/// The metres from the start of a geodesic to its end or to that end's antipode, whichever is less.
pub fn clearance(way: &Geodesic, earth: &Earth) -> f64 {
    way.distance.min((180.0 - way.arc) * DEGREE * earth.a())
}

/// The gradient of a line of sight's azimuth at its far end. A step to the left of the line turns it clockwise.
pub fn swing(way: &Geodesic) -> Point {
    Point::toward(way.azimuth).left() * (1.0 / (way.reduced_length * DEGREE))
}

/// The radians by which a curve stops short of a station's antipode.
pub fn antipodal_margin(earth: &Earth) -> f64 {
    if earth.f() == 0.0 { 0.0 } else { crate::locus::branch::ANTIPODAL_MARGIN * earth.metre() / earth.a() }
}

pub fn check_bearing(station: LonLat, bearing: f64) -> Result<()> {
    if station.validated("station")?.lat.abs() == 90.0 {
        fail!(
            "no-locus",
            "station" => "is a pole, and a bearing of a pole has no locus: it is due north or south from everywhere"
        );
    }
    within("bearing", bearing, -360.0, 720.0).map(|_| ())
}

#[cfg(feature = "full")]
pub fn reciprocal(bearing: f64) -> Blunder {
    let meant = crate::math::angle::unsigned(bearing + 180.0);
    Blunder { name: "reciprocal", meant, odds: USUAL_BLUNDER, words: "it looks like a reciprocal" }
}
