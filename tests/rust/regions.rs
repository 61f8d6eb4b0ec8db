use crate::support::*;
use geographiclib_rs::{Geodesic, PolygonArea, Winding};
use littrow::locate::{Options, Source, Trial, calibrate, locate_groups};
use littrow::locus::Reference;
use littrow::{Located, LonLat, Observation, Time, fix, locate};

pub fn options(text: &str) -> Options {
    littrow::input::read("options", &json(&format!("{{{text}}}"))).unwrap()
}

pub fn inside(found: &Located, at: LonLat) -> bool {
    holds(&found.region.geometry.coordinates, at)
}

fn edge(found: &Located) -> impl Iterator<Item = LonLat> + '_ {
    found.region.geometry.coordinates.iter().flatten().flatten().copied()
}

/// By GeographicLib.
fn area(found: &Located) -> f64 {
    let earth = Geodesic::wgs84();
    let ring = |ring: &Vec<LonLat>| {
        let mut polygon = PolygonArea::new(&earth, Winding::CounterClockwise);
        ring.iter().for_each(|at| polygon.add_point(at.lat, at.lon));
        polygon.compute(true).1
    };
    found.region.geometry.coordinates.iter().flatten().map(ring).sum()
}

/// Error-free observations of stations on these azimuths.
pub fn spread(kinds: &str, truth: LonLat, azimuths: &[f64], way: f64) -> Vec<Observation> {
    let one = |(kind, azimuth): (&str, &f64)| {
        observe(kind, truth, [0.0, 50.0].map(|turn| travel(truth, azimuth + turn, way)))
    };
    kinds.split(' ').cycle().zip(azimuths).map(one).collect()
}

pub const HOME: LonLat = LonLat::new(-13.5, 61.25);

#[test]
fn small_stated_sigmas_give_the_fix_and_its_ellipse_from_ten_metres_to_an_ocean() {
    let mut draws = Draws(3);
    for case in 0..cases(120) {
        let (truth, way) = (draws.awkward(), draws.pick(&[10.0, 3e3, 3e5, 4e6]));
        let kinds = ["to", "from", "angle", "range", "to from angle range"][case % 5];
        let mut observations = spread(kinds, truth, &[10.0, 100.0, 170.0, 250.0], way);
        // Bearings taken aboard bend about a pole as they do about a station.
        let sigma = (0.1f64).min(0.1 * (90.0 - truth.lat.abs()) * 1e5 / way);
        for one in &mut observations {
            let sigma = if one.sight.is_angular() { sigma } else { way * sigma.to_radians() };
            (one.sight, one.sigma) = (one.sight.shifted(sigma * draws.gauss()), Some(sigma));
        }
        let (exact, found) =
            (fix(&observations, &Default::default()).unwrap(), locate(&observations, &options("")).unwrap());
        assert_eq!(found.position, exact.position, "{case}");
        assert!(found.ellipse.is_some() && inside(&found, found.position), "{case} {:?}", found.warnings);
        close(found.area / (std::f64::consts::PI * exact.ellipse.semi_major * exact.ellipse.semi_minor), 1.0, 0.03);
        close(found.reach / exact.ellipse.semi_major, 1.0, 0.06);
        assert_eq!(found.accuracy.source, Source::Stated);
        let ([east, both, north], (sin, cos)) = (found.covariance, exact.ellipse.azimuth.to_radians().sin_cos());
        let along = east * sin * sin + 2.0 * both * sin * cos + north * cos * cos;
        close((5.991 * along).sqrt() / exact.ellipse.semi_major, 1.0, 0.02);
        close((5.991 * (east + north - along)).sqrt() / exact.ellipse.semi_minor, 1.0, 0.02);
    }
}

#[test]
fn any_geometry_gives_a_region_that_holds_an_exact_truth_and_has_the_area_stated() {
    let (mut draws, mut failures) = (Draws(4), Vec::new());
    for case in 0..cases(300) {
        let (truth, reach) = (draws.awkward(), draws.pick(&[30.0, 3e3, 6e4, 6e5, 6e6]));
        let count = draws.pick(&[2, 2, 3, 4]);
        let observations: Vec<_> = (0..count)
            .map(|_| {
                let kind = draws.pick(&["to", "from", "angle", "range"]);
                draws.observation(kind, truth, reach)
            })
            .collect();
        let chosen = draws.pick(&["", r#""sigma": 0.05"#, r#""sigma": 2"#, r#""sigma": 2, "robust": true"#]);
        let found = locate(
            &observations,
            &options(&format!(r#""confidence": 0.99{}{chosen}"#, if chosen.is_empty() { "" } else { "," })),
        )
        .unwrap();
        // Two lines may fit best at their twin, and by a pole a bearing taken aboard fits only a sliver.
        // GeographicLib's areas are good to 0.1 m², and are of the smaller side of a ring.
        let ratio = area(&found) / found.area;
        if !(inside(&found, found.position)
            && (inside(&found, truth) || count == 2 || (90.0 - truth.lat.abs()) * 1e5 < found.reach)
            && (!(0.1..2e14).contains(&found.area) || (ratio - 1.0).abs() < 0.03))
        {
            failures.push(format!(
                "{case} {chosen} {reach} {truth:?} {ratio} {} {} {} {:?} {:?}",
                found.area,
                inside(&found, truth),
                inside(&found, found.position),
                observations.iter().map(|o| o.sight.kind()).collect::<Vec<_>>(),
                codes(&found.warnings)
            ));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn one_bearing_gives_a_sector_out_to_the_greatest_range() {
    for sigma in [0.01, 1.0, 10.0] {
        let found = locate(
            &[Observation::from_station(HOME, 70.0)],
            &options(&format!(r#""sigma": {sigma}, "maxRange": 5000"#)),
        )
        .unwrap();
        // The density is even along the bearing, so 95% of it is within 1.96 sigmas.
        close(found.area / (1.96 * f64::to_radians(sigma) * 5000.0 * 5000.0), 1.0, 0.03);
        assert!(edge(&found).all(|at| apart(at, HOME) < 5001.0));
        assert!(
            inside(&found, travel(HOME, 70.0 + 1.8 * sigma, 4000.0))
                && !inside(&found, travel(HOME, 70.0 + 2.1 * sigma, 4000.0))
        );
        assert!(inside(&found, found.position) && found.ellipse.is_none());
        assert_eq!(codes(&found.warnings), ["one-line", "range-limited"]);
    }
}

#[test]
fn one_range_gives_a_ring_and_two_give_two_parts() {
    let ranges: Vec<_> = spread("range", HOME, &[40.0, 130.0], 2e4)
        .into_iter()
        .map(|one| Observation { sigma: Some(200.0), ..one })
        .collect();
    let ring = locate(&ranges[..1], &options("")).unwrap();
    close(ring.area / (std::f64::consts::TAU * 2e4 * 2.0 * 1.96 * 200.0), 1.0, 0.03);
    assert_eq!(ring.region.geometry.coordinates.iter().map(Vec::len).collect::<Vec<_>>(), [2]);
    // A circle's points have the variance r² / 2 each way.
    assert!(ring.covariance.iter().zip([2e8, 0.0, 2e8]).all(|(found, wanted)| (found - wanted).abs() < 4e6));
    for (sigma, chosen) in [(None, ""), (Some(200.0), r#""robust": true"#)] {
        let found = locate(&[Observation { sigma, ..ranges[0].clone() }], &options(chosen)).unwrap();
        assert!(!codes(&found.warnings).contains(&"sigmas-widened") && inside(&found, HOME), "{chosen}");
    }
    let twins = locate(&ranges, &options(r#""near": [-13.5, 61.3]"#)).unwrap();
    warns(&twins.warnings, "ambiguous", "2 parts");
    assert!(apart(twins.position, HOME) < 1e-3);
    let hair = locate(&[Observation { sigma: Some(0.01), ..ranges[0].clone() }], &options("")).unwrap();
    warns(&hair.warnings, "sigmas-widened", "too long and thin");
    assert!(inside(&hair, HOME));
}

#[test]
fn bearings_that_diverge_say_so_and_stay_local() {
    let observations = read_with(include_str!("../fixtures/cases/diverging.csv"), "").unwrap().observations;
    for chosen in ["", r#""sigma": 1"#, r#""sigma": 10"#, r#""sigma": 3, "robust": true"#] {
        let found = locate(&observations, &options(chosen)).unwrap();
        assert!(
            found.reach < 5e4 && apart(found.position, LonLat::new(25.115, 61.205)) < 1e4,
            "{chosen} {}",
            found.reach
        );
        assert!(
            codes(&found.warnings).iter().any(|code| ["diverging", "slip", "outlier"].contains(code)),
            "{chosen} {:?}",
            found.warnings
        );
    }
    let pair =
        [Observation::from_station(HOME, 350.0), Observation::from_station(travel(HOME, 90.0, 1000.0), 10.0)];
    for chosen in ["", r#""sigma": 0.1"#, r#""sigma": 5"#] {
        let found = locate(&pair, &options(chosen)).unwrap();
        assert!(found.reach < 1e5, "{chosen} {}", found.reach);
        warns(&found.warnings, "diverging", "do not meet");
    }
}

#[test]
fn no_sigma_means_unknown_and_says_so() {
    let observations = read_with(include_str!("../fixtures/cases/unstated-sigma.csv"), "").unwrap().observations;
    let found = locate(&observations, &options("")).unwrap();
    assert!(inside(&found, LonLat::new(-110.4187, 44.6312)) && found.accuracy.source == Source::Estimated);
    warns(&found.warnings, "sigma-unknown", "agree with each other and still be wrong");
    assert!(
        found.density[0].properties.area < found.density[1].properties.area
            && found.density[1].properties.area < found.area
    );
}

#[test]
fn a_good_pair_of_coastal_bearings_has_no_twin_and_the_taper_does_not_pull_a_far_crossing() {
    let found = locate(&spread("to", HOME, &[20.0, 100.0], 1e4), &options(r#""sigma": 1"#)).unwrap();
    assert_eq!((codes(&found.warnings).len(), found.region.geometry.coordinates.len()), (0, 1));
    for chosen in [r#""sigma": 0.1"#, r#""sigma": 0.1, "robust": true"#] {
        let far = locate(&spread("from", HOME, &[0.0, 3.0, 6.0], 3e6), &options(chosen)).unwrap();
        assert!(apart(far.position, HOME) < 1.0 && inside(&far, HOME), "{chosen}");
    }
}

#[test]
fn corrections_a_compass_error_and_a_run_act_as_they_do_in_a_fix() {
    let magnetic = |one: Observation| Observation { reference: Some(Reference::Magnetic), sigma: Some(0.2), ..one };
    let mut observations: Vec<_> =
        spread("to", HOME, &[20.0, 130.0, 200.0, 280.0], 2e5).into_iter().map(magnetic).collect();
    for (index, one) in observations.iter_mut().enumerate() {
        one.time = Some(Time { seconds: 1.78e9 + 600.0 * index as f64, dated: true });
    }
    for chosen in [r#""compassError": true"#, r#""compassError": true, "course": 40, "speed": 0.5"#] {
        let chosen = options(chosen);
        let (exact, found) = (fix(&observations, &chosen.fix).unwrap(), locate(&observations, &chosen).unwrap());
        assert!(found.ellipse.is_some() && found.position == exact.position);
        close(found.compass_error.unwrap().value, exact.compass_error.unwrap().value, 1e-3);
        assert_eq!(
            (found.time, found.track.map(|track| track.len())),
            (exact.time, exact.track.map(|track| track.len()))
        );
    }
}

#[test]
fn the_suggested_place_cuts_the_line_and_the_bearing_from_it_shrinks_the_region() {
    let mut observations = spread("from", HOME, &[175.0, 185.0], 3000.0);
    let mut chosen = options(r#""sigma": 3"#);
    chosen.here = Some(observations[0].sight.stations()[0]);
    let before = locate(&observations, &chosen).unwrap();
    let suggestion = before.suggestion.unwrap();
    close(apart(suggestion.position, chosen.here.unwrap()), suggestion.distance, 1e-6);
    let after = |observations: &mut Vec<Observation>, from: LonLat| {
        observations.truncate(2);
        observations.push(observe("from", HOME, [from; 2]));
        locate(observations, &chosen).unwrap().area / before.area
    };
    let (there, here) =
        (after(&mut observations, suggestion.position), after(&mut observations, chosen.here.unwrap()));
    assert!(there < 0.25 && there < here / 2.0 && suggestion.remaining < 0.4, "{there} {here} {suggestion:?}");
}

#[test]
fn groups_are_located_apart_and_bad_input_is_named() {
    let mut observations = spread("from", HOME, &[0.0, 90.0, 200.0], 2000.0);
    observations[2].group = Some("B".into());
    observations.push(Observation { group: Some("C".into()), ..Observation::range(HOME, -1.0) });
    let groups = locate_groups(&observations, &options("")).unwrap();
    assert!(apart(groups[0].fix.as_ref().unwrap().position, HOME) < 0.01 && groups[1].indices == [2]);
    assert_eq!(groups[2].error.as_ref().unwrap().code, "out-of-range");

    let refusal = |chosen: &str| locate(&observations[..3], &options(chosen)).unwrap_err().message;
    assert!(refusal(r#""maxRange": 100"#).contains("maxRange is too short"));
    assert!(refusal(r#""sigma": 0"#).contains("options.sigma"));
    assert_eq!(locate(&[], &options("")).unwrap_err().code, "too-few-observations");
    let short = Trial { position: HOME, observations: observations[..2].into() };
    assert_eq!(calibrate(&[short], &Default::default()).unwrap_err().code, "too-few-observations");
}

#[test]
fn each_form_of_an_error_model_is_read_and_a_later_one_refused() {
    let stored = include_str!("../fixtures/errors-v1.json");
    let observations: Vec<_> = spread("from", HOME, &[0.0, 110.0, 200.0], 2000.0)
        .into_iter()
        .map(|one| Observation { name: Some("A".into()), ..one.sight.shifted(8.0).into() })
        .collect();
    let found = locate(&observations, &options(&format!(r#""errors": {stored}"#))).unwrap();
    assert!(apart(found.position, HOME) < 0.01);
    assert_eq!((found.accuracy.sigma, found.accuracy.source), (6.0, Source::Calibrated));
    let second =
        locate(&observations, &options(&format!(r#""errors": {}"#, include_str!("../fixtures/errors-v2.json"))));
    let Located { position, accuracy, .. } = second.unwrap();
    assert!(apart(position, HOME) < 0.01);
    // The shared part is widened by the root of the inflation, and three bearings are worth 3 / (1 + 0.2).
    close(accuracy.shared_sigma.unwrap(), 2.5 * 1.1, 1e-9);
    close(accuracy.effective_count.unwrap(), 2.5, 1e-9);
    let later = options(&format!(r#""errors": {}"#, stored.replace(r#""version": 1"#, r#""version": 3"#)));
    assert!(locate(&observations, &later).unwrap_err().message.contains("later release"));
}

#[test]
fn a_stations_own_error_is_carried_into_the_region() {
    let observations = spread("from", HOME, &[0.0, 120.0, 240.0], 1000.0);
    let area = |chosen: &str| locate(&observations, &options(chosen)).unwrap().area;
    // At 1,000 m, 17.5 m is 1°, which doubles the variance.
    close(area(r#""sigma": 1, "stationSigmas": [17.455, 17.455, 17.455]"#) / area(r#""sigma": 1"#), 2.0, 0.04);
    assert!(area(r#""stationSigmas": [200, 200, 200]"#) > 2.0 * area(""));
}

#[test]
fn exports_and_charts_carry_the_region() {
    use littrow::format::{Export, ExportOptions, export_plot, export_table};
    let observations = spread("from", HOME, &[0.0, 40.0, 80.0], 1000.0);
    let found = locate(&observations, &options(r#""sigma": 10"#)).unwrap();
    let chosen: ExportOptions = littrow::input::read("options", &json(r#"{"region": {"sigma": 10}}"#)).unwrap();
    let written: serde_json::Value =
        serde_json::from_str(&export_plot(&observations, Export::GeoJson, &chosen).unwrap()).unwrap();
    let region = &written["features"][1];
    assert_eq!(region["properties"]["role"], "region");
    let outline: Vec<Vec<Vec<LonLat>>> =
        littrow::input::read("region", &json(&region["geometry"]["coordinates"].to_string())).unwrap();
    assert!(outline[0][0].iter().zip(edge(&found)).all(|(a, b)| apart(*a, b) < 1e-6));
    for format in [Export::Gpx, Export::Kml, Export::Csv] {
        assert!(export_plot(&observations, format, &chosen).unwrap().contains("Fix, 95% region"));
    }
    assert!(
        export_table(&observations, &chosen)
            .unwrap()
            .contains(&format!(",{:.1},{:.2},10,stated,", found.area, found.reach))
    );

    let fills = |fix: &str| {
        let spec = format!(
            r#"{{"projection": "mercator", "width": 400, "height": 300, "fit": [[-13.52, 61.24], [-13.48, 61.26]], "fix": {fix}}}"#
        );
        let scene = littrow::chart::draw(&littrow::input::read("chart", &json(&spec)).unwrap(), None).unwrap();
        scene
            .paths
            .iter()
            .filter(|path| matches!(path, littrow::chart::Path::Filled(_, color) if color.1 == 0.13))
            .count()
    };
    assert_eq!([fills("null"), fills(&serde_json::to_string(&found).unwrap())], [0, 3]);
}

#[test]
fn a_peak_finer_than_any_mesh_ends_with_its_sigmas_widened() {
    let hair = |one: Observation| Observation { sigma: Some(1e-9), ..one };
    let observations: Vec<_> = spread("range", HOME, &[0.0, 100.0, 230.0], 10.0).into_iter().map(hair).collect();
    let found = locate(&observations, &options("")).unwrap();
    warns(&found.warnings, "sigmas-widened", "too long and thin");
    assert!(apart(found.position, HOME) < 1e-3 && found.reach < 0.1);
}

#[test]
fn a_shared_error_stretches_the_ellipse_as_generalised_least_squares_says() {
    // From 1,000 m south and west, a turn of 0.1° moves the crossing 1.745 m east and as far south.
    for kind in ["from", "to"] {
        let observations = spread(kind, HOME, &[180.0, 270.0], 1000.0);
        let found = locate(&observations, &options(r#""sigma": 0.1, "sharedSigma": 0.2"#)).unwrap();
        let unit = (1000.0 * 0.1f64.to_radians()).powi(2);
        found.covariance.iter().zip([5.0, -4.0, 5.0]).for_each(|(found, wanted)| close(found / unit, wanted, 0.15));
        close(found.ellipse.unwrap().azimuth, 135.0, 1.0);
        assert_eq!(found.accuracy.shared_sigma, Some(0.2));
    }
}

#[test]
fn each_observer_has_an_offset_of_their_own_which_is_no_disagreement() {
    let mut observations = spread("from", HOME, &[0.0, 60.0, 120.0, 180.0, 240.0, 300.0], 1000.0);
    for (row, one) in observations.iter_mut().enumerate() {
        let (name, offset) = [("A", 4.0), ("B", -3.0)][row % 2];
        (one.sight, one.name) = (one.sight.shifted(offset), Some(name.into()));
    }
    for robust in [false, true] {
        let chosen = options(&format!(r#""sigma": 0.2, "sharedSigma": 3, "robust": {robust}"#));
        let found = locate(&observations, &chosen).unwrap();
        assert!(apart(found.position, HOME) < 1.0 && found.reach < 15.0 && found.warnings.is_empty(), "{found:?}");
    }
    warns(&locate(&observations, &options(r#""sigma": 0.2"#)).unwrap().warnings, "large-residuals", "disagree");
    assert!(locate(&observations, &options(r#""sharedSigma": -1"#)).unwrap_err().message.contains("sharedSigma"));
}

#[test]
fn bearings_from_one_place_that_disagree_may_be_of_several_fixes() {
    let log = include_str!("../fixtures/cases/ungrouped.csv");
    let merged = read_with(log, r#""grid": "UTM 15N", "groupBy": ["ID"]"#).unwrap().observations;
    for chosen in ["", r#""sigma": 3"#, r#""sigma": 10"#, r#""robust": true"#] {
        warns(&locate(&merged, &options(chosen)).unwrap().warnings, "repeats-disagree", "several fixes");
        let steady = locate(&merged[..12], &options(chosen)).unwrap();
        assert!(!codes(&steady.warnings).contains(&"repeats-disagree"), "{chosen}");
    }
    let parted = read_with(log, r#""grid": "UTM 15N", "groupBy": ["Order"]"#).unwrap().observations;
    assert_eq!(locate_groups(&parted, &options("")).unwrap().len(), 8);
}

#[test]
fn bearings_that_count_as_one_give_no_smaller_a_region_than_they_would_apart() {
    let mut draws = Draws(8);
    let bearing = |row: u32| {
        let station = travel(HOME, 0.09 * f64::from(row), 2000.0);
        let time = Some(Time { seconds: 1.8e9 + f64::from(row), dated: true });
        Observation { time, ..observe("from", HOME, [station; 2]).sight.shifted(5.0 * draws.gauss()).into() }
    };
    let crawl: Vec<Observation> = (0..1200).map(bearing).collect();
    let untimed: Vec<Observation> = crawl.iter().map(|one| one.sight.into()).collect();
    let [merged, apart] = [crawl, untimed].map(|observations| locate(&observations, &options("")).unwrap());
    warns(&merged.warnings, "same-place", "count as");
    assert!(merged.area > 0.8 * apart.area, "{} {}", merged.area, apart.area);
}

#[test]
fn a_few_trials_that_agree_exactly_give_a_cautious_model_whose_misfit_is_warned_of() {
    let observations = vec![spread("from", HOME, &[0.0], 2000.0).remove(0); 3];
    let mut chosen = options("");
    chosen.errors = Some(calibrate(&[Trial { position: HOME, observations }], &Default::default()).unwrap());
    assert!(chosen.errors.as_ref().unwrap().sigma > 0.5);
    let mut rough = spread("from", HOME, &[0.0, 60.0, 120.0, 180.0, 240.0, 300.0], 2000.0);
    rough
        .iter_mut()
        .zip([9.0, -8.0, 7.0, 12.0, -10.0, 6.0])
        .for_each(|(one, error)| one.sight = one.sight.shifted(error));
    warns(&locate(&rough, &chosen).unwrap().warnings, "large-residuals", "of the calibration");
}

#[test]
fn no_place_within_reach_is_much_better_than_the_suggested_one() {
    // A bearing of sigma s from r metres off leaves 1 / √(1 + v / (s r)²) of a normal region, whose variance across it is v.
    let left = |[east, both, north]: [f64; 3], from: LonLat, sigma: f64| {
        let way = littrow::Earth::default().geodesic(HOME, from);
        let (sin, cos) = way.azimuth.to_radians().sin_cos();
        let across = east * cos * cos - 2.0 * both * sin * cos + north * sin * sin;
        (1.0 + across / (sigma.to_radians() * way.distance).powi(2)).sqrt().recip()
    };
    let travel =
        |from: LonLat, azimuth: f64, distance: f64| littrow::Earth::default().travel(from, azimuth, distance);
    for (azimuths, from, ahead) in [
        (&[0.0, 120.0, 240.0][..], 0.0, true),
        (&[172.0, 180.0, 188.0], 180.0, false),
        (&[172.0, 188.0], 90.0, true),
    ] {
        let (mut chosen, here) = (options(r#""sigma": 2, "sharedSigma": 0"#), travel(HOME, from, 3000.0));
        chosen.here = Some(here);
        let found = locate(&spread("from", HOME, azimuths, 3000.0), &chosen).unwrap();
        let suggestion = found.suggestion.unwrap();
        let places = (0..360).flat_map(|azimuth| (1..=15).map(move |step| (azimuth, step)));
        let places = places.map(|(azimuth, step)| travel(here, f64::from(azimuth), 150.0 * f64::from(step)));
        let best = places.map(|place| left(found.covariance, place, 2.0)).fold(1.0, f64::min);
        assert!(
            left(found.covariance, suggestion.position, 2.0) < 1.5 * best,
            "{azimuths:?}: {suggestion:?} {best}"
        );
        assert_eq!(suggestion.ahead, ahead, "{azimuths:?}");
    }
    // Many bearings leave little for one more to do from anywhere.
    let mut chosen = options(r#""sigma": 2, "sharedSigma": 0"#);
    chosen.here = Some(travel(HOME, 0.0, 9000.0));
    let all_round: Vec<f64> = (0..12).map(|step| 30.0 * f64::from(step)).collect();
    assert_eq!(
        locate(&spread("from", HOME, &all_round, 500.0), &chosen).unwrap().suggestion.unwrap().distance,
        0.0
    );
}

#[test]
fn after_one_bearing_the_suggested_walk_is_short_and_across_it() {
    let mut chosen = options(r#""sigma": 10"#);
    chosen.here = Some(HOME);
    let suggestion = locate(&[Observation::from_station(HOME, 20.0)], &chosen).unwrap().suggestion.unwrap();
    assert!(
        (100.0..800.0).contains(&suggestion.distance) && (65.0..110.0).contains(&suggestion.azimuth),
        "{suggestion:?}"
    );
}

#[test]
fn a_bearing_that_is_taken_twice_is_no_proof_of_accuracy() {
    let once = spread("from", HOME, &[0.0, 100.0, 230.0], 1000.0);
    let twice: Vec<Observation> = once.iter().chain(&once[2..]).cloned().collect();
    let [once, twice] = [once, twice].map(|rows| locate(&rows, &Default::default()).unwrap());
    close(twice.area / once.area, 1.0, 1e-6);
    warns(&twice.warnings, "same-place", "2 of them count as 1");
}
