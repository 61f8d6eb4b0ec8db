//! Corrections, groups and geodesics.

use crate::earth::magnetic::{self, Variation};
use crate::error::within;
use crate::fix::{self, Shortcut};
use crate::input::AnyNumber;
use crate::locus::{self, TrueBearing};
use crate::math::angle;
use crate::v2::GroupFix;
use crate::v2::{Observation, Result};
use crate::{Earth, LonLat, Time};
use serde::{Deserialize, Serialize};

/// The ellipsoid to work on.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(default)]
struct EarthOptions {
    /// The ellipsoid; WGS84 by default.
    earth: Earth,
}

/// How a bearing is brought to true.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct BearingOptions {
    #[serde(rename = "..")]
    shared: locus::Options,
    /// The observer, for the model's variation of a bearing taken aboard.
    near: Option<LonLat>,
}

/// Where the magnetic model is read.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
struct VariationOptions {
    /// Metres above WGS84; 0 by default.
    height: Option<f64>,
}

/// A date, or a year with its fraction.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline, extend("tsType" = "Time")))]
#[serde(rename = "a string")]
enum Epoch {
    #[serde(rename = "string")]
    Date(Time),
    #[serde(rename = "number")]
    Count(#[cfg_attr(test, schemars(with = "f64"))] AnyNumber),
}

impl Epoch {
    fn year(self) -> Result<f64> {
        let time = match self {
            Self::Count(AnyNumber(year @ 1900.0..=2200.0)) => return Ok(year),
            Self::Count(AnyNumber(milliseconds)) => crate::v2::read("date", &milliseconds.into())?,
            Self::Date(time) => time,
        };
        time.year().ok_or_else(|| error!("invalid-time", "date is a time of day with no date"))
    }
}

/// The shortest line between two positions.
#[derive(Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
struct Geodesic {
    /// The length of the geodesic in metres.
    distance: f64,
    /// The geodesic's azimuth at the start, 0° to 360°.
    azimuth: f64,
    /// The geodesic's azimuth at the end, still looking forward.
    end_azimuth: f64,
}

operations!(
    fn fix_groups(observations: Vec<Observation>, options: fix::Options) -> Vec<GroupFix> {
        crate::v2::fix_groups(&observations, &options)
    }

    fn shortcuts(observation: Observation, position: LonLat, options: locus::Options) -> Vec<Shortcut> {
        crate::v2::shortcuts(&observation, position, &options)
    }

    fn true_bearing(observation: Observation, options: BearingOptions) -> TrueBearing {
        options.shared.line(&observation)?;
        observation
            .true_bearing(&options.shared.corrections, options.near)
            .map_err(|error| error.within("observation"))
    }

    fn magnetic_variation(position: LonLat, date: Epoch, options: VariationOptions) -> Variation {
        let height = within("options.height", options.height.unwrap_or(0.0), -1e4, 1e6)?;
        Ok(magnetic::variation(position, height, date.year()?))
    }

    fn geodesic(from: LonLat, to: LonLat, options: EarthOptions) -> Geodesic {
        let way = options.earth.geodesic(from, to);
        let [azimuth, end_azimuth] = [way.azimuth, way.end_azimuth].map(angle::unsigned);
        Ok(Geodesic { distance: way.distance, azimuth, end_azimuth })
    }

    fn travel(from: LonLat, azimuth: f64, distance: f64, options: EarthOptions) -> LonLat {
        let (azimuth, distance) =
            (within("azimuth", azimuth, -1e6, 1e6)?, within("distance", distance, -1e12, 1e12)?);
        Ok(options.earth.travel(from, azimuth, distance))
    }
);
