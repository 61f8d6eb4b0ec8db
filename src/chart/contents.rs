//! What a chart shows, checked and ready to draw.

use super::spec::{Mark, Shape};
use super::theme::Theme;
use super::viewport::Framing;
use crate::fix::{Estimate, Options};
use crate::locus::Polygons;
use crate::math::Point;
use crate::{LonLat, Observation, Projection};

/// A chart's contents, read by [`input::read`](crate::input::read) from the object that `littrow/chart` documents as `ChartOptions`.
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
    pub(super) graticule: bool,
    pub(super) tissot: bool,
    pub(super) equal_scale: bool,
    pub(super) bands: bool,
    pub(super) shortcuts: bool,
    pub(super) selected_shortcuts: bool,
    pub(super) scale_bar: bool,
}

/// The parts of a fix that are drawn.
pub struct DrawnFix {
    pub position: LonLat,
    /// The fix and then its alternatives, unless no ellipse describes it.
    pub estimates: Vec<Estimate>,
    /// In that case its region, and then the denser ones within.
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
