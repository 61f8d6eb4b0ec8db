//! Slips of the pen are named when they are likely, and sound rows are left alone.

use crate::coverage::{LOCAL, around};
use crate::regions::{HOME, inside, options, spread};
use crate::support::*;
use littrow::locate::SlipKind;
use littrow::{LonLat, Observation, locate};

#[test]
fn slips_are_named_with_their_row() {
    let sound = spread("to", HOME, &[305.0, 353.0, 70.0, 150.0], 4e5);
    let with = |change: &dyn Fn(&mut Observation), chosen: &str| {
        let mut observations = sound.clone();
        change(&mut observations[1]);
        locate(&observations, &options(chosen)).unwrap()
    };
    let LonLat { lon, lat } = sound[1].sight.stations()[0];
    for chosen in ["", r#""sigma": 1"#, r#""sigma": 1, "robust": true"#] {
        for (at, words) in
            [((-lon, lat), "sign of its longitude"), ((lon, -lat), "sign of its latitude"), ((lat, lon), "swapped")]
        {
            let found = with(&|one| one.sight = one.sight.moved([LonLat::new(at.0, at.1); 2]), chosen);
            warns(&found.warnings, "slip", words);
            warns(&found.warnings, "slip", "Left out observation 2");
            assert!(apart(found.position, HOME) < 10.0 && found.residuals[1].outlier, "{chosen} {words}");
        }
        let found = with(&|one| one.sight = one.sight.shifted(180.0), chosen);
        warns(&found.warnings, "slip", "observation 2: it looks like a reciprocal");
        assert!(found.residuals[1].reciprocal && apart(found.position, HOME) < 10.0);
    }
    let variation = littrow::earth::magnetic::variation(HOME, 0.0, 2026.0).variation;
    warns(
        &with(&|one| one.sight = one.sight.shifted(-variation), r#""sigma": 0.5"#).warnings,
        "slip",
        "observation 2: it may be magnetic",
    );
    assert_eq!(codes(&with(&|_| {}, r#""sigma": 1"#).warnings), [""; 0]);
}

#[test]
fn a_lost_west_is_named_at_each_station_of_the_sample_log() {
    let sound = read_with(include_str!("../fixtures/sample-log.csv"), "").unwrap().observations;
    for (row, one) in sound.iter().enumerate() {
        let (mut observations, LonLat { lon, lat }) = (sound.clone(), one.sight.stations()[0]);
        observations[row].sight = one.sight.moved([LonLat::new(-lon, lat); 2]);
        let found = locate(&observations, &options("")).unwrap();
        warns(
            &found.warnings,
            "slip",
            &format!("\"{}\": its station seems to have lost", one.name.as_ref().unwrap()),
        );
        // Myggenes moves almost along its own bearing, so it is named and kept.
        assert!(inside(&found, HOME) || row == 2);
    }
}

#[test]
fn a_slip_gives_its_rows_as_they_were_meant() {
    let sound = spread("to", HOME, &[305.0, 353.0, 70.0, 150.0, 220.0], 4e4);
    let variation = littrow::earth::magnetic::variation(HOME, 0.0, 2026.0).variation;
    let LonLat { lon, lat } = sound[3].sight.stations()[0];
    type Change<'a> = &'a dyn Fn(littrow::Sight) -> littrow::Sight;
    let cases: [(SlipKind, &[usize], Change); 3] = [
        (SlipKind::Reciprocal, &[3], &|sight| sight.shifted(180.0)),
        (SlipKind::Station, &[3], &|sight| sight.moved([LonLat::new(-lon, lat); 2])),
        (SlipKind::Magnetic, &[0, 1, 2, 3, 4], &|sight| sight.shifted(-variation)),
    ];
    for (kind, rows, change) in cases {
        let (mut observations, chosen) = (sound.clone(), options(r#""sigma": 1"#));
        rows.iter().for_each(|row| observations[*row].sight = change(sound[*row].sight));
        let slip = locate(&observations, &chosen).unwrap().slips.remove(0);
        assert_eq!((slip.kind, &slip.indices[..], slip.left_out), (kind, rows, kind != SlipKind::Magnetic));
        slip.indices.into_iter().zip(slip.corrected).for_each(|(row, meant)| observations[row] = meant);
        let corrected = locate(&observations, &chosen).unwrap();
        assert!(
            corrected.warnings.is_empty() && apart(corrected.position, HOME) < 30.0,
            "{kind:?} {:?}",
            corrected.warnings
        );
    }
}

#[test]
fn a_row_keeps_its_place_in_the_log_when_others_count_as_one() {
    let mut observations = spread("from", HOME, &[0.0, 70.0, 140.0, 210.0, 280.0, 330.0], 2000.0);
    observations.splice(..0, vec![observations[0].clone(); 6]);
    observations[10].sight = observations[10].sight.shifted(180.0);
    let slip = locate(&observations, &options("")).unwrap().slips.remove(0);
    assert_eq!((slip.indices, &slip.corrected[0].name), (vec![10], &None));
}

#[test]
fn a_near_station_is_not_taken_for_a_reciprocal() {
    let observations = read_with(include_str!("../fixtures/cases/false-reciprocal.csv"), "").unwrap().observations;
    for chosen in ["", r#""sigma": 0.5"#, r#""sigma": 2"#, r#""sigma": 5"#, r#""sigma": 10"#] {
        let found = locate(&observations, &options(chosen)).unwrap();
        assert!(found.slips.is_empty() && found.residuals.iter().all(|one| !one.outlier), "{chosen}");
    }
    assert!(inside(&locate(&observations, &options("")).unwrap(), LonLat::new(10.0, 50.0)));
}

#[test]
fn sound_rough_bearings_keep_their_rows() {
    let (mut draws, count) = (Draws(21), cases(500));
    let mut found = Vec::new();
    for _ in 0..count {
        let (errors, stated) =
            ([draws.pick(&[90.0, 180.0, 360.0]), draws.between(5.0, 25.0)], draws.pick(&[true, false]));
        let (_, observations, chosen) = around(&mut draws, &["from"; 3], errors, stated, [100.0, 2000.0]);
        found.extend(locate(&observations, &chosen).unwrap().slips.into_iter().take(1));
    }
    assert!(
        found.iter().filter(|slip| slip.left_out).count() <= count / 250 && found.len() <= count / 50,
        "{found:?}"
    );
}

#[test]
fn a_reciprocal_among_five_good_bearings_is_named_and_the_region_still_holds() {
    let (mut draws, count) = (Draws(22), cases(100));
    for (error, stated) in [(3.0, true), (3.0, false), (5.0, false)] {
        let (mut named, mut held) = (0, 0);
        for _ in 0..count {
            let (truth, mut observations, chosen) = around(&mut draws, &["from"; 5], [270.0, error], stated, LOCAL);
            observations[1].sight = observations[1].sight.shifted(180.0);
            let found = locate(&observations, &chosen).unwrap();
            named += usize::from(found.slips.first().is_some_and(|slip| slip.indices == [1]));
            held += usize::from(inside(&found, truth));
        }
        println!("{error} {stated}: {named} named, and {held} held");
        assert!(10 * named.min(held) >= 9 * count, "{error} {stated}: {named} named, and {held} held");
    }
}

#[test]
fn a_half_typed_magnetic_bearing_is_warned_of() {
    let read = read_with(include_str!("../fixtures/cases/half-typed.csv"), r#""kind": "to""#).unwrap();
    let found = locate(&read.observations, &options(r#""sigma": 3"#)).unwrap();
    assert!(found.residuals.len() == 3 && !found.warnings.is_empty() && inside(&found, found.position));
}

#[test]
fn a_slip_that_is_named_and_kept_is_not_blamed_on_the_other_lines() {
    let mut observations = spread("from", HOME, &[0.0, 75.0, 150.0, 225.0], 2500.0);
    observations
        .iter_mut()
        .zip([1.0, 178.0, 1.5, 0.0])
        .for_each(|(one, error)| one.sight = one.sight.shifted(error));
    for chosen in ["", r#""sigma": 8"#] {
        let found = locate(&observations, &options(chosen)).unwrap();
        assert!(found.slips[0].indices == [1] && apart(found.position, HOME) < 200.0, "{chosen}");
        assert!(
            !codes(&found.warnings).iter().any(|code| ["diverging", "large-residuals"].contains(code)),
            "{chosen}"
        );
    }
}
