//! The usual slips of the pen, tried one at a time when the observations do not fit.

use super::accuracy::{Evidence, Source};
use crate::Warning;
use crate::earth::{LonLat, magnetic};
use crate::error::Shown;
use crate::fix::{self, Model};
use crate::locus::{Line, Observation, Reference, Sight};
use crate::math::{Vector, sorted_by};

/// The most lines of which each is suspected of a wrong value. In a longer log one such line hardly matters.
const SUSPECTED: usize = 12;

/// The most slips that are named.
pub const NAMED: usize = 3;

/// A mending that brings a station so many times nearer to the rest is no coincidence, whatever else fits.
const MUCH_NEARER: f64 = 3.0;

/// The year for the variation of a log with no date. It changes by a degree in a decade or so.
const USUAL_YEAR: f64 = 2026.0;

/// The reach of a mended fix, in radii of the earth. Reversed bearings often cross on the far side.
const NEAR_SIDE: f64 = 1.6;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// A station was meant to be here, and this is how it went wrong.
    Station(LonLat, &'static str),
    Reciprocal,
    /// By this variation.
    Magnetic(f64),
}

/// A slip that would explain why the lines disagree.
pub struct Slip {
    kind: Kind,
    /// The lines that it affects.
    pub rows: Vec<usize>,
    mended: Vec<Line>,
    is_sure: bool,
}

impl Slip {
    /// Whether its lines are too wrong to be of any use.
    pub fn is_gross(&self) -> bool {
        !matches!(self.kind, Kind::Magnetic(_))
    }

    pub fn warning(&self, observations: &[Observation], is_left_out: bool) -> Warning {
        let label = match self.rows[..] {
            [row] => observations[row].label(row),
            [row, ..] if self.is_gross() => {
                format!("{} and {} more of its station", observations[row].label(row), self.rows.len() - 1)
            }
            _ => "every bearing".to_owned(),
        };
        let what = match self.kind {
            Kind::Station(meant, how) => {
                let [lat, lon] = [meant.lat, meant.lon].map(|degrees| Shown((degrees * 1e5).round() / 1e5));
                format!("its station seems to have {how}. At latitude {lat}, longitude {lon}")
            }
            Kind::Reciprocal => "it looks like a reciprocal. Turned by 180°".to_owned(),
            Kind::Magnetic(degrees) => {
                format!(
                    "it may be magnetic, and not true. With a variation of {}°",
                    Shown((degrees * 10.0).round() / 10.0)
                )
            }
        };
        let verb = if is_left_out { "Left out" } else { "Check" };
        warning!("slip", "{verb} {label}: {what}, all the observations fit.")
    }
}

/// The slips that each make all the lines fit, the likeliest first.
pub fn slips(
    model: &Model,
    evidence: &[Evidence],
    observations: &[Observation],
    options: &fix::Options,
) -> Vec<Slip> {
    let mut tried = strays(model.lines);
    if model.lines.len() <= SUSPECTED {
        tried.extend(misread(model.lines, evidence, observations, options));
    }
    let scored = tried.into_iter().filter_map(|slip| {
        let sound =
            fix::sound_within(&Model { lines: &slip.mended, ..*model }, options.near, NEAR_SIDE * model.earth.a());
        let score = sound.iter().map(|found| found.score).reduce(f64::min)?;
        Some((score, slip))
    });
    let mut found: Vec<(f64, Slip)> = sorted_by(scored.collect(), |slip| slip.0);
    if found.iter().any(|slip| slip.1.is_sure) {
        found.retain(|slip| slip.1.is_sure);
        found.truncate(1);
    }
    found.into_iter().map(|slip| slip.1).collect()
}

/// The ways of mending each station of a short log, or the most outlying one of a long log.
fn strays(lines: &[Line]) -> Vec<Slip> {
    let stations: Vec<LonLat> = lines.iter().flat_map(|line| line.sight.stations()).collect();
    let middle = stations.iter().fold(Vector::default(), |sum, at| sum + at.normal());
    let mut suspects = sorted_by(stations, |at| at.normal().dot(middle));
    suspects.dedup();
    suspects.truncate(if lines.len() <= SUSPECTED { 2 * SUSPECTED } else { 1 });
    suspects.into_iter().flat_map(|stray| mendings(lines, stray)).collect()
}

/// Those that bring it nearer to the others.
fn mendings(lines: &[Line], stray: LonLat) -> Vec<Slip> {
    let others = lines.iter().flat_map(|line| line.sight.stations()).filter(|at| *at != stray);
    let (LonLat { lon, lat }, middle) = (stray, others.fold(Vector::default(), |sum, at| sum + at.normal()).unit());
    let mendings = [
        (-lon, lat, "lost the sign of its longitude, or its E or W"),
        (lon, -lat, "lost the sign of its latitude, or its N or S"),
        (-lon, -lat, "lost the signs of its latitude and longitude"),
        (lat, lon, "its latitude and longitude swapped"),
    ];
    let slip = |(lon, lat, how): (f64, f64, &'static str)| {
        let meant = LonLat::new(lon, lat);
        let mend = |line: &Line| Line {
            sight: line.sight.moved(line.sight.stations().map(|at| if at == stray { meant } else { at })),
            ..*line
        };
        let nearer = stray.normal().distance(middle) / meant.normal().distance(middle);
        (lat.abs() < 90.0 && nearer > 1.0).then(|| Slip {
            is_sure: nearer > MUCH_NEARER,
            kind: Kind::Station(meant, how),
            rows: (0..lines.len()).filter(|row| lines[*row].sight.stations().contains(&stray)).collect(),
            mended: lines.iter().map(mend).collect(),
        })
    };
    mendings.into_iter().filter_map(slip).collect()
}

/// Each bearing reversed, and each or all of those given as true taken as magnetic.
fn misread(
    lines: &[Line],
    evidence: &[Evidence],
    observations: &[Observation],
    options: &fix::Options,
) -> Vec<Slip> {
    let mend = |kind: Kind, rows: Vec<usize>, change: &dyn Fn(usize) -> Line| {
        let mended =
            (0..lines.len()).map(|row| if rows.contains(&row) { change(row) } else { lines[row] }).collect();
        Slip { kind, rows, mended, is_sure: false }
    };
    let bearings = (0..lines.len()).filter(|row| lines[*row].sight.is_bearing());
    let reversed = |row: usize| Line { sight: lines[row].sight.shifted(180.0), ..lines[row] };
    let mut slips: Vec<Slip> = bearings.clone().map(|row| mend(Kind::Reciprocal, vec![row], &reversed)).collect();

    let year = |row: usize| {
        observations[row].time.or(options.corrections.date).and_then(|time| time.year()).unwrap_or(USUAL_YEAR)
    };
    let variation = |row: usize| magnetic::declination(lines[row].sight.stations()[0], year(row));
    let as_magnetic = |row: usize| match lines[row].sight {
        Sight::To { .. } => Line { magnetic: Some(year(row)), ..lines[row] },
        sight => Line { sight: sight.shifted(variation(row)), ..lines[row] },
    };
    // With no sigma, a variation cannot be told from an error.
    let is_suspect = |row: &usize| {
        observations[*row].reference.is_none_or(|north| north == Reference::True)
            && evidence[*row].source != Source::Estimated
            && variation(*row).abs() > 2.0 * lines[*row].sigma
    };
    let suspects: Vec<usize> = bearings.filter(is_suspect).collect();
    let sets = suspects.iter().map(|row| vec![*row]).chain((suspects.len() > 1).then(|| suspects.clone()));
    slips.extend(sets.map(|rows| mend(Kind::Magnetic(variation(rows[0])), rows, &as_magnetic)));
    slips
}
