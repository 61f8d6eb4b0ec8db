//! The one limit on the work of a fix.

use std::cell::Cell;

/// The number of evaluations of one line on the ellipsoid that a fix may make: about a second's work. A short log never
/// comes near it, and a consistent log of any length converges within it. Only inconsistent input is cut short.
const EVALUATIONS: usize = 1_000_000;

/// The most steps of one refinement. Only a long valley between nearly parallel lines takes so many.
pub const MOST_STEPS: usize = 200;

/// The steps that a refinement is allowed once it has begun, even if the budget is spent. From a good start it takes
/// about four.
const FEWEST_STEPS: usize = 8;

/// The evaluations that a fix may still make.
pub struct Budget {
    left: Cell<usize>,
    /// Whether to trust the sphere where it shows no fix, and trace no curve step by step.
    pub is_hasty: bool,
}

impl Default for Budget {
    fn default() -> Self {
        Self { left: Cell::new(EVALUATIONS), is_hasty: false }
    }
}

impl Budget {
    /// A small budget, for a caller that can do without an answer. A consistent fix evaluates each line about ten
    /// times, and a fix in a long valley of χ² some hundreds of times.
    #[cfg(feature = "full")]
    pub fn hasty(lines: usize) -> Self {
        Self { left: Cell::new(EVALUATIONS.min(1000 + 100 * lines)), is_hasty: true }
    }

    pub fn spend(&self, evaluations: usize) {
        self.left.set(self.left.get().saturating_sub(evaluations));
    }

    /// Whether there is enough budget to begin a refinement whose steps each cost `step` evaluations.
    pub fn allows(&self, step: usize) -> bool {
        self.left.get() >= FEWEST_STEPS / 2 * step
    }

    /// The number of steps allowed to a refinement whose steps each cost `step` evaluations.
    pub fn steps(&self, step: usize) -> usize {
        (self.left.get() / step.max(1)).clamp(FEWEST_STEPS, MOST_STEPS)
    }
}
