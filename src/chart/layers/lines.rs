//! Position lines, their stations, and the handles that drag them.

use crate::chart::labels::{Rank, at_length, length};
use crate::chart::{Chart, Color, Handle, Label, Surface};
use crate::fix::Shortcut;
use crate::math::Point;
use crate::v2::{Measurement, Plot};

/// The most lines that are drawn. Of a longer log, an evenly spaced sample is drawn together with the selected line.
const MOST: usize = 120;

const SHORTCUTS: [(&str, &[f64]); 3] =
    [("great circle", &[9.0, 4.0]), ("rhumb line", &[4.0, 4.0]), ("half convergency", &[9.0, 4.0, 1.0, 4.0])];

impl Surface<'_> {
    pub(in crate::chart) fn position_lines(&mut self, plot: &Plot, chart: &Chart) {
        let (port, count) = (self.port, plot.lines.len());
        let drawn: Vec<usize> = (0..count)
            .step_by(count.div_ceil(MOST).max(1))
            .filter(|index| Some(*index) != chart.selected)
            .chain(chart.selected)
            .collect();
        let (theme, mut knob, mut curves) = (self.theme, None, Vec::new());
        let color = |index: usize| theme.line(chart.colors.get(index).map_or(index, |color| *color as usize));
        for index in drawn.iter().copied() {
            let (color, selected) = (color(index), chart.selected == Some(index));
            if chart.bands {
                let edges =
                    [-1.0, 1.0].into_iter().flat_map(|side| port.branches(&plot.branches(index, side))).collect();
                self.scene.stroke(edges, color.faded(0.8).line(0.9).dashed(&[0.5, 3.5]));
            }
            if chart.shortcuts || (chart.selected_shortcuts && selected) {
                self.shortcuts(plot, chart, index, color);
            }
            let lines = port.branches(&plot.branches(index, 0.0));
            let mut stroke = color.line(if selected { 2.2 } else { 1.3 });
            if selected {
                // The handle turns the line as it was taken, from which a running fix has moved it.
                let taken = plot.is_advanced(index).then(|| port.branches(&plot.as_taken(index, 0.0)));
                knob = knob_on(taken.as_ref().unwrap_or(&lines)).map(|pixel| (index, pixel));
                if self.figure(plot, chart, index, color) {
                    stroke.width = 0.9;
                }
                self.scene.stroke(taken.unwrap_or_default(), color.faded(0.6).line(0.9));
            }
            if chart.fix.as_ref().is_some_and(|fix| fix.outliers.get(index) == Some(&true)) {
                stroke = stroke.dashed(&[3.0, 5.0]);
            }
            self.board.ink(&lines);
            self.scene.stroke(lines.clone(), stroke);
            curves.push(lines);
        }
        for (index, lines) in drawn.into_iter().zip(curves).rev() {
            self.stations(chart, index, color(index), &lines, plot.is_advanced(index));
        }
        if let Some((index, pixel)) = knob {
            self.scene.dot(pixel, 6.0, self.theme.paper, color(index).line(2.0));
            self.board.reserve(pixel, Point::new(7.0, 7.0));
            self.scene.handles.push(Handle { index, part: "value", pixel });
        }
    }

    fn stations(&mut self, chart: &Chart, index: usize, color: Color, lines: &[Vec<Point>], advanced: bool) {
        let observation = &chart.observations[index];
        let name = observation.name.as_deref().unwrap_or_default();
        let is_angle = matches!(observation.measurement, Measurement::Angle { .. });
        // An angle named "A – B" names its two marks.
        let names = name.split_once(" – ").filter(|_| is_angle).map_or([name, ""], <[&str; 2]>::from);
        let parts: &[&str] = if is_angle { &["left", "right"] } else { &["station"] };
        let mut named = false;
        for ((part, at), name) in parts.iter().zip(observation.measurement.stations()).zip(names) {
            let Some(pixel) = self.port.in_frame(at, 5.0) else { continue };
            if self.scene.handles.iter().all(|handle| handle.pixel.distance(pixel) > 0.5) {
                self.scene.dot(pixel, 4.5, self.theme.paper, color.line(1.3));
                self.scene.dot(pixel, 1.2, color, color.line(1.0));
                self.board.reserve(pixel, Point::new(6.0, 6.0));
                self.board.beside(Rank::Station, Label::new(name, 14.0, color), pixel, 7.0);
            }
            self.scene.handles.push(Handle { index, part, pixel });
            named = true;
        }
        // A line that does not run from a station in view carries the name itself.
        if !named || advanced {
            let ends = lines.iter().flat_map(|line| {
                [70.0, length(line) - 70.0, 120.0, length(line) - 120.0].map(|far| at_length(line, far))
            });
            let label = Label::new(name, 13.0, color);
            self.board.want(
                Rank::Line,
                label.clone(),
                ends.flatten().flat_map(|point| label.clear_of(point)).collect(),
            );
        }
    }

    fn shortcuts(&mut self, plot: &Plot, chart: &Chart, index: usize, color: Color) {
        let Some(fix) = &chart.fix else { return };
        let position = fix.aboard(index);
        for (shortcut, (name, dash)) in
            Shortcut::all(plot.lines[index], position, &chart.options.earth).into_iter().zip(SHORTCUTS)
        {
            let lines = self.port.branches(&[shortcut.branch]);
            if let Some(line) = lines.last().filter(|_| chart.selected == Some(index)) {
                let places =
                    [0.93, 0.85, 0.77, 0.55, 0.45].iter().filter_map(|share| at_length(line, share * length(line)));
                self.board.want(Rank::Line, Label::new(name, 12.0, color), places.collect());
            }
            self.scene.stroke(lines, color.faded(0.85).line(0.9).dashed(dash));
        }
    }
}

/// A place for the handle: along the line from its station, and short of where the fix is likely to be.
fn knob_on(lines: &[Vec<Point>]) -> Option<Point> {
    let line = lines.iter().find(|line| length(line) > 60.0)?;
    at_length(line, (0.3 * length(line)).clamp(36.0, 72.0))
}
