//! A volume of the NGA's List of Lights, as its service gives it.

use super::leading_lines::{LeadingLine, front_of, stated};
use super::light_names::Outline;
use super::{Station, Stations, light_kinds, misprints};
use crate::earth::NAUTICAL_MILE;
use crate::format::{Problem, decimal, decode, parse_position};
use crate::input::Value;
use crate::v2::Warning;
use crate::{LonLat, Result};
use serde::Serialize;
use std::collections::HashSet;

/// The metres within which 19 in 20 listed positions are of OpenStreetMap's: of those given in seconds, in tenths
/// of a minute, and in whole minutes.
const ACCURACIES: [f64; 3] = [360.0, 850.0, 1200.0];

/// A listed light.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Light {
    /// The light's name, with that of the light or heading above it where it would say nothing alone.
    pub name: String,
    /// The other headings that the light stands under.
    pub place: String,
    /// The light's international number, or else the list's own.
    pub number: String,
    /// The listed position of the light.
    pub position: LonLat,
    /// The distance in metres within which the listed position is right 19 times in 20.
    pub accuracy: f64,
    /// The light's characteristic as a chart gives it, such as `Fl(2)W 15s`.
    pub character: String,
    /// The light's height in metres above high water.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub height: Option<f64>,
    /// The nominal range in metres of the light's brightest colour.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<f64>,
    /// The leading lines of which the light is the front light.
    pub leading: Vec<LeadingLine>,
    /// Whether the light is a buoy or a light vessel, which may be off its station.
    pub floating: bool,
    /// Whether the light is a racon or a fog signal, and shows no light.
    pub unlit: bool,
    /// Whether the light's position is far from its neighbours' in the list, or from the other light of its leading
    /// line.
    pub misprinted: bool,
    /// Why the light may not be lit, such as `seasonal` or `temporarily extinguished`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caution: Option<String>,
}

/// What a volume held.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Lights {
    /// The volume's name, such as `PUB 114`.
    pub volume: String,
    /// The latest notice that any record has, as a year and a week: 202012.
    pub notice: f64,
    /// One for each light, though it may have several records.
    pub lights: Vec<Light>,
    /// The records that could not be read.
    pub problems: Vec<Problem>,
}

fn text<'a>(record: &'a Value, key: &str) -> &'a str {
    match record.get(key) {
        Some(Value::Text(text)) => text,
        _ => "",
    }
}

fn numbers(text: &str) -> impl Iterator<Item = f64> {
    text.split_whitespace().filter_map(|word| word.parse().ok()).filter(|number: &f64| (0.0..1e5).contains(number))
}

fn character(listed: &str) -> String {
    // The colours run together, after one stop or a bracket.
    let (mut rhythm, mut was_colour) = (String::new(), false);
    for part in listed.lines().next().unwrap_or_default().trim().split('.') {
        let is_colour = ["W", "R", "G", "Y", "Bu", "Or", "Vi"].contains(&part);
        if is_colour && !was_colour && !rhythm.is_empty() {
            rhythm.push('.');
        }
        rhythm += part;
        was_colour = is_colour || part.ends_with(|c: char| "WRGY".contains(c));
    }
    let period = listed.lines().find_map(|line| line.trim().strip_prefix("period "));
    period.map_or(rhythm.clone(), |period| format!("{rhythm} {}", period.trim()))
}

fn light(record: &Value, position: LonLat, (name, place): (String, String)) -> Light {
    let number = text(record, "featureNumber").lines().last().unwrap_or_default().replace(' ', "");
    // The service writes tenths of a minute as seconds, with some noise in the hundredths.
    let is_in = |parts: f64| {
        [position.lon, position.lat]
            .iter()
            .all(|degrees| (degrees - (parts * degrees).round() / parts).abs() < 0.004 / 600.0)
    };
    Light {
        name: if name.is_empty() { number.clone() } else { name },
        place,
        number,
        position,
        accuracy: ACCURACIES[usize::from(is_in(600.0)) + usize::from(is_in(60.0))],
        character: character(text(record, "characteristic")),
        // Feet are the finer of the two figures.
        height: numbers(text(record, "heightFeetMeters")).next().map(|feet| (feet * 3.048).round() / 10.0),
        range: numbers(text(record, "range")).reduce(f64::max).map(|miles| miles * NAUTICAL_MILE),
        leading: Vec::new(),
        floating: light_kinds::is_floating(text(record, "name"), text(record, "structure")),
        unlit: light_kinds::is_unlit(text(record, "name"), text(record, "characteristic")),
        misprinted: false,
        caution: light_kinds::caution(text(record, "remarks")),
    }
}

/// Joins the leading lines and finds the misprints, given each light's name as it is printed.
fn compare(lights: &mut [Light], names: &[&str]) {
    let positions: Vec<LonLat> = lights.iter().map(|light| light.position).collect();
    for (place, name) in names.iter().enumerate() {
        let range = lights[place].range.map(|metres| metres / NAUTICAL_MILE);
        lights[place].misprinted |= !lights[place].unlit && misprints::is_outlier(&positions, place, range);
        let Some((stated, front)) = stated(name).zip(front_of(&names[..place])) else { continue };
        let miles = stated.distance.map(|metres| metres / NAUTICAL_MILE);
        match misprints::of_pair(&positions, front, place, miles) {
            Some(wrong) => lights[wrong].misprinted = true,
            None => lights[front]
                .leading
                .extend(stated.bearing.map(|bearing| LeadingLine { bearing, rear: positions[place] })),
        }
    }
}

/// The lights of parsed JSON, if it is a volume.
pub fn volume(whole: &Value) -> Option<Lights> {
    let Some(Value::List(records)) = whole.get("ngalol") else { return None };
    let (mut found, mut outline, mut headings, mut seen) =
        (Lights::default(), Outline::default(), Vec::new(), HashSet::new());
    let mut names = Vec::new();
    for (index, record) in records.iter().enumerate() {
        if let Some(Value::Number(notice)) = record.get("noticeNumber") {
            found.notice = found.notice.max(*notice);
        }
        text(record, "volumeNumber").clone_into(&mut found.volume);
        // A light's other records are of its lesser lamps and its racon.
        if !seen.insert([text(record, "featureNumber"), text(record, "position")]) {
            continue;
        }
        let Ok(position) = parse_position(&text(record, "position").replace('\n', " ")) else {
            found.problems.push(Problem { line: index + 1, message: "it has no position that can be read".into() });
            continue;
        };
        let own = ["regionHeading", "subregionHeading", "localHeading"].map(|key| text(record, key));
        let own: Vec<&str> = own.into_iter().filter(|heading| !heading.is_empty()).collect();
        if own != headings {
            outline.head(&own, position);
            headings = own;
        }
        found.lights.push(light(record, position, outline.name(text(record, "name"), position)));
        names.push(text(record, "name"));
    }
    compare(&mut found.lights, &names);
    Some(found)
}

/// Reads a volume of the List of Lights.
pub fn read_lights(bytes: &[u8]) -> Result<Lights> {
    let whole: Option<Value> = serde_json::from_str(&decode(bytes)?).ok();
    Ok(whole
        .as_ref()
        .and_then(volume)
        .ok_or_else(|| error!("unreadable-file", "this is not a volume of the NGA's List of Lights, in JSON"))?)
}

impl From<Lights> for Stations {
    fn from(Lights { mut lights, problems, .. }: Lights) -> Self {
        let misprinted = lights.iter().filter(|light| light.misprinted).count();
        lights.retain(|light| !light.misprinted);
        let warning = warning!(
            "misprinted-lights",
            "Lights were left out because their positions are misprinted: {misprinted}."
        );
        let station = |Light { name, number, position, character, height, range, .. }| {
            let height = height.map(|metres| format!(" {}m", decimal(metres, 1))).unwrap_or_default();
            let range = range.map(|metres| format!(" {}M", decimal(metres / NAUTICAL_MILE, 1))).unwrap_or_default();
            Station {
                name,
                position,
                ident: Some(number),
                kind: Some(character + &height + &range),
                ..Station::default()
            }
        };
        Self {
            stations: lights.into_iter().map(station).collect(),
            problems,
            warnings: Some(warning).filter(|_| misprinted > 0).into_iter().collect(),
        }
    }
}
