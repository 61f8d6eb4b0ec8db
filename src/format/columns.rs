//! What the usual headings mean.

use super::position::{Axis, coordinate, parse_position};
use super::table::Row;
use crate::earth::LonLat;
use crate::error::quoted;

/// Each role, with the headings that name it once case, spaces, accents and units are dropped. Earlier ones are preferred.
pub type Roles = [(&'static str, &'static str)];

const PLACE: &Roles = &[
    (
        "latitude",
        "latitude lat stationlatitude stationlat stnlat beaconlat beaconlatitude breite breitengrad latitud latitudine lat1 latitude1 leftlatitude leftlat y",
    ),
    (
        "longitude",
        "longitude lon long lng stationlongitude stationlon stationlong stnlon beaconlon beaconlongitude lange laenge langengrad longitud longitudine lon1 longitude1 leftlongitude leftlon x",
    ),
    (
        "position",
        "position stationposition pos latlon latlong latlng latitudelongitude coordinates coords location left wkt",
    ),
];

/// Words of a heading that qualify it.
const QUALIFIERS: &str = "deg degs degree degrees decimal dd dm ddm dms wgs84 utc gmt z zulu nm nmi km m metres meters mi ft kn kt kts knots kmh kph mph ms mps h s khz mhz \
    mil mils rad radians grad gon t true mag magnetic c compass r rel relative to from n e w north south east west observed obs of the in";

pub struct Column {
    pub role: &'static str,
    pub index: usize,
    pub heading: String,
    /// The qualifiers in its heading.
    pub words: Vec<String>,
}

pub struct Columns {
    pub known: Vec<Column>,
    /// The headings that name no role, or one that another names better.
    pub unused: Vec<Column>,
}

fn words(heading: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for c in heading.chars().take(80) {
        if c.is_ascii_uppercase() && last.is_ascii_lowercase() && !matches!((last, c), ('k', 'H')) {
            spaced.push(' ');
        }
        spaced.push(match c.to_ascii_lowercase() {
            'é' | 'è' | 'ê' | 'É' | 'È' => 'e',
            'ä' | 'á' | 'à' | 'Ä' => 'a',
            'ó' | 'ö' | 'Ó' => 'o',
            c if c.is_ascii_digit() || (c.is_alphabetic() && c != 'º') => c,
            _ => ' ',
        });
        last = c;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

impl Columns {
    pub fn new(header: &[String], roles: &Roles) -> Self {
        let named = |name: String| {
            let rank = |(role, names): &(&'static str, &str)| {
                names.split(' ').position(|known| known == name).map(|rank| (*role, rank))
            };
            PLACE.iter().chain(roles).find_map(rank)
        };
        let mut ranked = Vec::new();
        for (index, heading) in header.iter().enumerate().take(1000).filter(|(_, heading)| !heading.is_empty()) {
            let all = words(heading);
            let (words, stem): (Vec<String>, Vec<String>) =
                all.iter().cloned().partition(|word| QUALIFIERS.split(' ').any(|known| known == word));
            let (role, rank) = named(all.concat()).or_else(|| named(stem.concat())).unwrap_or(("", 0));
            ranked.push((rank, Column { role, index, heading: heading.clone(), words }));
        }
        let mut columns = Self { known: Vec::new(), unused: Vec::new() };
        for (_, column) in crate::math::sorted_by(ranked, |(rank, _)| *rank as f64) {
            let spare = column.role.is_empty() || columns.get(column.role).is_some();
            if spare { &mut columns.unused } else { &mut columns.known }.push(column);
        }
        columns
    }

    pub fn get(&self, role: &str) -> Option<&Column> {
        self.known.iter().find(|column| column.role == role)
    }

    pub fn has_place(&self) -> bool {
        self.get("position").is_some() || (self.get("latitude").is_some() && self.get("longitude").is_some())
    }

    /// Refuses two columns for one of these roles, since taking either would be a guess.
    pub fn single(&self, roles: &[&str]) -> crate::Result<()> {
        for spare in self.unused.iter().filter(|spare| roles.contains(&spare.role) && spare.heading.len() > 1) {
            if let Some(used) = self.get(spare.role) {
                fail!(
                    "ambiguous-column",
                    "the columns {} and {} both give the {}; rename or remove one",
                    quoted(&used.heading),
                    quoted(&spare.heading),
                    spare.role
                );
            }
        }
        Ok(())
    }

    /// The text of a row's cell, unless it is blank.
    pub fn text<'a>(&self, row: &Row<'a>, role: &str) -> Option<&'a str> {
        Some(row.cells.get(self.get(role)?.index)?.trim()).filter(|text| !text.is_empty())
    }

    /// A cell read by `parse`, with its heading and text put into any complaint.
    pub fn read<T>(
        &self,
        row: &Row,
        role: &str,
        parse: impl Fn(&str, &Column) -> Result<T, String>,
    ) -> Result<Option<T>, String> {
        let (Some(column), Some(text)) = (self.get(role), self.text(row, role)) else { return Ok(None) };
        parse(text, column)
            .map(Some)
            .map_err(|why| format!("{} under {}: {why}", quoted(text), quoted(&column.heading)))
    }

    /// The position in the columns of these roles: latitude and longitude, or else both in one.
    pub fn place(&self, row: &Row, [lat, lon, both]: [&str; 3]) -> Result<LonLat, String> {
        let part = |role: &str, axis: Axis| {
            self.read(row, role, |text, column| {
                // The hemisphere may have a column of its own beside the number, or stand in the heading.
                let spare = |index: &usize| self.known.iter().all(|column| column.index != *index);
                let beside =
                    Some(column.index + 1).filter(spare).and_then(|index| row.cells.get(index)).map(str::trim);
                let letters =
                    if axis == Axis::Latitude { ["n", "s", "north", "south"] } else { ["e", "w", "east", "west"] };
                let headed: Vec<&str> =
                    letters.into_iter().filter(|letter| column.words.iter().any(|word| word == letter)).collect();
                match (
                    beside.filter(|cell| letters.iter().any(|letter| letter.eq_ignore_ascii_case(cell))),
                    &headed[..],
                ) {
                    (Some(letter), _) => coordinate(&format!("{text} {letter}"), axis),
                    (_, [letter]) if letter.starts_with(['s', 'w']) && !text.contains(char::is_alphabetic) => {
                        coordinate(&format!("{text} {letter}"), axis)
                    }
                    _ => coordinate(text, axis),
                }
            })
        };
        match (part(lat, Axis::Latitude)?, part(lon, Axis::Longitude)?, self.text(row, both)) {
            (Some(lat), Some(lon), _) => Ok(LonLat::new(lon, lat)),
            (None, None, Some(text)) => parse_position(text).map_err(|error| error.message),
            (None, None, None) => Err(format!("the {both} is missing")),
            (found, ..) => Err(format!("the {} is missing", if found.is_some() { lon } else { lat })),
        }
    }
}
