//! How far each observation is trusted, and on whose word.

use crate::locate::options::Options;
use crate::math::Lane;
use crate::math::angle::DEGREE;
use crate::v2::{Line, Observation};

/// The sigma in degrees with which lines of unknown accuracy are searched and compared: the middle of what is plausible.
pub const WORKING_SIGMA: f64 = 5.0;

/// The degrees of freedom of errors whose tails are unknown. Bearings in the field show 2 to 4.
pub const HEAVY: u32 = 4;

/// The sigma in degrees of the error that one observer's bearings of unknown accuracy share: a compass's deviation, or
/// an aerial that was lined up by eye.
const USUAL_OFFSET: f64 = 1.5;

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
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Accuracy {
    /// The typical sigma in degrees, or in metres if all the observations are ranges.
    pub sigma: f64,
    /// The least sure of the sources.
    pub source: Source,
    /// The sigma in degrees of the error that one observer's bearings were taken to share, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_sigma: Option<f64>,
    /// How many independent observations those with no stated sigma were worth, where that is fewer than they are.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effective_count: Option<f64>,
}

/// A line, less any known bias, and the law of its error.
#[derive(Clone, Copy)]
pub struct Evidence {
    /// Its sigma is that of its own error, and the working one if the source is `Estimated`.
    pub line: Line,
    pub source: Source,
    /// The degrees of freedom of Student's t, or none for a normal error.
    pub tails: Option<u32>,
    /// What its station's error or its scatter adds to a sigma that is unknown, in working sigmas.
    pub floor: f64,
    /// Who took it, and the sigma of the error that it shares with that observer's other lines.
    pub observer: usize,
    pub shared: f64,
    /// Whether it only holds the place of a line that is left out.
    pub is_blank: bool,
}

impl Evidence {
    /// One for each line.
    pub fn of(lines: &[Line], observations: &[Observation], options: &Options) -> Vec<Self> {
        let observers = super::observers::observers(observations);
        // Ranges share an error among themselves alone, since it is in another unit.
        let ranger = observers.iter().max().map_or(0, |last| last + 1);
        let one = |(row, (line, observation)): (usize, (&Line, &Observation))| {
            let mut one =
                Self { observer: observers[row], ..Self::alone(*line, observation, lines.len(), options) };
            match options.shared_sigmas.get(row).copied().flatten() {
                Some(own) if line.measurement.is_bearing() => one.shared = own.min(180.0),
                Some(own) if !line.measurement.unit().ne(&crate::v2::Unit::Length) => {
                    (one.shared, one.observer) = (own, ranger)
                }
                None if line.measurement.is_bearing() => one.shared = options.shared_sigma.unwrap_or(one.shared),
                _ => {}
            }
            one
        };
        lines.iter().zip(observations).enumerate().map(one).collect()
    }

    fn alone(line: Line, observation: &Observation, among: usize, options: &Options) -> Self {
        let with = |sigma: f64, shared: f64, source, tails| Self {
            line: Line { sigma, ..line },
            source,
            tails,
            floor: 0.0,
            observer: 0,
            shared,
            is_blank: false,
        };
        match (
            observation.sigma.or(options.sigma.filter(|_| line.measurement.unit().ne(&crate::v2::Unit::Length))),
            &options.errors,
        ) {
            (Some(sigma), _) => with(sigma, 0.0, Source::Stated, options.fix.robust.then_some(HEAVY)),
            (None, Some(errors)) if line.measurement.is_bearing() => {
                let parts = errors.parts(among);
                let mut found =
                    with(parts.own, parts.shared, Source::Calibrated, Some(errors.freedom.round() as u32));
                found.line.measurement = line.measurement.shifted(-errors.bias_of(observation.name.as_deref()));
                found
            }
            _ => {
                let shared = if line.measurement.is_bearing() { USUAL_OFFSET } else { 0.0 };
                with(working_sigma(&line), shared, Source::Estimated, Some(HEAVY))
            }
        }
    }

    /// The same line with its accuracy unknown, but no better than was said.
    pub fn distrusted(self, tails: u32) -> Self {
        let sigma = working_sigma(&self.line);
        let floor = if self.source == Source::Estimated { self.floor } else { self.line.sigma / sigma };
        Self { line: Line { sigma, ..self.line }, source: Source::Estimated, tails: Some(tails), floor, ..self }
    }

    /// Whether nobody has vouched that its error is its own.
    pub fn is_unstated(&self) -> bool {
        self.source != Source::Stated && !self.is_blank
    }

    /// Its sigma, when the working ones are multiplied by `scale`.
    pub fn sigma_at(&self, scale: f64) -> f64 {
        self.line.sigma * if self.source == Source::Estimated { scale.norm(self.floor) } else { 1.0 }
    }

    /// Allows for a station whose position has a sigma of so many metres, and which is so many metres off.
    pub fn blur(&mut self, sigma: f64, range: f64) {
        let added =
            if self.line.measurement.unit().ne(&crate::v2::Unit::Length) { sigma.atan2_deg(range) } else { sigma };
        match self.source {
            Source::Estimated => self.floor = self.floor.hypot(added / self.line.sigma),
            _ => self.line.sigma = self.line.sigma.hypot(added),
        }
    }
}

/// A range is taken to err as far along its line as a bearing would across.
fn working_sigma(line: &Line) -> f64 {
    WORKING_SIGMA
        * if line.measurement.unit().ne(&crate::v2::Unit::Length) { 1.0 } else { line.measurement.value() * DEGREE }
}

impl Accuracy {
    /// `scale` is what the working sigmas are likeliest to be multiplied by.
    pub(in crate::locate) fn of(
        evidence: &[Evidence],
        scale: f64,
        effective_count: Option<f64>,
        options: &Options,
    ) -> Self {
        let source = evidence.iter().map(|one| one.source).max().unwrap_or(Source::Stated);
        let any_angular = evidence.iter().any(|one| one.line.measurement.unit().ne(&crate::v2::Unit::Length));
        let typical = evidence
            .iter()
            .filter(|one| !one.is_blank && one.line.measurement.unit().ne(&crate::v2::Unit::Length) == any_angular);
        let least_sure = typical.clone().map(|one| one.source).max();
        let sigmas = typical.filter(|one| Some(one.source) == least_sure).map(|one| one.sigma_at(scale));
        let sigma = match (least_sure, &options.errors) {
            (Some(Source::Calibrated), Some(errors)) => errors.sigma,
            _ => crate::math::median(sigmas.collect()),
        };
        let shared = evidence
            .iter()
            .filter(|one| one.line.measurement.is_bearing())
            .map(|one| one.shared)
            .fold(0.0, f64::max);
        Self { sigma, source, shared_sigma: (shared > 0.0).then_some(shared), effective_count }
    }
}
