//! A log of observations, from CSV, TSV or pasted cells.

mod checks;
pub(super) mod clock;
pub(super) mod contents;
mod grid_north;
mod groups;
mod listed;
mod options;
mod outliers;
mod preview;
pub(super) mod row;
mod survey;
mod times;
mod trials;
mod unused;

pub(super) use checks::{navigators_warnings, unused_warning};
pub use options::{Direction, LogOptions};
pub use preview::{Preview, Question, preview_log};
pub(super) use survey::Survey;
pub(crate) use times::BadTime;
pub(super) use times::Times;

use super::deck_log::rows::Entries;
use super::sights::opencpn;
use super::table::{Fault, Mark, Places};
use super::{North, Problem, Role, decode};
use crate::v2::{Error, Observation, Reading, Result};

/// The rows between two reports of progress.
const REPORTED: usize = 4096;

/// Reads a table of bearings, of sights or of a deck log, calling `progress` now and then with the share that is done.
///
/// ```
/// let log = littrow::v2::read_log(b"lat;lon;bearing to\n62,1;-7,6;70,8", &Default::default(), &|_| {})?;
/// assert_eq!(log.observations[0].measurement.value(), 70.8);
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
    let (text, encoding) = (opencpn::as_table(decode(bytes)?)?, decode::EncodingGuess::about(bytes));
    if let Some(reading) = super::feed::recording(&text, progress) {
        return Ok(reading);
    }
    let blame = |message: String| encoding.map_or(message.clone(), |guess| guess.blamed(&message));
    let opened = contents::open(&text, options)
        .and_then(|opened| options.wanted(opened.contents.is_some()).check(&opened.assignment).map(|()| opened));
    let contents::Opened { table, mut assignment, contents, .. } = opened.map_err(|error| Error {
        message: blame(error.message),
        reason: error.reason.map(|reason| blame(reason.into()).into()),
        ..error
    })?;
    let listed = options.stations.as_deref().map(listed::Listed::new);
    let has_marks = contents.is_none_or(|contents| contents.has_marks);
    listed.iter().filter(|_| has_marks).try_for_each(|listed| listed.choose(&mut assignment.columns))?;
    let groups = groups::Groups::new(&mut assignment.columns, options)?;
    let survey = survey::Survey::new(&table, &assignment.columns)?;
    let direction = survey.direction(options)?;
    let is_deck_log = contents.is_some_and(|contents| contents.is_deck_log);
    // A sight or an entry of a deck log is of no use without its time.
    let bad_time = if contents.is_some() { BadTime::CostsRow } else { bad_time };
    let times = times::Times::new(&assignment, survey.date_order(options)?, bad_time, options.time_zone.as_ref());
    let reader = row::Reader {
        columns: &assignment.columns,
        notes: &assignment.notes,
        places: Places::new(&assignment, Mark::STATION, options.grid.as_ref()),
        listed,
        options,
        direction,
        clock: clock::Clock::new(&assignment, times, contents.is_some()),
        motion: if is_deck_log { [Role::GroundCourse, Role::GroundSpeed] } else { [Role::Course, Role::Speed] },
        lone_mark: table.lone_mark(),
    };
    let (mut found, mut from_grid, mut repeats) = (Reading::default(), Vec::new(), checks::Repeats::default());
    let (mut truths, mut lines, mut count) =
        (trials::Truths::new(&assignment, options.grid.as_ref()), Vec::new(), 0);
    let mut entries = contents.map(|contents| Entries::new(&assignment, &reader, contents));
    let (local_times, mut zoned) = (times::are_local(&assignment.columns), Vec::new());
    table.rows(|row| {
        let read = match (row.fault.clone(), &mut entries) {
            (Some(why), _) => Err(Fault::Row(why)),
            (None, Some(entries)) => entries.read(&row, || groups.of(&row, &reader)),
            (None, None) => reader.read(&row),
        };
        match read {
            Ok(read) => {
                let group = read.first().and_then(|_| groups.of(&row, &reader));
                for (observation, grid) in read {
                    if local_times && observation.time.is_some() && !reader.clock.is_local(&row) {
                        zoned.push(found.observations.len());
                    }
                    from_grid.extend(grid.map(|grid| (found.observations.len(), grid)));
                    found.observations.push(Observation { group: group.clone(), ..observation });
                }
                truths.iter_mut().try_for_each(|truths| truths.read(&row, found.observations.len()))?;
                lines.resize(found.observations.len(), row.line);
                repeats.check(&row, &assignment.notes);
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
    found.group_columns = groups.headings(&assignment.columns);
    if let Some(truths) = truths.as_ref().filter(|_| found.group_columns.is_empty() && options.group_by.is_none()) {
        truths.group(&mut found.observations);
    }
    grid_north::turn(&mut found.observations, &from_grid, &assignment.notes);
    outliers::note_stations(&found.observations, &lines, &assignment.notes);
    outliers::note_names(&found.observations, &lines, &assignment.notes);
    found.trials = truths.map(|truths| truths.trials(&found.observations));
    found.local_times = local_times;
    found.zoned = Some(zoned).filter(|zoned| !zoned.is_empty());
    entries.into_iter().for_each(|entries| entries.finish(&mut found));
    found.warnings = encoding.map(|guess| guess.warning().into()).into_iter().collect();
    if let Some((names, warning)) = reader.listed.as_ref().map(listed::Listed::unknown) {
        found.unknown_stations = Some(names);
        found.warnings.extend(warning);
    }
    found.warnings.extend(checks::warnings(&found.observations, &assignment, is_deck_log));
    if let Some(entries) = &found.entries {
        found.warnings.extend(navigators_warnings(&text, &table, &assignment.columns));
        found.warnings.extend(checks::merged_sights(entries).filter(|_| !is_deck_log));
    }
    found.columns = assignment.columns.roles();
    (found.grid, found.style) = reader.places.coordinates();
    Ok(found)
}
