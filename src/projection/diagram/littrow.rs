//! Littrow's projection (§6): Y + iX = sinh(l + iM).

use super::Frame;
use crate::Result;
use crate::earth::LonLat;
use crate::math::{Lane, Trace};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Littrow;

impl Littrow {
    /// tan L and cos M on the near sheet.
    #[inline(always)]
    pub fn unfold<L: Lane>(x: L, y: L) -> (L, L) {
        // The squares of tan L and cos M differ by X² + Y² − 1 and their product is Y. Taking the larger from the
        // quadratic and the smaller from the product avoids the cancellation that spoils the usual form near the axes.
        let gap = (x - 1.0) * (x + 1.0) + y * y;
        let larger = ((gap.norm(y * 2.0) + gap.abs()) * 0.5).sqrt();
        let smaller = y.abs() / larger.at_least(1e-300);
        let inner = gap.below(L::zero());
        // On the cut, Y = ±0 alike means the northern side.
        (L::select(inner, smaller, larger).times_sign(y + 0.0), L::select(inner, larger, smaller))
    }

    /// The inverse, shared by the projective images of this diagram.
    #[inline(never)]
    pub fn shared_inverse<L: Lane>(x: L, y: L, sheet: Sheet) -> [L; 2] {
        Self.inverse(x, y, sheet)
    }
}

impl Formula for Littrow {
    const TWO_SHEETS: bool = true;

    #[inline(always)]
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let ((sin_lon, cos_lon), (sin_lat, cos_lat)) = (lon.sin_cos_inline(), lat.sin_cos_inline());
        let secant = L::one() / cos_lat;
        [sin_lon * secant, cos_lon * sin_lat * secant]
    }

    #[inline(always)]
    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        let (tan_lat, cos_lon) = Self::unfold(x, y);
        [
            x.atan2_inline(cos_lon * tan_lat.norm(L::one()) * sheet.sign()),
            (tan_lat * sheet.sign()).atan2_inline(L::one()),
        ]
    }

    fn domain(&self) -> Domain {
        Domain::hemisphere(0.0)
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        Frame::on_meridian(0.0).subtended(left, right, angle)
    }
}
