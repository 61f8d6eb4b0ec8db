//! Stations from the rows of a table.

use super::{Station, StationOptions, Stations};
use crate::LonLat;
use crate::format::Role;
use crate::format::table::cell::{self, Lone};
use crate::format::table::{
    Assignment, Column, Fault, Heading, Mark, Names, Places, Row, STATION_WORDS, Wanted, is_among,
};
use crate::v2::Result;

const NAMES: &Names = &[
    (Role::Name, "name stationname station beacon title label nom"),
    (Role::Ident, "ident callsign identifier code navid"),
    (Role::Type, "type kind navtype"),
    (Role::Frequency, "frequency freq khz mhz"),
    (Role::Country, "isocountry country"),
    (Role::Variation, "slavedvariation stationvariation variation magvar magvarn varn"),
];

impl StationOptions {
    pub(super) fn wanted(&self) -> Wanted<'_> {
        Wanted {
            names: NAMES,
            measured: false,
            is_navigators: false,
            is_position: |cell| crate::format::parse_position(cell).is_ok(),
            choices: &self.columns,
            on_grid: self.grid.is_some(),
            has_list: false,
        }
    }
}

pub fn read(text: &str, options: &StationOptions, progress: &dyn Fn(f64)) -> Result<Stations> {
    let (table, mut assignment) = options.wanted().open(text)?;
    if options.columns.0.iter().all(|(role, _)| *role != Role::Name) {
        find_names(&mut assignment);
    }
    if options.columns.0.iter().all(|(role, _)| *role != Role::Ident) {
        find_codes(&mut assignment);
    }
    let (places, mut found) = (Places::new(&assignment, Mark::STATION, options.grid.as_ref()), Stations::default());
    table.rows(|row| {
        if row.line % 4096 == 0 {
            progress(row.progress);
        }
        match row.fault.clone().map_or_else(|| places.read(&row, Mark::STATION), |why| Err(Fault::Row(why))) {
            Ok(place) => found.add(row.line, Ok(described(&assignment, &row, place.at))),
            Err(Fault::Row(why)) => found.add(row.line, Err(why)),
            Err(Fault::Table(error)) => Err(error),
        }
    })?;
    Ok(Stations { warnings: assignment.notes.warnings(), ..found })
}

/// Takes a second column that names the stations as their codes, since a log may use either.
fn find_codes(Assignment { columns, .. }: &mut Assignment) {
    let is_code = |column: &&Column| {
        let is_known = |word: &String| is_among(word, STATION_WORDS) || is_among(word, "id code no number");
        column.heading.has(STATION_WORDS)
            && column.heading.words.iter().all(is_known)
            && (column.varied || column.filled == 1)
    };
    let found = columns.unused().find(is_code).map(|column| column.index);
    if let Some(index) = found.filter(|_| !columns.has(Role::Ident)) {
        columns.give(Role::Ident, index, false);
    }
}

/// Where no heading is a name's own, takes the likeliest column that tells the stations apart, and says so.
fn find_names(Assignment { columns, notes, .. }: &mut Assignment) {
    if columns.has(Role::Name) || columns.has(Role::Ident) {
        return;
    }
    let rank = |column: &&Column| match &column.heading {
        heading if heading.words.iter().any(|word| word.ends_with("name")) => Some(0),
        heading if heading.has(STATION_WORDS) || heading.has("id no number") => Some(1),
        _ => column.mostly(|cell| cell.starts_with(char::is_alphabetic)).then_some(2),
    };
    let apt = columns.unused().filter(|column| (column.varied || column.filled == 1) && rank(column).is_some());
    match apt.min_by_key(rank).map(|column| (column.index, column.label())) {
        Some((index, label)) => {
            columns.give(Role::Name, index, false);
            notes.advise(
                "assumed-name",
                &format!("{label} was taken as the stations' names"),
                "columns",
                "choose with the option columns",
            );
        }
        None => notes.advise(
            "no-names",
            "No column was found for the stations' names",
            "columns",
            "choose one with the option columns",
        ),
    }
}

/// A station with all that its row says of it.
pub fn described(Assignment { columns, notes, .. }: &Assignment, row: &Row, position: LonLat) -> Station {
    let text = |role: Role| columns.text(row, role).map(str::to_owned);
    Station {
        name: text(Role::Name).unwrap_or_default(),
        position,
        ident: text(Role::Ident),
        kind: text(Role::Type),
        frequency: columns.spare(row, Role::Frequency, notes, kilohertz).filter(|frequency| *frequency > 0.0),
        country: text(Role::Country),
        variation: columns.spare(row, Role::Variation, notes, cell::eastward),
    }
}

fn kilohertz(text: &str, heading: &Heading) -> std::result::Result<f64, String> {
    const UNITS: &cell::Units = &[("khz", 1.0), ("mhz", 1e3)];
    let (value, own) = cell::quantity(text, heading, UNITS, Lone::Decimal)?;
    let unit = own.or(heading.text.contains("MHz").then_some(1e3));
    // With no unit, 108 to 137 is the air band in megahertz. In kilohertz it is that band too, if its mark is for
    // thousands.
    let has_thousands = text.len() > 4 && text.rfind(['.', ',']) == Some(text.len() - 4);
    let is_air_band = (108.0..137.0).contains(&value) && (unit.is_none() || has_thousands);
    Ok(if is_air_band { (value * 1e3).round() } else { value * unit.unwrap_or(1.0) })
}
