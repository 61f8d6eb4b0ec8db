//! From the density to what is reported of it.

use super::located::Located;
use super::next_bearing;
use super::region::Region;
use super::warnings;
use crate::earth::{Earth, LonLat};
use crate::fix::{CompassError, Ellipse, Residual, Run, Solution, is_aboard};
use crate::locate::error_model::accuracy::{Accuracy, WORKING_SIGMA};
use crate::locate::error_model::dependence::OUTLYING;
use crate::locate::error_model::likelihood::Explained;
use crate::locate::posterior::contour::Contour;
use crate::locate::posterior::lanes::apart;
use crate::locate::posterior::masses::Masses;
use crate::locate::problem::Problem;
use crate::locate::solving::{Solved, Widened};
use crate::math::{Point, Vector, angle, sorted_by};
use crate::v2::Line;

/// The best fit is reported if it lies in the region of this probability. A long fan's may be far out along it.
const OUTER_LEVEL: f64 = 0.8;

/// A best fit has slid on to a station, where any bearing fits, if it is within this share of the region's size.
const ON_A_STATION: f64 = 0.01;

/// Where the errors are not normal, the least squares is still reported if it lies in the region of this probability, so
/// that `fix` and `locate` do not differ for nothing.
const INNER_LEVEL: f64 = 0.5;

/// A peak with no more than this share of the probability about it is a needle, however high.
const SLIGHT: f64 = 0.05;

/// The middle of a region is the best fit among the most central of some positions that stand for it.
const SAMPLES: usize = 200;
const CENTRAL: usize = 20;

/// The share by which a region's edge may differ from an ellipse that describes it.
const ELLIPTIC: f64 = 0.1;

pub fn located(problem: &Problem, solved: &Solved) -> Located {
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
        Accuracy::of(&problem.evidence, explained.scale, solved.dependence.effective_count(), options);
    if let Some(Widened::ToMeet(times)) = solved.widened {
        (accuracy.sigma, explained.scale) = (accuracy.sigma * times, explained.scale * times);
    }
    let is_one_line = posterior.model.lines.len() == 1 || posterior.model.is_one_pencil();
    let covariance = masses.covariance(position);
    let has_angles = problem.observed.iter().any(|line| line.measurement.unit().ne(&crate::v2::Unit::Length));
    let new_sigma = if has_angles { accuracy.sigma } else { WORKING_SIGMA };
    let mut located = Located {
        position,
        region,
        area: contour.area,
        reach: reach(position, &contour, solved),
        covariance,
        density: options.levels.iter().map(|level| Region::new(&contour_of(*level), *level)).collect(),
        ellipse: ellipse(position, covariance, problem)
            .filter(|ellipse| describes(ellipse, position, &contour, earth)),
        accuracy,
        residuals: residuals(problem, position, &explained, track.as_deref()),
        slips: Vec::new(),
        warnings: Vec::new(),
        compass_error: compass_error(position, &explained, solved),
        time: posterior.model.run.map(Run::time),
        track,
        suggestion: options.here.and_then(|here| {
            next_bearing::suggest(here, &masses.samples(next_bearing::SAMPLES), new_sigma, is_one_line, earth)
        }),
    };
    located.warnings = warnings::about(&located, &contour, best.is_some(), problem, solved);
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

/// The metres to the farthest point of the region: on its edge, or the antipode if it holds that.
fn reach(position: LonLat, contour: &Contour, solved: &Solved) -> f64 {
    let (from, posterior) = (position.normal(), solved.posterior);
    let antipode = (posterior.at(-from) > contour.level).then_some(-from);
    let candidates = contour.rings.iter().flatten().copied().chain(antipode);
    let farthest = candidates.max_by(|a, b| a.distance(from).total_cmp(&b.distance(from)));
    farthest.map_or(0.0, |normal| apart(posterior.model.earth, from, normal))
}

fn compass_error(position: LonLat, explained: &Explained, solved: &Solved) -> Option<CompassError> {
    let model = Some(&solved.posterior.model).filter(|model| model.compass)?;
    let spread = |found: Solution| explained.scale * found.normal.variance(model.unknowns() - 1).sqrt();
    let sigma = Solution::at(model, explained.state(position), &[]).map_or(180.0, |found| spread(found).min(180.0));
    Some(CompassError { value: explained.compass, sigma })
}

/// The ellipse that normal errors would give, were the lines straight.
fn ellipse(position: LonLat, [east, both, north]: [f64; 3], problem: &Problem) -> Option<Ellipse> {
    match (problem.is_normal(), problem.has_offsets()) {
        (false, _) => None,
        (true, false) => problem.fix.as_ref().filter(|fix| fix.position == position).map(|fix| fix.ellipse),
        (true, true) => {
            Some(Ellipse::new([east, north, both, east * north - both * both], problem.options.fix.confidence))
        }
    }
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

fn residuals(
    problem: &Problem,
    position: LonLat,
    explained: &Explained,
    track: Option<&[LonLat]>,
) -> Vec<Residual> {
    /// The most degrees from 180 at which junk is called a reciprocal.
    const REVERSED: f64 = 20.0;
    let has_outliers = problem.options.fix.robust && problem.observed.len() > 2;
    let residual = |(index, line): (usize, &Line)| {
        let misfit = line.misfit(&problem.options.fix.earth, track.map_or(position, |track| track[index]));
        let value =
            if is_aboard(line) { angle::signed(misfit.residual + explained.compass) } else { misfit.residual };
        let evidence = &problem.evidence[index];
        let limit = OUTLYING * if evidence.is_blank { WORKING_SIGMA } else { evidence.sigma_at(explained.scale) };
        let outlier = evidence.is_blank || (has_outliers && explained.residuals[index].abs() > limit);
        let reciprocal = outlier && line.measurement.is_bearing() && 180.0 - value.abs() < limit.min(REVERSED);
        Residual { value, outlier, reciprocal }
    };
    problem.observed.iter().enumerate().map(residual).collect()
}
