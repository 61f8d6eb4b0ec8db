//! From the posterior to what is reported of it.

use super::findings::Findings;
use super::located::Located;
use super::region::Region;
use super::{ellipse, next_bearing, warnings};
use crate::earth::LonLat;
use crate::fix::{CompassError, Estimate, Residual, Run, Solution, is_aboard};
use crate::locate::error_model::accuracy::{Accuracy, Evidence};
use crate::locate::error_model::law::OUTLYING;
use crate::locate::error_model::likelihood::Explained;
use crate::locate::error_model::scales::{Family, Scales};
use crate::locate::posterior::contour::Contour;
use crate::locate::posterior::lanes::apart;
use crate::locate::posterior::masses::Masses;
use crate::locate::problem::Problem;
use crate::locate::solving::{Solved, Widened};
use crate::math::{Vector, angle, sorted_by};
use crate::v2::{Line, Unit, Warning};

/// The best fit is reported if it lies in the region of this probability. A long fan's may be far out along it.
const OUTER_LEVEL: f64 = 0.8;

/// A best fit has slid on to a station, where any bearing fits, if it is within this share of the region's size.
const ON_A_STATION: f64 = 0.01;

/// Where the errors are not normal, the least-squares fix is still reported if it lies in the region of this
/// probability, so that `fix` and `locate` do not differ for nothing.
const INNER_LEVEL: f64 = 0.5;

/// A mode with no more than this share of the probability around it is a negligible spike, however high.
const SLIGHT: f64 = 0.05;

/// The middle of a region is the best fit among the most central of some positions that stand for it.
const SAMPLES: usize = 200;
const CENTRAL: usize = 20;

/// The share of the reach from which the mean is reported. The samples give it to about a hundredth.
const DISTINCT_MEAN: f64 = 0.05;

/// The positions at which the lines are explained, to find how likely each is to be an outlier. A long log's region is
/// small, and needs fewer.
const EXPLAINED: usize = 24;
const EXPLAINED_OF_MANY: usize = 4;

/// The probability from which a line is called an outlier.
const SURELY_OUTLYING: f64 = 0.8;

/// Another crossing within so many semi-axes of the position is only the same fix, found twice in a shallow valley.
const SAME_CROSSING: f64 = 2.0;

/// Builds the result. `corrections` are the warnings that suggest a correction.
pub fn located(problem: &Problem, solved: &Solved, corrections: Vec<Warning>) -> Located {
    let (options, posterior) = (problem.options, solved.posterior);
    let (earth, confidence) = (&options.fix.earth, options.fix.confidence);
    let masses = Masses::new(solved.mesh, earth);
    let contour_of = |confidence: f64| Contour::new(solved.mesh, masses.level(confidence), earth);
    let (contour, samples) = (contour_of(confidence), masses.samples(SAMPLES));
    let region = Region::new(&contour, confidence);
    let best = best_fit(problem, solved, &masses, &samples, &region);
    let position = best.unwrap_or_else(|| middle(solved, &samples)).wrapped();
    let mut explained = posterior.explain(position.normal());
    let track = posterior.model.run.and_then(|run| run.positions(earth, position, explained.drift));
    let mut accuracy =
        Accuracy::of(&problem.evidence, explained.scales, solved.dependence.effective_count(), options);
    if let Some(Widened::ToMeet(times)) = solved.widened {
        accuracy.sigma *= times;
        explained.scales = Scales(explained.scales.0.map(|scale| scale * times));
    }
    let is_one_line = posterior.model.lines.len() == 1 || posterior.model.is_one_pencil();
    let covariance = masses.covariance(position);
    let has_azimuths = problem.observed.iter().any(|line| line.measurement.unit() == Unit::Azimuth);
    let new_sigma = if has_azimuths { accuracy.sigma } else { Family::Field.working_sigma() };
    let explaining = masses.samples(if posterior.model.is_long() { EXPLAINED_OF_MANY } else { EXPLAINED });
    let probabilities = posterior.outlier_probabilities(&explaining);
    let outliers = outliers(problem, &probabilities);
    let alternatives = alternatives(problem, solved, position, &region);
    let reach = reach(position, &contour, solved);
    let is_apart = |at: &LonLat| apart(earth, at.normal(), position.normal()) > DISTINCT_MEAN * reach;
    let normal = position.normal();
    let is_within = |sample: &Vector| sample.distance(normal) * earth.a() <= reach;
    let within: Vec<Vector> = samples.iter().copied().filter(is_within).collect();
    let mut located = Located {
        position,
        mean: mean(&within, &region).filter(is_apart),
        region,
        area: contour.area,
        reach,
        covariance,
        density: options.levels.iter().map(|level| Region::new(&contour_of(*level), *level)).collect(),
        ellipse: ellipse::of(position, covariance, &contour, problem),
        alternatives,
        accuracy,
        residuals: residuals(problem, position, &explained, track.as_deref(), &outliers),
        slips: Vec::new(),
        warnings: corrections,
        compass_error: compass_error(position, &explained, &problem.evidence, solved),
        time: posterior.model.run.map(Run::time),
        track,
        suggestion: options.here.and_then(|here| {
            next_bearing::suggest(here, &masses.samples(next_bearing::SAMPLES), new_sigma, is_one_line, earth)
        }),
    };
    let findings = Findings {
        problem,
        solved,
        contour: &contour,
        explained: &explained,
        samples: &explaining,
        probabilities: &probabilities,
        has_best_fit: best.is_some(),
    };
    let warnings = warnings::about(&located, &findings);
    located.warnings.extend(warnings);
    located
}

/// Where the lines fit best, if that is well within the region. The prior does not pull it.
fn best_fit(
    problem: &Problem,
    solved: &Solved,
    masses: &Masses,
    samples: &[Vector],
    region: &Region,
) -> Option<LonLat> {
    let (posterior, options) = (solved.posterior, &problem.options.fix);
    let [inner, outer] = [INNER_LEVEL, OUTER_LEVEL].map(|share| masses.level(share.min(options.confidence)));
    let is_exact = problem.is_normal() && !problem.has_offsets() && solved.widened.is_none();
    let mut shares = vec![0.0; posterior.anchors.len()];
    samples.iter().for_each(|sample| shares[posterior.nearest(*sample)] += 1.0 / SAMPLES as f64);
    let share = |normal: Vector| shares[posterior.nearest(normal)];
    let is_apt = |normal: Vector, level: f64| {
        posterior.at(normal) > level && share(normal) > SLIGHT && region.holds(LonLat::from_normal(normal))
    };
    let least_squares = problem
        .fixes(posterior.prior)
        .into_iter()
        .find(|at| is_apt(at.normal(), if is_exact { outer } else { inner }));
    let model = &posterior.model;
    if least_squares.is_some() || is_exact || model.lines.len() < model.fewest() || model.is_one_pencil() {
        return least_squares;
    }
    let is_clear = |normal: Vector| {
        let found = Solution::at(model, model.start(LonLat::from_normal(normal)), &[]);
        found.is_some_and(|found| found.clearance() > ON_A_STATION * region.properties.area.sqrt())
    };
    let weighty = posterior.anchors.iter().zip(&shares).filter(|(_, share)| **share > SLIGHT);
    let peaks = weighty.map(|(anchor, _)| posterior.best_fit(anchor));
    let peaks = peaks.filter(|normal| is_apt(*normal, outer) && is_clear(*normal)).collect();
    let remoteness =
        |normal: &Vector| options.near.map_or_else(|| -share(*normal), |near| near.normal().distance(*normal));
    sorted_by(peaks, remoteness).first().copied().map(LonLat::from_normal)
}

fn middle(solved: &Solved, samples: &[Vector]) -> LonLat {
    let remoteness = |own: &Vector| samples.iter().step_by(4).map(|other| own.distance(*other)).sum::<f64>();
    let central = sorted_by(samples.to_vec(), remoteness).into_iter().take(CENTRAL);
    let fitted = central.map(|normal| (normal, solved.posterior.fit(normal)));
    LonLat::from_normal(fitted.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(solved.mesh.stretch.peak, |best| best.0))
}

/// The mean of some samples, or the nearest of them if that is outside the region.
fn mean(samples: &[Vector], region: &Region) -> Option<LonLat> {
    let middle = samples.iter().fold(Vector::default(), |sum, sample| sum + *sample).unit();
    let nearest = samples.iter().min_by(|a, b| a.distance(middle).total_cmp(&b.distance(middle)))?;
    let at = LonLat::from_normal(middle);
    Some(if region.holds(at) { at } else { LonLat::from_normal(*nearest) }.wrapped())
}

/// The metres to the farthest point of the region: on its edge, or the antipode if it holds that.
fn reach(position: LonLat, contour: &Contour, solved: &Solved) -> f64 {
    let (from, posterior) = (position.normal(), solved.posterior);
    let antipode = (posterior.at(-from) > contour.level).then_some(-from);
    let candidates = contour.rings.iter().flatten().copied().chain(antipode);
    let farthest = candidates.max_by(|a, b| a.distance(from).total_cmp(&b.distance(from)));
    farthest.map_or(0.0, |normal| apart(posterior.model.earth, from, normal))
}

fn compass_error(
    position: LonLat,
    explained: &Explained,
    evidence: &[Evidence],
    solved: &Solved,
) -> Option<CompassError> {
    let model = Some(&solved.posterior.model).filter(|model| model.compass)?;
    let family = evidence.iter().find(|one| is_aboard(&one.line))?.family();
    let spread = |found: Solution| explained.scales.of(family) * found.normal.variance(model.unknowns() - 1).sqrt();
    let sigma = Solution::at(model, explained.state(position), &[]).map_or(180.0, |found| spread(found).min(180.0));
    Some(CompassError { value: explained.compass, sigma })
}

/// The least-squares fix's other crossings, where they are in the region or only a rough position rules them out.
fn alternatives(problem: &Problem, solved: &Solved, position: LonLat, region: &Region) -> Vec<Estimate> {
    let Some(fix) = &problem.fix else { return Vec::new() };
    let (earth, prior) = (solved.posterior.model.earth, solved.posterior.prior);
    let way = |one: &Estimate| apart(earth, one.position.normal(), position.normal());
    let all = [Estimate { position: fix.position, ellipse: fix.ellipse }]
        .into_iter()
        .chain(fix.alternatives.iter().copied());
    let is_other = |one: &Estimate| {
        way(one) > SAME_CROSSING * one.ellipse.semi_major
            && (prior.reckoning.is_some() || region.holds(one.position))
    };
    sorted_by(all.collect(), way).into_iter().skip(1).filter(is_other).collect()
}

/// The rows that are surely outliers. None are, unless enough lines are left to confirm each other.
fn outliers(problem: &Problem, probabilities: &[f64]) -> Vec<usize> {
    let rows: Vec<usize> = (0..probabilities.len()).filter(|row| probabilities[*row] > SURELY_OUTLYING).collect();
    let counted = problem.evidence.iter().filter(|one| !one.is_blank).count();
    if counted > rows.len() + problem.model().fewest() { rows } else { Vec::new() }
}

fn residuals(
    problem: &Problem,
    position: LonLat,
    explained: &Explained,
    track: Option<&[LonLat]>,
    outliers: &[usize],
) -> Vec<Residual> {
    /// The most degrees from 180 at which an outlier is called a reciprocal. One outlier in nine is so near by chance.
    const REVERSED: f64 = 20.0;
    let residual = |(index, line): (usize, &Line)| {
        let misfit = line.misfit(&problem.options.fix.earth, track.map_or(position, |track| track[index]));
        let value =
            if is_aboard(line) { angle::signed(misfit.residual + explained.compass) } else { misfit.residual };
        let evidence = &problem.evidence[index];
        let limit = if evidence.is_blank { REVERSED } else { OUTLYING * evidence.sigma_at(explained.scales) };
        let outlier = evidence.is_blank || outliers.binary_search(&index).is_ok();
        let reciprocal = outlier && line.measurement.is_bearing() && 180.0 - value.abs() < limit.min(REVERSED);
        Residual { value, outlier, reciprocal }
    };
    problem.observed.iter().enumerate().map(residual).collect()
}
