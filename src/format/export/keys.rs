//! The columns that made a log's groups, taken apart again.

use super::{ExportOptions, FixRow};
use crate::Time;
use crate::format::group_name;
use crate::format::table::Heading;
use crate::v2::Result;

pub struct Keys {
    pub headings: Vec<String>,
}

fn is_date(text: &str) -> bool {
    Time::parse(text).is_some_and(|time| time.dated)
}

impl Keys {
    /// With no headings given, names of several parts have a column for each all the same.
    pub fn new(rows: &[FixRow], options: &ExportOptions) -> Self {
        let unnamed = || {
            let longest =
                rows.iter().map(|row| group_name::parts(&row.group)).max_by_key(Vec::len).unwrap_or_default();
            let heading = |part: &String| if is_date(part) { "date".to_owned() } else { String::new() };
            longest.iter().map(heading).filter(|_| longest.len() > 1).collect()
        };
        let headings = options.group_columns.clone().unwrap_or_else(unnamed).into_iter().enumerate();
        let named = |(place, heading): (usize, String)| {
            if heading.is_empty() { format!("group_{}", place + 1) } else { heading }
        };
        Self { headings: headings.map(named).collect() }
    }

    /// One for each heading. A name with more parts than that has the rest in the last.
    pub fn cells(&self, group: &str) -> Vec<String> {
        let (mut parts, count) = (group_name::parts(group), self.headings.len());
        match count {
            1 => parts = vec![group.to_owned()],
            2.. if parts.len() > count => {
                let rest = parts.split_off(count - 1);
                parts.push(group_name::joined(rest.iter().map(String::as_str)));
            }
            _ => parts.resize(count, String::new()),
        }
        parts
    }

    /// The headings as they stand beside a table's own, which they must not repeat.
    pub fn beside(&self, own: &str) -> Vec<String> {
        let mut taken: Vec<String> = own.split(',').map(str::to_lowercase).collect();
        let unique = |heading: &String| {
            let mut heading = heading.clone();
            while taken.contains(&heading.to_lowercase()) {
                heading.insert_str(0, "group_");
            }
            taken.push(heading.to_lowercase());
            heading
        };
        self.headings.iter().map(unique).collect()
    }

    /// The place of the heading that `individual` names, or else of one that names an animal.
    pub fn animal(&self, individual: Option<&str>) -> Result<Option<usize>> {
        let Some(wanted) = individual else {
            let has = |words: &str| self.headings.iter().position(|heading| Heading::new(heading).has(words));
            let by_transmitter = || has("collar collarid tag tagid transmitter frequency freq");
            return Ok(has("animal animalid individual indiv bird birdid").or_else(by_transmitter).or_else(|| {
                let is_id = |heading: &String| Heading::new(heading).is("id name");
                self.headings.iter().position(is_id)
            }));
        };
        match self.headings.iter().position(|heading| heading.to_lowercase() == wanted.trim().to_lowercase()) {
            None => fail!(
                "unknown-value",
                "options.individual" => "is {}, which is not among the columns that make the groups ({})",
                crate::error::quoted(wanted),
                self.headings.join(", ")
            ),
            found => Ok(found),
        }
    }

    /// The animal of a group: its part under that heading, or else its first part that is no date.
    pub fn individual(&self, group: &str, animal: Option<usize>) -> String {
        match animal {
            Some(place) => self.cells(group).swap_remove(place),
            None => group_name::parts(group).into_iter().find(|part| !is_date(part)).unwrap_or_default(),
        }
    }
}
