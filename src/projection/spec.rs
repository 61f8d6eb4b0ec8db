//! The spec that names a projection, and the list of kinds.

use super::formula::{Formula, Mapping};
use super::survey::Grid;
use super::{Projection, diagram, proj_string, survey};
use crate::Result;
use crate::earth::{Earth, LonLat};
use crate::error::within;
use crate::input::{Field, Read, Value};
use crate::math::{Point, angle};

/// The parameters that a kind takes beyond its family's, and how to build it.
#[derive(Clone, Copy)]
enum Kind {
    /// Takes `lon0` and the listed parameters.
    Diagram(&'static [&'static str], fn(&Field, LonLat) -> Result<Projection>),
    /// Takes `station`.
    Station(fn(LonLat) -> Result<Projection>),
    /// Takes the grid's parameters and the listed ones.
    Survey(&'static [&'static str], fn(&Field, &Grid) -> Result<Box<dyn Mapping>>),
    Projective,
    Preset(fn() -> Value),
}

const OBLIQUE: &[&str] = &["azimuth", "elongation"];
const CONIC: &[&str] = &["lat1", "lat2"];

const KINDS: &[(&str, Kind)] = &[
    ("littrow", Kind::Diagram(&[], |_, origin| on_sphere(origin, diagram::Littrow))),
    (
        "transverse",
        Kind::Diagram(&["lat0"], |_, origin| on_sphere(origin, diagram::Exponent2::transverse(origin.lat))),
    ),
    ("exponent2", Kind::Diagram(&["through"], exponent2)),
    ("invertedLittrow", Kind::Diagram(&[], |_, origin| on_sphere(origin, diagram::InvertedLittrow))),
    ("nomogram", Kind::Diagram(&[], |_, origin| on_sphere(origin, diagram::Nomogram))),
    ("gougenheimPolyconic", Kind::Diagram(&[], |_, origin| on_sphere(origin, diagram::Polyconic))),
    ("lecoq", Kind::Station(|at| on_sphere(at, diagram::Lecoq::new(at.lat, false)))),
    ("invertedLecoq", Kind::Station(|at| on_sphere(at, diagram::Lecoq::new(at.lat, true)))),
    ("radial", Kind::Station(|at| on_sphere(at, diagram::Radial::new(at.lat, false)))),
    ("radialTangent", Kind::Station(|at| on_sphere(at, diagram::Radial::new(at.lat, true)))),
    ("projective", Kind::Projective),
    ("mercator", Kind::Survey(&[], |_, grid| boxed(survey::Mercator::new(grid)?))),
    ("cassini", Kind::Survey(&[], |_, grid| boxed(survey::Cassini::new(grid)))),
    ("transverseMercator", Kind::Survey(&[], |_, grid| boxed(survey::TransverseMercator::new(grid)))),
    ("gaussSchreiber", Kind::Survey(&[], |_, grid| boxed(survey::Laborde::gauss_schreiber(grid)))),
    ("stereographic", Kind::Survey(&[], |_, grid| boxed(survey::Stereographic::new(grid)))),
    ("laborde", Kind::Survey(OBLIQUE, |spec, grid| boxed(survey::Laborde::read(spec, grid)?))),
    ("tissot", Kind::Survey(OBLIQUE, |spec, grid| boxed(survey::TissotCourtier::read(spec, grid)?))),
    ("roussilhe", Kind::Survey(&["t3", "t4"], |spec, grid| boxed(survey::Roussilhe::read(spec, grid)?))),
    ("lambertConic", Kind::Survey(CONIC, |spec, grid| boxed(survey::LambertConic::read(spec, grid)?))),
    ("equidistantConic", Kind::Survey(CONIC, |spec, grid| boxed(survey::EquidistantConic::read(spec, grid)?))),
    ("madagascar", Kind::Preset(survey::presets::madagascar)),
    ("italyWestCoast", Kind::Preset(survey::presets::italy_west_coast)),
    ("goreIndia", Kind::Preset(survey::presets::gore_india)),
];

fn boxed(formula: impl Formula) -> Result<Box<dyn Mapping>> {
    Ok(Box::new(formula))
}

fn on_sphere(origin: LonLat, formula: impl Formula) -> Result<Projection> {
    Ok(Projection::assemble(Box::new(formula), Earth::new(1.0, 0.0)?, origin))
}

fn exponent2(spec: &Field, origin: LonLat) -> Result<Projection> {
    let Some(through) = spec.optional("through")? else { return on_sphere(origin, diagram::Exponent2::direct()) };
    if spec.get("lon0").is_some() {
        fail!("conflicting-fields", "{} takes lon0 or through, not both", spec.path());
    }
    let (origin, formula) = diagram::Exponent2::through(through)?;
    on_sphere(origin, formula)
}

/// The number `key`, from `low` to `high`, or `default` where it is absent.
pub(super) fn parameter(spec: &Field, key: &str, default: f64, low: f64, high: f64) -> Result<f64> {
    within(key, spec.or(key, default)?, low, high).map_err(|error| error.within(&spec.path()))
}

impl Projection {
    /// The projection that a spec or a PROJ string names.
    pub fn new(spec: &Value) -> Result<Self> {
        Self::read(&Field::new("spec", spec))
    }

    /// The projection of this kind with these parameters, on WGS84 if it takes an ellipsoid.
    pub fn of(kind: &str, parameters: &[(&str, f64)]) -> Result<Self> {
        let parameters = parameters.iter().map(|(name, value)| (*name, Value::Number(*value)));
        Self::new(&Value::map(parameters.chain([("kind", kind.into())])))
    }

    #[inline(never)]
    fn assemble(formula: Box<dyn Mapping>, earth: Earth, origin: LonLat) -> Self {
        Self {
            formula,
            earth,
            origin,
            unit: 1.0,
            scale: 1.0,
            offset: Point::default(),
            transform: None,
            spec: Value::Null,
        }
    }
}

impl Read for Projection {
    fn read(spec: &Field) -> Result<Self> {
        if let Value::Text(text) = spec.value {
            return Self::new(&if text.contains('=') {
                proj_string::parse(text)?
            } else {
                Value::map([("kind", spec.value.clone())])
            });
        }
        let origin = || -> Result<LonLat> {
            let lon = parameter(spec, "lon0", 0.0, -720.0, 720.0)?;
            Ok(LonLat::new(angle::signed(lon), parameter(spec, "lat0", 0.0, -90.0, 90.0)?))
        };
        let built = match spec.need("kind")?.choice(KINDS)? {
            Kind::Diagram(more, build) => {
                spec.only(&[&["kind", "lon0"], more])?;
                build(spec, origin()?)?
            }
            Kind::Station(build) => {
                spec.only(&[&["kind", "station"]])?;
                let station: LonLat = spec.required("station")?;
                if station.lat.abs() == 90.0 {
                    fail!("no-locus", "{}.station is a pole, and a bearing of a pole has no locus", spec.path());
                }
                build(station.wrapped())?
            }
            Kind::Survey(more, build) => {
                spec.only(&[&["kind", "lon0", "lat0", "k0", "x0", "y0", "unit", "earth"], more])?;
                let origin = origin()?;
                let grid = Grid { earth: spec.or("earth", Earth::default())?, lat0: origin.lat };
                let unit = parameter(spec, "unit", 1.0, 1e-6, 1e6)?;
                Self {
                    unit,
                    scale: parameter(spec, "k0", 1.0, 1e-12, 1e12)? / unit,
                    offset: Point::new(spec.or("x0", 0.0)? / unit, spec.or("y0", 0.0)? / unit),
                    ..Self::assemble(build(spec, &grid)?, grid.earth, origin)
                }
            }
            Kind::Projective => {
                spec.only(&[&["kind", "base", "matrix"]])?;
                return Ok(spec.required::<Self>("base")?.transformed(spec.required("matrix")?));
            }
            Kind::Preset(preset) => {
                spec.only(&[&["kind"]])?;
                return Self::new(&preset());
            }
        };
        Ok(Self { spec: spec.value.clone(), ..built })
    }
}
