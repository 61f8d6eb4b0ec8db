//! The coastal navigator's other lines, each reduced to a bearing or a range, and the reckoning between fixes.

mod ranges;
mod reckoning;
mod transit;

pub use ranges::{Dipping, Slant, VerticalAngle, range_by_angle, range_by_dipping, range_by_slant};
pub use reckoning::{Departure, Reckoned, Reckoning, reckon};
pub use transit::{TransitOptions, transit};
