//! The endless levels that follow the campaign. A seed decides the whole level, so players can
//! share one by its number.

use super::{backtracker, grids::add_loops, rng::Rng};
use crate::{
    grid::{Cell, Direction, Tiling},
    level::model::{Drawing, Goals, Level},
    search::Flood,
    work::finish,
};

const PREFIX: &str = "endless-";

/// The name that commands take.
pub(crate) fn endless_id(seed: u32) -> String {
    format!("{PREFIX}{seed}")
}

pub(crate) fn endless_seed(id: &str) -> Option<u32> {
    id.strip_prefix(PREFIX)?.parse().ok()
}

pub(crate) fn endless_level(seed: u32) -> Level {
    let mut rng = Rng::new(seed.into());
    let (width, height) = (9 + rng.below(7) as i32, 7 + rng.below(5) as i32);
    // These levels are too small to need a pause.
    let mut grid =
        finish(|budget| backtracker::carve(Tiling::Square, width, height, &mut rng, budget));
    finish(|budget| add_loops(&mut grid, 0.1, &mut rng, budget));

    let cells: Vec<Cell> = grid.cells().collect();
    let start = cells[rng.below(cells.len())];
    let facing =
        Direction::SQUARE.into_iter().find(|&way| grid.can_step(start, way)).unwrap_or_default();
    // The goal is a random cell in the further half, so it is neither trivial nor predictable.
    let flood = Flood::new(&grid, start);
    let furthest = cells.iter().filter_map(|&cell| flood.moves_to(cell)).max().unwrap_or_default();
    let far: Vec<Cell> =
        cells.into_iter().filter(|&cell| flood.moves_to(cell) > Some(furthest / 2)).collect();
    Level {
        name: format!("Endless {seed}"),
        description: format!(
            "Made from the seed {seed}. Anyone who enters that seed gets the same labyrinth."
        ),
        facing,
        goals: Goals::from_iter(rng.pick(&far)),
        ..Level::new(Drawing::Walls, grid, start)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_seed_gives_a_level_worth_playing() {
        for seed in (0..200).chain([u32::MAX]) {
            assert!(endless_level(seed).shortest_route().unwrap().len() > 5, "{seed}");
            assert_eq!(endless_seed(&endless_id(seed)), Some(seed));
        }
    }

    /// People share seeds, and records are kept by fingerprint. Neither may ever change.
    #[test]
    fn a_seed_gives_the_same_level_for_good() {
        assert_eq!(endless_level(42).fingerprint(), "L01b0887f48ca1a07");
    }
}
