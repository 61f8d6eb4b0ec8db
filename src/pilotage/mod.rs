//! The coastal navigator's other lines, each reduced to a bearing or a range, and the reckoning between fixes.

pub(crate) mod ranges;
pub(crate) mod reckoning;
pub(crate) mod transit;

pub use crate::released::navigating::{
    Reckoned, Reckoning, range_by_angle, range_by_dipping, range_by_slant, reckon, transit,
};
pub use ranges::{Dipping, Slant, VerticalAngle};
pub use reckoning::Departure;
pub use transit::TransitOptions;
