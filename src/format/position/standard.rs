//! Positions as programs write them: `geo:` URIs, well-known text and ISO 6709.

use super::degrees::{self, Axis, coordinate};
use super::link::{self, after};
use crate::LonLat;
use crate::error::quoted;
use crate::format::grid::is_wgs84;

type Found = Result<LonLat, String>;

/// Reads a position, if the text is in one of these forms.
pub fn parse(text: &str) -> Option<Found> {
    after(text, "geo:").map(geo).or_else(|| well_known(text)).or_else(|| iso_6709(text))
}

fn pair(lat: &str, lon: &str) -> Found {
    Ok(LonLat::new(coordinate(lon, Axis::Longitude)?, coordinate(lat, Axis::Latitude)?))
}

fn on_wgs84(system: &str) -> Result<(), String> {
    match is_wgs84(system) || ["4979", "4269", "4258"].contains(&system.trim_start_matches("EPSG:")) {
        true => Ok(()),
        false => Err(format!("its coordinate system {} is not supported; give WGS84", quoted(system))),
    }
}

/// RFC 5870, with the pin that Android puts in `q`.
fn geo(uri: &str) -> Found {
    let (path, query) = uri.split_once('?').unwrap_or((uri, ""));
    let mut parts = path.split(';');
    let numbers: Vec<&str> = parts.next().unwrap_or_default().split(',').collect();
    parts.filter_map(|part| after(part, "crs=")).try_for_each(on_wgs84)?;
    let ([lat, lon] | [lat, lon, _]) = numbers[..] else {
        return Err("it needs a latitude and a longitude".to_owned());
    };
    if lon.trim().parse().is_ok_and(|lon: f64| lon > 180.0) {
        return Err("in a geo URI a longitude is at most 180°".to_owned());
    }
    let at = pair(lat, lon)?;
    match link::parameter(query, "q").map(|text| link::pin(&text)) {
        Some(Some(pin)) => pin,
        Some(None) if at == LonLat::default() => {
            Err("it names a place to search for, and not where that is".to_owned())
        }
        _ => Ok(at),
    }
}

fn well_known(text: &str) -> Option<Found> {
    let (system, text) = after(text, "srid=").and_then(|rest| rest.split_once(';')).unwrap_or(("4326", text));
    let rest = after(text.trim_start(), "point")?.trim_start().trim_start_matches(['z', 'Z', 'm', 'M']);
    let numbers: Vec<&str> = rest.split([' ', '(', ')']).filter(|part| !part.is_empty()).collect();
    Some(on_wgs84(system.trim()).and_then(|()| match numbers[..] {
        [lon, lat] | [lon, lat, _] | [lon, lat, _, _] => pair(lat, lon),
        _ => Err("it needs a latitude and a longitude".to_owned()),
    }))
}

/// Annex H: a signed latitude of 2, 4 or 6 figures, a longitude of one more, and perhaps a height and a system.
fn iso_6709(text: &str) -> Option<Found> {
    let text = text.strip_suffix('/').unwrap_or(text);
    let (numbers, system) = text.split_once("CRS").unwrap_or((text, "WGS84"));
    let parts: Vec<&str> = numbers.split(['+', '-']).collect();
    let (["", lat, lon] | ["", lat, lon, _]) = parts[..] else { return None };
    let width = |part: &str| {
        let is_number =
            part.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') && part.parse::<f64>().is_ok();
        is_number.then(|| part.find('.').unwrap_or(part.len()))
    };
    parts[1..].iter().try_for_each(|part| width(part).map(|_| ()))?;
    if ![(2, 3), (4, 5), (6, 7)].contains(&(width(lat)?, width(lon)?)) {
        return None;
    }
    let signs: Vec<bool> = numbers.matches(['+', '-']).map(|sign| sign == "-").collect();
    let lettered = format!("{lat}{} {lon}{}", if signs[0] { 'S' } else { 'N' }, if signs[1] { 'W' } else { 'E' });
    Some(on_wgs84(system).and_then(|()| match width(lat) {
        Some(2) => pair(&numbers[..=lat.len()], &numbers[lat.len() + 1..][..=lon.len()]),
        _ => degrees::position(&lettered),
    }))
}
