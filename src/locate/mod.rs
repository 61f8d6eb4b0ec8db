//! Where the position probably is, for observations that are rough or of unknown accuracy.
//!
//! [`fix`](crate::fix()) gives the best fit and the ellipse of its stated sigmas. [`locate()`] is Bayesian. It gives
//! the highest-density credible region of the position's posterior, whatever its shape.
//!
//! | Folder | Job |
//! | --- | --- |
//! | `error_model/` | The likelihood: each line's own error, the errors that lines share, and outliers |
//! | `posterior/` | The prior, the modes of the posterior, and its integration on a mesh |
//! | `blunders/` | Suggested corrections, and their Bayes factors |
//! | `calibration/` | An error model fitted to trials |
//! | `report/` | The position, the region and the warnings |

pub(crate) mod blunders;
pub(crate) mod calibration;
mod error_model;
pub(crate) mod groups;
mod hypothesis;
pub(crate) mod locating;
mod options;
mod posterior;
mod problem;
pub(crate) mod report;
mod solving;

pub use crate::released::locating::{Group, Located, Slip, Trial, calibrate, locate, locate_groups};
pub use blunders::slip::SlipKind;
pub use blunders::supplied::Candidate;
pub use error_model::accuracy::{Accuracy, Source};
pub(crate) use error_model::accuracy::{USUAL_COMMON_ERROR, USUAL_OFFSET};
pub use error_model::calibrated::{ErrorModel, ObserverBias};
pub use options::Options;
pub use report::next_bearing::Suggestion;
pub use report::region::{Contents, Outline, Region};
