//! The hidden-goal mean, the fair measure of a strategy: its moves to a goal, averaged over every
//! reachable cell as that goal.

use std::{
    collections::{HashSet, VecDeque},
    sync::Arc,
};

use crate::{
    explore::{Decision, Spot, Step, StrategyConfig},
    grid::Cell,
    level::{Goals, Level},
    search::Flood,
    sim::run::{Driver, Outcome, Run},
    work,
};

/// A strategy that is told the goal needs a run for each goal, so it gets a sample of at most this
/// many.
const MOST_GOALS: usize = 256;
/// The sample is smaller where goals times cells would exceed this.
const MOST_WORK: usize = 1 << 20;
/// The sample is never smaller than this, unless the level is.
const FEWEST_GOALS: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct HiddenGoal {
    /// How many cells were tried as the goal.
    pub cells: usize,
    pub found: usize,
    /// The sum of the moves to all goals that were found.
    moves: u64,
}

impl HiddenGoal {
    /// Measures a strategy on a level, whose own goals, rival and guards play no part.
    pub fn measure(level: &Level, config: StrategyConfig) -> Self {
        let level = Level { goals: Goals::default(), ..without_opponents(level) };
        let flood = Flood::new(&level.grid, level.start);
        let cells = level.grid.cells().filter(|&cell| flood.moves_to(cell) > Some(0));
        if config.strategy.is_told_the_goal() {
            Self::by_a_run_to_each(&level, config, &even_sample(&cells.collect::<Vec<_>>()))
        } else {
            let cells = cells.count();
            Self::by_one_run(level, config, cells)
        }
    }

    /// The mean, or `None` unless every cell was found: a mean of only the easy cells would
    /// flatter.
    pub fn mean(self) -> Option<f64> {
        (self.found == self.cells && self.cells > 0).then(|| self.moves as f64 / self.cells as f64)
    }

    /// Measures all goals in one run that has none. That works because an agent walks the same way
    /// until it sees a goal, and then goes straight there.
    fn by_one_run(level: Level, config: StrategyConfig, cells: usize) -> Self {
        let mut tally = Self { cells, ..Self::default() };
        let mut run = Run::new(Arc::new(level), config);
        work::finish(|budget| run.drive(&mut tally, budget));
        tally
    }

    fn by_a_run_to_each(level: &Level, config: StrategyConfig, goals: &[Cell]) -> Self {
        let mut tally = Self { cells: goals.len(), ..Self::default() };
        for &goal in goals {
            let level = Level { goals: Goals::from_iter([goal]), ..level.clone() };
            let run = Run::new(Arc::new(level), config).finished();
            if run.outcome() == Some(Outcome::Reached) {
                tally.count(run.moves());
            }
        }
        tally
    }

    fn count(&mut self, moves: usize) {
        self.found += 1;
        self.moves += moves as u64;
    }
}

/// Counts each cell as a goal that is seen at the moment when it becomes reachable.
impl Driver for HiddenGoal {
    const MAY_SKIP_SENSING: bool = true;

    fn decide(&mut self, run: &mut Run) -> Decision {
        for steps in steps_to_new_cells(run, self.found + 1) {
            self.count(run.moves() + steps);
        }
        run.choose()
    }

    fn should_stop(&mut self, _: &Run) -> bool {
        self.found >= self.cells
    }
}

/// The level without its rival and its guards.
pub(super) fn without_opponents(level: &Level) -> Level {
    Level { rival: None, guards: Vec::new(), ..level.clone() }
}

/// Cuts the cells into equal shares, and takes the middle cell of each.
fn even_sample(cells: &[Cell]) -> Vec<Cell> {
    let count = (MOST_WORK / cells.len().max(1)).clamp(FEWEST_GOALS, MOST_GOALS).min(cells.len());
    (0..count).map(|share| cells[(2 * share + 1) * cells.len() / (2 * count)]).collect()
}

/// The known distance to each cell that the last readings made reachable: those numbered from
/// `first`.
fn steps_to_new_cells(run: &Run, first: usize) -> Vec<usize> {
    let (knowledge, here) = (run.knowledge(), run.explorer().spot());
    let mut distances = vec![usize::MAX; knowledge.reachable().len() - first];
    let mut missing = distances.len();
    let mut note = |spot: Spot, steps: usize| {
        if let Some(index) = (knowledge.node(spot).number as usize).checked_sub(first) {
            missing -= usize::from(distances[index] == usize::MAX);
            distances[index] = distances[index].min(steps);
        }
        missing > 0
    };
    // Only a portal can beat the way along the ray. Without one, a search would be a waste, since
    // it costs the square of the ray's length.
    if run.level().grid.portals.is_empty() {
        for ray in run.rays() {
            let mut spot = here;
            for (steps, heading) in (1..=ray.open).zip(ray.line.headings()) {
                spot = spot.neighbour(heading);
                note(spot, steps.into());
            }
        }
        return distances;
    }
    let (mut queue, mut seen) = (VecDeque::from([(here, 0)]), HashSet::from([here]));
    while let Some((spot, steps)) = queue.pop_front()
        && note(spot, steps)
    {
        let node = knowledge.node(spot);
        let portal = node.has_exit().then_some(Step::Portal);
        let onward = node.connected.into_iter().map(Step::Side).chain(portal);
        let unseen = onward.map(|step| knowledge.after(spot, step)).filter(|&to| seen.insert(to));
        queue.extend(unseen.map(|next| (next, steps + 1)));
    }
    distances
}
