//! The route with the lowest score, which a player needs for the perfect mark.

use crate::{
    grid::Cell,
    level::model::{GoalRule, Level},
    search::{Diagonals, Options, Searcher},
    work::Budget,
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct PerfectRoute {
    pub cells: Vec<Cell>,
    pub score: usize,
}

/// Scores stop here, so that a few times a score still fits the 32 bits of a browser's `usize`.
const HIGHEST_SCORE: f64 = 500_000_000.0;

/// What a player is charged for a route of this cost: its moves, with terrain and portals counted
/// at their price. The small margin keeps ten steps of 0.1 from being rounded up to 2.
pub(crate) fn score_of(cost: f64) -> usize {
    (cost - 1e-6).ceil().min(HIGHEST_SCORE) as usize
}

impl Level {
    /// Whether some move can cost more or less than 1.
    pub fn has_costs(&self) -> bool {
        let is_priced = |cost: f64| cost.total_cmp(&1.0).is_ne();
        self.grid.terrains().iter().any(|terrain| is_priced(terrain.cost))
            || self.grid.portals.iter().any(|portal| is_priced(portal.cost))
    }

    /// `None` if there is no route, and in a treasure hunt, which can end at any score. It is also
    /// `None` where costs meet doors or several goals, since no search here weighs both.
    pub async fn perfect_route(&self, budget: &Budget) -> Option<PerfectRoute> {
        if self.rival.is_some() {
            return None;
        }
        if !self.has_costs() {
            let cells = self.shortest_route_resumable(budget).await?;
            return Some(PerfectRoute { score: cells.len() - 1, cells });
        }
        if !self.movers.is_empty() || self.goal_rule != GoalRule::Any && self.goals.len() > 1 {
            return None;
        }
        let goals: Vec<Cell> = self.goals.cells().collect();
        let mut searcher = Searcher::new_resumable(&self.grid, Diagonals::Never, budget).await;
        let options = Options::default();
        let found = searcher.search_resumable(&options, self.start, &goals, budget).await.ok()?;
        Some(PerfectRoute { score: score_of(found.cost?), cells: found.path })
    }
}
