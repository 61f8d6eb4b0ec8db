//! Warnings about a log as a whole.

use super::unused::unused;
use crate::LonLat;
use crate::error::quoted;
use crate::fix::{group_indices, hours_apart};
use crate::format::table::{Assignment, Columns, Heading, Notes, Row, Table, labels};
use crate::format::{Role, TableEntry};
use crate::sky::SextantSight;
use crate::v2::{Measurement, Observation, Warning};
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

/// The rows so far, by their hashes.
#[derive(Default)]
pub struct Repeats(HashSet<u64>);

impl Repeats {
    pub fn check(&mut self, row: &Row, notes: &Notes) {
        let mut hasher = DefaultHasher::new();
        row.cells.iter().for_each(|cell| cell.trim().hash(&mut hasher));
        if !self.0.insert(hasher.finish()) {
            notes.add_at(
                row.line,
                "repeated-rows",
                "Rows that repeat an earlier one exactly were kept, so they count twice",
            );
        }
    }
}

/// Everything noted of the rows, and then of the whole.
pub fn warnings(
    observations: &[Observation],
    Assignment { columns, notes, .. }: &Assignment,
    is_deck_log: bool,
) -> Vec<Warning> {
    let mut found = notes.warnings();
    if !is_deck_log {
        found.extend(observers_motion(observations, columns));
        found.extend(merged(observations, 0));
    }
    found.extend(headed_datum(columns));
    let ineffective = columns.ineffective().filter(|(role, _)| !observations.is_empty() && *role != Role::Remark);
    found.extend(ineffective.map(|(role, column)| {
        let said =
            format!("{} was read as the {}, and has no effect{}", column.label(), role.name(), why_idle(role));
        match role {
            Role::Heading | Role::HeadingReference => warning!("ineffective-column", "{said}")
                .advising("reference", "if they are, give the option reference"),
            _ => warning!("ineffective-column", "{said}."),
        }
    }));
    found.extend(unused_warning(columns));
    found
}

/// What a navigator's table may have besides its rows: corrections in its title, and those that are written only once.
pub fn navigators_warnings(text: &str, table: &Table, columns: &Columns) -> Vec<Warning> {
    let is_correction = |line: &&str| {
        line.contains(|c: char| c.is_ascii_digit())
            && Heading::new(line).has("index ie ic watch chronometer eye hoe zd zone variation var deviation dip")
    };
    let title = text
        .lines()
        .take(table.first_line().saturating_sub(2))
        .filter(|line| !line.contains(&table.header[0]) || table.header[0].is_empty())
        .find(is_correction);
    let repeated = labels(columns.repeated());
    let warnings = [
        title.map(|line| {
            warning!(
                "unread-title",
                "The title {} was not read; a correction needs a column of its own.",
                quoted(line)
            )
        }),
        (!repeated.is_empty()).then(|| {
            warning!(
                "assumed-repeat",
                "Blank cells under {repeated} were taken from the row above; write 0 where there is none."
            )
        }),
    ];
    warnings.into_iter().flatten().collect()
}

/// The warning that one fix would have sights of different days, which a run between them does not explain.
pub fn merged_sights(entries: &[TableEntry]) -> Option<Warning> {
    /// Sun lines that are taken through one day are one fix.
    const LONGEST_DAY: u32 = 12;
    let timed = |sight: &SextantSight| Observation {
        time: Some(sight.time),
        course: sight.course,
        speed: sight.speed,
        group: sight.group.clone(),
        ..Observation::altitude(LonLat::default(), 0.0)
    };
    let sights: Vec<Observation> =
        entries.iter().filter(|one| one.used).filter_map(|one| one.sight.as_ref()).map(timed).collect();
    merged(&sights, LONGEST_DAY)
}

pub fn unused_warning(columns: &Columns) -> Option<Warning> {
    let headings = labels(unused(columns));
    (!headings.is_empty()).then(|| warning!("unused-columns", "These columns were not used: {headings}."))
}

fn headed_datum(columns: &Columns) -> Option<Warning> {
    let places = [Role::Latitude, Role::Easting, Role::Position].into_iter().filter_map(|role| columns.get(role));
    let headings = labels(places.filter(|column| column.heading.names_old_datum()));
    (!headings.is_empty()).then(|| {
        warning!(
            "other-datum",
            "The datum of {headings} is not WGS84, and there are no datum shifts: positions may be some hundreds of metres out."
        )
    })
}

fn why_idle(role: Role) -> &'static str {
    match role {
        Role::Heading | Role::HeadingReference => ", as no bearing is relative",
        Role::Variation => ", as no bearing is magnetic",
        Role::Deviation => ", as no bearing is by compass",
        Role::Zone | Role::Band => ", as no position is in UTM",
        Role::Position => ", as every row has a latitude and a longitude",
        _ => "",
    }
}

fn observers_motion(observations: &[Observation], columns: &Columns) -> Option<Warning> {
    let is_ambiguous = |one: &Observation| {
        matches!(one.measurement, Measurement::From { .. }) && one.course.or(one.speed).is_some()
    };
    let guessed = [Role::Course, Role::Speed].into_iter().filter(|role| !columns.is_chosen(*role));
    let headings = labels(guessed.filter_map(|role| columns.get(role)));
    (!headings.is_empty() && observations.iter().any(is_ambiguous)).then(|| {
        warning!(
            "observers-motion",
            "The course and speed ({headings}) were taken as the transmitter's, but beside bearings from stations they may be the observer's own"
        ).advising("columns", "if so, leave them out with the option columns")
    })
}

fn merged(observations: &[Observation], least_hours: u32) -> Option<Warning> {
    let groups = group_indices(observations);
    let span = |(name, indices): &(&str, Vec<usize>)| {
        hours_apart(indices.iter().map(|index| &observations[*index])).map(|hours| (hours, (*name).to_owned()))
    };
    let spans: Vec<_> = groups.iter().filter_map(span).filter(|(hours, _)| *hours >= least_hours).collect();
    let (count, (longest, name)) = (spans.len(), spans.iter().max()?);
    let worst = if name.is_empty() { String::new() } else { format!(", as in \"{name}\"") };
    let which =
        if groups.len() == 1 { "One fix".to_owned() } else { format!("{count} of the {} fixes", groups.len()) };
    Some(
        warning!("hours-apart", "{which} would merge observations taken up to {longest} hours apart{worst}")
            .advising("groupBy", "to part them, give the option groupBy"),
    )
}
