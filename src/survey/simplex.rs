//! Nelder and Mead's search, for costs such as "the worst over a coast" that have no derivative at their minimum.

use crate::math::sorted_by;

/// The arguments of the least `cost` found from `start`, with first steps of `steps`.
pub fn minimise(cost: &dyn Fn(&[f64]) -> f64, start: &[f64], steps: &[f64]) -> Vec<f64> {
    let trial = |at: Vec<f64>| (cost(&at).min(f64::MAX), at);
    let (size, mut best) = (start.len(), trial(start.to_vec()));
    // A simplex flattens against a ridge, so it is built afresh, alternately mirrored and smaller, until that gains
    // nothing.
    let mut idle = 0;
    for round in 0..12 {
        let scale = (-0.5f64).powi(round.min(5) - (round / 6) * (round % 2));
        let corner = |axis: usize| {
            trial((0..size).map(|i| best.1[i] + if i == axis { scale * steps[i] } else { 0.0 }).collect())
        };
        let mut simplex: Vec<_> = (0..=size).map(corner).collect();
        for _ in 0..80 * size {
            simplex = sorted_by(simplex, |corner| corner.0);
            if simplex[size].0 - simplex[0].0 <= 1e-7 * simplex[0].0.abs() {
                break;
            }
            let middle = |i: usize| simplex[..size].iter().map(|corner| corner.1[i]).sum::<f64>() / size as f64;
            let along = |share: f64| {
                trial((0..size).map(|i| middle(i) + share * (middle(i) - simplex[size].1[i])).collect())
            };
            let mirrored = along(1.0);
            let next = match mirrored.0 {
                value if value < simplex[0].0 => {
                    Some(along(2.0)).filter(|farther| farther.0 < value).unwrap_or(mirrored)
                }
                value if value < simplex[size - 1].0 => mirrored,
                value => along(if value < simplex[size].0 { 0.5 } else { -0.5 }),
            };
            if next.0 < simplex[size].0 {
                simplex[size] = next;
            } else {
                let first = simplex[0].1.clone();
                simplex = simplex
                    .iter()
                    .map(|corner| trial((0..size).map(|i| (corner.1[i] + first[i]) / 2.0).collect()))
                    .collect();
            }
        }
        let found = sorted_by(simplex, |corner| corner.0).swap_remove(0);
        idle = if found.0 < best.0 - 1e-5 * best.0.abs() { 0 } else { idle + 1 };
        best = if found.0 < best.0 { found } else { best };
        if idle == 2 {
            break;
        }
    }
    best.1
}
