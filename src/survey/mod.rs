//! Designing a projection for an area, reducing observations to its plane, and map sheets.

mod area;
mod design;
mod euler;
pub(crate) mod hatt;
mod reduction;
mod simplex;

pub use crate::released::plotting::hatt;
pub use area::Area;
pub(crate) use area::bow;
pub use design::{Criterion, Design, Fitted, LimitingConic, design};
pub use euler::{EulerConic, Sheet, SheetLayout};
pub use hatt::{Hatt, PlaneLine};
pub use reduction::{AngleReduction, Reduction, reduce, reduce_angle};
