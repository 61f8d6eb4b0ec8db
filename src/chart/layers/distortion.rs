//! Tissot's ellipses and curves of equal scale.

use super::furniture::round_below;
use super::graticule::multiples;
use crate::chart::labels::Rank;
use crate::chart::scene::ellipse;
use crate::chart::{Label, Surface};
use crate::earth::LonLat;
use crate::format::decimal;
use crate::math::{Point, sorted_by};
use crate::projection::isoline::{Measure, ScaleField};

impl Surface<'_> {
    /// The images of equal small circles.
    pub(in crate::chart) fn tissot(&mut self) {
        let (port, [lons, lats], [(across, _), (along, _)]) = (self.port, self.ranges(), self.spacings(70.0));
        let radius = 11.0 * port.projection.earth().a() * port.view.scale / port.typical.1;
        let (mut drawn, mut rings) = (Vec::<(Point, f64)>::new(), Vec::new());
        for at in multiples(lats[0], lats[1], along)
            .flat_map(|lat| multiples(lons[0], lons[1], across).map(move |lon| LonLat::new(lon, lat)))
        {
            let Some((center, steps)) = port.in_frame(at, 0.0).zip(port.projection.steps(at)) else { continue };
            let [east, north] = steps.map(|step| Point::new(step.x, -step.y) * radius);
            let size = east.length().max(north.length());
            if size < 70.0 && drawn.iter().all(|(other, reach)| other.distance(center) > reach + size + 4.0) {
                drawn.push((center, size));
                rings.push(ellipse(center, east, north));
            }
        }
        self.scene
            .fill(rings.iter().map(|ring| port.frame.ring(ring.clone())).collect(), self.theme.pencil.faded(0.12));
        self.scene.stroke(port.frame.lines(&rings), self.theme.pencil.line(0.7));
    }

    pub(in crate::chart) fn equal_scale(&mut self) {
        let port = self.port;
        let corners =
            [Point::new(port.frame.min.x, port.frame.max.y), Point::new(port.frame.max.x, port.frame.min.y)];
        let Ok(field) =
            ScaleField::new(port.projection, Measure::Mean, corners.map(|corner| port.point(corner)), 72)
        else {
            return;
        };
        let values = sorted_by(
            field.values().iter().step_by(7).copied().filter(|value| value.is_finite()).collect(),
            |value| *value,
        );
        let Some((&low, &high)) = values.first().zip(values.get(values.len() * 3 / 5)) else { return };
        let step = round_below(((high - low) / 5.0).max(1e-9));
        let levels: Vec<f64> = match high / low > 2.0 {
            true => vec![0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0, 50.0, 100.0],
            false => multiples(low + step / 8.0, high + step, step).take(12).collect(),
        };
        for level in levels {
            let curves = field
                .curves(level)
                .into_iter()
                .map(|curve| curve.into_iter().map(|point| port.pixel(point)).collect());
            let lines = port.frame.lines(&curves.map(|line| rounded(rounded(line))).collect::<Vec<_>>());
            for line in lines.chunks(1).take(4) {
                self.board.along(Rank::Line, Label::new(&decimal(level, 9), 12.0, self.theme.pencil), line);
            }
            self.scene.stroke(lines, self.theme.pencil.line(if (level - 1.0).abs() < 1e-12 { 1.4 } else { 0.8 }));
        }
    }
}

/// A line with its corners cut, after Chaikin.
fn rounded(line: Vec<Point>) -> Vec<Point> {
    let inner = line.windows(2).flat_map(|pair| [0.25, 0.75].map(|share| pair[0].lerp(pair[1], share)));
    line.first().copied().into_iter().chain(inner).chain(line.last().copied()).collect()
}
