//! Whether a level can be won, and in how few moves, with all of it known.
//! Doors, rotors and the goal rule count. Guards and the rival do not.

pub(super) mod perfect;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use crate::{
    grid::Cell,
    level::model::{GoalRule, Level},
    search::{Flood, Tour},
    work::{Budget, finish},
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
    /// [`Self::shortest_resumable`] without a pause.
    #[cfg(test)]
    pub fn shortest(&self) -> Shortest {
        finish(|budget| self.shortest_resumable(budget))
    }

    /// [`Self::shortest_route_resumable`] without a pause.
    pub fn shortest_route(&self) -> Option<Vec<Cell>> {
        finish(|budget| self.shortest_route_resumable(budget))
    }

    /// [`Self::can_be_won_resumable`] without a pause.
    pub fn can_be_won(&self) -> bool {
        finish(|budget| self.can_be_won_resumable(budget))
    }

    pub async fn shortest_resumable(&self, budget: &Budget) -> Shortest {
        if self.goals.is_empty() {
            Shortest::NoRoute
        } else if self.ends_at_first_goal() {
            let goals: Vec<Cell> = self.goals.cells().collect();
            self.tour().to_nearest(&goals, budget).await.map_or(Shortest::NoRoute, Shortest::Route)
        } else if self.can_be_won_resumable(budget).await {
            let route = self.tour().shortest(&self.stages(), budget).await;
            route.map_or(Shortest::Unknown, Shortest::Route)
        } else {
            Shortest::NoRoute
        }
    }

    /// This is `None` also for [`Shortest::Unknown`], so ask [`Self::can_be_won`] whether a route exists.
    pub async fn shortest_route_resumable(&self, budget: &Budget) -> Option<Vec<Cell>> {
        match self.shortest_resumable(budget).await {
            Shortest::Route(route) => Some(route),
            Shortest::Unknown | Shortest::NoRoute => None,
        }
    }

    /// The answer is exact for any number of goals. A level with no goal cannot be won.
    pub async fn can_be_won_resumable(&self, budget: &Budget) -> bool {
        if self.ends_at_first_goal() {
            let flood = Flood::new_resumable(&self.grid, self.start, budget).await;
            self.goals.cells().any(|goal| flood.moves_to(goal).is_some())
        } else {
            self.tour().is_possible(&self.stages(), budget).await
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
