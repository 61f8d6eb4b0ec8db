//! Lists of stations, from CSV, GPX and GeoJSON.

use super::columns::{Columns, Roles};
use super::position::{Axis, coordinate};
use super::table::{Row, Table};
use super::{Problem, cell, decode};
use crate::earth::LonLat;
use crate::input::{Field, Value};
use crate::{Result, Warning};
use quick_xml::events::{BytesStart, Event};
use serde::Serialize;

const ROLES: &Roles = &[
    ("name", "name stationname station beacon title label nom"),
    ("ident", "ident callsign identifier code"),
    ("type", "type kind"),
    ("frequency", "frequency freq khz mhz"),
    ("country", "isocountry country"),
    ("variation", "slavedvariation stationvariation variation magvar"),
];

/// A beacon or mark.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Station {
    /// Its name, or its ident if it has no other.
    pub name: String,
    /// Where it is.
    pub position: LonLat,
    /// Its call sign.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ident: Option<String>,
    /// NDB, VOR and so on.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
    /// Its frequency in kilohertz.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frequency: Option<f64>,
    /// Its country.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub country: Option<String>,
    /// The variation to which its radials are aligned, east positive.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variation: Option<f64>,
}

/// What a file held.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Stations {
    /// Its good entries.
    pub stations: Vec<Station>,
    /// Its bad ones.
    pub problems: Vec<Problem>,
    /// Doubts about the whole file.
    pub warnings: Vec<Warning>,
}

impl Stations {
    fn add(&mut self, line: usize, entry: std::result::Result<Station, String>) -> Result<()> {
        match entry {
            Ok(station) if station.name.is_empty() => {
                self.stations.push(Station { name: station.ident.clone().unwrap_or_default(), ..station })
            }
            Ok(station) => self.stations.push(station),
            Err(message) => self.problems.push(Problem { line, message }),
        }
        if self.stations.len() + self.problems.len() > 1_000_000 {
            fail!("too-large", "the file has more than 1000000 stations; divide it");
        }
        Ok(())
    }
}

/// Reads a list of stations, calling `progress` now and then with the share that is done.
pub fn read_stations(bytes: &[u8], progress: &dyn Fn(f64)) -> Result<Stations> {
    let text = decode(bytes)?;
    let found = match text.trim_start().chars().next() {
        Some('<') => gpx(&text),
        Some('{') => geojson(&text),
        _ => delimited(&text, progress),
    };
    Ok(Stations { warnings: decode::doubt(bytes).into_iter().collect(), ..found? })
}

fn described(columns: &Columns, row: &Row, position: LonLat) -> std::result::Result<Station, String> {
    let text = |role: &str| columns.text(row, role).map(str::to_owned);
    const FREQUENCIES: &cell::Units = &[("khz", 1.0), ("mhz", 1e3)];
    let frequency = columns.read(row, "frequency", |text, column| {
        let unit = cell::meaning(&column.heading, FREQUENCIES).or(column.heading.contains("MHz").then_some(1e3));
        cell::quantity(text, column, FREQUENCIES, text.contains(','))
            .map(|(value, own)| value * own.or(unit).unwrap_or(1.0))
    });
    Ok(Station {
        name: text("name").unwrap_or_default(),
        position,
        ident: text("ident"),
        kind: text("type"),
        // No beacon is on 108 to 137 kHz, so that is the air band in megahertz, or in kilohertz with a thousands mark.
        frequency: frequency?.filter(|frequency| *frequency > 0.0).map(|frequency| {
            if (108.0..137.0).contains(&frequency) { (frequency * 1e3).round() } else { frequency }
        }),
        country: text("country"),
        variation: columns.read(row, "variation", cell::angle)?,
    })
}

fn delimited(text: &str, progress: &dyn Fn(f64)) -> Result<Stations> {
    let score = |header: &[String]| {
        Some(Columns::new(header, ROLES)).filter(Columns::has_place).map_or(0, |columns| columns.known.len())
    };
    let Some(table) = Table::find(text, score) else {
        fail!(
            "no-header",
            "no header row was found; one row must name the columns latitude and longitude (or position), parted by commas, semicolons or tabs"
        );
    };
    let (columns, mut found) = (Columns::new(&table.header, ROLES), Stations::default());
    columns.single(&["latitude", "longitude"])?;
    table.rows(|row| {
        let place =
            row.fault.clone().map_or_else(|| columns.place(&row, ["latitude", "longitude", "position"]), Err);
        if row.line % 4096 == 0 {
            progress(row.progress);
        }
        found.add(row.line, place.and_then(|position| described(&columns, &row, position)))
    })?;
    Ok(found)
}

fn geojson(text: &str) -> Result<Stations> {
    let whole: Value =
        serde_json::from_str(text).map_err(|why| error!("unreadable-file", "this is not valid JSON: {why}"))?;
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
    let (mut found, mut known) = (Stations::default(), (Vec::new(), Columns::new(&[], ROLES)));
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
        if header != known.0 {
            known = (header.clone(), Columns::new(&header, ROLES));
        }
        let geometry = feature.get("geometry").unwrap_or(feature);
        let place = match geometry.get("type") == Some(&"Point".into()) {
            true => {
                Field::new("geometry", geometry).required::<LonLat>("coordinates").map_err(|error| error.message)
            }
            false => Err("this feature is not a Point".to_owned()),
        };
        let row = Row { line: index + 1, cells: &cells, progress: 0.0, fault: None };
        found.add(row.line, place.and_then(|position| described(&known.1, &row, position.wrapped())))?;
    }
    Ok(found)
}

fn waypoint(tag: &BytesStart) -> std::result::Result<Station, String> {
    let part = |name: &str, axis: Axis| {
        let attribute = tag.try_get_attribute(name).ok().flatten().ok_or(format!("the waypoint has no {name}"))?;
        coordinate(&attribute.value, axis).map_err(|why| format!("the waypoint's {name}: {why}"))
    };
    Ok(Station {
        position: LonLat::new(part("lon", Axis::Longitude)?, part("lat", Axis::Latitude)?),
        ..Station::default()
    })
}

fn gpx(text: &str) -> Result<Stations> {
    let (mut reader, mut found) = (quick_xml::Reader::from_str(text), Stations::default());
    reader.config_mut().expand_empty_elements = true;
    let (mut open, mut content, mut depth) = (None, String::new(), 0usize);
    let (mut line, mut counted, mut is_gpx) = (1, 0, false);
    loop {
        let event = reader.read_event();
        let reached = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..reached].iter().filter(|byte| **byte == b'\n').count();
        counted = reached;
        match event {
            Ok(Event::Start(tag)) => {
                let name = tag.local_name();
                is_gpx |= depth == 0 && name.into_inner() == "gpx";
                depth += 1;
                content.clear();
                if matches!(name.into_inner(), "wpt" | "rtept") {
                    open = Some((line, depth, waypoint(&tag)));
                }
            }
            Ok(Event::Text(part)) => content.push_str(&part),
            Ok(Event::CData(part)) => content.push_str(&part),
            Ok(Event::GeneralRef(name)) => match name.resolve_char_ref() {
                Ok(Some(c)) => content.push(c),
                _ => content.push_str(quick_xml::escape::resolve_xml_entity(&name).unwrap_or("\u{fffd}")),
            },
            Ok(Event::End(tag)) => {
                if let Some((line, _, entry)) = open.take_if(|open| open.1 == depth) {
                    found.add(line, entry)?;
                } else if let Some((_, _, Ok(station))) = open.as_mut().filter(|open| open.1 + 1 == depth) {
                    let text = content.trim().to_owned();
                    match tag.local_name().into_inner() {
                        "name" => station.name = text,
                        "type" => station.kind = Some(text),
                        // GPX counts variation from 0° to 360°.
                        "magvar" => {
                            station.variation =
                                text.parse().ok().filter(|v: &f64| v.is_finite()).map(crate::math::angle::signed)
                        }
                        _ => {}
                    }
                }
                depth = depth.saturating_sub(1);
            }
            Ok(Event::Eof) if depth == 0 => break,
            Ok(Event::Eof) | Err(_) => {
                let why =
                    event.err().map_or("it ends too soon".to_owned(), |why| crate::error::quoted(&why.to_string()));
                found.add(line, Err(format!("the XML is damaged from here on: {why}")))?;
                break;
            }
            Ok(_) => {}
        }
    }
    if !is_gpx {
        fail!("unreadable-file", "this XML is not GPX");
    }
    Ok(found)
}
