//! Position lines as a navigator plots them: corrected, and advanced to the time of the fix.

use super::model::is_aboard;
use super::{Options, Run, solve::lines};
use crate::earth::{Earth, LonLat};
use crate::locus::Branch;
use crate::v2::{Line, Measurement, Observation, Result};
use std::cell::RefCell;
use std::rc::Rc;

/// Observations made ready to draw.
pub struct Plot {
    /// One line for each observation, with any solved compass error applied.
    pub lines: Vec<Line>,
    earth: Earth,
    run: Option<Rc<Run>>,
}

impl Plot {
    /// The lines that [`fix`](crate::v2::fix()) crosses. `compass_error` is added to each bearing taken aboard.
    pub fn new(observations: &[Observation], options: &Options, compass_error: f64) -> Result<Self> {
        let mut lines = lines(observations, options)?;
        for line in lines.iter_mut().filter(|line| is_aboard(line)) {
            line.measurement = line.measurement.shifted(compass_error);
        }
        let run = if observations.is_empty() { None } else { Run::new(observations, options)? };
        Ok(Self { lines, earth: options.earth.clone(), run: run.map(Rc::new) })
    }

    /// Whether a line is carried forward or back by the run.
    pub fn is_advanced(&self, index: usize) -> bool {
        self.run
            .as_ref()
            .is_some_and(|run| run.advance(&self.earth, LonLat::default(), index) != Some(LonLat::default()))
    }

    /// The curve of an observation at its own time, its value changed by `sigmas` standard deviations.
    pub(crate) fn as_taken(&self, index: usize, sigmas: f64) -> Vec<Branch> {
        let line = self.lines[index];
        remembered(Line { measurement: line.measurement.shifted(sigmas * line.sigma), ..line }, &self.earth)
    }

    /// The curve of an observation advanced to the time of the fix, its value changed by `sigmas` standard deviations.
    pub(crate) fn branches(&self, index: usize, sigmas: f64) -> Vec<Branch> {
        let branches = self.as_taken(index, sigmas);
        let Some(run) = self.run.clone().filter(|_| self.is_advanced(index)) else { return branches };
        let advanced = |branch: Branch| {
            let (run, earth, at) = (run.clone(), self.earth.clone(), branch.at.clone());
            // A constant course spirals into a pole, so the curve is given up short of one.
            let moved = move |t: f64| {
                let from = at(t);
                run.advance(&earth, from, index).filter(|to| to.lat.abs().max(from.lat.abs()) < 89.5).ok_or(from)
            };
            let steps = |pair: &[f64]| {
                let (from, span) = (pair[0], pair[1] - pair[0]);
                (0..12).map(move |step| from + span * f64::from(step) / 12.0)
            };
            let knots: Vec<f64> =
                branch.knots.windows(2).flat_map(steps).chain(branch.knots.last().copied()).collect();
            let pieces: Vec<Vec<f64>> = knots.split(|t| moved(*t).is_err()).map(<[f64]>::to_vec).collect();
            let at: Rc<dyn Fn(f64) -> LonLat> = Rc::new(move |t| moved(t).unwrap_or_else(|from| from));
            pieces.into_iter().filter(|knots| knots.len() > 1).map(move |knots| Branch { knots, at: at.clone() })
        };
        branches.into_iter().flat_map(advanced).collect()
    }
}

/// A line's branches. Traced branches are cached, since a drag redraws all lines and changes one.
fn remembered(line: Line, earth: &Earth) -> Vec<Branch> {
    type Key = (Line, f64, f64);
    thread_local!(static RECENT: RefCell<Vec<(Key, Vec<Branch>)>> = const { RefCell::new(Vec::new()) });
    if line.magnetic.is_none() && !matches!(line.measurement, Measurement::Angle { .. }) {
        return line.branches(earth);
    }
    RECENT.with_borrow_mut(|recent| {
        let key = (line, earth.a(), earth.f());
        let known = recent.iter().position(|entry| entry.0 == key).map(|place| recent.remove(place).1);
        let branches = known.unwrap_or_else(|| line.branches(earth));
        recent.truncate(400);
        recent.insert(0, (key, branches.clone()));
        branches
    })
}
