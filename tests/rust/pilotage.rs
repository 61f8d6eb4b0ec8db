//! Transits, ranges from heights, the reckoning, and the List of Lights.

use crate::support::*;
use littrow::format::{read_lights, read_stations};
use littrow::pilotage::*;
use littrow::{LonLat, Observation, Result, Time, fix, locate};

const BOAT: LonLat = LonLat { lon: -1.66, lat: 50.68 };
const MILE: f64 = 1852.0;
const FOOT: f64 = 0.3048;

fn given<T: serde::de::DeserializeOwned>(fields: &str) -> T {
    littrow::input::read("options", &json(&format!("{{{fields}}}"))).unwrap()
}

fn by_angle(fields: &str) -> Result<f64> {
    range_by_angle(BOAT, &given(fields)).map(|range| range.sight.value())
}

#[test]
fn two_error_free_transits_fix_within_a_centimetre() {
    let mut draws = Draws(21);
    for _ in 0..cases(50) {
        let (truth, first) = (draws.anywhere(), draws.between(0.0, 360.0));
        let lines = [first, first + draws.between(30.0, 150.0)].map(|azimuth| {
            let off = draws.between(200.0, 30_000.0);
            let [front, rear] = [off, off + draws.between(50.0, 20_000.0)].map(|way| travel(truth, azimuth, way));
            transit(front, rear, &Default::default()).unwrap()
        });
        assert!(apart(fix(&lines, &Default::default()).unwrap().position, truth) < 0.01);
    }
    assert_eq!(transit(BOAT, BOAT, &Default::default()).unwrap_err().code, "degenerate-base");
}

#[test]
fn a_transits_sigma_is_the_scatter_that_its_marks_errors_give() {
    let (mut draws, count) = (Draws(22), 2000);
    let options: TransitOptions = given(r#""positionSigma": 15, "sigma": 0.000001, "distance": 3000"#);
    let mut squares = 0.0;
    for _ in 0..count {
        let [front, rear] = [3000.0, 3600.0].map(|way| travel(travel(BOAT, 0.0, way), 90.0, 15.0 * draws.gauss()));
        let line = transit(front, rear, &options).unwrap();
        let miss = line.line(&Default::default(), &Default::default()).unwrap().misfit(&Default::default(), BOAT);
        squares += (miss.residual / line.sigma.unwrap()).powi(2);
    }
    close(squares / f64::from(count), 1.0, 0.1);
}

#[test]
fn a_transit_takes_no_part_in_a_compasss_error() {
    let line = |azimuth| {
        transit(travel(BOAT, azimuth, 2000.0), travel(BOAT, azimuth, 5000.0), &Default::default()).unwrap()
    };
    let area = |options: &str| locate(&[line(0.0), line(90.0)], &given(options)).unwrap().area;
    close(area(r#""sharedSigma": 2, "sharedSigmas": [0, 0]"#) / area(""), 1.0, 1e-6);
    assert!(area(r#""sharedSigma": 2, "sharedSigmas": [null, null]"#) > 2.0 * area(""));
}

/// Bowditch's tables 12, 15 and 16 are computed from these formulas, in feet and miles.
#[test]
fn the_ranges_are_those_of_bowditchs_tables() {
    for (height, eye) in [(50.0, 9.0), (135.0, 16.0), (400.0, 50.0), (2000.0, 30.0_f64)] {
        let heights = format!(r#""height": {}, "eye": {}"#, height * FOOT, eye * FOOT);
        let dipping = range_by_dipping(BOAT, &given(&heights)).unwrap().sight.value();
        close(dipping / MILE / (1.17 * (f64::sqrt(height) + eye.sqrt())), 1.0, 0.003);
        // Beyond the horizon the table takes the angle less the dip.
        for observed in [2.0, 5.0_f64] {
            let slope = ((observed - 0.97 * eye.sqrt()) / 60.0).to_radians().tan() / 0.000_241_9;
            let miles = (slope * slope + (height - eye) / 0.7349).sqrt() - slope;
            close(
                by_angle(&format!(r#"{heights}, "angle": {}"#, observed / 60.0)).unwrap() / MILE / miles,
                1.0,
                0.01,
            );
        }
        for angle in [1.0, 5.0, 20.0_f64] {
            let found = by_angle(&format!(r#""height": {}, "angle": {angle}"#, height * FOOT)).unwrap();
            close(found * angle.to_radians().tan() / (height * FOOT), 1.0, 0.01);
        }
    }
    let [low, tall] =
        [r#""height": 24, "tide": -3"#, r#""height": 27"#].map(|mark| by_angle(&format!(r#"{mark}, "angle": 1"#)));
    assert_eq!(low.unwrap(), tall.unwrap());
}

#[test]
fn a_slant_is_the_chord_to_the_aircraft() {
    let (radius, ground, height) = (6_371_000.0, 9000.0_f64, 10_000.0);
    let (sin, cos) = (ground / radius).sin_cos();
    let slant = ((radius + height) * sin).hypot((radius + height) * cos - radius);
    let found =
        range_by_slant(BOAT, &given(&format!(r#""distance": {slant}, "height": {height}, "sigma": 100"#))).unwrap();
    close(found.sight.value(), ground, 0.01);
    close(found.sigma.unwrap(), 100.0 * slant / ground, 2.0);
}

#[test]
fn an_angle_or_a_height_that_cannot_be_is_refused() {
    for (fields, words) in [
        (r#""height": 24, "angle": 0"#, "more than 0°"),
        (r#""height": 24, "angle": 95"#, "less than 90°"),
        (r#""height": -5, "angle": 1"#, "height must be"),
        (r#""height": 3, "tide": 4, "angle": 1"#, "cover the mark"),
        (r#""height": 5, "eye": 40, "angle": 30"#, "too large"),
        (r#""height": 24, "eye": -2, "angle": 1"#, "eye must be"),
    ] {
        let error = by_angle(fields).unwrap_err();
        assert!(error.code == "out-of-range" && error.message.contains(words), "{fields}: {error}");
    }
    assert!(
        range_by_slant(BOAT, &given(r#""distance": 900, "height": 1000"#))
            .unwrap_err()
            .message
            .contains("more than the")
    );
}

#[test]
fn an_estimated_position_holds_the_truth_and_a_line_narrows_it() {
    let (mut draws, count) = (Draws(23), cases(1000));
    let (mut held, mut narrowing) = ([0, 0], 0.0);
    for _ in 0..count {
        let (course, speed, set) = (draws.between(0.0, 360.0), draws.between(1.0, 8.0), draws.between(0.0, 360.0));
        let (steered, made) = (course + 4.0 + 2.0_f64.hypot(2.0) * draws.gauss(), speed + 0.25 * draws.gauss());
        let start = travel(travel(BOAT, 90.0, 100.0 * draws.gauss()), 0.0, 50.0 * draws.gauss());
        let [east, north] = [f64::sin, f64::cos]
            .map(|part| made * part(steered.to_radians()) + 0.5 * part(set.to_radians()) + 0.2 * draws.gauss());
        let at = |seconds: f64| {
            littrow::Earth::default()
                .rhumb(start, east.atan2(north).to_degrees(), east.hypot(north) * seconds)
                .unwrap()
        };
        let from = given(r#""position": [-1.66, 50.68], "time": "09:00", "covariance": [10000, 0, 2500]"#);
        let mut run: Reckoning = given(&format!(
            r#""time": "10:00", "course": {course}, "speed": {speed}, "set": {set}, "drift": 0.5, "leeway": 4"#
        ));
        let alone = reckon(&from, &run).unwrap();
        let line = observe("to", at(3000.0), [travel(at(3000.0), draws.between(0.0, 360.0), 9000.0); 2]);
        let sight = line.sight.shifted(2.0 * draws.gauss());
        run.observations = vec![Observation { sight, sigma: Some(2.0), time: Time::parse("09:50"), ..line }];
        let narrowed = reckon(&from, &run).unwrap();
        for (held, found) in held.iter_mut().zip([&alone, &narrowed]) {
            *held += usize::from(holds(
                &found.ellipse.polygons(found.position, &Default::default()).unwrap(),
                at(3600.0),
            ));
        }
        narrowing += narrowed.ellipse.semi_minor / alone.ellipse.semi_minor / count as f64;
    }
    assert!(held.iter().all(|held| (0.93..0.975).contains(&(*held as f64 / count as f64))), "{held:?}");
    assert!(narrowing < 0.5, "{narrowing}");
}

#[test]
fn a_volume_of_lights_gives_each_light_once_with_a_name_that_stands_alone() {
    let record = |number: &str, name: &str, position: &str| {
        format!(
            r#"{{"volumeNumber": "PUB 1", "regionHeading": "TEST CHANNEL:", "subregionHeading": null, "featureNumber": "{number}",
            "name": "{name}", "position": "{position}", "characteristic": "Fl.(2)W.R.\nperiod 15s \nfl. 0.1s", "noticeNumber": 202012,
            "heightFeetMeters": "144\n44", "range": "W. 17 \nR. 14"}}"#
        )
    };
    let [fine, coarse] = [r#"50°39'44.29\"N \n1°35'30.3\"W"#, r#"50°39'59.99\"N \n1°35'12\"W"#];
    let records = [
        record("4\\nA 0002", "-Stack.", fine),
        record("4\\nA 0002", "-RACON", fine),
        record("8", "-Quay Range, front.", coarse),
        record("12", "--Rear, 363 meters 319^30' from front.", fine),
        record("16", "-N. breakwater, head.", fine),
        record("20", "Lost.", "nowhere"),
    ];
    let text = format!(r#"{{"ngalol": [{}]}}"#, records.join(","));
    let volume = read_lights(text.as_bytes()).unwrap();
    let named: Vec<_> = volume.lights.iter().map(|light| (light.name.as_str(), light.accuracy)).collect();
    assert_eq!(
        named,
        [
            ("Stack", 360.0),
            ("Test Channel: Quay Range, front", 850.0),
            ("Test Channel: Quay Range, rear", 360.0),
            ("Test Channel: N. breakwater, head", 360.0)
        ]
    );
    assert_eq!(
        (volume.notice, volume.problems[0].line, volume.lights[0].place.as_str()),
        (202_012.0, 6, "Test Channel")
    );
    let first = &read_stations(text.as_bytes(), &|_| {}).unwrap().stations[0];
    assert_eq!([&first.ident, &first.kind].map(Option::as_deref), [Some("A0002"), Some("Fl(2)WR 15s 43.9m 17M")]);
    close(first.position.lat, 50.0 + 39.0 / 60.0 + 44.29 / 3600.0, 1e-9);
}

#[test]
fn a_stated_bearing_is_laid_through_the_front_mark_wherever_the_rear_is_listed() {
    let front = travel(BOAT, 63.0, MILE);
    let lines =
        [front, travel(front, 243.0, 150.0)].map(|rear| transit(front, rear, &given(r#""bearing": 63"#)).unwrap());
    for line in &lines {
        close(line.sight.value(), 243.0, 1e-12);
        assert!(line.sigma == lines[0].sigma && line.sigma.unwrap() < 1.0);
    }
}

#[test]
fn a_list_of_lights_gives_its_leading_lines_buoys_racons_and_misprints() {
    let record = |(number, (name, minutes, more)): (usize, (&str, &str, &str))| {
        format!(
            r#"{{"featureNumber": "{number}", "name": "{name}", "position": "50°{minutes}\"N \n1°30'00\"W"{more}}}"#
        )
    };
    let records = [
        ("Pier.", "10'00", r#", "remarks": "Visible 010°-090°.  Seasonal.\n""#),
        ("A Range, common front.", "10'30", ""),
        ("-Rear, 1,224 meters 063^30' from front.", "10'31", ""),
        ("-Rear, No 2, 1.2 miles 359.5^ from common front.", "11'31", ""),
        ("B Range, front.", "42'01", ""),
        ("-Rear, 178 meters 105^ from front.", "12'05", ""),
        ("Fairway Buoy.", "12'10", ""),
        ("Buoysund.", "12'20", r#", "structure": "PORT (B) G, pillar; 16.""#),
        ("Shoal.", "12'30", r#", "structure": "N. CARDINAL BY, pillar, topmark.""#),
        ("Rock.", "52'35", r#", "range": "4""#),
        ("Bridge, RACON.", "12'40", r#", "characteristic": "T(- )\nperiod 60s""#),
        ("Lone Island.", "55'00", r#", "range": "18", "characteristic": "Mo.(U)W.""#),
        ("Mole.", "12'50", ""),
    ];
    let text =
        format!(r#"{{"ngalol": [{}]}}"#, records.into_iter().enumerate().map(record).collect::<Vec<_>>().join(","));
    let lights = read_lights(text.as_bytes()).unwrap().lights;
    let those = |is: fn(&littrow::format::Light) -> bool| {
        (0..lights.len()).filter(|place| is(&lights[*place])).collect::<Vec<_>>()
    };
    assert_eq!([those(|light| light.floating), those(|light| light.unlit)], [vec![6, 8], vec![10]]);
    assert_eq!(those(|light| light.misprinted), [4]);
    let lines: Vec<_> = lights[1].leading.iter().map(|line| (line.bearing, line.rear)).collect();
    assert_eq!(lines, [(63.5, lights[2].position), (359.5, lights[3].position)]);
    assert_eq!(
        (lights[0].accuracy, lights[0].caution.as_deref(), lights[1].accuracy),
        (1200.0, Some("seasonal"), 850.0)
    );

    // With no other light near it, the rock is astray.
    let alone = read_lights(text.replace("50°55'00", "51°55'00").replace("50°42'01", "50°12'01").as_bytes())
        .unwrap()
        .lights;
    assert!(alone[9].misprinted && !alone[11].misprinted && !alone[4].misprinted);
}
