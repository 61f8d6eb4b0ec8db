//! A position line: an observation checked and corrected, and what it predicts at a position.

use super::{Corrections, Observation, Sight};
use crate::Result;
use crate::earth::{Earth, Geodesic, LonLat, Meridian, magnetic};
use crate::error::within;
use crate::math::angle::{self, DEGREE};
use crate::math::{Lane, Point};

/// An observation reduced to geometry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    /// The measurement, a bearing being true unless `magnetic` is set.
    pub sight: Sight,
    /// Its standard deviation, in its own unit.
    pub sigma: f64,
    /// The year of a magnetic bearing taken aboard, whose variation depends on the unknown position.
    pub magnetic: Option<f64>,
}

/// How an observation fits at a position.
#[derive(Clone, Copy, Debug)]
pub struct Misfit {
    /// Observed less predicted, in degrees or metres.
    pub residual: f64,
    /// How the predicted value grows for a metre east and a metre north.
    pub gradient: Point,
    /// Metres to the nearest station.
    pub range: f64,
    /// Metres to the nearest place where the value is undefined: a station, its antipode or a pole.
    pub clearance: f64,
}

impl Observation {
    /// Checks the observation and brings it to true. An error's message begins with the field's name.
    pub fn line(&self, earth: &Earth, shared: &Corrections) -> Result<Line> {
        let (mut sight, mut year) = (self.sight, None);
        let [first, second] = sight.stations();
        match sight {
            Sight::Angle { angle, .. } => {
                let across = first.checked("left")?.normal().cross(second.checked("right")?.normal()).length();
                if across < 1e-8 {
                    fail!(
                        "degenerate-base",
                        "left and right are the same point, or antipodes, so their angle is the same everywhere"
                    );
                }
                within("angle", angle, -360.0, 720.0)?;
            }
            Sight::Range { distance, .. } => {
                first.checked("station")?;
                let farthest = if distance < earth.a() {
                    earth.a()
                } else {
                    Meridian::new(earth).distance(180.0).floor().max(earth.a())
                };
                if !(distance > 0.0 && distance <= farthest) {
                    fail!(
                        "out-of-range",
                        "distance must be more than 0 and less than half way round the earth, not {} m",
                        crate::error::Shown(distance)
                    );
                }
            }
            Sight::To { bearing, .. } | Sight::From { bearing, .. } => {
                if first.checked("station")?.lat.abs() == 90.0 {
                    fail!(
                        "no-locus",
                        "station is a pole, and a bearing of a pole has no locus: it is due north or south from everywhere"
                    );
                }
                let observed = within("bearing", bearing, -360.0, 720.0)?;
                let (mut corrected, pending) = self.short_of_model(shared)?;
                match (sight, pending) {
                    (Sight::From { .. }, Some(year)) => corrected.bearing += magnetic::declination(first, year),
                    _ => year = pending,
                }
                if !corrected.steps.is_empty() || pending.is_some() {
                    sight = sight.shifted(corrected.bearing - observed);
                }
            }
        }
        if !sight.is_bearing()
            && (self.reference.is_some_and(|north| north != super::Reference::True) || self.calibration.is_some())
        {
            fail!(
                "conflicting-fields",
                "reference and calibration are for bearings, and kind is \"{}\"",
                sight.kind()
            );
        }
        if !sight.value().is_finite() {
            fail!("not-finite", "bearing has no finite value once it is corrected");
        }
        let sigma = match self.sigma {
            Some(sigma) => within("sigma", sigma, 1e-9, if sight.is_angular() { 180.0 } else { 1e12 })?,
            None if sight.is_angular() => 1.0,
            None => (Line::RANGE_SHARE * sight.value()).max(Line::LEAST_RANGE_SIGMA * earth.metre()),
        };
        Ok(Line { sight, sigma, magnetic: year })
    }
}

impl Line {
    /// The sigma of a range that states none: this share of it, and at least so many metres.
    pub(crate) const RANGE_SHARE: f64 = 0.01;
    pub(crate) const LEAST_RANGE_SIGMA: f64 = 30.0;

    /// How the observation fits at a position.
    pub fn misfit(&self, earth: &Earth, at: LonLat) -> Misfit {
        let [first, second] = self.sight.stations();
        let way = earth.geodesic(at, first);
        let clear = |way: &Geodesic| way.distance.min((180.0 - way.arc) * DEGREE * earth.a());
        // A step to the left of the line of sight turns it clockwise.
        let swing = |way: &Geodesic| Point::toward(way.azimuth).left() * (1.0 / (way.reduced_length * DEGREE));
        let (mut range, mut clearance) = (way.distance, clear(&way));
        let (predicted, gradient) = match self.sight {
            Sight::Range { distance, .. } => {
                return Misfit {
                    residual: distance - range,
                    gradient: Point::toward(way.azimuth) * -1.0,
                    range,
                    clearance,
                };
            }
            Sight::From { .. } => (way.end_azimuth + 180.0, swing(&way)),
            Sight::Angle { .. } => {
                let other = earth.geodesic(at, second);
                (range, clearance) = (range.min(other.distance), clearance.min(clear(&other)));
                (other.azimuth - way.azimuth, swing(&other) * other.scale - swing(&way) * way.scale)
            }
            Sight::To { .. } => {
                let (across, (sin, cos)) = (earth.radii(at.lat).x, at.lat.sin_cos_deg());
                let gradient = swing(&way) * way.scale + Point::new(sin / (cos * across * DEGREE), 0.0);
                match self.magnetic {
                    None => {
                        clearance = clearance.min(across * cos);
                        (way.azimuth, gradient)
                    }
                    Some(year) => {
                        let (variation, slope) =
                            variation_near(earth, at, year, (1e-4 * across * cos).clamp(1e-4, 10.0));
                        // Magnetic north has poles of its own, and none at the geographic ones.
                        clearance = clearance.min(
                            1.0 / ((slope - Point::new(sin / (cos * across * DEGREE), 0.0)).length() * DEGREE),
                        );
                        (way.azimuth - variation, gradient - slope)
                    }
                }
            }
        };
        Misfit { residual: angle::signed(self.sight.value() - predicted), gradient, range, clearance }
    }

    /// The same line as a true bearing, with the variation that holds at one place.
    pub fn frozen_at(self, place: LonLat) -> Self {
        let variation = self.magnetic.map_or(0.0, |year| magnetic::declination(place, year));
        Self { sight: self.sight.shifted(variation), magnetic: None, ..self }
    }
}

/// The variation, and its growth for a metre east and north over a short step.
fn variation_near(earth: &Earth, at: LonLat, year: f64, step: f64) -> (f64, Point) {
    let here = magnetic::declination(at, year);
    let slope = |toward: Point| angle::signed(magnetic::declination(earth.nudged(at, toward), year) - here) / step;
    (here, Point::new(slope(Point::new(step, 0.0)), slope(Point::new(0.0, step))))
}
