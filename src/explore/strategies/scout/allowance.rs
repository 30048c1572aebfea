//! Keeps the surveys' work in proportion to the decisions made, however large the level.

/// The cells that any survey may visit,
const ALWAYS: usize = 256;
/// and what each decision saves toward a longer one.
const SAVED: usize = 64;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Allowance {
    savings: usize,
    /// After a survey in vain, the savings wait until they pay for one twice as long.
    awaited: usize,
}

impl Allowance {
    pub fn save(&mut self) {
        self.savings = self.savings.saturating_add(SAVED);
    }

    pub fn visits(self) -> usize {
        ALWAYS + if self.savings >= self.awaited { self.savings } else { 0 }
    }

    pub fn spend(&mut self, visits: usize, was_in_vain: bool) {
        if visits > ALWAYS {
            self.savings -= visits - ALWAYS;
            self.awaited = if was_in_vain { 2 * visits } else { 0 };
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
            assert!(total <= decisions * (ALWAYS + SAVED));
        }
        assert!(longest > 10_000 * SAVED / 4);
    }
}
