//! Regions of the sphere as GeoJSON polygons, which must lie flat in the rectangle of longitude and latitude.

use super::{Branch, sample};
use crate::earth::{Earth, LonLat};
use crate::math::{angle, sorted_by};

/// The coordinates of a MultiPolygon: each polygon is a counterclockwise ring followed by its clockwise holes.
pub type Polygons = Vec<Vec<Ring>>;

type Ring = Vec<LonLat>;

/// The corners of the rectangle, counterclockwise, each with its place along the border.
const CORNERS: [(f64, LonLat); 4] = [
    (0.0, LonLat::new(180.0, -90.0)),
    (180.0, LonLat::new(180.0, 90.0)),
    (200.0, LonLat::new(-180.0, 90.0)),
    (380.0, LonLat::new(-180.0, -90.0)),
];
const BORDER: f64 = 400.0;

/// The rectangle itself.
pub fn whole_earth() -> Ring {
    [0, 1, 2, 3, 0].map(|corner| CORNERS[corner].1).into()
}

/// The region on the left of a closed branch.
pub fn ring_polygons(ring: &Branch, earth: &Earth, tolerance: f64) -> Polygons {
    from_edges(vec![sample::vertices(ring, earth, &|_| tolerance).iter().map(|vertex| vertex.1).collect()])
}

/// The region on the left of these edges, which meet end to start or nearly so.
pub fn from_edges(mut edges: Vec<Vec<LonLat>>) -> Polygons {
    edges.retain(|edge| edge.len() > 1);
    let (mut closed, mut open) = (Vec::new(), Vec::new());
    for ring in linked(&edges) {
        let mut pieces = split(&flattened(&ring));
        if pieces.len() == 1 {
            closed.append(&mut pieces);
        } else {
            let first = pieces.remove(0);
            pieces.last_mut().into_iter().for_each(|last| last.extend(&first[1..]));
            open.append(&mut pieces);
        }
    }
    closed.extend(rejoined(open));
    closed.iter_mut().for_each(Vec::dedup);
    closed.retain(|ring| ring.len() > 3 && area(ring).abs() > 1e-22);
    let (outer, holes): (Vec<Ring>, Vec<Ring>) = closed.into_iter().partition(|ring| area(ring) > 0.0);
    let mut polygons: Polygons = sorted_by(outer, |ring| area(ring)).into_iter().map(|ring| vec![ring]).collect();
    for hole in holes {
        match polygons.iter_mut().find(|polygon| holds(&polygon[0], hole[hole.len() / 2])) {
            Some(polygon) => polygon.push(hole),
            None => polygons.push(vec![whole_earth(), hole]),
        }
    }
    polygons
}

/// The edges joined into rings, the closest end and start first.
fn linked(edges: &[Vec<LonLat>]) -> Vec<Ring> {
    let count = edges.len();
    let gap = |&(a, b): &(usize, usize)| edges[a][edges[a].len() - 1].normal().distance(edges[b][0].normal());
    let mut next = vec![None; count];
    for (a, b) in sorted_by((0..count * count).map(|pair| (pair / count, pair % count)).collect(), gap) {
        if next[a].is_none() && !next.contains(&Some(b)) {
            next[a] = Some(b);
        }
    }
    let ring = |mut index: usize| {
        let mut ring = Ring::new();
        while let Some(following) = next[index].take() {
            ring.extend(&edges[index]);
            index = following;
        }
        ring.push(*ring.first()?);
        Some(ring)
    };
    (0..count).filter_map(ring).collect()
}

/// The ring with each pass over a pole drawn along the rectangle's top or bottom, and no vertex on its sides.
fn flattened(ring: &Ring) -> Ring {
    let mut flat = Ring::new();
    for at in ring {
        let lat = if at.lat.abs() > 90.0 - 1e-7 { 90f64.copysign(at.lat) } else { at.lat };
        if let Some(&from) = flat.last().filter(|from| from.lat == lat && lat.abs() == 90.0) {
            // With the region on the left, the top is walked westward and the bottom eastward.
            let sense = -lat.signum();
            let turn = angle::unsigned((at.lon - from.lon) * sense);
            if turn < 270.0 {
                flat.push(LonLat::new(angle::signed(from.lon + sense * turn / 2.0), lat));
            }
        }
        flat.push(LonLat::new(at.lon, lat));
    }
    flat.iter_mut().filter(|at| at.lon.abs() > 180.0 - 1e-10).for_each(|at| at.lon = 180.0 - 1e-10);
    flat
}

/// The ring in pieces that end on the antimeridian.
fn split(ring: &Ring) -> Vec<Ring> {
    let (mut pieces, mut piece) = (Vec::new(), Ring::new());
    for to in ring {
        if let Some(&from) = piece.last().filter(|from| (to.lon - from.lon).abs() > 180.0) {
            let edge = 180f64.copysign(from.lon);
            let lat = from.lat + (to.lat - from.lat) * (edge - from.lon) / (to.lon + 2.0 * edge - from.lon);
            piece.push(LonLat::new(edge, lat));
            pieces.push(std::mem::replace(&mut piece, vec![LonLat::new(-edge, lat)]));
        }
        piece.push(*to);
    }
    pieces.push(piece);
    pieces
}

/// The pieces closed by walking the border counterclockwise from each end to the next start.
fn rejoined(mut pieces: Vec<Ring>) -> Vec<Ring> {
    let place = |at: LonLat| if at.lon > 0.0 { 90.0 + at.lat } else { 290.0 - at.lat };
    let mut rings = Vec::new();
    while let Some(mut ring) = pieces.pop() {
        loop {
            let end = place(ring[ring.len() - 1]);
            let ahead = |place: f64| if place >= end { place - end } else { place - end + BORDER };
            let starts = pieces.iter().chain([&ring]).map(|piece| ahead(place(piece[0]))).enumerate();
            let (index, way) =
                starts.fold((0, f64::INFINITY), |best, start| if start.1 < best.1 { start } else { best });
            let passed = CORNERS.iter().filter(|corner| ahead(corner.0) < way);
            ring.extend(sorted_by(passed.collect(), |corner| ahead(corner.0)).iter().map(|corner| corner.1));
            if index == pieces.len() {
                break;
            }
            ring.append(&mut pieces.swap_remove(index));
        }
        ring.push(ring[0]);
        rings.push(ring);
    }
    rings
}

/// Twice the signed area in square degrees, about the first vertex so that a tiny ring keeps its sign.
fn area(ring: &[LonLat]) -> f64 {
    let origin = ring[0];
    ring.windows(2)
        .map(|p| {
            (p[0].lon - origin.lon) * (p[1].lat - origin.lat) - (p[1].lon - origin.lon) * (p[0].lat - origin.lat)
        })
        .sum()
}

pub fn holds(ring: &Ring, at: LonLat) -> bool {
    let crosses = |p: &&[LonLat]| {
        (p[0].lat > at.lat) != (p[1].lat > at.lat)
            && at.lon < p[0].lon + (p[1].lon - p[0].lon) * (at.lat - p[0].lat) / (p[1].lat - p[0].lat)
    };
    ring.windows(2).filter(crosses).count() % 2 == 1
}
