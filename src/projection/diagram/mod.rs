//! The diagrams of Gougenheim, "On the plane representation of the spherical sub-tended angle", on the unit sphere.

mod exponent2;
mod frame;
mod gnomonic;
mod inverted_littrow;
mod lecoq;
mod littrow;
mod nomogram;
mod polyconic;
mod radial;

pub(super) use exponent2::Exponent2;
pub(crate) use frame::Frame;
pub(super) use gnomonic::Gnomonic;
pub(super) use inverted_littrow::InvertedLittrow;
pub(super) use lecoq::Lecoq;
pub(super) use littrow::Littrow;
pub(super) use nomogram::Nomogram;
pub(super) use polyconic::Polyconic;
pub(super) use radial::Radial;

use crate::Result;
use crate::earth::LonLat;
use crate::math::{Trace, Vector};

/// How far off an axis, in radians, a base may lie and still count as on it: 6 mm on the earth.
const ON_AXIS: f64 = 1e-9;

/// The subtended angle on a diagram built for one station, given the homogeneous images of the pole and the station.
fn on_station_base(lat: f64, images: [Vector; 2], ends: [LonLat; 2], angle: f64) -> Result<Trace> {
    let is_base = |pole: LonLat, station: LonLat| {
        pole.lat == 90.0 && station.normal().distance(LonLat::new(0.0, lat).normal()) <= ON_AXIS
    };
    if is_base(ends[0], ends[1]) {
        Ok(Trace::subtending(images[0], images[1], angle))
    } else if is_base(ends[1], ends[0]) {
        Ok(Trace::subtending(images[1], images[0], angle))
    } else {
        fail!(
            "off-axis",
            "this diagram is drawn for the bearings of one station, and the base is not on its axis; build it with this station"
        )
    }
}
