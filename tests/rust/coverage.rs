//! How often the region of `locate` holds the truth. `npm run bench` has the same cases at full length.

use crate::support::*;
use littrow::locate::{Options, Trial, calibrate};
use littrow::{LonLat, Observation, Time, locate};

pub type Case = (LonLat, Vec<Observation>, Options);

/// One station in each equal part of an arc, with normal errors. A range errs as far as a bearing would.
pub fn around(draws: &mut Draws, kinds: &[&str], [arc, error]: [f64; 2], stated: bool, ways: [f64; 2]) -> Case {
    let (truth, first) = (draws.awkward(), draws.between(0.0, 360.0));
    let observation = |(index, kind): (usize, &&str)| {
        let azimuth = first + arc * (index as f64 + draws.unit()) / kinds.len() as f64;
        let way = draws.between(ways[0], ways[1]);
        let mut one = observe(kind, truth, [0.0, 60.0].map(|turn| travel(truth, azimuth + turn, way)));
        let sigma = if *kind == "range" { way * error.to_radians() } else { error };
        (one.sight, one.sigma) = (one.sight.shifted(sigma * draws.gauss()), stated.then_some(sigma));
        one
    };
    (truth, kinds.iter().enumerate().map(observation).collect(), Options::default())
}

pub const LOCAL: [f64; 2] = [500.0, 4000.0];

/// Asserts that the share held is not two standard errors under `share`, and that the median area is within `hectares`.
#[track_caller]
pub fn covers(count: usize, share: f64, hectares: f64, mut draw: impl FnMut(&mut Draws) -> Case) {
    let (mut draws, count, mut held, mut areas) = (Draws(11), cases(count), 0.0, Vec::new());
    for _ in 0..count {
        let (truth, observations, options) = draw(&mut draws);
        let found = locate(&observations, &options).unwrap();
        held += f64::from(u8::from(holds(&found.region.geometry.coordinates, truth))) / count as f64;
        areas.push(found.area / 1e4);
    }
    areas.sort_by(f64::total_cmp);
    println!("{} held {held:.3} in a median of {:.3} ha", std::panic::Location::caller(), areas[count / 2]);
    assert!(held >= share - 2.0 * (share * (1.0 - share) / count as f64).sqrt(), "it held {held}");
    assert!(areas[count / 2] <= hectares, "the median is {} ha", areas[count / 2]);
}

#[test]
fn rough_local_bearings_are_covered_within_half_again_the_area_of_a_plain_grid() {
    for (count, spread, stated, hectares) in [
        (3, [180.0, 5.0], false, 370.0),
        (3, [120.0, 15.0], false, 3700.0),
        (6, [180.0, 5.0], false, 26.0),
        (3, [60.0, 10.0], true, 1200.0),
        (3, [90.0, 20.0], true, 4800.0),
    ] {
        covers(150, 0.95, 1.5 * hectares, |draws| around(draws, &vec!["from"; count], spread, stated, LOCAL));
    }
}

#[test]
fn ocean_bearings_and_mixed_kinds_are_covered() {
    for (stated, ocean, mixed) in [(true, 5.9e6, 8.7), (false, 1.55e8, 67.0)] {
        covers(120, 0.95, 1.5 * ocean, |draws| around(draws, &["to"; 3], [120.0, 2.0], stated, [1.5e6, 2.2e6]));
        covers(120, 0.95, 1.5 * mixed, |draws| {
            around(draws, &["to", "from", "angle", "range"], [270.0, 3.0], stated, LOCAL)
        });
    }
}

#[test]
fn running_fixes_are_covered() {
    // Due north, a rhumb line is a geodesic; and 2° from it, within a few metres of one.
    covers(150, 0.95, 1.5 * 586.0, |draws| {
        let truth = LonLat::new(draws.between(-180.0, 180.0), draws.between(-60.0, 60.0));
        let (course, speed) = (2.0 * draws.gauss(), 5.0 + 0.25 * draws.gauss());
        let light = travel(truth, draws.between(100.0, 140.0), draws.between(8e3, 2e4));
        let observations = [3600.0, 2400.0, 1200.0, 0.0].map(|ago| {
            let sight = observe("to", travel(truth, course + 180.0, speed * ago), [light; 2]).sight;
            let time = Some(Time { seconds: 1.8e9 - ago, dated: true });
            Observation { sigma: Some(2.0), time, ..sight.shifted(2.0 * draws.gauss()).into() }
        });
        let run = littrow::fix::Options { course: Some(0.0), speed: Some(5.0), ..Default::default() };
        (truth, observations.into(), run.into())
    });
}

#[test]
fn outliers_need_not_be_a_minority() {
    covers(25, 0.9, 3.0, |draws| {
        let (truth, mut observations, mut options) = around(draws, &["from"; 200], [360.0, 5.0], true, LOCAL);
        for one in &mut observations {
            if draws.unit() < 0.6 {
                one.sight = one.sight.shifted(draws.between(0.0, 360.0) - one.sight.value());
            }
        }
        options.fix.robust = true;
        (truth, observations, options)
    });
}

#[test]
fn a_calibration_learns_the_spread_and_each_observers_bias_and_then_covers() {
    let biased = |draws: &mut Draws| {
        let (truth, mut observations, options) = around(draws, &["from"; 4], [270.0, 6.0], false, LOCAL);
        let (name, bias) = draws.pick(&[("A", 11.0), ("B", -2.0)]);
        for one in &mut observations {
            (one.sight, one.name) = (one.sight.shifted(bias), Some(name.into()));
        }
        (truth, observations, options)
    };
    let mut draws = Draws(5);
    let trials: Vec<Trial> = (0..100)
        .map(|_| biased(&mut draws))
        .map(|(position, observations, _)| Trial { position, observations })
        .collect();
    let errors = calibrate(&trials, &Default::default()).unwrap();
    close(errors.sigma, 6.0, 0.6);
    assert!(errors.freedom >= 10.0 && errors.inflation < 1.2, "{errors:?}");
    for observer in &errors.observers {
        close(observer.bias, if observer.name == "A" { 11.0 } else { -2.0 }, 1.2);
    }
    assert_eq!((errors.trials, errors.bearings, errors.observers.len()), (100, 400, 2));
    covers(150, 0.95, 50.0, |draws| {
        let (truth, observations, mut options) = biased(draws);
        options.errors = Some(errors.clone());
        (truth, observations, options)
    });
}

/// Bearings over 120° from an instrument with these errors of its own and shared.
fn offset(draws: &mut Draws, kinds: &[&str], [own, shared]: [f64; 2], stated: bool) -> Case {
    let (truth, mut observations, options) = around(draws, kinds, [120.0, own], stated, LOCAL);
    let offset = shared * draws.gauss();
    observations.iter_mut().for_each(|one| one.sight = one.sight.shifted(offset));
    (truth, observations, options)
}

#[test]
fn a_compass_is_covered_when_its_shared_error_is_stated() {
    for kind in ["from", "to"] {
        covers(200, 0.95, 6.0, |draws| {
            let (truth, observations, mut options) = offset(draws, &[kind; 6], [2.0, 2.2], true);
            options.shared_sigma = Some(2.2);
            (truth, observations, options)
        });
    }
}

#[test]
fn drives_are_covered_whether_their_errors_are_independent_misaligned_or_lasting() {
    for (misaligned, lasting) in [(0.0, 0.0), (2.0, 0.0), (0.0, 0.9), (2.0, 0.9f64)] {
        covers(40, 0.95, 100.0, |draws| {
            let (truth, first, offset) = (draws.anywhere(), draws.between(0.0, 360.0), misaligned * draws.gauss());
            let mut own = draws.gauss();
            let bearing = |row: i32| {
                own = lasting * own + (1.0 - lasting * lasting).sqrt() * draws.gauss();
                let error = if draws.unit() < 1.0 / 3.0 { draws.between(0.0, 360.0) } else { offset + 6.0 * own };
                let station = travel(truth, first + (15.0 * f64::from(row) / 3000.0).to_degrees(), 3000.0);
                let sight = observe("from", truth, [station; 2]).sight;
                sight.shifted(wrap(error)).into()
            };
            (
                truth,
                (0..300).map(bearing).collect(),
                littrow::fix::Options { robust: true, ..Default::default() }.into(),
            )
        });
    }
}

/// Bearings from all round that err by 3°, and agree on a point that is out by 100 m each way.
fn misled(draws: &mut Draws, kinds: &[&str]) -> Case {
    let (seen, observations, options) = around(draws, kinds, [360.0, 3.0], false, [1500.0, 2500.0]);
    let way = 100.0 * draws.gauss().hypot(draws.gauss());
    (travel(seen, draws.between(0.0, 360.0), way), observations, options)
}

#[test]
fn what_trials_of_three_show_to_be_shared_serves_for_thirty() {
    type Draw = fn(&mut Draws, &[&str]) -> Case;
    let with_offset: Draw = |draws, kinds| offset(draws, kinds, [3.0, 4.0], false);
    // A shift of 100 m at 2 km is 2.9°, so it has 0.48 of the variance, and the correlation is half of that.
    for (draw, shared, correlation) in [(with_offset, 4.0, 0.0), (misled as Draw, 0.0, 0.24)] {
        let mut draws = Draws(6);
        let trials = (0..150).map(|_| draw(&mut draws, &["from"; 3]));
        let trials: Vec<Trial> =
            trials.map(|(position, observations, _)| Trial { position, observations }).collect();
        let errors = calibrate(&trials, &Default::default()).unwrap();
        close(errors.shared_sigma.unwrap(), shared, 1.0);
        close(errors.correlation.unwrap(), correlation, 0.1);
        covers(100, 0.95, 30.0, |draws| {
            let (truth, observations, mut options) = draw(draws, &["from"; 30]);
            options.errors = Some(errors.clone());
            (truth, observations, options)
        });
    }
}
