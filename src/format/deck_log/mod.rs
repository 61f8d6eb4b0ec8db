//! The rows of a navigator's table: sights, lines of marks, positions, legs, currents and readings of the log.

mod events;
pub(crate) mod marks;
pub(super) mod rows;
mod settings;
mod table_entry;

pub use settings::LogSettings;
pub use table_entry::{Reduction, ReductionKind, TableEntry, UnreadLeg};
