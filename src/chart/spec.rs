//! A chart as its caller describes it.

use super::contents::{Chart, DrawnFix, Mark, ScaleUnits, Shape, yes};
use super::theme::{DAY, NIGHT};
use super::viewport::{Framing, View};
use crate::Projection;
use crate::earth::LonLat;
use crate::error::within;
use crate::fix::{Ellipse, Estimate, Options};
use crate::input::{Open, read_as};
use crate::locus::Polygons;
use crate::math::Point;
use crate::v2::{Observation, Result};
use serde::Deserialize;

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[serde(rename_all = "camelCase")]
enum Palette {
    Day,
    Night,
}

/// A fix as `fix()` or `locate()` gives it, of which only these parts are drawn.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct GivenFix {
    position: LonLat,
    ellipse: Option<Ellipse>,
    region: Option<Open<GivenRegion>>,
    density: Option<Vec<Open<GivenRegion>>>,
    alternatives: Option<Vec<Open<Estimate>>>,
    residuals: Option<Vec<Open<GivenResidual>>>,
    track: Option<Vec<LonLat>>,
    compass_error: Option<Open<GivenError>>,
}

#[derive(Deserialize)]
struct GivenRegion {
    geometry: Open<GivenGeometry>,
}

#[derive(Deserialize)]
struct GivenGeometry {
    coordinates: Polygons,
}

fn polygons(region: Open<GivenRegion>) -> Polygons {
    region.0.geometry.0.coordinates
}

#[derive(Deserialize)]
struct GivenResidual {
    outlier: Option<bool>,
}

#[derive(Deserialize)]
struct GivenError {
    value: f64,
}

impl GivenFix {
    fn drawn(self) -> Result<DrawnFix> {
        let others = self.alternatives.into_iter().flatten().map(|other| other.0);
        if self.ellipse.is_none() && self.region.is_none() {
            fail!("missing-field", "chart.fix.ellipse" => "is missing");
        }
        let own = self.ellipse.map(|ellipse| Estimate { position: self.position, ellipse });
        let estimates: Vec<Estimate> = own.into_iter().chain(others.filter(|_| own.is_some())).collect();
        let nested = self.region.into_iter().chain(self.density.into_iter().flatten());
        estimates.iter().try_for_each(|one| one.ellipse.validated("chart.fix.ellipse").map(|_| ()))?;
        Ok(DrawnFix {
            position: self.position,
            regions: nested.filter(|_| estimates.is_empty()).map(polygons).collect(),
            estimates,
            outliers: self
                .residuals
                .into_iter()
                .flatten()
                .map(|residual| residual.0.outlier == Some(true))
                .collect(),
            track: self.track.unwrap_or_default(),
            compass_error: within(
                "compassError.value",
                self.compass_error.map_or(0.0, |error| error.0.value),
                -180.0,
                180.0,
            )?,
        })
    }
}

/// All that a chart is drawn from.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct ChartSpec {
    /// The projection of the chart. By default it is the diagram on which the selected observation is a line or a
    /// circle.
    projection: Projection,
    /// The width of the chart in CSS pixels.
    width: f64,
    /// The height of the chart in CSS pixels.
    height: f64,
    /// The centre and scale to show, in place of `fit` or `extent`.
    view: Option<View>,
    /// The positions to bring into view; the stations and the fix by default.
    fit: Option<Vec<LonLat>>,
    /// The rectangle to bring into view in place of `fit`: left, bottom, right and top.
    extent: Option<[f64; 4]>,
    /// The colour theme; day by default.
    theme: Option<Palette>,
    /// The observations to draw. Of more than 120, an evenly spaced sample is drawn.
    #[serde(default)]
    observations: Vec<Observation>,
    /// The options that correct the observations, and that advance those of a running fix.
    #[serde(default)]
    fix_options: Options,
    /// Each observation's index in the palette of six colours.
    #[serde(default)]
    colors: Vec<f64>,
    /// The observation to draw as its exact figure, with a handle.
    selected: Option<f64>,
    /// The fix to draw. A result of `locate()` is shaded by its credible regions, unless it has an ellipse.
    #[cfg_attr(test, schemars(with = "Option<f64>", extend("tsType" = "Fix | Located")))]
    fix: Option<Open<GivenFix>>,
    /// What the fix is labelled with; "Fix" by default.
    fix_label: Option<String>,
    /// The rectangles that your own controls hide, which labels avoid: left, top, right and bottom in pixels. A
    /// negative value counts from the opposite side.
    #[serde(default)]
    covered: Vec<[f64; 4]>,
    /// More regions of `locate()` to shade, such as those of other groups.
    #[serde(default)]
    #[cfg_attr(test, schemars(with = "Vec<f64>", extend("tsType" = "readonly Region[]")))]
    regions: Vec<Open<GivenRegion>>,
    /// Lines of your own.
    #[serde(default)]
    shapes: Vec<Shape>,
    /// Points of your own.
    #[serde(default)]
    marks: Vec<Mark>,
    /// Whether to draw meridians and parallels; true by default.
    #[serde(default = "yes")]
    graticule: bool,
    /// Whether to draw Tissot's ellipses.
    #[serde(default)]
    tissot: bool,
    /// Whether to draw curves of equal scale.
    #[serde(default)]
    equal_scale: bool,
    /// Whether to draw each line's edges at one sigma.
    #[serde(default)]
    bands: bool,
    /// Whether to draw the lines that the usual plotting shortcuts would give.
    #[serde(default)]
    shortcuts: bool,
    /// Whether to draw the usual shortcuts for the selected observation alone.
    #[serde(default)]
    selected_shortcuts: bool,
    /// Whether to draw a scale bar, which is true at the middle of the frame.
    #[serde(default)]
    scale_bar: bool,
    /// The units of the scale bar; nautical by default.
    #[serde(default)]
    scale_units: ScaleUnits,
}

impl ChartSpec {
    fn chart(mut self) -> Result<Chart> {
        let fix = self.fix.take().map(|fix| fix.0.drawn()).transpose()?;
        Ok(Chart {
            size: Point::new(
                within("chart.width", self.width, 80.0, 16_384.0)?,
                within("chart.height", self.height, 80.0, 16_384.0)?,
            ),
            framing: self.framing(fix.as_ref())?,
            theme: if matches!(self.theme, Some(Palette::Night)) { &NIGHT } else { &DAY },
            selected: self
                .selected
                .filter(|index| (0.0..self.observations.len() as f64).contains(index))
                .map(|index| index as usize),
            fix,
            projection: self.projection,
            observations: self.observations,
            options: self.fix_options,
            colors: self.colors,
            regions: self.regions.into_iter().map(polygons).collect(),
            shapes: self.shapes,
            marks: self.marks,
            fix_label: self.fix_label.unwrap_or_else(|| "Fix".to_owned()),
            covered: self.covered,
            graticule: self.graticule,
            tissot: self.tissot,
            equal_scale: self.equal_scale,
            bands: self.bands,
            shortcuts: self.shortcuts,
            selected_shortcuts: self.selected_shortcuts,
            scale_bar: self.scale_bar.then_some(self.scale_units),
        })
    }

    fn framing(&mut self, fix: Option<&DrawnFix>) -> Result<Framing> {
        Ok(match (self.view, self.extent, self.fit.take()) {
            (Some(view), ..) => Framing::View(view.checked()?),
            (_, Some([left, bottom, right, top]), _) => {
                Framing::Extent([Point::new(left, bottom), Point::new(right, top)])
            }
            (.., Some(positions)) => Framing::Fit(positions),
            _ => {
                // The point beneath a body is thousands of miles from the fix, and is shown only if nothing else is.
                let has_place = fix.is_some() || self.observations.iter().any(|one| one.measurement.has_marks());
                let is_shown = |one: &&Observation| one.measurement.has_marks() || !has_place;
                let stations = self.observations.iter().filter(is_shown).flat_map(|one| one.measurement.stations());
                let found = fix.iter().flat_map(|fix| fix.track.iter().copied().chain([fix.position]));
                let drawn = self.shapes.iter().flat_map(|shape| shape.positions.iter().copied());
                Framing::Fit(stations.chain(drawn).chain(found).collect())
            }
        })
    }
}

read_as! {
    Chart: ChartSpec => ChartSpec::chart;
}
