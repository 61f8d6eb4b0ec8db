//! One component of the Gaussian sum. It is called an account: one hypothesis about the passage, with its own track and
//! fixes.

use super::result::{CurrentMet, MadeGood, PassageFix, PointKind, RunBetween, TrackPoint};
use super::round::Round;
use super::sailing::{Carried, Sailing};
use super::state::{COMPASS, State, offset};
use crate::math::angle::{self, DEGREE};
use crate::math::{Point, sorted_by};
use crate::{Earth, LonLat, Time};

/// The most accounts that are followed, and the least share of the weight that one may have.
const MOST_ACCOUNTS: usize = 6;
const LEAST_WEIGHT: f64 = 0.02;

/// Two accounts are one if each is within this squared Mahalanobis distance of the other.
const SAME_ACCOUNT: f64 = 0.5;

/// The metres within which an estimate is no different from the dead reckoning.
const SAME_PLACE: f64 = 10.0;

/// The greatest `courseSigma` and `speedSigma` that `fix` takes.
const WIDEST_RUN: (f64, f64) = (45.0, 1e3);

/// The last fix that an account accepts.
#[derive(Clone, Copy)]
pub struct LastFix {
    pub position: LonLat,
    pub seconds: f64,
    /// The mean of its variances east and north.
    variance: f64,
}

#[derive(Clone)]
pub struct Account {
    pub weight: f64,
    pub state: State,
    pub last_fix: LastFix,
    /// The dead reckoning from that fix.
    pub dead: Carried,
    /// The place of its latest record in the history.
    record: Option<usize>,
}

enum Record {
    Point(TrackPoint),
    Fix(Box<PassageFix>),
}

/// The records of all the accounts, each with the place of the one before it. Accounts share their common past.
pub struct History {
    records: Vec<(Option<usize>, Record)>,
    dated: bool,
}

impl History {
    pub fn new(dated: bool) -> Self {
        Self { records: Vec::new(), dated }
    }

    fn add(&mut self, account: &mut Account, record: Record) {
        self.records.push((account.record, record));
        account.record = Some(self.records.len() - 1);
    }

    fn time(&self, seconds: f64) -> Time {
        Time { seconds, dated: self.dated }
    }

    /// Records where an account now puts the vessel.
    pub fn add_point(&mut self, account: &mut Account, seconds: f64, indices: &[usize], earth: &Earth) {
        let position = account.state.position.wrapped();
        let is_dead = position.arc_to(account.dead.position) * DEGREE * earth.a() < SAME_PLACE;
        let kind = if is_dead { PointKind::DeadReckoning } else { PointKind::Estimate };
        let reach = account.state.ellipse().semi_major;
        let point = TrackPoint { time: self.time(seconds), position, kind, reach, indices: indices.to_vec() };
        self.add(account, Record::Point(point));
    }

    /// Widens the reach of each account's latest point to take in the other accounts.
    pub fn cover(&mut self, accounts: &[Account], seconds: f64, earth: &Earth) {
        for account in accounts.iter().filter(|_| accounts.len() > 1) {
            // A fix that is rejected comes after the point.
            let place = account.record.and_then(|place| match self.records[place] {
                (before, Record::Fix(_)) => before,
                (_, Record::Point(_)) => Some(place),
            });
            let Some((_, Record::Point(point))) = place.map(|place| &mut self.records[place]) else { continue };
            for other in accounts.iter().filter(|_| point.time.seconds == seconds) {
                let apart = point.position.arc_to(other.state.position) * DEGREE * earth.a();
                point.reach = point.reach.max(apart + other.state.ellipse().semi_major);
            }
        }
    }

    /// Records a fix, whose state is that of its round alone. An account that accepts it reckons from it.
    pub fn add_fix(
        &mut self,
        account: &mut Account,
        sailing: &Sailing,
        round: &Round,
        alone: &State,
        verdict: Verdict,
    ) {
        let (position, ellipse, time) = (alone.position.wrapped(), alone.ellipse(), self.time(round.seconds));
        let [east, _, north] = alone.spread();
        let this = LastFix { position, seconds: round.seconds, variance: (east + north) / 2.0 };
        let fix = PassageFix {
            time,
            position,
            ellipse,
            indices: round.indices.clone(),
            running: verdict.is_running,
            rejected: verdict.is_rejected,
            run: run_between(sailing, round, position),
            made_good: made_good(
                sailing.earth,
                account.last_fix.position,
                position,
                this.seconds - account.last_fix.seconds,
            ),
            current: account.current_met(sailing, this).filter(|_| !verdict.is_rejected),
        };
        self.add(account, Record::Fix(Box::new(fix)));
        if !verdict.is_rejected {
            let indices = round.indices.clone();
            let point = TrackPoint { time, position, kind: PointKind::Fix, reach: ellipse.semi_major, indices };
            self.add(account, Record::Point(point));
            (account.last_fix, account.dead) = (this, Carried::at(position));
        }
    }

    /// An account's track and its fixes.
    pub fn of(mut self, account: &Account) -> (Vec<TrackPoint>, Vec<PassageFix>) {
        let (mut track, mut fixes, mut place) = (Vec::new(), Vec::new(), account.record);
        while let Some(own) = place {
            self.records.truncate(own + 1);
            let Some((before, record)) = self.records.pop() else { break };
            match record {
                Record::Point(point) => track.push(point),
                Record::Fix(fix) => fixes.push(*fix),
            }
            place = before;
        }
        track.reverse();
        fixes.reverse();
        (track, fixes)
    }
}

/// How a fix is to be recorded.
#[derive(Clone, Copy)]
pub struct Verdict {
    pub is_running: bool,
    pub is_rejected: bool,
}

impl Account {
    /// An account that begins at a first fix, which is yet to be recorded.
    pub fn new(state: State, seconds: f64) -> Self {
        let position = state.position;
        let last_fix = LastFix { position, seconds, variance: 0.0 };
        Self { weight: 1.0, state, last_fix, dead: Carried::at(position), record: None }
    }

    fn current_met(&self, sailing: &Sailing, fix: LastFix) -> Option<CurrentMet> {
        let seconds = fix.seconds - self.last_fix.seconds;
        sailing.leg_after(self.last_fix.seconds).filter(|_| seconds > 0.0)?;
        let way = offset(sailing.earth, self.dead.position, fix.position);
        let of_run: f64 = self.dead.slopes[COMPASS..].iter().map(|slope| slope.dot(*slope) / 2.0).sum();
        let sigma = (self.last_fix.variance + fix.variance + of_run).sqrt() / seconds;
        Some(CurrentMet { set: angle::unsigned(way.bearing()), drift: way.length() / seconds, sigma })
    }
}

/// The course and speed made good. The course is the geodesic's mean azimuth, which matches the rhumb line's to well
/// within its error.
fn made_good(earth: &Earth, from: LonLat, to: LonLat, seconds: f64) -> Option<MadeGood> {
    let way = (seconds > 0.0).then(|| earth.geodesic(from, to))?;
    let course = angle::unsigned(way.azimuth + angle::signed(way.end_azimuth - way.azimuth) / 2.0);
    Some(MadeGood { course, speed: way.distance / seconds })
}

fn run_between(sailing: &Sailing, round: &Round, position: LonLat) -> Option<RunBetween> {
    let places = round.places(sailing, position)?;
    let first = places.first().filter(|first| first.position != position)?;
    let leg = |place: usize| {
        let seconds = round.lines.get(place + 1)?.seconds - round.lines[place].seconds;
        made_good(sailing.earth, places[place].position, places[place + 1].position, seconds)
    };
    let legs = (0..places.len()).map(|place| leg(place).unwrap_or(MadeGood { course: 0.0, speed: 0.0 })).collect();
    let way = offset(sailing.earth, first.position, position);
    let sigma = |axis: Point| first.slopes.iter().map(|slope| slope.dot(axis).powi(2)).sum::<f64>().sqrt();
    let along = Point::toward(way.bearing());
    let course_sigma = (sigma(along.left()) / way.length() / DEGREE).min(WIDEST_RUN.0);
    let speed_sigma = (sigma(along) / (round.seconds - round.first_seconds())).min(WIDEST_RUN.1);
    Some(RunBetween { legs, course_sigma, speed_sigma })
}

/// Scales the weights to sum to a share.
pub fn weigh(accounts: &mut [Account], share: f64) {
    let total: f64 = accounts.iter().map(|account| account.weight).sum();
    accounts.iter_mut().for_each(|account| account.weight *= share / total);
}

/// The accounts, the likeliest first, with those that are alike merged and the unlikely dropped.
pub fn reduced(accounts: Vec<Account>, earth: &Earth) -> Vec<Account> {
    let mut kept: Vec<Account> = Vec::new();
    for account in sorted_by(accounts, |account| -account.weight) {
        let is_alike = |other: &&mut Account| {
            let way = offset(earth, other.state.position, account.state.position);
            other.state.sigmas_squared(way).max(account.state.sigmas_squared(way)) < SAME_ACCOUNT
        };
        match kept.iter_mut().find(is_alike) {
            Some(other) => {
                other.weight += account.weight;
                if account.state.ellipse().semi_major > other.state.ellipse().semi_major {
                    other.state.covariance = account.state.covariance;
                }
            }
            None => kept.push(account),
        }
    }
    weigh(&mut kept, 1.0);
    kept = sorted_by(kept, |account| -account.weight);
    kept.truncate(kept.partition_point(|account| account.weight >= LEAST_WEIGHT).clamp(1, MOST_ACCOUNTS));
    weigh(&mut kept, 1.0);
    kept
}
