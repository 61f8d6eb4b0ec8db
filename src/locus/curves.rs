//! The curve of an observation: in closed form where its kind has one, and otherwise traced.

use super::{Branch, Options, sample, tracer};
use crate::Projection;
use crate::earth::{Earth, LonLat};
use crate::math::Figure;
use crate::v2::{Line, Observation, Result};

impl Line {
    /// Every branch of the curve.
    pub(crate) fn branches(&self, earth: &Earth) -> Vec<Branch> {
        let closed_form = if self.magnetic.is_none() { self.measurement.curve(earth) } else { None };
        closed_form.unwrap_or_else(|| tracer::branches(*self, earth, &[]))
    }
}

/// Every position from which the observation would be made, as lines cut at the antimeridian.
///
/// ```
/// use littrow::LonLat;
/// use littrow::v2::{Observation, locus};
///
/// let lines = locus(&Observation::to(LonLat::new(-7.6, 62.1), 70.8), &Default::default())?;
/// assert_eq!(lines[0][0], LonLat::new(-7.6, 62.1)); // It starts at the station.
/// # Ok::<(), littrow::v2::Error>(())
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
    Options { earth: Earth::sphere(), ..Options::default() }.line(observation)?.figure(projection)
}
