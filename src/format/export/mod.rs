//! A plot's stations, lines, fixes and ellipses as the text of a file.

mod clip;
mod csv;
mod features;
mod geojson;
mod gpx;
mod kml;
mod options;
mod outcome;
mod summary;

pub use options::{ExportOptions, RegionOptions};
pub use outcome::FixRow;

use crate::Result;
use crate::fix;
use crate::locus::{self, Observation};
use features::Drawing;
use outcome::{Outcome, outcomes};

/// The most observations whose lines are exported.
const MOST: usize = 2000;

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename = "ExportFormat", rename_all = "lowercase")]
pub enum Export {
    /// RFC 7946.
    GeoJson,
    /// GPX 1.1: points are waypoints, and lines and outlines are tracks.
    Gpx,
    /// KML 2.2.
    Kml,
    /// RFC 4180, with one row for each vertex.
    Csv,
}

/// Writes the plot of these observations, with the fix of each group that has one. Lines keep within `tolerance`
/// metres of their curves.
pub fn export(
    observations: &[Observation],
    format: Export,
    options: &fix::Options,
    tolerance: f64,
) -> Result<String> {
    export_plot(
        observations,
        format,
        &ExportOptions { fix: options.clone(), tolerance: Some(tolerance), ..Default::default() },
    )
}

/// The same, with every option. It fails if there is one group, of two or more observations, and that has no fix.
pub fn export_plot(observations: &[Observation], format: Export, options: &ExportOptions) -> Result<String> {
    if observations.len() > MOST && !options.fixes_only {
        fail!(
            "too-large",
            "observations has {} items, and an export takes at most {MOST}, unless it is of the fixes only",
            observations.len()
        );
    }
    let earth = options.fix.earth.clone();
    let curves = locus::Options {
        tolerance: options.tolerance.unwrap_or(10.0 * earth.metre()),
        earth,
        ..Default::default()
    };
    curves.checked_tolerance()?;
    // An observation that is itself at fault is named by its place in the whole log.
    observations.chunks(fix::MAX_OBSERVATIONS).try_for_each(|part| fix::lines(part, &options.fix).map(|_| ()))?;
    let (groups, mut features) = (outcomes(observations, options)?, Vec::new());
    if let ([Outcome { row: FixRow { error: Some(error), .. }, .. }], 2..) = (&groups[..], observations.len()) {
        return Err(error.clone());
    }
    for group in &groups {
        let drawing = Drawing { group, options, curves: &curves, unbroken: format == Export::Gpx };
        features.extend(drawing.fixes());
        features.extend(if options.fixes_only { Vec::new() } else { drawing.lines() });
    }
    Ok(match format {
        Export::GeoJson => geojson::write(&features),
        Export::Gpx => gpx::write(&features),
        Export::Kml => kml::write(&features),
        Export::Csv => csv::write(&features),
    })
}

/// One row for each group, in order of first appearance.
pub fn fix_table(observations: &[Observation], options: &ExportOptions) -> Result<Vec<FixRow>> {
    Ok(outcomes(observations, options)?.into_iter().map(|outcome| outcome.row).collect())
}

/// Writes [`fix_table`] as CSV.
pub fn export_table(observations: &[Observation], options: &ExportOptions) -> Result<String> {
    summary::write(&fix_table(observations, options)?, options)
}
