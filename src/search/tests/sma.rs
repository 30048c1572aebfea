//! SMA* on grids. `networks` checks it on other graphs.

use std::collections::HashSet;

use proptest::prelude::*;

use super::{
    naive::Rules,
    promises::{CLOSE, any_board},
};
use crate::{
    grid::{Cell, Grid},
    search::{Algorithm, Diagonals, Options, Searcher},
    testing::seeded,
};

fn sma(memory: usize) -> Options {
    Options { algorithm: Algorithm::Sma, memory, ..Options::default() }
}

/// The way from the top left to the top right leads round the foot of a wall.
fn divided(side: i32) -> (Searcher, Cell, [Cell; 1]) {
    let mut grid = Grid::new(side, side);
    (0..side - 1).for_each(|y| grid.set_solid(Cell::new(side / 2, y), true));
    (Searcher::new(&grid, Diagonals::Never), Cell::new(0, 0), [Cell::new(side - 1, 0)])
}

#[test]
fn it_forgets_and_never_holds_more_than_its_memory() {
    let (mut searcher, from, to) = divided(7);
    let recording = searcher.record_now(&sma(20), from, &to, usize::MAX).unwrap();
    assert_eq!(recording.found.cost, Some(18.0));
    assert!(recording.steps.iter().any(|step| !step.forgotten.is_empty()));
    let mut held = HashSet::from([from]);
    for step in recording.steps {
        if step.restarts {
            held = HashSet::from([from]);
        }
        assert!(held.contains(&step.expanded.cell));
        assert!(step.forgotten.iter().all(|cell| held.remove(cell)));
        held.extend(step.opened.iter().map(|visit| visit.cell));
        assert!(held.len() <= 20);
    }
}

#[test]
fn a_path_one_cell_too_long_is_no_path() {
    let (mut searcher, from, to) = divided(5);
    assert_eq!(searcher.search(&sma(13), from, &to).unwrap().path.len(), 13);
    let found = searcher.search(&sma(12), from, &to).unwrap();
    assert_eq!((found.cost, found.reaches_goal, found.path), (None, false, vec![]));
    assert!(searcher.search(&sma(0), from, &to).unwrap_err().to_string().contains("memory"));
}

#[test]
fn it_gives_up_where_it_would_go_on_for_ever() {
    let (mut searcher, from, to) = divided(40);
    assert!(searcher.search(&sma(118), from, &to).unwrap_err().to_string().contains("gave up"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn it_finds_the_cheapest_path_that_fits(
        (grid, ends, diagonals) in any_board(7, 7),
        memory in 1..14usize,
    ) {
        let rules = Rules { grid: &grid, diagonals, turn_penalty: 0.0 };
        let cheapest = rules.cheapest_within(ends[0], ends[1], memory - 1);
        let found = Searcher::new(&grid, diagonals).search(&sma(memory), ends[0], &ends[1..2]).unwrap();
        prop_assert_eq!(found.cost.is_some(), cheapest.is_some());
        if let Some((cost, cheapest)) = found.cost.zip(cheapest) {
            prop_assert!(found.path.len() <= memory && (cost - cheapest).abs() < CLOSE);
            prop_assert!((rules.price(&found.path) - cost).abs() < CLOSE);
        }
    }
}
