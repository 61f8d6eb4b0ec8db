//! The table of fixes as CSV.

use super::csv::text;
use super::keys::Keys;
use super::pieces::Pieces;
use super::{ExportOptions, FixRow};
use crate::LonLat;
use crate::format::{Notation, decimal};
use crate::locate::Source;
use crate::v2::{Result, write_position};

/// The rows as CSV: each position in decimal degrees, and again in the user's own coordinates.
pub fn write(rows: &[FixRow], options: &ExportOptions) -> Result<Pieces> {
    let (coordinates, is_located) = (&options.coordinates, options.region.is_some());
    let more: &[&str] = if is_located { &["reach_m", "sigma", "accuracy"] } else { &[] };
    let utm = crate::format::Grid::UTM;
    let grid = coordinates.grid.as_ref().or((coordinates.style == Some(Notation::Utm)).then_some(&utm));
    let is_zoned = grid.is_some_and(|grid| grid.zone_of(LonLat::default()).is_some());
    let own = match grid {
        Some(_) if is_zoned => &["zone", "easting", "northing"][..],
        Some(_) => &["easting", "northing"],
        None => &["position"],
    };
    let head = format!(
        "group,time,count,latitude,longitude,{},semi_major_m,semi_minor_m,azimuth,confidence,{},var_east_m2,cov_east_north_m2,var_north_m2",
        own.join(","),
        [&["area_m2"], more, &["warnings"]].concat().join(",")
    );
    let (keys, mut out) = (Keys::new(rows, options), String::new());
    for row in rows {
        let mut cells = vec![
            text(&row.group),
            row.time.map(|time| time.to_string()).unwrap_or_default(),
            row.count.to_string(),
        ];
        if let Some((at, area)) = row.position.zip(row.area) {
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
            cells.extend(row.ellipse.map_or(Default::default(), |ellipse| {
                [ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth].map(|value| decimal(value, 2))
            }));
            cells.extend([decimal(options.fix.confidence, 9), decimal(area, 1)]);
            if let Some((reach, accuracy)) = row.reach.zip(row.accuracy) {
                let source = match accuracy.source {
                    Source::Stated => "stated",
                    Source::Calibrated => "calibrated",
                    Source::Estimated => "estimated",
                };
                cells.extend([decimal(reach, 2), decimal(accuracy.sigma, 3), source.to_owned()]);
            }
        }
        cells.resize(own.len() + more.len() + 10, String::new());
        cells.push(text(&row.warning_text()));
        cells.extend(row.covariance.map_or(Default::default(), |parts| parts.map(|part| decimal(part, 4))));
        cells.extend(keys.cells(&row.group).iter().map(|part| text(part)));
        out += &(cells.join(",") + "\r\n");
    }
    let headings: String = keys.beside(&head).iter().map(|heading| format!(",{}", text(heading))).collect();
    Ok(Pieces::new(format!("{head}{headings}\r\n"), out, ""))
}
