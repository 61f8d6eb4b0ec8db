//! Untyped input, as JavaScript and JSON give it, and the one reader that turns it into typed values.
//!
//! Every shape derives serde's `Deserialize`, and [`read`] drives it so that each refusal has a code and names its
//! field. A null is taken as absent, and a field that is not known is refused. Two conventions stand in for serde's
//! `flatten` and `tag`, so read options, observations and specs through [`read`] and not straight from another format:
//!
//! - A struct's first field may be renamed `..`. Its own fields are then found in the same object.
//! - An enum declared with `union!` is told by its `kind`, or by the type of the value.

#[cfg(feature = "full")]
mod area;
pub(crate) mod fault;
mod leaves;
mod options;
mod place;
mod projection;
mod reader;

pub use crate::released::solving::read;
#[allow(deprecated)]
pub use crate::released::{Field, Read};
pub use crate::value::Value;
pub(crate) use fault::{advice, mistyped, refused};
#[cfg(all(feature = "full", any(test, target_arch = "wasm32")))]
pub(crate) use leaves::AnyNumber;
#[cfg(feature = "full")]
pub(crate) use leaves::read_as;
#[cfg(test)]
pub(crate) use options::LocusOptions;
pub(crate) use projection::spec_or_name;
#[cfg(feature = "full")]
pub(crate) use {
    fault::HERE,
    place::Place,
    projection::{Like, named_spec},
};

/// Wraps a type so that unknown fields are ignored and not refused.
#[derive(serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
pub(crate) struct Open<T>(pub T);
