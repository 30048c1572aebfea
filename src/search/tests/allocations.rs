//! Once a search has run on a map, its next query allocates only the path.

use rand_pcg::{
    Pcg32,
    rand_core::{Rng, SeedableRng},
};

use crate::{
    grid::{Cell, Grid, Portal, Terrain},
    search::{Algorithm, Diagonals, Found, Options, Searcher},
};

const SIDE: i32 = 40;

fn assert_only_paths_are_allocated(is_plain: bool, options: Options, goal_count: usize) {
    let mut random = Pcg32::seed_from_u64(5);
    let mut any_cell = || {
        let [x, y] = [(); 2].map(|()| (random.next_u32() % SIDE as u32) as i32);
        Cell::new(x, y)
    };
    let mut grid = Grid::new(SIDE, SIDE);
    let ends: Vec<Cell> = (0..30).map(|_| any_cell()).collect();
    for cell in (0..400).map(|_| any_cell()).filter(|cell| !ends.contains(cell)) {
        grid.set_solid(cell, true);
    }
    if !is_plain {
        grid.define_terrain(Terrain { symbol: '~', cost: 4.0 });
        (0..300).for_each(|_| grid.set_terrain(any_cell(), Some('~')));
        grid.portals.push(Portal { from: ends[3], to: ends[9], cost: 1.0, one_way: true });
    }
    for diagonals in Diagonals::ALL {
        let mut searcher = Searcher::new(&grid, diagonals);
        // The first query is the least that it can be, so that nothing has grown by luck.
        searcher.search(&options, ends[0], &ends[..goal_count]).unwrap();
        for query in ends.windows(goal_count + 1) {
            let mut found = Found::default();
            let allocated = allocation_counter::measure(|| {
                found = searcher.search(&options, query[0], &query[1..]).unwrap();
            });
            assert_eq!(
                (allocated.count_total, allocated.bytes_total as usize),
                (u64::from(!found.path.is_empty()), size_of_val(&found.path[..])),
                "{options:?} {diagonals:?} {query:?}"
            );
        }
    }
}

#[test]
fn a_query_allocates_only_its_path() {
    let keeps_lists = |algorithm| matches!(algorithm, Algorithm::Hierarchical | Algorithm::Sma);
    for algorithm in Algorithm::ALL.into_iter().filter(|&algorithm| !keeps_lists(algorithm)) {
        let options = Options { algorithm, ..Options::default() };
        assert_only_paths_are_allocated(true, options, 1);
        assert_only_paths_are_allocated(true, Options { weight: 2.0, ..options }, 3);
        if algorithm != Algorithm::Jps {
            let turn_penalty = if algorithm == Algorithm::Theta { 0.0 } else { 0.5 };
            assert_only_paths_are_allocated(false, Options { turn_penalty, ..options }, 1);
        }
    }
}
