//! The figure of the earth.

use super::named::NAMED;
use super::{EarthName, EarthSpec, LonLat};
use crate::Result;
use crate::error::{quoted, within};
use crate::math::{Lane, Point};

/// An ellipsoid of revolution, or a sphere.
#[derive(Clone, Debug)]
pub struct Earth {
    pub(super) solver: geographiclib_rs::Geodesic,
    rf: f64,
}

impl Default for Earth {
    /// WGS84.
    fn default() -> Self {
        EarthName::Wgs84.into()
    }
}

impl Earth {
    /// The ellipsoid of equatorial radius `a` and reciprocal flattening `rf`, which is 0 for a sphere.
    pub fn new(a: f64, rf: f64) -> Result<Self> {
        within("earth.a", a, 1e-3, 1e12)?;
        if rf != 0.0 {
            // The series for geodesics and the meridian lose their millimetre on flatter bodies.
            within("earth.rf (0 for a sphere)", rf, 20.0, 1e30)?;
        }
        Ok(Self::known((a, rf)))
    }

    fn known((a, rf): (f64, f64)) -> Self {
        Self { solver: geographiclib_rs::Geodesic::new(a, if rf == 0.0 { 0.0 } else { 1.0 / rf }), rf }
    }

    /// The ellipsoid of this name, such as `intl`.
    pub fn named(name: &str) -> Result<Self> {
        let found = NAMED.iter().find(|(_, known, _)| *known == name).map(|(name, ..)| (*name).into());
        let names = || NAMED.iter().map(|(_, name, _)| *name).collect::<Vec<_>>().join(", ");
        Ok(found
            .ok_or_else(|| error!("unknown-value", "earth cannot be {}; use one of: {}", quoted(name), names()))?)
    }

    /// The sphere of the earth's mean radius.
    pub fn sphere() -> Self {
        EarthName::Sphere.into()
    }

    /// The sphere of this ellipsoid's mean radius.
    pub fn mean_sphere(&self) -> Self {
        Self::known((self.a() * (1.0 - self.f() / 3.0), 0.0))
    }

    /// The ellipsoid's name, if it has one.
    pub fn name(&self) -> Option<&'static str> {
        NAMED.iter().find(|(.., figure)| *figure == (self.a(), self.rf)).map(|(_, name, _)| *name)
    }

    /// The equatorial radius.
    pub fn a(&self) -> f64 {
        self.solver.a
    }

    /// The flattening.
    pub fn f(&self) -> f64 {
        self.solver.f
    }

    /// The reciprocal flattening, 0 for a sphere.
    pub fn rf(&self) -> f64 {
        self.rf
    }

    /// The eccentricity squared.
    pub fn e2(&self) -> f64 {
        self.f() * (2.0 - self.f())
    }

    /// One metre on the earth, as a length on this body; small thresholds scale by it.
    pub(crate) fn metre(&self) -> f64 {
        self.a() / 6_378_137.0
    }

    /// The radii of curvature at a latitude: x across the meridian (N) and y along it (ρ).
    pub fn radii(&self, lat: f64) -> Point {
        let sin = lat.sin_cos_deg().0;
        let w2 = 1.0 - self.e2() * sin * sin;
        let across = self.a() / w2.sqrt();
        Point::new(across, across * (1.0 - self.e2()) / w2)
    }

    /// Gauss's mean radius of curvature at a latitude.
    pub fn mean_radius(&self, lat: f64) -> f64 {
        let radii = self.radii(lat);
        (radii.x * radii.y).sqrt()
    }

    /// The radius of the parallel at a latitude.
    pub fn parallel_radius(&self, lat: f64) -> f64 {
        self.radii(lat).x * lat.sin_cos_deg().1
    }

    /// The position a step east and north of another, to first order in the step, and safe at the poles.
    pub fn nudged(&self, from: LonLat, step: Point) -> LonLat {
        let ([east, north, up], radii) = (from.axes(), self.radii(from.lat));
        LonLat::from_normal(up + east * (step.x / radii.x) + north * (step.y / radii.y))
    }
}

impl EarthSpec {
    /// The ellipsoid.
    pub fn earth(self) -> Result<Earth> {
        match self {
            Self::Named(name) => Ok(name.into()),
            Self::Figure { a, rf } => Earth::new(a, rf.unwrap_or(0.0)),
        }
    }
}

impl From<EarthName> for Earth {
    fn from(name: EarthName) -> Self {
        Self::known(NAMED[name as usize].2)
    }
}

impl From<&Earth> for EarthSpec {
    fn from(earth: &Earth) -> Self {
        let named = NAMED.iter().find(|(.., figure)| *figure == (earth.a(), earth.rf()));
        named.map_or(Self::Figure { a: earth.a(), rf: Some(earth.rf()) }, |(name, ..)| Self::Named(*name))
    }
}
