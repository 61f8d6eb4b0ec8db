//! Finds stations and group names that a typing error has set apart from the rest of their log.

use crate::fix::group_indices;
use crate::format::table::Notes;
use crate::v2::{Measurement, Observation};
use crate::{Earth, LonLat};
use std::collections::HashMap;

/// A station is an outlier if it is this many metres from the other stations, and this many times as far as they lie
/// apart.
const FAR: f64 = 100_000.0;
const TIMES: f64 = 50.0;

/// The most stations of one fix that are each compared with all the others.
const COMPARED: usize = 30;

fn apart(a: LonLat, b: LonLat) -> f64 {
    (a.normal() - b.normal()).length() * Earth::default().a()
}

/// Where a bearing of a transmitter was taken.
pub fn standpoint(observation: &Observation) -> Option<LonLat> {
    matches!(observation.measurement, Measurement::From { .. }).then(|| observation.measurement.stations()[0])
}

/// Whether a place is too far from some stations to belong with them. Stations in one spot cannot tell.
pub fn is_outlier(place: LonLat, stations: &[LonLat]) -> bool {
    let spread = stations.iter().map(|one| apart(*one, stations[0])).fold(0.0, f64::max);
    spread > 0.0 && stations.iter().all(|one| apart(*one, place) > FAR.max(TIMES * spread))
}

/// Notes the stations that are outliers within their fix. `lines` has the line of each observation.
pub fn note_stations(observations: &[Observation], lines: &[usize], notes: &Notes) {
    for (_, rows) in group_indices(observations).iter().filter(|(_, rows)| rows.len() <= COMPARED) {
        let places: Vec<(usize, LonLat)> =
            rows.iter().filter_map(|row| Some((lines[*row], standpoint(&observations[*row])?))).collect();
        for (line, place) in &places {
            let others: Vec<LonLat> = places.iter().filter(|other| other.0 != *line).map(|other| other.1).collect();
            if is_outlier(*place, &others) {
                let text = "Stations lie over 100 km from the others of their fix, which are close together; look for a lost figure or sign";
                notes.add_at(*line, "far-station", text);
            }
        }
    }
}

/// Notes the groups whose names differ from an earlier one's only in case.
pub fn note_names(observations: &[Observation], lines: &[usize], notes: &Notes) {
    let mut spellings = HashMap::new();
    for (name, rows) in group_indices(observations) {
        if *spellings.entry(name.to_lowercase()).or_insert(name) != name {
            let text = "Groups whose names differ only in case were kept apart";
            notes.add_at(lines[rows[0]], "similar-groups", text);
        }
    }
}
