//! Collects what a walls drawing shows in the walls' places, and warns about the doubtful ones.

use crate::{
    grid::{Cell, Direction, Grid},
    level::{
        drawing::{marks::Marks, rows::Rows},
        text::Diagnostic,
    },
    wording::counted,
};

/// A wall's place: the north or west side of a cell, and where the drawing shows it.
#[derive(Clone, Copy)]
pub(super) struct Side {
    pub cell: Cell,
    pub direction: Direction,
    pub row: usize,
    /// The column counts the indent too.
    pub column: usize,
}

impl Side {
    fn cells(self) -> [Cell; 2] {
        [self.cell, self.cell.neighbour(self.direction)]
    }

    /// The cell within, if this side is part of the outer wall.
    pub fn rim_cell(self, grid: &Grid) -> Option<Cell> {
        match self.cells().map(|cell| grid.contains(cell).then_some(cell)) {
            [Some(cell), None] | [None, Some(cell)] => Some(cell),
            _ => None,
        }
    }

    pub fn warning(self, rows: &Rows, message: impl AsRef<str>) -> Diagnostic {
        rows.error(self.row, self.column, message).into_warning()
    }
}

/// What the rows draw.
pub(super) struct Found {
    pub grid: Grid,
    pub marks: Marks,
    /// The gaps in the outer wall that hold no mark.
    pub gaps: Vec<Side>,
    pub marked_gaps: usize,
    pub unseen: Tally,
    pub partial: Tally,
    /// Whether something other than a space stands in an open wall's place.
    pub has_signs_in_gaps: bool,
}

impl Found {
    pub fn new(grid: Grid) -> Self {
        Self {
            grid,
            marks: Marks::default(),
            gaps: Vec::new(),
            marked_gaps: 0,
            unseen: Tally::default(),
            partial: Tally::default(),
            has_signs_in_gaps: false,
        }
    }

    pub fn place(&mut self, side: Side, is_wall: bool) {
        // A tall cell shows the same side in several rows.
        let is_known = |gap: &Side| (gap.cell, gap.direction) == (side.cell, side.direction);
        if is_wall {
            self.grid.set_wall(side.cell, side.direction, true);
        } else if side.rim_cell(&self.grid).is_some()
            && !self.gaps.iter().rev().take(2).any(is_known)
        {
            self.gaps.push(side);
        }
    }
}

/// The first of some sides, and how many there are.
#[derive(Default)]
pub(super) struct Tally {
    first: Option<Side>,
    count: usize,
}

impl Tally {
    pub fn add(&mut self, side: Side) {
        self.first.get_or_insert(side);
        self.count += 1;
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn unseen_warning(&self, rows: &Rows) -> Option<Diagnostic> {
        let verb = if self.count == 1 { "counts" } else { "count" };
        let message =
            format!("{}, drawn as `.`, {verb} as shut", counted(self.count, "unknown wall"));
        let help = "the mouse never saw such a wall: draw it in, or leave its place blank";
        Some(self.first?.warning(rows, message).with_help(help))
    }

    pub fn partial_warning(&self, rows: &Rows) -> Option<Diagnostic> {
        let message = match self.count {
            1 => "this wall is only partly drawn".to_owned(),
            count => format!("this wall is the first of {count} that are only partly drawn"),
        };
        let help = "as in mms, only the middle character counts: make the others agree with it";
        Some(self.first?.warning(rows, message).with_help(help))
    }
}

/// Whether dots in the walls' places are a route. A route's dots lie between cells that it passes,
/// and those of walls that a mouse never saw lie anywhere.
pub(super) struct Dots {
    /// For each cell, whether it holds a dot or a mark. It is empty if no cell holds a dot.
    passed: Vec<bool>,
    /// The dotted sides between this row of cells and the next, whose cells are not yet known.
    pending: Vec<Side>,
    are_route: bool,
}

impl Dots {
    pub fn new(grid: &Grid, are_in_cells: bool) -> Self {
        let passed = vec![false; if are_in_cells { grid.cell_count() } else { 0 }];
        Self { passed, pending: Vec::new(), are_route: are_in_cells }
    }

    pub fn pass(&mut self, grid: &Grid, cell: Cell) {
        if self.are_route {
            self.passed[grid.index(cell)] = true;
        }
    }

    pub fn cross(&mut self, side: Side) {
        if self.are_route {
            self.pending.push(side);
        }
    }

    /// Judges the sides so far, whose cells must all have been read.
    pub fn are_route(&mut self, grid: &Grid) -> bool {
        let is_passed = |cell| !grid.contains(cell) || self.passed[grid.index(cell)];
        let joins = |side: &Side| side.cells().into_iter().all(is_passed);
        self.are_route = self.are_route && self.pending.iter().all(joins);
        self.pending.clear();
        self.are_route
    }
}
