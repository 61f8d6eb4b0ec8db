//! A region survives a blunder in any line, and a correction is suggested only when it is clearly right.

use crate::coverage::{around, covers};
use crate::regions::{HOME, options};
use crate::sights::{NAUTICAL_MILE, codes_of, current, round};
use crate::support::*;
use littrow::locate::{Candidate, Trial, calibrate};
use littrow::v2::{self, Measurement, Observation};
use littrow::{LonLat, Sight};

/// Marks 3 to 15 km off and spread over 180°, with a stated sigma of 3°. A blunder is 30° to 150° either way.
fn coastal(count: usize, is_blundered: bool, robust: bool) -> impl FnMut(&mut Draws) -> crate::coverage::Case {
    move |draws| {
        let (truth, first) =
            (LonLat::new(draws.between(-180.0, 180.0), draws.between(-65.0, 65.0)), draws.between(0.0, 360.0));
        let wrong = (draws.unit() * count as f64) as usize;
        let bearing = |row: usize| {
            let azimuth = first + 180.0 * (row as f64 + draws.unit()) / count as f64;
            let mut one = observe("to", truth, [travel(truth, azimuth, draws.between(3e3, 15e3)); 2]);
            let blunder = draws.between(30.0, 150.0) * draws.pick(&[-1.0, 1.0]);
            let error = 3.0 * draws.gauss() + if is_blundered && row == wrong { blunder } else { 0.0 };
            (one.sight, one.sigma) = (one.sight.shifted(error), Some(3.0));
            one
        };
        (truth, (0..count).map(bearing).collect(), littrow::fix::Options { robust, ..Default::default() }.into())
    }
}

#[test]
fn a_round_with_a_blunder_is_covered_and_a_sound_one_is_hardly_larger() {
    // A sound round may have 1.25 times the area of its ellipse, whose medians are 227 and 149 ha.
    covers(300, 0.93, 1.25 * 227.0, coastal(3, false, false));
    covers(300, 0.93, 1.25 * 149.0, coastal(4, false, false));
    covers(300, 0.9, 2000.0, coastal(3, true, false));
    covers(300, 0.9, 600.0, coastal(4, true, false));
}

#[test]
fn robust_does_not_make_the_region_of_a_blundered_round_vast() {
    covers(150, 0.9, 5000.0, coastal(3, true, true));
    covers(150, 0.9, 1200.0, coastal(4, true, true));
}

#[test]
fn a_blunder_among_very_exact_lines_leaves_the_crossing_of_each_pair() {
    for (kind, sigma, blunder) in [("from", 1e-3, 3.0), ("to", 1e-3, 3.0), ("range", 0.01, 300.0)] {
        for wrong in 0..3 {
            let mut lines = crate::regions::spread(kind, HOME, &[20.0, 140.0, 250.0], 8e3);
            lines.iter_mut().for_each(|one| one.sigma = Some(sigma));
            lines[wrong].sight = lines[wrong].sight.shifted(blunder);
            let found = littrow::locate(&lines, &options("")).unwrap();
            assert!(
                found.region.holds(HOME) && found.area < 1e4,
                "{kind} {wrong} {} {:?}",
                found.area,
                found.warnings
            );
        }
    }
}

#[test]
fn sigmas_that_are_far_too_small_are_an_explanation_too() {
    covers(150, 0.85, 300.0, |draws| {
        let (truth, mut observations, options) = around(draws, &["from"; 8], [360.0, 10.0], true, [500.0, 4000.0]);
        observations.iter_mut().for_each(|one| one.sigma = Some(1.0));
        (truth, observations, options)
    });
}

#[test]
fn a_transposed_bearing_off_bornholm_leaves_the_crossing_of_each_pair_in_the_region() {
    let lights = [([14.77469, 55.29786], 250.0), ([15.18739, 55.32061], 84.0), ([14.83527, 55.24976], 122.0)];
    let bearings = lights.map(|([lon, lat], bearing)| {
        let mut one = Observation::to(LonLat::new(lon, lat), bearing);
        (one.sigma, one.reference) = (Some(2.0), Some(littrow::locus::Reference::Magnetic));
        one
    });
    let chosen = options(r#""date": "2026-09-14", "sharedSigma": 2.2"#);
    let found = v2::locate(&bearings, &chosen).unwrap();
    let pairs = [[0, 1], [0, 2], [1, 2]].map(|pair| v2::fix(&pair.map(|row| bearings[row].clone()), &chosen.fix));
    // Two bearings that part here cross on the far side of the earth.
    let crossings: Vec<LonLat> =
        pairs.into_iter().flatten().map(|fix| fix.position).filter(|at| apart(*at, found.position) < 1e5).collect();
    assert!(crossings.len() >= 2 && crossings.iter().all(|at| found.region.holds(*at)), "{crossings:?}");
    assert!(
        codes_of(&found.warnings).contains(&"large-residuals") && found.slips.is_empty(),
        "{:?}",
        found.warnings
    );
}

#[test]
fn a_line_of_any_kind_may_be_the_wrong_one_among_lines_of_any_kind() {
    let kinds = ["to", "from", "angle", "range", "altitude"];
    let line = |kind: &str, azimuth: f64| match kind {
        "altitude" => round(HOME, &[azimuth]).remove(0),
        _ => {
            let mut one = current(observe(kind, HOME, [0.0, 50.0].map(|turn| travel(HOME, azimuth + turn, 6e4))));
            one.sigma = Some(if kind == "range" { 1000.0 } else { 1.0 });
            one
        }
    };
    for (sound, wrong) in kinds.into_iter().flat_map(|sound| kinds.map(|wrong| (sound, wrong))) {
        let mut lines: Vec<Observation> = [0.0, 70.0, 150.0, 215.0].map(|azimuth| line(sound, azimuth)).into();
        lines.insert(2, line(wrong, 290.0));
        let blunder = match wrong {
            "range" => 37e3,
            "altitude" => 2.4,
            _ => 47.0,
        };
        lines[2].measurement = lines[2].measurement.shifted(blunder);
        let found = v2::locate(&lines, &options("")).unwrap();
        assert!(
            apart(found.position, HOME) < 0.1 * NAUTICAL_MILE && found.reach < 12.0 * NAUTICAL_MILE,
            "{sound} {wrong} {}",
            found.reach
        );
        let warnings: Vec<_> = found.warnings.iter().map(|one| (one.code, one.indices.clone())).collect();
        assert_eq!(warnings, [("outlier", Some(vec![2]))], "{sound} {wrong}");
    }
}

#[test]
fn each_kind_offers_its_usual_blunder_with_its_row_its_field_and_its_value() {
    type Mistype = fn(f64) -> f64;
    let cases: [(&str, &str, &str, Mistype); 5] = [
        ("to", "reciprocal", "bearing", |bearing| (bearing + 180.0) % 360.0),
        ("from", "reciprocal", "bearing", |bearing| (bearing + 180.0) % 360.0),
        ("angle", "swapped", "angle", |angle| 360.0 - angle),
        ("range", "decimal", "distance", |distance| distance / 10.0),
        ("altitude", "degree", "altitude", |altitude| altitude + 1.0),
    ];
    for (kind, blunder, field, mistype) in cases {
        let azimuths = [0.0, 70.0, 150.0, 215.0, 290.0];
        let mut lines = match kind {
            "altitude" => round(HOME, &azimuths),
            _ => crate::regions::spread(kind, HOME, &azimuths, 2e4).into_iter().map(current).collect(),
        };
        lines
            .iter_mut()
            .filter(|_| kind != "altitude")
            .for_each(|one| one.sigma = Some(if kind == "range" { 50.0 } else { 1.0 }));
        let meant = lines[3].measurement;
        lines[3].measurement = meant.with_value(mistype(meant.value()));
        let found = v2::locate(&lines, &options("")).unwrap();
        let [warning] = &found.warnings[..] else { panic!("{kind}: {:?}", found.warnings) };
        let suggestion = warning.suggestion.as_ref().unwrap();
        assert_eq!(
            (suggestion.kind.as_str(), warning.field, &warning.indices),
            (blunder, Some(field), &Some(vec![3]))
        );
        close(suggestion.corrected[0].measurement.value(), meant.value(), 1e-9);
        assert!(apart(found.position, HOME) < 100.0 && found.region.holds(HOME), "{kind}");
    }
}

#[test]
fn the_callers_candidate_is_weighed_and_a_wrong_one_is_refused_with_its_path() {
    let sound = round(HOME, &[0.0, 80.0, 170.0, 250.0]);
    let mut lines = sound.clone();
    lines[1].measurement = round(HOME, &[95.0])[0].measurement.shifted(7.0);
    let mut chosen = options("");
    let another = Observation::from(Measurement::Altitude { station: LonLat::new(20.0, 10.0), altitude: 33.0 });
    chosen.candidates =
        [another, sound[1].clone()].map(|meant| Candidate::new("body", vec![1], vec![meant], 0.001)).into();
    let suggestion = v2::locate(&lines, &chosen).unwrap().warnings.remove(0).suggestion.unwrap();
    assert_eq!((suggestion.kind.as_str(), suggestion.candidate), ("body", Some(1)));
    chosen.candidates[1].indices = vec![4];
    assert_eq!(v2::locate(&lines, &chosen).unwrap_err().path.unwrap().as_str(), "options.candidates[1].indices");
}

/// Bearings with 1° of error, whose stations are 10 m out each way and 100 m to 3 km off.
fn misplaced(draws: &mut Draws) -> crate::coverage::Case {
    let (truth, first) = (draws.anywhere(), draws.between(0.0, 360.0));
    let bearing = |row: u32| {
        let station =
            travel(truth, first + 90.0 * (f64::from(row) + draws.unit()), 100.0 * 30f64.powf(draws.unit()));
        let bearing = observe("from", truth, [station; 2]).sight.value() + draws.gauss();
        let charted = travel(station, draws.between(0.0, 360.0), 10.0 * draws.gauss().hypot(draws.gauss()));
        Sight::From { station: charted, bearing }.into()
    };
    (truth, (0..4).map(bearing).collect(), Default::default())
}

#[test]
fn a_calibration_learns_the_error_of_the_stations_where_there_is_one() {
    let learnt = |draw: &dyn Fn(&mut Draws) -> crate::coverage::Case| {
        let mut draws = Draws(7);
        let trials =
            (0..60).map(|_| draw(&mut draws)).map(|(position, observations, _)| Trial { position, observations });
        calibrate(&trials.collect::<Vec<_>>(), &Default::default()).unwrap()
    };
    let errors = learnt(&misplaced);
    close(errors.station_sigma.unwrap(), 10.0, 2.5);
    close(errors.sigma, 1.0, 0.25);
    assert_eq!(errors.version, 3.0);
    covers(300, 0.93, 0.27, |draws| {
        let (truth, observations, mut options) = misplaced(draws);
        options.errors = Some(errors.clone());
        (truth, observations, options)
    });
    let exact = learnt(&|draws| around(draws, &["from"; 4], [360.0, 1.0], false, [100.0, 3000.0]));
    assert_eq!((exact.station_sigma, exact.version), (None, 2.0));
}

#[test]
fn a_stored_model_with_an_error_of_the_stations_is_read() {
    let stored = include_str!("../fixtures/errors-v3.json");
    let without = stored.replace(r#""version": 3"#, r#""version": 2"#).replace(r#""stationSigma": 17.455,"#, "");
    let lines = crate::regions::spread("from", HOME, &[0.0, 120.0, 240.0], 1000.0);
    let [with, without] = [stored, &without]
        .map(|model| littrow::locate(&lines, &options(&format!(r#""errors": {model}"#))).unwrap().area);
    // At 1,000 m, 17.5 m is 1°, which about doubles the variance.
    close(with / without, 2.0, 0.1);
}
