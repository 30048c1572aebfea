//! The Path Discovery algorithm: from readings to the next step.

use super::{
    Choice, Connection, DStarLite, Heading, Knowledge, Lattice, Readings, Spot, Step, Strategy,
    Tactics,
    beeline::Beeline,
    outward::{Outward, Passing},
    rivals::Memory,
    scout::Scout,
    wanted::{Wanted, side_in_doubt},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decision {
    /// Turn this way and move one cell.
    Move(Heading),
    /// Go through the portal underfoot, and keep facing the same way.
    Jump,
    /// Turn this way and sense again.
    Look(Heading),
    /// Stay for one move, while doors and others go on.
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

#[derive(Clone, Debug)]
pub(crate) struct Explorer {
    tactics: Tactics,
    pub(super) explains: bool,
    pub(super) knowledge: Knowledge,
    pub(super) spot: Spot,
    pub(super) heading: Heading,
    /// The steps still to take, last step first.
    pub(super) route: Vec<Step>,
    /// Whether the route was planned through shut doors.
    pub(super) waits_at_doors: bool,
    pub(super) setbacks: u8,
    /// How many changes of walls had been seen when it last doubted all walls.
    pub(super) changes_doubted: usize,
    pub(super) choice: Choice,
    pub(super) search: Outward,
    pub(super) beeline: Option<Box<Beeline>>,
    pub(super) scout: Option<Box<Scout>>,
    pub(super) memory: Memory,
    /// For each [`Wanted`], a number below which no node is such a place. Only a change makes a
    /// node worth more, so these only rise, and "none is left" needs no search of the whole graph.
    pub(super) first_wanted: [usize; 4],
}

impl Explorer {
    pub fn new(tactics: Tactics, lattice: Lattice) -> Self {
        Self {
            tactics,
            waits_at_doors: false,
            setbacks: 0,
            changes_doubted: 0,
            explains: false,
            knowledge: Knowledge::new(lattice),
            spot: Spot::START,
            heading: Heading::Front,
            route: Vec::new(),
            choice: Choice::none(tactics.seed),
            search: Outward::default(),
            beeline: None,
            scout: (tactics.strategy == Strategy::Scout)
                .then(|| Box::new(Scout::new(tactics.seed, lattice))),
            memory: Memory::new(tactics, lattice),
            first_wanted: Default::default(),
        }
    }

    /// Makes each [`Choice`] list runners-up too. It changes no decision.
    pub fn explain_choices(&mut self) {
        self.explains = true;
    }

    pub fn explains_choices(&self) -> bool {
        self.explains
    }

    pub fn tactics(&self) -> Tactics {
        self.tactics
    }

    /// Each with its rank. Only a strategy that [is told](Strategy::is_told_the_goal) listens.
    pub fn tell_goals(&mut self, goals: impl Iterator<Item = (Spot, u8)>) {
        if let Memory::FloodFill(flood) = &mut self.memory {
            flood.told = goals.collect();
        }
    }

    /// Only `flood-fill` has one.
    pub fn planner(&self) -> Option<&DStarLite> {
        if let Memory::FloodFill(flood) = &self.memory { Some(&flood.planner) } else { None }
    }

    /// Whether no cell that it has found may hide a way on.
    pub fn has_seen_everything(&self) -> bool {
        let mut spots = self.knowledge.reachable().iter();
        !spots.any(|&spot| Wanted::Frontier.includes(&self.knowledge, spot))
    }

    pub fn knowledge(&self) -> &Knowledge {
        &self.knowledge
    }

    pub fn spot(&self) -> Spot {
        self.spot
    }

    pub fn heading(&self) -> Heading {
        self.heading
    }

    /// The choice behind the current route.
    pub fn choice(&self) -> &Choice {
        &self.choice
    }

    /// The steps still to take.
    pub fn route(&self) -> impl ExactSizeIterator<Item = Step> {
        self.route.iter().rev().copied()
    }

    #[inline]
    pub fn sense(&mut self, readings: &Readings) {
        let (changes, found) = (self.knowledge.changes(), self.knowledge.reachable().len());
        let was_cut_off = self.knowledge.may_be_cut_off();
        let was_on_goal = self.knowledge.knows_a_goal()
            && self.knowledge.holds_due_goal(self.knowledge.slot(self.spot));
        self.knowledge.learn(self.spot, readings);
        if let Memory::FloodFill(flood) = &mut self.memory {
            flood.learn(&self.knowledge, self.spot, readings);
        }
        if was_on_goal || self.knowledge.reachable().len() > found {
            self.setbacks = 0;
        }
        if self.knowledge.may_be_cut_off() != was_cut_off
            || self.knowledge.changes().of_walls != changes.of_walls
        {
            self.want_anew();
        }
        if self.knowledge.changes() != changes && !self.is_route_sound() {
            self.route.clear();
            self.setbacks = self.setbacks.saturating_add(1);
        }
    }

    #[inline]
    pub fn decide(&mut self) -> Decision {
        self.decide_as(self.tactics.strategy)
    }

    #[inline]
    fn decide_as(&mut self, strategy: Strategy) -> Decision {
        if self.find_route(strategy) { self.follow_route() } else { Decision::Stop }
    }

    /// For `flood-fill`, in place of [`Self::decide`]: the next step toward a spot, whatever goals
    /// there are. It stops there, or when it knows that no way leads there.
    pub fn head_for(&mut self, spot: Spot) -> Decision {
        self.route.clear();
        let Memory::FloodFill(flood) = &mut self.memory else { return Decision::Stop };
        flood.planner.aim_at(std::iter::once(spot));
        let has_way = spot != self.spot && (self.flood() || self.doubt_walls() && self.flood());
        if has_way { self.follow_route() } else { Decision::Stop }
    }

    /// What its last choice comes to here.
    #[inline]
    pub fn follow_route(&self) -> Decision {
        let side = match self.route.last() {
            Some(&step) if self.can_take(step) => return step.into(),
            Some(&Step::Side(shut_or_unknown)) => Some(shut_or_unknown),
            // The place to look at is this one.
            _ => side_in_doubt(&self.knowledge, self.knowledge.slot(self.spot)),
        };
        match side {
            Some(side) if side == self.heading => Decision::Wait,
            Some(side) => Decision::Look(side),
            None => Decision::Stop,
        }
    }

    /// What `classic` would decide here with no route under way: the advice for someone who
    /// chooses for themselves.
    pub fn advise(&mut self) -> Decision {
        self.route.clear();
        self.decide_as(Strategy::Classic)
    }

    /// The first step of the shortest known way to another reachable spot.
    pub fn first_step_to(&mut self, spot: Spot) -> Option<Step> {
        let slot = self.knowledge.node(spot).is_reachable().then(|| self.knowledge.slot(spot))?;
        self.search.start(&self.knowledge, self.spot, Passing { doors: false, one_way: true });
        self.search.run(&self.knowledge, |_, visited| visited == slot);
        let mut route = Vec::new();
        self.search.trace(&self.knowledge, spot, &mut route);
        route.pop()
    }

    pub fn turn_to(&mut self, heading: Heading) {
        self.heading = heading;
    }

    /// Whether this step is known to be possible from here.
    #[inline]
    pub fn can_take(&self, step: Step) -> bool {
        let node = self.knowledge.at(self.knowledge.slot(self.spot));
        match step {
            Step::Side(heading) => node.connection(heading) == Connection::Connected,
            Step::Portal => node.has_exit(),
        }
    }

    /// Records a move. One off the route drops the route.
    #[inline]
    pub fn take(&mut self, step: Step) {
        assert!(self.can_take(step), "a move must follow a known connection");
        if self.route.pop() != Some(step) {
            self.route.clear();
        }
        self.memory.note(&self.knowledge, self.spot, step);
        self.spot = self.knowledge.after(self.spot, step);
        self.knowledge.walk(self.spot);
    }

    fn is_route_sound(&self) -> bool {
        let mut spot = self.spot;
        self.route().all(|step| {
            let node = self.knowledge.node(spot);
            spot = self.knowledge.after(spot, step);
            let Step::Side(side) = step else { return true };
            node.connected.has(side) || self.waits_at_doors && node.doors.has(side)
        })
    }
}
