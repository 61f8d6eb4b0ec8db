//! What a chart is to show.

use super::theme::{DAY, NIGHT, Theme};
use super::viewport::{Framing, View};
use crate::earth::LonLat;
use crate::error::within;
use crate::fix::{Ellipse, Estimate, Options};
use crate::input::{Field, Read};
use crate::locus::Observation;
use crate::math::Point;
use crate::{Projection, Result};

/// A chart's contents, read from the object that `littrow/chart` documents as `ChartOptions`.
pub struct Chart {
    pub(super) projection: Projection,
    pub(super) size: Point,
    pub(super) framing: Framing,
    pub(super) theme: &'static Theme,
    pub(super) observations: Vec<Observation>,
    pub(super) options: Options,
    pub(super) colors: Vec<f64>,
    pub(super) selected: Option<usize>,
    pub(super) fix: Option<DrawnFix>,
    pub(super) shapes: Vec<Shape>,
    pub(super) marks: Vec<Mark>,
    pub(super) graticule: bool,
    pub(super) tissot: bool,
    pub(super) equal_scale: bool,
    pub(super) bands: bool,
    pub(super) shortcuts: bool,
    pub(super) scale_bar: bool,
}

/// The parts of a fix that are drawn.
pub struct DrawnFix {
    /// The fix, and then its alternatives.
    pub estimates: Vec<Estimate>,
    pub outliers: Vec<bool>,
    pub track: Vec<LonLat>,
    pub compass_error: f64,
}

impl DrawnFix {
    /// Where the observer was when an observation was taken.
    pub fn aboard(&self, index: usize) -> LonLat {
        self.track.get(index).copied().unwrap_or(self.estimates[0].position)
    }
}

/// A line, straight in longitude and latitude between its positions.
pub struct Shape {
    pub positions: Vec<LonLat>,
    pub color: Option<f64>,
}

pub struct Mark {
    pub position: LonLat,
    pub label: String,
    /// False for a label alone, centred on the position.
    pub dot: bool,
}

impl Read for Chart {
    fn read(field: &Field) -> Result<Self> {
        const FRAME: &[&str] = &["projection", "width", "height", "view", "fit", "extent", "theme"];
        const CONTENTS: &[&str] = &["observations", "fixOptions", "colors", "selected", "fix", "shapes", "marks"];
        field.only(&[FRAME, CONTENTS, &["graticule", "tissot", "equalScale", "bands", "shortcuts", "scaleBar"]])?;
        let side = |key: &str| {
            within(key, field.required(key)?, 80.0, 16_384.0).map_err(|error| error.within(&field.path()))
        };
        let (observations, fix): (Vec<Observation>, Option<DrawnFix>) =
            (field.or("observations", Vec::new())?, field.optional("fix")?);
        let shapes: Vec<Shape> = field.or("shapes", Vec::new())?;
        let framing = match (field.optional("view")?, field.optional::<[f64; 4]>("extent")?, field.optional("fit")?)
        {
            (Some(view), ..) => Framing::View(view),
            (_, Some([left, bottom, right, top]), _) => {
                Framing::Extent([Point::new(left, bottom), Point::new(right, top)])
            }
            (.., Some(positions)) => Framing::Fit(positions),
            _ => {
                let stations = observations.iter().flat_map(|one| one.sight.stations());
                let found = fix.iter().flat_map(|fix| fix.track.iter().copied().chain([fix.estimates[0].position]));
                let drawn = shapes.iter().flat_map(|shape| shape.positions.iter().copied());
                Framing::Fit(stations.chain(drawn).chain(found).collect())
            }
        };
        let selected =
            field.optional::<f64>("selected")?.filter(|index| (0.0..observations.len() as f64).contains(index));
        Ok(Self {
            projection: field.required("projection")?,
            size: Point::new(side("width")?, side("height")?),
            framing,
            theme: field.get("theme").map_or(Ok(&DAY), |name| name.choice(&[("day", &DAY), ("night", &NIGHT)]))?,
            selected: selected.map(|index| index as usize),
            observations,
            options: field.or("fixOptions", Options::default())?,
            colors: field.or("colors", Vec::new())?,
            fix,
            shapes,
            marks: field.or("marks", Vec::new())?,
            graticule: field.or("graticule", true)?,
            tissot: field.or("tissot", false)?,
            equal_scale: field.or("equalScale", false)?,
            bands: field.or("bands", false)?,
            shortcuts: field.or("shortcuts", false)?,
            scale_bar: field.or("scaleBar", false)?,
        })
    }
}

impl Read for View {
    fn read(field: &Field) -> Result<Self> {
        field.only(&[&["center", "scale"]])?;
        Ok(Self {
            center: field.required("center")?,
            scale: within("view.scale", field.required("scale")?, 1e-30, 1e30)?,
        })
    }
}

impl Read for DrawnFix {
    fn read(field: &Field) -> Result<Self> {
        let estimate = |field: &Field| {
            Ok(Estimate { position: field.required("position")?, ellipse: field.required::<Ellipse>("ellipse")? })
        };
        let (mut estimates, mut outliers) = (vec![estimate(field)?], Vec::new());
        if let Some(others) = field.get("alternatives") {
            estimates.extend(others.items()?.map(|other| estimate(&other)).collect::<Result<Vec<_>>>()?);
        }
        if let Some(residuals) = field.get("residuals") {
            outliers = residuals.items()?.map(|residual| residual.or("outlier", false)).collect::<Result<_>>()?;
        }
        let compass_error = field.get("compassError").map_or(Ok(0.0), |error| error.required("value"))?;
        Ok(Self {
            estimates,
            outliers,
            track: field.or("track", Vec::new())?,
            compass_error: within("compassError.value", compass_error, -180.0, 180.0)?,
        })
    }
}

impl Read for Shape {
    fn read(field: &Field) -> Result<Self> {
        field.only(&[&["positions", "color"]])?;
        Ok(Self { positions: field.required("positions")?, color: field.optional("color")? })
    }
}

impl Read for Mark {
    fn read(field: &Field) -> Result<Self> {
        field.only(&[&["position", "label", "dot"]])?;
        Ok(Self {
            position: field.required("position")?,
            label: field.or("label", String::new())?,
            dot: field.or("dot", true)?,
        })
    }
}
