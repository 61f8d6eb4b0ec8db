//! The leg, the current and the log reading that any row of a deck log may have.

use super::TableEntry;
use crate::Time;
use crate::earth::NAUTICAL_MILE;
use crate::format::log::row::Reader;
use crate::format::table::{Heading, Row, cell};
use crate::format::{North, Problem, Role};
use crate::locus::{Deviation, Reference};
use crate::math::{angle, sorted_by};
use crate::passage::{Current, Leg, LogEntry, LogReading};

type Read<T> = Result<T, String>;

fn speed(reader: &Reader, row: &Row, role: Role, most_knots: f64) -> Read<Option<f64>> {
    reader.columns.read(row, role, |text, heading| {
        let (value, unit) = cell::quantity(text, heading, cell::SPEEDS, cell::Lone::Decimal)?;
        let speed = value * unit.unwrap_or(cell::KNOT);
        let is_possible = (0.0..=most_knots * cell::KNOT).contains(&speed);
        is_possible.then_some(speed).ok_or_else(|| format!("it must be from 0 to {most_knots} knots"))
    })
}

/// The 32 points of the compass, from north.
const POINTS: &str = "n nbe nne nebn ne nebe ene ebn e ebs ese sebe se sebs sse sbe \
    s sbw ssw swbs sw swbw wsw wbs w wbn wnw nwbw nw nwbn nnw nbw";

/// Degrees, or a point such as `SxW`.
fn course(text: &str, heading: &Heading) -> Read<(f64, Option<North>)> {
    if !text.contains(char::is_alphanumeric) {
        return Err("leave it blank to hold the course, or write a speed of 0 to stop".to_owned());
    }
    let name = text.to_lowercase().replace([' ', '.'], "").replace("by", "b").replace('x', "b");
    match POINTS.split_whitespace().position(|point| point == name) {
        Some(place) => Ok((11.25 * place as f64, cell::headed_north(heading))),
        None => cell::direction(text, heading),
    }
}

/// Degrees to starboard.
fn leeway(text: &str, heading: &Heading) -> Read<f64> {
    let sides = [("port p", -1.0), ("starboard stbd s", 1.0)];
    let text = text.replace(" to ", " ");
    let (figures, side) = cell::signed_by_word(&text, &sides)?;
    let degrees = side.or(cell::headed(heading, &sides)).unwrap_or(1.0) * cell::angle(figures, heading)?;
    Some(degrees).filter(|degrees| degrees.abs() <= 60.0).ok_or_else(|| "it cannot be over 60°".to_owned())
}

/// A course or a speed that is blank is NaN until `complete_legs` fills it in.
pub fn leg(reader: &Reader, row: &Row, time: Time) -> Read<Option<Leg>> {
    let columns = reader.columns;
    let course = columns.read(row, Role::Course, course)?;
    let speed = speed(reader, row, Role::Speed, 1900.0)?;
    if course.is_none() && speed.is_none() {
        return Ok(None);
    }
    let mut leg =
        Leg::new(time, course.map_or(f64::NAN, |course| angle::unsigned(course.0)), speed.unwrap_or(f64::NAN));
    leg.leeway = columns.read(row, Role::Leeway, leeway)?;
    if leg.leeway.is_some_and(|degrees| degrees > 0.0)
        && columns.peek(row, Role::Leeway).and_then(cell::plain).is_some()
        && !columns.get(Role::Leeway).is_some_and(|column| column.heading.has("starboard stbd"))
    {
        reader.notes.add_at(
            row.line,
            "assumed-sign",
            "Leeway with no side was taken to starboard; write 5 port or 5 starboard",
        );
    }
    let Some((_, written)) = course else { return Ok(Some(leg)) };
    let north = written.or(columns.read(row, Role::Reference, cell::north)?).or(reader.options.reference);
    leg.reference = match north {
        None | Some(North::True | North::Magnetic | North::Compass) => north.map(North::reference),
        _ => return Err("a course must be true, magnetic or compass; write T, M or C after it".into()),
    };
    if matches!(leg.reference, Some(Reference::Magnetic | Reference::Compass)) {
        leg.variation = columns.read(row, Role::Variation, cell::eastward)?;
    }
    if leg.reference == Some(Reference::Compass) {
        leg.deviation = columns.read(row, Role::Deviation, cell::eastward)?.map(Deviation::Constant);
    }
    Ok(Some(leg))
}

fn current(reader: &Reader, row: &Row, time: Time) -> Read<Option<Current>> {
    let set = reader.columns.read(row, Role::Set, |text, heading| match cell::direction(text, heading)? {
        (set, None | Some(North::True)) => Ok(set),
        _ => Err("a set must be true".to_owned()),
    })?;
    match (set, speed(reader, row, Role::Drift, 380.0)?) {
        (None, None) => Ok(None),
        (None, Some(0.0)) => Ok(Some(Current::new(time, 0.0, 0.0))),
        (Some(set), Some(drift)) => Ok(Some(Current::new(time, set, drift))),
        _ => Err("a current needs its set and its drift".into()),
    }
}

pub fn read(reader: &Reader, row: &Row, time: Time) -> Read<Vec<LogEntry>> {
    let logged = reader.columns.read(row, Role::LogReading, |text, heading| {
        let (value, unit) = cell::quantity(text, heading, cell::LENGTHS, reader.lone_mark)?;
        let metres = value * unit.unwrap_or(NAUTICAL_MILE);
        Some(metres)
            .filter(|metres| (0.0..=1e12).contains(metres))
            .ok_or_else(|| "it is no reading of a log".to_owned())
    })?;
    let found = [
        logged.map(|distance| LogEntry::Log(LogReading::new(time, distance))),
        leg(reader, row, time)?.map(LogEntry::Leg),
        current(reader, row, time)?.map(LogEntry::Current),
    ];
    Ok(found.into_iter().flatten().collect())
}

/// The mean speed between the two readings, in order of time, that are nearest about a time.
fn logged_speed(readings: &[LogReading], time: Time) -> Option<f64> {
    let next = readings.partition_point(|reading| reading.time.seconds <= time.seconds);
    let later = next.max(1).min(readings.len().checked_sub(1)?);
    let (first, second) = (readings[later.checked_sub(1)?], readings[later]);
    Some((second.distance - first.distance) / (second.time.seconds - first.time.seconds))
        .filter(|speed| (0.0..1e3).contains(speed))
}

/// Gives each leg the course or the speed that it leaves blank: that of the leg before, or in a table with no speeds
/// that of the distance log. A leg that cannot be completed is removed, and is a problem.
pub fn complete_legs(entries: &mut Vec<TableEntry>, has_speeds: bool, problems: &mut Vec<Problem>) {
    let readings = entries.iter().filter(|one| one.used).filter_map(|one| match one.entry {
        Some(LogEntry::Log(reading)) => Some(reading),
        _ => None,
    });
    let readings = sorted_by(readings.collect(), |reading| reading.time.seconds);
    let seconds =
        |place: &usize| entries[*place].entry.as_ref().and_then(LogEntry::time).map_or(0.0, |time| time.seconds);
    let mut before = None::<Leg>;
    for place in sorted_by((0..entries.len()).collect(), seconds) {
        let TableEntry { entry: Some(LogEntry::Leg(leg)), used, .. } = &mut entries[place] else { continue };
        if leg.speed.is_nan() {
            let steered = before.as_ref().filter(|_| has_speeds).map(|before| before.speed);
            leg.speed = steered
                .or_else(|| logged_speed(&readings, leg.time))
                .or(before.as_ref().map(|before| before.speed))
                .unwrap_or(f64::NAN);
        }
        if let Some(before) = before.clone().filter(|_| leg.course.is_nan()) {
            *leg = Leg { time: leg.time, speed: leg.speed, leeway: leg.leeway.or(before.leeway), ..before };
        }
        if *used && !(leg.course + leg.speed).is_nan() {
            before = Some(leg.clone());
        }
    }
    entries.retain(|one| {
        let Some(LogEntry::Leg(leg)) = &one.entry else { return true };
        let lacking = if leg.course.is_nan() { Some("course") } else { leg.speed.is_nan().then_some("speed") };
        let message = lacking
            .filter(|_| one.used)
            .map(|what| format!("its leg has no {what}, and no row before it gives one"));
        problems.extend(message.map(|message| Problem { line: one.line, message }));
        lacking.is_none()
    });
}
