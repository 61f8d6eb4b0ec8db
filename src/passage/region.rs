//! The region that covers every account: their 95% ellipses, with those that overlap joined by their convex hull.

use super::account::Account;
use super::state::{CONFIDENCE, offset};
use crate::locate::Region;
use crate::math::{Point, sorted_by};
use crate::{Earth, LonLat};

/// The corners of an ellipse. With so many its polygon lacks 0.13% of its area.
const CORNERS: usize = 72;

/// The longest semi-axis that is drawn, in radii of the earth: a little under a quarter of the way round.
const LONGEST: f64 = 1.5;

/// A convex polygon, counterclockwise, in metres east and north that are true in distance and azimuth from its centre.
struct Part {
    center: LonLat,
    corners: Vec<Point>,
}

impl Part {
    fn of(account: &Account, earth: &Earth) -> Self {
        let ellipse = account.state.ellipse();
        let along = Point::toward(ellipse.azimuth);
        let [major, minor] = [ellipse.semi_major, ellipse.semi_minor].map(|axis| axis.min(LONGEST * earth.a()));
        let corner = |count: usize| {
            let turn = Point::toward(360.0 * count as f64 / CORNERS as f64);
            along * (major * turn.y) + along.left() * (minor * turn.x)
        };
        Self { center: account.state.position, corners: (0..CORNERS).map(corner).collect() }
    }

    fn radius(&self) -> f64 {
        self.corners.iter().map(|corner| corner.length()).fold(0.0, f64::max)
    }

    fn positions<'a>(&'a self, earth: &'a Earth) -> impl Iterator<Item = LonLat> + 'a {
        self.corners.iter().map(|corner| earth.travel(self.center, corner.bearing(), corner.length()))
    }

    /// The hull of both parts, if they overlap.
    fn joined(&self, other: &Self, earth: &Earth) -> Option<Self> {
        (offset(earth, self.center, other.center).length() < self.radius() + other.radius()).then_some(())?;
        let theirs: Vec<Point> = other.positions(earth).map(|at| offset(earth, self.center, at)).collect();
        let overlap = !separates(&self.corners, &theirs) && !separates(&theirs, &self.corners);
        overlap.then(|| Self { center: self.center, corners: hull([&self.corners[..], &theirs].concat()) })
    }
}

fn edges(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> + '_ {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

/// Whether some edge of a convex polygon has all of some points outside it.
fn separates(polygon: &[Point], points: &[Point]) -> bool {
    edges(polygon).any(|(from, to)| points.iter().all(|point| (to - from).cross(*point - from) < 0.0))
}

/// Andrew's monotone chain.
fn hull(points: Vec<Point>) -> Vec<Point> {
    let mut points = sorted_by(sorted_by(points, |point| point.y), |point| point.x);
    let mut hull = Vec::new();
    for _ in 0..2 {
        let start = hull.len();
        for point in &points {
            while matches!(hull[start..], [.., before, last] if Point::cross(last - before, *point - before) <= 0.0)
            {
                hull.pop();
            }
            hull.push(*point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}

/// The region, and the metres from the first account's position to its farthest point.
pub fn region(accounts: &[Account], earth: &Earth) -> (Region, f64) {
    let mut parts: Vec<Part> = Vec::new();
    for account in accounts {
        let mut part = Part::of(account, earth);
        while let Some((place, both)) =
            parts.iter().enumerate().find_map(|(place, other)| Some((place, other.joined(&part, earth)?)))
        {
            parts.remove(place);
            part = both;
        }
        parts.push(part);
    }
    let area = parts.iter().flat_map(|part| edges(&part.corners)).map(|(from, to)| from.cross(to) / 2.0).sum();
    let rings: Vec<Vec<LonLat>> = parts.iter().map(|part| part.positions(earth).collect()).collect();
    let position = accounts[0].state.position;
    let reach = rings.iter().flatten().map(|at| earth.geodesic(position, *at).distance).fold(0.0, f64::max);
    let rings: Vec<_> = rings.iter().map(|ring| ring.iter().map(|at| at.normal()).collect()).collect();
    (Region::of_rings(&rings, area, CONFIDENCE), reach)
}

/// East², east·north and north² about the first account's position, over all the accounts.
pub fn covariance(accounts: &[Account], earth: &Earth) -> [f64; 3] {
    let mut sums = [0.0; 3];
    for account in accounts {
        let Point { x, y } = offset(earth, accounts[0].state.position, account.state.position);
        let parts = account.state.spread().into_iter().zip([x * x, x * y, y * y]);
        sums.iter_mut().zip(parts).for_each(|(sum, (own, apart))| *sum += account.weight * (own + apart));
    }
    sums
}
