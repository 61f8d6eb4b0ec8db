//! What the library takes when it is not told, for a page to show.

use crate::chart::theme::{DAY, NIGHT, Theme};
use crate::fix::Options;
use crate::locus::kinds::range;

/// The colours of a chart, as `#rrggbb`.
#[derive(serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct Colors {
    paper: String,
    sea: String,
    land: String,
    coast: String,
    ink: String,
    /// For regions and construction lines.
    pencil: String,
    /// The palette of six.
    lines: Vec<String>,
}

impl From<&Theme> for Colors {
    fn from(theme: &Theme) -> Self {
        let css = |rgb: u32| format!("#{rgb:06x}");
        let [paper, sea, land, coast, ink, pencil] =
            [theme.paper, theme.sea, theme.land, theme.coast, theme.ink, theme.pencil].map(|color| css(color.0));
        Self { paper, sea, land, coast, ink, pencil, lines: theme.lines.map(css).into() }
    }
}

/// The library's defaults and colours.
#[derive(serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
struct Defaults {
    confidence: f64,
    course_sigma: f64,
    speed_sigma: f64,
    /// The sigma of a range, as a share of it.
    range_share: f64,
    /// The least that this comes to, in metres.
    least_range_sigma: f64,
    day: Colors,
    night: Colors,
}

operations!(
    fn defaults() -> Defaults {
        let Options { confidence, course_sigma, speed_sigma, .. } = Options::default();
        let (range_share, least_range_sigma) = (range::USUAL_SHARE, range::LEAST_SIGMA);
        let (day, night) = ((&DAY).into(), (&NIGHT).into());
        Ok(Defaults { confidence, course_sigma, speed_sigma, range_share, least_range_sigma, day, night })
    }
);
