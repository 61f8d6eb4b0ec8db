//! Land and coast, clipped to the projection's sheet and to the frame.

use crate::chart::Surface;
use crate::chart::clip::{self, Rect};
use crate::chart::tiles::{Edge, Land, Ring, SPACINGS, TILE, Tile, Vertex, between, side_of};
use crate::chart::viewport::Viewport;
use crate::earth::LonLat;
use crate::math::Point;
use crate::math::angle::{self, DEGREE};

/// The radians from a tile's centre to its corners, at most.
const REACH: f64 = 0.71 * TILE * DEGREE;

impl Surface<'_> {
    pub(in crate::chart) fn land(&mut self, land: &Land) {
        let (port, mut fills, mut coasts) = (self.port, Vec::new(), Vec::new());
        for tile in &land.tiles {
            let normal = tile.center.normal();
            if port.limits.iter().chain([&port.seen]).any(|limit| limit.beyond(normal) > REACH)
                || (port.has_horizon && spans_horizon(port, tile))
            {
                continue;
            }
            let per_degree = port.magnification(tile.center).unwrap_or(port.typical.1) * DEGREE;
            let level = SPACINGS
                .iter()
                .rposition(|spacing| spacing * per_degree.min(4.0 * port.typical.1 * DEGREE) < 2.2)
                .unwrap_or(0);
            let crossed: Vec<usize> =
                (0..port.limits.len()).filter(|index| port.limits[*index].beyond(normal) > -REACH).collect();
            let cut = port.cut.map(|(cut, gap)| (tile.center.lon + angle::signed(cut - tile.center.lon), gap));
            let cut = cut.filter(|(cut, gap)| (cut - tile.center.lon).abs() < 0.51 * TILE + gap);
            let seen = |ring: &&Ring| port.seen.axis.distance(ring.bound.0) < port.seen.radius + ring.bound.1;
            for Ring { vertices: ring, .. } in tile.levels[level].iter().filter(seen) {
                let mut draw = |ring: &[Vertex]| match crossed[..] {
                    [] => outline(port, ring, &mut fills, &mut coasts),
                    _ => outline(
                        port,
                        &crossed.iter().fold(ring.to_vec(), |ring, index| limited(port, &ring, *index)),
                        &mut fills,
                        &mut coasts,
                    ),
                };
                match cut {
                    Some((cut, gap)) => {
                        [1.0, -1.0].into_iter().for_each(|sign| draw(&side_of(ring, 0, cut + sign * gap, sign)))
                    }
                    None => draw(ring),
                }
            }
        }
        self.scene.fill(fills, self.theme.land);
        self.scene.stroke(coasts, self.theme.coast.line(0.7));
    }
}

/// Whether part of a tile is at infinity, which shows as the map turning over. The rest of such a tile is far out.
/// What lies beyond a projective horizon is left out too.
fn spans_horizon(port: &Viewport, tile: &Tile) -> bool {
    let sense = |corner: u32| {
        let offset = |step: u32| (f64::from(step) - 1.0) * 0.5 * TILE;
        let at = LonLat::new(
            tile.center.lon + offset(corner % 3),
            (tile.center.lat + offset(corner / 3)).clamp(-89.9, 89.9),
        );
        // The map also turns over at the edge of its sheet, so a corner beyond that is taken on the edge.
        let at = port
            .limits
            .iter()
            .fold(at, |at, limit| if limit.beyond(at.normal()) > 0.0 { limit.onto_rim(at.normal()) } else { at });
        port.projection.steps(at).map(|[east, north]| east.cross(north) > 0.0)
    };
    let first = sense(4);
    !port.projection.is_before_horizon(tile.center) || (0..9).any(|corner| sense(corner) != first)
}

fn limited(port: &Viewport, ring: &[Vertex], index: usize) -> Vec<Vertex> {
    let limit = &port.limits[index];
    clip::ring(
        ring,
        |vertex| limit.axis.dot(vertex.at.normal()) - limit.cos,
        |from, to, share, leaving| Vertex {
            at: beside(from.at, limit.onto_rim(between(from.at, to.at, share).normal())),
            edge: if leaving { Edge::Rim(index as u8) } else { from.edge },
        },
    )
}

/// A position with its longitude in the same turn as another's.
fn beside(other: LonLat, at: LonLat) -> LonLat {
    LonLat::new(other.lon + angle::signed(at.lon - other.lon), at.lat)
}

fn outline(port: &Viewport, ring: &[Vertex], fills: &mut Vec<Vec<Point>>, coasts: &mut Vec<Vec<Point>>) {
    let mut pairs: Vec<[f64; 2]> = ring.iter().map(|vertex| vertex.at.into()).collect();
    port.projection.forward_in_place(&mut pairs);
    let pixels: Vec<Point> = pairs.iter().map(|[x, y]| port.pixel(Point::new(*x, *y))).collect();
    let near = |bounds: Rect| bounds.grown(0.2 * bounds.size().length()).meets(port.frame);
    if !pixels.iter().all(|pixel| pixel.is_finite()) || !Rect::holding(pixels.iter().copied()).is_some_and(near) {
        return;
    }
    let mut points = vec![pixels[0]];
    for index in 0..ring.len() {
        let (next, start) = ((index + 1) % ring.len(), points.len() - 1);
        bend(
            port,
            ring[index].edge,
            [(ring[index].at, pixels[index]), (ring[next].at, pixels[next])],
            12,
            &mut points,
        );
        if ring[index].edge == Edge::Coast {
            points[start..].windows(2).for_each(|pair| port.frame.segment(pair[0], pair[1], coasts));
        }
    }
    fills.extend(Some(port.frame.ring(points)).filter(|ring| ring.len() > 2));
}

/// Adds an edge's far end, after as many points between as its bend needs.
fn bend(port: &Viewport, edge: Edge, [from, to]: [(LonLat, Point); 2], depth: u32, points: &mut Vec<Point>) {
    let (chord, length) = (to.1 - from.1, from.1.distance(to.1));
    let matters = length > 14.0
        && depth > 0
        && Rect::about(from.1.lerp(to.1, 0.5), Point::new(length, length)).meets(port.frame);
    let middle = matters.then(|| match edge {
        Edge::Rim(index) => {
            beside(from.0, port.limits[usize::from(index)].onto_rim(from.0.normal() + to.0.normal()))
        }
        _ => between(from.0, to.0, 0.5),
    });
    match middle
        .and_then(|at| Some((at, port.image(at)?)))
        .filter(|middle| (middle.1 - from.1).cross(chord).abs() > 0.06 * length)
    {
        Some(middle) => {
            [[from, middle], [middle, to]].into_iter().for_each(|half| bend(port, edge, half, depth - 1, points))
        }
        None => points.push(to.1),
    }
}
