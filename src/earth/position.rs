//! A position on the earth.

use crate::error::within;
use crate::math::{Lane, Point, Vector, angle};
use serde::Serialize;

/// A longitude and a geodetic latitude, in degrees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[serde(into = "[f64; 2]")]
pub struct LonLat {
    /// Degrees east.
    pub lon: f64,
    /// Degrees north.
    pub lat: f64,
}

impl LonLat {
    /// The north pole.
    pub const NORTH_POLE: Self = Self::new(0.0, 90.0);

    /// A position, longitude first as in GeoJSON.
    pub const fn new(lon: f64, lat: f64) -> Self {
        Self { lon, lat }
    }

    /// Checks that the longitude and latitude are in range. An error calls the position `name`.
    pub(crate) fn validated(self, name: &str) -> crate::v2::Result<Self> {
        if !self.is_valid() {
            within(&format!("{name}: the latitude (second in [lon, lat])"), self.lat, -90.0, 90.0)?;
            within(&format!("{name}: the longitude"), self.lon, -720.0, 720.0)?;
        }
        Ok(self)
    }

    fn is_valid(self) -> bool {
        self.lat.abs() <= 90.0 && self.lon.abs() <= 720.0
    }

    /// Returns the position with its longitude wrapped into the range −180° to 180°.
    pub fn wrapped(self) -> Self {
        Self::new(angle::signed(self.lon) + 0.0, self.lat + 0.0)
    }

    /// The unit normal to the ellipsoid here.
    pub fn normal(self) -> Vector {
        self.axes()[2]
    }

    /// The unit vectors east, north and up.
    pub fn axes(self) -> [Vector; 3] {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (self.lon.sin_cos_deg(), self.lat.sin_cos_deg());
        [
            Vector([-sin_lon, cos_lon, 0.0]),
            Vector([-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]),
            Vector([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]),
        ]
    }

    /// A direction given east and north of here, as a vector in space.
    pub fn tangent(self, direction: Point) -> Vector {
        let [east, north, _] = self.axes();
        east * direction.x + north * direction.y
    }

    /// The position whose normal has this direction.
    pub fn from_normal(Vector([x, y, z]): Vector) -> Self {
        Self::new(y.atan2_deg(x), z.atan2_deg(x.norm(y)))
    }

    /// The angle in degrees between the normals here and at `other`.
    pub fn arc_to(self, other: Self) -> f64 {
        let (a, b) = (self.normal(), other.normal());
        a.cross(b).length().atan2_deg(a.dot(b))
    }
}

impl From<LonLat> for [f64; 2] {
    fn from(position: LonLat) -> Self {
        [position.lon, position.lat]
    }
}

/// The part of the sphere within an angle of a centre.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Cap {
    /// The centre of the cap.
    pub center: LonLat,
    /// The cap's angular radius in degrees.
    pub radius: f64,
}

impl Cap {
    /// The cap of `radius` degrees about a longitude and latitude.
    pub const fn new(lon: f64, lat: f64, radius: f64) -> Self {
        Self { center: LonLat::new(lon, lat), radius }
    }

    /// The point of its edge on an azimuth from its centre.
    pub fn rim(self, azimuth: f64) -> LonLat {
        let (sin, cos) = self.radius.sin_cos_deg();
        LonLat::from_normal(self.center.normal() * cos + self.center.tangent(Point::toward(azimuth)) * sin)
    }

    /// The azimuth of a position from its centre.
    pub fn azimuth_of(self, at: LonLat) -> f64 {
        let [east, north, _] = self.center.axes().map(|axis| axis.dot(at.normal()));
        east.atan2_deg(north)
    }
}
