//! The explorer: it takes in readings, has its strategy plan a route, and gives the next decision.

use super::{
    geometry::{Heading, Lattice, Spot, Step},
    knowledge::{Connection, Knowledge},
    planning::{Candidate, Navigator},
    policy::GiveUpReason,
    sensing::Readings,
    strategies::{AnyPolicy, StrategyConfig},
};

/// What an agent does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decision {
    /// Turn this way and move one cell.
    Move(Heading),
    /// Go through the portal underfoot, and keep facing the same way.
    Jump,
    /// Turn this way and sense again.
    Look(Heading),
    /// Stay for one move, while doors and opponents go on.
    Wait,
    /// There is nowhere left to go.
    Stop,
}

impl From<Step> for Decision {
    fn from(step: Step) -> Self {
        match step {
            Step::Side(heading) => Self::Move(heading),
            Step::Portal => Self::Jump,
        }
    }
}

/// An agent's mind. Its owner repeats three things: [`Self::sense`], [`Self::decide`], and
/// reporting what the body then did with [`Self::turn_to`] and [`Self::take`].
#[derive(Clone, Debug)]
pub(crate) struct Explorer {
    config: StrategyConfig,
    navigator: Navigator,
    policy: AnyPolicy,
}

impl Explorer {
    pub fn new(config: StrategyConfig, lattice: Lattice) -> Self {
        Self {
            config,
            navigator: Navigator::new(config.seed, lattice),
            policy: AnyPolicy::new(config, lattice),
        }
    }

    pub fn config(&self) -> StrategyConfig {
        self.config
    }

    /// The strategy's memory, for a benchmark that measures one strategy from the inside.
    pub fn policy(&self) -> &AnyPolicy {
        &self.policy
    }

    pub fn knowledge(&self) -> &Knowledge {
        &self.navigator.knowledge
    }

    pub fn spot(&self) -> Spot {
        self.navigator.spot
    }

    pub fn heading(&self) -> Heading {
        self.navigator.heading
    }

    /// The steps still to take, in order. Unless its choices are explained, a strategy may have
    /// worked out only the first of them.
    pub fn route(&self) -> impl ExactSizeIterator<Item = Step> {
        self.navigator.route.iter().rev().copied()
    }

    /// All planning work so far, in visits to a cell.
    #[inline]
    pub fn effort(&self) -> u64 {
        self.navigator.effort()
    }

    /// Offers the goals, each with its rank. Only a strategy that
    /// [is told the goal](super::Strategy::is_told_the_goal) gets to see them.
    pub fn tell_goals(&mut self, goals: impl Iterator<Item = (Spot, u8)>) {
        if self.config.strategy.is_told_the_goal() {
            self.policy.on_goals_told(goals.collect());
        }
    }

    #[inline]
    pub fn sense(&mut self, readings: &Readings) {
        if self.navigator.learn(readings) {
            self.policy.complete_route(&mut self.navigator);
            self.navigator.drop_blocked_route();
        }
        self.policy.on_readings(&self.navigator, readings);
    }

    #[inline]
    pub fn decide(&mut self) -> Decision {
        if self.policy.should_replan(&self.navigator) {
            self.navigator.route.clear();
        }
        self.navigator.drop_expired_route();
        if self.plan(AnyPolicy::plan) { self.follow_route() } else { Decision::Stop }
    }

    /// Decides as [`Self::decide`] does, but explores by going to the frontier cell with the
    /// highest score. A goal that has been seen still comes first.
    pub fn decide_by(&mut self, score: impl FnMut(Candidate) -> f64) -> Decision {
        let must_choose = !self.knowledge().has_seen_goal() && !self.navigator.has_route();
        if must_choose && self.navigator.plan_to_highest_score(score) {
            self.follow_route()
        } else {
            self.decide()
        }
    }

    /// Decides on the next step toward `spot`, and ignores all goals. It gives [`Decision::Stop`]
    /// on that spot, or if the strategy finds no way there.
    pub fn head_for(&mut self, spot: Spot) -> Decision {
        self.navigator.route.clear();
        let has_plan = self.plan(|policy, navigator| policy.plan_to(navigator, spot));
        if has_plan && self.navigator.has_route() { self.follow_route() } else { Decision::Stop }
    }

    /// What `classic` would decide here with no route under way: the advice that a player gets.
    pub fn advise(&mut self) -> Decision {
        use super::{policy::Policy as _, strategies::Classic};
        self.navigator.route.clear();
        let has_plan = self.plan(|_, navigator| Classic.plan(navigator));
        if has_plan { self.follow_route() } else { Decision::Stop }
    }

    /// After [`Decision::Stop`]: why the strategy gave up, or `None` if it has looked everywhere.
    pub fn give_up_reason(&self, level_has_goals: bool) -> Option<GiveUpReason> {
        self.policy.give_up_reason(&self.navigator, level_has_goals)
    }

    /// The decision that the current route calls for, without planning.
    #[inline]
    pub fn follow_route(&self) -> Decision {
        let side = match self.navigator.route.last() {
            Some(&step) if self.can_take(step) => return step.into(),
            Some(&Step::Side(shut_or_unknown)) => Some(shut_or_unknown),
            // The route's target is the agent's own cell, which has a side to look at.
            Some(Step::Portal) | None => self.navigator.side_to_look_at(),
        };
        match side {
            Some(side) if side == self.heading() => Decision::Wait,
            Some(side) => Decision::Look(side),
            None => Decision::Stop,
        }
    }

    pub fn turn_to(&mut self, heading: Heading) {
        self.navigator.heading = heading;
    }

    /// Whether this step is known to be possible from the agent's cell.
    #[inline]
    pub fn can_take(&self, step: Step) -> bool {
        let node = self.knowledge().at(self.knowledge().slot(self.spot()));
        match step {
            Step::Side(heading) => node.connection(heading) == Connection::Connected,
            Step::Portal => node.has_exit(),
        }
    }

    /// Records a move, which must pass [`Self::can_take`]. It need not be the one that was decided.
    #[inline]
    pub fn take(&mut self, step: Step) {
        assert!(self.can_take(step), "a move must follow a known connection");
        self.policy.on_move(&self.navigator, step);
        self.navigator.advance(step);
    }

    #[inline]
    fn plan(&mut self, plan: impl Fn(&mut AnyPolicy, &mut Navigator) -> bool) -> bool {
        plan(&mut self.policy, &mut self.navigator) || self.plan_with_walls_forgotten(plan)
    }

    /// The last resort before stopping, in a world whose walls have been seen to change.
    #[cold]
    fn plan_with_walls_forgotten(
        &mut self,
        plan: impl Fn(&mut AnyPolicy, &mut Navigator) -> bool,
    ) -> bool {
        let Self { policy, navigator, .. } = self;
        navigator.forget_enclosing_walls(|knowledge, spot, side| {
            policy.on_wall_forgotten(knowledge, spot, side);
        }) && plan(policy, navigator)
    }
}

/// For someone who watches the agent, or steers it.
#[cfg(any(feature = "game", test))]
impl Explorer {
    /// Makes each choice list runners-up too. That is slower, and changes no decision.
    pub fn explain_choices(&mut self) {
        self.navigator.lists_runners_up = true;
    }

    pub fn explains_choices(&self) -> bool {
        self.navigator.lists_runners_up
    }

    /// The choice behind the current route.
    pub fn choice(&self) -> &super::planning::Choice {
        self.navigator.choice()
    }

    /// The first step of the shortest known route to another reachable spot.
    pub fn first_step_to(&mut self, spot: Spot) -> Option<Step> {
        self.navigator.known_route_to(spot)?.pop()
    }
}
