//! What a calibration has learnt, in the form in which it is stored.

use crate::error::within;
use crate::v2::Result;
use serde::{Deserialize, Serialize};

/// The versions that are written: without `stationSigma`, and with it. The first had no `sharedSigma` or `correlation`.
pub const VERSION: f64 = 2.0;
pub const VERSION_WITH_STATIONS: f64 = 3.0;

/// The greatest correlation, at which any number of bearings are worth two.
pub const MOST_CORRELATION: f64 = 0.5;

/// The shared offset of a model that does not give one, as a share of its scale: that of the default 1.5° to 5°,
/// nearly.
const USUAL_OFFSET: f64 = 1.0 / 3.0;

/// Up to this many bearings, correlation is allowed for by widening their scale. Raising the likelihood to a power
/// would make their tails heavier too, and among so few the tails are most of the region.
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
    /// The degrees by which the observer's bearings read too high.
    pub bias: f64,
    /// The number of bearings from which the bias was estimated.
    pub bearings: usize,
}

/// The error model of bearings. It is plain data, to be stored as JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ErrorModel {
    /// The version of this form: 3 if it has a `stationSigma`, and otherwise 2. Version 1 is read too.
    pub version: f64,
    /// The scale of the whole error in degrees, as of Student's t. It is the standard deviation if the tails are light.
    pub sigma: f64,
    /// The degrees of freedom of Student's t, from 2 for very heavy tails to 30 for all but normal ones.
    pub freedom: f64,
    /// The factor by which the variance is inflated because the trials are few. In version 1 it includes the
    /// correlation too.
    pub inflation: f64,
    /// The standard deviation in degrees of the part that one observer's bearings share within a fix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shared_sigma: Option<f64>,
    /// The correlation between the bearings' errors, from 0 to 0.5. The region of n bearings is 1 + (n − 2) ×
    /// `correlation` times as large as that of independent ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub correlation: Option<f64>,
    /// The scale in metres of the error of the stations' positions, if the trials show one. It is in addition to
    /// `sigma`, and turns a near station's bearing more than a far one's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub station_sigma: Option<f64>,
    /// The degrees by which bearings read too high, where their observer is not listed.
    pub bias: f64,
    /// Each observer who took more than one bearing.
    pub observers: Vec<ObserverBias>,
    /// The number of trials that the model was fitted to.
    pub trials: usize,
    /// The number of bearings in those trials.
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

/// The design effect: the factor by which correlated errors enlarge a region. Two lines always meet, so only the lines
/// beyond two count.
pub fn design_effect(count: f64, correlation: f64) -> f64 {
    1.0 + (count - 2.0).max(0.0) * correlation
}

/// The factor that inflates a variance which was estimated from few bearings.
pub fn scarcity(bearings: usize) -> f64 {
    (bearings as f64 + 1.0) / (bearings as f64 - 1.0).max(1.0)
}

/// The variance of a position estimate under Student's t, per squared scale. It is one over the Fisher information.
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

    /// Splits a version 1 inflation into the correlation that it implies for trials of its size, and the inflation that
    /// remains.
    fn split(&self) -> (f64, f64) {
        let spare = (self.bearings as f64 / self.trials.max(1) as f64 - 2.0).max(1.0);
        let correlation = ((self.inflation / scarcity(self.bearings) - 1.0) / spare).clamp(0.0, MOST_CORRELATION);
        (correlation, self.inflation / (1.0 + spare * correlation))
    }
}
