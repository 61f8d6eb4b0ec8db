//! Sextant sights, from the reading to a range about the point beneath the body. The almanac is the caller's.
//!
//! An altitude is a circle of the sphere of normals, which is not quite one of the ellipsoid. Its range is therefore
//! made exact at one position, and a fix is found by doing that again at each better one.

mod corrections;
mod reduction;
mod sight;

pub use corrections::Step;
pub use reduction::{Direction, SightReduction, direction, reduce_sight, sight_line};
pub use sight::{Horizon, Limb, Place, SextantSight};
