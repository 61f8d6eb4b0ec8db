//! The first stage of a fix: the places that are worth refining, found on the sphere, where a line is cheap.

use super::{closed_form, walk};
use crate::earth::LonLat;
use crate::fix::model::Model;
use crate::fix::refine::{Outcome, Solution, refine};
use crate::math::sorted_by;
use crate::v2::Line;

/// The most crossings from which a minimum is sought. Two lines cross at most four times, and good crossings of
/// other pairs repeat those.
pub const STARTS: usize = 10;

/// The rise in χ² within which a minimum may still be an alternative. It is over three times what the final choice
/// allows.
const RIVALRY: f64 = 20.0;

/// The greatest ratio of a crossing's χ² to that of the minimum it leads to. A crossing of two lines ignores the other
/// lines.
const DESCENT: f64 = 30.0;

/// A minimum whose lines cut well has no other minimum within this share of the distance to its nearest station.
const BOWL: f64 = 0.1;

/// The angle of cut in degrees below which χ² has a long valley and not a compact bowl.
pub const SHALLOW: f64 = 15.0;

/// The places where two true lines cross on the sphere, or come close.
pub fn crossings([a, b]: &[Line; 2], sphere: &Model) -> Vec<LonLat> {
    closed_form::crossings(a.measurement, b.measurement, sphere.earth.a())
        .unwrap_or_else(|| walk::meetings(a, b, sphere.earth).iter().map(|meeting| meeting.position).collect())
}

/// The trial answers at some places, the best first.
pub fn ranked(sphere: &Model, places: &[LonLat]) -> Vec<Solution> {
    sorted_by(places.iter().filter_map(|at| Solution::at(sphere, sphere.start(*at), &[])).collect(), |found| {
        found.score
    })
}

/// What the sphere may add to the χ² of a minimum that is a rival on the ellipsoid.
pub fn slack(sphere: &Model) -> f64 {
    let error = |line: &Line| line.measurement.sphere_error() / line.sigma;
    // (a + b)² is at most 2a² + 2b².
    RIVALRY + 2.0 * sphere.lines.iter().map(|line| error(line).powi(2)).sum::<f64>()
}

/// Whether a crossing fits too badly to lead to a rival of the minimum whose χ² is `least`.
pub fn is_hopeless(start: &Solution, least: f64, sphere: &Model) -> bool {
    start.score > DESCENT * (least + slack(sphere))
}

/// The minima on the sphere that could be among the best on the ellipsoid; with `all`, every one that is found.
pub fn minima(sphere: &Model, crossings: &[LonLat], all: bool) -> Vec<Solution> {
    let (slack, mut minima, mut least) = (slack(sphere), Vec::<Solution>::new(), f64::INFINITY);
    for start in ranked(sphere, crossings).into_iter().take(STARTS) {
        if (!all && is_hopeless(&start, least, sphere))
            || minima.iter().any(|known| leads_to(&start, known, sphere))
        {
            continue;
        }
        let from = start.state.position;
        let mut found = refine(sphere, start);
        if found.outcome != Outcome::Found {
            // A search that fails on the sphere may succeed on the ellipsoid, so it is retried there from its start.
            found.state.position = from;
        } else if minima.iter().any(|known| known.outcome == Outcome::Found && known.is_same(&found, sphere)) {
            continue;
        } else {
            least = least.min(found.score);
        }
        minima.push(found);
    }
    minima.retain(|found| all || found.score <= 2.0 * least + slack);
    minima
}

/// Whether a start lies well within the bowl of a minimum that is already known.
fn leads_to(start: &Solution, known: &Solution, sphere: &Model) -> bool {
    let apart = start.state.position.normal().distance(known.state.position.normal()) * sphere.earth.a();
    known.outcome == Outcome::Found && apart < BOWL * known.clearance() && known.cut() > SHALLOW
}
