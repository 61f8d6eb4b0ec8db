//! The unused columns that could change a position if they were read.

use super::times::halves;
use crate::format::table::{Column, Columns, cell};

/// Words in the headings of numbers that have no bearing on a navigator's position.
const HARMLESS: &str = "no nr num number id line wind force bft beaufort baro barometer depth sea swell wave waves \
    engine rpm fuel mag magnitude weather visibility cloud az azimuth";

/// Words in the headings of numbers that may correct a bearing.
const CORRECTIONS: &str = "correction corr offset bias declination variation deviation calibration";

/// Whether a column only numbers its rows.
fn counts_rows(column: &Column) -> bool {
    let numbers: Vec<Option<f64>> = column.samples.iter().map(|text| cell::plain(text)).collect();
    let first = numbers.first().copied().flatten().filter(|first| [0.0, 1.0].contains(first));
    first.is_some_and(|first| {
        numbers.iter().zip(0..).all(|(number, place)| *number == Some(first + f64::from(place)))
    }) && numbers.len() > 1
}

/// The columns with no role, less one that says whether each time is before or after noon.
pub fn unused(columns: &Columns) -> impl Iterator<Item = &Column> {
    let half = halves(columns).map(|column| column.index);
    columns.unused().filter(move |column| Some(column.index) != half)
}

/// The indices of the unused columns of numbers that have no heading, or one that does not rule them out.
pub fn suspect_columns(columns: &Columns, is_navigators: bool) -> Vec<usize> {
    let has_header = columns.all.iter().any(|column| !column.heading.is_blank());
    let is_number =
        |text: &str| text.trim_start_matches(['+', '-', '−', '±', '.']).starts_with(|c: char| c.is_ascii_digit());
    let is_suspect = |column: &&Column| {
        let heading = &column.heading;
        let may_matter =
            heading.is_blank() || heading.has(CORRECTIONS) || (is_navigators && !heading.has(HARMLESS));
        has_header && may_matter && column.mostly(is_number) && !counts_rows(column)
    };
    unused(columns).filter(is_suspect).map(|column| column.index).collect()
}
