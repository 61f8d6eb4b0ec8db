//! What remains only for programs written against release 0.1.

use super::{DateOrder, Direction, LogOptions, Problem, log};
use crate::input::{Field, Read};
use crate::{Observation, Result, Warning};
use serde::Serialize;

/// What a file may leave unsaid.
#[derive(Clone, Copy, Debug, Default)]
pub struct ReadOptions {
    /// The direction of the bearings that give none.
    pub kind: Option<Direction>,
    /// The order of dates such as 03/04/2026.
    pub date_order: Option<DateOrder>,
}

impl Read for ReadOptions {
    fn read(field: &Field) -> Result<Self> {
        field.only(&[&["kind", "dateOrder"]])?;
        Ok(Self { kind: field.optional("kind")?, date_order: field.optional("dateOrder")? })
    }
}

/// What a file held.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Log {
    /// Its good rows.
    pub observations: Vec<Observation>,
    /// Its bad rows.
    pub problems: Vec<Problem>,
    /// Units and encodings that were assumed, and columns that were passed over.
    pub warnings: Vec<Warning>,
}

/// Reads a log as [`read_log`](super::read_log) does, except that a row whose time cannot be read is a problem.
pub fn read_observations(bytes: &[u8], options: ReadOptions, progress: &dyn Fn(f64)) -> Result<Log> {
    let options = LogOptions { kind: options.kind, date_order: options.date_order, ..LogOptions::default() };
    let found = log::read(bytes, &options, log::BadTime::CostsRow, progress)?;
    Ok(Log { observations: found.observations, problems: found.problems, warnings: found.warnings })
}
