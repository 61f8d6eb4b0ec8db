//! The caller's own lines.

use crate::chart::Surface;
use crate::chart::contents::Shape;
use crate::chart::tiles::between;
use crate::earth::LonLat;
use crate::locus::Branch;
use crate::math::{Point, angle};

impl Surface<'_> {
    /// A line that is straight in longitude and latitude between positions, by the shorter way round.
    pub(in crate::chart) fn polyline(&self, positions: &[LonLat]) -> Vec<Vec<Point>> {
        let Some(last) = positions.len().checked_sub(2) else { return Vec::new() };
        self.port.curve(&Branch::even_knots(0.0, last as f64 + 1.0, last as u32 + 1), &|t| {
            let index = (t as usize).min(last);
            let (from, to) = (positions[index], positions[index + 1]);
            between(from, LonLat::new(from.lon + angle::signed(to.lon - from.lon), to.lat), t - index as f64)
        })
    }

    pub(in crate::chart) fn shapes(&mut self, shapes: &[Shape]) {
        for shape in shapes {
            let stroke = match (shape.ink, shape.color) {
                (Some(ink), _) => ink.color().faded(0.6).line(0.8),
                (_, Some(index)) => self.theme.line(index as usize).line(1.6),
                _ => self.theme.ink.line(0.8),
            };
            self.scene.stroke(self.polyline(&shape.positions), stroke);
        }
    }
}
