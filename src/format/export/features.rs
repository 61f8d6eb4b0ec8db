//! What an export holds, whatever its format.

use super::outcome::Outcome;
use super::{ExportOptions, clip};
use crate::Time;
use crate::earth::{Cap, LonLat};
use crate::fix::Ellipse;
use crate::format::decimal;
use crate::locus::{self, Branch, Polygons, sample};
use crate::v2::{Measurement, Plot};

/// The metres for which lines are drawn from a lone station or a fix by sights, where nothing else gives a scale.
const LONE_REACH: f64 = 1e5;

pub enum Shape {
    Point(LonLat),
    Lines(Vec<Vec<LonLat>>),
    Area(Polygons),
}

/// What is said of a fix.
pub struct About {
    pub ellipse: Option<Ellipse>,
    pub region: Option<crate::locate::Contents>,
    pub time: Option<Time>,
}

pub struct Feature {
    pub role: &'static str,
    pub name: String,
    pub group: String,
    pub shape: Shape,
    pub about: Option<About>,
    /// The warnings of a fix, or at its stations the reason that a group has none.
    pub warnings: String,
}

impl Feature {
    pub fn paths(&self) -> Vec<&[LonLat]> {
        match &self.shape {
            Shape::Point(at) => vec![std::slice::from_ref(at)],
            Shape::Lines(lines) => lines.iter().map(Vec::as_slice).collect(),
            Shape::Area(polygons) => polygons.iter().flatten().map(Vec::as_slice).collect(),
        }
    }

    /// The feature's size and warnings in words, if it has either.
    pub fn description(&self) -> Option<String> {
        let ellipse = self.about.as_ref().and_then(|about| about.ellipse).map(|ellipse| {
            let [major, minor, azimuth] =
                [ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth].map(|value| decimal(value, 1));
            format!("Semi-axes {major} m and {minor} m, azimuth {azimuth}°.")
        });
        let region = self.about.as_ref().and_then(|about| about.region);
        let area = region.map(|region| format!("Region of {} m².", decimal(region.area, 1)));
        let warnings = Some(self.warnings.clone()).filter(|text| !text.is_empty());
        [ellipse, area, warnings].into_iter().flatten().reduce(|text, more| format!("{text} {more}"))
    }

    /// The time of a fix, if it has a date.
    pub fn instant(&self) -> Option<Time> {
        self.about.as_ref()?.time.filter(|time| time.dated)
    }
}

/// Makes the features of one group.
pub struct Drawing<'a> {
    pub group: &'a Outcome,
    pub options: &'a ExportOptions,
    pub curves: &'a locus::Options,
    /// Whether a clipped line may cross the antimeridian, as a track may.
    pub unbroken: bool,
}

impl Drawing<'_> {
    fn feature(&self, role: &'static str, name: String, shape: Shape) -> Feature {
        Feature { role, name, group: self.group.row.group.clone(), shape, about: None, warnings: String::new() }
    }

    /// The part of the earth to which the lines are clipped, if they are.
    fn cap(&self) -> Option<Cap> {
        let mut marks: Vec<LonLat> = self.group.members.iter().flat_map(|one| one.measurement.marks()).collect();
        let ranges = self.group.members.iter().filter(|one| matches!(one.measurement, Measurement::Range { .. }));
        let least = match self.group.row.position {
            Some(position) => {
                let size = self.group.row.ellipse.map(|ellipse| ellipse.semi_major).or(self.group.row.reach);
                let least = if marks.is_empty() { LONE_REACH } else { 0.0 };
                marks.push(position);
                size.unwrap_or(0.0).max(least)
            }
            None if marks.is_empty() => return None,
            None if marks.iter().all(|at| *at == marks[0]) => {
                ranges.map(|one| one.measurement.value()).reduce(f64::max).unwrap_or(LONE_REACH)
            }
            // With no fix the lines may meet well beyond their stations.
            None => {
                marks.iter().map(|at| 2.0 * self.curves.earth.geodesic(marks[0], *at).distance).fold(0.0, f64::max)
            }
        };
        self.options.clip.then(|| clip::about(&marks, least, &self.curves.earth))
    }

    fn clipped(&self, branch: &Branch, cap: Cap) -> Vec<Vec<LonLat>> {
        let vertices = clip::vertices(branch, cap, &self.curves.earth, self.curves.tolerance);
        if self.unbroken {
            vec![vertices.iter().map(|vertex| vertex.1.wrapped()).collect()]
        } else {
            sample::cut(branch, &vertices)
        }
    }

    /// The fix and its alternatives, each with its ellipse or region.
    pub fn fixes(&self) -> Vec<Feature> {
        let Outcome { row, alternatives, region, .. } = self.group;
        let names = match row.group.as_str() {
            "" => ["Fix".to_owned(), "Alternative fix".to_owned()],
            group => [group.to_owned(), format!("{group}, alternative")],
        };
        let main = row.position.map(|position| ("fix", &names[0], position, row.ellipse));
        let others =
            alternatives.iter().map(|other| ("alternative", &names[1], other.position, Some(other.ellipse)));
        let mut features = Vec::new();
        for (role, name, position, ellipse) in main.into_iter().chain(others) {
            let about = About { ellipse, region: region.as_ref().map(|region| region.properties), time: row.time };
            features.push(Feature {
                about: Some(about),
                warnings: row.warning_text(),
                ..self.feature(role, name.clone(), Shape::Point(position))
            });
            if let Some(region) = region {
                let name = format!("{name}, {}% region", decimal(100.0 * region.properties.confidence, 4));
                let polygons = &region.geometry.coordinates;
                let shapes = match self.options.clip && self.unbroken {
                    true => {
                        polygons.iter().flatten().map(|ring| Shape::Lines(vec![clip::thinned_ring(ring)])).collect()
                    }
                    false => vec![Shape::Area(polygons.clone())],
                };
                features.extend(shapes.into_iter().map(|shape| self.feature("region", name.clone(), shape)));
            }
            let Some(ellipse) = ellipse else { continue };
            // An ellipse larger than the earth has no outline; the fix still carries its size.
            let Ok(outline) = ellipse.polygons(position, self.curves) else { continue };
            let shape = match self.options.clip && self.unbroken {
                true => {
                    let own = clip::about(&[position], ellipse.semi_major, &self.curves.earth);
                    Shape::Lines(self.clipped(&ellipse.outline(position, &self.curves.earth), own))
                }
                false => Shape::Area(outline),
            };
            features.push(self.feature(
                "ellipse",
                format!("{name}, {}% ellipse", decimal(100.0 * ellipse.confidence, 4)),
                shape,
            ));
        }
        features
    }

    /// Each observation's stations and its line.
    pub fn lines(&self) -> Vec<Feature> {
        let (plot, cap) = (Plot::new(&self.group.members, &self.options.fix, self.group.compass_error), self.cap());
        // A run that cannot be followed also prevents the fix, so it is reported as the reason for that.
        let plot = plot.ok();
        let failure = self
            .group
            .row
            .error
            .as_ref()
            .filter(|_| !self.group.row.group.is_empty() || self.group.members.len() > 1);
        let warnings = failure.map_or(String::new(), |error| {
            format!(
                "{} has no fix: {error}",
                if self.group.row.group.is_empty() { "This" } else { &self.group.row.group }
            )
        });
        let mut features = Vec::new();
        for (index, observation) in self.group.members.iter().enumerate() {
            let name = observation
                .name
                .clone()
                .unwrap_or_else(|| format!("Observation {}", self.group.indices[index] + 1));
            let mut stations: Vec<LonLat> = observation.measurement.marks().collect();
            stations.dedup();
            let station = |at: &LonLat| Feature {
                warnings: warnings.clone(),
                ..self.feature("station", name.clone(), Shape::Point(at.wrapped()))
            };
            features.extend(stations.iter().map(station));
            let Some(branches) = plot.as_ref().map(|plot| plot.branches(index, 0.0)) else { continue };
            let line = |lines| self.feature("line", name.clone(), Shape::Lines(lines));
            match cap {
                Some(cap) => features.extend(
                    branches
                        .iter()
                        .flat_map(|branch| clip::pieces(branch, cap))
                        .map(|piece| line(self.clipped(&piece, cap))),
                ),
                None => features.push(line(locus::sampled(&branches, &self.curves.earth, self.curves.tolerance))),
            }
        }
        features
    }
}
