//! What remains only for released programs. Each item is a thin call of what replaced it.

#![allow(deprecated)]

mod convert;
mod field;
pub mod observation;
mod reads;
pub mod solving;
mod specs;

#[cfg(feature = "full")]
pub mod files;
#[cfg(feature = "full")]
pub mod locating;
#[cfg(feature = "full")]
pub mod log;
#[cfg(feature = "full")]
pub mod navigating;
#[cfg(feature = "full")]
pub mod plotting;

pub use field::{Field, Read};
#[cfg(feature = "full")]
pub use specs::plotting_sheet;
