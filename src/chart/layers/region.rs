//! The credible regions of `locate`, shaded by their posterior density.

use crate::chart::Surface;
use crate::chart::tiles::between;
use crate::earth::LonLat;
use crate::locus::Polygons;
use crate::math::Point;

/// The opacity of each of the nested regions. They add up where the density is high.
const SHADE: f64 = 0.13;

/// An edge of more pixels than this is checked for a cut of the map.
const LONG_EDGE: f64 = 40.0;

impl Surface<'_> {
    /// Shades all the regions, and outlines the first.
    pub(in crate::chart) fn region(&mut self, nested: &[Polygons]) {
        for polygons in nested {
            let whole =
                |polygon: &Vec<Vec<LonLat>>| polygon.iter().map(|ring| self.ring(ring)).collect::<Option<Vec<_>>>();
            let rings = polygons.iter().filter_map(whole).flatten().filter(|ring| ring.len() > 2).collect();
            self.scene.fill(rings, self.theme.pencil.faded(SHADE));
        }
        // GeoJSON cuts a region along the antimeridian and at the poles, where it has no edge.
        let is_cut = |at: &LonLat| at.lon.abs() == 180.0 || at.lat.abs() == 90.0;
        let rings = nested.iter().take(1).flatten().flatten();
        let edges = rings.flat_map(|ring| ring.chunk_by(|a, b| !(is_cut(a) && is_cut(b))));
        let lines = edges.flat_map(|edge| self.polyline(edge)).collect();
        self.scene.stroke(lines, self.theme.ink.line(1.1));
    }

    /// A ring in the frame, unless it leaves the map or crosses a cut. Such a part is only outlined.
    fn ring(&self, ring: &[LonLat]) -> Option<Vec<Point>> {
        let port = self.port;
        let image = |at: &LonLat| {
            port.image(*at).filter(|_| port.shows(at.normal()) && port.projection.is_before_horizon(*at))
        };
        let pixels: Vec<Point> = ring.iter().map(image).collect::<Option<_>>()?;
        let is_unbroken = |(ends, pair): (&[LonLat], &[Point])| {
            let length = pair[0].distance(pair[1]);
            let is_midway = |middle: Point| middle.distance(pair[0].lerp(pair[1], 0.5)) < 0.3 * length;
            length < LONG_EDGE || image(&between(ends[0], ends[1], 0.5)).is_some_and(is_midway)
        };
        ring.windows(2).zip(pixels.windows(2)).all(is_unbroken).then(|| port.frame.ring(pixels))
    }
}
