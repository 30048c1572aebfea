//! The strategies that Path Discovery is measured against. `nearest` needs no state of its own.

mod depth_first;
mod flood_fill;
mod random;
mod wall_follower;

use self::{
    depth_first::DepthFirst, flood_fill::FloodFill, random::Random, wall_follower::WallFollower,
};
use super::{Knowledge, Lattice, Spot, Step, Strategy, Tactics};

/// What a strategy remembers beside the graph.
#[derive(Clone, Debug)]
pub(super) enum Memory {
    None,
    DepthFirst(DepthFirst),
    WallFollower(WallFollower),
    Random(Random),
    FloodFill(Box<FloodFill>),
}

impl Memory {
    pub fn new(Tactics { strategy, seed }: Tactics, lattice: Lattice) -> Self {
        match strategy {
            Strategy::Classic | Strategy::Published | Strategy::Scout | Strategy::Nearest => {
                Self::None
            }
            Strategy::DepthFirst => Self::DepthFirst(DepthFirst::new(seed)),
            Strategy::WallFollower => Self::WallFollower(WallFollower::new(seed)),
            Strategy::Random => Self::Random(Random::new(seed.unwrap_or(0))),
            Strategy::FloodFill => Self::FloodFill(Box::new(FloodFill::new(lattice, seed))),
        }
    }

    /// Notes a move that is about to be made.
    #[inline]
    pub fn note(&mut self, knowledge: &Knowledge, from: Spot, step: Step) {
        match self {
            Self::None | Self::FloodFill(_) => {}
            Self::DepthFirst(search) => search.note(knowledge, knowledge.after(from, step)),
            Self::WallFollower(follower) => follower.note(from, step),
            Self::Random(random) => random.note(step),
        }
    }
}
