//! From a PROJ string to a spec.

use super::names::{ELLIPSOIDS, MERIDIANS, UNITS, find};
use super::parameters::{Parameters, angle};
use crate::Result;
use crate::earth::{Conformal, Earth};
use crate::error::quoted;
use crate::projection::{AxisSpec, ConicSpec, GridSpec, LawSpec, ObliqueSpec, ProjectionSpec};

/// The methods that are read.
const METHODS: &str = "merc, cass, tmerc, etmerc, utm, gstmerc, sterea, stere, labrd, rouss, lcc, eqdc";

impl ProjectionSpec {
    /// The spec that a PROJ string means.
    pub fn from_proj(text: &str) -> Result<Self> {
        let mut given = Parameters::new(text);
        let method =
            given.take("proj").ok_or_else(|| error!("invalid-proj-string", "the PROJ string has no +proj="))?;
        let spec = if method == "lagrng" { exponent2(&mut given)? } else { survey(method, &mut given)? };
        given.finish(method)?;
        Ok(spec)
    }
}

fn exponent2(given: &mut Parameters) -> Result<ProjectionSpec> {
    if [given.number("W")?, given.number("R")?] != [Some(0.5); 2] {
        fail!("unsupported-parameter", "+proj=lagrng is not supported, except with +W=0.5 +R=0.5");
    }
    Ok(ProjectionSpec::Exponent2(AxisSpec::default().lon0(given.angle("lon_0")?.unwrap_or(0.0) + meridian(given)?)))
}

fn survey(method: &str, given: &mut Parameters) -> Result<ProjectionSpec> {
    if !METHODS.split(", ").any(|known| known == method) {
        fail!("unknown-value", "+proj={} is not supported; those that are: {METHODS}", quoted(method));
    }
    let (earth, meridian, unit) = (earth(given)?, meridian(given)?, unit(given)?);
    let mut grid = if method == "utm" { utm(given)? } else { placement(method, &earth, given)? };
    (grid.lon0, grid.unit) = (grid.lon0.map(|lon0| lon0 + meridian), Some(unit).filter(|unit| *unit != 1.0));
    let grid = grid.earth((&earth).into());
    let placed = grid.lat0(grid.lat0.unwrap_or(0.0));
    Ok(match method {
        "utm" => ProjectionSpec::TransverseMercator(grid),
        // PROJ counts Mercator's northings from the equator whatever +lat_0 says.
        "merc" => ProjectionSpec::Mercator(grid.lat0(0.0)),
        "cass" => ProjectionSpec::Cassini(placed),
        "tmerc" | "etmerc" => ProjectionSpec::TransverseMercator(placed),
        "gstmerc" => ProjectionSpec::GaussSchreiber(placed),
        "sterea" | "stere" => ProjectionSpec::Stereographic(placed),
        "labrd" => {
            ProjectionSpec::Laborde(ObliqueSpec::default().on(placed).azimuth(given.angle("azi")?.unwrap_or(0.0)))
        }
        "rouss" => ProjectionSpec::Roussilhe(LawSpec::default().on(placed)),
        _ => {
            let (lat1, lat2) = (given.angle("lat_1")?.unwrap_or(0.0), given.angle("lat_2")?);
            let tangent = (method == "lcc" && lat2.is_none()).then_some(lat1);
            let conic = ConicSpec::default()
                .on(grid)
                .lat0(grid.lat0.or(tangent).unwrap_or(0.0))
                .lat1(lat1)
                .lat2(lat2.or(tangent).unwrap_or(0.0));
            if method == "lcc" {
                ProjectionSpec::LambertConic(conic)
            } else {
                ProjectionSpec::EquidistantConic(conic)
            }
        }
    })
}

fn earth(given: &mut Parameters) -> Result<Earth> {
    let of_datum = match given.take("datum") {
        None => None,
        Some("NAD83") => Some("GRS80"),
        Some("WGS84") => Some("WGS84"),
        Some(other) => {
            fail!("unsupported-parameter", "+datum={} needs a datum shift, which is not supported", quoted(other))
        }
    };
    let (name, a) = (given.take("ellps").or(of_datum), given.number("a")?);
    let named = match (name, name.and_then(|name| find(ELLIPSOIDS, name))) {
        (_, Some((a, rf))) => Earth::new(a, rf)?,
        (Some(name), None) => Earth::named(name).map_err(|_| {
            error!("unknown-value", "+ellps={} is not supported; give +a and +rf in its place", quoted(name))
        })?,
        _ if a.is_some() => Earth::sphere(),
        _ => Earth::named("GRS80")?,
    };
    let a = a.unwrap_or(named.a());
    let squared = given.number("es")?.or(given.number("e")?.map(|e| e * e));
    let flattening = (given.number("f")?)
        .or(squared.map(|e2| e2 / (1.0 + (1.0 - e2).sqrt())))
        .or(given.number("b")?.map(|b| (a - b) / a));
    let rf = given.number("rf")?.or(flattening.map(|f| if f == 0.0 { 0.0 } else { 1.0 / f })).unwrap_or(named.rf());
    match given.number("R")? {
        Some(radius) => Earth::new(radius, 0.0),
        None => Earth::new(a, rf),
    }
}

/// The degrees from Greenwich to the meridian from which `+lon_0` is counted.
fn meridian(given: &mut Parameters) -> Result<f64> {
    let name = given.take("pm").unwrap_or("greenwich");
    Ok(find(MERIDIANS, name)
        .or_else(|| angle(name))
        .ok_or_else(|| error!("unsupported-parameter", "+pm={} is not supported; give degrees", quoted(name)))?)
}

fn unit(given: &mut Parameters) -> Result<f64> {
    let named = |name| {
        find(UNITS, name).ok_or_else(|| {
            error!("unsupported-parameter", "+units={} is not supported; give +to_meter", quoted(name))
        })
    };
    match (given.take("units").map(named).transpose()?, given.number("to_meter")?) {
        // PROJ takes one or the other, by the way in which it is called.
        (Some(named), Some(size)) if (size / named - 1.0).abs() > 1e-6 => {
            fail!("invalid-proj-string", "+units and +to_meter give different units; remove one")
        }
        (named, size) => Ok(named.or(size).unwrap_or(1.0)),
    }
}

fn utm(given: &mut Parameters) -> Result<GridSpec> {
    let Some(zone) = given.number("zone")?.filter(|zone| (1.0..=60.0).contains(zone) && zone.fract() == 0.0) else {
        fail!("invalid-proj-string", "+proj=utm needs a +zone from 1 to 60");
    };
    let y0 = if given.take("south").is_some() { 1e7 } else { 0.0 };
    Ok(GridSpec::default().lon0(zone * 6.0 - 183.0).k0(0.9996).x0(5e5).y0(y0))
}

fn placement(method: &str, earth: &Earth, given: &mut Parameters) -> Result<GridSpec> {
    let lat0 = given.angle("lat_0")?;
    let mut k0 = given.number("k_0")?.or(given.number("k")?).unwrap_or(1.0);
    match method {
        "merc" => k0 = given.angle("lat_ts")?.map_or(k0, |lat| earth.parallel_radius(lat) / earth.a()),
        "stere" if lat0.is_some_and(|lat| lat.abs() == 90.0) => {
            if let Some(lat) = given.angle("lat_ts")?.map(f64::abs).filter(|lat| *lat != 90.0) {
                let conformal = Conformal::new(earth);
                let unscaled = 2.0
                    * earth.radii(90.0).x
                    * ((-conformal.isometric(lat) - conformal.shortfall(1.0)).exp_m1() + 1.0);
                k0 = earth.parallel_radius(lat) / unscaled;
            }
        }
        "stere" if earth.f() != 0.0 => {
            fail!(
                "unsupported-parameter",
                "+proj=stere is supported at the poles and on a sphere; the oblique form here is +proj=sterea"
            )
        }
        _ => {}
    }
    if k0 != 1.0 && matches!(method, "cass" | "eqdc") {
        fail!("unsupported-parameter", "+k_0 is not a parameter of +proj={method}; use a spec with k0 to scale it");
    }
    let lon0 = given.angle("lon_0")?.unwrap_or(0.0);
    let (x0, y0) = (given.number("x_0")?.unwrap_or(0.0), given.number("y_0")?.unwrap_or(0.0));
    Ok(GridSpec { lat0, ..GridSpec::default().lon0(lon0).k0(k0).x0(x0).y0(y0) })
}
