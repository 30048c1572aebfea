//! Hierarchical search finds a path exactly when A* does, and is repaired locally.

use proptest::prelude::*;

use super::{
    naive::Rules,
    promises::{CLOSE, any_board},
};
use crate::{
    grid::{Cell, Grid},
    search::{Algorithm, Clusters, Diagonals, Options, Searcher},
    testing::seeded,
};

fn hierarchical() -> Options {
    Options { algorithm: Algorithm::Hierarchical, ..Options::default() }
}

/// Maps of each size of cluster.
fn any_size() -> impl Strategy<Value = (Grid, Vec<Cell>, Diagonals)> {
    prop_oneof![4 => any_board(17, 17), 4 => any_board(50, 50), 1 => any_board(200, 50)]
}

/// The test case's ends, and more that are spread over the map.
fn with_more_ends(grid: &Grid, mut ends: Vec<Cell>) -> Vec<Cell> {
    let spread = grid.cells().step_by(grid.cell_count() / 11 + 1);
    ends.extend(spread.filter(|&cell| grid.is_open(cell)));
    ends
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn it_finds_a_path_exactly_when_a_star_does((grid, ends, diagonals) in any_size()) {
        let mut searcher = Searcher::new(&grid, diagonals);
        let rules = Rules { grid: &grid, diagonals, turn_penalty: 0.0 };
        let ends = with_more_ends(&grid, ends);
        for query in ends.windows(2).chain(ends.chunks_exact(4)) {
            let (from, goals) = (query[0], &query[1..]);
            let cheapest = searcher.search(&Options::default(), from, goals).unwrap().cost;
            let found = searcher.search(&hierarchical(), from, goals).unwrap();
            prop_assert_eq!(found.cost.is_some(), cheapest.is_some());
            if let Some((cost, cheapest)) = found.cost.zip(cheapest) {
                prop_assert!(found.path[0] == from && goals.contains(found.path.last().unwrap()));
                prop_assert!((rules.price(&found.path) - cost).abs() < CLOSE);
                prop_assert!(cost > cheapest - CLOSE);
            }
        }
    }

    #[test]
    fn the_repaired_equals_the_freshly_built(
        (mut grid, ends, diagonals) in any_size(),
        changes in prop::collection::vec((0..999, 0..999, 0..4), 1..4),
    ) {
        let mut searcher = Searcher::new(&grid, diagonals);
        searcher.clusters_now();
        for (x, y, kind) in changes {
            let cell = Cell::new(x % grid.width(), y % grid.height());
            let side = grid.tiling().sides(cell)[x as usize % 3];
            match kind {
                0 => grid.set_solid(cell, grid.is_open(cell)),
                1 => grid.set_wall(cell, side, !grid.has_wall(cell, side)),
                2 => grid.set_terrain(cell, Some('s')),
                _ => drop(grid.portals.pop()),
            }
            searcher.update_now(&grid);
            let mut fresh = Searcher::new(&grid, diagonals);
            prop_assert_eq!(Clusters { repaired: Vec::new(), ..searcher.clusters_now() }, fresh.clusters_now());
            for query in with_more_ends(&grid, ends.clone()).windows(2) {
                let [repaired, fresh] = [&mut searcher, &mut fresh]
                    .map(|searcher| searcher.record_now(&hierarchical(), query[0], &query[1..], 50));
                prop_assert_eq!(repaired, fresh);
            }
        }
    }
}

#[test]
fn a_change_rebuilds_only_the_clusters_that_it_touches() {
    let mut grid = Grid::new(40, 40);
    let mut searcher = Searcher::new(&grid, Diagonals::NoCorners);
    assert_eq!(searcher.clusters_now().side, 8);
    let mut block = |cell: (i32, i32)| {
        grid.set_solid(cell.into(), true);
        searcher.update_now(&grid);
        searcher.clusters_now().repaired
    };
    assert_eq!(block((12, 20)), [Cell::new(8, 16)]);
    assert_eq!(block((12, 20)), []);
    assert_eq!(block((24, 4)), [Cell::new(16, 0), Cell::new(24, 0)]);
}

#[test]
fn a_map_of_another_size_is_built_anew() {
    let mut searcher = Searcher::new(&Grid::new(9, 9), Diagonals::Never);
    searcher.clusters_now();
    searcher.update_now(&Grid::new(30, 1));
    let found = searcher.search(&hierarchical(), Cell::new(0, 0), &[Cell::new(29, 0)]).unwrap();
    assert_eq!(found.cost, Some(29.0));
}

#[test]
fn a_crossing_that_is_only_diagonal_is_found() {
    // Each line crosses the borders at another place, and one goes through the corners.
    for shift in 0..8 {
        for is_rising in [false, true] {
            let line: Vec<Cell> =
                (0..32).map(|n| Cell::new(n + shift, if is_rising { 31 - n } else { n })).collect();
            let mut grid = Grid::new(40, 32);
            grid.cells().for_each(|cell| grid.set_solid(cell, !line.contains(&cell)));
            let search = |diagonals| {
                Searcher::new(&grid, diagonals).search(&hierarchical(), line[0], &line[31..])
            };
            assert_eq!(search(Diagonals::Always).unwrap().path, line);
            assert_eq!(search(Diagonals::OneCorner).unwrap().cost, None);
        }
    }
}

#[test]
fn its_steps_are_the_ends_and_entrances() {
    let mut searcher = Searcher::new(&Grid::new(60, 60), Diagonals::NoCorners);
    let (from, to) = (Cell::new(1, 2), Cell::new(58, 45));
    let recording = searcher.record_now(&hierarchical(), from, &[to], usize::MAX).unwrap();
    let cells: Vec<Cell> = recording.steps.iter().map(|step| step.expanded.cell).collect();
    let [first, between @ .., last] = &cells[..] else { panic!("{cells:?}") };
    let entrances = searcher.clusters_now().entrances;
    assert_eq!((*first, *last), (from, to));
    assert!(!between.is_empty() && between.iter().all(|cell| entrances.contains(cell)));
    assert!(recording.found.cost.unwrap() < 1.05 * (14.0 + 43.0 * 2f64.sqrt()));
}
