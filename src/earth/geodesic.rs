//! Shortest lines on the ellipsoid, after Karney, "Algorithms for geodesics".

use super::{Earth, LonLat};
use crate::math::Lane;
use crate::math::angle::{self, DEGREE};
use geographiclib_rs::capability as wanted;

/// The shortest line from one position to another.
#[derive(Clone, Copy, Debug)]
pub struct Geodesic {
    /// The length of the geodesic in metres.
    pub distance: f64,
    /// The geodesic's azimuth at the start, in degrees.
    pub azimuth: f64,
    /// The geodesic's azimuth at the end, still looking forward.
    pub end_azimuth: f64,
    /// m₁₂: how far the end moves for a radian of azimuth at the start.
    pub reduced_length: f64,
    /// M₁₂: how far the end moves for a metre of parallel shift at the start.
    pub scale: f64,
    /// The geodesic's length in degrees on the auxiliary sphere; no shortest line passes 180.
    pub arc: f64,
}

impl Earth {
    /// The shortest line between two positions.
    pub fn geodesic(&self, from: LonLat, to: LonLat) -> Geodesic {
        if self.f() == 0.0 {
            return self.great_circle(from, to);
        }
        let mask = wanted::DISTANCE | wanted::AZIMUTH | wanted::REDUCEDLENGTH | wanted::GEODESICSCALE;
        let (arc, distance, sin1, cos1, sin2, cos2, reduced_length, scale, ..) =
            self.solver._gen_inverse(from.lat, from.lon, to.lat, to.lon, mask);
        Geodesic {
            distance,
            azimuth: sin1.atan2_deg(cos1),
            end_azimuth: sin2.atan2_deg(cos2),
            reduced_length,
            scale,
            arc,
        }
    }

    fn great_circle(&self, from: LonLat, to: LonLat) -> Geodesic {
        // Half-angle forms keep their digits over short lines.
        let ((sin1, cos1), (sin2, cos2)) = (from.lat.sin_cos_deg(), to.lat.sin_cos_deg());
        let (sin_rise, cos_rise) = (to.lat - from.lat).sin_cos_deg();
        let (sin_half, cos_half) = (angle::difference(from.lon, to.lon) / 2.0).sin_cos_deg();
        let (sin_lon, versine) = (2.0 * sin_half * cos_half, 2.0 * sin_half * sin_half);
        let (east, north) = (cos2 * sin_lon, sin_rise + sin1 * cos2 * versine);
        let (sin, cos) = (east.norm(north), cos_rise - cos1 * cos2 * versine);
        let arc = sin.atan2_deg(cos);
        Geodesic {
            distance: self.a() * arc * DEGREE,
            azimuth: east.atan2_deg(north),
            end_azimuth: (cos1 * sin_lon).atan2_deg(sin_rise - sin2 * cos1 * versine),
            reduced_length: self.a() * sin,
            scale: cos,
            arc,
        }
    }

    /// The end of the geodesic that leaves `from` on an azimuth and runs `distance` metres.
    pub fn travel(&self, from: LonLat, azimuth: f64, distance: f64) -> LonLat {
        self.direct(from, azimuth, false, distance).0
    }

    /// The end of the geodesic that runs `arc` degrees of the auxiliary sphere.
    pub(crate) fn travel_arc(&self, from: LonLat, azimuth: f64, arc: f64) -> LonLat {
        self.direct(from, azimuth, true, arc).0
    }

    /// The degrees of the auxiliary sphere that `distance` metres cover.
    pub(crate) fn arc_of(&self, from: LonLat, azimuth: f64, distance: f64) -> f64 {
        self.direct(from, azimuth, false, distance).1
    }

    #[inline(never)]
    fn direct(&self, from: LonLat, azimuth: f64, by_arc: bool, length: f64) -> (LonLat, f64) {
        let mask = wanted::LATITUDE | wanted::LONGITUDE;
        let (arc, lat, lon, ..) = self.solver._gen_direct(from.lat, from.lon, azimuth, by_arc, length, mask);
        (LonLat::new(lon, lat), arc)
    }

    /// Two integrals along a geodesic whose vertex has a reduced latitude of sine squared `vertex`, from `start`
    /// degrees past its node for `arc` degrees: its length in metres, and the degrees by which its longitude lags
    /// behind the auxiliary sphere's, divided by the cosine of that latitude.
    #[inline(never)]
    pub(crate) fn geodesic_integrals<L: Lane>(&self, vertex: L, start: L, arc: L) -> (L, L) {
        // Twelve-point Gauss–Legendre is exact to rounding here, and unlike a series it runs on any lane type.
        const RULE: [(f64, f64); 6] = [
            (0.1252334085114689, 0.2491470458134027),
            (0.3678314989981802, 0.2334925365383546),
            (0.5873179542866175, 0.20316742672306573),
            (0.7699026741943047, 0.16007832854334642),
            (0.9041172563704748, 0.10693932599531907),
            (0.9815606342467192, 0.04717533638651141),
        ];
        let (f, half) = (self.f(), arc * 0.5);
        let k2 = vertex * (self.e2() / (1.0 - self.e2()));
        let (mut extra, mut lag) = (L::zero(), L::zero());
        for index in 0..12 {
            let (node, weight) = RULE[index / 2];
            let sin = (start + half * (1.0 + if index % 2 == 0 { node } else { -node })).sin_cos_deg().0;
            let stretch = (k2 * sin * sin + 1.0).sqrt();
            extra = extra + (stretch - 1.0) * weight;
            lag = lag + L::splat(weight) / (stretch * (1.0 - f) + 1.0);
        }
        ((extra + 2.0) * half * (self.a() * (1.0 - f) * DEGREE), lag * half * self.e2())
    }
}
