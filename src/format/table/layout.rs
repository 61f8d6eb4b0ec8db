//! Finding a table in a text: its delimiter, and its header if it has one.

use super::rows::{Table, cells};

/// How far down a header may stand, under titles and notes.
const SEARCHED: usize = 60;

/// In order of preference where the shape alone must tell: a comma may be a decimal mark, and a space is in any text.
const DELIMITERS: [u8; 5] = *b"\t;|, ";

/// Each line's number from 0, where it starts, and its text.
fn lines(text: &str) -> impl Iterator<Item = (usize, usize, &str)> {
    text.split_inclusive('\n').enumerate().scan(0, |offset, (index, line)| {
        *offset += line.len();
        Some((index, *offset - line.len(), line))
    })
}

/// The table under the line that `score` rates highest as a header; a rating of 0 is no header.
pub fn by_header<'a>(text: &'a str, score: impl Fn(&[String]) -> usize) -> Option<Table<'a>> {
    let mut best = None::<(usize, Table)>;
    for (index, start, line) in lines(text).filter(|(.., line)| line.contains(char::is_alphabetic)).take(SEARCHED) {
        for delimiter in b",;\t|".iter().copied().filter(|delimiter| line.contains(char::from(*delimiter))) {
            let Some(table) = Table::headed(&text[start..], index + 1, delimiter) else { continue };
            let rating = score(&table.header);
            if rating > best.as_ref().map_or(0, |best| best.0) {
                best = Some((rating, table));
            }
        }
    }
    best.map(|(_, table)| table)
}

/// Finds the table from the mode of the number of cells in a line. Its header is the last line with that many cells
/// above the data.
pub fn by_shape(text: &str) -> Option<Table<'_>> {
    let filled: Vec<_> =
        lines(text).filter(|(.., line)| line.contains(char::is_alphanumeric)).take(SEARCHED).collect();
    let headed = |(index, start, _): &(usize, usize, &str)| Table::headed(&text[*start..], index + 1, b'\t');
    let is_header = |table: &Table| table.is_aligned && !table.header.iter().any(|cell| is_number(cell));
    if let Some(table) =
        filled.iter().filter(|(.., line)| line.contains('\t')).take(1).filter_map(headed).find(is_header)
    {
        return Some(table);
    }
    let split = |delimiter: u8| {
        filled.iter().map(|(.., line)| cells(line.trim_start_matches('#'), delimiter)).collect::<Vec<_>>()
    };
    let modal_width = |rows: &[Vec<String>]| {
        let count = |width: usize| rows.iter().filter(|row| row.len() == width).count();
        rows.iter()
            .map(Vec::len)
            .filter(|width| *width > 1)
            .map(|width| (count(width), width))
            .max()
            .unwrap_or_default()
    };
    let shapes = DELIMITERS.map(|delimiter| (delimiter, modal_width(&split(delimiter))));
    let most = shapes.iter().map(|(_, (count, _))| *count).max().filter(|most| *most > 0)?;
    // Commas that stand only between figures, in lines that spaces part as regularly, are decimal marks.
    let is_decimal_mark = |delimiter: u8| {
        let is_loose = |three: &[u8]| three[1] == b',' && !(three[0].is_ascii_digit() && three[2].is_ascii_digit());
        let is_tight = |(.., line): &(usize, usize, &str)| !line.as_bytes().windows(3).any(is_loose);
        delimiter == b','
            && shapes.iter().any(|(other, (count, _))| *other == b' ' && *count == most)
            && filled.iter().all(is_tight)
    };
    let (delimiter, (_, width)) =
        shapes.into_iter().find(|(delimiter, (count, _))| 3 * count >= 2 * most && !is_decimal_mark(*delimiter))?;
    let rows = split(delimiter);
    let is_data = |row: &Vec<String>| {
        2 * row.len() > width && row.iter().filter(|cell| is_number(cell)).count() > usize::from(row.len() != width)
    };
    let first = rows.iter().position(is_data).unwrap_or(rows.len());
    match (0..first).rev().find(|place| rows[*place].len() == width) {
        Some(place) => Table::headed(&text[filled[place].1..], filled[place].0 + 1, delimiter),
        None => {
            filled.get(first).map(|(index, start, _)| Table::headless(&text[*start..], index + 1, delimiter, width))
        }
    }
}

fn is_number(cell: &str) -> bool {
    cell.trim_start_matches(['-', '+', '−', '.', '－'])
        .starts_with(|c: char| c.is_ascii_digit() || ('０'..='９').contains(&c))
}
