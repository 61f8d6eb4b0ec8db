//! A position line: an observation checked and corrected, and what it predicts at a position.

use super::kinds::bearing_to::BearingTo;
use super::{Corrections, Misfit, Reference};
use crate::Projection;
use crate::earth::{Earth, LonLat, magnetic};
use crate::error::within;
use crate::math::{Figure, Trace};
use crate::v2::{Measurement, Observation, Result};

/// An observation reduced to geometry.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Line {
    /// The measurement, a bearing being true unless `magnetic` is set.
    pub measurement: Measurement,
    /// The standard deviation, in the measurement's unit.
    pub sigma: f64,
    /// The year of a magnetic bearing taken aboard, whose variation depends on the unknown position.
    pub magnetic: Option<f64>,
}

impl Observation {
    /// Checks the observation and brings it to true. An error's path is that of the field within the observation.
    pub fn line(&self, earth: &Earth, shared: &Corrections) -> Result<Line> {
        let (mut measurement, mut year) = (self.measurement, None);
        measurement.check(earth)?;
        if measurement.is_bearing() {
            let (mut corrected, pending) = self.short_of_model(shared)?;
            match (measurement, pending) {
                (Measurement::From { station, .. }, Some(year)) => {
                    corrected.bearing += magnetic::declination(station, year);
                }
                _ => year = pending,
            }
            if !corrected.steps.is_empty() || pending.is_some() {
                measurement = measurement.shifted(corrected.bearing - measurement.value());
            }
        } else if self.reference.is_some_and(|north| north != Reference::True) || self.calibration.is_some() {
            let kind = measurement.kind();
            let error =
                error!("conflicting-fields", "reference and calibration are for bearings, and kind is \"{kind}\"");
            return Err(error.at(if self.calibration.is_some() { "calibration" } else { "reference" }));
        }
        if !measurement.value().is_finite() {
            fail!("not-finite", "bearing" => "has no finite value once it is corrected");
        }
        let sigma = match self.sigma {
            Some(sigma) => within("sigma", sigma, 1e-9, measurement.unit().greatest_sigma())?,
            None => measurement.usual_sigma(earth),
        };
        Ok(Line { measurement, sigma, magnetic: year })
    }
}

impl Line {
    /// How the observation fits at a position.
    pub fn misfit(&self, earth: &Earth, at: LonLat) -> Misfit {
        match (self.measurement, self.magnetic) {
            (Measurement::To { station, bearing }, Some(year)) => {
                BearingTo { station, bearing }.misfit_from_north(earth, at, Some(year))
            }
            (measurement, _) => measurement.misfit(earth, at),
        }
    }

    /// Returns the line as a true bearing, using the variation at one place.
    pub fn frozen_at(self, place: LonLat) -> Self {
        let variation = self.magnetic.map_or(0.0, |year| magnetic::declination(place, year));
        Self { measurement: self.measurement.shifted(variation), magnetic: None, ..self }
    }

    /// The measurement, unless it is a bearing whose variation differs along its curve.
    fn plain(&self) -> Result<Measurement> {
        if self.magnetic.is_some() {
            let why = "the variation differs along this position line, so it is no simple figure";
            return Err(error!("no-figure", "{why}; give observation.variation").at("observation.variation"));
        }
        Ok(self.measurement)
    }

    /// The exact image of the sphere's locus on a diagram, as a curve to draw.
    pub fn trace(&self, projection: &Projection) -> Result<Trace> {
        self.plain()?.trace(projection)
    }

    /// The exact image of the sphere's locus on a diagram, described by its geometric elements.
    pub fn figure(&self, projection: &Projection) -> Result<Figure> {
        self.plain()?.figure(projection)
    }
}
