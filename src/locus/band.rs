//! The uncertainty band of a position line.

use super::{Options, Polygons, polygon, sample, tracer};
use crate::earth::{Cap, Earth, LonLat};
use crate::error::within;
use crate::math::{Point, angle};
use crate::v2::{Line, Measurement, Observation, Result, Unit};

/// The positions at which the observation would be out by no more than `sigmas` of its standard deviation.
pub fn band(observation: &Observation, sigmas: f64, options: &Options) -> Result<Polygons> {
    let (line, tolerance, earth) = (options.line(observation)?, options.checked_tolerance()?, &options.earth);
    let half_width = line.sigma * within("options.sigmas", sigmas, 1e-3, 100.0)?;
    if line.measurement.unit() == Unit::Azimuth {
        within("observation.sigma times options.sigmas", half_width, 1e-4, 60.0)?;
    }
    let holes = holes(&line, earth);
    let mut edges = Vec::new();
    for side in [-1.0, 1.0] {
        let edge = Line { measurement: line.measurement.shifted(side * half_width), ..line };
        // Where the band is thinner than the tolerance, its edges are drawn finer so that they cannot cross.
        let finer = |at: LonLat| {
            let width = half_width / edge.misfit(earth, at).gradient.length();
            (0.2 * width).max(1e-3 * earth.metre()).min(tolerance)
        };
        for branch in if holes.is_empty() { edge.branches(earth) } else { tracer::branches(edge, earth, &holes) } {
            let mut points: Vec<LonLat> =
                sample::vertices(&branch, earth, &finer).iter().map(|vertex| vertex.1).collect();
            // The band must lie on the left of its edge. Each segment votes on the side, since a segment at a station
            // or a saddle may be wrong.
            let vote = |pair: &[LonLat]| {
                let rising: Point = edge.misfit(earth, pair[0]).gradient;
                let sense = pair[0].tangent(rising).dot(pair[0].normal().cross(pair[1].normal())) * side;
                i32::from(sense > 0.0) - i32::from(sense < 0.0)
            };
            if points.windows(2).step_by(points.len() / 9 + 1).map(vote).sum::<i32>() > 0 {
                points.reverse();
            }
            edges.push(points);
        }
    }
    if edges.is_empty() && line.measurement.is_circle() {
        // Both edges of a circle's band have left the earth: one shrank to the station, the other passed its antipode.
        return Ok(vec![vec![polygon::whole_earth()]]);
    }
    let rims: Vec<_> = holes.iter().flat_map(|hole| rims(*hole, &edges)).collect();
    edges.extend(rims);
    Ok(polygon::from_edges(edges))
}

/// Caps about the antipodes of an angle's stations on an ellipsoid. Within them the angle jumps across two cut loci
/// that may overlap, so the band is not drawn there.
fn holes(line: &Line, earth: &Earth) -> Vec<Cap> {
    if earth.f() == 0.0 || !matches!(line.measurement, Measurement::Angle { .. }) {
        return Vec::new();
    }
    let [a, b] = line.measurement.stations().map(|station| LonLat::from_normal(-station.normal()));
    let (radius, apart) = (220.0 * earth.f() + 0.01, a.arc_to(b));
    match apart < 2.5 * radius {
        true => vec![Cap { center: LonLat::from_normal(a.normal() + b.normal()), radius: radius + apart / 2.0 }],
        false if apart > 180.0 - 1.5 * radius => Vec::new(),
        false => [a, b].map(|center| Cap { center, radius }).into(),
    }
}

/// The arcs of a hole's rim, clockwise from each edge that ends on it to the next that starts there.
fn rims(hole: Cap, edges: &[Vec<LonLat>]) -> Vec<Vec<LonLat>> {
    let on_rim = |at: &&LonLat| (hole.center.arc_to(**at) / hole.radius - 1.0).abs() < 1e-3;
    let arc = |end: &LonLat| {
        let from = hole.azimuth_of(*end);
        let starts = edges.iter().filter_map(|edge| edge.first()).filter(on_rim);
        let (turn, start) = starts
            .map(|start| (angle::unsigned(hole.azimuth_of(*start) - from), start))
            .min_by(|a, b| a.0.total_cmp(&b.0))?;
        let between = (1..turn as u32).map(|degree| hole.rim(from + f64::from(degree)));
        Some([*end].into_iter().chain(between).chain([*start]).collect())
    };
    edges.iter().filter_map(|edge| edge.last()).filter(on_rim).filter_map(arc).collect()
}
