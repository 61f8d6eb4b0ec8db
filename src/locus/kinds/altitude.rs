//! The corrected altitude (Ho) of a body, whose curve is a circle of equal altitude about its geographic position.
//!
//! An altitude depends only on the direction of the vertical, which is what latitude and longitude are. So the curve is
//! a small circle of the sphere of normals, and has the same coordinates on every ellipsoid.

#[cfg(feature = "full")]
use super::kind::{Blunder, OutlierLaw, USUAL_BLUNDER};
use super::kind::{Facts, Kind, Misfit, Unit};
use crate::Projection;
use crate::earth::{Cap, Earth, LonLat};
use crate::error::within;
use crate::locus::Branch;
use crate::math::angle::DEGREE;
use crate::math::{Figure, Lane, Point, Trace};
use crate::v2::Result;

/// The spread in degrees of seventeen real sights from a yacht, about their own mean.
pub const USUAL_SIGMA: f64 = 1.2 / 60.0;

/// The share by which the refraction may be out. The air's density varies by about a tenth, and its layering adds to
/// that.
pub const REFRACTION_SHARE: f64 = 0.15;

/// The lowest altitude in degrees. The horizon dips by about half of this from the highest aircraft.
const LOWEST: f64 = -10.0;

/// The scale in degrees of the error of a sight that is an outlier. One star is mistaken for another some degrees away.
#[cfg(feature = "full")]
const OUTLIER_SCALE: f64 = 3.0;

/// The refraction in degrees at 10°C and 1010 hPa, by G. G. Bennett's formula for the apparent altitude
/// (Journal of Navigation, 1982).
pub fn standard_refraction(apparent: f64) -> f64 {
    let (sin, cos) = (apparent + 7.31 / (apparent + 4.4)).sin_cos_deg();
    (cos / sin / 60.0).max(0.0)
}

/// The part of the sigma of an altitude that comes of its refraction, in degrees.
pub fn refraction_sigma(altitude: f64) -> f64 {
    REFRACTION_SHARE * standard_refraction(altitude.max(0.0))
}

#[derive(Clone, Copy)]
pub struct Altitude {
    pub station: LonLat,
    pub altitude: f64,
}

impl Altitude {
    fn cap(self) -> Cap {
        Cap { center: self.station, radius: 90.0 - self.altitude }
    }
}

impl Kind for Altitude {
    const FACTS: Facts =
        Facts { name: "altitude", field: "altitude", unit: Unit::Altitude, is_bearing: false, has_marks: false };

    fn check(self, _: &Earth) -> Result<()> {
        self.station.validated("station")?;
        within("altitude", self.altitude, LOWEST, 90.0).map(|_| ())
    }

    fn usual_sigma(self, _: &Earth) -> f64 {
        USUAL_SIGMA.norm(refraction_sigma(self.altitude))
    }

    fn misfit(self, earth: &Earth, at: LonLat) -> Misfit {
        let body = self.station.normal();
        let [east, north, up] = at.axes().map(|axis| axis.dot(body));
        let predicted = up.atan2_deg(east.norm(north));
        let toward = Point::toward(east.atan2_deg(north));
        let radii = earth.radii(at.lat);
        Misfit {
            residual: self.altitude - predicted,
            gradient: Point::new(toward.x / radii.x, toward.y / radii.y) * (1.0 / DEGREE),
            range: (90.0 - predicted) * DEGREE * earth.a(),
            clearance: (90.0 - predicted.abs()) * DEGREE * earth.a(),
        }
    }

    fn curve(self, _: &Earth) -> Option<Vec<Branch>> {
        let cap = self.cap();
        let whole = || Branch::even(0.0, 360.0, 8, move |azimuth| cap.rim(azimuth % 360.0));
        Some((cap.radius > 0.0 && cap.radius < 180.0).then(whole).into_iter().collect())
    }

    fn circle(self, _: f64) -> Option<Cap> {
        Some(self.cap())
    }

    fn sphere_error(self) -> f64 {
        0.0
    }

    /// A trace is an open arc, and a chart draws the whole circle from its curve instead.
    fn trace(self, _: &Projection) -> Result<Trace> {
        fail!("no-figure", "a circle of altitude has no ends; use figure() or locus() for this one")
    }

    fn figure(self, projection: &Projection) -> Result<Figure> {
        projection.small_circle(self.cap())
    }

    #[cfg(feature = "full")]
    fn outlier_law(self) -> OutlierLaw {
        OutlierLaw::Cauchy(OUTLIER_SCALE)
    }

    /// A wrong body, limb or time needs the ephemeris, so the caller supplies those corrections as candidates.
    #[cfg(feature = "full")]
    fn blunders(self) -> Vec<Blunder> {
        let words = "it seems to have been misread by a degree";
        let misread = |meant: f64| Blunder { name: "degree", meant, odds: USUAL_BLUNDER / 2.0, words };
        vec![misread(self.altitude + 1.0), misread(self.altitude - 1.0)]
    }
}
