//! Paints a scene on a canvas.
//!
//! plotters-canvas takes whole numbers, so the context is shrunk and every length magnified to match. It has no
//! fills with holes, dashes or halos, and strokes one line a call; those go to the same context directly.

use super::scene::FONT;
use super::{Label, Path, Scene, Stroke};
use crate::math::Point;
use plotters_backend::{BackendColor, BackendStyle, DrawingBackend};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement};

const FINE: f64 = 16.0;

/// More lines than this, as a coast has, are stroked as one path.
const MANY: usize = 24;

impl BackendStyle for Stroke {
    fn color(&self) -> BackendColor {
        BackendColor { alpha: self.color.1, rgb: self.color.channels() }
    }

    fn stroke_width(&self) -> u32 {
        (self.width * FINE).round() as u32
    }
}

/// Fills the canvas with the scene, at whatever pixel ratio its size implies.
pub fn paint(scene: &Scene, canvas: HtmlCanvasElement) -> Result<(), JsValue> {
    let context: Context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    let (across, down) = (f64::from(canvas.width()) / scene.size.x, f64::from(canvas.height()) / scene.size.y);
    let mut backend = CanvasBackend::with_canvas_object(canvas).ok_or(JsValue::NULL)?;
    context.set_transform(across / FINE, 0.0, 0.0, down / FINE, 0.0, 0.0)?;
    context.set_fill_style_str(&scene.paper.css());
    context.fill_rect(0.0, 0.0, scene.size.x * FINE, scene.size.y * FINE);
    context.set_line_join("round");
    context.set_line_cap("round");
    let set_dash = |dash: &[f64]| {
        context.set_line_dash(&dash.iter().map(|length| JsValue::from(length * FINE)).collect::<js_sys::Array>())
    };
    for path in &scene.paths {
        match path {
            Path::Filled(rings, color) => {
                trace(&context, rings);
                context.set_fill_style_str(&color.css());
                context.fill();
            }
            Path::Stroked(lines, stroke) => {
                if !stroke.dash.is_empty() {
                    set_dash(stroke.dash)?;
                }
                if lines.len() > MANY {
                    trace(&context, lines);
                    context.set_stroke_style_str(&stroke.color.css());
                    context.set_line_width(stroke.width * FINE);
                    context.stroke();
                } else {
                    let whole = |point: &Point| ((point.x * FINE).round() as i32, (point.y * FINE).round() as i32);
                    lines
                        .iter()
                        .try_for_each(|line| backend.draw_path(line.iter().map(whole), stroke))
                        .map_err(|_| JsValue::NULL)?;
                }
                if !stroke.dash.is_empty() {
                    set_dash(&[])?;
                }
            }
        }
    }
    context.set_text_align("center");
    context.set_line_width(3.0);
    context.set_stroke_style_str(&scene.paper.faded(0.85).css());
    let mut last: Option<&Label> = None;
    // Changing the font is slow, so labels of one size go together.
    for label in crate::math::sorted_by(scene.labels.iter().collect(), |label| label.size) {
        if last.is_none_or(|last| last.size != label.size) {
            context.set_font(&format!("{}px {FONT}", label.size));
        }
        if last.is_none_or(|last| last.color != label.color) {
            context.set_fill_style_str(&label.color.css());
        }
        let (sin, cos) = if label.upright { (-1.0, 0.0) } else { (0.0, 1.0) };
        context.set_transform(
            across * cos,
            down * sin,
            -across * sin,
            down * cos,
            across * label.center.x,
            down * label.center.y,
        )?;
        // The margin is bare paper, where a halo would only nick the border.
        if (0..2).all(|axis| {
            [label.center.x, label.center.y][axis]
                .min([scene.size.x - label.center.x, scene.size.y - label.center.y][axis])
                > super::layers::furniture::MARGIN
        }) {
            context.stroke_text_with_max_width(&label.text, 0.0, 0.28 * label.size, label.width)?;
        }
        context.fill_text_with_max_width(&label.text, 0.0, 0.28 * label.size, label.width)?;
        last = Some(label);
    }
    context.reset_transform()
}

fn trace(context: &Context, lines: &[Vec<Point>]) {
    context.begin_path();
    for (first, rest) in lines.iter().filter_map(|line| line.split_first()) {
        context.move_to(first.x * FINE, first.y * FINE);
        rest.iter().for_each(|point| context.line_to(point.x * FINE, point.y * FINE));
    }
}
