//! The one limit on the work of a fix.

use std::cell::Cell;

/// The evaluations of one line on the ellipsoid that a fix may make: about a second's work. A short log never comes
/// near it, and a sound one of any length settles within it; it is nonsense that is cut short.
const EVALUATIONS: usize = 1_000_000;

/// The most steps of one refinement. Only a long valley between nearly parallel lines takes so many.
pub const MOST_STEPS: usize = 200;

/// The steps that a refinement is allowed once it has begun, whatever is left. From a fair start it takes about four.
const FEWEST_STEPS: usize = 8;

/// What is left to spend.
pub struct Budget(Cell<usize>);

impl Default for Budget {
    fn default() -> Self {
        Self(Cell::new(EVALUATIONS))
    }
}

impl Budget {
    pub fn spend(&self, evaluations: usize) {
        self.0.set(self.0.get().saturating_sub(evaluations));
    }

    /// Whether a refinement may be begun whose steps each cost so much.
    pub fn allows(&self, step: usize) -> bool {
        self.0.get() >= FEWEST_STEPS / 2 * step
    }

    /// The steps that such a refinement may take.
    pub fn steps(&self, step: usize) -> usize {
        (self.0.get() / step.max(1)).clamp(FEWEST_STEPS, MOST_STEPS)
    }
}
