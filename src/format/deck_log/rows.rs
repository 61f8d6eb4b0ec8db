//! Reading a navigator's table row by row.

use super::marks::{self, SIGMAS_IN_ACCURACY};
use super::{LogSettings, TableEntry, UnreadLeg, events};
use crate::Time;
use crate::format::log::contents::{Contents, EVENT_ROLES, RowKind, is_own_position};
use crate::format::log::row::Reader;
use crate::format::sights::row as sights;
use crate::format::table::{Assignment, Fault, Mark, Row, navigator};
use crate::format::{Grid, Role};
use crate::locus::Reference;
use crate::passage::{KnownPosition, LogEntry};
use crate::v2::{Observation, Reading};

/// The roles that set the conditions of a row's own observation.
const CONDITIONS: [Role; 6] =
    [Role::Reference, Role::Variation, Role::Eye, Role::IndexError, Role::WatchError, Role::Tide];

/// The entries of a navigator's table so far.
pub struct Entries<'a> {
    assignment: &'a Assignment,
    reader: &'a Reader<'a>,
    contents: Contents,
    entries: Vec<TableEntry>,
    settings: LogSettings,
    /// The place among the entries of each observation that was given out.
    observed: Vec<usize>,
    /// The line and the time in seconds of each row of a deck log.
    times: Vec<(usize, f64)>,
}

impl<'a> Entries<'a> {
    pub fn new(assignment: &'a Assignment, reader: &'a Reader<'a>, contents: Contents) -> Self {
        Self {
            assignment,
            reader,
            contents,
            entries: Vec::new(),
            settings: LogSettings::default(),
            observed: Vec::new(),
            times: Vec::new(),
        }
    }

    fn position(&self, row: &Row, time: Time) -> Result<TableEntry, Fault> {
        let columns = &self.assignment.columns;
        let name = columns.text(row, Role::Name);
        // A mark with a blank bearing must not become the vessel's own position.
        let may_be_mark = self.contents.has_marks && !name.is_some_and(is_own_position);
        if may_be_mark && RowKind::named(columns, row).is_none() && (name.is_some() || !columns.has(Role::Name)) {
            return Err("the bearing is missing; if this is the vessel's own position, name it GPS"
                .to_owned()
                .into());
        }
        let mark = marks::described(self.assignment, row)?;
        let known = KnownPosition {
            sigma: mark.accuracy.map(|metres| metres / SIGMAS_IN_ACCURACY),
            ..KnownPosition::new(time, self.reader.places.read(row, Mark::STATION)?.at)
        };
        Ok(TableEntry { entry: Some(LogEntry::Position(known)), name: name.map(str::to_owned), ..mark })
    }

    /// What a row observed, without its leg, current or log reading.
    fn observations(&self, row: &Row, kind: RowKind) -> Result<Vec<(TableEntry, Option<Grid>)>, Fault> {
        let Self { assignment, reader, .. } = *self;
        let entry = match kind {
            RowKind::Sight => {
                let time = reader.clock.required(row)?;
                let sight = sights::sight(assignment, row, time, reader.options.eye_unit, reader.motion)?;
                TableEntry { sight: Some(sight), ..TableEntry::default() }
            }
            RowKind::Position if self.contents.is_deck_log => self.position(row, reader.clock.required(row)?)?,
            RowKind::Event if self.contents.is_deck_log => return Ok(Vec::new()),
            _ => return marks::lines(assignment, reader, row, kind),
        };
        Ok(vec![(entry, None)])
    }

    /// A row's leg, current and log reading. A leg that cannot be read is kept as it was written.
    fn events(&mut self, row: &Row) -> Result<Vec<LogEntry>, String> {
        let (columns, time) = (&self.assignment.columns, self.reader.clock.required(row)?);
        self.times.push((row.line, time.seconds));
        events::read(self.reader, row, time).inspect_err(|_| {
            let [course, speed] =
                [Role::Course, Role::Speed].map(|role| columns.peek(row, role).unwrap_or_default().to_owned());
            let is_at_fault = events::leg(self.reader, row, time).is_err() && sights::is_used(self.assignment, row);
            let unread = Some(UnreadLeg { time, course, speed });
            self.entries.extend(is_at_fault.then(|| TableEntry {
                line: row.line,
                unread,
                ..TableEntry::default()
            }));
        })
    }

    /// Notes the rows whose times run against the order of the rest, as when a date was not changed at midnight.
    fn note_order(&self) {
        /// The seconds by which rows of one round may be out of order.
        const ROUND: f64 = 1800.0;
        let steps = || self.times.windows(2).map(|pair| (pair[1].0, pair[1].1 - pair[0].1));
        let direction =
            steps().filter(|(_, step)| *step != 0.0).map(|(_, step)| step.signum()).sum::<f64>().signum();
        for (line, _) in steps().filter(|(_, step)| step * direction < -ROUND) {
            self.assignment.notes.add_at(
                line,
                "out-of-order",
                "Check the date and the time of rows that are out of order with the row above",
            );
        }
    }

    fn entries_of(&mut self, row: &Row) -> Result<Vec<(TableEntry, Option<Grid>)>, Fault> {
        let Assignment { columns, notes, .. } = self.assignment;
        let has = |roles: &[Role]| roles.iter().any(|role| columns.peek(row, *role).is_some());
        let kind = RowKind::of(columns, row);
        columns.mark(Role::Kind);
        columns.mark(Role::Remark);
        match kind {
            RowKind::Setting => return Ok(self.settings.read(columns, row).map(|()| Vec::new())?),
            RowKind::Derived if has(&CONDITIONS) && !has(&EVENT_ROLES) && !has(&Mark::STATION.roles()) => {
                return Err("conditions apply only to the row that they are in; repeat them in each"
                    .to_owned()
                    .into());
            }
            RowKind::Derived if has(&Mark::STATION.roles()) => {
                notes.add_at(
                    row.line,
                    "unused-rows",
                    "Positions by reckoning were left out, and are worked out again",
                );
            }
            _ => {}
        }
        let is_observed = ![RowKind::Derived, RowKind::Blank].contains(&kind);
        if !is_observed && !has(&EVENT_ROLES) {
            // A row of remarks may still carry the date of those after it.
            let _ = self.reader.clock.read(row);
            if kind == RowKind::Blank {
                notes.add_at(
                    row.line,
                    "unused-rows",
                    "Rows with no observation, position, course or reading were passed over",
                );
            }
            return Ok(Vec::new());
        }
        let events = match self.contents.is_deck_log {
            true => self.events(row)?,
            false => Vec::new(),
        };
        let mut found = match is_observed.then(|| self.observations(row, kind)).transpose() {
            Ok(found) => found.unwrap_or_default(),
            Err(fault) => {
                // The reckoning would go wrong without the leg, so the leg is kept even if the row's observation is
                // bad.
                let used = sights::is_used(self.assignment, row);
                self.entries.extend(events.into_iter().map(|event| TableEntry {
                    line: row.line,
                    used,
                    ..event.into()
                }));
                return Err(fault);
            }
        };
        found.extend(events.into_iter().map(|event| (event.into(), None)));
        if found.is_empty() {
            return Err("it has no course, speed, current or log reading".to_owned().into());
        }
        Ok(found)
    }

    /// Reads a row, and gives those of its entries that are lines of marks and are to be used.
    pub fn read(
        &mut self,
        row: &Row,
        group: impl Fn() -> Option<String>,
    ) -> Result<Vec<(Observation, Option<Grid>)>, Fault> {
        navigator::carry_down(&self.assignment.columns, row);
        let used = sights::is_used(self.assignment, row);
        if !used {
            self.assignment.notes.add_at(row.line, "unused-rows", sights::UNUSED_ROWS);
        }
        let found = match self.entries_of(row) {
            Err(Fault::Row(_)) if !used => Vec::new(),
            found => found?,
        };
        let leg = found.iter().find_map(|(one, _)| match &one.entry {
            Some(LogEntry::Leg(leg)) if leg.reference.is_none_or(|north| north == Reference::True) => {
                Some(leg.clone())
            }
            _ => None,
        });
        let known = |value: f64| Some(value).filter(|value| value.is_finite());
        let mut lines = Vec::new();
        for (mut one, grid) in found {
            match (&mut one.entry, &mut one.sight) {
                (Some(LogEntry::Observation(line)), _) if used => {
                    // Apart from its log, a line keeps the row's course and speed for a running fix.
                    let course = line.course.or(leg.as_ref().and_then(|leg| known(leg.course)));
                    let speed = line.speed.or(leg.as_ref().and_then(|leg| known(leg.speed)));
                    lines.push((Observation { course, speed, ..(**line).clone() }, grid));
                    self.observed.push(self.entries.len());
                }
                (_, Some(sight)) => sight.group = group(),
                _ => {}
            }
            self.entries.push(TableEntry { line: row.line, used, ..one });
        }
        Ok(lines)
    }

    /// Puts the entries into a reading whose observations are complete.
    pub fn finish(mut self, reading: &mut Reading) {
        for (place, done) in self.observed.iter().zip(&reading.observations) {
            if let Some(LogEntry::Observation(line)) = &mut self.entries[*place].entry {
                **line = Observation { course: line.course, speed: line.speed, ..done.clone() };
            }
        }
        self.note_order();
        let has_speeds = self.assignment.columns.get(Role::Speed).is_some_and(|column| column.filled > 0);
        events::complete_legs(&mut self.entries, has_speeds, &mut reading.problems);
        reading.problems.sort_by_key(|problem| problem.line);
        let sigma = |one: &TableEntry| match one.entry {
            Some(LogEntry::Observation(_)) => one.accuracy.unwrap_or(0.0) / SIGMAS_IN_ACCURACY,
            _ => 0.0,
        };
        self.settings.station_sigmas = self.entries.iter().filter(|one| one.used).map(sigma).collect();
        reading.settings = self.contents.is_deck_log.then_some(self.settings);
        reading.entries = Some(self.entries);
    }
}
