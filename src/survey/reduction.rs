//! Reduction of observed directions and distances to the plane of a projection.

use crate::earth::LonLat;
use crate::math::Point;
use crate::math::angle::{self, DEGREE};
use crate::{Projection, Result, Sheet};
use serde::Serialize;

/// A geodesic and its chord on the plane. Angles are degrees.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct Reduction {
    /// The geodesic's true azimuth at its start.
    pub azimuth: f64,
    /// From true north to grid north at the start.
    pub convergence: f64,
    /// The bearing of the chord from grid north.
    pub grid_bearing: f64,
    /// What to add to `azimuth − convergence` to get the grid bearing. It is exact, and on a projection that is not
    /// conformal it includes the angular alteration.
    pub arc_to_chord: f64,
    /// The arc-to-chord correction estimated from de Vanssay's curvature at one third of the way (equations 11 to 13).
    pub third_point: f64,
    /// The geodesic's length.
    pub distance: f64,
    /// The chord's length, in metres whatever the grid's unit.
    pub grid_distance: f64,
    /// The line scale factor: `grid_distance` divided by `distance`.
    pub line_scale: f64,
}

/// An angle on the ground and on the plane, in degrees.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct AngleReduction {
    /// The angle clockwise from left to right, between the geodesics.
    pub angle: f64,
    /// The angle clockwise from left to right, between the chords on the plane.
    pub grid_angle: f64,
    /// The angle on the plane minus the angle on the ground.
    pub correction: f64,
}

/// Reduces the line between two positions.
pub fn reduce(projection: &Projection, from: LonLat, to: LonLat) -> Result<Reduction> {
    let off_grid = || error!("no-image", "an end of the line lies where this projection has no image");
    let (start, end) =
        (projection.forward(from).ok_or_else(off_grid)?, projection.forward(to).ok_or_else(off_grid)?);
    let (way, chord) = (projection.earth().geodesic(from, to), end - start);
    if way.distance == 0.0 || chord.length() == 0.0 {
        fail!("degenerate-base", "the two ends of the line are the same point");
    }
    let convergence = projection.factors(from).ok_or_else(off_grid)?.convergence;
    // The geodesic bends towards the smaller scale, with a curvature that is the slope of the scale's logarithm.
    let (third, step) = (start.lerp(end, 1.0 / 3.0), 1e-5 * projection.radius());
    let log_scale =
        |point: Point| Some(projection.factors(projection.inverse(point, Sheet::Near)?)?.area_scale.ln() / 2.0);
    // The curvature is needed on the arc. A first value, taken on the chord, gives the arc's position and direction.
    let correction = |rough: f64| {
        let on_arc = third + chord.left() * (rough * DEGREE * 2.0 / 9.0);
        let across = Point::toward(chord.bearing() - rough / 3.0).left();
        let (left, right) = (log_scale(on_arc + across * step)?, log_scale(on_arc - across * step)?);
        Some((left - right) / (2.0 * step) * chord.length() / (2.0 * DEGREE))
    };
    Ok(Reduction {
        azimuth: angle::unsigned(way.azimuth),
        convergence,
        grid_bearing: chord.bearing(),
        arc_to_chord: angle::signed(chord.bearing() - way.azimuth + convergence),
        third_point: correction(0.0).and_then(correction).ok_or_else(off_grid)?,
        distance: way.distance,
        grid_distance: chord.length() * projection.unit(),
        line_scale: chord.length() * projection.unit() / way.distance,
    })
}

/// Reduces the angle at a position, clockwise from `left` to `right`.
pub fn reduce_angle(projection: &Projection, at: LonLat, left: LonLat, right: LonLat) -> Result<AngleReduction> {
    let (left, right) = (reduce(projection, at, left)?, reduce(projection, at, right)?);
    Ok(AngleReduction {
        angle: angle::unsigned(right.azimuth - left.azimuth),
        grid_angle: angle::unsigned(right.grid_bearing - left.grid_bearing),
        correction: right.arc_to_chord - left.arc_to_chord,
    })
}
