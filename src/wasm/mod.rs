//! The boundary with JavaScript. It converts, and decides nothing.

#[cfg(feature = "full")]
mod chart;
#[cfg(feature = "full")]
mod diagrams;
#[cfg(feature = "full")]
mod navigation;
mod slots;
#[cfg(feature = "full")]
mod survey;
mod tape;

use crate::input::{Field, Read, Value};
use crate::locus::{self, Observation};
use crate::{LonLat, Projection, Result};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// One call's arguments.
struct Call<'a> {
    values: Vec<Value>,
    /// A file's contents.
    #[cfg_attr(not(feature = "full"), expect(dead_code))]
    bytes: &'a [u8],
    /// A canvas or a callback.
    #[cfg_attr(not(feature = "full"), expect(dead_code))]
    object: JsValue,
}

impl Call<'_> {
    fn field<'a>(&'a self, index: usize, name: &'a str) -> Field<'a> {
        Field::new(name, self.values.get(index + 1).unwrap_or(&Value::Null))
    }

    fn get<T: Read>(&self, index: usize, name: &str) -> Result<T> {
        T::read(&self.field(index, name))
    }

    /// The options of a curve, which may also hold the keys `more`.
    fn curve_options(&self, index: usize, more: &[&str]) -> Result<locus::Options> {
        locus::Options::read_with(&self.field(index, "options"), more)
    }
}

fn out(value: impl Serialize) -> Result<JsValue> {
    const PLAIN: serde_wasm_bindgen::Serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&PLAIN).map_err(|_| error!("internal", "the result could not be passed to JavaScript"))
}

/// Runs the function that the tape's first value names, and throws `{ code, message }` if it refuses.
#[wasm_bindgen]
pub fn call(tape: &[f64], bytes: &[u8], object: JsValue) -> std::result::Result<JsValue, JsValue> {
    let call = Call { values: tape::values(tape), bytes, object };
    let name = if let Some(Value::Text(name)) = call.values.first() { name.as_str() } else { "" };
    dispatch(name, &call).map_err(|error| out(error).unwrap_or(JsValue::NULL))
}

fn dispatch(name: &str, call: &Call) -> Result<JsValue> {
    let observation = || call.get::<Observation>(0, "observation");
    match name {
        "fix" => out(crate::fix(&call.get::<Vec<_>>(0, "observations")?, &call.get(1, "options")?)?),
        "locus" => out(crate::locus(&observation()?, &call.curve_options(1, &[])?)?),
        "figure" => out(crate::figure(&observation()?, &call.get(1, "projection")?)?),
        "band" => {
            let options = call.curve_options(1, &["sigmas"])?;
            out(crate::band(&observation()?, call.field(1, "options").or("sigmas", 1.0)?, &options)?)
        }
        "ellipse" => {
            let fix = call.field(0, "fix");
            out(fix
                .required::<crate::fix::Ellipse>("ellipse")?
                .polygons(fix.required("position")?, &call.curve_options(1, &[])?)?)
        }
        "residual" => {
            let options = call.curve_options(2, &[])?;
            out(options.line(&observation()?)?.misfit(&options.earth, call.get(1, "position")?).residual)
        }
        "load" => {
            let projection: Projection = call.get(1, "spec")?;
            let about = out((projection.spec(), projection.origin(), projection.radius()));
            slots::load(call.get::<f64>(0, "slot")? as usize, projection);
            about
        }
        "factors" => {
            let at: LonLat = call.get(1, "position")?;
            out(slots::with(call.get::<f64>(0, "slot")? as usize, |projection| projection.factors(at)).flatten())
        }
        "domain" => out(call.get::<Projection>(0, "spec")?.domain()),
        "projString" => out(call.get::<Projection>(0, "spec")?.proj_string()),
        "checkPosition" => out(call.get::<LonLat>(0, "position")?),
        "checkPoint" => out(call.get::<crate::math::Point>(0, "point")?),
        "isFar" => {
            let options = call.field(0, "options");
            options.only(&[&["sheet"]])?;
            out(options.or("sheet", crate::Sheet::Near)? == crate::Sheet::Far)
        }
        #[cfg(feature = "full")]
        _ => navigation::dispatch(name, call),
        #[cfg(not(feature = "full"))]
        _ => fail!("not-initialised", "{name} is not in littrow/core; await the init() of littrow first"),
    }
}
