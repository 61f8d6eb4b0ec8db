//! Blank plotting sheets, true to scale.

use super::theme::{DAY, Theme};
use super::viewport::{Framing, View, Viewport};
use super::{Color, Label, Plate};
use crate::error::within;
use crate::format::{Style, decimal, format_position};
use crate::input::{Field, Value};
use crate::math::Point;
use crate::{LonLat, Projection, Result};

const PIXELS_A_MILLIMETRE: f64 = 96.0 / 25.4;

const WHITE: Color = Color(0xffffff, 1.0);
const PRINT: Theme = Theme { paper: WHITE, sea: WHITE, grid: Color(0x33505c, 0.6), ..DAY };

/// A blank sheet as SVG. The options are `paper` (`A4`, `A3` or `Letter`), `landscape`, `spacing` in degrees, `scale`
/// in millimetres to the earth's radius, and `center`.
pub fn plotting_sheet(projection: &Projection, options: &Field) -> Result<String> {
    options.only(&[&["paper", "landscape", "spacing", "scale", "center"]])?;
    let papers = [("A4", (210.0, 297.0)), ("A3", (297.0, 420.0)), ("Letter", (215.9, 279.4))];
    let (short, long) = options.get("paper").map_or(Ok(papers[0].1), |paper| paper.choice(&papers))?;
    let size = if options.or("landscape", true)? { Point::new(long, short) } else { Point::new(short, long) }
        * PIXELS_A_MILLIMETRE;
    let spacing = options.or("spacing", 2.0)?;
    if ![1.0, 2.0, 5.0, 10.0].contains(&spacing) {
        fail!("out-of-range", "options.spacing must be 1, 2, 5 or 10 degrees");
    }
    let scale = within("options.scale", options.or("scale", 100.0)?, 10.0, 5000.0)?;
    let center = match options.optional::<LonLat>("center")? {
        Some(at) => projection
            .forward(at)
            .ok_or_else(|| error!("no-image", "options.center has no image on this projection"))?,
        None => projection.forward(projection.origin()).unwrap_or_default(),
    };
    let view = View { center, scale: scale * PIXELS_A_MILLIMETRE / projection.radius() };
    let port = Viewport::new(projection, size, 22.0 * PIXELS_A_MILLIMETRE, &Framing::View(view));
    let mut plate = Plate::new(&port, &PRINT);
    let graticule = plate.graticule(Some(spacing));
    plate.sheet_edge();
    plate.border(Some(graticule));
    let kind = if let Some(Value::Text(kind)) = projection.spec().get("kind") { kind.as_str() } else { "" };
    let origin = format_position(projection.origin(), Style::Minutes, 1);
    let title = format!(
        "Projection {kind}, origin {origin}. Graticule {spacing}°; {} mm to the earth's radius.",
        decimal(scale, 3)
    );
    plate.board.put(Label::new(&title, 12.5, PRINT.ink), Point::new(size.x / 2.0, port.frame.min.y - 36.0));
    let length = 100.0 * PIXELS_A_MILLIMETRE;
    plate.bar(
        Point::new((size.x - length) / 2.0, port.frame.max.y + 44.0),
        length,
        10,
        "This bar measures 100 mm when printed at actual size.",
    );
    Ok(plate.finish().svg_sized(1.0 / PIXELS_A_MILLIMETRE, "mm"))
}
