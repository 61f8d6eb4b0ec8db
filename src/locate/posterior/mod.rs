//! The posterior density of the position, and its numerical integration on a mesh of the sphere.

pub mod contour;
pub mod density;
pub mod evaluator;
pub mod lanes;
pub mod masses;
pub mod mesh;
pub mod nelder_mead;
pub mod prior;
pub mod seeds;
