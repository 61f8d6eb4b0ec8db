//! A plot's stations, lines, fix and ellipse as GeoJSON, GPX, KML or CSV.

use super::{decimal, xml::escaped};
use crate::Result;
use crate::earth::LonLat;
use crate::fix::{self, Estimate, Plot};
use crate::input::{Field, Read, Value};
use crate::locus::{self, Observation, Polygons};

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    /// RFC 7946.
    GeoJson,
    /// GPX 1.1: points are waypoints, and lines and outlines are tracks.
    Gpx,
    /// KML 2.2.
    Kml,
    /// RFC 4180, with one row for each vertex.
    Csv,
}

impl Read for Export {
    fn read(field: &Field) -> Result<Self> {
        field.choice(&[("geojson", Self::GeoJson), ("gpx", Self::Gpx), ("kml", Self::Kml), ("csv", Self::Csv)])
    }
}

enum Shape {
    Point(LonLat),
    Lines(Vec<Vec<LonLat>>),
    Area(Polygons),
}

struct Feature {
    role: &'static str,
    name: String,
    shape: Shape,
    /// The ellipse and doubts of a fix.
    about: Option<(fix::Ellipse, String)>,
}

/// The most observations whose lines are exported.
const MOST: usize = 2000;

/// Writes the plot of these observations, with its fix where there are two or more. Lines keep within `tolerance`
/// metres of their curves.
pub fn export(
    observations: &[Observation],
    format: Export,
    options: &fix::Options,
    tolerance: f64,
) -> Result<String> {
    if observations.len() > MOST {
        fail!("too-large", "observations has {} items, and an export takes at most {MOST}", observations.len());
    }
    let drawing = locus::Options { earth: options.earth.clone(), tolerance, ..Default::default() };
    let tolerance = drawing.checked_tolerance()?;
    let found = (observations.len() > 1).then(|| fix::fix(observations, options)).transpose()?;
    let plot = Plot::new(
        observations,
        options,
        found.as_ref().and_then(|found| found.compass_error).map_or(0.0, |error| error.value),
    )?;
    let mut features = Vec::new();
    if let Some(found) = &found {
        let doubts = found.warnings.iter().map(|warning| warning.message.as_str()).collect::<Vec<_>>().join(" ");
        let others = found.alternatives.iter().map(|other| ("alternative", "Alternative fix", *other));
        let main = Estimate { position: found.position, ellipse: found.ellipse };
        for (role, name, Estimate { position, ellipse }) in [("fix", "Fix", main)].into_iter().chain(others) {
            features.push(Feature {
                role,
                name: name.to_owned(),
                shape: Shape::Point(position),
                about: Some((ellipse, doubts.clone())),
            });
            // An ellipse larger than the earth has no outline; the fix still carries its size.
            if let Ok(outline) = ellipse.polygons(position, &drawing) {
                let name = format!("{name}, {}% ellipse", decimal(100.0 * ellipse.confidence, 4));
                features.push(Feature { role: "ellipse", name, shape: Shape::Area(outline), about: None });
            }
        }
    }
    for (index, observation) in observations.iter().enumerate() {
        let name = observation.name.clone().unwrap_or_else(|| format!("Observation {}", index + 1));
        let mut stations = observation.sight.stations().to_vec();
        stations.dedup();
        features.extend(stations.iter().map(|at| Feature {
            role: "station",
            name: name.clone(),
            shape: Shape::Point(at.wrapped()),
            about: None,
        }));
        let lines = locus::sampled(&plot.branches(index, 0.0), &options.earth, tolerance);
        features.push(Feature { role: "line", name, shape: Shape::Lines(lines), about: None });
    }
    Ok(match format {
        Export::GeoJson => geojson(&features),
        Export::Gpx => gpx(&features),
        Export::Kml => kml(&features),
        Export::Csv => csv(&features),
    })
}

impl Feature {
    fn paths(&self) -> Vec<&[LonLat]> {
        match &self.shape {
            Shape::Point(at) => vec![std::slice::from_ref(at)],
            Shape::Lines(lines) => lines.iter().map(Vec::as_slice).collect(),
            Shape::Area(polygons) => polygons.iter().flatten().map(Vec::as_slice).collect(),
        }
    }

    fn description(&self, tag: &str) -> String {
        self.about.as_ref().map_or(String::new(), |(ellipse, doubts)| {
            let [major, minor, azimuth] =
                [ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth].map(|value| decimal(value, 1));
            // KML's viewers read a description as HTML, and a warning may quote a user's text.
            let doubts = if tag == "description" { escaped(doubts) } else { doubts.clone() };
            format!(
                "<{tag}>{}</{tag}>",
                escaped(format!("Semi-axes {major} m and {minor} m, azimuth {azimuth}°. {doubts}").trim())
            )
        })
    }
}

fn geojson(features: &[Feature]) -> String {
    let line = |line: &Vec<LonLat>| Value::List(line.iter().map(|at| (*at).into()).collect());
    let lines = |lines: &Vec<Vec<LonLat>>| Value::List(lines.iter().map(line).collect());
    let feature = |feature: &Feature| {
        let (kind, coordinates) = match &feature.shape {
            Shape::Point(at) => ("Point", (*at).into()),
            Shape::Lines(all) => ("MultiLineString", lines(all)),
            Shape::Area(polygons) => ("MultiPolygon", Value::List(polygons.iter().map(lines).collect())),
        };
        let mut properties = vec![("role", feature.role.into()), ("name", feature.name.as_str().into())];
        if let Some((ellipse, doubts)) = &feature.about {
            let numbers = [
                ("semiMajor", ellipse.semi_major),
                ("semiMinor", ellipse.semi_minor),
                ("azimuth", ellipse.azimuth),
                ("confidence", ellipse.confidence),
            ];
            properties.extend(numbers.map(|(key, value)| (key, value.into())));
            properties.push(("warnings", doubts.as_str().into()));
        }
        let geometry = Value::map([("type", kind.into()), ("coordinates", coordinates)]);
        serde_json::to_string(&Value::map([
            ("type", "Feature".into()),
            ("properties", Value::map(properties)),
            ("geometry", geometry),
        ]))
        .unwrap_or_default()
    };
    format!(
        "{{\"type\":\"FeatureCollection\",\"features\":[\n{}\n]}}\n",
        features.iter().map(feature).collect::<Vec<_>>().join(",\n")
    )
}

const XML: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

fn gpx(features: &[Feature]) -> String {
    // GPX has no longitude of +180°.
    let place =
        |at: &LonLat| format!("lat=\"{}\" lon=\"{}\"", decimal(at.lat, 9), decimal(at.lon.min(179.999_999_999), 9));
    let (mut points, mut tracks) = (String::new(), String::new());
    for feature in features {
        let head = format!(
            "<name>{}</name>{}<type>{}</type>",
            escaped(&feature.name),
            feature.description("desc"),
            feature.role
        );
        let segment = |path: &[LonLat]| {
            format!(
                "<trkseg>{}</trkseg>",
                path.iter().map(|at| format!("<trkpt {}/>", place(at))).collect::<Vec<_>>().concat()
            )
        };
        match &feature.shape {
            Shape::Point(at) => points += &format!("<wpt {}>{head}</wpt>\n", place(at)),
            _ => {
                tracks +=
                    &format!("<trk>{head}{}</trk>\n", feature.paths().into_iter().map(segment).collect::<String>())
            }
        }
    }
    format!(
        "{XML}<gpx version=\"1.1\" creator=\"Littrow\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n{points}{tracks}</gpx>\n"
    )
}

fn kml(features: &[Feature]) -> String {
    let list = |path: &[LonLat]| {
        let pairs: Vec<String> =
            path.iter().map(|at| format!("{},{}", decimal(at.lon, 9), decimal(at.lat, 9))).collect();
        format!("<coordinates>{}</coordinates>", pairs.join(" "))
    };
    let polygon = |rings: &Vec<Vec<LonLat>>| {
        let ring = |(index, ring): (usize, &Vec<LonLat>)| {
            let side = if index == 0 { "outer" } else { "inner" };
            format!("<{side}BoundaryIs><LinearRing>{}</LinearRing></{side}BoundaryIs>", list(ring))
        };
        format!(
            "<Polygon><tessellate>1</tessellate>{}</Polygon>",
            rings.iter().enumerate().map(ring).collect::<String>()
        )
    };
    let placemark = |feature: &Feature| {
        let line =
            |path: &Vec<LonLat>| format!("<LineString><tessellate>1</tessellate>{}</LineString>", list(path));
        let geometry = match &feature.shape {
            Shape::Point(at) => format!("<Point>{}</Point>", list(&[*at])),
            Shape::Lines(lines) => {
                format!("<MultiGeometry>{}</MultiGeometry>", lines.iter().map(line).collect::<String>())
            }
            Shape::Area(polygons) => {
                format!("<MultiGeometry>{}</MultiGeometry>", polygons.iter().map(polygon).collect::<String>())
            }
        };
        format!(
            "<Placemark><name>{}</name>{}<styleUrl>#plot</styleUrl>{geometry}</Placemark>\n",
            escaped(&feature.name),
            feature.description("description")
        )
    };
    let style = "<Style id=\"plot\"><LineStyle><color>ff005ed5</color><width>2</width></LineStyle><PolyStyle><color>33005ed5</color></PolyStyle></Style>";
    format!(
        "{XML}<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>{style}\n{}</Document></kml>\n",
        features.iter().map(placemark).collect::<String>()
    )
}

fn csv(features: &[Feature]) -> String {
    // A spreadsheet runs a cell that begins like a formula, unless an apostrophe stands first.
    let text = |text: &str| {
        let guard = text.starts_with(['\t', '\r', '\n'])
            || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        format!("\"{}{}\"", if guard { "'" } else { "" }, text.replace('"', "\"\""))
    };
    let mut out =
        String::from("role,name,part,latitude,longitude,semi_major_m,semi_minor_m,azimuth,confidence,warnings\r\n");
    for feature in features {
        let about = feature.about.as_ref().map_or(",,,,".to_owned(), |(ellipse, doubts)| {
            let numbers = [ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth, ellipse.confidence];
            format!("{},{}", numbers.map(|value| decimal(value, 4)).join(","), text(doubts))
        });
        let name = text(&feature.name);
        for (part, path) in feature.paths().into_iter().enumerate() {
            for at in path {
                out += &format!(
                    "{},{name},{},{},{},{about}\r\n",
                    feature.role,
                    part + 1,
                    decimal(at.lat, 9),
                    decimal(at.lon, 9)
                );
            }
        }
    }
    out
}
