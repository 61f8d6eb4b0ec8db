//! Sextant sights from a table. `read_log` reads them too, among bearings and legs.
//!
//! `read_sights` is the same reader without the options, the positions and the grids, which keeps `littrow/sky` small.

pub(super) mod cells;
pub(super) mod opencpn;
pub(super) mod row;

use super::log::clock::Clock;
use super::log::{BadTime, LogOptions, Survey, Times, navigators_warnings, unused_warning};
use super::table::{Choices, Names, Row, Wanted, navigator};
use super::{DateOrder, Problem, Role, decode};
use crate::sky::SextantSight;
use crate::v2::{Result, Warning};

const NAMES: &Names = &[(Role::Name, "name")];

/// What a table of sights held.
#[derive(Clone, Debug, Default, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "SightTable"))]
#[non_exhaustive]
pub struct Sights {
    /// The sights of its good rows.
    pub sights: Vec<SextantSight>,
    /// The rows that could not be read.
    pub problems: Vec<Problem>,
    /// What was assumed or left out, such as `unused-columns`.
    pub warnings: Vec<Warning>,
}

/// Reads a table that has a body, a time and an altitude in each row, or OpenCPN's `Sights.xml`. A bad row is reported
/// by line, and the rest are kept.
pub fn read_sights(bytes: &[u8]) -> Result<Sights> {
    let text = opencpn::as_table(decode(bytes)?)?;
    let choices = Choices::default();
    let wanted = Wanted {
        names: NAMES,
        measured: true,
        is_navigators: true,
        is_position: |_| false,
        choices: &choices,
        on_grid: false,
        has_list: false,
    };
    let found = wanted
        .find_headed(&text)?
        .filter(|(_, assignment)| navigator::altitude_role(&assignment.columns).is_some());
    let (table, mut assignment) =
        found.ok_or_else(|| error!("no-header", "no line has headings for a body and an altitude"))?;
    assignment.columns.keep_only(Role::is_of_a_sight);
    let known = Survey::new(&table, &assignment.columns)?.date_order(&LogOptions::default()).ok();
    let clocks = [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| {
        Clock::new(&assignment, Times::new(&assignment, known.unwrap_or(order), BadTime::CostsRow, None), true)
    });
    let sight = |row: &Row| {
        let time = match [clocks[0].required(row), clocks[1].required(row)] {
            [Ok(one), Ok(other)] if one != other => {
                return Err("its day and month could be either way round; write it as 2026-03-14".to_owned());
            }
            [one, other] => one.or(other)?,
        };
        row::sight(&assignment, row, time, None, [Role::Course, Role::Speed])
    };
    let mut found = Sights::default();
    table.rows(|row| {
        navigator::carry_down(&assignment.columns, &row);
        match row.fault.clone().map_or_else(|| sight(&row), Err) {
            _ if !row::is_used(&assignment, &row) => {
                assignment.notes.add_at(row.line, "unused-rows", row::UNUSED_ROWS)
            }
            Ok(sight) => found.sights.push(sight),
            Err(message) => found.problems.push(Problem { line: row.line, message }),
        }
        Ok(())
    })?;
    found.warnings = unused_warning(&assignment.columns).into_iter().chain(assignment.notes.warnings()).collect();
    found.warnings.extend(navigators_warnings(&text, &table, &assignment.columns));
    Ok(found)
}
