//! Features as GeoJSON.

use super::features::{About, Feature, Shape};
use super::pieces::Pieces;
use crate::LonLat;
use crate::input::Value;

pub fn write(features: &[Feature]) -> Pieces {
    let line = |line: &Vec<LonLat>| Value::List(line.iter().map(|at| (*at).into()).collect());
    let lines = |lines: &Vec<Vec<LonLat>>| Value::List(lines.iter().map(line).collect());
    let feature = |feature: &Feature| {
        let (kind, coordinates) = match &feature.shape {
            Shape::Point(at) => ("Point", (*at).into()),
            Shape::Lines(all) => ("MultiLineString", lines(all)),
            Shape::Area(polygons) => ("MultiPolygon", Value::List(polygons.iter().map(lines).collect())),
        };
        let mut properties = vec![("role", feature.role.into()), ("name", feature.name.as_str().into())];
        properties.extend((!feature.group.is_empty()).then(|| ("group", feature.group.as_str().into())));
        if let Some(About { ellipse, region, time }) = &feature.about {
            let axes = ellipse.iter().flat_map(|one| {
                [("semiMajor", one.semi_major), ("semiMinor", one.semi_minor), ("azimuth", one.azimuth)]
            });
            let confidence = ellipse.map(|one| one.confidence).or(region.map(|one| one.confidence));
            let more = [("confidence", confidence), ("area", region.map(|one| one.area))];
            let numbers = axes.chain(more.into_iter().filter_map(|(key, value)| Some((key, value?))));
            properties.extend(numbers.map(|(key, value)| (key, value.into())));
            properties.extend(time.map(|time| ("time", Value::Text(time.to_string()))));
        }
        if feature.about.is_some() || !feature.warnings.is_empty() {
            properties.push(("warnings", feature.warnings.as_str().into()));
        }
        let geometry = Value::map([("type", kind.into()), ("coordinates", coordinates)]);
        serde_json::to_string(&Value::map([
            ("type", "Feature".into()),
            ("properties", Value::map(properties)),
            ("geometry", geometry),
        ]))
        .unwrap_or_default()
    };
    let (head, body) =
        ("{\"type\":\"FeatureCollection\",\"features\":[\n", features.iter().map(feature).collect::<Vec<_>>());
    Pieces { joint: ",\n", ..Pieces::new(head.to_owned(), body.join(",\n"), "\n]}\n") }
}
