//! Whether a level can be won, and in how few moves, with all of it known.
//! Doors, rotors and the goal rule count. Guards and the rival do not.

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use super::{GoalRule, Level};
use crate::{
    grid::Cell,
    search::{Flood, Tour},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Shortest {
    /// Every cell stood in, from the start. Waiting repeats one.
    Route(Vec<Cell>),
    /// The level can be won, but has too many goals for the best order to be found.
    Unknown,
    /// It has no goal, or cannot be won.
    NoRoute,
}

impl Level {
    pub fn shortest(&self) -> Shortest {
        if self.goals.is_empty() {
            Shortest::NoRoute
        } else if self.ends_at_first_goal() {
            self.tour().to_nearest(self.goals.cells()).map_or(Shortest::NoRoute, Shortest::Route)
        } else if self.can_be_won() {
            self.tour().shortest(&self.stages()).map_or(Shortest::Unknown, Shortest::Route)
        } else {
            Shortest::NoRoute
        }
    }

    /// `None` also where it is [`Shortest::Unknown`], so ask [`Self::can_be_won`] whether one exists.
    pub fn shortest_route(&self) -> Option<Vec<Cell>> {
        match self.shortest() {
            Shortest::Route(route) => Some(route),
            Shortest::Unknown | Shortest::NoRoute => None,
        }
    }

    /// Exact for any number of goals. False with none.
    pub fn can_be_won(&self) -> bool {
        if self.ends_at_first_goal() {
            let flood = Flood::new(&self.grid, self.start);
            self.goals.cells().any(|goal| flood.moves_to(goal).is_some())
        } else {
            self.tour().is_possible(&self.stages())
        }
    }

    fn ends_at_first_goal(&self) -> bool {
        self.goal_rule == GoalRule::Any || self.goals.len() < 2
    }

    fn tour(&self) -> Tour<'_> {
        Tour::new(&self.grid, &self.movers, self.start)
    }

    /// The goals of each rank, lowest first.
    fn stages(&self) -> Vec<Vec<Cell>> {
        let mut stages = BTreeMap::<u8, Vec<Cell>>::new();
        for (goal, mark) in self.goals.cells().zip(self.goals.marks()) {
            stages.entry(self.goal_rule.rank(mark)).or_default().push(goal);
        }
        stages.into_values().collect()
    }
}
