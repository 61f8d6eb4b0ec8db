//! Every crossing of two position lines of any kinds, found by walking along one and watching the other's residual.
//!
//! The residual is taken on the sphere, and again on the ellipsoid only where the sphere's error could change its sign.

use crate::earth::{Earth, LonLat};
use crate::locus::kinds::angle::SHORTEST_BASE;
use crate::locus::{Branch, Misfit};
use crate::math::angle::{self, DEGREE};
use crate::math::{Vector, roots, sorted_by};
use crate::v2::{Line, Measurement, Unit};

/// A change of more degrees than this between two samples is the residual's wrap at 180°, and no crossing.
const WRAP: f64 = 120.0;

/// A residual of more degrees than this cannot dip to zero and back between two samples.
const DEEPEST_DIP: f64 = 45.0;

/// The golden sections that find the bottom of a dip, to about a ten-thousandth of its width.
const DIP_STEPS: usize = 22;

/// The residual, in sigmas, at which a crossing is left to be refined. Two crossings that are closer than this count as
/// one.
const SETTLED: f64 = 1e-11;

/// The metres from a station or a pole within which the end of a curve is no approach, since any bearing fits there.
const AT_A_STATION: f64 = 10.0;

/// The most meetings that are reported. Only two identical lines meet more often, since they cross at every rounding
/// error.
const MOST_MEETINGS: usize = 24;

/// The longest step: as a share of the way to where the residual is undefined, and in radians.
const STRIDE: [f64; 2] = [0.5, 0.2];

/// A step is straight enough if its two halves together are no longer than this multiple of it, and neither half is
/// much shorter than the other.
const BENT: f64 = 1.02;
const UNEVEN: f64 = 0.2;

/// The step in radians, 30 cm on the earth, and the number of samples, at which division stops.
const FINEST: f64 = 5e-8;
const MOST_SAMPLES: usize = 5000;

/// The radius, in flattenings, of the cap about a station's antipode where the sphere's curves are nothing like the
/// ellipsoid's. The geodesics from a station miss its antipode by up to π flattenings.
const ANTIPODAL_CAP: f64 = 20.0;

/// The years within which the variation changes so little that a crossing is still a fair start for its refinement.
const SAME_FIELD: f64 = 0.1;

/// A place where two lines meet or come close.
#[derive(Clone, Copy)]
pub struct Meeting {
    pub position: LonLat,
    /// The other line's residual there in sigmas: 0 at a crossing.
    pub miss: f64,
}

#[derive(Clone, Copy)]
struct Sample {
    t: f64,
    normal: Vector,
    residual: f64,
    clearance: f64,
}

/// Evaluates one line's residual along the curve of another.
struct Evaluator<'a> {
    other: &'a Line,
    earth: &'a Earth,
    sphere: Earth,
    /// The line that is walked, if its curve is the sphere's and so only near the true one.
    approximated: Option<&'a Line>,
    /// Whether every residual is evaluated on the ellipsoid.
    is_exact: bool,
    /// The antipodes of the other's stations, and then of those of the line that is walked.
    antipodes: [[Vector; 2]; 2],
}

/// The angle between two magnetic bearings, in which the variation cancels. It passes through their every crossing, and
/// on the sphere it has a closed form, where their own curves must be traced through the magnetic model.
fn angle_between(first: &Line, second: &Line) -> Option<Line> {
    let ([left, _], [right, _]) = (first.measurement.stations(), second.measurement.stations());
    let is_alike = (first.magnetic? - second.magnetic?).abs() < SAME_FIELD;
    let measurement = Measurement::Angle {
        left,
        right,
        angle: angle::unsigned(second.measurement.value() - first.measurement.value()),
    };
    (is_alike && left.normal().cross(right.normal()).length() > SHORTEST_BASE).then_some(Line {
        measurement,
        magnetic: None,
        ..*first
    })
}

/// Two lines that cross where the given ones do. The line whose curve is cheaper to compute comes first.
fn by_effort(first: &Line, second: &Line) -> [Line; 2] {
    if let Some(angle) = angle_between(first, second) {
        return [angle, *second];
    }
    let effort = |line: &Line| match line.measurement {
        Measurement::From { .. } | Measurement::Range { .. } | Measurement::Altitude { .. } => 0,
        Measurement::To { .. } if line.magnetic.is_none() => 1,
        Measurement::Angle { .. } => 2,
        Measurement::To { .. } => 3,
    };
    if effort(second) < effort(first) { [*second, *first] } else { [*first, *second] }
}

/// Whether [`meetings`] walks the sphere's curve, for want of a closed form on the ellipsoid. It may then miss
/// crossings about the antipodes.
pub fn is_on_the_sphere(first: &Line, second: &Line, earth: &Earth) -> bool {
    earth.f() != 0.0 && matches!(by_effort(first, second)[0].measurement, Measurement::Angle { .. })
}

/// Whether [`meetings`] must trace its curve through the magnetic model.
pub fn is_traced(first: &Line, second: &Line) -> bool {
    by_effort(first, second)[0].magnetic.is_some()
}

/// The crossings, and then the closest approaches.
pub fn meetings(first: &Line, second: &Line, earth: &Earth) -> Vec<Meeting> {
    along(&by_effort(first, second), earth, is_on_the_sphere(first, second, earth))
}

/// Like [`meetings`], but follows the true curve even if that curve must be traced.
pub fn traced_meetings(first: &Line, second: &Line, earth: &Earth) -> Vec<Meeting> {
    along(&by_effort(first, second), earth, false)
}

fn along([path, other]: &[Line; 2], earth: &Earth, on_the_sphere: bool) -> Vec<Meeting> {
    let antipodes = [other, path].map(|line| line.measurement.stations().map(|station| -station.normal()));
    // The magnetic model costs more than the geodesic. And two ranges' crossings are always tied, so their last digits
    // choose between them, and a saved plot must not change sides.
    let is_exact = (other.magnetic.is_some() && !on_the_sphere)
        || (path.measurement.is_circle() && other.measurement.is_circle());
    let evaluator = Evaluator {
        other,
        earth,
        sphere: earth.mean_sphere(),
        approximated: on_the_sphere.then_some(path),
        is_exact,
        antipodes,
    };
    let mut found = Vec::new();
    for branch in path.branches(if on_the_sphere { &evaluator.sphere } else { earth }) {
        evaluator.meet(&branch, &mut found);
    }
    let mut found = sorted_by(found, |meeting| meeting.miss);
    found.truncate(MOST_MEETINGS);
    found
}

impl Evaluator<'_> {
    /// The most by which the sphere may misjudge a line at a place, in the line's own unit.
    fn sphere_error(&self, line: &Line, antipodes: [Vector; 2], normal: Vector) -> f64 {
        // An azimuth errs by up to a flattening near its station, and by its geodesic's miss of the antipode beyond.
        let of_azimuth = |antipode: Vector| self.earth.f() * (1.3 + 5.0 / normal.distance(antipode)) / DEGREE;
        match line.measurement {
            Measurement::Range { distance, .. } => 2.0 * self.earth.f() * distance,
            Measurement::Angle { .. } => antipodes.map(of_azimuth).iter().sum(),
            Measurement::To { .. } | Measurement::From { .. } => of_azimuth(antipodes[0]),
            Measurement::Altitude { .. } => 0.0,
        }
    }

    /// The other line's fit at a point of the curve, and the point of the true curve that this stands for.
    fn read(&self, at: LonLat, normal: Vector) -> (Misfit, LonLat) {
        if self.is_exact || self.earth.f() == 0.0 {
            return (self.other.misfit(self.earth, at), at);
        }
        let rough = self.other.misfit(&self.sphere, at);
        let error = self.sphere_error(self.other, self.antipodes[0], normal);
        let Some(path) = self.approximated else {
            let is_sure = rough.residual.abs() > error;
            return (if is_sure { rough } else { self.other.misfit(self.earth, at) }, at);
        };
        let leverage = rough.gradient.length() / path.misfit(&self.sphere, at).gradient.length();
        let is_antipodal = self
            .antipodes
            .as_flattened()
            .iter()
            .any(|antipode| normal.distance(*antipode) < ANTIPODAL_CAP * self.earth.f());
        if is_antipodal
            || rough.residual.abs() > error + leverage * self.sphere_error(path, self.antipodes[1], normal)
        {
            return (rough, at);
        }
        // Takes one Newton step onto the true curve, and allows for a second step to first order.
        let step = |from: LonLat| {
            let off = path.misfit(self.earth, from);
            off.gradient * (off.residual / off.gradient.dot(off.gradient))
        };
        let nearer = self.earth.nudged(at, step(at));
        let (exact, last) = (self.other.misfit(self.earth, nearer), step(nearer));
        let residual = exact.residual - exact.gradient.dot(last);
        if residual.is_finite() {
            (Misfit { residual, ..rough }, self.earth.nudged(nearer, last))
        } else {
            (rough, at)
        }
    }

    fn meet(&self, branch: &Branch, found: &mut Vec<Meeting>) {
        let read = |t: f64| {
            let at = (branch.at)(t);
            self.read(at, at.normal())
        };
        let (residual, sigma, wraps) =
            (|t: f64| read(t).0.residual, self.other.sigma, self.other.measurement.unit() == Unit::Azimuth);
        let mut meet = |t: f64, miss: f64| found.push(Meeting { position: read(t).1, miss: miss / sigma });
        let root = |a: (f64, f64), b: (f64, f64)| roots::bracketed(&residual, a, b, SETTLED * sigma.min(1.0));
        let samples = self.walk(branch);
        let is_closed = samples[0].normal == samples[samples.len() - 1].normal;
        for (index, b) in samples.iter().enumerate() {
            // An end is its own neighbour, so that a pair of crossings beside it is still looked for.
            let (a, c) = (&samples[index.saturating_sub(1)], samples.get(index + 1).unwrap_or(b));
            let (sign, size) = (b.residual.signum(), b.residual.abs());
            let is_open_end = !is_closed && (index == 0 || index + 1 == samples.len());
            let is_dip = size <= sign * a.residual && size <= sign * c.residual && (size < DEEPEST_DIP || !wraps);
            if b.residual * c.residual <= 0.0 && (!wraps || (b.residual - c.residual).abs() < WRAP) {
                meet(root((b.t, b.residual), (c.t, c.residual)), 0.0);
            } else if is_dip && !(is_open_end && b.clearance < AT_A_STATION * self.earth.metre()) {
                // Between samples of one sign the residual may dip through zero and back.
                let (t, least) = roots::least(&|t| sign * residual(t), a.t, c.t, DIP_STEPS, 0.0);
                if least < 0.0 {
                    meet(root((a.t, a.residual), (t, sign * least)), 0.0);
                    meet(root((c.t, c.residual), (t, sign * least)), 0.0);
                } else if !is_open_end {
                    meet(t, least);
                }
            }
        }
    }

    /// Samples close enough that the residual has at most one turn between three of them. It can change quickly only
    /// near the places where it is undefined, so the step is a share of the distance to those.
    fn walk(&self, branch: &Branch) -> Vec<Sample> {
        let sample = |t: f64| {
            let at = (branch.at)(t);
            let normal = at.normal();
            let Misfit { residual, clearance, .. } = self.read(at, normal).0;
            Sample { t, normal, residual, clearance }
        };
        let mut samples = vec![sample(branch.knots[0])];
        let mut from = samples[0];
        for knot in &branch.knots[1..] {
            let mut pending = vec![sample(*knot)];
            while let Some(&to) = pending.last() {
                let middle = sample((from.t + to.t) / 2.0);
                let (first, second) = (from.normal.distance(middle.normal), middle.normal.distance(to.normal));
                let clearance = from.clearance.min(middle.clearance).min(to.clearance) / self.earth.a();
                let longer = first.max(second);
                let is_even =
                    first + second < BENT * from.normal.distance(to.normal) && first.min(second) > UNEVEN * longer;
                let is_spent = to.t - from.t <= 8.0 * f64::EPSILON * to.t.abs() || samples.len() > MOST_SAMPLES;
                if is_spent
                    || !(first + second).is_finite()
                    || longer < FINEST
                    || (is_even && longer < (STRIDE[0] * clearance).min(STRIDE[1]))
                {
                    samples.extend([middle, to]);
                    from = to;
                    pending.pop();
                } else {
                    pending.push(middle);
                }
            }
        }
        samples
    }
}
