//! Pilotage and sights that give or take the released [`Observation`].

use super::convert::{Release, released_struct};
use super::observation::{Observation, current};
use crate::fix::Ellipse;
use crate::locus::Corrections;
use crate::pilotage::{Departure, Dipping, Slant, TransitOptions, VerticalAngle};
use crate::sky::{Direction, Place, SextantSight, SightReduction};
use crate::{LonLat, Result, Time, Warning, v2};
use serde::{Deserialize, Serialize};

/// The run since a fix.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Reckoning {
    /// The corrections that convert the observations to true.
    #[serde(rename = "..")]
    pub corrections: Corrections,
    /// The time to reckon to.
    pub time: Time,
    /// The true course steered, in degrees.
    pub course: f64,
    /// The speed through the water, in metres a second.
    pub speed: f64,
    /// The degrees by which the wind carries the vessel to starboard of its course; negative to port.
    pub leeway: Option<f64>,
    /// The true direction toward which the current flows.
    pub set: Option<f64>,
    /// The speed of the current in metres a second.
    pub drift: Option<f64>,
    /// The standard deviation of the course in degrees; 2 by default.
    pub course_sigma: Option<f64>,
    /// The standard deviation of the speed in metres a second; 0.25 by default.
    pub speed_sigma: Option<f64>,
    /// The standard deviation of the current in metres a second, east and north. By default it is 0.1 plus a fifth of
    /// the drift, or 0.4 if no current is given.
    pub current_sigma: Option<f64>,
    /// Lines taken since the fix, each at its `time` or else now.
    #[serde(default)]
    pub observations: Vec<Observation>,
}

impl Reckoning {
    /// With no leeway, an unknown current and the usual errors.
    pub fn new(time: Time, course: f64, speed: f64) -> Self {
        Self {
            corrections: Corrections::default(),
            time,
            course,
            speed,
            leeway: None,
            set: None,
            drift: None,
            course_sigma: None,
            speed_sigma: None,
            current_sigma: None,
            observations: Vec::new(),
        }
    }
}

released_struct! {
    /// An estimated position.
    #[derive(Clone, Debug, Serialize)]
    #[serde(rename_all = "camelCase")]
    #[non_exhaustive]
    pub struct Reckoned from v2::Reckoned {
        /// The estimated position, allowing for the leeway, the current and any position lines.
        position: LonLat,
        /// The covariance of the position in square metres: east², east·north and north².
        covariance: [f64; 3],
        /// The 95% error ellipse of the position.
        ellipse: Ellipse,
        /// The position from the course, the speed and the leeway alone. The displacement from here to the next fix
        /// shows the current that was met.
        dead_reckoning: LonLat,
        /// `disagreeing`, if a line lies well outside the region.
        warnings: Vec<Warning> = released,
    }
}

/// The estimated position on WGS84, along a rhumb line from a fix.
pub fn reckon(from: &Departure, run: &Reckoning) -> Result<Reckoned> {
    let run = v2::Reckoning {
        corrections: run.corrections.clone(),
        leeway: run.leeway,
        set: run.set,
        drift: run.drift,
        course_sigma: run.course_sigma,
        speed_sigma: run.speed_sigma,
        current_sigma: run.current_sigma,
        observations: current(&run.observations),
        ..v2::Reckoning::new(run.time, run.course, run.speed)
    };
    v2::reckon(from, &run).released()
}

/// Two marks in line, as a bearing from the front one.
pub fn transit(front: LonLat, rear: LonLat, options: &TransitOptions) -> Result<Observation> {
    v2::transit(front, rear, options).released()
}

/// A range by a vertical sextant angle.
pub fn range_by_angle(station: LonLat, sight: &VerticalAngle) -> Result<Observation> {
    v2::range_by_angle(station, sight).released()
}

/// The range of a light that is rising or dipping.
pub fn range_by_dipping(station: LonLat, sight: &Dipping) -> Result<Observation> {
    v2::range_by_dipping(station, sight).released()
}

/// A DME's slant distance as a range over the ground.
pub fn range_by_slant(station: LonLat, sight: &Slant) -> Result<Observation> {
    v2::range_by_slant(station, sight).released()
}

/// The computed altitude and azimuth of a body.
pub fn direction(place: Place, position: LonLat) -> Result<Direction> {
    Ok(v2::direction(place, position)?)
}

/// Corrects a sight, and compares it with the altitude at a position on WGS84.
pub fn reduce_sight(sight: &SextantSight, place: Place, position: LonLat) -> Result<SightReduction> {
    Ok(v2::reduce_sight(sight, place, position)?)
}

/// The sight as a range about the point beneath its body. See [`v2::sight_line`].
pub fn sight_line(sight: &SextantSight, place: Place, near: Option<LonLat>) -> Result<Observation> {
    v2::sight_line(sight, place, near).released()
}
