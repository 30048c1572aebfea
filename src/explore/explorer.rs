//! The Path Discovery algorithm: from readings to the next step.

use serde::Serialize;

use super::{
    Choice, Connection, Heading, Knowledge, Readings, Spot, choice::Wanted, outward::Outward,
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
    /// Turn this way and sense again.
    Look(Heading),
    /// There is nowhere left to go.
    Stop,
}

#[derive(Clone, Debug)]
pub(crate) struct Explorer {
    strategy: Strategy,
    explains: bool,
    knowledge: Knowledge,
    spot: Spot,
    heading: Heading,
    /// The steps still to take, last step first.
    route: Vec<Heading>,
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
    pub fn route(&self) -> impl ExactSizeIterator<Item = Heading> {
        self.route.iter().rev().copied()
    }

    pub fn sense(&mut self, readings: &Readings) {
        self.knowledge.learn(self.spot, self.heading, readings);
    }

    pub fn decide(&mut self) -> Decision {
        if self.knowledge.has_seen_goal() {
            self.plan(Wanted::Goal);
        } else if self.route.is_empty() {
            if self.any_left(Wanted::Candidate) {
                self.plan(Wanted::Candidate);
            } else if self.strategy == Strategy::Classic && self.any_left(Wanted::LastLook) {
                self.plan(Wanted::LastLook);
            } else {
                return Decision::Stop;
            }
        }
        if let Some(&heading) = self.route.last() {
            return Decision::Move(heading);
        }
        // The place to look at is this one: the side behind the start.
        let mut unknown = self.knowledge.unknown_sides(self.knowledge.slot(self.spot));
        unknown.next().map_or(Decision::Stop, |(heading, _)| Decision::Look(heading))
    }

    /// What it would decide here with no route under way: the advice for someone who chooses for themselves.
    pub fn advise(&mut self) -> Decision {
        self.route.clear();
        self.decide()
    }

    /// The first step of the shortest known way to another reachable spot.
    pub fn first_step_to(&mut self, spot: Spot) -> Option<Heading> {
        let slot = self.knowledge.node(spot).is_reachable().then(|| self.knowledge.slot(spot))?;
        self.search.start(&self.knowledge, self.spot);
        while !self.search.ring().contains(&slot) && self.search.widen(&self.knowledge) {}
        let mut route = Vec::new();
        self.search.trace(&self.knowledge, spot, &mut route);
        route.pop()
    }

    pub fn turn_to(&mut self, heading: Heading) {
        self.heading = heading;
    }

    /// Whether the cell in front is known to be connected to this one.
    pub fn can_advance(&self) -> bool {
        self.knowledge.node(self.spot).connection(self.heading) == Connection::Connected
    }

    /// Records a move to the cell in front. A move off the route drops the route.
    pub fn advance(&mut self) {
        assert!(self.can_advance(), "a move must follow a known connection");
        if self.route.pop() != Some(self.heading) {
            self.route.clear();
        }
        self.spot = self.spot.neighbour(self.heading);
        self.knowledge.walk(self.spot);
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

    fn plan(&mut self, wanted: Wanted) {
        self.search.start(&self.knowledge, self.spot);
        self.choice.make(wanted, &self.knowledge, &mut self.search, self.explains);
        if let Some(best) = self.choice.ranking().first() {
            self.search.trace(&self.knowledge, best.spot, &mut self.route);
        }
    }
}
