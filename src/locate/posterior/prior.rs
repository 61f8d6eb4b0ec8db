//! Where the position may be before any value is read. Far away every bearing has a fixed residual, so some limit is needed.

use super::lanes::{Vectors, apart, padded};
use crate::earth::{Earth, LonLat};
use crate::math::{Lane, Simd, Vector, sorted_by};
use crate::v2::{Line, Measurement};

/// The size in metres that is taken for a problem that has none of its own: bearings from one spot, with no `near`.
const USUAL_SIZE: f64 = 2500.0;

/// The taper is a product of factors (1 + (d / kB)²)^−p, where B is the size. The first leaves the neighbourhood of the
/// stations even, and the second keeps a narrow fan from spending most of its area where nobody would have looked.
const TAPER: [(f64, f64); 2] = [(2.0, 1.5), (10.0, 1.0)];

/// The taper ends three eighths of the way round the earth, or at so many sizes if that is more. Bearings that diverge
/// meet again beyond it.
const HORIZON: (f64, f64) = (0.75 * std::f64::consts::PI, 4.0);

/// A limit is a steep slope, so that a contour can follow it. It begins at this share of the limit, and has this sigma.
const WALL: (f64, f64) = (0.996, 0.002);

/// The stations that are held to `maxRange`: those farthest from the middle, among which the farthest from anywhere is.
const OUTERMOST: usize = 32;

pub struct Prior {
    earth: Earth,
    /// The middle of the stations.
    pub center: Vector,
    /// The metres from there to the farthest station, range or `near`.
    pub size: f64,
    /// The most metres from any of `posts`.
    pub limit: f64,
    posts: Vec<Vector>,
    tapers: bool,
}

impl Prior {
    /// `still` are the lines with their stations carried to the time of the fix.
    pub fn new(still: &[Line], near: Option<LonLat>, max_range: Option<f64>, earth: &Earth) -> Self {
        let stations: Vec<Vector> =
            still.iter().flat_map(|line| line.measurement.stations()).map(LonLat::normal).collect();
        let sum = stations.iter().fold(Vector::default(), |sum, station| sum + *station);
        let center = if sum.length() > 1e-9 { sum.unit() } else { stations[0] };
        let ranges = still
            .iter()
            .filter(|line| matches!(line.measurement, Measurement::Range { .. }))
            .map(|line| line.measurement.value());
        let ways =
            stations.iter().copied().chain(near.map(LonLat::normal)).map(|place| apart(earth, center, place));
        let size = ways.chain(ranges).fold(0.0, f64::max);
        let size = if size > 1e-3 * earth.metre() { size } else { USUAL_SIZE * earth.metre() };
        let (limit, posts) = match max_range {
            Some(limit) => {
                let mut posts = sorted_by(stations, |station| -station.distance(center));
                posts.dedup();
                posts.truncate(OUTERMOST);
                (limit, posts)
            }
            None => ((HORIZON.0 * earth.a()).max(HORIZON.1 * size), vec![center]),
        };
        Self { earth: earth.clone(), center, size, limit, posts, tapers: max_range.is_none() }
    }

    /// The metres to the farthest station, or without `maxRange` to the middle of them.
    fn distances(&self, normals: Vectors) -> Simd {
        let mut farthest = Vectors::splat(self.posts[0]);
        for post in self.posts[1..].iter().map(|post| Vectors::splat(*post)) {
            let (own, best) = (post.to(normals), farthest.to(normals));
            let is_farther = best.dot(best).below(own.dot(own));
            for (kept, part) in farthest.0.iter_mut().zip(post.0) {
                *kept = Simd::select(is_farther, part, *kept);
            }
        }
        farthest.apart(normals, &self.earth)
    }

    pub fn distance(&self, normal: Vector) -> f64 {
        self.distances(Vectors::splat(normal)).first()
    }

    /// The greatest distance of any of these normals, which come up to four at a time.
    pub fn farthest<'a>(&self, normals: impl Iterator<Item = &'a [Vector]>) -> f64 {
        let distances = normals.map(|some| self.distances(Vectors::new(padded(some))));
        distances.fold(Simd::default(), Simd::max).lanes().into_iter().fold(0.0, f64::max)
    }

    pub fn allows(&self, normal: Vector) -> bool {
        self.distance(normal) <= self.limit
    }

    /// The logarithm of the density, which is even within `maxRange` and tapers without it.
    pub fn at_each(&self, normals: Vectors) -> Simd {
        let distance = self.distances(normals);
        let beyond = (distance * (1.0 / self.limit) - WALL.0).at_least(0.0) * (1.0 / WALL.1);
        let mut log = -(beyond * beyond);
        for (sizes, power) in TAPER.iter().filter(|_| self.tapers) {
            let ratio = distance * (1.0 / (sizes * self.size));
            log = log - (ratio * ratio).ln_1p() * *power;
        }
        log
    }

    pub fn at(&self, normal: Vector) -> f64 {
        self.at_each(Vectors::splat(normal)).first()
    }
}
