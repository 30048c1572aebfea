//! Picks and runs the search for a query that has been checked.

use super::{Searcher, prepared::block_tree};
use crate::{
    grid::Cell,
    search::{
        Algorithm, Options,
        astar::AStar,
        dead_ends::Skipping,
        general::General,
        graph::{Node, Observer, Search},
        hierarchy::Hierarchy,
        jps::{self, Jps},
        jumps::{JumpGraph, Jumps},
        legs::{plain_path, stepped_path},
        stops::Stops,
        theta::Theta,
        uniform::{self, Uniform},
        units::Factors,
        walk::Walk,
    },
};

impl Searcher {
    /// As [`Self::run`] but quicker, given one goal, plain squares and a consistent heuristic.
    pub(super) fn run_in_whole_numbers(
        &mut self,
        options: &Options,
        from: Node,
        observer: &mut impl Observer,
    ) -> Option<(Vec<Cell>, f64)> {
        let Self { board, general: General { route, .. }, .. } = self;
        let [goal] = self.goals[..] else { return None };
        let factors = Factors::of(options.heuristic_under(board.diagonals), board.diagonals)?;
        let is_plain = board.is_plain() && options.turn_penalty <= 0.0;
        match options.algorithm {
            _ if !is_plain || options.weight.total_cmp(&1.0).is_ne() => None,
            Algorithm::AStar | Algorithm::Dijkstra if !options.skip_dead_ends => {
                let memory = self.uniform.get_or_insert_with(|| uniform::Memory::new(board));
                Uniform::start(board, memory, factors, from, goal).finish(observer, route);
                Some(stepped_path(board, route))
            }
            Algorithm::Jps => {
                let stops = self.stops.get_or_insert_with(|| Stops::new(board));
                let memory = self.jps.get_or_insert_with(|| jps::Memory::new(board));
                Jps::start(Jumps { board, stops }, memory, factors, from, goal)
                    .finish(observer, route);
                Some(plain_path(board, route))
            }
            _ => None,
        }
    }

    /// The path to a goal, which is known to be in reach, and its cost.
    pub(super) fn run(
        &mut self,
        options: &Options,
        from: Node,
        observer: &mut impl Observer,
    ) -> Result<(Vec<Cell>, f64), String> {
        let Self { board, goals, ahead, behind, general, .. } = self;
        let &Options { algorithm, weight, turn_penalty, .. } = options;
        let heuristic = options.heuristic_under(board.diagonals);
        ahead.aim(board, board.portals.all(), goals, heuristic, weight);
        if algorithm == Algorithm::Bidirectional {
            behind.aim(board, board.reversed_portals.all(), &[from], heuristic, weight);
        }
        let walk = Walk { board, goals, ahead, behind, turn_penalty };
        // Searches that ignore costs pay for their turns, but need no node for each heading.
        let searched = match algorithm {
            Algorithm::BreadthFirst | Algorithm::DepthFirst | Algorithm::Greedy => {
                Walk { turn_penalty: 0.0, ..walk }
            }
            _ => walk,
        };
        let General { frontiers: [frontier, _], route } = general;
        match algorithm {
            Algorithm::Theta => Theta::start(&walk, frontier, from).finish(observer, route),
            Algorithm::Jps => {
                let stops = self.stops.get_or_insert_with(|| Stops::new(board));
                let jumps = Jumps { board, stops };
                self.targets.clear();
                self.targets.extend(walk.goals.iter().map(|&goal| jumps.target(goal)));
                let graph = JumpGraph { walk, jumps, targets: &self.targets };
                AStar::start(&graph, frontier, from).finish(observer, route);
                return Ok(plain_path(board, route));
            }
            Algorithm::Hierarchical => {
                (self.hierarchy.get_or_insert_with(|| Hierarchy::new(board, &self.components)))
                    .search(&walk, from, frontier, observer, route);
                if board.is_plain() {
                    return Ok(stepped_path(board, route));
                }
            }
            // A trip through a portal and back can cost less than the turn that it saves.
            _ if options.skip_dead_ends && !(board.has_portals() && turn_penalty > 0.0) => {
                let blocks = self.blocks.get_or_insert_with(|| block_tree(board));
                let dead_ends = blocks.dead_ends(goals.iter().copied().chain([from]));
                let graph = Skipping(&searched, |node| dead_ends.contains(walk.place(node)));
                general.run(&graph, options, from, observer)?;
            }
            _ => general.run(&searched, options, from, observer)?,
        }
        let General { frontiers, route } = general;
        let cost = match route.last() {
            Some(&end) if algorithm == Algorithm::Theta => frontiers[0].way(end).0,
            _ => walk.price(route),
        };
        Ok((route.iter().map(|&node| board.cell(walk.place(node))).collect(), cost))
    }
}
