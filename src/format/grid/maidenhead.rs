//! The locators of amateur radio, such as `IN78gg`: pairs of a longitude's and a latitude's figures.

use crate::LonLat;

/// The first character of each pair's alphabet, and the alphabet's length.
const PAIRS: [(u8, u32); 5] = [(b'A', 18), (b'0', 10), (b'a', 24), (b'0', 10), (b'a', 24)];

/// The square that holds a position, in one to five pairs.
pub fn write(at: LonLat, pairs: usize) -> String {
    let pairs = &PAIRS[..pairs.clamp(1, PAIRS.len())];
    let mut size: u32 = pairs.iter().map(|(_, base)| base).product();
    let places = [(at.lon + 180.0).rem_euclid(360.0) / 2.0, at.lat + 90.0]
        .map(|degrees| ((degrees * f64::from(size) / 180.0) as u32).min(size - 1));
    let pair = |(first, base): &(u8, u32)| {
        size /= base;
        places.map(|place| char::from(first + (place / size % base) as u8))
    };
    pairs.iter().flat_map(pair).collect()
}

/// The middle of the square of a locator of four to ten characters. Two letters alone are more often a word.
pub fn parse(text: &str) -> Option<LonLat> {
    let (pairs, []) = text.as_bytes().as_chunks::<2>() else { return None };
    if !(2..=PAIRS.len()).contains(&pairs.len()) {
        return None;
    }
    let (mut places, mut size) = ([0; 2], 1);
    for (pair, (first, base)) in pairs.iter().zip(PAIRS) {
        for (place, character) in places.iter_mut().zip(pair) {
            let figure = u32::from(character.to_ascii_lowercase().checked_sub(first.to_ascii_lowercase())?);
            *place = *place * base + (figure < base).then_some(figure)?;
        }
        size *= base;
    }
    let [lon, lat] = places.map(|place| (f64::from(place) + 0.5) * 180.0 / f64::from(size) - 90.0);
    Some(LonLat::new(2.0 * lon, lat))
}
