//! A plot's stations, lines, fixes and ellipses as the text of a file.

mod clip;
mod csv;
mod features;
mod geojson;
mod gpx;
mod keys;
mod kml;
mod movebank;
mod options;
mod outcome;
mod pieces;
mod summary;

pub use options::{ExportOptions, RegionOptions};
pub use outcome::FixRow;
pub(crate) use pieces::Pieces;

use crate::fix;
use crate::locus;
use crate::v2::{Observation, Result};
use features::{Drawing, Feature};
use outcome::{Outcome, outcomes};

/// The most observations whose lines can be exported.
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

/// Every format, the tables of fixes among them.
#[derive(Clone, Copy, PartialEq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename = "OutputFormat", rename_all = "lowercase")]
pub(crate) enum Format {
    GeoJson,
    Gpx,
    Kml,
    Csv,
    Table,
    Movebank,
}

/// Writes the plot of these observations, with the fix of each group that has one. It fails if there is one group, of
/// two or more observations, and that has no fix.
pub fn export_plot(observations: &[Observation], format: Export, options: &ExportOptions) -> Result<String> {
    let formats = [Format::GeoJson, Format::Gpx, Format::Kml, Format::Csv];
    whole(observations, formats[format as usize], options)
}

/// One row for each group, in order of first appearance.
pub fn fix_table(observations: &[Observation], options: &ExportOptions) -> Result<Vec<FixRow>> {
    Ok(rows(outcomes(observations, options, options.region.is_some())?))
}

/// Writes [`fix_table`] as CSV.
pub fn export_table(observations: &[Observation], options: &ExportOptions) -> Result<String> {
    whole(observations, Format::Table, options)
}

/// Writes the region of each group as a row of Movebank's CSV. It fails if no observation has a date.
pub fn export_movebank(observations: &[Observation], options: &ExportOptions) -> Result<String> {
    whole(observations, Format::Movebank, options)
}

pub(crate) fn whole(observations: &[Observation], format: Format, options: &ExportOptions) -> Result<String> {
    if format == Format::Movebank && !observations.iter().any(|one| one.time.is_some_and(|time| time.dated)) {
        fail!("missing-field", "no observation has a date and a time, and Movebank's form needs them");
    }
    let (pieces, rows) = pieces(observations, format, options, false)?;
    match &rows[..] {
        [FixRow { error: Some(error), count: 2.., .. }] if !matches!(format, Format::Table | Format::Movebank) => {
            Err(error.clone())
        }
        _ => Ok(pieces.whole()),
    }
}

fn rows(outcomes: Vec<Outcome>) -> Vec<FixRow> {
    outcomes.into_iter().map(|outcome| outcome.row).collect()
}

/// The file of some groups, and their fixes. With `is_part`, the file's head is the same as that of every other part of
/// the log.
pub(crate) fn pieces(
    observations: &[Observation],
    format: Format,
    options: &ExportOptions,
    is_part: bool,
) -> Result<(Pieces, Vec<FixRow>)> {
    let drawn = |write: &dyn Fn(&[Feature]) -> Pieces| {
        let (features, groups) = features(observations, options, format == Format::Gpx)?;
        Ok((write(&features), rows(groups)))
    };
    let listed = |write: fn(&[FixRow], &ExportOptions) -> Result<Pieces>, as_regions: bool| {
        let rows = rows(outcomes(observations, options, as_regions)?);
        Ok((write(&rows, options)?, rows))
    };
    match format {
        Format::GeoJson => drawn(&geojson::write),
        Format::Gpx => drawn(&gpx::write),
        Format::Kml => drawn(&kml::write),
        Format::Csv => drawn(&|features| csv::write(features, is_part)),
        Format::Table => listed(summary::write, options.region.is_some()),
        Format::Movebank => listed(movebank::write, true),
    }
}

fn features(
    observations: &[Observation],
    options: &ExportOptions,
    unbroken: bool,
) -> Result<(Vec<Feature>, Vec<Outcome>)> {
    if observations.len() > MOST && !options.fixes_only {
        fail!(
            "too-large",
            "observations" => "has {} items, and an export takes at most {MOST}, unless it is of the fixes only",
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
    let (groups, mut features) = (outcomes(observations, options, options.region.is_some())?, Vec::new());
    for group in &groups {
        let drawing = Drawing { group, options, curves: &curves, unbroken };
        features.extend(drawing.fixes());
        features.extend(if options.fixes_only { Vec::new() } else { drawing.lines() });
    }
    Ok((features, groups))
}
