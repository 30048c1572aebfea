//! Removes the points of a route that an agent can do without.

use clap::ValueEnum;
use glam::DVec2;
use strum::{EnumCount, VariantArray};

use super::{
    geometry::obstacles::{Obstacles, TOLERANCE, offset_squared, steps_along},
    route::{Passage, Route, RoutePoint},
};
use crate::work::Budget;

/// Roughly how many cells precise smoothing may check. That is enough for every pair of points in a
/// walk of up to 500.
const MOST_CELLS_CHECKED: usize = 125_000_000;
/// Precise smoothing tries a shortcut from at least this many earlier points, however long the walk
/// is.
const LEAST_LOOK_BACK: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, EnumCount, VariantArray)]
pub(crate) enum Smoothing {
    /// Leave the path as it is found
    #[default]
    None,
    /// Drop each stop whose neighbours see each other, in one pass
    Quick,
    /// Find the shortest way over the path's own stops
    Precise,
}

impl Smoothing {
    #[cfg(any(feature = "game", test))]
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    pub fn title(self) -> &'static str {
        match self {
            Self::None => "None",
            Self::Quick => "Quick",
            Self::Precise => "Precise",
        }
    }
}

impl Route {
    /// The smoothed route is never longer, and never costs more over terrain. Both ends of each
    /// portal and action stay.
    pub async fn smoothed(
        &self,
        obstacles: &Obstacles,
        radius: f64,
        smoothing: Smoothing,
        budget: &Budget,
    ) -> Self {
        if smoothing == Smoothing::None {
            return self.clone();
        }
        let parts: Vec<_> = self.points.chunk_by(|_, next| next.passage == Passage::Walk).collect();
        let mut points = Vec::new();
        for part in parts {
            let walk = Walk::new(part, obstacles, radius, budget).await;
            let mut kept = walk.quick(0..part.len()).await;
            if smoothing == Smoothing::Precise {
                kept = walk.quick(walk.shortest(&kept).await).await;
            }
            points.extend(kept.into_iter().map(|index| part[index]));
        }
        Self { points }
    }
}

/// One or more points with no portal or action between them. Its methods refer to them by index.
struct Walk<'a> {
    points: &'a [RoutePoint],
    obstacles: &'a Obstacles,
    radius: f64,
    /// The cost from the first point to each.
    costs: Vec<f64>,
    budget: &'a Budget,
}

impl<'a> Walk<'a> {
    async fn new(
        points: &'a [RoutePoint],
        obstacles: &'a Obstacles,
        radius: f64,
        budget: &'a Budget,
    ) -> Self {
        let mut costs = vec![0.0];
        for (index, segment) in points.windows(2).enumerate() {
            costs.push(costs[index] + obstacles.line_cost(segment[0].at, segment[1].at));
            budget.spend(1).await;
        }
        Self { points, obstacles, radius, costs, budget }
    }

    fn at(&self, point: usize) -> DVec2 {
        self.points[point].at
    }

    /// Whether the agent fits along the line, and does not cut across terrain that the path avoided.
    async fn can_cut(&self, from: usize, to: usize) -> bool {
        let (a, b) = (self.at(from), self.at(to));
        self.budget.spend(steps_along(a, b)).await;
        self.obstacles.is_clear(a, b, self.radius)
            && self.obstacles.line_cost(a, b) <= self.costs[to] - self.costs[from] + TOLERANCE
    }

    /// Keeps those of `points` whose neighbours cannot be joined directly, in one pass.
    async fn quick(&self, points: impl IntoIterator<Item = usize>) -> Vec<usize> {
        let mut kept = Vec::new();
        for next in points {
            // A point that lies on the line is dropped without checking for walls, which keeps long
            // corridors cheap.
            if let [.., anchor, middle] = kept[..]
                && (offset_squared(self.at(middle), [self.at(anchor), self.at(next)]) < 1e-24
                    || self.can_cut(anchor, next).await)
            {
                kept.pop();
            }
            kept.push(next);
            self.budget.spend(1).await;
        }
        kept
    }

    /// The shortest path over the points. It always tries the lines between the points that `quick`
    /// smoothing kept, so it is never longer than that.
    async fn shortest(&self, quick: &[usize]) -> Vec<usize> {
        let count = self.points.len();
        let look_back = (MOST_CELLS_CHECKED / count).isqrt().max(LEAST_LOOK_BACK);
        let mut before: Vec<usize> = (0..count).map(|point| point.saturating_sub(1)).collect();
        for line in quick.windows(2) {
            before[line[1]] = line[0];
        }
        let mut lengths = vec![0.0; count];
        for to in 1..count {
            let via = |from: usize| lengths[from] + self.at(from).distance(self.at(to));
            let mut best = via(before[to]);
            for from in to.saturating_sub(look_back)..to {
                if via(from) < best - TOLERANCE && (from + 1 == to || self.can_cut(from, to).await)
                {
                    (best, before[to]) = (via(from), from);
                }
            }
            lengths[to] = best;
            self.budget.spend(look_back.min(to) / 16).await;
        }
        let back = std::iter::successors(Some(count - 1), |&to| (to > 0).then(|| before[to]));
        let mut kept: Vec<usize> = back.collect();
        kept.reverse();
        kept
    }
}
