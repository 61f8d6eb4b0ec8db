//! Designing a projection for an area, reducing observations to its plane, and map sheets.

mod area;
mod design;
mod euler;
mod hatt;
mod reduction;
mod simplex;

pub use area::Area;
pub(crate) use area::bow;
pub use design::{Criterion, Design, Fitted, LimitingConic, design};
pub use euler::{EulerConic, Sheet, SheetLayout};
pub use hatt::{Hatt, PlaneLine, hatt};
pub use reduction::{AngleReduction, Reduction, reduce, reduce_angle};
