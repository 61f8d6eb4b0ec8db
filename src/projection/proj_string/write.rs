//! From a projection to its PROJ string.

use super::names::{METHODS, UNITS};
use crate::Projection;
use crate::earth::Conformal;
use crate::input::Field;

impl Projection {
    /// The PROJ string of the same projection, where PROJ has one.
    pub fn proj_string(&self) -> Option<String> {
        let spec = Field::new("spec", &self.spec);
        let number = |key: &str| spec.optional::<f64>(key).ok().flatten();
        let kind = spec.get("kind")?.text().ok()?;
        let (lon0, lat0, k0) = (self.origin.lon, self.origin.lat, number("k0").unwrap_or(1.0));
        if kind == "exponent2" && spec.get("through").is_none() {
            return Some(format!("+proj=lagrng +W=0.5 +R=0.5 +lon_0={lon0}"));
        }
        let mut method = METHODS.iter().find(|(_, ours)| *ours == kind)?.0;
        let mut numbers = vec![
            ("lat_0", lat0),
            ("lon_0", lon0),
            ("k_0", k0),
            ("x_0", number("x0").unwrap_or(0.0)),
            ("y_0", number("y0").unwrap_or(0.0)),
        ];
        match method {
            "cass" | "eqdc" if k0 != 1.0 => return None,
            "labrd" if number("elongation").is_some_and(|n| n != 1.0) || lat0 == 0.0 => return None,
            "rouss" if number("t3").or(number("t4")).is_some() => return None,
            "labrd" => numbers.push(("azi", number("azimuth").unwrap_or(0.0))),
            "sterea" if lat0.abs() == 90.0 => method = "stere",
            "merc" => {
                numbers[4].1 -= k0 * self.earth.a() * Conformal::new(&self.earth).isometric(lat0);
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
        let unit = match UNITS.iter().find(|(_, size)| *size == self.unit) {
            Some((name, _)) => format!("+units={name}"),
            None => format!("+to_meter={}", self.unit),
        };
        Some(match self.earth.name() {
            _ if self.earth.f() == 0.0 => format!("{text} +R={} {unit}", self.earth.a()),
            Some(name) => format!("{text} +ellps={name} {unit}"),
            None => format!("{text} +a={} +rf={} {unit}", self.earth.a(), self.earth.rf()),
        })
    }
}
