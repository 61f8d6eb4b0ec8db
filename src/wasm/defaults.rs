//! What the library takes when it is not told, for a page to show.

use crate::chart::theme::{DAY, NIGHT, Theme};
use crate::fix::Options;
use crate::format::deck_log::marks::{LISTED_SHARE, SIGMAS_IN_ACCURACY};
use crate::locus::kinds::range;
use crate::passage::navigating::{ROUND_OF_MARKS, ROUND_OF_SIGHTS};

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
    /// The radius in sigmas of a circle that holds a position 19 times in 20.
    sigmas_in_accuracy: f64,
    /// The share of a listed light's stated accuracy by which it may turn a transit.
    listed_share: f64,
    /// The seconds within which `navigate()` takes lines of marks as one round.
    round_of_marks: f64,
    /// The seconds within which `navigate()` takes sextant sights as one round.
    round_of_sights: f64,
    day: Colors,
    night: Colors,
}

operations!(
    fn defaults() -> Defaults {
        let Options { confidence, course_sigma, speed_sigma, .. } = Options::default();
        let (range_share, least_range_sigma) = (range::USUAL_SHARE, range::LEAST_SIGMA);
        let (day, night) = ((&DAY).into(), (&NIGHT).into());
        Ok(Defaults {
            confidence,
            course_sigma,
            speed_sigma,
            range_share,
            least_range_sigma,
            sigmas_in_accuracy: SIGMAS_IN_ACCURACY,
            listed_share: LISTED_SHARE,
            round_of_marks: ROUND_OF_MARKS,
            round_of_sights: ROUND_OF_SIGHTS,
            day,
            night,
        })
    }
);
