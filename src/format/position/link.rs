//! Links from Google Maps, Apple Maps and OpenStreetMap. They are read, and never followed.

use super::degrees;
use crate::LonLat;

type Found = Result<LonLat, String>;

const SHORT: &str =
    "a shortened link does not hold its position; open it, and copy the long address or the coordinates";

/// Reads a link's pin, or with none the middle of its view, if the text is a link.
pub fn parse(text: &str) -> Option<Found> {
    let schemed = ["https://", "http://"].iter().find_map(|scheme| after(text, scheme));
    let address = schemed.unwrap_or(text);
    let (host, rest) = address.split_at(address.find(['/', '?', '#']).unwrap_or(address.len()));
    let host = host.to_ascii_lowercase();
    let is = |name: &str| host.contains('.') && host.split('.').any(|part| part == name);
    let found = if is("goo") || host == "g.co" || host == "maps.apple" {
        Some(Err(SHORT.to_owned()))
    } else if (is("google") || is("apple") || is("openstreetmap"))
        && ["/dir/@", "/dir/?"].iter().all(|part| !rest.contains(part))
        && (rest.contains("/dir/") || rest.contains("route="))
    {
        Some(Err("a link to a route holds several places; link to one of them".to_owned()))
    } else if is("google") {
        google(rest)
    } else if is("apple") {
        // Here `q` is the label of the pin at `ll`, where there is one.
        first_of(rest, &["coordinate", "ll", "q", "daddr", "destination", "address", "center"])
    } else if is("openstreetmap") || is("osm") {
        open_street_map(rest)
    } else {
        return schemed
            .map(|_| Err("links from that site are not supported; copy the coordinates from it".to_owned()));
    };
    Some(found.unwrap_or_else(|| Err("the link holds no coordinates; drop a pin and copy its link".to_owned())))
}

fn decoded(text: &str) -> String {
    percent_encoding::percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned()
}

/// A parameter of a link's query or fragment.
pub fn parameter(link: &str, name: &str) -> Option<String> {
    link.split(['?', '&', '#']).find_map(|part| part.strip_prefix(name)?.strip_prefix('=')).map(decoded)
}

/// The position that a search is for, if it is for one: `48.25,-5.5(Quay)`, `loc:48.25,-5.5` or `Quay@48.25,-5.5`.
pub fn pin(search: &str) -> Option<Found> {
    let text = search.split('(').next()?.rsplit('@').next()?.trim().trim_start_matches("loc:");
    let is_numbers = text.contains(',') && text.split(',').all(|part| part.trim().parse::<f64>().is_ok());
    // Two whole numbers with a space between are more likely a postcode.
    let is_position = |found: &Found| found.is_ok() && text.contains(['.', '°']);
    Some(degrees::position(text)).filter(|found| is_numbers || is_position(found))
}

fn first_of(link: &str, names: &[&str]) -> Option<Found> {
    names.iter().find_map(|name| pin(&parameter(link, name)?))
}

fn pair(lat: &str, lon: &str) -> Option<Found> {
    pin(&format!("{lat}, {lon}"))
}

fn google(link: &str) -> Option<Found> {
    let path = || link.split(['?', '#']).next().unwrap_or_default().split('/');
    // The data lists the places that were looked at, the pin last.
    let in_data = || {
        let data = decoded(link);
        let (lat, rest) = data.rsplit_once("!3d")?.1.split_once("!4d")?;
        pair(lat, rest.split(['!', '?', '&', '/']).next()?)
    };
    let in_path = || {
        pin(&decoded(
            path()
                .skip_while(|part| !["place", "search"].contains(part))
                .nth(1)
                .filter(|part| !part.starts_with('@'))?,
        ))
    };
    let view = || {
        let mut numbers = path().find_map(|part| part.strip_prefix('@'))?.split(',');
        pair(numbers.next()?, numbers.next()?)
    };
    in_data()
        .or_else(|| first_of(link, &["q", "query", "destination", "daddr", "viewpoint"]))
        .or_else(in_path)
        .or_else(view)
        .or_else(|| first_of(link, &["ll", "center"]))
}

fn open_street_map(link: &str) -> Option<Found> {
    let named = |lat: &str, lon: &str| pair(&parameter(link, lat)?, &parameter(link, lon)?);
    let view = || {
        let map = parameter(link, "map")?;
        let mut numbers = map.split('/').skip(1);
        pair(numbers.next()?, numbers.next()?)
    };
    named("mlat", "mlon")
        .or_else(|| named("lat", "lon"))
        .or_else(|| first_of(link, &["query", "marker"]))
        .or_else(view)
        .or_else(|| short_code(link.strip_prefix("/go/")?).map(Ok))
}

/// OpenStreetMap's short link holds its position: each character has three bits of longitude and three of latitude.
fn short_code(code: &str) -> Option<LonLat> {
    const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_~";
    let code = code.split(['-', '=', '?', '#']).next().filter(|code| (1..=12).contains(&code.len()))?;
    let (mut shares, mut size) = ([0.0; 2], 1.0);
    for character in code.chars() {
        let bits = ALPHABET.find(if character == '@' { '~' } else { character })?;
        for place in [4, 2, 0] {
            size /= 2.0;
            shares[0] += size * (bits >> (place + 1) & 1) as f64;
            shares[1] += size * (bits >> place & 1) as f64;
        }
    }
    Some(LonLat::new(360.0 * (shares[0] + size / 2.0) - 180.0, 180.0 * (shares[1] + size / 2.0) - 90.0))
}

/// The rest of a text that begins so, in any case.
pub fn after<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    text.split_at_checked(prefix.len())
        .filter(|(start, _)| start.eq_ignore_ascii_case(prefix))
        .map(|(_, rest)| rest)
}
