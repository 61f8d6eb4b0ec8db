//! The places from which the peaks of the density are sought.

use super::prior::Prior;
use crate::earth::{Earth, LonLat};
use crate::fix::{self, Model};
use crate::v2::{Line, Measurement};

/// The further pairs of lines that a robust estimate crosses. Were four lines in five junk, all would hold some once
/// in a thousand times.
const BLIND_PAIRS: usize = 160;

/// The lines along which places are tried, in case no two cross.
const FOLLOWED: usize = 3;

/// The distances along those, in sizes of the problem.
const WAYS: [f64; 4] = [0.25, 1.0, 4.0, 16.0];

/// Crossings of pairs of the lines, and places along a few of them. `still` are as [`fix::still_sample`] gives them.
pub fn seeds(model: &Model, still: &[Line], options: &fix::Options, prior: &Prior) -> Vec<LonLat> {
    let mut seeds = fix::crossings(model, options, if options.robust { BLIND_PAIRS } else { 0 });
    for line in still.iter().take(FOLLOWED) {
        let ways = WAYS.map(|sizes| (sizes * prior.size).min(sizes / (1.0 + sizes) * prior.limit));
        seeds.extend(along(&line.frozen_at(line.measurement.stations()[0]), ways, model.earth));
    }
    seeds.extend(options.near);
    seeds.push(LonLat::from_normal(prior.center));
    seeds
}

/// Some places on or near a line.
fn along(line: &Line, ways: [f64; 4], earth: &Earth) -> Vec<LonLat> {
    match line.measurement {
        Measurement::From { station, bearing } => ways.map(|way| earth.travel(station, bearing, way)).into(),
        Measurement::To { station, bearing } => ways.map(|way| earth.travel(station, bearing + 180.0, way)).into(),
        Measurement::Range { .. } | Measurement::Altitude { .. } => {
            let cap = line.measurement.circle(earth.mean_sphere().a());
            cap.into_iter().flat_map(|cap| [0.0, 90.0, 180.0, 270.0].map(|azimuth| cap.rim(azimuth))).collect()
        }
        Measurement::Angle { .. } => {
            let branches = line.branches(&earth.mean_sphere());
            branches
                .iter()
                .map(|branch| (branch.at)((branch.knots[0] + branch.knots[branch.knots.len() - 1]) / 2.0))
                .collect()
        }
    }
}
