//! The search of the whole earth for every good minimum: crossings of pairs of lines, each refined.

use super::crossing::{Meeting, meetings};
use super::model::{Model, is_aboard};
use super::refine::{Outcome, Solution, refine};
use super::{Options, quartic, robust};
use crate::earth::LonLat;
use crate::locus::{Line, Sight};
use crate::math::{angle, sorted_by};

/// The most observations by which a starting point is judged.
const SAMPLE: usize = 96;

/// The observations beyond which a log is long.
const LONG: usize = 2000;

pub struct Search {
    pub solutions: Vec<Solution>,
    /// The best of the searches that ended badly, which tells why there is no fix.
    pub failure: Option<Solution>,
}

/// The χ² that chance passes once in a hundred times (Wilson and Hilferty's approximation).
pub fn plausible(freedom: usize) -> f64 {
    let k = freedom.max(1) as f64;
    k * (1.0 - 2.0 / (9.0 * k) + 2.326 * (2.0 / (9.0 * k)).sqrt()).powi(3)
}

/// The indices of `count` lines spread over a log. Steps of the golden ratio fall in with no round of stations.
pub fn spread(total: usize, count: usize) -> impl Iterator<Item = usize> {
    (0..count.min(total)).map(move |i| {
        if total <= count { i } else { ((i as f64 * 0.618_033_988_749_895).fract() * total as f64) as usize }
    })
}

/// A long log is searched by a part of it, and only what that finds is fitted to the whole.
fn by_part(model: &Model, options: &Options) -> Option<Search> {
    let lines: Vec<Line> = varied(model.lines, 4)
        .into_iter()
        .chain(spread(model.lines.len(), LONG / 4))
        .map(|index| model.lines[index])
        .collect();
    let part = Model { lines: &lines, ..*model };
    let found = sorted_by(solve(&part, options).solutions, |found| found.score);
    let (best, seeds) =
        (found.first()?, found.iter().take(3).map(|found| found.state.position).collect::<Vec<_>>());
    let mut search = Search { solutions: Vec::new(), failure: None };
    if options.robust && best.normal.cost <= 2.0 * plausible(best.used().count()) {
        search.solutions = robust::solutions(model, &part, &seeds, &[]);
    }
    if search.solutions.is_empty() {
        seeds.iter().for_each(|at| search.add(model, *at));
    }
    Some(search)
}

pub fn solve(model: &Model, options: &Options) -> Search {
    if model.lines.len() > LONG
        && model.run.is_none()
        && let Some(search) = by_part(model, options)
    {
        return search;
    }
    let mut search = Search { solutions: Vec::new(), failure: None };
    let freedom = model.lines.len() - model.fewest();
    let sample = still_sample(model);
    let pairs = pairs(model, &sample, options.robust);
    let sphere = model.earth.mean_sphere();
    let rough_lines: Vec<Line> =
        sample.iter().map(|line| line.frozen_at(options.near.unwrap_or(line.sight.stations()[0]))).collect();
    let rough = Model { earth: &sphere, lines: &rough_lines, run: None, compass: model.compass };
    let exact = |count: usize| {
        let pairs = sorted_by(pairs.clone(), |(a, b)| -likeness(a, b).min(1e-9));
        let found = pairs.iter().take(count).flat_map(|(a, b)| meetings(a, b, model.earth));
        found.map(|meeting: Meeting| meeting.position).chain(options.near).collect::<Vec<_>>()
    };

    if model.lines.len() == 2 {
        let found = meetings(&sample[0], &sample[1], model.earth);
        let (crossings, approaches) = found.split_at(found.partition_point(|meeting| meeting.miss == 0.0));
        crossings.iter().for_each(|meeting| search.add(model, meeting.position));
        // Moved stations are only near enough for a running fix, so a near miss may yet be a crossing.
        if model.run.is_some() || search.solutions.is_empty() {
            approaches
                .iter()
                .map(|meeting| meeting.position)
                .take(4)
                .chain(options.near)
                .for_each(|at| search.add(model, at));
        }
        return search;
    }

    let mut seeds: Vec<LonLat> = options.near.into_iter().collect();
    for (a, b) in &pairs {
        let [a, b] = [a, b].map(|line| line.frozen_at(options.near.unwrap_or(line.sight.stations()[0])));
        match quartic::candidates(a.sight, b.sight) {
            Some(found) => seeds.extend(found),
            None => seeds.extend(meetings(&a, &b, &sphere).iter().map(|meeting| meeting.position)),
        }
    }
    let starts =
        promising(&rough, &seeds, model.run.is_some() || sample.iter().any(|line| line.magnetic.is_some()));
    starts
        .iter()
        .take(if model.lines.len() > SAMPLE { 4 } else { usize::MAX })
        .for_each(|at| search.add(model, *at));
    // The sphere cannot be trusted where the lines are nearly parallel or the fit is bad: walk the true curves too.
    let sound = |found: &Solution| {
        (found.score <= plausible(freedom) || (!options.robust && found.is_well_supported(model)))
            && found.cut() > 15.0
    };
    if !search.best().is_some_and(sound) {
        let more = exact(3);
        let ranked = ranked(&rough, &more).into_iter().map(|found| found.state.position);
        ranked.take(if model.lines.len() > SAMPLE { 3 } else { 10 }).for_each(|at| search.add(model, at));
        seeds.extend(more);
    }
    if options.robust && freedom > 0 {
        let without_blunders = robust::solutions(model, &rough, &seeds, &search.solutions);
        if !without_blunders.is_empty() {
            return Search { solutions: without_blunders, failure: None };
        }
    }
    // A far minimum that fits badly is no answer when the observations fit far better at a station.
    if let Some(failure) = &search.failure {
        search.solutions.retain(|found| found.score <= plausible(freedom).max(3.0 * failure.score + 20.0));
    }
    search
}

impl Search {
    pub fn best(&self) -> Option<&Solution> {
        self.solutions.iter().min_by(|a, b| a.score.total_cmp(&b.score))
    }

    fn add(&mut self, model: &Model, at: LonLat) {
        let Some(found) = Solution::at(model, model.start(at), &[]).map(|start| refine(model, start)) else {
            return;
        };
        // With no observation to spare, only a true crossing is a fix.
        if found.outcome != Outcome::Found || (model.lines.len() == model.fewest() && found.score > 1e-9) {
            if self.failure.as_ref().is_none_or(|failure| found.score < failure.score) {
                self.failure = Some(found);
            }
        } else if !self.solutions.iter().any(|known| known.is_same(&found, model)) {
            self.solutions.push(found);
        }
    }
}

/// How unlike two lines are: 0 for the same sight of the same station, and small for any two of one station.
fn likeness(a: &Line, b: &Line) -> f64 {
    let (first, second) = (a.sight.stations(), b.sight.stations());
    let apart = |i: usize| (first[i].lon - second[i].lon).abs() + (first[i].lat - second[i].lat).abs();
    match a.sight.is_bearing() == b.sight.is_bearing() && a.sight.is_angular() == b.sight.is_angular() {
        true => apart(0) + apart(1) + 1e-12 * angle::signed(a.sight.value() - b.sight.value()).abs(),
        false => 1e3,
    }
}

/// The indices of up to `count` lines, each the least like those before it.
fn varied(lines: &[Line], count: usize) -> Vec<usize> {
    if lines.len() <= count {
        return (0..lines.len()).collect();
    }
    let (mut chosen, mut gaps) = (vec![0], vec![f64::INFINITY; lines.len()]);
    while chosen.len() < count {
        let last = &lines[chosen[chosen.len() - 1]];
        gaps.iter_mut().zip(lines).for_each(|(gap, line)| *gap = gap.min(likeness(line, last)));
        chosen.push((0..lines.len()).fold(0, |best, index| if gaps[index] > gaps[best] { index } else { best }));
    }
    chosen
}

/// Up to [`SAMPLE`] of the lines, as if all were taken at the time of the fix: each station is carried along the run.
fn still_sample(model: &Model) -> Vec<Line> {
    let count = model.lines.len();
    let mut indices: Vec<usize> = spread(count, SAMPLE).collect();
    if count > SAMPLE {
        indices.splice(..0, varied(model.lines, 4));
    }
    // The run's displacement hardly depends on where it is made, so one track near the stations serves for all.
    let first = model.lines[0].sight.stations()[0];
    let end = LonLat::new(first.lon, first.lat.clamp(-80.0, 80.0));
    let track = model.run.and_then(|run| run.positions(model.earth, end, [0.0; 2]));
    let still = |index: usize| {
        let line = model.lines[index];
        let Some(track) = &track else { return line };
        let made_good = model.earth.geodesic(track[index], end);
        let carry = |station| {
            model.earth.travel(station, (made_good.azimuth + made_good.end_azimuth) / 2.0, made_good.distance)
        };
        Line { sight: line.sight.moved(line.sight.stations().map(carry)), ..line }
    };
    indices.into_iter().map(still).collect()
}

/// The pairs of lines whose crossings are tried.
fn pairs(model: &Model, sample: &[Line], robust: bool) -> Vec<(Line, Line)> {
    // An unknown compass error cancels in the angle between two bearings.
    let mut lines = sample.to_vec();
    if model.compass {
        let aboard: Vec<Line> = sample.iter().copied().filter(is_aboard).collect();
        let chosen = varied(&aboard, 4);
        let angles = chosen.windows(2).map(|pair| (aboard[pair[0]], aboard[pair[1]])).map(|(a, b)| Line {
            sight: Sight::Angle {
                left: a.sight.stations()[0],
                right: b.sight.stations()[0],
                angle: b.sight.value() - a.sight.value(),
            },
            magnetic: None,
            ..a
        });
        lines.splice(..0, angles.filter(|line| line.sight.stations()[0].arc_to(line.sight.stations()[1]) > 1e-6));
    }
    let mut chosen = varied(&lines, if robust { 7 } else { 4 });
    if model.compass {
        chosen.extend((0..3).filter(|index| !chosen.contains(index)).collect::<Vec<_>>());
    }
    let mut pairs: Vec<_> =
        (1..chosen.len()).flat_map(|i| (0..i).map(move |j| (i, j))).map(|(i, j)| (chosen[j], chosen[i])).collect();
    if robust && lines.len() > chosen.len() {
        // The least alike are the likeliest blunders, so some pairs are also taken without regard to that.
        pairs.extend(
            (0..24)
                .map(|i| (i * 7 % lines.len(), (i * 11 + 1 + lines.len() / 2) % lines.len()))
                .filter(|(a, b)| a != b),
        );
    }
    pairs.into_iter().map(|(a, b)| (lines[a], lines[b])).collect()
}

fn ranked(rough: &Model, seeds: &[LonLat]) -> Vec<Solution> {
    sorted_by(seeds.iter().filter_map(|at| Solution::at(rough, rough.start(*at), &[])).collect(), |found| {
        found.score
    })
}

/// The minima on the sphere that could be among the best on the ellipsoid; with `all`, every one that is found.
fn promising(rough: &Model, seeds: &[LonLat], all: bool) -> Vec<LonLat> {
    // What the sphere may add to χ²: a quarter of a degree, or 0.6% of a range.
    let error = |line: &Line| if line.sight.is_angular() { 0.25 } else { 0.006 * line.sight.value() } / line.sigma;
    let slack = 20.0 + 2.0 * rough.lines.iter().map(|line| error(line).powi(2)).sum::<f64>();
    let mut minima: Vec<Solution> = Vec::new();
    let mut least = f64::INFINITY;
    for start in ranked(rough, seeds).into_iter().take(10) {
        let hopeless = !all && start.score > 30.0 * (least + slack);
        if hopeless || minima.iter().any(|known| leads_to(&start, known, rough)) {
            continue;
        }
        let from = start.state.position;
        let mut found = refine(rough, start);
        if found.outcome != Outcome::Found {
            found.state.position = from;
        } else if minima.iter().any(|known| known.outcome == Outcome::Found && known.is_same(&found, rough)) {
            continue;
        } else {
            least = least.min(found.score);
        }
        minima.push(found);
    }
    minima.retain(|found| all || found.score <= 2.0 * least + slack);
    minima.iter().map(|found| found.state.position).collect()
}

/// Whether a start lies well within the bowl of a minimum that is already known.
fn leads_to(start: &Solution, known: &Solution, rough: &Model) -> bool {
    let apart = start.state.position.normal().distance(known.state.position.normal()) * rough.earth.a();
    known.outcome == Outcome::Found && apart < 0.1 * known.clearance() && known.cut() > 15.0
}
