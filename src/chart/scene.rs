//! What a painter is given: paths and labels in CSS pixels, with y downward.

use super::View;
use crate::math::Point;
use serde::Serialize;

/// The typefaces of every label.
pub const FONT: &str = "'EB Garamond', Garamond, Georgia, 'Times New Roman', serif";

/// Red, green and blue as `0xRRGGBB`, and an opacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Color(pub u32, pub f64);

impl Color {
    /// Returns the colour with another opacity.
    pub fn faded(self, opacity: f64) -> Self {
        Self(self.0, opacity)
    }

    /// The red, green and blue channels.
    pub fn channels(self) -> (u8, u8, u8) {
        let [_, red, green, blue] = self.0.to_be_bytes();
        (red, green, blue)
    }

    /// As CSS writes it.
    pub fn css(self) -> String {
        format!("#{:06x}{:02x}", self.0, (self.1 * 255.0).round() as u8)
    }

    pub(super) fn line(self, width: f64) -> Stroke {
        Stroke { color: self, width, dash: &[] }
    }
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug)]
pub struct Stroke {
    /// The colour of the line.
    pub color: Color,
    /// The width of the line in CSS pixels.
    pub width: f64,
    /// Lengths on and off; none for a solid line.
    pub dash: &'static [f64],
}

impl Stroke {
    pub(super) fn dashed(self, dash: &'static [f64]) -> Self {
        Self { dash, ..self }
    }
}

/// Lines drawn alike.
#[derive(Clone, Debug)]
pub enum Path {
    /// Open lines.
    Stroked(Vec<Vec<Point>>, Stroke),
    /// Rings, filled by the non-zero rule.
    Filled(Vec<Vec<Point>>, Color),
}

/// A placed text.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Label {
    /// The text of the label.
    pub text: String,
    /// The middle of the label's box.
    pub center: Point,
    /// The length of the label's box, into which it is squeezed if the typeface is a wide one.
    pub width: f64,
    /// The font size, which is also the height of the label's box.
    pub size: f64,
    /// Whether the text is rotated to read upward.
    pub upright: bool,
    /// The colour of the text.
    #[serde(skip)]
    pub color: Color,
}

/// A point that can be dragged.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Handle {
    /// The index of the observation that the handle changes.
    pub index: usize,
    /// `station`, `left`, `right`, or `value` for the bearing, angle or distance.
    #[cfg_attr(test, schemars(extend("enum" = ["station", "left", "right", "value"])))]
    pub part: &'static str,
    /// The pixel at which the handle is drawn.
    pub pixel: Point,
}

/// A finished picture.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "Drawing"))]
pub struct Scene {
    /// The width and height in CSS pixels.
    #[serde(skip)]
    pub size: Point,
    /// The view that it shows.
    pub view: View,
    /// The colour of the paper, and of the halo about each label.
    #[serde(skip)]
    pub paper: Color,
    /// The paths in painting order, from the bottom up.
    #[serde(skip)]
    pub paths: Vec<Path>,
    /// The labels. No two overlap.
    pub labels: Vec<Label>,
    /// The points that can be dragged.
    pub handles: Vec<Handle>,
}

impl Scene {
    pub(super) fn new(size: Point, view: View, paper: Color) -> Self {
        Self { size, view, paper, paths: Vec::new(), labels: Vec::new(), handles: Vec::new() }
    }

    pub(super) fn stroke(&mut self, lines: Vec<Vec<Point>>, stroke: Stroke) {
        self.paths.extend((!lines.is_empty()).then_some(Path::Stroked(lines, stroke)));
    }

    pub(super) fn fill(&mut self, rings: Vec<Vec<Point>>, color: Color) {
        self.paths.extend((!rings.is_empty()).then_some(Path::Filled(rings, color)));
    }

    /// A small ring with a filled middle.
    pub(super) fn dot(&mut self, center: Point, radius: f64, inside: Color, edge: Stroke) {
        let ring = ellipse(center, Point::new(radius, 0.0), Point::new(0.0, radius));
        self.fill(vec![ring.clone()], inside);
        self.stroke(vec![ring], edge);
    }
}

/// The closed ellipse with these conjugate radii.
pub(super) fn ellipse(center: Point, first: Point, second: Point) -> Vec<Point> {
    let sides = (8.0 * first.length().max(second.length()).sqrt()).clamp(12.0, 120.0).ceil();
    let corner = |side: u32| Point::toward(360.0 * f64::from(side) / sides);
    (0..=sides as u32).map(corner).map(|unit| center + first * unit.x + second * unit.y).collect()
}
