//! A table's columns, and the cells of a row by their roles.

use super::heading::Heading;
use super::rows::{Row, Table};
use super::{Notes, Role};
use crate::error::quoted;
use serde::Serialize;
use std::borrow::Cow;
use std::cell::{Cell, RefCell};

/// The most columns that are looked at.
const WIDEST: usize = 1000;

/// The filled cells of a column by which its contents are judged.
const SAMPLED: usize = 100;

union! {
    by type "a heading, or a column's index from 0",
    /// A column, as an option names it.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    pub enum ColumnName {
        /// By its heading, in any case.
        #[serde(rename(deserialize = "string"))]
        Heading(String),
        /// By its place, from 0.
        #[serde(rename(deserialize = "number"))]
        Index(usize),
    }
}

/// The column that is chosen for each of some roles, or that none is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices(pub Vec<(Role, Option<ColumnName>)>);

/// What a column was taken for.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ColumnRole {
    /// The column's heading, which is empty if it has none.
    pub heading: String,
    /// The column's role, unless it is not used.
    pub role: Option<Role>,
}

#[derive(Clone, Default)]
pub struct Column {
    pub index: usize,
    pub heading: Heading,
    /// The column's first filled cells.
    pub samples: Vec<String>,
    /// The number of all its filled cells.
    pub filled: usize,
    /// Whether any two of all its filled cells differ.
    pub varied: bool,
    /// Whether to drop the apostrophe that an export puts before text which a spreadsheet would run as a formula. A deck
    /// log does, so that it opens as it was. Other tables keep it, as they always have.
    pub is_unguarded: bool,
}

impl Column {
    /// The columns of a header, with nothing known of their contents.
    pub fn all(header: &[String]) -> Vec<Self> {
        let column =
            |(index, text): (usize, &String)| Self { index, heading: Heading::new(text), ..Self::default() };
        header.iter().enumerate().take(WIDEST).map(column).collect()
    }

    /// The columns of a table, each with a sample of its cells.
    pub fn sampled(table: &Table) -> crate::v2::Result<Vec<Self>> {
        let mut columns = Self::all(&table.header);
        table.rows(|row| {
            let cells = columns.iter_mut().zip(row.cells.iter().map(str::trim));
            for (column, cell) in cells.filter(|(_, cell)| !cell.is_empty() && row.fault.is_none()) {
                column.filled += 1;
                column.varied = column.varied || column.samples.first().is_some_and(|first| first != cell);
                column.samples.extend((column.samples.len() < SAMPLED).then(|| cell.to_owned()));
            }
            Ok(())
        })?;
        Ok(columns)
    }

    /// Whether more than half of its sampled cells are so.
    pub fn mostly(&self, like: impl Fn(&str) -> bool) -> bool {
        2 * self.samples.iter().filter(|cell| like(cell)).count() > self.samples.len()
    }

    /// The column's heading in quotes, or its number from 1, for a message.
    pub fn label(&self) -> String {
        if self.heading.text.is_empty() { format!("column {}", self.index + 1) } else { quoted(&self.heading.text) }
    }

    /// The text of its cell in a row, unless that is blank.
    pub fn text<'a>(&self, row: &Row<'a>) -> Option<&'a str> {
        let text = row.cells.get(self.index)?.trim();
        let guarded =
            text.strip_prefix('\'').filter(|rest| self.is_unguarded && rest.starts_with(['=', '+', '-', '@']));
        Some(guarded.unwrap_or(text)).filter(|text| !text.is_empty())
    }
}

/// A role, and the column that has it.
struct Holder {
    role: Role,
    index: usize,
    chosen: bool,
    effective: Cell<bool>,
    /// The last filled cell, if blank ones repeat it, and whether any has.
    above: RefCell<Option<String>>,
    is_repeated: Cell<bool>,
}

/// All the columns, and the roles that they have.
pub struct Columns {
    pub all: Vec<Column>,
    holders: Vec<Holder>,
}

impl Columns {
    pub fn new(all: Vec<Column>) -> Self {
        Self { all, holders: Vec::new() }
    }

    /// The column that an option names.
    pub fn find(&self, name: &ColumnName, option: &str) -> crate::v2::Result<&Column> {
        let heading = match name {
            ColumnName::Heading(heading) => heading.trim(),
            ColumnName::Index(index) => {
                let count = self.all.len();
                return (self.all.get(*index)).ok_or_else(
                    || error!("out-of-range", option => "is {index}, and the table has {count} columns, from 0"),
                );
            }
        };
        let like = |same: &dyn Fn(&str) -> bool| {
            self.all.iter().filter(|column| same(&column.heading.text)).collect::<Vec<_>>()
        };
        let exact = like(&|text| text == heading);
        match if exact.is_empty() { like(&|text| text.to_lowercase() == heading.to_lowercase()) } else { exact }[..]
        {
            [column] => Ok(column),
            [] => fail!("unknown-value", option => "is {}, which is no heading; {}", quoted(heading), self.seen()),
            _ => fail!(
                "ambiguous-column",
                option => "is {}, which heads several columns; give its index",
                quoted(heading)
            ),
        }
    }

    /// The headings, for a message.
    pub fn seen(&self) -> String {
        match self.all.iter().any(|column| !column.heading.text.is_empty()) {
            true => format!("the headings seen are {}", labels(self.all.iter())),
            false => format!("no headings were seen over its {} columns", self.all.len()),
        }
    }

    /// Gives a role to a column, by the caller's choice or by the reader's own.
    pub fn give(&mut self, role: Role, index: usize, chosen: bool) {
        self.holders.push(Holder {
            role,
            index,
            chosen,
            effective: Cell::new(false),
            above: RefCell::default(),
            is_repeated: Cell::new(false),
        });
    }

    /// Takes a role from whichever column has it.
    pub fn take(&mut self, role: Role) {
        self.holders.retain(|holder| holder.role != role);
    }

    /// Takes every role that is not of some sort from its column.
    pub fn keep_only(&mut self, is_kept: impl Fn(Role) -> bool) {
        self.holders.retain(|holder| is_kept(holder.role));
    }

    fn holder(&self, role: Role) -> Option<&Holder> {
        self.holders.iter().find(|holder| holder.role == role)
    }

    pub fn get(&self, role: Role) -> Option<&Column> {
        self.holder(role).map(|holder| &self.all[holder.index])
    }

    pub fn has(&self, role: Role) -> bool {
        self.holder(role).is_some()
    }

    /// Whether the caller chose the column of a role.
    pub fn is_chosen(&self, role: Role) -> bool {
        self.holder(role).is_some_and(|holder| holder.chosen)
    }

    pub fn role_of(&self, index: usize) -> Option<Role> {
        self.holders.iter().find(|holder| holder.index == index).map(|holder| holder.role)
    }

    pub fn roles(&self) -> Vec<ColumnRole> {
        let role =
            |column: &Column| ColumnRole { heading: column.heading.text.clone(), role: self.role_of(column.index) };
        self.all.iter().map(role).collect()
    }

    /// The text of a row's cell, unless it is blank. The column is not recorded as used.
    pub fn peek<'a>(&self, row: &Row<'a>, role: Role) -> Option<&'a str> {
        self.get(role)?.text(row)
    }

    /// Records that a role's column has had an effect.
    pub fn mark(&self, role: Role) {
        self.holders.iter().filter(|holder| holder.role == role).for_each(|holder| holder.effective.set(true));
    }

    /// The text of a row's cell, unless it is blank. The column is recorded as used.
    pub fn text<'a>(&self, row: &Row<'a>, role: Role) -> Option<&'a str> {
        self.peek(row, role).inspect(|_| self.mark(role))
    }

    /// A cell's text, with any E or W that has a column of its own.
    fn lettered<'a>(&self, row: &Row, role: Role, text: &'a str) -> Cow<'a, str> {
        let letter = role.letters().and_then(|letters| self.text(row, letters));
        letter.map_or(text.into(), |letter| format!("{text} {letter}").into())
    }

    /// Keeps a row's cell, for `read` to give in place of the blank cells below it.
    pub fn carry_down(&self, row: &Row, role: Role) {
        if let Some((holder, text)) = self.holder(role).zip(self.peek(row, role)) {
            holder.above.replace(Some(self.lettered(row, role, text).into_owned()));
        }
    }

    /// The columns in which a blank cell was read as the one above it.
    pub fn repeated(&self) -> impl Iterator<Item = &Column> {
        self.holders.iter().filter(|holder| holder.is_repeated.get()).map(|holder| &self.all[holder.index])
    }

    /// An angle's text, with any minutes and seconds that have columns of their own.
    pub fn joined(&self, row: &Row, role: Role) -> Result<Option<String>, String> {
        let Some(degrees) = self.text(row, role) else {
            let holder = self.holder(role).filter(|holder| holder.above.borrow().is_some());
            return Ok(holder
                .inspect(|holder| holder.is_repeated.set(true))
                .and_then(|holder| holder.above.borrow().clone()));
        };
        let Some(parts) = role.parts() else { return Ok(Some(self.lettered(row, role, degrees).into_owned())) };
        // A program that has numbers of one type writes whole degrees as 53.0.
        fn whole(text: &str) -> &str {
            text.split_once(['.', ','])
                .filter(|(_, rest)| rest.bytes().all(|byte| byte == b'0'))
                .map_or(text, |(whole, _)| whole)
        }
        Ok(Some(match (self.text(row, parts.minutes), self.text(row, parts.seconds)) {
            (Some(minutes), Some(seconds)) => format!("{} {} {seconds}", whole(degrees), whole(minutes)),
            (Some(minutes), None) => format!("{} {minutes}", whole(degrees)),
            (None, None) if !self.has(parts.minutes) || whole(degrees).parse::<i32>().is_err() => {
                degrees.to_owned()
            }
            (None, _) => {
                return Err(format!("the minutes of the {} are missing; if there are none, write 0", role.name()));
            }
        }))
    }

    /// A text of a role's column read by `parse`, with the heading and the text put into any complaint.
    pub fn parsed<T>(
        &self,
        role: Role,
        text: Option<&str>,
        parse: impl Fn(&str, &Heading) -> Result<T, String>,
    ) -> Result<Option<T>, String> {
        let (Some(column), Some(text)) = (self.get(role), text) else { return Ok(None) };
        parse(text, &column.heading)
            .map(Some)
            .map_err(|why| format!("{} under {}: {why}", quoted(text), column.label()))
    }

    /// A row's cell read by `parse`, for use.
    pub fn read<T>(
        &self,
        row: &Row,
        role: Role,
        parse: impl Fn(&str, &Heading) -> Result<T, String>,
    ) -> Result<Option<T>, String> {
        self.parsed(role, self.joined(row, role)?.as_deref(), parse)
    }

    /// A cell that the row can do without. If it cannot be read it is left out, with a warning.
    pub fn spare<T>(
        &self,
        row: &Row,
        role: Role,
        notes: &Notes,
        parse: impl Fn(&str, &Heading) -> Result<T, String>,
    ) -> Option<T> {
        let (column, text) = self.get(role).zip(self.peek(row, role))?;
        let lose = |_: &String| {
            self.mark(role);
            notes.add_at(
                row.line,
                "bad-cell",
                &format!(
                    "Cells under {} were left out, as they are no {} that can be read; their rows were kept",
                    column.label(),
                    role.name()
                ),
            );
        };
        parse(&self.lettered(row, role, text), &column.heading).inspect_err(lose).ok()
    }

    /// The columns that have a role and contents, and that no row has made use of.
    pub fn ineffective(&self) -> impl Iterator<Item = (Role, &Column)> {
        let idle = self.holders.iter().filter(|holder| !holder.effective.get());
        idle.map(|holder| (holder.role, &self.all[holder.index])).filter(|(_, column)| !column.samples.is_empty())
    }

    /// The columns that have no role, and a heading or contents.
    pub fn unused(&self) -> impl Iterator<Item = &Column> {
        let is_empty = |column: &Column| column.heading.text.is_empty() && column.samples.is_empty();
        self.all.iter().filter(move |column| self.role_of(column.index).is_none() && !is_empty(column))
    }
}

/// The labels of some columns, for a message.
pub fn labels<'a>(columns: impl Iterator<Item = &'a Column>) -> String {
    const LISTED: usize = 30;
    let all: Vec<String> = columns.map(Column::label).collect();
    let listed = all[..all.len().min(LISTED)].join(", ");
    if all.len() > LISTED { format!("{listed} and {} more", all.len() - LISTED) } else { listed }
}
