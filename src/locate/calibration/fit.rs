//! The errors of bearings, learnt from trials on known positions.
//!
//! Student's t is fitted by expectation–maximisation, for each of a few degrees of freedom. An error of the stations'
//! positions is found by profile likelihood, and kept if a likelihood-ratio test shows it.

use super::variance_components;
use crate::locate::error_model::calibrated::{
    ErrorModel, ObserverBias, VERSION, VERSION_WITH_STATIONS, scarcity, variance_per_scale,
};
use crate::locate::error_model::observers::observers;
use crate::locate::error_model::student;
use crate::locus::Misfit;
use crate::math::angle::{self, DEGREE};
use crate::math::{Lane, Point, median, sorted_by};
use crate::v2::{Observation, Result};
use crate::{LonLat, fix};
use serde::Deserialize;

/// The fewest bearings that say anything of a spread.
const FEWEST: usize = 3;

/// The degrees of freedom that are tried, from very heavy tails to all but normal ones.
const FREEDOMS: [u32; 7] = [2, 3, 4, 6, 10, 16, 30];

/// The rounds in which weights, biases and scale are fitted to each other. They settle in about ten.
const ROUNDS: usize = 30;

/// The prior spread of the observers' biases, as a share of the scale. It shrinks a bias that rests on few bearings.
const USUAL_BIAS: f64 = 0.5;

/// The least scale is this many degrees divided by the count of bearings, because a few bearings may agree by chance or
/// by rounding.
const LEAST_SCALE: f64 = 2.0;

/// The errors of the stations that are tried. Each is given by the range at which it equals the bearings' own error, as
/// a power of this ratio times the median range: from a tenth of that, where it hardly shows, to three times it.
const CROSSOVER_RATIO: f64 = 1.41;
const CROSSOVER_POWERS: std::ops::RangeInclusive<i32> = -7..=3;

/// The gain in log-likelihood at which an error of the stations is kept. Chance gives that much once in forty times.
const SHOWN: f64 = 1.92;

/// Observations of a position that is known.
#[derive(Clone, Debug, serde::Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
pub struct Trial {
    /// The true position.
    pub position: LonLat,
    /// What was observed. Only the bearings are used, and the `name` of each is taken for its observer.
    pub observations: Vec<Observation>,
}

/// Each name, with its count of bearings.
type Names = Vec<(String, usize)>;

/// One bearing of a trial.
struct Bearing {
    trial: usize,
    /// The observer's index in the list.
    observer: Option<usize>,
    /// The index of the offset that this bearing shares with others of its trial.
    offset: usize,
    misfit: Misfit,
}

/// Student's t fitted to the bearings' errors, for one number of degrees of freedom.
struct Fitted {
    freedom: f64,
    scale: f64,
    /// The range in metres within which a station's position error outweighs the bearings' own scale, or 0.
    crossover: f64,
    bias: f64,
    /// Each observer's bias, in addition to the common bias.
    own: Vec<f64>,
    score: f64,
}

/// The spread, tails and bias of bearings, the part that they share and the error of their stations, from trials on
/// known positions.
///
/// ```
/// use littrow::LonLat;
/// use littrow::v2::{Observation, Trial, calibrate};
///
/// let taken = [(0.0, 49.99, 8.0), (-0.01, 50.0, 93.0), (0.0, 50.01, 191.0), (0.01, 50.0, 262.0)];
/// let observations = taken.map(|(lon, lat, bearing)| Observation::from_station(LonLat::new(lon, lat), bearing)).into();
/// let errors = calibrate(&[Trial { position: LonLat::new(0.0, 50.0), observations }], &Default::default())?;
/// assert!((4.0..12.0).contains(&errors.sigma));
/// # Ok::<(), littrow::Error>(())
/// ```
pub fn calibrate(trials: &[Trial], options: &fix::Options) -> Result<ErrorModel> {
    let (taken, names) = taken(trials, options)?;
    if taken.len() < FEWEST {
        fail!(
            "too-few-observations",
            "a calibration needs at least three bearings, and the trials have {}",
            taken.len()
        );
    }
    // Few bearings cannot show that the tails are light.
    let freedoms = FREEDOMS.into_iter().filter(|freedom| *freedom == 2 || (*freedom as usize) < taken.len() / 2);
    let fitted = |crossover: f64| {
        let fits = freedoms.clone().map(|freedom| Fitted::new(&taken, names.len(), freedom, crossover)).collect();
        sorted_by(fits, |fitted: &Fitted| -fitted.score).swap_remove(0)
    };
    let plain = fitted(0.0);
    // The tails are chosen afresh only for the likeliest error of the stations, which saves most of the work.
    let middle = median(taken.iter().map(|bearing| bearing.misfit.range).collect());
    let profile = CROSSOVER_POWERS
        .map(|power| Fitted::new(&taken, names.len(), plain.freedom as u32, middle * CROSSOVER_RATIO.powi(power)));
    let with_stations = fitted(sorted_by(profile.collect(), |fitted: &Fitted| -fitted.score)[0].crossover);
    let best = if with_stations.score > plain.score + SHOWN { with_stations } else { plain };
    let station_sigma = Some((best.scale * DEGREE * best.crossover).min(1e7)).filter(|metres| *metres > 0.0);
    let (shares, trials) = (best.shares(&taken), taken.chunk_by(|a, b| a.trial == b.trial).count());
    // The bias is itself measured with an error, and every later bearing shares that.
    let offset = shares.offset * (1.0 + 1.0 / trials as f64) + 1.0 / taken.len() as f64;
    let observers = names.into_iter().zip(&best.own).filter(|((_, bearings), _)| *bearings > 1);
    Ok(ErrorModel {
        version: if station_sigma.is_some() { VERSION_WITH_STATIONS } else { VERSION },
        station_sigma,
        sigma: best.scale,
        freedom: best.freedom,
        inflation: scarcity(taken.len()),
        shared_sigma: Some((best.scale * (offset.min(1.0) * variance_per_scale(best.freedom)).sqrt()).min(180.0)),
        correlation: Some(shares.shift / (2.0 * (1.0 - shares.offset))),
        bias: angle::signed(best.bias),
        observers: observers
            .map(|((name, bearings), own)| ObserverBias { name, bias: angle::signed(best.bias + own), bearings })
            .collect(),
        trials,
        bearings: taken.len(),
    })
}

/// The bearings of the trials, and their names.
fn taken(trials: &[Trial], options: &fix::Options) -> Result<(Vec<Bearing>, Names)> {
    let (mut taken, mut names) = (Vec::new(), Names::new());
    options.check()?;
    for (trial, Trial { position, observations }) in trials.iter().enumerate() {
        let named = |error: crate::v2::Error| error.within(&format!("trials[{trial}]"));
        let position = position.validated("position").map_err(named)?;
        let lines = fix::lines(observations, options).map_err(named)?;
        let run = if lines.is_empty() { None } else { fix::Run::new(observations, options).map_err(named)? };
        let track = run.and_then(|run| run.positions(&options.earth, position, [0.0; 2]));
        let offsets = observers(observations);
        for (index, (line, observation)) in lines.iter().zip(observations).enumerate() {
            let misfit = line.misfit(&options.earth, track.as_ref().map_or(position, |track| track[index]));
            if !line.measurement.is_bearing() || !misfit.gradient.is_finite() {
                continue;
            }
            let observer = observation.name.as_ref().map(|name| {
                let place = names.iter().position(|known| known.0 == *name).unwrap_or(names.len());
                names.resize(names.len().max(place + 1), (name.clone(), 0));
                names[place].1 += 1;
                place
            });
            taken.push(Bearing { trial, observer, offset: offsets[index], misfit });
        }
    }
    // A name that occurs once is a label, and no observer.
    taken.iter_mut().for_each(|bearing| bearing.observer = bearing.observer.filter(|place| names[*place].1 > 1));
    Ok((taken, names))
}

impl Fitted {
    /// Fits by expectation–maximisation, starting from the circular mean.
    fn new(taken: &[Bearing], observers: usize, freedom: u32, crossover: f64) -> Self {
        let mean = taken.iter().fold(Point::default(), |sum, bearing| sum + Point::toward(bearing.misfit.residual));
        let bias = angle::signed(mean.bearing());
        let mut fit = Self {
            freedom: freedom.into(),
            scale: 1.0 / DEGREE,
            crossover,
            bias,
            own: vec![0.0; observers],
            score: 0.0,
        };
        let restraint = USUAL_BIAS.powi(-2);
        for _ in 0..ROUNDS {
            let weights: Vec<f64> =
                taken.iter().map(|bearing| fit.weight(bearing) / fit.widening(bearing).powi(2)).collect();
            let weighed = || taken.iter().zip(&weights);
            let total: f64 = weights.iter().sum();
            fit.bias += weighed().map(|(bearing, weight)| weight * fit.error(bearing)).sum::<f64>() / total;
            let mut sums: Vec<(f64, f64)> = fit.own.iter().map(|own| (-restraint * own, restraint)).collect();
            for (bearing, weight) in weighed() {
                if let Some(sum) = bearing.observer.map(|place| &mut sums[place]) {
                    *sum = (sum.0 + weight * fit.error(bearing), sum.1 + weight);
                }
            }
            fit.own.iter_mut().zip(&sums).for_each(|(own, sum)| *own += sum.0 / sum.1);
            // Each bias that is fitted takes up some of the spread.
            let fitted = 1.0 + sums.iter().map(|sum| 1.0 - restraint / sum.1).sum::<f64>();
            let squares: f64 = weighed().map(|(bearing, weight)| weight * fit.error(bearing).powi(2)).sum();
            let left = (1.0 - fitted / taken.len() as f64).max(0.5);
            let count: f64 = taken.iter().map(|bearing| fit.weight(bearing)).sum();
            fit.scale = (squares / (count * left)).sqrt().clamp(LEAST_SCALE / taken.len() as f64, 180.0);
        }
        fit.score = taken
            .iter()
            .map(|bearing| {
                (student::density(fit.deviate(bearing), freedom) / (fit.scale * fit.widening(bearing))).ln()
            })
            .sum();
        fit
    }

    fn error(&self, bearing: &Bearing) -> f64 {
        angle::signed(bearing.misfit.residual - self.bias - bearing.observer.map_or(0.0, |place| self.own[place]))
    }

    /// What the error of a bearing's station multiplies its scale by.
    fn widening(&self, bearing: &Bearing) -> f64 {
        (self.crossover / bearing.misfit.range).norm(1.0)
    }

    fn deviate(&self, bearing: &Bearing) -> f64 {
        self.error(bearing) / (self.scale * self.widening(bearing))
    }

    fn weight(&self, bearing: &Bearing) -> f64 {
        (self.freedom + 1.0) / (self.freedom + self.deviate(bearing).powi(2))
    }

    /// The variance components of the errors. Each error is taken by its influence on a fix, so that an outlier does
    /// not decide the result.
    fn shares(&self, taken: &[Bearing]) -> variance_components::Shares {
        let pull = |bearing: &Bearing| variance_components::Pull {
            size: self.weight(bearing) * self.deviate(bearing),
            gradient: bearing.misfit.gradient * (1.0 / self.widening(bearing)),
            observer: bearing.offset,
        };
        let trials = taken.chunk_by(|a, b| a.trial == b.trial);
        variance_components::shares(trials.map(|trial| trial.iter().map(pull).collect()))
    }
}
