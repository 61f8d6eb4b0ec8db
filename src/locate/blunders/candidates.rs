//! The candidate corrections: each kind's usual blunders, a misplaced station, a wrong north, and the caller's own.

use crate::earth::{LonLat, magnetic};
use crate::error::Shown;
use crate::fix::{self, Run};
use crate::locate::error_model::accuracy::{Evidence, Source};
use crate::locate::hypothesis::Hypothesis;
use crate::locate::problem::Problem;
use crate::locus::Reference;
use crate::locus::kinds::kind::{Blunder, USUAL_BLUNDER};
use crate::math::{Lane, Vector, sorted_by};
use crate::v2::{Correction, Measurement, Observation, Unit, Warning};

/// The most lines for which each one is checked for a wrong value. In a longer log one such line hardly matters, and is
/// found as an outlier.
const SUSPECTED: usize = 12;

/// The prior odds that a whole log's north is wrong. The north is a single choice in a menu, so this is easier to miss
/// than an error in one row.
const WRONG_NORTH: f64 = 2.5 * USUAL_BLUNDER;

/// The year for the variation of a log with no date. It changes by a degree in a decade or so.
const USUAL_YEAR: f64 = 2026.0;

#[derive(Clone, Copy)]
enum Change {
    /// A station was meant to be elsewhere. `how` says what went wrong.
    Station { typed: LonLat, meant: LonLat, how: &'static str },
    /// A usual blunder in the value of its kind.
    Value(Blunder),
    /// The bearings were magnetic, with this variation.
    Magnetic(f64),
    /// The caller's correction, at this index in the option `candidates`.
    Supplied(usize),
}

pub struct Candidate {
    change: Change,
    /// The lines that the correction affects, in order.
    pub rows: Vec<usize>,
    /// The prior odds of the blunder.
    pub odds: f64,
}

impl Candidate {
    pub fn is_supplied(&self) -> bool {
        matches!(self.change, Change::Supplied(_))
    }

    /// Whether the blunder makes its rows worth leaving out. A bearing from the wrong north is out by too little for
    /// that.
    pub fn spoils_its_rows(&self) -> bool {
        !matches!(self.change, Change::Magnetic(_))
    }

    /// The corrected observation at one of the candidate's rows.
    fn observation(&self, place: usize, problem: &Problem) -> Observation {
        let options = problem.options;
        let mut meant = problem.observations[self.rows[place]].clone();
        match self.change {
            Change::Supplied(candidate) => meant = options.candidates[candidate].corrected[place].clone(),
            Change::Magnetic(variation) => {
                let can_look_up = year(&meant, &options.fix).or(options.fix.corrections.variation).is_some();
                meant.reference = Some(Reference::Magnetic);
                meant.variation = meant.variation.or((!can_look_up).then_some(tenths(variation)));
            }
            Change::Value(blunder) => meant.measurement = meant.measurement.with_value(blunder.meant),
            Change::Station { .. } => meant.measurement = self.moved(meant.measurement),
        }
        meant
    }

    fn moved(&self, measurement: Measurement) -> Measurement {
        let Change::Station { typed, meant, .. } = self.change else { return measurement };
        measurement.moved(measurement.stations().map(|at| if at == typed { meant } else { at }))
    }

    /// The corrected evidence at one of the candidate's rows. There is none if the caller's correction is of another
    /// kind.
    pub fn evidence(&self, place: usize, problem: &Problem) -> Option<Evidence> {
        let row = self.rows[place];
        let mut one = problem.evidence[row];
        let given = one.line.measurement;
        one.line.measurement = match self.change {
            Change::Station { .. } => self.moved(given),
            Change::Value(blunder) => given.shifted(blunder.meant - problem.observations[row].measurement.value()),
            Change::Magnetic(variation) => given.shifted(variation),
            Change::Supplied(_) => {
                let options = &problem.options.fix;
                let line = self.observation(place, problem).line(&options.earth, &options.corrections).ok()?;
                one.line.magnetic = line.magnetic;
                // The evidence is without any calibrated bias.
                let bias = problem.observed[row].measurement.value() - given.value();
                Some(line.measurement.shifted(-bias)).filter(|meant| meant.kind() == given.kind())?
            }
        };
        Some(one)
    }

    /// The hypothesis about all the observations in which this correction is made.
    pub fn hypothesis(&self, problem: &Problem) -> Option<Hypothesis> {
        let mut evidence = problem.evidence.clone();
        for (place, row) in self.rows.iter().enumerate() {
            evidence[*row] = self.evidence(place, problem)?;
        }
        // Another time for one line puts it elsewhere along the run. The same change to every time leaves the run as it
        // is.
        let mut run = None;
        if let (Some(given), [row], true) = (problem.model().run, &self.rows[..], self.is_supplied()) {
            let mut observations = problem.observations.to_vec();
            observations[*row] = self.observation(0, problem);
            let options = fix::Options { time: Some(given.time()), ..problem.options.fix.clone() };
            run = Run::new(&observations, &options).ok()?;
        }
        Some(Hypothesis::new(problem, evidence, run))
    }

    /// The warning that suggests this correction.
    pub fn warning(&self, problem: &Problem, odds: f64, left_out: bool) -> Warning {
        let first = &problem.observations[self.rows[0]];
        let name = first.label(self.rows[0]);
        let label = match (self.change, self.rows.len() - 1) {
            (_, 0) => name,
            (Change::Magnetic(_), _) => "every bearing".to_owned(),
            (Change::Station { .. }, more) => format!("{name} and {more} more of its station"),
            (_, more) => format!("{name} and {more} more"),
        };
        let mut warning = warning!("slip", "").of(self.rows.clone());
        let mut candidate = None;
        // The reason leaves out a position and a variation, which a user interface writes in its own way.
        let (kind, reason, more) = match self.change {
            Change::Station { typed, meant, how } => {
                let field = match first.measurement {
                    Measurement::Angle { left, .. } if left == typed => "left",
                    Measurement::Angle { .. } => "right",
                    _ => "station",
                };
                (warning.field, warning.position) = (Some(field), Some(meant));
                let [lat, lon] = [meant.lat, meant.lon].map(|degrees| Shown((degrees * 1e5).round() / 1e5));
                let more = format!(", and to belong at latitude {lat}, longitude {lon}");
                ("station", format!("its station seems to have {how}"), more)
            }
            Change::Value(Blunder { name, meant, words, .. }) => {
                let unit = first.measurement.unit();
                let value = if unit == Unit::Altitude { (meant * 1e3).round() / 1e3 } else { tenths(meant) };
                (warning.field, warning.value) = (Some(first.measurement.field()), Some(meant));
                (name, words.to_owned(), format!(". At {}{} it would fit", Shown(value), unit.symbol()))
            }
            Change::Magnetic(variation) => {
                (warning.field, warning.value) = (Some("reference"), Some(variation));
                let more = format!(". With a variation of {}° it would fit", Shown(tenths(variation)));
                ("magnetic", "it may be magnetic, and not true".to_owned(), more)
            }
            Change::Supplied(place) => {
                candidate = Some(place);
                let supplied = &problem.options.candidates[place];
                let unnamed =
                    || format!("a correction of the kind {} would fit", crate::error::quoted(&supplied.kind));
                (supplied.kind.as_str(), supplied.reason.clone().unwrap_or_else(unnamed), String::new())
            }
        };
        let corrected = (0..self.rows.len()).map(|place| self.observation(place, problem)).collect();
        Warning {
            message: format!("{} {label}: {reason}{more}.", if left_out { "Left out" } else { "Check" }),
            reason: Some(reason),
            suggestion: Some(Correction { kind: kind.to_owned(), corrected, odds, left_out, candidate }),
            ..warning
        }
    }
}

fn tenths(value: f64) -> f64 {
    (value * 10.0).round() / 10.0
}

fn year(observation: &Observation, options: &fix::Options) -> Option<f64> {
    observation.time.and_then(|time| time.year()).or(options.corrections.date.and_then(|date| date.year()))
}

/// Every correction worth weighing. The caller's are always included, since they may explain a disagreement with
/// `near`.
pub fn candidates(problem: &Problem) -> Vec<Candidate> {
    let supplied = problem.options.candidates.iter().enumerate().filter(|(_, one)| !one.indices.is_empty());
    let mut found: Vec<Candidate> = supplied
        .map(|(place, one)| Candidate {
            change: Change::Supplied(place),
            rows: one.indices.clone(),
            odds: one.odds,
        })
        .collect();
    if problem.is_amiss() {
        let mut usual = usual(problem);
        usual.retain(|one| found.iter().all(|supplied| supplied.rows != one.rows));
        found.extend(usual);
    }
    found
}

/// The usual blunders of each station and value of a short log, or of the most outlying station of a long one.
fn usual(problem: &Problem) -> Vec<Candidate> {
    let measurements: Vec<Measurement> = problem.observations.iter().map(|one| one.measurement).collect();
    let is_short = measurements.len() <= SUSPECTED;
    let marks: Vec<LonLat> = measurements.iter().flat_map(|measurement| measurement.marks()).collect();
    let middle = marks.iter().fold(Vector::default(), |sum, at| sum + at.normal());
    let mut suspects = sorted_by(marks, |at| at.normal().dot(middle));
    suspects.dedup();
    suspects.truncate(if is_short { 2 * SUSPECTED } else { 1 });
    let mut found: Vec<Candidate> =
        suspects.into_iter().flat_map(|typed| of_station(&measurements, typed)).collect();
    if is_short {
        for (row, measurement) in measurements.iter().enumerate() {
            let is_possible =
                |one: &Blunder| measurement.with_value(one.meant).check(&problem.options.fix.earth).is_ok();
            let blunders = measurement.blunders().into_iter().filter(is_possible);
            found.extend(blunders.map(|one| Candidate {
                change: Change::Value(one),
                rows: vec![row],
                odds: one.odds,
            }));
        }
        found.extend(of_north(problem));
    }
    found
}

/// The corrections that bring a station nearer to the others.
fn of_station(measurements: &[Measurement], typed: LonLat) -> Vec<Candidate> {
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
        (lat.abs() < 90.0 && nearer > 1.0).then(|| Candidate {
            change: Change::Station { typed, meant, how },
            rows: (0..measurements.len())
                .filter(|row| measurements[*row].marks().any(|mark| mark == typed))
                .collect(),
            // Stations are taken to scatter about the rest as Student's t does in the plane, with two degrees of
            // freedom.
            odds: USUAL_BLUNDER * nearer.powi(4),
        })
    };
    ways.into_iter().filter_map(correction).collect()
}

/// Each or all of the bearings given as true, taken as magnetic.
fn of_north(problem: &Problem) -> Vec<Candidate> {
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
    let each = suspects.iter().map(|row| (vec![*row], USUAL_BLUNDER));
    let sets = each.chain((suspects.len() > 1).then(|| (suspects.clone(), WRONG_NORTH)));
    sets.map(|(rows, odds)| Candidate { change: Change::Magnetic(variation(rows[0])), rows, odds }).collect()
}
