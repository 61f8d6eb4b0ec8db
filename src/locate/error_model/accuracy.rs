//! The accuracy assumed for each observation, and its source.

use super::observers::observers;
use super::scales::{Family, Scales};
use crate::locate::options::Options;
use crate::locus::kinds::altitude::refraction_sigma;
use crate::math::Lane;
use crate::math::angle::DEGREE;
use crate::v2::{Line, Observation, Unit};

/// The degrees of freedom of errors whose tails are unknown. Bearings in the field show 2 to 4.
pub const HEAVY: u32 = 4;

/// The sigma in degrees of the error that one observer's bearings of unknown accuracy share: a compass's deviation, or
/// an aerial that was lined up by eye.
pub const USUAL_OFFSET: f64 = 1.5;

/// The usual sigma in degrees of the error that a round of sights shares: an index error that was measured to a minute,
/// or an abnormal dip.
pub const USUAL_COMMON_ERROR: f64 = 1.0 / 60.0;

/// Where the accuracy came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "AccuracySource"))]
#[serde(rename_all = "camelCase")]
pub enum Source {
    /// Every observation has a sigma, its own or the option's.
    Stated,
    /// Some observations took their sigmas from the option `errors`.
    Calibrated,
    /// Some observations have no sigma, so every plausible spread was allowed for.
    Estimated,
}

/// The accuracy that a region rests on.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Accuracy {
    /// The typical sigma: in degrees of the bearings and angles, or else of the altitudes, or else in metres of the
    /// ranges.
    pub sigma: f64,
    /// The least certain source among the observations' sigmas.
    pub source: Source,
    /// The sigma in degrees of the error that one observer's bearings were taken to share, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_sigma: Option<f64>,
    /// The effective sample size of the observations with no stated sigma, where it is less than their count.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effective_count: Option<f64>,
}

/// A line, less any known bias, and the distribution of its error.
#[derive(Clone, Copy)]
pub struct Evidence {
    /// The position line. Its sigma is that of its own error, or its family's working sigma if the source is
    /// `Estimated`.
    pub line: Line,
    pub source: Source,
    /// The degrees of freedom of Student's t, or none for a normal error.
    pub tails: Option<u32>,
    /// The part of an unknown sigma that comes from the station's error, the scatter or the refraction, in working
    /// sigmas.
    pub floor: f64,
    /// The observer, and the sigma of the error that this line shares with that observer's other lines.
    pub observer: usize,
    pub shared: f64,
    /// Whether the shared error is sometimes far larger than that sigma.
    pub shared_has_tails: bool,
    /// Whether this is only a placeholder for a line that is left out.
    pub is_blank: bool,
}

impl Evidence {
    /// The evidence for each line.
    pub fn of(lines: &[Line], observations: &[Observation], options: &Options) -> Vec<Self> {
        let observers = observers(observations);
        // Ranges and altitudes each share an error among themselves alone, since it is in another unit.
        let after = observers.iter().max().map_or(0, |last| last + 1);
        let all_are_sights = lines.iter().all(|line| line.measurement.unit() == Unit::Altitude);
        let unit_of_options = if all_are_sights { Unit::Altitude } else { Unit::Azimuth };
        let one = |(row, (line, observation)): (usize, (&Line, &Observation))| {
            let unit = line.measurement.unit();
            let option = |value: Option<f64>| value.filter(|_| unit == unit_of_options);
            let mut one = Self::alone(*line, observation, option(options.sigma), lines.len(), options);
            one.observer = match unit {
                Unit::Azimuth => observers[row],
                Unit::Length => after,
                Unit::Altitude => after + 1,
            };
            // An angle is the difference of two bearings, in which their shared error cancels.
            let can_share = unit != Unit::Azimuth || line.measurement.is_bearing();
            let stated = options.shared_sigmas.get(row).copied().flatten().or(option(options.shared_sigma));
            match stated.filter(|_| can_share) {
                Some(sigma) => one.shared = sigma.min(unit.greatest_sigma()),
                None if unit == Unit::Altitude => (one.shared, one.shared_has_tails) = (USUAL_COMMON_ERROR, true),
                None => {}
            }
            one
        };
        lines.iter().zip(observations).enumerate().map(one).collect()
    }

    fn alone(line: Line, observation: &Observation, sigma: Option<f64>, among: usize, options: &Options) -> Self {
        let with = |sigma: f64, shared: f64, source, tails| Self {
            line: Line { sigma, ..line },
            source,
            tails,
            floor: 0.0,
            observer: 0,
            shared,
            shared_has_tails: false,
            is_blank: false,
        };
        let measurement = line.measurement;
        let if_robust = options.fix.robust.then_some(HEAVY);
        if let Some(sigma) = observation.sigma.or(sigma) {
            return with(sigma, 0.0, Source::Stated, if_robust);
        }
        if let Some(errors) = options.errors.as_ref().filter(|_| measurement.is_bearing()) {
            let parts = errors.parts(among);
            let mut found = with(parts.own, parts.shared, Source::Calibrated, Some(errors.freedom.round() as u32));
            found.line.measurement = measurement.shifted(-errors.bias_of(observation.name.as_deref()));
            return found;
        }
        let field = Family::Field.working_sigma();
        match measurement.unit() {
            Unit::Azimuth => with(
                field,
                if measurement.is_bearing() { USUAL_OFFSET } else { 0.0 },
                Source::Estimated,
                Some(HEAVY),
            ),
            // A range is taken to err as far along its line as a bearing would across.
            Unit::Length => with(field * (measurement.value() * DEGREE), 0.0, Source::Estimated, Some(HEAVY)),
            Unit::Altitude => {
                let sigma = Family::Sextant.working_sigma();
                Self {
                    floor: refraction_sigma(measurement.value()) / sigma,
                    ..with(sigma, 0.0, Source::Estimated, if_robust)
                }
            }
        }
    }

    /// The family of lines whose sigmas share one unknown scale with this line's.
    pub fn family(&self) -> Family {
        match (self.source, self.line.measurement.unit()) {
            (Source::Stated | Source::Calibrated, _) => Family::Given,
            (Source::Estimated, Unit::Azimuth | Unit::Length) => Family::Field,
            (Source::Estimated, Unit::Altitude) => Family::Sextant,
        }
    }

    /// Whether the line has no stated sigma, so that its error may be correlated with others.
    pub fn is_unstated(&self) -> bool {
        self.source != Source::Stated && !self.is_blank
    }

    /// The line's sigma, when that of each family is multiplied by its scale.
    pub fn sigma_at(&self, scales: Scales) -> f64 {
        let scale = scales.of(self.family());
        self.line.sigma * if self.source == Source::Estimated { scale.norm(self.floor) } else { scale }
    }

    /// Allows for a station whose position has a standard deviation of `sigma` metres, and which is `range` metres
    /// away.
    pub fn blur(&mut self, sigma: f64, range: f64, earth_radius: f64) {
        let added = match self.line.measurement.unit() {
            Unit::Azimuth => sigma.atan2_deg(range),
            Unit::Altitude => sigma / (earth_radius * DEGREE),
            Unit::Length => sigma,
        };
        match self.source {
            Source::Estimated => self.floor = self.floor.hypot(added / self.line.sigma),
            Source::Stated | Source::Calibrated => self.line.sigma = self.line.sigma.hypot(added),
        }
    }
}

impl Accuracy {
    /// The accuracy to report, given the likeliest `scales`.
    pub(in crate::locate) fn of(
        evidence: &[Evidence],
        scales: Scales,
        effective_count: Option<f64>,
        options: &Options,
    ) -> Self {
        let source = evidence.iter().map(|one| one.source).max().unwrap_or(Source::Stated);
        let has = |unit: &Unit| evidence.iter().any(|one| one.line.measurement.unit() == *unit);
        let unit = [Unit::Azimuth, Unit::Altitude].into_iter().find(has).unwrap_or(Unit::Length);
        let typical = evidence.iter().filter(|one| !one.is_blank && one.line.measurement.unit() == unit);
        let least_sure = typical.clone().map(|one| one.source).max();
        // A stated sigma is reported as it was stated. A warning says if the lines belie it.
        let scales = scales.with(Family::Given, 1.0);
        let sigmas = typical.filter(|one| Some(one.source) == least_sure).map(|one| one.sigma_at(scales));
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
