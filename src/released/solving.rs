//! Curves and fixes of the released [`Observation`].

use super::convert::{Release, released_struct};
use super::observation::{Observation, current};
use crate::fix::{self, CompassError, Ellipse, Estimate, Residual};
use crate::locus::{self, Polygons};
use crate::math::Figure;
use crate::{LonLat, Projection, Result, Time, Warning, v2};
use serde::Serialize;

released_struct! {
    /// The answer to a set of observations.
    #[derive(Clone, Debug, Serialize)]
    #[serde(rename_all = "camelCase")]
    pub struct Fix from v2::Fix {
        /// The position that fits best.
        position: LonLat,
        /// The position's error ellipse, from the stated sigmas.
        ellipse: Ellipse,
        /// The residual of each observation, in order.
        residuals: Vec<Residual>,
        /// Other positions that fit about as well.
        alternatives: Vec<Estimate>,
        /// Warnings about what may be wrong with the result.
        warnings: Vec<Warning> = released,
        /// The compass error, if it was solved for.
        #[serde(skip_serializing_if = "Option::is_none")]
        compass_error: Option<CompassError>,
        /// The time of a running fix.
        #[serde(skip_serializing_if = "Option::is_none")]
        time: Option<Time>,
        /// For a running fix, the position at each observation's time.
        #[serde(skip_serializing_if = "Option::is_none")]
        track: Option<Vec<LonLat>>,
    }
}

/// The position that two or more observations give, with no first guess. See [`v2::fix`].
pub fn fix(observations: &[Observation], options: &fix::Options) -> Result<Fix> {
    v2::fix(&current(observations), options).released()
}

/// Every position from which the observation would be made, as lines cut at the antimeridian. See [`v2::locus`].
pub fn locus(observation: &Observation, options: &locus::Options) -> Result<Vec<Vec<LonLat>>> {
    Ok(v2::locus(&observation.current(), options)?)
}

/// The positions at which the observation would be out by no more than `sigmas` of its standard deviation.
pub fn band(observation: &Observation, sigmas: f64, options: &locus::Options) -> Result<Polygons> {
    Ok(v2::band(&observation.current(), sigmas, options)?)
}

/// The exact image of the sphere's locus on a diagram.
pub fn figure(observation: &Observation, projection: &Projection) -> Result<Figure> {
    Ok(v2::figure(&observation.current(), projection)?)
}

/// Reads a value, calling it `name` in messages. See [`v2::read`].
pub fn read<T: serde::de::DeserializeOwned>(name: &str, value: &crate::input::Value) -> Result<T> {
    Ok(v2::read(name, value)?)
}

impl LonLat {
    /// Checks that the longitude and latitude are in range. An error calls the position `name`.
    pub fn checked(self, name: &str) -> Result<Self> {
        Ok(self.validated(name)?)
    }
}
