//! Cutting lines and rings at an edge.

use crate::math::Point;

#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn about(center: Point, half: Point) -> Self {
        Self { min: center - half, max: center + half }
    }

    pub fn holding(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        let grown = |Self { min, max }, p: Point| Self {
            min: Point::new(min.x.min(p.x), min.y.min(p.y)),
            max: Point::new(max.x.max(p.x), max.y.max(p.y)),
        };
        let mut points = points.into_iter();
        let first = points.next()?;
        Some(points.fold(Self { min: first, max: first }, grown))
    }

    pub fn center(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn grown(self, by: f64) -> Self {
        Self { min: self.min - Point::new(by, by), max: self.max + Point::new(by, by) }
    }

    /// How far inside its left, right, top and bottom a point lies.
    pub fn depths(self, p: Point) -> [f64; 4] {
        [p.x - self.min.x, self.max.x - p.x, p.y - self.min.y, self.max.y - p.y]
    }

    pub fn holds(self, p: Point) -> bool {
        self.depths(p).iter().all(|depth| *depth >= 0.0)
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.x < other.max.x && other.min.x < self.max.x && self.min.y < other.max.y && other.min.y < self.max.y
    }

    /// The rectangle's closed outline.
    pub fn corners(self) -> Vec<Point> {
        vec![self.min, Point::new(self.max.x, self.min.y), self.max, Point::new(self.min.x, self.max.y), self.min]
    }

    /// Adds the part of a segment that is inside (Liang and Barsky), continuing the last line where it joins it.
    pub fn segment(self, from: Point, to: Point, lines: &mut Vec<Vec<Point>>) {
        let (mut enter, mut leave) = (0.0f64, 1.0f64);
        for (a, b) in self.depths(from).into_iter().zip(self.depths(to)) {
            match (a < 0.0, b < 0.0) {
                (true, true) => return,
                (true, false) => enter = enter.max(a / (a - b)),
                (false, true) => leave = leave.min(a / (a - b)),
                _ => {}
            }
        }
        if enter < leave && from.is_finite() && to.is_finite() {
            let (start, end) = (from.lerp(to, enter), if leave == 1.0 { to } else { from.lerp(to, leave) });
            match lines.last_mut() {
                Some(line) if line.last() == Some(&start) => line.push(end),
                _ => lines.push(vec![start, end]),
            }
        }
    }

    pub fn lines(self, lines: &[Vec<Point>]) -> Vec<Vec<Point>> {
        let mut inside = Vec::new();
        lines.iter().flat_map(|line| line.windows(2)).for_each(|pair| self.segment(pair[0], pair[1], &mut inside));
        inside
    }

    pub fn ring(self, mut points: Vec<Point>) -> Vec<Point> {
        for side in 0..4 {
            let depth = |p: &Point| self.depths(*p)[side];
            if points.iter().any(|p| depth(p) < 0.0) {
                points = ring(&points, depth, |from, to, share, _| from.lerp(*to, share));
            }
        }
        // A crossing on an edge from nearly infinity is rounded by more than the frame's size.
        let within =
            |p: Point| Point::new(p.x.max(self.min.x).min(self.max.x), p.y.max(self.min.y).min(self.max.y));
        points.into_iter().map(within).collect()
    }
}

/// The part of a ring where `depth` is not negative (Sutherland and Hodgman). `crossing` makes the vertex at a share
/// of an edge, and is told whether the ring leaves there.
pub fn ring<V: Copy>(
    vertices: &[V],
    depth: impl Fn(&V) -> f64,
    crossing: impl Fn(&V, &V, f64, bool) -> V,
) -> Vec<V> {
    let mut kept = Vec::new();
    let Some(mut from) = vertices.last().map(|last| (last, depth(last))) else { return kept };
    for to in vertices.iter().map(|vertex| (vertex, depth(vertex))) {
        if (from.1 < 0.0) != (to.1 < 0.0) {
            kept.push(crossing(from.0, to.0, from.1 / (from.1 - to.1), to.1 < 0.0));
        }
        if to.1 >= 0.0 {
            kept.push(*to.0);
        }
        from = to;
    }
    kept
}
