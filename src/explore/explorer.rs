//! The Path Discovery algorithm: from readings to the next step.

use super::{
    Choice, Connection, Heading, Knowledge, Lattice, Mouth, Readings, Rule, Spot, Step, Strategy,
    Tactics,
    choice::{Wanted, side_in_doubt},
    outward::{Outward, Passing},
    scout::Scout,
};

/// After so many routes have been shut with nothing gained between, the agent waits at doors.
/// Otherwise two doors could send it back and forth for ever.
const PATIENCE: u8 = 2;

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
    explains: bool,
    knowledge: Knowledge,
    spot: Spot,
    heading: Heading,
    /// The steps still to take, last step first.
    route: Vec<Step>,
    /// Whether the route was planned through shut doors.
    waits_at_doors: bool,
    setbacks: u8,
    /// How many changes of walls had been seen when it last doubted all walls.
    changes_doubted: usize,
    choice: Choice,
    search: Outward,
    scout: Option<Box<Scout>>,
    /// For each [`Wanted`], a number below which no node is such a place. Only a change makes a
    /// node worth more, so these only rise, and "none is left" needs no search of the whole graph.
    first_wanted: [usize; 3],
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
            scout: (tactics.strategy == Strategy::Scout)
                .then(|| Box::new(Scout::new(tactics.seed, lattice))),
            first_wanted: [0; 3],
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

    pub fn sense(&mut self, readings: &Readings) {
        let (changes, found) = (self.knowledge.changes(), self.knowledge.reachable().len());
        let was_on_goal = self.knowledge.holds_due_goal(self.knowledge.slot(self.spot));
        self.knowledge.learn(self.spot, readings);
        if was_on_goal || self.knowledge.reachable().len() > found {
            self.setbacks = 0;
        }
        if readings.passage.is_some_and(|passage| !passage.beyond.is_mouth) {
            self.first_wanted[Wanted::LastLook as usize] = 0;
        }
        if self.knowledge.changes().of_walls != changes.of_walls {
            self.first_wanted = [0; 3];
        }
        if self.knowledge.changes() != changes && !self.is_route_sound() {
            self.route.clear();
            self.setbacks = self.setbacks.saturating_add(1);
        }
    }

    pub fn decide(&mut self) -> Decision {
        let thinks_again =
            self.scout.as_mut().is_some_and(|scout| scout.thinks_again(&self.knowledge, self.spot));
        if self.choice.wanted() == Wanted::Goal || thinks_again {
            self.route.clear();
        }
        let has_plan = self.knowledge.has_seen_goal() && self.plan_for_goal()
            || !self.route.is_empty()
            || self.explore()
            || self.doubt_walls() && self.explore();
        if !has_plan {
            return Decision::Stop;
        }
        let side = match self.route.last() {
            Some(&step) if self.can_take(step) => return step.into(),
            Some(&Step::Side(door)) => Some(door),
            // The place to look at is this one.
            _ => side_in_doubt(&self.knowledge, self.knowledge.slot(self.spot)),
        };
        match side {
            Some(side) if side == self.heading => Decision::Wait,
            Some(side) => Decision::Look(side),
            None => Decision::Stop,
        }
    }

    /// What it would decide here with no route under way: the advice for someone who chooses for themselves.
    pub fn advise(&mut self) -> Decision {
        self.route.clear();
        self.decide()
    }

    /// The first step of the shortest known way to another reachable spot.
    pub fn first_step_to(&mut self, spot: Spot) -> Option<Step> {
        let slot = self.knowledge.node(spot).is_reachable().then(|| self.knowledge.slot(spot))?;
        self.search.start(&self.knowledge, self.spot, Passing { doors: false, one_way: true });
        while !self.search.ring().contains(&slot) && self.search.widen(&self.knowledge) {}
        let mut route = Vec::new();
        self.search.trace(&self.knowledge, spot, &mut route);
        route.pop()
    }

    pub fn turn_to(&mut self, heading: Heading) {
        self.heading = heading;
    }

    /// Whether this step is known to be possible from here.
    pub fn can_take(&self, step: Step) -> bool {
        let node = self.knowledge.node(self.spot);
        match step {
            Step::Side(heading) => node.connection(heading) == Connection::Connected,
            Step::Portal => matches!(node.mouth, Mouth::TwoWay | Mouth::OneWay),
        }
    }

    /// Records a move. One off the route drops the route.
    pub fn take(&mut self, step: Step) {
        assert!(self.can_take(step), "a move must follow a known connection");
        if self.route.pop() != Some(step) {
            self.route.clear();
        }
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

    fn plan_for_goal(&mut self) -> bool {
        let passing = Passing { doors: self.setbacks >= PATIENCE, one_way: true };
        self.plan(Wanted::Goal, passing) || self.plan(Wanted::Goal, Passing::ANYTHING)
    }

    /// Waiting is slow, and a one-way portal may have no way back, so each is a later resort.
    fn explore(&mut self) -> bool {
        let waiting = Passing { doors: true, one_way: false };
        self.setbacks < PATIENCE && self.explore_by(Passing::default())
            || self.explore_by(waiting)
            || self.knowledge.knows_one_way() && self.explore_by(Passing::ANYTHING)
    }

    fn explore_by(&mut self, passing: Passing) -> bool {
        self.scout(passing)
            || self.any_left(Wanted::Candidate) && self.plan(Wanted::Candidate, passing)
            || self.tactics.strategy != Strategy::Published
                && self.any_left(Wanted::LastLook)
                && self.plan(Wanted::LastLook, passing)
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

    /// Once a wall has been seen to change, any other may have. So before it stops, the agent
    /// forgets the walls that hem it in, and looks at them again. False if it has no cause to.
    fn doubt_walls(&mut self) -> bool {
        let changes = self.knowledge.changes().of_walls;
        if std::mem::replace(&mut self.changes_doubted, changes) == changes {
            return false;
        }
        self.search.start(&self.knowledge, self.spot, Passing::ANYTHING);
        while self.search.widen(&self.knowledge) {}
        for &slot in self.search.visited() {
            for side in self.knowledge.at(slot).blocked {
                let is_in_view = slot == self.search.visited()[0] && side == self.heading;
                if !is_in_view && !self.search.has_visited(self.knowledge.beside(slot, side)) {
                    self.knowledge.doubt(self.knowledge.spot_at(slot), side);
                }
            }
        }
        self.first_wanted = [0; 3];
        true
    }

    fn any_left(&mut self, wanted: Wanted) -> bool {
        let knowledge = &self.knowledge;
        let first = &mut self.first_wanted[wanted as usize];
        *first += knowledge.reachable()[*first..]
            .iter()
            .take_while(|&&spot| wanted.appraise(knowledge, knowledge.slot(spot)).is_none())
            .count();
        *first < knowledge.reachable().len()
    }

    /// False, and the old plan stands, if no known way leads to such a place.
    fn plan(&mut self, wanted: Wanted, passing: Passing) -> bool {
        self.search.start(&self.knowledge, self.spot, passing);
        let best = self.choice.make(wanted, &self.knowledge, &mut self.search, self.explains);
        if let Some(best) = best {
            self.search.trace(&self.knowledge, best, &mut self.route);
            self.waits_at_doors = passing.doors;
        }
        best.is_some()
    }
}
