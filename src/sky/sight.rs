//! What is read from the sextant, and from the almanac.

use crate::error::within;
use crate::v2::Result;
use crate::{LonLat, Time};
use serde::{Deserialize, Serialize};

/// The part of a disc that is brought to the horizon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Limb {
    /// The lower edge of the disc.
    Lower,
    /// The upper edge of the disc.
    Upper,
    /// The centre of the disc.
    Center,
}

/// What an altitude is measured from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "SightHorizon"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Horizon {
    /// The sea horizon, which needs a correction for dip.
    #[default]
    Sea,
    /// A level mirror, in which the reading is twice the altitude.
    Artificial,
    /// The level horizon of a bubble sextant.
    Bubble,
    /// None: the altitude is Ho, which has every correction already.
    Corrected,
}

/// One altitude of a body, as it was read.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct SextantSight {
    /// "Sun", "Moon", a planet or a star.
    pub body: String,
    /// The time of the sight, with its date. It is taken as UT1.
    pub time: Time,
    /// The sextant altitude (Hs) in degrees, as read.
    pub altitude: f64,
    /// The limb of the Sun or the Moon; the lower by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limb: Option<Limb>,
    /// The height of eye in metres. Without it no dip is taken off, and a warning says so.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub eye: Option<f64>,
    /// The degrees to add to the reading.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index_correction: Option<f64>,
    /// The air temperature in °C; 10 by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub temperature: Option<f64>,
    /// The air pressure in hectopascals; 1010 by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pressure: Option<f64>,
    /// The horizon that the altitude is measured from; the sea horizon by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub horizon: Option<Horizon>,
    /// The metres to a shore whose waterline stands for the sea's horizon.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shore: Option<f64>,
    /// The reading's own standard deviation in degrees; 1.2′ by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sigma: Option<f64>,
    /// The true course over the ground from this time on, in degrees.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub course: Option<f64>,
    /// The speed over the ground from this time on, in metres a second.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub speed: Option<f64>,
    /// The name of the fix that the sight belongs to, where a table holds several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub group: Option<String>,
}

impl SextantSight {
    /// A sight with nothing else said of it.
    pub fn new(body: &str, time: Time, altitude: f64) -> Self {
        Self {
            body: body.to_owned(),
            time,
            altitude,
            limb: None,
            eye: None,
            index_correction: None,
            temperature: None,
            pressure: None,
            horizon: None,
            shore: None,
            sigma: None,
            course: None,
            speed: None,
            group: None,
        }
    }
}

/// A body's apparent place from the earth's centre, in degrees.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "BodyPlace"))]
#[non_exhaustive]
pub struct Place {
    /// The body's Greenwich hour angle.
    pub gha: f64,
    /// The body's declination, north positive.
    pub declination: f64,
    /// The body's semidiameter; 0 for a star or a planet.
    pub semidiameter: f64,
    /// The body's equatorial horizontal parallax.
    pub parallax: f64,
}

impl Place {
    /// The place of a star. For another body, set the semidiameter and the parallax afterwards.
    pub fn new(gha: f64, declination: f64) -> Self {
        Self { gha, declination, semidiameter: 0.0, parallax: 0.0 }
    }

    /// The body's geographic position, where it is in the zenith.
    pub(super) fn beneath(self) -> Result<LonLat> {
        within("place.semidiameter", self.semidiameter, 0.0, 1.0)?;
        within("place.parallax", self.parallax, 0.0, 2.0)?;
        let gha = within("place.gha", self.gha, -720.0, 720.0)?;
        Ok(LonLat::new(-gha, within("place.declination", self.declination, -90.0, 90.0)?).wrapped())
    }
}
