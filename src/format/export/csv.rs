//! Features as CSV, with one row for each vertex.

use super::features::Feature;
use super::pieces::Pieces;
use crate::format::decimal;

/// A cell of text. A spreadsheet runs one that begins like a formula, unless an apostrophe stands first.
pub fn text(text: &str) -> String {
    let guard = text.starts_with(['\t', '\r', '\n'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    format!("\"{}{}\"", if guard { "'" } else { "" }, text.replace('"', "\"\""))
}

/// The columns of groups and of times are there only if something fills them, or may in another part of the log.
pub fn write(features: &[Feature], is_part: bool) -> Pieces {
    let time = |feature: &Feature| feature.about.as_ref()?.time;
    let present = [
        is_part || features.iter().any(|feature| !feature.group.is_empty()),
        is_part || features.iter().any(|feature| time(feature).is_some()),
    ];
    let more = |cells: [String; 2]| {
        cells
            .iter()
            .zip(present)
            .filter(|(_, is_there)| *is_there)
            .map(|(cell, _)| format!(",{cell}"))
            .collect::<String>()
    };
    let mut out = String::new();
    let head = format!(
        "role,name,part,latitude,longitude,semi_major_m,semi_minor_m,azimuth,confidence,warnings{}\r\n",
        more(["group", "time"].map(str::to_owned))
    );
    for feature in features {
        let size = feature.about.as_ref().and_then(|about| about.ellipse).map_or(",,,".to_owned(), |ellipse| {
            [ellipse.semi_major, ellipse.semi_minor, ellipse.azimuth, ellipse.confidence]
                .map(|value| decimal(value, 4))
                .join(",")
        });
        let warnings = if feature.about.is_none() && feature.warnings.is_empty() {
            String::new()
        } else {
            text(&feature.warnings)
        };
        let (name, more) = (
            text(&feature.name),
            more([text(&feature.group), time(feature).map(|time| time.to_string()).unwrap_or_default()]),
        );
        for (part, path) in feature.paths().into_iter().enumerate() {
            for at in path {
                out += &format!(
                    "{},{name},{},{},{},{size},{warnings}{more}\r\n",
                    feature.role,
                    part + 1,
                    decimal(at.lat, 9),
                    decimal(at.lon, 9)
                );
            }
        }
    }
    Pieces::new(head, out, "")
}
