//! From a sextant's reading to the true altitude of what was brought to the horizon.

use super::sight::{Horizon, SextantSight};
use crate::error::{Shown, within};
use crate::locus::kinds::altitude::standard_refraction;
use crate::math::angle::DEGREE;
use crate::v2::Result;

/// The degrees of dip from a metre up, as the Nautical Almanac takes it.
const DIP: f64 = 1.76 / 60.0;

/// The lowest apparent altitude in degrees for which the refraction is known at all.
const LOWEST: f64 = -1.0;

/// One correction of an altitude.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "SightStep"))]
#[non_exhaustive]
pub struct Step {
    /// The name of the correction.
    #[cfg_attr(test, schemars(extend("enum" = ["index", "halving", "dip", "refraction", "semidiameter", "parallax"])))]
    pub step: &'static str,
    /// The degrees that the correction adds.
    pub correction: f64,
    /// The altitude after the correction.
    pub altitude: f64,
}

/// An altitude with the steps that have led to it.
pub struct Working {
    pub altitude: f64,
    pub steps: Vec<Step>,
    pub refraction: f64,
}

/// A shore that is nearer than the horizon lies lower. The ray's curvature is that which gives the horizon's own dip.
fn dip(eye: f64, shore: Option<f64>) -> f64 {
    let (sea, curving) = (DIP * eye.sqrt(), (DIP * DEGREE).powi(2) / 4.0);
    let short = shore.filter(|shore| shore * shore * curving < eye);
    short.map_or(sea, |shore| (eye / shore + curving * shore).atan() / DEGREE)
}

/// The refraction in degrees. It is proportional to the density of the air.
fn refraction(apparent: f64, temperature: f64, pressure: f64) -> f64 {
    standard_refraction(apparent) * (pressure / 1010.0) * (283.0 / (273.0 + temperature))
}

impl Working {
    pub fn new(sight: &SextantSight) -> Result<Self> {
        let altitude = within("altitude", sight.altitude, -5.0, 180.0)?;
        let (mut working, horizon) =
            (Self { altitude, steps: Vec::new(), refraction: 0.0 }, sight.horizon.unwrap_or_default());
        if horizon == Horizon::Corrected {
            return within("altitude", altitude, -5.0, 90.0).map(|_| working);
        }
        working.add("index", within("indexCorrection", sight.index_correction.unwrap_or(0.0), -1.0, 1.0)?);
        let eye = within("eye", sight.eye.unwrap_or(0.0), 0.0, 3000.0)?;
        if horizon == Horizon::Sea && working.altitude < 0.0 {
            fail!("out-of-range", "altitude" => "is {}°, which is below the horizon", Shown(altitude));
        }
        match (horizon, sight.shore.map(|shore| within("shore", shore, 1.0, 1e6)).transpose()?) {
            (Horizon::Sea, shore) => working.add("dip", -dip(eye, shore)),
            (_, Some(_)) => fail!("conflicting-fields", "shore" => "is for the sea's horizon"),
            (Horizon::Artificial, _) => working.add("halving", -working.altitude / 2.0),
            (Horizon::Bubble | Horizon::Corrected, _) => {}
        }
        if working.altitude > 90.0 {
            fail!(
                "out-of-range",
                "altitude" => "is {}°, which is past the zenith: take it from the nearer horizon, or say that the horizon is artificial",
                Shown(altitude)
            );
        }
        if working.altitude < LOWEST {
            fail!("out-of-range", "altitude" => "is so far below the level that its refraction is not known");
        }
        let temperature = within("temperature", sight.temperature.unwrap_or(10.0), -80.0, 60.0)?;
        let pressure = within("pressure", sight.pressure.unwrap_or(1010.0), 100.0, 1100.0)?;
        working.refraction = refraction(working.altitude, temperature, pressure);
        working.add("refraction", -working.refraction);
        Ok(working)
    }

    pub fn add(&mut self, step: &'static str, correction: f64) {
        self.altitude += correction;
        self.steps.push(Step { step, correction, altitude: self.altitude });
    }
}
