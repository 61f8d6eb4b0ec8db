//! What holds for a whole log, and must be settled before any row is read.

use super::times::hyphened_clock;
use super::{Direction, LogOptions};
use crate::error::quoted;
use crate::format::table::date::moment;
use crate::format::table::{Columns, Heading, Table, cell, is_among};
use crate::format::{DateOrder, Role};
use crate::v2::Result;

const DIRECTIONS: &[(&str, Direction)] =
    &[("to aboard ship", Direction::To), ("from shore ashore radial qte qdr", Direction::From)];

/// What the headings and all the rows say.
#[derive(Default)]
pub struct Survey {
    /// The direction that the bearings' heading names.
    headed: Option<Direction>,
    /// Whether any bearing has a direction of its own, and whether any has none.
    directed: [bool; 2],
    /// Whether any date can be read only with its day first, and any only with its month first.
    only: [bool; 2],
    /// A date that can be read both ways.
    ambiguous: Option<String>,
}

/// The direction that a row's kind names, as `from` and `bearing to` do.
pub fn direction_named(kind: &str) -> Option<Direction> {
    let (first, rest) = kind.split_once(' ').unwrap_or_default();
    cell::meaning(if is_among(first, "bearing") { rest } else { kind }, DIRECTIONS)
}

/// The direction that the bearings' heading names.
pub fn headed_direction(columns: &Columns) -> Option<Direction> {
    // "From north" says nothing of where a bearing was taken.
    let is_of_north =
        |pair: &[String]| is_among(&pair[0], "from to") && is_among(&pair[1], "n north true mag magnetic grid");
    let heading = &columns.get(Role::Bearing)?.heading;
    let mut clauses = heading.text.split(['(', '[', ',', ';', '/', '°']).map(Heading::new);
    cell::headed(heading, DIRECTIONS).filter(|_| !clauses.any(|clause| clause.words.windows(2).any(is_of_north)))
}

impl Survey {
    pub fn new(table: &Table, columns: &Columns) -> Result<Self> {
        let mut survey = Self { headed: headed_direction(columns), ..Self::default() };
        table.rows(|row| {
            if columns.peek(&row, Role::Bearing).is_some() {
                let said = columns.peek(&row, Role::Kind).and_then(direction_named);
                survey.directed[usize::from(said.is_none())] = true;
            }
            let dated =
                |role: Role| columns.peek(&row, role).filter(|text| hyphened_clock(columns, role, text).is_none());
            for text in [Role::Date, Role::Time].into_iter().filter_map(dated) {
                match [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| moment(text, order)) {
                    [Some(one), Some(other)] if one != other => {
                        survey.ambiguous = survey.ambiguous.take().or_else(|| Some(quoted(text)))
                    }
                    [Some(_), None] => survey.only[0] = true,
                    [None, Some(_)] => survey.only[1] = true,
                    _ => {}
                }
            }
            Ok(())
        })?;
        Ok(survey)
    }

    /// The direction of the bearings that give none.
    pub fn direction(&self, options: &LogOptions) -> Result<Option<Direction>> {
        let direction = self.headed.or(options.kind);
        if self.directed == [false, true] && direction.is_none() {
            let why = "the file does not say whether its bearings were taken aboard, to the station, or from it";
            let advice = "; give the option kind (\"to\" or \"from\"), or add a kind column";
            return Err(error!("ambiguous-kind", "{why}").advising("kind", advice));
        }
        Ok(direction)
    }

    pub fn date_order(&self, options: &LogOptions) -> Result<DateOrder> {
        match (options.date_order, self.only, &self.ambiguous) {
            (Some(order), ..) => Ok(order),
            (_, [false, true], _) => Ok(DateOrder::MonthFirst),
            (_, [true, false], _) | (_, [false, false], None) => Ok(DateOrder::DayFirst),
            (.., example) => {
                let dates = example.as_ref().map_or("the dates".to_owned(), |text| format!("the date {text}"));
                let error = error!("ambiguous-date", "{dates} may have the day or the month first");
                Err(error.advising("dateOrder", "; give the option dateOrder (\"dmy\" or \"mdy\")"))
            }
        }
    }
}
