//! Numbers with their units, as they stand in a spreadsheet's cells.

use super::{Heading, is_among};
use crate::earth::NAUTICAL_MILE;
use crate::format::North;
use crate::format::tokens::{hemispheres, numbers, sexagesimal, tokens};

/// Names of units, each with its size.
pub type Units = [(&'static str, f64)];

/// In metres a second.
pub const KNOT: f64 = NAUTICAL_MILE / 3600.0;

pub const LENGTHS: &Units =
    &[("nm nmi", NAUTICAL_MILE), ("km", 1e3), ("m metres meters", 1.0), ("mi", 1609.344), ("ft", 0.3048)];
pub const SPEEDS: &Units =
    &[("kn kt kts knots", KNOT), ("kmh kph km/h km", 1.0 / 3.6), ("mph", 0.44704), ("m/s ms mps m", 1.0)];

/// The words for mils, which are NATO's 6,400 to the circle unless the heading gives another count.
pub const MILS: &str = "mil mils";
pub const CIRCLES: &Units = &[("6400", 6400.0), ("6000", 6000.0), ("6300", 6300.0)];
const ANGLES: &Units = &[("rad radians", 180.0 / std::f64::consts::PI), ("gon gons grads gradians", 0.9)];

const NORTHS: [(&str, North); 6] = [
    ("t true vrai", North::True),
    ("m mag magnetic", North::Magnetic),
    ("c compass", North::Compass),
    ("r rel relative", North::Relative),
    ("radial vor", North::Radial),
    ("g grid", North::Grid),
];

/// The meaning of a word among lists of synonyms.
pub fn meaning<T: Copy>(word: &str, choices: &[(&str, T)]) -> Option<T> {
    choices.iter().find(|(names, _)| is_among(word, names)).map(|choice| choice.1)
}

/// The meaning of the first word of a heading that has one.
pub fn headed<T: Copy>(heading: &Heading, choices: &[(&str, T)]) -> Option<T> {
    heading.words.iter().find_map(|word| meaning(word, choices))
}

pub fn north(text: &str, _: &Heading) -> Result<North, String> {
    meaning(text.trim_start_matches('°'), &NORTHS)
        .ok_or_else(|| "write true, magnetic, compass, relative, radial or grid".to_owned())
}

/// The north that a heading names. There "radial" names the quantity.
pub fn headed_north(heading: &Heading) -> Option<North> {
    headed(heading, &NORTHS).filter(|north| *north != North::Radial)
}

/// A cell parted before the letters that end it.
pub fn suffixed(text: &str) -> (&str, &str) {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic() || "/()".contains(c));
    (number.trim_matches([' ', '±']), text[number.len()..].trim_matches(['(', ')']))
}

/// The figures of a cell, and the sign that a word after them gives, as in `2 off` or `5 port`.
pub fn signed_by_word<'a>(text: &'a str, words: &[(&str, f64)]) -> Result<(&'a str, Option<f64>), String> {
    let (figures, word) = suffixed(text);
    match meaning(word, words) {
        Some(_) if figures.starts_with(['-', '−']) => Err("give a sign or a word, not both".to_owned()),
        None => Ok((text, None)),
        sign => Ok((figures, sign)),
    }
}

/// A bare number, with a decimal point or comma.
pub fn plain(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").replace('−', "-").parse().ok().filter(|value: &f64| value.is_finite())
}

/// Whether a cell is a number too large to be degrees.
pub fn is_beyond_degrees(text: &str) -> bool {
    let text = text.trim_matches(|c: char| c.is_alphabetic() || c == ' ');
    // What follows a space is a thousand's three figures, or else minutes.
    let is_grouped =
        text.split([' ', '\'']).skip(1).all(|group| group.bytes().take_while(u8::is_ascii_digit).count() == 3);
    is_grouped && number(text, Lone::Decimal).is_ok_and(|value| value.abs() > 360.0)
}

/// The size in degrees of the unit that a word names.
fn angle_unit(word: &str, heading: &Heading) -> Option<f64> {
    let mil = || 360.0 / headed(heading, CIRCLES).unwrap_or(CIRCLES[0].1);
    meaning(word, ANGLES).or_else(|| is_among(word, MILS).then(mil))
}

/// Degrees, and the hemisphere letters that stand with them.
fn lettered(text: &str, heading: &Heading) -> Result<(f64, Vec<char>), String> {
    let (number, suffix) = suffixed(text);
    let own = angle_unit(suffix, heading);
    if own.is_none() && heading.has("grad mille milliradians") {
        return Err("that unit differs between countries; write degrees, gons or mils".to_owned());
    }
    let unit = own.or_else(|| heading.words.iter().find_map(|word| angle_unit(word, heading))).unwrap_or(1.0);
    let text = if own.is_some() { number } else { text.trim_start_matches('±') };
    if let Some(value) = text.parse::<f64>().ok().filter(|value| value.is_finite()) {
        return Ok((value * unit, Vec::new()));
    }
    let tokens = tokens(text)?;
    let (parts, letters) = (numbers(&tokens), hemispheres(&tokens));
    let size = match parts[..] {
        [only] if only.unit.is_some() => {
            only.size * only.sign.unwrap_or(1.0) / 60f64.powi(only.unit.unwrap_or(0) as i32)
        }
        // Mils are written in hundreds, as 16-00.
        [hundreds, rest] if unit < 0.1 && rest.joined && rest.digits == 2 => {
            (100.0 * hundreds.size + rest.size) * unit
        }
        [only] if unit < 0.1 && only.has_fraction && text.len() > 4 && text.rfind(',') == Some(text.len() - 4) => {
            return Err("that mark may be for decimals or for thousands; write the number without it".to_owned());
        }
        [_] => sexagesimal(&parts)? * unit,
        _ => sexagesimal(&parts)?,
    };
    if tokens.len() > parts.len() + letters.len() {
        return Err("it is not one angle".to_owned());
    }
    Ok((size, letters))
}

/// Degrees, with no compass point.
pub fn angle(text: &str, heading: &Heading) -> Result<f64, String> {
    match lettered(text, heading)? {
        (size, letters) if letters.is_empty() => Ok(size),
        _ => Err("give it in degrees, with no compass point".to_owned()),
    }
}

/// A variation or deviation in degrees, east positive.
pub fn eastward(text: &str, heading: &Heading) -> Result<f64, String> {
    let is_westerly = heading.has("w west") && !heading.has("e east");
    let (size, letters) = lettered(text, heading)?;
    match letters[..] {
        [] => Ok(if is_westerly { -size } else { size }),
        [letter @ ('e' | 'w')] if size >= 0.0 => Ok(if letter == 'w' { -size } else { size }),
        ['w'] => Ok(size),
        _ => Err("give it in degrees, with a sign or else E or W".to_owned()),
    }
}

/// Degrees from 0 to 360, and the north that the cell or its heading names. A quadrant such as N45E is read too.
pub fn direction(text: &str, heading: &Heading) -> Result<(f64, Option<North>), String> {
    let (number, suffix) = suffixed(text);
    let (number, north) = match meaning(suffix, &NORTHS) {
        Some(North::Grid) if suffix == "g" && !number.ends_with('°') => {
            return Err("g may be gons or grid north; write gon or G".to_owned());
        }
        // In 12d30m the m is minutes.
        Some(_) if suffix == "m" && number.contains('d') => (text, headed_north(heading)),
        Some(north) => (number, Some(north)),
        None => (text, headed_north(heading)),
    };
    let (size, letters) = lettered(number, heading)?;
    let is_quadrant = (0.0..=90.0).contains(&size)
        && number.starts_with(char::is_alphabetic)
        && !number.ends_with(char::is_numeric);
    let degrees = match letters[..] {
        [] => size,
        ['n', 'e'] if is_quadrant => size,
        ['s', 'e'] if is_quadrant => 180.0 - size,
        ['s', 'w'] if is_quadrant => 180.0 + size,
        ['n', 'w'] if is_quadrant => (360.0 - size) % 360.0,
        _ => return Err("give it in degrees, or as a quadrant such as N45E".to_owned()),
    };
    if !(-180.0..=360.0).contains(&degrees) {
        return Err("a direction is from 0° to 360°".to_owned());
    }
    Ok((degrees, north))
}

/// The meaning of a number's only separator, where three digits follow it.
#[derive(Clone, Copy, PartialEq)]
pub enum Lone {
    Decimal,
    Thousands,
    /// The table's decimal mark is a decimal mark, and the other is refused.
    Usual(char),
}

/// A number that may have marks for its thousands.
pub fn number(text: &str, lone: Lone) -> Result<f64, String> {
    let mut number: String = text.chars().filter(|c| !c.is_whitespace() && !"'’".contains(*c)).collect();
    if let Some(point) = number.rfind([',', '.']) {
        let (mark, other) = if number[point..].starts_with(',') { (',', '.') } else { ('.', ',') };
        let is_ambiguous = number.matches([',', '.']).count() == 1
            && number.len() - point == 4
            && (1..=3).contains(&point)
            && !number.starts_with('0');
        if is_ambiguous && lone == Lone::Usual(other) {
            return Err("that mark may be for decimals or for thousands; write the number without it".to_owned());
        }
        let grouped = number.matches(mark).count() > 1 || (is_ambiguous && lone == Lone::Thousands);
        number = number.replace(other, "").replace(mark, if grouped { "" } else { "." });
    }
    number.parse().ok().filter(|value: &f64| value.is_finite()).ok_or_else(|| "it is not a number".to_owned())
}

/// A length or speed, and the size of the unit that the cell or its heading names.
pub fn quantity(text: &str, heading: &Heading, units: &Units, lone: Lone) -> Result<(f64, Option<f64>), String> {
    let (figures, suffix) = suffixed(text);
    let unit = match suffix {
        "" => headed(heading, units),
        // A capital M is the chart's sign for a nautical mile, and also a careless metre.
        "M" => return Err("M may be miles or metres; write NM or m".to_owned()),
        _ => Some(meaning(suffix, units).ok_or("that unit is not known")?),
    };
    Ok((number(figures, lone)?, unit))
}
