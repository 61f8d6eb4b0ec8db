//! The run between the observations of a running fix: legs of constant course and speed.

use super::Options;
use crate::earth::{Earth, LonLat, Meridian, Time};
use crate::error::within;
use crate::math::sorted_by;
use crate::v2::{Observation, Result};

/// A moment of the run, with the course and speed held from then on.
#[derive(Clone, Copy)]
struct Node {
    seconds: f64,
    course: f64,
    speed: f64,
}

#[derive(Clone)]
pub struct Run {
    nodes: Vec<Node>,
    /// The node of each observation, and last that of the fix.
    node_of: Vec<usize>,
    dated: bool,
    meridian: Meridian,
    /// The standard deviations of course and speed.
    sigmas: [f64; 2],
}

impl Run {
    /// The run that the observations and options describe, if they give any course or speed.
    pub fn new(observations: &[Observation], options: &Options) -> Result<Option<Self>> {
        let moving = observations.iter().any(|one| one.course.or(one.speed).is_some());
        if !moving && options.course.or(options.speed).is_none() {
            return Ok(None);
        }
        let (seconds, dated) = moments(observations, options.time)?;
        let order = sorted_by((0..seconds.len()).collect(), |index| seconds[*index]);
        let in_order = || order.iter().filter_map(|index| observations.get(*index));
        let missing = |what: &str| error!("missing-field", format!("options.{what}") => "is missing, and a running fix needs both course and speed");
        let mut course =
            options.course.or_else(|| in_order().find_map(|one| one.course)).ok_or_else(|| missing("course"))?;
        let mut speed =
            options.speed.or_else(|| in_order().find_map(|one| one.speed)).ok_or_else(|| missing("speed"))?;
        let (mut nodes, mut node_of) = (Vec::<Node>::new(), vec![0; seconds.len()]);
        for index in order.iter().copied() {
            if let Some(one) = observations.get(index) {
                (course, speed) = (one.course.unwrap_or(course), one.speed.unwrap_or(speed));
            }
            let node = Node {
                seconds: seconds[index],
                course: within("the course", course, -360.0, 720.0)?,
                speed: within("the speed (metres a second)", speed, 0.0, 1e4)?,
            };
            nodes.pop_if(|last| last.seconds == node.seconds);
            node_of[index] = nodes.len();
            nodes.push(node);
        }
        Ok(Some(Self {
            nodes,
            node_of,
            dated,
            meridian: Meridian::new(&options.earth),
            sigmas: [options.course_sigma, options.speed_sigma],
        }))
    }

    fn fix_node(&self) -> usize {
        self.node_of[self.node_of.len() - 1]
    }

    /// The time of the fix.
    pub fn time(&self) -> Time {
        Time { seconds: self.nodes[self.fix_node()].seconds, dated: self.dated }
    }

    /// From the node `from` to its neighbour `to`, with errors of course and speed in units of their sigmas.
    fn sail(&self, earth: &Earth, at: LonLat, from: usize, to: usize, drift: [f64; 2]) -> Option<LonLat> {
        let leg = self.nodes[from.min(to)];
        // A vessel logged as stopped is taken to be so.
        let speed = if leg.speed == 0.0 { 0.0 } else { leg.speed + drift[1] * self.sigmas[1] };
        earth.rhumb_with(
            &self.meridian,
            at,
            leg.course + drift[0] * self.sigmas[0],
            speed * (self.nodes[to].seconds - self.nodes[from].seconds),
        )
    }

    /// The position at each observation's time, given that at the fix's, unless the run reaches a pole.
    pub fn positions(&self, earth: &Earth, at_fix: LonLat, drift: [f64; 2]) -> Option<Vec<LonLat>> {
        let (fix, mut track) = (self.fix_node(), vec![at_fix; self.nodes.len()]);
        for node in (0..fix).rev().chain(fix + 1..track.len()) {
            let from = if node < fix { node + 1 } else { node - 1 };
            track[node] = self.sail(earth, track[from], from, node, drift)?;
        }
        Some(self.node_of[..self.node_of.len() - 1].iter().map(|node| track[*node]).collect())
    }

    /// Where a position held at the time of observation `index` has got to by the time of the fix.
    #[cfg(feature = "full")]
    pub fn advance(&self, earth: &Earth, mut at: LonLat, index: usize) -> Option<LonLat> {
        let (mut node, fix) = (self.node_of[index], self.fix_node());
        while node != fix {
            let next = if node < fix { node + 1 } else { node - 1 };
            (at, node) = (self.sail(earth, at, node, next, [0.0; 2])?, next);
        }
        Some(at)
    }
}

/// The seconds of each observation and then of the fix, and whether they are dated.
fn moments(observations: &[Observation], at: Option<Time>) -> Result<(Vec<f64>, bool)> {
    let timed = |(index, one): (usize, &Observation)| {
        one.time.ok_or_else(|| {
            error!("missing-field", format!("observations[{index}].time") => "is missing, and a running fix needs every time")
        })
    };
    let mut times = observations.iter().enumerate().map(timed).collect::<Result<Vec<Time>>>()?;
    times.extend(at);
    let dated = times.iter().any(|time| time.dated);
    if times.iter().any(|time| time.dated != dated) {
        fail!("invalid-time", "some times have a date and some have none; give all the same way");
    }
    let mut seconds: Vec<f64> = times.iter().map(|time| time.seconds).collect();
    if !dated {
        seconds = Time::unwrapped(seconds);
    }
    if at.is_none() {
        seconds.push(seconds.iter().copied().fold(f64::MIN, f64::max));
    }
    Ok((seconds, dated))
}
