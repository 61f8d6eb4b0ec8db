//! The Military Grid Reference System: UTM and UPS with letters for the squares of 100 km.

use super::utm::{self, Zone};
use crate::LonLat;
use crate::math::Point;

const SQUARE: f64 = 1e5;

/// The rows' letters of a UTM zone repeat after this many metres.
const CYCLE: f64 = 2e6;

/// The degrees by which a square that touches a band may reach beyond it.
const SQUARE_DEGREES: f64 = 1.0;

/// The letters of the columns and of the rows, each with the square that its first letter stands for.
fn lettering(zone: Zone, band: char) -> [(&'static str, i32); 2] {
    const SOUTH: (&str, i32) = ("ABCDEFGHJKLMNPQRSTUVWXYZ", 8);
    const NORTH: (&str, i32) = ("ABCDEFGHJKLMNP", 13);
    match band {
        'A' => [("JKLPQRSTUXYZ", 8), SOUTH],
        'B' => [("ABCFGHJKLPQR", 20), SOUTH],
        'Y' => [("RSTUXYZ", 13), NORTH],
        'Z' => [("ABCFGHJ", 20), NORTH],
        _ => [
            (["STUVWXYZ", "ABCDEFGH", "JKLMNPQR"][usize::from(zone.number % 3)], 1),
            ("ABCDEFGHJKLMNPQRSTUV", if zone.number.is_multiple_of(2) { -5 } else { 0 }),
        ],
    }
}

/// The square that holds a position, with so many figures each way. They are cut and not rounded, as MGRS has it.
pub fn write(at: LonLat, figures: usize) -> Option<String> {
    let zone = Zone::of(at);
    let mut point = zone.projection().forward(at)?;
    if zone.south && zone.number > 0 {
        // Just south of the equator the northing rounds up into the row beyond it.
        point.y = point.y.min(1e7 - 1e-6);
    }
    let band = match zone.number {
        0 => [['Y', 'Z'], ['A', 'B']][usize::from(zone.south)][usize::from(point.x >= 2e6)],
        _ => utm::band(at),
    };
    let mut text = if zone.number == 0 { format!("{band} ") } else { format!("{:02}{band} ", zone.number) };
    for ((letters, first), metres) in lettering(zone, band).into_iter().zip([point.x, point.y]) {
        let place = ((metres / SQUARE).floor() as i32 - first).rem_euclid(letters.len() as i32);
        text.push(char::from(letters.as_bytes()[place as usize]));
    }
    for metres in [point.x, point.y].into_iter().filter(|_| figures > 0) {
        let count = (metres.rem_euclid(SQUARE) * 10f64.powi(figures as i32) / SQUARE).floor();
        text += &format!(" {:0figures$}", count as u64);
    }
    Some(text)
}

/// Reads the middle of a square, if the text has the shape of a reference.
pub fn parse(text: &str) -> Option<Result<(LonLat, Zone), String>> {
    let text = text.to_ascii_uppercase();
    let text = text.trim_start_matches("MGRS").trim_start_matches("USNG").trim_start_matches([':', ' ']);
    let (number, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
    let (letters, figures) = rest.split_at(rest.find(|c: char| c.is_ascii_digit()).unwrap_or(rest.len()));
    let [band, column, row] = letters.split_whitespace().flat_map(str::chars).collect::<Vec<_>>()[..] else {
        return None;
    };
    let number = match number.parse() {
        Ok(number @ 1..=60) if utm::latitudes(band).is_some() => number,
        _ if number.is_empty() && "ABYZ".contains(band) && !figures.is_empty() => 0,
        _ => return None,
    };
    let is_figures = figures.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ');
    (is_figures && column.is_ascii_alphabetic() && row.is_ascii_alphabetic())
        .then(|| middle(Zone { number, south: band < 'N' }, [band, column, row], figures))
}

fn middle(zone: Zone, [band, column, row]: [char; 3], figures: &str) -> Result<(LonLat, Zone), String> {
    let halves = match figures.split_whitespace().collect::<Vec<_>>()[..] {
        [] => ("", ""),
        [both] => both.split_at(both.len() / 2),
        [east, north] => (east, north),
        _ => ("", "?"),
    };
    if halves.0.len() != halves.1.len() || halves.0.len() > 11 {
        return Err("an MGRS reference has as many figures for its northing as for its easting".to_owned());
    }
    let no_square = || format!("MGRS has no square {column}{row} in that zone and band");
    let metres = |(letters, first): (&str, i32), letter: char, figures: &str| {
        let within = (figures.parse().unwrap_or(0.0) + 0.5) * SQUARE / 10f64.powi(figures.len() as i32);
        letters.find(letter).map(|place| f64::from(place as i32 + first) * SQUARE + within).ok_or_else(no_square)
    };
    let [columns, rows] = lettering(zone, band);
    let mut point = Point::new(metres(columns, column, halves.0)?, metres(rows, row, halves.1)?);
    if let Some([low, high]) = utm::latitudes(band) {
        // Ten million metres to a quadrant is near enough to choose the cycle.
        let wanted = (low + high) / 180.0 * 1e7 + if zone.south { 1e7 } else { 0.0 };
        point.y += CYCLE * ((wanted - point.y) / CYCLE).round();
    }
    let at = zone.position(point).ok().filter(|at| zone.number == 0 || utm::is_in_band(*at, band, SQUARE_DEGREES));
    Ok((at.ok_or_else(no_square)?, zone))
}
