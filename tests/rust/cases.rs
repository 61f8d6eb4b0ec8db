//! The logs of `fixtures/cases`, each of which stands for a way in which real ones are misread.

use crate::support::*;
use littrow::fix::{Options, fix};
use littrow::format::{Reading, read_stations};
use littrow::{LonLat, Sight};

pub const SPOT: LonLat = LonLat::new(-110.4187, 44.6312);

fn try_case(name: &str, options: &str) -> littrow::Result<Reading> {
    read_with(
        std::fs::read(format!("{}/tests/fixtures/cases/{name}.csv", env!("CARGO_MANIFEST_DIR"))).unwrap(),
        options,
    )
}

fn case(name: &str, options: &str) -> Reading {
    let found = try_case(name, options).unwrap();
    assert_eq!(found.problems, []);
    found
}

/// Bearings to a tenth of a degree give a thousandth of the range.
#[track_caller]
fn gives(log: &Reading, options: &str, wanted: LonLat) {
    let options: Options = read(&json(&format!("{{{options}}}")));
    let range = apart(log.observations[0].sight.stations()[0], wanted);
    close(apart(fix(&log.observations, &options).unwrap().position, wanted), 0.0, 2e-3 * range);
}

fn times(log: &Reading) -> Vec<String> {
    log.observations.iter().map(|one| one.time.unwrap().to_string()).collect()
}

#[test]
fn utm_is_asked_for_its_hemisphere() {
    let asked = try_case("utm", "").unwrap_err();
    assert!(
        asked.code == "ambiguous-grid"
            && asked.message.contains("hemisphere")
            && asked.message.contains("option grid")
    );
    for grid in [
        "UTM 12N",
        "utm north",
        "EPSG:32612",
        "EPSG:26912",
        "NAD83 / UTM zone 12N",
        "+proj=utm +zone=12 +datum=WGS84",
    ] {
        let log = case("utm", &format!(r#""grid":"{grid}""#));
        gives(&log, "", SPOT);
        assert_eq!(codes(&log.warnings), ["unused-columns"]);
    }
}

#[test]
fn degrees_under_easting_are_degrees() {
    for options in ["", r#""grid":"UTM 12N""#] {
        let log = case("degrees-under-easting", options);
        gives(&log, "", SPOT);
        warns(&log.warnings, "degrees-under-easting", "degrees");
    }
}

#[test]
fn minutes_in_their_own_column_are_kept() {
    gives(&case("minutes-in-own-column", ""), "", LonLat::new(7.3, 52.9));
}

#[test]
fn two_positions_are_rivals() {
    warns(&case("two-positions", "").warnings, "rival-columns", "BuoyLongitude");
    let log = case("two-positions", r#""columns":{"latitude":"BuoyLatitude","longitude":1}"#);
    gives(&log, "", LonLat::new(174.05, -41.27));
    assert_eq!(codes(&log.warnings), ["unused-columns"]);
}

#[test]
fn a_direction_is_a_rival_to_a_bearing() {
    warns(&case("bearing-and-direction", "").warnings, "rival-columns", "direction");
    let log = case(
        "bearing-and-direction",
        r#""columns":{"heading":"bearing","bearing":"direction"},"reference":"relative""#,
    );
    gives(&log, "", SPOT);
    assert_eq!(log.warnings, []);
}

#[test]
fn a_heading_with_no_effect_is_warned_of() {
    warns(&case("heading-beside-bearing", "").warnings, "ineffective-column", "heading");
    let log = case("heading-beside-bearing", r#""reference":"relative""#);
    gives(&log, "", SPOT);
    assert_eq!(log.warnings, []);
}

#[test]
fn a_range_beside_a_bearing_is_a_second_observation() {
    let log = case("range-beside-bearing", "");
    assert_eq!(
        log.observations.iter().map(|one| one.sight.kind()).collect::<Vec<_>>(),
        ["to", "range", "to", "range"]
    );
    // The ranges are up to 50 m out, and so fix it far better than the bearings, which cut at 6°.
    close(
        apart(fix(&log.observations, &Options::default()).unwrap().position, LonLat::new(-4.52, 50.21)),
        0.0,
        50.0,
    );
}

#[test]
fn a_speed_beside_bearings_from_stations_may_be_the_observers() {
    warns(&case("observers-own-speed", "").warnings, "observers-motion", "observer's own");
    gives(&case("observers-own-speed", r#""columns":{"course":null,"speed":null}"#), "", SPOT);
    assert_eq!(case("observers-own-speed", r#""columns":{"course":4,"speed":3}"#).warnings, []);
}

#[test]
fn a_length_is_no_bearings_sigma() {
    let log = case("metres-as-sigma", "");
    assert!(log.observations.len() == 2 && log.observations.iter().all(|one| one.sigma.is_none()));
    warns(&log.warnings, "length-as-sigma", "accuracy");
}

#[test]
fn x_and_y_are_said_to_be_degrees() {
    warns(&case("local-xy", "").warnings, "assumed-degrees", "\"x\" and \"y\"");
    let log = case("local-xy", r#""grid":{"kind":"transverseMercator"}"#);
    close(
        apart(fix(&log.observations, &Options::default()).unwrap().position, LonLat::default()),
        30f64.hypot(30.0),
        0.01,
    );
}

#[test]
fn a_compass_at_a_station_needs_no_deviation() {
    let mut log = case("compass-at-stations", "");
    warns(&log.warnings, "assumed-deviation", "no deviation");
    gives(&log, r#""variation":11"#, SPOT);
    log.observations.iter_mut().for_each(|one| one.deviation = None);
    gives(&log, r#""variation":11,"deviation":0"#, SPOT);
    let aboard: Options = read(&json(r#"{"variation":11,"deviation":2}"#));
    assert!(fix(&log.observations, &aboard).unwrap_err().message.contains("compass aboard"));
}

#[test]
fn a_correction_that_applies_to_no_bearing_is_warned_of() {
    let plain = case("variation-unused", "").observations;
    for (options, words) in [
        (r#"{"variation":11}"#, "magnetic"),
        (r#"{"deviation":2}"#, "compass"),
        (r#"{"calibration":[[0,1]]}"#, "aboard"),
    ] {
        warns(&fix(&plain, &read(&json(options))).unwrap().warnings, "unused-correction", words);
    }
    let log = case("variation-unused", r#""reference":"magnetic""#);
    gives(&log, r#""variation":11"#, SPOT);
    assert!(
        !codes(&fix(&log.observations, &read(&json(r#"{"variation":11}"#))).unwrap().warnings)
            .contains(&"unused-correction")
    );
}

#[test]
fn clock_times_survive_the_loss_of_their_zeros() {
    assert_eq!(
        times(&case("short-times", "")),
        ["2024-06-03T09:42:10Z", "2024-06-03T09:55:30Z", "2024-06-03T10:08:15Z"]
    );
    assert_eq!(times(&case("early-times", "")), ["2026-03-14T05:30:00Z", "2026-03-14T06:15:00Z"]);
    let log = read_with("date,time,lat,lon,bearing\n2026-03-14,53000,1,2,3\n2026-03-14,530,1,2,3", "").unwrap();
    assert_eq!(times(&log), ["2026-03-14T05:30:00Z", "2026-03-14T00:05:30Z"]);
}

#[test]
fn a_datum_is_not_a_date_unless_it_holds_one() {
    let log = case("datum-column", "");
    gives(&log, "", SPOT);
    assert_eq!(log.warnings, []);
    warns(&read_with("lat,lon,datum,bearing\n1,2,NAD27,3", "").unwrap().warnings, "other-datum", "NAD27");
    assert_eq!(times(&read_with("lat;lon;Datum;Peilung\n1;2;14.03.2026;3", "").unwrap()), ["2026-03-14T00:00:00Z"]);
}

#[test]
fn nmea_survives_the_loss_of_its_zeros() {
    let stations = |log: Reading| log.observations.iter().map(|one| one.sight.stations()[0]).collect::<Vec<_>>();
    let found = stations(case("nmea-without-zeros", ""));
    close(found[0].arc_to(LonLat::new(-1.0 - 30.5 / 60.0, 51.0 + 30.5 / 60.0)), 0.0, 1e-12);
    close(found[1].arc_to(LonLat::new(-1.0 - 28.0 / 60.0, 51.0 + 29.0 / 60.0)), 0.0, 1e-12);
    for (cells, wanted) in [
        ("5130N,7.5W", LonLat::new(-0.125, 51.5)),
        ("130S,12030E", LonLat::new(120.5, -1.5)),
        ("513000N,13000W", LonLat::new(-1.5, 51.5)),
    ] {
        close(
            stations(read_with(format!("lat,lon,bearing\n{cells},3"), "").unwrap())[0].arc_to(wanted),
            0.0,
            1e-12,
        );
    }
}

#[test]
fn more_spellings_of_a_time_are_read() {
    for (cells, wanted) in [
        (",2026-03-14 09:30:00 -0500", "2026-03-14T14:30:00Z"),
        (",3/14/2026 09:30 UTC-5", "2026-03-14T14:30:00Z"),
        (",20260314T093000Z", "2026-03-14T09:30:00Z"),
        (",20260314093000", "2026-03-14T09:30:00Z"),
        (",1773480600", "2026-03-14T09:30:00Z"),
        (",1773480600000", "2026-03-14T09:30:00Z"),
        (",123519.00", "12:35:19"),
        (",0.395833", "09:30:00"),
        (",1899-12-30 09:30:00", "09:30:00"),
        ("2026-03-14,1899-12-30 09:30:00", "2026-03-14T09:30:00Z"),
        ("2026-03-14,1970-01-01T09:30:00Z", "2026-03-14T09:30:00Z"),
        ("46095,0.395833", "2026-03-14T09:30:00Z"),
        ("2026-03-14,46095.395833", "2026-03-14T09:30:00Z"),
    ] {
        assert_eq!(
            times(&read_with(format!("lat,lon,bearing,date,time\n1,2,3,{cells}"), "").unwrap()),
            [wanted],
            "{cells}"
        );
    }
}

#[test]
fn a_frequency_in_kilohertz_and_a_dme_in_miles_keep_their_units() {
    let found = read_stations(b"lat,lon,frequency_khz\n1,2,113\n1,2,113400\n1,2,\"113,400\"", &|_| {}).unwrap();
    assert_eq!(
        found.stations.iter().map(|one| one.frequency.unwrap()).collect::<Vec<_>>(),
        [113.0, 113_400.0, 113_400.0]
    );
    for text in ["lat,lon,dme\n1,2,10", "lat,lon,kind,distance\n1,2,DME,10"] {
        assert_eq!(
            read_with(text, "").unwrap().observations[0].sight,
            Sight::Range { station: LonLat::new(2.0, 1.0), distance: 18_520.0 }
        );
    }
}

#[test]
fn another_encoding_is_named_as_the_cause() {
    for (mark, name) in [(b"\xa1\xe3", "GBK"), (b"\x81\x8b", "Shift_JIS"), (b"\xa1\xc6", "EUC-KR")] {
        let log = read_with([b"lat,lon,bearing\n1,2,30", &mark[..]].concat(), "").unwrap();
        warns(&log.warnings, "assumed-encoding", name);
        assert!(log.problems[0].message.contains(name));
    }
    warns(
        &read_with(b"name,lat,lon,bearing\n\xcc\xfb\xf1,1,2,3", "").unwrap().warnings,
        "assumed-encoding",
        "Windows-1251",
    );
    assert!(read_with(b"\xf8\xe8\xf0,\xe4\xee\xeb\n1,2", "").unwrap_err().message.contains("encoding"));
}
