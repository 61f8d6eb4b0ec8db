//! The likely cause of a disagreement between a round and the reckoning, and the warnings of a round.

use super::account::Account;
use super::events::Taken;
use super::round::{Explanation, Fit, Round};
use super::sailing::{Carried, Sailing};
use super::state::{ALTITUDE_OFFSET, State};
use super::weighing::Branch;
use crate::earth::NAUTICAL_MILE;
use crate::error::Shown;
use crate::math::Point;
use crate::v2::{Correction, Measurement, Observation, Warning};
use crate::{LonLat, Time};

const HOUR: f64 = 3600.0;

/// The degrees by which a star's geographic position moves west in an hour.
const SIDEREAL_RATE: f64 = 15.041_07;

/// The sigma in degrees that is added to a sight for an hour's error, since its body is not known here. The Moon falls
/// behind the stars by half a degree.
const BODY_SIGMA: f64 = 0.3;

/// The prior odds that the clock is an hour out, as with summer time; and of each greater number of hours, as with a
/// wrong time zone.
const ONE_HOUR: f64 = 0.05;
const MORE_HOURS: f64 = 0.003;
const MOST_HOURS: i32 = 12;

/// The prior odds of a clock that is an hour out, for a round of marks alone. Their times are seldom copied from a
/// different clock than the legs' times.
const HOUR_OF_MARKS: f64 = 0.005;

/// The prior odds that the courses are magnetic, though entered as true.
const MAGNETIC_COURSES: f64 = 0.05;

/// The odds at which a cause is reported, and the cap on the reported odds.
const CLEARLY: f64 = 5.0;
const CERTAIN: f64 = 1e12;

/// The least share of the weight for which an explanation of a round is mentioned, as its logarithm.
const MENTIONED: f64 = -4.0;

/// What would make a round agree with the reckoning.
pub struct Cause {
    /// The logarithm of the odds on it, against the round as it is given.
    log_odds: f64,
    words: String,
    field: &'static str,
    pub blames_the_round: bool,
    /// The name of the blunder, the indices of its lines in the log, and those lines as corrected.
    correction: Option<(&'static str, Vec<usize>, Vec<Observation>)>,
}

/// The log-likelihood of a round given a reckoning, if it passes the gate or `is_gated` is false.
fn likelihood(sailing: &Sailing, round: &Round, reckoned: &State, is_gated: bool) -> f64 {
    let fit = round.fit(sailing, Some(reckoned), reckoned.position, Explanation::AS_GIVEN);
    fit.filter(|fit| !is_gated || fit.passes()).map_or(f64::NEG_INFINITY, |fit| fit.log_likelihood)
}

/// The log odds of a correction. A round with zero likelihood as given is assigned a likelihood far below any that
/// passes the gate.
fn log_odds(prior: f64, corrected: f64, given: f64) -> f64 {
    prior.ln() + corrected - given.max(-1e9)
}

/// The likeliest cause, if it is clearly likelier than that the round is as given.
pub fn likeliest(sailing: &Sailing, round: &Round, account: &Account, has_failed: bool) -> Option<Cause> {
    let mut causes: Vec<Cause> = Vec::new();
    if round.is_all_sights() || has_failed {
        // One line meets some shifted reckoning by chance, and marks show only the run, so only an hour is tried for
        // them.
        let most = if round.is_all_sights() && round.lines.len() > 1 { MOST_HOURS } else { 1 };
        let is_after_last_fix =
            |hours: i32| round.first_seconds() - f64::from(hours) * HOUR >= account.last_fix.seconds;
        let is_telling = round.is_all_sights() || round.lines.len() > 1;
        let hours = (-most..=most).filter(|hours| *hours != 0 && is_telling && is_after_last_fix(*hours));
        causes.extend(hours.filter_map(|hours| clock(sailing, round, &account.state, hours)));
    }
    if has_failed {
        let given = likelihood(sailing, round, &account.state, false);
        causes.extend(blunders(sailing, round, &account.state, given));
        causes.extend(magnetic_courses(sailing, round, account, given));
    }
    causes
        .into_iter()
        .filter(|cause| cause.log_odds > CLEARLY.ln())
        .max_by(|a, b| a.log_odds.total_cmp(&b.log_odds))
        .or_else(|| {
            has_failed
                .then(|| {
                    odd_line(sailing, round, &account.state).or_else(|| hemisphere(sailing, round, &account.state))
                })
                .flatten()
        })
}

/// The cause that one line of two is an outlier, if only the other agrees with the reckoning.
fn odd_line(sailing: &Sailing, round: &Round, reckoned: &State) -> Option<Cause> {
    let [first, second] = round.lines[..] else { return None };
    let agrees =
        |taken| likelihood(sailing, &Round { lines: vec![taken], ..round.clone() }, reckoned, true).is_finite();
    let odd = match (agrees(first), agrees(second)) {
        (true, false) => second,
        (false, true) => first,
        _ => return None,
    };
    let words = format!("The other line fits the reckoning, so check {} first", name_of(round, odd.index));
    Some(Cause {
        log_odds: 0.0,
        words,
        field: odd.line.measurement.field(),
        blames_the_round: true,
        correction: None,
    })
}

/// The cause that a known position has the wrong sign.
fn hemisphere(sailing: &Sailing, round: &Round, reckoned: &State) -> Option<Cause> {
    let (LonLat { lon, lat }, sigma) = round.known?;
    let mirrors = [
        (LonLat::new(-lon, lat), if lon > 0.0 { "longitude were west" } else { "longitude were east" }),
        (LonLat::new(lon, -lat), if lat > 0.0 { "latitude were south" } else { "latitude were north" }),
    ];
    let fits = |meant| {
        likelihood(sailing, &Round { known: Some((meant, sigma)), ..round.clone() }, reckoned, true).is_finite()
    };
    let words = format!("It would fit if its {}", mirrors.into_iter().find(|mirror| fits(mirror.0))?.1);
    Some(Cause { log_odds: 0.0, words, field: "position", blames_the_round: true, correction: None })
}

/// The cause that the clock was so many hours fast.
fn clock(sailing: &Sailing, round: &Round, reckoned: &State, hours: i32) -> Option<Cause> {
    let fast = f64::from(hours) * HOUR;
    let turned = |measurement: Measurement| {
        let turn = |at: LonLat| LonLat::new(at.lon + SIDEREAL_RATE * f64::from(hours), at.lat).wrapped();
        if measurement.has_marks() { measurement } else { measurement.moved(measurement.stations().map(turn)) }
    };
    let mut given = round.clone();
    for taken in given.lines.iter_mut().filter(|taken| !taken.line.measurement.has_marks()) {
        taken.line.sigma = taken.line.sigma.hypot(BODY_SIGMA * f64::from(hours.abs()).sqrt());
    }
    let mut meant = given.clone();
    meant.lines.iter_mut().for_each(|taken| taken.line.measurement = turned(taken.line.measurement));
    let then = sailing.carry(Carried::at(reckoned.position), round.seconds, round.seconds - fast)?.position;
    let corrected = likelihood(sailing, &meant, &State { position: then, ..reckoned.clone() }, true);
    let prior = match (round.is_all_sights(), hours.abs()) {
        (false, _) => HOUR_OF_MARKS,
        (true, 1) => ONE_HOUR,
        (true, _) => MORE_HOURS,
    };
    let log_odds = log_odds(
        prior,
        Some(corrected).filter(|log| log.is_finite())?,
        likelihood(sailing, &given, reckoned, false),
    );
    let retimed = |taken: &Taken| Observation {
        measurement: turned(taken.observation.measurement),
        time: taken.observation.time.map(|time| Time { seconds: time.seconds - fast, ..time }),
        ..taken.observation.clone()
    };
    let length = if hours.abs() == 1 { "an hour".to_owned() } else { format!("{} hours", hours.abs()) };
    Some(Cause {
        log_odds,
        words: format!("It would fit if the clock were {length} {}", if hours > 0 { "fast" } else { "slow" }),
        field: "time",
        blames_the_round: true,
        correction: Some(("hour", round.indices.clone(), round.lines.iter().map(retimed).collect())),
    })
}

/// The usual blunders of each line's kind, in a round too small to show them by itself.
fn blunders(sailing: &Sailing, round: &Round, reckoned: &State, given: f64) -> Vec<Cause> {
    let mut causes = Vec::new();
    for (place, taken) in round.lines.iter().enumerate().filter(|_| round.lines.len() < 3) {
        let (line, typed) = (taken.line.measurement, taken.observation.measurement);
        for (blunder, as_typed) in line.blunders().into_iter().zip(typed.blunders()) {
            let mut meant = round.clone();
            meant.lines[place].line.measurement = line.with_value(blunder.meant);
            let corrected =
                Observation { measurement: typed.with_value(as_typed.meant), ..taken.observation.clone() };
            causes.push(Cause {
                log_odds: log_odds(blunder.odds, likelihood(sailing, &meant, reckoned, true), given),
                words: format!("Check {}: {}", name_of(round, taken.index), blunder.words),
                field: line.field(),
                blames_the_round: true,
                correction: Some((blunder.name, vec![taken.index], vec![corrected])),
            });
        }
    }
    causes
}

fn magnetic_courses(sailing: &Sailing, round: &Round, account: &Account, given: f64) -> Option<Cause> {
    sailing.leg_after(account.last_fix.seconds).filter(|leg| leg.is_given_true)?;
    let time = round.lines.first()?.observation.time?;
    let (run, position) = (account.dead.water, account.state.position);
    let variation = sailing.variation(position, time.year()?);
    let turned = Point::toward(run.bearing() + variation) * run.length();
    let meant = State { position: sailing.earth.nudged(position, turned - run), ..account.state.clone() };
    Some(Cause {
        log_odds: log_odds(MAGNETIC_COURSES, likelihood(sailing, round, &meant, true), given),
        words: "It would fit if the courses were magnetic, and not true".to_owned(),
        field: "reference",
        blames_the_round: false,
        correction: None,
    })
}

fn tenths(value: f64) -> Shown {
    Shown(if value < 100.0 { (value * 10.0).round() / 10.0 } else { value.round() })
}

fn name_of(round: &Round, index: usize) -> String {
    let taken = round.lines.iter().find(|taken| taken.index == index);
    let name = taken.and_then(|taken| taken.observation.name.as_deref()).filter(|name| !name.is_empty());
    name.map_or_else(|| format!("entry {}", index + 1), crate::error::quoted)
}

/// A warning whose message is a reason after the names of its rows.
pub fn about_rows(code: &'static str, round: &Round, mut indices: Vec<usize>, reason: String) -> Warning {
    /// The most lines that a message names.
    const NAMED: usize = 5;
    indices.sort_unstable();
    indices.dedup();
    let names: Vec<String> = indices.iter().take(NAMED).map(|index| name_of(round, *index)).collect();
    let more = if indices.len() > NAMED { format!(" and {} more", indices.len() - NAMED) } else { String::new() };
    let warning = warning!(code, "Check {}{more}: {reason}.", names.join(", "));
    Warning { reason: Some(reason), ..warning.of(indices) }
}

/// The warning that a round and the reckoning disagree. `rival` is where the round would put the vessel.
pub fn disagreement(
    sailing: &Sailing,
    round: &Round,
    account: &Account,
    rival: Option<&Fit>,
    cause: Option<Cause>,
) -> Warning {
    let apart = |from: LonLat| rival.map(|rival| sailing.earth.geodesic(from, rival.state.position).distance);
    let what = match (round.known, rival) {
        (Some(_), _) => "the position",
        (None, Some(rival)) if rival.is_fix() => "the fix",
        (None, _) if round.lines.len() == 1 => "the line",
        (None, _) => "the round",
    };
    let seconds = round.seconds - account.last_fix.seconds;
    let has_no_legs = sailing.leg_after(round.first_seconds()).is_none() && seconds > 0.0;
    let (code, value, mut reason) = match (apart(account.state.position), apart(account.last_fix.position)) {
        (_, Some(metres)) if has_no_legs => {
            let (miles, knots) = (tenths(metres / NAUTICAL_MILE), tenths(metres / seconds * HOUR / NAUTICAL_MILE));
            let reason =
                format!("{what} is {miles} NM from the last fix, which would take a speed of {knots} knots");
            ("impossible-speed", Some(metres / seconds), reason)
        }
        (Some(metres), _) => {
            let miles = tenths(metres / NAUTICAL_MILE);
            (
                "disagreeing",
                Some(metres),
                format!("{what} is {miles} NM from the reckoning, which is more than the errors of the two allow"),
            )
        }
        (None, _) => {
            ("disagreeing", None, format!("{what} cannot have been taken near the reckoning, and is not used"))
        }
    };
    if let Some(cause) = &cause {
        reason = format!("{reason}. {}", cause.words);
    }
    if rival.is_some() {
        reason.push_str(". The region covers both");
    }
    let mut warning = Warning { value, ..about_rows(code, round, round.indices.clone(), reason) };
    warning.position = rival.filter(|rival| rival.is_fix()).map(|rival| rival.state.position.wrapped());
    warning.field = cause.as_ref().map(|cause| cause.field);
    if let Some(Cause { log_odds, correction: Some((kind, indices, corrected)), .. }) = cause {
        let both = crate::math::sorted_by(indices.into_iter().zip(corrected).collect(), |one| one.0 as f64);
        let (indices, corrected) = both.into_iter().unzip();
        let odds = log_odds.exp().min(CERTAIN);
        warning.indices = Some(indices);
        warning.suggestion =
            Some(Correction { kind: kind.to_owned(), corrected, odds, left_out: false, candidate: None });
    }
    warning
}

/// The warning that the lines of a round disagree with each other, given its branches, the likeliest first.
pub fn faulty_round(round: &Round, branches: &[Branch]) -> Option<Warning> {
    let best = branches.first().filter(|best| best.fit.explanation != Explanation::AS_GIVEN)?;
    let likely = || branches.iter().take_while(|branch| branch.log_weight - best.log_weight > MENTIONED);
    let sight = round.lines.iter().find(|taken| !taken.line.measurement.has_marks());
    if let Some(sight) = sight.filter(|_| best.fit.explanation.common_scale > 1.0) {
        let error = best.fit.state.errors[ALTITUDE_OFFSET] * best.fit.explanation.common_scale * sight.shared;
        let (minutes, way) = (tenths((60.0 * error.abs()).round()), if error > 0.0 { "high" } else { "low" });
        let reason = format!(
            "every sight seems to be about {minutes}′ too {way}. Check the index error and the height of eye"
        );
        return Some(Warning {
            value: Some(error),
            ..about_rows("common-error", round, round.indices.clone(), reason)
        });
    }
    let suspects: Option<Vec<usize>> =
        likely().map(|branch| Some(round.indices[branch.fit.explanation.left_out?])).collect();
    Some(match suspects {
        Some(suspects) if suspects.iter().all(|index| *index == suspects[0]) => {
            about_rows("outlier", round, suspects, "set aside, being far from what the other lines give".to_owned())
        }
        _ => {
            let reason = "the lines disagree by more than their errors allow. The region covers each possibility";
            about_rows(
                "large-residuals",
                round,
                suspects.unwrap_or_else(|| round.indices.clone()),
                reason.to_owned(),
            )
        }
    })
}
