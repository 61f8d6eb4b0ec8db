//! Curves of equal scale, for any projection.

use super::{Projection, Sheet};
use crate::Result;
use crate::error::within;
use crate::math::{Point, roots};

/// Which scale is meant where they differ with direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Measure {
    /// The square root of the scale of areas: for a conformal projection, simply the scale.
    #[default]
    Mean,
    /// Along the meridian.
    Meridian,
    /// Along the parallel.
    Parallel,
    /// The greatest in any direction.
    Greatest,
    /// The least in any direction.
    Least,
}

/// The scale of a projection, sampled over a rectangle of its plane.
pub struct ScaleField<'a> {
    projection: &'a Projection,
    measure: Measure,
    corners: [Point; 2],
    cells: usize,
    values: Vec<f64>,
}

/// A side of a cell: twice its lower node, plus one if it is upright.
type Side = usize;

impl<'a> ScaleField<'a> {
    /// Samples the near sheet between two opposite corners, with `cells` cells each way.
    pub fn new(projection: &'a Projection, measure: Measure, corners: [Point; 2], cells: usize) -> Result<Self> {
        within("the width of the extent", corners[1].x - corners[0].x, 1e-30, 1e30)?;
        within("the height of the extent", corners[1].y - corners[0].y, 1e-30, 1e30)?;
        within("cells", cells as f64, 2.0, 1000.0)?;
        let mut field = Self { projection, measure, corners, cells, values: Vec::new() };
        field.values = (0..(cells + 1) * (cells + 1)).map(|node| field.scale(field.node(node))).collect();
        Ok(field)
    }

    /// The samples, NaN where there is no position.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    fn node(&self, index: usize) -> Point {
        let (share, size) = (|step: usize| step as f64 / self.cells as f64, self.corners[1] - self.corners[0]);
        self.corners[0]
            + Point::new(size.x * share(index % (self.cells + 1)), size.y * share(index / (self.cells + 1)))
    }

    fn scale(&self, point: Point) -> f64 {
        let factors = self.projection.inverse(point, Sheet::Near).and_then(|at| self.projection.factors(at));
        factors.map_or(f64::NAN, |factors| match self.measure {
            Measure::Mean => factors.area_scale.sqrt(),
            Measure::Meridian => factors.meridian_scale,
            Measure::Parallel => factors.parallel_scale,
            Measure::Greatest => factors.tissot.semi_major,
            Measure::Least => factors.tissot.semi_minor,
        })
    }

    /// The lines on which the scale is `level`, by marching squares, with each vertex solved exactly.
    pub fn curves(&self, level: f64) -> Vec<Vec<Point>> {
        let (row, above) = (self.cells + 1, |node: usize| self.values[node] > level);
        let mut next: Vec<Option<Side>> = vec![None; 2 * self.values.len()];
        let mut is_target = vec![false; next.len()];
        for first in (0..self.cells * row).filter(|node| node % row < self.cells) {
            let nodes = [first, first + 1, first + row + 1, first + row];
            if nodes.iter().any(|node| self.values[*node].is_nan()) {
                continue;
            }
            let ends = |side: usize| (nodes[side % 4], nodes[(side + 1) % 4]);
            let key = |(a, b): (usize, usize)| 2 * a.min(b) + usize::from(a.abs_diff(b) > 1);
            for entry in (0..4).filter(|side| above(ends(*side).0) && !above(ends(*side).1)) {
                // In a saddle the middle of the cell tells which of the two exits belongs to this entry.
                let exits: Vec<_> =
                    (entry + 1..entry + 4).map(ends).filter(|(a, b)| !above(*a) && above(*b)).collect();
                let low_middle =
                    exits.len() == 2 && self.scale(self.node(nodes[0]).lerp(self.node(nodes[2]), 0.5)) <= level;
                let exit = key(exits[usize::from(low_middle)]);
                (next[key(ends(entry))], is_target[exit]) = (Some(exit), true);
            }
        }
        let vertex = |side: Side| {
            let (a, b) = (side / 2, side / 2 + if side % 2 == 1 { row } else { 1 });
            let (from, to) = (self.node(a), self.node(b));
            let excess = |share: f64| self.scale(from.lerp(to, share)) - level;
            let share = roots::bracketed(
                &excess,
                (0.0, self.values[a] - level),
                (1.0, self.values[b] - level),
                1e-13 * level,
            );
            from.lerp(to, share)
        };
        // Open lines are begun at their heads; what then remains is closed loops.
        let entries = || (0..next.len()).filter(|side| next[*side].is_some());
        let starts: Vec<Side> = entries().filter(|side| !is_target[*side]).chain(entries()).collect();
        let follow = |mut side: Side| {
            let mut sides = vec![side];
            while let Some(following) = next[side].take() {
                sides.push(following);
                side = following;
            }
            (sides.len() > 1).then(|| sides.into_iter().map(vertex).collect())
        };
        starts.into_iter().filter_map(follow).collect()
    }
}
