//! The border with its graduation and figures, and the scale bar.

use super::graticule::{Graticule, multiples};
use crate::chart::clip::Rect;
use crate::chart::contents::ScaleUnits;
use crate::chart::labels::Rank;
use crate::chart::{Label, Surface};
use crate::earth::{LonLat, NAUTICAL_MILE};
use crate::math::Point;
use crate::math::angle::DEGREE;

/// The pixels outside the frame.
pub const MARGIN: f64 = 21.0;

/// The width of the graduated band.
const BAND: f64 = 4.0;

const YARD: f64 = 0.9144;

impl Surface<'_> {
    pub(in crate::chart) fn border(&mut self, graticule: Option<Graticule>) {
        let (frame, ink) = (self.port.frame, self.theme.ink);
        if let Some(graticule) = graticule {
            if matches!(self.port.projection.as_spec(), crate::projection::ProjectionSpec::Mercator(_)) {
                self.graduation(graticule.parts);
            }
            let (mut ticks, mut inner) = (Vec::new(), 0);
            for rule in &graticule.rules {
                let mut named = false;
                for end in rule.lines.iter().flat_map(|line| [line[0], line[line.len() - 1]]) {
                    let Some(side) = frame.depths(end).iter().position(|depth| depth.abs() < 1e-6) else {
                        continue;
                    };
                    let outward =
                        [Point::new(-1.0, 0.0), Point::new(1.0, 0.0), Point::new(0.0, -1.0), Point::new(0.0, 1.0)]
                            [side];
                    ticks.push(vec![end, end + outward * BAND]);
                    let label = Label { upright: side < 2, ..Label::new(&rule.name, 12.0, ink) };
                    let along = outward.left() * (label.width / 2.0);
                    if frame.grown(1.0).holds(end + along) && frame.grown(1.0).holds(end - along) {
                        named |= self.board.put(label, end + outward * ((MARGIN + BAND) / 2.0));
                    }
                }
                // Within the picture a few figures are enough, and the roundest come first.
                if !named && inner < 5 {
                    inner += 1;
                    self.board.along(Rank::Grid, Label::new(&rule.name, 11.0, self.theme.coast), &rule.lines);
                }
            }
            self.scene.stroke(ticks, ink.line(0.7));
        }
        self.scene.stroke(vec![frame.corners()], ink.line(0.7));
        self.scene.stroke(vec![frame.grown(BAND).corners()], ink.line(1.1));
    }

    /// The alternate bars from which a navigator takes off minutes with dividers.
    fn graduation(&mut self, parts: [f64; 2]) {
        let (port, frame, mut bars) = (self.port, self.port.frame, Vec::new());
        let (lon0, ranges) = (port.projection.origin().lon, self.ranges());
        let shift = 360.0 * ((lon0 - (ranges[0][0] + ranges[0][1]) / 2.0) / 360.0).round();
        for (axis, [low, high]) in ranges.into_iter().enumerate() {
            for value in multiples(low - 2.0 * parts[axis], high, 2.0 * parts[axis]) {
                let end = |value: f64| match axis {
                    0 => port
                        .image(LonLat::new((value + shift).clamp(lon0 - 179.999_999, lon0 + 179.999_999), 0.0))
                        .map(|pixel| pixel.x.clamp(frame.min.x, frame.max.x)),
                    _ => port
                        .image(LonLat::new(lon0, value.clamp(-85.0, 85.0)))
                        .map(|pixel| pixel.y.clamp(frame.min.y, frame.max.y)),
                };
                let Some((from, to)) = end(value).zip(end(value + parts[axis])).filter(|(from, to)| from != to)
                else {
                    continue;
                };
                let across =
                    if axis == 0 { [frame.min.y - BAND, frame.max.y] } else { [frame.min.x - BAND, frame.max.x] };
                let corner = |along: f64, across: f64| {
                    if axis == 0 { Point::new(along, across) } else { Point::new(across, along) }
                };
                bars.extend(across.map(|edge| {
                    Rect { min: corner(from, edge + 1.2), max: corner(to, edge + BAND - 1.2) }.corners()
                }));
            }
        }
        self.scene.fill(bars, self.theme.ink);
    }

    /// A bar that is true at the middle of the frame.
    pub(in crate::chart) fn scale_bar(&mut self, units: ScaleUnits) {
        let (port, frame) = (self.port, self.port.frame);
        let Some(per_radian) = port.position(frame.center()).and_then(|at| port.magnification(at)) else { return };
        let per_metre = per_radian
            / if port.projection.earth().a() == 1.0 {
                60.0 * NAUTICAL_MILE / DEGREE
            } else {
                port.projection.earth().a()
            };
        let space = (0.28 * frame.size().x).min(130.0) / per_metre;
        let [small, large] = match units {
            ScaleUnits::Nautical => [(1.0, "m"), (NAUTICAL_MILE, "NM")],
            ScaleUnits::Metric => [(1.0, "m"), (1000.0, "km")],
            ScaleUnits::Miles => [(YARD, "yd"), (1760.0 * YARD, "mi")],
        };
        let (unit, name) = if space < large.0 { small } else { large };
        let count = round_below(space / unit);
        if (1.0..=1000.0).contains(&count) {
            self.bar(
                Point::new(frame.min.x + 14.0, frame.max.y - 13.0),
                count * unit * per_metre,
                4,
                &format!("{count} {name}"),
            );
        }
    }

    /// A chequered bar with its caption above.
    pub(in crate::chart) fn bar(&mut self, start: Point, length: f64, parts: u32, caption: &str) {
        let part = |from: u32, to: u32| {
            let along = |count: u32| length * f64::from(count) / f64::from(parts);
            Rect { min: start + Point::new(along(from), 0.0), max: start + Point::new(along(to), 3.5) }.corners()
        };
        self.scene.fill(vec![part(0, parts)], self.theme.paper);
        self.scene.fill((0..parts).step_by(2).map(|from| part(from, from + 1)).collect(), self.theme.ink);
        self.scene.stroke(vec![part(0, parts)], self.theme.ink.line(0.6));
        self.board.put(Label::new(caption, 12.0, self.theme.ink), start + Point::new(length / 2.0, -9.0));
        self.board.reserve(start + Point::new(length / 2.0, 2.0), Point::new(length / 2.0, 3.0));
    }
}

/// The greatest of 1, 2 and 5 times a power of ten that is no more than `value`.
pub fn round_below(value: f64) -> f64 {
    let power = 10f64.powf(value.log10().floor());
    power * [5.0, 2.0].into_iter().find(|digit| digit * power <= value).unwrap_or(1.0)
}
