//! Warnings that many rows may give, each said once with its lines.

use crate::v2::Warning;
use std::cell::RefCell;

/// The most lines that one warning lists.
const LISTED: usize = 5;

struct Note {
    code: &'static str,
    message: String,
    /// The option that would settle it, and the advice to give that.
    advice: Option<(&'static str, &'static str)>,
    lines: Vec<usize>,
    count: usize,
}

/// The warnings so far, in order of first appearance.
#[derive(Default)]
pub struct Notes(RefCell<Vec<Note>>);

impl Notes {
    /// Notes something of the whole table.
    pub fn add(&self, code: &'static str, message: &str) {
        self.keep(code, message, None, None);
    }

    /// Notes something of the whole table that an option would settle.
    pub fn advise(&self, code: &'static str, message: &str, option: &'static str, advice: &'static str) {
        self.keep(code, message, Some((option, advice)), None);
    }

    /// Notes something of one line.
    pub fn add_at(&self, line: usize, code: &'static str, message: &str) {
        self.keep(code, message, None, Some(line));
    }

    fn keep(
        &self,
        code: &'static str,
        message: &str,
        advice: Option<(&'static str, &'static str)>,
        line: Option<usize>,
    ) {
        let mut notes = self.0.borrow_mut();
        let place = notes.iter().position(|note| note.message == message).unwrap_or_else(|| {
            notes.push(Note { code, message: message.to_owned(), advice, lines: Vec::new(), count: 0 });
            notes.len() - 1
        });
        let note = &mut notes[place];
        if let Some(line) = line.filter(|line| note.lines.last() != Some(line)) {
            note.count += 1;
            note.lines.extend((note.count <= LISTED).then_some(line));
        }
    }

    pub fn warnings(&self) -> Vec<Warning> {
        let warning = |Note { code, message, advice, lines, count }: &Note| {
            if let Some((option, advice)) = advice {
                return warning!(code, "{message}").advising(option, advice);
            }
            let listed = lines.iter().map(usize::to_string).collect::<Vec<_>>().join(", ");
            match count {
                0 => warning!(code, "{message}."),
                1 => warning!(code, "{message} (line {listed})."),
                ..=LISTED => warning!(code, "{message} (lines {listed})."),
                _ => warning!(code, "{message} (lines {listed} and {} more).", count - LISTED),
            }
        };
        self.0.borrow().iter().map(warning).collect()
    }
}
