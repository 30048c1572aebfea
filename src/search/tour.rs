//! The fewest moves that take in several cells, past doors and rotors.

use std::{
    cmp::Reverse,
    collections::{HashMap, hash_map::Entry},
};

use super::{Diagonals, Flood, board::Board, components::Components, flood::Timers};
use crate::grid::{Cell, Grid, Movers};

/// The most stops in one stage. The work doubles with each.
const MOST_STOPS: usize = 16;
/// The cells that a tour may flood in all before it gives up.
const MOST_WORK: usize = 1 << 24;

/// A stage is a set of cells to be visited in any order, after those of the stage before it.
pub(crate) struct Tour<'grid> {
    grid: &'grid Grid,
    start: Cell,
    timers: Timers,
    /// The moves after which all the timers repeat.
    period: usize,
}

/// The start and the stops so far, and the moves that they took.
struct Partial {
    stops: Vec<Cell>,
    moves: usize,
}

impl<'grid> Tour<'grid> {
    /// `start` must be open, as must every stop.
    pub fn new(grid: &'grid Grid, movers: &Movers, start: Cell) -> Self {
        let timers: Timers = movers.timers(grid.tiling()).collect();
        let cycles = movers.timers(grid.tiling()).map(|(_, timer)| timer.cycle());
        Self { grid, start, timers, period: cycles.fold(1, common_multiple) }
    }

    /// To whichever of `stops` can be reached first.
    pub fn to_nearest(&self, stops: impl IntoIterator<Item = Cell>) -> Option<Vec<Cell>> {
        self.flood(self.start, 0).route_to_nearest(stops)
    }

    /// Always quick. Every door opens in time, so only walls and one-way portals can forbid a tour.
    pub fn is_possible(&self, stages: &[Vec<Cell>]) -> bool {
        let board = Board::new(self.grid, Diagonals::Never);
        let mut components = Components::new(&board);
        let mut here = board.node(self.start);
        stages.iter().all(|stage| {
            let mut stops: Vec<_> = stage.iter().map(|&stop| board.node(stop)).collect();
            stops.sort_unstable_by_key(|&stop| components.region(stop));
            stops.dedup_by_key(|stop| components.region(*stop));
            // If one order works, this one does: a region reaches more than any that it leads to for good.
            stops.sort_by_cached_key(|&stop| {
                components.set_out_from(stop);
                Reverse(components.regions_reached())
            });
            stops.into_iter().all(|stop| {
                components.set_out_from(std::mem::replace(&mut here, stop));
                components.reaches(stop)
            })
        })
    }

    /// `None` if there is no tour, or if it would take too long to find the shortest.
    pub fn shortest(&self, stages: &[Vec<Cell>]) -> Option<Vec<Cell>> {
        if stages.iter().any(|stage| stage.len() > MOST_STOPS) {
            return None;
        }
        let mut budget = MOST_WORK;
        let mut partials = vec![Partial { stops: vec![self.start], moves: 0 }];
        for stage in stages {
            partials = self.extended(&partials, stage, &mut budget)?;
        }
        let best = partials.iter().min_by_key(|partial| partial.moves)?;
        let mut route = vec![self.start];
        for leg in best.stops.windows(2) {
            route.extend(&self.flood(leg[0], route.len() - 1).route_to_nearest([leg[1]])?[1..]);
        }
        Some(route)
    }

    /// The quickest way to end on each stop of a stage, by Held and Karp's method.
    fn extended(
        &self,
        partials: &[Partial],
        stage: &[Cell],
        budget: &mut usize,
    ) -> Option<Vec<Partial>> {
        // By the set of stops visited and the last of them: the moves, and where it came from.
        // That is another stop, or for the first, one of `partials`.
        let mut best: Vec<Option<(usize, usize)>> = vec![None; stage.len() << stage.len()];
        let slot = |set: usize, last: usize| set * stage.len() + last;
        let mut legs = HashMap::new();
        let everything = (1 << stage.len()) - 1;
        for set in 0..everything {
            let origins: Vec<(usize, Cell, usize)> = if set == 0 {
                let origin = |(index, it): (usize, &Partial)| {
                    (index, it.stops[it.stops.len() - 1], it.moves)
                };
                partials.iter().enumerate().map(origin).collect()
            } else {
                let origin = |last| Some((last, stage[last], best[slot(set, last)]?.0));
                (0..stage.len()).filter_map(origin).collect()
            };
            for (origin, cell, time) in origins {
                let legs: &Vec<Option<u32>> = match legs.entry((cell, time % self.period)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(unknown) => {
                        let flood = self.flood(cell, time);
                        *budget = budget.checked_sub(flood.work())?;
                        unknown.insert(stage.iter().map(|&stop| flood.moves_to(stop)).collect())
                    }
                };
                for next in (0..stage.len()).filter(|next| set >> next & 1 == 0) {
                    let offer = legs[next].map(|leg| (time + leg as usize, origin));
                    let known = &mut best[slot(set | 1 << next, next)];
                    *known = known.iter().copied().chain(offer).min();
                }
            }
        }
        let traced = |mut last: usize| {
            let (moves, mut set, mut stops) =
                (best[slot(everything, last)]?.0, everything, Vec::new());
            while set != 0 {
                stops.push(stage[last]);
                (set, last) = (set & !(1 << last), best[slot(set, last)]?.1);
            }
            stops.extend(partials[last].stops.iter().rev());
            stops.reverse();
            Some(Partial { stops, moves })
        };
        Some((0..stage.len()).filter_map(traced).collect())
    }

    fn flood(&self, from: Cell, time: usize) -> Flood<'_> {
        Flood::timed(self.grid, &self.timers, from, time)
    }
}

fn common_multiple(one: usize, other: usize) -> usize {
    let (mut divisor, mut rest) = (one, other);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    (one / divisor).saturating_mul(other)
}
