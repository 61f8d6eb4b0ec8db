//! The gnomonic projection, on which every great circle is straight, and so every bearing taken at a station.

use crate::Result;
use crate::earth::{Cap, LonLat};
use crate::math::{Lane, Point, Trace, Vector};
use crate::projection::{Domain, Sheet, formula::Formula};

/// The degrees from the origin within which it is drawn. The scale is 130 times the origin's there.
const DRAWN: f64 = 85.0;

pub struct Gnomonic {
    /// East, north and up at the origin.
    axes: [Vector; 3],
    lat: f64,
}

impl Gnomonic {
    pub fn new(lat: f64) -> Self {
        Self { axes: LonLat::new(0.0, lat).axes(), lat }
    }
}

impl Formula for Gnomonic {
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (lon.sin_cos_deg(), lat.sin_cos_deg());
        let [_, north, up] = self.axes.map(|Vector([x, _, z])| cos_lat * cos_lon * x + sin_lat * z);
        let height = L::select(L::zero().below(up), up, L::splat(f64::NAN));
        [cos_lat * sin_lon / height, north / height]
    }

    fn inverse<L: Lane>(&self, x: L, y: L, _: Sheet) -> [L; 2] {
        let [_, Vector(north), Vector(up)] = self.axes;
        let [outward, upward] = [0, 2].map(|axis| y * north[axis] + up[axis]);
        [x.atan2_deg(outward), upward.atan2_deg(x.norm(outward))]
    }

    fn domain(&self) -> Domain {
        Domain { unbroken: vec![Cap::new(0.0, self.lat, DRAWN)], ..Domain::hemisphere(self.lat) }
    }

    fn perspective(&self) -> Option<Cap> {
        Some(Cap::new(0.0, self.lat, 90.0))
    }

    fn great_circle(&self, station: LonLat, bearing: f64) -> Result<Trace> {
        let image = |direction: Vector| Vector(self.axes.map(|axis| axis.dot(direction)));
        let (start, ahead) = (image(station.normal()), image(station.tangent(Point::toward(bearing))));
        if start.0[2] <= 0.0 {
            fail!("no-image", "the station is 90° or more from this diagram's origin; build it about the station");
        }
        Ok(Trace::straight(start, ahead * start.0[2] - start * ahead.0[2]))
    }
}
