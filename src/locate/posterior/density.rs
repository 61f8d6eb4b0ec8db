//! The posterior density of the position, and its modes.
//!
//! Where corrections are suggested, it is the Bayesian average of the observations as given and as corrected.

use super::evaluator::{Anchor, Residuals};
use super::lanes::{Vectors, padded};
use super::mesh::{Effort, FINEST, Mesh, Stretch};
use super::nelder_mead::climb;
use super::prior::Prior;
use crate::earth::LonLat;
use crate::fix::{Model, State};
use crate::locate::error_model::likelihood::{Explained, Likelihood};
use crate::math::{Lane, Simd, Vector, angle, sorted_by};
use std::cell::RefCell;

/// The number of seeds from which modes are sought. Two lines cross at most four times, and other modes that matter lie
/// on the slopes of these, where the mesh finds them. With outliers each pair of three circles may cross twice, so
/// twice as many seeds are used.
const CLIMBS: usize = 4;

/// The tolerances in log density at which the search for a mode ends. They give about a tenth of a sigma for a mode
/// that is only an anchor, and a thousandth for a position that is reported.
const ROUGHLY: f64 = 3e-3;
const FINELY: f64 = 1e-7;

/// A seed is still used if its log density is within this of the best. A crossing of two lines ignores the rest, and
/// this lets another line miss it by nearly eight sigmas.
const HOPELESS: f64 = 30.0;

/// The fall in the logarithm by which the length and width of a ridge are measured: a little beyond the 95% contour.
const RIDGE: f64 = 4.0;

/// The least and greatest ratios of a ridge's length to its width for which the mesh is squeezed. A smaller ratio needs
/// no squeezing, and a greater one would lose precision in the triangles' areas.
const SLENDER: [f64; 2] = [3.0, 1e5];

/// The log density that stands for zero.
const NIL: f64 = -1e30;

pub struct Posterior<'a> {
    pub model: Model<'a>,
    pub prior: &'a Prior,
    pub likelihood: Likelihood,
    /// One anchor on each mode, the highest first. Before the modes are found there is one anchor, on a seed.
    pub anchors: Vec<Anchor>,
    /// The posterior under each suggested correction, with the logarithm of its weight beside this one.
    corrected: Vec<(Posterior<'a>, f64)>,
    residuals: RefCell<Vec<Residuals>>,
}

impl<'a> Posterior<'a> {
    /// Builds the posterior. There is none if the lines cannot be evaluated at any seed.
    pub fn new(model: Model<'a>, likelihood: Likelihood, prior: &'a Prior, seeds: &[LonLat]) -> Option<Self> {
        let inside_first = seeds.iter().filter(|seed| prior.allows(seed.normal())).chain(seeds);
        let anchor = inside_first.into_iter().find_map(|seed| Anchor::new(&model, model.start(*seed)))?;
        let residuals = RefCell::new(vec![Residuals::default(); model.lines.len()]);
        Some(Self { model, prior, likelihood, anchors: vec![anchor], corrected: Vec::new(), residuals })
    }

    /// The normal of each seed and the logarithm of the density there, the highest first.
    pub fn ranked(&self, seeds: &[LonLat]) -> Vec<(Vector, f64)> {
        let normals: Vec<Vector> = seeds.iter().map(|seed| seed.normal()).collect();
        sorted_by(normals.iter().copied().zip(self.at_each(&normals)).collect(), |seed| -seed.1)
    }

    /// Climbs from the best of the seeds.
    pub fn anchor_on_peaks(&mut self, seeds: &[LonLat]) {
        let ranked = self.ranked(seeds);
        let hopeless = ranked[0].1 - HOPELESS;
        let (mut peaks, mut climbs) = (Vec::<(Anchor, f64)>::new(), 0);
        // With no valley between them, a place is on the slope of a peak that is known.
        let is_known = |place: Vector, log: f64, peaks: &[(Anchor, f64)]| {
            peaks.iter().any(|(peak, top)| {
                let between = [0.3, 0.7].map(|share| (place + (peak.normal - place) * share).unit());
                self.at_each(&between).into_iter().all(|height| height > log.min(*top) - 0.5)
            })
        };
        for (seed, log) in ranked.into_iter().take_while(|seed| seed.1 > hopeless) {
            if climbs == CLIMBS << usize::from(self.likelihood.has_outliers()) || is_known(seed, log, &peaks) {
                continue;
            }
            climbs += 1;
            let Some(start) = self.anchor(seed) else { continue };
            let height = |normals| self.log_density(&start, Vectors::new(normals));
            let peak = self.anchor(climb(&height, seed, start.across * start.width, ROUGHLY)).unwrap_or(start);
            let log = self.log_density(&peak, Vectors::splat(peak.normal)).first();
            if !is_known(peak.normal, log, &peaks) {
                peaks.push((peak, log));
            }
        }
        if !peaks.is_empty() {
            self.anchors = sorted_by(peaks, |peak| -peak.1).into_iter().map(|peak| peak.0).collect();
        }
    }

    /// Takes another likelihood, whose scales are weighed at the highest peak.
    pub fn reweigh(&mut self, mut likelihood: Likelihood) {
        self.fit(self.anchors[0].normal);
        likelihood.weigh_scales(&self.residuals.borrow());
        self.likelihood = likelihood;
    }

    /// The logarithm of the density at the highest peak, without any correction.
    pub fn top(&self) -> f64 {
        self.log_density(&self.anchors[0], Vectors::splat(self.anchors[0].normal)).first()
    }

    /// Adds the posterior under a correction, so weighed that its top is `log_height` above this one's.
    pub fn add_corrected(&mut self, corrected: Self, log_height: f64) {
        let weight = self.top() + log_height - corrected.top();
        self.corrected.push((corrected, weight));
    }

    fn anchor(&self, normal: Vector) -> Option<Anchor> {
        Anchor::new(&self.model, self.model.start(LonLat::from_normal(normal)))
    }

    /// The index of the nearest anchor.
    pub fn nearest(&self, normal: Vector) -> usize {
        let gap = |place: usize| {
            let way = self.anchors[place].normal - normal;
            way.dot(way)
        };
        (1..self.anchors.len()).fold(0, |best, place| if gap(place) < gap(best) { place } else { best })
    }

    fn log_likelihood(&self, anchor: &Anchor, normals: Vectors) -> Simd {
        let residuals = &mut self.residuals.borrow_mut();
        anchor.read(self.model.earth, normals, residuals);
        self.likelihood.of(residuals)
    }

    fn log_density(&self, anchor: &Anchor, normals: Vectors) -> Simd {
        Simd::splat(NIL).max(self.log_likelihood(anchor, normals) + self.prior.at_each(normals))
    }

    /// The logarithm of the likelihood.
    pub fn fit(&self, normal: Vector) -> f64 {
        self.log_likelihood(&self.anchors[self.nearest(normal)], Vectors::splat(normal)).first()
    }

    /// The logarithm of the density, but for a constant.
    pub fn at(&self, normal: Vector) -> f64 {
        self.at_each(&[normal])[0]
    }

    /// The log density at many positions. They are evaluated four at a time from their nearest anchor.
    pub fn at_each(&self, normals: &[Vector]) -> Vec<f64> {
        let (mut logs, mut places) = (vec![NIL; normals.len()], vec![Vec::new(); self.anchors.len()]);
        normals.iter().enumerate().for_each(|(place, normal)| places[self.nearest(*normal)].push(place));
        for (anchor, places) in self.anchors.iter().zip(&places) {
            for [a, b, c, d] in places.chunks(Simd::LANES).map(padded) {
                let four = Vectors::new([normals[a], normals[b], normals[c], normals[d]]);
                [logs[a], logs[b], logs[c], logs[d]] = self.log_density(anchor, four).lanes();
            }
        }
        for (corrected, weight) in &self.corrected {
            for (log, other) in logs.iter_mut().zip(corrected.at_each(normals)) {
                *log = log.max(other + weight) + (-(*log - other - weight).abs()).exp().ln_1p();
            }
        }
        logs
    }

    /// What explains the residuals at a position.
    pub fn explain(&self, normal: Vector) -> Explained {
        self.fit(normal);
        let found = self.likelihood.explain(&self.residuals.borrow());
        Explained { compass: angle::signed(self.anchors[self.nearest(normal)].compass + found.compass), ..found }
    }

    /// The probability that each line is an outlier, wherever the position is. `samples` stand for equal shares of it.
    pub fn outlier_probabilities(&self, samples: &[Vector]) -> Vec<f64> {
        let mut means = vec![0.0; self.model.lines.len()];
        for sample in samples.iter().filter(|_| self.likelihood.has_outliers()) {
            let outliers = self.explain(*sample).outliers;
            means.iter_mut().zip(outliers).for_each(|(mean, own)| *mean += own / samples.len() as f64);
        }
        means
    }

    /// The χ² of the lines' own errors at the highest peak, were those normal.
    pub fn misfit(&self) -> f64 {
        let residuals = self.explain(self.anchors[0].normal).residuals;
        residuals.iter().zip(self.model.lines).map(|(residual, line)| (residual / line.sigma).powi(2)).sum()
    }

    /// Where the lines alone fit best about a peak, with no regard to the prior.
    pub fn best_fit(&self, anchor: &Anchor) -> Vector {
        let height = |normals| self.log_likelihood(anchor, Vectors::new(normals));
        climb(&height, anchor.normal, anchor.across * anchor.width, FINELY)
    }

    /// The mesh of the density.
    pub fn mesh(&self, effort: Effort, is_squeezed: bool) -> Mesh {
        let Anchor { normal: peak, across, .. } = self.anchors[0];
        let squeeze = if is_squeezed { self.squeeze() } else { 1.0 };
        let corrected = self.corrected.iter().map(|(posterior, _)| &posterior.anchors[0]);
        let others: Vec<(Vector, f64)> = self.anchors[1..]
            .iter()
            .chain(corrected)
            .map(|other| (other.normal, other.width / squeeze.sqrt()))
            .collect();
        let mut mesh =
            Mesh::new(&|normals| self.at_each(normals), Stretch { peak, across, squeeze }, &others, effort);
        // A peak that is finer than the finest triangle would be lost in the flat background density that outliers
        // give.
        mesh.is_resolved &= self.anchors[0].width > FINEST;
        mesh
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

impl Explained {
    pub fn state(&self, position: LonLat) -> State {
        State { position, drift: self.drift, compass: self.compass }
    }
}
