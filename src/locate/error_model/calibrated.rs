//! What a calibration has learnt, in the form in which it is stored.

use crate::error::within;
use crate::v2::Result;
use serde::{Deserialize, Serialize};

/// The versions that are written: without `stationSigma`, and with it. The first had no `sharedSigma` or `correlation`.
pub const VERSION: f64 = 2.0;
pub const VERSION_WITH_STATIONS: f64 = 3.0;

/// The greatest correlation, at which any number of bearings are worth two.
pub const MOST_CORRELATION: f64 = 0.5;

/// The shared offset of a model that does not give one, as a share of its scale: that of the default 1.5° to 5°, nearly.
const USUAL_OFFSET: f64 = 1.0 / 3.0;

/// The bearings whose agreement on a wrong point is allowed for by widening their scale. A power of the likelihood would
/// make their tails heavier too, and among so few the tails are most of the region.
const HANDFUL: f64 = 4.0;

/// The least share of the scale that is left to each bearing alone, so that trials which happen to agree leave it some.
const LEAST_OWN: f64 = 0.1;

/// The bias of one observer's bearings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ObserverBias {
    /// The `name` of the observations.
    pub name: String,
    /// The degrees by which they read too high.
    pub bias: f64,
    /// How many bearings showed it.
    pub bearings: usize,
}

/// How bearings err. It is plain data, to be stored as JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ErrorModel {
    /// The version of this form: 3 if it has a `stationSigma`, and otherwise 2. Version 1 is read too.
    pub version: f64,
    /// The scale of the whole error in degrees, as of Student's t. It is the standard deviation if the tails are light.
    pub sigma: f64,
    /// The degrees of freedom of that t, from 2 for very heavy tails to 30 for all but normal ones.
    pub freedom: f64,
    /// What the variance is multiplied by, because the trials are few. In version 1 it holds the correlation too.
    pub inflation: f64,
    /// The standard deviation in degrees of the part that one observer's bearings share within a fix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_sigma: Option<f64>,
    /// How far bearings agree on a wrong point, from 0 to 0.5: n of them give a region 1 + (n − 2) times this as large
    /// as independent ones would.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub correlation: Option<f64>,
    /// The scale in metres of the error of the stations' positions, if the trials show one. It is beside `sigma`, and turns
    /// a near station's bearing more than a far one's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub station_sigma: Option<f64>,
    /// The degrees by which bearings read too high, where their observer is not listed.
    pub bias: f64,
    /// Each observer who took more than one bearing.
    pub observers: Vec<ObserverBias>,
    /// How many trials it was learnt from.
    pub trials: usize,
    /// How many bearings they held.
    pub bearings: usize,
}

/// A model of any version, in the parts that a region needs.
pub struct Parts {
    /// The scale of each bearing's own error, and the sigma of its observer's, in degrees.
    pub own: f64,
    pub shared: f64,
    pub correlation: f64,
    /// The part of the design effect that `own` has been widened by.
    pub widened: f64,
}

/// How many times as large a region is for its lines' agreeing on a wrong point. Two lines always meet, so only those
/// beyond them can agree.
pub fn design_effect(count: f64, correlation: f64) -> f64 {
    1.0 + (count - 2.0).max(0.0) * correlation
}

/// What a variance is multiplied by for having been measured on so few bearings.
pub fn scarcity(bearings: usize) -> f64 {
    (bearings as f64 + 1.0) / (bearings as f64 - 1.0).max(1.0)
}

/// The variance of an estimate of position under Student's t, for each square of its scale: one over its information.
pub fn variance_per_scale(freedom: f64) -> f64 {
    (freedom + 3.0) / (freedom + 1.0)
}

impl ErrorModel {
    pub(in crate::locate) fn check(&self) -> Result<()> {
        let versions: &[f64] =
            if self.station_sigma.is_some() { &[VERSION_WITH_STATIONS] } else { &[1.0, VERSION] };
        if !versions.contains(&self.version) {
            fail!(
                "unknown-value",
                "version" => "must be 1 or 2, or 3 with a stationSigma; this model is from a later release, or is none"
            );
        }
        within("stationSigma", self.station_sigma.unwrap_or(0.0), 0.0, 1e7)?;
        within("sigma", self.sigma, 1e-9, 180.0)?;
        within("freedom", self.freedom, 1.0, 30.0)?;
        within("inflation", self.inflation, 1.0, 1e6)?;
        within("sharedSigma", self.shared_sigma.unwrap_or(0.0), 0.0, 180.0)?;
        within("correlation", self.correlation.unwrap_or(0.0), 0.0, MOST_CORRELATION)?;
        let biases = self.observers.iter().map(|observer| observer.bias).chain([self.bias]);
        biases.into_iter().try_for_each(|bias| within("bias", bias, -180.0, 180.0).map(|_| ()))
    }

    pub(in crate::locate) fn bias_of(&self, name: Option<&str>) -> f64 {
        self.observers.iter().find(|observer| Some(&*observer.name) == name).map_or(self.bias, |found| found.bias)
    }

    /// The parts of the error, for a fix of so many bearings.
    pub(in crate::locate) fn parts(&self, bearings: usize) -> Parts {
        let (correlation, inflation) = self.correlation.map_or_else(|| self.split(), |own| (own, self.inflation));
        let shared = self.shared_sigma.unwrap_or(USUAL_OFFSET * self.sigma);
        let own = (self.sigma.powi(2) - shared.powi(2) / variance_per_scale(self.freedom)).max(0.0).sqrt();
        let widened = design_effect(HANDFUL.min(bearings as f64), correlation);
        let own = own.max(LEAST_OWN * self.sigma) * (inflation * widened).sqrt();
        Parts { own: own.min(180.0), shared: (shared * inflation.sqrt()).min(180.0), correlation, widened }
    }

    /// The correlation that a first version's inflation shows in trials of its size, and the inflation that is left.
    fn split(&self) -> (f64, f64) {
        let spare = (self.bearings as f64 / self.trials.max(1) as f64 - 2.0).max(1.0);
        let correlation = ((self.inflation / scarcity(self.bearings) - 1.0) / spare).clamp(0.0, MOST_CORRELATION);
        (correlation, self.inflation / (1.0 + spare * correlation))
    }
}
