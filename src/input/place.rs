//! A value together with its path, so that every error names its field.

use super::Value;

#[derive(Clone, Copy)]
enum Step<'a> {
    Key(&'a str),
    Index(usize),
}

/// The fields of an object that the enclosing structs have read or will read.
#[derive(Clone, Copy)]
pub struct Claimed<'a> {
    pub names: &'a [&'static str],
    pub outer: Option<&'a Claimed<'a>>,
}

/// One value within an argument, with the path that leads to it.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub value: &'a Value,
    pub claimed: Option<&'a Claimed<'a>>,
    /// Whether fields that are not known are passed over.
    pub is_open: bool,
    parent: Option<&'a Place<'a>>,
    step: Step<'a>,
}

impl<'a> Place<'a> {
    pub fn new(name: &'a str, value: &'a Value) -> Self {
        Self { value, claimed: None, is_open: false, parent: None, step: Step::Key(name) }
    }

    pub fn entry(&'a self, key: &'a str, value: &'a Value) -> Self {
        Self { parent: Some(self), ..Self::new(key, value) }
    }

    pub fn item(&'a self, index: usize, value: &'a Value) -> Self {
        Self { step: Step::Index(index), ..self.entry("", value) }
    }

    /// The path to this value, such as `observations[2].station`.
    pub fn path(&self) -> String {
        let parent = self.parent.map(Place::path).unwrap_or_default();
        match self.step {
            Step::Key(key) if parent.is_empty() => key.to_owned(),
            Step::Key(key) => format!("{parent}.{key}"),
            Step::Index(index) => format!("{parent}[{index}]"),
        }
    }
}
