//! The weighted least-squares fix, with its error ellipse and its warnings.
//!
//! A global search finds starting points from the crossings of pairs of lines (`search/`). Levenberg–Marquardt
//! iteration refines each on the ellipsoid (`refine.rs`), and the covariance is the inverse of the normal matrix.

mod budget;
mod choice;
mod circumstances;
mod diagnosis;
mod ellipse;
#[cfg(feature = "full")]
pub(crate) mod groups;
mod model;
mod normal;
mod options;
#[cfg(feature = "full")]
pub(crate) mod plot;
mod refine;
mod robust;
mod run;
mod search;
#[cfg(feature = "full")]
pub(crate) mod shortcuts;
pub(crate) mod solve;
mod warnings;

#[cfg(feature = "full")]
pub use crate::released::plotting::{Group, Plot, fix_groups, shortcuts};
pub use crate::released::solving::{Fix, fix};
pub use ellipse::Ellipse;
pub use options::Options;
pub(crate) use run::Run;
#[cfg(feature = "full")]
pub use shortcuts::Shortcut;
pub use solve::{CompassError, Estimate, MAX_OBSERVATIONS, Residual};
#[cfg(feature = "full")]
pub(crate) use {
    choice::{chi_squared, plausible},
    circumstances::warnings as circumstances,
    model::{State, is_aboard},
    search::{crossings, still_sample},
    solve::{attempt, lines},
};
#[cfg(feature = "full")]
pub(crate) use {
    circumstances::hours_apart,
    groups::{Members, group_indices, grouped},
};
#[cfg(feature = "full")]
pub(crate) use {model::Model, refine::Solution};
