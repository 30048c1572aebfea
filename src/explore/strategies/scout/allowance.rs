//! Limits the surveys, so that their total work is in proportion to the number of decisions,
//! however large the level is.

/// The cells that any survey may visit.
const FREE_VISITS: usize = 256;
/// The visits that each decision saves toward a longer survey.
const SAVED_A_DECISION: usize = 64;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Allowance {
    savings: usize,
    /// The savings are not offered until they reach this. After a survey that found nothing
    /// promising, it is twice that survey's length.
    threshold: usize,
}

impl Allowance {
    pub fn save(&mut self) {
        self.savings = self.savings.saturating_add(SAVED_A_DECISION);
    }

    /// How many cells the next survey may visit.
    pub fn visits(self) -> usize {
        FREE_VISITS + if self.savings >= self.threshold { self.savings } else { 0 }
    }

    pub fn spend(&mut self, visits: usize, was_in_vain: bool) {
        if visits > FREE_VISITS {
            self.savings -= visits - FREE_VISITS;
            self.threshold = if was_in_vain { 2 * visits } else { 0 };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn surveys_in_vain_grow_ever_longer_and_stay_within_what_was_saved() {
        let (mut allowance, mut total, mut longest) = (Allowance::default(), 0, 0);
        for decisions in 1..=10_000 {
            allowance.save();
            let visits = allowance.visits();
            allowance.spend(visits, true);
            (total, longest) = (total + visits, longest.max(visits));
            assert!(total <= decisions * (FREE_VISITS + SAVED_A_DECISION));
        }
        assert!(longest > 10_000 * SAVED_A_DECISION / 4);
    }
}
