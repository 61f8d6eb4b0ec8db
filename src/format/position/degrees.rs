//! Latitudes and longitudes in degrees, as people write them.

use crate::earth::LonLat;
use crate::format::decimal;
use crate::format::tokens::{Number, Token, hemispheres, numbers, sexagesimal, tokens};

/// One of a position's two coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// North or south.
    Latitude,
    /// East or west.
    Longitude,
}

/// Reads a latitude and a longitude.
pub fn position(text: &str) -> Result<LonLat, String> {
    if text.starts_with('[') {
        return Err("a pair in square brackets may be in either order; add N or S, and E or W".to_owned());
    }
    let tokens = tokens(text.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(text))?;
    let (first, second) = tokens.split_at(divide(&tokens)?);
    if hemispheres(first).len() != hemispheres(second).len() {
        return Err("give both hemisphere letters or neither".to_owned());
    }
    let (lat, lon) = match (axis_of(first), axis_of(second)) {
        (Some(one), Some(other)) if one == other => {
            return Err(format!("it has two {}", if one == Axis::Latitude { "latitudes" } else { "longitudes" }));
        }
        (Some(Axis::Longitude), _) | (_, Some(Axis::Latitude)) => (second, first),
        _ => (first, second),
    };
    if is_compact(&numbers(lat)) != is_compact(&numbers(lon)) {
        return Err("one half runs its degrees and minutes together and the other does not".to_owned());
    }
    let lat = degrees(lat, Axis::Latitude)?;
    Ok(LonLat::new(degrees(lon, Axis::Longitude)?, lat))
}

/// Where the second coordinate begins.
fn divide(tokens: &[Token]) -> Result<usize, String> {
    let places =
        |like: fn(&Token) -> bool| (0..tokens.len()).filter(|index| like(&tokens[*index])).collect::<Vec<_>>();
    let all = places(|token| matches!(token, Token::Number(_)));
    if all.len() < 2 {
        return Err("it needs a latitude and a longitude".to_owned());
    }
    if let [0, second] = places(|token| matches!(token, Token::Label(_)))[..] {
        return Ok(second);
    }
    if let [first, second] = places(|token| matches!(token, Token::Hemisphere(_)))[..] {
        // A letter may stand before its numbers, after them, or in place of the degree sign: 48N 15 5W 30.
        let in_place = first == all[0] + 1 && second < all[all.len() - 1] && all.contains(&(second - 1));
        return Ok(match first < all[0] {
            true => second,
            false if in_place => second - 1,
            false => first + 1,
        });
    }
    let inner = |like: fn(&Token) -> bool| {
        places(like).into_iter().filter(|index| *index > all[0] && *index <= all[all.len() - 1]).collect::<Vec<_>>()
    };
    let separators = inner(|token| matches!(token, Token::Separator));
    let starts =
        inner(|token| matches!(token, Token::Number(number) if number.sign.is_some() || number.unit == Some(0)));
    match (&separators[..], &starts[..]) {
        ([place], _) | ([], [place]) => Ok(*place),
        ([], []) if all.len() % 2 == 0 => Ok(all[all.len() / 2]),
        _ => Err("it is not clear where the latitude ends and the longitude begins".to_owned()),
    }
}

fn axis_of(tokens: &[Token]) -> Option<Axis> {
    tokens.iter().find_map(|token| match token {
        Token::Hemisphere('n' | 's') | Token::Label(true) => Some(Axis::Latitude),
        Token::Hemisphere(_) | Token::Label(false) => Some(Axis::Longitude),
        _ => None,
    })
}

/// Whether degrees and minutes are run together, as in 4815N.
fn is_compact(parts: &[Number]) -> bool {
    matches!(parts, [only] if only.digits > 3 && only.unit.is_none())
}

/// Reads a latitude or a longitude alone.
pub fn coordinate(text: &str, axis: Axis) -> Result<f64, String> {
    match text.trim().parse::<f64>() {
        Ok(value) if value.is_finite() => in_range(value, axis, false),
        _ => degrees(&tokens(text)?, axis),
    }
}

fn degrees(tokens: &[Token], axis: Axis) -> Result<f64, String> {
    let (mut parts, letters) = (numbers(tokens), hemispheres(tokens));
    if letters.len() > 1 || tokens.chunks(1).any(|token| axis_of(token).is_some_and(|named| named != axis)) {
        return Err("a latitude takes N or S, and a longitude E or W".to_owned());
    }
    if tokens.windows(3).any(|three| matches!(three, [Token::Number(_), Token::Separator, Token::Number(_)])) {
        return Err("one coordinate is split in two".to_owned());
    }
    if !letters.is_empty() && parts.iter().any(|part| part.sign == Some(-1.0)) {
        return Err("it has both a minus sign and a hemisphere letter".to_owned());
    }
    if is_compact(&parts) && !letters.is_empty() {
        let whole = parts[0];
        let part = |size: f64| Number { size, ..Number::default() };
        let hundreds = |unit: f64| (whole.size / unit).floor();
        parts = match whole.digits - if axis == Axis::Latitude { 2 } else { 3 } {
            2 => vec![part(hundreds(100.0)), part(whole.size % 100.0)],
            4 => vec![part(hundreds(1e4)), part(hundreds(100.0) % 100.0), part(whole.size % 100.0)],
            _ => {
                return Err(
                    "run together, a latitude is DDMM or DDMMSS and a longitude DDDMM or DDDMMSS".to_owned()
                );
            }
        };
    }
    let sign = if matches!(letters[..], ['s' | 'w']) { -1.0 } else { 1.0 };
    in_range(sign * sexagesimal(&parts)?, axis, !letters.is_empty())
}

fn in_range(value: f64, axis: Axis, lettered: bool) -> Result<f64, String> {
    match axis {
        Axis::Latitude if value.abs() <= 90.0 => Ok(value + 0.0),
        Axis::Latitude => Err(format!("a latitude is at most 90°, not {}°", decimal(value.abs(), 4))),
        _ if value.abs() <= 180.0 => Ok(value + 0.0),
        _ if !lettered && (0.0..=360.0).contains(&value) => Ok(value - 360.0),
        _ => Err(format!("a longitude is at most 180°, not {}°", decimal(value.abs(), 4))),
    }
}
