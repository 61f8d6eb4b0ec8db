//! From the posterior to what `locate` returns.

pub mod disagreement;
pub mod ellipse;
pub mod findings;
pub mod located;
pub mod next_bearing;
pub mod region;
pub mod repeats;
pub mod summary;
pub mod warnings;
