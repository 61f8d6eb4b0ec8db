//! Lines of constant course.

use super::{Conformal, Earth, LonLat, Meridian};
use crate::math::Point;
use crate::math::angle::{self, DEGREE};

impl Earth {
    /// Where a run of `distance` metres on a constant course ends, unless it reaches a pole.
    pub fn rhumb(&self, from: LonLat, course: f64, distance: f64) -> Option<LonLat> {
        self.rhumb_with(&Meridian::new(self), from, course, distance)
    }

    /// Like [`Earth::rhumb`], but takes the meridian's series so that many runs can share it.
    pub(crate) fn rhumb_with(
        &self,
        meridian: &Meridian,
        from: LonLat,
        course: f64,
        distance: f64,
    ) -> Option<LonLat> {
        let run = Point::toward(course) * distance;
        let start = meridian.distance(from.lat);
        let lat = meridian.latitude(start + run.y);
        if !(lat.abs() < 90.0 && from.lat.abs() < 90.0) {
            return None;
        }
        // The mean of 1 / (the parallel's radius): by Simpson's rule where the exact quotient would be 0/0.
        let radius = self.parallel_radius(from.lat);
        let mean = if run.y.abs() < 1e-3 * radius {
            let middle = self.parallel_radius(meridian.latitude(start + run.y / 2.0));
            (1.0 / radius + 4.0 / middle + 1.0 / self.parallel_radius(lat)) / 6.0
        } else {
            let conformal = Conformal::new(self);
            (conformal.isometric(lat) - conformal.isometric(from.lat)) / run.y
        };
        Some(LonLat::new(angle::signed(from.lon + run.x * mean / DEGREE), lat))
    }
}
