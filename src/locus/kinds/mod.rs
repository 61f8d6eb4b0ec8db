//! One file for each kind of measurement. [`Measurement`](super::measurement::Measurement) chooses among them.

pub mod altitude;
pub mod angle;
pub mod bearing_from;
pub mod bearing_to;
pub mod kind;
pub mod range;
