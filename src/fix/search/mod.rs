//! The search of the whole earth for every good minimum, with no first guess.
//!
//! Candidates come from the crossings of pairs of lines on the sphere ([`sphere`]). Those that promise are refined on
//! the ellipsoid ([`refine`]), and [`choice`](super::choice) picks among the results. More candidates are sought only
//! while the best fits badly.

mod closed_form;
mod sample;
mod sphere;
mod walk;

pub use sample::still_sample;

use super::choice::plausible;
use super::model::Model;
use super::refine::{Outcome, Solution, refine};
use super::{Options, robust};
use crate::earth::LonLat;
use crate::math::sorted_by;
use crate::v2::Line;

/// The number of pairs that are crossed at first. Every good minimum is near a crossing of each pair, but one pair may
/// be nearly parallel there.
const FIRST_PAIRS: usize = 3;

/// The pairs that are walked on the ellipsoid when nothing fits. One of three is free of a blunder. When something
/// does fit, there is no blunder, and one pair is enough.
const WALKED_PAIRS: usize = 3;

/// The cut in degrees below which the sphere may merge two minima of bearings. Curves that it moves by ε radians
/// lose crossings of about √(2ε), which is 5° for a quarter of a degree. For angles, which have the errors of two
/// bearings, and for ranges, it is nearer [`sphere::SHALLOW`].
const TOO_FINE_FOR_THE_SPHERE: f64 = 6.0;

/// The starts that are fitted to the whole of a long log, or tried where two lines only come close.
const FEW_STARTS: usize = 4;

/// The χ² that rounding leaves where two lines truly cross.
const CROSSING: f64 = 1e-9;

/// A minimum is rejected if its χ² exceeds the first value times the χ² at a station, plus the second value.
const BESIDE_A_STATION: [f64; 2] = [3.0, 20.0];

#[derive(Default)]
pub struct Search {
    pub solutions: Vec<Solution>,
    /// The best of the searches that ended badly, which tells why there is no fix.
    pub failure: Option<Solution>,
    /// The starts that have been tried. Each round of the search offers the earlier starts again, and they would give
    /// the same results.
    tried: Vec<LonLat>,
}

/// The lines as the sphere is searched with them: taken at one time, and with any variation fixed.
struct Rough {
    sample: Vec<Line>,
    lines: Vec<Line>,
    earth: crate::Earth,
    near: Option<LonLat>,
}

impl Rough {
    fn new(model: &Model, near: Option<LonLat>) -> Self {
        let sample = still_sample(model);
        let lines = sample.iter().map(|line| frozen(line, near)).collect();
        Self { sample, lines, earth: model.earth.mean_sphere(), near }
    }

    fn model<'a>(&'a self, whole: &Model<'a>) -> Model<'a> {
        Model { earth: &self.earth, lines: &self.lines, run: None, budget: None, ..*whole }
    }

    fn crossings(&self, pairs: &[[Line; 2]], sphere: &Model) -> Vec<LonLat> {
        pairs
            .iter()
            .flat_map(|pair| sphere::crossings(&pair.each_ref().map(|line| frozen(line, self.near)), sphere))
            .collect()
    }

    /// Whether the lines had to be moved along a run or given a fixed variation. Their scores on the sphere are then no
    /// use for ranking.
    fn is_unsure(&self, whole: &Model) -> bool {
        whole.run.is_some() || self.sample.iter().any(|line| line.magnetic.is_some())
    }

    fn minima(&self, whole: &Model, crossings: &[LonLat]) -> Vec<Solution> {
        sphere::minima(&self.model(whole), crossings, self.is_unsure(whole))
    }
}

fn frozen(line: &Line, near: Option<LonLat>) -> Line {
    line.frozen_at(near.unwrap_or(line.measurement.stations()[0]))
}

/// Every minimum that could be reported.
pub fn solve(model: &Model, options: &Options) -> Search {
    let rough = Rough::new(model, options.near);
    if let [first, second] = &rough.sample[..] {
        return crossing_of_two(model, [first, second], options.near);
    }
    let (sphere, mut search) = (rough.model(model), Search::default());
    let pairs = sorted_by(sample::pairs(&rough.sample, model.compass, options.robust), |[a, b]| {
        // Lines of one station come last, and among the rest those with a closed form come first.
        f64::from(
            u8::from(!closed_form::exists(a.measurement, b.measurement))
                + 2 * u8::from(sample::unlikeness(a, b) < CROSSING),
        )
    });
    let cheap = pairs.iter().take_while(|[a, b]| closed_form::exists(a.measurement, b.measurement)).count();
    let first = if options.robust || model.compass { pairs.len() } else { cheap.max(FIRST_PAIRS).min(pairs.len()) };
    let mut crossings = rough.crossings(&pairs[..first], &sphere);
    crossings.extend(options.near);

    // A long log costs too much to be fitted with its blunders in, unless that is all that can be done.
    if options.robust && model.is_long() {
        search.solutions = robust::solutions(model, &sphere, &crossings, &[]);
        if !search.solutions.is_empty() {
            return search;
        }
    }
    search.refine_each(model, rough.minima(model, &crossings));
    if first < pairs.len() && !search.is_sound(model, options, sphere::SHALLOW) {
        crossings.extend(rough.crossings(&pairs[first..], &sphere));
        search.refine_each(model, rough.minima(model, &crossings));
    }
    let finest = if rough.lines.iter().all(|line| line.measurement.is_bearing()) {
        TOO_FINE_FOR_THE_SPHERE
    } else {
        sphere::SHALLOW
    };
    let is_enough = model.is_hasty() && cheap == pairs.len() && !rough.is_unsure(model);
    if !is_enough && !search.is_sound(model, options, finest) && model.can_afford_a_start() {
        let count = if search.is_sound(model, options, 0.0) { 1 } else { WALKED_PAIRS };
        let walked = pairs.iter().filter(|[a, b]| !(model.is_hasty() && walk::is_traced(a, b))).take(count);
        let walked = walked.flat_map(|[a, b]| walk::meetings(a, b, model.earth));
        let more: Vec<LonLat> = walked.map(|meeting| meeting.position).chain(options.near).collect();
        let mut starts = sphere::ranked(&sphere, &more);
        if count == 1 && !rough.is_unsure(model) {
            starts.retain(|start| !sphere::is_hopeless(start, plausible(model.freedom()), &sphere));
        }
        search.refine_each(model, starts);
        crossings.extend(more);
    }
    if options.robust && model.freedom() > 0 && !model.is_long() {
        let solutions = robust::solutions(model, &sphere, &crossings, &search.solutions);
        if !solutions.is_empty() {
            return Search { solutions, ..Search::default() };
        }
    }
    if let Some(failure) = &search.failure {
        let limit = plausible(model.freedom()).max(BESIDE_A_STATION[0] * failure.score + BESIDE_A_STATION[1]);
        search.solutions.retain(|found| found.score <= limit);
    }
    search
}

/// The minima that fit within their sigmas and are within `reach` metres of a station, as far as the sphere shows them.
pub fn sound_within(model: &Model, near: Option<LonLat>, reach: f64) -> Vec<Solution> {
    let (rough, limit, mut search) = (Rough::new(model, near), plausible(model.freedom()), Search::default());
    let sphere = rough.model(model);
    let mut pairs = sample::pairs(&rough.sample, false, false);
    pairs.truncate(WALKED_PAIRS);
    let mut crossings = sphere::ranked(&sphere, &rough.crossings(&pairs, &sphere));
    // A crossing is only near its minimum, so it is allowed twice the reach.
    crossings.retain(|start| start.reach() < 2.0 * reach);
    let crossings: Vec<LonLat> = crossings.iter().map(|start| start.state.position).chain(near).collect();
    let mut minima = rough.minima(model, &crossings);
    minima.retain(|found| {
        model.run.is_some() || found.score <= 2.0 * limit + sphere::slack(&sphere) || rough.sample != rough.lines
    });
    search.refine_each(model, minima);
    search.solutions.retain(|found| found.score <= limit && found.reach() < reach);
    search.solutions
}

/// The crossings on the sphere of the pairs that a fix tries, and of up to so many more.
#[cfg(feature = "full")]
pub fn crossings(model: &Model, options: &Options, more: usize) -> Vec<LonLat> {
    let rough = Rough::new(model, options.near);
    let mut pairs = sample::pairs(&rough.sample, model.compass, options.robust);
    let count = rough.sample.len();
    let spaced = (1..count).flat_map(|gap| (gap..count).map(move |index| [index - gap, index]));
    let every = (count * count / (2 * more + 1)).max(1);
    pairs.extend(spaced.step_by(every).take(more).map(|pair| pair.map(|index| rough.sample[index])));
    // Lines of one station meet only there.
    pairs.retain(|[a, b]| sample::unlikeness(a, b) >= CROSSING);
    rough.crossings(&pairs, &rough.model(model))
}

/// Two lines have no others to judge them by, so every crossing is an answer.
fn crossing_of_two(model: &Model, [first, second]: [&Line; 2], near: Option<LonLat>) -> Search {
    let mut search = Search::default();
    let try_all = |search: &mut Search, found: Vec<walk::Meeting>| {
        let (crossings, approaches) = found.split_at(found.partition_point(|meeting| meeting.miss == 0.0));
        crossings.iter().for_each(|meeting| search.refine_from(model, meeting.position));
        // Carried stations are only near enough for a running fix, so a near miss may yet be a crossing.
        if model.run.is_some() || search.solutions.is_empty() {
            approaches
                .iter()
                .map(|meeting| meeting.position)
                .take(FEW_STARTS)
                .chain(near)
                .for_each(|at| search.refine_from(model, at));
        }
    };
    let is_frozen = model.is_hasty() && walk::is_traced(first, second);
    let [one, other] = [first, second].map(|line| if is_frozen { frozen(line, near) } else { *line });
    try_all(&mut search, walk::meetings(&one, &other, model.earth));
    if search.solutions.is_empty() && !model.is_hasty() && walk::is_on_the_sphere(first, second, model.earth) {
        try_all(&mut search, walk::traced_meetings(first, second, model.earth));
    }
    search
}

impl Search {
    /// Whether the best so far fits, or is only spoilt by a few blunders, and its lines cut at more than `cut` degrees.
    fn is_sound(&self, model: &Model, options: &Options, cut: f64) -> bool {
        self.solutions.iter().min_by(|a, b| a.score.total_cmp(&b.score)).is_some_and(|best| {
            (best.score <= plausible(model.freedom()) || (!options.robust && best.is_well_supported(model)))
                && best.cut() > cut
        })
    }

    fn refine_each(&mut self, model: &Model, starts: Vec<Solution>) {
        for start in starts.iter().take(if model.is_long() { FEW_STARTS } else { sphere::STARTS }) {
            if model.is_hasty() && model.run.is_none() && start.outcome == Outcome::Singular {
                self.fail(start.clone());
            } else if model.can_afford_a_start() || (self.solutions.is_empty() && self.failure.is_none()) {
                self.refine_from(model, start.state.position);
            }
        }
    }

    fn fail(&mut self, found: Solution) {
        if self.failure.as_ref().is_none_or(|failure| found.score < failure.score) {
            self.failure = Some(found);
        }
    }

    fn refine_from(&mut self, model: &Model, at: LonLat) {
        if self.tried.contains(&at) {
            return;
        }
        self.tried.push(at);
        let Some(found) = Solution::at(model, model.start(at), &[]).map(|start| refine(model, start)) else {
            return;
        };
        // With no observation to spare, only a true crossing is a fix.
        if found.outcome != Outcome::Found || (model.freedom() == 0 && found.score > CROSSING) {
            self.fail(found);
        } else if !self.solutions.iter().any(|known| known.is_same(&found, model)) {
            self.solutions.push(found);
        }
    }
}
