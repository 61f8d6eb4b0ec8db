//! The prediction step: sailing along the legs by rhumb lines, and the errors that this gathers.

use super::distance_log::{Logged, Stretch};
use super::events::Steered;
use super::options::Options;
use super::state::{COMPASS, Gains, MOVING, SPEED, STEADY_CURRENT, STEERING, State, TIDE};
use crate::earth::{Meridian, magnetic};
use crate::math::Point;
use crate::math::angle::DEGREE;
use crate::pilotage::reckoning::{KNOWN_CURRENT, LEEWAY_SIGMA, UNKNOWN_CURRENT};
use crate::{Earth, LonLat, fix};
use std::cell::Cell;

/// The sigma of the steady current as a share of the changing one's. With the default it is 0.3 knots each way.
const STEADY_SHARE: f64 = 0.4;

/// From this speed in metres a second (about 50 knots) the vessel is an aircraft, whose wind has a sigma of this share
/// of it.
const AIRCRAFT: (f64, f64) = (25.0, 0.1);

/// The sigma of a speed as a share of it, and of one that the distance log has measured. Both are rules of thumb.
const SPEED_SHARE: f64 = 0.05;
const LOGGED_SHARE: f64 = 0.03;

/// The sigma in degrees by which a helmsman's mean heading differs from the course of one leg. It is a rule of thumb.
const STEERING_SIGMA: f64 = 1.0;

/// The greatest speed before any leg, in metres a second: 25 knots, which few ships exceed.
const USUAL_MAX_SPEED: f64 = 13.0;

/// Before any leg, the sigmas of the steady and the changing velocity as shares of the greatest speed. Together they
/// put that speed at the 3.7 sigmas from which a fix disagrees.
const UNKNOWN_VELOCITY: (f64, f64) = (0.25, 0.1);

/// The longest step in metres of a magnetic leg, over which the variation is taken as constant; and the most steps.
const LONGEST_STEP: f64 = 20e3;
const MOST_STEPS: f64 = 200.0;

/// The degrees, and years, within which a variation is used again. It then differs by some 0.005°.
const SAME_VARIATION: f64 = 0.01;

pub struct Sailing<'a> {
    pub options: &'a Options,
    pub earth: &'a Earth,
    stretches: Vec<Stretch>,
    meridian: Meridian,
    /// The place, the year and the value of the variation that was last found.
    last_variation: Cell<(LonLat, f64, f64)>,
}

/// A position that has been carried along the legs.
#[derive(Clone, Copy)]
pub struct Carried {
    pub position: LonLat,
    /// The metres that were run through the water.
    pub water: Point,
    /// The metres by which one sigma of each error would have moved it.
    pub slopes: Gains,
}

impl Carried {
    pub fn at(position: LonLat) -> Self {
        Self { position, water: Point::default(), slopes: [Point::default(); MOVING] }
    }
}

/// A part of a stretch. Its seconds are negative if it is sailed backward.
struct Step<'a> {
    stretch: &'a Stretch,
    seconds: f64,
}

impl<'a> Sailing<'a> {
    pub fn new(stretches: Vec<Stretch>, options: &'a Options) -> Self {
        let earth = &options.earth;
        let last_variation = Cell::new((LonLat::default(), f64::NAN, 0.0));
        Self { options, earth, stretches, meridian: Meridian::new(earth), last_variation }
    }

    pub fn max_speed(&self) -> f64 {
        self.options.max_speed.unwrap_or(USUAL_MAX_SPEED)
    }

    /// The place of the stretch that follows a time.
    fn place_after(&self, seconds: f64) -> usize {
        self.stretches.partition_point(|stretch| stretch.start <= seconds).saturating_sub(1)
    }

    /// The leg that is sailed just after a time.
    pub fn leg_after(&self, seconds: f64) -> Option<Steered> {
        self.stretches[self.place_after(seconds)].leg
    }

    pub fn variation(&self, at: LonLat, year: f64) -> f64 {
        let (place, known_year, known) = self.last_variation.get();
        if [at.lon - place.lon, at.lat - place.lat, year - known_year].iter().all(|gap| gap.abs() < SAME_VARIATION)
        {
            return known;
        }
        let found = magnetic::declination(at, year);
        self.last_variation.set((at, year, found));
        found
    }

    fn current_sigma(&self, leg: Option<Steered>) -> f64 {
        let speed = leg.map_or(0.0, |leg| leg.speed);
        self.options.current_sigma.unwrap_or(if speed < AIRCRAFT.0 { UNKNOWN_CURRENT } else { AIRCRAFT.1 * speed })
    }

    /// The share of the unknown current's sigma that is left just after a current is entered. It grows back as the tide
    /// changes.
    pub fn share_left_by(&self, current: Point, seconds: f64) -> f64 {
        let Some(leg) = self.leg_after(seconds) else { return 1.0 };
        ((KNOWN_CURRENT.0 + KNOWN_CURRENT.1 * current.length()) / self.current_sigma(Some(leg))).min(1.0)
    }

    fn gains(&self, stretch: &Stretch, ahead: Point) -> Gains {
        let mut gains = [Point::default(); MOVING];
        let (steady, tide) = match (stretch.leg, self.current_sigma(stretch.leg)) {
            (Some(_), sigma) => (STEADY_SHARE * sigma, sigma),
            (None, _) => (UNKNOWN_VELOCITY.0 * self.max_speed(), UNKNOWN_VELOCITY.1 * self.max_speed()),
        };
        for (error, sigma) in [(TIDE, tide), (STEADY_CURRENT, steady)] {
            (gains[error].x, gains[error + 1].y) = (sigma, sigma);
        }
        let Some(leg) = stretch.leg else { return gains };
        let usual = fix::Options::default();
        let speed_sigma = match stretch.logged {
            Logged::Disputed(gap) => gap.abs() / 2.0,
            // A vessel that is logged as stopped is taken to be so.
            _ if leg.speed == 0.0 => 0.0,
            Logged::No => self.options.speed_sigma.unwrap_or(usual.speed_sigma.max(SPEED_SHARE * leg.speed)),
            Logged::Agreed => self.options.speed_sigma.unwrap_or(LOGGED_SHARE * leg.speed),
        };
        let per_degree = ahead.left() * (leg.speed * DEGREE);
        gains[COMPASS] = per_degree * self.options.course_sigma.unwrap_or(usual.course_sigma);
        gains[SPEED] = ahead * speed_sigma;
        gains[STEERING] = per_degree * STEERING_SIGMA.hypot(LEEWAY_SIGMA * leg.leeway);
        gains
    }

    /// The steps from one time to another, which may be earlier.
    fn steps(&self, from: f64, to: f64) -> impl Iterator<Item = Step<'_>> {
        let (first, last) = (self.place_after(from), self.place_after(to));
        let within = move |place: usize, seconds: f64| {
            let end = self.stretches.get(place + 1).map_or(f64::INFINITY, |next| next.start);
            seconds.max(self.stretches[place].start).min(end)
        };
        (0..=first.abs_diff(last)).flat_map(move |count| {
            let place = if first < last { first + count } else { first - count };
            let (stretch, seconds) = (&self.stretches[place], within(place, to) - within(place, from));
            let metres =
                stretch.leg.filter(|leg| leg.magnetic.is_some()).map_or(0.0, |leg| leg.speed * seconds.abs());
            let parts = if seconds == 0.0 { 0.0 } else { (metres / LONGEST_STEP).ceil().clamp(1.0, MOST_STEPS) };
            (0..parts as usize).map(move |_| Step { stretch, seconds: seconds / parts })
        })
    }

    /// The unit vector of the way through the water, with the variation at the middle of the step.
    fn ahead(&self, step: &Step, from: LonLat) -> Point {
        let Some(leg) = step.stretch.leg else { return Point::default() };
        let Some(year) = leg.magnetic else { return Point::toward(leg.course) };
        let rough = Point::toward(leg.course + self.variation(from, year));
        let middle = self.earth.nudged(from, rough * (leg.speed * step.seconds / 2.0));
        Point::toward(leg.course + self.variation(middle, year))
    }

    fn run(&self, from: LonLat, metres: Point) -> Option<LonLat> {
        if metres == Point::default() {
            return Some(from);
        }
        self.earth.rhumb_with(&self.meridian, from, metres.bearing(), metres.length())
    }

    /// Carries a position to another time by the legs and the currents that were entered, unless that reaches a pole.
    pub fn carry(&self, mut carried: Carried, from: f64, to: f64) -> Option<Carried> {
        for step in self.steps(from, to) {
            let ahead = self.ahead(&step, carried.position);
            carried.position = self.run(carried.position, step.water(ahead) + step.stream())?;
            self.gather(&mut carried, &step, ahead, &self.gains(step.stretch, ahead));
        }
        Some(carried)
    }

    fn gather(&self, carried: &mut Carried, step: &Step, ahead: Point, gains: &Gains) {
        carried.water = carried.water + step.water(ahead);
        carried.slopes.iter_mut().zip(gains).for_each(|(slope, gain)| *slope = *slope + *gain * step.seconds);
    }

    /// Carries the filter's state forward, and beside it the dead reckoning, which has no current.
    pub fn predict(&self, state: &mut State, dead: &mut Carried, from: f64, to: f64) -> Option<()> {
        for step in self.steps(from, to) {
            let ahead = self.ahead(&step, state.position);
            let gains = self.gains(step.stretch, ahead);
            let estimated = state.predict(&gains, step.seconds);
            state.position = self.run(state.position, step.water(ahead) + step.stream() + estimated)?;
            dead.position = self.run(dead.position, step.water(ahead))?;
            self.gather(dead, &step, ahead, &gains);
        }
        Some(())
    }
}

impl Step<'_> {
    fn water(&self, ahead: Point) -> Point {
        ahead * (self.stretch.leg.map_or(0.0, |leg| leg.speed) * self.seconds)
    }

    /// A leg over the ground has its current in it already.
    fn stream(&self) -> Point {
        let is_included = self.stretch.leg.is_some_and(|leg| leg.is_over_ground);
        if is_included { Point::default() } else { self.stretch.current * self.seconds }
    }
}
