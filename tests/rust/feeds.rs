use crate::support::*;
use littrow::format::{Feed, Received, Vehicle, read_log};
use littrow::locus::Reference;
use littrow::{LonLat, Observation};
use proptest::prelude::*;

/// A KrakenSDR's row for a bearing clockwise from the car's nose, on a heading of 100°.
fn row(second: u32, bearing: u32, is_mirrored: bool) -> String {
    let spectrum: Vec<String> =
        (0..360).map(|index| format!("{:.2}", 10.0 * f64::from(index + bearing).to_radians().cos())).collect();
    let written = if is_mirrored { 360 - bearing } else { bearing };
    let time = 1_780_000_000_000 + 1000 * u64::from(second);
    format!(
        "{time}, {written}, 0.8, -50, 433920000, UCA, 100, Car, 50.5, -1.5, 100, 97, GPS, R, R, R, R, {}\n",
        spectrum.join(", ")
    )
}

fn sentence(body: &str) -> String {
    format!("${body}*{:02X}\r\n", body.bytes().fold(0, |sum, byte| sum ^ byte))
}

fn rmc(clock: &str, knots: f64) -> String {
    sentence(&format!("GPRMC,{clock},A,5030.000,N,00130.000,W,{knots},90.0,140326,,"))
}

fn bearings(text: &str) -> (Vec<f64>, littrow::format::Reading) {
    let reading = read_log(text.as_bytes(), &Default::default(), &|_| {}).unwrap();
    (reading.observations.iter().map(|one| one.sight.value()).collect(), reading)
}

#[test]
fn a_krakens_log_opens_with_no_options_in_either_sense() {
    for is_mirrored in [false, true] {
        let (found, reading) =
            bearings(&(0..8).map(|index| row(index, 45 * index, is_mirrored)).collect::<String>());
        assert_eq!(found, [100.0, 145.0, 190.0, 235.0, 280.0, 325.0, 10.0, 55.0]);
        assert_eq!(codes(&reading.warnings), if is_mirrored { &["mirrored"][..] } else { &[] });
        let Observation { sight, name, group, time, .. } = reading.observations[0].clone();
        assert_eq!((sight.kind(), sight.stations()[0]), ("from", LonLat::new(-1.5, 50.5)));
        assert_eq!(
            [name.unwrap(), group.unwrap(), time.unwrap().to_string()],
            ["Car", "433.92 MHz", "2026-05-28T20:26:40Z"]
        );
    }
}

#[test]
fn a_krakens_traps_are_counted_and_said() {
    let own = |second: u32| row(second, 30, false);
    let rows = [
        own(0),
        own(0).replace("433920000", "146500000"),
        own(0),
        own(1).replace("50.5, -1.5", "0, 0"),
        own(2)[..900].to_owned() + "\n",
        own(3).replace("UCA", "ULA"),
        own(4).replace("GPS", "Compass"),
    ];
    let (found, reading) = bearings(&rows.concat());
    assert_eq!(found, [130.0, 130.0, 130.0, 127.0]);
    assert_eq!(
        codes(&reading.warnings),
        ["damaged-rows", "repeated-rows", "no-position", "linear-array", "magnetic-heading"]
    );
    assert!(reading.warnings.iter().all(|warning| warning.message.ends_with(": 1.")));
    assert_eq!((reading.problems[0].line, reading.observations[3].reference), (5, Some(Reference::Magnetic)));
    assert_eq!(reading.observations[1].group.as_deref(), Some("146.5 MHz"));
    assert_eq!(codes(&bearings(&row(0, 0, false)).1.warnings), ["unknown-sense"]);
}

#[test]
fn an_agrelo_bearing_takes_the_position_and_heading_of_its_moment() {
    let taken = "%045/7\r";
    let stream = [
        (rmc("235950", 20.0), Some(135.0)),
        (rmc("235951", 1.0), None),
        (sentence("HEHDT,200.0,T"), Some(245.0)),
        (rmc("235956", 1.0), None),
        (sentence("HCHDG,100.0,2.0,E,3.0,W"), Some(144.0)),
        (sentence("GPGGA,000001,5030.000,N,00130.000,W,1,08,0.9,5,M,47,M,,"), None),
        (sentence("GPVTG,10.0,T,,M,30.0,N,55.6,K"), Some(55.0)),
        (sentence("GPVTG,20.0,T,,M,30.0,N,55.6,K").replace("20.0", "21.0"), Some(55.0)),
        (sentence("PGRMC,A,218.8,100,,,,,,A,3,1,2,4,30"), Some(55.0)),
        (sentence("HCHDM,300.0,M"), Some(345.0)),
        (rmc("000002", 20.0).replace(",A,", ",V,"), Some(345.0)),
        (sentence("GPRMC,000003,V,,,,,,,150326,,"), None),
    ];
    let (found, reading) = bearings(&stream.iter().map(|step| step.0.clone() + taken).collect::<String>());
    assert_eq!(found, stream.iter().filter_map(|step| step.1).collect::<Vec<_>>());
    assert_eq!(reading.observations[0].sight.stations()[0], LonLat::new(-1.5, 50.5));
    assert_eq!(reading.observations[3].time.unwrap().to_string(), "2026-03-15T00:00:01Z");
    assert_eq!(codes(&reading.warnings), ["damaged-rows", "no-position", "standing-still", "magnetic-heading"]);
    // The receiver falls silent, and the finder goes on.
    let (found, reading) = bearings(&(rmc("120000", 20.0) + &taken.repeat(100)));
    assert!(found.len() < 50 && codes(&reading.warnings) == ["no-position"]);
}

const FROZEN: &str = include_str!("../fixtures/cases/kraken-frozen.csv");
const WANDERING: &str = include_str!("../fixtures/cases/kraken-wandering.csv");

/// A row with some of its cells changed.
fn with(row: &str, changes: &[(usize, String)]) -> String {
    let mut cells: Vec<String> = row.trim_end().split(", ").map(Into::into).collect();
    for (place, text) in changes {
        cells[*place].clone_from(text);
    }
    cells.join(", ") + "\n"
}

/// A row whose spectrum has noise in it, as a measured one does.
fn measured(second: u32, bearing: u32, draws: &mut Draws) -> String {
    let lobe = |index: u32| 10.0 * f64::from(index + bearing).to_radians().cos();
    let spectrum: Vec<_> =
        (0..360).map(|index| (17 + index as usize, format!("{:.2}", lobe(index) + 0.1 * draws.unit()))).collect();
    with(&row(second, bearing, false), &spectrum)
}

/// The same frame, at another time and place.
fn served(frame: &str, second: u32, at: LonLat, heading: f64) -> String {
    let time = 1_780_000_000_000 + 1000 * u64::from(second);
    with(
        frame,
        &[(0, time.to_string()), (8, at.lat.to_string()), (9, at.lon.to_string()), (10, heading.to_string())],
    )
}

fn groups(text: &str) -> Vec<String> {
    bearings(text).1.observations.into_iter().filter_map(|one| one.group).collect()
}

#[test]
fn a_frozen_frame_counts_once() {
    let (found, reading) = bearings(FROZEN);
    assert_eq!((found, codes(&reading.warnings)), (vec![40.0], vec!["frozen-frames"]));
    warns(&reading.warnings, "frozen-frames", ": 5.");
    assert_eq!(in_chunks(FROZEN.as_bytes(), &[700]).0.len(), 1);
    // One repeat of a measured spectrum is enough: standing still, between another channel's rows, or first seen unplaced.
    let (frame, here) = (measured(0, 30, &mut Draws(1)), LonLat::new(-1.5, 50.5));
    let other = row(0, 60, false).replace("433920000", "146500000");
    assert_eq!(bearings(&[frame.clone(), other, served(&frame, 1, here, 100.0)].concat()).0, [130.0, 160.0]);
    let late = served(&frame, 0, LonLat::default(), 0.0) + &served(&frame, 1, here, 100.0);
    assert_eq!(codes(&bearings(&late).1.warnings), ["frozen-frames", "no-position"]);
}

#[test]
fn a_simulators_bearing_may_recur_by_chance() {
    let drive = |relative: &[u32]| {
        let at = |second: u32| LonLat::new(-1.5 + 1e-4 * f64::from(second), 50.5);
        let rows = (0..).zip(relative).map(|(second, one)| served(&row(0, *one, false), second, at(second), 0.0));
        bearings(&rows.collect::<String>()).0
    };
    assert_eq!(drive(&[30, 30, 31, 31, 31, 32, 32]), [30.0, 30.0, 31.0, 31.0, 31.0, 32.0, 32.0]);
    assert_eq!(drive(&[30, 31, 31, 31, 31, 31, 32]), [30.0, 31.0, 32.0]);
    assert_eq!(bearings(&(0..9).map(|second| row(second, 30, false)).collect::<String>()).0, [130.0; 9]);
}

#[test]
fn a_transmitter_that_is_on_for_10_seconds_in_120_is_found() {
    let (truth, count, mut draws) = (LonLat::new(-1.3, 50.66), cases(40), Draws(5));
    let options = littrow::fix::Options { robust: true, ..Default::default() }.into();
    let held = (0..count).filter(|_| {
        let (first, mut frame, mut text) = (draws.between(0.0, 360.0), String::new(), String::new());
        for second in 0..480 {
            // At 15 m/s round a circle of 3 km, weaving 40° either way.
            let azimuth = first + 0.2865 * f64::from(second);
            let car = travel(truth, azimuth, 3000.0);
            let heading = (azimuth + 90.0 + 40.0 * (f64::from(second) / 25.0).sin()).rem_euclid(360.0);
            if second % 120 < 10 {
                let error = if draws.unit() < 0.2 { draws.between(0.0, 360.0) } else { 6.0 * draws.gauss() };
                let exact = observe("from", truth, [car, car]).sight.value();
                frame = measured(second, (exact + error - heading).round().rem_euclid(360.0) as u32, &mut draws);
            }
            text += &served(&frame, second, car, heading);
        }
        let observations = bearings(&text).1.observations;
        assert_eq!(observations.len(), 40);
        holds(&littrow::locate(&observations, &options).unwrap().region.geometry.coordinates, truth)
    });
    let held = held.count();
    println!("held {held} of {count}");
    assert!(10 * held >= 9 * count);
}

#[test]
fn a_wandering_frequency_is_one_channel() {
    assert_eq!(groups(WANDERING), ["433.92 MHz"; 6]);
    warns(&bearings(WANDERING).1.warnings, "wandering-frequency", ": 4.");
    let tuned = |rows: &[(u32, i32)]| {
        let one = |(second, off): &(u32, i32)| {
            with(&row(*second, 30 + second, false), &[(4, (433_920_000 + off).to_string())])
        };
        groups(&rows.iter().map(one).collect::<String>())
    };
    let [low, high] = ["433.92 MHz", "433.9325 MHz"];
    assert_eq!(tuned(&[(0, 0), (1, 12_500), (2, 2930), (3, 9570), (4, -1758)]), [low, high, low, high, low]);
    assert_eq!(tuned(&[(0, 0), (0, 3000), (1, 0), (1, 3000)]), [low, "433.923 MHz", low, "433.923 MHz"]);
    let second_car = row(1, 40, false).replace("433920000", "433920586").replace("Car", "Van");
    assert_eq!(groups(&(row(0, 30, false) + &second_car)), [low; 2]);
}

#[test]
fn a_log_that_a_spreadsheet_has_saved_again_opens() {
    let saved = |line: fn(&str) -> String| WANDERING.lines().map(|one| line(one) + "\r\n").collect::<String>();
    for text in [
        saved(|line| line.replace(", ", ";").replace('.', ",")),
        saved(|line| line.replace(", ", "\t") + "\t\t"),
        saved(|line| {
            line.replace(", ", "\t").replace("1780000000", "1,780,000,000,").replace("433920", "433.920.")
        }),
        saved(|line| line.replace(", ", " ; ") + ";;;"),
        saved(|line| format!("\"{}\",\"\"", line.replace(", ", "\",\"").replace('.', ","))),
        saved(|line| format!("\"{line}\";")),
        format!("\u{feff}{}", saved(|line| line.replace(", ", ",").replace("0.80", "0.8") + ",,")),
    ] {
        assert_eq!(bearings(&text).1.observations, bearings(WANDERING).1.observations, "{}", &text[..120]);
        assert_eq!(in_chunks(text.as_bytes(), &[999]), in_chunks(WANDERING.as_bytes(), &[999]));
    }
    let mut draws = Draws(2);
    let rounded =
        |second| with(&measured(second, 30, &mut draws), &[(0, "1.78E+12".into()), (4, "4.34E+08".into())]);
    let (found, reading) = bearings(&(0..6).map(rounded).collect::<String>());
    assert_eq!((found, codes(&reading.warnings)), (vec![130.0; 6], vec!["rounded-times", "rounded-frequency"]));
    assert!(reading.observations.iter().all(|one| one.time.is_none()));
}

#[test]
fn a_vehicle_places_the_rows_that_have_no_gps() {
    let (mut feed, mut found, there) = (Feed::default(), Vec::new(), LonLat::new(2.0, 48.0));
    let lost = |second: u32| row(second, 30 + second, false).replace("50.5, -1.5", "0, 0");
    let mut magnetic = Vehicle::new(there, Some(10.0));
    magnetic.magnetic = true;
    for (vehicle, text) in [
        (Some(Vehicle::new(there, Some(200.0))), lost(0) + &row(1, 31, false)),
        (Some(Vehicle::new(there, None)), lost(2) + &lost(3).replace("GPS", "Compass")),
        (Some(magnetic), lost(4)),
        (None, lost(5)),
    ] {
        feed.set_vehicle(vehicle).unwrap();
        found.extend(feed.push(text.as_bytes()));
    }
    found.extend(feed.finish());
    let seen = found.iter().map(|one| &one.observation);
    assert_eq!(
        seen.map(|one| (one.sight.stations()[0].lon, one.sight.value(), one.reference.is_some()))
            .collect::<Vec<_>>(),
        [(2.0, 230.0, false), (-1.5, 131.0, false), (2.0, 130.0, true), (2.0, 44.0, true)]
    );
    assert_eq!(codes(&feed.warnings()), ["no-position", "stale-heading", "magnetic-heading"]);
    for bad in [Vehicle::new(there, Some(f64::NAN)), Vehicle::new(LonLat::new(0.0, 91.0), None)] {
        assert_eq!(feed.set_vehicle(Some(bad)).unwrap_err().code, "out-of-range");
    }
}

#[test]
fn each_sentence_gives_what_it_knows_and_erases_nothing_else() {
    let (found, reading) = bearings(include_str!("../fixtures/cases/gll.nmea"));
    assert_eq!((found, reading.observations[0].sight.stations()[0]), (vec![135.0], LonLat::new(-1.5, 50.5)));
    for (body, wanted) in [
        ("GPTHS,200.0,A", Some(245.0)),
        ("GPTHS,200.0,V", Some(135.0)),
        ("GPTHS,200.0,S", Some(135.0)),
        ("GPVTG,054.7,034.4,005.5,010.2", Some(99.7)),
        ("GPVTG,054.7,034.4,000.5,000.9", None),
        ("GPVTG,10.0,T,,M,,N,3.0,K", None),
        ("GPVTG,10.0,T,,M,30.0,N,55.6,K,S", Some(135.0)),
        ("GPVTG,,T,,M,,N,,K,N", Some(135.0)),
        ("GPVTG,,,,,,,,", Some(135.0)),
        ("GPVTG,what", Some(135.0)),
        ("GPRMC,120001,A,5030.000,N,00130.000,W,,,140326,,", Some(135.0)),
        ("GPRMC,120004,A,5030.000,N,00130.000,W,,,140326,,", None),
        ("GPRMC,120001,A,5030.000,N,00130.000,W,20.0,90.0,140326,,,S", None),
        ("GPGGA,120001,5030.000,N,00130.000,W,8,08,0.9,5,M,47,M,,", None),
        ("GPGLL,5030.000,N,00130.000,W", Some(135.0)),
        ("GPGLL,5030.000,N,00130.000,W,120001,A,S", None),
        ("GPGLL,5030.000,N,00130.000,W,120001,V", None),
    ] {
        let found = bearings(&(rmc("120000", 20.0) + &sentence(body) + "%045/7\r")).0;
        assert_eq!(found.first().map(|one| (one * 10.0).round() / 10.0), wanted, "{body}");
    }
    let blanked = [rmc("120000", 0.0), sentence("HEHDT,200.0,T"), sentence("HEHDT,,T"), "%045/7".into()];
    assert_eq!(bearings(&blanked.concat()).0, [245.0]);
}

#[test]
fn a_recording_may_open_with_any_number_of_bearings() {
    let early = "%010/7\r".repeat(5000);
    let (found, reading) = bearings(&(early.clone() + &rmc("120000", 20.0) + "%045/7\r"));
    assert_eq!((found, codes(&reading.warnings)), (vec![135.0], vec!["no-position"]));
    assert_eq!(codes(&bearings(&early).1.warnings), ["no-position"]);
}

fn in_chunks(bytes: &[u8], sizes: &[usize]) -> (Vec<Received>, Vec<String>) {
    let (mut feed, mut found, mut rest) = (Feed::default(), Vec::new(), bytes);
    for size in sizes.iter().cycle().take(bytes.len()) {
        let chunk;
        (chunk, rest) = rest.split_at(rest.len().min(*size));
        found.extend(feed.push(chunk));
    }
    found.extend(feed.finish());
    (found, feed.warnings().into_iter().map(|warning| warning.message).collect())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: cases(100) as u32, ..seeded() })]

    #[test]
    fn a_stream_gives_the_same_however_it_is_cut_and_damaged(
        lines in prop::collection::vec((0..4, 0..360u32), 1..30),
        sizes in prop::collection::vec(1..4000usize, 1..6),
        damage in prop::collection::vec(any::<(usize, u8)>(), 0..8),
    ) {
        let line = |(second, (kind, value)): (u32, &(i32, u32))| match kind {
            0 => rmc(&format!("1200{second:02}"), f64::from(*value)),
            1 => format!("%{value:03}/5\r"),
            _ => row(second, *value, true),
        };
        let mut bytes = (0..).zip(&lines).map(line).collect::<String>().into_bytes();
        for (place, byte) in damage {
            let length = bytes.len();
            bytes[place % length] = byte;
        }
        prop_assert_eq!(in_chunks(&bytes, &sizes), in_chunks(&bytes, &[usize::MAX]));
    }
}
