//! Where one more bearing of a transmitter would shrink its region most.
//!
//! This is Bayesian experimental design: a grid search for the greatest expected information, over samples of the
//! posterior.

use crate::earth::{Earth, LonLat};
use crate::locate::posterior::lanes::apart;
use crate::math::{Point, Vector, angle, sorted_by};

/// The places that are tried: on so many azimuths from the observer, at these shares of the way to the transmitter.
/// Without such a limit the best place is always beside the transmitter, which is not known.
const AZIMUTHS: u32 = 24;
const WAYS: [f64; 3] = [0.25, 0.5, 0.75];

/// A nearer place is preferred if it gains this share of what the best one does. Like the next, it is a judgement
/// of what a walker finds worth the effort.
const GOOD_ENOUGH: f64 = 0.9;

/// A walk, or a turn off the straight way, must leave no more than this share of what would be left without it.
const WORTH_IT: f64 = 0.8;

/// The number of posterior samples. The cost grows as its square.
pub const SAMPLES: usize = 80;

/// A place from which to take the next bearing.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Suggestion {
    /// The place.
    pub position: LonLat,
    /// The distance in metres from `here` to the place.
    pub distance: f64,
    /// The azimuth of the place from `here`.
    pub azimuth: f64,
    /// The approximate share of the region's area that would remain after the bearing.
    pub remaining: f64,
    /// Whether the place lies straight toward the region, since no place to either side is much better.
    pub ahead: bool,
}

/// Suggests where to take the next bearing. `samples` have equal shares of the probability, and `sigma` is that of the
/// new bearing.
pub fn suggest(
    here: LonLat,
    samples: &[Vector],
    sigma: f64,
    is_one_line: bool,
    earth: &Earth,
) -> Option<Suggestion> {
    let ways = sorted_by(samples.iter().map(|sample| apart(earth, here.normal(), *sample)).collect(), |way| *way);
    let way = *ways.get(ways.len() / if is_one_line { 10 } else { 2 })?;
    let [east, north, _] = here.axes();
    let toward =
        samples.iter().fold(Point::default(), |sum, one| sum + Point::new(one.dot(east), one.dot(north)).unit());
    let place = |share: f64, step: u32| {
        let azimuth = angle::unsigned(toward.bearing() + 360.0 * f64::from(step) / f64::from(AZIMUTHS));
        let position = earth.travel(here, azimuth, share * way);
        let remaining = remaining(position, samples, sigma);
        Suggestion { position, distance: share * way, azimuth, remaining, ahead: step == 0 }
    };
    if is_one_line {
        // The range is then anyone's guess, so the walk is short, and goes across the line and not along it.
        return Some(place(WAYS[0], AZIMUTHS / 6));
    }
    let places: Vec<Suggestion> =
        WAYS.iter().flat_map(|share| (0..AZIMUTHS).map(|step| place(*share, step))).collect();
    let ahead: Vec<Suggestion> = places.iter().copied().filter(|place| place.ahead).collect();
    let better = |rather: Suggestion, other: Suggestion| {
        if other.remaining < WORTH_IT * rather.remaining { other } else { rather }
    };
    Some(better(place(0.0, 0), better(nearest_good(ahead)?, nearest_good(places)?)))
}

fn nearest_good(places: Vec<Suggestion>) -> Option<Suggestion> {
    let least = places.iter().map(|place| place.remaining).fold(1.0, f64::min).powf(GOOD_ENOUGH);
    let good = places.into_iter().filter(|place| place.remaining <= least);
    good.min_by(|a, b| a.distance.total_cmp(&b.distance).then(a.remaining.total_cmp(&b.remaining)))
}

/// The share of the samples that a bearing from a place could not tell from the true one, as a geometric mean.
fn remaining(from: LonLat, samples: &[Vector], sigma: f64) -> f64 {
    let [east, north, _] = from.axes();
    let bearings: Vec<f64> =
        samples.iter().map(|sample| Point::new(sample.dot(east), sample.dot(north)).bearing()).collect();
    // Each has an error of its own, so their difference has twice the variance.
    let likeness = |a: f64, b: f64| (-(angle::signed(a - b) / sigma).powi(2) / 4.0).exp();
    let count = samples.len() as f64;
    let left = |own: &f64| (bearings.iter().map(|other| likeness(*own, *other)).sum::<f64>() / count).ln();
    (bearings.iter().map(left).sum::<f64>() / count).exp()
}
