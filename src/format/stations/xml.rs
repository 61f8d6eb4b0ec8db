//! Stations from the waypoints of GPX and the placemarks of KML.

use super::{Station, Stations};
use crate::LonLat;
use crate::format::position::{Axis, coordinate};
use crate::math::angle;
use crate::v2::Result;
use quick_xml::events::{BytesStart, Event};

/// A waypoint or a placemark whose end has not been reached.
struct Open {
    line: usize,
    /// The number of elements that enclose this one.
    depth: usize,
    station: Station,
    /// A placemark may have several points, or none.
    points: Vec<std::result::Result<LonLat, String>>,
}

fn waypoint(tag: &BytesStart) -> std::result::Result<LonLat, String> {
    let part = |name: &str, axis: Axis| {
        let attribute = tag.try_get_attribute(name).ok().flatten().ok_or(format!("the waypoint has no {name}"))?;
        coordinate(&attribute.value, axis).map_err(|why| format!("the waypoint's {name}: {why}"))
    };
    Ok(LonLat::new(part("lon", Axis::Longitude)?, part("lat", Axis::Latitude)?))
}

fn point(coordinates: &str) -> std::result::Result<LonLat, String> {
    let read = || match coordinates.split(',').collect::<Vec<_>>()[..] {
        [lon, lat] | [lon, lat, _] => {
            Ok(LonLat::new(coordinate(lon, Axis::Longitude)?, coordinate(lat, Axis::Latitude)?))
        }
        _ => Err("they must be one longitude and one latitude".to_owned()),
    };
    read().map_err(|why| format!("the placemark's coordinates: {why}"))
}

impl Open {
    /// Takes the text of an element within it, given by its path from here.
    fn take(&mut self, path: &[String], text: &str) {
        match path.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["name"] => self.station.name = text.to_owned(),
            ["type"] => self.station.kind = Some(text.to_owned()),
            // GPX counts variation from 0° to 360°.
            ["magvar"] => {
                self.station.variation = text.parse().ok().filter(|v: &f64| v.is_finite()).map(angle::signed)
            }
            [.., "Point", "coordinates"] => self.points.push(point(text)),
            _ => {}
        }
    }

    fn close(self, found: &mut Stations) -> Result<()> {
        if self.points.is_empty() {
            return found.add(self.line, Err("this placemark is not a point".to_owned()));
        }
        let station = |position| Station { position, ..self.station.clone() };
        self.points.iter().try_for_each(|point| found.add(self.line, point.clone().map(station)))
    }
}

pub fn read(text: &str) -> Result<Stations> {
    /// The last elements of a path that tell what a text is.
    const TELLING: usize = 3;
    let (mut reader, mut found) = (quick_xml::Reader::from_str(text), Stations::default());
    reader.config_mut().expand_empty_elements = true;
    let (mut open, mut content, mut path) = (None::<Open>, String::new(), Vec::<String>::new());
    let (mut line, mut counted, mut is_known) = (1, 0, false);
    loop {
        let event = reader.read_event();
        let reached = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..reached].iter().filter(|byte| **byte == b'\n').count();
        counted = reached;
        match event {
            Ok(Event::Start(tag)) => {
                let name = tag.local_name().into_inner();
                is_known |= path.is_empty() && matches!(name, "gpx" | "kml");
                path.push(name.to_owned());
                content.clear();
                if matches!(name, "wpt" | "rtept" | "Placemark") {
                    let points = (name != "Placemark").then(|| waypoint(&tag)).into_iter().collect();
                    open = Some(Open { line, depth: path.len(), station: Station::default(), points });
                }
            }
            Ok(Event::Text(part)) => content.push_str(&part),
            Ok(Event::CData(part)) => content.push_str(&part),
            Ok(Event::GeneralRef(name)) => match name.resolve_char_ref() {
                Ok(Some(c)) => content.push(c),
                _ => content.push_str(quick_xml::escape::resolve_xml_entity(&name).unwrap_or("\u{fffd}")),
            },
            Ok(Event::End(_)) => {
                if let Some(whole) = open.take_if(|open| open.depth == path.len()) {
                    whole.close(&mut found)?;
                } else if let Some(open) = &mut open {
                    open.take(&path[open.depth.max(path.len().saturating_sub(TELLING))..], content.trim());
                }
                path.pop();
            }
            Ok(Event::Eof) if path.is_empty() => break,
            Ok(Event::Eof) | Err(_) => {
                let why =
                    event.err().map_or("it ends too soon".to_owned(), |why| crate::error::quoted(&why.to_string()));
                found.add(line, Err(format!("the XML is damaged from here on: {why}")))?;
                break;
            }
            Ok(_) => {}
        }
    }
    if !is_known {
        fail!("unreadable-file", "this XML is not GPX or KML");
    }
    Ok(found)
}
