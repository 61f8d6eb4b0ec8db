//! The cells of a KrakenSDR's row, as it wrote them or as a spreadsheet has saved them again.

use std::borrow::Cow;

/// The cells before the spectrum, and those of a whole row.
pub const HEAD: usize = 17;
pub const CELLS: usize = HEAD + 360;

/// The places of the cells that hold the kind of array and the receiver's name.
pub const ARRAY: usize = 5;
pub const NAME: usize = 7;

/// The cells of a line that begins as a row does, with points for decimals and no blank ones at the end.
pub fn cells(line: &str) -> Option<Vec<Cow<'_, str>>> {
    let line = line.trim_end_matches([',', ';', '\t', ' ']);
    // A spreadsheet that expects semicolons takes the whole row for one cell, which it may quote.
    let inner = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let line = inner.filter(|inner| !inner.contains('"')).unwrap_or(line);
    let delimiter = [',', ';', '\t']
        .into_iter()
        .find(|delimiter| matches!(split(line, *delimiter).nth(ARRAY), Some("UCA" | "ULA" | "Custom")))?;
    let tidy = |(place, cell)| if place == NAME { Cow::Borrowed(cell) } else { plain(cell) };
    let mut all: Vec<Cow<str>> = split(line, delimiter).enumerate().map(tidy).collect();
    while all.pop_if(|cell| cell.is_empty()).is_some() {}
    Some(all)
}

/// Removes a number's thousands separators. Only a time or a frequency is long enough to have them, and it then has
/// several; a single mark is a decimal point.
fn plain(cell: &str) -> Cow<'_, str> {
    let groups = || cell.split([',', '.']).skip(1);
    if cell.len() > 8 && groups().count() > 1 && groups().all(|group| group.len() == 3) {
        Cow::Owned(cell.replace([',', '.'], ""))
    } else if cell.contains(',') {
        Cow::Owned(cell.replace(',', "."))
    } else {
        Cow::Borrowed(cell)
    }
}

fn split(line: &str, delimiter: char) -> impl Iterator<Item = &str> {
    let mut rest = Some(line);
    std::iter::from_fn(move || {
        let text = rest?.trim_start_matches(' ');
        // A quote holds a delimiter only from the start of a cell, and only if it is closed.
        let quoted = text.strip_prefix('"').and_then(|inner| inner.find('"')).map_or(0, |end| end + 2);
        let end = text.get(quoted..)?.find(delimiter).map(|end| quoted + end);
        rest = end.and_then(|end| text.get(end + 1..));
        Some(text.get(..end.unwrap_or(text.len()))?.trim().trim_matches('"').trim())
    })
}

/// The worth of the last digit of a number with an exponent: 10¹⁰ for `1.78E+12`.
pub fn last_digit(text: &str) -> Option<f64> {
    let (digits, exponent) = text.split_once(['e', 'E'])?;
    let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    Some(10f64.powf(exponent.parse::<f64>().ok()? - decimals as f64))
}
