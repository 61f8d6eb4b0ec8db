//! Which line is wrong, and what it was meant to be.

pub mod candidates;
pub mod odds;
pub mod slip;
pub mod supplied;
