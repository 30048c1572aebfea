//! Answers queries on one map: checks them, and keeps its memory for the next.

mod prepared;
mod run;

use super::{
    Algorithm, Diagonals, Found, Options, Recording,
    board::Board,
    components::Components,
    dead_ends::BlockTree,
    estimate::Estimate,
    frontier::Frontier,
    general::General,
    graph::{Counter, Node, Observer},
    hierarchy::Hierarchy,
    jps,
    jumps::Target,
    recording::Recorder,
    span::squared_halves,
    stops::Stops,
    uniform,
};
use crate::grid::{Cell, Grid};

pub(crate) struct Searcher {
    board: Board,
    components: Components,
    /// The goals in reach, sorted.
    goals: Vec<Node>,
    ahead: Estimate,
    behind: Estimate,
    // Each of these is filled by the first query that needs it.
    general: General,
    uniform: Option<uniform::Memory>,
    stops: Option<Stops>,
    jps: Option<jps::Memory>,
    targets: Vec<Target>,
    hierarchy: Option<Hierarchy>,
    blocks: Option<BlockTree>,
}

impl Searcher {
    pub fn new(grid: &Grid, diagonals: Diagonals) -> Self {
        let board = Board::new(grid, diagonals);
        Self {
            components: Components::new(&board),
            goals: Vec::new(),
            ahead: Estimate::new(&board),
            behind: Estimate::new(&board),
            general: General { route: Vec::with_capacity(grid.cell_count()), ..General::default() },
            uniform: None,
            stops: None,
            jps: None,
            targets: Vec::new(),
            hierarchy: None,
            blocks: None,
            board,
        }
    }

    /// A path to one of `goals`. Fails for an end that is not open, or an algorithm that is ruled out.
    pub fn search(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
    ) -> Result<Found, String> {
        let mut counter = Counter::default();
        let found = self.answer(options, from, goals, &mut counter)?;
        Ok(Found { expanded: counter.0, ..found })
    }

    /// The same search, with its first steps.
    pub fn record(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
        most_steps: usize,
    ) -> Result<Recording, String> {
        let (width, height) = (self.board.grid.width(), self.board.grid.height());
        // With a turn penalty the cells repeat, once for each heading.
        let cell = |node: Node| Cell::new(node as i32 % width, node as i32 / width % height);
        let mut recorder = Recorder::new(cell, most_steps);
        let found = self.answer(options, from, goals, &mut recorder)?;
        Ok(recorder.finish(found))
    }

    /// The size of the tables that have an entry for each cell, as far as queries have needed them.
    pub(super) fn table_bytes(&self) -> usize {
        self.board.bytes()
            + self.components.bytes()
            + self.general.frontiers.iter().map(Frontier::bytes).sum::<usize>()
            + self.uniform.as_ref().map_or(0, uniform::Memory::bytes)
            + self.jps.as_ref().map_or(0, jps::Memory::bytes)
            + self.stops.as_ref().map_or(0, Stops::bytes)
            + self.hierarchy.as_ref().map_or(0, Hierarchy::bytes)
    }

    fn answer(
        &mut self,
        options: &Options,
        from: Cell,
        goals: &[Cell],
        observer: &mut impl Observer,
    ) -> Result<Found, String> {
        options.check()?;
        options.check_tiling(self.board.grid.tiling(), self.board.diagonals)?;
        self.check_algorithm(options)?;
        let from = self.set_out(from, goals)?;
        let reaches_goal = !self.goals.is_empty();
        if !reaches_goal && options.closest {
            self.goals.extend(self.closest(self.board.cell(from), goals));
        }
        if self.goals.is_empty() {
            return Ok(Found::default());
        }
        let (path, cost) = match self.run_in_whole_numbers(options, from, observer) {
            Some(way) => way,
            None => self.run(options, from, observer)?,
        };
        // Only SMA* can fail to reach a goal that is in reach.
        let cost = (!path.is_empty()).then_some(cost);
        Ok(Found { path, cost, expanded: 0, reaches_goal: reaches_goal && cost.is_some() })
    }

    /// Checks the ends, notes the goals that are in reach, and returns the start.
    fn set_out(&mut self, from: Cell, goals: &[Cell]) -> Result<Node, String> {
        self.check_end("start", from)?;
        goals.iter().try_for_each(|&goal| self.check_end("goal", goal))?;
        if goals.is_empty() {
            return Err("there is no goal to search for".into());
        }
        let from = self.board.node(from);
        self.components.set_out_from(from);
        self.goals.clear();
        self.goals.extend(
            goals
                .iter()
                .map(|&goal| self.board.node(goal))
                .filter(|&goal| self.components.reaches(goal)),
        );
        self.goals.sort_unstable();
        self.goals.dedup();
        Ok(from)
    }

    fn check_end(&self, role: &str, cell: Cell) -> Result<(), String> {
        let grid = &self.board.grid;
        if grid.is_open(cell) {
            Ok(())
        } else if grid.contains(cell) {
            Err(format!("the {role} {cell} is solid"))
        } else {
            Err(format!(
                "the {role} {cell} is outside the map, which is {} by {}",
                grid.width(),
                grid.height()
            ))
        }
    }

    fn check_algorithm(&self, options: &Options) -> Result<(), String> {
        let (name, obstacle) = match options.algorithm {
            Algorithm::Jps if self.board.has_terrain() => ("jump point search", "terrain"),
            Algorithm::Jps if self.board.has_portals() => ("jump point search", "portals"),
            Algorithm::Jps if self.board.has_thin_walls => ("jump point search", "thin walls"),
            Algorithm::Jps if options.turn_penalty > 0.0 => ("jump point search", "a turn penalty"),
            Algorithm::Theta if options.turn_penalty > 0.0 => ("Theta*", "a turn penalty"),
            Algorithm::Hierarchical if options.turn_penalty > 0.0 => {
                ("hierarchical search", "a turn penalty")
            }
            _ => return Ok(()),
        };
        Err(format!("{name} does not work with {obstacle}; A* does"))
    }

    /// The cell in reach that is nearest to a goal in a straight line, and then to the start.
    fn closest(&self, from: Cell, goals: &[Cell]) -> Option<Node> {
        let squared = |a: Cell, b: Cell| squared_halves(self.board.grid.tiling(), a, b);
        self.board
            .grid
            .cells()
            .filter(|&cell| self.components.reaches(self.board.node(cell)))
            .min_by_key(|&cell| {
                (goals.iter().map(|&goal| squared(cell, goal)).min(), squared(cell, from))
            })
            .map(|cell| self.board.node(cell))
    }
}
