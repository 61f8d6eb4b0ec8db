//! Untyped input, as JavaScript and JSON give it, and the checks that turn it into typed values.

mod field;
mod value;

pub use field::{Field, Read};
pub use value::Value;
