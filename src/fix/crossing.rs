//! Every crossing of two position lines of any kinds, found by walking along one and watching the other's residual.

use crate::earth::{Earth, LonLat};
use crate::locus::{Branch, Line, Sight};
use crate::math::{Vector, roots, sorted_by};

/// A place where two lines meet or come close.
#[derive(Clone, Copy)]
pub struct Meeting {
    pub position: LonLat,
    /// The other line's residual there in sigmas: 0 at a crossing.
    pub miss: f64,
}

#[derive(Clone, Copy)]
struct Sample {
    t: f64,
    normal: Vector,
    residual: f64,
    clearance: f64,
}

/// The crossings, and then the closest approaches.
pub fn meetings(first: &Line, second: &Line, earth: &Earth) -> Vec<Meeting> {
    let effort = |line: &Line| match line.sight {
        Sight::From { .. } | Sight::Range { .. } => 0,
        Sight::To { .. } if line.magnetic.is_none() => 1,
        _ => 2,
    };
    let (path, other) = if effort(second) < effort(first) { (second, first) } else { (first, second) };
    let mut found = Vec::new();
    for branch in path.branches(earth) {
        let residual = |t: f64| other.misfit(earth, (branch.at)(t)).residual;
        let mut meet =
            |t: f64, miss: f64| found.push(Meeting { position: (branch.at)(t), miss: miss / other.sigma });
        let root = |a: (f64, f64), b: (f64, f64)| roots::bracketed(&residual, a, b, 1e-11 * other.sigma.min(1.0));
        let samples = walk(&branch, other, earth);
        let unbroken =
            |a: &Sample, b: &Sample| !other.sight.is_angular() || (a.residual - b.residual).abs() < 120.0;
        for (index, b) in samples.iter().enumerate() {
            // An end is its own neighbour, so that a pair of crossings beside it is still looked for.
            let (a, c) = (&samples[index.saturating_sub(1)], samples.get(index + 1).unwrap_or(b));
            let (sign, size) = (b.residual.signum(), b.residual.abs());
            if b.residual * c.residual <= 0.0 && unbroken(b, c) {
                meet(root((b.t, b.residual), (c.t, c.residual)), 0.0);
            } else if size <= sign * a.residual
                && size <= sign * c.residual
                && (size < 45.0 || !other.sight.is_angular())
            {
                // Between samples of one sign the residual may dip through zero and back.
                let closed = samples[0].normal == samples[samples.len() - 1].normal;
                let at_end = index == 0 || index + 1 == samples.len();
                if at_end && !closed && b.clearance < 10.0 * earth.metre() {
                    continue;
                }
                let (t, least) = roots::least(&|t| sign * residual(t), a.t, c.t, 22, 0.0);
                if least < 0.0 {
                    meet(root((a.t, a.residual), (t, sign * least)), 0.0);
                    meet(root((c.t, c.residual), (t, sign * least)), 0.0);
                } else if closed || !at_end {
                    meet(t, least);
                }
            }
        }
    }
    // Two lines that are one and the same cross at every rounding error.
    let mut found = sorted_by(found, |meeting| meeting.miss);
    found.truncate(24);
    found
}

/// Samples close enough that the residual has at most one turn between three of them. It can change quickly only near
/// the places where it is undefined, so the step is a share of the distance to those.
fn walk(branch: &Branch, other: &Line, earth: &Earth) -> Vec<Sample> {
    let sample = |t: f64| {
        let at = (branch.at)(t);
        let misfit = other.misfit(earth, at);
        Sample { t, normal: at.normal(), residual: misfit.residual, clearance: misfit.clearance }
    };
    let mut samples = vec![sample(branch.knots[0])];
    let mut from = samples[0];
    for knot in &branch.knots[1..] {
        let mut pending = vec![sample(*knot)];
        while let Some(&to) = pending.last() {
            let middle = sample((from.t + to.t) / 2.0);
            let (first, second) = (from.normal.distance(middle.normal), middle.normal.distance(to.normal));
            let room = from.clearance.min(middle.clearance).min(to.clearance) / earth.a();
            let straight = first + second < 1.02 * from.normal.distance(to.normal);
            let (longer, spent) =
                (first.max(second), to.t - from.t <= 8.0 * f64::EPSILON * to.t.abs() || samples.len() > 5000);
            if spent
                || !(first + second).is_finite()
                || longer < 5e-8
                || (straight && longer < (0.5 * room).min(0.2) && first.min(second) > 0.2 * longer)
            {
                samples.extend([middle, to]);
                from = to;
                pending.pop();
            } else {
                pending.push(middle);
            }
        }
    }
    samples
}
