//! How each strategy comes by a route.

use super::{
    Candidate, Explorer, Rule, Spot, Step, Strategy, beeline::Beeline, outward::Passing,
    rivals::Memory, wanted::Wanted,
};

/// After so many routes have been shut with nothing gained between, the agent waits at doors.
/// Otherwise two doors could send it back and forth for ever.
const PATIENCE: u8 = 2;

/// A search outward that has made so many visits within so few steps is on open ground, and may
/// give way to a [`Beeline`]. Neither figure changes a decision.
const NEAR_VISITS: usize = 72;
const STEPS_IN_THE_OPEN: u32 = 8;

impl Explorer {
    /// False if there is nowhere to go. `strategy` is its own, or `classic`.
    #[inline]
    pub(super) fn find_route(&mut self, strategy: Strategy) -> bool {
        let thinks_again = strategy == Strategy::Scout
            && self
                .scout
                .as_mut()
                .is_some_and(|scout| scout.thinks_again(&self.knowledge, self.spot));
        if thinks_again || self.choice.holds_for_one_step() {
            self.route.clear();
        }
        self.plan_anew(strategy) || self.doubt_walls() && self.plan_anew(strategy)
    }

    #[inline]
    fn plan_anew(&mut self, strategy: Strategy) -> bool {
        strategy == Strategy::FloodFill && self.flood_to_goals()
            || self.knowledge.has_seen_goal() && self.plan_for_goal()
            || !self.route.is_empty()
            || match strategy {
                Strategy::WallFollower | Strategy::Random => self.plan_one_step(),
                Strategy::Classic | Strategy::Published => {
                    self.plan_next_door() || self.explore(strategy)
                }
                _ => self.explore(strategy),
            }
    }

    fn plan_for_goal(&mut self) -> bool {
        let passing = Passing { doors: self.setbacks >= PATIENCE, one_way: true };
        self.plan(Wanted::Goal, passing) || self.plan(Wanted::Goal, Passing::ANYTHING)
    }

    /// The usual outcome of [`Self::explore`], found more quickly. False leaves the choice to that.
    #[inline]
    fn plan_next_door(&mut self) -> bool {
        let has_exit = self.knowledge.at(self.knowledge.slot(self.spot)).has_exit();
        if self.explains || has_exit || self.setbacks >= PATIENCE {
            return false;
        }
        let Some(side) = self.choice.make_next_door(&self.knowledge, self.spot) else {
            return false;
        };
        self.route.push(Step::Side(side));
        self.waits_at_doors = false;
        true
    }

    /// Waiting is slow, and a one-way portal may have no way back, so each is a later resort.
    fn explore(&mut self, strategy: Strategy) -> bool {
        let waiting = Passing { doors: true, one_way: false };
        self.setbacks < PATIENCE && self.explore_by(strategy, Passing::default())
            || self.explore_by(strategy, waiting)
            || self.knowledge.knows_one_way() && self.explore_by(strategy, Passing::ANYTHING)
    }

    fn explore_by(&mut self, strategy: Strategy, passing: Passing) -> bool {
        let has_own_plan = match strategy {
            Strategy::Scout => self.scout(passing),
            Strategy::DepthFirst => self.go_deeper(passing),
            _ => false,
        };
        let places: &[Wanted] = match strategy {
            Strategy::Published => &[Wanted::Candidate],
            Strategy::Classic => &[Wanted::Candidate, Wanted::LastLook],
            Strategy::Scout
            | Strategy::Nearest
            | Strategy::DepthFirst
            | Strategy::WallFollower
            | Strategy::FloodFill
            | Strategy::Random => &[Wanted::Frontier],
        };
        has_own_plan
            || places.iter().any(|&wanted| self.any_left(wanted) && self.plan(wanted, passing))
    }

    fn scout(&mut self, passing: Passing) -> bool {
        let Some(scout) = &mut self.scout else { return false };
        let ranking =
            scout.plan(&self.knowledge, (self.spot, self.heading), passing, &mut self.route);
        if !ranking.is_empty() {
            self.choice.adopt(Rule::BestReturn, ranking);
            self.waits_at_doors = passing.doors;
        }
        !ranking.is_empty()
    }

    fn go_deeper(&mut self, passing: Passing) -> bool {
        let Memory::DepthFirst(stack) = &mut self.memory else { return false };
        self.search.start(&self.knowledge, self.spot, passing);
        let next = stack.next(&self.knowledge, self.heading, passing, &mut self.search);
        if let Some(next) = next {
            self.search.trace(&self.knowledge, next, &mut self.route);
            let rule = if self.route.len() == 1 { Rule::Deeper } else { Rule::Backtrack };
            self.settle_on(rule, next, passing);
        }
        next.is_some()
    }

    fn plan_one_step(&mut self) -> bool {
        let has_frontier = self.any_left(Wanted::Frontier);
        let (rule, step) = match &mut self.memory {
            Memory::WallFollower(follower) => {
                (Rule::HandOnWall, follower.next(&self.knowledge, self.spot))
            }
            Memory::Random(random) if has_frontier => {
                (Rule::RandomStep, random.next(&self.knowledge, self.spot))
            }
            _ => return false,
        };
        if let Some(step) = step {
            self.route.push(step);
            self.settle_on(rule, self.knowledge.after(self.spot, step), Passing::ANYTHING);
        }
        step.is_some()
    }

    fn flood_to_goals(&mut self) -> bool {
        let Memory::FloodFill(flood) = &mut self.memory else { return false };
        flood.aim_at_goals(self.knowledge.due());
        !flood.told.is_empty() && self.flood()
    }

    /// Plans for wherever the planner is aimed.
    pub(super) fn flood(&mut self) -> bool {
        let Memory::FloodFill(flood) = &mut self.memory else { return false };
        let end = flood.plan((self.spot, self.heading), &mut self.route);
        end.inspect(|&end| self.settle_on(Rule::Flooded, end, Passing::ANYTHING)).is_some()
    }

    /// Records the choice behind a route that weighed no values.
    fn settle_on(&mut self, rule: Rule, spot: Spot, passing: Passing) {
        let (steps, number) = (self.route.len() as u32, self.knowledge.node(spot).number);
        self.choice.adopt(rule, &[Candidate { spot, steps, value: 0, number }]);
        self.waits_at_doors = passing.doors;
    }

    /// Once a wall has been seen to change, any other may have. So before it stops, the agent
    /// forgets the walls that hem it in, and looks at them again. False if it has no cause to.
    pub(super) fn doubt_walls(&mut self) -> bool {
        let changes = self.knowledge.changes().of_walls;
        if std::mem::replace(&mut self.changes_doubted, changes) == changes {
            return false;
        }
        self.search.start(&self.knowledge, self.spot, Passing::ANYTHING);
        while self.search.widen(&self.knowledge) {}
        for slot in self.search.visited() {
            let spot = self.knowledge.spot_at(slot);
            for side in self.knowledge.at(slot).walls() {
                let is_in_view = spot == self.spot && side == self.heading;
                if !is_in_view && !self.search.has_visited(self.knowledge.beside(slot, side)) {
                    self.knowledge.doubt(spot, side);
                    if let Memory::FloodFill(flood) = &mut self.memory {
                        flood.copy_side(&self.knowledge, spot, side);
                    }
                }
            }
        }
        self.want_anew();
        true
    }

    /// After a change of walls, a node that had lost its worth may have some again.
    pub(super) fn want_anew(&mut self) {
        (self.first_wanted, self.beeline) = Default::default();
    }

    fn any_left(&mut self, wanted: Wanted) -> bool {
        let knowledge = &self.knowledge;
        let first = &mut self.first_wanted[wanted as usize];
        for &spot in &knowledge.reachable()[*first..] {
            if wanted.includes(knowledge, spot) {
                break;
            }
            *first += 1;
        }
        *first < knowledge.reachable().len()
    }

    /// False, and the old plan stands, if no known way leads to such a place.
    fn plan(&mut self, wanted: Wanted, passing: Passing) -> bool {
        self.search.start(&self.knowledge, self.spot, passing);
        let may_make_a_beeline =
            !self.explains && !passing.doors && Beeline::suits(&self.knowledge);
        let most_visits = if may_make_a_beeline { NEAR_VISITS } else { usize::MAX };
        if !wanted.seek(&self.knowledge, &mut self.search, most_visits) {
            return false;
        }
        if self.search.has_stopped_after(most_visits) {
            if self.search.steps() <= STEPS_IN_THE_OPEN && self.plan_beeline(wanted) {
                return true;
            }
            if !wanted.seek(&self.knowledge, &mut self.search, usize::MAX) {
                return false;
            }
        }
        let best = self.choice.make(wanted, &self.knowledge, &mut self.search, self.explains);
        self.search.trace(&self.knowledge, best, &mut self.route);
        self.waits_at_doors = passing.doors;
        true
    }

    /// Takes over from a search outward that has found nothing so far. False leaves it to that.
    fn plan_beeline(&mut self, wanted: Wanted) -> bool {
        let (beeline, knowledge) = (self.beeline.get_or_insert_default(), &self.knowledge);
        let Some((steps, places)) =
            beeline.nearest((wanted, knowledge), self.spot, self.search.steps())
        else {
            return false;
        };
        let best = self.choice.make_among(wanted, knowledge, (steps, places));
        beeline.trace(knowledge, (self.spot, best), steps, &mut self.route);
        self.waits_at_doors = false;
        true
    }
}
