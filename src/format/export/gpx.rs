//! Features as GPX 1.1: points are waypoints, and lines and outlines are tracks.

use super::features::{Feature, Shape};
use super::pieces::Pieces;
use crate::LonLat;
use crate::format::decimal;
use crate::format::xml::{DECLARATION, element, escaped};

pub fn write(features: &[Feature]) -> Pieces {
    // GPX has no longitude of +180°.
    let place =
        |at: &LonLat| format!("lat=\"{}\" lon=\"{}\"", decimal(at.lat, 9), decimal(at.lon.min(179.999_999_999), 9));
    let (mut points, mut tracks) = (String::new(), String::new());
    for feature in features {
        let head = format!(
            "{}<name>{}</name>{}{}<type>{}</type>",
            element("time", feature.instant()),
            escaped(&feature.name),
            element("cmt", Some(&feature.group).filter(|group| !group.is_empty())),
            element("desc", feature.description()),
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
    let head = format!(
        "{DECLARATION}<gpx version=\"1.1\" creator=\"Littrow\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n"
    );
    Pieces { head, sections: vec![points, tracks], joint: "", tail: "</gpx>\n" }
}
