//! The lines of one mark: its bearing and range, and those that are worked out from a transit or a height.

use super::{Reduction, ReductionKind, TableEntry};
use crate::LonLat;
use crate::format::log::contents::RowKind;
use crate::format::log::row::Reader;
use crate::format::sights::{cells, row::eye};
use crate::format::table::{Assignment, Fault, Heading, Mark, Row, cell};
use crate::format::{Grid, Role};
use crate::pilotage::{Dipping, Slant, TransitOptions, VerticalAngle};
use crate::v2::{self, Measurement, Observation};

/// A circle that holds a position 19 times in 20 has a radius of so many sigmas.
pub const SIGMAS_IN_ACCURACY: f64 = 2.45;

/// The errors of lights in the NGA's list have long tails, and two near lights mostly share them. So a transit is
/// turned by the usual error, which is this share of the stated accuracy, and moved by the whole.
pub const LISTED_SHARE: f64 = 0.1;

/// Metres, or feet where the cell or its heading says so.
fn metres(text: &str, heading: &Heading) -> Result<f64, String> {
    cells::height(text, heading).map(|(value, unit)| value * unit.unwrap_or(1.0))
}

/// What a row says of its mark or its position.
pub fn described(Assignment { columns, .. }: &Assignment, row: &Row) -> Result<TableEntry, String> {
    let text = |role: Role| columns.text(row, role).map(str::to_owned);
    let accuracy = columns.read(row, Role::PositionAccuracy, |text, heading| {
        let (value, unit) = cell::quantity(text, heading, cell::LENGTHS, cell::Lone::Decimal)?;
        Some(value * unit.unwrap_or(1.0))
            .filter(|metres| *metres >= 0.0)
            .ok_or_else(|| "it cannot be negative".to_owned())
    })?;
    Ok(TableEntry {
        accuracy: accuracy.map(|metres| metres.min(2e6)),
        list: text(Role::List),
        aid: text(Role::Aid),
        floating: text(Role::Floating),
        ..TableEntry::default()
    })
}

impl Reduction {
    fn line(&self, station: LonLat, mark: &TableEntry) -> Result<Observation, String> {
        let Self { value, sigma, eye, tide, .. } = *self;
        let height = self.height.ok_or("the height of the mark is missing");
        match self.kind {
            ReductionKind::Transit => {
                let usual = TransitOptions::default();
                let share =
                    if mark.list.as_deref() == Some("NGA") { LISTED_SHARE } else { 1.0 / SIGMAS_IN_ACCURACY };
                let position_sigma = mark.accuracy.map_or(usual.position_sigma, |metres| metres * share);
                let rear = self.rear.or(value.and(Some(station))).ok_or("the second mark is missing")?;
                v2::transit(
                    station,
                    rear,
                    &TransitOptions {
                        position_sigma,
                        sigma: sigma.unwrap_or(usual.sigma),
                        bearing: value,
                        ..usual
                    },
                )
            }
            ReductionKind::Vertical => v2::range_by_angle(
                station,
                &VerticalAngle { eye, tide, sigma, ..VerticalAngle::new(value.unwrap_or(0.0), height?) },
            ),
            ReductionKind::Dipping => v2::range_by_dipping(
                station,
                &Dipping { tide, ..Dipping::new(height?, eye.ok_or("the height of eye is missing")?) },
            ),
            ReductionKind::Slant => {
                v2::range_by_slant(station, &Slant { sigma, ..Slant::new(value.unwrap_or(0.0), height?) })
            }
        }
        .map_err(|error| error.message)
    }
}

/// What a row measured besides a bearing, an angle or a range.
fn reduction(
    assignment: &Assignment,
    reader: &Reader,
    row: &Row,
    kind: RowKind,
) -> Result<Option<Reduction>, Fault> {
    let columns = &assignment.columns;
    let sigma = || columns.read(row, Role::Sigma, cell::angle);
    if kind == RowKind::Transit {
        let rear =
            reader.places.is_given(row, Mark::RIGHT).then(|| reader.places.read(row, Mark::RIGHT)).transpose()?;
        let value = columns.read(row, Role::StatedBearing, cell::angle)?;
        return Ok(Some(Reduction {
            rear: rear.map(|place| place.at),
            value,
            sigma: sigma()?,
            ..Reduction::default()
        }));
    }
    let value = columns.read(row, Role::VerticalAngle, |text, heading| match heading.sexagesimal_place() {
        Some(1) if cell::plain(text).is_some() => cells::minutes(text, heading),
        _ => cell::angle(text, heading),
    })?;
    if value.is_none() && kind != RowKind::Dipping {
        return Ok(None);
    }
    let has_bearing = columns.peek(row, Role::Bearing).is_some();
    Ok(Some(Reduction {
        kind: if value.is_some() { ReductionKind::Vertical } else { ReductionKind::Dipping },
        value,
        sigma: if value.is_some() && !has_bearing { sigma()? } else { None },
        rear: None,
        height: columns.read(row, Role::MarkHeight, metres)?,
        eye: eye(assignment, row, reader.options.eye_unit)?,
        tide: columns.read(row, Role::Tide, metres)?.map(|below| -below),
    }))
}

/// Each line of a row, with the grid from whose north its bearing is still to be turned.
pub fn lines(
    assignment: &Assignment,
    reader: &Reader,
    row: &Row,
    kind: RowKind,
) -> Result<Vec<(TableEntry, Option<Grid>)>, Fault> {
    let columns = &assignment.columns;
    let mark = described(assignment, row)?;
    let entry = |line: Observation, reduction| TableEntry { entry: Some(line.into()), reduction, ..mark.clone() };
    let reduced = |reduction: Reduction| -> Result<_, Fault> {
        let (place, listed) = reader.station(row)?;
        let line = reader.completed(row, listed, reduction.line(place.at, &mark)?)?;
        Ok((entry(line, Some(reduction)), None))
    };
    let reduction = reduction(assignment, reader, row, kind)?;
    let is_measured = Role::MEASURED.iter().any(|role| columns.peek(row, *role).is_some());
    let plain = if reduction.is_none() || (is_measured && kind != RowKind::Transit) {
        reader.read(row)?
    } else {
        Vec::new()
    };
    let mut found = Vec::new();
    for (line, grid) in plain {
        let above = || {
            columns.read(row, Role::HeightAboveDme, |text, heading| {
                cells::height(text, heading).map(|(value, unit)| value * unit.unwrap_or(cells::FOOT))
            })
        };
        found.push(match line.measurement {
            Measurement::Range { distance, .. } if columns.peek(row, Role::HeightAboveDme).is_some() => {
                reduced(Reduction {
                    kind: ReductionKind::Slant,
                    value: Some(distance),
                    sigma: line.sigma,
                    height: above()?,
                    ..Reduction::default()
                })?
            }
            _ => (entry(line, None), grid),
        });
    }
    found.extend(reduction.map(reduced).transpose()?);
    Ok(found)
}
