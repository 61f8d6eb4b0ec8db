//! The reader of logs that came before [`read_log`](crate::format::read_log).

use super::convert::Release;
use super::{Field, Read};
use crate::format::{DateOrder, Direction, LogOptions, Problem, log};
use crate::{Observation, Result, Warning};
use serde::Serialize;

/// What a file may leave unsaid.
#[derive(Clone, Copy, Debug, Default)]
#[deprecated(note = "use LogOptions")]
pub struct ReadOptions {
    /// The direction of the bearings that give none.
    pub kind: Option<Direction>,
    /// The order of dates such as 03/04/2026.
    pub date_order: Option<DateOrder>,
}

impl Read for ReadOptions {
    fn read(field: &Field) -> Result<Self> {
        field.only(&[&["kind", "dateOrder"]])?;
        Ok(Self {
            kind: field.get("kind").map(|kind| crate::input::read(&kind.path(), kind.value)).transpose()?,
            date_order: field.optional("dateOrder")?,
        })
    }
}

/// What a file held.
#[derive(Clone, Debug, Default, Serialize)]
#[deprecated(note = "use Reading")]
pub struct Log {
    /// The observations of the rows that were read.
    pub observations: Vec<Observation>,
    /// The rows that could not be read.
    pub problems: Vec<Problem>,
    /// Units and encodings that were assumed, and columns that were passed over.
    pub warnings: Vec<Warning>,
}

/// Reads a log as [`read_log`](crate::format::read_log) does, except that a row whose time cannot be read is a problem.
#[deprecated(note = "use read_log")]
pub fn read_observations(bytes: &[u8], options: ReadOptions, progress: &dyn Fn(f64)) -> Result<Log> {
    let options = LogOptions { kind: options.kind, date_order: options.date_order, ..LogOptions::default() };
    let found = log::read(bytes, &options, log::BadTime::CostsRow, progress)?;
    Ok(Log {
        observations: found.observations.released(),
        problems: found.problems,
        warnings: found.warnings.released(),
    })
}
