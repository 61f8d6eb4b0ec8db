//! The errors of bearings, learnt from trials on known positions.

use super::likelihood::student;
use crate::error::within;
use crate::locus::{Misfit, Observation};
use crate::math::angle::{self, DEGREE};
use crate::math::{Point, sorted_by};
use crate::{LonLat, Result, fix};
use serde::{Deserialize, Serialize};

/// The version of [`ErrorModel`] that is written.
const VERSION: f64 = 1.0;

/// The fewest bearings that say anything of a spread.
const FEWEST: usize = 3;

/// The degrees of freedom that are tried, from very heavy tails to all but normal ones.
const FREEDOMS: [u32; 7] = [2, 3, 4, 6, 10, 16, 30];

/// The rounds in which weights, biases and scale are fitted to each other. They settle in about ten.
const ROUNDS: usize = 30;

/// The spread of biases that is expected before any trial, as a share of the scale. It shrinks that of a few bearings.
const USUAL_BIAS: f64 = 0.5;

/// The least scale in degrees, so that faultless trials still give a model.
const LEAST_SCALE: f64 = 1e-3;

/// Observations of a position that is known.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Trial {
    /// The true position.
    pub position: LonLat,
    /// What was observed. Only the bearings are used, and the `name` of each is taken for its observer.
    pub observations: Vec<Observation>,
}

/// The bias of one observer's bearings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ObserverBias {
    /// The `name` of the observations.
    pub name: String,
    /// The degrees by which they read too high.
    pub bias: f64,
    /// How many bearings showed it.
    pub bearings: usize,
}

/// How bearings err. It is plain data, to be stored as JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ErrorModel {
    /// The version of this form: 1.
    pub version: f64,
    /// The scale of the errors in degrees, as of Student's t. It is the standard deviation if the tails are light.
    pub sigma: f64,
    /// The degrees of freedom of that t, from 2 for very heavy tails to 30 for all but normal ones.
    pub freedom: f64,
    /// What the variance is multiplied by, because the bearings of one fix err together and the trials are few.
    pub inflation: f64,
    /// The degrees by which bearings read too high, where their observer is not listed.
    pub bias: f64,
    /// Each observer who took more than one bearing.
    pub observers: Vec<ObserverBias>,
    /// How many trials it was learnt from.
    pub trials: usize,
    /// How many bearings they held.
    pub bearings: usize,
}

impl ErrorModel {
    pub(super) fn check(&self) -> Result<()> {
        if self.version != VERSION {
            fail!("unknown-value", "version must be 1; this model is from a later release, or is none");
        }
        within("sigma", self.sigma, 1e-9, 180.0)?;
        within("freedom", self.freedom, 1.0, 30.0)?;
        within("inflation", self.inflation, 1.0, 1e6)?;
        let biases = self.observers.iter().map(|observer| observer.bias).chain([self.bias]);
        biases.into_iter().try_for_each(|bias| within("bias", bias, -180.0, 180.0).map(|_| ()))
    }

    pub(super) fn bias_of(&self, name: Option<&str>) -> f64 {
        self.observers.iter().find(|observer| Some(&*observer.name) == name).map_or(self.bias, |found| found.bias)
    }
}

/// Each name, with its count of bearings.
type Names = Vec<(String, usize)>;

/// One bearing of a trial.
struct Reading {
    trial: usize,
    /// Its observer's place in the list.
    observer: Option<usize>,
    misfit: Misfit,
}

/// Student's t fitted to the readings with so many degrees of freedom.
struct Fitted {
    freedom: f64,
    scale: f64,
    bias: f64,
    /// What each observer adds to that bias.
    own: Vec<f64>,
    score: f64,
}

/// The spread, tails and bias of bearings, from trials on known positions.
///
/// ```
/// use littrow::locate::{Trial, calibrate};
/// use littrow::{LonLat, Observation};
///
/// let taken = [(0.0, 49.99, 8.0), (-0.01, 50.0, 93.0), (0.0, 50.01, 191.0), (0.01, 50.0, 262.0)];
/// let observations = taken.map(|(lon, lat, bearing)| Observation::from_station(LonLat::new(lon, lat), bearing)).into();
/// let errors = calibrate(&[Trial { position: LonLat::new(0.0, 50.0), observations }], &Default::default())?;
/// assert!((4.0..12.0).contains(&errors.sigma));
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn calibrate(trials: &[Trial], options: &fix::Options) -> Result<ErrorModel> {
    let (readings, names) = readings(trials, options)?;
    if readings.len() < FEWEST {
        fail!(
            "too-few-observations",
            "trials has {} bearings, and a calibration needs at least three",
            readings.len()
        );
    }
    // Few bearings cannot show that the tails are light.
    let freedoms = FREEDOMS.into_iter().filter(|freedom| *freedom == 2 || (*freedom as usize) < readings.len() / 2);
    let fits = freedoms.map(|freedom| Fitted::new(&readings, names.len(), freedom)).collect();
    let best = sorted_by(fits, |fitted: &Fitted| -fitted.score).swap_remove(0);
    let count = readings.len() as f64;
    let observers = names.into_iter().zip(&best.own).filter(|((_, bearings), _)| *bearings > 1);
    Ok(ErrorModel {
        version: VERSION,
        sigma: best.scale,
        freedom: best.freedom,
        inflation: best.dependence(&readings) * (count + 1.0) / (count - 1.0),
        bias: angle::signed(best.bias),
        observers: observers
            .map(|((name, bearings), own)| ObserverBias { name, bias: angle::signed(best.bias + own), bearings })
            .collect(),
        trials: readings.chunk_by(|a, b| a.trial == b.trial).count(),
        bearings: readings.len(),
    })
}

/// The bearings of the trials, and their names.
fn readings(trials: &[Trial], options: &fix::Options) -> Result<(Vec<Reading>, Names)> {
    let (mut readings, mut names) = (Vec::new(), Names::new());
    options.check()?;
    for (trial, Trial { position, observations }) in trials.iter().enumerate() {
        let named = |error: crate::Error| error.within(&format!("trials[{trial}]"));
        let position = position.checked("position").map_err(named)?;
        let lines = fix::lines(observations, options).map_err(named)?;
        let run = if lines.is_empty() { None } else { fix::Run::new(observations, options).map_err(named)? };
        let track = run.and_then(|run| run.positions(&options.earth, position, [0.0; 2]));
        for (index, (line, observation)) in lines.iter().zip(observations).enumerate() {
            let misfit = line.misfit(&options.earth, track.as_ref().map_or(position, |track| track[index]));
            if !line.sight.is_bearing() || !misfit.gradient.is_finite() {
                continue;
            }
            let observer = observation.name.as_ref().map(|name| {
                let place = names.iter().position(|known| known.0 == *name).unwrap_or(names.len());
                names.resize(names.len().max(place + 1), (name.clone(), 0));
                names[place].1 += 1;
                place
            });
            readings.push(Reading { trial, observer, misfit });
        }
    }
    // A name that occurs once is a label, and no observer.
    readings.iter_mut().for_each(|reading| reading.observer = reading.observer.filter(|place| names[*place].1 > 1));
    Ok((readings, names))
}

impl Fitted {
    /// By expectation and maximisation, from the circular mean.
    fn new(readings: &[Reading], observers: usize, freedom: u32) -> Self {
        let mean =
            readings.iter().fold(Point::default(), |sum, reading| sum + Point::toward(reading.misfit.residual));
        let bias = angle::signed(mean.bearing());
        let mut fit =
            Self { freedom: freedom.into(), scale: 1.0 / DEGREE, bias, own: vec![0.0; observers], score: 0.0 };
        let restraint = USUAL_BIAS.powi(-2);
        for _ in 0..ROUNDS {
            let weights: Vec<f64> = readings.iter().map(|reading| fit.weight(reading)).collect();
            let weighed = || readings.iter().zip(&weights);
            let total: f64 = weights.iter().sum();
            fit.bias += weighed().map(|(reading, weight)| weight * fit.error(reading)).sum::<f64>() / total;
            let mut sums: Vec<(f64, f64)> = fit.own.iter().map(|own| (-restraint * own, restraint)).collect();
            for (reading, weight) in weighed() {
                if let Some(sum) = reading.observer.map(|place| &mut sums[place]) {
                    *sum = (sum.0 + weight * fit.error(reading), sum.1 + weight);
                }
            }
            fit.own.iter_mut().zip(&sums).for_each(|(own, sum)| *own += sum.0 / sum.1);
            // Each bias that is fitted takes up some of the spread.
            let taken = 1.0 + sums.iter().map(|sum| 1.0 - restraint / sum.1).sum::<f64>();
            let squares: f64 = weighed().map(|(reading, weight)| weight * fit.error(reading).powi(2)).sum();
            let left = (1.0 - taken / readings.len() as f64).max(0.5);
            fit.scale = (squares / (total * left)).sqrt().clamp(LEAST_SCALE, 180.0);
        }
        fit.score = readings
            .iter()
            .map(|reading| (student(fit.error(reading) / fit.scale, freedom) / fit.scale).ln())
            .sum();
        fit
    }

    fn error(&self, reading: &Reading) -> f64 {
        angle::signed(reading.misfit.residual - self.bias - reading.observer.map_or(0.0, |place| self.own[place]))
    }

    fn weight(&self, reading: &Reading) -> f64 {
        (self.freedom + 1.0) / (self.freedom + (self.error(reading) / self.scale).powi(2))
    }

    /// How much more of the errors looks like a shift of the position than chance would give. That part of them no
    /// residual can show.
    fn dependence(&self, readings: &[Reading]) -> f64 {
        let pull = |reading: &Reading| self.weight(reading) * self.error(reading);
        let usual = readings.iter().map(|reading| pull(reading).powi(2)).sum::<f64>() / readings.len() as f64;
        // One trial of independent errors is counted in, so that a lone trial does not decide.
        let (mut shifts, mut count) = (usual, 1.0);
        for trial in readings.chunk_by(|a, b| a.trial == b.trial).filter(|trial| trial.len() > 2) {
            let (mut along, mut east, mut north, mut both) = (Point::default(), 0.0, 0.0, 0.0);
            for reading in trial {
                let Point { x, y } = reading.misfit.gradient;
                along = along + reading.misfit.gradient * pull(reading);
                (east, north, both) = (east + x * x, north + y * y, both + x * y);
            }
            let determinant = east * north - both * both;
            if determinant > 1e-12 * east * north {
                shifts += (north * along.x.powi(2) - 2.0 * both * along.x * along.y + east * along.y.powi(2))
                    / (2.0 * determinant);
                count += 1.0;
            }
        }
        (shifts / (count * usual)).max(1.0)
    }
}
