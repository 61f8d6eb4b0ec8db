//! The caller's own marks, and the thinning of their labels.

use crate::chart::contents::{Mark, Symbol};
use crate::chart::labels::Rank;
use crate::chart::{Color, Label, Surface};
use crate::math::Point;

/// The most minor marks in the frame that are all labelled. Among more, only isolated marks are labelled.
const FEW: usize = 24;

/// The side in pixels of the squares in which minor marks are counted. A mark is isolated if it is alone in its block
/// of 3 × 3 squares.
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

impl Surface<'_> {
    /// Draws the minor marks. They lie under the plot, and are drawn as a crowd of small dots if there are many.
    pub(in crate::chart) fn minor_marks(&mut self, marks: &[Mark]) {
        let (placed, charted): (Vec<_>, Vec<_>) =
            self.placed(marks, true).into_iter().partition(|one| one.0.symbol.is_none());
        charted.iter().for_each(|(mark, pixel)| self.mark(mark, *pixel));
        if placed.len() > FEW {
            self.crowd(&placed);
        } else {
            placed.iter().for_each(|(mark, pixel)| self.mark(mark, *pixel));
        }
    }

    pub(in crate::chart) fn marks(&mut self, marks: &[Mark]) {
        self.placed(marks, false).iter().for_each(|(mark, pixel)| self.mark(mark, *pixel));
    }

    fn placed<'m>(&self, marks: &'m [Mark], minor: bool) -> Vec<(&'m Mark, Point)> {
        let chosen = marks.iter().filter(|mark| (mark.minor && mark.dot) == minor);
        chosen.filter_map(|mark| Some((mark, self.port.in_frame(mark.position, 4.0)?))).collect()
    }

    fn color_of(&self, mark: &Mark) -> Color {
        let usual = match mark.symbol {
            Some(Symbol::Here) => self.theme.line(1),
            Some(Symbol::Flag) => self.theme.line(2),
            Some(Symbol::Light) => self.theme.line(3),
            Some(Symbol::Estimate | Symbol::DeadReckoning) => self.theme.pencil,
            Some(Symbol::Landmark | Symbol::Fix) | None => self.theme.ink,
        };
        mark.ink.map_or(usual, |ink| ink.color())
    }

    fn mark(&mut self, mark: &Mark, pixel: Point) {
        let color = self.color_of(mark);
        let label = Label::new(&mark.label, if mark.dot { 13.0 } else { 11.0 }, color);
        if !mark.dot {
            return self.board.want(Rank::Construction, label, vec![pixel]);
        }
        let radius = self.symbol(mark.symbol, pixel, color);
        self.board.reserve(pixel, Point::new(radius + 1.0, radius + 1.0));
        self.board.beside(if mark.minor { Rank::Line } else { Rank::Construction }, label, pixel, radius + 2.0);
    }

    /// Draws a mark's symbol, and returns the radius that it takes up.
    fn symbol(&mut self, symbol: Option<Symbol>, pixel: Point, color: Color) -> f64 {
        let (paper, at) = (self.theme.paper, |x: f64, y: f64| pixel + Point::new(x, y));
        match symbol {
            Some(Symbol::Here) => {
                self.scene.dot(pixel, 11.0, color.faded(0.2), color.faded(0.5).line(0.6));
                self.scene.dot(pixel, 5.5, color, paper.line(1.8));
                11.0
            }
            Some(Symbol::Flag) => {
                self.scene.fill(vec![vec![at(0.0, -18.0), at(12.0, -13.5), at(0.0, -9.0)]], color);
                self.scene.stroke(vec![vec![pixel, at(0.0, -18.0)]], color.line(1.6));
                self.scene.dot(pixel, 2.2, paper, color.line(1.4));
                self.board.reserve(at(5.0, -11.0), Point::new(7.0, 8.0));
                DOT
            }
            Some(Symbol::Light) => {
                let flare = [(1.5, 1.5), (10.5, 6.0), (12.0, 9.0), (11.5, 11.5), (9.0, 12.0), (6.0, 10.5)];
                self.scene.fill(vec![flare.map(|(x, y)| at(x, y)).into()], color.faded(0.8));
                self.scene.dot(pixel, 2.2, self.theme.ink, paper.line(0.7));
                DOT
            }
            Some(Symbol::Landmark) => {
                self.scene.dot(pixel, DOT, paper, color.line(1.1));
                DOT
            }
            Some(Symbol::Estimate) => {
                self.scene
                    .stroke(vec![vec![at(0.0, -8.0), at(7.0, 4.0), at(-7.0, 4.0), at(0.0, -8.0)]], color.line(1.4));
                self.scene.dot(pixel, 1.2, color, color.line(0.6));
                7.0
            }
            Some(Symbol::DeadReckoning) => {
                let arms = vec![vec![at(-6.0, 0.0), at(6.0, 0.0)], vec![at(0.0, -6.0), at(0.0, 6.0)]];
                self.scene.stroke(arms, color.line(1.4));
                6.0
            }
            Some(Symbol::Fix) => {
                self.scene.dot(pixel, 5.5, paper.faded(0.6), color.line(1.2));
                self.scene.dot(pixel, 1.2, color, color.line(0.6));
                6.0
            }
            None => {
                self.scene.dot(pixel, DOT, color, paper.line(0.8));
                DOT
            }
        }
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
