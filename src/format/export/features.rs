//! What an export holds, whatever its format.

use super::summary::FixRow;
use super::{ExportOptions, clip};
use crate::Time;
use crate::earth::{Cap, LonLat};
use crate::fix::{Estimate, Group, Plot};
use crate::format::decimal;
use crate::locus::{self, Branch, Observation, Polygons, Sight, sample};

/// The metres for which lines are drawn from a lone station, where nothing else gives a scale.
const LONE_REACH: f64 = 1e5;

pub enum Shape {
    Point(LonLat),
    Lines(Vec<Vec<LonLat>>),
    Area(Polygons),
}

/// What is said of a fix.
pub struct About {
    pub ellipse: crate::fix::Ellipse,
    pub time: Option<Time>,
}

pub struct Feature {
    pub role: &'static str,
    pub name: String,
    pub group: String,
    pub shape: Shape,
    pub about: Option<About>,
    /// The doubts of a fix, or at its stations the reason that a group has none.
    pub doubts: String,
}

impl Feature {
    pub fn paths(&self) -> Vec<&[LonLat]> {
        match &self.shape {
            Shape::Point(at) => vec![std::slice::from_ref(at)],
            Shape::Lines(lines) => lines.iter().map(Vec::as_slice).collect(),
            Shape::Area(polygons) => polygons.iter().flatten().map(Vec::as_slice).collect(),
        }
    }

    /// Its size and its doubts in words, if it has either.
    pub fn description(&self) -> Option<String> {
        let size = self.about.as_ref().map(|About { ellipse, .. }| {
            let [major, minor, azimuth] =
                [ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth].map(|value| decimal(value, 1));
            format!("Semi-axes {major} m and {minor} m, azimuth {azimuth}°.")
        });
        Some(format!("{} {}", size.unwrap_or_default(), self.doubts).trim().to_owned())
            .filter(|text| !text.is_empty())
    }

    /// The time of a fix, if it has a date.
    pub fn instant(&self) -> Option<Time> {
        self.about.as_ref()?.time.filter(|time| time.dated)
    }
}

/// Makes the features of one group.
pub struct Drawing<'a> {
    pub group: &'a Group,
    pub observations: &'a [Observation],
    pub options: &'a ExportOptions,
    pub curves: &'a locus::Options,
    /// Whether a clipped line may cross the antimeridian, as a track may.
    pub unbroken: bool,
}

impl Drawing<'_> {
    fn feature(&self, role: &'static str, name: String, shape: Shape) -> Feature {
        Feature { role, name, group: self.group.group.clone(), shape, about: None, doubts: String::new() }
    }

    /// The part of the earth to which the lines are clipped, if they are.
    fn cap(&self) -> Option<Cap> {
        let mut marks: Vec<LonLat> = self.observations.iter().flat_map(|one| one.sight.stations()).collect();
        let ranges = self.observations.iter().filter(|one| matches!(one.sight, Sight::Range { .. }));
        let least = match &self.group.fix {
            Some(found) => {
                marks.push(found.position);
                found.ellipse.semi_major
            }
            None if marks.iter().all(|at| *at == marks[0]) => {
                ranges.map(|one| one.sight.value()).reduce(f64::max).unwrap_or(LONE_REACH)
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

    /// The fix and its alternatives, each with its ellipse.
    pub fn fixes(&self) -> Vec<Feature> {
        let Some(found) = &self.group.fix else { return Vec::new() };
        let row = FixRow::new(self.group, self.observations);
        let names = match self.group.group.as_str() {
            "" => ["Fix".to_owned(), "Alternative fix".to_owned()],
            group => [group.to_owned(), format!("{group}, alternative")],
        };
        let main = ("fix", &names[0], Estimate { position: found.position, ellipse: found.ellipse });
        let mut features = Vec::new();
        for (role, name, Estimate { position, ellipse }) in
            [main].into_iter().chain(found.alternatives.iter().map(|other| ("alternative", &names[1], *other)))
        {
            let point = self.feature(role, name.clone(), Shape::Point(position));
            features.push(Feature {
                about: Some(About { ellipse, time: row.time }),
                doubts: row.doubts(),
                ..point
            });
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
        let compass =
            self.group.fix.as_ref().and_then(|found| found.compass_error).map_or(0.0, |error| error.value);
        let (plot, cap) = (Plot::new(self.observations, &self.options.fix, compass), self.cap());
        // A run that cannot be followed is also the reason that there is no fix, and is said as that.
        let plot = plot.ok();
        let failure =
            self.group.error.as_ref().filter(|_| !self.group.group.is_empty() || self.observations.len() > 1);
        let doubts = failure.map_or(String::new(), |error| {
            format!("{} has no fix: {error}", if self.group.group.is_empty() { "This" } else { &self.group.group })
        });
        let mut features = Vec::new();
        for (index, observation) in self.observations.iter().enumerate() {
            let name = observation
                .name
                .clone()
                .unwrap_or_else(|| format!("Observation {}", self.group.indices[index] + 1));
            let mut stations = observation.sight.stations().to_vec();
            stations.dedup();
            let station = |at: &LonLat| Feature {
                doubts: doubts.clone(),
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
