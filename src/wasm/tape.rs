//! Arguments as JavaScript lays them out in one array of numbers, so that they cross the boundary in one copy.
//!
//! Each value is a tag and what follows it: 0 nothing; 1 false; 2 true; 3 a number; 4 a length and UTF-16 units;
//! 5 a length and values; 6 a length and pairs of a text and a value.

use crate::input::Value;

fn next(tape: &mut &[f64]) -> f64 {
    tape.split_off_first().copied().unwrap_or(0.0)
}

fn length(tape: &mut &[f64]) -> std::ops::Range<usize> {
    0..(next(tape) as usize).min(tape.len())
}

fn text(tape: &mut &[f64]) -> String {
    let units = length(tape);
    let mut text = String::with_capacity(units.len());
    text.extend(char::decode_utf16(units.map(|_| next(tape) as u16)).map(|c| c.unwrap_or('\u{fffd}')));
    text
}

/// Takes the next value off a tape: nothing, once that has ended.
pub fn value(tape: &mut &[f64]) -> Value {
    match next(tape) as u8 {
        tag @ (1 | 2) => Value::Bool(tag == 2),
        3 => Value::Number(next(tape)),
        4 => Value::Text(text(tape)),
        5 => Value::List(length(tape).map(|_| value(tape)).collect()),
        6 => Value::Map(length(tape).map(|_| (text(tape), value(tape))).collect()),
        _ => Value::Null,
    }
}
