use crate::support::*;
use geographiclib_rs::Geodesic;
use littrow::earth::magnetic::variation;
use littrow::fix::Ellipse;
use littrow::locus::{Options, Polygons, Reference};
use littrow::{Earth, LonLat, Observation, Sight, Time, band, locus};

/// Round and awkward sights first, then seeded ones.
fn sights(random: usize) -> Vec<Sight> {
    let mut all = Vec::new();
    for station in
        [(0.0, 0.0), (180.0, 0.0), (-20.0, 45.0), (179.9, -60.0), (40.0, 89.99), (-180.0, -89.0), (90.0, 30.0)]
            .map(|(lon, lat)| LonLat::new(lon, lat))
    {
        for value in [0.0, 90.0, 180.0, 270.0, 45.0, 135.0, 359.999] {
            all.extend([Sight::To { station, bearing: value }, Sight::From { station, bearing: value }]);
            all.extend([(0.0, 2e3), (90.0, 1e6)].map(|(azimuth, base)| Sight::Angle {
                left: station,
                right: travel(station, azimuth, base),
                angle: value,
            }));
        }
        all.extend([50.0, 1e6, 1.0002e7, 1.999e7].map(|distance| Sight::Range { station, distance }));
    }
    let mut draws = Draws(20);
    all.extend((0..random).map(|case| {
        let (truth, reach) = (draws.awkward(), draws.pick(&[3e3, 3e5, 1.5e7]));
        draws.observation(["to", "from", "angle", "range"][case % 4], truth, reach).sight
    }));
    all
}

fn exempt(sight: Sight, at: LonLat) -> bool {
    let singular = sight.stations().into_iter().flat_map(|s| [s, LonLat::new(s.lon + 180.0, -s.lat)]);
    at.lat.abs() > 89.991 || singular.into_iter().any(|point| point.arc_to(at) < 0.009)
}

fn error(earth: &Geodesic, sight: Sight, at: LonLat) -> f64 {
    let error = seen(earth, sight, at) - sight.value();
    if sight.is_angular() { wrap(error) } else { error }
}

/// Metres from a point to the lines, which are straight in longitude and latitude.
fn distance_to(lines: &[Vec<LonLat>], at: LonLat) -> f64 {
    let to_segment = |pair: &[LonLat]| {
        let along = |t: f64| {
            LonLat::new(
                pair[0].lon + t * (pair[1].lon - pair[0].lon),
                pair[0].lat + t * (pair[1].lat - pair[0].lat),
            )
        };
        let near = pair[0].arc_to(at) <= pair[0].arc_to(pair[1]) + 0.01;
        if near {
            littrow::math::roots::least(&|t| apart(along(t), at), 0.0, 1.0, 40, 0.0).1
        } else {
            f64::INFINITY
        }
    };
    lines.iter().flat_map(|line| line.windows(2)).map(to_segment).fold(f64::INFINITY, f64::min)
}

#[test]
fn every_vertex_shows_the_observed_value() {
    for (earth, outside) in
        [(Earth::default(), Geodesic::wgs84()), (Earth::sphere(), Geodesic::new(6_371_008.8, 0.0))]
    {
        for sight in sights(cases(160)) {
            let lines =
                locus(&sight.into(), &Options { earth: earth.clone(), tolerance: 100.0, ..Options::default() })
                    .unwrap();
            assert!(!lines.is_empty() && lines.iter().all(|line| line.len() > 1 && line.len() < 5000), "{sight:?}");
            for line in &lines {
                assert!(line.windows(2).all(|pair| (pair[0].lon - pair[1].lon).abs() < 90.0), "{sight:?} jumps");
                for at in line {
                    assert!(at.lon.abs() <= 180.0 && at.lat.abs() <= 90.0);
                    let off = error(&outside, sight, *at).abs();
                    assert!(
                        exempt(sight, *at) || off < if sight.is_angular() { 1e-7 } else { 1e-6 },
                        "{sight:?} at {at:?}: {off}"
                    );
                }
            }
        }
    }
}

#[test]
fn the_curve_is_whole_and_within_its_tolerance() {
    // Any position at all, on either side of the earth, lies on the locus of what is observed there.
    let mut draws = Draws(21);
    for case in 0..cases(600) {
        let (around, base, kind) =
            (draws.awkward(), draws.pick(&[3e3, 3e5, 1e7]), ["to", "from", "angle", "range"][case % 4]);
        let truth = match case / 4 % 3 {
            0 => draws.anywhere(),
            1 => travel(around, draws.between(0.0, 360.0), base * draws.unit()),
            _ => travel(
                LonLat::new(around.lon + 180.0, -around.lat),
                draws.between(0.0, 360.0),
                draws.between(2e3, 3e5),
            ),
        };
        let observation = observe(kind, truth, [around, travel(around, draws.between(0.0, 360.0), base)]);
        let tolerance = draws.pick(&[10.0, 500.0]);
        let miss = distance_to(&locus(&observation, &Options { tolerance, ..Options::default() }).unwrap(), truth);
        assert!(miss <= tolerance, "{case} {:?} misses {truth:?} by {miss} m", observation.sight);
    }
}

#[test]
fn a_magnetic_bearing_follows_the_variation_along_its_curve() {
    let (truth, station) = (LonLat::new(-13.5, 61.25), LonLat::new(-20.3, 63.4));
    let sight = observe("to", truth, [station; 2]).sight.shifted(-variation(truth, 0.0, 2026.0).variation);
    let observation =
        Observation { reference: Some(Reference::Magnetic), time: Time::parse("2026-01-01"), ..sight.into() };
    let lines = locus(&observation, &Options::default()).unwrap();
    assert!(distance_to(&lines, truth) < 10.0 && lines.len() >= 2);
    for at in lines.concat().into_iter().filter(|at| !exempt(sight, *at)) {
        close(wrap(error(&Geodesic::wgs84(), sight, at) - variation(at, 0.0, 2026.0).variation), 0.0, 1e-7);
    }
}

#[test]
fn a_bearing_of_a_pole_has_no_locus() {
    let error = locus(&Observation::to(LonLat::NORTH_POLE, 10.0), &Options::default()).unwrap_err();
    assert!(error.code == "no-locus" && error.message.contains("pole"));
}

/// The winding number of all the rings about a point: 1 inside a valid MultiPolygon and 0 outside.
fn winding(polygons: &Polygons, at: LonLat) -> i32 {
    let edges = polygons.iter().flatten().flat_map(|ring| ring.windows(2));
    let crossed = edges.filter(|p| (p[0].lat > at.lat) != (p[1].lat > at.lat));
    let to_the_east =
        crossed.filter(|p| at.lon < p[0].lon + (p[1].lon - p[0].lon) * (at.lat - p[0].lat) / (p[1].lat - p[0].lat));
    to_the_east.map(|p| if p[1].lat > p[0].lat { 1 } else { -1 }).sum()
}

#[test]
fn a_band_holds_just_the_positions_within_its_sigma() {
    let mut draws = Draws(22);
    for sight in sights(cases(80)) {
        let sigma = if sight.is_angular() {
            draws.pick(&[1.0, 10.0, 45.0])
        } else {
            draws.pick(&[0.1, 2.0]) * sight.value()
        };
        let options = Options { tolerance: 500.0, ..Options::default() };
        let polygons = band(&Observation { sigma: Some(sigma), ..sight.into() }, 1.0, &options).unwrap();
        assert!(polygons.iter().flatten().all(|ring| ring.len() > 3 && ring[0] == ring[ring.len() - 1]));
        for probe in 0..60 {
            let at = if probe % 2 == 0 {
                draws.anywhere()
            } else {
                travel(sight.stations()[0], draws.between(0.0, 360.0), 10f64.powf(draws.between(1.0, 7.0)))
            };
            let off = error(&Geodesic::wgs84(), sight, at).abs() / sigma;
            if (off - 1.0).abs() > 0.45 {
                assert_eq!(winding(&polygons, at), i32::from(off < 1.0), "{sight:?} ± {sigma} at {at:?}");
            }
        }
    }
}

#[test]
fn an_ellipse_is_cut_at_the_antimeridian_and_closed_round_a_pole() {
    let ellipse = Ellipse { semi_major: 3e5, semi_minor: 1e5, azimuth: 70.0, confidence: 0.95 };
    for (center, parts) in [((10.0, 50.0), 1), ((179.5, -20.0), 2), ((30.0, 89.5), 1), ((-170.0, -89.9), 1)] {
        let center = LonLat::new(center.0, center.1);
        let polygons = ellipse.polygons(center, &Options::default()).unwrap();
        assert_eq!(polygons.len(), parts);
        for (azimuth, reach) in [(70.0, 3e5), (160.0, 1e5), (250.0, 3e5), (340.0, 1e5)] {
            assert_eq!(
                [0.99, 1.01].map(|share| winding(&polygons, travel(center, azimuth, share * reach))),
                [1, 0]
            );
        }
    }
}
