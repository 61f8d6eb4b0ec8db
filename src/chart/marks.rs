//! The caller's own marks, and the thinning of their labels.

use super::contents::Mark;
use super::labels::Rank;
use super::{Color, Label, Plate};
use crate::math::Point;

/// The most minor marks in the frame that are all labelled. Among more, only those that stand clear are.
const FEW: usize = 24;

/// The side in pixels of the squares in which minor marks are counted. One stands clear if it is alone in nine.
const SQUARE: f64 = 22.0;

/// The radius of a dot, and of one in a crowd.
const DOT: f64 = 3.0;
const CROWDED_DOT: f64 = 2.3;

/// How many marks lie in each square of the picture.
struct Crowding {
    columns: usize,
    counts: Vec<u32>,
}

impl Crowding {
    fn new(size: Point, pixels: impl Iterator<Item = Point>) -> Self {
        let [columns, rows] = [size.x, size.y].map(|side| (side / SQUARE) as usize + 3);
        let mut crowding = Self { columns, counts: vec![0; columns * rows] };
        for pixel in pixels {
            let square = crowding.square(pixel);
            crowding.counts.get_mut(square).into_iter().for_each(|count| *count += 1);
        }
        crowding
    }

    /// There is an empty square all round the picture.
    fn square(&self, pixel: Point) -> usize {
        ((pixel.y / SQUARE) as usize + 1) * self.columns + (pixel.x / SQUARE) as usize + 1
    }

    fn is_clear(&self, pixel: Point) -> bool {
        let middle = self.square(pixel);
        let rows = [middle - self.columns, middle, middle + self.columns];
        rows.iter().filter_map(|row| self.counts.get(row - 1..row + 2)).flatten().sum::<u32>() == 1
    }
}

impl Plate<'_> {
    pub(super) fn marks(&mut self, marks: &[Mark]) {
        let placed = marks.iter().filter_map(|mark| Some((mark, self.port.in_frame(mark.position, 4.0)?)));
        let (minor, major): (Vec<_>, Vec<_>) = placed.partition(|(mark, _)| mark.minor && mark.dot);
        if minor.len() > FEW {
            self.crowd(&minor);
        } else {
            minor.iter().for_each(|(mark, pixel)| self.mark(mark, *pixel));
        }
        major.iter().for_each(|(mark, pixel)| self.mark(mark, *pixel));
    }

    fn color_of(&self, mark: &Mark) -> Color {
        mark.ink.map_or(self.theme.ink, |ink| ink.color())
    }

    fn mark(&mut self, mark: &Mark, pixel: Point) {
        let color = self.color_of(mark);
        let label = Label::new(&mark.label, if mark.dot { 13.0 } else { 11.0 }, color);
        if !mark.dot {
            return self.board.want(Rank::Construction, label, vec![pixel]);
        }
        self.scene.dot(pixel, DOT, color, self.theme.paper.line(0.8));
        self.board.reserve(pixel, Point::new(DOT + 1.0, DOT + 1.0));
        self.board.beside(if mark.minor { Rank::Line } else { Rank::Construction }, label, pixel, DOT + 2.0);
    }

    /// Each run of one colour is one path, since thousands of paths would be slow to paint.
    fn crowd(&mut self, marks: &[(&Mark, Point)]) {
        let hexagon = [0.0, 60.0, 120.0, 180.0, 240.0, 300.0].map(|azimuth| Point::toward(azimuth) * CROWDED_DOT);
        for run in marks.chunk_by(|a, b| a.0.ink == b.0.ink) {
            let dots = run.iter().map(|(_, pixel)| hexagon.map(|corner| *pixel + corner).into()).collect();
            self.scene.fill(dots, self.color_of(run[0].0).faded(0.85));
        }
        let crowding = Crowding::new(self.port.size, marks.iter().map(|(_, pixel)| *pixel));
        for (mark, pixel) in marks.iter().filter(|(_, pixel)| crowding.is_clear(*pixel)).take(FEW) {
            self.board.beside(Rank::Line, Label::new(&mark.label, 12.0, self.color_of(mark)), *pixel, DOT + 1.0);
        }
    }
}
