//! A solver's drawing: its colours, labels and believed walls.

use std::{
    collections::{BTreeMap, HashSet},
    mem::take,
};

use crate::{
    grid::{Cell, Direction, Grid},
    solver::{
        protocol::{COLOURS, Draw, Label},
        rules::Arena,
    },
};

/// What is drawn in one cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct CellArt {
    colour_letter: Option<u8>,
    /// A [`Direction::bit`] for each believed wall.
    walls: u8,
    label: Label,
}

impl CellArt {
    /// As `0xRRGGBB`.
    pub fn colour(self) -> Option<u32> {
        COLOURS.iter().find(|colour| Some(colour.0) == self.colour_letter).map(|colour| colour.1)
    }

    pub fn has_wall(self, side: Direction) -> bool {
        self.walls & side.bit() != 0
    }

    pub fn label(&self) -> &str {
        str::from_utf8(&self.label).unwrap_or_default().trim_end_matches('\0')
    }
}

/// A cell's new art, which it gained after this many steps.
#[derive(Clone, Copy, Debug)]
pub(super) struct Change {
    pub step: u32,
    index: u32,
    art: CellArt,
}

/// The drawing as the solver makes it. Only what differs from step to step is recorded, so a mouse
/// that clears and redraws every label after each move costs little.
pub(super) struct Canvas {
    cells: Vec<CellArt>,
    /// The art that each touched cell had when changes were last taken.
    before: BTreeMap<usize, CellArt>,
    coloured: HashSet<usize>,
    labelled: HashSet<usize>,
}

impl Canvas {
    pub fn new(grid: &Grid) -> Self {
        let cells = vec![CellArt::default(); grid.cell_count()];
        Self { cells, before: BTreeMap::new(), coloured: HashSet::new(), labelled: HashSet::new() }
    }

    pub fn draw(&mut self, arena: &Arena, draw: Draw) {
        let grid = &arena.level.grid;
        let index_of = |place| arena.cell_at(place).map(|cell| grid.index(cell));
        match draw {
            Draw::Wall(place, side, is_there) => {
                let (Some(cell), side) = (arena.cell_at(place), arena.direction(side)) else {
                    return;
                };
                for (cell, side) in [(cell, side), (cell.neighbour(side), side.opposite())] {
                    if grid.contains(cell) {
                        let walls = &mut self.touch(grid.index(cell)).walls;
                        *walls = if is_there { *walls | side.bit() } else { *walls & !side.bit() };
                    }
                }
            }
            Draw::Colour(place, letter) => {
                let Some(index) = index_of(place) else { return };
                self.touch(index).colour_letter = letter;
                self.coloured.insert(index);
            }
            Draw::Label(place, label) => {
                let Some(index) = index_of(place) else { return };
                self.touch(index).label = label;
                self.labelled.insert(index);
            }
            Draw::ClearColours => {
                for index in take(&mut self.coloured) {
                    self.touch(index).colour_letter = None;
                }
            }
            Draw::ClearLabels => {
                for index in take(&mut self.labelled) {
                    self.touch(index).label = Label::default();
                }
            }
        }
    }

    fn touch(&mut self, index: usize) -> &mut CellArt {
        self.before.entry(index).or_insert(self.cells[index]);
        &mut self.cells[index]
    }

    pub fn take_changes(&mut self, step: usize) -> impl Iterator<Item = Change> {
        let (before, cells) = (take(&mut self.before), &self.cells);
        let changed = before.into_iter().filter(move |&(index, old)| cells[index] != old);
        changed.map(move |(index, _)| Change {
            step: step as u32,
            index: index as u32,
            art: cells[index],
        })
    }
}

/// The drawing as it was at one step of a record.
pub(crate) struct SolverDrawing {
    cells: Vec<CellArt>,
    width: i32,
    /// How many of the record's changes it holds.
    applied: usize,
}

impl SolverDrawing {
    pub fn new(grid: &Grid) -> Self {
        Self { cells: vec![CellArt::default(); grid.cell_count()], width: grid.width(), applied: 0 }
    }

    /// Makes it hold exactly these changes, which begin a record's. Returns false if it did already.
    pub(super) fn show(&mut self, changes: &[Change]) -> bool {
        if changes.len() == self.applied {
            return false;
        }
        if changes.len() < self.applied {
            self.cells.fill(CellArt::default());
            self.applied = 0;
        }
        for change in &changes[self.applied..] {
            self.cells[change.index as usize] = change.art;
        }
        self.applied = changes.len();
        true
    }

    /// `cell` must be in the level.
    pub fn at(&self, cell: Cell) -> CellArt {
        self.cells[(cell.y * self.width + cell.x) as usize]
    }

    /// The cells in which something is drawn.
    pub fn cells(&self) -> impl Iterator<Item = (Cell, CellArt)> {
        let drawn = (0..).zip(&self.cells).filter(|(_, art)| **art != CellArt::default());
        drawn.map(|(index, &art)| (Cell::new(index % self.width, index / self.width), art))
    }
}
