//! A row's time, from its date and its clock.

use crate::earth::Time;
use crate::format::table::date::{is_local, moment, run_together};
use crate::format::table::{Assignment, Column, Columns, Heading, Notes, Row, cell, is_among};
use crate::format::{DateOrder, Role, TimeZone};

const DAY: f64 = 86_400.0;

/// The day, counted from 1970, up to which a date is only what a program puts on a bare time: 1899-12-30, or 1970's
/// first.
const PLACEHOLDERS: f64 = 0.0;

/// What is dropped when a time cannot be read.
#[derive(Clone, Copy, PartialEq)]
pub enum BadTime {
    CostsCell,
    CostsRow,
}

/// Reads the times of one log.
pub struct Times<'a> {
    columns: &'a Columns,
    notes: &'a Notes,
    order: DateOrder,
    bad: BadTime,
    zone: Option<&'a TimeZone>,
    /// Whether the times are hours, minutes and seconds run together, from which a spreadsheet drops the leading zeros.
    six_figures: bool,
    halves: Option<&'a Column>,
}

fn day_of(time: Time) -> f64 {
    (time.seconds / DAY).floor()
}

/// The column of the times of day, unless its heading says that they are UTC.
fn clocks(columns: &Columns) -> Option<&Column> {
    let says_utc = |role: Role| columns.get(role).is_some_and(|column| column.heading.is_utc());
    columns.get(Role::Time).or(columns.get(Role::Date)).filter(|_| !says_utc(Role::Time) && !says_utc(Role::Date))
}

/// The seconds of a time of day such as 22-02-10, as navigators write it beside a date.
pub fn hyphened_clock(columns: &Columns, role: Role, text: &str) -> Option<f64> {
    let is_so = role == Role::Time && text.len() <= 8 && text.matches('-').count() == 2 && columns.has(Role::Date);
    is_so.then(|| Time::clock(&text.replace('-', ":"))).flatten()
}

/// The column that says whether each time is before or after noon.
pub fn halves(columns: &Columns) -> Option<&Column> {
    let is_half = |cell: &str| is_among(&cell.replace('.', ""), "am pm");
    columns.unused().find(|column| columns.has(Role::Time) && column.mostly(is_half))
}

/// Whether dates such as 26-05-13 all begin with what may be a later year than the one that they end with.
fn may_be_year_first(dates: &[String]) -> bool {
    let ends = |date: &String| match date.split(['-', '/', '.', '_', ' ']).collect::<Vec<_>>()[..] {
        [first, _, last, ..] if first.len() == 2 && last.len() == 2 => {
            first.parse::<u8>().ok().zip(last.parse().ok())
        }
        _ => None,
    };
    let year = dates.first().and_then(ends).filter(|(first, last)| first > last).map(|ends| ends.0);
    year.is_some() && dates.iter().all(|date| ends(date).map(|ends| ends.0) == year)
}

/// Whether a log has times of day that do not say their zone.
pub fn are_local(columns: &Columns) -> bool {
    let is_so =
        |text: &String| [DateOrder::DayFirst, DateOrder::MonthFirst].iter().any(|order| is_local(text, *order));
    let is_hyphened = |text: &String| hyphened_clock(columns, Role::Time, text).is_some();
    let is_described =
        |clock: &Column| columns.get(Role::ZoneDescription).is_some_and(|zones| zones.filled >= clock.filled);
    clocks(columns).is_some_and(|column| {
        !is_described(column) && column.samples.iter().any(|text| is_so(text) || is_hyphened(text))
    })
}

/// Whether a cell says that it is the same as the one above.
pub fn is_ditto(text: &str) -> bool {
    ["\"", "''", "〃", "”", "″"].contains(&text) || is_among(text, "do do. ditto")
}

/// The date alone, as ISO 8601 writes it.
pub fn date_text(time: Time) -> String {
    time.to_string().split('T').next().unwrap_or_default().to_owned()
}

impl<'a> Times<'a> {
    pub fn new(
        Assignment { columns, notes, .. }: &'a Assignment,
        order: DateOrder,
        bad: BadTime,
        zone: Option<&'a TimeZone>,
    ) -> Self {
        let clocks = columns.get(Role::Time).map_or(&[][..], |column| &column.samples[..]);
        let is_long_clock =
            |cell: &&String| run_together(cell).is_some() && cell.find(['.', ',']).unwrap_or(cell.len()) > 4;
        // Five figures may also be a spreadsheet's day. They are not, if a date stands beside them and they are
        // another.
        let dates = columns.get(Role::Date).map_or(&[][..], |column| &column.samples[..]);
        let is_day = |cell: &String| {
            let is_near = |day: Time| {
                dates
                    .iter()
                    .filter_map(|date| moment(date, order))
                    .any(|date| (day_of(date) - day_of(day)).abs() < 2.0)
            };
            moment(cell, order).is_some_and(|day| day.dated && (dates.is_empty() || is_near(day)))
        };
        let long = || clocks.iter().filter(is_long_clock);
        let six_figures = long().any(|cell| !is_day(cell));
        if !six_figures && dates.is_empty() && !clocks.is_empty() && long().count() == clocks.len() {
            notes.add("assumed-date", "The times were read as a spreadsheet's count of days; if they are hours, minutes and seconds, write them with colons");
        }
        if may_be_year_first(dates) {
            notes.add("assumed-date", "The last two figures of each date were read as its year; if the year comes first, write it in full");
        }
        Self { columns, notes, order, bad, zone, six_figures, halves: halves(columns) }
    }

    fn cell(&self, row: &Row, role: Role) -> Result<Option<Time>, String> {
        let parse = |text: &str, _: &Heading| {
            if let Some(seconds) = hyphened_clock(self.columns, role, text) {
                return Ok(Time { seconds, dated: false });
            }
            let whole = text.find(['.', ',']).unwrap_or(text.len());
            let padded = (role == Role::Time && self.six_figures && cell::plain(text).is_some())
                .then(|| run_together(&format!("{}{text}", "0".repeat(6usize.saturating_sub(whole)))));
            let time = match padded {
                Some(seconds) => seconds.map(|seconds| Time { seconds, dated: false }),
                None => {
                    let half = self.halves.filter(|_| role == Role::Time).and_then(|column| column.text(row));
                    half.and_then(|half| moment(&format!("{text} {half}"), self.order))
                        .or_else(|| moment(text, self.order))
                }
            };
            // Beside a column of times, six figures under the date are no clock.
            let is_misread = |time: &Time| role == Role::Date && !time.dated && self.columns.has(Role::Time);
            time.filter(|time| !is_misread(time)).ok_or_else(|| "write it as 2026-03-14 09:30".to_owned())
        };
        self.columns.mark(role);
        if role == Role::Date && self.columns.peek(row, role).is_some_and(is_ditto) {
            return Ok(None);
        }
        match self.bad {
            BadTime::CostsCell => Ok(self.columns.spare(row, role, self.notes, parse)),
            BadTime::CostsRow => self.columns.read(row, role, parse),
        }
    }

    /// The day that a row is written under, whatever its time's offset.
    pub fn date(&self, row: &Row) -> Option<Time> {
        let role = if self.columns.has(Role::Date) { Role::Date } else { Role::Time };
        self.cell(row, role).ok().flatten().filter(|time| time.dated)
    }

    pub fn has_zone(&self) -> bool {
        self.zone.is_some()
    }

    /// Whether a row has a time of day that does not say its zone.
    pub fn is_local(&self, row: &Row) -> bool {
        clocks(self.columns).and_then(|column| column.text(row)).is_some_and(|text| {
            is_local(text, self.order)
                || (self.six_figures && cell::plain(text).is_some())
                || hyphened_clock(self.columns, Role::Time, text).is_some()
        })
    }

    /// The time that a row has written, in UTC.
    pub fn in_utc(&self, row: &Row, local: Time) -> Time {
        let Some(zone) = self.zone.filter(|_| self.is_local(row)) else { return local };
        let Some((time, is_sure)) = zone.utc(local) else {
            self.notes.advise(
                "assumed-offset",
                "Times with no date were left as they are, since the zone's offset changes",
                "timeZone",
                "give the option timeZone as an offset",
            );
            return local;
        };
        if !is_sure {
            self.notes.add_at(
                row.line,
                "assumed-offset",
                "Times at which the clocks were being changed were read as before the change",
            );
        }
        time
    }

    fn has_clocks(&self) -> bool {
        self.columns.get(Role::Time).is_some_and(|column| !column.samples.is_empty())
    }

    pub fn as_written(&self, row: &Row) -> Result<Option<Time>, String> {
        let (date, clock) = (self.cell(row, Role::Date)?, self.cell(row, Role::Time)?);
        let has_clock = self.columns.peek(row, Role::Time);
        let clock = clock.map(|time| {
            match time.dated && day_of(time) <= PLACEHOLDERS && (date.is_some() || time.year() < Some(1905.0)) {
                true => Time { seconds: time.seconds.rem_euclid(DAY), dated: false },
                false => time,
            }
        });
        Ok(match (date.filter(|date| date.dated), clock) {
            (Some(date), Some(clock)) if !clock.dated => {
                // The clock is read again with its day, since an offset may carry it over midnight.
                let zoned = has_clock.filter(|text| text.contains(['+', '-']));
                let again = zoned.and_then(|text| moment(&format!("{} {text}", date_text(date)), self.order));
                again.or(Some(Time { seconds: day_of(date) * DAY + clock.seconds, dated: true }))
            }
            (Some(date), Some(clock)) => {
                if (day_of(date) - day_of(clock)).abs() > 1.0 {
                    self.notes.add_at(
                        row.line,
                        "conflicting-dates",
                        "A time has a date of its own, which was taken in place of the date beside it",
                    );
                }
                Some(clock)
            }
            // Midnight would be a plausible wrong time for a row whose clock could not be read.
            (_, None) if has_clock.is_some() => None,
            (Some(date), None) if date.seconds % DAY == 0.0 && self.has_clocks() => {
                self.notes.add_at(
                    row.line,
                    "missing-time",
                    "Rows with a date and no time of day were left untimed",
                );
                None
            }
            (_, clock) => clock.or(date),
        })
    }
}
