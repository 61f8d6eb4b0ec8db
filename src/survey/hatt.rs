//! Hatt's method of approximate position: each observation as a straight line about a trial point on the grid.

use crate::earth::LonLat;
use crate::locus::Corrections;
use crate::math::{Point, angle};
use crate::v2::{Observation, Result};
use crate::{Projection, Sheet};
use serde::Serialize;

/// The most lines for which every crossing is listed.
const MOST: usize = 200;

/// A position line on the grid.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct PlaneLine {
    /// The foot of the perpendicular from the trial point.
    pub point: Point,
    /// The grid bearing of the line, 0° to 180°.
    pub bearing: f64,
    /// The distance from the trial point, positive in the direction in which the observed quantity grows.
    pub intercept: f64,
    /// How far the line moves for one sigma of the observation.
    pub sigma: f64,
}

/// The plot about a trial point.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Hatt {
    /// The trial point on the grid.
    pub trial: Point,
    /// One line for each observation.
    pub lines: Vec<PlaneLine>,
    /// Where each two lines cross: the corners of the cocked hat.
    pub cocked_hat: Vec<Point>,
    /// The weighted least-squares point of the lines.
    pub point: Point,
    /// The least-squares point as a position on the earth. Its error is of the second order in the trial point's; use
    /// it as a new trial point.
    pub position: LonLat,
}

/// Plots the observations about a trial position.
pub fn hatt(
    observations: &[Observation],
    projection: &Projection,
    trial: LonLat,
    corrections: &Corrections,
) -> Result<Hatt> {
    crate::error::within("the number of observations", observations.len() as f64, 2.0, MOST as f64)?;
    let off_grid = || error!("no-image", "the trial position lies where this projection has no image");
    let (origin, [east, north]) = projection.forward(trial).zip(projection.steps(trial)).ok_or_else(off_grid)?;
    let (mut lines, mut normals) = (Vec::new(), Vec::new());
    for (index, observation) in observations.iter().enumerate() {
        let line = observation
            .line(projection.earth(), corrections)
            .map_err(|error| error.within(&format!("observations[{index}]")))?;
        let misfit = line.misfit(projection.earth(), trial);
        // The gradient on the grid is that on the ground through the inverse of the projection's own derivative.
        let gradient =
            (east.left() * misfit.gradient.y - north.left() * misfit.gradient.x) * (1.0 / east.cross(north));
        if !gradient.unit().is_finite() || misfit.clearance == 0.0 {
            fail!(
                "no-crossing",
                "the trial position is on the station of {}, or on a pole",
                observation.label(index)
            );
        }
        let intercept = misfit.residual / gradient.length();
        let bearing = angle::axial(gradient.left().bearing());
        lines.push(PlaneLine {
            point: origin + gradient.unit() * intercept,
            bearing,
            intercept,
            sigma: line.sigma / gradient.length(),
        });
        normals.push(gradient.unit());
    }
    // The least-squares point is the mean of the crossings, each weighted by (sine of the cut / both sigmas)².
    let (mut cocked_hat, mut sum, mut total) = (Vec::new(), Point::default(), 0.0);
    for (i, j) in (0..lines.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
        let cut = normals[i].cross(normals[j]);
        if cut.abs() > 1e-9 {
            let corner =
                (normals[i].left() * lines[j].intercept - normals[j].left() * lines[i].intercept) * (1.0 / cut);
            let weight = (cut / (lines[i].sigma * lines[j].sigma)).powi(2);
            (sum, total) = (sum + corner * weight, total + weight);
            cocked_hat.push(origin + corner);
        }
    }
    let point = origin + sum * (1.0 / total);
    let position = projection
        .inverse(point, Sheet::Near)
        .ok_or_else(|| error!("no-crossing", "the position lines are parallel at the trial position"))?;
    Ok(Hatt { trial: origin, lines, cocked_hat, point, position })
}
