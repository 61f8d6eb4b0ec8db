//! Text and files, in and out.

use crate::format::export::{self, Format, Pieces};
use crate::format::{self, ExportOptions, FixRow, FormatOptions, LogOptions, Preview, Reading};
use crate::format::{StationOptions, Stations};
use crate::{LonLat, Observation};

#[cfg(target_arch = "wasm32")]
fn progress(report: Option<js_sys::Function>) -> impl Fn(f64) {
    move |share| report.iter().for_each(|report| drop(report.call1(&wasm_bindgen::JsValue::NULL, &share.into())))
}

/// What a chunk of a feed gave.
#[derive(serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
struct FeedStep {
    state: FeedState,
    received: Vec<format::Received>,
    warnings: Vec<crate::Warning>,
}

/// A feed between two chunks, which JavaScript holds and does not look into.
#[derive(serde::Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline, extend("tsType" = "unknown")))]
#[serde(transparent)]
struct FeedState(#[cfg_attr(test, schemars(with = "f64"))] format::Feed);

/// Some groups of a long export.
#[derive(serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
struct Part {
    pieces: Pieces,
    rows: Vec<FixRow>,
}

operations!(
    #[beside(chunk: &[u8])]
    fn read_feed(state: FeedState, is_last: bool) -> FeedStep {
        let FeedState(mut feed) = state;
        let mut received = feed.push(chunk);
        received.extend(if is_last { feed.finish() } else { Vec::new() });
        Ok(FeedStep { received, warnings: feed.warnings(), state: FeedState(feed) })
    }

    fn set_feed_vehicle(state: FeedState, vehicle: Option<format::Vehicle>) -> FeedState {
        let FeedState(mut feed) = state;
        feed.set_vehicle(vehicle).map(|()| FeedState(feed))
    }

    fn parse_position(text: String) -> LonLat {
        format::parse_position(&text)
    }

    fn format_position(position: LonLat, options: FormatOptions) -> String {
        format::write_position(position, &options)
    }

    #[beside(file: &[u8])]
    fn decode_text() -> String {
        format::decode(file).map(Into::into)
    }

    #[beside(file: &[u8], report: Option<js_sys::Function>)]
    fn read_observations(options: LogOptions) -> Reading {
        format::read_log(file, &options, &progress(report))
    }

    #[beside(file: &[u8])]
    fn preview_log(options: LogOptions) -> Preview {
        format::preview_log(file, &options)
    }

    #[beside(file: &[u8], report: Option<js_sys::Function>)]
    fn read_stations(options: StationOptions) -> Stations {
        format::read_station_list(file, &options, &progress(report))
    }

    #[beside(file: &[u8])]
    fn read_lights() -> format::Lights {
        format::read_lights(file)
    }

    fn export_plot(observations: Vec<Observation>, format: Format, options: ExportOptions) -> String {
        export::whole(&observations, format, &options)
    }

    fn export_part(observations: Vec<Observation>, format: Format, options: ExportOptions) -> Part {
        export::pieces(&observations, format, &options, true).map(|(pieces, rows)| Part { pieces, rows })
    }

    fn fix_table(observations: Vec<Observation>, options: ExportOptions) -> Vec<FixRow> {
        format::fix_table(&observations, &options)
    }
);
