//! The kinds of table that the cases stand for.

use crate::cases::SPOT;
use crate::support::*;
use littrow::fix::{Options, fix};
use littrow::format::{Grid, LogOptions, Question, Reading, Role, preview_log, read_stations};
use littrow::locus::Reference;
use littrow::{LonLat, Observation};
use proptest::prelude::*;

#[track_caller]
fn first(text: &str, options: &str) -> Observation {
    let log = read_with(text, options).unwrap_or_else(|error| panic!("{text}: {error}"));
    log.observations.first().unwrap_or_else(|| panic!("{text}: {:?}", log.problems)).clone()
}

#[track_caller]
fn is_at(text: &str, options: &str, wanted: LonLat, metres: f64) {
    let found = first(text, options).sight.stations()[0];
    assert!(apart(found, wanted) < metres, "{text}: {found:?}");
}

fn warnings(text: &str, options: &str) -> Vec<littrow::Warning> {
    read_with(text, options).unwrap().warnings
}

fn groups(log: &Reading) -> Vec<&str> {
    log.observations.iter().map(|one| one.group.as_deref().unwrap_or_default()).collect()
}

/// Zone 12 north, 545807 4941300, by GeoConvert.
const STATION: LonLat = LonLat::new(-110.422_58, 44.623_59);

#[test]
fn every_column_is_listed_and_a_failure_says_what_is_missing() {
    let log = read_with("Site,GPS_Lat,GPS_Long,,Azimuth_deg,Notes\nA,1.5,2.5,x,3,", "").unwrap();
    let roles: Vec<_> = log.columns.iter().map(|column| column.role).collect();
    assert_eq!(
        roles,
        [Some(Role::Name), Some(Role::Latitude), Some(Role::Longitude), None, Some(Role::Bearing), None]
    );
    warns(&log.warnings, "unused-columns", "column 4, \"Notes\"");
    let refused = read_with("Survey\nlat,across,angle of pull\n1,2,3\n4,5,6", "").unwrap_err();
    assert_eq!(refused.code, "no-header");
    assert!(
        ["longitude, bearing;", "\"across\"", "option columns"].iter().all(|words| refused.message.contains(words)),
        "{refused}"
    );
    for (options, code) in [
        (r#""columns":{"bearing":"brg"}"#, "unknown-value"),
        (r#""columns":{"bearing":3}"#, "out-of-range"),
        (r#""columns":{"baering":2}"#, "unknown-field"),
        (r#""groupBy":["animal"]"#, "unknown-value"),
    ] {
        assert_eq!(read_with("lat,lon,bearing\n1,2,3", options).unwrap_err().code, code);
    }
}

#[test]
fn columns_by_index_open_a_file_with_no_header_or_parted_by_spaces() {
    for text in [
        "A,1.5,2.5,30\nB,1.6,2.5,40",
        "A;1,5;2,5;30\nB;1,6;2,5;40",
        "  A   1.5  2.5 30\n\"B b\"\t1.6  2.5 40\n",
        "A 1,5 2,5 30\nB 1,6 2,5 40",
        "Log of the third watch\n\nA 1.5 2.5 30\nB 1.6 2.5 40",
        "Log, third watch\nwho,a,b,c\nA,1.5,2.5,30\nB,1.6,2.5,40",
        "# who a b c\nA 1.5 2.5 30\n# a remark made on the way\nB 1.6 2.5 40",
    ] {
        let log = read_with(text, r#""columns":{"name":0,"latitude":1,"longitude":2,"bearing":3}"#).expect(text);
        let found: Vec<_> =
            log.observations.iter().map(|one| (one.sight.stations()[0].lat, one.sight.value())).collect();
        assert_eq!((found, &log.problems[..]), (vec![(1.5, 30.0), (1.6, 40.0)], &[][..]), "{text}");
    }
    let spaced = read_with("name lat lon bearing\nA 1 2 3\nB 1 2 4\n1 2 3\nC c 1 2 3", "").unwrap();
    assert_eq!((spaced.observations.len(), spaced.problems.len()), (2, 2));
}

#[test]
fn no_part_of_a_position_is_dropped() {
    for text in [
        "lat deg,lat min,lat sec,lon deg,lon min,lon sec,bearing\n-0,30,36,-7,15,0,1",
        "LatD,LatM,LatS,LatHem,LonD,LonM,LonS,LonHem,bearing\n0,30,36,S,7,15,0,W,1",
        "latdeg,latmin,N/S,londeg,lonmin,E/W,bearing\n0.0,30.6,S,7.0,15,W,1",
        "Latitude,,,,Longitude,,,,bearing\ndeg,min,sec,,deg,min,sec,,\n0,30,36,S,7,15,0,W,1",
        "Lat;min;Long;min;bearing\n0°S;30,6';7°W;15';1",
        "Lat °,Lat ',Lon °,Lon ',bearing\n-0,30.6,-7,15,1",
        "lat,lon,bearing,NS,EW\n0.51,7.25,1,S,W",
        ",lat,,lon,bearing\nS,0.51,W,7.25,1",
        "lat,lon,bearing,lon_min,lat_min\n-0,-7,1,15,30.6",
    ] {
        is_at(text, "", LonLat::new(-7.25, -0.51), 1e-6);
    }
    assert!(
        read_with("lat,min,lon,min,bearing\n1,30,2,30,3\n1,,2,30,3", "").unwrap().problems[0]
            .message
            .contains("minutes")
    );
    warns(&warnings("lat,a,lon,b,bearing\n1,30,2,30,3", ""), "unused-position-part", "\"a\"");
    warns(&warnings("lat,lon,,bearing,\n1,2,30,3,15", ""), "unused-position-part", "column 5");
    assert_eq!(read_with("lat,,lon,,bearing\n1,30,2,30,3\n1,#DIV/0!,2,30,3", "").unwrap().problems.len(), 1);
    warns(&warnings("lat,lon,hemisphere,bearing\n1,2,SW,3", ""), "unused-position-part", "hemisphere");
    warns(&warnings("lat,lon,EW,bearing\n1,2,W,3\n1,2,,4", ""), "assumed-hemisphere", "line 3");
    assert_eq!(first("lat,lon,bearing,min,sec\n1,2,30,15,36", "").sight.value(), 30.26);
    assert_eq!(
        first("lat,,lon,,bearing,\n1.5,7,2.5,7,30,15", "").sight,
        first("lat,lon,bearing\n1.5,2.5,30", "").sight
    );
}

#[test]
fn rival_columns_are_warned_of_and_the_likelier_is_taken() {
    for (header, rival) in [
        ("lat,lon,rx_lat,rx_lon", "rx_lat"),
        ("lat,lon,true_lat,true_lon", "true_lat"),
        ("obslat,obslon,txlat,txlon", "txlon"),
        ("lat,lon,Northing,Easting", "Easting"),
    ] {
        let text = format!("{header},bearing\n1.5,2.5,3.5,4.5,5");
        warns(&warnings(&text, ""), "rival-columns", rival);
        is_at(&text, "", LonLat::new(2.5, 1.5), 1e-9);
    }
    is_at("y,x,bearing\n1 30.00N,2 15.00E,3", "", LonLat::new(2.25, 1.5), 1e-9);
    assert_eq!(codes(&warnings("lat,lon,dme_lat,bearing\n1,2.5,3,4\n1,2.5,,5\n1,2.5,,6", "")), ["unused-columns"]);
    is_at("Target Lat,Target Lon,Observer Lat,Observer Lon,bearing\n3,4,1,2,5", "", LonLat::new(2.0, 1.0), 1e-9);
    assert_eq!(read_with("est_lat,est_lon,bearing\n1,2,3", "").unwrap_err().code, "no-header");
    assert_eq!(
        codes(&warnings("lat,lon,bearing,wind direction,lat error,long name\n1.5,2.5,3,4,5,x", "")),
        ["unused-columns"]
    );
    assert_eq!(
        first("lat,lon,bearing,true bearing\n1,2,3,4", r#""columns":{"bearing":"TRUE BEARING"}"#).sight.value(),
        4.0
    );
    let unsaid = littrow::format::read_log(b"lat,lon,bearing from north\n1,2,3", &LogOptions::default(), &|_| {});
    assert_eq!(unsaid.unwrap_err().code, "ambiguous-kind");
}

#[test]
fn a_column_has_an_effect_or_a_warning_and_a_bad_cell_costs_only_itself() {
    for (more, cells) in [
        ("variation", "T,5"),
        ("deviation", "T,5"),
        ("heading ref", "T,M"),
        ("lat2", "T,5"),
        ("range error", "T,5"),
    ] {
        warns(&warnings(&format!("lat,lon,bearing,ref,{more}\n1,2,3,{cells}"), ""), "ineffective-column", more);
    }
    for (heading, cell) in [
        ("time", "dusk"),
        ("date", "31/02/2026"),
        ("sigma", "good"),
        ("sigma", "0"),
        ("heading", "?"),
        ("speed", "slow"),
        ("range", "far"),
        ("range", "0"),
    ] {
        let log = read_with(format!("lat,lon,bearing,{heading}\n1,2,3,{cell}"), "").unwrap();
        assert_eq!(log.observations, [first("lat,lon,bearing\n1,2,3", "")]);
        warns(&log.warnings, "bad-cell", "(line 2)");
    }
    assert_eq!(read_with("lat,lon,bearing,heading\n1,2,3R,?", "").unwrap().problems.len(), 1);
    let both = read_with("lat,lon,bearing,range (m),accuracy\n1,2,3,400,5 m", "").unwrap();
    assert_eq!(both.observations.iter().map(|one| one.sigma).collect::<Vec<_>>(), [None, Some(5.0)]);
}

#[test]
fn eastings_are_read_under_their_usual_headings() {
    for (text, options) in [
        ("Zone,Easting,Northing,az\n12T,545807,4941300,1", ""),
        ("zone,hemisphere,UTM_E,UTM_N,az\n12,N,545807,4941300,1", ""),
        ("zone,band,utmx,utmy,az\n12,T,\"545,807\",\"4,941,300\",1", ""),
        ("Location,East,North,az\nNorth ridge,545807 mE,4941300 mN,1", r#""grid":"UTM 12N""#),
        ("x,y,az\n545807,4941300,1", r#""grid":"EPSG:26912""#),
        ("Easting (km),Northing (km),az\n545.807,4941.3,1", r#""grid":"UTM 12N""#),
        ("E,N,az\n1790701.80,16211581.75,1", r#""grid":"+proj=utm +zone=12 +units=us-ft""#),
        ("UTM,az\n12T 545807 4941300,1", ""),
        ("position,az\n545807 4941300,1", r#""grid":"UTM 12N""#),
        ("MGRS,az\n12TWQ4580741300,1", ""),
        ("a,b,c\n545807,4941300,1", r#""grid":"UTM 12N","columns":{"easting":"a","northing":"b","bearing":"c"}"#),
    ] {
        is_at(text, options, STATION, 1.5);
    }
    for text in ["easting,northing,az\n4941300,545807,1", "easting,northing,az\n44.62359,-110.42258,1"] {
        is_at(text, r#""grid":"UTM 12N""#, STATION, 1.0);
        warns(&warnings(text, r#""grid":"UTM 12N""#), "swapped-coordinates", "swapped");
    }
    let other = "zone,easting,northing,az\n12,545807,4941300,1\n12,0,0,1";
    is_at(other, r#""grid":"UTM 13N""#, STATION, 1.0);
    let log = read_with(other, r#""grid":"UTM 13N""#).unwrap();
    warns(&log.warnings, "other-zone", "lines 2");
    assert_eq!((log.problems.len(), log.grid), (1, Grid::named("UTM 12N").ok()));
    for text in [
        "easting,northing,az\n545807,4941300,1",
        "x,y,az\n545807,4941300,1",
        "zone,easting,northing,az\n17S,500000,3900000,1",
    ] {
        assert_eq!(read_with(text, "").unwrap_err().code, "ambiguous-grid");
    }
    assert!(first("zone,easting,northing,az\n56S,334000,6250000,1", "").sight.stations()[0].lat < -33.0);
    for name in ["EPSG:26712", "NAD27 / UTM zone 12N", "UTM 61N", "littrow"] {
        assert_eq!(Grid::named(name).unwrap_err().code, "unknown-value");
    }
}

#[test]
fn a_bearing_from_grid_north_is_a_straight_line_on_the_grid() {
    let grid = Grid::named("UTM 12N").unwrap();
    let spot = grid.point(SPOT).unwrap();
    for (kind, turn) in [("from", 180.0), ("to", 0.0)] {
        let row = |bearing: f64| {
            let station = spot + littrow::math::Point::toward(bearing) * 3000.0;
            format!("{},{},{}\n", station.x, station.y, (bearing + turn) % 360.0)
        };
        let text = format!("easting,northing,grid bearing\n{}", [20.0, 100.0, 250.0].map(row).concat());
        let log = read_with(text, &format!(r#""kind":"{kind}","grid":"UTM 12N""#)).unwrap();
        assert!(log.observations.iter().all(|one| one.sight.kind() == kind));
        // What is left is the arc-to-chord correction, under 1″ here.
        close(apart(fix(&log.observations, &Options::default()).unwrap().position, SPOT), 0.0, 0.02);
    }
    assert_eq!(read_with("lat,lon,bearing\n1,2,3", r#""reference":"grid""#).unwrap_err().code, "ambiguous-grid");
}

#[test]
fn bearings_are_read_in_mils_gons_and_quadrants() {
    for (heading, cell, degrees) in [
        ("bearing (mils)", "1600", 90.0),
        ("bearing (mils 6000)", "15-00", 90.0),
        ("bearing", "4800 mil", 270.0),
        ("azimuth (gon)", "50,5", 45.45),
        ("bearing", "100 gon", 90.0),
        ("bearing", "N45E", 45.0),
        ("bearing", "S 45°30' E", 134.5),
        ("bearing", "s30w", 210.0),
        ("bearing", "N10.5W", 349.5),
    ] {
        close(first(&format!("lat;lon;{heading}\n1;2;{cell}"), "").sight.value(), degrees, 1e-12);
    }
    for cell in ["115M", "115 m", "115°M", "S65E M"] {
        let one = first(&format!("lat,lon,bearing\n1,2,{cell}"), r#""reference":"true""#);
        assert_eq!((one.sight.value(), one.reference), (115.0, Some(Reference::Magnetic)));
    }
    for cell in ["N95E", "E45N", "NE", "45E", "50g"] {
        assert_eq!(read_with(format!("lat,lon,bearing\n1,2,{cell}"), "").unwrap().problems.len(), 1, "{cell}");
    }
}

#[test]
fn group_by_joins_columns_and_a_merge_over_hours_is_warned_of() {
    let text = "animal,date,time,lat,lon,bearing\nA,14 Mar 2026,9:00,1,2,90\nA,2026-03-14,9:10,0,3,0\nA,2026-03-15,9:00,1,2,91\nB,2026-03-15,9:00,1,2,91\nB,2026-03-15,9:00,1,2,91";
    let merged = read_with(text, "").unwrap();
    warns(&merged.warnings, "hours-apart", "24 hours");
    warns(&merged.warnings, "repeated-rows", "line 6");
    warns(&fix(&merged.observations[..3], &Options::default()).unwrap().warnings, "hours-apart", "24 hours");
    let parted = read_with(text, r#""groupBy":["animal",1]"#).unwrap();
    assert_eq!(groups(&parted)[..4], ["A / 2026-03-14", "A / 2026-03-14", "A / 2026-03-15", "B / 2026-03-15"]);
    assert_eq!(codes(&parted.warnings), ["repeated-rows"]);
    assert_eq!(
        groups(&read_with("time,lat,lon,bearing\n2026-03-14 09:00,1,2,3", r#""groupBy":["date"]"#).unwrap()),
        ["2026-03-14"]
    );
    assert_eq!(
        groups(&read_with("Collar,lat,lon,bearing\n151.220,1,2,3\n151.240,1,2,3", "").unwrap()),
        ["151.220", "151.240"]
    );
    assert_eq!(warnings("time,lat,lon,bearing\n23:50,1,2,3\n00:10,1,2,4", ""), []);
    warns(&warnings("animal,lat,lon,bearing\nA,1,2,3\n,1,2,4", ""), "blank-group", "line 3");
}

#[test]
fn a_preview_says_what_is_unsaid_even_where_the_reader_would_refuse() {
    let found =
        preview_log(b"date,easting,northing,az,azimuth\n03/04/2026,545807,4941300,1,2", &LogOptions::default())
            .unwrap();
    assert_eq!(found.unsaid, [Question::Kind, Question::Reference, Question::Grid, Question::DateOrder]);
    assert_eq!(found.rivals[0].iter().map(|one| one.column).collect::<Vec<_>>(), [4, 3]);
    let bare = preview_log(b"1 2 3\n4 5 6", &LogOptions::default()).unwrap();
    assert_eq!(
        (bare.rows[1].concat(), bare.missing),
        ("456".to_owned(), vec![Role::Latitude, Role::Longitude, Role::Bearing])
    );
}

#[test]
fn a_log_that_the_first_release_read_rightly_reads_the_same() {
    for case in list(&json(include_str!("../fixtures/released-logs.json"))) {
        let text: String = part(case, "text");
        assert_eq!(
            read_with(&text, "").expect(&text).observations,
            part::<Vec<Observation>>(case, "observations"),
            "{text}"
        );
    }
}

#[test]
fn kml_placemarks_are_stations() {
    let text = "<kml xmlns='x'><Document><name>All</name><Folder>\n<Placemark><name>A &amp; B</name><LookAt><longitude>9</longitude></LookAt><Point><coordinates>\n -2,1.5,0 </coordinates></Point></Placemark>\n<Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></Folder></Document></kml>";
    let found = read_stations(text.as_bytes(), &|_| {}).unwrap();
    assert_eq!(
        (found.stations.len(), &*found.stations[0].name, found.stations[0].position),
        (1, "A & B", LonLat::new(-2.0, 1.5))
    );
    assert_eq!(found.problems.iter().map(|problem| problem.line).collect::<Vec<_>>(), [4]);
}

const HEADINGS: &[&str] = &[
    "lat",
    "lon",
    "",
    "min",
    "easting",
    "northing",
    "zone",
    "x",
    "y",
    "bearing",
    "az (mils)",
    "range",
    "date",
    "time",
    "datum",
    "N/S",
    "sigma",
    "position",
    "heading",
    "rx_lat",
    "angle",
    "lat2",
];
const CELLS: &[&str] = &[
    "", "1", "30.5", "-0", "545807", "4941300", "12T", "17S", "S", "W", "N45E", "94210", "3/4/26", "é", "4 m",
    "JJ00", "5130.5", "1e99",
];

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_table_gives_real_stations_and_accounts_for_every_column(
        columns in prop::collection::vec((prop::sample::select(HEADINGS), prop::sample::select(CELLS), prop::sample::select(CELLS)), 0..6),
        start in prop::sample::select(&["lat,lon,bearing\n1,2,3\n4,5,6", "easting,northing,az\n545807,4941300,1\n1,2,3", "a\n1\n2"][..]),
        options in prop::sample::select(&["", r#""grid":"UTM 12N","reference":"grid","kind":"to""#, r#""groupBy":[0,1]"#][..]),
    ) {
        let line = |(place, start): (usize, &str)| columns.iter().fold(start.to_owned(), |line, cells| line + "," + [cells.0, cells.1, cells.2][place]);
        if let Ok(log) = read_with(start.lines().enumerate().map(line).collect::<Vec<_>>().join("\n"), options) {
            prop_assert!(log.observations.iter().all(|one| one.sight.stations().iter().all(|at| at.lat.abs() <= 90.0 && at.lon.abs() <= 180.0)));
            prop_assert!(log.observations.len() + log.problems.len() >= 2);
            for column in log.columns.iter().filter(|column| column.role.is_none() && !column.heading.is_empty()) {
                warns(&log.warnings, "unused-columns", &column.heading);
            }
        }
    }
}

#[test]
fn slips_that_would_move_a_fix_in_silence_are_named() {
    let rows = ["541911,4939806,157", "542660,4939485,222", "542650,4938733,295"];
    let log = |head: &str, cells: [&str; 3]| {
        let body: Vec<String> = cells.iter().zip(rows).map(|(cells, row)| format!("{cells},{row}")).collect();
        format!("{head},Easting,Northing,Azimuth\n{}", body.join("\n"))
    };
    let options = r#""grid": "12N""#;
    let truth = "44.6026,110.468";
    for (text, code, words) in [
        (log("Animal", ["F"; 3]).replace("4938733", "493873"), "far-station", "line 4"),
        (log("Animal", ["F01", "f01", "F01"]), "similar-groups", "line 3"),
        (log("Date,Time", ["5/13/2026,6:00", "5/13/2026,", "5/13/2026,6:12"]), "missing-time", "line 3"),
        (log("Date,Time", ["26-05-13,6:00"; 3]), "assumed-date", "year"),
        (log("Animal", ["F"; 3]).replace("Easting", "Easting NAD27"), "other-datum", "NAD27"),
        (log("true_lat,true_lon", [truth; 3]), "far-truth", "lost sign"),
    ] {
        let found = warnings(&text, options);
        assert!(found.iter().any(|one| one.code == code && one.message.contains(words)), "{code}: {found:?}");
    }
    assert!(warnings(&log("Animal", ["F"; 3]), options).is_empty());

    let options = r#""grid": "12N", "timeZone": "-06:00""#;
    for (head, cells) in [
        ("Date,Time (local)", "2026-05-13,18:00"),
        ("Date,Time (MDT)", "2026-05-13,18:00"),
        ("Date,Time (GMT-6)", "2026-05-13,18:00"),
        ("Date,Time,AM/PM", "2026-05-13,6:00,PM"),
    ] {
        assert_eq!(
            first(&log(head, [cells; 3]), options).time.unwrap().to_string(),
            "2026-05-14T00:00:00Z",
            "{head}"
        );
    }
    let aligned = "Animal\tUTM_E\t\tUTM_N\t\tAzimuth\tSD\nF\t541911\t4939806\t157\t\t5";
    assert_eq!(first(aligned, options).sight.value(), 157.0);
}
