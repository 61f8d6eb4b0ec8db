//! A row's time in UTC, after any zone description and watch error that the row gives.

use super::times::{Times, is_ditto};
use crate::Time;
use crate::format::DateOrder;
use crate::format::Role;
use crate::format::table::date::moment;
use crate::format::table::{Assignment, Column, Columns, Heading, Row, cell, is_among, navigator};
use std::cell::Cell;

const HOUR: f64 = 3600.0;
const DAY: f64 = 24.0 * HOUR;

/// The most hours by which a zone differs from UTC.
const FARTHEST_ZONE: f64 = 14.0;

/// The most hours across midnight between two rows that pass without remark.
const LONGEST_NIGHT_GAP: f64 = 6.0;

type Read<T> = Result<T, String>;

/// Reads the times of one table, whose rows must be given in order.
pub struct Clock<'a> {
    assignment: &'a Assignment,
    times: Times<'a>,
    /// Whether a row with no date has that of the row above, as in a deck log.
    carries_dates: bool,
    latest: Cell<Option<Time>>,
}

/// The seconds by which a watch is fast, and whether the cell or its heading says which way it is out.
fn watch_error(text: &str, heading: &Heading) -> Read<(f64, bool)> {
    let (figures, said) = cell::signed_by_word(text, &[("fast f", 1.0), ("slow", -1.0)])?;
    let size = figures.trim_start_matches(['-', '−']);
    let bare = size.trim_end_matches('s');
    let (minutes, seconds) = bare.split_once([':', 'm']).unwrap_or(("0", bare));
    let (minutes, seconds) =
        cell::plain(minutes).zip(cell::plain(seconds)).ok_or("write seconds, such as 40 fast or 1:20 slow")?;
    let headed = cell::headed(heading, &[("fast", 1.0), ("slow", -1.0)])
        .filter(|_| !(heading.has("fast") && heading.has("slow")));
    let sign = said.unwrap_or(headed.unwrap_or(1.0) * if size.len() < figures.len() { -1.0 } else { 1.0 });
    Ok((sign * (60.0 * minutes + seconds), said.or(headed).is_some()))
}

/// The hours that are added to a zone's time to give UTC.
fn zone_description(text: &str, _: &Heading) -> Read<f64> {
    let hours = cell::plain(text).filter(|hours| hours.abs() <= FARTHEST_ZONE);
    hours.ok_or_else(|| "write the hours to add for UTC, such as +3 for 45°W".to_owned())
}

/// Whether the heading of the times says that they are not UTC.
pub fn is_headed_local(columns: &Columns) -> bool {
    let is_zone = |word: &String| {
        let is_abbreviation = (3..=4).contains(&word.len()) && (word.ends_with("st") || word.ends_with("dt"));
        is_abbreviation
            || is_among(word, "local localtime lt zone zonetime zt ship ships summer cet eet wet utc gmt")
    };
    columns.get(Role::Time).is_some_and(|time| !time.heading.is_utc() && time.heading.words.iter().any(is_zone))
}

impl<'a> Clock<'a> {
    pub fn new(assignment: &'a Assignment, times: Times<'a>, carries_dates: bool) -> Self {
        Self { assignment, times, carries_dates, latest: Cell::new(None) }
    }

    /// Whether a row's time of day does not say its zone.
    pub fn is_local(&self, row: &Row) -> bool {
        self.times.is_local(row) && self.assignment.columns.joined(row, Role::ZoneDescription) == Ok(None)
    }

    /// The day that a row is written under. The row's time must have been read.
    pub fn date(&self, row: &Row) -> Option<Time> {
        self.times.date(row).or(self.latest.get())
    }

    fn dated(&self, row: &Row, time: Time) -> Time {
        let time = match self.latest.get() {
            Some(latest) if !time.dated && self.assignment.columns.peek(row, Role::Date).is_none_or(is_ditto) => {
                let text =
                    "Rows with no date were dated from the row above, and on the next day if midnight had passed";
                self.assignment.notes.add_at(row.line, "assumed-date", text);
                let seconds = (latest.seconds / DAY).floor() * DAY + time.seconds;
                let is_next_day = seconds < latest.seconds - HOUR;
                if is_next_day && seconds + DAY - latest.seconds > LONGEST_NIGHT_GAP * HOUR {
                    let text = "Check the time: it was taken as the next day, many hours after the row above; use the 24-hour clock";
                    self.assignment.notes.add_at(row.line, "long-gap", text);
                }
                Time { seconds: if is_next_day { seconds + DAY } else { seconds }, dated: true }
            }
            _ => time,
        };
        if time.dated && self.carries_dates {
            self.latest.set(Some(time));
        }
        time
    }

    /// A row's time in UTC, if it has one.
    pub fn read(&self, row: &Row) -> Read<Option<Time>> {
        let Assignment { columns, notes, .. } = self.assignment;
        let Some(written) = self.times.as_written(row)?.map(|time| self.dated(row, time)) else { return Ok(None) };
        let time = match columns.read(row, Role::ZoneDescription, zone_description)? {
            Some(hours) if self.times.is_local(row) => Time { seconds: written.seconds + HOUR * hours, ..written },
            _ => self.times.in_utc(row, written),
        };
        let (fast, is_said) = columns.read(row, Role::WatchError, watch_error)?.unwrap_or((0.0, true));
        if !is_said && fast != 0.0 {
            notes.add("assumed-sign", "A positive watch error was taken as fast; write fast or slow after it");
        }
        Ok(Some(Time { seconds: time.seconds - fast, ..time }))
    }

    /// A row's time in UTC, for a row that is useless without its time of day and its zone.
    pub fn required(&self, row: &Row) -> Read<Time> {
        let columns = &self.assignment.columns;
        // A date alone would be read as midnight.
        let has_clock = |time: &Time| {
            let is_clock = |role: Role| columns.peek(row, role).is_some_and(|text| text.contains(':'));
            time.seconds % DAY != 0.0
                || is_clock(Role::Time)
                || is_clock(Role::Date)
                || (columns.has(Role::Date) && columns.peek(row, Role::Time).is_some())
        };
        self.times.as_written(row)?.filter(has_clock).ok_or(NEEDS_TIME)?;
        let time = self.read(row)?.ok_or(NEEDS_TIME)?;
        let is_said_local = columns.has(Role::ZoneDescription) || is_headed_local(columns);
        if is_said_local && self.is_local(row) && !self.times.has_zone() {
            return Err("its time is local; give UTC, or the zone description under ZD".into());
        }
        match self.days_ahead(row, time) {
            None => Ok(time),
            Some(days) if columns.get(Role::Date).is_some_and(|date| date.heading.has("local zone ship")) => {
                Ok(Time { seconds: time.seconds + days * DAY, ..time })
            }
            Some(_) => {
                Err("UTC and the local time are on different days; head the date \"Date (UTC)\" or \"Local date\""
                    .into())
            }
        }
    }

    /// The days by which UTC is ahead of the local time beside it, if they differ and the date is not said to be UTC's.
    fn days_ahead(&self, row: &Row, utc: Time) -> Option<f64> {
        let columns = &self.assignment.columns;
        let clock = columns.get(Role::Time).filter(|column| column.heading.is_utc())?;
        let time_of = |column: &Column| moment(column.text(row)?, DateOrder::DayFirst);
        let is_dated = time_of(clock).is_some_and(|time| time.dated)
            || columns.get(Role::Date).is_some_and(|date| date.heading.is_utc());
        let is_local_clock = |column: &&Column| {
            !column.heading.is_utc() && matches!(navigator::named(&column.heading), Some((Role::Time, _)))
        };
        let of_day = |time: Time| time.seconds.rem_euclid(DAY);
        let mut locals = columns.all.iter().filter(|column| columns.role_of(column.index) == Some(Role::Remark));
        let gap = of_day(locals.find(is_local_clock).and_then(time_of)?) - of_day(utc);
        (!is_dated && gap.abs() > FARTHEST_ZONE * HOUR).then_some(gap.signum())
    }
}

pub const NEEDS_TIME: &str = "it needs a date and a time, such as 2026-03-14 09:30:15";
