//! Rows of delimited text, each with its line.

use super::cell::Lone;
use super::heading::Heading;
use csv::StringRecord;

/// The most rows that one table may hold.
const MAX_ROWS: usize = 1_000_000;

/// The most lines that one quoted cell may span before its quote is taken to be unclosed.
const LONGEST_CELL: usize = 20;

/// The rows by which a table's layout is judged.
const SAMPLED: usize = 20;

pub struct Table<'a> {
    pub header: Vec<String>,
    delimiter: u8,
    /// Whether a run of tabs only lines the columns up, and holds no blank cells.
    pub is_aligned: bool,
    body: &'a str,
    /// The line on which the body begins.
    line: usize,
}

pub struct Row<'a> {
    pub line: usize,
    pub cells: &'a StringRecord,
    /// The share of the table that has been read.
    pub progress: f64,
    /// Why its cells cannot be trusted.
    pub fault: Option<String>,
}

fn reader(text: &str, delimiter: u8) -> csv::Reader<std::io::Cursor<&[u8]>> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(std::io::Cursor::new(text.as_bytes()))
}

/// The cells of one line. Any run of spaces parts two, where a space is the delimiter.
pub fn cells(line: &str, delimiter: u8) -> Vec<String> {
    if delimiter == b' ' {
        // A quote opens a cell only at its start: elsewhere it marks seconds.
        let (mut found, mut rest) = (Vec::new(), line.trim());
        while !rest.is_empty() {
            let quoted = rest.strip_prefix('"').and_then(|inner| inner.split_once('"'));
            let (cell, after) = quoted.or(rest.split_once(char::is_whitespace)).unwrap_or((rest, ""));
            found.push(cell.to_owned());
            rest = after.trim_start();
        }
        return found;
    }
    let record = reader(line, delimiter).into_records().next().and_then(Result::ok).unwrap_or_default();
    record.iter().map(|cell| cell.trim().to_owned()).collect()
}

fn is_wide_digit(c: char) -> bool {
    ('０'..='９').contains(&c)
}

/// A number or a time in the full-width forms of East Asia, in ASCII. A name keeps its own letters and figures.
fn narrowed(cell: &str) -> String {
    let narrow = |c: char| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '\u{3000}' => ' ',
        c => c,
    };
    let plain: String = cell.chars().map(narrow).collect();
    let is_name =
        !cell.contains(is_wide_digit) || plain.contains(|c: char| c.is_alphabetic() && !c.is_ascii() && c != 'º');
    if is_name { cell.to_owned() } else { plain }
}

impl<'a> Table<'a> {
    /// The table whose header begins a text, on this line of the file.
    pub fn headed(text: &'a str, line: usize, delimiter: u8) -> Option<Self> {
        let (header, length) = if delimiter == b' ' {
            let length = text.find('\n').map_or(text.len(), |end| end + 1);
            (cells(text[..length].trim_start_matches('#'), delimiter), length)
        } else {
            // A header's cell may be wrapped over lines, but no header is long.
            let end = (0..=text.len().min(1 << 16)).rev().find(|end| text.is_char_boundary(*end)).unwrap_or(0);
            let (mut source, mut cells) = (reader(&text[..end], delimiter), StringRecord::new());
            source.read_record(&mut cells).ok().filter(|found| *found)?;
            (cells.iter().map(|cell| cell.trim().to_owned()).collect(), source.position().byte() as usize)
        };
        let (head, body) = text.split_at_checked(length)?;
        let mut table =
            Self { header, delimiter, is_aligned: false, body, line: line + head.matches('\n').count() };
        if delimiter == b'\t' && table.seems_aligned() {
            let headings = table.header.iter().map(|heading| heading.trim_start_matches(['#', ' ']).to_owned());
            (table.header, table.is_aligned) = (headings.filter(|heading| !heading.is_empty()).collect(), true);
        }
        Some(table)
    }

    /// Whether each row fills as many cells as the header does, though they do not stand under it: some lie beyond it,
    /// or a heading that matters has none.
    fn seems_aligned(&self) -> bool {
        let filled = |cells: &[String]| cells.iter().filter(|cell| !cell.is_empty() && *cell != "#").count();
        let lines = self.body.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#'));
        let rows: Vec<Vec<String>> = lines.take(SAMPLED).map(|line| cells(line.trim_end(), b'\t')).collect();
        let is_bare = |(place, heading): (usize, &String)| {
            let heading = Heading::new(heading);
            (heading.suggested().is_some()
                || (heading.is("sd sigma") && rows.iter().all(|row| row.contains(&String::new()))))
                && rows.iter().all(|row| row.get(place).is_none_or(String::is_empty))
        };
        !rows.is_empty()
            && rows.iter().all(|row| filled(row) == filled(&self.header))
            && (rows.iter().any(|row| row.len() > self.header.len()) || self.header.iter().enumerate().any(is_bare))
    }

    /// The table whose first row begins a text, on this line of the file.
    pub fn headless(body: &'a str, line: usize, delimiter: u8, width: usize) -> Self {
        Self { header: vec![String::new(); width], delimiter, is_aligned: false, body, line }
    }

    /// The line of the file on which the rows begin.
    pub fn first_line(&self) -> usize {
        self.line
    }

    /// Joins a second row of headings, such as one of units, to the first.
    pub fn with_second_header(mut self) -> Self {
        let length = self.body.find('\n').map_or(self.body.len(), |end| end + 1);
        let second = cells(&self.body[..length], self.delimiter);
        let is_heading =
            |cell: &String| cell.starts_with(['(', '[']) || !cell.contains(|c: char| c.is_ascii_digit());
        let filled: Vec<&String> = second.iter().filter(|cell| !cell.is_empty()).collect();
        let is_unit = |cell: &&String| cell.starts_with(['(', '[']) || cell.chars().count() <= 4;
        if !filled.is_empty()
            && second.iter().all(is_heading)
            && 2 * filled.iter().copied().filter(is_unit).count() > filled.len()
        {
            for (heading, more) in self.header.iter_mut().zip(&second).filter(|(_, more)| !more.is_empty()) {
                *heading = format!("{heading} ({})", more.trim_matches(['(', ')', '[', ']'])).trim().to_owned();
            }
            (self.body, self.line) = (&self.body[length..], self.line + 1);
        }
        self
    }

    /// How a number's only separator is read. A table that is delimited by semicolons uses commas as decimal marks.
    pub fn lone_mark(&self) -> Lone {
        Lone::Usual(if self.delimiter == b';' { ',' } else { '.' })
    }

    /// Visits each row that is not blank, a comment, or the header again.
    pub fn rows(&self, mut visit: impl FnMut(Row) -> crate::v2::Result<()>) -> crate::v2::Result<()> {
        let (mut rest, mut line, mut cells) = (self.body, self.line, StringRecord::new());
        let (mut source, mut count) = (reader("", self.delimiter), 0);
        while !rest.is_empty() {
            if let Some(after) = rest.strip_prefix('\n') {
                (rest, line) = (after, line + 1);
                continue;
            }
            let (length, fault) = self.next_record(rest);
            let (record, after) = rest.split_at(length);
            cells.clear();
            if self.delimiter == b' ' {
                cells.extend(self::cells(record, b' '));
            } else if record.contains('"') {
                // One reader serves every row, since building one is slow.
                *source.get_mut() = std::io::Cursor::new(record.as_bytes());
                let _ = source
                    .seek_raw(std::io::SeekFrom::Start(0), csv::Position::new())
                    .and_then(|()| source.read_record(&mut cells));
            } else {
                record.split(char::from(self.delimiter)).for_each(|cell| cells.push_field(cell));
            }
            if self.is_aligned || (!record.is_ascii() && record.contains(is_wide_digit)) {
                cells = cells
                    .iter()
                    .filter(|cell| !(self.is_aligned && cell.trim().is_empty()))
                    .map(narrowed)
                    .collect();
            }
            let filled = cells
                .iter()
                .enumerate()
                .filter(|(_, cell)| !cell.trim().is_empty())
                .last()
                .map_or(0, |(index, _)| index + 1);
            let repeated = cells.iter().map(str::trim).eq(self.header.iter().map(String::as_str));
            if filled > 0 && !repeated && !(record.starts_with('#') && (filled < 3 || self.delimiter == b' ')) {
                count += 1;
                if count > MAX_ROWS {
                    fail!("too-large", "the file has more than {MAX_ROWS} rows; divide it");
                }
                let progress = 1.0 - after.len() as f64 / self.body.len() as f64;
                visit(Row { line, cells: &cells, progress, fault: fault.or_else(|| self.misfit(filled)) })?;
            }
            (rest, line) = (after, line + record.matches('\n').count());
        }
        Ok(())
    }

    /// Why a row of so many cells cannot be matched to the columns. Between spaces, a blank cell leaves no trace.
    fn misfit(&self, cells: usize) -> Option<String> {
        let advice = match cells.cmp(&self.header.len()) {
            std::cmp::Ordering::Greater => "a cell that holds the delimiter needs quotes",
            std::cmp::Ordering::Less if self.delimiter == b' ' => "with spaces between them, none may be blank",
            std::cmp::Ordering::Less if self.is_aligned => "with runs of tabs between them, none may be blank",
            _ => return None,
        };
        Some(format!("it has {cells} cells under {} headings; {advice}", self.header.len()))
    }

    /// The length of the next record. An unclosed quote spoils its own line and does not swallow those after it.
    fn next_record(&self, text: &str) -> (usize, Option<String>) {
        let (bytes, first_line) = (text.as_bytes(), text.find('\n').map_or(text.len(), |end| end + 1));
        let (mut quoted, mut cell_start, mut lines, mut index) = (false, true, 0, 0);
        while let Some(&byte) = bytes.get(index) {
            index += 1;
            match (byte, bytes.get(index)) {
                (b'"', Some(b'"')) if quoted => index += 1,
                (b'"', Some(next)) if quoted && lines > 0 && ![self.delimiter, b'\n'].contains(next) => break,
                (b'"', _) => quoted = cell_start && !quoted,
                (b'\n', _) if !quoted => return (index, None),
                (b'\n', _) if lines == LONGEST_CELL => break,
                (b'\n', _) => lines += 1,
                _ => {}
            }
            cell_start = byte == self.delimiter;
        }
        if quoted {
            (first_line, Some("a quote is opened and never closed".to_owned()))
        } else {
            (text.len(), None)
        }
    }
}
