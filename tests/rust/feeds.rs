use crate::support::*;
use littrow::format::{Feed, Received, read_log};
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
