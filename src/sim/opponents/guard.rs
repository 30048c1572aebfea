//! A guard during a run. It is told where its posts are and where a noise was, but never the way
//! there: it finds that as `flood-fill` does.

use std::ops::Deref;

use crate::{
    explore::{Decision, Strategy},
    grid::Cell,
    level::{Guard, Level},
    sim::{agent::Walker, world::World},
};

/// For how many moves a guard heads for the place where it last heard or saw the main agent.
const ALERT_MOVES: u32 = 20;
/// For how many moves it then looks around there.
const SEARCH_MOVES: u32 = 4;

/// What a guard is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mood {
    /// It walks from post to post.
    Patrolling,
    /// It heads for a noise, or for where it last saw the main agent.
    Investigating,
    /// It sees the main agent now.
    Chasing,
    /// It looks around at a place where it has found nobody.
    Searching,
}

impl Mood {
    /// How many moves a guard acts in before it rests for one. A patrol is as slow as sneaking, and
    /// a hurrying guard is a little slower than a runner, so that a runner can get away.
    const fn acts_between_rests(self) -> u32 {
        match self {
            Self::Patrolling | Self::Searching => 1,
            Self::Investigating | Self::Chasing => 3,
        }
    }
}

/// The state of one of the level's guards during a run.
#[derive(Clone, Debug)]
pub(crate) struct GuardAgent {
    pub(super) walker: Walker,
    patrol: Vec<Cell>,
    /// The index in `patrol` of the post that it heads for next.
    next_post: usize,
    mood: Mood,
    /// Where it last heard or saw the main agent.
    last_noticed: Cell,
    /// The moves left until it goes back to its patrol.
    alert_moves: u32,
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
            next_post: 1 % patrol.len(),
            mood: Mood::Patrolling,
            last_noticed: start,
            alert_moves: 0,
            acts_since_rest: 0,
            noises_heard: 0,
            chases: 0,
        })
    }

    pub(in crate::sim) fn act(&mut self, world: &World) {
        let rests = self.is_about_to_rest();
        self.acts_since_rest = if rests { 0 } else { self.acts_since_rest + 1 };
        let decision = if rests { Decision::Wait } else { self.decide() };
        // Unlike the main agent, a guard spends a move on turning to look.
        if !self.walker.carry_out(world, decision).takes_a_move() {
            self.walker.wait();
        }
    }

    fn decide(&mut self) -> Decision {
        if self.mood != Mood::Searching {
            let target = self.frame().spot(self.target());
            match self.walker.explorer.head_for(target) {
                Decision::Stop if self.mood == Mood::Patrolling => {
                    self.next_post = (self.next_post + 1) % self.patrol.len();
                }
                Decision::Stop => (self.mood, self.alert_moves) = (Mood::Searching, SEARCH_MOVES),
                onward => return onward,
            }
        }
        Decision::Look(self.explorer().heading().turned(self.knowledge().lattice().turn()))
    }

    /// Senses, with the main agent in the cell `intruder`. `is_noisy` says if it has run there.
    pub(in crate::sim) fn perceive(&mut self, world: &World, intruder: Cell, is_noisy: bool) {
        self.walker.sense_grid(world);
        let (hears, sees) = (is_noisy && self.hears(intruder), self.sees(intruder));
        self.noises_heard += usize::from(hears);
        self.chases += usize::from(sees && self.mood != Mood::Chasing);
        if sees || hears {
            (self.last_noticed, self.alert_moves) = (intruder, ALERT_MOVES);
        }
        self.mood = match self.mood {
            _ if sees => Mood::Chasing,
            _ if hears => Mood::Investigating,
            _ if self.alert_moves == 0 => Mood::Patrolling,
            Mood::Chasing => Mood::Investigating,
            mood => mood,
        };
        self.alert_moves = self.alert_moves.saturating_sub(1);
    }

    pub fn mood(&self) -> Mood {
        self.mood
    }

    /// The cell that the guard is heading for, or searching around.
    pub fn target(&self) -> Cell {
        if self.mood == Mood::Patrolling { self.patrol[self.next_post] } else { self.last_noticed }
    }

    /// Whether the guard will stand still for the next move.
    pub fn is_about_to_rest(&self) -> bool {
        self.acts_since_rest >= self.mood.acts_between_rests()
    }

    pub fn noises_heard(&self) -> usize {
        self.noises_heard
    }

    /// How often the main agent has come into the guard's sight.
    pub fn chases(&self) -> usize {
        self.chases
    }
}
