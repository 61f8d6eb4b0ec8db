use crate::support::*;
use littrow::LonLat;
use littrow::format::{FormatOptions, Notation, Style, format_position, parse_position, write_position};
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

fn styled(at: LonLat, style: Notation, digits: Option<f64>) -> String {
    let mut options = FormatOptions::default();
    (options.style, options.digits) = (Some(style), digits);
    write_position(at, &options).unwrap()
}

fn refusal(text: &str) -> String {
    parse_position(text).expect_err(text).message
}

#[test]
fn grid_references_agree_with_geoconvert() {
    for case in list(&json(include_str!("../fixtures/geoconvert.json"))) {
        let (at, [utm, mgrs, square]) =
            (part(case, "position"), ["utm", "mgrs", "square"].map(|key| part::<String>(case, key)));
        assert_eq!(styled(at, Notation::Mgrs, None).replace(' ', ""), mgrs);
        let (ours, theirs) = (styled(at, Notation::Utm, Some(3.0)), utm.trim_start_matches('0'));
        let numbers = |text: &str| {
            text.replace(char::is_alphabetic, "")
                .split_whitespace()
                .map(|part| part.parse().unwrap())
                .collect::<Vec<f64>>()
        };
        assert_eq!(numbers(&ours).len(), numbers(theirs).len(), "{ours}");
        numbers(&ours).iter().zip(numbers(theirs)).for_each(|(ours, theirs)| close(*ours, theirs, 1.1e-3));
        close(apart(parse_position(&utm).expect(&utm), at), 0.0, 1e-3);
        close(apart(parse_position(&mgrs).expect(&mgrs), at), 0.0, 0.72);
        close(apart(parse_position(&square).expect(&square), part(case, "middle")), 0.0, 1e-3);
    }
}

#[test]
fn a_utm_reference_is_read_in_its_usual_spellings() {
    for text in [
        "30U 314421 5347109",
        "30 U 314421mE 5347109mN",
        "UTM 30N 314421, 5347109",
        "Zone 30 north E 314421 N 5347109",
        "314421.0 5347109.0 30u",
        "30u uu 14420 47108",
        "MGRS: 30UUU1442047108",
    ] {
        close(apart(parse_position(text).expect(text), LonLat::new(-5.5, 48.25)), 0.0, 1.0);
    }
}

#[test]
fn s_is_refused_only_where_it_may_be_a_band_or_a_hemisphere() {
    assert!(refusal("17S 500000 3900000").contains("band S"));
    let lat = |text: &str| parse_position(text).unwrap().lat;
    assert!(
        lat("17S 500000 9000000") < 0.0 && lat("17 south 500000 3900000") < 0.0 && lat("17S NV 00000 00000") > 32.0
    );
    assert_eq!(styled(LonLat::new(-81.0, 36.0), Notation::Utm, None), "17N 500000 3983948");
}

#[test]
fn a_locator_is_the_middle_of_its_square() {
    // The square of the ARRL's station at 41.7148°N 72.7273°W is 5′ by 2.5′.
    assert_eq!(styled(LonLat::new(-72.7273, 41.7148), Notation::Maidenhead, None), "FN31pr");
    close(
        parse_position("fn31PR").unwrap().arc_to(LonLat::new(-72.75 + 2.5 / 60.0, 41.0 + 43.75 / 60.0)),
        0.0,
        1e-12,
    );
    assert_eq!(parse_position("JJ00").unwrap(), LonLat::new(1.0, 0.5));
    assert_eq!(styled(LonLat::new(180.0, 90.0), Notation::Maidenhead, None), "AR09ax");
}

#[test]
fn what_programs_write_is_read_and_a_pin_comes_before_a_view() {
    for text in [
        "geo:0,0?q=48.25,-5.5(Quay)",
        "geo:48.25,-5.5?q=Quay",
        "GEO:48.25,-5.5,12;crs=WGS84;u=5?z=3",
        "+4815-00530/",
        "+48.25-005.5+12CRSWGS_84/",
        "+481500-0053000.0/",
        "POINT Z (-5.5 48.25 3)",
        "POINTZM(-5.5 48.25 3 4)",
        "SRID=4326;POINT(-5.5 48.25)",
        "48N 15 00 5W 30 00",
        "48N15 5W30",
        "https://www.google.com/maps/place/Quay/@48.3,-5.6,15z/data=!3m1!4b1!4m6!3m5!1s0x0:0x1!8m2!3d48.25!4d-5.5!16s?entry=ttu",
        "https://www.google.fr/maps/place/48%C2%B015'00.0%22N+5%C2%B030'00.0%22W/@48.3,-5.6,15z",
        "https://www.google.com/maps/@48.25,-5.5,15z",
        "https://www.google.com/maps/search/48.25,+-5.5?entry=tts",
        "https://www.google.com/maps/search/?api=1&query=48.25%2C-5.5",
        "https://www.google.com/maps/dir/?api=1&destination=48.25,-5.5",
        "maps.google.com/?ll=1,2&q=loc:48.25,-5.5",
        "https://maps.apple.com/?q=Quay%201&ll=48.25,-5.5",
        "https://maps.apple.com/place?center=1,2&coordinate=48.25%2C-5.5&name=Quay",
        "https://www.openstreetmap.org/?mlat=48.25&mlon=-5.5#map=12/48.3/-5.6",
        "https://www.openstreetmap.org/#map=12/48.25/-5.5&layers=C",
    ] {
        close(parse_position(text).expect(text).arc_to(LonLat::new(-5.5, 48.25)), 0.0, 1e-12);
    }
    assert_eq!(parse_position("+0015.0-00030.0/").unwrap(), LonLat::new(-0.5, 0.25));
    // The example of OpenStreetMap's wiki, at zoom 9.
    close(parse_position("https://osm.org/go/0EEQjE--").unwrap().arc_to(LonLat::new(0.055, 51.511)), 0.0, 2e-3);
}

#[test]
fn a_refusal_names_the_form_or_the_cause() {
    for (text, named) in [
        ("geo:48,200", "180°"),
        ("geo:48,5;crs=gcj02", "gcj02"),
        ("geo:0,0?q=29200+Brest", "search"),
        ("SRID=27700;POINT(5 48)", "27700"),
        ("+4815-00530CRSED50/", "ED50"),
        ("TQ 30080 80992", "British"),
        ("SU387148", "British"),
        ("O 15904 34671", "Irish"),
        ("8FVC9G8F+6W", "Plus Code"),
        ("///one.two.three", "what3words"),
        ("MKPG1204", "GEOREF"),
        ("545807 4941300", "zone"),
        ("12 545807 4941300", "hemisphere"),
        ("12T 4941300 545807", "swapped"),
        ("12R 545807 4941300", "band R"),
        ("30U UU 1442 47108", "figures"),
        ("30U AU 14420 47108", "no square"),
        ("https://maps.app.goo.gl/abc", "shortened"),
        ("https://www.google.com/maps/dir/A/B/@48.3,-5.6,15z", "route"),
        ("https://www.google.com/maps?q=Brest", "no coordinates"),
        ("https://example.org/?q=48.25,-5.5", "not supported"),
    ] {
        assert!(refusal(text).contains(named), "{}", refusal(text));
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_reference_reads_back_within_its_square(lon in -180.0..=180.0, lat in -90.0..=90.0) {
        let at = LonLat::new(lon, lat);
        for (style, digits, metres) in [(Notation::Utm, 0.0, 0.72), (Notation::Mgrs, 5.0, 0.72), (Notation::Mgrs, 1.0, 7200.0), (Notation::Maidenhead, 10.0, 22.0)] {
            let text = styled(at, style, Some(digits));
            prop_assert!(apart(parse_position(&text).expect(&text), at) < metres, "{}", text);
        }
    }

    #[test]
    fn any_reference_or_link_gives_a_real_position_or_an_error(
        text in "(geo:|POINT|osm.org/go/|google.com/maps/|[0-9]{1,2}[A-Z] ?|[+-])?([-+0-9]{1,7}|[A-Zé]{1,2}|[ ,./@%]|!3d|!4d|\\?q=){0,8}"
    ) {
        prop_assert!(parse_position(&text).map_or(true, |at| at.lat.abs() <= 90.0 && at.lon.abs() <= 180.0));
    }
}
