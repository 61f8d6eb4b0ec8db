//! The leading lines that a List of Lights states, as in `Rear, 224 meters 063^ from front`.

use crate::LonLat;
use crate::earth::NAUTICAL_MILE;
use serde::Serialize;

/// The most lights that stand between a front light and its rear one in the list: a middle light, or other rear ones.
const FARTHEST_FRONT: usize = 4;

/// A leading line through a front light.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct LeadingLine {
    /// The true bearing of the rear light from the front one, as the list states it.
    pub bearing: f64,
    /// Where the rear light is listed.
    pub rear: LonLat,
}

/// What a rear light's name says of its line.
pub struct Stated {
    pub bearing: Option<f64>,
    /// The stated distance between the two lights, in metres.
    pub distance: Option<f64>,
}

/// The number at the end of a text, and the text before it. A comma between figures parts thousands.
fn last_number(text: &str) -> Option<(&str, f64)> {
    let before = text.trim_end().trim_end_matches(|c: char| c.is_ascii_digit() || ".,".contains(c));
    let figures = text.trim_end()[before.len()..].trim_start_matches(['.', ',']);
    Some((before, figures.replace(',', "").parse().ok()?))
}

pub fn stated(name: &str) -> Option<Stated> {
    let name = name.replace('\n', " ").replace('°', "^");
    let (said, _) = name.split_once("from front").or_else(|| name.split_once("from common front"))?;
    let bearing = said.split_once('^').and_then(|(degrees, minutes)| {
        let minutes = last_number(minutes.trim_end_matches([' ', '\'', '`', '.'])).map_or(0.0, |found| found.1);
        Some(last_number(degrees)?.1 + minutes / 60.0).filter(|bearing| *bearing <= 360.0 && minutes < 60.0)
    });
    let units = [(" meter", 1.0), (" km", 1e3), (" kilometer", 1e3), (" mile", NAUTICAL_MILE), (" yard", 0.9144)];
    let distance = units.iter().find_map(|(unit, metres)| Some(last_number(said.split_once(unit)?.0)?.1 * metres));
    Some(Stated { bearing, distance })
}

/// The place of a rear light's front one, among the names of the lights before it.
pub fn front_of(names: &[&str]) -> Option<usize> {
    let place =
        names.iter().rposition(|name| !name.contains("from front") && !name.contains("from common front"))?;
    let has = |name: &str, word: &str| name.to_lowercase().contains(word);
    // After another line's rear light, this one's own front may simply be missing from the list.
    let is_shared = has(names[place], "common") || names[place + 1..].iter().all(|name| has(name, "middle"));
    (names.len() - place <= FARTHEST_FRONT && has(names[place], "front") && is_shared).then_some(place)
}
