//! What a chart shows, checked and ready to draw.

use super::theme::{Ink, Theme};
use super::viewport::Framing;
use crate::fix::{Estimate, Options};
use crate::locus::Polygons;
use crate::math::Point;
use crate::v2::Observation;
use crate::{LonLat, Projection};
use serde::Deserialize;

/// A chart's contents, read by [`input::read`](crate::input::read) from the object that `littrow/chart` documents as
/// `ChartOptions`.
pub struct Chart {
    pub(super) projection: Projection,
    pub(super) size: Point,
    pub(super) framing: Framing,
    pub(super) theme: &'static Theme,
    pub(super) observations: Vec<Observation>,
    pub(super) options: Options,
    pub(super) colors: Vec<f64>,
    pub(super) selected: Option<usize>,
    pub(super) fix: Option<DrawnFix>,
    pub(super) regions: Vec<Polygons>,
    pub(super) shapes: Vec<Shape>,
    pub(super) marks: Vec<Mark>,
    pub(super) fix_label: String,
    pub(super) covered: Vec<[f64; 4]>,
    pub(super) graticule: bool,
    pub(super) tissot: bool,
    pub(super) equal_scale: bool,
    pub(super) bands: bool,
    pub(super) shortcuts: bool,
    pub(super) selected_shortcuts: bool,
    pub(super) scale_bar: Option<ScaleUnits>,
}

/// The parts of a fix that are drawn.
pub struct DrawnFix {
    pub position: LonLat,
    /// The fix and then its alternatives. The list is empty if no ellipse describes the fix.
    pub estimates: Vec<Estimate>,
    /// For a fix with no ellipse, its credible region and then the inner regions of lower probability.
    pub regions: Vec<Polygons>,
    pub outliers: Vec<bool>,
    pub track: Vec<LonLat>,
    pub compass_error: f64,
}

impl DrawnFix {
    /// Where the observer was when an observation was taken.
    pub fn aboard(&self, index: usize) -> LonLat {
        self.track.get(index).copied().unwrap_or(self.position)
    }
}

/// A line of your own, straight in longitude and latitude between its positions.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Shape {
    pub positions: Vec<LonLat>,
    /// The line's index in the palette of six colours. By default the line has the theme's ink colour.
    pub color: Option<f64>,
    /// A custom colour in place of the palette's. The line is then drawn fine.
    pub ink: Option<Ink>,
}

/// A point of your own.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Mark {
    pub position: LonLat,
    #[serde(default)]
    pub label: String,
    /// False for a label alone, centred on the position.
    #[serde(default = "yes")]
    pub dot: bool,
    /// A colour of your own.
    pub ink: Option<Ink>,
    /// Whether the mark is one of many, whose labels are dropped where they crowd.
    #[serde(default)]
    pub minor: bool,
    /// The symbol to draw in place of the dot.
    pub symbol: Option<Symbol>,
}

/// What a mark is drawn as.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum Symbol {
    /// A blue disc in a halo, for where the user is.
    Here,
    /// A flag, for a place to go to.
    Flag,
    /// A chart's dot and flare, for a light.
    Light,
    /// A ring, for a tower or another landmark.
    Landmark,
    /// A triangle, for an estimated position.
    Estimate,
    /// A cross, for a position by dead reckoning.
    DeadReckoning,
    /// A dot in a circle, for a fix.
    Fix,
}

/// What a scale bar is marked in.
#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub enum ScaleUnits {
    /// Nautical miles, and metres below one.
    #[default]
    Nautical,
    /// Kilometres and metres.
    Metric,
    /// Miles and yards.
    Miles,
}

pub fn yes() -> bool {
    true
}
