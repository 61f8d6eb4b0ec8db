//! The exact line or circle of a bearing on its diagram, with its base and its angle.

use crate::chart::labels::{Rank, at_length, length};
use crate::chart::{Chart, Color, Label, Surface};
use crate::earth::LonLat;
use crate::format::decimal;
use crate::math::{Point, angle};
use crate::v2::{Measurement, Plot};

impl Surface<'_> {
    /// Draws an observation's figure, and tells whether it has one on this projection.
    pub(in crate::chart) fn figure(&mut self, plot: &Plot, chart: &Chart, index: usize, color: Color) -> bool {
        let port = self.port;
        let aboard = chart.fix.as_ref().map(|fix| fix.aboard(index));
        let line = plot.lines[index].frozen_at(aboard.unwrap_or(plot.lines[index].measurement.stations()[0]));
        let Ok(trace) = line.trace(port.projection) else { return false };
        let lines = port.plane_curve(&|t| trace.at(t));
        if matches!(line.measurement, Measurement::From { .. }) {
            self.scene.stroke(lines, color.line(2.4));
            return true;
        }
        let base = match line.measurement {
            Measurement::To { station, .. } => [LonLat::new(station.lon, 90.0), station],
            measurement => measurement.stations(),
        };
        let ends = base.map(|end| port.image(end));
        if let Some(pole) =
            ends[0].filter(|pole| line.measurement.is_bearing() && port.frame.grown(-4.0).holds(*pole))
        {
            self.scene.dot(pole, 2.5, self.theme.ink, self.theme.ink.line(1.0));
            self.board.reserve(pole, Point::new(4.0, 4.0));
            self.board.beside(Rank::Construction, Label::new("North Pole", 14.0, self.theme.ink), pole, 6.0);
        }
        // Any point of the figure would do; one clear of the station, its handle and the fix reads best.
        let busy: Vec<Point> = ends
            .into_iter()
            .flatten()
            .chain(aboard.and_then(|at| port.image(at)))
            .chain(lines.first().and_then(|line| at_length(line, 66.0)))
            .collect();
        let places = lines
            .iter()
            .flat_map(|line| (2..19).filter_map(|step| at_length(line, length(line) * f64::from(step) / 20.0)));
        let space = |point: &Point| {
            let inside = port.frame.depths(*point).into_iter().fold(f64::MAX, f64::min);
            busy.iter().map(|other| other.distance(*point)).fold(inside.min(90.0), f64::min)
        };
        if let Some(apex) = places.reduce(|best, place| if space(&place) > space(&best) { place } else { best }) {
            self.angle_mark(apex, ends, line.measurement, color);
        }
        self.board.ink(&lines);
        self.scene.stroke(lines, color.line(2.4));
        true
    }

    /// The two arms from a point of the figure, and the angle between them, where the diagram keeps that angle.
    fn angle_mark(&mut self, apex: Point, ends: [Option<Point>; 2], measurement: Measurement, color: Color) {
        let (frame, value) = (self.port.frame, angle::unsigned(measurement.value()));
        let (Some(right), toward) = (ends[1], |bearing: f64| Point::toward(180.0 - bearing)) else { return };
        // A pole at infinity lies straight up.
        let left = ends[0].unwrap_or(apex + toward(0.0) * 56.0);
        let [from, to] = [left, right].map(|end| 180.0 - (end - apex).bearing());
        // The apex is on a chord, so it is a little off the figure. Beyond a critical point the angle is reversed.
        let excess = angle::signed(to - from - value).abs();
        if excess.min(180.0 - excess) > 0.5 {
            return;
        }
        let start = to - value;
        let mut arms = vec![vec![apex, left], vec![apex, right]];
        arms.extend((excess > 90.0).then(|| vec![apex, apex + toward(start) * 40.0]));
        let arms = frame.lines(&arms);
        let steps = (value / 6.0).ceil().max(1.0);
        let arc: Vec<Point> =
            (0..=steps as u32).map(|step| apex + toward(start + value * f64::from(step) / steps) * 19.0).collect();
        self.scene.fill(vec![frame.ring(arc.iter().copied().chain([apex]).collect())], color.faded(0.13));
        self.scene.stroke(frame.lines(&[arc]), color.line(1.0));
        self.board.ink(&arms);
        self.scene.stroke(arms, self.theme.ink.faded(0.8).line(0.8).dashed(&[5.0, 3.0]));
        self.board.reserve(apex, Point::new(14.0, 14.0));
        let label = Label::new(&format!("{}°", decimal(value, 1)), 15.0, color);
        let reach = |turn: f64| toward(start + value * turn) * (24.0 + label.width / 2.0);
        let places = [0.5, 0.3, 0.7, 0.1, 0.9, 1.3, -0.3].map(|turn| apex + reach(turn));
        self.board.want(Rank::Construction, label, places.into());
        if ends[0].is_none() {
            let label = Label::new("to the Pole", 13.0, self.theme.ink);
            let places = [left, left.lerp(apex, 0.3)].into_iter().flat_map(|point| label.clear_of(point)).collect();
            self.board.want(Rank::Construction, label, places);
        }
    }
}
