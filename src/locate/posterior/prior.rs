//! The prior density of the position. Far away every bearing has a fixed residual, so some limit is needed.
//!
//! The prior is uniform within `maxRange`, and otherwise tapers away from the marks. Sights alone have no marks, so
//! their prior tapers away from `near`, or else is uniform over the earth.

use super::lanes::{Vectors, apart, padded};
use crate::earth::{Earth, LonLat};
use crate::math::{Lane, Simd, Vector, sorted_by};
use crate::v2::Line;

/// The size in metres that is taken for a problem that has none of its own: bearings from one spot, with no `near`. It
/// is about the reach of a collar's transmitter.
const USUAL_SIZE: f64 = 2500.0;

/// The least size of a problem with sights, in metres. The taper then hardly changes across their region, and gives a
/// crossing 600 km off a fortieth of the weight of one close by.
const SIZE_AT_SEA: f64 = 1e5;

/// For sights, `near` is usually a dead reckoning, good to this many metres. It may instead be a mere guess, whose
/// weight at any distance is a fixed share of a reckoning's peak weight. Together the two constants give a guess a
/// tenth of the probability.
const RECKONING: f64 = 25e3;
const GUESS: f64 = 1e-3;

/// The taper is a product of factors (1 + (d / kB)²)^−p, where B is the size. The first leaves the neighbourhood of the
/// stations even, and the second keeps a narrow fan from spending most of its area where nobody would have looked.
/// Both were chosen with real trials of hidden collars in view.
const TAPER: [(f64, f64); 2] = [(2.0, 1.5), (10.0, 1.0)];

/// The taper ends three eighths of the way round the earth, or at so many sizes if that is more. Bearings that diverge
/// meet again beyond it.
const HORIZON: (f64, f64) = (0.75 * std::f64::consts::PI, 4.0);

/// A limit is a steep slope, so that a contour can follow it. It begins at this share of the limit, and has this sigma,
/// so that the density has fallen by e⁴ at the limit.
const WALL: (f64, f64) = (0.996, 0.002);

/// The stations that are held to `maxRange`: those farthest from the middle, among which the farthest from anywhere is.
/// A ring of so many is within 0.5% of its circle.
const OUTERMOST: usize = 32;

#[derive(Clone)]
pub struct Prior {
    earth: Earth,
    /// The middle of the stations.
    pub center: Vector,
    /// The metres from the centre to the farthest station, range or `near`.
    pub size: f64,
    /// The most metres from any of `posts`.
    pub limit: f64,
    posts: Vec<Vector>,
    tapers: bool,
    /// Whether any station is a mark on the earth.
    pub has_marks: bool,
    /// The rough position of a fix with sights.
    pub reckoning: Option<Vector>,
}

impl Prior {
    /// `still` are the lines with their stations carried to the time of the fix.
    pub fn new(still: &[Line], near: Option<LonLat>, max_range: Option<f64>, earth: &Earth) -> Self {
        let marks: Vec<Vector> =
            still.iter().flat_map(|line| line.measurement.marks()).map(LonLat::normal).collect();
        let near = near.map(LonLat::normal);
        let has_marks = !marks.is_empty();
        let has_sights = still.iter().any(|line| !line.measurement.has_marks());
        let sum = marks.iter().fold(Vector::default(), |sum, mark| sum + *mark);
        let first = marks.first().copied().or(near).unwrap_or_else(|| still[0].measurement.stations()[0].normal());
        let center = if sum.length() > 1e-9 { sum.unit() } else { first };
        let of_marks = still.iter().filter(|line| line.measurement.has_marks());
        let ranges = of_marks.filter_map(|line| line.measurement.radius(earth));
        let ways = marks.iter().copied().chain(near).map(|place| apart(earth, center, place));
        let size = match ways.chain(ranges).fold(0.0, f64::max) {
            _ if !has_marks && near.is_none() => earth.a(),
            size if has_sights => size.max(SIZE_AT_SEA * earth.metre()),
            size if size > 1e-3 * earth.metre() => size,
            _ => USUAL_SIZE * earth.metre(),
        };
        let (limit, posts, tapers) = match max_range {
            _ if !has_marks => (f64::INFINITY, vec![center], near.is_some()),
            Some(limit) => {
                let mut posts = sorted_by(marks, |mark| -mark.distance(center));
                posts.dedup();
                posts.truncate(OUTERMOST);
                (limit, posts, false)
            }
            None => ((HORIZON.0 * earth.a()).max(HORIZON.1 * size), vec![center], true),
        };
        let reckoning = near.filter(|_| has_sights);
        Self { earth: earth.clone(), center, size, limit, posts, tapers, has_marks, reckoning }
    }

    /// How well a position agrees with the rough position of a fix with sights, from 0 to 1. It tells one explanation
    /// from another, such as a wrong clock, but is too unsure to shape a region.
    pub fn agreement(&self, normal: Vector) -> f64 {
        let way = |near: Vector| apart(&self.earth, near, normal) / (RECKONING * self.earth.metre());
        self.reckoning.map_or(1.0, |near| (1.0 + way(near).powi(2)).powi(-2) + GUESS)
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
