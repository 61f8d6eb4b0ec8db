//! A log checked and put in order: its lines, its known positions, and the changes of its velocity.

use super::entry::{Current, KnownPosition, Leg, LogEntry};
use super::options::Options;
use crate::LonLat;
use crate::Time;
use crate::error::within;
use crate::fix::MAX_OBSERVATIONS;
use crate::locate::USUAL_COMMON_ERROR;
use crate::locate::USUAL_OFFSET;
use crate::locus::kinds::altitude::refraction_sigma;
use crate::locus::{Corrections, Reference};
use crate::math::{Point, sorted_by};
use crate::v2::{Line, Measurement, Observation, Result, Unit, Warning};

/// The sigma in degrees of a bearing that states none: a hand compass in a small boat.
const USUAL_BEARING_SIGMA: f64 = 3.0;

/// The sigma in degrees of a sight that states none. It is the median of the prior that `locate` uses.
const USUAL_SIGHT_SIGMA: f64 = 2.5 / 60.0;

/// The default sigma of a known position, in metres. Rounding to a tenth of a minute gives 53.
const USUAL_POSITION_SIGMA: f64 = 50.0;

/// The greatest speed and drift in metres a second: three times that of sound, and the fastest jet stream.
const FASTEST: f64 = 1000.0;
const FASTEST_DRIFT: f64 = 200.0;

/// A leg as it is sailed.
#[derive(Clone, Copy)]
pub struct Steered {
    /// The course including leeway. It is true, unless `magnetic` holds the year for the model's variation.
    pub course: f64,
    pub magnetic: Option<f64>,
    pub speed: f64,
    pub leeway: f64,
    /// Whether it was given as a true course.
    pub is_given_true: bool,
    pub is_over_ground: bool,
}

/// A line, with the time at which it was taken.
#[derive(Clone, Copy)]
pub struct Taken<'a> {
    pub index: usize,
    pub seconds: f64,
    pub observation: &'a Observation,
    pub line: Line,
    /// The sigma of the error that it shares with other bearings, or with other sights.
    pub shared: f64,
    pub station_sigma: f64,
}

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Position { position: LonLat, sigma: f64 },
    Line(Taken<'a>),
    Reading(f64),
    Leg(Steered),
    Current(Point),
}

#[derive(Clone, Copy)]
pub struct Event<'a> {
    pub index: usize,
    pub seconds: f64,
    pub kind: Kind<'a>,
}

/// The events up to the time of the position, in order, and that time.
pub fn events<'a>(log: &'a [LogEntry], options: &Options) -> Result<(Vec<Event<'a>>, Time)> {
    if log.len() > MAX_OBSERVATIONS {
        fail!("too-large", "log" => "has {} entries, and takes at most {MAX_OBSERVATIONS}", log.len());
    }
    let (seconds, end) = moments(log, options.time)?;
    let mut events = Vec::with_capacity(log.len());
    let mut over_ground = (None, None);
    for index in sorted_by((0..log.len()).collect(), |index| seconds[*index]) {
        let seconds = seconds[index];
        let named = |error: crate::v2::Error| error.within(&format!("log[{index}]"));
        let kind = match &log[index] {
            LogEntry::Observation(observation) => {
                let leg = leg_over_ground(observation, &mut over_ground).map_err(named)?;
                events.extend(leg.map(|leg| Event { index, seconds, kind: Kind::Leg(leg) }));
                taken(observation, index, seconds, options).map(Kind::Line)
            }
            LogEntry::Position(known) => position(known),
            LogEntry::Leg(leg) => steered(leg, &options.corrections).map(Kind::Leg),
            LogEntry::Current(current) => flow(current).map(Kind::Current),
            LogEntry::Log(reading) => within("distance", reading.distance, 0.0, 1e12).map(Kind::Reading),
        };
        events.push(Event { index, seconds, kind: kind.map_err(named)? });
    }
    events.retain(|event| event.seconds <= end.seconds);
    // At one time a position comes first, and a new velocity last. The order of the log then does not matter.
    let rank = |event: &Event| match event.kind {
        Kind::Position { .. } => 0,
        Kind::Line(_) => 1,
        Kind::Reading(_) | Kind::Leg(_) | Kind::Current(_) => 2,
    };
    for same_time in events.chunk_by_mut(|a, b| a.seconds == b.seconds).filter(|same| same.len() > 1) {
        same_time.copy_from_slice(&sorted_by(same_time.to_vec(), |event| f64::from(rank(event))));
    }
    Ok((events, end))
}

/// The seconds of each entry, and the time of the position.
fn moments(log: &[LogEntry], at: Option<Time>) -> Result<(Vec<f64>, Time)> {
    let dated = log.iter().filter_map(LogEntry::time).chain(at).any(|time| time.dated);
    let checked = |time: Option<Time>, path: &dyn Fn() -> String| match time {
        None => Err(error!("missing-field", path() => "is missing, and every entry of a log needs one")),
        Some(time) if time.dated != dated => {
            Err(error!("invalid-time", path() => "has no date, and other times have"))
        }
        Some(time) if !time.seconds.is_finite() => Err(error!("not-finite", path() => "is not a finite time")),
        Some(time) => Ok(time.seconds),
    };
    let of_entry = |(index, entry): (usize, &LogEntry)| checked(entry.time(), &|| format!("log[{index}].time"));
    let mut seconds = log.iter().enumerate().map(of_entry).collect::<Result<Vec<f64>>>()?;
    if at.is_some() {
        seconds.push(checked(at, &|| "options.time".to_owned())?);
    }
    if !dated {
        seconds = Time::unwrapped(seconds);
    }
    let asked = at.and_then(|_| seconds.pop());
    let end = asked.unwrap_or_else(|| seconds.iter().copied().fold(f64::MIN, f64::max));
    Ok((seconds, Time { seconds: end, dated }))
}

fn taken<'a>(observation: &'a Observation, index: usize, seconds: f64, options: &Options) -> Result<Taken<'a>> {
    let mut line = observation.line(&options.earth, &options.corrections)?;
    let (stated, measurement) = (observation.sigma, line.measurement);
    line.sigma = match measurement.unit() {
        Unit::Azimuth => stated.or(options.sigma).unwrap_or(USUAL_BEARING_SIGMA),
        Unit::Altitude => stated.unwrap_or_else(|| USUAL_SIGHT_SIGMA.hypot(refraction_sigma(measurement.value()))),
        Unit::Length => line.sigma,
    };
    let shared = match measurement {
        Measurement::To { .. } if stated.or(options.sigma).is_none() => {
            options.shared_sigma.unwrap_or(USUAL_OFFSET)
        }
        Measurement::To { .. } => options.shared_sigma.unwrap_or(0.0),
        Measurement::Altitude { .. } => USUAL_COMMON_ERROR,
        Measurement::From { .. } | Measurement::Angle { .. } | Measurement::Range { .. } => 0.0,
    };
    let station_sigma = options.station_sigmas.get(index).copied().unwrap_or(0.0);
    Ok(Taken { index, seconds, observation, line, shared, station_sigma })
}

fn position(known: &KnownPosition) -> Result<Kind<'static>> {
    Ok(Kind::Position {
        position: known.position.validated("position")?.wrapped(),
        sigma: within("sigma", known.sigma.unwrap_or(USUAL_POSITION_SIGMA), 0.0, 1e6)?,
    })
}

/// A course is brought to true as a bearing of the bow would be, but with no direction finder.
fn steered(leg: &Leg, corrections: &Corrections) -> Result<Steered> {
    let course = within("course", leg.course, -360.0, 720.0)?;
    let speed = within("speed", leg.speed, 0.0, FASTEST)?;
    let leeway = within("leeway", leg.leeway.unwrap_or(0.0), -60.0, 60.0)?;
    if matches!(leg.reference, Some(Reference::Relative | Reference::Radial)) {
        fail!("unknown-value", "reference" => "must be true, magnetic or compass");
    }
    let bow = Observation {
        time: Some(leg.time),
        reference: leg.reference,
        heading: Some(course),
        variation: leg.variation,
        deviation: leg.deviation.clone(),
        ..Observation::to(LonLat::default(), course)
    };
    let (corrected, magnetic) = bow.short_of_model(&Corrections { calibration: None, ..corrections.clone() })?;
    let is_given_true = matches!(leg.reference, None | Some(Reference::True));
    Ok(Steered {
        course: corrected.bearing + leeway,
        magnetic,
        speed,
        leeway,
        is_given_true,
        is_over_ground: false,
    })
}

/// The leg that an observation begins. `held` has the course and the speed that earlier observations gave.
fn leg_over_ground(observation: &Observation, held: &mut (Option<f64>, Option<f64>)) -> Result<Option<Steered>> {
    if observation.course.or(observation.speed).is_none() {
        return Ok(None);
    }
    *held = (observation.course.or(held.0), observation.speed.or(held.1));
    let (Some(course), Some(speed)) = *held else {
        let lacking = if held.0.is_none() { "course" } else { "speed" };
        fail!("missing-field", lacking => "is missing, and a run needs both course and speed");
    };
    let leg = Leg::new(Time { seconds: 0.0, dated: false }, course, speed);
    Ok(Some(Steered { is_over_ground: true, ..steered(&leg, &Corrections::default())? }))
}

fn flow(current: &Current) -> Result<Point> {
    let set = within("set", current.set, -360.0, 720.0)?;
    Ok(Point::toward(set) * within("drift", current.drift, 0.0, FASTEST_DRIFT)?)
}

/// A warning about one field of the entry at a place in the log.
pub fn entry_warning(code: &'static str, index: usize, field: &'static str, reason: String) -> Warning {
    let warning = warning!(code, "Check entry {}: {reason}.", index + 1);
    Warning { reason: Some(reason), ..warning.of(vec![index]).about(field) }
}
