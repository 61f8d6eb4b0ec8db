//! The walk through a log, in order of time.

use super::account::{self, Account, History};
use super::events::{Event, Kind, Taken, events};
use super::result::Passage;
use super::round::Round;
use super::sailing::Sailing;
use super::speeds::{Speeds, replaced_legs};
use super::state::STEERING;
use super::{LogEntry, Options, distance_log, region};
use crate::Time;
use crate::v2::{Result, Warning};

/// The seconds from its first line within which a round is taken: of marks, and of sights at twilight.
pub(crate) const ROUND_OF_MARKS: f64 = 360.0;
pub(crate) const ROUND_OF_SIGHTS: f64 = 1800.0;

/// The position and its 95% region at a time, with the track and the fixes that lead to it.
///
/// ```
/// use littrow::passage::{KnownPosition, Leg, LogEntry, Options, navigate};
/// use littrow::{LonLat, Time};
///
/// let at = |clock| Time::parse(clock).unwrap();
/// let log = [
///     LogEntry::Position(KnownPosition::new(at("09:00"), LonLat::new(0.0, 0.0))),
///     LogEntry::Leg(Leg::new(at("09:00"), 90.0, 3.0)),
///     LogEntry::Leg(Leg::new(at("10:00"), 0.0, 3.0)),
/// ];
/// let mut options = Options::default();
/// options.time = Some(at("11:00"));
/// let passage = navigate(&log, &options)?;
/// assert!(passage.position.arc_to(LonLat::new(0.097, 0.0977)) < 1e-4);
/// # Ok::<(), littrow::v2::Error>(())
/// ```
pub fn navigate(log: &[LogEntry], options: &Options) -> Result<Passage> {
    options.check(log.len())?;
    let (events, time) = events(log, options)?;
    let mut warnings = replaced_legs(&events);
    let sailing = Sailing::new(distance_log::stretches(&events, &mut warnings), options);
    let history = History::new(time.dated);
    let mut walk = Walk {
        speeds: Speeds::new(sailing.max_speed()),
        unplaced: Vec::new(),
        sailing,
        history,
        accounts: Vec::new(),
        seconds: 0.0,
        waiting: Vec::new(),
        has_leg: false,
        warnings,
    };
    let mut lines = Vec::new();
    for (place, event) in events.iter().enumerate() {
        if let Kind::Line(taken) = event.kind {
            lines.push(taken);
            if !continues(&lines, &events[place + 1..]) {
                walk.sail_to(event.seconds)?;
                walk.observe(&Round::of_lines(std::mem::take(&mut lines)));
            }
        } else {
            walk.sail_to(event.seconds)?;
            walk.take(event);
        }
    }
    walk.sail_to(time.seconds)?;
    walk.finish(time, events.last().is_some_and(|last| last.seconds < time.seconds))
}

/// Whether the next line belongs to the same round as some lines. A `group` says so outright.
fn continues(lines: &[Taken], later: &[Event]) -> bool {
    let next = later.iter().find(|event| matches!(event.kind, Kind::Line(_) | Kind::Position { .. }));
    let (Some(Event { kind: Kind::Line(next), .. }), Some(first)) = (next, lines.first()) else { return false };
    if first.observation.group.is_some() || next.observation.group.is_some() {
        return first.observation.group == next.observation.group;
    }
    let are_sights = [first, next].iter().all(|taken| !taken.line.measurement.has_marks());
    next.seconds - first.seconds <= if are_sights { ROUND_OF_SIGHTS } else { ROUND_OF_MARKS }
}

pub struct Walk<'a> {
    pub sailing: Sailing<'a>,
    pub history: History,
    /// The components of the filter, the likeliest first. There are none until the first fix.
    pub accounts: Vec<Account>,
    /// The time of their states.
    pub seconds: f64,
    /// The lines since the last fix, which a later one may cross in a running fix.
    pub waiting: Vec<Taken<'a>>,
    /// The lines that came while there was no position.
    pub unplaced: Vec<Taken<'a>>,
    pub speeds: Speeds,
    pub has_leg: bool,
    pub warnings: Vec<Warning>,
}

impl Walk<'_> {
    fn sail_to(&mut self, seconds: f64) -> Result<()> {
        let (sailing, from) = (&self.sailing, self.seconds);
        let had_accounts = !self.accounts.is_empty();
        self.accounts.retain_mut(|one| sailing.predict(&mut one.state, &mut one.dead, from, seconds).is_some());
        if had_accounts && self.accounts.is_empty() {
            fail!("out-of-range", "the run reaches a pole");
        }
        self.seconds = seconds;
        Ok(())
    }

    pub fn add_points(&mut self, indices: &[usize]) {
        for account in &mut self.accounts {
            self.history.add_point(account, self.seconds, indices, self.sailing.earth);
        }
        self.history.cover(&self.accounts, self.seconds, self.sailing.earth);
    }

    /// Takes any event but a line.
    fn take(&mut self, event: &Event) {
        self.speeds.check(event);
        let states = self.accounts.iter_mut().map(|account| &mut account.state);
        match event.kind {
            Kind::Position { position, sigma } => {
                let (known, indices) = (Some((position, sigma)), vec![event.index]);
                return self.observe(&Round { lines: Vec::new(), known, indices, seconds: event.seconds });
            }
            Kind::Leg(_) => {
                for state in states {
                    state.reset(STEERING, 1.0);
                    // Before the first leg, the current terms stood for the vessel's own velocity.
                    if !self.has_leg {
                        state.reset_currents(1.0);
                    }
                }
                self.has_leg = true;
            }
            Kind::Current(current) => {
                let share = self.sailing.share_left_by(current, event.seconds);
                states.for_each(|state| state.reset_currents(share));
            }
            Kind::Line(_) | Kind::Reading(_) => {}
        }
        self.add_points(&[event.index]);
    }

    fn finish(mut self, time: Time, is_after_last_entry: bool) -> Result<Passage> {
        if self.accounts.is_empty() {
            fail!("no-position", "log" => "gives no position yet: it needs a known position, or lines that cross");
        }
        if is_after_last_entry {
            self.add_points(&[]);
        }
        account::weigh(&mut self.accounts, 1.0);
        let Self { sailing, history, accounts, mut warnings, speeds, .. } = self;
        warnings.extend(speeds.unconfirmed);
        let (lead, earth) = (&accounts[0], sailing.earth);
        let (region, reach) = region::region(&accounts, earth);
        let has_legs = sailing.leg_after(lead.last_fix.seconds).is_some();
        if !has_legs && time.seconds > lead.last_fix.seconds {
            let knots = (sailing.max_speed() * 3600.0 / crate::earth::NAUTICAL_MILE).round() as u32;
            let message = "No course and speed were entered at the last fix, so the region allows for any run";
            warnings.push(warning!("no-legs", "{message} at up to about {knots} knots.").about("maxSpeed"));
        }
        if let Some(other) = accounts.iter().find(|other| {
            lead.state.sigmas_squared(super::state::offset(earth, lead.state.position, other.state.position)) > 16.0
        }) {
            let reason =
                "the log allows more than one position, and the region covers each until another fix decides";
            let warning = warning!("ambiguous", "T{}.", &reason[1..]);
            warnings.push(Warning {
                reason: Some(reason.to_owned()),
                position: Some(other.state.position.wrapped()),
                ..warning
            });
        }
        let (track, fixes) = history.of(lead);
        Ok(Passage {
            time,
            position: lead.state.position.wrapped(),
            covariance: region::covariance(&accounts, earth),
            region,
            reach,
            ellipse: (accounts.len() == 1).then(|| lead.state.ellipse()),
            dead_reckoning: has_legs.then(|| lead.dead.position.wrapped()),
            track,
            fixes,
            warnings,
        })
    }
}
