//! The state of the Kalman filter: the position, and the errors that move it or that lines share.
//!
//! Each error is a first-order Gauss–Markov process with a variance of 1. Its size in metres a second, or in degrees,
//! is given by a gain, which may change from leg to leg.

use crate::fix::Ellipse;
use crate::math::Point;
use crate::{Earth, LonLat};

/// The places of the errors. A current has two, east and north. Those before `MOVING` move the position.
pub const TIDE: usize = 0;
pub const STEADY_CURRENT: usize = 2;
pub const COMPASS: usize = 4;
pub const SPEED: usize = 5;
pub const STEERING: usize = 6;
pub const MOVING: usize = 7;
pub const BEARING_OFFSET: usize = 7;
pub const ALTITUDE_OFFSET: usize = 8;
pub const ERRORS: usize = 9;

/// The correlation time of each error, in hours. A semidiurnal stream keeps a correlation of 0.7 for an hour and a
/// half, as this tide does. An ocean current and a compass's error last for days. A speed and a helmsman change with
/// the watch, a hand compass's deviation with the heading, and a sextant's index error from day to day.
const CORRELATION_HOURS: [f64; ERRORS] = [4.0, 4.0, 120.0, 120.0, 120.0, 12.0, 6.0, 6.0, 24.0];

/// The position east and north, and then the errors.
pub const SIZE: usize = 2 + ERRORS;
pub type Vector = [f64; SIZE];

/// The velocity that one sigma of each error gives.
pub type Gains = [Point; MOVING];

pub const CONFIDENCE: f64 = 0.95;

#[derive(Clone)]
pub struct State {
    pub position: LonLat,
    pub errors: [f64; ERRORS],
    pub covariance: [Vector; SIZE],
}

pub fn dot(a: &Vector, b: &Vector) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The metres east and north from one position to another, true in distance and azimuth.
pub fn offset(earth: &Earth, from: LonLat, to: LonLat) -> Point {
    if from == to {
        return Point::default();
    }
    let way = earth.geodesic(from, to);
    Point::toward(way.azimuth) * way.distance
}

impl State {
    /// A position with a sigma in metres, and nothing known of any error.
    pub fn new(position: LonLat, sigma: f64) -> Self {
        let mut covariance = [[0.0; SIZE]; SIZE];
        for (place, row) in covariance.iter_mut().enumerate() {
            row[place] = if place < 2 { sigma * sigma } else { 1.0 };
        }
        Self { position, errors: [0.0; ERRORS], covariance }
    }

    /// Forgets what was learnt of an error, and gives it a new sigma.
    pub fn reset(&mut self, error: usize, sigma: f64) {
        let place = 2 + error;
        self.errors[error] = 0.0;
        self.covariance.iter_mut().for_each(|row| row[place] = 0.0);
        self.covariance[place] = [0.0; SIZE];
        self.covariance[place][place] = sigma * sigma;
    }

    /// Forgets what was learnt of both currents, and gives them a new sigma.
    pub fn reset_currents(&mut self, sigma: f64) {
        (TIDE..COMPASS).for_each(|error| self.reset(error, sigma));
    }

    /// Carries the errors and the covariance forward, and gives the metres by which the errors have moved the position.
    pub fn predict(&mut self, gains: &Gains, seconds: f64) -> Point {
        let mut moved = Point::default();
        for (error, hours) in CORRELATION_HOURS.into_iter().enumerate() {
            let (place, memory) = (2 + error, 3600.0 * hours);
            let ratio = seconds / memory;
            let lost = -(-ratio).exp_m1();
            let gain = gains.get(error).map_or(Point::default(), |gain| *gain * memory);
            let (gain, kept) = ([gain.x, gain.y], 1.0 - lost);
            moved = moved + Point::new(gain[0], gain[1]) * (lost * self.errors[error]);
            self.errors[error] *= kept;

            // P becomes F P Fᵀ, where F adds the error's integral to the position and then decays the error.
            let own = self.covariance[place];
            for (column, value) in own.into_iter().enumerate() {
                self.covariance[0][column] += gain[0] * lost * value;
                self.covariance[1][column] += gain[1] * lost * value;
                self.covariance[place][column] *= kept;
            }
            for row in &mut self.covariance {
                row[0] += gain[0] * lost * row[place];
                row[1] += gain[1] * lost * row[place];
                row[place] *= kept;
            }

            // The noise of the process and of its integral. The closed form of the second cancels over a short step.
            let integral =
                if ratio < 1e-3 { ratio.powi(3) * (2.0 / 3.0) } else { 2.0 * (ratio - lost) - lost * lost };
            self.covariance[place][place] += 1.0 - kept * kept;
            for axis in 0..2 {
                self.covariance[axis][place] += gain[axis] * lost * lost;
                self.covariance[place][axis] += gain[axis] * lost * lost;
                self.covariance[axis][0] += gain[axis] * gain[0] * integral;
                self.covariance[axis][1] += gain[axis] * gain[1] * integral;
            }
        }
        moved
    }

    /// The position's east², east·north and north².
    pub fn spread(&self) -> [f64; 3] {
        [self.covariance[0][0], self.covariance[0][1], self.covariance[1][1]]
    }

    /// The position's variance in the direction of a unit vector.
    pub fn variance_along(&self, Point { x, y }: Point) -> f64 {
        let [east, both, north] = self.spread();
        (x * x * east + 2.0 * x * y * both + y * y * north).max(0.0)
    }

    /// The squared Mahalanobis length of a step from the position.
    pub fn sigmas_squared(&self, step: Point) -> f64 {
        let [east, both, north] = self.spread();
        self.variance_along(step.left()) / (east * north - both * both).max(1e-12)
    }

    pub fn ellipse(&self) -> Ellipse {
        let [east, both, north] = self.spread();
        let (east, north) = (east.max(1e-6), north.max(1e-6));
        Ellipse::new([east, north, both, (east * north - both * both).max(1e-12)], CONFIDENCE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tide_alone(sigma: f64) -> Gains {
        std::array::from_fn(|error| Point::new(if error == TIDE { sigma } else { 0.0 }, 0.0))
    }

    #[test]
    fn the_position_has_the_variance_of_an_integrated_gauss_markov_process() {
        let memory = 3600.0 * CORRELATION_HOURS[TIDE];
        for seconds in [5.0, 600.0, 20_000.0, 5e5] {
            let mut state = State::new(LonLat::default(), 0.0);
            state.predict(&tide_alone(0.4), seconds);
            let ratio = seconds / memory;
            let wanted = 2.0 * (0.4 * memory).powi(2) * (ratio + (-ratio).exp_m1());
            assert!((state.spread()[0] / wanted - 1.0).abs() < 1e-6, "{seconds}");
        }
    }

    #[test]
    fn many_short_steps_equal_one_long_one() {
        let gains: Gains = std::array::from_fn(|error| Point::toward(50.0 * error as f64) * 0.3);
        let mut short = State { errors: [0.5; ERRORS], ..State::new(LonLat::default(), 10.0) };
        let mut long = short.clone();
        let moved = (0..100).fold(Point::default(), |sum, _| sum + short.predict(&gains, 300.0));
        assert!(moved.distance(long.predict(&gains, 30_000.0)) < 1e-6);
        for (a, b) in short.covariance.as_flattened().iter().zip(long.covariance.as_flattened()) {
            assert!((a - b).abs() <= 1e-6 * b.abs() + 1e-9, "{a} {b}");
        }
    }
}
