//! From the density to what is reported of it.

use super::contour::Contour;
use super::gauge::apart;
use super::masses::Masses;
use super::problem::{Problem, Solved, Widened};
use super::region::Region;
use super::{Accuracy, Located, suggestion, warnings};
use crate::earth::{Earth, LonLat};
use crate::fix::{CompassError, Ellipse, Residual, Run, Solution, State, is_aboard};
use crate::math::{Point, Vector, angle, sorted_by};

/// The best fit is reported if it lies in the region of this probability. A long fan's may be far out along it.
const HEART: f64 = 0.8;

/// A best fit has slid on to a station, where any bearing fits, if it is within this share of the region's size.
const ON_A_STATION: f64 = 0.01;

/// Where the errors are not normal, the least squares is still reported if it lies in the region of this probability, so
/// that `fix` and `locate` do not differ for nothing.
const CORE: f64 = 0.5;

/// A peak with no more than this share of the probability about it is a needle, however high.
const SLIGHT: f64 = 0.05;

/// The middle of a region is the best fit among the most central of some positions that stand for it.
const SAMPLES: usize = 200;
const CENTRAL: usize = 20;

/// The share by which a region's edge may differ from an ellipse that describes it.
const ELLIPTIC: f64 = 0.1;

/// The sigmas beyond which a robust estimate takes a line for junk, and within which of 180° for a reciprocal.
const JUNK: f64 = 4.0;

pub fn located(problem: &Problem, solved: &Solved) -> Located {
    let (options, posterior) = (problem.options, solved.posterior);
    let earth = &options.fix.earth;
    let masses = Masses::new(solved.mesh, earth);
    let contour_of = |confidence: f64| Contour::new(solved.mesh, masses.level(confidence), earth);
    let contour = contour_of(options.fix.confidence);
    let region = Region::new(&contour, options.fix.confidence);
    let best = best_fit(problem, solved, &masses, &region);
    let position = best.unwrap_or_else(|| middle(solved, &masses)).wrapped();
    let (state, mut scale) = posterior.state(position);
    let track = posterior.model.run.and_then(|run| run.positions(earth, position, state.drift));
    let mut accuracy = Accuracy::of(&problem.evidence, scale, options);
    if let Some(Widened::ToMeet(times)) = solved.widened {
        (accuracy.sigma, scale) = (accuracy.sigma * times, scale * times);
    }
    let edge = contour.rings.iter().flatten().map(|normal| apart(earth, position.normal(), *normal));
    let holds_antipode = posterior.at(-position.normal()) - solved.top > contour.level;
    let ellipse =
        problem.fix.as_ref().filter(|fix| fix.position == position && problem.is_normal()).map(|fix| fix.ellipse);
    let spread = |found: Solution| found.normal.variance(posterior.model.unknowns() - 1).sqrt();
    let compass_sigma =
        || Solution::at(&posterior.model, state, &[]).map_or(180.0, |found| (scale * spread(found)).min(180.0));
    let new_sigma = if problem.observed.iter().any(|line| line.sight.is_angular()) {
        accuracy.sigma
    } else {
        super::accuracy::WORKING_SIGMA
    };
    let mut located = Located {
        position,
        region,
        area: contour.area,
        reach: edge
            .chain(holds_antipode.then(|| apart(earth, position.normal(), -position.normal())))
            .fold(0.0, f64::max),
        density: options.levels.iter().map(|level| Region::new(&contour_of(*level), *level)).collect(),
        ellipse: ellipse.filter(|ellipse| describes(ellipse, position, &contour, earth)),
        accuracy,
        residuals: residuals(problem, state, track.as_deref(), scale),
        warnings: Vec::new(),
        compass_error: posterior
            .model
            .compass
            .then(|| CompassError { value: state.compass, sigma: compass_sigma() }),
        time: posterior.model.run.map(Run::time),
        track,
        suggestion: options
            .here
            .and_then(|here| suggestion::suggest(here, &masses.samples(suggestion::SAMPLES), new_sigma, earth)),
    };
    located.warnings = warnings::about(&located, &contour, best.is_some(), problem, solved);
    located
}

/// Where the lines fit best, if that is in the heart of the region. The prior does not pull it.
fn best_fit(problem: &Problem, solved: &Solved, masses: &Masses, region: &Region) -> Option<LonLat> {
    let (posterior, options) = (solved.posterior, &problem.options.fix);
    let [core, heart] = [CORE, HEART].map(|share| solved.top + masses.level(share.min(options.confidence)));
    let is_exact = problem.is_normal() && solved.widened.is_none();
    let samples = masses.samples(SAMPLES);
    let share = |normal: Vector| {
        let own = posterior.nearest(normal).normal;
        samples.iter().filter(|sample| posterior.nearest(**sample).normal == own).count() as f64 / SAMPLES as f64
    };
    let is_apt = |normal: Vector, level: f64| {
        posterior.at(normal) > level && share(normal) > SLIGHT && region.holds(LonLat::from_normal(normal))
    };
    let least_squares = problem
        .fixes(posterior.prior)
        .into_iter()
        .find(|at| is_apt(at.normal(), if is_exact { heart } else { core }));
    let model = &posterior.model;
    if least_squares.is_some() || is_exact || model.lines.len() < model.fewest() || model.is_one_pencil() {
        return least_squares;
    }
    let is_clear = |normal: Vector| {
        let found = Solution::at(model, model.start(LonLat::from_normal(normal)), &[]);
        found.is_some_and(|found| found.clearance() > ON_A_STATION * region.properties.area.sqrt())
    };
    let peaks = posterior.anchors.iter().map(|anchor| posterior.best_fit(anchor));
    let peaks = peaks.filter(|normal| is_apt(*normal, heart) && is_clear(*normal)).collect();
    let remoteness =
        |normal: &Vector| options.near.map_or_else(|| -share(*normal), |near| near.normal().distance(*normal));
    sorted_by(peaks, remoteness).first().copied().map(LonLat::from_normal)
}

fn middle(solved: &Solved, masses: &Masses) -> LonLat {
    let samples = masses.samples(SAMPLES);
    let scored = samples.iter().map(|own| (*own, samples.iter().map(|other| own.distance(*other)).sum::<f64>()));
    let central = sorted_by(scored.collect(), |sample: &(Vector, f64)| sample.1).into_iter().take(CENTRAL);
    let fitted = central.map(|(normal, _)| (normal, solved.posterior.fit(normal)));
    LonLat::from_normal(fitted.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(solved.mesh.stretch.peak, |best| best.0))
}

fn describes(ellipse: &Ellipse, center: LonLat, contour: &Contour, earth: &Earth) -> bool {
    let ([east, north, _], radii, along) = (center.axes(), earth.radii(center.lat), Point::toward(ellipse.azimuth));
    let is_near = |normal: &Vector| {
        let offset = Point::new(normal.dot(east) * radii.x, normal.dot(north) * radii.y);
        let scaled = Point::new(offset.dot(along) / ellipse.semi_major, offset.cross(along) / ellipse.semi_minor);
        (scaled.length() - 1.0).abs() < ELLIPTIC
    };
    contour.rings.len() == 1 && contour.rings[0].iter().all(is_near)
}

fn residuals(problem: &Problem, state: State, track: Option<&[LonLat]>, scale: f64) -> Vec<Residual> {
    let has_junk = problem.options.fix.robust && problem.observed.len() > 2;
    let residual = |(index, line): (usize, &crate::locus::Line)| {
        let misfit = line.misfit(&problem.options.fix.earth, track.map_or(state.position, |track| track[index]));
        let value = if is_aboard(line) { angle::signed(misfit.residual + state.compass) } else { misfit.residual };
        let evidence = &problem.evidence[index];
        let sigma = if evidence.is_blank { super::accuracy::WORKING_SIGMA } else { evidence.sigma_at(scale) };
        let bias = if evidence.is_blank { 0.0 } else { line.sight.value() - evidence.line.sight.value() };
        let outlier = evidence.is_blank || (has_junk && (value - bias).abs() > JUNK * sigma);
        Residual {
            value,
            outlier,
            reciprocal: outlier && line.sight.is_bearing() && 180.0 - value.abs() < (JUNK * sigma).min(20.0),
        }
    };
    problem.observed.iter().enumerate().map(residual).collect()
}
