//! Projections of the ellipsoid, in metres: de Vanssay, "Systems of plane projection for plotting hydrographic
//! surveys".

mod cassini;
mod cone;
mod cubic;
mod equidistant_conic;
mod gauss_sphere;
mod laborde;
mod lambert_conic;
mod mercator;
pub(super) mod presets;
mod roussilhe;
mod stereographic;
mod tissot;
mod transverse_mercator;

pub(super) use cassini::Cassini;
pub(super) use cubic::Cubic;
pub(super) use equidistant_conic::EquidistantConic;
pub(super) use laborde::Laborde;
pub(super) use lambert_conic::LambertConic;
pub(super) use mercator::Mercator;
pub(super) use roussilhe::Roussilhe;
pub(super) use stereographic::Stereographic;
pub(super) use tissot::TissotCourtier;
pub(super) use transverse_mercator::TransverseMercator;

use crate::earth::Earth;

/// What every survey projection is built from. The central meridian, scale and false origin are applied around it.
pub(super) struct Grid {
    pub earth: Earth,
    pub lat0: f64,
}

/// Degrees by which rounding may carry an inverse past the edge of its domain.
const SLACK: f64 = 1e-9;
