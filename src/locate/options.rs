//! The options of `locate`.

use super::blunders::supplied::Candidate;
use super::error_model::calibrated::ErrorModel;
use crate::error::within;
use crate::v2::{Error, Result};
use crate::{LonLat, fix};

/// The most inner regions that may be asked for.
const MOST_LEVELS: usize = 16;

/// How a position is located.
#[derive(Clone, Debug, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename = "LocateOptions", rename_all = "camelCase", default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// All that a fix takes.
    #[serde(rename = "..")]
    pub fix: fix::Options,
    /// The standard deviation in degrees of each bearing and angle that states none; or of each altitude, if all are
    /// altitudes.
    pub sigma: Option<f64>,
    /// The standard deviation in degrees of an error common to one observer's bearings, beside each one's own sigma.
    /// Bearings that state no sigma have one of 1.5° by default, or that of `errors`. If all the observations are
    /// altitudes, it is theirs.
    pub shared_sigma: Option<f64>,
    /// For each observation in order, the sigma of its shared error, in place of `sharedSigma`. Use 0 for a transit,
    /// which involves no compass. The ranges that have one share an error in metres, and the altitudes one in degrees.
    /// Null leaves an observation as it is.
    pub shared_sigmas: Vec<Option<f64>>,
    /// What `calibrate()` learnt of the bearings that state no sigma, in place of `sigma`.
    pub errors: Option<ErrorModel>,
    /// The most metres from any mark to the position.
    pub max_range: Option<f64>,
    /// For each observation in order, the standard deviation in metres of its station's position, as from a satellite
    /// fix.
    pub station_sigmas: Vec<f64>,
    /// The probabilities of the regions that show the posterior; 0.5 and 0.8 by default.
    pub levels: Vec<f64>,
    /// Where the observer is now, for a suggestion of where to take the next bearing.
    pub here: Option<LonLat>,
    /// Corrections to weigh that the library cannot think of, such as another star. A row that has any of its own is
    /// not tried with the usual ones.
    pub candidates: Vec<Candidate>,
}

impl Default for Options {
    fn default() -> Self {
        fix::Options::default().into()
    }
}

impl From<fix::Options> for Options {
    fn from(fix: fix::Options) -> Self {
        Self {
            fix,
            sigma: None,
            shared_sigma: None,
            shared_sigmas: Vec::new(),
            errors: None,
            max_range: None,
            station_sigmas: Vec::new(),
            levels: vec![0.5, 0.8],
            here: None,
            candidates: Vec::new(),
        }
    }
}

impl Options {
    /// The options for some of the observations.
    pub(crate) fn of_rows(&self, rows: &[usize]) -> Self {
        let station_sigmas = rows.iter().filter_map(|row| self.station_sigmas.get(*row).copied()).collect();
        Self {
            station_sigmas,
            shared_sigmas: rows.iter().filter_map(|row| self.shared_sigmas.get(*row).copied()).collect(),
            fix: self.fix.clone(),
            errors: self.errors.clone(),
            levels: self.levels.clone(),
            candidates: self.candidates.iter().map(|candidate| candidate.of_rows(rows)).collect(),
            ..*self
        }
    }

    pub(crate) fn check(&self, observations: usize) -> Result<()> {
        self.fix.check()?;
        for (name, count) in
            [("stationSigmas", self.station_sigmas.len()), ("sharedSigmas", self.shared_sigmas.len())]
        {
            if ![0, observations].contains(&count) {
                fail!(
                    "conflicting-fields",
                    format!("options.{name}") => "has {count} items, and observations has {observations}"
                );
            }
        }
        self.shared_sigmas
            .iter()
            .flatten()
            .try_for_each(|sigma| within("options.sharedSigmas", *sigma, 0.0, 1e7).map(|_| ()))?;
        self.station_sigmas
            .iter()
            .try_for_each(|sigma| within("options.stationSigmas", *sigma, 0.0, 1e7).map(|_| ()))?;
        if self.sigma.is_some() && self.errors.is_some() {
            let reason = Some("a sigma and a calibration both give the accuracy; give one".into());
            let error =
                error!("conflicting-fields", "options.sigma and options.errors both give the accuracy; give one");
            return Err(Error { reason, ..error.at("options.sigma") });
        }
        if self.levels.len() > MOST_LEVELS {
            fail!("too-large", "options.levels" => "has {} items, and takes at most {MOST_LEVELS}", self.levels.len());
        }
        self.sigma.map(|sigma| within("options.sigma", sigma, 1e-9, 180.0)).transpose()?;
        self.shared_sigma.map(|sigma| within("options.sharedSigma", sigma, 0.0, 180.0)).transpose()?;
        self.max_range.map(|range| within("options.maxRange", range, self.fix.earth.metre(), 1e12)).transpose()?;
        self.here.map(|here| here.validated("options.here")).transpose()?;
        self.errors
            .as_ref()
            .map(|errors| errors.check().map_err(|error| error.within("options.errors")))
            .transpose()?;
        for (place, candidate) in self.candidates.iter().enumerate() {
            candidate
                .check(observations, &self.fix)
                .map_err(|error| error.within(&format!("options.candidates[{place}]")))?;
        }
        self.levels.iter().try_for_each(|level| within("options.levels", *level, 0.001, 0.999).map(|_| ()))
    }
}
