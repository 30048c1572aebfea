//! Planning by a score that the caller gives to each frontier cell.

use super::{
    breadth_first::Passable,
    choice::{Candidate, Explanation, Rule},
    navigator::Navigator,
    target::TargetKind,
};

const HIGHEST_SCORE: Rule = Rule::for_whole_route(|_, Candidate { spot, .. }| {
    Explanation::new("Highest score wins", format!("{spot} had the highest score.")).with_values()
});

impl Navigator {
    /// Plans a route to the frontier cell with the highest score, and of several to the nearest.
    /// It scores every frontier cell, so it takes time in proportion to the known map.
    pub fn plan_to_highest_score(&mut self, mut score: impl FnMut(Candidate) -> f64) -> bool {
        let (knowledge, mut best) = (&self.knowledge, None::<(f64, Candidate)>);
        self.search.start(knowledge, self.spot, Passable::default());
        loop {
            for slot in self.search.ring() {
                if TargetKind::Frontier.value_if_target(knowledge, slot).is_none() {
                    continue;
                }
                let (spot, number) = (knowledge.spot_at(slot), knowledge.at(slot).number);
                let value = knowledge.value_at(slot);
                let place = Candidate { spot, steps: self.search.steps(), value, number };
                // `max` turns NaN into the lowest score.
                let score = score(place).max(f64::NEG_INFINITY);
                if best.is_none_or(|(highest, _)| score > highest) {
                    best = Some((score, place));
                }
            }
            if !self.search.widen(knowledge) {
                break;
            }
        }
        let Some((_, place)) = best else { return false };
        self.search.trace(knowledge, place.spot, &mut self.route);
        self.record_ranking(&HIGHEST_SCORE, &[place], Passable::default());
        true
    }
}
