//! An observation: what it predicts at a position, its curve on the earth, and its figure on a diagram.

mod band;
mod branch;
mod card;
mod correction;
mod curves;
mod line;
mod observation;
mod options;
mod polygon;
pub(crate) mod sample;
mod subtended;
mod tracer;

#[cfg(feature = "full")]
pub mod construction;
#[cfg(feature = "full")]
pub mod table;

pub use band::band;
pub(crate) use branch::Branch;
pub use card::{Deviation, Table};
pub use correction::{Corrections, Step, TrueBearing};
pub use line::{Line, Misfit};
pub use observation::{Observation, Reference, Sight};
pub use options::Options;
pub use polygon::Polygons;
pub(crate) use polygon::ring_polygons;
#[cfg(feature = "full")]
pub(crate) use polygon::{from_edges, holds, whole_earth};

use crate::earth::{Earth, LonLat};
use crate::math::{Figure, Trace};
use crate::{Projection, Result};

/// Every position from which the observation would be made, as lines cut at the antimeridian.
///
/// ```
/// use littrow::{LonLat, Observation, locus};
///
/// let lines = locus(&Observation::to(LonLat::new(-7.6, 62.1), 70.8), &Default::default())?;
/// assert_eq!(lines[0][0], LonLat::new(-7.6, 62.1)); // It starts at the station.
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn locus(observation: &Observation, options: &Options) -> Result<Vec<Vec<LonLat>>> {
    let (line, tolerance) = (options.line(observation)?, options.checked_tolerance()?);
    Ok(sampled(&line.branches(&options.earth), &options.earth, tolerance))
}

/// Curves as GeoJSON lines.
pub(crate) fn sampled(branches: &[Branch], earth: &Earth, tolerance: f64) -> Vec<Vec<LonLat>> {
    branches
        .iter()
        .flat_map(|branch| sample::cut(branch, &sample::vertices(branch, earth, &|_| tolerance)))
        .collect()
}

/// The exact image of the sphere's locus on a diagram.
pub fn figure(observation: &Observation, projection: &Projection) -> Result<Figure> {
    let line = Options { earth: Earth::sphere(), ..Options::default() }.line(observation)?;
    line.trace(projection)?.figure()
}

impl Line {
    /// The exact image of the sphere's locus on a diagram, as a curve to draw.
    pub fn trace(&self, projection: &Projection) -> Result<Trace> {
        match self.sight {
            _ if self.magnetic.is_some() => {
                fail!(
                    "no-figure",
                    "the variation differs along this position line, so it is no simple figure; give observation.variation"
                )
            }
            Sight::To { station, bearing } => projection.subtended(LonLat::NORTH_POLE, station, bearing),
            Sight::Angle { left, right, angle } => projection.subtended(left, right, angle),
            Sight::From { station, bearing } => projection.great_circle(station, bearing),
            Sight::Range { .. } => {
                fail!("no-figure", "a range is no line or circle on a diagram; use locus() for this one")
            }
        }
    }
}
