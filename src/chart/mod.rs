//! Charts and diagrams as a scene of clipped paths and placed labels, built with no browser.
//!
//! ```
//! use littrow::chart::{Chart, draw};
//!
//! let spec = serde_json::from_str(r#"{"projection": "littrow", "width": 400, "height": 300}"#).unwrap();
//! let scene = draw(&littrow::input::read::<Chart>("chart", &spec)?, None)?;
//! assert!(scene.svg().contains("<path"));
//! # Ok::<(), littrow::Error>(())
//! ```

mod clip;
mod contents;
mod curve;
mod distortion;
mod figure;
mod fix;
mod furniture;
mod graticule;
mod labels;
mod land;
mod lines;
mod marks;
#[cfg(target_arch = "wasm32")]
pub(crate) mod painter;
mod plate;
mod region;
mod scene;
mod shapes;
mod sheet;
mod spec;
mod svg;
pub(crate) mod theme;
mod tiles;
mod viewport;

#[allow(deprecated)]
pub use crate::released::plotting_sheet;
pub use contents::Chart;
pub use scene::{Color, Handle, Label, Path, Scene, Stroke};
pub use sheet::{Paper, SheetOptions, blank_sheet};
#[cfg(test)]
pub(crate) use spec::ChartSpec;
pub use tiles::Land;
pub use viewport::View;

use crate::Result;
use crate::fix::Plot;
use plate::Plate;
use viewport::Viewport;

/// Builds the scene of a chart.
pub fn draw(chart: &Chart, land: Option<&Land>) -> Result<Scene> {
    let port = Viewport::new(&chart.projection, chart.size, furniture::MARGIN, &chart.framing);
    let compass_error = chart.fix.as_ref().map_or(0.0, |fix| fix.compass_error);
    let plot = Plot::new(&chart.observations, &chart.options, compass_error)?;
    let mut plate = Plate::new(&port, chart.theme);
    plate.cover(&chart.covered);
    if let Some(land) = land {
        plate.land(land);
    }
    let graticule = chart.graticule.then(|| plate.graticule(None));
    plate.sheet_edge();
    plate.shapes(&chart.shapes);
    if chart.tissot {
        plate.tissot();
    }
    if chart.equal_scale {
        plate.equal_scale();
    }
    plate.minor_marks(&chart.marks);
    for region in &chart.regions {
        plate.region(std::slice::from_ref(region));
    }
    if let Some(fix) = &chart.fix {
        plate.uncertainty(fix, &plot, chart);
    }
    plate.position_lines(&plot, chart);
    if let Some(fix) = &chart.fix {
        plate.fix_marks(fix, &chart.fix_label);
    }
    plate.marks(&chart.marks);
    plate.border(graticule);
    if let Some(units) = chart.scale_bar {
        plate.scale_bar(units);
    }
    Ok(plate.finish())
}
