//! The one error type, and the warnings that accompany a usable result.

use crate::digits::Digits;
use serde::Serialize;

/// Why a call was refused.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "Refusal"))]
pub struct Error {
    /// A stable name for the kind of failure, such as `no-crossing`.
    pub code: &'static str,
    /// The field and the cause, in words for the user.
    pub message: String,
}

/// A reason to doubt a result that was returned all the same.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Warning {
    /// A stable name for the kind of doubt, such as `poor-cut`.
    pub code: &'static str,
    /// The doubt, in words for the user.
    pub message: String,
}

/// A value, or the reason there is none.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The same error, said of a field within `owner`.
    pub(crate) fn within(self, owner: &str) -> Self {
        Self { code: self.code, message: format!("{owner}.{}", self.message) }
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

macro_rules! error {
    ($code:expr, $($message:tt)+) => { $crate::Error { code: $code, message: format!($($message)+) } };
}

macro_rules! fail {
    ($($error:tt)+) => { return Err(error!($($error)+)) };
}

macro_rules! warning {
    ($code:expr, $($message:tt)+) => { $crate::Warning { code: $code, message: format!($($message)+) } };
}

/// Passes `value` if it lies from `low` to `high`; NaN never does.
pub(crate) fn within(name: &str, value: f64, low: f64, high: f64) -> Result<f64> {
    if !(low..=high).contains(&value) {
        fail!("out-of-range", "{name} must be from {} to {}, not {}", Shown(low), Shown(high), Shown(value));
    }
    Ok(value)
}

/// A number in a message: shortest form, with an exponent only where the digits would run on.
pub(crate) struct Shown(pub f64);

impl std::fmt::Display for Shown {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let size = self.0.abs();
        if size.is_finite() && (size >= 1e12 || (size < 1e-6 && size > 0.0)) {
            let exponent = size.log10().floor();
            write!(f, "{}e{}", Digits((self.0 / 10f64.powi(exponent as i32) * 1e6).round() / 1e6), exponent as i32)
        } else {
            Digits(self.0).fmt(f)
        }
    }
}

/// The start of a user's text, quoted, so that no message grows with its input.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(48) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}
