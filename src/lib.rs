//! Exact position lines and fixes from radio bearings, on the sphere and on any ellipsoid.
//!
//! A bearing taken aboard puts the observer on a curve of equal azimuth, not on a straight line of the chart.
//! [`locus()`] gives that curve, [`figure()`] its exact line or circle on one of Gougenheim's diagrams, and [`fix()`]
//! the position where several meet. [`Projection`] holds those diagrams and the survey projections.
//!
//! `passage::navigate` works a whole deck log.
//!
//! New programs should take their observations, results and errors from [`v2`], which also has sextant sights.
//!
//! Positions are longitude then latitude, angles are degrees clockwise from true north, and lengths are metres.

#![warn(missing_docs)]
#![deny(unsafe_code)]

#[macro_use]
mod error;
#[macro_use]
mod shape;

#[cfg(feature = "full")]
pub mod chart;
mod digits;
pub mod earth;
pub mod fix;
#[cfg(feature = "full")]
pub mod format;
pub mod input;
#[cfg(feature = "full")]
pub mod locate;
pub mod locus;
pub mod math;
#[cfg(feature = "full")]
pub mod passage;
#[cfg(feature = "full")]
pub mod pilotage;
pub mod projection;
mod refusal;
mod released;
#[cfg(feature = "full")]
pub mod sky;
#[cfg(feature = "full")]
pub mod survey;
#[cfg(all(test, feature = "full"))]
mod typescript;
pub mod v2;
mod value;
#[cfg(any(target_arch = "wasm32", all(test, feature = "full")))]
mod wasm;

pub use earth::{Earth, LonLat, Time};
pub use error::{Error, Result, Warning};
pub use fix::{Fix, fix};
#[cfg(feature = "full")]
pub use locate::{Located, locate};
pub use locus::{Observation, Sight, band, figure, locus};
pub use projection::{Projection, Sheet};
