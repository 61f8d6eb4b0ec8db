//! The figure of the earth.

use super::LonLat;
use crate::Result;
use crate::error::within;
use crate::input::{Field, Read, Value};
use crate::math::{Lane, Point};

/// Named ellipsoids: the name (PROJ's, but for the sphere), the equatorial radius and the reciprocal flattening.
const NAMED: [(&str, (f64, f64)); 12] = [
    ("WGS84", (6_378_137.0, 298.257_223_563)),
    ("GRS80", (6_378_137.0, 298.257_222_101)),
    ("intl", (6_378_388.0, 297.0)),
    ("sphere", (6_371_008.8, 0.0)),
    ("WGS72", (6_378_135.0, 298.26)),
    ("airy", (6_377_563.396, 299.324_964_6)),
    ("bessel", (6_377_397.155, 299.152_812_8)),
    ("clrk66", (6_378_206.4, 6_378_206.4 / (6_378_206.4 - 6_356_583.8))),
    ("clrk80", (6_378_249.145, 293.466_3)),
    ("clrk80ign", (6_378_249.2, 293.466_021_293_626_9)),
    ("evrst30", (6_377_276.345, 300.801_7)),
    ("krass", (6_378_245.0, 298.3)),
];

/// An ellipsoid of revolution, or a sphere.
#[derive(Clone, Debug)]
pub struct Earth {
    pub(super) solver: geographiclib_rs::Geodesic,
    rf: f64,
}

impl Default for Earth {
    /// WGS84.
    fn default() -> Self {
        Self::known(NAMED[0].1)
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
        Field::new("earth", &name.into()).choice(&NAMED).map(Self::known)
    }

    /// The sphere of the earth's mean radius.
    pub fn sphere() -> Self {
        Self::known(NAMED[3].1)
    }

    /// The sphere of this ellipsoid's mean radius.
    pub fn mean_sphere(&self) -> Self {
        Self::known((self.a() * (1.0 - self.f() / 3.0), 0.0))
    }

    /// Its name, if it has one.
    pub fn name(&self) -> Option<&'static str> {
        NAMED.iter().find(|(_, figure)| *figure == (self.a(), self.rf)).map(|(name, _)| *name)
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

impl Read for Earth {
    fn read(field: &Field) -> Result<Self> {
        match field.value {
            Value::Text(_) => field.choice(&NAMED).map(Self::known),
            Value::Map(_) => {
                field.only(&[&["a", "rf"]])?;
                Self::new(field.required("a")?, field.or("rf", 0.0)?)
            }
            _ => Err(field.mistyped("a name such as \"WGS84\", or { a, rf }")),
        }
    }
}

impl From<&Earth> for Value {
    fn from(earth: &Earth) -> Self {
        match earth.name() {
            Some(name) => name.into(),
            None => Value::map([("a", earth.a().into()), ("rf", earth.rf.into())]),
        }
    }
}
