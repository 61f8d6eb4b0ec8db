//! The accounts of a round: that it is sound, that something in it is wrong, or that the reckoning is.
//!
//! Each is an update of the filter. It is kept if its innovations pass a χ² gate, and weighed by their likelihood.

use super::account::Account;
use super::round::{Explanation, Fit, Round};
use super::sailing::Sailing;
use super::state::{State, offset};
use crate::LonLat;
use crate::fix::chi_squared;
use crate::locus::kinds::kind::OutlierLaw;
use crate::math::sorted_by;

/// The normal deviate of the gate, which a sound round fails once in a thousand times.
const GATE: f64 = 3.09;

/// The least angle of cut in degrees at which lines are a fix.
pub const LEAST_CUT: f64 = 10.0;

/// A reckoning is searched for several crossings if its region reaches this share of the way to a mark.
const WIDE: f64 = 0.3;

/// The prior probability that a line is an outlier, as in `locate`; and the most lines of a round that are suspected.
const OUTLIER: f64 = 0.02;
const SUSPECTS: usize = 6;

/// The multiples by which a round's sigmas may be understated, each with its prior probability.
const SCALES: [(f64, f64); 3] = [(3.0, 0.01), (10.0, 1e-3), (100.0, 1e-4)];

/// The multiple by which the error common to sights may be understated, with its prior probability. The cause may be a
/// forgotten index error, or feet taken for metres.
const COMMON_SCALE: (f64, f64) = (15.0, 0.03);

/// The χ² at which a lost reckoning's widened error is taken to reach a line.
const REACHED: f64 = 2.0;

/// An update, the place of the account that it continues, and the logarithm of its weight.
pub struct Branch {
    pub account: usize,
    pub fit: Fit,
    pub log_weight: f64,
}

impl Fit {
    pub fn passes(&self) -> bool {
        self.misfit <= chi_squared(self.freedom, GATE)
    }

    pub fn is_fix(&self) -> bool {
        self.cut >= LEAST_CUT
    }
}

/// The sound updates of one prior, from each start that ends somewhere new.
fn fits(
    sailing: &Sailing,
    round: &Round,
    prior: Option<&State>,
    starts: &[LonLat],
    explanation: Explanation,
) -> Vec<Fit> {
    let mut found: Vec<Fit> = Vec::new();
    for start in starts {
        let Some(fit) = round.fit(sailing, prior, *start, explanation).filter(Fit::passes) else { continue };
        let way = |other: &Fit| offset(sailing.earth, other.state.position, fit.state.position);
        if found.iter().all(|other| other.state.sigmas_squared(way(other)) > 1.0) {
            found.push(fit);
        }
    }
    found
}

/// The updates in which a round agrees with an account. Each explanation comes with the logarithm of its prior.
pub fn agreeing(
    sailing: &Sailing,
    round: &Round,
    accounts: &[Account],
    explanations: &[(Explanation, f64)],
) -> Vec<Branch> {
    let may_cross_twice = round.lines.iter().any(|taken| !taken.line.measurement.is_bearing());
    let mut found = Vec::new();
    for (place, account) in accounts.iter().enumerate() {
        let State { position, .. } = account.state;
        let is_wide =
            round.lines.len() > 1 && account.state.ellipse().semi_major > WIDE * round.clearance(sailing, position);
        for (explanation, log_prior) in explanations {
            let fit_from = |starts: &[LonLat]| fits(sailing, round, Some(&account.state), starts, *explanation);
            let mut own = fit_from(&[position]);
            if is_wide && (own.is_empty() || may_cross_twice) {
                own = fit_from(
                    &[round.crossings(sailing, explanation.left_out, Some(position)), vec![position]].concat(),
                );
            }
            for fit in own {
                let log_weight = account.weight.ln() + log_prior + fit.log_likelihood;
                found.push(Branch { account: place, fit, log_weight });
            }
        }
    }
    sorted_by(found, |branch| -branch.log_weight)
}

/// The fixes that a round gives by itself. Of two crossings `near` keeps the nearer.
pub fn alone(
    sailing: &Sailing,
    round: &Round,
    near: Option<LonLat>,
    explanations: &[(Explanation, f64)],
) -> Vec<Branch> {
    let mut found = Vec::new();
    for (explanation, log_prior) in explanations {
        let mut own =
            fits(sailing, round, None, &round.crossings(sailing, explanation.left_out, near), *explanation);
        own.retain(Fit::is_fix);
        if let Some(near) = near {
            own = sorted_by(own, |fit| fit.state.position.arc_to(near));
            own.truncate(1);
        }
        // A flat prior would favour the widest crossing for its area alone. The Jeffreys prior favours none.
        let branch = |fit: Fit| {
            let ellipse = fit.state.ellipse();
            let area = ellipse.semi_major * ellipse.semi_minor / explanation.scale.powi(2);
            Branch { account: 0, log_weight: log_prior + fit.log_likelihood - area.ln(), fit }
        };
        found.extend(own.into_iter().map(branch));
    }
    sorted_by(found, |branch| -branch.log_weight)
}

/// The explanations of a round of three or more lines that has something wrong. `about` is a position to judge its
/// lines from.
pub fn faults(sailing: &Sailing, round: &Round, about: Option<LonLat>) -> Vec<(Explanation, f64)> {
    let count = round.lines.len();
    if count < 3 {
        return Vec::new();
    }
    let mut suspects: Vec<usize> = (0..count).collect();
    if let Some(position) = about.filter(|_| count > SUSPECTS) {
        let misses = round.misses(sailing, position);
        suspects = sorted_by(suspects, |place| -misses.get(*place).copied().unwrap_or(0.0));
    }
    let left_out = |place: usize| {
        let density = match round.lines[place].line.measurement.outlier_law() {
            OutlierLaw::Uniform(span) => 1.0 / span,
            OutlierLaw::Cauchy(scale) => 1.0 / (std::f64::consts::PI * scale),
        };
        (Explanation { left_out: Some(place), ..Explanation::AS_GIVEN }, (OUTLIER * density).ln())
    };
    let widened = SCALES.map(|(scale, prior)| (Explanation { scale, ..Explanation::AS_GIVEN }, prior.ln()));
    let has_sights = round.lines.iter().any(|taken| !taken.line.measurement.has_marks());
    let common = has_sights
        .then(|| (Explanation { common_scale: COMMON_SCALE.0, ..Explanation::AS_GIVEN }, COMMON_SCALE.1.ln()));
    suspects.into_iter().take(SUSPECTS).map(left_out).chain(widened).chain(common).collect()
}

/// The account in which lines that give no fix are right and the reckoning is lost. Its error is doubled until it
/// reaches them at about one sigma, and is then taken to be as large in any direction.
pub fn lost(sailing: &Sailing, round: &Round, reckoned: &State) -> Option<Branch> {
    let start = round.fit(sailing, None, reckoned.position, Explanation::AS_GIVEN)?.state.position;
    let sigmas = std::iter::successors(Some(reckoned.ellipse().semi_major), |sigma| Some(2.0 * sigma));
    let fits = sigmas.take_while(|sigma| *sigma < sailing.earth.a()).filter_map(|sigma| {
        round.fit(sailing, Some(&State::new(reckoned.position, sigma)), start, Explanation::AS_GIVEN)
    });
    fits.map(|fit| Branch { account: 0, fit, log_weight: 0.0 })
        .find(|branch| branch.fit.misfit < REACHED + chi_squared(branch.fit.freedom, GATE) - chi_squared(1, GATE))
}
