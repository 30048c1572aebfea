//! The Path Discovery algorithm: from readings to the next step.

use serde::Serialize;

use super::{
    Choice, Connection, Heading, Knowledge, Mouth, Readings, Spot, Step, choice::Wanted,
    outward::Outward,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Strategy {
    /// Path Discovery with a last look, so that it finds every goal that can be reached
    #[default]
    Classic,
    /// Path Discovery as its authors gave it, which can give up too early
    Published,
}

impl Strategy {
    pub const ALL: [Self; 2] = [Self::Classic, Self::Published];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Published => "published",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decision {
    /// Turn this way and move one cell.
    Move(Heading),
    /// Go through the portal underfoot, and keep facing the same way.
    Jump,
    /// Turn this way and sense again.
    Look(Heading),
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
    strategy: Strategy,
    explains: bool,
    knowledge: Knowledge,
    spot: Spot,
    heading: Heading,
    /// The steps still to take, last step first.
    route: Vec<Step>,
    choice: Choice,
    search: Outward,
    /// For each [`Wanted`], a number below which no node is such a place. Learning never makes a
    /// node worth more, so these only rise, and "none is left" needs no search of the whole graph.
    first_wanted: [usize; 3],
}

impl Explorer {
    pub fn new(strategy: Strategy) -> Self {
        Self {
            strategy,
            explains: false,
            knowledge: Knowledge::new(),
            spot: Spot::START,
            heading: Heading::Front,
            route: Vec::new(),
            choice: Choice::none(),
            search: Outward::default(),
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

    pub fn strategy(&self) -> Strategy {
        self.strategy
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
        self.knowledge.learn(self.spot, self.heading, readings);
        if readings.passage.is_some_and(|passage| !passage.beyond.is_mouth) {
            self.first_wanted[Wanted::LastLook as usize] = 0;
        }
    }

    pub fn decide(&mut self) -> Decision {
        let has_plan = self.knowledge.has_seen_goal() && self.plan(Wanted::Goal, true)
            || !self.route.is_empty()
            || self.explore(false)
            // There may be no way back, so a one-way portal is the last resort.
            || self.knowledge.knows_one_way() && self.explore(true);
        if !has_plan {
            return Decision::Stop;
        }
        if let Some(&step) = self.route.last() {
            return step.into();
        }
        // The place to look at is this one: the side behind the start, or behind a portal's exit.
        let mut unknown = self.knowledge.unknown_sides(self.knowledge.slot(self.spot));
        unknown.next().map_or(Decision::Stop, |(heading, _)| Decision::Look(heading))
    }

    /// What it would decide here with no route under way: the advice for someone who chooses for themselves.
    pub fn advise(&mut self) -> Decision {
        self.route.clear();
        self.decide()
    }

    /// The first step of the shortest known way to another reachable spot.
    pub fn first_step_to(&mut self, spot: Spot) -> Option<Step> {
        let slot = self.knowledge.node(spot).is_reachable().then(|| self.knowledge.slot(spot))?;
        self.search.start(&self.knowledge, self.spot, true);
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

    fn explore(&mut self, takes_one_way: bool) -> bool {
        self.any_left(Wanted::Candidate) && self.plan(Wanted::Candidate, takes_one_way)
            || self.strategy == Strategy::Classic
                && self.any_left(Wanted::LastLook)
                && self.plan(Wanted::LastLook, takes_one_way)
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
    fn plan(&mut self, wanted: Wanted, takes_one_way: bool) -> bool {
        self.search.start(&self.knowledge, self.spot, takes_one_way);
        let best = self.choice.make(wanted, &self.knowledge, &mut self.search, self.explains);
        if let Some(best) = best {
            self.search.trace(&self.knowledge, best, &mut self.route);
        }
        best.is_some()
    }
}
