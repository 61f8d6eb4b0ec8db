//! Land, cut into tiles and thinned, so that a frame touches only what it shows.

use super::clip::{self, Rect};
use crate::Result;
use crate::earth::LonLat;
use crate::math::{Point, Vector, angle};

/// The side of a tile in degrees.
pub const TILE: f64 = 10.0;

/// The least spacing of vertices at each level of detail, in degrees.
pub const SPACINGS: [f64; 6] = [0.0, 0.03, 0.07, 0.15, 0.35, 0.8];

/// What the edge that leaves a vertex is.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    Coast,
    /// The side of a tile, or the map's cut.
    Seam,
    /// The rim of one of the viewport's limits.
    Rim(u8),
}

#[derive(Clone, Copy)]
pub struct Vertex {
    pub at: LonLat,
    pub edge: Edge,
}

pub struct Tile {
    pub center: LonLat,
    /// The tile's rings at each level of detail.
    pub levels: [Vec<Ring>; SPACINGS.len()],
}

pub struct Ring {
    pub vertices: Vec<Vertex>,
    /// The centre and the chord of a cap that holds it.
    pub bound: (Vector, f64),
}

impl Ring {
    fn new(vertices: Vec<Vertex>) -> Option<Self> {
        let Rect { min, max } =
            Rect::holding(vertices.iter().map(|vertex| Point::new(vertex.at.lon, vertex.at.lat)))?;
        let center = LonLat::new((min.x + max.x) / 2.0, (min.y + max.y) / 2.0).normal();
        let reach = [min.y, max.y].map(|lat| LonLat::new(min.x, lat).normal().distance(center));
        (vertices.len() > 2).then(|| Self { vertices, bound: (center, reach[0].max(reach[1])) })
    }
}

/// The world's land.
pub struct Land {
    pub(super) tiles: Vec<Tile>,
}

impl Land {
    /// Reads the form in which the package holds Natural Earth: variable-length integers, being the format's version
    /// (1), the steps to a degree, and then for each ring its length and its zigzag-coded steps east and north.
    pub fn decode(bytes: &[u8]) -> Result<Self> {
        Self::rings(bytes).map(Self::new)
    }

    /// Adds the land of the square whose south-west corner is given, from a file of that form. With no bytes it is all
    /// land.
    pub fn add_cell(&mut self, corner: LonLat, side: f64, bytes: &[u8]) -> Result<()> {
        let at = |(east, north): (f64, f64)| LonLat::new(corner.lon + east * side, corner.lat + north * side);
        let rings = if bytes.is_empty() {
            vec![[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(at).into()]
        } else {
            Self::rings(bytes)?
        };
        let is_side = |a: f64, b: f64, low: f64| a == b && (a == low || a == low + side);
        let vertices = |ring: Vec<LonLat>| {
            let vertex = |(at, next): (&LonLat, &LonLat)| {
                let is_seam = is_side(at.lon, next.lon, corner.lon) || is_side(at.lat, next.lat, corner.lat);
                Vertex { at: *at, edge: if is_seam { Edge::Seam } else { Edge::Coast } }
            };
            ring.iter().zip(ring.iter().cycle().skip(1)).map(vertex).collect()
        };
        self.tiles.extend(Self::tiled(rings.into_iter().map(vertices).collect()).tiles);
        Ok(())
    }

    fn rings(bytes: &[u8]) -> Result<Vec<Vec<LonLat>>> {
        let join =
            |bytes: &[u8]| bytes.iter().take(4).rev().fold(0u32, |sum, byte| sum << 7 | u32::from(byte & 0x7f));
        let mut numbers = bytes.split_inclusive(|byte| *byte < 0x80).map(join);
        let damaged = || error!("unreadable-file", "this is not a coastline file of Littrow's");
        let (Some(1), Some(steps @ 1..)) = (numbers.next(), numbers.next()) else { return Err(damaged().into()) };
        let (mut rings, mut sums) = (Vec::new(), [0.0; 2]);
        while let Some(length) = numbers.next() {
            let position = |_| {
                for sum in &mut sums {
                    *sum += numbers.next().map(|code| f64::from((code >> 1) as i32 ^ -((code & 1) as i32)))?;
                }
                LonLat::new(sums[0] / f64::from(steps), sums[1] / f64::from(steps)).validated("").ok()
            };
            rings.push((0..length).map(position).collect::<Option<_>>().ok_or_else(damaged)?);
        }
        Ok(rings)
    }

    /// The land within these rings. A hole winds against its outer ring, and a ring may cross the antimeridian or
    /// go round a pole.
    pub fn new(rings: Vec<Vec<LonLat>>) -> Self {
        Self::tiled(rings.iter().filter(|ring| ring.len() > 2).filter_map(|ring| unwrapped(ring)).collect())
    }

    fn tiled(rings: Vec<Vec<Vertex>>) -> Self {
        let mut cells: Vec<Vec<Vec<Vertex>>> = vec![Vec::new(); 36 * 18];
        rings.into_iter().for_each(|ring| divide(ring, &mut cells));
        let tile = |(index, rings): (usize, Vec<Vec<Vertex>>)| {
            let center = LonLat::new((index % 36) as f64 * TILE + 5.0, (index / 36) as f64 * TILE - 85.0);
            let levels =
                SPACINGS.map(|spacing| rings.iter().filter_map(|ring| Ring::new(thinned(ring, spacing))).collect());
            (!rings.is_empty()).then_some(Tile { center, levels })
        };
        Self { tiles: cells.into_iter().enumerate().filter_map(tile).collect() }
    }
}

/// The ring with longitudes that never jump, closed by way of the pole if it goes round one.
fn unwrapped(ring: &[LonLat]) -> Option<Vec<Vertex>> {
    let (mut vertices, mut lon) = (Vec::new(), ring[0].lon);
    for (index, at) in ring.iter().chain(&ring[..1]).enumerate() {
        lon = at.lon + 360.0 * ((lon - at.lon) / 360.0).round();
        let next = ring[(index + 1) % ring.len()];
        let made_up =
            [*at, next].iter().all(|at| at.lon.abs() > 179.995) || [*at, next].iter().all(|at| at.lat < -85.3);
        vertices
            .push(Vertex { at: LonLat::new(lon, at.lat), edge: if made_up { Edge::Seam } else { Edge::Coast } });
    }
    if (lon - ring[0].lon).abs() > 180.0 {
        vertices[ring.len()].edge = Edge::Seam;
        vertices.extend(
            [lon, ring[0].lon]
                .map(|lon| Vertex { at: LonLat::new(lon, 90f64.copysign(ring[0].lat)), edge: Edge::Seam }),
        );
    }
    vertices.iter().all(|vertex| vertex.at.lon.abs() < 1500.0).then_some(vertices)
}

/// The part of a ring on one side of a meridian (`axis` 0) or a parallel.
pub fn side_of(ring: &[Vertex], axis: usize, level: f64, sign: f64) -> Vec<Vertex> {
    let depth = |vertex: &Vertex| sign * ([vertex.at.lon, vertex.at.lat][axis] - level);
    clip::ring(ring, depth, |from, to, share, leaving| {
        let at = between(from.at, to.at, share);
        Vertex {
            at: if axis == 0 { LonLat::new(level, at.lat) } else { LonLat::new(at.lon, level) },
            edge: if leaving { Edge::Seam } else { from.edge },
        }
    })
}

pub fn between(from: LonLat, to: LonLat, share: f64) -> LonLat {
    LonLat::new(from.lon + (to.lon - from.lon) * share, from.lat + (to.lat - from.lat) * share)
}

/// Halves a ring until each part lies in one tile.
fn divide(mut ring: Vec<Vertex>, cells: &mut [Vec<Vec<Vertex>>]) {
    let range = |axis: usize| {
        let values = ring.iter().map(|vertex| [vertex.at.lon, vertex.at.lat][axis] / TILE);
        let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        (low.floor(), high.ceil())
    };
    let ranges = [range(0), range(1)];
    if ring.len() < 3 || ranges.iter().any(|(low, high)| low == high) {
        return;
    }
    if let Some(axis) = (0..2).find(|axis| ranges[*axis].1 - ranges[*axis].0 > 1.0) {
        let level = ((ranges[axis].0 + ranges[axis].1) / 2.0).floor() * TILE;
        return [1.0, -1.0].into_iter().for_each(|sign| divide(side_of(&ring, axis, level, sign), cells));
    }
    let west = angle::unsigned(ranges[0].0 * TILE);
    ring.iter_mut().for_each(|vertex| vertex.at.lon += west - ranges[0].0 * TILE);
    if let Some(cell) = cells.get_mut((ranges[1].0 + 9.0) as usize * 36 + (west / TILE).round() as usize) {
        cell.push(ring);
    }
}

/// The ring with coast vertices at least `spacing` apart, and no edge so long that a limit could pass between its ends.
fn thinned(ring: &[Vertex], spacing: f64) -> Vec<Vertex> {
    let (mut kept, squeeze) = (Vec::<Vertex>::new(), ring[0].at.lat.to_radians().cos().max(0.2));
    for (vertex, next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        let close = |last: &Vertex| {
            ((vertex.at.lon - last.at.lon) * squeeze).abs().max((vertex.at.lat - last.at.lat).abs()) < spacing
        };
        if vertex.edge == Edge::Coast && kept.last().is_some_and(|last| last.edge == Edge::Coast && close(last)) {
            continue;
        }
        let pieces =
            ((next.at.lon - vertex.at.lon).abs().max((next.at.lat - vertex.at.lat).abs()) / 2.5).ceil().max(1.0);
        kept.extend(
            (0..pieces as u32)
                .map(|piece| Vertex { at: between(vertex.at, next.at, f64::from(piece) / pieces), ..*vertex }),
        );
    }
    kept
}
