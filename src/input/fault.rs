//! Serde's complaints as our errors, each with its code and its path.

use super::Value;
use super::place::Place;
use crate::Error;
use crate::error::{Shown, quoted};
use serde::de;
use std::cell::Cell;

/// What a check calls the value before its path is known.
pub const HERE: &str = "this value";

thread_local! {
    /// The code of the error on its way through `custom`, which takes only a text.
    static CODE: Cell<&'static str> = const { Cell::new("wrong-type") };
}

/// The error of a check, as that of any deserializer.
pub fn refused<E: de::Error>(error: Error) -> E {
    CODE.set(error.code);
    E::custom(error.message)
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
            Cause::Unplaced(error) => match error.message.strip_prefix(HERE) {
                Some(rest) => error!(error.code, "{}{rest}", place.path()),
                None => error,
            },
            Cause::Mistyped(wanted) => mistyped(&place.path(), place.value, &wanted),
            Cause::Missing(key) if matches!(place.value, Value::Map(_)) => {
                error!("missing-field", "{}.{key} is missing", place.path())
            }
            Cause::Missing(key) => mistyped(&place.path(), place.value, &format!("an object with \"{key}\"")),
        }
    }
}

impl Place<'_> {
    pub fn read<T: serde::de::DeserializeOwned>(&self) -> crate::Result<T> {
        T::deserialize(self).map_err(|fault| fault.at(self))
    }

    /// A fault that has no place yet is put here.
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
        Self(Box::new(Cause::Unplaced(error!(CODE.replace("wrong-type"), "{message}"))))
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
    error!("wrong-type", "{path} must be {wanted}, not {found}")
}

/// The likely intended name if one is close, and otherwise all of them.
pub fn advice(given: &str, names: &[&str]) -> String {
    let stray = |a: &str, b: &str| a.bytes().filter(|x| !b.bytes().any(|y| x.eq_ignore_ascii_case(&y))).count();
    let apart = |name: &str| stray(given, name) + stray(name, given) + given.len().abs_diff(name.len());
    match names.iter().min_by_key(|name| apart(name)) {
        Some(name) if name.len() > 3 && apart(name) <= 2 => format!("; did you mean \"{name}\"?"),
        _ => format!("; use one of: {}", names.join(", ")),
    }
}
