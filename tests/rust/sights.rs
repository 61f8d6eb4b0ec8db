//! Altitudes: their geometry, and the coverage of their regions.

use crate::regions::{HOME, options};
use crate::support::*;
use littrow::v2::{self, Observation, Warning};
use littrow::{Earth, LonLat};

pub const NAUTICAL_MILE: f64 = 1852.0;
const MINUTE: f64 = 1.0 / 60.0;

pub fn current(released: littrow::Observation) -> Observation {
    released.into()
}

pub fn codes_of(warnings: &[Warning]) -> Vec<&str> {
    warnings.iter().map(|warning| warning.code).collect()
}

/// The error-free altitude of a body on an azimuth, whose geographic position is by the cosine rule.
pub fn sight(at: LonLat, azimuth: f64, altitude: f64) -> Observation {
    let [lat, azimuth, height] = [at.lat, azimuth, altitude].map(f64::to_radians);
    let declination = (lat.sin() * height.sin() + lat.cos() * height.cos() * azimuth.cos()).asin();
    let east =
        (azimuth.sin() * height.cos()).atan2(lat.cos() * height.sin() - lat.sin() * height.cos() * azimuth.cos());
    Observation::altitude(LonLat::new(wrap(at.lon + east.to_degrees()), declination.to_degrees()), altitude)
}

pub fn round(at: LonLat, azimuths: &[f64]) -> Vec<Observation> {
    azimuths.iter().map(|azimuth| sight(at, *azimuth, 25.0 + azimuth % 37.0)).collect()
}

/// The share of rounds whose region holds the truth, and the median reach in miles. Errors are in minutes.
fn coverage(count: usize, own: f64, common: f64) -> (f64, f64) {
    let (mut draws, trials) = (Draws(26), cases(300));
    let (mut held, mut reaches) = (0.0, Vec::new());
    for _ in 0..trials {
        let (truth, first) = (draws.anywhere(), draws.between(0.0, 360.0));
        let common = common * draws.pick(&[-1.0, 1.0]);
        let one = |row: usize| {
            let azimuth = first + 360.0 * (row as f64 + draws.between(-0.3, 0.3)) / count as f64;
            let mut one = sight(truth, azimuth, draws.between(15.0, 70.0));
            one.measurement = one.measurement.shifted((common + own * draws.gauss()) * MINUTE);
            one
        };
        let found = v2::locate(&(0..count).map(one).collect::<Vec<_>>(), &options(r#""levels": []"#)).unwrap();
        held += f64::from(u8::from(found.region.holds(truth))) / trials as f64;
        reaches.push(found.reach / NAUTICAL_MILE);
    }
    reaches.sort_by(f64::total_cmp);
    (held, reaches[trials / 2])
}

#[test]
fn rounds_of_unstated_accuracy_are_covered_and_good_ones_give_smaller_regions() {
    for (count, own, common, most_miles) in [
        (3, 0.5, 0.0, 8.5),
        (3, 3.0, 0.0, 9.5),
        (5, 0.5, 1.0, 4.5),
        (5, 3.0, 1.0, 6.5),
        (12, 0.5, 0.0, 1.6),
        (12, 3.0, 0.0, 4.5),
        (5, 1.2, 10.0, 6.0),
    ] {
        let (held, miles) = coverage(count, own, common);
        println!("{count} of {own}′ and {common}′: {held:.3} in {miles:.2} NM");
        assert!(held >= 0.93 && miles <= most_miles, "{count} of {own}′ and {common}′: {held} in {miles} NM");
    }
}

#[test]
fn a_large_common_error_is_measured_and_no_sight_is_rejected() {
    for minutes in [-45.0, 10.0] {
        let mut sights = round(HOME, &[0.0, 85.0, 135.0, 200.0, 275.0]);
        sights.iter_mut().for_each(|one| one.measurement = one.measurement.shifted(minutes * MINUTE));
        let found = v2::locate(&sights, &options("")).unwrap();
        assert_eq!(codes_of(&found.warnings), ["common-error"]);
        close(found.warnings[0].value.unwrap() / MINUTE, minutes, 0.5);
        assert!(
            apart(found.position, HOME) < 0.1 * NAUTICAL_MILE && found.residuals.iter().all(|one| !one.outlier)
        );
    }
}

#[test]
fn an_altitude_gives_the_same_coordinates_on_every_earth_and_anywhere() {
    let mut draws = Draws(27);
    for _ in 0..cases(200) {
        let truth = draws.awkward();
        let first = draws.between(0.0, 360.0);
        let sights = [0.0, 100.0, 230.0].map(|turn| sight(truth, first + turn, draws.between(-1.0, 89.9)));
        for earth in [Earth::default(), Earth::default().mean_sphere()] {
            let found = v2::fix(&sights, &littrow::fix::Options { earth, ..Default::default() }).unwrap();
            assert!(apart(found.position, truth) < 1e-3, "{truth:?} {:?}", found.position);
        }
    }
}

#[test]
fn a_minute_of_altitude_is_a_minute_of_the_meridian() {
    // GeographicLib gives the length of a minute of latitude here.
    let minute = apart(LonLat::new(0.0, HOME.lat - MINUTE / 2.0), LonLat::new(0.0, HOME.lat + MINUTE / 2.0));
    let line = sight(HOME, 0.0, 40.0).line(&Earth::default(), &Default::default()).unwrap();
    let gradient = line.misfit(&Earth::default(), HOME).gradient;
    close(gradient.y * minute, MINUTE, 1e-9);
    close(gradient.x, 0.0, 1e-15);
}
