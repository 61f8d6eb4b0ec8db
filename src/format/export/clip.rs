//! The part of a curve that is about the stations and the fix, in few enough points for a GPS receiver.

use crate::earth::{Cap, Earth, LonLat};
use crate::locus::{Branch, sample};
use crate::math::angle::DEGREE;
use crate::math::{Vector, roots};
use std::rc::Rc;

/// The most points in a track that older receivers take.
const MOST_POINTS: usize = 250;

/// How much farther than the farthest mark the lines go on, so that they are seen to cross.
const MARGIN: f64 = 1.3;

/// The cap's radius over the longest step by which a curve is searched within it.
const STEPS: f64 = 16.0;

/// The cap's radius over the most by which a line may depart from its curve: a pixel, when the whole cap fills a
/// screen.
const FINENESS: f64 = 2000.0;

/// The cap that holds these positions, and reaches at least `least` metres.
pub fn about(positions: &[LonLat], least: f64, earth: &Earth) -> Cap {
    let center = LonLat::from_normal(positions.iter().fold(Vector::default(), |sum, at| sum + at.normal()));
    let reach = positions.iter().map(|at| center.arc_to(*at)).fold(least / (earth.a() * DEGREE), f64::max);
    Cap { center, radius: MARGIN * reach }
}

/// Parameters that are close together wherever the curve is within the cap or may come into it.
fn steps(branch: &Branch, cap: Cap) -> Vec<f64> {
    let mut found = vec![branch.knots[0]];
    let mut pending: Vec<f64> = branch.knots[1..].iter().rev().copied().collect();
    while let (Some(&from), Some(&to)) = (found.last(), pending.last()) {
        let [a, middle, b] = [from, (from + to) / 2.0, to].map(|t| (branch.at)(t));
        let (length, outside) = (a.arc_to(middle) + middle.arc_to(b), cap.center.arc_to(middle) - cap.radius);
        if length > outside.max(cap.radius / STEPS) && to - from > 8.0 * f64::EPSILON * to.abs().max(1e-6) {
            pending.push((from + to) / 2.0);
        } else {
            found.extend(pending.pop());
        }
    }
    found
}

/// The pieces of a curve that are within a cap.
pub fn pieces(branch: &Branch, cap: Cap) -> Vec<Branch> {
    let beyond = |t: f64| cap.center.arc_to((branch.at)(t)) - cap.radius;
    let steps: Vec<(f64, f64)> = steps(branch, cap).into_iter().map(|t| (t, beyond(t))).collect();
    let mut runs = vec![Vec::from_iter((steps[0].1 <= 0.0).then_some(steps[0].0))];
    for pair in steps.windows(2) {
        let (was_in, is_in) = (pair[0].1 <= 0.0, pair[1].1 <= 0.0);
        runs.extend((is_in && !was_in).then(Vec::new));
        let edge = (was_in != is_in).then(|| roots::bracketed(&beyond, pair[0], pair[1], 1e-9 * cap.radius));
        runs.last_mut().into_iter().for_each(|run| run.extend(edge.into_iter().chain(is_in.then_some(pair[1].0))));
    }
    runs.retain(|run| run.len() > 1);
    // A closed curve was begun at an arbitrary point, which is no reason for a break.
    let (start, end) = (steps[0].0, steps[steps.len() - 1].0);
    if runs.len() > 1 && steps[0].1 <= 0.0 && (branch.at)(start).arc_to((branch.at)(end)) < 1e-9 {
        let first = runs.remove(0);
        runs.last_mut().into_iter().for_each(|last| last.extend(first[1..].iter().map(|t| t + (end - start))));
    }
    let whole = branch.at.clone();
    let at: Rc<dyn Fn(f64) -> LonLat> = Rc::new(move |t| whole(if t > end { t - (end - start) } else { t }));
    runs.into_iter().map(|run| Branch { knots: thinned(&run, STEPS as usize), at: at.clone() }).collect()
}

/// At most so many items, evenly spread from the first to the last.
fn thinned<T: Copy>(items: &[T], most: usize) -> Vec<T> {
    let count = items.len().min(most);
    (0..count).map(|place| items[place * (items.len() - 1) / (count - 1).max(1)]).collect()
}

/// The vertices of a curve about a cap: to the tolerance if that takes few enough, and else as near to it as they
/// allow.
pub fn vertices(branch: &Branch, cap: Cap, earth: &Earth, tolerance: f64) -> Vec<sample::Vertex> {
    let finest = tolerance.min(cap.radius * DEGREE * earth.a() / FINENESS);
    // The count goes as the square root of the tolerance, and a little is kept for cuts at the antimeridian.
    let (mut tolerance, most) = (finest, MOST_POINTS - 4);
    loop {
        let found = sample::vertices(branch, earth, &|_| tolerance);
        if found.len() <= most || tolerance > earth.a() {
            return thinned(&found, most);
        }
        tolerance *= (found.len() as f64 / most as f64).powi(2).max(1.5);
    }
}

/// A closed ring with no more points than a track may have.
pub fn thinned_ring(ring: &[LonLat]) -> Vec<LonLat> {
    thinned(ring, MOST_POINTS)
}
