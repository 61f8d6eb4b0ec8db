//! A turned set of axes, which gives every aspect of the exponent-2 projection.

use super::ON_AXIS;
use crate::Result;
use crate::earth::LonLat;
use crate::math::{Lane, Trace, Vector};

/// Unit vectors across the diagram's axis, along it, and up at its origin.
#[derive(Clone, Copy, Debug)]
pub struct Frame(pub [Vector; 3]);

impl Frame {
    /// The axis is the meridian 0°, with the origin at `lat`.
    pub fn on_meridian(lat: f64) -> Self {
        Self(LonLat::new(0.0, lat).axes())
    }

    /// A position's components in this frame.
    #[inline(always)]
    pub fn components<L: Lane>(&self, lon: L, lat: L) -> [L; 3] {
        let ((sin_lon, cos_lon), (z, cos_lat)) = (lon.sin_cos_deg(), lat.sin_cos_deg());
        let (x, y) = (cos_lat * cos_lon, cos_lat * sin_lon);
        let along = |Vector([a, b, c]): Vector| x * a + y * b + z * c;
        [along(self.0[0]), along(self.0[1]), along(self.0[2])]
    }

    /// The longitude and latitude of a direction in this frame.
    #[inline(always)]
    pub fn position<L: Lane>(&self, [e, n, u]: [L; 3]) -> [L; 2] {
        let part = |i: usize| e * self.0[0].0[i] + n * self.0[1].0[i] + u * self.0[2].0[i];
        let (x, y, z) = (part(0), part(1), part(2));
        [y.atan2_deg(x), z.atan2_deg(x.norm(y))]
    }

    /// The subtended angle on the transverse diagram of this frame (§5), whose axis is graduated as Y = tan θ.
    pub fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        let image = |end: LonLat| {
            let [e, n, u] = self.components(end.lon, end.lat);
            if e.abs() > ON_AXIS {
                fail!(
                    "off-axis",
                    "the base is not on the diagram's axis, so the position line is no line or circle there; centre the diagram on the station's meridian (lon0), or for an angle use exponent2 through its two stations"
                );
            }
            Result::Ok(Vector([0.0, n, if u.abs() < 1e-15 { 0.0 } else { u }]))
        };
        Ok(Trace::subtending(image(left)?, image(right)?, angle))
    }
}
