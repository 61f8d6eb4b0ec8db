//! From a bearing as observed to a true one.

use super::{Deviation, Reference, Table};
use crate::Warning;
use crate::earth::{LonLat, Time, magnetic};
use crate::error::within;
use crate::math::angle;
use crate::v2::{Error, Measurement, Observation, Result};
use serde::Serialize;

/// The corrections that apply to every observation that does not give its own.
#[derive(Clone, Debug, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Corrections {
    /// The date for the magnetic model.
    pub date: Option<Time>,
    /// The variation in degrees, east positive, in place of the model's.
    pub variation: Option<f64>,
    /// The deviation of the compass aboard.
    pub deviation: Option<Deviation>,
    /// The calibration of the direction finder aboard.
    pub calibration: Option<Table>,
}

/// One step from observed to true.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[cfg_attr(test, schemars(rename = "BearingStep"))]
pub struct Step {
    /// `calibration`, `heading`, `deviation` or `variation`.
    #[cfg_attr(test, schemars(extend("enum" = ["calibration", "heading", "deviation", "variation"])))]
    pub step: &'static str,
    /// The degrees added.
    pub correction: f64,
    /// The bearing after this step.
    pub bearing: f64,
}

/// A bearing brought to true, with the working.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct TrueBearing {
    /// The true bearing.
    pub bearing: f64,
    /// Each step, in order.
    pub steps: Vec<Step>,
    /// The magnetic model's cautions.
    pub warnings: Vec<Warning>,
}

impl TrueBearing {
    fn add(&mut self, step: &'static str, correction: f64) {
        self.bearing = angle::unsigned(self.bearing + correction);
        self.steps.push(Step { step, correction, bearing: self.bearing });
    }
}

impl Observation {
    /// The true bearing with each step to it. The model's variation for a bearing taken aboard needs `aboard`, the
    /// observer's position.
    pub fn true_bearing(&self, shared: &Corrections, aboard: Option<LonLat>) -> Result<TrueBearing> {
        if !self.measurement.is_bearing() {
            fail!("conflicting-fields", "kind" => "is \"{}\", which is not a bearing", self.measurement.kind());
        }
        let (mut result, year) = self.short_of_model(shared)?;
        if let Some(year) = year {
            let place =
                if let Measurement::From { station, .. } = self.measurement { Some(station) } else { aboard };
            let place = place.ok_or_else(|| {
                error!("missing-field", "variation" => "is missing: give it, or the position (near) for the model")
            })?;
            let found = magnetic::variation(place, 0.0, year);
            result.add("variation", found.variation);
            result.warnings = found.warnings;
        }
        Ok(result)
    }

    /// Applies every correction except the magnetic model's variation. Also returns the year for the model, if that
    /// variation is still to be applied.
    pub(crate) fn short_of_model(&self, shared: &Corrections) -> Result<(TrueBearing, Option<f64>)> {
        let mut result = TrueBearing {
            bearing: angle::unsigned(self.measurement.value()),
            steps: Vec::new(),
            warnings: Vec::new(),
        };
        let aboard = matches!(self.measurement, Measurement::To { .. });
        if let Some(table) = self.calibration.as_ref().or(shared.calibration.as_ref().filter(|_| aboard)) {
            result.add("calibration", table.at(result.bearing));
        }
        let heading = |needed_for: &str| match self.heading {
            Some(heading) => within("heading", heading, -360.0, 720.0),
            None => fail!("missing-field", "heading" => "is missing, and {needed_for} needs it"),
        };
        let mut north = self.reference.unwrap_or(Reference::True);
        if north == Reference::Relative {
            result.add("heading", heading("a relative bearing")?);
            north = self.heading_reference.unwrap_or(Reference::True);
            if matches!(north, Reference::Relative | Reference::Radial) {
                fail!("unknown-value", "headingReference" => "must be true, magnetic or compass");
            }
        }
        if self.reference.is_none() && (self.variation.is_some() || self.deviation.is_some()) {
            fail!(
                "missing-field",
                "reference" => "is missing: with a variation or deviation, say whether the bearing is true, magnetic, compass or radial"
            );
        }
        if north == Reference::Compass {
            // The shared deviation belongs to the compass aboard, but a deviation of zero applies to any compass.
            let applies = |deviation: &&Deviation| aboard || **deviation == Deviation::Constant(0.0);
            let deviation = match self.deviation.as_ref().or(shared.deviation.as_ref().filter(applies)) {
                Some(Deviation::Constant(degrees)) => within("deviation", *degrees, -90.0, 90.0)?,
                Some(Deviation::Card(table)) => table.at(heading("a deviation table")?),
                None if shared.deviation.is_some() => fail!(
                    "missing-field",
                    "deviation" => "is missing: the shared one is for the compass aboard, so give this station's own, or 0"
                ),
                None => fail!(
                    "missing-field",
                    "deviation" => "is missing, and a compass bearing needs it; if there is none, give 0"
                ),
            };
            result.add("deviation", deviation);
        }
        let variation = match north {
            Reference::True => return Ok((result, None)),
            Reference::Radial if aboard => fail!(
                "conflicting-fields",
                "reference" => "is \"radial\", and a radial runs from its station: kind must be \"from\""
            ),
            Reference::Radial if self.variation.is_none() => {
                fail!(
                    "missing-field",
                    "variation" => "is missing: a VOR is aligned to its station's own stated variation, not to the model's"
                )
            }
            _ => self.variation.or(shared.variation),
        };
        if let Some(variation) = variation {
            result.add("variation", within("variation", variation, -180.0, 180.0)?);
            return Ok((result, None));
        }
        match self.time.and_then(Time::year).or(shared.date.and_then(Time::year)) {
            None => {
                let detail = "is missing: give it, or a date (in time, or the option date) for the magnetic model";
                let reason = "the variation is missing: give it, or a date for the magnetic model";
                Err(Error {
                    detail: None,
                    reason: Some(reason.into()),
                    ..error!("missing-field", "variation" => "{detail}")
                })
            }
            year => Ok((result, year)),
        }
    }
}
