//! Where agents and items appear, and how large agents can be there.

use std::f32::consts::PI;

use glam::Vec2;

use super::movement::body::Body;
use crate::{grid::Cell, level::generate::Rng, search::CostMap, work::Budget};

/// The share of the ground that agents cover at most, which leaves a crowd room to flow.
const COVER: f32 = 0.2;
/// The smallest and the largest radius. Two of the largest agents can pass each other in a
/// corridor.
const RADII: (f32, f32) = (0.01, 0.2);
const CELLS_PER_ITEM: usize = 64;
const MOST_ITEMS: usize = 16;
/// How many random cells are tried to find a vacant one for an item.
const TRIES: usize = 8;

pub(super) struct Spawner {
    /// The cells of the main region, of which there is at least one. An item elsewhere might never
    /// be reached.
    cells: Vec<Cell>,
    rng: Rng,
}

impl Spawner {
    pub async fn new(map: &mut CostMap, seed: u64, budget: &Budget) -> Option<Self> {
        let cells = map.main_region(budget).await;
        (!cells.is_empty()).then(|| Self { cells, rng: Rng::new(seed) })
    }

    pub fn radius(&self, count: usize) -> f32 {
        (COVER * self.cells.len() as f32 / (PI * count as f32)).sqrt().clamp(RADII.0, RADII.1)
    }

    pub fn body(&mut self, map: &CostMap, radius: f32) -> Body {
        let mut across = || self.rng.between(-490, 490) as f32 / 1000.0;
        let offset = Vec2::new(across(), across());
        Body::new(map, self.any_cell(), offset, radius)
    }

    pub fn items(&mut self, bodies: &[Body]) -> Vec<Cell> {
        let mut items = Vec::new();
        for _ in 0..self.cells.len().div_ceil(CELLS_PER_ITEM).min(MOST_ITEMS) {
            items.push(self.vacant_cell(&items, bodies));
        }
        items
    }

    /// Moves each item that an agent has reached, and returns how many there were.
    pub fn gather(&mut self, items: &mut [Cell], bodies: &[Body]) -> usize {
        let mut gathered = 0;
        for index in 0..items.len() {
            if is_occupied(items[index], bodies) {
                items[index] = self.vacant_cell(items, bodies);
                gathered += 1;
            }
        }
        gathered
    }

    /// A cell with no item and no agent in it, or any cell if such a one is hard to find.
    fn vacant_cell(&mut self, items: &[Cell], bodies: &[Body]) -> Cell {
        let is_vacant = |cell: &Cell| !items.contains(cell) && !is_occupied(*cell, bodies);
        (0..TRIES).map(|_| self.any_cell()).find(is_vacant).unwrap_or_else(|| self.any_cell())
    }

    fn any_cell(&mut self) -> Cell {
        self.cells[self.rng.below(self.cells.len())]
    }
}

fn is_occupied(cell: Cell, bodies: &[Body]) -> bool {
    bodies.iter().any(|body| body.cell == cell)
}
