//! What was found for each group of a log, by `fix` or by `locate`.

use super::{ExportOptions, RegionOptions};
use crate::fix::{Ellipse, Estimate, Members, grouped};
use crate::locate::{self, Accuracy, Region};
use crate::v2::{Error, Observation, Result, Warning, fix, locate};
use crate::{LonLat, Time};
use serde::Serialize;

/// One group's fix, in brief.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct FixRow {
    /// The group's name, which is empty for the observations that have none.
    pub group: String,
    /// The number of its observations.
    pub count: usize,
    /// The time of a running fix, or else of the last observation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<Time>,
    /// The fix, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub position: Option<LonLat>,
    /// The error ellipse of the fix. With `region`, it is present only where an ellipse describes the region.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ellipse: Option<Ellipse>,
    /// The area in square metres of the ellipse, or of the credible region if the option `region` is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// With `region`, the distance in metres from the position to the region's farthest point.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reach: Option<f64>,
    /// The covariance of the position in square metres: east², east·north and north².
    #[serde(skip_serializing_if = "Option::is_none")]
    pub covariance: Option<[f64; 3]>,
    /// With `region`, the accuracy that the region rests on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub accuracy: Option<Accuracy>,
    /// Warnings about what may be wrong with the result.
    pub warnings: Vec<Warning>,
    /// The reason that the group has no fix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
}

impl FixRow {
    pub(super) fn warning_text(&self) -> String {
        let failure = self.error.iter().map(|error| format!("No fix: {error}"));
        failure.chain(self.warnings.iter().map(|warning| warning.message.clone())).collect::<Vec<_>>().join(" ")
    }
}

#[derive(Default)]
pub struct Outcome {
    pub row: FixRow,
    /// The group's observations, and their indices in the whole log.
    pub members: Vec<Observation>,
    pub indices: Vec<usize>,
    pub alternatives: Vec<Estimate>,
    pub region: Option<Region>,
    pub compass_error: f64,
}

impl Outcome {
    fn solve(&mut self, options: &locate::Options, as_region: bool) -> Result<()> {
        let row = &mut self.row;
        let (position, time, compass_error) = if as_region {
            let found = locate(&self.members, options)?;
            (row.ellipse, row.area, row.reach, row.accuracy) =
                (found.ellipse, Some(found.area), Some(found.reach), Some(found.accuracy));
            (row.covariance, row.warnings, self.region) =
                (Some(found.covariance), found.warnings, Some(found.region));
            (found.position, found.time, found.compass_error)
        } else {
            let found = fix(&self.members, &options.fix)?;
            row.area = Some(std::f64::consts::PI * found.ellipse.semi_major * found.ellipse.semi_minor);
            row.covariance = Some(found.ellipse.covariance());
            (row.ellipse, row.warnings, self.alternatives) =
                (Some(found.ellipse), found.warnings, found.alternatives);
            (found.position, found.time, found.compass_error)
        };
        (row.position, row.time) = (Some(position), time.or(row.time));
        self.compass_error = compass_error.map_or(0.0, |error| error.value);
        Ok(())
    }
}

/// One for each group, in order of first appearance. A group that fails does not stop the others.
pub fn outcomes(observations: &[Observation], options: &ExportOptions, as_regions: bool) -> Result<Vec<Outcome>> {
    let RegionOptions { sigma, shared_sigma, shared_sigmas, errors, max_range, station_sigmas, candidates } =
        options.region.clone().unwrap_or_default();
    let whole = locate::Options {
        sigma,
        shared_sigma,
        shared_sigmas,
        errors,
        max_range,
        station_sigmas,
        candidates,
        levels: Vec::new(),
        ..options.fix.clone().into()
    };
    whole.check(observations.len())?;
    let outcome = |Members { name, indices, observations: members }| {
        let time = Time::span(&members.iter().filter_map(|one| one.time).collect::<Vec<_>>()).map(|[_, last]| last);
        let row = FixRow { group: name, count: members.len(), time, ..FixRow::default() };
        let mut outcome = Outcome { row, members, indices, ..Outcome::default() };
        outcome.row.error = outcome.solve(&whole.of_rows(&outcome.indices), as_regions).err();
        outcome
    };
    Ok(grouped(observations).map(outcome).collect())
}
