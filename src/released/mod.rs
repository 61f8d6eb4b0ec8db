//! What remains only for programs written against release 0.1. Each item is a thin call of what replaced it.

#![allow(deprecated)]

mod field;
#[cfg(feature = "full")]
pub mod log;
mod reads;
mod specs;

pub use field::{Field, Read};
#[cfg(feature = "full")]
pub use specs::plotting_sheet;
