//! A log of observations, from CSV, TSV or pasted cells.

mod checks;
mod grid_north;
mod groups;
mod options;
mod preview;
mod row;
mod survey;
mod times;

pub use options::{Direction, LogOptions};
pub use preview::{Preview, Question, preview_log};
pub(crate) use times::BadTime;

use super::table::{Fault, Places};
use super::{North, Problem, Reading, decode};
use crate::{Observation, Result};

/// The rows between two reports of progress.
const REPORTED: usize = 4096;

/// Reads a log, calling `progress` now and then with the share that is done.
///
/// ```
/// let log = littrow::format::read_log(b"lat;lon;bearing to\n62,1;-7,6;70,8", &Default::default(), &|_| {})?;
/// assert_eq!(log.observations[0].sight.value(), 70.8);
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn read_log(bytes: &[u8], options: &LogOptions, progress: &dyn Fn(f64)) -> Result<Reading> {
    read(bytes, options, BadTime::CostsCell, progress)
}

pub(crate) fn read(
    bytes: &[u8],
    options: &LogOptions,
    bad_time: BadTime,
    progress: &dyn Fn(f64),
) -> Result<Reading> {
    let (text, encoding) = (decode(bytes)?, decode::Doubt::about(bytes));
    if let Some(reading) = super::feed::recording(&text, progress) {
        return Ok(reading);
    }
    let blame = |message: String| encoding.map_or(message.clone(), |doubt| doubt.blamed(&message));
    let (table, mut cast) =
        options.wanted().open(&text).map_err(|error| crate::Error { message: blame(error.message), ..error })?;
    let groups = groups::Groups::new(&mut cast.columns, options)?;
    let survey = survey::Survey::new(&table, &cast.columns)?;
    let reader = row::Reader {
        columns: &cast.columns,
        notes: &cast.notes,
        places: Places::new(&cast, options.grid.as_ref()),
        options,
        direction: survey.direction(options)?,
        times: times::Times::new(&cast, survey.date_order(options)?, bad_time),
        lone_mark: table.lone_mark(),
    };
    let (mut found, mut from_grid, mut repeats) = (Reading::default(), Vec::new(), checks::Repeats::default());
    let mut count = 0;
    table.rows(|row| {
        match row.fault.clone().map_or_else(|| reader.read(&row), |why| Err(Fault::Row(why))) {
            Ok(read) => {
                let group = groups.of(&row, &reader);
                for (observation, grid) in read {
                    from_grid.extend(grid.map(|grid| (found.observations.len(), grid)));
                    found.observations.push(Observation { group: group.clone(), ..observation });
                }
                repeats.check(&row, &cast.notes);
            }
            Err(Fault::Row(why)) => found.problems.push(Problem { line: row.line, message: blame(why) }),
            Err(Fault::Table(error)) => return Err(error),
        }
        count += 1;
        if count % REPORTED == 0 {
            progress(row.progress);
        }
        Ok(())
    })?;
    grid_north::turn(&mut found.observations, &from_grid, &cast.notes);
    found.warnings = encoding.map(decode::Doubt::warning).into_iter().collect();
    found.warnings.extend(checks::warnings(&found.observations, &cast));
    found.columns = cast.columns.roles();
    (found.grid, found.style) = reader.places.coordinates();
    Ok(found)
}
