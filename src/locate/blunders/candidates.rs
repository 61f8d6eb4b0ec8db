//! The usual slips of the pen, each with the way to mend it.

use super::slip::SlipKind;
use crate::earth::{LonLat, magnetic};
use crate::error::Shown;
use crate::fix;
use crate::locate::error_model::accuracy::{Evidence, Source};
use crate::locate::problem::Problem;
use crate::locus::Reference;
use crate::math::{Lane, Vector, angle, sorted_by};
use crate::v2::{Measurement, Observation, Warning};

/// The most lines of which each is suspected of a wrong value. In a longer log one such line hardly matters.
const SUSPECTED: usize = 12;

/// The odds of each slip before the lines are crossed. A wrong north is chosen for a whole log more often than for a row.
const RARE: f64 = 0.02;
const WRONG_NORTH: f64 = 0.1;

/// The year for the variation of a log with no date. It changes by a degree in a decade or so.
const USUAL_YEAR: f64 = 2026.0;

#[derive(Clone, Copy)]
enum Change {
    /// A station was meant to be elsewhere, and this is how it went wrong.
    Station {
        typed: LonLat,
        meant: LonLat,
        how: &'static str,
    },
    Reciprocal,
    /// By this variation.
    Magnetic(f64),
}

pub struct Correction {
    change: Change,
    /// The lines that it affects, in order.
    pub rows: Vec<usize>,
    /// Its odds before the lines are crossed.
    pub prior: f64,
}

impl Correction {
    pub fn kind(&self) -> SlipKind {
        match self.change {
            Change::Station { .. } => SlipKind::Station,
            Change::Reciprocal => SlipKind::Reciprocal,
            Change::Magnetic(_) => SlipKind::Magnetic,
        }
    }

    fn measurement(&self, measurement: Measurement) -> Measurement {
        match self.change {
            Change::Station { typed, meant, .. } => {
                measurement.moved(measurement.stations().map(|at| if at == typed { meant } else { at }))
            }
            Change::Reciprocal => {
                measurement.shifted(angle::unsigned(measurement.value() + 180.0) - measurement.value())
            }
            Change::Magnetic(variation) => measurement.shifted(variation),
        }
    }

    /// All the evidence, with it made.
    pub fn evidence(&self, problem: &Problem) -> Vec<Evidence> {
        let mut evidence = problem.evidence.clone();
        for row in &self.rows {
            let line = &mut evidence[*row].line;
            line.measurement = self.measurement(line.measurement);
        }
        evidence
    }

    /// An observation as it was meant.
    pub fn corrected(&self, observation: &Observation, options: &fix::Options) -> Observation {
        let mut meant = observation.clone();
        match self.change {
            Change::Magnetic(variation) => {
                let can_look_up = year(observation, options).or(options.corrections.variation).is_some();
                meant.reference = Some(Reference::Magnetic);
                meant.variation = meant.variation.or((!can_look_up).then_some(tenths(variation)));
            }
            _ => meant.measurement = self.measurement(meant.measurement),
        }
        meant
    }

    pub fn warning(&self, observations: &[Observation], is_left_out: bool) -> Warning {
        let (first, more) = (&observations[self.rows[0]], self.rows.len() - 1);
        let label = match self.change {
            _ if more == 0 => first.label(self.rows[0]),
            Change::Magnetic(_) => "every bearing".to_owned(),
            _ => format!("{} and {more} more of its station", first.label(self.rows[0])),
        };
        let what = match self.change {
            Change::Station { meant, how, .. } => {
                let [lat, lon] = [meant.lat, meant.lon].map(|degrees| Shown((degrees * 1e5).round() / 1e5));
                format!("its station seems to have {how}, and to belong at latitude {lat}, longitude {lon}")
            }
            Change::Reciprocal => {
                format!(
                    "it looks like a reciprocal. At {}° it would fit",
                    Shown(tenths(self.measurement(first.measurement).value()))
                )
            }
            Change::Magnetic(variation) => {
                format!(
                    "it may be magnetic, and not true. With a variation of {}° it would fit",
                    Shown(tenths(variation))
                )
            }
        };
        warning!("slip", "{} {label}: {what}.", if is_left_out { "Left out" } else { "Check" })
    }
}

fn tenths(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}

fn year(observation: &Observation, options: &fix::Options) -> Option<f64> {
    observation.time.and_then(|time| time.year()).or(options.corrections.date.and_then(|date| date.year()))
}

/// Every slip worth weighing: of each station and bearing of a short log, or of the most outlying station of a long one.
pub fn corrections(problem: &Problem) -> Vec<Correction> {
    let measurements: Vec<Measurement> = problem.observed.iter().map(|line| line.measurement).collect();
    let is_short = measurements.len() <= SUSPECTED;
    let stations: Vec<LonLat> = measurements.iter().flat_map(|measurement| measurement.stations()).collect();
    let middle = stations.iter().fold(Vector::default(), |sum, at| sum + at.normal());
    let mut suspects = sorted_by(stations, |at| at.normal().dot(middle));
    suspects.dedup();
    suspects.truncate(if is_short { 2 * SUSPECTED } else { 1 });
    let mut found: Vec<Correction> =
        suspects.into_iter().flat_map(|typed| of_station(&measurements, typed)).collect();
    if is_short {
        let bearings = (0..measurements.len()).filter(|row| measurements[*row].is_bearing());
        found.extend(bearings.map(|row| Correction { change: Change::Reciprocal, rows: vec![row], prior: RARE }));
        found.extend(of_north(problem));
    }
    found
}

/// Those that bring a station nearer to the others.
fn of_station(measurements: &[Measurement], typed: LonLat) -> Vec<Correction> {
    let others: Vec<Vector> = measurements
        .iter()
        .flat_map(|measurement| measurement.stations())
        .filter(|at| *at != typed)
        .map(LonLat::normal)
        .collect();
    let middle = others.iter().fold(Vector::default(), |sum, at| sum + *at).unit();
    let spread = others.iter().map(|at| at.distance(middle)).sum::<f64>() / others.len() as f64;
    let remoteness = |at: LonLat| at.normal().distance(middle).norm(spread).max(1e-9);
    let LonLat { lon, lat } = typed;
    let ways = [
        (-lon, lat, "lost the sign of its longitude, or its E or W"),
        (lon, -lat, "lost the sign of its latitude, or its N or S"),
        (-lon, -lat, "lost the signs of its latitude and longitude"),
        (lat, lon, "its latitude and longitude swapped"),
    ];
    let correction = |(lon, lat, how): (f64, f64, &'static str)| {
        let meant = LonLat::new(lon, lat);
        let nearer = remoteness(typed) / remoteness(meant);
        (lat.abs() < 90.0 && nearer > 1.0).then(|| Correction {
            change: Change::Station { typed, meant, how },
            rows: (0..measurements.len()).filter(|row| measurements[*row].stations().contains(&typed)).collect(),
            // Stations are taken to scatter about the rest as Student's t does in the plane, with two degrees of freedom.
            prior: RARE * nearer.powi(4),
        })
    };
    ways.into_iter().filter_map(correction).collect()
}

/// Each or all of the bearings given as true, taken as magnetic.
fn of_north(problem: &Problem) -> Vec<Correction> {
    let options = &problem.options.fix;
    let variation = |row: usize| {
        let (observation, line) = (&problem.observations[row], &problem.observed[row]);
        let aboard = problem.fix.as_ref().filter(|_| fix::is_aboard(line)).map(|fix| fix.position);
        let year = year(observation, options).unwrap_or(USUAL_YEAR);
        let modelled = || magnetic::declination(aboard.unwrap_or(line.measurement.stations()[0]), year);
        observation.variation.or(options.corrections.variation).unwrap_or_else(modelled)
    };
    // With no sigma, a variation cannot be told from an error.
    let is_suspect = |row: &usize| {
        let Evidence { line, source, .. } = problem.evidence[*row];
        line.measurement.is_bearing()
            && problem.observations[*row].reference.is_none_or(|north| north == Reference::True)
            && source != Source::Estimated
            && variation(*row).abs() > 2.0 * line.sigma
    };
    let suspects: Vec<usize> = (0..problem.observed.len()).filter(is_suspect).collect();
    let each = suspects.iter().map(|row| (vec![*row], RARE));
    let sets = each.chain((suspects.len() > 1).then(|| (suspects.clone(), WRONG_NORTH)));
    sets.map(|(rows, prior)| Correction { change: Change::Magnetic(variation(rows[0])), rows, prior }).collect()
}
