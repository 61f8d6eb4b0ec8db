//! How far each observation is trusted, and on whose word.

use super::Options;
use crate::locus::{Line, Observation};
use crate::math::Lane;
use crate::math::angle::DEGREE;

/// The sigma in degrees with which lines of unknown accuracy are searched and compared: the middle of what is plausible.
pub const WORKING_SIGMA: f64 = 5.0;

/// The degrees of freedom of errors whose tails are unknown. Bearings in the field show 2 to 4.
pub const HEAVY: u32 = 4;

/// Where the accuracy came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "AccuracySource"))]
#[serde(rename_all = "camelCase")]
pub enum Source {
    /// Every observation has a sigma, its own or the option's.
    Stated,
    /// Some were given theirs by `errors`.
    Calibrated,
    /// Some have none, so every plausible spread was allowed for.
    Estimated,
}

/// The accuracy that a region rests on.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Accuracy {
    /// The typical sigma in degrees, or in metres if all the observations are ranges.
    pub sigma: f64,
    /// The least sure of the sources.
    pub source: Source,
}

/// A line, less any known bias, and the law of its error.
#[derive(Clone, Copy)]
pub struct Evidence {
    /// Its sigma is the working one if the source is `Estimated`.
    pub line: Line,
    pub source: Source,
    /// The degrees of freedom of Student's t, or none for a normal error.
    pub tails: Option<u32>,
    /// What its station's error adds to a sigma that is unknown, in working sigmas.
    pub floor: f64,
    /// Whether it only holds the place of a line that is left out.
    pub is_blank: bool,
}

impl Evidence {
    /// Its sigma, when the working ones are multiplied by `scale`.
    pub fn sigma_at(&self, scale: f64) -> f64 {
        self.line.sigma * if self.source == Source::Estimated { scale.hypot(self.floor) } else { 1.0 }
    }

    /// Allows for a station whose position has a sigma of so many metres, and which is so many metres off.
    pub fn blur(&mut self, sigma: f64, range: f64) {
        let added = if self.line.sight.is_angular() { sigma.atan2_deg(range) } else { sigma };
        match self.source {
            Source::Estimated => self.floor = added / self.line.sigma,
            _ => self.line.sigma = self.line.sigma.hypot(added),
        }
    }

    pub fn new(line: Line, observation: &Observation, options: &Options) -> Self {
        let is_angular = line.sight.is_angular();
        let with = |sigma: f64, source, tails| Self {
            line: Line { sigma, ..line },
            source,
            tails,
            floor: 0.0,
            is_blank: false,
        };
        match (observation.sigma.or(options.sigma.filter(|_| is_angular)), &options.errors) {
            (Some(sigma), _) => with(sigma, Source::Stated, options.fix.robust.then_some(HEAVY)),
            (None, Some(errors)) if line.sight.is_bearing() => {
                let sigma = (errors.sigma * errors.inflation.sqrt()).min(180.0);
                let mut found = with(sigma, Source::Calibrated, Some(errors.freedom.round() as u32));
                found.line.sight = line.sight.shifted(-errors.bias_of(observation.name.as_deref()));
                found
            }
            // A range is taken to err as far along its line as a bearing would across.
            _ => {
                let per_degree = if is_angular { 1.0 } else { line.sight.value() * DEGREE };
                with(WORKING_SIGMA * per_degree, Source::Estimated, Some(HEAVY))
            }
        }
    }
}

impl Accuracy {
    /// `scale` is what the working sigmas are likeliest to be multiplied by.
    pub(super) fn of(evidence: &[Evidence], scale: f64, options: &Options) -> Self {
        let source = evidence.iter().map(|one| one.source).max().unwrap_or(Source::Stated);
        let any_angular = evidence.iter().any(|one| one.line.sight.is_angular());
        let typical = evidence.iter().filter(|one| !one.is_blank && one.line.sight.is_angular() == any_angular);
        let least_sure = typical.clone().map(|one| one.source).max();
        let sigmas =
            crate::math::sorted_by(typical.filter(|one| Some(one.source) == least_sure).collect(), |one| {
                one.line.sigma
            });
        let sigma = match (least_sure, &options.errors) {
            (Some(Source::Calibrated), Some(errors)) => errors.sigma,
            (Some(Source::Estimated), _) => scale * sigmas[sigmas.len() / 2].line.sigma,
            _ => sigmas[sigmas.len() / 2].line.sigma,
        };
        Self { sigma, source }
    }
}
