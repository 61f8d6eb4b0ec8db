//! `navigate()` against passages that are sailed by GeographicLib in short steps.

use crate::support::{Draws, apart, cases, close, travel, wrap};
use geographiclib_rs::{Geodesic, InverseGeodesic};
use littrow::locus::Reference;
use littrow::passage::{Current, KnownPosition, Leg, LogReading, Options, PointKind};
use littrow::v2::{LogEntry, Observation, Passage, navigate};
use littrow::{LonLat, Time};

const KNOT: f64 = 1852.0 / 3600.0;
const MILE: f64 = 1852.0;
const HOUR: f64 = 3600.0;

/// Two hours before a midnight.
fn at(hours: f64) -> Time {
    Time::on(2026, 6, 1, (22.0 + hours) * HOUR).unwrap()
}

fn departure(hours: f64, position: LonLat) -> LogEntry {
    LogEntry::Position(KnownPosition::new(at(hours), position))
}

fn leg(hours: f64, course: f64, knots: f64) -> LogEntry {
    LogEntry::Leg(Leg::new(at(hours), course, knots * KNOT))
}

fn reading(hours: f64, miles: f64) -> LogEntry {
    LogEntry::Log(LogReading::new(at(hours), miles * MILE))
}

fn timed(mut observation: Observation, hours: f64, sigma: Option<f64>) -> LogEntry {
    (observation.time, observation.sigma) = (Some(at(hours)), sigma);
    observation.into()
}

fn azimuth(from: LonLat, to: LonLat) -> f64 {
    let (_, azimuth, _, _) = Geodesic::wgs84().inverse(from.lat, from.lon, to.lat, to.lon);
    azimuth
}

fn bearing(hours: f64, boat: LonLat, mark: LonLat, error: f64) -> LogEntry {
    timed(Observation::to(mark, (azimuth(boat, mark) + error).rem_euclid(360.0)), hours, Some(2.0))
}

/// Marks 4 NM off on some azimuths, with exact bearings.
fn round(hours: f64, boat: LonLat, azimuths: &[f64]) -> Vec<LogEntry> {
    azimuths.iter().map(|azimuth| bearing(hours, boat, travel(boat, *azimuth, 4.0 * MILE), 0.0)).collect()
}

/// A star 50° from the zenith. `fast` is the hours by which the clock is fast, which moves its tabulated place west.
fn star(hours: f64, boat: LonLat, azimuth: f64, minutes: f64, fast: f64) -> LogEntry {
    let beneath = littrow::earth::Cap { center: boat, radius: 50.0 }.rim(azimuth);
    let tabulated = LonLat::new(wrap(beneath.lon - 15.041 * fast), beneath.lat);
    timed(Observation::altitude(tabulated, 40.0 + minutes / 60.0), hours + fast, None)
}

/// A rhumb line, as geodesics of at most 200 m.
fn sailed(mut from: LonLat, course: f64, metres: f64) -> LonLat {
    let steps = (metres / 200.0).ceil().max(1.0);
    for _ in 0..steps as usize {
        from = travel(from, course, metres / steps);
    }
    from
}

fn worked(log: &[LogEntry], hours: f64) -> Passage {
    let mut options = Options::default();
    options.time = Some(at(hours));
    navigate(log, &options).unwrap()
}

fn codes(passage: &Passage) -> Vec<&str> {
    passage.warnings.iter().map(|warning| warning.code).collect()
}

const SOLENT: LonLat = LonLat::new(-1.6, 50.6);

#[test]
fn an_error_free_log_gives_the_true_position_at_every_time_in_any_order() {
    let mut draws = Draws(27);
    for start in [SOLENT, LonLat::new(179.9, -41.0), LonLat::new(-179.95, 70.0), LonLat::new(0.0, 0.0)] {
        let (mut log, mut truths, mut boat) = (vec![departure(0.0, start), reading(0.0, 100.0)], Vec::new(), start);
        let mut miles = 100.0;
        for tack in 0..12 {
            let (hours, knots) = (0.5 * f64::from(tack), draws.between(3.0, 8.0));
            let course = if tack % 2 == 0 { 45.0 } else { 135.0 } + if start.lon < -179.0 { 180.0 } else { 0.0 };
            log.push(leg(hours, course, knots));
            for part in [0.2, 0.7] {
                truths.push((hours + 0.5 * part, sailed(boat, course, knots * MILE * 0.5 * part)));
            }
            match tack % 3 {
                0 => log.extend(round(hours + 0.1, truths[truths.len() - 2].1, &[10.0])),
                1 => {
                    let later = sailed(boat, course, knots * MILE * 0.15);
                    log.extend(round(hours + 0.1, truths[truths.len() - 2].1, &[200.0]));
                    log.extend(round(hours + 0.15, later, &[290.0]));
                }
                _ => log.push(reading(hours + 0.5, miles + knots * 0.5)),
            }
            (boat, miles) = (sailed(boat, course, knots * MILE * 0.5), miles + knots * 0.5);
        }
        let reversed: Vec<LogEntry> = log.iter().rev().cloned().collect();
        for (hours, truth) in truths {
            let (passage, other) = (worked(&log, hours), worked(&reversed, hours));
            assert!(apart(passage.position, truth) < 5.0, "{start:?} {hours}: {}", apart(passage.position, truth));
            assert!(passage.region.holds(truth) && passage.warnings.is_empty(), "{:?}", passage.warnings);
            assert!(apart(other.position, passage.position) < 0.1);
        }
    }
}

#[test]
fn a_magnetic_course_a_leeway_and_a_current_are_applied() {
    let mut steered = Leg::new(at(0.0), 80.0, 5.0 * KNOT);
    (steered.reference, steered.variation, steered.leeway) = (Some(Reference::Magnetic), Some(6.0), Some(4.0));
    let log =
        [departure(0.0, SOLENT), LogEntry::Leg(steered), LogEntry::Current(Current::new(at(0.0), 180.0, KNOT))];
    let passage = worked(&log, 1.0);
    let truth = sailed(SOLENT, 90.0 + 0.2f64.atan().to_degrees(), 26f64.sqrt() * MILE);
    assert!(apart(passage.position, truth) < 2.0);
    assert!(apart(passage.dead_reckoning.unwrap(), sailed(SOLENT, 90.0, 5.0 * MILE)) < 2.0);
    assert_eq!(passage.track.last().unwrap().kind, PointKind::Estimate);
    let unknown = worked(&log[..2], 1.0);
    assert!(passage.reach < unknown.reach && unknown.track.last().unwrap().kind == PointKind::DeadReckoning);
}

#[test]
fn the_distance_log_sets_the_speed_and_a_mistyped_reading_is_named() {
    let base = vec![departure(0.0, SOLENT), leg(0.0, 90.0, 5.0), reading(0.0, 120.0)];
    let east = |passage: &Passage| apart(SOLENT, passage.position) / MILE;
    close(east(&worked(&[base.clone(), vec![reading(1.0, 126.0)]].concat(), 2.0)), 11.0, 0.01);
    for (readings, miles) in [([1260.0, 132.0], 12.0), ([0.0, 6.0], 11.0)] {
        let passage =
            worked(&[base.clone(), vec![reading(1.0, readings[0]), reading(2.0, readings[1])]].concat(), 2.0);
        close(east(&passage), miles, 0.01);
        assert_eq!((codes(&passage), passage.warnings[0].indices.clone()), (vec!["unused-reading"], Some(vec![3])));
    }
    let becalmed = worked(&[base, vec![reading(2.0, 122.0)]].concat(), 2.0);
    assert_eq!(codes(&becalmed), ["log-disagrees"]);
    assert!([2.0, 10.0].iter().all(|miles| becalmed.region.holds(sailed(SOLENT, 90.0, miles * MILE))));
}

#[test]
fn one_line_narrows_the_region_and_two_apart_in_time_are_a_running_fix() {
    let boat = |hours: f64| sailed(SOLENT, 90.0, 5.0 * MILE * hours);
    let mark = travel(boat(2.5), 0.0, 3.0 * MILE);
    let mut log = vec![leg(0.0, 90.0, 5.0), bearing(2.0, boat(2.0), mark, 0.0)];
    assert_eq!(navigate(&log, &Options::default()).unwrap_err().code, "no-position");
    let reckoned = worked(&[departure(0.0, SOLENT), log[0].clone()], 2.0);
    let narrowed = worked(&[&[departure(0.0, SOLENT)], &log[..]].concat(), 2.0);
    assert!(narrowed.region.properties.area < 0.25 * reckoned.region.properties.area);
    log.push(bearing(3.0, boat(3.0), mark, 0.0));
    for log in [log.clone(), [log, vec![departure(0.0, SOLENT)]].concat()] {
        let passage = worked(&log, 3.0);
        let fix = passage.fixes.last().unwrap();
        assert!(fix.running && fix.indices == [1, 2] && apart(fix.position, boat(3.0)) < 2.0);
        close(fix.run.as_ref().unwrap().legs[0].speed, 5.0 * KNOT, 1e-3);
    }
}

#[test]
fn the_current_that_was_met_is_that_of_the_legs_that_were_sailed() {
    let dead = sailed(sailed(SOLENT, 45.0, 2.5 * MILE), 135.0, 2.5 * MILE);
    let boat = travel(dead, 200.0, 0.8 * MILE);
    let mut log = [round(0.0, SOLENT, &[0.0, 90.0]), round(1.0, boat, &[30.0, 110.0])].concat();
    log.extend([leg(0.0, 45.0, 5.0), leg(0.5, 135.0, 5.0), leg(1.0, 300.0, 7.0)]);
    let passage = worked(&log, 1.5);
    let met = passage.fixes[1].current.unwrap();
    close(met.set, 200.0, 0.1);
    close(met.drift / KNOT, 0.8, 0.002);
    assert!(passage.fixes[0].current.is_none() && passage.warnings.is_empty());
}

#[test]
fn a_fix_that_disagrees_is_covered_with_the_reckoning_until_a_second_decides() {
    let reckoned = |hours: f64| sailed(SOLENT, 90.0, 5.0 * MILE * hours);
    let aside = |hours: f64| travel(reckoned(hours), 180.0, 9.0 * MILE);
    let log = [vec![departure(0.0, SOLENT), leg(0.0, 90.0, 5.0)], round(1.0, aside(1.0), &[0.0, 80.0])].concat();
    let passage = worked(&log, 1.2);
    assert_eq!(codes(&passage), ["disagreeing", "ambiguous"]);
    assert_eq!(passage.warnings[0].indices, Some(vec![2, 3]));
    assert!(passage.region.holds(reckoned(1.2)) && passage.region.holds(aside(1.2)));
    for (truth, other) in [(aside(1.5), reckoned(1.5)), (reckoned(1.5), aside(1.5))] {
        let decided = worked(&[log.clone(), round(1.5, truth, &[150.0, 240.0])].concat(), 1.5);
        assert!(apart(decided.position, truth) < 20.0 && !decided.region.holds(other));
        assert_eq!(codes(&decided), ["disagreeing"]);
        assert_eq!(decided.fixes[1].rejected, apart(truth, reckoned(1.5)) < 1.0);
    }
}

#[test]
fn a_blunder_is_named_and_the_region_still_holds_the_vessel() {
    let boat = sailed(SOLENT, 90.0, 5.0 * MILE);
    let start = vec![departure(0.0, SOLENT), leg(0.0, 90.0, 5.0)];
    let wrong = |error: f64| bearing(1.0, boat, travel(boat, 300.0, 5.0 * MILE), error);
    let among_three = worked(&[start.clone(), round(1.0, boat, &[0.0, 80.0]), vec![wrong(90.0)]].concat(), 1.0);
    assert!(among_three.region.holds(boat) && among_three.warnings[0].indices.as_ref().unwrap().contains(&4));
    let alone = worked(&[start, vec![wrong(180.0)]].concat(), 1.0);
    assert!(apart(alone.position, boat) < 2.0);
    assert_eq!(alone.warnings[0].suggestion.as_ref().unwrap().kind, "reciprocal");
    let first = worked(&[round(1.0, boat, &[0.0, 80.0]), vec![wrong(40.0)]].concat(), 1.0);
    assert!(first.region.holds(boat) && codes(&first)[0] == "large-residuals", "{:?}", first.warnings);
}

#[test]
fn a_clock_that_is_hours_out_is_named_with_legs_or_without() {
    let start = LonLat::new(-142.4, -24.1);
    let boat = sailed(start, 270.0, 120.0 * MILE);
    for (fast, azimuths) in [(1.0, &[20.0, 140.0, 260.0][..]), (-1.0, &[20.0, 140.0]), (9.0, &[60.0, 170.0, 300.0])]
    {
        for legs in [vec![leg(0.0, 270.0, 5.0)], vec![]] {
            let sights = azimuths.iter().map(|azimuth| star(24.0, boat, *azimuth, 0.0, fast)).collect();
            let passage = worked(&[sights, vec![departure(0.0, start)], legs.clone()].concat(), 24.0 + fast);
            let warning = &passage.warnings[0];
            assert_eq!(warning.code, if legs.is_empty() { "impossible-speed" } else { "disagreeing" });
            assert!(warning.message.contains("clock") && warning.field == Some("time"), "{}", warning.message);
            assert_eq!(warning.indices, Some((0..azimuths.len()).collect()));
            let corrected = &warning.suggestion.as_ref().unwrap().corrected;
            assert_eq!(corrected[0].time, Some(at(24.0)));
            let wrong = LonLat::new(wrap(boat.lon - 15.041 * fast), boat.lat);
            assert!(apart(passage.fixes[1].position, wrong) < 100.0 && passage.fixes[1].rejected);
            assert!(passage.region.holds(wrong) && passage.region.holds(sailed(boat, 270.0, 5.0 * MILE * fast)));
        }
    }
}

#[test]
fn the_reckoning_or_a_later_fix_chooses_between_two_crossings() {
    let boat = LonLat::new(-47.25, 31.5);
    let pair =
        |hours: f64, azimuths: [f64; 2]| azimuths.map(|azimuth| star(hours, boat, azimuth, 0.0, 0.0)).to_vec();
    let first = [pair(0.0, [20.0, 110.0]), vec![leg(0.0, 0.0, 0.0)]].concat();
    let open = worked(&first, 0.0);
    assert!(
        codes(&open) == ["ambiguous"] && open.region.holds(boat) && open.region.geometry.coordinates.len() == 2
    );
    for more in [vec![departure(-6.0, boat)], pair(10.0, [200.0, 280.0])] {
        let passage = worked(&[first.clone(), more].concat(), 10.0);
        assert!(passage.warnings.is_empty(), "{:?}", passage.warnings);
        assert!(passage.fixes.iter().all(|fix| apart(fix.position, boat) < 100.0));
    }
}

#[test]
fn with_no_legs_the_position_stays_and_an_impossible_speed_is_warned_of() {
    let log = |miles: f64| {
        [round(0.0, SOLENT, &[0.0, 90.0]), round(1.0, travel(SOLENT, 200.0, miles * MILE), &[0.0, 90.0])]
    };
    let passage = worked(&log(15.0).concat(), 2.0);
    assert_eq!(codes(&passage), ["no-legs"]);
    assert!(apart(passage.position, passage.fixes[1].position) < 20.0 && passage.reach > 15.0 * MILE);
    close(passage.fixes[1].made_good.unwrap().speed / KNOT, 15.0, 0.01);
    let fast = worked(&log(40.0).concat(), 1.0);
    assert_eq!(codes(&fast)[0], "impossible-speed");
    close(fast.warnings[0].value.unwrap() / KNOT, 40.0, 0.01);
}

#[test]
fn a_first_fix_by_two_bearings_is_never_on_the_far_side_of_the_earth() {
    let mut draws = Draws(28);
    for _ in 0..cases(60) {
        let (boat, first) =
            (LonLat::new(draws.between(-180.0, 180.0), draws.between(-65.0, 65.0)), draws.between(0.0, 360.0));
        let log =
            [round(0.0, boat, &[first, first + draws.between(25.0, 155.0)]), vec![leg(0.0, 230.0, 5.5)]].concat();
        let passage = worked(&log, 0.3);
        assert!(passage.warnings.is_empty() && passage.reach < 5.0 * MILE, "{boat:?} {:?}", passage.warnings);
        assert!(apart(passage.fixes[0].position, boat) < 1.0);
    }
    let reversed = [0.0, 80.0].map(|azimuth| bearing(0.0, SOLENT, travel(SOLENT, azimuth, 4.0 * MILE), 180.0));
    assert_eq!(navigate(&reversed, &Options::default()).unwrap_err().code, "no-position");
}

#[test]
fn the_wrong_line_of_two_or_a_wrong_hemisphere_is_named_and_not_followed() {
    let boat = sailed(SOLENT, 230.0, 2.75 * MILE);
    let start = vec![departure(0.0, SOLENT), leg(0.0, 230.0, 5.5)];
    let wrong = bearing(0.5, boat, travel(boat, 67.0, 6.0 * MILE), 33.0);
    let mirrored = departure(0.5, LonLat::new(-boat.lon, boat.lat));
    for (entries, words) in [
        ([vec![wrong], round(0.5, boat, &[170.0])].concat(), "check entry 3 first"),
        (vec![mirrored], "longitude were west"),
    ] {
        let passage = worked(&[start.clone(), entries].concat(), 0.5);
        assert!(passage.warnings[0].message.contains(words), "{}", passage.warnings[0].message);
        assert!(apart(passage.position, boat) < 5.0);
        assert!(passage.track.last().unwrap().reach > 0.99 * passage.reach);
    }
}

#[test]
fn an_unusual_speed_is_queried_until_a_fix_confirms_it_and_whatever_is_unused_is_named() {
    let fast = vec![departure(0.0, SOLENT), leg(0.0, 90.0, 55.0), leg(0.2, 90.0, 55.0)];
    let passage = worked(&fast, 0.5);
    assert_eq!((codes(&passage), passage.warnings[0].field), (vec!["unusual-speed"], Some("speed")));
    let confirmed = [fast, vec![departure(0.5, sailed(SOLENT, 90.0, 27.5 * MILE)), leg(0.6, 0.0, 60.0)]].concat();
    assert!(worked(&confirmed, 1.0).warnings.is_empty());
    for (entry, code, index) in [
        (LogEntry::Current(Current::new(at(0.0), 90.0, 15.0 * KNOT)), "unusual-speed", 2),
        (leg(0.0, 270.0, 5.0), "same-time", 1),
        (bearing(-1.0, SOLENT, travel(SOLENT, 0.0, MILE), 0.0), "unused-lines", 2),
    ] {
        let passage = worked(&[departure(0.0, SOLENT), leg(0.0, 90.0, 5.0), entry], 1.0);
        assert_eq!((codes(&passage), passage.warnings[0].indices.clone()), (vec![code], Some(vec![index])));
    }
}

#[test]
fn a_large_common_error_of_sights_is_measured() {
    let boat = LonLat::new(-47.25, 31.5);
    let sights = (0..5).map(|count| star(0.0, boat, 72.0 * f64::from(count), 10.0, 0.0)).collect::<Vec<_>>();
    let passage = worked(&sights, 0.0);
    assert!(apart(passage.position, boat) < 100.0 && codes(&passage) == ["common-error"]);
    close(60.0 * passage.warnings[0].value.unwrap(), 10.0, 0.2);
}

#[test]
fn a_bad_entry_is_refused_by_its_place_and_field() {
    let mut radial = Leg::new(at(0.0), 90.0, 1.0);
    radial.reference = Some(Reference::Radial);
    let undated = Leg::new(Time::parse("09:00").unwrap(), 0.0, 1.0);
    for (entry, path) in [
        (leg(1.0, 900.0, 5.0), "log[1].course"),
        (leg(1.0, 90.0, -5.0), "log[1].speed"),
        (LogEntry::Leg(radial), "log[1].reference"),
        (LogEntry::Leg(undated), "log[1].time"),
        (reading(1.0, -1.0), "log[1].distance"),
        (departure(1.0, LonLat::new(0.0, 91.0)), "log[1].position"),
        (Observation::to(SOLENT, 10.0).into(), "log[1].time"),
    ] {
        let error = navigate(&[departure(0.0, SOLENT), entry], &Options::default()).unwrap_err();
        assert_eq!(error.path.unwrap().as_str(), path);
    }
}

/// A vessel whose compass and log err, in a current that it does not know.
struct Vessel {
    position: LonLat,
    hours: f64,
    compass: f64,
    speed_factor: f64,
    /// The set at the start, the degrees that it turns in an hour, and the drift.
    current: [f64; 3],
}

impl Vessel {
    fn new(draws: &mut Draws, turning: f64, knots: f64) -> Self {
        Self {
            position: LonLat::new(draws.between(-180.0, 180.0), draws.between(-50.0, 50.0)),
            hours: 0.0,
            compass: 2.0 * draws.gauss(),
            speed_factor: 1.0 + 0.05 * draws.gauss(),
            current: [draws.between(0.0, 360.0), turning, knots],
        }
    }

    fn sail(&mut self, course: f64, knots: f64, hours: f64) {
        let [set, turning, drift] = self.current;
        self.position = travel(self.position, course + self.compass, knots * self.speed_factor * MILE * hours);
        self.position = travel(self.position, set + turning * (self.hours + hours / 2.0), drift * MILE * hours);
        self.hours += hours;
    }
}

/// The share of some checks in which the region held, and the median of its area in square miles.
fn coverage(checks: Vec<(Passage, LonLat)>) -> (f64, f64) {
    let held = checks.iter().filter(|(passage, truth)| passage.region.holds(*truth)).count();
    let mut areas: Vec<f64> =
        checks.iter().map(|(passage, _)| passage.region.properties.area / MILE / MILE).collect();
    areas.sort_by(f64::total_cmp);
    (held as f64 / checks.len() as f64, areas[areas.len() / 2])
}

#[test]
fn the_region_holds_on_a_beat_in_a_turning_tide_that_is_never_entered() {
    let (mut draws, mut checks) = (Draws(6), Vec::new());
    for _ in 0..cases(150) {
        let mut vessel = Vessel::new(&mut draws, 360.0 / 12.42, 1.0);
        let (mut log, mut truths, wind) =
            (vec![departure(0.0, vessel.position)], Vec::new(), draws.between(0.0, 360.0));
        let mut course = 0.0;
        for step in 0..72 {
            if step % 8 == 0 {
                course = wind + if step % 16 == 0 { 45.0 } else { -45.0 };
                log.push(leg(vessel.hours, course, 5.0));
            }
            vessel.sail(course, 5.0, 1.0 / 12.0);
            let first = draws.between(0.0, 360.0);
            for azimuth in [first, first + draws.between(40.0, 140.0)].into_iter().filter(|_| step % 18 == 17) {
                let mark = travel(vessel.position, azimuth, draws.between(2.0, 8.0) * MILE);
                log.push(bearing(vessel.hours, vessel.position, mark, 2.0 * draws.gauss()));
            }
            truths.push((vessel.hours, vessel.position));
        }
        checks.extend((0..6).map(|_| draws.pick(&truths)).map(|(hours, truth)| (worked(&log, hours), truth)));
    }
    let (held, area) = coverage(checks);
    assert!(held >= 0.93 && area < 9.0, "{held} {area}");
}

#[test]
fn the_region_holds_through_a_week_of_sun_and_star_sights() {
    let (mut draws, mut checks) = (Draws(7), Vec::new());
    for _ in 0..cases(60) {
        let mut vessel = Vessel::new(&mut draws, 1.0, 0.7);
        let (mut log, mut truths) = (vec![departure(0.0, vessel.position)], Vec::new());
        let (mut course, common) = (draws.between(0.0, 360.0), draws.gauss());
        for hour in 0..168 {
            if hour % 6 == 0 {
                course = (course + 20.0 * draws.gauss()).rem_euclid(360.0);
                log.push(leg(vessel.hours, course, 5.5));
            }
            (0..4).for_each(|_| vessel.sail(course, 5.5, 0.25));
            let azimuths: &[f64] = match hour % 24 {
                9 => &[110.0],
                12 => &[180.0],
                15 => &[250.0],
                19 => &[30.0, 150.0, 270.0],
                _ => &[],
            };
            for azimuth in azimuths {
                log.push(star(vessel.hours, vessel.position, *azimuth, common + 2.0 * draws.gauss(), 0.0));
            }
            truths.push((vessel.hours, vessel.position));
        }
        checks.extend((0..12).map(|_| draws.pick(&truths)).map(|(hours, truth)| (worked(&log, hours), truth)));
    }
    let (held, area) = coverage(checks);
    assert!(held >= 0.93 && area < 400.0, "{held} {area}");
}
