//! What a table holds: bearings alone, or a navigator's sights and deck log too.

use super::survey::{direction_named, headed_direction};
use super::{Direction, LogOptions};
use crate::format::Role;
use crate::format::table::{Assignment, Columns, Mark, Row, Table, cell, is_among, navigator};
use crate::v2::Result;

/// What a row of a navigator's table is.
#[derive(Clone, Copy, PartialEq)]
pub enum RowKind {
    /// A bearing, an angle or a range of a mark.
    Line,
    Transit,
    Dipping,
    Sight,
    Position,
    /// A leg, a current or a reading of the distance log, with no observation.
    Event,
    Setting,
    /// A change of conditions, or a position that was worked out.
    Derived,
    /// A time or a remark, and nothing more.
    Blank,
}

/// The words of the column "Entry", without their spaces.
const KINDS: &[(&str, RowKind)] = &[
    ("bearing bearingto bearingfrom angle horizontalangle range verticalangle", RowKind::Line),
    ("transit leadingline", RowKind::Transit),
    ("dipping rising dippingrange", RowKind::Dipping),
    ("sight sextant", RowKind::Sight),
    ("position departure gps gpsfix fix", RowKind::Position),
    ("course leg current tide log logreading", RowKind::Event),
    ("setting", RowKind::Setting),
    ("conditions dr ep", RowKind::Derived),
];

pub const EVENT_ROLES: [Role; 5] = [Role::Course, Role::Speed, Role::Set, Role::Drift, Role::LogReading];

/// Whether a cell says that its row's position is by reckoning, as `DR` and `EP noon` do.
fn says_reckoned(cell: &str) -> bool {
    let words: Vec<&str> = cell.split_whitespace().collect();
    words.len() <= 2 && words.iter().any(|word| is_among(&word.replace('.', ""), "dr ep"))
}

impl RowKind {
    /// The kind that a row's own cell names.
    pub fn named(columns: &Columns, row: &Row) -> Option<Self> {
        // In a list of stations, a column headed "Type" may hold "FIX" or "GPS".
        columns.get(Role::Kind).filter(|column| !column.heading.is("type") || columns.has(Role::Course))?;
        cell::meaning(&columns.peek(row, Role::Kind)?.replace(' ', ""), KINDS)
    }

    pub fn of(columns: &Columns, row: &Row) -> Self {
        let has = |roles: &[Role]| roles.iter().any(|role| columns.peek(row, *role).is_some());
        let is_placed = has(&Mark::STATION.roles());
        // An object's altitude beside a position may be a height, or a meteor's elevation.
        let is_sextant = |role: Role| {
            columns.is_chosen(role)
                || columns.get(role).is_some_and(|column| navigator::is_of_sights(&column.heading))
        };
        let has_altitude = has(&[Role::Altitude, Role::ObservedAltitude]);
        let is_sure = [Role::Altitude, Role::ObservedAltitude, Role::Body].into_iter().any(is_sextant);
        let is_measured = has(&Role::MEASURED) || has(&[Role::VerticalAngle]);
        match Self::named(columns, row) {
            Some(Self::Position | Self::Event) | None if has_altitude && (is_sure || !is_placed) => Self::Sight,
            Some(Self::Position | Self::Event) | None if is_measured && (is_placed || has(&[Role::Name])) => {
                Self::Line
            }
            Some(Self::Event) if is_placed => Self::Position,
            Some(named) => named,
            None if has(&[Role::Bearing, Role::Angle]) => Self::Line,
            None if columns.peek(row, Role::Kind).and_then(direction_named).is_some() => Self::Line,
            None if is_placed && row.cells.iter().any(says_reckoned) => Self::Derived,
            None if is_placed => Self::Position,
            None if has(&[Role::Body]) && !is_placed => Self::Sight,
            None if has(&EVENT_ROLES) => Self::Event,
            None => Self::Blank,
        }
    }
}

/// What the rows of a navigator's table hold.
#[derive(Clone, Copy, Default)]
pub struct Contents {
    pub is_deck_log: bool,
    pub has_sights: bool,
    pub has_marks: bool,
    has_positions: bool,
    /// Whether it has anything else that the reader of bearings alone would miss.
    has_more: bool,
}

impl Contents {
    fn of(table: &Table, columns: &Columns, options: &LogOptions) -> Result<Self> {
        let mut found = Self { has_more: columns.has(Role::ZoneDescription), ..Self::default() };
        let mut has_events = false;
        table.rows(|row| {
            let kind = RowKind::of(columns, &row);
            let is_named = RowKind::named(columns, &row).is_some();
            match kind {
                RowKind::Sight => found.has_sights |= navigator::altitude_role(columns).is_some(),
                RowKind::Line => found.has_marks = true,
                RowKind::Transit | RowKind::Dipping => (found.has_marks, found.has_more) = (true, true),
                RowKind::Position => (found.has_positions, has_events) = (true, has_events || is_named),
                RowKind::Event | RowKind::Setting => has_events = true,
                RowKind::Derived | RowKind::Blank => {}
            }
            found.has_more |= columns.peek(&row, Role::VerticalAngle).is_some();
            // Only a deck log can correct a course that is not true.
            let course = columns.get(Role::Course).and_then(|column| {
                cell::direction(column.text(&row)?, &column.heading).ok().and_then(|(_, north)| north)
            });
            has_events |= kind == RowKind::Sight && course.is_some_and(|north| north != crate::format::North::True);
            Ok(())
        })?;
        // A hunter's log may have rows with only the car's course and speed.
        let is_hunt = headed_direction(columns).or(options.kind) == Some(Direction::From) && !found.has_sights;
        let is_titled = columns.get(Role::Kind).is_some_and(|column| column.heading.is("entry"));
        found.is_deck_log = options.deck_log.unwrap_or(has_events && (is_titled || !is_hunt));
        Ok(found)
    }

    /// Takes their roles from the columns that no row would use, such as a sight's azimuth or its assumed position.
    fn free_idle_columns(self, assignment: &mut Assignment) {
        if self.has_marks {
            return;
        }
        assignment.rivals.clear();
        let places = Mark::STATION.roles().into_iter().filter(|_| !(self.has_positions && self.is_deck_log));
        let idle = Role::MEASURED
            .into_iter()
            .chain(places)
            .filter(|role| assignment.columns.get(*role).is_some_and(|column| column.filled > 0));
        for role in idle.collect::<Vec<_>>() {
            let parts = role
                .parts()
                .into_iter()
                .flat_map(|parts| [Some(parts.minutes), Some(parts.seconds), parts.side.map(|side| side.0)]);
            parts.flatten().chain([role]).for_each(|role| assignment.columns.take(role));
        }
    }
}

/// A table with its columns' roles. A navigator's has its contents too.
pub struct Opened<'a> {
    pub table: Table<'a>,
    pub assignment: Assignment,
    pub contents: Option<Contents>,
    /// Whether it has times and courses, and so may be a deck log though its rows do not show that.
    pub may_be_deck_log: bool,
}

/// Finds the table in a text, whether or not all that is needed is there.
pub fn open<'a>(text: &'a str, options: &LogOptions) -> Result<Opened<'a>> {
    let chooses_sights = options.columns.0.iter().any(|(role, column)| column.is_some() && role.is_navigators());
    let is_forced = chooses_sights || options.deck_log == Some(true);
    let wanted = options.wanted(true);
    let found = if is_forced { Some(wanted.find(text)?) } else { wanted.find_headed(text)? };
    let mut may_be_deck_log = false;
    if let Some((table, mut assignment)) = found {
        let contents = Contents::of(&table, &assignment.columns, options)?;
        may_be_deck_log = assignment.columns.has(Role::Course)
            && !contents.has_marks
            && !contents.has_sights
            && !Contents::of(&table, &assignment.columns, &LogOptions::default())?.is_deck_log;
        if is_forced || contents.is_deck_log || contents.has_sights || contents.has_more {
            contents.free_idle_columns(&mut assignment);
            return Ok(Opened { table, assignment, contents: Some(contents), may_be_deck_log });
        }
    }
    let (table, assignment) = options.wanted(false).find(text)?;
    Ok(Opened { table, assignment, contents: None, may_be_deck_log })
}

/// Whether a name is one that navigators give to their own position, and not to a mark.
pub fn is_own_position(name: &str) -> bool {
    name.split_whitespace().any(|word| is_among(word, "gps gnss fix departure position"))
}
