//! An observation: what it predicts at a position, its curve on the earth, and its figure on a diagram.

pub(crate) mod band;
mod branch;
mod card;
mod correction;
pub(crate) mod curves;
pub(crate) mod kinds;
pub(crate) mod line;
pub(crate) mod measurement;
pub(crate) mod observation;
mod options;
mod polygon;
pub(crate) mod sample;
mod subtended;
mod tracer;
pub(crate) mod warning;

#[cfg(feature = "full")]
pub mod construction;
#[cfg(feature = "full")]
pub mod table;

pub use crate::released::observation::{Line, Observation, Sight};
pub use crate::released::solving::{band, figure, locus};
pub(crate) use branch::Branch;
pub use card::{Deviation, Table};
pub use correction::{Corrections, Step, TrueBearing};
#[cfg(feature = "full")]
pub(crate) use curves::sampled;
pub use kinds::kind::Misfit;
pub use observation::Reference;
pub use options::Options;
pub use polygon::Polygons;
pub(crate) use polygon::ring_polygons;
#[cfg(feature = "full")]
pub(crate) use polygon::{from_edges, holds, whole_earth};
