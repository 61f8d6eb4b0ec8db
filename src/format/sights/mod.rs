//! A table of sextant sights. It is found, and its columns and times are read, as a log of bearings is.

mod cells;
mod roles;

use super::log::{BadTime, Survey, Times, halves};
use super::table::date::{self, moment};
use super::table::{Cast, Column, Row, by_header, cell, labels};
use super::{DateOrder, LogOptions, North, Problem, Role, decode};
use crate::Time;
use crate::earth::NAUTICAL_MILE;
use crate::sky::{Horizon, SextantSight};
use crate::v2::{Result, Warning};

const HOUR: f64 = 3600.0;

const ORDERS: [DateOrder; 2] = [DateOrder::DayFirst, DateOrder::MonthFirst];

/// The most hours by which a zone differs from UTC.
const FARTHEST_ZONE: f64 = 14.0;

/// What a table of sights held.
#[derive(Clone, Debug, Default, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "SightTable"))]
#[non_exhaustive]
pub struct Sights {
    /// Its good rows.
    pub sights: Vec<SextantSight>,
    /// Its bad ones.
    pub problems: Vec<Problem>,
    /// What was assumed or left out, such as `unused-columns`.
    pub warnings: Vec<Warning>,
}

type Read<T> = std::result::Result<T, String>;

struct Reader<'a> {
    cast: &'a Cast,
    /// With the day first and with the month first, unless the table shows which it is.
    times: [Times<'a>; 2],
}

impl Reader<'_> {
    /// The time as it is written.
    fn clock(&self, row: &Row) -> Read<Time> {
        let columns = &self.cast.columns;
        let is_clock = |role: Role| columns.peek(row, role).is_some_and(|text| text.contains(':'));
        // A date alone would be read as midnight.
        let has_clock =
            |time: Time| time.seconds % (24.0 * HOUR) != 0.0 || is_clock(Role::Time) || is_clock(Role::Date);
        let [one, other] = [0, 1].map(|order| self.times[order].read(row));
        match (one.clone().or(other.clone())?, other.or(one)?) {
            (one, other) if one != other => {
                Err("its day and month could be either way round; write it as 2026-03-14".into())
            }
            (Some(time), _) if time.dated && has_clock(time) => Ok(time),
            _ => Err("it needs a date and a time, such as 2026-03-14 09:30:15".into()),
        }
    }

    /// Whether UTC and the local time beside it are on different days, with nothing to say whose the date is.
    fn is_date_in_doubt(&self, row: &Row, utc: Time) -> bool {
        let columns = &self.cast.columns;
        let time_of = |column: &Column| moment(column.text(row)?, DateOrder::DayFirst);
        let is_dated = columns.get(Role::Time).and_then(time_of).is_some_and(|time| time.dated)
            || columns.get(Role::Date).is_some_and(|date| roles::is_utc(&date.heading));
        let of_day = |time: Time| time.seconds.rem_euclid(24.0 * HOUR);
        let local = roles::local_clock(self.cast).and_then(time_of);
        !is_dated && local.is_some_and(|local| (of_day(local) - of_day(utc)).abs() > FARTHEST_ZONE * HOUR)
    }

    fn time(&self, row: &Row) -> Read<Time> {
        let Cast { columns, notes, .. } = self.cast;
        let (clock, zone) = (self.clock(row)?, columns.read(row, Role::ZoneDescription, cells::zone_description)?);
        let is_local = columns.has(Role::ZoneDescription)
            || columns.get(Role::Time).is_some_and(|time| roles::is_local(&time.heading));
        let has_no_zone = |text: &str| ORDERS.iter().any(|order| date::is_local(text, *order));
        let is_zoned = columns.peek(row, Role::Time).is_some_and(|text| text.contains(':') && !has_no_zone(text));
        if zone.is_none() && is_local && !is_zoned {
            return Err("its time is local; give UTC, or the zone description under ZD".into());
        }
        if self.is_date_in_doubt(row, clock) {
            return Err(
                "UTC and the local time are on different days; head the date \"Date (UTC)\", and give that".into(),
            );
        }
        let (fast, is_said) = columns.read(row, Role::WatchError, cells::watch)?.unwrap_or((0.0, true));
        if !is_said && fast != 0.0 {
            notes.add("assumed-sign", "A positive watch error was taken as fast; write fast or slow after it");
        }
        Ok(Time { seconds: clock.seconds + HOUR * zone.filter(|_| !is_zoned).unwrap_or(0.0) - fast, ..clock })
    }

    fn eye(&self, row: &Row) -> Read<Option<f64>> {
        let found = self.cast.columns.read(row, Role::Eye, cells::height)?;
        if found.is_some_and(|(_, unit)| unit.is_none()) {
            self.cast.notes.add(
                "assumed-unit",
                "The height of eye has no unit, and was taken as metres; if it is in feet, head it \"Eye (ft)\"",
            );
        }
        Ok(found.map(|(value, unit)| value * unit.unwrap_or(1.0)))
    }

    /// The true course and the speed. No other course can be corrected here, since the position is not known.
    fn run(&self, row: &Row) -> Read<(Option<f64>, Option<f64>)> {
        let Cast { columns, notes, .. } = self.cast;
        let speed = columns.read(row, Role::Speed, |text, heading| {
            cell::quantity(text, heading, cell::SPEEDS, cell::Lone::Decimal)
        })?;
        let course = columns.read(row, Role::Course, cell::direction)?;
        if course.is_some_and(|(_, north)| north.is_some_and(|north| north != North::True)) {
            notes.add_at(
                row.line,
                "unused-course",
                "Courses that are not true were left out with their speeds; give the true course",
            );
            return Ok((None, None));
        }
        Ok((course.map(|course| course.0), speed.map(|(value, unit)| value * unit.unwrap_or(NAUTICAL_MILE / HOUR))))
    }

    fn sight(&self, row: &Row) -> Read<SextantSight> {
        let columns = &self.cast.columns;
        let (body, named_limb) = cells::body(columns.text(row, Role::Body).ok_or("it names no body")?);
        let is_corrected = columns.has(Role::ObservedAltitude);
        let role = if is_corrected { Role::ObservedAltitude } else { Role::Altitude };
        let altitude = columns.read(row, role, cell::angle)?.ok_or("it has no altitude")?;
        let index = |role, sign| columns.read(row, role, |text, heading| cells::index(text, heading, sign));
        let (limb, (course, speed)) = (columns.read(row, Role::Limb, cells::limb)?, self.run(row)?);
        if limb.zip(named_limb).is_some_and(|(one, other)| one != other) {
            return Err("its body names one limb, and its limb's column another".into());
        }
        Ok(SextantSight {
            limb: limb.or(named_limb),
            horizon: if is_corrected {
                Some(Horizon::Corrected)
            } else {
                columns.read(row, Role::Horizon, cells::horizon)?
            },
            eye: self.eye(row)?,
            index_correction: index(Role::IndexCorrection, 1.0)?.or(index(Role::IndexError, -1.0)?),
            temperature: columns.read(row, Role::Temperature, cells::temperature)?,
            pressure: columns.read(row, Role::Pressure, cells::number)?,
            sigma: columns.read(row, Role::Sigma, cells::minutes)?,
            course,
            speed,
            group: columns.text(row, Role::Group).map(str::to_owned),
            ..SextantSight::new(body, self.time(row)?, altitude)
        })
    }
}

/// Reads a table that has a body, a time and an altitude in each row. A bad row is reported by line, and the rest are kept.
pub fn read_sights(bytes: &[u8]) -> Result<Sights> {
    let text = decode(bytes)?;
    let table = by_header(&text, roles::score)
        .ok_or_else(|| error!("no-header", "no line has headings for a body and an altitude"))?;
    let cast = roles::cast(Column::sampled(&table)?);
    let known = Survey::new(&table, &cast.columns)?.date_order(&LogOptions::default()).ok();
    let orders = ORDERS.map(|order| known.unwrap_or(order));
    let reader =
        Reader { cast: &cast, times: orders.map(|order| Times::new(&cast, order, BadTime::CostsRow, None)) };
    let mut found = Sights::default();
    table.rows(|row| {
        match row.fault.clone().map_or_else(|| reader.sight(&row), Err) {
            Ok(sight) => found.sights.push(sight),
            Err(message) => found.problems.push(Problem { line: row.line, message }),
        }
        Ok(())
    })?;
    let halves = halves(&cast.columns).map(|column| column.index);
    let unused = labels(cast.columns.unused().filter(|column| Some(column.index) != halves));
    found
        .warnings
        .extend((!unused.is_empty()).then(|| warning!("unused-columns", "These columns were not used: {unused}.")));
    found.warnings.extend(cast.notes.warnings());
    Ok(found)
}
