//! Tables whose headings, layout or letters could mislead, and those that need something from outside.

use crate::support::*;
use littrow::format::{LogOptions, Reading, Role, preview_log, read_log, read_stations};
use littrow::locus::Reference;
use littrow::{LonLat, Sight, Time};

fn file(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/fixtures/cases/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[track_caller]
fn whole(text: &str, options: &str) -> Reading {
    let log = read_with(text, options).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(log.problems, [], "{text}");
    log
}

/// The longitude, latitude and value of each row, to six decimals.
#[track_caller]
fn rows(text: &str, options: &str) -> Vec<[f64; 3]> {
    let row = |sight: Sight| [sight.stations()[0].lon, sight.stations()[0].lat, sight.value()];
    whole(text, options)
        .observations
        .iter()
        .map(|one| row(one.sight).map(|part| (part * 1e6).round() / 1e6))
        .collect()
}

#[test]
fn a_roles_own_name_beats_a_heading_that_resembles_one() {
    assert_eq!(rows(&file("ends-in-x.csv"), ""), [[-73.5, 5.2, 45.0], [-73.483333, 5.2, 315.0]]);
    for rivals in ["max_x,max_y", "vel x,vel y", "max_lon,max_lat", "xmin,ymin"] {
        assert_eq!(
            rows(&format!("{rivals},Easting,Northing,bearing\n12.5,30.5,-73.5,5.2,45"), ""),
            [[-73.5, 5.2, 45.0]]
        );
    }
    assert_eq!(rows("GPS_Lon,GPS_Lat,Easting,Northing,bearing\n1.5,2.5,500000,5000000,45", ""), [[1.5, 2.5, 45.0]]);
}

#[test]
fn a_heading_may_give_both_the_direction_and_the_north() {
    let log = read_log(file("half-typed.csv").as_bytes(), &LogOptions::default(), &|_| {}).unwrap();
    assert!(
        log.observations.iter().all(|one| one.sight.kind() == "to" && one.reference == Some(Reference::Magnetic))
    );
    let read =
        |heading: &str| read_log(format!("lat;lon;{heading}\n1;2;3").as_bytes(), &LogOptions::default(), &|_| {});
    assert_eq!(read("Bearing from [true]").unwrap().observations[0].sight.kind(), "from");
    assert_eq!(read("Bearing (from true north)").unwrap_err().code, "ambiguous-kind");
}

#[test]
fn tabs_may_line_the_columns_up() {
    let text = file("aligned-by-tabs.txt");
    let preview = preview_log(text.as_bytes(), &LogOptions::default()).unwrap();
    assert_eq!(
        preview.columns.iter().map(|one| &*one.heading).collect::<Vec<_>>(),
        ["Lat", "Lon", "Time", "Back Az"]
    );
    assert_eq!(rows(&text, r#""columns": {"bearing": "Back Az"}"#), [[-110.0, 40.0, -120.5], [-118.0, 38.0, 55.0]]);
    assert_eq!(
        rows("name\tlat\tlon\tbearing\nA\t\t1.5\t2.5\t\t3\nLong name\t4\t5\t6", ""),
        [[2.5, 1.5, 3.0], [5.0, 4.0, 6.0]]
    );
    // Blank cells of a spreadsheet are still cells.
    assert_eq!(rows("name\tlat\t\tlon\t\tbearing\tnotes\n\t1\t30\t2\t15\t3\t", ""), [[2.25, 1.5, 3.0]]);
}

#[test]
fn stations_take_their_names_from_the_column_that_has_them() {
    let names = |text: &str| {
        let list = read_stations(text.as_bytes(), &|_| {}).unwrap();
        (list.stations.into_iter().map(|one| one.name).collect::<Vec<_>>(), list.warnings[0].code)
    };
    assert_eq!(names(&file("tower-names.csv")), (vec!["North Field".into(), "South Field".into()], "assumed-name"));
    assert_eq!(names("lat,lon,height\n1.5,2.5,3"), (vec![String::new()], "no-names"));
}

#[test]
fn a_sign_and_a_letter_that_agree_are_no_fault() {
    let list = read_stations(file("navaids-with-letters.csv").as_bytes(), &|_| {}).unwrap();
    let found: Vec<_> = list.stations.iter().map(|one| (&*one.name, one.position, one.variation)).collect();
    assert_eq!(
        found,
        [("ALPHA", LonLat::new(-71.25, 42.5), Some(-16.0)), ("BRAVO", LonLat::new(-122.25, 47.5), Some(19.0))]
    );
    assert_eq!(rows("lat,ns,lon,bearing\n-1.5,S,-2.5 W,3", ""), [[-2.5, -1.5, 3.0]]);
    assert_eq!(read_with("lat,ns,lon,bearing\n-1.5,N,2.5,3", "").unwrap().problems.len(), 1);
    for (cells, wanted) in [("16,W", -16.0), ("-16,W", -16.0), ("4,E", 4.0), ("-4,", -4.0)] {
        let log = whole(&format!("lat,lon,bearing (mag),var,E/W\n1.5,2.5,3,{cells}\n1.5,2.5,3,1,E"), "");
        assert_eq!(
            (log.observations[0].variation, log.observations[0].sight.stations()[0].lon),
            (Some(wanted), 2.5)
        );
    }
}

#[test]
fn full_width_digits_are_digits() {
    let text = "name,Easting,Northing,zone,bearing,range (km),time\n塔１,５０００００,０,３１N,４５．５,２,２０２６－０３－１４　０９：３０";
    assert_eq!(rows(text, ""), [[3.0, 0.0, 45.5], [3.0, 0.0, 2000.0]]);
    let one = whole(text, "").observations.remove(0);
    assert_eq!((one.name.as_deref(), one.time), (Some("塔１"), Time::on(2026, 3, 14, 34_200.0)));
}

fn posts() -> String {
    let stations = read_stations(file("posts.csv").as_bytes(), &|_| {}).unwrap().stations;
    format!(r#""stations": {}"#, serde_json::to_string(&stations).unwrap())
}

#[test]
fn rows_that_name_their_station_are_joined_to_a_list() {
    assert_eq!(rows(&file("by-post.csv"), &posts()), [[106.7, 14.0, 45.0], [106.71, 14.0, 315.0]]);
    assert!(read_with(file("by-post.csv"), "").unwrap_err().message.contains("give the option stations"));
    let log = read_with("Observer,Location,bearing\nB, a ,45\nB,Z 9,50\nA,b,315\nA,Z 9,1\nA,,2", &posts()).unwrap();
    let found: Vec<_> =
        log.observations.iter().map(|one| (one.name.as_deref(), one.sight.stations()[0].lon)).collect();
    assert_eq!((found, log.problems.len()), (vec![(Some("B"), 106.7), (Some("A"), 106.71)], 3));
    assert_eq!(log.unknown_stations.unwrap(), ["Z 9"]);
    warns(&log.warnings, "unknown-stations", "\"Z 9\"");
    assert_eq!(rows("post,lat,lon,bearing\nA,1,2,3\nB,,,4", &posts()), [[2.0, 1.0, 3.0], [106.71, 14.0, 4.0]]);
    let twins = r#""stations": [{"name": "A", "position": [1, 2]}, {"name": "a", "position": [3, 4]}]"#;
    assert!(read_with("post,bearing\nA,3", twins).unwrap().problems[0].message.contains("several stations"));
}

#[test]
fn a_trials_true_position_is_read_in_any_form_that_a_stations_is() {
    for (headings, cells, options) in [
        ("true_lat,true_lon", "48.25,-5.5", ""),
        ("Actual Lat Deg,Actual Lat Min,Actual Lon Deg,Actual Lon Min,Actual Lon Hem", "48,15,5,30,W", ""),
        ("known position", "30U UU 14420 47108", ""),
        ("True_Easting,True_Northing", "314421,5347109", r#""grid": "UTM 30N""#),
        ("collar", "48°15'N 5°30'W", r#""columns": {"truePosition": "collar"}"#),
    ] {
        let log = whole(
            &format!("fix,lat,lon,bearing,{headings}\n7,48.2,5.4,10,{cells}\n7,48.3,5.4,20\n8,1,2,3"),
            options,
        );
        let trials = log.trials.unwrap();
        assert!(trials.len() == 1 && apart(trials[0].position, LonLat::new(-5.5, 48.25)) < 2.0, "{headings}");
        assert_eq!(trials[0].observations, log.observations[..2]);
        assert_eq!(log.observations[0].sight.stations()[0], LonLat::new(5.4, 48.2));
    }
    let ungrouped = whole("lat,lon,bearing,true_lat,true_lon\n1,2,3,4,5\n1,2,4,4,6\n1,3,5,4,5", "");
    assert_eq!(ungrouped.trials.unwrap().iter().map(|trial| trial.observations.len()).collect::<Vec<_>>(), [2, 1]);
    let torn = whole("fix,lat,lon,bearing,true_lat,true_lon\n7,1,2,3,4,5\n7,1,2,4,4,6", "");
    warns(&torn.warnings, "conflicting-truths", "different true positions");
    assert_eq!(torn.columns[4].role, Some(Role::TrueLatitude));
}

#[test]
fn local_times_are_brought_to_utc_and_their_days_are_kept() {
    let time = |headings: &str, cells: &str, zone: &str| {
        let log = whole(&format!("lat;lon;bearing;{headings}\n1;2;3;{cells}"), &format!(r#""timeZone": {zone}"#));
        (log.observations[0].time.unwrap().to_string(), log.local_times)
    };
    for (headings, cells, wanted, is_local) in [
        ("date;time", "2026-05-13;21:30", "2026-05-14T03:30:00Z", true),
        ("date", "13 May 2026 9:30 PM", "2026-05-14T03:30:00Z", true),
        ("time", "2130", "03:30:00", true),
        ("date;time", "2026-05-13;21:30Z", "2026-05-13T21:30:00Z", false),
        ("time", "2026-05-13T21:30-02:00", "2026-05-13T23:30:00Z", false),
        ("date;Time (UTC)", "2026-05-13;21:30", "2026-05-13T21:30:00Z", false),
        ("time", "1780000000", "2026-05-28T20:26:40Z", false),
        ("date", "2026-05-13", "2026-05-13T00:00:00Z", false),
    ] {
        assert_eq!(time(headings, cells, r#""UTC-6""#), (wanted.to_owned(), is_local), "{cells}");
    }
    assert_eq!(time("time", "2026-05-13 12:00", r#""+5:30""#).0, "2026-05-13T06:30:00Z");
    let days =
        whole("lat,lon,bearing,time\n1,2,3,2026-05-13 21:30", r#""timeZone": "-06:00", "groupBy": ["date"]"#);
    assert_eq!(days.observations[0].group.as_deref(), Some("2026-05-13"));
    assert!(
        read_with("lat,lon,bearing\n1,2,3", r#""timeZone": "MST-ish""#).unwrap_err().message.contains("timeZone")
    );
}
