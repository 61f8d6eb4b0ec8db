//! Charts, on a canvas and as SVG.

use super::{Call, out};
use crate::Result;
use crate::chart::{self, Land, Scene, painter};
use std::cell::RefCell;
use wasm_bindgen::{JsCast, JsValue};

thread_local! {
    /// The usual coast and the fine one.
    static COASTS: RefCell<[Option<Land>; 2]> = const { RefCell::new([None, None]) };
}

fn scene(call: &Call) -> Result<Scene> {
    let (spec, coast) = (call.get(0, "chart")?, call.get::<f64>(1, "coast")?);
    COASTS.with_borrow(|coasts| chart::draw(&spec, coasts.get(coast as usize).and_then(Option::as_ref)))
}

pub fn dispatch(name: &str, call: &Call) -> Result<JsValue> {
    match name {
        "loadCoast" => {
            let (land, fine) = (Land::decode(call.bytes)?, call.get::<bool>(0, "fine")?);
            COASTS.with_borrow_mut(|coasts| coasts[usize::from(fine)] = Some(land));
            Ok(JsValue::NULL)
        }
        "paint" => {
            let scene = scene(call)?;
            painter::paint(&scene, call.object.clone().unchecked_into())
                .map_err(|_| error!("no-canvas", "the canvas gave no 2D context to draw on"))?;
            out(scene)
        }
        "chartSvg" => out(scene(call)?.svg()),
        "plottingSheet" => out(chart::plotting_sheet(&call.get(0, "projection")?, &call.field(1, "options"))?),
        _ => fail!("internal", "there is no function {}", crate::error::quoted(name)),
    }
}
