//! Rows of delimited text, with the header found and each row's line known.

use csv::StringRecord;

/// How far down a header may stand, under titles and notes.
const SEARCHED: usize = 60;

/// The most lines that one quoted cell may span before its quote is taken to be unclosed.
const LONGEST_CELL: usize = 20;

pub struct Table<'a> {
    pub header: Vec<String>,
    pub delimiter: u8,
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

impl<'a> Table<'a> {
    /// The table under the line that `score` rates highest as a header; a rating of 0 is no header.
    pub fn find(text: &'a str, score: impl Fn(&[String]) -> usize) -> Option<Self> {
        let (mut best, mut offset) = (None::<(usize, Self)>, 0);
        let filled = text.split_inclusive('\n').enumerate().map(|(index, line)| {
            offset += line.len();
            (index, offset - line.len(), line)
        });
        for (index, start, line) in filled.filter(|(.., line)| line.contains(char::is_alphabetic)).take(SEARCHED) {
            for delimiter in b",;\t|".iter().copied().filter(|delimiter| line.contains(char::from(*delimiter))) {
                // A header's cell may be wrapped over lines, but no header is long.
                let rest = &text[start..];
                let end = (0..=rest.len().min(1 << 16)).rev().find(|end| rest.is_char_boundary(*end)).unwrap_or(0);
                let (mut source, mut cells) = (reader(&rest[..end], delimiter), StringRecord::new());
                let Ok(true) = source.read_record(&mut cells) else { continue };
                let header: Vec<String> = cells.iter().map(|cell| cell.trim().to_owned()).collect();
                let (rating, (head, body)) =
                    (score(&header), rest.split_at_checked(source.position().byte() as usize)?);
                if rating > best.as_ref().map_or(0, |best| best.0) {
                    best = Some((
                        rating,
                        Self { header, delimiter, body, line: index + 1 + head.matches('\n').count() },
                    ));
                }
            }
        }
        best.map(|(_, table)| table)
    }

    /// Visits each row that is not blank, a comment, or the header again.
    pub fn rows(&self, mut visit: impl FnMut(Row) -> crate::Result<()>) -> crate::Result<()> {
        let (mut rest, mut line, mut cells) = (self.body, self.line, StringRecord::new());
        let mut source = reader("", self.delimiter);
        while !rest.is_empty() {
            if let Some(after) = rest.strip_prefix('\n') {
                (rest, line) = (after, line + 1);
                continue;
            }
            let (length, fault) = self.next_record(rest);
            let (record, after) = rest.split_at(length);
            cells.clear();
            if record.contains('"') {
                // One reader serves every row, since building one is slow.
                *source.get_mut() = std::io::Cursor::new(record.as_bytes());
                let _ = source
                    .seek_raw(std::io::SeekFrom::Start(0), csv::Position::new())
                    .and_then(|()| source.read_record(&mut cells));
            } else {
                record.split(char::from(self.delimiter)).for_each(|cell| cells.push_field(cell));
            }
            let filled = cells
                .iter()
                .enumerate()
                .filter(|(_, cell)| !cell.trim().is_empty())
                .last()
                .map_or(0, |(index, _)| index + 1);
            let repeated = cells.iter().map(str::trim).eq(self.header.iter().map(String::as_str));
            if filled > 0 && !repeated && !(record.starts_with('#') && filled < 3) {
                let long = (filled > self.header.len()).then(|| {
                    format!(
                        "it has {filled} cells under {} headings; a cell that holds the delimiter needs quotes",
                        self.header.len()
                    )
                });
                let progress = 1.0 - after.len() as f64 / self.body.len() as f64;
                visit(Row { line, cells: &cells, progress, fault: fault.or(long) })?;
            }
            (rest, line) = (after, line + record.matches('\n').count());
        }
        Ok(())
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
