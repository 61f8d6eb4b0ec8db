//! The fix with its ellipse, its alternatives, its track and its cocked hat.

use crate::Projection;
use crate::chart::clip::Rect;
use crate::chart::contents::DrawnFix;
use crate::chart::labels::Rank;
use crate::chart::scene::ellipse;
use crate::chart::{Chart, Label, Surface};
use crate::earth::LonLat;
use crate::math::Point;
use crate::projection::{GridSpec, ProjectionSpec};
use crate::v2::{Observation, Plot, hatt};

/// The radius in pixels of the ring about a fix.
const RING: f64 = 6.5;

impl Surface<'_> {
    pub(in crate::chart) fn uncertainty(&mut self, fix: &DrawnFix, plot: &Plot, chart: &Chart) {
        let (port, ink) = (self.port, self.theme.ink);
        self.cocked_hat(fix, plot, chart);
        self.region(&fix.regions);
        for (index, estimate) in fix
            .estimates
            .iter()
            .enumerate()
            .filter(|(_, one)| one.ellipse.semi_major < 3.0 * chart.options.earth.a())
        {
            let outline = estimate.ellipse.outline(estimate.position, &chart.options.earth);
            let lines = port.branches(&[outline]);
            if let [ring] = &lines[..]
                && ring[0].distance(ring[ring.len() - 1]) < 0.01
            {
                self.scene.fill(lines.clone(), ink.faded(0.07));
            }
            self.board.ink(&lines);
            self.scene.stroke(lines, ink.line(1.1).dashed(if index == 0 { &[] } else { &[4.0, 3.0] }));
        }
        if fix.track.len() == chart.observations.len() {
            let timed =
                fix.track.iter().zip(&chart.observations).filter_map(|(at, one)| Some((*at, one.time?.seconds)));
            let track: Vec<LonLat> =
                crate::math::sorted_by(timed.collect(), |moment| moment.1).iter().map(|moment| moment.0).collect();
            self.scene.stroke(self.polyline(&track), ink.line(1.0).dashed(&[7.0, 3.0]));
            for pixel in track.iter().take(200).filter_map(|at| port.in_frame(*at, 3.0)) {
                self.scene.dot(pixel, 1.6, ink, ink.line(0.6));
            }
        }
    }

    /// Shades the triangles of three to six lines, once they are large enough to see.
    fn cocked_hat(&mut self, fix: &DrawnFix, plot: &Plot, chart: &Chart) -> Option<()> {
        let (port, at) = (self.port, fix.estimates.first()?.position);
        let used = plot.lines.iter().enumerate().filter(|(index, _)| fix.outliers.get(*index) != Some(&true));
        let lines: Vec<Observation> = used.take(7).map(|(_, line)| line.frozen_at(at).measurement.into()).collect();
        let seen = fix.estimates[0].ellipse.semi_major / chart.options.earth.a() * port.typical.1 > 14.0;
        (seen && fix.track.is_empty() && (3..=6).contains(&lines.len())).then_some(())?;
        let about = GridSpec::default().lon0(at.lon).lat0(at.lat).earth((&chart.options.earth).into());
        let grid = Projection::from_spec(ProjectionSpec::Stereographic(about)).ok()?;
        let corner = |i: usize, j: usize| {
            let pair = [lines[i].clone(), lines[j].clone()];
            let crossing = (0..3).try_fold(at, |trial, _| {
                hatt(&pair, &grid, trial, &Default::default()).ok().map(|plot| plot.position)
            })?;
            // Lines that are nearly parallel cross too far off to belong to the hat.
            let near = grid.forward(crossing)?.length() < 4.0 * fix.estimates[0].ellipse.semi_major;
            port.image(crossing).filter(|_| near && port.shows(crossing.normal()))
        };
        let corners: Vec<Vec<Option<Point>>> =
            (0..lines.len()).map(|j| (0..j).map(|i| corner(i, j)).collect()).collect();
        let triples = (0..lines.len()).flat_map(|k| (0..k).flat_map(move |j| (0..j).map(move |i| (i, j, k))));
        let triangle = |(i, j, k): (usize, usize, usize)| {
            let (a, b, c) = (corners[j][i]?, corners[k][i]?, corners[k][j]?);
            let whole = Rect::holding([a, b, c])?.size().length() < 4.0 * port.size.length();
            whole.then(|| port.frame.ring(if (b - a).cross(c - a) > 0.0 { vec![a, b, c] } else { vec![a, c, b] }))
        };
        self.scene.fill(triples.filter_map(triangle).collect(), self.theme.pencil.faded(0.28));
        Some(())
    }

    pub(in crate::chart) fn fix_marks(&mut self, fix: &DrawnFix, label: &str) {
        let ink = self.theme.ink;
        let others = fix.estimates.iter().skip(1).map(|other| other.position);
        for (index, position) in [fix.position].into_iter().chain(others).enumerate() {
            let Some(pixel) = self.port.in_frame(position, 5.0) else { continue };
            self.scene.dot(pixel, 2.6, if index == 0 { ink } else { self.theme.paper }, ink.line(1.0));
            // A navigator rings a fix.
            self.scene.stroke(vec![ellipse(pixel, Point::new(RING, 0.0), Point::new(0.0, RING))], ink.line(1.2));
            self.board.reserve(pixel, Point::new(RING + 1.0, RING + 1.0));
            self.board.beside(
                Rank::Fix,
                Label::new(if index == 0 { label } else { "or here" }, 15.0, ink),
                pixel,
                RING + 3.0,
            );
        }
    }
}
