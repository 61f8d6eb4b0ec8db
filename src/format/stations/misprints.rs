//! Positions in a List of Lights that cannot be right. The list runs along the coast, so a light's neighbours are near
//! it.

use crate::LonLat;

/// The neighbours on each side that a light is compared with.
const NEIGHBOURS: usize = 3;

/// The miles by which two lights of a leading line may be farther apart than is stated: each may be in whole minutes.
const PAIR_SLACK: f64 = 3.0;

/// The miles between them where none are stated. The longest in the list are about half that.
const LONGEST_PAIR: f64 = 15.0;

/// A light is an outlier if it is over the first value in miles from every neighbour, and over the second value times
/// the gap between those neighbours.
const OUTLIER: (f64, f64) = (25.0, 8.0);

/// The range in miles under which a light is judged by its neighbours. That of a lone island or a platform is no less.
const MINOR_RANGE: f64 = 10.0;

fn miles(a: LonLat, b: LonLat) -> f64 {
    60.0 * a.arc_to(b)
}

/// The miles to the nearest neighbour other than a partner.
fn remoteness(positions: &[LonLat], place: usize, partner: usize) -> f64 {
    let near = place.saturating_sub(NEIGHBOURS)..positions.len().min(place + NEIGHBOURS + 1);
    let others = near.filter(|other| ![place, partner].contains(other));
    others.map(|other| miles(positions[place], positions[other])).fold(f64::INFINITY, f64::min)
}

/// The light of a leading line that is misprinted, if the two are much farther apart than the stated miles.
pub fn of_pair(positions: &[LonLat], front: usize, rear: usize, stated: Option<f64>) -> Option<usize> {
    let is_stretched = miles(positions[front], positions[rear]) > stated.unwrap_or(LONGEST_PAIR) + PAIR_SLACK;
    is_stretched
        .then(|| if remoteness(positions, front, rear) > remoteness(positions, rear, front) { front } else { rear })
}

/// Whether a minor light is far from neighbours that are close together, in one coordinate only, as by one wrong
/// figure.
pub fn is_outlier(positions: &[LonLat], place: usize, range: Option<f64>) -> bool {
    let Some(&[before, at, after]) = positions.get(place.saturating_sub(1)..place + 2) else { return false };
    let gap = miles(before, after);
    let is_minor = range.is_none_or(|range| range < MINOR_RANGE);
    let is_put_back = |meant: LonLat| miles(meant, before).max(miles(meant, after)) < gap + PAIR_SLACK;
    place > 0
        && is_minor
        && remoteness(positions, place, place) > OUTLIER.0.max(OUTLIER.1 * gap)
        && (is_put_back(LonLat::new(before.lon, at.lat)) || is_put_back(LonLat::new(at.lon, before.lat)))
}
