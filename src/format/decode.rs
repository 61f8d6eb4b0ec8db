//! From a file's bytes to its text.

use crate::{Result, Warning};
use std::borrow::Cow;

/// The largest file that is read.
pub const MAX_BYTES: usize = 50 * 1024 * 1024;

/// What Windows-1252 has where Latin-1 has the controls 0x80 to 0x9F.
const WINDOWS: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘',
    '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else of Windows-1252. Every line ends
/// in a line feed alone.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if bytes.len() > MAX_BYTES {
        fail!(
            "too-large",
            "the file has {} MB, and at most {} MB is read",
            bytes.len().div_ceil(1 << 20),
            MAX_BYTES >> 20
        );
    }
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units = bytes.as_chunks().0.iter().map(|pair| unit(*pair));
        Cow::Owned(char::decode_utf16(units).map(|c| c.unwrap_or('\u{fffd}')).collect())
    };
    let utf32 = |bytes: &[u8], unit: fn([u8; 4]) -> u32| {
        Cow::Owned(
            bytes.as_chunks().0.iter().map(|four| char::from_u32(unit(*four)).unwrap_or('\u{fffd}')).collect(),
        )
    };
    let start = &bytes[..bytes.len().min(400)];
    let mostly_zero =
        |side: usize| 4 * start.iter().skip(side).step_by(2).filter(|byte| **byte == 0).count() > start.len();
    let text: Cow<str> = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            fail!(
                "unreadable-file",
                "this is a workbook or an archive; save the sheet as CSV, or copy its cells and paste them"
            )
        }
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if mostly_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(0) => utf16(bytes, u16::from_be_bytes),
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            // Files joined from two programs hold both, so only the bytes that are not UTF-8 are read as Windows-1252.
            let windows = |byte: &u8| {
                WINDOWS.get(usize::from(*byte).wrapping_sub(0x80)).copied().unwrap_or(char::from(*byte))
            };
            let mixed = || {
                bytes
                    .utf8_chunks()
                    .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(windows)))
            };
            str::from_utf8(bytes).map_or_else(|_| Cow::Owned(mixed().collect()), Cow::Borrowed)
        }
    };
    let ends = ['\0', '\u{1a}'];
    if text.trim_end_matches(ends).contains('\0') {
        fail!("unreadable-file", "this is not a text file");
    }
    Ok(match text.contains('\r') || text.ends_with(ends) {
        true => Cow::Owned(text.trim_end_matches(ends).replace("\r\n", "\n").replace('\r', "\n")),
        false => text,
    })
}

/// A sign that a file is in some other code page than Windows-1252.
#[derive(Clone, Copy)]
pub struct EncodingGuess {
    /// The WHATWG's name of the likeliest encoding.
    pub likeliest: &'static str,
}

impl EncodingGuess {
    pub fn about(bytes: &[u8]) -> Option<Self> {
        /// The degree sign of each code page of East Asia.
        const DEGREES: [([u8; 2], &str); 4] =
            [([0xa1, 0xe3], "GBK"), ([0x81, 0x8b], "Shift_JIS"), ([0xa1, 0xc6], "EUC-KR"), ([0xa2, 0x58], "Big5")];
        if str::from_utf8(bytes).is_ok() || bytes.contains(&0) {
            return None;
        }
        let after_figure =
            |mark: &[u8; 2]| bytes.windows(3).any(|three| three[0].is_ascii_digit() && three[1..] == *mark);
        let by_mark = DEGREES.iter().find(|(mark, _)| after_figure(mark)).map(|(_, name)| *name);
        // The accented letters of Windows-1252 seldom come three in a row, as Cyrillic ones do in Windows-1251.
        let is_letters = |run: &[u8]| run.iter().all(|byte| *byte >= 0xc0);
        let mut runs = bytes
            .split(u8::is_ascii)
            .filter(|run| run.len() >= 4 - usize::from(is_letters(run)) && str::from_utf8(run).is_err());
        let by_letters = || runs.next().map(|run| if is_letters(run) { "Windows-1251" } else { "GBK" });
        by_mark.or_else(by_letters).map(|likeliest| Self { likeliest })
    }

    pub fn warning(self) -> Warning {
        warning!(
            "assumed-encoding",
            "The file was read as Windows-1252, but its encoding seems to be another, such as {}. If its text looks wrong, give that encoding, or save it as UTF-8.",
            self.likeliest
        )
    }

    /// A complaint, with the encoding as its cause if it quotes what may be garbled.
    pub fn blamed(self, complaint: &str) -> String {
        match complaint.contains(|c: char| !c.is_ascii() && !"°…".contains(c)) {
            true => {
                format!("{complaint}; the cause may be the file's encoding, which seems to be {}", self.likeliest)
            }
            false => complaint.to_owned(),
        }
    }
}
