use crate::support::*;
use littrow::LonLat;
use littrow::format::{Style, format_position, parse_position};
use proptest::prelude::*;

#[test]
fn the_reference_forms_are_read_or_refused() {
    for case in list(&json(include_str!("../fixtures/positions.json"))) {
        let text: String = part(case, "text");
        match case.get("position") {
            Some(wanted) => close(parse_position(&text).unwrap().arc_to(read(wanted)), 0.0, 1e-12),
            None => assert_eq!(parse_position(&text).unwrap_err().code, "invalid-position", "{text}"),
        }
    }
}

#[test]
fn their_kin_are_read() {
    for text in [
        "48.25 -5.5",
        "４８．２５，－５．５",
        "48.25,-5.5",
        "+48.25-5.5",
        "(48.25, -5.5)",
        "48.25°, −5.5°",
        "48,25 -5,5",
        "48,25, -5,5",
        "48.25N5.5W",
        "N48.25 W5.5",
        "N48°15' W5°30'",
        "W5 30 N48 15",
        "48 15 -5 30",
        "48:15:00N 5:30:00W",
        "48-15-00N/005-30-00W",
        "48°15'N - 5°30'W",
        "48d15m00s N 5d30m00s W",
        "48d15m0sN 5d30m0sW",
        "48 deg 15 min North, 5 deg 30 min West",
        "48°15'00''N 5°30'00''W",
        "lat 48.25 lon -5.5",
        "Lng: -5.5, Lat: 48.25",
        "geo:48.25,-5.5;u=10",
        "POINT(-5.5 48.25)",
        "N4815.0 W00530.0",
        "48.25\t-5.5",
        "48°\u{a0}15′\u{a0}N 5°\u{a0}30′\u{a0}W",
        "48.25, 354.5",
        "48°15.0' N. 5°30.0' W.",
    ] {
        let found = parse_position(text).unwrap_or_else(|error| panic!("{error}"));
        assert!(found.arc_to(LonLat::new(-5.5, 48.25)) < 1e-12, "{text}: {found:?}");
    }
    assert_eq!(parse_position("33d30m00S 70d15m00W").unwrap(), LonLat::new(-70.25, -33.5));
    assert_eq!(parse_position("-33 30, -70 15").unwrap(), LonLat::new(-70.25, -33.5));
}

#[test]
fn what_could_mean_two_places_is_refused() {
    for text in [
        "48,25",
        "48.25, (5.5)",
        "(48.25), (5.5)",
        "[-5.5, 48.25]",
        "48,5,7",
        "48.25N -5.5",
        "48N -5W",
        "48.25 - 5.5",
        "4815N 530W",
        "4815N 0530W",
        "48 15 5",
        "48.5 30N 5W",
        "48°-5°",
        "1.2.3 4",
        "48°60'N 5°W",
        "48N 181W",
        "NaN, 3",
        "1e1, 5",
        "48.25, -5.5, 100",
        "151.25, -33.5",
        "48°15'N 5°30'O",
        "15' 48° N 5 W",
    ] {
        assert!(parse_position(text).is_err(), "{text}: {:?}", parse_position(text));
    }
}

#[test]
fn rounding_carries_and_zero_has_no_sign() {
    let at = LonLat::new(-0.000_000_1, 59.999_999_9);
    assert_eq!(format_position(at, Style::Minutes, 2), "60°00.00′N 000°00.00′E");
    assert_eq!(format_position(at, Style::Seconds, 0), "60°00′00″N 000°00′00″E");
    assert_eq!(format_position(LonLat::new(354.5, -0.35), Style::Decimal, 3), "-0.350, -5.500");
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn what_is_written_is_read_back(lon in -180.0..180.0, lat in -90.0..90.0, style in 0..3usize, commas: bool) {
        let (at, style) = (LonLat::new(lon, lat), [Style::Decimal, Style::Minutes, Style::Seconds][style]);
        let text = format_position(at, style, 7).replace('.', if commas { "," } else { "." });
        prop_assert!(parse_position(&text).unwrap().arc_to(at) < 1e-7);
    }

    #[test]
    fn any_text_gives_a_real_position_or_an_error(text in "[-0-9NSEWdms°′'\" ,.:;+é]{0,24}") {
        prop_assert!(parse_position(&text).map_or(true, |at| at.lat.abs() <= 90.0 && at.lon.abs() <= 180.0));
    }
}
