use crate::support::*;
use littrow::fix::{Options, fix, fix_groups, shortcuts};
use littrow::format::*;
use littrow::locus::Reference;
use littrow::{LonLat, Observation, Sight};
use proptest::prelude::*;

const SAMPLE: &str = include_str!("../fixtures/sample-log.csv");

fn log(bytes: impl AsRef<[u8]>) -> littrow::Result<Log> {
    read_observations(bytes.as_ref(), ReadOptions::default(), &|_| {})
}

fn one(header: &str, cells: &str) -> Result<Observation, String> {
    let found = log(format!("lat;lon;kind;{header}\n50;-5;to;{cells}")).map_err(|error| error.code.to_owned())?;
    found.observations.first().cloned().ok_or_else(|| found.problems[0].message.clone())
}

#[test]
fn the_sample_log_is_the_same_however_it_was_saved() {
    let wanted = log(SAMPLE).unwrap().observations;
    assert!(apart(fix(&wanted, &Options::default()).unwrap().position, LonLat::new(-13.5, 61.25)) < 5e3);
    let utf16 =
        |mark: &str, bytes: fn(u16) -> [u8; 2]| format!("{mark}{SAMPLE}").encode_utf16().flat_map(bytes).collect();
    let quoted = SAMPLE.lines().map(|line| format!("\"{}\"\r\n", line.replace(',', "\",\""))).collect::<String>();
    let texts = [
        format!("\u{feff}{SAMPLE}"),
        SAMPLE.replace('\n', "\r\n"),
        SAMPLE.replace('\n', "\r"),
        SAMPLE.replace(',', "\t"),
        SAMPLE.replace(',', " , "),
        format!("sep=;\n{}", SAMPLE.replace(',', ";").replace('.', ",")),
        format!("Bearings, \"Aurora\" 3rd watch\n,,,\n\n{}", SAMPLE.replace('\n', "\n,,,,,\n\n")),
        SAMPLE.replace(
            "name,kind,latitude,longitude,bearing,sigma",
            "Station Name,To/From,LAT,Long.,Brg (°),Std dev (deg)",
        ),
        SAMPLE.replace("latitude,longitude", "Position").replace("N,", "N "),
        SAMPLE.replace("kind,", "").replace("to,", "").replace("bearing", "Bearing to station"),
        quoted,
    ];
    let files: [Vec<u8>; 4] = [
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        SAMPLE.chars().map(|c| if c == '\'' { 0x92 } else { c as u8 }).collect(),
    ];
    for bytes in texts.map(String::into_bytes).iter().chain(&files) {
        let found = log(bytes).unwrap();
        assert_eq!(
            (&found.observations, &found.problems[..]),
            (&wanted, &[][..]),
            "{}",
            String::from_utf8_lossy(bytes)
        );
    }
}

#[test]
fn a_bad_row_is_reported_by_its_line_and_the_rest_are_kept() {
    let text = "Log\r\n\r\nname,kind,lat,lon,bearing\r\n\"two\r\nlines\",to,1,2,3\r\nB,to,91,2,3\r\n\"C,to,1,2,3\r\nD,to,1,2,3,5\r\nE,too,1,2,3\r\n\"F\",from,1,2,400\r\nG,to,1,2\r\n\"H \"\"x\"\"\",from,1,2,3";
    let found = log(text).unwrap();
    assert_eq!(
        found.observations.iter().map(|one| one.name.as_deref().unwrap()).collect::<Vec<_>>(),
        ["two\nlines", "H \"x\""]
    );
    let causes = [(6, "90°"), (7, "quote"), (8, "6 cells"), (9, "too"), (10, "360°"), (11, "missing")];
    assert_eq!(found.problems.len(), causes.len());
    for (problem, (line, cause)) in found.problems.iter().zip(causes) {
        assert!(problem.line == line && problem.message.contains(cause), "{problem:?}");
    }
}

#[test]
fn direction_and_date_order_are_asked_about_and_never_guessed() {
    let bare = "lat,lon,bearing,date\n1,2,3,03/04/2026\n";
    let mut options = ReadOptions::default();
    assert_eq!(log(bare).unwrap_err().code, "ambiguous-kind");
    options.kind = Some(Direction::From);
    assert_eq!(read_observations(bare.as_bytes(), options, &|_| {}).unwrap_err().code, "ambiguous-date");
    let first = |text: &str, options| {
        read_observations(text.as_bytes(), options, &|_| {}).unwrap().observations[0].time.unwrap().to_string()
    };
    assert_eq!(first(&format!("{bare}1,2,3,03/14/2026"), options), "2026-03-04T00:00:00Z");
    options.date_order = Some(DateOrder::DayFirst);
    assert_eq!(first(bare, options), "2026-04-03T00:00:00Z");
    assert_eq!(one("bearing;true bearing", "1;2").unwrap_err(), "ambiguous-column");
    for (bytes, code) in [
        (&b"PK\x03\x04"[..], "unreadable-file"),
        (b"", "no-header"),
        (b"1,2,3", "no-header"),
        (&vec![b' '; MAX_BYTES + 1], "too-large"),
    ] {
        assert_eq!(log(bytes).unwrap_err().code, code);
    }
}

#[test]
fn times_are_read_in_their_usual_spellings() {
    for text in [
        "2026-03-14T21:30:00Z",
        "2026-03-14 22:30+01:00",
        "2026/03/14 21:30",
        "14/03/2026 21:30:00",
        "3/14/26 9:30 PM",
        "14.03.2026 21h30",
        "14-Mar-26 2130Z",
        "Saturday, March 14th, 2026 9:30pm",
        "14 March 2026 21:30 UTC",
        "20260314 213000",
        "46095,8958333",
    ] {
        assert_eq!(
            one("bearing;time", &format!("1;{text}")).expect(text).time.unwrap().to_string(),
            "2026-03-14T21:30:00Z",
            "{text}"
        );
    }
    assert_eq!(
        one("bearing;date;time", "1;15 Mar 2026;00:30+03:00").unwrap().time.unwrap().to_string(),
        "2026-03-14T21:30:00Z"
    );
    assert_eq!(one("bearing;UTC", "1;0930").unwrap().time.unwrap().to_string(), "09:30:00");
    for text in ["31/02/2026", "25:00", "yesterday", "9:30 EST", "13:00 pm"] {
        assert!(one("bearing;time", &format!("1;{text}")).is_err(), "{text}");
    }
}

#[test]
fn units_and_norths_come_from_the_cell_or_the_heading() {
    let magnetic = one("Bearing (mag);Var;Speed (km/h);COG", "070°30';5°30'W;36;90").unwrap();
    assert_eq!(
        (magnetic.sight.value(), magnetic.reference, magnetic.variation),
        (70.5, Some(Reference::Magnetic), Some(-5.5))
    );
    close(magnetic.speed.unwrap(), 10.0, 1e-12);
    assert_eq!(one("bearing", "070°T").unwrap().reference, Some(Reference::True));
    assert_eq!(one("bearing;sigma", "7;30'").unwrap().sigma, Some(0.5));
    let ranges = log("lat,lon,range (NM),sigma\n1,2,2,0.5\n1,2,3 km,20 m\n1,2,\"1,852\",\n").unwrap();
    let sizes: Vec<_> = ranges.observations.iter().map(|one| (one.sight.value(), one.sigma.unwrap())).collect();
    assert_eq!((sizes, ranges.problems[0].line), (vec![(3704.0, 926.0), (3000.0, 20.0)], 4));
    assert_eq!(log("lat,lon,range\n1,2,300").unwrap().warnings[0].code, "assumed-unit");
    for text in ["lat,NS,lon,EW,range\n10,S,20,W,5", "Lat (S),Long (W),range\n10,20,5"] {
        assert_eq!(log(text).unwrap().observations[0].sight.stations()[0], LonLat::new(-20.0, -10.0));
    }
    let angle = log("left,right,angle\n1N 2E,3N 4E,50").unwrap().observations[0].sight;
    assert_eq!(angle, Sight::Angle { left: LonLat::new(2.0, 1.0), right: LonLat::new(4.0, 3.0), angle: 50.0 });
}

#[test]
fn an_accountants_minus_and_a_foreign_code_page_do_not_pass_in_silence() {
    for text in ["lat,lon,bearing to\n1,(2),3", "lat,lon,bearing to\n1,2,(3)", "lat,lon,range\n1,2,(3)"] {
        assert_eq!(log(text).unwrap().problems.len(), 1, "{text}");
    }
    let cyrillic = b"name,lat,lon,bearing to\n\xcc\xe0\xff\xea,1,2,3";
    assert_eq!(log(cyrillic).unwrap().warnings[0].code, "assumed-encoding");
    assert_eq!(read_stations(cyrillic, &|_| {}).unwrap().warnings[0].code, "assumed-encoding");
    for frequency in ["113400", "113.4", "\"113,400\"", "113.400", "113.4 MHz"] {
        let found = read_stations(format!("lat,lon,frequency\n1,2,{frequency}").as_bytes(), &|_| {}).unwrap();
        close(found.stations[0].frequency.unwrap(), 113_400.0, 1e-6);
    }
}

#[test]
fn a_group_column_gives_one_fix_a_group() {
    let text = SAMPLE
        .lines()
        .zip(["group", "a", "b", "a", "c"])
        .map(|(line, group)| format!("{line},{group}\n"))
        .collect::<String>();
    let observations = log(text).unwrap().observations;
    let groups = fix_groups(&observations, &Options::default()).unwrap();
    assert!(
        groups[0].indices == [0, 2]
            && apart(groups[0].fix.as_ref().unwrap().position, LonLat::new(-13.5, 61.25)) < 2e4
    );
    assert_eq!(groups[2].error.as_ref().unwrap().code, "too-few-observations");
    assert_eq!(fix(&observations, &Options::default()).unwrap().warnings[0].code, "mixed-groups");
}

#[test]
fn stations_come_from_csv_gpx_and_geojson() {
    for text in [
        "\"id\",\"filename\",\"ident\",\"name\",\"type\",\"frequency_khz\",\"latitude_deg\",\"longitude_deg\",\"dme_latitude_deg\",\"slaved_variation_deg\",\"magnetic_variation_deg\"\n1,\"f\",\"AB\",\"A & B\",\"VOR\",113000,1.5,-2,9,-3,-7\n2,,,,,,99,0,,,",
        "<?xml version='1.0'?>\n<gpx xmlns='x'><wpt lat='1.5' lon='-2'><magvar>357</magvar><name>A &amp; &#66;</name><link><type>text/html</type></link><type>VOR</type></wpt>\n<wpt lat='99' lon='0'/></gpx>",
        r#"{"type":"FeatureCollection","features":[{"geometry":{"type":"Point","coordinates":[-2,1.5,9]},"properties":{"Name":"A & B","type":"VOR","variation":-3}},{"geometry":null}]}"#,
    ] {
        let found = read_stations(text.as_bytes(), &|_| {}).unwrap();
        let station = &found.stations[0];
        assert_eq!(
            (&*station.name, station.position, station.kind.as_deref(), station.variation),
            ("A & B", LonLat::new(-2.0, 1.5), Some("VOR"), Some(-3.0))
        );
        assert_eq!((found.stations.len(), found.problems.len()), (1, 1));
    }
}

#[test]
fn every_export_keeps_names_as_text_and_reads_back() {
    let mut observations = log(SAMPLE).unwrap().observations;
    let names = ["<img src=x onerror=alert(1)>", "=1+1", "a,\"b\" & ]]>", "é"];
    observations.iter_mut().zip(names).for_each(|(one, name)| one.name = Some(name.to_owned()));
    let written = |format| export(&observations, format, &Options::default(), 1e3).unwrap();
    let wanted = fix(&observations, &Options::default()).unwrap().position;
    for format in [Export::GeoJson, Export::Gpx] {
        let found = read_stations(written(format).as_bytes(), &|_| {}).unwrap().stations;
        assert!(
            found[1..].iter().map(|station| &station.name).eq(names) && apart(found[0].position, wanted) < 1e-3
        );
    }
    assert!(!written(Export::Kml).contains("<img") && written(Export::Kml).contains("<name>&lt;img"));
    let rows = read_stations(written(Export::Csv).as_bytes(), &|_| {}).unwrap();
    assert!(
        rows.problems.is_empty()
            && rows.stations.iter().any(|row| row.name == "'=1+1")
            && rows.stations.iter().all(|row| !row.name.starts_with('='))
    );
}

#[test]
fn the_shortcuts_miss_by_the_convergency() {
    let (ship, station) = (LonLat::new(-10.0, 55.0), LonLat::new(-7.0, 55.5));
    let found = shortcuts(&observe("to", ship, [station; 2]), ship, &Default::default()).unwrap();
    // To first order the great circle errs by the whole convergency, the rhumb line by half, and the corrected one not at all.
    let whole = apart(ship, station) * (3.0 * 55.25f64.to_radians().sin()).to_radians();
    found.iter().zip([1.0, 0.5, 0.0]).for_each(|(shortcut, share)| close(shortcut.miss / whole, share, 0.01));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_damaged_file_gives_rows_or_an_error(edits in prop::collection::vec((0..400usize, prop::sample::select(&b",;\t\"\n\r\0 .-<{9N\xb0\xff"[..])), 1..8)) {
        let mut bytes = SAMPLE.replace("sigma", "time").replace(",1\n", ",14/3/26 9:30\n").into_bytes();
        for (place, byte) in edits {
            let place = place % bytes.len();
            bytes[place] = byte;
        }
        if let Ok(found) = log(&bytes) {
            prop_assert!(found.observations.iter().all(|one| one.line(&Default::default(), &Default::default()).is_ok()));
        }
        if let Ok(found) = read_stations(&bytes, &|_| {}) {
            prop_assert!(found.stations.iter().all(|station| station.position.lat.abs() <= 90.0));
        }
    }

    #[test]
    fn any_name_survives_quoting(name in "[a-zé,;\"\t\n<=]{0,12}") {
        let text = format!("name,kind,lat,lon,bearing\n\"{}\",to,1,2,3\n", name.replace('"', "\"\""));
        let found = log(text).unwrap().observations;
        prop_assert_eq!(found[0].name.as_deref().unwrap_or(""), name.trim());
    }
}
