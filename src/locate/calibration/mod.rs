//! An error model learnt from trials on known positions.

pub mod fit;
pub mod variance_components;
