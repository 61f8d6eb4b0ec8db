//! The ground that a projection is designed for: the convex hull of some GeoJSON.

use crate::Result;
use crate::earth::LonLat;
use crate::math::{Point, Vector, angle, sorted_by};

/// The farthest, in degrees, that an area may reach from its middle.
const REACH: f64 = 40.0;

/// A convex region of the earth.
#[derive(Clone, Debug)]
pub struct Area {
    /// The middle of its extent.
    pub center: LonLat,
    /// The corners of the convex hull, counterclockwise.
    pub hull: Vec<LonLat>,
}

impl Area {
    /// The convex hull of these positions.
    pub fn new(positions: &[LonLat]) -> Result<Self> {
        let normals: Vec<Vector> = positions.iter().map(|at| at.normal()).collect();
        let Some(mut middle) = normals.first().copied() else { fail!("empty-area", "area has no positions") };
        // Stepping ever less towards the farthest point leads to the centre of the least enclosing cap.
        let farthest = |from: Vector| {
            normals.iter().copied().min_by(|a, b| a.dot(from).total_cmp(&b.dot(from))).unwrap_or(from)
        };
        for step in 2..30 {
            middle = (middle + (farthest(middle) - middle) * (1.0 / f64::from(step))).unit();
        }
        let center = LonLat::from_normal(middle);
        let reach = center.arc_to(LonLat::from_normal(farthest(middle)));
        if !(0.0..=REACH).contains(&reach) {
            fail!(
                "area-too-large",
                "area reaches more than {REACH}° from its middle, which is too far for one survey grid; divide it"
            );
        }
        if reach < 1e-5 {
            fail!("empty-area", "area is a single point, and a projection needs some extent to fit");
        }
        // Great circles are straight on the gnomonic plane, so the hull is found there, by Andrew's chains.
        let [east, north, up] = center.axes();
        let points = normals
            .iter()
            .zip(positions)
            .map(|(v, at)| (Point::new(v.dot(east), v.dot(north)) * (1.0 / v.dot(up)), *at));
        let mut points = sorted_by(sorted_by(points.collect(), |point| point.0.y), |point| point.0.x);
        let mut hull = Vec::new();
        for _ in 0..2 {
            let mut chain: Vec<(Point, LonLat)> = Vec::new();
            for point in &points {
                while matches!(chain[..], [.., a, b] if (b.0 - a.0).cross(point.0 - a.0) <= 0.0) {
                    chain.pop();
                }
                chain.push(*point);
            }
            hull.extend(chain[..chain.len() - 1].iter().map(|point| point.1));
            points.reverse();
        }
        Ok(Self { center, hull })
    }

    /// Degrees from its middle to its farthest corner.
    pub fn reach(&self) -> f64 {
        self.hull.iter().map(|at| self.center.arc_to(*at)).fold(0.0, f64::max)
    }

    /// The hull's corners, at most about `most` of them, with points between wherever they are over `spacing` degrees
    /// apart.
    pub(super) fn outline(&self, most: usize, spacing: f64) -> Vec<LonLat> {
        let corners: Vec<LonLat> = self.hull.iter().copied().step_by(self.hull.len().div_ceil(most)).collect();
        let side = |(from, to): (&LonLat, &LonLat)| {
            let (a, b, pieces) = (from.normal(), to.normal(), (from.arc_to(*to) / spacing).ceil().max(1.0));
            (0..pieces as u32).map(move |piece| LonLat::from_normal(a + (b - a) * (f64::from(piece) / pieces)))
        };
        corners.iter().zip(corners.iter().cycle().skip(1)).flat_map(side).collect()
    }
}

/// GeoJSON's edges are straight in longitude and latitude, so a long one bows out beyond the hull of its ends.
pub(crate) fn bow(positions: &mut Vec<LonLat>, start: usize) {
    for index in start + 1..positions.len() {
        let (from, to) = (positions[index - 1], positions[index]);
        let turn = angle::signed(to.lon - from.lon);
        let pieces = (2.0 * turn.abs()).floor().min(16.0);
        let shares = (1..pieces as u32).map(|piece| f64::from(piece) / pieces);
        positions.extend(
            shares.map(|share| LonLat::new(from.lon + turn * share, from.lat + (to.lat - from.lat) * share)),
        );
    }
}
