//! Stations from the points of GeoJSON.

use super::delimited::described;
use super::{StationOptions, Stations};
use crate::LonLat;
use crate::format::table::{Assignment, Column, Row};
use crate::input::{Value, read as read_value};
use crate::v2::Result;

pub fn read(text: &str) -> Result<Stations> {
    let whole: Value =
        serde_json::from_str(text).map_err(|why| error!("unreadable-file", "this is not valid JSON: {why}"))?;
    if let Some(lights) = super::lights::volume(&whole) {
        return Ok(lights.into());
    }
    let features = match (whole.get("features"), whole.get("type")) {
        (Some(Value::List(features)), _) => &features[..],
        (None, Some(_)) => std::slice::from_ref(&whole),
        _ => fail!("unreadable-file", "this JSON is not GeoJSON: it has no features"),
    };
    if whole
        .get("crs")
        .and_then(|crs| crs.get("properties")?.get("name"))
        .is_some_and(|name| !matches!(name, Value::Text(name) if name.ends_with("CRS84") || name.ends_with("4326")))
    {
        fail!("unreadable-file", "this GeoJSON names a coordinate system other than WGS84 longitude and latitude");
    }
    let (mut found, options) = (Stations::default(), StationOptions::default());
    let (mut known, mut assignment) = (Vec::new(), options.wanted().assign_roles(Vec::new())?);
    for (index, feature) in features.iter().enumerate() {
        let (mut header, mut cells) = (Vec::new(), csv::StringRecord::new());
        if let Some(Value::Map(properties)) = feature.get("properties") {
            for (key, value) in properties {
                header.push(key.clone());
                match value {
                    Value::Text(text) => cells.push_field(text),
                    Value::Number(number) => cells.push_field(&number.to_string()),
                    _ => cells.push_field(""),
                }
            }
        }
        if header != known {
            // The warnings so far go on to the columns of the next features.
            assignment =
                Assignment { notes: assignment.notes, ..options.wanted().assign_roles(Column::all(&header))? };
            known = header;
        }
        let geometry = feature.get("geometry").unwrap_or(feature);
        let place = match geometry.get("type") == Some(&"Point".into()) {
            true => {
                read_value::<LonLat>("geometry.coordinates", geometry.get("coordinates").unwrap_or(&Value::Null))
                    .map_err(|error| error.message)
            }
            false => Err("this feature is not a Point".to_owned()),
        };
        let row = Row { line: index + 1, cells: &cells, progress: 0.0, fault: None };
        found.add(row.line, place.map(|position| described(&assignment, &row, position.wrapped())))?;
    }
    Ok(Stations { warnings: assignment.notes.warnings(), ..found })
}
