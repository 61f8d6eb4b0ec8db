//! The places from which the modes of the posterior are sought.

use super::prior::Prior;
use crate::earth::{Earth, LonLat};
use crate::fix::{self, Model};
use crate::locate::error_model::likelihood::Outliers;
use crate::math::sorted_by;
use crate::v2::{Line, Measurement};

/// The number of further pairs of lines that a robust estimate crosses. If four lines in five were outliers, every pair
/// would hold one only once in a thousand times.
const BLIND_PAIRS: usize = 160;

/// The number of further pairs that are crossed where outliers are rare. It covers every pair of five lines, and among
/// more lines it is enough to avoid two outliers.
const RARE_PAIRS: usize = 10;

/// The steps that bring a crossing from the sphere, or from before a run, to within a millionth of its first error.
const POLISHES: usize = 2;

/// The sine of the cut, about 3°, below which two lines are too nearly parallel for such a step.
const PARALLEL: f64 = 0.05;

/// The lines along which places are tried, in case no two cross.
const FOLLOWED: usize = 3;

/// The distances along a line at which seeds are tried, as multiples of the problem's size.
const WAYS: [f64; 4] = [0.25, 1.0, 4.0, 16.0];

/// The seeds: crossings of pairs of the lines, and places along a few of them. `still` are as [`fix::still_sample`]
/// gives them.
pub fn seeds(
    model: &Model,
    still: &[Line],
    options: &fix::Options,
    prior: &Prior,
    outliers: Outliers,
) -> Vec<LonLat> {
    let more = match outliers {
        Outliers::Many => BLIND_PAIRS,
        Outliers::Rare if still.len() > 4 => RARE_PAIRS,
        Outliers::Rare | Outliers::None => 0,
    };
    let mut seeds = fix::crossings(model, options, more);
    // Far from a line, an outlier's density is flat and shows no way up. So its crossings must be within a few sigmas.
    let is_rough = |line: &Line| {
        line.measurement.sphere_error() > line.sigma || (model.run.is_some() && !line.measurement.has_marks())
    };
    if outliers == Outliers::Rare && model.lines.iter().any(is_rough) {
        seeds = seeds
            .into_iter()
            .map(|seed| (0..POLISHES).try_fold(seed, |at, _| nearer_crossing(model, at)).unwrap_or(seed))
            .collect();
    }
    for line in still.iter().take(FOLLOWED) {
        let ways = WAYS.map(|sizes| (sizes * prior.size).min(sizes / (1.0 + sizes) * prior.limit));
        seeds.extend(along(&line.frozen_at(line.measurement.stations()[0]), ways, model.earth));
    }
    seeds.extend(options.near);
    seeds.push(LonLat::from_normal(prior.center));
    seeds
}

/// One of Newton's steps toward the exact crossing of the two lines that pass nearest.
fn nearer_crossing(model: &Model, at: LonLat) -> Option<LonLat> {
    let rows = sorted_by(model.rows(model.start(at), &[])?, |row| row.residual.abs() / row.across().length());
    let (first, across) = (rows[0], rows[0].across());
    let second = rows.iter().find(|row| across.unit().cross(row.across().unit()).abs() > PARALLEL)?;
    let step = (across.left() * second.residual - second.across().left() * first.residual)
        * (1.0 / across.cross(second.across()));
    (step.length() < 0.1 * model.earth.a()).then(|| model.earth.nudged(at, step))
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
