//! A guard at work. It is told places, never the way to them: that it finds as `flood-fill` does.

use std::ops::Deref;

use crate::{
    explore::{Decision, Strategy},
    grid::Cell,
    level::{Guard, Level},
    sim::{agent::Walker, world::World},
};

/// For how many moves it makes for a noise or a sighting, and then looks around there.
const PERSISTENCE: u32 = 20;
const SEARCH_MOVES: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mood {
    Patrolling,
    /// On its way to a noise, or to where it last saw the main agent.
    Investigating,
    /// It sees the main agent now.
    Chasing,
    /// Looking around where it found nobody.
    Searching,
}

impl Mood {
    /// How often it acts between rests. A patrol is as slow as sneaking, and a hurrying guard is
    /// a little slower than a runner, who can so get away.
    const fn stride(self) -> u32 {
        match self {
            Self::Patrolling | Self::Searching => 1,
            Self::Investigating | Self::Chasing => 3,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct GuardAgent {
    pub(super) walker: Walker,
    patrol: Vec<Cell>,
    /// The place in `patrol` that is next.
    post: usize,
    mood: Mood,
    /// Where it last heard or saw the main agent.
    clue: Cell,
    /// The moves until it goes back to its patrol.
    interest: u32,
    acts_since_rest: u32,
    noises_heard: usize,
    chases: usize,
}

impl Deref for GuardAgent {
    type Target = Walker;

    fn deref(&self) -> &Walker {
        &self.walker
    }
}

impl GuardAgent {
    pub(super) fn new(level: &Level, Guard { patrol }: &Guard) -> Option<Self> {
        let start = *patrol.first()?;
        Some(Self {
            walker: Walker::new(level, start, level.facing, Strategy::FloodFill.into()),
            patrol: patrol.clone(),
            post: 1 % patrol.len(),
            mood: Mood::Patrolling,
            clue: start,
            interest: 0,
            acts_since_rest: 0,
            noises_heard: 0,
            chases: 0,
        })
    }

    pub(super) fn act(&mut self, world: &World) {
        let rests = self.is_about_to_rest();
        self.acts_since_rest = if rests { 0 } else { self.acts_since_rest + 1 };
        let decision = if rests { Decision::Wait } else { self.decide() };
        // Unlike an explorer, it spends a move on a look.
        if !self.walker.carry_out(world, decision).takes_a_move() {
            self.walker.wait();
        }
    }

    fn decide(&mut self) -> Decision {
        if self.mood != Mood::Searching {
            let target = self.frame().spot(self.target());
            match self.walker.explorer.head_for(target) {
                Decision::Stop if self.mood == Mood::Patrolling => {
                    self.post = (self.post + 1) % self.patrol.len();
                }
                Decision::Stop => (self.mood, self.interest) = (Mood::Searching, SEARCH_MOVES),
                onward => return onward,
            }
        }
        Decision::Look(self.explorer().heading().turned(self.knowledge().lattice().turn()))
    }

    pub(super) fn perceive(&mut self, world: &World, main: &Walker) {
        self.walker.sense_grid(world);
        let hears = main.noise().is_some_and(|noise| self.hears(noise));
        let sees = self.sees(main.cell());
        self.noises_heard += usize::from(hears);
        self.chases += usize::from(sees && self.mood != Mood::Chasing);
        if sees || hears {
            (self.clue, self.interest) = (main.cell(), PERSISTENCE);
        }
        self.mood = match self.mood {
            _ if sees => Mood::Chasing,
            _ if hears => Mood::Investigating,
            _ if self.interest == 0 => Mood::Patrolling,
            Mood::Chasing => Mood::Investigating,
            mood => mood,
        };
        self.interest = self.interest.saturating_sub(1);
    }

    pub fn mood(&self) -> Mood {
        self.mood
    }

    /// The cell that it is making for, or searching around.
    pub fn target(&self) -> Cell {
        if self.mood == Mood::Patrolling { self.patrol[self.post] } else { self.clue }
    }

    /// Whether it will stand still for the next move.
    pub fn is_about_to_rest(&self) -> bool {
        self.acts_since_rest >= self.mood.stride()
    }

    pub fn noises_heard(&self) -> usize {
        self.noises_heard
    }

    /// How often the main agent has come into its sight.
    pub fn chases(&self) -> usize {
        self.chases
    }
}
