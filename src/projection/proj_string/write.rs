//! From a projection to its PROJ string.

use super::names::UNITS;
use crate::Projection;
use crate::digits::Digits;
use crate::earth::Conformal;
use crate::projection::{AxisSpec, ProjectionSpec as Spec};

impl Projection {
    /// The PROJ string of the same projection, where PROJ has one.
    pub fn proj_string(&self) -> Option<String> {
        let (lon0, lat0) = (self.origin.lon, self.origin.lat);
        if let Spec::Exponent2(AxisSpec { through: None, .. }) = self.spec {
            return Some(format!("+proj=lagrng +W=0.5 +R=0.5 +lon_0={}", Digits(lon0)));
        }
        let grid = self.spec.grid()?;
        let (k0, x0, y0) = (grid.k0.unwrap_or(1.0), grid.x0.unwrap_or(0.0), grid.y0.unwrap_or(0.0));
        let mut numbers = vec![("lat_0", lat0), ("lon_0", lon0), ("k_0", k0), ("x_0", x0), ("y_0", y0)];
        if let Spec::LambertConic(own) | Spec::EquidistantConic(own) = self.spec {
            let lat1 = own.lat1.unwrap_or(lat0);
            numbers.extend([("lat_1", lat1), ("lat_2", own.lat2.unwrap_or(lat1))]);
        }
        let method = match self.spec {
            Spec::Mercator(_) => {
                numbers[4].1 -= k0 * self.earth.a() * Conformal::new(&self.earth).isometric(lat0);
                numbers.remove(0);
                "merc"
            }
            Spec::Laborde(own) if own.elongation.is_none_or(|n| n == 1.0) && lat0 != 0.0 => {
                numbers.push(("azi", own.azimuth.unwrap_or(0.0)));
                "labrd"
            }
            Spec::Cassini(_) if k0 == 1.0 => "cass",
            Spec::TransverseMercator(_) => "tmerc",
            Spec::GaussSchreiber(_) => "gstmerc",
            Spec::Stereographic(_) if lat0.abs() == 90.0 => "stere",
            Spec::Stereographic(_) => "sterea",
            Spec::Roussilhe(own) if own.t3.or(own.t4).is_none() => "rouss",
            Spec::LambertConic(_) => "lcc",
            Spec::EquidistantConic(_) if k0 == 1.0 => "eqdc",
            _ => return None,
        };
        let mut text = format!("+proj={method}");
        for (name, value) in numbers {
            text += &format!(" +{name}={}", Digits(value));
        }
        let unit = match UNITS.iter().find(|(_, size)| *size == self.unit) {
            Some((name, _)) => format!("+units={name}"),
            None => format!("+to_meter={}", Digits(self.unit)),
        };
        let (a, rf) = (Digits(self.earth.a()), Digits(self.earth.rf()));
        Some(match self.earth.name() {
            _ if self.earth.f() == 0.0 => format!("{text} +R={a} {unit}"),
            Some(name) => format!("{text} +ellps={name} {unit}"),
            None => format!("{text} +a={a} +rf={rf} {unit}"),
        })
    }
}
