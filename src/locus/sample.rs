//! A branch as GeoJSON lines: vertices to a tolerance, cut at the antimeridian and at a pole.

use super::Branch;
use crate::earth::{Earth, LonLat};
use crate::math::{Vector, angle, roots};

/// A parameter and its point.
pub type Vertex = (f64, LonLat);

/// A chord, in radians, that is never divided: under a millimetre on the earth.
const SHORTEST: f64 = 1e-10;

/// Vertices such that the curve keeps within `tolerance` metres of the line between each two, whether that line is
/// drawn straight in longitude and latitude, as RFC 7946 has it, or as a great circle.
pub fn vertices(branch: &Branch, earth: &Earth, tolerance: &dyn Fn(LonLat) -> f64) -> Vec<Vertex> {
    let vertex = |t: f64| (t, (branch.at)(t));
    let between = |a: Vertex, b: Vertex| vertex((a.0 + b.0) / 2.0);
    let mut found = vec![vertex(branch.knots[0])];
    let mut from = found[0];
    for knot in &branch.knots[1..] {
        let end = vertex(*knot);
        let mut pending = vec![(between(from, end), end)];
        while let Some((middle, to)) = pending.pop() {
            let probes = [between(from, middle), middle, between(middle, to)];
            let allowed = 0.9 * tolerance(middle.1) / earth.radii(90.0).x;
            if to.0 - from.0 <= 8.0 * f64::EPSILON * to.0.abs().max(1e-6)
                || is_flat(from.1, to.1, probes.map(|probe| probe.1), allowed)
            {
                if to.1 != from.1 {
                    found.push(to);
                }
                from = to;
            } else {
                pending.extend([(probes[2], to), (probes[0], middle)]);
            }
        }
    }
    found
}

fn is_flat(from: LonLat, to: LonLat, probes: [LonLat; 3], allowed: f64) -> bool {
    let (a, b, normals) = (from.normal(), to.normal(), probes.map(LonLat::normal));
    let (chord, turn) = (a.distance(b), angle::signed(to.lon - from.lon));
    let spread = normals.iter().map(|probe| probe.distance(a)).fold(chord, f64::max);
    // A piece with no finite end would be divided for ever.
    if !chord.is_finite() || spread < SHORTEST || (spread < allowed / 2.0 && turn.abs() < 30.0) {
        return true;
    }
    let along = (b - a) * (1.0 / chord);
    let side = a.cross(along).unit();
    let shares = normals.map(|probe| (probe - a).dot(along) / chord);
    let near = |(probe, share): (&Vector, f64)| {
        let straight = LonLat::new(from.lon + turn * share, from.lat + (to.lat - from.lat) * share).normal();
        (0.02..=0.98).contains(&share)
            && (*probe - a).dot(side).abs() < allowed
            && (*probe - straight).dot(side).abs() < allowed
    };
    // The probe points represent the whole piece only if they are spread along it.
    chord < 0.1 && turn.abs() < 10.0 && (0.35..=0.65).contains(&shares[1]) && normals.iter().zip(shares).all(near)
}

/// The vertices as lines that neither cross the antimeridian nor jump across a pole.
pub fn cut(branch: &Branch, vertices: &[Vertex]) -> Vec<Vec<LonLat>> {
    let on_edge = |at: LonLat| at.lon.abs() > 180.0 - 1e-11;
    let (mut lines, mut line) = (Vec::new(), Vec::<LonLat>::new());
    for (index, &(t, mut to)) in vertices.iter().enumerate() {
        if on_edge(to) {
            to.lon = 180f64.copysign(line.last().unwrap_or(&to).lon);
        }
        match line.last().copied() {
            Some(from) if angle::signed(to.lon - from.lon).abs() > 60.0 => lines.push(std::mem::take(&mut line)),
            Some(from) if (to.lon - from.lon).abs() > 180.0 => {
                let mut edge = from;
                if !on_edge(from) {
                    let past = |at: LonLat| angle::signed(at.lon - 180.0);
                    let start = (vertices[index - 1].0, past(from));
                    let crossing = roots::bracketed(&|t| past((branch.at)(t)), start, (t, past(to)), 1e-13);
                    edge = LonLat::new(180f64.copysign(from.lon), (branch.at)(crossing).lat);
                    line.push(edge);
                }
                lines.push(std::mem::replace(&mut line, vec![LonLat::new(-edge.lon, edge.lat)]));
            }
            _ => {}
        }
        line.push(LonLat::new(to.lon + 0.0, to.lat + 0.0));
    }
    lines.push(line);
    lines.retain(|line| line.iter().any(|at| at.normal().distance(line[0].normal()) > 2.0 * SHORTEST));
    // A closed curve was begun at an arbitrary point, which is no reason for a break.
    if lines.len() > 1 && lines[0].first() == lines[lines.len() - 1].last() {
        let first = lines.remove(0);
        lines.last_mut().into_iter().for_each(|last| last.extend(&first[1..]));
    }
    lines
}
