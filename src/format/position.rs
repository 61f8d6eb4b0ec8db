//! Positions as people write them.

use super::tokens::{Number, Token, hemispheres, numbers, sexagesimal, tokens};
use crate::earth::LonLat;
use crate::error::quoted;
use crate::input::{Field, Read};
use crate::math::angle;

/// One of a position's two coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// North or south.
    Latitude,
    /// East or west.
    Longitude,
}

/// Reads a position. With no letters or labels the latitude comes first, as people write it.
///
/// ```
/// let brest = littrow::format::parse_position("48°15.0'N 005°30.0'W")?;
/// assert_eq!((brest.lon, brest.lat), (-5.5, 48.25));
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn parse_position(text: &str) -> crate::Result<LonLat> {
    position(text.trim()).map_err(|why| error!("invalid-position", "{} is not a position: {why}", quoted(text)))
}

fn position(text: &str) -> Result<LonLat, String> {
    let after = |prefix: &str| {
        text.get(..prefix.len()).filter(|start| start.eq_ignore_ascii_case(prefix)).map(|_| &text[prefix.len()..])
    };
    let pair = |parts: Vec<&str>, lat: usize| match parts.len() {
        2 | 3 => {
            Ok(LonLat::new(coordinate(parts[1 - lat], Axis::Longitude)?, coordinate(parts[lat], Axis::Latitude)?))
        }
        _ => Err("it needs a latitude and a longitude".to_owned()),
    };
    if let Some(uri) = after("geo:") {
        return pair(uri.split([';', '?']).next().unwrap_or_default().split(',').collect(), 0);
    }
    if let Some(known_text) = after("point") {
        return pair(known_text.split([' ', '(', ')']).filter(|part| !part.is_empty()).collect(), 1);
    }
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
        return Ok(if first < all[0] { second } else { first + 1 });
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
pub(super) fn coordinate(text: &str, axis: Axis) -> Result<f64, String> {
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
        Axis::Latitude => Err(format!("a latitude is at most 90°, not {}°", super::decimal(value.abs(), 4))),
        _ if value.abs() <= 180.0 => Ok(value + 0.0),
        _ if !lettered && (0.0..=360.0).contains(&value) => Ok(value - 360.0),
        _ => Err(format!("a longitude is at most 180°, not {}°", super::decimal(value.abs(), 4))),
    }
}

/// How a position is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// Degrees with a sign: `48.25000, -5.50000`.
    Decimal,
    /// Degrees and decimal minutes: `48°15.00′N 005°30.00′W`.
    #[default]
    Minutes,
    /// Degrees, minutes and seconds: `48°15′00.0″N 005°30′00.0″W`.
    Seconds,
}

impl Style {
    /// The decimals that give about ten metres or better.
    pub fn usual_digits(self) -> usize {
        [5, 2, 1][self as usize]
    }
}

impl Read for Style {
    fn read(field: &Field) -> crate::Result<Self> {
        field.choice(&[("decimal", Self::Decimal), ("dm", Self::Minutes), ("dms", Self::Seconds)])
    }
}

/// Writes one coordinate, with `digits` decimals (at most 9) in its last part.
pub fn format_coordinate(value: f64, axis: Axis, style: Style, digits: usize) -> String {
    let (value, digits) = (if axis == Axis::Longitude { angle::signed(value) } else { value }, digits.min(9));
    // Rounding the whole count of the last unit carries 59.999′ into the degrees.
    let (scale, per_degree) = (10u64.pow(digits as u32), 60u64.pow(style as u32));
    let count = (value.abs() * (scale * per_degree) as f64).round() as u64;
    let (whole, negative) = (count / scale, value < 0.0 && count > 0);
    let fraction = if digits == 0 { String::new() } else { format!(".{:0digits$}", count % scale) };
    let (width, letters) = if axis == Axis::Latitude { (2, ["N", "S"]) } else { (3, ["E", "W"]) };
    let (degrees, letter) = (whole / per_degree, letters[usize::from(negative)]);
    match style {
        Style::Decimal => format!("{}{whole}{fraction}", if negative { "-" } else { "" }),
        Style::Minutes => format!("{degrees:0width$}°{:02}{fraction}′{letter}", whole % 60),
        Style::Seconds => format!("{degrees:0width$}°{:02}′{:02}{fraction}″{letter}", whole / 60 % 60, whole % 60),
    }
}

/// Writes a position, latitude first, in a form that [`parse_position`] reads back.
pub fn format_position(at: LonLat, style: Style, digits: usize) -> String {
    let parts = [(at.lat, Axis::Latitude), (at.lon, Axis::Longitude)];
    parts.map(|(value, axis)| format_coordinate(value, axis, style, digits)).join(if style == Style::Decimal {
        ", "
    } else {
        " "
    })
}
