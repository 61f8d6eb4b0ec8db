//! Minutes, seconds and hemispheres that stand in columns of their own.

use super::candidate::Candidate;
use super::columns::{Choices, Column, Columns};
use super::heading::is_among;
use super::role::Parts;
use super::{Notes, Role, cell};

const SPREAD: [Role; 10] = {
    use Role::*;
    [
        Latitude,
        Longitude,
        RightLatitude,
        RightLongitude,
        TrueLatitude,
        TrueLongitude,
        Bearing,
        Angle,
        Altitude,
        ObservedAltitude,
    ]
};

/// Headings of a hemisphere's column that is not beside its number.
const SIDES: &str = "ns ew hem hemi hemisphere lat latitude lon long longitude";

/// Whether half or more of the cells that have figures are numbers of this sort. Those without are a second row of
/// headings.
fn holds(column: &Column, like: impl Fn(f64) -> bool) -> bool {
    let figures = || column.samples.iter().filter(|cell| cell.contains(|c: char| c.is_ascii_digit()));
    let bare = |cell: &str| cell::plain(cell.trim_matches(|c: char| "°º'′’\"″NSEW ".contains(c)));
    2 * figures().filter(|cell| bare(cell).is_some_and(&like)).count() >= figures().count().max(1)
}

fn is_whole(column: &Column) -> bool {
    holds(column, |value| value.fract() == 0.0)
}

fn is_under_sixty(column: &Column) -> bool {
    holds(column, |value| (0.0..60.0).contains(&value))
}

/// The candidates for a whole angle, and those whose headings say that they are its minutes or seconds.
pub fn set_aside(candidates: Vec<Candidate>, columns: &Columns) -> (Vec<Candidate>, Vec<Candidate>) {
    let heading = |one: &Candidate| &columns.all[one.column].heading;
    let piece = |one: &Candidate| {
        let parts = one.role.parts()?;
        let others = || candidates.iter().filter(|other| other.role == one.role && other.column != one.column);
        // A lone m or s is minutes or seconds only in a set: else it is magnetic, or south.
        let in_set =
            parts.side.is_some() && (columns.has(one.role) || others().any(|other| !heading(other).has("m s")));
        let lettered = match () {
            _ if in_set && heading(one).has("m") => Some(1),
            _ if in_set && heading(one).has("s") && others().any(|other| heading(other).has("m min")) => Some(2),
            _ => None,
        };
        let place = heading(one)
            .sexagesimal_place()
            .or(lettered)
            .filter(|_| columns.has(one.role) || others().count() > 0)?;
        Some(Candidate { role: [parts.minutes, parts.seconds][place - 1], ..*one })
    };
    (
        candidates.iter().copied().filter(|one| piece(one).is_none()).collect(),
        candidates.iter().filter_map(piece).collect(),
    )
}

/// Where a coordinate is given both in decimals and as whole degrees with its parts, the decimals alone are read.
pub fn without_twins(
    mut wholes: Vec<Candidate>,
    mut pieces: Vec<Candidate>,
    columns: &Columns,
) -> (Vec<Candidate>, Vec<Candidate>) {
    let degrees = |one: &Candidate| {
        columns.all[one.column].samples.iter().map(|cell| cell::plain(cell).map(|value| value.abs().trunc()))
    };
    for parts in SPREAD.iter().filter_map(|role| role.parts()) {
        let own: Vec<Candidate> = wholes.iter().copied().filter(|one| one.role == parts.degrees).collect();
        let minutes = pieces.iter().find(|piece| piece.role == parts.minutes).map(|piece| piece.column);
        let Some(whole) =
            own.iter().find(|one| Some(one.column + 1) == minutes && is_whole(&columns.all[one.column]))
        else {
            continue;
        };
        if own.iter().any(|other| {
            other != whole && degrees(other).eq(degrees(whole)) && !is_whole(&columns.all[other.column])
        }) {
            wholes.retain(|one| one != whole);
            pieces.retain(|piece| ![parts.minutes, parts.seconds].contains(&piece.role));
        }
    }
    (wholes, pieces)
}

/// Gives each angle the columns that hold its parts, and warns of those that may and were not taken.
pub fn attach(columns: &mut Columns, pieces: &[Candidate], choices: &Choices, notes: &Notes) {
    let give = |columns: &mut Columns, role: Role, index: Option<usize>| {
        if let Some(index) = index.filter(|_| choices.0.iter().all(|(chosen, _)| *chosen != role)) {
            columns.give(role, index, false);
        }
    };
    for role in [Role::Variation, Role::Deviation] {
        if let Some((letters, found)) = role.letters().zip(letters_of(columns, role)) {
            give(columns, letters, Some(found));
        }
    }
    let held: Vec<Parts> =
        SPREAD.iter().filter(|role| columns.has(**role)).filter_map(|role| role.parts()).collect();
    for parts in held {
        for (before, role) in [(parts.degrees, parts.minutes), (parts.minutes, parts.seconds)] {
            let found = finer(columns, pieces, parts, before, role);
            give(columns, role, found);
            if let Some(column) =
                columns.get(role).filter(|column| column.heading.is_blank() && !columns.is_chosen(role))
            {
                let unit = if role == parts.minutes { "minutes" } else { "seconds" };
                let text = format!(
                    "Column {} has no heading, and was read as the {unit} of the {}",
                    column.index + 1,
                    parts.degrees.name()
                );
                notes.add("assumed-minutes", &text);
            }
        }
        if let Some((role, _)) = parts.side {
            let found = side(columns, parts);
            give(columns, role, found);
        }
    }
    if columns.has(Role::Northing) && !columns.has(Role::NorthSouth) {
        let is_side = |column: &&Column| column.heading.has(SIDES) || column.heading.is(SIDES);
        let found =
            columns.unused().filter(is_side).find(|column| column.mostly(|cell| is_among(cell, "n s north south")));
        let found = found.map(|column| column.index);
        give(columns, Role::NorthSouth, found);
    }
    for column in columns.unused().filter(|column| may_be_part(columns, pieces, column)) {
        let text = format!("{} may be part of a position, and was not used", column.label());
        notes.advise("unused-position-part", &text, "columns", "give its role with the option columns");
    }
}

fn free(columns: &Columns, index: usize) -> Option<&Column> {
    columns.all.get(index).filter(|_| columns.role_of(index).is_none())
}

/// The column of the minutes that follow whole degrees, or of the seconds that follow minutes.
fn finer(columns: &Columns, pieces: &[Candidate], parts: Parts, before: Role, role: Role) -> Option<usize> {
    let before = columns.get(before)?;
    let headed = pieces.iter().filter(|piece| piece.role == role && free(columns, piece.column).is_some());
    let headed = headed.map(|piece| piece.column).min_by_key(|index| index.wrapping_sub(before.index));
    let is_part = |next: &&Column| {
        let is_named = next.heading.words.len() < 3
            && next.heading.sexagesimal_place() == Some(if role == parts.minutes { 1 } else { 2 });
        // Whole bearings are common, so a bare number beside one may be anything.
        let is_bare = ![Role::Bearing, Role::Angle].contains(&parts.degrees)
            && (next.heading.is_blank() || next.heading.is("m s"));
        (is_named || is_bare) && is_under_sixty(next)
    };
    let found = free(columns, before.index + 1).filter(is_part).map(|next| next.index).or(headed);
    found.filter(|_| is_whole(before) || before.samples.is_empty())
}

/// The column of a coordinate's hemisphere: just after its numbers, just before them, or anywhere under its name.
fn side(columns: &Columns, parts: Parts) -> Option<usize> {
    let (first, (_, letters)) = (columns.get(parts.degrees)?, parts.side?);
    let last = [parts.seconds, parts.minutes].iter().find_map(|role| columns.get(*role)).unwrap_or(first);
    let is_letters = |column: &&Column| column.mostly(|cell| letters.iter().any(|words| is_among(cell, words)));
    let is_named = |column: &&Column| {
        (column.heading.has(SIDES) || column.heading.is(SIDES))
            && (column.heading.is_truth() == first.heading.is_truth())
    };
    let before =
        free(columns, first.index.wrapping_sub(1)).filter(|column| is_named(column) || column.heading.is_blank());
    let beside = [free(columns, last.index + 1), before];
    beside
        .into_iter()
        .flatten()
        .chain(columns.unused().filter(is_named))
        .find(is_letters)
        .map(|column| column.index)
}

/// The column of the E or W of a variation or deviation: under a heading like its own, or else just after it.
fn letters_of(columns: &Columns, role: Role) -> Option<usize> {
    let own = columns.get(role)?;
    let is_letters = |column: &&Column| column.mostly(|cell| is_among(cell, "e w east west"));
    let is_alike = |column: &&Column| {
        own.heading.words.iter().any(|word| word.len() > 2 && word != "deg" && column.heading.has(word))
    };
    let next = free(columns, own.index + 1).filter(|column| !column.heading.has("lon long longitude"));
    columns.unused().filter(is_alike).chain(next).find(is_letters).map(|column| column.index)
}

fn may_be_part(columns: &Columns, pieces: &[Candidate], column: &Column) -> bool {
    let lacks_minutes = |role: Role| {
        columns
            .get(role)
            .filter(|degrees| is_whole(degrees) && role.parts().is_some_and(|parts| !columns.has(parts.minutes)))
    };
    let bare = [Role::Latitude, Role::Longitude].map(lacks_minutes);
    let is_next = bare.iter().flatten().any(|degrees| degrees.index + 1 == column.index);
    let is_unnamed = column.heading.is_blank() && bare.iter().any(Option::is_some);
    !column.samples.is_empty()
        && (pieces.iter().any(|piece| piece.column == column.index)
            || column.heading.has("hem hemi hemisphere")
            || (is_unnamed && is_next)
            || ((is_unnamed || is_next) && is_under_sixty(column)))
}
