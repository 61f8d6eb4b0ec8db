//! From the posterior to what `locate` returns.

pub mod located;
pub mod next_bearing;
pub mod region;
pub mod repeats;
pub mod summary;
pub mod warnings;
