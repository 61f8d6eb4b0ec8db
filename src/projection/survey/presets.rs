//! The grids that the papers work out.

use crate::earth::{EarthName, EarthSpec};
use crate::projection::proj_string::PARIS;
use crate::projection::{ConicSpec, ObliqueSpec, ProjectionSpec};

fn international() -> ObliqueSpec {
    ObliqueSpec::default().earth(EarthSpec::Named(EarthName::International))
}

/// Laborde's grid of Madagascar, whose origin is 44.1° east of Paris.
pub fn madagascar() -> ProjectionSpec {
    ProjectionSpec::Laborde(international().lon0(44.1 + PARIS).lat0(-18.9).azimuth(18.9).k0(0.9995).x0(4e5).y0(8e5))
}

/// De Vanssay's example for the west coast of Italy.
pub fn italy_west_coast() -> ProjectionSpec {
    ProjectionSpec::Laborde(international().lon0(12.5).lat0(41.0 + 40.0 / 60.0).azimuth(133.5).k0(0.99995))
}

/// Gore's conic for 8° to 40° on Everest's figure, about the middle of his map. The true parallels are those that
/// `survey::EulerConic` finds, and a test holds the two together.
pub fn gore_india() -> ProjectionSpec {
    let earth = EarthSpec::Figure { a: 20_922_932.0 * 0.3048, rf: Some(1.0 / (1.0 - (1.0 - 0.006638f64).sqrt())) };
    let conic = ConicSpec::default().lat1(12.548_646_155_835_245).lat2(35.128_904_507_763_096);
    ProjectionSpec::EquidistantConic(conic.lon0(84.0).lat0(24.0).earth(earth))
}
