use crate::support::*;
use littrow::fix::{Ellipse, Options};
use littrow::{Earth, Fix, LonLat, Observation, Sight, fix};

const MIXES: [&str; 14] = [
    "to to",
    "to to to",
    "to to to to to",
    "from from",
    "from from from from",
    "to from",
    "angle angle",
    "to range",
    "range range range",
    "to from angle range",
    "range range",
    "from angle",
    "to angle",
    "angle angle angle",
];

fn nearest(found: &Fix, truth: LonLat) -> (f64, Ellipse) {
    let all = found
        .alternatives
        .iter()
        .map(|other| (other.position, other.ellipse))
        .chain([(found.position, found.ellipse)]);
    all.map(|(at, ellipse)| (apart(at, truth), ellipse)).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
}

pub fn codes(found: &Fix) -> Vec<&str> {
    found.warnings.iter().map(|warning| warning.code).collect()
}

#[test]
fn the_reference_fixes_are_found_with_their_ellipses() {
    let cases = json(include_str!("../fixtures/fixes.json"));
    assert_eq!(list(&cases).len(), 160);
    for case in list(&cases) {
        let (name, truth, wanted): (String, LonLat, Ellipse) =
            (part(case, "name"), part(case, "position"), part(case, "ellipse"));
        let observations: Vec<Observation> = part(case, "observations");
        let options = Options { earth: part(case, "earth"), ..Options::default() };
        let (miss, ellipse) = nearest(&fix(&observations, &options).expect(&name), truth);
        assert!(miss < 1e-3, "{name}: {miss} m");
        close(ellipse.semi_major / wanted.semi_major, 1.0, 1e-3);
        close(ellipse.semi_minor / wanted.semi_minor, 1.0, 1e-3);
        close(wrap(2.0 * (ellipse.azimuth - wanted.azimuth)), 0.0, 0.01);
        let chosen = fix(&observations, &Options { near: Some(truth), ..options }).unwrap();
        assert!(apart(chosen.position, truth) < 1e-3, "{name}");
    }
}

#[test]
fn seeded_cases_are_found_to_a_millimetre_and_every_alternative_is_real() {
    let mut draws = Draws(1);
    let mut failures = Vec::new();
    for case in 0..cases(7000) {
        let (truth, reach) = (draws.awkward(), draws.pick(&[3e3, 6e4, 6e5, 6e6]));
        let observations: Vec<_> =
            MIXES[case % MIXES.len()].split(' ').map(|kind| draws.observation(kind, truth, reach)).collect();
        let found = fix(&observations, &Options::default());
        match &found {
            Ok(found)
                if nearest(found, truth).0 < 1e-3
                    && (observations.len() == 2 || apart(found.position, truth) < 1e-3) =>
            {
                for other in found.alternatives.iter().filter(|_| observations.len() == 2) {
                    for sight in observations.iter().map(|one| one.sight) {
                        let error =
                            seen(&geographiclib_rs::Geodesic::wgs84(), sight, other.position) - sight.value();
                        close(if sight.is_angular() { wrap(error) } else { error }, 0.0, 1e-4);
                    }
                }
            }
            _ => failures.push(format!(
                "{case} {truth:?} {:?}\n  {found:?}",
                observations.iter().map(|one| one.sight).collect::<Vec<_>>()
            )),
        }
    }
    assert!(failures.is_empty(), "{} failed:\n{}", failures.len(), failures[..failures.len().min(5)].join("\n"));
}

#[test]
fn round_bearings_and_stations_on_the_axes_are_ordinary() {
    for truth in
        [LonLat::new(0.0, 0.0), LonLat::new(180.0, 0.0), LonLat::new(-30.0, 45.0), LonLat::new(180.0, -60.0)]
    {
        for (reach, mix) in [2e3, 3e5, 3e6].into_iter().flat_map(|reach| MIXES.map(|mix| (reach, mix))) {
            let station = |turn: usize| travel(truth, 90.0 * turn as f64, reach * (1.0 + 0.1 * turn as f64));
            let observations: Vec<_> = mix
                .split(' ')
                .enumerate()
                .map(|(i, kind)| observe(kind, truth, [station(i), station(i + 1)]))
                .collect();
            // A range is tangent to a bearing of a station a right angle away, and two such never cross.
            if mix != "to range" {
                let found = fix(&observations, &Options::default())
                    .unwrap_or_else(|error| panic!("{truth:?} {reach} {mix}: {error}"));
                assert!(nearest(&found, truth).0 < 1e-3, "{truth:?} {reach} {mix}");
            }
        }
    }
}

#[test]
fn other_bodies_are_solved_too() {
    for (a, rf) in [(6_371_008.8, 0.0), (3_396_190.0, 169.9), (1.0, 0.0), (6e6, 50.0)] {
        let earth = geographiclib_rs::Geodesic::new(a, if rf == 0.0 { 0.0 } else { 1.0 / rf });
        let mut draws = Draws(2);
        for mix in MIXES {
            let truth = draws.anywhere();
            let remade =
                |sight: Sight| Observation::from(sight.shifted(-sight.value()).shifted(seen(&earth, sight, truth)));
            let observations: Vec<_> =
                mix.split(' ').map(|kind| remade(draws.observation(kind, truth, 1e6).sight)).collect();
            let found =
                fix(&observations, &Options { earth: Earth::new(a, rf).unwrap(), ..Options::default() }).unwrap();
            assert!(nearest(&found, truth).0 < 1e-3, "{a} {mix}");
        }
    }
}

#[test]
fn equal_fits_go_to_near_and_otherwise_to_the_stations() {
    let (truth, mirror) = (LonLat::new(0.0, 0.1), LonLat::new(0.0, -0.1));
    let ranges = [-0.1, 0.1].map(|lon| observe("range", truth, [LonLat::new(lon, 0.0); 2]));
    for near in [truth, mirror] {
        let found = fix(&ranges, &Options { near: Some(near), ..Options::default() }).unwrap();
        assert!(apart(found.position, near) < 1e-3);
        assert_eq!((found.alternatives.len(), codes(&found)), (1, vec!["ambiguous"]));
    }
    let mut draws = Draws(3);
    let mut rivals = 0;
    for _ in 0..200 {
        let truth = draws.anywhere();
        let pair = [(); 2].map(|_| draws.observation("to", truth, 6e6));
        let found = fix(&pair, &Options::default()).unwrap();
        let total = |at: LonLat| pair.iter().map(|one| apart(at, one.sight.stations()[0])).sum::<f64>();
        assert!(found.alternatives.iter().all(|other| total(other.position) >= total(found.position)));
        rivals += found.alternatives.len();
    }
    assert!(rivals > 20);
}

#[test]
fn weak_geometry_and_bad_fits_are_warned_of() {
    let truth = LonLat::new(-5.0, 48.0);
    let bearings = |azimuths: &[f64]| {
        azimuths.iter().map(|a| observe("to", truth, [travel(truth, *a, 3e4); 2])).collect::<Vec<_>>()
    };
    assert!(codes(&fix(&bearings(&[10.0, 130.0, 250.0]), &Options::default()).unwrap()).is_empty());
    assert!(codes(&fix(&bearings(&[10.0, 18.0]), &Options::default()).unwrap()).contains(&"poor-cut"));
    let mut wrong = bearings(&[10.0, 130.0, 250.0]);
    wrong[1].sight = wrong[1].sight.shifted(9.0);
    assert_eq!(codes(&fix(&wrong, &Options::default()).unwrap()), ["large-residuals"]);

    let marks = [-60.0, 0.0, 60.0].map(|azimuth| travel(truth, azimuth, 3000.0));
    for (offset, exactly_on) in [(3100.0, false), (3000.0, true)] {
        let ship = travel(truth, 170.0, offset);
        let angles = [observe("angle", ship, [marks[0], marks[1]]), observe("angle", ship, [marks[1], marks[2]])];
        match fix(&angles, &Options::default()) {
            Ok(found) => assert!(codes(&found).contains(&"danger-circle"), "{found:?}"),
            Err(error) => assert!(exactly_on && error.code == "danger-circle", "{error}"),
        }
    }
}

#[test]
fn mistaking_to_for_from_never_passes_in_silence() {
    let mut draws = Draws(4);
    for case in 0..600 {
        let truth = LonLat::new(draws.between(-180.0, 180.0), draws.between(-65.0, 65.0));
        let (first, kind) = (draws.between(0.0, 360.0), ["to", "from"][case % 2]);
        let mistaken = |turn: usize| {
            let station =
                travel(truth, first + 65.0 * turn as f64 + draws.between(-10.0, 10.0), draws.between(5e3, 1e5));
            let bearing = observe(kind, truth, [station; 2]).sight.value();
            Observation::from(if kind == "to" {
                Sight::From { station, bearing }
            } else {
                Sight::To { station, bearing }
            })
        };
        let observations: Vec<_> = (0..2 + case / 2 % 2).map(mistaken).collect();
        let said = match fix(&observations, &Options::default()) {
            Ok(found) => format!("{:?}", found.warnings),
            Err(error) => error.message,
        };
        assert!(said.replace('\\', "").contains(&format!("Read as \"{kind}\"")), "{case} {observations:?}: {said}");
    }
}

#[test]
fn lines_that_do_not_cross_say_why() {
    let range = |lon: f64| Observation::from(Sight::Range { station: LonLat::new(lon, 0.0), distance: 1e3 });
    let twice = [10.0, 10.0].map(|bearing| Observation::to(LonLat::new(3.0, 50.0), bearing));
    assert!(
        fix(&[range(0.0), range(1.0)], &Options::default()).unwrap_err().message.contains("circles do not cross")
    );
    assert!(fix(&twice, &Options::default()).unwrap_err().message.contains("same station"));
    assert_eq!(fix(&twice[..1], &Options::default()).unwrap_err().code, "too-few-observations");
}

#[test]
fn noisy_fixes_of_poor_geometry_end_finite_or_named() {
    let mut draws = Draws(5);
    let mut answered = 0;
    for case in 0..cases(10_000) {
        let (truth, reach, line) = (draws.awkward(), draws.pick(&[1e3, 1e5, 5e6]), draws.between(0.0, 360.0));
        let noisy = |kind: &str| {
            let stations = [(); 2].map(|_| {
                travel(
                    truth,
                    line + draws.pick(&[0.0, 180.0]) + 3.0 * draws.gauss(),
                    reach * draws.between(0.01, 1.0),
                )
            });
            let sight = observe(kind, truth, stations).sight;
            Observation::from(
                sight.shifted(draws.gauss() * if sight.is_angular() { 3.0 } else { 0.02 * sight.value() }),
            )
        };
        let observations: Vec<_> = MIXES[case % MIXES.len()].split(' ').map(noisy).collect();
        match fix(&observations, &Options { robust: case % 3 == 0, ..Options::default() }) {
            Ok(found) => {
                let numbers = [
                    found.position.lon,
                    found.position.lat,
                    found.ellipse.semi_major,
                    found.ellipse.semi_minor,
                    found.ellipse.azimuth,
                ];
                assert!(
                    numbers.into_iter().chain(found.residuals.iter().map(|one| one.value)).all(f64::is_finite),
                    "{found:?}"
                );
                answered += 1;
            }
            Err(error) => assert!(["no-crossing", "danger-circle"].contains(&error.code), "{error}"),
        }
    }
    assert!(answered > cases(5000), "{answered}");
}

#[test]
fn no_number_of_bearings_from_one_station_is_a_fix() {
    for kind in ["to", "from"] {
        let one = observe(kind, LonLat::new(-110.4, 44.6), [LonLat::new(-110.41, 44.6); 2]);
        for count in [2, 3, 201, 3000] {
            assert_eq!(fix(&vec![one.clone(); count], &Options::default()).unwrap_err().code, "no-crossing");
        }
    }
}

#[test]
fn two_minima_of_angles_that_the_sphere_merges_are_told_apart() {
    let truth = LonLat::new(-67.0003283512918, 22.030973441995283);
    let pairs = [
        [(-66.98831243781038, 22.022579697456973), (-67.00671015892986, 22.03934736610034)],
        [(-67.02873995087246, 22.03615629065109), (-66.99332485817347, 22.019493126565422)],
        [(-66.99948217456642, 22.02091627778923), (-67.00745078474017, 22.01869129911909)],
    ];
    let angles = pairs.map(|pair| observe("angle", truth, pair.map(|(lon, lat)| LonLat::new(lon, lat))));
    assert!(apart(fix(&angles, &Options::default()).unwrap().position, truth) < 1e-3);
}

#[test]
fn magnetic_bearings_cross_where_they_were_taken() {
    let (earth, mut options) = (Earth::default(), Options::default());
    options.corrections.date = Some(littrow::Time { seconds: 1_782_993_600.0, dated: true });
    for truth in [LonLat::new(-1.4, 50.5), LonLat::new(-60.0, 65.0), LonLat::new(179.9, -45.0)] {
        let variation = littrow::earth::magnetic::variation(truth, 0.0, 2026.5).variation;
        for distance in [2e3, 2e6] {
            let taken = |azimuth: f64| Observation {
                reference: Some(littrow::locus::Reference::Magnetic),
                ..Observation::to(earth.travel(truth, azimuth, distance), azimuth - variation)
            };
            for azimuths in [[40.0, 110.0], [300.0, 50.0]] {
                let miss = nearest(&fix(&azimuths.map(taken), &options).unwrap(), truth).0;
                assert!(miss < 1e-3, "{truth:?} at {distance} m: {miss} m");
            }
        }
    }
}
