//! Where a vessel is some time after a fix, and with what uncertainty.
//!
//! The errors of its start and of its velocity last the whole run, so its position's is linear in those four. Each new
//! line narrows them, as in an iterated Kalman filter.

use crate::error::within;
use crate::fix::{Ellipse, Options};
use crate::locus::Corrections;
use crate::math::Point;
use crate::math::angle::{self, DEGREE};
use crate::v2::{Line, Observation, Result, Warning};
use crate::{Earth, LonLat, Time};
use serde::{Deserialize, Serialize};
use std::array::from_fn;

/// The standard deviation in metres a second, each way, of a current that is not given; and of one that is, at least
/// and as a share of it.
pub(crate) const UNKNOWN_CURRENT: f64 = 0.4;
pub(crate) const KNOWN_CURRENT: (f64, f64) = (0.1, 0.2);

/// The standard deviation of a leeway, as a share of the leeway.
pub(crate) const LEEWAY_SIGMA: f64 = 0.5;

/// The longest run in seconds: a week.
const LONGEST: f64 = 604_800.0;

/// The sigmas by which a line must miss the reckoning to be warned of.
const DISAGREEING: f64 = 3.0;

/// A fix to reckon from.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Departure {
    /// The position of the fix.
    pub position: LonLat,
    /// The time of the fix.
    pub time: Time,
    /// The covariance of the fix, as `locate()` gives it. By default the position is exact.
    #[serde(default)]
    pub covariance: [f64; 3],
}

/// The run since a fix.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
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

/// An estimated position.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Reckoned {
    /// The estimated position, allowing for the leeway, the current and any position lines.
    pub position: LonLat,
    /// The covariance of the position in square metres: east², east·north and north².
    pub covariance: [f64; 3],
    /// The 95% error ellipse of the position.
    pub ellipse: Ellipse,
    /// The position from the course, the speed and the leeway alone. The displacement from here to the next fix shows
    /// the current that was met.
    pub dead_reckoning: LonLat,
    /// `disagreeing`, if a line lies well outside the region.
    pub warnings: Vec<Warning>,
}

/// The errors east and north of the start and then of the velocity, with their covariance.
struct Errors {
    mean: [f64; 4],
    covariance: [[f64; 4]; 4],
}

/// How a quantity with this gradient in the position, so many seconds into the run, depends on each error.
fn slopes(gradient: Point, seconds: f64) -> [f64; 4] {
    [gradient.x, gradient.y, gradient.x * seconds, gradient.y * seconds]
}

fn dot(a: [f64; 4], b: [f64; 4]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

const AXES: [Point; 2] = [Point { x: 1.0, y: 0.0 }, Point { x: 0.0, y: 1.0 }];

impl Errors {
    /// `spreads` are the independent errors of the velocity, each as a vector of one sigma.
    fn new([east, both, north]: [f64; 3], spreads: [Point; 4]) -> Self {
        let sum = |part: fn(&Point) -> f64| spreads.iter().map(part).sum::<f64>();
        let [xx, xy, yy] = [sum(|one| one.x * one.x), sum(|one| one.x * one.y), sum(|one| one.y * one.y)];
        let covariance = [[east, both, 0.0, 0.0], [both, north, 0.0, 0.0], [0.0, 0.0, xx, xy], [0.0, 0.0, xy, yy]];
        Self { mean: [0.0; 4], covariance }
    }

    fn times(&self, slopes: [f64; 4]) -> [f64; 4] {
        self.covariance.map(|row| dot(row, slopes))
    }

    /// Takes in a line that was observed when the reckoning was at `nominal`, and gives the sigmas by which it missed.
    fn narrow(&mut self, line: &Line, nominal: LonLat, seconds: f64, earth: &Earth) -> f64 {
        let (mut mean, mut gain, mut variance, mut miss) = (self.mean, [0.0; 4], 1.0, 0.0);
        for _ in 0..8 {
            let misfit = line.misfit(earth, moved(earth, nominal, mean, seconds));
            let slopes = slopes(misfit.gradient, seconds);
            gain = self.times(slopes);
            variance = dot(gain, slopes) + line.sigma * line.sigma;
            miss = misfit.residual + dot(slopes, mean) - dot(slopes, self.mean);
            mean = from_fn(|row| self.mean[row] + gain[row] * miss / variance);
        }
        self.mean = mean;
        self.covariance =
            from_fn(|row| from_fn(|column| self.covariance[row][column] - gain[row] * gain[column] / variance));
        miss.abs() / variance.sqrt()
    }
}

fn moved(earth: &Earth, nominal: LonLat, errors: [f64; 4], seconds: f64) -> LonLat {
    let [x, y] = AXES.map(|axis| dot(slopes(axis, seconds), errors));
    earth.travel(nominal, Point::new(x, y).bearing(), x.hypot(y))
}

impl Departure {
    /// From a position that is exact.
    pub fn new(position: LonLat, time: Time) -> Self {
        Self { position, time, covariance: [0.0; 3] }
    }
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

    /// The velocities through the water and over the ground, and the errors of that.
    fn velocities(&self) -> Result<(Point, Point, [Point; 4])> {
        let usual = Options::default();
        let leeway = within("options.leeway", self.leeway.unwrap_or(0.0), -60.0, 60.0)?;
        let ahead = Point::toward(angle::unsigned(within("options.course", self.course, -360.0, 720.0)? + leeway));
        let speed = within("options.speed", self.speed, 0.0, 1000.0)?;
        let drift = self.drift.map(|drift| within("options.drift", drift, 0.0, 200.0)).transpose()?;
        if self.set.is_some() != drift.is_some() && drift != Some(0.0) {
            fail!("missing-field", "options.set and options.drift must be given together");
        }
        let current =
            Point::toward(within("options.set", self.set.unwrap_or(0.0), -360.0, 720.0)?) * drift.unwrap_or(0.0);
        let stream = drift.map_or(UNKNOWN_CURRENT, |drift| KNOWN_CURRENT.0 + KNOWN_CURRENT.1 * drift);
        let stream = within("options.currentSigma", self.current_sigma.unwrap_or(stream), 0.0, 100.0)?;
        let steering = within("options.courseSigma", self.course_sigma.unwrap_or(usual.course_sigma), 0.0, 45.0)?;
        let log = within("options.speedSigma", self.speed_sigma.unwrap_or(usual.speed_sigma), 0.0, 1e3)?;
        let across = ahead.left() * (speed * steering.hypot(LEEWAY_SIGMA * leeway) * DEGREE);
        Ok((ahead * speed, ahead * speed + current, [ahead * log, across, AXES[0] * stream, AXES[1] * stream]))
    }
}

/// The estimated position on WGS84, along a rhumb line from a fix.
pub fn reckon(from: &Departure, run: &Reckoning) -> Result<Reckoned> {
    let (earth, start, [east, both, north]) =
        (Earth::default(), from.position.validated("from.position")?, from.covariance);
    if !(east >= 0.0 && north >= 0.0 && east + north < 1e16 && both * both <= 1.000_001 * east * north) {
        fail!("out-of-range", "from.covariance" => "is no covariance");
    }
    let since = |name: &str, time: Time| match time.seconds - from.time.seconds {
        seconds @ 0.0..=LONGEST if time.dated == from.time.dated => Ok(seconds),
        _ => Err(error!("invalid-time", name => "must be within a week after the fix, and dated if that is")),
    };
    let after = |velocity: Point, seconds: f64| {
        let end = earth.rhumb(start, velocity.bearing(), velocity.length() * seconds);
        end.map(LonLat::wrapped).ok_or_else(|| error!("out-of-range", "the run reaches a pole"))
    };
    let (elapsed, (water, ground, spreads)) = (since("options.time", run.time)?, run.velocities()?);
    let (mut errors, mut warnings) = (Errors::new(from.covariance, spreads), Vec::new());
    for (index, observation) in run.observations.iter().enumerate() {
        let name = format!("observations[{index}]");
        let seconds = since(&format!("{name}.time"), observation.time.unwrap_or(run.time))?;
        let line = observation.line(&earth, &run.corrections).map_err(|error| error.within(&name))?;
        match errors.narrow(&line, after(ground, seconds)?, seconds, &earth) {
            ..DISAGREEING => {}
            DISAGREEING.. => warnings.push(
                warning!(
                    "disagreeing",
                    "The reckoning and {} disagree: one is wrong, and the region is too small.",
                    observation.label(index)
                )
                .of(vec![index]),
            ),
            _ => fail!("no-solution", name => "says nothing at the reckoned position"),
        }
    }
    let [x, y] = AXES.map(|axis| slopes(axis, elapsed));
    let [east, both, north] = [(x, x), (x, y), (y, y)].map(|(a, b)| dot(errors.times(a), b));
    let [east, north] = [east, north].map(|variance| variance.max(1e-12));
    Ok(Reckoned {
        position: moved(&earth, after(ground, elapsed)?, errors.mean, elapsed).wrapped(),
        covariance: [east, both, north],
        ellipse: Ellipse::new(
            [east, north, both, (east * north - both * both).max(0.0)],
            Options::default().confidence,
        ),
        dead_reckoning: after(water, elapsed)?,
        warnings,
    })
}
