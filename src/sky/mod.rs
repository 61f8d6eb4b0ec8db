//! Sextant sights, from the sextant altitude (Hs) to an observation of the corrected altitude (Ho).
//!
//! The corrections are those of the Nautical Almanac, and the intercept is that of Marcq St Hilaire's method. The
//! ephemeris is the caller's.

mod corrections;
pub(crate) mod reduction;
mod sight;

pub use crate::released::navigating::{direction, reduce_sight, sight_line};
pub use corrections::Step;
pub use reduction::{Direction, SightReduction};
pub use sight::{Horizon, Limb, Place, SextantSight};
