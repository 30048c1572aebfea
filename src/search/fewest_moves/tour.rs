//! The route with the fewest moves that visits several cells, past doors and rotors.

use std::{
    cmp::Reverse,
    collections::{HashMap, hash_map::Entry},
};

use super::flood::{Flood, Timers};
use crate::{
    grid::{Cell, Grid, Movers},
    search::{
        graph::{board::Board, diagonals::Diagonals},
        prepared::components::Components,
    },
    work::Budget,
};

/// The most targets in one stage. The work doubles with each target.
const MOST_TARGETS: usize = 16;
/// How many cells all the floods of one tour may cover before it gives up.
const MOST_FLOODED_CELLS: usize = 1 << 24;

/// Plans routes through stages. A stage is a set of targets that may be visited in any order, but
/// only after those of the stage before it.
pub(crate) struct Tour<'grid> {
    grid: &'grid Grid,
    start: Cell,
    timers: Timers,
    /// The moves after which all the timers repeat.
    period: usize,
}

/// The start and the targets visited so far, and the moves that they took.
struct PartialTour {
    targets: Vec<Cell>,
    moves: usize,
}

impl<'grid> Tour<'grid> {
    /// `start` must be open, and so must every target.
    pub fn new(grid: &'grid Grid, movers: &Movers, start: Cell) -> Self {
        let timers: Timers = movers.timers(grid.tiling()).collect();
        let cycles = movers.timers(grid.tiling()).map(|(_, timer)| timer.cycle());
        Self { grid, start, timers, period: cycles.fold(1, common_multiple) }
    }

    /// The route to whichever of `targets` can be reached first.
    pub async fn to_nearest(&self, targets: &[Cell], budget: &Budget) -> Option<Vec<Cell>> {
        self.flood(self.start, 0, budget).await.route_to_nearest(targets.iter().copied())
    }

    /// Whether there is any tour. This is quick for any number of targets: every door opens in
    /// time, so only walls and one-way portals can rule a tour out.
    pub async fn is_possible(&self, stages: &[Vec<Cell>], budget: &Budget) -> bool {
        let board = Board::new(self.grid, Diagonals::Never, budget).await;
        let mut components = Components::new(&board, budget).await;
        let mut here = board.node(self.start);
        for stage in stages {
            let mut targets: Vec<_> = stage.iter().map(|&target| board.node(target)).collect();
            targets.sort_unstable_by_key(|&target| components.region(target));
            targets.dedup_by_key(|target| components.region(*target));
            // A region reaches more regions than any that it leads to with no way back. So if any
            // order works, the order of falling reach does.
            let mut by_reach = Vec::with_capacity(targets.len());
            for target in targets {
                components.set_start(target);
                by_reach.push((Reverse(components.regions_reached()), target));
                budget.spend(components.regions_reached()).await;
            }
            by_reach.sort_by_key(|&(reach, _)| reach);
            for (_, target) in by_reach {
                components.set_start(std::mem::replace(&mut here, target));
                if !components.reaches(target) {
                    return false;
                }
                budget.spend(components.regions_reached()).await;
            }
        }
        true
    }

    /// The shortest tour. It is `None` if there is no tour, or if finding the shortest would take
    /// too long.
    pub async fn shortest(&self, stages: &[Vec<Cell>], budget: &Budget) -> Option<Vec<Cell>> {
        if stages.iter().any(|stage| stage.len() > MOST_TARGETS) {
            return None;
        }
        let mut allowance = MOST_FLOODED_CELLS;
        let mut partials = vec![PartialTour { targets: vec![self.start], moves: 0 }];
        for stage in stages {
            partials = self.extended(&partials, stage, &mut allowance, budget).await?;
        }
        let best = partials.iter().min_by_key(|partial| partial.moves)?;
        let mut route = vec![self.start];
        for leg in best.targets.windows(2) {
            let flood = self.flood(leg[0], route.len() - 1, budget).await;
            route.extend(&flood.route_to_nearest([leg[1]])?[1..]);
        }
        Some(route)
    }

    /// Extends the tours through one more stage by the Held-Karp algorithm. Returns the quickest
    /// tour that ends on each of the stage's targets.
    async fn extended(
        &self,
        partials: &[PartialTour],
        stage: &[Cell],
        allowance: &mut usize,
        budget: &Budget,
    ) -> Option<Vec<PartialTour>> {
        // For each set of visited targets and the last of them: the fewest moves, and the index of
        // the target before. For a set of one, that is an index into `partials` instead.
        let mut best: Vec<Option<(usize, usize)>> = vec![None; stage.len() << stage.len()];
        let slot = |set: usize, last: usize| set * stage.len() + last;
        let mut distances = HashMap::new();
        let everything = (1 << stage.len()) - 1;
        for set in 0..everything {
            let origins: Vec<(usize, Cell, usize)> = if set == 0 {
                let origin = |(index, it): (usize, &PartialTour)| {
                    (index, it.targets[it.targets.len() - 1], it.moves)
                };
                partials.iter().enumerate().map(origin).collect()
            } else {
                let origin = |last| Some((last, stage[last], best[slot(set, last)]?.0));
                (0..stage.len()).filter_map(origin).collect()
            };
            for (origin, cell, time) in origins {
                let distances: &Vec<Option<u32>> = match distances.entry((cell, time % self.period))
                {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(unknown) => {
                        let flood = self.flood(cell, time, budget).await;
                        *allowance = allowance.checked_sub(flood.effort())?;
                        unknown.insert(stage.iter().map(|&target| flood.moves_to(target)).collect())
                    }
                };
                for next in (0..stage.len()).filter(|next| set >> next & 1 == 0) {
                    let offer = distances[next].map(|leg| (time + leg as usize, origin));
                    let known = &mut best[slot(set | 1 << next, next)];
                    *known = known.iter().copied().chain(offer).min();
                }
            }
            budget.spend(stage.len()).await;
        }
        let traced = |mut last: usize| {
            let (moves, mut set, mut targets) =
                (best[slot(everything, last)]?.0, everything, Vec::new());
            while set != 0 {
                targets.push(stage[last]);
                (set, last) = (set & !(1 << last), best[slot(set, last)]?.1);
            }
            targets.extend(partials[last].targets.iter().rev());
            targets.reverse();
            Some(PartialTour { targets, moves })
        };
        Some((0..stage.len()).filter_map(traced).collect())
    }

    async fn flood(&self, from: Cell, time: usize, budget: &Budget) -> Flood<'_> {
        Flood::with_timers(self.grid, &self.timers, from, time, budget).await
    }
}

fn common_multiple(one: usize, other: usize) -> usize {
    let (mut divisor, mut rest) = (one, other);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    (one / divisor).saturating_mul(other)
}
