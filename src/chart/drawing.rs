//! The order in which the parts of a chart are drawn.

use super::plate::Plate;
use super::viewport::Viewport;
use super::{Chart, Land, Scene, furniture};
use crate::v2::{Plot, Result};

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
