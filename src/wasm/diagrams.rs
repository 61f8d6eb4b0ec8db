//! Gougenheim's constructions and de Vanssay's transformations.

use super::{Call, out};
use crate::error::within;
use crate::locus::construction::{AuxiliarySphere, BrokenLine, GridPoint, OriginChange, recommend};
use crate::locus::table::table;
use crate::math::{Circle, Homography, Point};
use crate::projection::isoline::{Measure, ScaleField};
use crate::projection::vanssay;
use crate::{Observation, Projection, Result};
use wasm_bindgen::JsValue;

pub fn dispatch(name: &str, call: &Call) -> Result<JsValue> {
    let observation = || call.get::<Observation>(0, "observation");
    let matrix = || call.get::<Homography>(0, "matrix");
    let change = || OriginChange::new(&call.get(0, "from")?, &call.get(1, "to")?);
    match name {
        "auxiliarySphere" => out(AuxiliarySphere::new(&observation()?)?),
        "auxiliaryPoint" => out(AuxiliarySphere::new(&observation()?)?.forward(call.get(1, "position")?)),
        "changeOrigin" => out(change()?),
        "changedPoint" => out(change()?.forward(call.get(2, "point")?)),
        "brokenLine" => out(BrokenLine::new(&observation()?)?),
        "gridPoint" => out(GridPoint::new(&call.get(0, "diagram")?, call.get(1, "position")?)?),
        "recommendDiagram" => out(recommend(call.get(0, "station")?, &call.get::<Vec<_>>(1, "area")?)?),
        "locusTable" => {
            let (curve, options) = (call.curve_options(1, &["latitudes", "longitudes"])?, call.field(1, "options"));
            out(table(
                &observation()?,
                &options.or("latitudes", Vec::new())?,
                &options.or("longitudes", Vec::new())?,
                &curve,
            )?)
        }
        "equalScale" => {
            let (projection, options): (Projection, _) = (call.get(0, "projection")?, call.field(2, "options"));
            options.only(&[&["extent", "measure", "cells"]])?;
            // By default: three radii each way on a diagram, and a sixth of one on a survey grid.
            let reach = projection.radius() * if projection.earth().a() == 1.0 { 3.0 } else { 1.0 / 6.0 };
            let Point { x, y } = projection.forward(projection.origin()).unwrap_or_default();
            let [left, bottom, right, top] = options.or("extent", [x - reach, y - reach, x + reach, y + reach])?;
            let corners = [Point::new(left, bottom), Point::new(right, top)];
            let field = ScaleField::new(
                &projection,
                options.or("measure", Measure::Mean)?,
                corners,
                options.or("cells", 200.0)? as usize,
            )?;
            out(field.curves(within("scale", call.get(1, "scale")?, 1e-12, 1e12)?))
        }
        "composeMatrices" => {
            out(Homography::new(call.get::<Homography>(0, "first")?.then(call.get(1, "second")?).rows())?)
        }
        "invertMatrix" => out(Homography::new(matrix()?.inverse().rows())?),
        "transformPoint" => out(matrix()?.forward(call.get(1, "point")?)),
        "conformalPoint" => out(vanssay::conformal_point(matrix()?)),
        "circlesKept" => {
            out(vanssay::circles_kept(matrix()?, within("radius", call.get(1, "radius")?, 1e-30, 1e30)?))
        }
        "keepConformal" => out(vanssay::keeping(matrix()?, Circle { center: call.get(1, "point")?, radius: 0.0 })?),
        "keepCircle" => out(vanssay::keeping(matrix()?, call.get(1, "circle")?)?),
        "circleImage" => out(call.get::<Circle>(1, "circle")?.image(matrix()?)),
        _ => super::survey::dispatch(name, call),
    }
}
