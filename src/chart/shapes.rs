//! The caller's own lines and marks.

use super::contents::{Mark, Shape};
use super::labels::Rank;
use super::tiles::between;
use super::{Label, Plate};
use crate::earth::LonLat;
use crate::locus::Branch;
use crate::math::{Point, angle};

impl Plate<'_> {
    /// A line that is straight in longitude and latitude between positions, by the shorter way round.
    pub(super) fn polyline(&self, positions: &[LonLat]) -> Vec<Vec<Point>> {
        let Some(last) = positions.len().checked_sub(2) else { return Vec::new() };
        self.port.curve(&Branch::even_knots(0.0, last as f64 + 1.0, last as u32 + 1), &|t| {
            let index = (t as usize).min(last);
            let (from, to) = (positions[index], positions[index + 1]);
            between(from, LonLat::new(from.lon + angle::signed(to.lon - from.lon), to.lat), t - index as f64)
        })
    }

    pub(super) fn shapes(&mut self, shapes: &[Shape]) {
        for shape in shapes {
            let stroke =
                shape.color.map_or(self.theme.ink.line(0.8), |index| self.theme.line(index as usize).line(1.6));
            self.scene.stroke(self.polyline(&shape.positions), stroke);
        }
    }

    pub(super) fn marks(&mut self, marks: &[Mark]) {
        for mark in marks {
            let Some(pixel) = self.port.in_frame(mark.position, 4.0) else { continue };
            let label = Label::new(&mark.label, if mark.dot { 13.0 } else { 11.0 }, self.theme.ink);
            if mark.dot {
                self.scene.dot(pixel, 3.0, self.theme.ink, self.theme.paper.line(0.8));
                self.board.reserve(pixel, Point::new(4.0, 4.0));
                self.board.beside(Rank::Construction, label, pixel, 5.0);
            } else {
                self.board.want(Rank::Construction, label, vec![pixel]);
            }
        }
    }
}
