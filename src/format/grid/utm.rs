//! The zones of UTM and UPS, and references such as `12T 545807 4941300`.

use crate::math::{Point, angle};
use crate::projection::{GridSpec, ProjectionSpec};
use crate::{LonLat, Projection, Sheet};

/// The bands of 8° from 80°S. The last has 12°.
const BANDS: &str = "CDEFGHJKLMNPQRSTUVWX";

/// The degrees by which a reference may lie outside its band: a receiver keeps its band for a while after leaving it.
const BAND_SLACK: f64 = 0.5;

/// The eastings of a zone, with the overlap that GeographicLib allows.
const EASTINGS: std::ops::RangeInclusive<f64> = 1e4..=1e6;

/// One zone in one hemisphere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Zone {
    /// From 1 to 60, or 0 for the polar cap.
    pub number: u8,
    pub south: bool,
}

/// What stands after a zone's number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letter {
    North,
    South,
    /// A bare `S`: the south, or the band from 32°N to 40°N.
    S,
    Band(char),
}

/// The band of a position, or its half of a polar cap.
pub fn band(at: LonLat) -> char {
    match (at.lat, angle::signed(at.lon) < 0.0 && at.lat.abs() < 90.0) {
        (84.0.., true) => 'Y',
        (84.0.., false) => 'Z',
        (..-80.0, true) => 'A',
        (..-80.0, false) => 'B',
        _ => char::from(BANDS.as_bytes()[(((at.lat / 8.0).floor() + 10.0) as usize).min(19)]),
    }
}

/// The least and greatest latitudes of a band.
pub fn latitudes(band: char) -> Option<[f64; 2]> {
    let low = BANDS.find(band)? as f64 * 8.0 - 80.0;
    Some([low, low + if band == 'X' { 12.0 } else { 8.0 }])
}

pub fn is_in_band(at: LonLat, band: char, slack: f64) -> bool {
    latitudes(band).is_some_and(|[low, high]| (low - slack..=high + slack).contains(&at.lat))
}

/// Whether the two numbers are a UTM position only if they are exchanged.
pub fn looks_swapped(point: Point) -> bool {
    point.x > *EASTINGS.end() && EASTINGS.contains(&point.y)
}

impl Zone {
    /// The standard zone of a position, with the exceptions of Norway and Svalbard.
    pub fn of(at: LonLat) -> Self {
        let lon = (angle::signed(at.lon).floor() + 180.0) % 360.0 - 180.0;
        let number = match (band(at), lon) {
            ('A' | 'B' | 'Y' | 'Z', _) => 0.0,
            ('V', 3.0..6.0) => 32.0,
            ('X', 0.0..42.0) => 2.0 * ((lon + 183.0) / 12.0).floor() + 1.0,
            _ => ((lon + 186.0) / 6.0).floor(),
        };
        Self { number: number as u8, south: at.lat < 0.0 }
    }

    pub fn projection(self) -> Projection {
        let grid = GridSpec::default();
        let spec = if self.number == 0 {
            ProjectionSpec::Stereographic(
                grid.lat0(if self.south { -90.0 } else { 90.0 }).k0(0.994).x0(2e6).y0(2e6),
            )
        } else {
            let (lon0, y0) = (f64::from(self.number.min(60)) * 6.0 - 183.0, if self.south { 1e7 } else { 0.0 });
            ProjectionSpec::TransverseMercator(grid.lon0(lon0).k0(0.9996).x0(5e5).y0(y0))
        };
        Projection::from_spec(spec).expect("every zone's parameters are in range")
    }

    /// The position at an easting and a northing.
    pub fn position(self, point: Point) -> Result<LonLat, String> {
        let within = match self.number {
            0 => [point.x, point.y].iter().all(|part| (7e5..=3.3e6).contains(part)),
            // A survey keeps its northings for some way across the equator.
            _ => EASTINGS.contains(&point.x) && (-1e6..=1.1e7).contains(&point.y),
        };
        let why = match looks_swapped(point) {
            true => "the easting and northing look swapped",
            false => "that easting and northing are not within the zone; give them in full, in metres",
        };
        within.then(|| self.projection().inverse(point, Sheet::Near)).flatten().ok_or_else(|| why.to_owned())
    }

    /// Whether a point of this zone's grid would be in band S if the zone were northern.
    pub fn may_be_band_s(self, point: Point) -> bool {
        Self { south: false, ..self }.position(point).is_ok_and(|at| is_in_band(at, 'S', BAND_SLACK))
    }

    /// The zone that a number and a letter mean for a point. `None` if that cannot be told.
    pub fn lettered(number: u8, letter: Letter, point: Point) -> Option<Self> {
        let south = match letter {
            Letter::S if (Self { number, south: true }).may_be_band_s(point) => return None,
            Letter::S | Letter::South => true,
            Letter::North => false,
            Letter::Band(band) => band < 'N',
        };
        Some(Self { number, south })
    }

    /// The zone's name for a position, such that it reads back: with the band, unless that is the ambiguous `S`.
    pub fn name(self, at: LonLat) -> String {
        match band(at) {
            _ if self.number == 0 => band(LonLat::new(at.lon, if self.south { -89.0 } else { 89.0 })).to_string(),
            band if band != 'S' && BANDS.contains(band) && (band < 'N') == self.south => {
                format!("{}{band}", self.number)
            }
            _ => format!("{}{}", self.number, if self.south { " south" } else { "N" }),
        }
    }

    /// Writes a position on this zone's grid.
    pub fn write(self, at: LonLat, digits: usize) -> Option<String> {
        let Point { x, y } = self.projection().forward(at)?;
        Some(format!("{} {x:.digits$} {y:.digits$}", self.name(at)))
    }
}

impl Letter {
    pub fn parse(word: &str) -> Option<Self> {
        match word.to_ascii_uppercase().as_str() {
            // Band N is northern too, so nothing is lost by taking it for the hemisphere.
            "N" | "NORTH" | "NORTHERN" => Some(Self::North),
            "SOUTH" | "SOUTHERN" => Some(Self::South),
            "S" => Some(Self::S),
            word => word.parse().ok().filter(|band| BANDS.contains(*band)).map(Self::Band),
        }
    }

    /// Passes a position that is in the band that this names, if it names one.
    pub fn check(self, at: LonLat) -> Result<LonLat, String> {
        match self {
            Self::Band(band) if !is_in_band(at, band, BAND_SLACK) => {
                Err(format!("that northing is not in band {band}"))
            }
            _ => Ok(at),
        }
    }
}

/// The runs of letters and of figures in a short text, less the words that only say that it is UTM.
fn pieces(text: &str) -> Vec<&str> {
    let is_figure = |c: char| c.is_ascii_digit() || c == '.';
    let mut found = Vec::new();
    for mut word in text.split(|c: char| c.is_whitespace() || ",;:/=_".contains(c)) {
        while let Some(first) = word.chars().next() {
            let (piece, rest) =
                word.split_at(word.find(|c| is_figure(c) != is_figure(first)).unwrap_or(word.len()));
            found.push(piece);
            word = rest;
        }
    }
    found.retain(|piece| !["utm", "ups", "zone"].iter().any(|word| word.eq_ignore_ascii_case(piece)));
    found
}

fn zone_number(piece: &str) -> Option<u8> {
    piece
        .parse::<f64>()
        .ok()
        .filter(|number| (1.0..=60.0).contains(number) && number.fract() == 0.0)
        .map(|number| number as u8)
}

/// The number and the letter of a zone's name, either of which may be absent: `12`, `UTM 12T` or `north`.
pub fn zone_name(text: &str) -> Option<(Option<u8>, Option<Letter>)> {
    match pieces(text)[..] {
        [] => Some((None, None)),
        [one] => zone_number(one)
            .map(|number| (Some(number), None))
            .or(Letter::parse(one).map(|letter| (None, Some(letter)))),
        [number, letter] => Some((Some(zone_number(number)?), Some(Letter::parse(letter)?))),
        _ => None,
    }
}

/// Reads a reference, if the text has the shape of one.
pub fn parse(text: &str) -> Option<Result<(LonLat, Zone), String>> {
    let pieces = pieces(text);
    let metres =
        |piece: &str| piece.parse::<f64>().ok().filter(|_| piece.starts_with(|c: char| c.is_ascii_digit()));
    let is_label = |piece: &str| {
        ["e", "n", "m", "me", "mn", "x", "y", "easting", "northing"]
            .iter()
            .any(|label| label.eq_ignore_ascii_case(piece))
    };
    let numbers: Vec<usize> = (0..pieces.len()).filter(|index| metres(pieces[*index]).is_some()).collect();
    let (zone, pair) = match numbers[..] {
        [zone, x, y] | [x, y, zone] if zone_number(pieces[zone]).is_some() => (Some(zone), [x, y]),
        [x, y] => (None, [x, y]),
        _ => return None,
    };
    let letter = zone.map_or(0, |zone| zone + 1);
    let point = Point::new(metres(pieces[pair[0]])?, metres(pieces[pair[1]])?);
    let is_extra = |index: usize| index != letter && !numbers.contains(&index) && !is_label(pieces[index]);
    if point.x < *EASTINGS.start() || (0..pieces.len()).any(is_extra) {
        return None;
    }
    let letter = pieces.get(letter).copied().unwrap_or_default();
    Some(match zone.and_then(|zone| zone_number(pieces[zone])) {
        Some(number) => zoned(number, letter, point),
        None => polar(letter, point, pieces.len() == 3 && point.y >= 7e5)?,
    })
}

fn zoned(number: u8, letter: &str, point: Point) -> Result<(LonLat, Zone), String> {
    let letter = Letter::parse(letter).ok_or_else(|| {
        format!("zone {number} needs its band or hemisphere, such as {number}N or {number} south")
    })?;
    let zone = Zone::lettered(number, letter, point).ok_or_else(|| {
        format!(
            "{number}S may be the southern hemisphere, or band S in the northern; write {number} south or {number}N"
        )
    })?;
    Ok((letter.check(zone.position(point)?)?, zone))
}

fn polar(letter: &str, point: Point, bare: bool) -> Option<Result<(LonLat, Zone), String>> {
    let south = match letter.to_ascii_uppercase().as_str() {
        "A" | "B" | "S" | "SOUTH" if bare => true,
        "Y" | "Z" | "N" | "NORTH" if bare => false,
        _ => return None,
    };
    let zone = Zone { number: 0, south };
    Some(zone.position(point).map(|at| (at, zone)))
}
