//! An error as data: its code, the argument that it concerns, and its parts for a user interface to put together.

use serde::Serialize;

/// Why a call was refused. The message is for people; a program should read the other fields.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "Refusal"))]
#[non_exhaustive]
pub struct Error {
    /// A stable name for the kind of failure, such as `no-crossing`.
    pub code: &'static str,
    /// The field and the cause, in words for the user.
    pub message: String,
    /// The argument or field that is at fault, or the option that would settle the matter.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, schemars(with = "Option<f64>", extend("tsType" = "(string | number)[]")))]
    pub path: Option<Path>,
    /// Where the message begins with the name of `path`, the rest of it: "must be from 0 to 360, not 400".
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<Box<str>>,
    /// Otherwise, where the message has words for programmers, such as an option to give, the cause without them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<Box<str>>,
}

/// A value, or the reason there is none.
pub type Result<T> = std::result::Result<T, Error>;

/// The way from a call's arguments to one value, such as `observations[3].station`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path(Box<str>);

/// One step of a [`Path`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
pub enum Step<'a> {
    /// An argument or a field.
    Name(&'a str),
    /// An item of a list, from 0.
    Index(u32),
}

impl Path {
    /// The path as a program would write it.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The path's steps, from the argument inward.
    pub fn steps(&self) -> impl Iterator<Item = Step<'_>> {
        let parts = self.0.split(['.', '[', ']']).filter(|part| !part.is_empty());
        parts.map(|part| part.parse().map_or(Step::Name(part), Step::Index))
    }
}

impl Serialize for Path {
    fn serialize<S: serde::Serializer>(&self, out: S) -> std::result::Result<S::Ok, S::Error> {
        out.collect_seq(self.steps())
    }
}

impl Error {
    #[inline(never)]
    pub(crate) fn new(code: &'static str, message: String) -> Self {
        Self { code, message, path: None, detail: None, reason: None }
    }

    /// An error whose message is a subject and then a detail. The subject is a path, or a path with a colon and the
    /// name of one of its parts, or else a phrase.
    #[inline(never)]
    pub(crate) fn about(code: &'static str, subject: &str, detail: String) -> Self {
        let error = Self::new(code, format!("{subject} {detail}"));
        match subject.split_once(' ') {
            None => Self { detail: Some(detail.into()), ..error.at(subject) },
            Some((path, part)) => match path.strip_suffix(':') {
                Some(path) => Self { reason: Some(format!("{part} {detail}").into()), ..error.at(path) },
                None => error,
            },
        }
    }

    /// Sets the path of an error whose message does not begin with that path.
    #[inline(never)]
    pub(crate) fn at(self, path: &str) -> Self {
        Self { path: Some(Path(path.into())), ..self }
    }

    /// Appends advice to give an option.
    #[cfg(feature = "full")]
    pub(crate) fn advising(self, option: &str, advice: &str) -> Self {
        let message = format!("{}{advice}", self.message);
        Self { reason: Some(self.message.into()), ..Self::new(self.code, message).at(&format!("options.{option}")) }
    }

    /// Puts a heading before the message. The `reason` does not include the heading.
    pub(crate) fn headed(self, heading: &str) -> Self {
        Self { message: format!("{heading}: {}", self.message), reason: Some(self.message.into()), ..self }
    }

    /// Puts the error's path under the argument `owner`. The message is unchanged, and names only the field.
    #[cfg(all(feature = "full", target_arch = "wasm32"))]
    pub(crate) fn under(self, owner: &str) -> Self {
        Self { message: self.message.clone(), ..self.within(owner) }
    }

    /// Restates the error as one about a field within `owner`.
    #[inline(never)]
    pub(crate) fn within(self, owner: &str) -> Self {
        let path = self.path.as_ref().map_or_else(|| owner.to_owned(), |path| format!("{owner}.{}", path.0));
        let reason = self.reason.or_else(|| self.detail.is_none().then(|| self.message.as_str().into()));
        Self { message: format!("{owner}.{}", self.message), path: Some(Path(path.into())), reason, ..self }
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
