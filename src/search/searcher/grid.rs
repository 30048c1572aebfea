//! Answers queries on one grid.

use super::found::Found;
use crate::{
    grid::{Cell, Grid},
    search::{
        algorithm_table::{Edges, IntegerForm, Needs},
        algorithms::{
            OnGrid, Workspace,
            integer_astar::{IntegerAStar, IntegerAStarMemory},
            jps::{
                integer::{Jps, JpsMemory},
                jumps::Jumps,
            },
            observer::{Counter, Observer},
            stepping::SearchRunner,
        },
        error::{End, Feature, SearchError},
        graph::{
            board::Board,
            dead_ends::Skipping,
            diagonals::Diagonals,
            distance::squared_half_steps,
            estimator::Estimator,
            grid_graph::GridGraph,
            integer_costs::IntegerHeuristic,
            node::Node,
            segments::{path_from_jumps, path_from_steps},
        },
        options::Options,
        prepared::Prepared,
        queues::frontier::Frontier,
    },
    work::{Budget, finish},
};

/// Searches one grid. Its work may be dropped at any pause, and it is still fit for the next query.
pub(crate) struct Searcher {
    pub(super) board: Board,
    pub(super) prepared: Prepared,
    /// The current query's goals that can be reached, sorted.
    pub(super) goals: Vec<Node>,
    to_goals: Estimator,
    to_start: Estimator,
    workspace: Workspace,
    // Each of these is allocated by the first query that needs it.
    integer_astar: Option<IntegerAStarMemory>,
    integer_jps: Option<JpsMemory>,
}

impl Searcher {
    /// [`Self::new_resumable`] without a pause.
    pub fn new(grid: &Grid, diagonals: Diagonals) -> Self {
        finish(|budget| Self::new_resumable(grid, diagonals, budget))
    }

    pub async fn new_resumable(grid: &Grid, diagonals: Diagonals, budget: &Budget) -> Self {
        let board = Board::new(grid, diagonals, budget).await;
        let prepared = Prepared::new(&board, budget).await;
        let route = Vec::with_capacity(grid.cell_count());
        Self {
            prepared,
            goals: Vec::new(),
            to_goals: Estimator::new(&board),
            to_start: Estimator::new(&board),
            workspace: Workspace { route, ..Workspace::default() },
            integer_astar: None,
            integer_jps: None,
            board,
        }
    }

    /// Switches to a changed grid. Of the hierarchy's clusters, only those that differ are rebuilt.
    /// If the update is dropped before its end, the searcher keeps the old grid.
    pub async fn update(&mut self, grid: &Grid, budget: &Budget) {
        let mut new = Self::new_resumable(grid, self.board.diagonals, budget).await;
        new.prepared.inherit(&mut self.prepared, [&self.board, &new.board], budget).await;
        *self = new;
    }

    /// [`Self::search_resumable`] without a pause.
    pub fn search(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
    ) -> Result<Found, SearchError> {
        finish(|budget| self.search_resumable(options, from, goals, budget))
    }

    /// Finds a path to one of `goals`. Fails if an end is not open, or if the options do not suit
    /// the grid.
    #[inline]
    pub fn search_resumable(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
        budget: &Budget,
    ) -> impl Future<Output = Result<Found, SearchError>> {
        self.answer(options, from, goals, Counter::default(), budget)
    }

    /// The size of the tables that have an entry for each cell, as far as queries have built them.
    pub(in crate::search) fn table_bytes(&self) -> usize {
        self.board.bytes()
            + self.prepared.bytes()
            + self.workspace.frontiers.iter().map(Frontier::bytes).sum::<usize>()
            + self.integer_astar.as_ref().map_or(0, IntegerAStarMemory::bytes)
            + self.integer_jps.as_ref().map_or(0, JpsMemory::bytes)
    }

    pub(super) async fn answer(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
        mut observer: impl Observer,
        budget: &Budget,
    ) -> Result<Found, SearchError> {
        self.check(options)?;
        let from = self.set_ends(from, goals, options.closest)?;
        let reaches_goal = !self.goals.is_empty();
        if !reaches_goal && options.closest {
            let closest = self.closest(self.board.cell(from), goals, budget).await;
            self.goals.extend(closest);
        }
        if self.goals.is_empty() {
            return Ok(Found::default());
        }
        let integer_form = self.integer_form(options);
        let Self { board, workspace: Workspace { route, .. }, .. } = self;
        let driver = SearchRunner { budget, steps_per_expansion: 1 };
        let (path, cost) = match integer_form {
            Some((IntegerForm::AStar, heuristic, goal)) => {
                let memory =
                    self.integer_astar.get_or_insert_with(|| IntegerAStarMemory::new(board));
                let search = IntegerAStar::start(board, memory, heuristic, from, goal);
                driver.run(search, &mut observer, route).await;
                path_from_steps(board, route)
            }
            Some((IntegerForm::Jps, heuristic, goal)) => {
                let jump_points = self.prepared.jump_points(board, budget).await;
                let memory = self.integer_jps.get_or_insert_with(|| JpsMemory::new(board));
                let search =
                    Jps::start(Jumps { board, jump_points }, memory, heuristic, from, goal);
                driver.run(search, &mut observer, route).await;
                path_from_jumps(board, route)
            }
            None => self.run(options, from, &mut observer, budget).await?,
        };
        // A search with limited memory can fail to reach a goal that is in reach.
        let cost = (!path.is_empty()).then_some(cost);
        let expanded = observer.expanded();
        Ok(Found { path, cost, expanded, reaches_goal: reaches_goal && cost.is_some() })
    }

    /// Fails if the options are out of range or do not suit this grid.
    fn check(&self, options: &Options) -> Result<(), SearchError> {
        let board = &self.board;
        options.check()?;
        options.check_tiling(board.grid.tiling(), board.diagonals)?;
        let feature = match options.algorithm.facts().needs {
            Needs::PlainSquares if board.has_terrain() => Feature::Terrain,
            Needs::PlainSquares if board.has_portals() => Feature::Portals,
            Needs::PlainSquares if board.has_thin_walls => Feature::ThinWalls,
            Needs::PlainSquares | Needs::Grid if options.turn_penalty > 0.0 => Feature::TurnPenalty,
            Needs::PlainSquares | Needs::Grid | Needs::AnyGraph => return Ok(()),
        };
        Err(SearchError::Unsupported(options.algorithm, feature))
    }

    /// Checks the ends, notes the goals that can be reached, and returns the start's node. With
    /// `closest`, a solid goal is as one that is walled off.
    pub(super) fn set_ends(
        &mut self,
        from: Cell,
        goals: &[Cell],
        closest: bool,
    ) -> Result<Node, SearchError> {
        let Self { board, prepared: Prepared { components, .. }, .. } = self;
        End::Start.check(&board.grid, from)?;
        let mut must_be_open =
            goals.iter().filter(|&&goal| !(closest && board.grid.contains(goal)));
        must_be_open.try_for_each(|&goal| End::Goal.check(&board.grid, goal))?;
        if goals.is_empty() {
            return Err(SearchError::NoGoal);
        }
        let from = board.node(from);
        components.set_start(from);
        let nodes = goals.iter().map(|&goal| board.node(goal));
        self.goals.clear();
        self.goals.extend(nodes.filter(|&goal| components.reaches(goal)));
        self.goals.sort_unstable();
        self.goals.dedup();
        Ok(from)
    }

    /// The reachable cell that is nearest to a goal in a straight line. A tie goes to the cell
    /// that is nearest to the start.
    async fn closest(&self, from: Cell, goals: &[Cell], budget: &Budget) -> Option<Node> {
        let squared = |a: Cell, b: Cell| squared_half_steps(self.board.grid.tiling(), a, b);
        let mut best = None;
        for node in 0..self.board.moves.len() as Node {
            if self.prepared.components.reaches(node) {
                let cell = self.board.cell(node);
                let gap = goals.iter().map(|&goal| squared(cell, goal)).min();
                let candidate = (gap, squared(cell, from), node);
                best = Some(best.map_or(candidate, |best| candidate.min(best)));
                budget.spend(1 + goals.len() / 16).await;
            }
        }
        best.map(|(.., node)| node)
    }

    /// The quicker implementation with its heuristic and goal, if the query allows one. That takes
    /// one goal, plain squares and a consistent heuristic.
    fn integer_form(&self, options: &Options) -> Option<(IntegerForm, IntegerHeuristic, Node)> {
        let form = options.algorithm.facts().integer_form?;
        let [goal] = self.goals[..] else { return None };
        let diagonals = self.board.diagonals;
        let heuristic = IntegerHeuristic::of(options.heuristic_under(diagonals), diagonals)?;
        let is_plain = self.board.is_plain()
            && options.turn_penalty <= 0.0
            && options.weight.total_cmp(&1.0).is_eq();
        (is_plain && !self.skips_dead_ends(options)).then_some((form, heuristic, goal))
    }

    fn skips_dead_ends(&self, options: &Options) -> bool {
        // A detour through a portal and back can cost less than the turn that it saves.
        let has_useful_detours = self.board.has_portals() && options.turn_penalty > 0.0;
        options.skip_dead_ends && options.algorithm.can_skip_dead_ends() && !has_useful_detours
    }

    /// Runs any algorithm to a goal that is known to be in reach. Returns the path and its cost.
    async fn run(
        &mut self,
        options: &Options,
        from: Node,
        observer: &mut impl Observer,
        budget: &Budget,
    ) -> Result<(Vec<Cell>, f64), SearchError> {
        let skips_dead_ends = self.skips_dead_ends(options);
        let Self { board, prepared, goals, to_goals, to_start, workspace, .. } = self;
        let &Options { algorithm, weight, turn_penalty, .. } = options;
        let (facts, heuristic) = (algorithm.facts(), options.heuristic_under(board.diagonals));
        to_goals.set_targets(board, board.portals.all(), goals, heuristic, weight);
        if facts.searches_backward {
            to_start.set_targets(board, board.reversed_portals.all(), &[from], heuristic, weight);
        }
        let with_turns = GridGraph { board, goals, to_goals, to_start, turn_penalty };
        // A search that ignores turns still pays for them, but needs no node for each heading.
        let graph = if facts.weighs_turns {
            with_turns
        } else {
            GridGraph { turn_penalty: 0.0, ..with_turns }
        };
        let driver =
            SearchRunner { budget, steps_per_expansion: steps_per_expansion(&graph, facts.edges) };
        if skips_dead_ends {
            let blocks = prepared.blocks(board, budget).await;
            let dead_ends = blocks.dead_ends(goals.iter().copied().chain([from]));
            let graph = Skipping(&graph, |node| dead_ends.contains(graph.cell_node(node)));
            workspace.run(&graph, None, options, from, observer, driver).await?;
        } else {
            let grid = Some(OnGrid { graph: &graph, prepared });
            workspace.run(&graph, grid, options, from, observer, driver).await?;
        }
        let Workspace { frontiers, route, .. } = workspace;
        let cost = match facts.edges {
            Edges::Jumps => return Ok(path_from_jumps(board, route)),
            Edges::Entrances if board.is_plain() => return Ok(path_from_steps(board, route)),
            Edges::AnyAngle => route.last().map_or(0.0, |&end| frontiers[0].cost_and_parent(end).0),
            Edges::Steps | Edges::Entrances => with_turns.path_cost(route, budget).await,
        };
        Ok((route.iter().map(|&node| board.cell(with_turns.cell_node(node))).collect(), cost))
    }
}

/// Roughly what one expansion costs, in a budget's steps.
fn steps_per_expansion(graph: &GridGraph, edges: Edges) -> usize {
    let grid = &graph.board.grid;
    let finding_successors = match edges {
        Edges::Steps | Edges::Entrances => 2,
        // Each jump point looks for every goal.
        Edges::Jumps => 2 + graph.goals.len(),
        // A line of sight may cross the whole grid.
        Edges::AnyAngle => 2 + (grid.width() + grid.height()) as usize / 16,
    };
    finding_successors + graph.to_goals.anchor_count() / 4
}
