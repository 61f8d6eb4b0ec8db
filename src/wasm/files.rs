//! Text and files, in and out.

use crate::LonLat;
use crate::format::StationOptions;
use crate::format::export::{self, Format, Pieces};
use crate::format::{self, ExportOptions, FormatOptions, LogOptions, Preview};
use crate::v2::{FixRow, Observation, Reading, Stations};

#[cfg(target_arch = "wasm32")]
fn progress(report: Option<js_sys::Function>) -> impl Fn(f64) {
    move |share| report.iter().for_each(|report| drop(report.call1(&wasm_bindgen::JsValue::NULL, &share.into())))
}

/// What a chunk of a feed gave.
#[derive(serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
struct FeedStep {
    state: FeedState,
    received: Vec<crate::v2::Received>,
    warnings: Vec<crate::v2::Warning>,
}

/// A feed between two chunks, which JavaScript holds and does not look into.
#[derive(serde::Serialize, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline, extend("tsType" = "unknown")))]
#[serde(transparent)]
struct FeedState(#[cfg_attr(test, schemars(with = "f64"))] crate::v2::Feed);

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
        Ok(format::parse_position(&text)?)
    }

    fn format_position(position: LonLat, options: FormatOptions) -> String {
        crate::v2::write_position(position, &options)
    }

    #[beside(file: &[u8])]
    fn decode_text() -> String {
        Ok(format::decode(file).map(Into::into)?)
    }

    #[beside(file: &[u8], report: Option<js_sys::Function>)]
    fn read_observations(options: LogOptions) -> Reading {
        crate::v2::read_log(file, &options, &progress(report))
    }

    #[beside(file: &[u8])]
    fn preview_log(options: LogOptions) -> Preview {
        crate::v2::preview_log(file, &options)
    }

    #[beside(file: &[u8], report: Option<js_sys::Function>)]
    fn read_stations(options: StationOptions) -> Stations {
        crate::v2::read_station_list(file, &options, &progress(report))
    }

    #[beside(file: &[u8])]
    fn read_lights() -> format::Lights {
        Ok(format::read_lights(file)?)
    }

    fn times_in_utc(times: Vec<crate::Time>, time_zone: format::TimeZone) -> Vec<crate::Time> {
        Ok(times.into_iter().map(|local| time_zone.utc(local).map_or(local, |(time, _)| time)).collect())
    }

    fn export_plot(observations: Vec<Observation>, format: Format, options: ExportOptions) -> String {
        export::whole(&observations, format, &options)
    }

    fn export_part(observations: Vec<Observation>, format: Format, options: ExportOptions) -> Part {
        export::pieces(&observations, format, &options, true).map(|(pieces, rows)| Part { pieces, rows })
    }

    fn fix_table(observations: Vec<Observation>, options: ExportOptions) -> Vec<FixRow> {
        crate::v2::fix_table(&observations, &options)
    }
);
