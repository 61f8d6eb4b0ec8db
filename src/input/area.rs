//! An area from any GeoJSON, or from a list of positions.

use super::Value;
use super::fault::{HERE, mistyped};
use super::leaves::read_as;
use super::place::Place;
use crate::LonLat;
use crate::survey::{Area, bow};
use crate::v2::Result;

fn gather(place: &Place, into: &mut Vec<LonLat>) -> Result<()> {
    let is_of_type = |wanted: &str| matches!(place.value.get("type"), Some(Value::Text(kind)) if kind == wanted);
    match place.value {
        Value::List(items) if matches!(items.first(), Some(Value::Number(_))) => into.push(place.read()?),
        Value::List(items) => {
            items.iter().enumerate().try_for_each(|(index, item)| gather(&place.item(index, item), into))?
        }
        Value::Map(_) => {
            let holders = ["features", "geometry", "geometries", "coordinates"];
            match holders.into_iter().find_map(|key| Some(place.entry(key, place.value.get(key)?))) {
                Some(inner) => {
                    let start = into.len();
                    gather(&inner, into)?;
                    if is_of_type("Polygon") || is_of_type("LineString") {
                        bow(into, start);
                    }
                }
                None if is_of_type("Feature") => {}
                None => return Err(mistyped(&place.path(), place.value, "GeoJSON with coordinates")),
            }
        }
        _ => return Err(mistyped(&place.path(), place.value, "GeoJSON, or an array of positions")),
    }
    Ok(())
}

read_as! {
    Area: Value => |value| {
        let mut positions = Vec::new();
        gather(&Place::new(HERE, &value), &mut positions)?;
        Ok(Area::new(&positions)?)
    };
}
