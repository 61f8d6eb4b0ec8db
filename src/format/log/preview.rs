//! A log's columns and first rows, and what it leaves unsaid, for a person to check before it is read.

use super::contents::{self, Opened};
use super::groups::Groups;
use super::listed::Listed;
use super::row::IMPLIED;
use super::survey::Survey;
use super::unused::suspect_columns;
use super::{LogOptions, North};
use crate::format::sights::{opencpn, row::lacks_eye_unit};
use crate::format::table::{Columns, cell};
use crate::format::{Candidate, ColumnRole, Role, decode};
use crate::v2::Result;
use serde::Serialize;

/// The rows that are shown.
const SHOWN: usize = 5;

/// An option that settles something that a log may leave unsaid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Question {
    /// Whether the log's bearings are to their stations or from them.
    Kind,
    /// Whether the log's dates have the day or the month first.
    DateOrder,
    /// Which north the log's bearings are from.
    Reference,
    /// Which grid the log's coordinates or bearings are on.
    Grid,
    /// Whether the log's heights of eye are in metres or in feet.
    EyeUnit,
    /// Whether the log's times, positions and courses are a deck log.
    DeckLog,
}

/// How a log would be understood.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Preview {
    /// Every column, in order, with its role.
    pub columns: Vec<ColumnRole>,
    /// The cells of the log's first five rows.
    pub rows: Vec<Vec<String>>,
    /// The roles that are needed and that no column has.
    pub missing: Vec<Role>,
    /// Each set of columns that may give one quantity, the likeliest first.
    pub rivals: Vec<Vec<Candidate>>,
    /// What the file itself does not say, whether or not the options do.
    pub unsaid: Vec<Question>,
    /// Whether the log has times of day that do not say their zone, for `timeZone` to settle.
    pub local_times: bool,
    /// The indices of the columns that tell one fix from another.
    pub group_by: Vec<usize>,
    /// The indices of the unused columns that could change the position, such as one of numbers with no heading.
    pub suspect_columns: Vec<usize>,
    /// Whether the log has sextant sights or is a deck log, so that a wrong time zone would move the position.
    pub depends_on_time: bool,
    /// The encoding that the file seems to be in, if that is not one that is read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub encoding: Option<&'static str>,
}

/// Looks at a log without reading it. It fails only if there is no table, or the options name a column that is not
/// there.
pub fn preview_log(bytes: &[u8], options: &LogOptions) -> Result<Preview> {
    let text = opencpn::as_table(decode(bytes)?)?;
    let Opened { table, mut assignment, contents, may_be_deck_log } = contents::open(&text, options)?;
    let wanted = options.wanted(contents.is_some());
    let has_marks = contents.is_none_or(|contents| contents.has_marks);
    let is_unlisted = has_marks
        && options
            .stations
            .as_deref()
            .is_some_and(|list| Listed::new(list).choose(&mut assignment.columns).is_err());
    let group_by = Groups::new(&mut assignment.columns, options)?.indices(&assignment.columns);
    let (columns, survey, none) =
        (&assignment.columns, Survey::new(&table, &assignment.columns)?, LogOptions::default());
    let mut rows = Vec::new();
    table.rows(|row| {
        rows.extend(
            (rows.len() < SHOWN)
                .then(|| row.cells.iter().take(columns.all.len()).map(|cell| cell.trim().to_owned()).collect()),
        );
        Ok(())
    })?;
    let mut norths = norths(columns, Role::Bearing);
    if contents.is_some_and(|contents| contents.is_deck_log) {
        norths.extend(self::norths(columns, Role::Course));
    }
    let is_plain = columns.get(Role::Latitude).is_some_and(|column| column.heading.is_plain_axis());
    let is_from_grid = norths.iter().any(|north| north.or(options.reference) == Some(North::Grid));
    let questions = [
        (Question::Kind, survey.direction(&none).is_err()),
        (Question::Reference, norths.contains(&None)),
        (Question::Grid, columns.has(Role::Easting) || is_plain || is_from_grid),
        (Question::DateOrder, survey.date_order(&none).is_err()),
        (Question::EyeUnit, lacks_eye_unit(&assignment)),
        (Question::DeckLog, may_be_deck_log),
    ];
    Ok(Preview {
        columns: columns.roles(),
        rows,
        missing: wanted.missing(columns).into_iter().chain(is_unlisted.then_some(Role::Station)).collect(),
        unsaid: questions.into_iter().filter_map(|(question, is_open)| is_open.then_some(question)).collect(),
        local_times: super::times::are_local(columns),
        group_by,
        suspect_columns: suspect_columns(columns, contents.is_some()),
        depends_on_time: contents.is_some_and(|contents| contents.is_deck_log || contents.has_sights),
        encoding: decode::EncodingGuess::about(bytes).map(|guess| guess.likeliest),
        rivals: assignment.rivals,
    })
}

/// The north that the file gives to each of some of its bearings, or of its courses.
fn norths(columns: &Columns, role: Role) -> Vec<Option<North>> {
    let Some(bearings) = columns.get(role) else { return Vec::new() };
    if let Some(column) = columns.get(Role::Reference).filter(|column| !column.samples.is_empty()) {
        return column.samples.iter().map(|text| cell::north(text, &column.heading).ok()).collect();
    }
    let read = bearings.samples.iter().filter_map(|text| cell::direction(text, &bearings.heading).ok());
    read.map(|(_, north)| north.or(cell::headed(&bearings.heading, IMPLIED))).collect()
}
