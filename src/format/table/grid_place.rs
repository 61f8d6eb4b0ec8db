//! A station from an easting and a northing.

use super::cell::{self, LENGTHS};
use super::mark::{Fault, Mark, Place};
use super::{Columns, Heading, Notes, Role, Row, is_among};
use crate::format::Grid;
use crate::format::grid::Kind;
use crate::format::grid::utm::{self, Letter, Zone};
use crate::format::position::{Axis, coordinate};
use crate::math::Point;
use crate::{LonLat, Projection, Sheet};

/// The degrees from its origin within which a grid is in ordinary use.
const USUAL_REACH: f64 = 10.0;

/// Reads the eastings and northings of one table.
pub struct GridPlaces<'a> {
    columns: &'a Columns,
    notes: &'a Notes,
    grid: Option<&'a Grid>,
    /// Whether most rows hold degrees, whatever their headings say.
    in_degrees: bool,
}

/// A number that may have its unit or its direction beside it, and marks for thousands.
fn metres(text: &str, grouped: bool) -> Result<f64, String> {
    let number = text.trim_start_matches(['E', 'N', ' ']).trim_end_matches(['m', 'E', 'N', ' ']);
    let is_grouped = grouped && number.len() > 4 && number.rfind([',', '.']) == Some(number.len() - 4);
    cell::number(number, if is_grouped { cell::Lone::Thousands } else { cell::Lone::Decimal })
}

fn point(x: &str, y: &str) -> Result<Point, String> {
    let first = Point::new(metres(x, false)?, metres(y, false)?);
    // 545,807 beside 4,941,300 is in thousands too.
    let is_marked = |text: &str| text.matches([',', '.']).count() > 1;
    let again = |text: &str, value: f64, other: &str| {
        if is_marked(other) && value.abs() < 1e3 { metres(text, true) } else { Ok(value) }
    };
    Ok(Point::new(again(x, first.x, y)?, again(y, first.y, x)?))
}

impl<'a> GridPlaces<'a> {
    pub fn new(columns: &'a Columns, notes: &'a Notes, mark: Mark, grid: Option<&'a Grid>) -> Self {
        let is_small =
            |role| columns.get(role).is_some_and(|column| column.mostly(|text| !cell::is_beyond_degrees(text)));
        let in_km = columns.get(mark.easting).is_some_and(|column| column.heading.has("km"));
        Self { columns, notes, grid, in_degrees: is_small(mark.easting) && is_small(mark.northing) && !in_km }
    }

    pub fn read(&self, row: &Row, mark: Mark) -> Result<Place, Fault> {
        let text =
            |role: Role| self.columns.text(row, role).ok_or_else(|| format!("the {} is missing", role.name()));
        let (x, y) = (text(mark.easting)?, text(mark.northing)?);
        if let Some(at) = self.degrees(row, x, y) {
            return Ok(Place { at, grid: None });
        }
        let unread = |why| {
            format!(
                "{} and {} are no easting and northing: {why}",
                crate::error::quoted(x),
                crate::error::quoted(y)
            )
        };
        if self.in_degrees && self.grid.is_none() {
            return Err(unread("the other rows have degrees there".to_owned()).into());
        }
        let no_heading = Heading::default();
        let heading = self.columns.get(mark.easting).map_or(&no_heading, |column| &column.heading);
        self.place(row, point(x, y).map_err(unread)?, cell::headed(heading, LENGTHS).unwrap_or(1.0))
    }

    /// An easting and a northing in one cell, if a grid is given for them.
    pub fn read_pair(&self, row: &Row, text: &str) -> Option<Result<Place, Fault>> {
        let parts: Vec<&str> = text.split([' ', ',', ';']).filter(|part| !["", "E", "N"].contains(part)).collect();
        let ([x, y], Some(_)) = (&parts[..], self.grid) else { return None };
        Some(self.place(row, point(x, y).ok()?, 1.0))
    }

    /// The position, if the two cells can only be degrees.
    fn degrees(&self, row: &Row, x: &str, y: &str) -> Option<LonLat> {
        // A local grid has small numbers about its origin; one with a false origin has none.
        let is_local = |projection: &Projection| {
            projection.forward(projection.origin()).is_none_or(|origin| origin.length() < 1e4)
        };
        let has_fractions = [x, y].iter().all(|text| cell::plain(text).is_none_or(|value| value.fract() != 0.0));
        if matches!(self.grid, Some(Grid(Kind::Other(projection))) if is_local(projection))
            || !(self.in_degrees || has_fractions)
        {
            return None;
        }
        let read = |x: &str, y: &str| {
            Some(LonLat::new(coordinate(x, Axis::Longitude).ok()?, coordinate(y, Axis::Latitude).ok()?))
        };
        let at = read(x, y).or_else(|| read(y, x).inspect(|_| self.note_swapped(row)))?;
        let text = "The eastings and northings are degrees, and were read as longitudes and latitudes";
        if self.in_degrees {
            self.notes.add("degrees-under-easting", text)
        } else {
            self.notes.add_at(row.line, "degrees-under-easting", text)
        }
        Some(at)
    }

    fn note_swapped(&self, row: &Row) {
        self.notes.add_at(
            row.line,
            "swapped-coordinates",
            "The easting and northing look swapped, and were read the other way round",
        );
    }

    fn place(&self, row: &Row, point: Point, unit: f64) -> Result<Place, Fault> {
        match self.grid {
            Some(Grid(Kind::Other(projection))) => {
                Ok(Place { at: self.on_projection(row, projection, point)?, grid: self.grid.cloned() })
            }
            Some(Grid(Kind::Utm { number, south })) => self.in_zone(row, *number, *south, point * unit),
            None => self.in_zone(row, None, None, point * unit),
        }
    }

    fn on_projection(&self, row: &Row, projection: &Projection, point: Point) -> Result<LonLat, String> {
        let earth = projection.earth();
        if earth.a() != crate::Earth::default().a() || earth.f() == 0.0 {
            let text = "The grid is not on WGS84, and there are no datum shifts: latitudes and longitudes are on the grid's own datum";
            self.notes.add("other-datum", text);
        }
        let [at, exchanged] =
            [point, Point::new(point.y, point.x)].map(|point| projection.inverse(point, Sheet::Near));
        let reach = |at: Option<LonLat>| at.map_or(f64::INFINITY, |at| (at.lon - projection.origin().lon).abs());
        if reach(at) > 2.0 * USUAL_REACH
            && reach(exchanged) < USUAL_REACH / 2.0
            && projection.origin().lat.abs() < 90.0
        {
            let text = "The easting and northing look swapped, as they lie far from the grid's meridian; they were read as they stand";
            self.notes.add_at(row.line, "swapped-coordinates", text);
        }
        at.ok_or_else(|| "that easting and northing are beyond the grid".to_owned())
    }

    /// The zone's number and letter as the row gives them.
    fn zone_cells(&self, row: &Row) -> Result<(Option<u8>, Option<Letter>), String> {
        let columns = self.columns;
        let name = |text: &str, _: &Heading| {
            utm::zone_name(text).ok_or_else(|| "write a zone from 1 to 60, such as 12 or 12T".to_owned())
        };
        let letter =
            |text: &str, _: &Heading| Letter::parse(text).ok_or_else(|| "write the zone's letter".to_owned());
        let side = |text: &str, _: &Heading| match () {
            _ if is_among(text, "n north") => Ok(Letter::North),
            _ if is_among(text, "s south") => Ok(Letter::South),
            _ => Err("write N or S".to_owned()),
        };
        let (number, own) = columns.read(row, Role::Zone, name)?.unwrap_or_default();
        let band = own.or(columns.read(row, Role::Band, letter)?);
        Ok((number, columns.read(row, Role::NorthSouth, side)?.or(band)))
    }

    fn in_zone(
        &self,
        row: &Row,
        given: Option<u8>,
        given_south: Option<bool>,
        mut point: Point,
    ) -> Result<Place, Fault> {
        let ask = |what: &str, example: &str| {
            Fault::Table(
                error!("ambiguous-grid", "{what}").advising("grid", &format!("; give the option grid, {example}")),
            )
        };
        if utm::looks_swapped(point) && given != Some(0) {
            self.note_swapped(row);
            point = Point::new(point.y, point.x);
        }
        let (own, letter) = self.zone_cells(row)?;
        let number = match own.or(given) {
            Some(number) => number,
            None if self.columns.get(Role::Zone).is_some_and(|zones| !zones.samples.is_empty()) => {
                return Err("the zone is missing".to_owned().into());
            }
            None => {
                return Err(ask(
                    "the file does not say which grid its eastings and northings are on",
                    "such as \"UTM 22N\", \"EPSG:32622\" or a PROJ string",
                ));
            }
        };
        let lettered = letter.and_then(|letter| Zone::lettered(number, letter, point));
        let Some(zone) = lettered.or(given_south.map(|south| Zone { number, south })) else {
            let question = match letter {
                Some(_) => format!("zone {number}S may be the southern hemisphere, or band S in the northern"),
                None => format!("the file does not say in which hemisphere zone {number} is"),
            };
            return Err(ask(&question, &format!("as \"UTM {number}N\" or \"UTM {number} south\"")));
        };
        if given.is_some_and(|given| given != number) || given_south.is_some_and(|south| south != zone.south) {
            self.notes.add_at(
                row.line,
                "other-zone",
                "Rows that name another zone than the grid's were read in their own",
            );
        }
        let at = zone.position(point)?;
        Ok(Place { at: letter.map_or(Ok(at), |letter| letter.check(at))?, grid: Some(zone.into()) })
    }
}
