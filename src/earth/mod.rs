//! Positions, ellipsoids, geodesics, time and magnetic variation.

mod ellipsoid;
mod geodesic;
mod latitude;
pub mod magnetic;
mod named;
mod position;
mod rhumb;
mod time;
mod wmm;

pub use ellipsoid::Earth;
pub use geodesic::Geodesic;
pub(crate) use latitude::{Conformal, Geodetic, Meridian, sine_series};
pub use named::{EarthName, EarthSpec};
pub use position::{Cap, LonLat};
pub use time::Time;

/// Metres in a nautical mile.
pub const NAUTICAL_MILE: f64 = 1852.0;
