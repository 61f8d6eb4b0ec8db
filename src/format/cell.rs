//! Numbers with their units, as they stand in a spreadsheet's cells.

use super::columns::Column;
use super::tokens::{hemispheres, numbers, sexagesimal, tokens};
use crate::earth::NAUTICAL_MILE;
use crate::locus::Reference;

/// Names of units, each with its size.
pub type Units = [(&'static str, f64)];

pub const LENGTHS: &Units =
    &[("nm nmi", NAUTICAL_MILE), ("km", 1e3), ("m metres meters", 1.0), ("mi", 1609.344), ("ft", 0.3048)];
pub const SPEEDS: &Units = &[
    ("kn kt kts knots", NAUTICAL_MILE / 3600.0),
    ("kmh kph km/h km", 1.0 / 3.6),
    ("mph", 0.44704),
    ("m/s ms mps m", 1.0),
];
const ANGLES: &Units = &[("rad radians", 180.0 / std::f64::consts::PI), ("gon", 0.9)];

const NORTHS: [(&str, Reference); 5] = [
    ("t true vrai", Reference::True),
    ("m mag magnetic", Reference::Magnetic),
    ("c compass", Reference::Compass),
    ("r rel relative", Reference::Relative),
    ("radial vor", Reference::Radial),
];

/// The meaning of a word among lists of synonyms.
pub fn meaning<T: Copy>(word: &str, choices: &[(&str, T)]) -> Option<T> {
    choices
        .iter()
        .find(|(names, _)| names.split(' ').any(|name| name.eq_ignore_ascii_case(word)))
        .map(|choice| choice.1)
}

/// The meaning of the first word of a heading that has one.
pub fn headed<T: Copy>(column: &Column, choices: &[(&str, T)]) -> Option<T> {
    column.words.iter().find_map(|word| meaning(word, choices))
}

pub fn north(text: &str) -> Result<Reference, String> {
    meaning(text.trim_start_matches('°'), &NORTHS)
        .ok_or_else(|| "write true, magnetic, compass, relative or radial".to_owned())
}

/// A cell parted before the letters that end it.
fn suffixed(text: &str) -> (&str, &str) {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic() || "/()".contains(c));
    (number.trim_matches([' ', '±']), text[number.len()..].trim_matches(['(', ')']))
}

/// Degrees, east positive where a letter is given.
pub fn angle(text: &str, column: &Column) -> Result<f64, String> {
    if column.words.iter().any(|word| word.starts_with("mil") || word == "grad") {
        return Err("that unit differs between countries; give degrees".to_owned());
    }
    let text = text.trim_start_matches('±');
    let degrees = match text.parse::<f64>() {
        Ok(value) if value.is_finite() => value,
        _ => {
            let tokens = tokens(text)?;
            let parts = numbers(&tokens);
            let size = match parts[..] {
                [only] if only.unit.is_some() => {
                    only.size * only.sign.unwrap_or(1.0) / 60f64.powi(only.unit.unwrap_or(0) as i32)
                }
                _ => sexagesimal(&parts)?,
            };
            match hemispheres(&tokens)[..] {
                _ if tokens.len() > parts.len() + hemispheres(&tokens).len() => {
                    return Err("it is not one angle".to_owned());
                }
                [] => size,
                [letter @ ('e' | 'w')] if size >= 0.0 && ["variation", "deviation"].contains(&column.role) => {
                    return Ok(if letter == 'w' { -size } else { size });
                }
                _ => return Err("give it in degrees, with no compass point".to_owned()),
            }
        }
    };
    let westerly =
        column.words.iter().filter_map(|word| meaning(word, &[("e east", false), ("w west", true)])).eq([true]);
    Ok(degrees * headed(column, ANGLES).unwrap_or(1.0) * if westerly { -1.0 } else { 1.0 })
}

/// Degrees from 0 to 360, and the north that the cell or its heading names.
pub fn direction(text: &str, column: &Column) -> Result<(f64, Option<Reference>), String> {
    let (number, suffix) = suffixed(text);
    let (degrees, north) = match meaning(suffix, &NORTHS) {
        Some(north) => (angle(number, column)?, Some(north)),
        None => (angle(text, column)?, headed(column, &NORTHS)),
    };
    if !(-180.0..=360.0).contains(&degrees) {
        return Err("a direction is from 0° to 360°".to_owned());
    }
    Ok((degrees, north))
}

/// A length or speed, and the size of the unit that the cell or its heading names.
pub fn quantity(
    text: &str,
    column: &Column,
    units: &Units,
    decimal_commas: bool,
) -> Result<(f64, Option<f64>), String> {
    let (number, suffix) = suffixed(text);
    let unit = match suffix {
        "" => headed(column, units),
        // A capital M is the chart's sign for a nautical mile, and also a careless metre.
        "M" => return Err("M may be miles or metres; write NM or m".to_owned()),
        _ => Some(meaning(suffix, units).ok_or("that unit is not known")?),
    };
    let mut number: String = number.chars().filter(|c| !c.is_whitespace() && !"'’".contains(*c)).collect();
    if let Some(point) = number.rfind([',', '.']) {
        let (mark, other) = if number[point..].starts_with(',') { (',', '.') } else { ('.', ',') };
        let alone = number.matches([',', '.']).count() == 1;
        if alone
            && number.len() - point == 4
            && (1..=3).contains(&point)
            && !number.starts_with('0')
            && (mark == ',') != decimal_commas
        {
            return Err("that mark may be for decimals or for thousands; write the number without it".to_owned());
        }
        let grouped = number.matches(mark).count() > 1;
        number = number.replace(other, "").replace(mark, if grouped { "" } else { "." });
    }
    Ok((number.parse().ok().filter(|value: &f64| value.is_finite()).ok_or("it is not a number")?, unit))
}
