//! Positions, files, corrections and geodesics.

use super::{Call, out};
use crate::earth::{Earth, Time, magnetic};
use crate::error::within;
use crate::format;
use crate::input::Value;
use crate::math::angle;
use crate::{Observation, Result, fix};
use wasm_bindgen::{JsCast, JsValue};

pub fn dispatch(name: &str, call: &Call) -> Result<JsValue> {
    let progress = |share: f64| {
        if let Some(report) = call.object.dyn_ref::<js_sys::Function>() {
            let _ = report.call1(&JsValue::NULL, &share.into());
        }
    };
    let earth = |index: usize| {
        let options = call.field(index, "options");
        options.only(&[&["earth"]]).and_then(|()| options.or("earth", Earth::default()))
    };
    let options = call.field(1, "options");
    match name {
        "parsePosition" => out(format::parse_position(call.field(0, "text").text()?)?),
        "formatPosition" => out(format::write_position(call.get(0, "position")?, &call.get(1, "options")?)?),
        "decodeText" => out(format::decode(call.bytes)?),
        "readObservations" => out(format::read_log(call.bytes, &call.get(0, "options")?, &progress)?),
        "previewLog" => out(format::preview_log(call.bytes, &call.get(0, "options")?)?),
        "readStations" => out(format::read_station_list(call.bytes, &call.get(0, "options")?, &progress)?),
        "exportPlot" => {
            let (observations, options) = (call.get::<Vec<_>>(0, "observations")?, call.get(2, "options")?);
            out(match call.field(1, "format").text()? {
                "table" => format::export_table(&observations, &options)?,
                _ => format::export_plot(&observations, call.get(1, "format")?, &options)?,
            })
        }
        "fixTable" => out(format::fix_table(&call.get::<Vec<_>>(0, "observations")?, &call.get(1, "options")?)?),
        "fixGroups" => out(fix::fix_groups(&call.get::<Vec<_>>(0, "observations")?, &call.get(1, "options")?)?),
        "shortcuts" => out(fix::shortcuts(
            &call.get(0, "observation")?,
            call.get(1, "position")?,
            &call.curve_options(2, &[])?,
        )?),
        "trueBearing" => {
            let (observation, shared): (Observation, _) =
                (call.get(0, "observation")?, call.curve_options(1, &["near"])?);
            shared.line(&observation)?;
            out(observation
                .true_bearing(&shared.corrections, options.optional("near")?)
                .map_err(|error| error.within("observation"))?)
        }
        "magneticVariation" => {
            let options = call.field(2, "options");
            options.only(&[&["height"]])?;
            let year = match call.field(1, "date").value {
                Value::Number(year) if (1900.0..=2200.0).contains(year) => *year,
                _ => call
                    .get::<Time>(1, "date")?
                    .year()
                    .ok_or_else(|| error!("invalid-time", "date is a time of day with no date"))?,
            };
            let height = within("options.height", options.or("height", 0.0)?, -1e4, 1e6)?;
            out(magnetic::variation(call.get(0, "position")?, height, year))
        }
        "geodesic" => {
            let way = earth(2)?.geodesic(call.get(0, "from")?, call.get(1, "to")?);
            let numbers = [
                ("distance", way.distance),
                ("azimuth", angle::unsigned(way.azimuth)),
                ("endAzimuth", angle::unsigned(way.end_azimuth)),
            ];
            out(Value::map(numbers.map(|(key, value)| (key, value.into()))))
        }
        "travel" => {
            let (azimuth, distance) = (
                within("azimuth", call.get(1, "azimuth")?, -1e6, 1e6)?,
                within("distance", call.get(2, "distance")?, -1e12, 1e12)?,
            );
            out(earth(3)?.travel(call.get(0, "from")?, azimuth, distance))
        }
        _ => super::diagrams::dispatch(name, call),
    }
}
