//! Warnings about a log as a whole.

use super::unused::unused;
use crate::fix::{group_indices, hours_apart};
use crate::format::Role;
use crate::format::table::{Cast, Columns, Notes, Row, labels};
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
    Cast { columns, notes, .. }: &Cast,
    is_deck_log: bool,
) -> Vec<Warning> {
    let mut found = notes.warnings();
    if !is_deck_log {
        found.extend(observers_motion(observations, columns));
        found.extend(merged(observations));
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
    let is_doubtful = |one: &Observation| {
        matches!(one.measurement, Measurement::From { .. }) && one.course.or(one.speed).is_some()
    };
    let guessed = [Role::Course, Role::Speed].into_iter().filter(|role| !columns.is_chosen(*role));
    let headings = labels(guessed.filter_map(|role| columns.get(role)));
    (!headings.is_empty() && observations.iter().any(is_doubtful)).then(|| {
        warning!(
            "observers-motion",
            "The course and speed ({headings}) were taken as the transmitter's, but beside bearings from stations they may be the observer's own"
        ).advising("columns", "if so, leave them out with the option columns")
    })
}

fn merged(observations: &[Observation]) -> Option<Warning> {
    let groups = group_indices(observations);
    let span = |(name, indices): &(&str, Vec<usize>)| {
        hours_apart(indices.iter().map(|index| &observations[*index])).map(|hours| (hours, (*name).to_owned()))
    };
    let spans: Vec<_> = groups.iter().filter_map(span).collect();
    let (count, (longest, name)) = (spans.len(), spans.iter().max()?);
    let worst = if name.is_empty() { String::new() } else { format!(", as in \"{name}\"") };
    let which =
        if groups.len() == 1 { "One fix".to_owned() } else { format!("{count} of the {} fixes", groups.len()) };
    Some(
        warning!("hours-apart", "{which} would merge observations taken up to {longest} hours apart{worst}")
            .advising("groupBy", "to part them, give the option groupBy"),
    )
}
