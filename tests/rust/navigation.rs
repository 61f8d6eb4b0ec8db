//! Corrections, running fixes, blunders, and the honesty of the ellipse.

use crate::fixes::codes;
use crate::support::*;
use geographiclib_rs::{Geodesic, InverseGeodesic};
use littrow::earth::magnetic::variation;
use littrow::fix::Options;
use littrow::locus::{Corrections, Reference};
use littrow::{Earth, Fix, LonLat, Observation, Sight, Time, fix};

fn holds(found: &Fix, truth: LonLat) -> bool {
    let (distance, azimuth, _, _): (f64, f64, f64, f64) =
        Geodesic::wgs84().inverse(found.position.lat, found.position.lon, truth.lat, truth.lon);
    let (across, along) = (azimuth - found.ellipse.azimuth).to_radians().sin_cos();
    (distance * along / found.ellipse.semi_major).hypot(distance * across / found.ellipse.semi_minor) <= 1.0
}

/// A rhumb line as many short geodesics, each aimed so that its middle has the course.
fn sail(mut at: LonLat, course: f64, distance: f64, pieces: u32) -> LonLat {
    for _ in 0..pieces {
        let step = distance / f64::from(pieces);
        let turn = step * course.to_radians().sin() * at.lat.to_radians().tan() / Earth::default().radii(at.lat).x;
        at = travel(at, course - turn.to_degrees() / 2.0, step);
    }
    at
}

#[test]
fn variation_matches_the_test_values_of_noaa() {
    // Year, kilometres of height, latitude, longitude and declination, from the WMM2025 report's table.
    for [year, height, lat, lon, wanted] in [
        [2025.0, 0.0, 80.0, 0.0, 1.28],
        [2025.0, 0.0, 0.0, 120.0, -0.16],
        [2025.0, 0.0, -80.0, 240.0, 68.78],
        [2025.0, 100.0, 80.0, 0.0, 0.85],
        [2025.0, 100.0, 0.0, 120.0, -0.15],
        [2025.0, 100.0, -80.0, 240.0, 68.21],
        [2027.5, 0.0, 80.0, 0.0, 2.59],
        [2027.5, 0.0, 0.0, 120.0, -0.24],
        [2027.5, 0.0, -80.0, 240.0, 68.49],
        [2027.5, 100.0, 80.0, 0.0, 2.16],
        [2027.5, 100.0, 0.0, 120.0, -0.23],
        [2027.5, 100.0, -80.0, 240.0, 67.93],
    ] {
        close(variation(LonLat::new(lon, lat), height * 1e3, year).variation, wanted, 0.01);
    }
    let cautions = |lon, lat, year| {
        variation(LonLat::new(lon, lat), 0.0, year).warnings.iter().map(|one| one.code).collect::<Vec<_>>()
    };
    assert!(cautions(0.0, 50.0, 2026.0).is_empty());
    assert_eq!(cautions(0.0, 50.0, 2031.0), ["magnetic-model-date"]);
    assert_eq!(cautions(139.0, 85.7, 2025.0), ["magnetic-pole"]);
}

#[test]
fn each_step_from_observed_to_true_is_shown() {
    let observation: Observation = read(&json(
        r#"{"kind":"to","station":[0,50],"bearing":350,"reference":"relative","heading":45,"headingReference":"compass",
            "calibration":[[340,1],[0,3],[180,0]],"deviation":[[0,2],[90,-4],[270,1]],"variation":-7}"#,
    ));
    let found = observation.true_bearing(&Corrections::default(), None).unwrap();
    let steps: Vec<_> = found.steps.iter().map(|step| (step.step, step.correction, step.bearing)).collect();
    assert_eq!(
        steps,
        [
            ("calibration", 2.0, 352.0),
            ("heading", 45.0, 37.0),
            ("deviation", -1.0, 36.0),
            ("variation", -7.0, 29.0)
        ]
    );

    let radial = |more: &str| {
        read::<Observation>(&json(&format!(
            r#"{{"kind":"from","station":[0,50],"bearing":10,"reference":"radial"{more}}}"#
        )))
    };
    let shared = Corrections { variation: Some(5.0), ..Corrections::default() };
    assert_eq!(radial(r#","variation":-3"#).true_bearing(&shared, None).unwrap().bearing, 7.0);
    assert_eq!(radial("").true_bearing(&shared, None).unwrap_err().code, "missing-field");
}

#[test]
fn rows_of_a_table_that_are_all_but_the_same_direction_are_taken_as_the_same() {
    use littrow::locus::Table;
    for other in [1e-300, 360.0 - 1e-13] {
        assert_eq!(Table::new(vec![[0.0, 1.0], [other, 2.0]]).unwrap_err().code, "invalid-table");
        close(Table::new(vec![[0.0, 1.0], [other, 1.0], [180.0, 3.0]]).unwrap().at(270.0), 2.0, 1e-12);
    }
}

#[test]
fn the_model_is_read_at_the_unknown_position() {
    let mut draws = Draws(6);
    for case in 0..120 {
        let truth = LonLat::new(draws.between(-180.0, 180.0), draws.between(-55.0, 70.0));
        let magnetic = |index: usize| {
            let kind = if index == 3 { "from" } else { "to" };
            let sight = draws.observation(kind, truth, 2e6).sight;
            let place = if index == 3 { sight.stations()[0] } else { truth };
            let sight = sight.shifted(-variation(place, 0.0, 2026.0).variation);
            Observation { reference: Some(Reference::Magnetic), time: Time::parse("2026-01-01"), ..sight.into() }
        };
        let observations: Vec<_> = (0..2 + case % 3).map(magnetic).collect();
        let found = fix(&observations, &Options::default()).unwrap();
        let all = found.alternatives.iter().map(|other| other.position).chain([found.position]);
        assert!(all.map(|at| apart(at, truth)).any(|miss| miss < 1e-2), "{case}: {found:?}");
    }
}

#[test]
fn a_rhumb_line_agrees_with_geographiclib() {
    // RhumbSolve, from 40.6°N 73.8°W.
    for (course, distance, lat, lon) in [
        (51.0, 5500000.0, 71.68889988281, 0.25551982442),
        (90.0, 2000000.0, 40.6, -50.17100317146),
        (270.001, 300000.0, 40.60004715144, -77.34435076891),
        (180.0, 10000.0, 40.50994667446, -73.8),
        (33.0, 100.0, 40.60075524478, -73.79935653268),
    ] {
        let end = Earth::default().rhumb(LonLat::new(-73.8, 40.6), course, distance).unwrap();
        assert!(apart(end, LonLat::new(lon, lat)) < 1e-4, "{course}: {end:?}");
    }
}

#[test]
fn one_station_and_a_run_give_a_fix_across_a_turn_and_midnight() {
    let (light, start) = (LonLat::new(-5.2, 50.05), LonLat::new(-5.5, 49.9));
    let turn = sail(start, 80.0, 5.0 * 1800.0, 400);
    let end = sail(turn, 120.0, 6.0 * 1200.0, 400);
    let sights = [(start, "23:40", Some((80.0, 5.0))), (turn, "00:10", Some((120.0, 6.0))), (end, "00:30", None)];
    let observations = sights.map(|(at, time, leg)| Observation {
        time: Time::parse(time),
        course: leg.map(|leg| leg.0),
        speed: leg.map(|leg| leg.1),
        ..observe("to", at, [light; 2])
    });
    let found = fix(&observations, &Options::default()).unwrap();
    assert!(apart(found.position, end) < 1e-2, "{found:?}");
    assert_eq!(found.time.unwrap().to_string(), "00:30:00");
    let sure = fix(&observations, &Options { course_sigma: 0.0, speed_sigma: 0.0, ..Options::default() }).unwrap();
    assert!(sure.ellipse.semi_major < found.ellipse.semi_major);
    let earlier = fix(&observations[..2], &Options { time: Time::parse("23:40"), ..Options::default() }).unwrap();
    assert!(apart(earlier.position, start) < 1e-2, "{earlier:?}");
}

#[test]
fn the_ellipse_holds_the_truth_95_times_in_100() {
    const TRIALS: u32 = 3000;
    for (seed, kind) in ["to", "from", "angle", "range", "running", "compass"].into_iter().enumerate() {
        let mut draws = Draws(seed as u64 + 10);
        let mut inside = 0;
        for _ in 0..TRIALS {
            let truth = LonLat::new(draws.between(-180.0, 180.0), draws.between(-70.0, 70.0));
            let (first, course, reach) =
                (draws.between(0.0, 360.0), draws.between(0.0, 360.0), draws.pick(&[3e4, 3e5]));
            let (true_course, true_speed) = (course + 2.0 * draws.gauss(), 6.0 + 0.25 * draws.gauss());
            let noisy = |index: u32| {
                let seconds = if kind == "running" { 900.0 * f64::from(3 - index) } else { 0.0 };
                let stations = [0.0, 50.0].map(|turn| {
                    travel(truth, first + turn + 80.0 * f64::from(index), reach * draws.between(0.8, 1.5))
                });
                let at = sail(truth, true_course, -true_speed * seconds, 4);
                let sight = observe(if seed > 3 { "to" } else { kind }, at, stations).sight;
                let sigma = if sight.is_angular() { draws.pick(&[0.3, 1.0]) } else { 150.0 };
                let sight = sight.shifted(sigma * draws.gauss() + if kind == "compass" { 7.0 } else { 0.0 });
                Observation {
                    sigma: Some(sigma),
                    time: Some(Time { seconds: 1.8e9 - seconds, dated: true }),
                    ..sight.into()
                }
            };
            let observations: Vec<_> = (0..4).map(noisy).collect();
            let run = (kind == "running").then_some(());
            let options = Options {
                course: run.map(|_| course),
                speed: run.map(|_| 6.0),
                compass_error: kind == "compass",
                ..Options::default()
            };
            inside += u32::from(holds(&fix(&observations, &options).unwrap(), truth));
        }
        println!("{kind}: {:.1}%", 100.0 * f64::from(inside) / f64::from(TRIALS));
        close(f64::from(inside) / f64::from(TRIALS), 0.95, 0.015);
    }
}

#[test]
fn lenths_sixth_bearing_alone_is_a_blunder() {
    let rows = [
        [9.0, 3.2, 234.0],
        [9.4, 5.5, 215.0],
        [9.95, 9.05, 196.0],
        [8.7, 8.7, 193.0],
        [8.07, 9.7, 188.0],
        [5.6, 9.0, 250.0],
        [4.4, 8.9, 160.0],
        [1.85, 5.25, 118.0],
    ];
    let degree = 6_371.008_8f64.to_radians();
    let observations = rows.map(|[x, y, bearing]| Observation {
        sigma: Some(3.0),
        ..Sight::From { station: LonLat::new(x / degree, y / degree), bearing }.into()
    });
    for (robust, x, y) in [(true, 7.22, 1.98), (false, 5.52, 1.00)] {
        let found = fix(&observations, &Options { earth: Earth::sphere(), robust, ..Options::default() }).unwrap();
        close(found.position.lon * degree, x, 0.05);
        close(found.position.lat * degree, y, 0.05);
        assert!(found.residuals.iter().enumerate().all(|(index, one)| one.outlier == (robust && index == 5)));
    }
}

#[test]
fn blunders_and_reciprocals_are_flagged_and_do_not_move_the_fix() {
    let mut draws = Draws(7);
    let robust = Options { robust: true, ..Options::default() };
    for case in 0..cases(400) {
        let (truth, count, first) = (draws.anywhere(), draws.pick(&[5, 6, 9, 40]), draws.between(0.0, 360.0));
        let (kind, reach) = (["to", "from"][case % 2], draws.pick(&[5e3, 5e5]));
        let sound = |index: usize| {
            let station = travel(
                truth,
                first + 180.0 * index as f64 / count as f64 + draws.pick(&[0.0, 180.0]),
                reach * draws.between(0.5, 1.0),
            );
            Observation::from(observe(kind, truth, [station; 2]).sight.shifted(draws.between(-0.8, 0.8)))
        };
        let mut observations: Vec<_> = (0..count).map(sound).collect();
        let (bad, reversed) = (1 + count / 9, case % 4 < 2);
        let wanted = fix(&observations[bad..], &Options::default()).unwrap();
        for one in &mut observations[..bad] {
            one.sight = one.sight.shifted(if reversed { 180.0 } else { draws.between(25.0, 120.0) });
        }
        let found = fix(&observations, &robust).unwrap();
        assert!(
            found
                .residuals
                .iter()
                .enumerate()
                .all(|(i, one)| one.outlier == (i < bad) && one.reciprocal == (i < bad && reversed)),
            "{case} {found:?}"
        );
        assert!(apart(found.position, wanted.position) < 0.01);
    }
}

#[test]
fn three_lines_cannot_name_a_blunder_but_do_show_a_compass_error() {
    let truth = LonLat::new(20.0, -35.0);
    let sound = [0.0, 110.0, 230.0].map(|azimuth| observe("to", truth, [travel(truth, azimuth, 2e4); 2]));
    let mut one_bad = sound.clone();
    one_bad[0].sight = one_bad[0].sight.shifted(25.0);
    let found = fix(&one_bad, &Options { robust: true, ..Options::default() }).unwrap();
    assert!(codes(&found).contains(&"blunder-unidentified") && found.residuals.iter().all(|one| !one.outlier));

    for error in [-3.0, 40.0, 170.0] {
        let biased = sound.clone().map(|one| Observation::from(one.sight.shifted(-error)));
        let found = fix(&biased, &Options { compass_error: true, ..Options::default() }).unwrap();
        assert!(apart(found.position, truth) < 1e-3);
        close(found.compass_error.unwrap().value, error, 1e-7);
    }
}

#[test]
fn a_long_log_of_a_few_stations_in_turn_loses_just_its_blunders() {
    let (mut draws, truth) = (Draws(66), LonLat::new(-13.5, 61.25));
    let round =
        [0.0, 70.0, 150.0, 260.0].map(|azimuth| observe("to", truth, [travel(truth, azimuth, 2e5); 2]).sight);
    let error = |index: usize, draws: &mut Draws| if index % 50 == 7 { 40.0 } else { draws.between(-1.5, 1.5) };
    let log: Vec<Observation> =
        (0..9600).map(|index| round[index % 4].shifted(error(index, &mut draws)).into()).collect();
    let found = fix(&log, &Options { robust: true, ..Options::default() }).unwrap();
    assert!(apart(found.position, truth) < found.ellipse.semi_major * 1.5);
    assert!(found.residuals.iter().enumerate().all(|(index, residual)| residual.outlier == (index % 50 == 7)));
}

#[test]
fn the_largest_fix_is_solved_and_a_larger_one_refused() {
    let (mut draws, truth) = (Draws(8), LonLat::new(10.0, 50.0));
    let noisy = |index: usize| {
        let sight = draws.observation("to", truth, 3e5).sight;
        Observation::from(sight.shifted(draws.gauss() + if index.is_multiple_of(10) { 60.0 } else { 0.0 }))
    };
    let observations: Vec<_> = (0..100_001).map(noisy).collect();
    let robust = Options { robust: true, ..Options::default() };
    assert_eq!(fix(&observations, &robust).unwrap_err().code, "too-large");
    let found = fix(&observations[..100_000], &robust).unwrap();
    assert!(apart(found.position, truth) < 40.0);
    assert_eq!(found.residuals.iter().filter(|one| one.outlier).count(), 10_000);
}
