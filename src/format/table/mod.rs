//! Tables of delimited text: finding one, giving its columns their roles, and reading its cells.

mod assigning;
mod candidate;
pub(super) mod cell;
mod choices;
mod columns;
pub(super) mod date;
mod grid_place;
mod heading;
mod layout;
mod mark;
pub(super) mod navigator;
mod notes;
mod parts;
mod place;
mod role;
mod rows;

pub(super) use assigning::{Assignment, Wanted};
pub use candidate::Candidate;
pub use columns::{Choices, ColumnName, ColumnRole};
pub(super) use columns::{Column, Columns, labels};
pub use date::DateOrder;
pub(super) use heading::{Heading, Names, STATION_WORDS, is_among};
pub(super) use mark::{Fault, Mark, Place};
pub(super) use notes::Notes;
pub(super) use place::Places;
pub use role::Role;
pub(super) use rows::{Row, Table};

use crate::v2::Result;

impl Wanted<'_> {
    /// The table in a text, with its columns' roles, whether or not all that is needed is there.
    pub fn find<'a>(&self, text: &'a str) -> Result<(Table<'a>, Assignment)> {
        let Some(table) = layout::by_header(text, |header| self.score(header)).or_else(|| layout::by_shape(text))
        else {
            fail!(
                "no-header",
                "no table was found; its columns must be parted by commas, semicolons, tabs or spaces, and give {}",
                self.needs()
            );
        };
        self.with_roles(table)
    }

    fn with_roles<'a>(&self, table: Table<'a>) -> Result<(Table<'a>, Assignment)> {
        let table = if self.is_navigators { table.with_second_header() } else { table };
        let mut columns = Column::sampled(&table)?;
        columns.iter_mut().for_each(|column| column.is_unguarded = self.is_navigators);
        let assignment = self.assign_roles(columns)?;
        Ok((table, assignment))
    }

    /// The table in a text with its columns' roles, but only if some line has headings for all that is needed.
    pub fn find_headed<'a>(&self, text: &'a str) -> Result<Option<(Table<'a>, Assignment)>> {
        let Some(table) = layout::by_header(text, |header| self.score(header)) else { return Ok(None) };
        self.with_roles(table).map(Some)
    }

    /// The table in a text, if it can be read with no guess between its columns.
    pub fn open<'a>(&self, text: &'a str) -> Result<(Table<'a>, Assignment)> {
        let (table, assignment) = self.find(text)?;
        self.check(&assignment).map(|()| (table, assignment))
    }

    /// Refuses a table that lacks a column, or has two for one role.
    pub fn check(&self, assignment: &Assignment) -> Result<()> {
        let missing: Vec<String> = self.missing(&assignment.columns).into_iter().map(Role::name).collect();
        if !missing.is_empty() {
            let error = error!(
                "no-header",
                "no column was found for the {}; {}",
                missing.join(", "),
                assignment.columns.seen()
            );
            let advice = format!(". Name the columns of {}, or choose them with the option columns", self.needs());
            return Err(match self.measured && missing == ["latitude", "longitude"] {
                true => error.advising(
                    "stations",
                    &(advice + ". If the rows only name their stations, give the option stations"),
                ),
                false => error.advising("columns", &advice),
            });
        }
        assignment.check_rivals()
    }

    fn needs(&self) -> &'static str {
        match self {
            Self { is_navigators: true, .. } => "a time, and a course or else a body and its altitude",
            Self { measured: true, .. } => {
                "a position, and a bearing, angle or distance (or for sights, Body, Time and Hs)"
            }
            _ => "a position",
        }
    }
}
