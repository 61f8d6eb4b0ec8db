//! Stations that a log only names, looked up in a list.

use crate::error::quoted;
use crate::format::table::{Column, Columns, Mark, Row, STATION_WORDS};
use crate::format::{Role, Station};
use crate::v2::{Result, Warning};
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

/// The most unknown names that a warning lists.
const LISTED: usize = 20;

pub struct Listed<'a> {
    /// The stations by name. A name that two different positions share gives none.
    stations: HashMap<String, Option<&'a Station>>,
    /// The stations whose names are numbers, keyed without leading zeros, for a log that pads them differently.
    numbers: HashMap<String, Option<&'a Station>>,
    unknown: RefCell<BTreeSet<String>>,
}

/// A name whatever its case and spaces.
fn key(name: &str) -> String {
    name.chars().filter(|c| !c.is_whitespace()).flat_map(char::to_lowercase).collect()
}

/// A number without the zeros before it, which a spreadsheet drops.
fn unpadded(key: &str) -> Option<String> {
    key.parse::<u64>().ok().map(|number| number.to_string())
}

impl<'a> Listed<'a> {
    pub fn new(list: &'a [Station]) -> Self {
        let mut stations = HashMap::<String, Option<&Station>>::new();
        for station in list {
            for name in [Some(&station.name), station.ident.as_ref()].into_iter().flatten() {
                let known = stations.entry(key(name)).or_insert(Some(station));
                // Lists round their positions differently, so one within 0.00001° is the same.
                *known = known.filter(|known| known.position.arc_to(station.position) < 1e-5);
            }
        }
        let mut numbers = HashMap::new();
        for (number, station) in stations.iter().filter_map(|(key, station)| Some((unpadded(key)?, *station))) {
            numbers.entry(number).and_modify(|known| *known = None).or_insert(station);
        }
        Self { stations, numbers, unknown: RefCell::default() }
    }

    fn get(&self, name: &str) -> Option<&Option<&'a Station>> {
        let key = key(name);
        self.stations.get(&key).or_else(|| self.numbers.get(&unpadded(&key)?))
    }

    /// Finds the column that names the stations, if any row lacks a position: that with the most names of the list.
    /// Numbers may be in any column, so a heading that says so counts for more.
    pub fn choose(&self, columns: &mut Columns) -> Result<()> {
        let rows = columns.all.iter().map(|column| column.filled).max().unwrap_or(0);
        let placed =
            Mark::STATION.roles().iter().filter_map(|role| columns.get(*role)).map(|column| column.filled).max();
        if columns.has(Role::Station) || placed == Some(rows) {
            return Ok(());
        }
        let merit = |column: &Column| {
            let found = column.samples.iter().filter(|cell| self.get(cell).is_some()).count();
            let is_headed = column.heading.has(STATION_WORDS);
            let is_name = columns.role_of(column.index) == Some(Role::Name);
            (is_headed && found > 0, 100 * found / column.samples.len().max(1), is_headed, is_name)
        };
        let free =
            columns.all.iter().filter(|column| matches!(columns.role_of(column.index), None | Some(Role::Name)));
        match free.rev().max_by_key(|column| merit(column)).filter(|column| merit(column) > Default::default()) {
            Some(column) => columns.give(Role::Station, column.index, false),
            None if placed.is_some() => {}
            None => {
                let error = error!(
                    "no-header",
                    "no column has a position, or names any of the stations; {}",
                    columns.seen()
                );
                return Err(error.advising("columns", ". Choose the station with the option columns"));
            }
        }
        Ok(())
    }

    /// The station that a row names, if it names one.
    pub fn find(&self, columns: &Columns, row: &Row) -> std::result::Result<Option<&'a Station>, String> {
        let Some(name) = columns.text(row, Role::Station) else { return Ok(None) };
        match self.get(name) {
            Some(Some(station)) => Ok(Some(station)),
            Some(None) => Err(format!("several stations of the list are called {}", quoted(name))),
            None => {
                self.unknown.borrow_mut().insert(name.to_owned());
                Err(format!("the station {} is not in the list", quoted(name)))
            }
        }
    }

    /// The names that were not found, and the warning of them.
    pub fn unknown(&self) -> (Vec<String>, Option<Warning>) {
        let names: Vec<String> = self.unknown.take().into_iter().collect();
        let listed = names.iter().take(LISTED).map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
        let more = if names.len() > LISTED { format!(" and {} more", names.len() - LISTED) } else { String::new() };
        let warning = warning!(
            "unknown-stations",
            "These stations are not in the list, so their rows were left out: {listed}{more}."
        );
        (names, Some(warning).filter(|_| !listed.is_empty()))
    }
}
