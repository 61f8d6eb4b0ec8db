//! A sight against a position: its intercept, and its line.

use super::corrections::{Step, Working};
use super::sight::{Horizon, Limb, Place, SextantSight};
use crate::error::within;
use crate::locus::kinds::altitude::{REFRACTION_SHARE, USUAL_SIGMA};
use crate::math::angle::{self, DEGREE};
use crate::math::{Point, Vector};
use crate::v2::{Observation, Result};
use crate::{Earth, LonLat, Warning};
use serde::Serialize;

/// The degrees below which a sight is warned of as low, and above which its line is no longer straight on a sheet.
const LOW: f64 = 5.0;
const HIGH: f64 = 87.0;

/// Where a body is in the sky, as seen from the earth's centre and with no air.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(rename = "BodyDirection"))]
#[non_exhaustive]
pub struct Direction {
    /// Degrees above the level.
    pub altitude: f64,
    /// Degrees from true north.
    pub azimuth: f64,
}

/// A sight as it is worked on a form.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct SightReduction {
    /// The corrected altitude, Ho, in degrees.
    pub observed: f64,
    /// The computed altitude at the position, Hc, in degrees.
    pub computed: f64,
    /// The metres toward the body from the position to the line; negative if away.
    pub intercept: f64,
    /// The body's true azimuth there.
    pub azimuth: f64,
    /// The corrections from the sextant's reading to Ho, in order.
    pub steps: Vec<Step>,
    /// The standard deviation of Ho in degrees, which is greater for a low sight.
    pub sigma: f64,
    /// `no-eye`, `assumed-limb`, `low-sight` or `high-sight`.
    pub warnings: Vec<Warning>,
}

fn seen_from(position: LonLat, toward: Vector) -> Direction {
    let [east, north, up] = position.axes().map(|axis| axis.dot(toward));
    Direction {
        altitude: up.atan2(east.hypot(north)) / DEGREE,
        azimuth: angle::unsigned(east.atan2(north) / DEGREE),
    }
}

/// The computed altitude and azimuth of a body.
pub fn direction(place: Place, position: LonLat) -> Result<Direction> {
    Ok(seen_from(position.validated("position")?, place.beneath()?.normal()))
}

/// A body that an observer on the ellipsoid sees in some direction: how many times nearer it is to them than to the
/// earth's centre, and its altitude as seen from there.
fn from_centre(position: LonLat, seen: Direction, parallax: f64) -> (f64, f64) {
    let (earth, ([east, north, up], level)) = (Earth::default(), (position.axes(), Point::toward(seen.azimuth)));
    let (sin, cos) = (seen.altitude * DEGREE).sin_cos();
    let ray = (east * level.x + north * level.y) * cos + up * sin;
    // In units of the body's distance from the centre.
    let Vector([x, y, z]) = up * (earth.radii(position.lat).x / earth.a() * (parallax * DEGREE).sin());
    let observer = Vector([x, y, z * (1.0 - earth.e2())]);
    let along = observer.dot(ray);
    let way = (1.0 - observer.dot(observer) + along * along).sqrt() - along;
    (way.recip(), seen_from(position, observer + ray * way).altitude)
}

fn warnings(sight: &SextantSight, place: Place, observed: f64) -> Vec<Warning> {
    let (body, is_of_the_sea) = (&sight.body, sight.horizon.unwrap_or_default() == Default::default());
    let all = [
        (is_of_the_sea && sight.eye.is_none())
            .then(|| warning!("no-eye", "With no height of eye, no dip was taken off.")),
        (place.semidiameter > 0.0 && sight.limb.is_none())
            .then(|| warning!("assumed-limb", "The {body}'s lower limb was taken.")),
        (observed < LOW).then(|| {
            warning!("low-sight", "{body} is so low that its refraction is unsure, and it is trusted less.")
        }),
        (observed > HIGH).then(|| {
            warning!(
                "high-sight",
                "{body} is near the zenith, so its line is a small circle that no intercept gives on a sheet."
            )
        }),
    ];
    all.into_iter().flatten().collect()
}

/// Corrects a sight, and compares it with the altitude at a position on WGS84.
pub fn reduce_sight(sight: &SextantSight, place: Place, position: LonLat) -> Result<SightReduction> {
    let (Direction { altitude: computed, azimuth }, mut working) =
        (direction(place, position)?, Working::new(sight)?);
    // A corrected altitude is that of a point which is infinitely far.
    let is_corrected = sight.horizon == Some(Horizon::Corrected);
    let place = if is_corrected { Place { semidiameter: 0.0, parallax: 0.0, ..place } } else { place };
    if place.semidiameter > 0.0 {
        let side = match sight.limb.unwrap_or(Limb::Lower) {
            Limb::Lower => 1.0,
            Limb::Upper => -1.0,
            Limb::Center => 0.0,
        };
        let nearness = from_centre(position, Direction { altitude: working.altitude, azimuth }, place.parallax).0;
        working.add("semidiameter", side * place.semidiameter * nearness);
    }
    // A lower limb within a radius of the zenith has its middle beyond it.
    working.altitude = working.altitude.min(180.0 - working.altitude);
    if place.parallax > 0.0 {
        let central = from_centre(position, Direction { altitude: working.altitude, azimuth }, place.parallax).1;
        working.add("parallax", central - working.altitude);
    }
    let (radii, level) = (Earth::default().radii(position.lat), Point::toward(azimuth));
    let radius = (level.x * level.x / radii.x + level.y * level.y / radii.y).recip();
    let own = within("sigma", sight.sigma.unwrap_or(USUAL_SIGMA), 1e-7, 5.0)?;
    Ok(SightReduction {
        observed: working.altitude,
        computed,
        intercept: (working.altitude - computed) * DEGREE * radius,
        azimuth,
        sigma: own.hypot(REFRACTION_SHARE * working.refraction),
        warnings: warnings(sight, place, working.altitude),
        steps: working.steps,
    })
}

/// The sight as an observation of the kind `altitude`. It has a sigma only if the sight states one.
///
/// The Moon's parallax depends on the observer's latitude, by up to 0.3′. It is exact at `near`, and with no such
/// position it is that of a sphere of the earth's mean radius.
pub fn sight_observation(sight: &SextantSight, place: Place, near: Option<LonLat>) -> Result<Observation> {
    let beneath = place.beneath()?;
    let reduced = match near {
        Some(near) => reduce_sight(sight, place, near)?,
        None => {
            // On the equator, the ellipsoid is a sphere to a body that is due east.
            let parallax = place.parallax * (1.0 - Earth::default().f() / 3.0);
            reduce_sight(sight, Place { gha: -90.0, declination: 0.0, parallax, ..place }, LonLat::default())?
        }
    };
    Ok(Observation {
        name: Some(sight.body.clone()),
        sigma: sight.sigma.map(|_| reduced.sigma),
        time: Some(sight.time),
        course: sight.course,
        speed: sight.speed,
        group: sight.group.clone(),
        ..Observation::altitude(beneath, reduced.observed)
    })
}

/// The sight as a range about the point beneath its body, which is exact on WGS84 where its line passes `near`.
/// With no such position it is exact on the mean sphere. [`sight_observation`] is exact everywhere.
pub fn sight_line(sight: &SextantSight, place: Place, near: Option<LonLat>) -> Result<Observation> {
    let (earth, beneath) = (Earth::default(), place.beneath()?);
    let reduced = reduce_sight(sight, place, near.unwrap_or(beneath))?;
    let per_degree = earth.mean_sphere().a() * DEGREE;
    let zenith_distance = 90.0 - reduced.observed;
    // The circle's own point on the way from beneath the body to `near`.
    let foot = near.map(|near| {
        let circle = crate::earth::Cap { center: beneath, radius: zenith_distance };
        circle.rim(circle.azimuth_of(near))
    });
    let distance = foot.map_or(zenith_distance * per_degree, |foot| earth.geodesic(beneath, foot).distance);
    Ok(Observation {
        name: Some(sight.body.clone()),
        sigma: Some(reduced.sigma * per_degree),
        time: Some(sight.time),
        course: sight.course,
        speed: sight.speed,
        ..Observation::range(beneath, distance.max(1.0))
    })
}
