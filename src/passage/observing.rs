//! What a round does to the accounts: it begins them, agrees with some, or adds its own.

use super::account::{self, Account, Verdict};
use super::causes;
use super::navigating::Walk;
use super::round::{Explanation, Round};
use super::weighing::{self, Branch};

/// The least angle of cut in degrees at which single lines are reported as a running fix, once there is a reckoning.
const RUNNING_CUT: f64 = 25.0;

/// The most lines that wait to be crossed, and the most seconds that they wait: a day and a half.
const MOST_WAITING: usize = 12;
const LONGEST_WAIT: f64 = 129_600.0;

/// The share of the weight given to a round that disagrees with the reckoning. One share is for a fix, and the other
/// for a single line or a round with a likely fault. Both hypotheses stay in the region, and the shares decide only
/// which gives the position.
const SHARE_OF_FIX: f64 = 0.6;
const SHARE_OF_SUSPECT: f64 = 0.3;

/// The share of its weight that an account keeps when a single line contradicts it. Only a fix rules it out at once.
const CONTRADICTED: f64 = 0.25;

/// The χ² per line above which sights that pass the gate are still tested for a wrong clock.
const SUSPICIOUS: f64 = 2.0;

const AS_GIVEN: [(Explanation, f64); 1] = [(Explanation::AS_GIVEN, 0.0)];

impl<'a> Walk<'a> {
    /// The round of some lines and those that wait for them.
    fn with_waiting(&mut self, round: &Round<'a>) -> Round<'a> {
        self.waiting.retain(|taken| round.seconds - taken.seconds < LONGEST_WAIT);
        self.waiting.drain(..self.waiting.len().saturating_sub(MOST_WAITING));
        Round::of_lines([&self.waiting[..], &round.lines].concat())
    }

    /// The accounts of a round by itself, the likeliest first, with a warning if its lines disagree.
    fn by_itself(&self, round: &Round, near: Option<crate::LonLat>) -> Vec<Branch> {
        let sound = weighing::alone(&self.sailing, round, near, &AS_GIVEN);
        if !sound.is_empty() || round.lines.len() < 3 {
            return sound;
        }
        let about = round.crossings(&self.sailing, None, near).first().copied().or(near);
        weighing::alone(&self.sailing, round, near, &weighing::faults(&self.sailing, round, about))
    }

    /// Begins the passage, if the round is a fix, or is one with the lines before it.
    fn begin(&mut self, own: &Round<'a>) {
        let near = self.sailing.options.near;
        let (mut round, mut branches) = (own.clone(), self.by_itself(own, near));
        if branches.is_empty() && !self.waiting.is_empty() {
            round = self.with_waiting(own);
            branches = self.by_itself(&round, near);
        }
        if branches.is_empty() {
            self.unplaced.extend(&own.lines);
            return self.waiting.extend(&own.lines);
        }
        self.unplaced.retain(|taken| !round.indices.contains(&taken.index));
        if !self.unplaced.is_empty() {
            let unused = Round::of_lines(std::mem::take(&mut self.unplaced));
            let reason = "not used, being before the first fix and no part of it".to_owned();
            self.warnings.push(causes::about_rows("unused-lines", &unused, unused.indices.clone(), reason));
        }
        self.warnings.extend(causes::faulty_round(&round, &branches));
        let is_running = round.lines.len() > own.lines.len();
        if is_running && self.sailing.leg_after(round.first_seconds()).is_none() {
            let reason = "no course and speed were entered for the time between these lines, so they are crossed as if nothing had moved. The region allows for a run";
            self.warnings.push(causes::about_rows("no-run", &round, round.indices.clone(), reason.to_owned()));
        }
        let first = Account::new(branches[0].fit.state.clone(), round.seconds);
        let accounts = self.continued(&[first], &round, &branches, is_running);
        self.settle(accounts, true);
    }

    pub fn observe(&mut self, round: &Round<'a>) {
        let Some(lead) = self.accounts.first().cloned() else { return self.begin(round) };
        let sailing = &self.sailing;
        let mut branches = weighing::agreeing(sailing, round, &self.accounts, &AS_GIVEN);
        let is_suspicious =
            branches.first().is_none_or(|best| best.fit.misfit > SUSPICIOUS * best.fit.freedom as f64);
        let cause = is_suspicious.then(|| causes::likeliest(sailing, round, &lead, branches.is_empty())).flatten();
        let mut rivals = Vec::new();
        if branches.is_empty() || cause.is_some() {
            branches.clear();
            rivals = self.by_itself(round, Some(lead.state.position));
            // Lines that agree with each other are not blamed one by one.
            if cause.is_none() && rivals.first().is_none_or(|best| best.fit.explanation != Explanation::AS_GIVEN) {
                let about = rivals.first().map_or(lead.state.position, |best| best.fit.state.position);
                let explanations = weighing::faults(sailing, round, Some(about));
                // The widest explanation agrees with any reckoning, so it must not hide a likelier one that does not.
                let widest = rivals.first().map_or(f64::INFINITY, |best| best.fit.explanation.scale);
                branches = weighing::agreeing(sailing, round, &self.accounts, &explanations);
                branches.retain(|branch| branch.fit.explanation.scale <= widest.max(3.0));
            }
        }
        if branches.is_empty() {
            self.disagree(round, &lead, rivals, cause);
        } else {
            self.agree(round, &branches);
        }
    }

    /// The accounts that some branches make of those that they continue, with each one's fix or point recorded.
    fn continued(
        &mut self,
        before: &[Account],
        round: &Round,
        branches: &[Branch],
        is_running: bool,
    ) -> Vec<Account> {
        let mut accounts = Vec::new();
        for Branch { account, fit, log_weight } in branches {
            let mut account = before[*account].clone();
            account.weight = (log_weight - branches[0].log_weight).exp();
            let alone =
                fit.is_fix().then(|| round.fit(&self.sailing, None, fit.state.position, fit.explanation)).flatten();
            // Lines that cross fit no worse without the reckoning.
            let alone = alone.filter(|alone| alone.is_fix() && alone.misfit < fit.misfit + 1.0);
            if alone.is_some() && !self.accounts.is_empty() {
                self.history.add_point(&mut account, round.seconds, &[], self.sailing.earth);
            }
            account.state = fit.state.clone();
            match alone {
                Some(alone) => {
                    let verdict = Verdict { is_running, is_rejected: false };
                    self.history.add_fix(&mut account, &self.sailing, round, &alone.state, verdict);
                }
                None => self.history.add_point(&mut account, round.seconds, &round.indices, self.sailing.earth),
            }
            accounts.push(account);
        }
        accounts
    }

    fn agree(&mut self, round: &Round<'a>, branches: &[Branch]) {
        self.warnings.extend(causes::faulty_round(round, branches));
        let before = self.accounts.clone();
        let mut accounts = self.continued(&before, round, branches, false);
        if accounts[0].last_fix.seconds == round.seconds && branches[0].fit.is_fix() {
            self.speeds.confirm();
            return self.settle(accounts, true);
        }
        let is_running_fix = self.add_running_fix(round, &mut accounts);
        let is_continued = |place: usize| branches.iter().any(|branch| branch.account == place);
        let agreed =
            before.iter().enumerate().filter(|(place, _)| is_continued(*place)).map(|one| one.1.weight).sum();
        account::weigh(&mut accounts, agreed);
        for (_, mut other) in before.into_iter().enumerate().filter(|(place, _)| !is_continued(*place)) {
            other.weight *= CONTRADICTED;
            self.history.add_point(&mut other, round.seconds, &round.indices, self.sailing.earth);
            accounts.push(other);
        }
        self.settle(accounts, is_running_fix);
    }

    /// Reports the lines since the last fix as a running fix, once they cut well. The filter has used each already.
    fn add_running_fix(&mut self, own: &Round<'a>, accounts: &mut [Account]) -> bool {
        let round = self.with_waiting(own);
        let is_run_known = self.sailing.leg_after(round.first_seconds()).is_some() && !self.waiting.is_empty();
        self.waiting.extend(&own.lines);
        let mut is_found = false;
        for (place, account) in accounts.iter_mut().enumerate().filter(|_| is_run_known) {
            let alone = round.fit(&self.sailing, None, account.state.position, Explanation::AS_GIVEN);
            let Some(alone) = alone.filter(|fit| fit.cut >= RUNNING_CUT && fit.passes()) else { continue };
            is_found |= place == 0;
            if is_found {
                let verdict = Verdict { is_running: true, is_rejected: false };
                self.history.add_fix(account, &self.sailing, &round, &alone.state, verdict);
            }
        }
        is_found
    }

    fn disagree(
        &mut self,
        round: &Round<'a>,
        lead: &Account,
        mut rivals: Vec<Branch>,
        cause: Option<causes::Cause>,
    ) {
        if rivals.is_empty() {
            rivals.extend(weighing::lost(&self.sailing, round, &lead.state));
        }
        let rival = rivals.first().map(|best| &best.fit);
        let fix = rival.filter(|rival| rival.is_fix());
        let is_suspect = fix.is_none() || cause.as_ref().is_some_and(|cause| cause.blames_the_round);
        self.warnings.extend(causes::faulty_round(round, &rivals).filter(|_| cause.is_none()));
        self.warnings.push(causes::disagreement(&self.sailing, round, lead, rival, cause));

        let mut accounts = self.continued(std::slice::from_ref(lead), round, &rivals, false);
        let share = if is_suspect { SHARE_OF_SUSPECT } else { SHARE_OF_FIX };
        account::weigh(&mut accounts, share);
        self.add_points(&round.indices);
        for mut account in std::mem::take(&mut self.accounts) {
            if let Some(fix) = fix {
                let verdict = Verdict { is_running: false, is_rejected: true };
                self.history.add_fix(&mut account, &self.sailing, round, &fix.state, verdict);
            }
            account.weight *= 1.0 - share;
            accounts.push(account);
        }
        self.settle(accounts, fix.is_some());
    }

    fn settle(&mut self, accounts: Vec<Account>, is_after_fix: bool) {
        self.accounts = account::reduced(accounts, self.sailing.earth);
        self.history.cover(&self.accounts, self.seconds, self.sailing.earth);
        if is_after_fix {
            self.waiting.clear();
        }
        // With no legs the vessel may turn at any time, so the way that it made is not carried forward.
        for account in self.accounts.iter_mut().filter(|_| !self.has_leg) {
            account.state.reset_currents(1.0);
        }
    }
}
