//! The log cut into stretches of one velocity, whose speeds agree with the readings of the distance log.

use super::events::{Event, Kind, Steered, entry_warning};
use crate::earth::NAUTICAL_MILE;
use crate::error::Shown;
use crate::math::Point;
use crate::v2::Warning;

/// A logged distance is taken without remark if it is within this factor of the legs', or within so many metres of it.
/// A speed that is guessed under sail is seldom further out.
const USUAL_FACTOR: f64 = 2.0;
const USUAL_GAP: f64 = 0.5 * NAUTICAL_MILE;

/// A logged distance of more than this multiple of the legs' is taken for a mistyped reading.
const IMPOSSIBLE_FACTOR: f64 = 3.0;

/// How the distance log has set the speed of a stretch.
#[derive(Clone, Copy)]
pub enum Logged {
    No,
    Agreed,
    /// The leg's own speed differs by so many metres a second.
    Disputed(f64),
}

/// A time of one velocity. It lasts until the next begins.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub start: f64,
    /// There is none before the first leg.
    pub leg: Option<Steered>,
    pub current: Point,
    pub logged: Logged,
}

/// A reading, and the place of the stretch that begins with it.
#[derive(Clone, Copy)]
struct Reading {
    index: usize,
    distance: f64,
    stretch: usize,
    /// The metres that the legs had run by then, at their own speeds.
    run: f64,
}

/// Cuts the log into stretches. The first stretch begins before any time.
pub fn stretches(events: &[Event], warnings: &mut Vec<Warning>) -> Vec<Stretch> {
    let mut last = Stretch { start: f64::NEG_INFINITY, leg: None, current: Point::default(), logged: Logged::No };
    let (mut stretches, mut readings, mut run) = (vec![last], Vec::new(), 0.0);
    for event in events {
        let ended = last;
        match event.kind {
            Kind::Position { .. } | Kind::Line(_) => continue,
            Kind::Leg(leg) => last.leg = Some(leg),
            Kind::Current(current) => last.current = current,
            Kind::Reading(_) => {}
        }
        run += ended.leg.map_or(0.0, |leg| leg.speed * (event.seconds - ended.start));
        if let Kind::Reading(distance) = event.kind {
            readings.push(Reading { index: event.index, distance, stretch: stretches.len(), run });
        }
        last.start = event.seconds;
        stretches.push(last);
    }
    apply_readings(&readings, &mut stretches, warnings);
    stretches
}

/// A reading that is refused may be mistyped, or the log may have been reset. So the next is tried against both the
/// last good one and the refused one.
fn apply_readings(readings: &[Reading], stretches: &mut [Stretch], warnings: &mut Vec<Warning>) {
    let Some((&(mut good), later)) = readings.split_first() else { return };
    let mut refused = None;
    for reading in later {
        let is_usual = |from: &Reading| is_usual(from, reading);
        let from = refused.take().filter(|refused| !is_usual(&good) && is_usual(refused)).unwrap_or(good);
        let (logged, run) = (reading.distance - from.distance, reading.run - from.run);
        let end = stretches[reading.stretch].start;
        let between = &mut stretches[from.stretch..reading.stretch];
        let miles = |metres: f64| Shown((metres / NAUTICAL_MILE * 10.0).round() / 10.0);
        let mut warn = |code: &'static str, reason: String| {
            warnings.push(entry_warning(code, reading.index, "distance", reason));
        };
        let first_leg = between.iter().find(|stretch| stretch.leg.is_some()).map_or(end, |stretch| stretch.start);
        if first_leg > between[0].start {
            warn(
                "unused-reading",
                "the log reading is not used, as no course was entered for all the time since the one before"
                    .into(),
            );
            good = *reading;
            continue;
        }
        let disagreement = || {
            format!("the log shows {} NM since the reading before, and the legs {} NM", miles(logged), miles(run))
        };
        if logged < 0.0 || !(is_usual(&from) || logged <= IMPOSSIBLE_FACTOR * run) {
            let why = if logged < 0.0 { "the log reads less than before".to_owned() } else { disagreement() };
            warn("unused-reading", format!("{why}, so the reading is not used"));
            refused = Some(*reading);
            continue;
        }
        if !is_usual(&from) {
            warn("log-disagrees", format!("{}. The log is followed, and the region covers both", disagreement()));
        }
        for stretch in between.iter_mut().filter(|_| run > 0.0) {
            let Some(leg) = &mut stretch.leg else { continue };
            let speed = leg.speed * logged / run;
            stretch.logged = if is_usual(&from) { Logged::Agreed } else { Logged::Disputed(speed - leg.speed) };
            leg.speed = speed;
        }
        good = *reading;
    }
}

fn is_usual(from: &Reading, to: &Reading) -> bool {
    let (logged, run) = (to.distance - from.distance, to.run - from.run);
    (run / USUAL_FACTOR..=run * USUAL_FACTOR).contains(&logged)
        || (logged >= 0.0 && (logged - run).abs() < USUAL_GAP)
}
