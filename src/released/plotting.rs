//! Groups, plots, constructions and charts of the released [`Observation`].

use super::convert::{Release, released_struct};
use super::observation::{Line, Observation, current};
use super::solving::Fix;
use crate::chart::{Chart, Land, Scene, SheetOptions};
use crate::fix::{self, Shortcut};
use crate::locus::construction::{AuxiliarySphere, BrokenLine};
use crate::locus::table::Row;
use crate::locus::{self, Corrections};
use crate::survey::Hatt;
use crate::{Error, LonLat, Projection, Result, v2};
use serde::Serialize;

released_struct! {
    /// The outcome for one group of a log.
    #[derive(Clone, Debug, Serialize)]
    pub struct Group from v2::GroupFix {
        /// The group's name, which is empty for the observations that have none.
        group: String,
        /// The indices of the group's observations in the whole log.
        indices: Vec<usize>,
        /// The group's fix, if it has one.
        #[serde(skip_serializing_if = "Option::is_none")]
        fix: Option<Fix> = released,
        /// The reason that the group has no fix.
        #[serde(skip_serializing_if = "Option::is_none")]
        error: Option<Error> = released,
    }
}

/// One fix for each group, in order of first appearance. A group that fails does not stop the others.
pub fn fix_groups(observations: &[Observation], options: &fix::Options) -> Result<Vec<Group>> {
    v2::fix_groups(&current(observations), options).released()
}

/// Observations made ready to draw.
pub struct Plot {
    /// One line for each observation, with any solved compass error applied.
    pub lines: Vec<Line>,
    current: v2::Plot,
}

impl Plot {
    /// The lines that [`fix`](crate::fix()) crosses. `compass_error` is added to each bearing taken aboard.
    pub fn new(observations: &[Observation], options: &fix::Options, compass_error: f64) -> Result<Self> {
        let current = v2::Plot::new(&current(observations), options, compass_error)?;
        Ok(Self { lines: current.lines.clone().released(), current })
    }

    /// Whether a line is carried forward or back by the run.
    pub fn is_advanced(&self, index: usize) -> bool {
        self.current.is_advanced(index)
    }
}

/// The three shortcuts for a bearing taken aboard at `position`.
pub fn shortcuts(observation: &Observation, position: LonLat, options: &locus::Options) -> Result<Vec<Shortcut>> {
    Ok(v2::shortcuts(&observation.current(), position, options)?)
}

/// Every crossing of the curve with these parallels and meridians, in order along each branch.
pub fn table(
    observation: &Observation,
    latitudes: &[f64],
    longitudes: &[f64],
    options: &locus::Options,
) -> Result<Vec<Row>> {
    Ok(v2::table(&observation.current(), latitudes, longitudes, options)?)
}

/// Plots the observations about a trial position.
pub fn hatt(
    observations: &[Observation],
    projection: &Projection,
    trial: LonLat,
    corrections: &Corrections,
) -> Result<Hatt> {
    Ok(v2::hatt(&current(observations), projection, trial, corrections)?)
}

impl AuxiliarySphere {
    /// [`Self::of`] for a released observation.
    pub fn new(observation: &Observation) -> Result<Self> {
        Ok(Self::of(&observation.current())?)
    }
}

impl BrokenLine {
    /// [`Self::of`] for a released observation.
    pub fn new(observation: &Observation) -> Result<Self> {
        Ok(Self::of(&observation.current())?)
    }
}

/// Builds the scene of a chart.
pub fn draw(chart: &Chart, land: Option<&Land>) -> Result<Scene> {
    Ok(v2::draw(chart, land)?)
}

/// A blank plotting sheet as SVG.
pub fn blank_sheet(projection: &Projection, options: &SheetOptions) -> Result<String> {
    Ok(v2::blank_sheet(projection, options)?)
}
