//! Meridians and parallels, at a spacing that suits the view.

use crate::chart::Surface;
use crate::earth::{Cap, LonLat};
use crate::format::{Axis, Style, format_coordinate};
use crate::locus::Branch;
use crate::math::Point;
use crate::math::angle::{self, DEGREE};

/// The spacings, in minutes, each with the number of parts into which the border divides it.
const LADDER: [(f64, f64); 18] = [
    (0.001, 5.0),
    (0.002, 4.0),
    (0.005, 5.0),
    (0.01, 5.0),
    (0.02, 4.0),
    (0.05, 5.0),
    (0.1, 5.0),
    (0.2, 4.0),
    (0.5, 5.0),
    (1.0, 5.0),
    (2.0, 4.0),
    (5.0, 5.0),
    (10.0, 5.0),
    (30.0, 6.0),
    (60.0, 6.0),
    (120.0, 4.0),
    (300.0, 5.0),
    (600.0, 5.0),
];

/// One meridian or parallel.
pub struct Rule {
    pub name: String,
    pub lines: Vec<Vec<Point>>,
}

pub struct Graticule {
    /// The meridians and parallels to label, those with the roundest values first.
    pub rules: Vec<Rule>,
    /// The degrees of longitude and of latitude in one part of the border.
    pub parts: [f64; 2],
}

impl Surface<'_> {
    /// The ranges of longitude and latitude in view.
    pub(in crate::chart) fn ranges(&self) -> [[f64; 2]; 2] {
        let (center, radius) = (LonLat::from_normal(self.port.seen.axis), self.port.seen.radius / DEGREE);
        let polar = center.lat.abs() + radius >= 90.0;
        let half =
            if polar { 180.0 } else { ((radius * DEGREE).sin() / (center.lat * DEGREE).cos()).asin() / DEGREE };
        [
            [center.lon - half, center.lon + half],
            [(center.lat - radius).max(-90.0), (center.lat + radius).min(90.0)],
        ]
    }

    /// The spacings in degrees of meridians and parallels at least `gap` pixels apart, each with its parts.
    pub(in crate::chart) fn spacings(&self, gap: f64) -> [(f64, f64); 2] {
        let (at, per_radian) = self.port.typical;
        let ranges = self.ranges();
        [0, 1].map(|axis| {
            let per_degree = per_radian * DEGREE * if axis == 0 { (at.lat * DEGREE).cos().max(1e-9) } else { 1.0 };
            let suits = |(step, _): &(f64, f64)| {
                step * per_degree >= gap && (ranges[axis][1] - ranges[axis][0]) / step <= 72.0
            };
            LADDER
                .iter()
                .map(|(minutes, parts)| (minutes / 60.0, *parts))
                .chain([(15.0, 3.0)])
                .find(suits)
                .unwrap_or((30.0, 6.0))
        })
    }

    /// Draws the graticule. With a `fixed` spacing, as on a plotting sheet, every tenth degree is heavier.
    pub(in crate::chart) fn graticule(&mut self, fixed: Option<f64>) -> Graticule {
        let (port, [lons, lats]) = (self.port, self.ranges());
        let spacings = fixed.map_or_else(|| self.spacings(48.0), |step| [(step, 1.0); 2]);
        let (mut rules, mut weights) = (Vec::new(), [Vec::new(), Vec::new()]);
        for (axis, [low, high], (step, _)) in
            [(Axis::Latitude, lats, spacings[1]), (Axis::Longitude, lons, spacings[0])]
        {
            for value in multiples(low, high, step) {
                let is_multiple = |of: f64| (value / of - (value / of).round()).abs() < 1e-9;
                let lines = match axis {
                    Axis::Latitude if value.abs() > 90.0 - 1e-9 => continue,
                    Axis::Latitude => {
                        port.curve(&Branch::even_knots(lons[0], lons[1], 12), &|lon| LonLat::new(lon, value))
                    }
                    Axis::Longitude => {
                        // Only a few meridians run on to the pole, where the rest would blot the paper.
                        let crowded = port
                            .magnification(LonLat::new(value, 89.0f64.copysign(lats[0] + lats[1])))
                            .map_or(0.0, |scale| 5.0 / (scale * step * DEGREE * DEGREE));
                        let short = (crowded.min(10.0) / spacings[1].0).ceil() * spacings[1].0;
                        let end =
                            if is_multiple(if step < 15.0 { 30.0 } else { 90.0 }) { 90.0 } else { 90.0 - short };
                        port.curve(
                            &Branch::even_knots(lats[0].clamp(-end, end), lats[1].clamp(-end, end), 6),
                            &|lat| LonLat::new(value, lat),
                        )
                    }
                };
                let heavy =
                    if fixed.is_some() { is_multiple(10.0) } else { axis == Axis::Latitude && value == 0.0 };
                weights[usize::from(heavy)].extend(lines.iter().cloned());
                if !lines.is_empty() && (heavy || fixed.is_none()) {
                    let roundness = [30.0, 2.0 * step].into_iter().position(is_multiple).unwrap_or(2);
                    rules.push((roundness, Rule { name: name(value, axis, step), lines }));
                }
            }
        }
        let [light, heavy] = weights;
        self.scene.stroke(light, self.theme.grid.line(if fixed.is_some() { 0.4 } else { 0.6 }));
        self.scene.stroke(heavy, self.theme.grid.faded(0.75).line(0.8));
        let rules = crate::math::sorted_by(rules, |rule| rule.0 as f64);
        Graticule {
            rules: rules.into_iter().map(|rule| rule.1).collect(),
            parts: spacings.map(|(step, parts)| step / parts),
        }
    }

    /// Draws where the map ends: a diagram's fold or cut, or the limit of a survey grid.
    pub(in crate::chart) fn sheet_edge(&mut self) {
        let port = self.port;
        let mut lines = Vec::new();
        for limit in &port.limits {
            let rim = Cap { center: LonLat::from_normal(limit.axis), radius: limit.radius / DEGREE - 1e-4 };
            lines.extend(port.curve(&Branch::even_knots(0.0, 360.0, 24), &|azimuth| rim.rim(azimuth)));
        }
        for side in port.cut.iter().flat_map(|(cut, gap)| [cut - gap, cut + gap]) {
            lines.extend(port.curve(&Branch::even_knots(-90.0, 90.0, 12), &|lat| LonLat::new(side, lat)));
        }
        self.board.ink(&lines);
        self.scene.stroke(lines, self.theme.coast.line(1.0));
    }
}

/// The multiples of `step` from `low` up to, but not including, `high`.
pub fn multiples(low: f64, high: f64, step: f64) -> impl Iterator<Item = f64> {
    let first = (low / step).ceil();
    (0..1000).map(move |count| (first + f64::from(count)) * step).take_while(move |value| *value < high)
}

fn name(value: f64, axis: Axis, step: f64) -> String {
    let digits = (-(step * 60.0).log10() - 1e-9).ceil().max(0.0) as usize;
    let full = format_coordinate(value, axis, Style::Minutes, digits).replace("°00′", "°");
    let (degrees, rest) = full.split_once('°').unwrap_or_default();
    let unsigned = rest.len() == 1 && [0.0, 180.0].contains(&angle::signed(value).abs().round());
    format!("{}°{}", degrees.parse().unwrap_or(0), if unsigned { "" } else { rest })
}
