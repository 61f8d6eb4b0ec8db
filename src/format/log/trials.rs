//! The true positions that make a log's fixes trials.

use super::outliers::{is_outlier, standpoint};
use crate::LonLat;
use crate::fix::group_indices;
use crate::format::Grid;
use crate::format::table::{Assignment, Fault, Mark, Notes, Places, Row, labels};
use crate::v2::{Observation, Result, Trial};
use std::collections::HashMap;

/// The true position beside each observation so far.
pub struct Truths<'a> {
    places: Places<'a>,
    notes: &'a Notes,
    positions: Vec<Option<LonLat>>,
}

impl<'a> Truths<'a> {
    /// Builds the reader of true positions, if some column holds them.
    pub fn new(assignment: &'a Assignment, grid: Option<&'a Grid>) -> Option<Self> {
        let (Assignment { columns, notes, .. }, roles) = (assignment, Mark::TRUE.roles());
        let taken =
            labels(roles.iter().filter(|role| !columns.is_chosen(**role)).filter_map(|role| columns.get(*role)));
        if !taken.is_empty() {
            notes.advise(
                "rival-columns",
                &format!("A trial's true position, and not the station's, was taken from {taken}"),
                "columns.trueLatitude",
                "choose with the option columns",
            );
        }
        let places = Places::new(assignment, Mark::TRUE, grid);
        roles.iter().any(|role| columns.has(*role)).then_some(Self { places, notes, positions: Vec::new() })
    }

    /// Reads the true position of a row whose observations bring the log's total to `count`.
    pub fn read(&mut self, row: &Row, count: usize) -> Result<()> {
        let position = match self.places.is_given(row, Mark::TRUE).then(|| self.places.read(row, Mark::TRUE)) {
            Some(Err(Fault::Table(error))) => return Err(error),
            Some(Err(Fault::Row(_))) => {
                self.notes.add_at(
                    row.line,
                    "bad-cell",
                    "True positions that cannot be read were left out; their rows were kept",
                );
                None
            }
            Some(Ok(place)) => Some(place.at),
            None => None,
        };
        self.positions.resize(count, position);
        Ok(())
    }

    /// Where nothing else parts the rows and they have several true positions, each of those is a group.
    pub fn group(&self, observations: &mut [Observation]) {
        let mut numbers = HashMap::new();
        let mut number = |at: &LonLat| {
            let next = numbers.len() + 1;
            *numbers.entry([at.lon, at.lat].map(f64::to_bits)).or_insert(next)
        };
        let groups: Vec<Option<usize>> = self.positions.iter().map(|at| at.as_ref().map(&mut number)).collect();
        if numbers.len() > 1 && !groups.contains(&None) {
            observations
                .iter_mut()
                .zip(groups)
                .for_each(|(one, group)| one.group = group.map(|group| group.to_string()));
            self.notes.advise(
                "assumed-groups",
                "The rows of each true position were taken as one fix",
                "groupBy",
                "to part them otherwise, give the option groupBy",
            );
        }
    }

    /// One trial for each group that has one true position. The position may be written in only some of the group's
    /// rows.
    pub fn trials(&self, observations: &[Observation]) -> Vec<Trial> {
        let trial = |(_, rows): (&str, Vec<usize>)| {
            let mut given = rows.iter().filter_map(|row| self.positions[*row]);
            let position = given.next()?;
            if given.any(|other| other != position) {
                self.notes.advise(
                    "conflicting-truths",
                    "Fixes whose rows give different true positions are not among the trials",
                    "groupBy",
                    "to part them, give the option groupBy",
                );
                return None;
            }
            let stations: Vec<LonLat> = rows.iter().filter_map(|row| standpoint(&observations[*row])).collect();
            if is_outlier(position, &stations) {
                self.notes.add("far-truth", "True positions lie over 100 km from their stations, which are close together; look for a lost sign or letter, or swapped columns");
            }
            Some(Trial { position, observations: rows.iter().map(|row| observations[*row].clone()).collect() })
        };
        group_indices(observations).into_iter().filter_map(trial).collect()
    }
}
