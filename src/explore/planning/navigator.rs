//! The agent's knowledge, position and route, with the ways of planning that strategies share.

use super::{
    breadth_first::{BreadthFirstSearch, Passable},
    choice::{Candidate, Choice, Explanation, Rule},
    iterative_deepening::IterativeDeepening,
    target::{TargetKind, unexplored_side},
};
use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    knowledge::Knowledge,
    sensing::Readings,
};

/// After this many routes have been shut with nothing found in between, the agent waits at doors.
/// Otherwise two doors could send it back and forth for ever.
const PATIENCE: u8 = 2;

/// A breadth-first search that makes this many visits within this few steps is on open ground,
/// where [`IterativeDeepening`] is faster. Neither figure changes a decision.
const NEAR_VISITS: usize = 72;
const STEPS_IN_THE_OPEN: u32 = 8;

static GOAL_IN_SIGHT: Rule = Rule::for_one_step(|_, Candidate { spot, .. }| {
    Explanation::new(
        "Goal in sight",
        format!(
            "A ray has touched the goal at {spot}. Exploring stops, and the shortest known route \
             leads there."
        ),
    )
});

const SENT_THERE: Rule = Rule::for_one_step(|_, Candidate { spot, .. }| {
    Explanation::new("Sent there", format!("It takes the shortest known route to {spot}."))
});

/// What a strategy plans with.
///
/// A `plan_` method sets the route and records the choice behind it. One that returns false has
/// found no route, and has changed neither. A strategy may also fill [`Self::route`] itself, and
/// then calls [`Self::record_target`] or [`Self::record_ranking`].
#[derive(Clone, Debug)]
pub(in crate::explore) struct Navigator {
    pub knowledge: Knowledge,
    pub spot: Spot,
    pub heading: Heading,
    /// The steps still to take, last step first.
    pub route: Vec<Step>,
    /// A search that anyone may restart. It is kept so that its buffers are reused.
    pub search: BreadthFirstSearch,
    /// Whether each choice also lists runners-up, for someone who watches. It changes no decision.
    pub lists_runners_up: bool,
    choice: Choice,
    /// Whether the route was planned through shut doors.
    waits_at_doors: bool,
    /// How many routes have been shut since the agent last found a cell or stood on a goal.
    setbacks: u8,
    /// What the latest search for a goal rested on.
    goal_search_basis: (u64, bool),
    /// How many walls had been seen to change when the enclosing walls were last forgotten.
    wall_changes_handled: usize,
    deepening: Option<Box<IterativeDeepening>>,
    /// For each [`TargetKind`], a node number below which there is no such target. A node can
    /// become a target again only when a wall changes. So these numbers only rise, and learning
    /// that no target is left takes no search of the whole graph.
    first_target: [usize; 4],
    /// The work done outside `search`, in visits to a cell.
    other_effort: u64,
}

/// Following a route, and keeping it true to the readings.
impl Navigator {
    pub fn new(seed: Option<u64>, lattice: Lattice) -> Self {
        Self {
            knowledge: Knowledge::new(lattice),
            spot: Spot::START,
            heading: Heading::Front,
            route: Vec::new(),
            search: BreadthFirstSearch::default(),
            lists_runners_up: false,
            choice: Choice::none(seed),
            waits_at_doors: false,
            setbacks: 0,
            goal_search_basis: (0, false),
            wall_changes_handled: 0,
            deepening: None,
            first_target: Default::default(),
            other_effort: 0,
        }
    }

    #[cfg(any(feature = "game", test))]
    pub fn choice(&self) -> &Choice {
        &self.choice
    }

    /// Adds readings to the knowledge, and returns whether they contradict it. If so, call
    /// [`Self::drop_blocked_route`].
    #[inline]
    pub fn learn(&mut self, readings: &Readings) -> bool {
        let (changes, found) = (self.knowledge.changes(), self.knowledge.reachable().len());
        let was_cut_off = self.knowledge.may_be_cut_off();
        let was_on_goal = self.knowledge.knows_a_goal()
            && self.knowledge.holds_due_goal(self.knowledge.slot(self.spot));
        self.knowledge.learn(self.spot, readings);
        if was_on_goal || self.knowledge.reachable().len() > found {
            self.setbacks = 0;
        }
        if self.knowledge.may_be_cut_off() != was_cut_off
            || self.knowledge.changes().of_walls != changes.of_walls
        {
            self.reconsider_all_targets();
        }
        self.knowledge.changes() != changes
    }

    pub fn drop_blocked_route(&mut self) {
        if !self.is_route_open() {
            self.route.clear();
            self.setbacks = self.setbacks.saturating_add(1);
        }
    }

    /// Drops the route if the rule that chose it holds for only one step.
    #[inline]
    pub fn drop_expired_route(&mut self) {
        if self.choice.holds_for_one_step() && !self.would_find_goal_route_again() {
            self.route.clear();
        }
    }

    /// Records a move. A step that leaves the route drops the route.
    #[inline]
    pub fn advance(&mut self, step: Step) {
        if self.route.pop() != Some(step) {
            self.route.clear();
        }
        self.spot = self.knowledge.after(self.spot, step);
        self.knowledge.walk(self.spot);
    }

    /// A side of the agent's own cell that may hide a way on.
    pub fn side_to_look_at(&self) -> Option<Heading> {
        unexplored_side(&self.knowledge, self.knowledge.slot(self.spot))
    }

    /// Makes the walls around all that the agent can reach unknown again, so that it looks at them
    /// once more: when one wall has been seen to change, any other may have changed too.
    ///
    /// Does nothing and returns false if no wall has changed since the last time, so a run always ends.
    pub fn forget_enclosing_walls(
        &mut self,
        mut on_forgotten: impl FnMut(&Knowledge, Spot, Heading),
    ) -> bool {
        let changes = self.knowledge.changes().of_walls;
        if std::mem::replace(&mut self.wall_changes_handled, changes) == changes {
            return false;
        }
        self.search.start(&self.knowledge, self.spot, Passable::ANYTHING);
        while self.search.widen(&self.knowledge) {}
        for slot in self.search.visited() {
            let spot = self.knowledge.spot_at(slot);
            for side in self.knowledge.at(slot).walls() {
                let is_in_view = spot == self.spot && side == self.heading;
                if !is_in_view && !self.search.has_visited(self.knowledge.beside(slot, side)) {
                    self.knowledge.forget_wall(spot, side);
                    on_forgotten(&self.knowledge, spot, side);
                }
            }
        }
        self.reconsider_all_targets();
        true
    }

    /// All planning work so far, in visits to a cell.
    #[inline]
    pub fn effort(&self) -> u64 {
        self.search.total_visits() + self.other_effort
    }

    /// Drops the records of which nodes are no targets, since a changed wall can make them wrong.
    fn reconsider_all_targets(&mut self) {
        (self.first_target, self.deepening) = Default::default();
    }

    /// Whether the route under way leads to a goal, and a new search would give the very same. The
    /// rest of a shortest route wins every tie that the whole of it won, so only news can change it.
    fn would_find_goal_route_again(&self) -> bool {
        let is_due =
            |goal: &Candidate| self.knowledge.holds_due_goal(self.knowledge.slot(goal.spot));
        self.follows(&GOAL_IN_SIGHT)
            && !self.lists_runners_up
            && self.goal_search_basis == self.basis()
            && self.choice.ranking().first().is_some_and(is_due)
    }

    /// The revision of the knowledge, and whether the agent has run out of patience with doors.
    fn basis(&self) -> (u64, bool) {
        (self.knowledge.revision(), self.setbacks >= PATIENCE)
    }

    fn is_route_open(&self) -> bool {
        let mut spot = self.spot;
        self.route.iter().rev().all(|&step| {
            let node = self.knowledge.node(spot);
            spot = self.knowledge.after(spot, step);
            let Step::Side(side) = step else { return true };
            node.connected.has(side) || self.waits_at_doors && node.doors.has(side)
        })
    }
}

/// Planning, for strategies.
impl Navigator {
    #[inline]
    pub fn has_route(&self) -> bool {
        !self.route.is_empty()
    }

    /// Whether a route is under way that this rule chose. The rule must be a `static`.
    #[inline]
    pub fn follows(&self, rule: &'static Rule) -> bool {
        self.has_route() && self.choice.was_made_by(rule)
    }

    /// Whether no reachable cell may hide a way on.
    pub fn has_seen_everything(&self) -> bool {
        let mut spots = self.knowledge.reachable().iter();
        !spots.any(|&spot| TargetKind::Frontier.includes(&self.knowledge, spot))
    }

    /// Whether any target of this kind is left. It takes constant time on average.
    pub fn any_left(&mut self, kind: TargetKind) -> bool {
        let knowledge = &self.knowledge;
        let first = &mut self.first_target[kind as usize];
        for &spot in &knowledge.reachable()[*first..] {
            if kind.includes(knowledge, spot) {
                break;
            }
            *first += 1;
        }
        *first < knowledge.reachable().len()
    }

    /// Tries `plan` over open ways first, then through shut doors, and last through one-way
    /// portals. Waiting at a door is slow, and a one-way portal may leave no way back.
    #[inline(never)]
    pub fn plan_cautiously(&mut self, mut plan: impl FnMut(&mut Self, Passable) -> bool) -> bool {
        self.setbacks < PATIENCE && plan(self, Passable::default())
            || plan(self, Passable { doors: true, one_way: false })
            || self.knowledge.knows_one_way() && plan(self, Passable::ANYTHING)
    }

    /// Plans the shortest known route to the nearest seen goal that is due.
    #[inline]
    pub fn plan_to_seen_goal(&mut self) -> bool {
        self.knowledge.has_seen_goal() && self.search_for_goal()
    }

    /// Plans the shortest known route to the nearest target of a kind. A tie goes to the higher
    /// value, and then by [`tie_breaker`](super::tie_breaker).
    #[inline]
    pub fn plan_to_nearest(
        &mut self,
        kind: TargetKind,
        rule: &'static Rule,
        passable: Passable,
    ) -> bool {
        self.any_left(kind) && self.search_for(kind, rule, passable)
    }

    /// A fast path for [`Self::plan_to_nearest`] in the usual case, in which a candidate lies
    /// across an open side of the agent's cell. If it returns false, the full search must follow.
    #[inline]
    pub fn plan_to_adjacent_candidate(&mut self, rule: &'static Rule) -> bool {
        let has_exit = self.knowledge.at(self.knowledge.slot(self.spot)).has_exit();
        if self.lists_runners_up || has_exit || self.setbacks >= PATIENCE {
            return false;
        }
        let Some(side) = self.choice.make_adjacent(rule, &self.knowledge, self.spot) else {
            return false;
        };
        self.route.push(Step::Side(side));
        self.waits_at_doors = false;
        true
    }

    /// Plans the shortest known route to another reachable spot.
    pub fn plan_to_known_spot(&mut self, spot: Spot) -> bool {
        let Some(route) = self.known_route_to(spot) else { return false };
        self.route = route;
        self.record_target(&SENT_THERE, spot, Passable::WITHOUT_WAITING);
        true
    }

    /// The shortest known route to another reachable spot, last step first. It passes no shut door.
    pub fn known_route_to(&mut self, spot: Spot) -> Option<Vec<Step>> {
        let slot = self.knowledge.node(spot).is_reachable().then(|| self.knowledge.slot(spot))?;
        self.search.start(&self.knowledge, self.spot, Passable::WITHOUT_WAITING);
        self.search.run(&self.knowledge, |_, visited| visited == slot);
        let mut route = Vec::new();
        self.search.trace(&self.knowledge, spot, &mut route);
        (!route.is_empty()).then_some(route)
    }

    /// Plans a single step. If its side is unknown or shut, the agent first looks or waits there.
    pub fn plan_one_step(&mut self, step: Step, rule: &'static Rule) {
        self.route.push(step);
        self.record_target(rule, self.knowledge.after(self.spot, step), Passable::ANYTHING);
    }

    /// Records the choice behind a route that leads to `spot` and weighed no other place.
    pub fn record_target(&mut self, rule: &'static Rule, spot: Spot, passable: Passable) {
        let (steps, number) = (self.route.len() as u32, self.knowledge.node(spot).number);
        self.record_ranking(rule, &[Candidate { spot, steps, value: 0, number }], passable);
    }

    /// Records the choice behind a route that leads to the first place of `ranking`.
    pub fn record_ranking(
        &mut self,
        rule: &'static Rule,
        ranking: &[Candidate],
        passable: Passable,
    ) {
        self.choice.adopt(rule, ranking);
        self.waits_at_doors = passable.doors;
    }

    /// Counts work that a strategy has done with searches of its own, in visits to a cell, so
    /// that a long run pauses often enough.
    pub fn add_effort(&mut self, visits: usize) {
        self.other_effort += visits as u64;
    }

    #[inline(never)]
    fn search_for_goal(&mut self) -> bool {
        if self.would_find_goal_route_again() {
            return true;
        }
        self.goal_search_basis = self.basis();
        let passable = Passable { doors: self.setbacks >= PATIENCE, one_way: true };
        self.search_for(TargetKind::Goal, &GOAL_IN_SIGHT, passable)
            || self.search_for(TargetKind::Goal, &GOAL_IN_SIGHT, Passable::ANYTHING)
    }

    fn search_for(&mut self, kind: TargetKind, rule: &'static Rule, passable: Passable) -> bool {
        self.search.start(&self.knowledge, self.spot, passable);
        let may_deepen =
            !self.lists_runners_up && !passable.doors && IterativeDeepening::suits(&self.knowledge);
        let most_visits = if may_deepen { NEAR_VISITS } else { usize::MAX };
        if !kind.seek(&self.knowledge, &mut self.search, most_visits) {
            return false;
        }
        if self.search.has_stopped_after(most_visits) {
            if self.search.steps() <= STEPS_IN_THE_OPEN && self.deepen_for(kind, rule) {
                return true;
            }
            if !kind.seek(&self.knowledge, &mut self.search, usize::MAX) {
                return false;
            }
        }
        let best = self.choice.make(
            (kind, rule),
            &self.knowledge,
            &mut self.search,
            self.lists_runners_up,
        );
        self.search.trace(&self.knowledge, best, &mut self.route);
        self.waits_at_doors = passable.doors;
        true
    }

    /// Takes over from a breadth-first search that has found no target so far. If this returns
    /// false, that search must go on.
    fn deepen_for(&mut self, kind: TargetKind, rule: &'static Rule) -> bool {
        let (deepening, knowledge) = (self.deepening.get_or_insert_default(), &self.knowledge);
        let nearest = deepening.nearest((kind, knowledge), self.spot, self.search.steps());
        let best = nearest.map(|(steps, places)| {
            (self.choice.make_among((kind, rule), knowledge, (steps, places)), steps)
        });
        self.other_effort += deepening.visits() as u64;
        let Some((best, steps)) = best else { return false };
        deepening.trace(knowledge, (self.spot, best), steps, &mut self.route);
        self.waits_at_doors = false;
        true
    }
}
