//! The survey tools.

use super::{Call, out};
use crate::earth::Earth;
use crate::input::{Read, Value};
use crate::locus::Corrections;
use crate::survey::{self, Criterion, EulerConic, SheetLayout};
use crate::{Projection, Result};
use wasm_bindgen::JsValue;

pub fn dispatch(name: &str, call: &Call) -> Result<JsValue> {
    let projection = |index: usize| call.get::<Projection>(index, "projection");
    let conic = || {
        let options = call.field(2, "options");
        options.only(&[&["lon0", "earth"]])?;
        let lon0 = crate::error::within("options.lon0", options.or("lon0", 0.0)?, -720.0, 720.0)?;
        EulerConic::new(call.get(0, "south")?, call.get(1, "north")?, lon0, &options.or("earth", Earth::default())?)
    };
    match name {
        "designProjection" => {
            let options = call.field(1, "options");
            options.only(&[&["earth", "criterion"]])?;
            out(survey::design(
                &call.get(0, "area")?,
                &options.or("earth", Earth::default())?,
                options.or("criterion", Criterion::Linear)?,
            )?)
        }
        "reduceLine" => out(survey::reduce(&projection(0)?, call.get(1, "from")?, call.get(2, "to")?)?),
        "reduceAngle" => out(survey::reduce_angle(
            &projection(0)?,
            call.get(1, "at")?,
            call.get(2, "left")?,
            call.get(3, "right")?,
        )?),
        "hatt" => {
            let options = call.field(3, "options");
            options.only(&[Corrections::KEYS])?;
            out(survey::hatt(
                &call.get::<Vec<_>>(0, "observations")?,
                &projection(1)?,
                call.get(2, "trial")?,
                &Corrections::read(&options)?,
            )?)
        }
        "eulerConic" => out(conic()?),
        "eulerError" => out(conic()?.scale_error(call.get(3, "latitude")?)?),
        "eulerSheets" => {
            let options = call.field(3, "options");
            options.only(&[&["south", "north", "height", "width", "scale", "unit"]])?;
            let unit = match options.get("unit") {
                Some(unit) if matches!(unit.value, Value::Text(_)) => {
                    unit.choice(&[("mm", 1e-3), ("cm", 1e-2), ("m", 1.0), ("inch", 0.0254)])?
                }
                _ => options.or("unit", 1e-3)?,
            };
            out(conic()?.sheets(&SheetLayout {
                latitudes: [
                    options.or("south", call.get(0, "south")?)?,
                    options.or("north", call.get(1, "north")?)?,
                ],
                height: options.or("height", 4.0)?,
                width: options.or("width", 4.0)?,
                scale: options.or("scale", 1e6)?,
                unit,
            })?)
        }
        _ => super::chart::dispatch(name, call),
    }
}
