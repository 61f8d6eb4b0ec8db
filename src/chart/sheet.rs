//! Blank plotting sheets, true to scale.

use super::theme::{DAY, Theme};
use super::viewport::{Framing, View, Viewport};
use super::{Color, Label, Surface};
use crate::error::within;
use crate::format::{Style, decimal, format_position};
use crate::math::Point;
use crate::v2::Result;
use crate::{LonLat, Projection};

const PIXELS_A_MILLIMETRE: f64 = 96.0 / 25.4;

const WHITE: Color = Color(0xffffff, 1.0);
const PRINT: Theme = Theme { paper: WHITE, sea: WHITE, grid: Color(0x33505c, 0.6), ..DAY };

/// A size of paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Paper {
    A4,
    A3,
    Letter,
}

/// The paper and scale of a plotting sheet.
#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default)]
#[non_exhaustive]
pub struct SheetOptions {
    /// The paper size; A4 by default.
    pub paper: Paper,
    /// Whether the sheet is in landscape orientation; true by default.
    pub landscape: bool,
    /// Degrees between grid lines; 2 by default.
    #[cfg_attr(test, schemars(extend("enum" = [1, 2, 5, 10])))]
    pub spacing: f64,
    /// The length of the earth's radius on the sheet, in millimetres; 100 by default.
    pub scale: f64,
    /// The position in the middle; the origin by default.
    pub center: Option<LonLat>,
}

impl Default for SheetOptions {
    fn default() -> Self {
        Self { paper: Paper::A4, landscape: true, spacing: 2.0, scale: 100.0, center: None }
    }
}

/// A blank sheet as true-to-scale SVG.
pub fn blank_sheet(projection: &Projection, options: &SheetOptions) -> Result<String> {
    let (short, long) = [(210.0, 297.0), (297.0, 420.0), (215.9, 279.4)][options.paper as usize];
    let size =
        if options.landscape { Point::new(long, short) } else { Point::new(short, long) } * PIXELS_A_MILLIMETRE;
    let spacing = options.spacing;
    if ![1.0, 2.0, 5.0, 10.0].contains(&spacing) {
        fail!("out-of-range", "options.spacing" => "must be 1, 2, 5 or 10 degrees");
    }
    let scale = within("options.scale", options.scale, 10.0, 5000.0)?;
    let center = match options.center {
        Some(at) => projection
            .forward(at)
            .ok_or_else(|| error!("no-image", "options.center" => "has no image on this projection"))?,
        None => projection.forward(projection.origin()).unwrap_or_default(),
    };
    let view = View { center, scale: scale * PIXELS_A_MILLIMETRE / projection.radius() };
    let port = Viewport::new(projection, size, 22.0 * PIXELS_A_MILLIMETRE, &Framing::View(view));
    let mut surface = Surface::new(&port, &PRINT);
    let graticule = surface.graticule(Some(spacing));
    surface.sheet_edge();
    surface.border(Some(graticule));
    let spec = serde_json::to_value(projection.as_spec()).unwrap_or_default();
    let kind = spec["kind"].as_str().unwrap_or_default();
    let origin = format_position(projection.origin(), Style::Minutes, 1);
    let title = format!(
        "Projection {kind}, origin {origin}. Graticule {spacing}°; {} mm to the earth's radius.",
        decimal(scale, 3)
    );
    surface.board.put(Label::new(&title, 12.5, PRINT.ink), Point::new(size.x / 2.0, port.frame.min.y - 36.0));
    let length = 100.0 * PIXELS_A_MILLIMETRE;
    surface.bar(
        Point::new((size.x - length) / 2.0, port.frame.max.y + 44.0),
        length,
        10,
        "This bar measures 100 mm when printed at actual size.",
    );
    Ok(surface.finish().svg_sized(1.0 / PIXELS_A_MILLIMETRE, "mm"))
}
