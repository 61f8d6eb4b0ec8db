//! PROJ strings, read and written for the methods that we share with PROJ.

use super::Projection;
use crate::Result;
use crate::earth::{Conformal, Earth};
use crate::error::quoted;
use crate::input::{Field, Value};

/// PROJ's name for each kind. Where two share a kind, the first is the one written.
const METHODS: [(&str, &str); 12] = [
    ("merc", "mercator"),
    ("cass", "cassini"),
    ("tmerc", "transverseMercator"),
    ("etmerc", "transverseMercator"),
    ("utm", "transverseMercator"),
    ("gstmerc", "gaussSchreiber"),
    ("sterea", "stereographic"),
    ("stere", "stereographic"),
    ("labrd", "laborde"),
    ("rouss", "roussilhe"),
    ("lcc", "lambertConic"),
    ("eqdc", "equidistantConic"),
];

/// The longitude of the Paris meridian, 2°20′14.025″.
pub(super) const PARIS: f64 = 2.0 + 20.0 / 60.0 + 14.025 / 3600.0;

/// The parameters not yet taken; any that is left at the end is refused.
struct Parameters<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Parameters<'a> {
    fn take(&mut self, name: &str) -> Option<&'a str> {
        let index = self.0.iter().position(|(key, _)| *key == name)?;
        Some(self.0.remove(index).1)
    }

    fn number(&mut self, name: &str) -> Result<Option<f64>> {
        let read = |text| {
            number(text)
                .ok_or_else(|| error!("invalid-proj-string", "+{name} must be a number, not {}", quoted(text)))
        };
        self.take(name).map(read).transpose()
    }

    fn earth(&mut self) -> Result<Earth> {
        let datum = match self.take("datum") {
            None | Some("NAD83") => "GRS80",
            Some("WGS84") => "WGS84",
            Some(other) => fail!(
                "unsupported-parameter",
                "+datum={} needs a datum shift, which is not supported",
                quoted(other)
            ),
        };
        let named = match self.take("ellps") {
            Some("sphere") => Earth::new(6_370_997.0, 0.0)?,
            Some(name) => Earth::named(name).map_err(|error| error.within("+ellps: spec"))?,
            None if self.0.iter().any(|(key, _)| *key == "a") => Earth::sphere(),
            None => Earth::named(datum)?,
        };
        let a = self.number("a")?.unwrap_or(named.a());
        let flattening = self.number("f")?.or(self.number("b")?.map(|b| (a - b) / a));
        let rf =
            self.number("rf")?.or(flattening.map(|f| if f == 0.0 { 0.0 } else { 1.0 / f })).unwrap_or(named.rf());
        match self.number("R")? {
            Some(radius) => Earth::new(radius, 0.0),
            None => Earth::new(a, rf),
        }
    }
}

/// A decimal, or an angle such as `18d54'S`.
fn number(text: &str) -> Option<f64> {
    let body = text.trim_end_matches(['N', 'E', 'S', 'W']);
    let (mut sum, mut unit) = (0.0, 1.0);
    for part in body.trim_end_matches(['d', '\'', '"']).split(['d', '\'']) {
        sum += part.parse::<f64>().ok()?.abs() / unit;
        unit *= 60.0;
    }
    sum.is_finite().then_some(if body.starts_with('-') != text.ends_with(['S', 'W']) { -sum } else { sum })
}

/// The spec that a PROJ string means.
pub(super) fn parse(text: &str) -> Result<Value> {
    let words = text.split_ascii_whitespace().map(|word| word.trim_start_matches('+'));
    let mut given = Parameters(words.map(|word| word.split_once('=').unwrap_or((word, ""))).collect());
    let method =
        given.take("proj").ok_or_else(|| error!("invalid-proj-string", "the PROJ string has no +proj="))?;
    let kind = Field::new("+proj", &method.into()).choice(&METHODS)?;
    let earth = given.earth()?;
    let meridian = match given.take("pm") {
        None | Some("greenwich") => 0.0,
        Some("paris") => PARIS,
        Some(other) => number(other).ok_or_else(|| {
            error!("unsupported-parameter", "+pm={} is not supported; give degrees", quoted(other))
        })?,
    };
    let mut spec = vec![("kind", kind.into()), ("earth", Value::from(&earth))];
    let numbers = if method == "utm" { utm(&mut given)? } else { placement(method, &earth, &mut given)? };
    spec.extend(
        numbers
            .into_iter()
            .map(|(key, value)| (key, (if key == "lon0" { value + meridian } else { value }).into())),
    );

    let idle = |(key, value): &&(&str, &str)| match *key {
        "no_defs" | "wktext" | "type" | "title" => true,
        "towgs84" => value.split(',').all(|part| number(part) == Some(0.0)),
        _ => [("units", "m"), ("to_meter", "1"), ("axis", "enu"), ("nadgrids", "@null")].contains(&(key, value)),
    };
    if let Some((key, value)) = given.0.iter().find(|parameter| !idle(parameter)) {
        let why = if matches!(*key, "towgs84" | "nadgrids") { ": there are no datum shifts" } else { "" };
        fail!(
            "unsupported-parameter",
            "{} is not supported with +proj={method}{why}",
            quoted(&format!("+{key}={value}"))
        );
    }
    Ok(Value::map(spec))
}

fn utm(given: &mut Parameters) -> Result<Vec<(&'static str, f64)>> {
    let Some(zone) = given.number("zone")?.filter(|zone| (1.0..=60.0).contains(zone) && zone.fract() == 0.0) else {
        fail!("invalid-proj-string", "+proj=utm needs a +zone from 1 to 60");
    };
    let y0 = if given.take("south").is_some() { 1e7 } else { 0.0 };
    Ok(vec![("lon0", zone * 6.0 - 183.0), ("k0", 0.9996), ("x0", 5e5), ("y0", y0)])
}

fn placement(method: &str, earth: &Earth, given: &mut Parameters) -> Result<Vec<(&'static str, f64)>> {
    let mut lat0 = given.number("lat_0")?;
    let mut k0 = given.number("k_0")?.or(given.number("k")?).unwrap_or(1.0);
    let mut numbers = Vec::new();
    match method {
        "merc" => {
            // PROJ counts Mercator's northings from the equator whatever +lat_0 says.
            lat0 = None;
            k0 = given.number("lat_ts")?.map_or(k0, |lat| earth.parallel_radius(lat) / earth.a());
        }
        "stere" if lat0.is_some_and(|lat| lat.abs() == 90.0) => {
            if let Some(lat) = given.number("lat_ts")?.map(f64::abs).filter(|lat| *lat != 90.0) {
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
        "lcc" | "eqdc" => {
            let (lat1, lat2) = (given.number("lat_1")?.unwrap_or(0.0), given.number("lat_2")?);
            let tangent = (method == "lcc" && lat2.is_none()).then_some(lat1);
            lat0 = lat0.or(tangent);
            numbers.extend([("lat1", lat1), ("lat2", lat2.or(tangent).unwrap_or(0.0))]);
        }
        "labrd" => numbers.push(("azimuth", given.number("azi")?.unwrap_or(0.0))),
        _ => {}
    }
    if k0 != 1.0 && matches!(method, "cass" | "eqdc") {
        fail!("unsupported-parameter", "+k_0 is not a parameter of +proj={method}; use a spec with k0 to scale it");
    }
    numbers.extend([("lat0", lat0.unwrap_or(0.0)), ("k0", k0)]);
    for (theirs, ours) in [("lon_0", "lon0"), ("x_0", "x0"), ("y_0", "y0")] {
        numbers.push((ours, given.number(theirs)?.unwrap_or(0.0)));
    }
    Ok(numbers)
}

impl Projection {
    /// The PROJ string of the same projection, where PROJ has one.
    pub fn proj_string(&self) -> Option<String> {
        let spec = Field::new("spec", &self.spec);
        let number = |key: &str| spec.optional::<f64>(key).ok().flatten();
        let kind = spec.get("kind")?.text().ok()?;
        let (lon0, lat0) = (self.origin.lon, self.origin.lat);
        if kind == "exponent2" && spec.get("through").is_none() {
            return Some(format!("+proj=lagrng +W=0.5 +R=0.5 +lon_0={lon0}"));
        }
        let mut method = METHODS.iter().find(|(_, ours)| *ours == kind)?.0;
        let mut numbers = vec![
            ("lat_0", lat0),
            ("lon_0", lon0),
            ("k_0", self.scale),
            ("x_0", self.offset.x),
            ("y_0", self.offset.y),
        ];
        match method {
            "cass" | "eqdc" if self.scale != 1.0 => return None,
            "labrd" if number("elongation").is_some_and(|n| n != 1.0) || lat0 == 0.0 => return None,
            "rouss" if number("t3").or(number("t4")).is_some() => return None,
            "labrd" => numbers.push(("azi", number("azimuth").unwrap_or(0.0))),
            "sterea" if lat0.abs() == 90.0 => method = "stere",
            "merc" => {
                numbers[4].1 -= self.scale * self.earth.a() * Conformal::new(&self.earth).isometric(lat0);
                numbers.remove(0);
            }
            "lcc" | "eqdc" => {
                let lat1 = number("lat1").unwrap_or(lat0);
                numbers.extend([("lat_1", lat1), ("lat_2", number("lat2").unwrap_or(lat1))]);
            }
            _ => {}
        }
        let mut text = format!("+proj={method}");
        for (name, value) in numbers {
            text += &format!(" +{name}={value}");
        }
        Some(match self.earth.name() {
            _ if self.earth.f() == 0.0 => format!("{text} +R={} +units=m", self.earth.a()),
            Some(name) => format!("{text} +ellps={name} +units=m"),
            None => format!("{text} +a={} +rf={} +units=m", self.earth.a(), self.earth.rf()),
        })
    }
}
