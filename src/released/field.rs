//! The reader that came before [`crate::input::read`].

use crate::error::quoted;
use crate::input::{Value, advice, mistyped};
use crate::{Error, Result};

/// A type that can be read from untyped input.
#[deprecated(note = "use input::read, or build the typed value")]
pub trait Read: Sized {
    /// The typed value, or an error that names the field.
    fn read(field: &Field) -> Result<Self>;
}

#[derive(Clone, Copy)]
enum Step<'a> {
    Key(&'a str),
    Index(usize),
}

/// One value within an argument, with the path that leads to it.
#[deprecated(note = "use input::read, or build the typed value")]
#[derive(Clone, Copy)]
pub struct Field<'a> {
    /// The value itself.
    pub value: &'a Value,
    parent: Option<&'a Field<'a>>,
    step: Step<'a>,
}

impl<'a> Field<'a> {
    /// A whole argument, called `name` in messages.
    pub fn new(name: &'a str, value: &'a Value) -> Self {
        Self { value, parent: None, step: Step::Key(name) }
    }

    /// The path to this value, such as `observations[2].station`.
    pub fn path(&self) -> String {
        let parent = self.parent.map(Field::path).unwrap_or_default();
        match self.step {
            Step::Key(key) if parent.is_empty() => key.to_owned(),
            Step::Key(key) => format!("{parent}.{key}"),
            Step::Index(index) => format!("{parent}[{index}]"),
        }
    }

    /// The error for a value that is not `wanted`.
    pub fn mistyped(&self, wanted: &str) -> Error {
        mistyped(&self.path(), self.value, wanted).into()
    }

    /// Checks that this is an object, or absent, with no key outside the lists.
    pub fn only(&self, lists: &[&[&str]]) -> Result<()> {
        let entries = match self.value {
            Value::Map(entries) => entries,
            Value::Null => return Ok(()),
            _ => return Err(self.mistyped("an object")),
        };
        for (key, value) in entries {
            if !lists.iter().any(|list| list.contains(&key.as_str())) && !matches!(value, Value::Null) {
                fail!(
                    "unknown-field",
                    "{} has no field {}{}",
                    self.path(),
                    quoted(key),
                    advice(key, &lists.concat())
                );
            }
        }
        Ok(())
    }

    /// The entry `key`, unless it is absent or null.
    pub fn get(&'a self, key: &'a str) -> Option<Field<'a>> {
        self.value.get(key).map(|value| Field { value, parent: Some(self), step: Step::Key(key) })
    }

    /// The entry `key`, which must be there.
    pub fn need(&'a self, key: &'a str) -> Result<Field<'a>> {
        if !matches!(self.value, Value::Map(_)) {
            return Err(self.mistyped(&format!("an object with \"{key}\"")));
        }
        Ok(self.get(key).ok_or_else(|| error!("missing-field", "{}.{key} is missing", self.path()))?)
    }

    /// Reads the entry `key`, which must be there.
    pub fn required<T: Read>(&self, key: &str) -> Result<T> {
        T::read(&self.need(key)?)
    }

    /// Reads the entry `key` if it is there.
    pub fn optional<T: Read>(&self, key: &str) -> Result<Option<T>> {
        self.get(key).map(|field| T::read(&field)).transpose()
    }

    /// Reads the entry `key`, or gives `default`.
    pub fn or<T: Read>(&self, key: &str, default: T) -> Result<T> {
        Ok(self.optional(key)?.unwrap_or(default))
    }

    /// The items of an array.
    pub fn items(&'a self) -> Result<impl ExactSizeIterator<Item = Field<'a>>> {
        let Value::List(items) = self.value else { return Err(self.mistyped("an array")) };
        Ok(items.iter().enumerate().map(|(index, value)| Field {
            value,
            parent: Some(self),
            step: Step::Index(index),
        }))
    }

    /// The text of a string.
    pub fn text(&self) -> Result<&'a str> {
        match self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.mistyped("a string")),
        }
    }

    /// The choice that a string names.
    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T> {
        let text = self.text()?;
        match choices.iter().find(|(name, _)| *name == text) {
            Some((_, choice)) => Ok(*choice),
            None => Err(self.unknown(text, &choices.iter().map(|(name, _)| *name).collect::<Vec<_>>())),
        }
    }

    fn unknown(&self, text: &str, names: &[&str]) -> Error {
        error!("unknown-value", "{} cannot be {}{}", self.path(), quoted(text), advice(text, names)).into()
    }
}

impl Read for f64 {
    fn read(field: &Field) -> Result<Self> {
        match field.value {
            Value::Number(number) if number.is_finite() => Ok(*number),
            Value::Number(number) => fail!("not-finite", "{} must be a finite number, not {number}", field.path()),
            _ => Err(field.mistyped("a number")),
        }
    }
}

impl Read for bool {
    fn read(field: &Field) -> Result<Self> {
        match field.value {
            Value::Bool(value) => Ok(*value),
            _ => Err(field.mistyped("true or false")),
        }
    }
}

impl Read for String {
    fn read(field: &Field) -> Result<Self> {
        field.text().map(str::to_owned)
    }
}

impl<T: Read> Read for Vec<T> {
    fn read(field: &Field) -> Result<Self> {
        field.items()?.map(|item| T::read(&item)).collect()
    }
}

impl<T: Read + Copy + Default, const N: usize> Read for [T; N] {
    fn read(field: &Field) -> Result<Self> {
        if !matches!(field.value, Value::List(items) if items.len() == N) {
            return Err(field.mistyped(&format!("an array of {N}")));
        }
        let mut out = [T::default(); N];
        for (slot, item) in out.iter_mut().zip(field.items()?) {
            *slot = T::read(&item)?;
        }
        Ok(out)
    }
}
