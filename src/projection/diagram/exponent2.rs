//! The conformal projection of exponent 2 (§4) and its transverse aspects (§5): Littrow's, in a turned frame.

use super::{Frame, Littrow};
use crate::Result;
use crate::earth::{Cap, LonLat};
use crate::math::{Homography, Lane, Trace, Vector};
use crate::projection::{Domain, Sheet, formula::Formula};

pub struct Exponent2 {
    frame: Frame,
    /// Whether the axis is drawn along X, as in the direct aspect, rather than along Y.
    level: bool,
}

impl Exponent2 {
    /// The axis is the central meridian.
    pub fn transverse(lat0: f64) -> Self {
        Self { frame: Frame::on_meridian(lat0), level: false }
    }

    /// The axis is the equator.
    pub fn direct() -> Self {
        Self::level(Vector([0.0, 1.0, 0.0]), Vector([1.0, 0.0, 0.0]))
    }

    /// The axis runs from the first point to the second, with the origin, also returned, midway.
    pub fn through(ends: [LonLat; 2]) -> Result<(LonLat, Self)> {
        let [a, b] = ends.map(LonLat::normal);
        if a.cross(b).length() < 1e-10 {
            fail!("degenerate-base", "through needs two points that are neither the same nor antipodes");
        }
        let origin = LonLat::from_normal(a + b);
        let [a, b] = ends.map(|end| LonLat::new(end.lon - origin.lon, end.lat).normal());
        let (up, chord) = ((a + b).unit(), b - a);
        Ok((origin, Self::level((chord - up * chord.dot(up)).unit(), up)))
    }

    fn level(along: Vector, up: Vector) -> Self {
        Self { frame: Frame([along.cross(up), along, up]), level: true }
    }
}

impl Formula for Exponent2 {
    const TWO_SHEETS: bool = true;

    #[inline(always)]
    fn forward<L: Lane>(&self, lon: L, lat: L) -> [L; 2] {
        let [e, n, u] = self.frame.components(lon, lat);
        // Within rounding of a critical point, the image is at infinity.
        let off_critical = e * e + u * u;
        let scale = L::one().only(L::splat(1e-30).below(off_critical)) / off_critical;
        let (across, along) = (e * scale, n * u * scale);
        if self.level { [along, -across] } else { [across, along] }
    }

    #[inline(never)]
    fn inverse<L: Lane>(&self, x: L, y: L, sheet: Sheet) -> [L; 2] {
        let (across, along) = if self.level { (-y, x) } else { (x, y) };
        let (tan, cos) = Littrow::unfold(across, along);
        self.frame.position([across / tan.norm(L::one()), tan * sheet.sign(), cos * sheet.sign()])
    }

    fn domain(&self) -> Domain {
        Domain {
            sheet: vec![Cap { center: LonLat::from_normal(self.frame.0[2]), radius: 90.0 }],
            ..Domain::default()
        }
    }

    fn subtended(&self, left: LonLat, right: LonLat, angle: f64) -> Result<Trace> {
        const QUARTER_TURN: Homography = Homography::regular([[0.0, 1.0, 0.0], [-1.0, 0.0, 0.0], [0.0, 0.0, 1.0]]);
        let trace = self.frame.subtended(left, right, angle)?;
        Ok(if self.level { trace.then(QUARTER_TURN) } else { trace })
    }
}
