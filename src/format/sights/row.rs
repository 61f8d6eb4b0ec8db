//! The sight of one row.

use super::cells;
use crate::Time;
use crate::earth::NAUTICAL_MILE;
use crate::format::table::{Assignment, Row, cell, is_among, navigator};
use crate::format::{North, Role};
use crate::sky::{Horizon, SextantSight};

type Read<T> = Result<T, String>;

/// The unit of a height of eye.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub enum HeightUnit {
    /// Metres.
    #[serde(rename = "m")]
    Metres,
    /// Feet.
    #[serde(rename = "ft")]
    Feet,
}

/// Whether some heights of eye name no unit.
pub fn lacks_eye_unit(Assignment { columns, .. }: &Assignment) -> bool {
    columns.get(Role::Eye).is_some_and(|column| {
        column
            .samples
            .iter()
            .any(|text| matches!(cells::height(text, &column.heading), Ok((height, None)) if height != 0.0))
    })
}

/// The height of eye in metres.
pub fn eye(
    Assignment { columns, notes, .. }: &Assignment,
    row: &Row,
    usual: Option<HeightUnit>,
) -> Read<Option<f64>> {
    let Some((height, unit)) = columns.read(row, Role::Eye, cells::height)? else { return Ok(None) };
    if unit.is_none() && usual.is_none() && height != 0.0 {
        notes.advise(
            "assumed-unit",
            "The height of eye has no unit, and was taken as metres",
            "eyeUnit",
            "if it is in feet, head it \"Eye (ft)\"",
        );
    }
    Ok(Some(height * unit.unwrap_or(if usual == Some(HeightUnit::Feet) { cells::FOOT } else { 1.0 })))
}

/// Whether a row is to be used, which it is unless its cell says no.
pub fn is_used(Assignment { columns, .. }: &Assignment, row: &Row) -> bool {
    columns.text(row, Role::Used).is_none_or(|text| !is_among(text, "no n false 0"))
}

/// The true course and the speed under some roles. No other course can be corrected without a position.
fn run(
    Assignment { columns, notes, .. }: &Assignment,
    row: &Row,
    [course, speed]: [Role; 2],
) -> Read<(Option<f64>, Option<f64>)> {
    let speed = columns
        .read(row, speed, |text, heading| cell::quantity(text, heading, cell::SPEEDS, cell::Lone::Decimal))?;
    let course = columns.read(row, course, cell::direction)?;
    if course.is_some_and(|(_, north)| north.is_some_and(|north| north != North::True)) {
        let text = "Courses that are not true were left out with their speeds; give the true course";
        notes.add_at(row.line, "unused-course", text);
        return Ok((None, None));
    }
    Ok((course.map(|course| course.0), speed.map(|(value, unit)| value * unit.unwrap_or(cell::KNOT))))
}

/// Reads the sight of a row. `motion` has the roles of the course and the speed over the ground.
pub fn sight(
    assignment: &Assignment,
    row: &Row,
    time: Time,
    eye_unit: Option<HeightUnit>,
    motion: [Role; 2],
) -> Read<SextantSight> {
    let columns = &assignment.columns;
    if let Some(kind) = columns.text(row, Role::Kind).filter(|kind| is_among(kind, "azimuth lunar sunrise sunset"))
    {
        return Err(format!("it is a sight of the kind \"{kind}\", and only altitudes are worked"));
    }
    if !time.dated {
        return Err(crate::format::log::clock::NEEDS_TIME.into());
    }
    let name = columns.text(row, if columns.has(Role::Body) { Role::Body } else { Role::Name });
    let (body, named_limb) = cells::body(name.ok_or("it names no body")?);
    let role = navigator::altitude_role(columns).unwrap_or(Role::Altitude);
    let altitude = columns.read(row, role, cells::altitude)?.ok_or("it has no altitude")?;
    let index = |role, sign| columns.read(row, role, |text, heading| cells::index(text, heading, sign));
    let limb = columns.read(row, Role::Limb, cells::limb)?;
    if limb.zip(named_limb).is_some_and(|(one, other)| one != other) {
        return Err("its body names one limb, and its limb's column another".into());
    }
    let (course, speed) = run(assignment, row, motion)?;
    // A column headed "Error" beside a sight is usually its miss from a known position.
    let has_sigma = columns.is_chosen(Role::Sigma)
        || columns.get(Role::Sigma).is_some_and(|column| column.heading.has("sigma sd typical"));
    let shore = columns.read(row, Role::Shore, |text, heading| {
        cell::quantity(text, heading, cell::LENGTHS, cell::Lone::Decimal)
    })?;
    Ok(SextantSight {
        limb: limb.or(named_limb),
        horizon: match role {
            Role::ObservedAltitude => Some(Horizon::Corrected),
            _ => columns.read(row, Role::Horizon, cells::horizon)?,
        },
        shore: shore.map(|(distance, unit)| distance * unit.unwrap_or(NAUTICAL_MILE)),
        eye: eye(assignment, row, eye_unit)?,
        index_correction: index(Role::IndexCorrection, 1.0)?.or(index(Role::IndexError, -1.0)?),
        temperature: columns.read(row, Role::Temperature, cells::temperature)?,
        pressure: columns.read(row, Role::Pressure, cells::number)?,
        sigma: if has_sigma { columns.read(row, Role::Sigma, cells::minutes)? } else { None },
        course,
        speed,
        group: columns.text(row, Role::Group).map(str::to_owned),
        ..SextantSight::new(body, time, altitude)
    })
}

pub const UNUSED_ROWS: &str = "Rows that are marked as not used do not count";
