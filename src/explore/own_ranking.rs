//! Choosing by a ranking that another program supplies.

use super::{Candidate, Decision, Explorer, Rule, outward::Passing, wanted::Wanted};

impl Explorer {
    /// In place of [`Self::decide`]. Of the places that may hide a way on, it goes to the one with
    /// the highest score, and of several to the nearest. A goal in sight still comes first.
    pub fn decide_by(&mut self, mut score: impl FnMut(Candidate) -> f64) -> Decision {
        if self.knowledge.has_seen_goal() || !self.route.is_empty() {
            return self.decide();
        }
        let (knowledge, mut best) = (&self.knowledge, None::<(f64, Candidate)>);
        self.search.start(knowledge, self.spot, Passing::default());
        loop {
            for slot in self.search.ring() {
                if Wanted::Frontier.appraise(knowledge, slot).is_none() {
                    continue;
                }
                let (spot, number) = (knowledge.spot_at(slot), knowledge.at(slot).number);
                let value = knowledge.value_at(slot);
                let place = Candidate { spot, steps: self.search.steps(), value, number };
                // This makes a score that is no number the lowest.
                let score = score(place).max(f64::NEG_INFINITY);
                if best.is_none_or(|(highest, _)| score > highest) {
                    best = Some((score, place));
                }
            }
            if !self.search.widen(knowledge) {
                break;
            }
        }
        let Some((_, place)) = best else { return self.decide() };
        self.search.trace(knowledge, place.spot, &mut self.route);
        self.choice.adopt(Rule::BestReturn, &[place]);
        self.follow_route()
    }
}
