//! Placing labels so that none collides, and as few as can be lie across a line.

use super::clip::Rect;
use super::{Color, Label};
use crate::math::{Point, sorted_by};

/// The side in pixels of the cells in which lines are noted.
const CELL: f64 = 6.0;

/// The order of priority in which labels are placed.
#[derive(Clone, Copy)]
pub enum Rank {
    Fix,
    Construction,
    Station,
    Line,
    Grid,
}

pub struct Board {
    columns: usize,
    inked: Vec<bool>,
    taken: Vec<Rect>,
    placed: Vec<Label>,
    wanted: Vec<(Rank, Label, Vec<Point>)>,
}

impl Label {
    /// A label not yet placed. Its width is reckoned for Garamond, and a long text is cut short.
    pub(super) fn new(text: &str, size: f64, color: Color) -> Self {
        let mut text: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).take(200).collect();
        if size > 12.5
            && let Some((end, _)) = text.char_indices().nth(30)
        {
            text.replace_range(end.., "…");
        }
        let em = |c: char| match c {
            ' ' | 'i' | 'j' | 'l' | 'f' | 't' | '.' | ',' | '′' | ':' | '\'' => 0.28,
            'r' | 's' | '°' | 'I' | '(' | ')' | '-' => 0.38,
            'm' | 'w' => 0.76,
            'M' | 'W' | '…' | '\u{2e80}'.. => 1.0,
            c if c.is_ascii_uppercase() => 0.72,
            _ => 0.5,
        };
        Self {
            width: size * text.chars().map(em).sum::<f64>(),
            text,
            center: Point::default(),
            size,
            upright: false,
            color,
        }
    }

    /// The label's centre when it stands just above, below, right and left of a point.
    pub(super) fn clear_of(&self, point: Point) -> [Point; 4] {
        let half = self.bounds(point).size() * 0.5 + Point::new(6.0, 6.0);
        [(0.0, -half.y), (0.0, half.y), (half.x, 0.0), (-half.x, 0.0)].map(|(x, y)| point + Point::new(x, y))
    }

    fn bounds(&self, center: Point) -> Rect {
        let half = Point::new(self.width / 2.0 + 2.0, self.size / 2.0);
        Rect::about(center, if self.upright { Point::new(half.y, half.x) } else { half })
    }
}

impl Board {
    pub fn new(size: Point) -> Self {
        let columns = (size.x / CELL) as usize + 1;
        let inked = vec![false; columns * ((size.y / CELL) as usize + 1)];
        Self { columns, inked, taken: Vec::new(), placed: Vec::new(), wanted: Vec::new() }
    }

    /// Notes lines that labels should keep off if they can.
    pub fn ink(&mut self, lines: &[Vec<Point>]) {
        for pair in lines.iter().flat_map(|line| line.windows(2)) {
            let steps = (pair[0].distance(pair[1]) / CELL).ceil().clamp(1.0, 1e4);
            for point in (0..steps as u32).map(|step| pair[0].lerp(pair[1], f64::from(step) / steps)) {
                if let Some(cell) =
                    self.inked.get_mut((point.y / CELL) as usize * self.columns + (point.x / CELL) as usize)
                {
                    *cell = true;
                }
            }
        }
    }

    /// Keeps labels off a symbol.
    pub fn reserve(&mut self, center: Point, half: Point) {
        self.taken.push(Rect::about(center, half));
    }

    /// Puts a label just there, unless the space is taken.
    pub fn put(&mut self, label: Label, center: Point) -> bool {
        let bounds = label.bounds(center);
        let free = !self.taken.iter().any(|taken| taken.meets(bounds));
        if free {
            self.taken.push(bounds);
            self.placed.push(Label { center, ..label });
        }
        free
    }

    /// Asks for a label centred on one of these points, the earlier the better.
    pub fn want(&mut self, rank: Rank, label: Label, centers: Vec<Point>) {
        self.wanted.extend((!label.text.is_empty()).then_some((rank, label, centers)));
    }

    /// Asks for a label at least `gap` from a point, on any side.
    pub fn beside(&mut self, rank: Rank, label: Label, point: Point, gap: f64) {
        let half = label.bounds(point).size() * 0.5;
        let sides =
            [(1.0, 0.0), (-1.0, 0.0), (0.0, -1.0), (0.0, 1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, -1.0), (-1.0, 1.0)];
        let at = |gap: f64| sides.map(|(x, y)| point + Point::new(x * (half.x + gap), y * (half.y + gap)));
        self.want(rank, label, [gap, gap + 9.0].into_iter().flat_map(at).collect());
    }

    /// Asks for a label on a curve.
    pub fn along(&mut self, rank: Rank, label: Label, lines: &[Vec<Point>]) {
        let Some(line) = lines.iter().max_by_key(|line| line.len()).filter(|line| length(line) > 1.5 * label.width)
        else {
            return;
        };
        self.want(
            rank,
            label,
            [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9]
                .iter()
                .filter_map(|share| at_length(line, share * length(line)))
                .collect(),
        );
    }

    /// Every label that found space within the frame.
    pub fn place(mut self, frame: Rect) -> Vec<Label> {
        for (_, label, centers) in sorted_by(std::mem::take(&mut self.wanted), |wanted| f64::from(wanted.0 as u8)) {
            let cost = |(order, center): (usize, Point)| {
                let Rect { min, max } = label.bounds(center);
                let rows = (min.y / CELL) as usize..=(max.y / CELL) as usize;
                let inked = |row: usize| {
                    ((min.x / CELL) as usize..=(max.x / CELL) as usize)
                        .filter(|column| self.inked[row * self.columns + column])
                        .count()
                };
                (frame.grown(-2.0).holds(min) && frame.grown(-2.0).holds(max))
                    .then(|| (rows.map(inked).sum::<usize>() as f64 + 0.3 * order as f64, center))
            };
            let choices = sorted_by(centers.into_iter().enumerate().filter_map(cost).collect(), |choice| choice.0);
            choices.into_iter().any(|(_, center)| self.put(label.clone(), center));
        }
        self.placed
    }
}

pub fn length(line: &[Point]) -> f64 {
    line.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

/// The point at a given distance along a line.
pub fn at_length(line: &[Point], mut wanted: f64) -> Option<Point> {
    line.windows(2).find_map(|pair| {
        let step = pair[0].distance(pair[1]);
        wanted -= step;
        (wanted < 0.0).then(|| pair[1].lerp(pair[0], -wanted / step))
    })
}
