//! A grid made ready for searching: the moves from each cell, its cost, and the portals in order.

use super::{
    diagonals::Diagonals,
    heading::{DIAGONAL, OFFSETS, heading_through, headings},
    links::{DirectedEdge, Links},
    node::Node,
};
use crate::{
    grid::{Cell, Direction, Grid, Tiling},
    work::Budget,
};

/// A cell in 32 bits, for open lists. A node is as small, but finding its cell takes a division.
#[derive(Clone, Copy)]
pub(crate) struct PackedCell(u32);

impl From<Cell> for PackedCell {
    fn from(cell: Cell) -> Self {
        Self((cell.y << 16 | cell.x) as u32)
    }
}

impl From<PackedCell> for Cell {
    fn from(PackedCell(bits): PackedCell) -> Self {
        Self::new((bits & 0xffff) as i32, (bits >> 16) as i32)
    }
}

/// A grid as the searches read it. Its nodes are the cells in reading order.
pub(crate) struct Board {
    pub grid: Grid,
    pub diagonals: Diagonals,
    /// For each cell, the set of headings that it can be left by. Every move can also be made in
    /// reverse.
    pub moves: Vec<u8>,
    /// The terrain cost of each cell. It is empty if all cost 1.
    costs: Vec<f64>,
    pub lowest_cost: f64,
    /// Whether a thin wall parts two open squares, which rules out jump point search. It is false
    /// on other tilings.
    pub has_thin_walls: bool,
    pub portals: Links,
    pub reversed_portals: Links,
    /// What each heading adds to a node, in even columns and in odd ones.
    strides: [[i32; 8]; 2],
    /// The length of a step with an even heading, and of one with an odd heading.
    lengths: [f64; 2],
    /// The turn from each heading to each other one, in right angles.
    pub right_angles: [[f64; 8]; 8],
}

impl Board {
    pub async fn new(grid: &Grid, diagonals: Diagonals, budget: &Budget) -> Self {
        let is_square = grid.tiling() == Tiling::Square;
        let (mut moves, mut costs) = (Vec::with_capacity(grid.cell_count()), Vec::new());
        let (mut is_plain, mut lowest_cost, mut has_thin_walls) = (true, f64::MAX, false);
        for y in 0..grid.height() {
            let row = || (0..grid.width()).map(move |x| Cell::new(x, y));
            let open_cells = || row().filter(|&cell| grid.is_open(cell));
            moves.extend(row().map(|cell| moves_from(grid, diagonals, cell)));
            has_thin_walls =
                has_thin_walls || is_square && open_cells().any(|cell| has_thin_wall(grid, cell));
            if !grid.terrains().is_empty() {
                costs.extend(row().map(|cell| grid.cost(cell)));
                for cost in open_cells().map(|cell| costs[grid.index(cell)]) {
                    is_plain &= cost.total_cmp(&1.0).is_eq();
                    lowest_cost = lowest_cost.min(cost);
                }
            }
            budget.spend(grid.width() as usize).await;
        }
        let node = |cell| grid.index(cell) as Node;
        let portals = Links::new(
            grid.portals
                .iter()
                .filter(|portal| grid.is_open(portal.from) && grid.is_open(portal.to))
                .flat_map(|portal| {
                    portal.ways().map(|(from, to)| DirectedEdge {
                        from: node(from),
                        to: node(to),
                        cost: portal.cost,
                    })
                }),
        );
        Self {
            grid: grid.clone(),
            diagonals,
            moves,
            costs: if is_plain { Vec::new() } else { costs },
            lowest_cost: if is_plain { 1.0 } else { lowest_cost },
            has_thin_walls,
            reversed_portals: Links::new(portals.all().iter().copied().map(DirectedEdge::reversed)),
            portals,
            strides: [0, 1].map(|column| strides(grid, column)),
            lengths: [1.0, if is_square { DIAGONAL } else { 1.0 }],
            right_angles: right_angles(grid.tiling()),
        }
    }

    pub fn bytes(&self) -> usize {
        // The grid has three bytes for each cell.
        3 * self.grid.cell_count() + self.moves.len() + size_of_val(&self.costs[..])
    }

    pub fn has_terrain(&self) -> bool {
        !self.costs.is_empty()
    }

    pub fn has_portals(&self) -> bool {
        !self.portals.all().is_empty()
    }

    /// Whether the board is of squares on which a path costs just its length.
    pub fn is_plain(&self) -> bool {
        self.grid.tiling() == Tiling::Square && !self.has_terrain() && !self.has_portals()
    }

    pub fn node(&self, cell: Cell) -> Node {
        self.grid.index(cell) as Node
    }

    pub fn cell(&self, node: Node) -> Cell {
        let width = self.grid.width() as u32;
        Cell::new((node % width) as i32, (node / width) as i32)
    }

    pub fn can_move(&self, node: Node, heading: usize) -> bool {
        self.moves[node as usize] >> heading & 1 != 0
    }

    /// A function from a heading to the neighbour there. It works on every tiling.
    #[inline]
    pub fn around(&self, node: Node) -> impl Fn(usize) -> Node {
        let is_lowered = self.grid.tiling() == Tiling::Hex && self.cell(node).x % 2 == 1;
        let strides = &self.strides[usize::from(is_lowered)];
        move |heading| node.wrapping_add_signed(strides[heading])
    }

    /// The nodes that a step or a portal joins with `node`, in either direction.
    pub fn linked_with(&self, node: Node) -> impl Iterator<Item = Node> {
        let portals = self.portals.leaving(node).chain(self.reversed_portals.leaving(node));
        let steps = headings(self.moves[node as usize]).map(self.around(node));
        steps.chain(portals.map(|link| link.to))
    }

    /// The node one step away. Like [`Self::along`], this is only for squares.
    pub fn neighbour(&self, node: Node, heading: usize) -> Node {
        self.along(node, heading, 1)
    }

    pub fn along(&self, node: Node, heading: usize, steps: i32) -> Node {
        node.wrapping_add_signed(self.strides[0][heading] * steps)
    }

    pub fn cost(&self, node: Node) -> f64 {
        self.costs.get(node as usize).copied().unwrap_or(1.0)
    }

    pub fn step_cost(&self, into: Node, heading: usize) -> f64 {
        self.lengths[heading % 2] * self.cost(into)
    }
}

fn right_angles(tiling: Tiling) -> [[f64; 8]; 8] {
    let bearings: [i32; 8] = match tiling {
        Tiling::Square => [0, 45, 90, 135, 180, 225, 270, 315],
        Tiling::Hex | Tiling::Triangle => [0, 60, 90, 120, 180, 240, 270, 300],
    };
    let turn = |degrees: i32| f64::from(degrees.min(360 - degrees)) / 90.0;
    bearings.map(|from| bearings.map(|to| turn((from - to).abs())))
}

fn strides(grid: &Grid, column: i32) -> [i32; 8] {
    let mut strides = OFFSETS.map(|(dx, dy)| dy * grid.width() + dx);
    for &side in grid.tiling().directions() {
        let next = grid.neighbour(Cell::new(column, 0), side);
        strides[heading_through(side)] = next.y * grid.width() + next.x - column;
    }
    strides
}

/// Whether a thin wall stands between an open square and its east or south neighbour.
fn has_thin_wall(grid: &Grid, cell: Cell) -> bool {
    [Direction::East, Direction::South]
        .into_iter()
        .any(|side| grid.is_open(cell.neighbour(side)) && grid.has_wall(cell, side))
}

/// The set of headings by which a cell can be left.
fn moves_from(grid: &Grid, diagonals: Diagonals, cell: Cell) -> u8 {
    if !grid.is_open(cell) {
        return 0;
    }
    if grid.tiling() != Tiling::Square {
        return grid.steps(cell).fold(0, |set, (side, _)| set | 1 << heading_through(side));
    }
    (0..4).fold(0, |set, quarter| {
        let side = Direction::SQUARE[quarter];
        let straight = u8::from(grid.can_step(cell, side));
        let diagonal = u8::from(allows_diagonal(grid, diagonals, cell, side));
        set | (straight | diagonal << 1) << (2 * quarter)
    })
}

/// Whether the diagonal step between `side` and the next side clockwise is allowed.
fn allows_diagonal(grid: &Grid, diagonals: Diagonals, cell: Cell, side: Direction) -> bool {
    let ways = [(side, side.turned(1)), (side.turned(1), side)];
    let is_open = |(first, second)| {
        grid.can_step(cell, first) && grid.can_step(cell.neighbour(first), second)
    };
    let has_no_thin_wall = |(first, second)| {
        !grid.has_wall(cell, first) && !grid.has_wall(cell.neighbour(first), second)
    };
    match diagonals {
        Diagonals::Never => false,
        Diagonals::NoCorners => ways.into_iter().all(is_open),
        Diagonals::OneCorner => ways.into_iter().any(is_open),
        Diagonals::Always => {
            grid.is_open(cell.neighbour(side).neighbour(side.turned(1)))
                && ways.into_iter().any(has_no_thin_wall)
        }
    }
}
