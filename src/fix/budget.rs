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
    /// For a caller that can do without an answer. A sound fix reads each line some ten times, and one in a long valley
    /// some hundreds.
    #[cfg(feature = "full")]
    pub fn hasty(lines: usize) -> Self {
        Self { left: Cell::new(EVALUATIONS.min(1000 + 100 * lines)), is_hasty: true }
    }

    pub fn spend(&self, evaluations: usize) {
        self.left.set(self.left.get().saturating_sub(evaluations));
    }

    /// Whether a refinement may be begun whose steps each cost so much.
    pub fn allows(&self, step: usize) -> bool {
        self.left.get() >= FEWEST_STEPS / 2 * step
    }

    /// The steps that such a refinement may take.
    pub fn steps(&self, step: usize) -> usize {
        (self.left.get() / step.max(1)).clamp(FEWEST_STEPS, MOST_STEPS)
    }
}
