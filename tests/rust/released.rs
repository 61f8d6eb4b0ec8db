//! Released functions keep the released `Error` and `Warning`, though the crate now works with those of `v2`.

use littrow::fix::Ellipse;
use littrow::format::{self, Stations};
use littrow::locus::construction::{GridPoint, OriginChange, recommend};
use littrow::{Error, LonLat, Projection, Warning, sky};

#[test]
fn errors_and_warnings_have_their_released_types() {
    let nowhere = LonLat::new(0.0, 95.0);
    let place = sky::Place::new(10.0, 20.0);
    let mercator = Projection::of("mercator", &[]).unwrap();
    let ellipse = Ellipse { semi_major: -1.0, semi_minor: 1.0, azimuth: 0.0, confidence: 0.95 };
    let errors: [Error; 5] = [
        sky::direction(place, nowhere).unwrap_err(),
        GridPoint::new(&mercator, LonLat::default()).unwrap_err(),
        OriginChange::new(&mercator, &mercator).unwrap_err(),
        ellipse.polygons(LonLat::default(), &Default::default()).unwrap_err(),
        format::read_sights(b"no table").unwrap_err(),
    ];
    let codes = ["out-of-range", "no-construction", "no-construction", "out-of-range", "no-header"];
    assert_eq!(errors.map(|error| error.code), codes);

    let recommended: Result<_, Error> = recommend(LonLat::new(0.0, 50.0), &[]);
    assert!(recommended.is_ok());

    let table = format::read_sights(b"Body,Time,Hs,Cook\nVega,2026-09-14 22:00,40,Ann").unwrap();
    let [Warning { code, message: _ }] = table.warnings[..] else { panic!("{:?}", table.warnings) };
    assert_eq!(code, "unused-columns");
    assert!(Stations::from(format::Lights::default()).stations.is_empty());
}
