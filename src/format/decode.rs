//! From a file's bytes to its text.

use crate::Result;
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

/// A warning if the file looks to be in some other code page than Windows-1252, whose letters seldom come four in a row.
pub fn doubt(bytes: &[u8]) -> Option<crate::Warning> {
    let foreign = |run: &[u8]| run.len() >= 4 && str::from_utf8(run).is_err();
    (!bytes.contains(&0) && bytes.split(u8::is_ascii).any(foreign)).then(|| {
        warning!(
            "assumed-encoding",
            "The file was read as Windows-1252. If its names look wrong, save it as UTF-8."
        )
    })
}
