//! The least-squares problem: what is unknown, and how each observation responds to it.

use super::budget::{Budget, MOST_STEPS};
use super::{Options, Run};
use crate::earth::{Earth, LonLat};
use crate::math::Point;
use crate::math::angle::{self, DEGREE};
use crate::v2::{Line, Measurement, Result};

/// The most unknowns: east, north, the errors of course and speed, and the compass error.
pub const MOST: usize = 5;

/// A value for each unknown: east, north, course error, speed error and compass error. Unknowns that are not in use are
/// left out.
pub type Step = [f64; MOST];

/// A log of more lines than this is long. The search uses a sample of this size, and only what it finds is fitted to
/// the whole log. Such a sample locates the fix as well as any number, even if half are blunders.
pub const LONG: usize = 96;

#[derive(Clone, Copy)]
pub struct Model<'a> {
    pub earth: &'a Earth,
    pub lines: &'a [Line],
    pub run: Option<&'a Run>,
    pub compass: bool,
    /// The budget that evaluations on the ellipsoid are charged to. Evaluations on the sphere are free.
    pub budget: Option<&'a Budget>,
}

/// A trial answer.
#[derive(Clone, Copy, Default)]
pub struct State {
    pub position: LonLat,
    /// The errors of course and speed, in units of their sigmas.
    pub drift: [f64; 2],
    /// Degrees added to each bearing taken aboard.
    pub compass: f64,
}

/// One observation at a trial answer, in units of its sigma.
#[derive(Clone, Copy)]
pub struct Row {
    pub residual: f64,
    /// The derivative of the predicted value by each unknown: one row of the Jacobian.
    pub slope: Step,
    /// Metres to the observation's nearest station.
    pub range: f64,
    /// Metres to the nearest place where the predicted value is undefined.
    pub clearance: f64,
    /// False for a blunder that is left out.
    pub used: bool,
}

impl Row {
    /// The direction, east and north, across the position line.
    pub fn across(&self) -> Point {
        Point::new(self.slope[0], self.slope[1])
    }
}

impl<'a> Model<'a> {
    pub fn new(lines: &'a [Line], run: Option<&'a Run>, options: &'a Options, budget: Option<&'a Budget>) -> Self {
        Self { earth: &options.earth, lines, run, compass: options.compass_error, budget }
    }

    pub fn is_hasty(&self) -> bool {
        self.budget.is_some_and(|budget| budget.is_hasty)
    }

    pub fn unknowns(&self) -> usize {
        2 + 2 * usize::from(self.run.is_some()) + usize::from(self.compass)
    }

    /// The fewest observations that determine a position.
    pub fn fewest(&self) -> usize {
        2 + usize::from(self.compass)
    }

    /// The degrees of freedom: the number of observations beyond the fewest that determine a position.
    pub fn freedom(&self) -> usize {
        self.lines.len().saturating_sub(self.fewest())
    }

    pub fn is_long(&self) -> bool {
        self.lines.len() > LONG
    }

    /// What one trial answer costs, in evaluations of a line. A run's four tracks cost about as much as two lines more.
    fn cost(&self) -> usize {
        self.lines.len() * if self.run.is_some() { 3 } else { 1 }
    }

    pub fn can_afford_a_start(&self) -> bool {
        self.budget.is_none_or(|budget| budget.allows(self.cost()))
    }

    /// The steps that a refinement may now take.
    pub fn steps(&self) -> usize {
        self.budget.map_or(MOST_STEPS, |budget| budget.steps(self.cost()))
    }

    /// Whether all the lines are bearings of one kind and of one station, which meet only there however many they are.
    pub fn is_one_pencil(&self) -> bool {
        let first = self.lines[0];
        let is_alike = |line: &Line| {
            (line.measurement.kind(), line.measurement.stations(), line.magnetic)
                == (first.measurement.kind(), first.measurement.stations(), first.magnetic)
        };
        self.run.is_none() && first.measurement.is_bearing() && self.lines.iter().all(is_alike)
    }

    pub fn check(&self) -> Result<()> {
        if self.lines.len() < self.fewest() {
            let what = if self.compass {
                "with compassError a fix needs at least three"
            } else {
                "a fix needs at least two"
            };
            fail!("too-few-observations", "observations" => "has {}, and {what}", self.lines.len());
        }
        if self.compass && !self.lines.iter().any(is_aboard) {
            fail!("conflicting-fields", "options.compassError" => "needs bearings taken aboard (kind \"to\")");
        }
        Ok(())
    }

    /// The trial answer at a position, with the compass error that suits it best.
    pub fn start(&self, position: LonLat) -> State {
        let aboard = self.lines.iter().filter(|line| self.compass && is_aboard(line)).take(LONG);
        let sum = aboard
            .fold(Point::default(), |sum, line| sum + Point::toward(-line.misfit(self.earth, position).residual));
        State { position, drift: [0.0; 2], compass: if self.compass { angle::signed(sum.bearing()) } else { 0.0 } }
    }

    pub fn moved(&self, mut state: State, step: &Step) -> State {
        state.position = self.earth.nudged(state.position, Point::new(step[0], step[1]));
        if self.run.is_some() {
            state.drift = [state.drift[0] + step[2], state.drift[1] + step[3]];
        }
        if self.compass {
            state.compass = angle::signed(state.compass + step[self.unknowns() - 1]);
        }
        state
    }

    /// Evaluates every observation at a trial answer. Observations that are left out in `like` are left out again.
    pub fn rows(&self, state: State, like: &[Row]) -> Option<Vec<Row>> {
        self.budget.inspect(|budget| budget.spend(self.cost()));
        let track = match self.run {
            Some(run) => self.track(run, state)?,
            None => Vec::new(),
        };
        let mut rows = Vec::with_capacity(self.lines.len());
        for (index, line) in self.lines.iter().enumerate() {
            let misfit = line.misfit(self.earth, track.get(index).map_or(state.position, |moment| moment.0));
            let (mut residual, mut slope) =
                (misfit.residual, [misfit.gradient.x, misfit.gradient.y, 0.0, 0.0, 0.0]);
            if let Some((_, responses)) = track.get(index) {
                slope
                    .iter_mut()
                    .zip(responses)
                    .for_each(|(slope, response)| *slope = misfit.gradient.dot(*response));
            }
            if self.compass && is_aboard(line) {
                (residual, slope[self.unknowns() - 1]) = (angle::signed(residual + state.compass), -1.0);
            }
            let (residual, slope) = (residual / line.sigma, slope.map(|part| part / line.sigma));
            if !(residual + slope.iter().sum::<f64>()).is_finite() {
                return None;
            }
            // A circle's residual is well behaved even at its station, so its clearance is at least its radius.
            let clearance = misfit.clearance.max(line.measurement.radius(self.earth).unwrap_or(0.0));
            rows.push(Row {
                residual,
                slope,
                range: misfit.range,
                clearance,
                used: like.get(index).is_none_or(|row| row.used),
            });
        }
        Some(rows)
    }

    /// The position at each observation's time, and the metres by which it moves with each of the first four unknowns.
    fn track(&self, run: &Run, state: State) -> Option<Vec<(LonLat, [Point; 4])>> {
        /// The finite-difference steps for north, course and speed: a metre, and a ten-thousandth of a sigma.
        const SIZES: [f64; 3] = [1.0, 1e-4, 1e-4];
        let earth = self.earth;
        let [course, speed] = state.drift;
        let track = run.positions(earth, state.position, state.drift)?;
        let varied = [
            run.positions(earth, earth.nudged(state.position, Point::new(0.0, SIZES[0])), state.drift)?,
            run.positions(earth, state.position, [course + SIZES[1], speed])?,
            run.positions(earth, state.position, [course, speed + SIZES[2]])?,
        ];
        let at_fix = earth.parallel_radius(state.position.lat);
        let moment = |(index, at): (usize, &LonLat)| {
            let (parallel, meridian) = (earth.parallel_radius(at.lat), earth.radii(at.lat).y);
            let [north, course, speed] = [0, 1, 2].map(|unknown| {
                let to = varied[unknown][index];
                Point::new(angle::signed(to.lon - at.lon) * parallel, (to.lat - at.lat) * meridian)
                    * (DEGREE / SIZES[unknown])
            });
            (*at, [Point::new(parallel / at_fix, 0.0), north, course, speed])
        };
        Some(track.iter().enumerate().map(moment).collect())
    }
}

pub fn is_aboard(line: &Line) -> bool {
    matches!(line.measurement, Measurement::To { .. })
}
