//! The lines by which the earth is searched, and the pairs of them that are crossed.

use crate::earth::LonLat;
use crate::fix::model::{LONG, Model, is_aboard};
use crate::math::angle;
use crate::v2::{Line, Measurement};

/// The lines that are crossed with each other. Four give six pairs, of which three are free of any one blunder.
const CROSSED: usize = 4;

/// The number of lines that a robust fix crosses with each other. Three of them may be blunders.
const CROSSED_ROBUSTLY: usize = 7;

/// The number of further pairs that a robust fix crosses. If half the lines were blunders, every pair would hold a
/// blunder only once in a thousand times.
const BLIND_PAIRS: usize = 24;

/// The indices of `count` lines spread over a log. Steps of the golden ratio avoid aliasing with a repeating round of
/// stations.
fn spread(total: usize, count: usize) -> impl Iterator<Item = usize> {
    const GOLDEN: f64 = 0.618_033_988_749_895;
    (0..count.min(total))
        .map(move |i| if total <= count { i } else { ((i as f64 * GOLDEN).fract() * total as f64) as usize })
}

/// How unlike two lines are, in degrees between their stations: 0 for the same measurement of the same station.
pub fn unlikeness(a: &Line, b: &Line) -> f64 {
    /// Lines of different kinds are more unlike than any two of one.
    const KINDS: f64 = 1e3;
    /// Lines of one station are told apart by their values. This weight makes a difference of values count for less
    /// than any distance.
    const VALUES: f64 = 1e-12;
    let (first, second) = (a.measurement.stations(), b.measurement.stations());
    let apart = |i: usize| (first[i].lon - second[i].lon).abs() + (first[i].lat - second[i].lat).abs();
    match a.measurement.field() == b.measurement.field() {
        true => apart(0) + apart(1) + VALUES * angle::signed(a.measurement.value() - b.measurement.value()).abs(),
        false => KINDS,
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
        gaps.iter_mut().zip(lines).for_each(|(gap, line)| *gap = gap.min(unlikeness(line, last)));
        chosen.push((0..lines.len()).fold(0, |best, index| if gaps[index] > gaps[best] { index } else { best }));
    }
    chosen
}

/// The lines, or a sample of a long log, as if all were taken at the time of the fix: each station is carried along
/// the run.
pub fn still_sample(model: &Model) -> Vec<Line> {
    /// Nearer a pole than this, a run of a few hundred miles might reach it.
    const HIGHEST: f64 = 80.0;
    let mut indices: Vec<usize> = spread(model.lines.len(), LONG).collect();
    if model.is_long() {
        indices.splice(..0, varied(model.lines, CROSSED));
    }
    // The run's displacement hardly depends on where it is made, so one track near the stations serves for all.
    let first = model.lines.iter().find_map(|line| line.measurement.marks().next()).unwrap_or_default();
    let end = LonLat::new(first.lon, first.lat.clamp(-HIGHEST, HIGHEST));
    let track = model.run.and_then(|run| run.positions(model.earth, end, [0.0; 2]));
    let still = |index: usize| {
        let line = model.lines[index];
        // The point beneath a body is too far off for the course to carry it the right way. The refinement applies the
        // run.
        let Some(track) = track.as_ref().filter(|_| line.measurement.has_marks()) else { return line };
        let made_good = model.earth.geodesic(track[index], end);
        let carry = |station| {
            model.earth.travel(station, (made_good.azimuth + made_good.end_azimuth) / 2.0, made_good.distance)
        };
        Line { measurement: line.measurement.moved(line.measurement.stations().map(carry)), ..line }
    };
    indices.into_iter().map(still).collect()
}

/// The angles between some of the bearings taken aboard, in which an unknown compass error cancels.
fn angles(sample: &[Line]) -> Vec<Line> {
    /// Degrees between two stations that are taken for one.
    const SAME: f64 = 1e-6;
    let aboard: Vec<Line> = sample.iter().copied().filter(is_aboard).collect();
    let between = |pair: &[usize]| {
        let (a, b) = (aboard[pair[0]], aboard[pair[1]]);
        let (left, right) = (a.measurement.stations()[0], b.measurement.stations()[0]);
        let measurement = Measurement::Angle { left, right, angle: b.measurement.value() - a.measurement.value() };
        (left.arc_to(right) > SAME).then_some(Line { measurement, magnetic: None, ..a })
    };
    varied(&aboard, CROSSED).windows(2).filter_map(between).collect()
}

/// The pairs of lines whose crossings are tried.
pub fn pairs(sample: &[Line], compass: bool, robust: bool) -> Vec<[Line; 2]> {
    let mut lines = if compass { angles(sample) } else { Vec::new() };
    lines.extend(sample);
    let mut chosen = varied(&lines, if robust { CROSSED_ROBUSTLY } else { CROSSED });
    if compass {
        chosen.extend((0..CROSSED - 1).filter(|index| !chosen.contains(index)).collect::<Vec<_>>());
    }
    let mut pairs = Vec::new();
    for (place, second) in chosen.iter().enumerate() {
        pairs.extend(chosen[..place].iter().map(|first| [lines[*first], lines[*second]]));
    }
    // The least alike lines are the likeliest blunders, so some pairs are also chosen regardless of likeness, by two
    // prime strides.
    let count = lines.len();
    let blind = (0..BLIND_PAIRS).map(|i| [i * 7 % count, (i * 11 + 1 + count / 2) % count]);
    pairs.extend(
        blind.filter(|[a, b]| robust && count > chosen.len() && a != b).map(|pair| pair.map(|index| lines[index])),
    );
    pairs
}
