//! The order in which the parts of a chart are drawn.

use super::layers::furniture;
use super::surface::Surface;
use super::viewport::Viewport;
use super::{Chart, Land, Scene};
use crate::v2::{Plot, Result};

/// Builds the scene of a chart.
pub fn draw(chart: &Chart, land: Option<&Land>) -> Result<Scene> {
    let port = Viewport::new(&chart.projection, chart.size, furniture::MARGIN, &chart.framing);
    let compass_error = chart.fix.as_ref().map_or(0.0, |fix| fix.compass_error);
    let plot = Plot::new(&chart.observations, &chart.options, compass_error)?;
    let mut surface = Surface::new(&port, chart.theme);
    surface.cover(&chart.covered);
    if let Some(land) = land {
        surface.land(land);
    }
    let graticule = chart.graticule.then(|| surface.graticule(None));
    surface.sheet_edge();
    surface.shapes(&chart.shapes);
    if chart.tissot {
        surface.tissot();
    }
    if chart.equal_scale {
        surface.equal_scale();
    }
    surface.minor_marks(&chart.marks);
    for region in &chart.regions {
        surface.region(std::slice::from_ref(region));
    }
    if let Some(fix) = &chart.fix {
        surface.uncertainty(fix, &plot, chart);
    }
    surface.position_lines(&plot, chart);
    if let Some(fix) = &chart.fix {
        surface.fix_marks(fix, &chart.fix_label);
    }
    surface.marks(&chart.marks);
    surface.border(graticule);
    if let Some(units) = chart.scale_bar {
        surface.scale_bar(units);
    }
    Ok(surface.finish())
}
