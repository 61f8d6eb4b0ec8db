//! The variance components of the errors of trials, as in a linear mixed model. They divide into each bearing's own, an
//! offset that one observer's bearings share, and a shift of the point that they all agree on.
//!
//! The errors of a trial of n have the covariance (1 − a − w) I + a ZZᵀ + w (n / 2) P, times their variance. Z marks
//! each observer's bearings, and P projects on to the errors that a shift of the position would give. The shares a and
//! w are averaged over a grid by their likelihood, so that few trials give cautious ones.

use crate::math::{Point, sorted_by};

/// The steps of the grid, which are even in the square root of each share.
const STEPS: usize = 16;

/// One bearing's error, and how the bearing turns with the position.
pub struct Pull {
    pub size: f64,
    pub gradient: Point,
    pub observer: usize,
}

/// The shares of the variance: a and w.
#[derive(Clone, Copy, Debug)]
pub struct Shares {
    pub offset: f64,
    pub shift: f64,
}

/// The products of an error e and a gradient (x, y), summed over some bearings: ee, ex, ey, xx, xy and yy.
type Products = [f64; 6];

fn products([e, x, y]: [f64; 3]) -> Products {
    [e * e, e * x, e * y, x * x, x * y, y * y]
}

/// All that the likelihood needs of a trial.
struct Sums {
    count: f64,
    products: Products,
    /// For each observer, the count of bearings and the products of their sums.
    observers: Vec<(f64, Products)>,
}

impl Sums {
    fn new(pulls: Vec<Pull>) -> Self {
        let pulls = sorted_by(pulls, |pull| pull.observer as f64);
        let parts = |pull: &Pull| [pull.size, pull.gradient.x, pull.gradient.y];
        let observer = |own: &[Pull]| {
            let sums = std::array::from_fn(|part| own.iter().map(|pull| parts(pull)[part]).sum());
            (own.len() as f64, products(sums))
        };
        Self {
            count: pulls.len() as f64,
            products: std::array::from_fn(|part| pulls.iter().map(|pull| products(parts(pull))[part]).sum()),
            observers: pulls.chunk_by(|a, b| a.observer == b.observer).map(observer).collect(),
        }
    }

    /// eᵀΣ⁻¹e and ln |Σ|, by Woodbury's identity: once for the offsets, and once for the shift.
    fn weighed(&self, Shares { offset, shift }: Shares) -> (f64, f64) {
        let [.., xx, xy, yy] = self.products;
        // Lines that cannot disagree have no shift to tell from their own errors.
        let has_shift = self.count > 2.0 && xx * yy - xy * xy > 1e-12 * xx * yy;
        let own = 1.0 - offset - if has_shift { shift } else { 0.0 };
        let (mut weighed, mut log) = (self.products, self.count * own.ln());
        for (count, sums) in &self.observers {
            weighed.iter_mut().zip(sums).for_each(|(part, sum)| *part -= sum * offset / (own + offset * count));
            log += (offset * count / own).ln_1p();
        }
        let [ee, ex, ey, wxx, wxy, wyy] = weighed.map(|part| part / own);
        if !has_shift {
            return (ee, log);
        }
        let size = shift * self.count / 2.0;
        let (a, b, c) = (xx + size * wxx, xy + size * wxy, yy + size * wyy);
        let determinant = a * c - b * b;
        let explained = size * (c * ex * ex - 2.0 * b * ex * ey + a * ey * ey) / determinant;
        (ee - explained, log + (determinant / (xx * yy - xy * xy)).ln())
    }
}

pub fn shares(trials: impl Iterator<Item = Vec<Pull>>) -> Shares {
    let trials: Vec<Sums> = trials.map(Sums::new).collect();
    let count: f64 = trials.iter().map(|trial| trial.count).sum();
    let share = |step: usize| ((step as f64 + 0.5) / STEPS as f64).powi(2);
    let grid = (0..STEPS * STEPS).map(|node| Shares { offset: share(node / STEPS), shift: share(node % STEPS) });
    // The variance is not known either, and is integrated out.
    let scored = |shares: Shares| {
        let weighed = trials.iter().map(|trial| trial.weighed(shares));
        let (squares, logs) = weighed.fold((0.0, 0.0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
        (shares, -(count * f64::max(squares, 1e-300).ln() + logs) / 2.0)
    };
    let nodes: Vec<(Shares, f64)> = grid.filter(|shares| shares.offset + shares.shift < 1.0).map(scored).collect();
    let top = nodes.iter().map(|node| node.1).fold(f64::MIN, f64::max);
    let sum =
        |part: fn(Shares) -> f64| nodes.iter().map(|(shares, log)| part(*shares) * (log - top).exp()).sum::<f64>();
    Shares { offset: sum(|shares| shares.offset) / sum(|_| 1.0), shift: sum(|shares| shares.shift) / sum(|_| 1.0) }
}
