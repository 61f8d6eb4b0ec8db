//! How each line errs, alone and with others, and the likelihood of their residuals.

pub mod accuracy;
pub mod calibrated;
pub mod dependence;
pub mod law;
pub mod likelihood;
pub mod observers;
pub mod product;
pub mod same_place;
pub mod scales;
pub mod shared_errors;
pub mod student;
