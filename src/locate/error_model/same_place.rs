//! Many bearings from one place share its reflections and its error of heading, so they count as one.

use super::accuracy::{Evidence, Source};
use crate::fix::Residual;
use crate::locate::options::Options;
use crate::locate::posterior::lanes::surface;
use crate::locate::report::located::Located;
use crate::math::{Point, Vector, angle, median};
use crate::v2::{Line, Measurement, Observation, Warning};
use std::collections::HashMap;

/// The metres within which timed bearings are from one place, whatever a satellite fix wanders by. Those with no time
/// must be from the very same station.
const PLACE: f64 = 25.0;

/// The bearings from one place that make a crowd. A car that is moving leaves fewer.
const CROWD: usize = 6;

/// In a log of up to this many bearings of unknown accuracy, a bearing repeated within `ECHO` degrees counts once.
/// The repeat would otherwise pass for proof that all the bearings are good.
const SHORT: usize = 30;
const ECHO: f64 = 1.0;

/// The degrees each way over which the mode of a crowd is sought: about the scatter of a hand-held aerial.
const WINDOW: usize = 10;

/// The observations that count, if any do not.
pub struct Places {
    pub kept: Vec<usize>,
    /// For each observation, the index in `kept` of the observation that represents it.
    stand_in: Vec<usize>,
    crowds: usize,
    /// For each of `kept`, the scale in degrees of its crowd's scatter, or 0. The mode of a crowd is steadier than
    /// one bearing, but is to count as no better.
    pub scatters: Vec<f64>,
}

impl Places {
    /// Stated sigmas are believed, unless the estimate is robust; and a transmitter that runs is never in one place.
    pub fn new(lines: &[Line], observations: &[Observation], options: &Options) -> Option<Self> {
        let earth = &options.fix.earth;
        let is_running = options.fix.speed.is_some() || observations.iter().any(|one| one.speed.is_some());
        if is_running {
            return None;
        }
        let (mut places, mut cells) = (Vec::<(Vector, Vec<usize>)>::new(), HashMap::<[i64; 3], Vec<usize>>::new());
        let evidence = Evidence::of(lines, observations, options);
        for (row, (line, observation)) in lines.iter().zip(observations).enumerate() {
            let is_unstated = options.fix.robust || evidence[row].is_unstated();
            let (Measurement::From { station, .. }, true) = (line.measurement, is_unstated) else { continue };
            let point = surface(earth, station.normal()) * (1.0 / (PLACE * earth.metre()));
            let (cell, reach) =
                (point.0.map(|part| part.floor() as i64), f64::from(u8::from(observation.time.is_some())));
            let about =
                (0..27).map(|step| [cell[0] + step % 3 - 1, cell[1] + step / 3 % 3 - 1, cell[2] + step / 9 - 1]);
            let near = about.filter_map(|cell| cells.get(&cell)).flat_map(|held| held.iter().rev().take(CROWD));
            let place =
                near.copied().find(|place| places[*place].0.distance(point) <= reach).unwrap_or_else(|| {
                    cells.entry(cell).or_default().push(places.len());
                    places.push((point, Vec::new()));
                    places.len() - 1
                });
            places[place].1.push(row);
        }
        let is_echo = |rows: &[usize]| {
            let is_same = |row: &usize| {
                angle::signed(lines[*row].measurement.value() - lines[rows[0]].measurement.value()).abs() <= ECHO
            };
            rows.len() > 1
                && lines.len() <= SHORT
                && rows.iter().all(|row| evidence[*row].source == Source::Estimated && is_same(row))
        };
        places.retain(|place| place.1.len() >= CROWD || is_echo(&place.1));
        let mut chosen: Vec<usize> = (0..lines.len()).collect();
        let (mut scatters, typicals) =
            (vec![0.0; lines.len()], places.iter().map(|place| typical(&place.1, lines)).collect::<Vec<_>>());
        // A small crowd may agree by chance.
        let usual = median(typicals.iter().map(|one| one.1).collect());
        for ((_, rows), (typical, scatter)) in places.iter().zip(typicals) {
            scatters[typical] = scatter.max(usual);
            rows.iter().for_each(|row| chosen[*row] = typical);
        }
        let kept: Vec<usize> = (0..lines.len()).filter(|row| chosen[*row] == *row).collect();
        let stand_in = chosen.iter().map(|row| kept.partition_point(|other| other < row)).collect();
        let scatters = kept.iter().map(|row| scatters[*row]).collect();
        (!places.is_empty()).then_some(Self { kept, stand_in, crowds: places.len(), scatters })
    }

    /// The observations that count, each named as it was in the whole log.
    pub fn observations(&self, all: &[Observation]) -> Vec<Observation> {
        let named = |row: &usize| Observation {
            name: all[*row].name.clone().or(Some(all[*row].label(*row))),
            ..all[*row].clone()
        };
        self.kept.iter().map(named).collect()
    }

    /// Gives every observation its place and its residual again.
    pub fn restore(&self, mut located: Located, lines: &[Line], all: &[Observation], options: &Options) -> Located {
        for warning in &mut located.warnings {
            let indices = warning.indices.as_deref_mut().unwrap_or_default();
            indices.iter_mut().for_each(|index| *index = self.kept[*index]);
            let corrected = warning.suggestion.iter_mut().flat_map(|suggestion| &mut suggestion.corrected);
            corrected.zip(indices).for_each(|(one, index)| one.name.clone_from(&all[*index].name));
        }
        let residual = |(row, (line, place)): (usize, (&Line, &usize))| match located.residuals[*place] {
            own if self.kept[*place] == row => own,
            own => Residual { value: line.misfit(&options.fix.earth, located.position).residual, ..own },
        };
        located.residuals = lines.iter().zip(&self.stand_in).enumerate().map(residual).collect();
        let (count, crowds) = (lines.len() - self.kept.len() + self.crowds, self.crowds);
        located.warnings.push(warning!(
            "same-place",
            "Bearings from one place err together, so {count} of them count as {crowds}."
        ));
        located
    }
}

/// The row nearest to the mode of the bearings, and their scatter about it.
fn typical(rows: &[usize], lines: &[Line]) -> (usize, f64) {
    let bearing = |row: &usize| lines[*row].measurement.value();
    let mut counts = [0usize; 360];
    rows.iter().for_each(|row| counts[angle::unsigned(bearing(row)) as usize % 360] += 1);
    let held =
        |middle: &usize| (0..=2 * WINDOW).map(|step| counts[(middle + 360 + step - WINDOW) % 360]).sum::<usize>();
    let mode = (0..360).max_by_key(held).unwrap_or(0) as f64;
    let near = rows.iter().map(bearing).filter(|one| angle::signed(one - mode).abs() <= 2.0 * WINDOW as f64);
    let middle = near.clone().fold(Point::default(), |sum, one| sum + Point::toward(one)).bearing();
    let gap = |row: &usize| angle::signed(bearing(row) - middle).abs();
    // The mean miss of a normal error is about the scale of the t that fits it.
    let scatter =
        near.clone().map(|one| angle::signed(one - middle).abs()).sum::<f64>() / (near.count().max(2) - 1) as f64;
    (rows.iter().copied().min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(0), scatter)
}
