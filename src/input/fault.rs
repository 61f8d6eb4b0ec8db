//! Converts serde's errors to ours, each with its code and its path.

use super::Value;
use super::place::Place;
use crate::error::{Shown, quoted};
use crate::v2::Error;
use serde::de;
use std::cell::Cell;

/// What a check calls the value before its path is known.
pub const HERE: &str = "this value";

thread_local! {
    /// Holds an error while it passes through serde's `custom`, which accepts only text.
    static PASSING: Cell<Option<Error>> = const { Cell::new(None) };
}

/// Converts the error of a check to the error type of any deserializer.
pub fn refused<E: de::Error>(error: impl Into<Error>) -> E {
    let error = error.into();
    let message = error.message.clone();
    PASSING.set(Some(error));
    E::custom(message)
}

#[derive(Debug)]
enum Cause {
    Placed(Error),
    Unplaced(Error),
    Mistyped(String),
    Missing(&'static str),
}

/// A refusal, boxed so that the many results that may hold one stay small.
#[derive(Debug)]
pub struct Fault(Box<Cause>);

impl Fault {
    #[inline(never)]
    pub fn wanting(wanted: &str) -> Self {
        Self(Box::new(Cause::Mistyped(wanted.to_owned())))
    }

    pub fn at(self, place: &Place) -> Error {
        match *self.0 {
            Cause::Placed(error) => error,
            Cause::Unplaced(error) => placed(error, &place.path()),
            Cause::Mistyped(wanted) => mistyped(&place.path(), place.value, &wanted),
            Cause::Missing(key) if matches!(place.value, Value::Map(_)) => {
                error!("missing-field", format!("{}.{key}", place.path()) => "is missing")
            }
            Cause::Missing(key) => mistyped(&place.path(), place.value, &format!("an object with \"{key}\"")),
        }
    }
}

/// Gives a path to the error of a check that did not know its value's path, and may have called the value [`HERE`].
fn placed(error: Error, path: &str) -> Error {
    let Some(rest) =
        error.message.strip_prefix(HERE).or(error.message.strip_prefix(path).filter(|_| error.path.is_none()))
    else {
        return if error.path.is_some() { error } else { error.at(path) };
    };
    // What follows may go on to a field within the value.
    let (inner, detail) = rest.split_once(' ').unwrap_or((rest, ""));
    match inner.strip_suffix(':') {
        Some(inner) => {
            error!(error.code, "{detail}").headed(&format!("{path}{inner}")).at(&format!("{path}{inner}"))
        }
        None => error!(error.code, format!("{path}{inner}") => "{detail}"),
    }
}

impl Place<'_> {
    pub fn read<T: serde::de::DeserializeOwned>(&self) -> crate::v2::Result<T> {
        T::deserialize(self).map_err(|fault| fault.at(self))
    }

    /// Gives this path to a fault that has no path yet.
    #[inline(never)]
    pub fn blame(&self, fault: Fault) -> Fault {
        fault.at(self).into()
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self(Box::new(Cause::Placed(error)))
    }
}

impl de::Error for Fault {
    fn custom<T: std::fmt::Display>(message: T) -> Self {
        let message = message.to_string();
        // Another deserializer leaves behind the errors that were meant for it.
        let passing = PASSING.take().filter(|error| error.message == message);
        Self(Box::new(Cause::Unplaced(passing.unwrap_or_else(|| Error::new("wrong-type", message)))))
    }

    fn invalid_type(_: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::wanting(&wanted.to_string())
    }

    fn invalid_value(found: de::Unexpected, wanted: &dyn de::Expected) -> Self {
        Self::invalid_type(found, wanted)
    }

    fn invalid_length(_: usize, wanted: &dyn de::Expected) -> Self {
        Self::wanting(&wanted.to_string())
    }

    #[inline(never)]
    fn missing_field(key: &'static str) -> Self {
        Self(Box::new(Cause::Missing(key)))
    }

    #[inline(never)]
    fn duplicate_field(_: &'static str) -> Self {
        Self::wanting("an object with each field once")
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &*self.0 {
            Cause::Placed(error) | Cause::Unplaced(error) => error.fmt(f),
            Cause::Mistyped(wanted) => write!(f, "{HERE} must be {wanted}"),
            Cause::Missing(key) => write!(f, "{key} is missing"),
        }
    }
}

impl std::error::Error for Fault {}

/// The error for a value that is not `wanted`.
pub fn mistyped(path: &str, value: &Value, wanted: &str) -> Error {
    let found = match value {
        Value::Null => "nothing".to_owned(),
        Value::Bool(value) => value.to_string(),
        Value::Number(value) => Shown(*value).to_string(),
        Value::Text(text) => format!("the text {}", quoted(text)),
        Value::List(items) => format!("an array of {}", items.len()),
        Value::Map(_) => "an object".to_owned(),
    };
    error!("wrong-type", path => "must be {wanted}, not {found}")
}

/// The likely intended name if one is close, and otherwise all of them.
pub fn advice(given: &str, names: &[&str]) -> String {
    let lacking = |a: &str, b: &str| a.bytes().filter(|x| !b.bytes().any(|y| x.eq_ignore_ascii_case(&y))).count();
    let apart = |name: &str| lacking(given, name) + lacking(name, given) + given.len().abs_diff(name.len());
    match names.iter().min_by_key(|name| apart(name)) {
        Some(name) if name.len() > 3 && apart(name) <= 2 => format!("; did you mean \"{name}\"?"),
        _ => format!("; use one of: {}", names.join(", ")),
    }
}

/// Reads a value, calling it `name` in messages.
///
/// ```
/// let options: littrow::input::Value = serde_json::from_str(r#"{ "robsut": true }"#).unwrap();
/// let refused = littrow::v2::read::<littrow::fix::Options>("options", &options).unwrap_err();
/// assert_eq!(refused.message, r#"options has no field "robsut"; did you mean "robust"?"#);
/// ```
pub fn read<T: serde::de::DeserializeOwned>(name: &str, value: &Value) -> crate::v2::Result<T> {
    Place::new(name, value).read()
}
