//! A station from the cells of a row.

use super::grid_place::GridPlaces;
use super::heading::is_among;
use super::mark::{Fault, Mark, Place};
use super::{Assignment, Column, Columns, Notes, Role, Row, cell};
use crate::LonLat;
use crate::error::quoted;
use crate::format::grid::is_wgs84;
use crate::format::position::{Axis, coordinate, written};
use crate::format::{Grid, Notation};
use std::cell::RefCell;

/// Reads the marks of one table.
pub struct Places<'a> {
    columns: &'a Columns,
    notes: &'a Notes,
    on_grid: GridPlaces<'a>,
    /// The figures of a latitude, if degrees and minutes are run together as in NMEA.
    run_together: Option<usize>,
    /// The grid and the notation of the marks so far.
    used: RefCell<(Option<Grid>, Option<Notation>)>,
}

/// The figures before the point of a number that stands alone, or beside its hemisphere.
fn figures(text: &str) -> Option<usize> {
    let number = text.trim_matches(|c: char| c.is_alphabetic() || c == ' ');
    let is_bare = !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte));
    is_bare.then(|| number.find(['.', ',']).unwrap_or(number.len()))
}

/// The figures of a run-together latitude, if most cells of either coordinate are too long to be degrees.
fn run_together(latitude: &Column, longitude: &Column) -> Option<usize> {
    let at_least =
        |column: &Column, least: usize| column.mostly(|cell| figures(cell).is_some_and(|count| count >= least));
    let is_over_90 =
        |cell: &str| cell::plain(cell.trim_matches(|c: char| c.is_alphabetic())).is_some_and(|value| value > 90.0);
    match () {
        _ if at_least(latitude, 5) || at_least(longitude, 6) => Some(6),
        _ => (at_least(latitude, 4) || at_least(longitude, 4) || latitude.mostly(is_over_90)).then_some(4),
    }
}

impl<'a> Places<'a> {
    /// The way in which the positions are written is judged by the columns of `mark`.
    pub fn new(Assignment { columns, notes, .. }: &'a Assignment, mark: Mark, grid: Option<&'a Grid>) -> Self {
        let both = columns.get(mark.latitude).zip(columns.get(mark.longitude));
        if let Some((y, x)) = both.filter(|(y, _)| y.heading.is_plain_axis() && !columns.is_chosen(mark.latitude)) {
            let (x, y) = (x.label(), y.label());
            notes.advise(
                "assumed-degrees",
                &format!("{x} and {y} were taken as degrees of longitude and latitude"),
                "grid",
                "if they are metres, give the option grid",
            );
        }
        Self {
            columns,
            notes,
            on_grid: GridPlaces::new(columns, notes, mark, grid),
            run_together: both.and_then(|(latitude, longitude)| run_together(latitude, longitude)),
            used: RefCell::default(),
        }
    }

    /// The grid on which the marks were given, and their notation unless that was degrees or bare eastings.
    pub fn coordinates(&self) -> (Option<Grid>, Option<Notation>) {
        self.used.take()
    }

    /// Whether a row has anything in the columns of a mark.
    pub fn is_given(&self, row: &Row, mark: Mark) -> bool {
        mark.roles().iter().any(|role| self.columns.peek(row, *role).is_some())
    }

    pub fn read(&self, row: &Row, mark: Mark) -> Result<Place, Fault> {
        let columns = self.columns;
        // A remark that is repeated on every row gives one warning. A column of many datums is not quoted without end.
        let datum = columns.text(row, Role::Datum).filter(|datum| !is_wgs84(datum));
        let known =
            datum.and(columns.get(Role::Datum)).and_then(|column| column.samples.iter().find(|one| !is_wgs84(one)));
        if datum.is_some() {
            let name = known.map_or("of some rows".to_owned(), |datum| quoted(datum));
            let text = format!(
                "The datum {name} is not WGS84, and there are no datum shifts: positions on it may be some hundreds of metres out"
            );
            self.notes.add_at(row.line, "other-datum", &text);
        }
        let (mut notation, pair) =
            (None, (self.coordinate(row, mark.latitude)?, self.coordinate(row, mark.longitude)?));
        let place = match pair {
            (Some(lat), Some(lon)) => Place { at: LonLat::new(lon, lat), grid: None },
            (None, None) if columns.has(mark.easting) && columns.peek(row, mark.position).is_none() => {
                self.on_grid.read(row, mark)?
            }
            (None, None) => {
                let text = columns
                    .text(row, mark.position)
                    .ok_or_else(|| format!("the {} is missing", mark.position.name()))?;
                match written(text) {
                    Ok(found) => {
                        notation = found.notation;
                        Place { at: found.at, grid: found.zone.map(Grid::from) }
                    }
                    Err(error) => self.on_grid.read_pair(row, text).ok_or(error.message)??,
                }
            }
            (found, _) => {
                return Err(format!(
                    "the {} is missing",
                    if found.is_some() { mark.longitude } else { mark.latitude }.name()
                )
                .into());
            }
        };
        let (grid, used) = &mut *self.used.borrow_mut();
        *used = used.or(notation);
        if place.grid.is_some() && *grid != place.grid {
            *grid = if grid.is_none() { place.grid.clone() } else { Some(Grid::UTM) };
        }
        Ok(place)
    }

    /// A latitude or a longitude, from all the columns that hold a part of it.
    fn coordinate(&self, row: &Row, role: Role) -> Result<Option<f64>, String> {
        let columns = self.columns;
        let (Some(mut text), Some((side, [plus, minus]))) =
            (columns.joined(row, role)?, role.parts().and_then(|parts| parts.side))
        else {
            return Ok(None);
        };
        let axis = if is_among("n", plus) { Axis::Latitude } else { Axis::Longitude };
        let is_lettered = |text: &str| text.contains(char::is_alphabetic);
        let is_headed = |words: &str| {
            columns.get(role).is_some_and(|column| column.heading.words.iter().any(|word| is_among(word, words)))
        };
        match columns.text(row, side) {
            Some(letter) => text = format!("{text} {letter}"),
            None if is_lettered(&text) => {}
            None if is_headed(minus) && !is_headed(plus) && text.starts_with(['-', '−']) => {
                // Under a heading that says west, a minus may repeat that or reverse it.
                return columns
                    .parsed(role, Some(&format!("{text} {}", &minus[..1])), |text, _| coordinate(text, axis));
            }
            None if is_headed(minus) && !is_headed(plus) => text = format!("{text} {}", &minus[..1]),
            None if columns.has(side) && !text.starts_with(['-', '−']) => {
                self.notes.add_at(row.line, "assumed-hemisphere", "A blank hemisphere was taken as north or east");
            }
            None => {}
        }
        // A minus that agrees with its letter says the same thing twice.
        if text.rsplit(|c: char| !c.is_alphabetic()).next().is_some_and(|letter| is_among(letter, minus)) {
            text = text.trim_start_matches(['-', '−']).to_owned();
        }
        if let Some((width, count)) = self.run_together.zip(figures(&text)).filter(|_| is_lettered(&text)) {
            // A spreadsheet takes 00130.5 for a number and drops its zeros. One that has kept them is whole.
            let lacking = (width + usize::from(axis == Axis::Longitude)).saturating_sub(count);
            let start = text.find(|c: char| c.is_ascii_digit() || c == '.').unwrap_or(0);
            if lacking > 0 && !(text[start..].starts_with('0') && count > 1) {
                text.insert_str(start, &"0".repeat(lacking));
                self.notes.add(
                    "assumed-minutes",
                    "Positions were read as degrees and minutes run together, with their leading zeros lost",
                );
            }
        }
        columns.parsed(role, Some(&text), |text, _| coordinate(text, axis))
    }
}
