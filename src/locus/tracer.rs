//! Curves with no closed form (an angle on the ellipsoid, a magnetic bearing), followed by prediction and correction.
//!
//! Every such curve ends at a station, at the cut locus about a station's antipode, or at a magnetic pole. The starts
//! are found by going round the first two.

use super::branch::ANTIPODAL_MARGIN;
use super::{Branch, Misfit};
use crate::earth::{Cap, Earth, LonLat};
use crate::math::angle::DEGREE;
use crate::math::roots;
use crate::v2::Line;

/// Added to the observed value so that the curve never runs exactly into a saddle, where it would have no direction.
const OFF_SADDLE: f64 = 1e-11;

#[derive(Clone)]
struct Tracer {
    line: Line,
    earth: Earth,
}

/// Every branch, or with `holes` about the antipodes, every branch outside those.
pub fn branches(line: Line, earth: &Earth, holes: &[Cap]) -> Vec<Branch> {
    let tracer =
        Tracer { line: Line { measurement: line.measurement.shifted(OFF_SADDLE), ..line }, earth: earth.clone() };
    let stations = line.measurement.stations();
    let (count, base) = match line.magnetic {
        Some(_) => (1, f64::INFINITY),
        None => (2, earth.geodesic(stations[0], stations[1]).distance),
    };
    let close = (0.5 * earth.metre()).min(0.02 * base);
    let mut found = Vec::new();
    let mut start_on = |ring: &dyn Fn(f64) -> LonLat, samples: u32, station: Option<LonLat>| {
        for start in tracer.on_loop(ring, samples) {
            let Some(mut points) = tracer.follow(start, close, holes) else { continue };
            points.splice(..0, station.map(LonLat::wrapped));
            found.push(tracer.branch(points));
        }
    };
    let degrees = |metres: f64| metres / earth.a() / DEGREE;
    for station in stations[..count].iter().copied() {
        start_on(&|azimuth| earth.travel_arc(station, azimuth, degrees(close)), 12, Some(station));
        if holes.is_empty() {
            start_on(
                &|azimuth| earth.travel_arc(station, azimuth, 180.0 - degrees(ANTIPODAL_MARGIN * earth.metre())),
                60,
                None,
            );
        }
    }
    holes.iter().for_each(|hole| start_on(&|azimuth| hole.rim(azimuth), 120, None));
    found
}

impl Tracer {
    /// Where the curve crosses a loop that is given by azimuth.
    fn on_loop(&self, at: &dyn Fn(f64) -> LonLat, samples: u32) -> Vec<LonLat> {
        let residual = |azimuth: f64| self.line.misfit(&self.earth, at(azimuth)).residual;
        // The samples avoid round azimuths, where a symmetrical case would put a crossing right on one.
        let values: Vec<_> = (0..=samples)
            .map(|i| 0.37 + 360.0 * f64::from(i) / f64::from(samples))
            .map(|a| (a, residual(a)))
            .collect();
        let crossings =
            values.windows(2).filter(|pair| pair[0].1 * pair[1].1 < 0.0 && (pair[0].1 - pair[1].1).abs() < 200.0);
        let roots = crossings.map(|pair| roots::bracketed(&residual, pair[0], pair[1], 1e-10));
        roots.filter(|azimuth| residual(*azimuth).abs() < 1e-3).map(at).collect()
    }

    /// The nearest point of the curve, by Newton's method.
    fn settle(&self, mut at: LonLat) -> Option<(LonLat, Misfit)> {
        for _ in 0..8 {
            let misfit = self.line.misfit(&self.earth, at);
            let step = misfit.gradient * (misfit.residual / misfit.gradient.dot(misfit.gradient));
            if !step.is_finite() {
                break;
            }
            if misfit.residual.abs() < 1e-12 || step.length() < 2e-8 * self.earth.metre() {
                return Some((at, misfit));
            }
            at = self.earth.nudged(at, step);
        }
        None
    }

    /// Points of the branch that leaves `start`, or nothing if it is to be followed from its other end.
    fn follow(&self, start: LonLat, close: f64, holes: &[Cap]) -> Option<Vec<LonLat>> {
        let (earth, metre) = (&self.earth, self.earth.metre());
        let (mut at, mut here) = self.settle(start)?;
        let ahead = |misfit: &Misfit| misfit.gradient.left().unit();
        let outside = |at: LonLat| {
            holes.iter().map(|hole| hole.center.arc_to(at) / hole.radius - 1.0).fold(f64::INFINITY, f64::min)
        };
        let probe = |sense: f64| {
            let next = earth.nudged(at, ahead(&here) * (sense * 0.001 * here.clearance));
            if outside(at) < 0.01 { outside(next) } else { self.line.misfit(earth, next).clearance }
        };
        let sense: f64 = if probe(1.0) > probe(-1.0) { 1.0 } else { -1.0 };
        // An angle's branch has a start at both ends, and is followed from the one that has larger values on its right.
        if sense < 0.0 && self.line.magnetic.is_none() {
            return None;
        }
        let (mut points, mut step) = (vec![at], 0.02 * here.clearance);
        for _ in 0..4000 {
            let aim = earth.nudged(at, ahead(&here) * (sense * step));
            let smooth = |(next, there): &(LonLat, Misfit)| {
                next.normal().distance(aim.normal()) * earth.a() < 0.15 * step
                    && next.tangent(ahead(there)).dot(at.tangent(ahead(&here))) > 0.95
            };
            let Some((next, there)) = self.settle(aim).filter(smooth) else {
                step /= 2.5;
                if step < 1e-3 * close {
                    break;
                }
                continue;
            };
            if outside(next) < 0.0 {
                let last = self.branch(vec![at, next]);
                let entry = roots::bracketed(
                    &|t| outside((last.at)(t)),
                    (0.0, outside(at).abs()),
                    (1.0, outside(next)),
                    1e-9,
                );
                points.push((last.at)(entry));
                break;
            }
            let nearing = there.clearance < here.clearance;
            (at, here) = (next, there);
            points.push(at);
            if nearing && here.range < 2.0 * close {
                let [a, b] = self.line.measurement.stations();
                points.push(if at.arc_to(a) <= at.arc_to(b) { a } else { b }.wrapped());
                break;
            }
            if nearing && here.range > earth.a() / 1e3 && here.clearance < 0.8 * ANTIPODAL_MARGIN * metre {
                break;
            }
            step = (2.0 * step).min(here.clearance * if nearing { 0.6 } else { 1.5 }).min(0.15 * earth.a());
            step = step.min(here.clearance * (0.02 + outside(at) / 2.0));
        }
        (points.len() > 1).then_some(points)
    }

    fn branch(&self, points: Vec<LonLat>) -> Branch {
        let (tracer, last) = (self.clone(), points.len() - 1);
        Branch::even(0.0, last as f64, last as u32, move |t| {
            let index = (t as usize).min(last - 1);
            let (share, from, to) = (t - index as f64, points[index], points[index + 1]);
            let nearest = if share < 0.5 { from } else { to };
            if !(1e-9..=1.0 - 1e-9).contains(&share) {
                return nearest;
            }
            let (a, b) = (from.normal(), to.normal());
            let guess = LonLat::from_normal(a + (b - a) * share);
            let between =
                |(found, _): &(LonLat, Misfit)| found.normal().distance(guess.normal()) < 0.5 * a.distance(b);
            tracer.settle(guess).filter(between).map_or(nearest, |(found, _)| found)
        })
    }
}
