//! The density of the position, and its peaks.

use super::accuracy::Evidence;
use super::gauge::Anchor;
use super::likelihood::{Deviate, Likelihood};
use super::mesh::{Effort, Mesh, Stretch};
use super::prior::Prior;
use crate::earth::LonLat;
use crate::fix::{Model, State};
use crate::math::{Vector, angle, sorted_by};
use std::cell::RefCell;

/// The seeds that are climbed from. Others that matter lie on the slopes of these, where the mesh finds them.
const CLIMBS: usize = 4;

/// How far below the best, in the logarithm, a seed is still climbed from. A crossing of two lines ignores the rest.
const HOPELESS: f64 = 30.0;

/// The fall in the logarithm by which the length and width of a ridge are measured.
const RIDGE: f64 = 4.0;

/// The least and greatest ratios of a ridge's length to its width for which the mesh is squeezed.
const SLENDER: [f64; 2] = [3.0, 1e5];

pub struct Posterior<'a> {
    pub model: Model<'a>,
    pub prior: &'a Prior,
    pub likelihood: Likelihood,
    /// One on each peak, the highest first.
    pub anchors: Vec<Anchor>,
    deviates: RefCell<Vec<Deviate>>,
}

impl<'a> Posterior<'a> {
    /// Climbs from the best of the seeds, unless the lines can be read at none of them.
    pub fn new(
        model: Model<'a>,
        evidence: &[Evidence],
        robust: bool,
        prior: &'a Prior,
        seeds: &[LonLat],
    ) -> Option<Self> {
        let is_linked = model.run.is_some() || model.compass;
        let inside_first = sorted_by(seeds.to_vec(), |seed| f64::from(u8::from(!prior.allows(seed.normal()))));
        let mut posterior = Self {
            model,
            prior,
            likelihood: Likelihood::new(evidence, robust, is_linked, None),
            anchors: vec![inside_first.iter().find_map(|seed| Anchor::new(&model, model.start(*seed)))?],
            deviates: RefCell::new(vec![Deviate::default(); evidence.len()]),
        };
        posterior.anchor_on_peaks(seeds);
        let scale = posterior.likelihood.likeliest(&posterior.deviates(posterior.anchors[0].normal).0).0;
        posterior.likelihood = Likelihood::new(evidence, robust, is_linked, Some(scale));
        Some(posterior)
    }

    fn anchor_on_peaks(&mut self, seeds: &[LonLat]) {
        let scored = seeds.iter().map(|seed| (seed.normal(), self.at(seed.normal()))).collect();
        let scored: Vec<(Vector, f64)> = sorted_by(scored, |seed| -seed.1);
        let hopeless = scored[0].1 - HOPELESS;
        let mut peaks: Vec<(Anchor, f64)> = Vec::new();
        let mut climbs = 0;
        for (seed, log) in scored.into_iter().take_while(|seed| seed.1 > hopeless) {
            // With no valley between them, a seed is on the slope of a peak that is known.
            let is_known = |seed: Vector, log: f64, peaks: &[(Anchor, f64)]| {
                let between = |peak: &Anchor, share: f64| (seed + (peak.normal - seed) * share).unit();
                peaks.iter().any(|(peak, top)| {
                    [0.3, 0.7].iter().all(|share| self.at(between(peak, *share)) > log.min(*top) - 0.5)
                })
            };
            if climbs == CLIMBS || is_known(seed, log, &peaks) {
                continue;
            }
            climbs += 1;
            let Some(start) = self.anchor(seed) else { continue };
            let top = climb(&|normal| self.read(&start, normal) + self.prior.at(normal), &start);
            let peak = self.anchor(top).unwrap_or(start);
            let log = self.read(&peak, peak.normal) + self.prior.at(peak.normal);
            if !is_known(peak.normal, log, &peaks) {
                peaks.push((peak, log));
            }
        }
        if !peaks.is_empty() {
            self.anchors = sorted_by(peaks, |peak| -peak.1).into_iter().map(|peak| peak.0).collect();
        }
    }

    fn anchor(&self, normal: Vector) -> Option<Anchor> {
        Anchor::new(&self.model, self.model.start(LonLat::from_normal(normal)))
    }

    pub fn nearest(&self, normal: Vector) -> &Anchor {
        let nearer = |a: &&Anchor, b: &&Anchor| a.normal.distance(normal).total_cmp(&b.normal.distance(normal));
        self.anchors.iter().min_by(nearer).unwrap_or(&self.anchors[0])
    }

    fn read(&self, anchor: &Anchor, normal: Vector) -> f64 {
        let deviates = &mut self.deviates.borrow_mut();
        anchor.read(self.model.earth, normal, deviates);
        self.likelihood.of(deviates)
    }

    /// The logarithm of the likelihood.
    pub fn fit(&self, normal: Vector) -> f64 {
        self.read(self.nearest(normal), normal)
    }

    /// The logarithm of the density, but for a constant.
    pub fn at(&self, normal: Vector) -> f64 {
        (self.fit(normal) + self.prior.at(normal)).max(-1e30)
    }

    fn deviates(&self, normal: Vector) -> (Vec<Deviate>, f64) {
        self.fit(normal);
        (self.deviates.borrow().clone(), self.nearest(normal).compass)
    }

    /// The errors of the run and the compass that suit a position, and the likeliest multiple of the working sigmas.
    pub fn state(&self, position: LonLat) -> (State, f64) {
        let (deviates, compass) = self.deviates(position.normal());
        let (scale, Vector([course, speed, more])) = self.likelihood.likeliest(&deviates);
        (State { position, drift: [course, speed], compass: angle::signed(compass + more) }, scale)
    }

    /// The χ² at the highest peak, were the errors normal.
    pub fn misfit(&self) -> f64 {
        let deviates = self.deviates(self.anchors[0].normal).0;
        let shared = self.likelihood.likeliest(&deviates).1;
        deviates.iter().map(|deviate| (deviate.value - deviate.slopes.dot(shared)).powi(2)).sum()
    }

    /// Where the lines alone fit best about a peak, with no regard to the prior.
    pub fn best_fit(&self, anchor: &Anchor) -> Vector {
        climb(&|normal| self.read(anchor, normal), anchor)
    }

    /// The mesh of the density less its value at the first peak, which is returned too.
    pub fn mesh(&self, effort: Effort, is_squeezed: bool) -> (Mesh, f64) {
        let Anchor { normal: peak, across, .. } = self.anchors[0];
        let (top, squeeze) = (self.at(peak), if is_squeezed { self.squeeze() } else { 1.0 });
        let others: Vec<(Vector, f64)> =
            self.anchors[1..].iter().map(|other| (other.normal, other.width / squeeze.sqrt())).collect();
        (
            Mesh::new(
                &|normals| normals.iter().map(|normal| self.at(*normal) - top).collect(),
                Stretch { peak, across, squeeze },
                &others,
                effort,
            ),
            top,
        )
    }

    /// The width of the highest ridge over its length.
    fn squeeze(&self) -> f64 {
        let Anchor { normal: peak, across, width, .. } = self.anchors[0];
        let reach = |from: Vector, toward: Vector| {
            let foot = self.at(from) - RIDGE;
            let doubled =
                std::iter::successors(Some(width.max(1e-12)), |way| Some(2.0 * way)).take_while(|way| *way < 1.0);
            doubled.into_iter().find(|way| self.at((from + toward * *way).unit()) < foot).unwrap_or(1.0)
        };
        let ends = [1.0, -1.0].map(|sign| (peak.cross(across) * sign, reach(peak, peak.cross(across) * sign)));
        let (along, length) = if ends[0].1 > ends[1].1 { ends[0] } else { ends[1] };
        // A fan is widest away from its peak.
        let ratio = length / reach(peak, across).max(reach((peak + along * (length / 3.0)).unit(), across));
        if ratio > SLENDER[0] { 1.0 / ratio.min(SLENDER[1]) } else { 1.0 }
    }
}

fn climb(height: &dyn Fn(Vector) -> f64, from: &Anchor) -> Vector {
    super::climb::climb(
        &|normals| crate::math::Simd::new(normals.map(height)),
        from.normal,
        from.across * from.width,
        1e-7,
    )
}
