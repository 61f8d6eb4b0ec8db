//! The fix that each row belongs to.

use super::LogOptions;
use super::row::Reader;
use super::times::date_text;
use crate::format::table::{Columns, Row};
use crate::format::{ColumnName, Role, group_name};
use crate::v2::Result;

#[derive(Clone, Copy)]
enum Key {
    Column(usize),
    /// The day, however it is written and whether or not it has a column of its own.
    Day,
}

/// The columns that together tell one fix from another.
pub struct Groups(Vec<Key>);

impl Groups {
    /// Finds the columns, and gives the role of group to those that have no other.
    pub fn new(columns: &mut Columns, options: &LogOptions) -> Result<Self> {
        let Some(names) = &options.group_by else {
            return Ok(Self(
                columns.get(Role::Group).map(|column| Key::Column(column.index)).into_iter().collect(),
            ));
        };
        let mut keys = Vec::new();
        for (place, name) in names.iter().enumerate() {
            let found = columns.find(name, &format!("options.groupBy[{place}]")).map(|column| column.index);
            let is_day = matches!(name, ColumnName::Heading(name) if name == "date")
                && (columns.has(Role::Date) || columns.has(Role::Time));
            keys.push(match found {
                Ok(index) if columns.role_of(index) == Some(Role::Date) => Key::Day,
                Ok(index) => Key::Column(index),
                Err(_) if is_day => Key::Day,
                Err(error) => return Err(error),
            });
        }
        columns.take(Role::Group);
        for key in &keys {
            if let Key::Column(index) = *key {
                columns.give(Role::Group, index, true);
            }
        }
        Ok(Self(keys))
    }

    /// The indices of the columns.
    pub fn indices(&self, columns: &Columns) -> Vec<usize> {
        let index = |key: &Key| match key {
            Key::Column(index) => Some(*index),
            Key::Day => columns.get(Role::Date).or(columns.get(Role::Time)).map(|column| column.index),
        };
        self.0.iter().filter_map(index).collect()
    }

    /// What heads each part of a group's name.
    pub fn headings(&self, columns: &Columns) -> Vec<String> {
        let heading = |key: &Key| match key {
            Key::Column(index) => columns.all[*index].heading.text.clone(),
            Key::Day => columns.get(Role::Date).map_or("date", |column| &column.heading.text).to_owned(),
        };
        self.0.iter().map(heading).collect()
    }

    /// The name of a row's group.
    pub fn of(&self, row: &Row, Reader { columns, clock, notes, .. }: &Reader) -> Option<String> {
        columns.mark(Role::Group);
        let part = |key: &Key| match key {
            Key::Column(index) => columns.all[*index].text(row).map(str::to_owned),
            Key::Day => clock.date(row).map(date_text).or_else(|| columns.peek(row, Role::Date).map(str::to_owned)),
        };
        let parts: Vec<Option<String>> = self.0.iter().map(part).collect();
        let is_filled = |index: &usize| !columns.all[*index].samples.is_empty();
        if parts.contains(&None) && self.indices(columns).iter().all(is_filled) {
            notes.add_at(
                row.line,
                "blank-group",
                "Rows with a blank in what groups them were put together, and not with the rows above them",
            );
        }
        parts
            .iter()
            .any(Option::is_some)
            .then(|| group_name::joined(parts.iter().map(|part| part.as_deref().unwrap_or_default())))
    }
}
