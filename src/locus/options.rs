//! The options of a curve.

use super::Corrections;
use crate::earth::Earth;
use crate::error::within;
use crate::v2::{Line, Observation, Result};

/// How a curve is computed.
#[derive(Clone, Debug)]
pub struct Options {
    /// The ellipsoid.
    pub earth: Earth,
    /// How far, in metres, the drawn line may depart from the curve between vertices.
    pub tolerance: f64,
    /// The corrections that convert a bearing to true, where the observation does not give its own.
    pub corrections: Corrections,
}

impl Default for Options {
    fn default() -> Self {
        Self { earth: Earth::default(), tolerance: 10.0, corrections: Corrections::default() }
    }
}

impl Options {
    pub(crate) fn checked_tolerance(&self) -> Result<f64> {
        within(
            "options.tolerance",
            self.tolerance,
            (1e-3 * self.earth.metre()).min(1e-3).max(1e-4 * self.earth.metre()),
            1e12,
        )
    }

    pub(crate) fn line(&self, observation: &Observation) -> Result<Line> {
        observation.line(&self.earth, &self.corrections).map_err(|error| error.within("observation"))
    }
}
