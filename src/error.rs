//! Errors and warnings that are only a code and a message, and the ways of making an error.
//!
//! Released programs fix the fields of both types. [`crate::v2`] has the forms that also carry data.

use crate::digits::Digits;
use crate::refusal;
use serde::Serialize;

/// Why a call was refused.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(inline, extend("tsType" = "Refusal")))]
pub struct Error {
    /// A stable name for the kind of failure, such as `no-crossing`.
    pub code: &'static str,
    /// The field and the cause, in words for the user.
    pub message: String,
}

/// Something that may be wrong with a result that was returned all the same.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline, extend("tsType" = "Warning")))]
pub struct Warning {
    /// A stable name for the kind of warning, such as `poor-cut`.
    pub code: &'static str,
    /// The warning, in words for the user.
    pub message: String,
}

/// A value, or the reason there is none.
pub type Result<T> = std::result::Result<T, Error>;

impl From<refusal::Error> for Error {
    fn from(error: refusal::Error) -> Self {
        Self { code: error.code, message: error.message }
    }
}

impl From<Error> for refusal::Error {
    fn from(error: Error) -> Self {
        Self::new(error.code, error.message)
    }
}

impl Warning {
    pub(crate) fn new(code: &'static str, message: String) -> Self {
        Self { code, message }
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// An error from its code and its message, or from its code, `path => detail`.
macro_rules! error {
    ($code:expr, $path:expr => $($detail:tt)+) => { $crate::refusal::Error::about($code, &$path, format!($($detail)+)) };
    ($code:expr, $($message:tt)+) => { $crate::refusal::Error::new($code, format!($($message)+)) };
}

/// Returns an error, as whichever of the two types the function has.
macro_rules! fail {
    ($($error:tt)+) => { return Err(From::from(error!($($error)+))) };
}

/// A warning of whichever of the two types is in scope.
macro_rules! warning {
    ($code:expr, $($message:tt)+) => { Warning::new($code, format!($($message)+)) };
}

/// Checks that `value` lies from `low` to `high`. NaN never does.
pub(crate) fn within(name: &str, value: f64, low: f64, high: f64) -> refusal::Result<f64> {
    if !(low..=high).contains(&value) {
        fail!("out-of-range", name => "must be from {} to {}, not {}", Shown(low), Shown(high), Shown(value));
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
