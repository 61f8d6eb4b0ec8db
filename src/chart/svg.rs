//! A scene as SVG.

use super::scene::FONT;
use super::{Color, Path, Scene};
use crate::format::{decimal, xml::escaped};
use crate::math::Point;

fn paint(what: &str, color: Color) -> String {
    let opacity = if color.1 < 1.0 { format!(" {what}-opacity=\"{}\"", color.1) } else { String::new() };
    format!("{what}=\"#{:06x}\"{opacity}", color.0)
}

fn data(lines: &[Vec<Point>], close: &str) -> String {
    let line = |line: &Vec<Point>| {
        let pairs: Vec<String> =
            line.iter().map(|point| format!("{},{}", decimal(point.x, 2), decimal(point.y, 2))).collect();
        format!("M{}{close}", pairs.join(" "))
    };
    lines.iter().filter(|line| line.len() > 1).map(line).collect()
}

impl Scene {
    /// The scene as an SVG document, sized in pixels.
    pub fn svg(&self) -> String {
        self.svg_sized(1.0, "")
    }

    /// The scene as an SVG document sized in another unit. One pixel is `share` of that unit.
    pub(super) fn svg_sized(&self, share: f64, unit: &str) -> String {
        let [width, height, x, y] =
            [self.size.x * share, self.size.y * share, self.size.x, self.size.y].map(|side| decimal(side, 4));
        let mut out = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}{unit}\" height=\"{height}{unit}\" viewBox=\"0 0 {x} {y}\" \
             stroke-linejoin=\"round\" stroke-linecap=\"round\" font-family=\"{FONT}\" text-anchor=\"middle\">\n<rect width=\"{x}\" height=\"{y}\" {}/>\n",
            paint("fill", self.paper)
        );
        for path in &self.paths {
            out += &match path {
                Path::Filled(rings, color) => {
                    format!("<path {} d=\"{}\"/>\n", paint("fill", *color), data(rings, "Z"))
                }
                Path::Stroked(lines, stroke) => {
                    let lengths: Vec<String> = stroke.dash.iter().map(f64::to_string).collect();
                    let dash = if lengths.is_empty() {
                        String::new()
                    } else {
                        format!(" stroke-dasharray=\"{}\"", lengths.join(" "))
                    };
                    format!(
                        "<path fill=\"none\" {} stroke-width=\"{}\"{dash} d=\"{}\"/>\n",
                        paint("stroke", stroke.color),
                        stroke.width,
                        data(lines, "")
                    )
                }
            };
        }
        for label in &self.labels {
            let [x, y, drop, width] =
                [label.center.x, label.center.y, 0.28 * label.size, label.width].map(|value| decimal(value, 2));
            out += &format!(
                "<text transform=\"translate({x} {y}){}\" y=\"{drop}\" font-size=\"{}\" textLength=\"{width}\" lengthAdjust=\"spacingAndGlyphs\" {} {} \
                 stroke-width=\"3\" paint-order=\"stroke\">{}</text>\n",
                if label.upright { " rotate(-90)" } else { "" },
                label.size,
                paint("fill", label.color),
                paint("stroke", self.paper.faded(0.85)),
                escaped(&label.text)
            );
        }
        out + "</svg>\n"
    }
}
