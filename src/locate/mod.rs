//! Where the position probably is, for observations that are rough or of unknown accuracy.
//!
//! [`fix`](crate::fix()) gives the best fit and the ellipse of its stated sigmas. [`locate()`] weighs every position on
//! the earth by how well it explains the observations, and gives the densest region, whatever its shape.

pub(crate) mod blunders;
pub(crate) mod calibration;
mod error_model;
pub(crate) mod groups;
pub(crate) mod locating;
mod options;
mod posterior;
mod problem;
pub(crate) mod report;
mod solving;

pub use crate::released::locating::{Group, Located, Slip, Trial, calibrate, locate, locate_groups};
pub use blunders::slip::SlipKind;
pub use error_model::accuracy::{Accuracy, Source};
pub use error_model::calibrated::{ErrorModel, ObserverBias};
pub use options::Options;
pub use report::next_bearing::Suggestion;
pub use report::region::{Contents, Outline, Region};
