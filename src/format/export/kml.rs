//! Features as KML 2.2, with a folder for each group.

use super::features::{Feature, Shape};
use super::pieces::Pieces;
use crate::LonLat;
use crate::format::decimal;
use crate::format::xml::{DECLARATION, element, escaped};

pub fn write(features: &[Feature]) -> Pieces {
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
            "<Placemark><name>{}</name>{}{}<styleUrl>#plot</styleUrl>{geometry}</Placemark>\n",
            escaped(&feature.name),
            // Viewers read a description as HTML, and a warning may quote a user's text.
            element("description", feature.description().map(|text| escaped(&text))),
            feature.instant().map_or(String::new(), |time| format!("<TimeStamp><when>{time}</when></TimeStamp>"))
        )
    };
    let folder = |features: &[Feature]| {
        let placemarks: String = features.iter().map(placemark).collect();
        match features[0].group.as_str() {
            "" => placemarks,
            group => format!("<Folder><name>{}</name>\n{placemarks}</Folder>\n", escaped(group)),
        }
    };
    let style = "<Style id=\"plot\"><LineStyle><color>ff005ed5</color><width>2</width></LineStyle><PolyStyle><color>33005ed5</color></PolyStyle></Style>";
    let head = format!("{DECLARATION}<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>{style}\n");
    Pieces::new(head, features.chunk_by(|a, b| a.group == b.group).map(folder).collect(), "</Document></kml>\n")
}
