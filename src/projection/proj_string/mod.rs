//! PROJ strings, read and written for the methods that we share with PROJ.

mod names;
mod parameters;
mod read;
mod write;

pub(super) use names::PARIS;
