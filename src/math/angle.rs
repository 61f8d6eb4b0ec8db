//! Angles in degrees.

use super::Lane;

/// Radians in a degree.
pub const DEGREE: f64 = std::f64::consts::PI / 180.0;

/// Wraps a direction into the range −180° to 180°.
#[inline(always)]
pub fn signed<L: Lane>(degrees: L) -> L {
    degrees - (degrees * (1.0 / 360.0)).nearest() * 360.0
}

/// Wraps a direction into the range from 0° up to, but not including, 360°.
pub fn unsigned(degrees: f64) -> f64 {
    let turned = degrees - (degrees / 360.0).floor() * 360.0;
    if turned >= 360.0 { 0.0 } else { turned + 0.0 }
}

/// Wraps the direction of an axis into the range from 0° up to, but not including, 180°.
pub fn axial(degrees: f64) -> f64 {
    unsigned(2.0 * degrees) / 2.0
}

/// `to − from` from −180° to 180°, keeping the digits that a difference across the antimeridian would lose.
pub fn difference(from: f64, to: f64) -> f64 {
    let sum = to - from;
    let part = sum - to;
    signed(sum) + ((to - (sum - part)) - (from + part))
}
