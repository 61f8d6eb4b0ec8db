//! The update step, for a round of lines or a known position.
//!
//! The step is the iterated extended Kalman update, which is Gauss–Newton iteration on the prior and the round
//! together. The state is that at the last line, and each earlier line is taken where the legs put the vessel at its
//! own time.

use super::events::Taken;
use super::sailing::{Carried, Sailing};
use super::state::{ALTITUDE_OFFSET, BEARING_OFFSET, SIZE, State, Vector, dot, offset};
use crate::LonLat;
use crate::fix::{self, Model};
use crate::math::{Point, angle};
use crate::v2::{Line, Observation, Unit};

/// The most iterations. A start near the answer takes two or three.
const MOST_ITERATIONS: usize = 16;

/// The iteration ends at a step of under this share of a sigma, squared, and under so many metres.
const SETTLED: (f64, f64) = (1e-3, 5.0);

/// The share of the way to a mark that one step may go, since a bearing is linear only well short of it.
const LONGEST_STEP: f64 = 0.5;

/// The sigma in metres of an uninformative prior, and the least sigma of a line. A double keeps three digits between
/// their squares.
const FLAT_SIGMA: f64 = 1e6;
const LEAST_SIGMA: f64 = 0.5;

/// The degrees of arc beyond which a mark cannot have been observed. Two bearings cross again near the antipode.
const FARTHEST_MARK: f64 = 90.0;

/// A second crossing is dropped if it is over so many degrees from a mark (1,000 miles), and so many times as far as
/// the first.
const FAR_CROSSING: (f64, f64) = (17.0, 10.0);

/// Lines that are close in time, in order, or one known position with its sigma.
#[derive(Clone)]
pub struct Round<'a> {
    pub lines: Vec<Taken<'a>>,
    pub known: Option<(LonLat, f64)>,
    pub indices: Vec<usize>,
    /// The time of the last line.
    pub seconds: f64,
}

/// One explanation of a round: as it is, or with something wrong.
#[derive(Clone, Copy, PartialEq)]
pub struct Explanation {
    /// The index of a line that is left out as an outlier.
    pub left_out: Option<usize>,
    /// The multiples of the lines' own sigmas, and of the error that sights share.
    pub scale: f64,
    pub common_scale: f64,
}

impl Explanation {
    pub const AS_GIVEN: Self = Self { left_out: None, scale: 1.0, common_scale: 1.0 };
}

/// The state after a round.
#[derive(Clone)]
pub struct Fit {
    pub state: State,
    pub explanation: Explanation,
    /// The χ² of the innovations, and its degrees of freedom.
    pub misfit: f64,
    pub freedom: usize,
    /// The logarithm of the density of the measurements, in their own units.
    pub log_likelihood: f64,
    /// The greatest angle in degrees at which two of the lines cut.
    pub cut: f64,
}

/// One line, linearised, in metres across it.
struct Row {
    residual: f64,
    slopes: Vector,
    variance: f64,
    /// The measurement's units in a metre.
    gradient: f64,
    /// The metres within which it is linear enough to step.
    reach: f64,
}

impl<'a> Round<'a> {
    /// There is at least one line.
    pub fn of_lines(lines: Vec<Taken<'a>>) -> Self {
        let indices = lines.iter().map(|taken| taken.index).collect();
        Self { seconds: lines.last().map_or(0.0, |last| last.seconds), lines, known: None, indices }
    }

    pub fn first_seconds(&self) -> f64 {
        self.lines.first().map_or(self.seconds, |first| first.seconds)
    }

    pub fn is_all_sights(&self) -> bool {
        self.known.is_none() && self.lines.iter().all(|taken| !taken.line.measurement.has_marks())
    }

    /// The vessel at the time of each line, given its position at the last.
    pub fn places(&self, sailing: &Sailing, position: LonLat) -> Option<Vec<Carried>> {
        let (mut carried, mut seconds) = (Carried::at(position), self.seconds);
        let mut places = vec![carried; self.lines.len()];
        for (place, taken) in places.iter_mut().zip(&self.lines).rev() {
            carried = sailing.carry(carried, seconds, taken.seconds)?;
            (*place, seconds) = (carried, taken.seconds);
        }
        Some(places)
    }

    /// Where the lines cross, the likeliest first. Each station is moved by the run, which is near enough for a start.
    pub fn crossings(&self, sailing: &Sailing, left_out: Option<usize>, near: Option<LonLat>) -> Vec<LonLat> {
        if let Some((position, _)) = self.known {
            return vec![position];
        }
        let kept = || self.lines.iter().enumerate().filter(|(place, _)| Some(*place) != left_out).map(|one| one.1);
        let advanced = |taken: &Taken| {
            let moved = |station: LonLat| {
                let carried = sailing.carry(Carried::at(station), taken.seconds, self.seconds);
                carried.map_or(station, |carried| carried.position)
            };
            let stations = taken.line.measurement.stations();
            let year = taken.line.magnetic;
            let variation = year.map_or(0.0, |year| sailing.variation(near.unwrap_or(stations[0]), year));
            let measurement = taken.line.measurement.moved(stations.map(moved)).shifted(variation);
            Line { measurement, magnetic: None, ..taken.line }
        };
        let lines: Vec<Line> = kept().map(advanced).collect();
        let observations: Vec<Observation> = lines.iter().map(|line| line.measurement.into()).collect();
        let options = fix::Options { earth: sailing.earth.clone(), near, ..Default::default() };
        let Some(found) = fix::attempt(&Model::new(&lines, None, &options, None), &observations, &options) else {
            return Vec::new();
        };
        let marks = || {
            lines.iter().filter(|line| line.measurement.has_marks()).flat_map(|line| line.measurement.stations())
        };
        let range = |at: LonLat| marks().map(|mark| mark.arc_to(at)).fold(0.0, f64::max);
        let limit = (FAR_CROSSING.1 * range(found.position)).clamp(FAR_CROSSING.0, FARTHEST_MARK);
        let all = [found.position].into_iter().chain(found.alternatives.iter().map(|other| other.position));
        all.filter(|at| range(*at) <= limit).collect()
    }

    /// The metres from a position to the nearest place where a line is far from straight.
    pub fn clearance(&self, sailing: &Sailing, at: LonLat) -> f64 {
        let clearances = self.lines.iter().map(|taken| taken.line.measurement.misfit(sailing.earth, at).clearance);
        clearances.fold(f64::INFINITY, f64::min)
    }

    /// Each line's miss from a position, in its own sigmas.
    pub fn misses(&self, sailing: &Sailing, position: LonLat) -> Vec<f64> {
        let rows = self.rows(sailing, &State::new(position, 0.0), Explanation::AS_GIVEN).unwrap_or_default();
        rows.iter().map(|row| row.residual.abs() / row.variance.sqrt()).collect()
    }

    fn rows(&self, sailing: &Sailing, at: &State, explanation: Explanation) -> Option<Vec<Row>> {
        if let Some((position, sigma)) = self.known {
            let way = offset(sailing.earth, at.position, position);
            let row = |(axis, residual): (usize, f64)| Row {
                residual,
                slopes: std::array::from_fn(|place| f64::from(u8::from(place == axis))),
                variance: sigma.max(LEAST_SIGMA).powi(2),
                gradient: 1.0,
                reach: f64::INFINITY,
            };
            return Some([way.x, way.y].into_iter().enumerate().map(row).collect());
        }
        let places = self.places(sailing, at.position)?;
        let kept =
            self.lines.iter().zip(&places).enumerate().filter(|(place, _)| Some(*place) != explanation.left_out);
        kept.map(|(_, (taken, carried))| row(sailing, taken, carried, at, explanation)).collect()
    }

    /// The state after the round, iterated from a start. With no prior it is that of the round alone.
    pub fn fit(
        &self,
        sailing: &Sailing,
        prior: Option<&State>,
        start: LonLat,
        explanation: Explanation,
    ) -> Option<Fit> {
        let flat = State::new(start, FLAT_SIGMA);
        let before = prior.unwrap_or(&flat);
        let mut at = State { errors: before.errors, ..State::new(start, 0.0) };
        let mut iteration = 0;
        loop {
            let rows = self.rows(sailing, &at, explanation)?;
            let way = prior.map_or(Point::default(), |prior| offset(sailing.earth, at.position, prior.position));
            let mut step: Vector = [0.0; SIZE];
            (step[0], step[1]) = (way.x, way.y);
            (2..SIZE).for_each(|place| step[place] = before.errors[place - 2] - at.errors[place - 2]);
            at.covariance = before.covariance;
            let (mut misfit, log_likelihood) = update(&mut step, &mut at.covariance, &rows);

            let wanted = Point::new(step[0], step[1]);
            let share = rows.iter().map(|row| row.reach / wanted.length()).fold(1.0, f64::min);
            if !(misfit + log_likelihood + wanted.length()).is_finite() {
                return None;
            }
            at.position = sailing.earth.nudged(at.position, wanted * share);
            at.errors.iter_mut().zip(&step[2..]).for_each(|(error, step)| *error += share * step);
            iteration += 1;
            let left = at.sigmas_squared(wanted);
            let is_settled = iteration > 1 && left < SETTLED.0 && wanted.length() < SETTLED.1;
            if is_settled || iteration == MOST_ITERATIONS {
                // A step that is still wanted would pass behind a mark, where its bearing does not hold.
                misfit += left;
                let freedom = rows.len().saturating_sub(if prior.is_some() { 0 } else { 2 });
                let log_likelihood = log_likelihood - left / 2.0;
                return Some(Fit { state: at, explanation, misfit, freedom, log_likelihood, cut: cut(&rows) });
            }
        }
    }
}

/// A line about a state, whose covariance is that of the last iteration.
fn row(sailing: &Sailing, taken: &Taken, carried: &Carried, at: &State, explanation: Explanation) -> Option<Row> {
    let drift =
        carried.slopes.iter().zip(at.errors).fold(Point::default(), |sum, (slope, error)| sum + *slope * error);
    let place = sailing.earth.nudged(carried.position, drift);
    let variation = taken.line.magnetic.map_or(0.0, |year| sailing.variation(place, year));
    let measurement = taken.line.measurement.shifted(variation);
    let misfit = measurement.misfit(sailing.earth, place);
    let gradient = misfit.gradient.length();
    let across = misfit.gradient * (1.0 / gradient);

    let mut slopes = [0.0; SIZE];
    (slopes[0], slopes[1]) = (across.x, across.y);
    slopes[2..].iter_mut().zip(carried.slopes).for_each(|(slope, own)| *slope = across.dot(own));
    let (error, shared) = match measurement.unit() {
        Unit::Altitude => (ALTITUDE_OFFSET, taken.shared * explanation.common_scale),
        Unit::Azimuth | Unit::Length => (BEARING_OFFSET, taken.shared),
    };
    slopes[2 + error] = shared / gradient;

    // The line is taken as straight and of one width. Over the length that the vessel may be on, a bearing fans out and
    // a circle bends away, so their mean squares are added to its variance.
    let along = at.variance_along(across.left());
    let fanning = if measurement.unit() == Unit::Azimuth { 1.0 + 2.0 * along / misfit.range.powi(2) } else { 1.0 };
    let radius = measurement.radius(sailing.earth);
    let bending = if measurement.is_bearing() { 0.0 } else { along / radius.unwrap_or(misfit.range / 2.0) };
    let sigma = (explanation.scale * taken.line.sigma / gradient).max(LEAST_SIGMA);
    let variance = sigma * sigma * fanning + bending * bending + taken.station_sigma.powi(2);

    let residual = (misfit.residual - shared * at.errors[error]) / gradient;
    let reach = LONGEST_STEP * misfit.clearance.max(radius.unwrap_or(0.0));
    (residual + variance).is_finite().then_some(Row { residual, slopes, variance, gradient, reach })
}

/// Kalman's update, a row at a time. It gives the χ² of the innovations and their log-likelihood.
fn update(mean: &mut Vector, covariance: &mut [Vector; SIZE], rows: &[Row]) -> (f64, f64) {
    let (mut misfit, mut log_likelihood) = (0.0, 0.0);
    for row in rows {
        let gain = covariance.map(|own| dot(&own, &row.slopes));
        let variance = dot(&gain, &row.slopes).max(0.0) + row.variance;
        let innovation = row.residual - dot(mean, &row.slopes);
        let inverse = 1.0 / variance;
        for ((value, own), share) in mean.iter_mut().zip(covariance.iter_mut()).zip(gain) {
            *value += share * innovation * inverse;
            own.iter_mut().zip(gain).for_each(|(entry, other)| *entry -= share * other * inverse);
        }
        misfit += innovation * innovation * inverse;
        log_likelihood -= (std::f64::consts::TAU * variance * row.gradient * row.gradient).ln() / 2.0;
    }
    (misfit, log_likelihood - misfit / 2.0)
}

fn cut(rows: &[Row]) -> f64 {
    let direction = |row: &Row| Point::new(row.slopes[0], row.slopes[1]).bearing();
    let first = rows.first().map_or(0.0, direction);
    let turns = rows.iter().map(|row| angle::signed(2.0 * (direction(row) - first)) / 2.0);
    let (least, most) = turns.fold((0.0, 0.0), |(least, most): (f64, f64), turn| (least.min(turn), most.max(turn)));
    (most - least).min(90.0)
}
