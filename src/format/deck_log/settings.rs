//! The rows of a deck log that hold its settings, each with a name and a value.

use crate::LonLat;
use crate::error::quoted;
use crate::format::table::{Columns, Heading, Row, cell};
use crate::format::{Role, parse_position};
use crate::locus::{Deviation, Table};
use serde::Serialize;

/// The options of `navigate()` that a table gives.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LogSettings {
    /// "Bearing error", in degrees.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sigma: Option<f64>,
    /// "Common bearing error", in degrees.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_sigma: Option<f64>,
    /// "Course error", in degrees.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub course_sigma: Option<f64>,
    /// "Speed error", in metres a second.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub speed_sigma: Option<f64>,
    /// "Unknown current", in metres a second.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub current_sigma: Option<f64>,
    /// "Greatest speed", in metres a second.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_speed: Option<f64>,
    /// "Rough position".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub near: Option<LonLat>,
    /// "Deviation": one figure, or a card.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation: Option<Deviation>,
    /// "Calibration": the direction finder's card.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub calibration: Option<Table>,
    /// For each entry that is used, the standard deviation in metres of its mark's position.
    pub station_sigmas: Vec<f64>,
}

/// A card such as `0=1E 90=2.5W`.
fn card(text: &str, heading: &Heading) -> Result<Table, String> {
    let row = |pair: &str| {
        let (direction, correction) = pair.split_once('=').ok_or("write a card as 0=1E 90=2W")?;
        Ok::<_, String>([cell::angle(direction, heading)?, cell::eastward(correction, heading)?])
    };
    Table::new(text.split_whitespace().map(row).collect::<Result<_, _>>()?).map_err(|error| error.message)
}

impl LogSettings {
    pub(super) fn read(&mut self, columns: &Columns, row: &Row) -> Result<(), String> {
        let name = columns.text(row, Role::Name).ok_or("the setting has no name")?;
        let text = columns.text(row, Role::Value).ok_or("the setting has no value")?;
        let heading = Heading::new(name);
        let angle = || cell::angle(text, &heading).map(Some);
        let speed = || {
            let (value, unit) = cell::quantity(text, &heading, cell::SPEEDS, cell::Lone::Decimal)?;
            Ok::<_, String>(Some(value * unit.unwrap_or(cell::KNOT)))
        };
        match Heading::new(name.split('(').next().unwrap_or(name)).words.concat().as_str() {
            "bearingerror" => self.sigma = angle()?,
            "commonbearingerror" => self.shared_sigma = angle()?,
            "courseerror" => self.course_sigma = angle()?,
            "speederror" => self.speed_sigma = speed()?,
            "unknowncurrent" => self.current_sigma = speed()?,
            "greatestspeed" => self.max_speed = speed()?,
            "roughposition" => self.near = Some(parse_position(text).map_err(|error| error.message)?),
            "deviation" if text.contains('=') => self.deviation = Some(Deviation::Card(card(text, &heading)?)),
            "deviation" => self.deviation = Some(Deviation::Constant(cell::eastward(text, &heading)?)),
            "calibration" => self.calibration = Some(card(text, &heading)?),
            _ => return Err(format!("there is no setting {}", quoted(name))),
        }
        Ok(())
    }
}
