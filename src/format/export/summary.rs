//! One row for each fix of a log.

use super::csv::text;
use crate::fix::{self, Ellipse, Group, fix_groups};
use crate::format::{FormatOptions, Notation, decimal, write_position};
use crate::{Error, LonLat, Observation, Result, Time, Warning};
use serde::Serialize;

/// One group's fix, in brief.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct FixRow {
    /// Its name, which is empty for the observations that have none.
    pub group: String,
    /// The number of its observations.
    pub count: usize,
    /// The time of a running fix, or else of the last observation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<Time>,
    /// The fix, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub position: Option<LonLat>,
    /// Its error ellipse.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ellipse: Option<Ellipse>,
    /// The ellipse's area in square metres.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// Reasons for doubt.
    pub warnings: Vec<Warning>,
    /// Why it has no fix.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
}

impl FixRow {
    pub(super) fn new(group: &Group, members: &[Observation]) -> Self {
        let found = group.fix.as_ref();
        let last = Time::span(&members.iter().filter_map(|one| one.time).collect::<Vec<_>>()).map(|[_, last]| last);
        Self {
            group: group.group.clone(),
            count: members.len(),
            time: found.and_then(|found| found.time).or(last),
            position: found.map(|found| found.position),
            ellipse: found.map(|found| found.ellipse),
            area: found.map(|found| std::f64::consts::PI * found.ellipse.semi_major * found.ellipse.semi_minor),
            warnings: found.map_or(Vec::new(), |found| found.warnings.clone()),
            error: group.error.clone(),
        }
    }

    pub(super) fn doubts(&self) -> String {
        let failure = self.error.iter().map(|error| format!("No fix: {error}"));
        failure.chain(self.warnings.iter().map(|warning| warning.message.clone())).collect::<Vec<_>>().join(" ")
    }
}

/// One row for each group, in order of first appearance.
pub fn fix_table(observations: &[Observation], options: &fix::Options) -> Result<Vec<FixRow>> {
    Ok(fix_groups(observations, options)?
        .iter()
        .map(|group| FixRow::new(group, &group.members(observations)))
        .collect())
}

/// The rows as CSV: each position in decimal degrees, and again in the user's own coordinates.
pub fn write(rows: &[FixRow], coordinates: &FormatOptions) -> Result<String> {
    let utm = crate::format::Grid::UTM;
    let grid = coordinates.grid.as_ref().or((coordinates.style == Some(Notation::Utm)).then_some(&utm));
    let is_zoned = grid.is_some_and(|grid| grid.zone_of(LonLat::default()).is_some());
    let own = match grid {
        Some(_) if is_zoned => &["zone", "easting", "northing"][..],
        Some(_) => &["easting", "northing"],
        None => &["position"],
    };
    let mut out = format!(
        "group,time,count,latitude,longitude,{},semi_major_m,semi_minor_m,azimuth,confidence,area_m2,warnings\r\n",
        own.join(",")
    );
    for row in rows {
        let mut cells = vec![
            text(&row.group),
            row.time.map(|time| time.to_string()).unwrap_or_default(),
            row.count.to_string(),
        ];
        if let Some(((at, ellipse), area)) = row.position.zip(row.ellipse).zip(row.area) {
            cells.extend([at.lat, at.lon].map(|degrees| decimal(degrees, 8)));
            match grid {
                Some(grid) => {
                    cells.extend(grid.zone_of(at).map(|zone| zone.name(at)));
                    cells.extend(grid.point(at).map_or([String::new(), String::new()], |point| {
                        [point.x, point.y].map(|part| decimal(part, 3))
                    }));
                }
                None => cells.push(text(&write_position(at, coordinates)?)),
            }
            cells.extend([ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth].map(|value| decimal(value, 2)));
            cells.extend([decimal(ellipse.confidence, 9), decimal(area, 1)]);
        }
        cells.resize(own.len() + 10, String::new());
        out += &format!("{},{}\r\n", cells.join(","), text(&row.doubts()));
    }
    Ok(out)
}
