//! The normal equations of a handful of unknowns, solved by Gaussian elimination.

use super::model::{MOST, Model, Row, State, Step};

/// JᵀJ and Jᵀr of the observations in use. The priors on the run's course and speed count as two more observations.
#[derive(Clone, Copy)]
pub struct Normal {
    size: usize,
    matrix: [Step; MOST],
    pub rhs: Step,
    /// χ²: the sum of the squared residuals, each in units of its sigma.
    pub cost: f64,
}

impl Normal {
    pub fn new(model: &Model, state: State, rows: &[Row]) -> Self {
        let mut normal = Self { size: model.unknowns(), matrix: [[0.0; MOST]; MOST], rhs: [0.0; MOST], cost: 0.0 };
        for row in rows.iter().filter(|row| row.used) {
            normal.add(&row.slope, row.residual);
        }
        if model.run.is_some() {
            normal.add(&unit(2), -state.drift[0]);
            normal.add(&unit(3), -state.drift[1]);
        }
        normal
    }

    fn add(&mut self, slope: &Step, residual: f64) {
        self.cost += residual * residual;
        for i in 0..self.size {
            self.rhs[i] += slope[i] * residual;
            (0..self.size).for_each(|j| self.matrix[i][j] += slope[i] * slope[j]);
        }
    }

    /// The x of (JᵀJ + damping) x = `rhs`, unless the matrix is singular. Damping is a share of the diagonal, and is
    /// the same east and north so that it favours no direction.
    #[inline(never)]
    pub fn solve(&self, mut rhs: Step, damping: f64) -> Option<Step> {
        let (mut matrix, size) = (self.matrix, self.size);
        let scale = |i: usize| if i < 2 { self.matrix[0][0] + self.matrix[1][1] } else { self.matrix[i][i] };
        for i in 0..size {
            matrix[i][i] += damping * scale(i);
            let regular = matrix[i][i] > 1e-15 * scale(i);
            if !regular {
                return None;
            }
            let pivot = matrix[i];
            for k in i + 1..size {
                let factor = matrix[k][i] / pivot[i];
                (i..size).for_each(|j| matrix[k][j] -= factor * pivot[j]);
                rhs[k] -= factor * rhs[i];
            }
        }
        for i in (0..size).rev() {
            rhs[i] = (rhs[i] - (i + 1..size).map(|j| matrix[i][j] * rhs[j]).sum::<f64>()) / matrix[i][i];
        }
        Some(rhs)
    }

    /// The variance of the combination of unknowns that `slope` weights.
    pub fn spread(&self, slope: &Step) -> f64 {
        self.solve(*slope, 0.0).map_or(f64::INFINITY, |solved| dot(&solved, slope))
    }

    pub fn variance(&self, unknown: usize) -> f64 {
        self.spread(&unit(unknown))
    }

    /// The position's variances east and north, their covariance, and the determinant of the three.
    pub fn covariance(&self) -> [f64; 4] {
        let [east, north] = [0, 1].map(|i| self.solve(unit(i), 0.0).unwrap_or([f64::INFINITY; MOST]));
        [east[0], north[1], east[1], (east[0] * north[1] - east[1] * east[1]).max(0.0)]
    }

    /// Returns the normal equations with every unknown but the position treated as known.
    pub fn position_alone(self) -> Self {
        Self { size: 2, ..self }
    }
}

fn unit(unknown: usize) -> Step {
    std::array::from_fn(|i| if i == unknown { 1.0 } else { 0.0 })
}

pub fn dot(a: &Step, b: &Step) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
