//! Long work pauses often, and ends as it would without a pause.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use glam::DVec2;

use crate::{
    grid::{Cell, Grid, Movers},
    search::{
        Algorithm, Diagonals, Flood, Network, NetworkSearcher, NextHopTables, Node, Options, Query,
        Searcher, Tour,
    },
    testing::in_smallest_slices,
    work::{Work, finish},
};

const SIDE: i32 = 96;
const FROM: Cell = Cell::new(0, 0);
const TO: [Cell; 1] = [Cell::new(SIDE - 1, SIDE - 1)];
/// The most expansions that a search may make between two pauses.
const BATCH: usize = 512;

/// One winding corridor, three cells wide, so that every search has far to go.
fn winding() -> Grid {
    let mut grid = Grid::new(SIDE, SIDE);
    for cell in grid.cells().filter(|cell| cell.x % 4 == 3 && cell.x < SIDE - 1) {
        grid.set_solid(cell, cell.y != if cell.x % 8 == 3 { SIDE - 1 } else { 0 });
    }
    grid
}

fn searcher() -> Searcher {
    Searcher::new(&winding(), Diagonals::NoCorners)
}

/// Nodes in a row, each joined to its neighbours, and a query from one end to the middle.
fn chain(count: Node) -> (Network, Query) {
    let places = (0..count).map(|x| DVec2::new(x.into(), 0.0)).collect();
    let edges = (1..count).flat_map(|node| [(node - 1, node, 1.0), (node, node - 1, 1.0)]);
    (Network::new(places, edges), Query { goals: vec![count / 2], ..Query::default() })
}

#[test]
fn every_search_on_a_grid_pauses_within_a_batch_of_expansions() {
    for algorithm in Algorithm::ALL {
        for weight in [1.0, 0.9] {
            let options = Options { algorithm, weight, ..Options::default() };
            // The first query builds the tables, so that only the search's own pauses are counted.
            let mut searcher = searcher();
            let whole = searcher.record_now(&options, FROM, &TO, 100).unwrap();
            let sliced =
                in_smallest_slices(whole.found.expanded / BATCH, 1024, async move |budget| {
                    searcher.record(&options, FROM, &TO, 100, &budget).await.unwrap()
                });
            assert!(whole.found.reaches_goal);
            assert_eq!(sliced, whole, "{algorithm:?}");
        }
    }
}

#[test]
fn a_searcher_and_its_tables_are_built_in_slices() {
    let rows = SIDE as usize;
    let grid = winding();
    let open = grid.cells().filter(|&cell| grid.is_open(cell)).count();
    let fresh = in_smallest_slices(rows + open, 1024, async |budget| {
        Searcher::new_resumable(&winding(), Diagonals::NoCorners, &budget).await
    });
    let (mut fresh, dead_ends) = in_smallest_slices(2 * rows * rows, 1024, async move |budget| {
        let mut fresh = fresh;
        let dead_ends = fresh.dead_ends(FROM, &[Cell::new(8, 0)], &budget).await;
        (fresh, dead_ends)
    });
    assert!(!dead_ends.is_empty());
    assert_eq!(dead_ends, searcher().dead_ends_now(FROM, &[Cell::new(8, 0)]));
    let jps = Options { algorithm: Algorithm::Jps, ..Options::default() };
    let found = in_smallest_slices(open + 8 * open / 1024, 1024, async move |budget| {
        fresh.search_resumable(&jps, FROM, &TO, &budget).await
    });
    assert_eq!(found, searcher().search(&jps, FROM, &TO));
}

#[test]
fn the_hierarchy_is_built_and_repaired_in_slices() {
    // A batch of clusters grows with the number of threads.
    let (clusters, most_steps) = (144, 4096 * rayon::current_num_threads() as u64);
    let (mut whole, mut sliced, mut changed) = (searcher(), searcher(), winding());
    changed.set_solid(Cell::new(9, 50), true);
    let built = whole.clusters_now();
    whole.update_now(&changed);
    let expected = (built, whole.clusters_now());
    let found = in_smallest_slices(5 * clusters, most_steps, async move |budget| {
        let built = sliced.clusters(&budget).await;
        sliced.update(&changed, &budget).await;
        (built, sliced.clusters(&budget).await)
    });
    assert!(!found.1.repaired.is_empty());
    assert_eq!(found, expected);
}

#[test]
fn a_searcher_is_sound_after_its_work_is_dropped_at_any_point() {
    let mut changed = winding();
    changed.set_solid(Cell::new(3, SIDE - 1), true);
    // Only a `Work` makes a budget that runs out.
    let Poll::Ready(spent) = Work::new(|budget| async { budget }).advance(0) else {
        panic!("work with no pause ends at once")
    };
    let mut context = Context::from_waker(Waker::noop());
    for algorithm in [Algorithm::AStar, Algorithm::Jps, Algorithm::Hierarchical] {
        let options = Options { algorithm, ..Options::default() };
        let (mut searcher, expected) = (searcher(), searcher().search(&options, FROM, &TO));
        {
            let search = pin!(searcher.search_resumable(&options, FROM, &TO, &spent));
            assert!(search.poll(&mut context).is_pending());
        }
        assert_eq!(searcher.search(&options, FROM, &TO), expected);
        for pauses in [1, 5000, 7200] {
            {
                let mut update = pin!(searcher.update(&changed, &spent));
                if (0..pauses).any(|_| update.as_mut().poll(&mut context).is_ready()) {
                    break;
                }
            }
            assert_eq!(searcher.search(&options, FROM, &TO), expected, "{pauses}");
        }
    }
}

#[test]
fn every_search_on_a_network_pauses_within_a_batch_of_expansions() {
    for algorithm in Algorithm::ALL.into_iter().filter(|algorithm| !algorithm.needs_grid()) {
        let options = Options { algorithm, skip_dead_ends: true, ..Options::default() };
        let (network, query) = chain(8000);
        let whole = NetworkSearcher::default().search(&network, &query, &options).unwrap();
        // Adding up the path's cost pauses at each edge.
        let least = whole.expanded / BATCH + whole.path.len() - 1;
        let sliced = in_smallest_slices(least, 1024, async move |budget| {
            NetworkSearcher::default().search_resumable(&network, &query, &options, &budget).await
        });
        assert_eq!(sliced, Ok(whole), "{algorithm:?}");
    }
}

#[test]
fn next_hop_tables_pause_after_each_destination() {
    let (network, query) = chain(200);
    let whole = NextHopTables::new_now(&network, &query).unwrap();
    // Reversing the edges pauses at each node too.
    let sliced = in_smallest_slices(2 * 200, 1024, async move |budget| {
        NextHopTables::new(&network, &query, &budget).await.unwrap()
    });
    assert_eq!((sliced.path(3, 190), sliced.cost(190, 3)), (whole.path(3, 190), Some(187.0)));
}

#[test]
fn floods_and_tours_pause_within_a_batch_of_cells() {
    let floods = (SIDE * SIDE * 3 / 4) as usize / BATCH;
    let moves = in_smallest_slices(floods, BATCH as u64, async |budget| {
        Flood::new_resumable(&winding(), FROM, &budget).await.moves_to(TO[0])
    });
    assert_eq!(moves, Flood::new(&winding(), FROM).moves_to(TO[0]));
    let stages = || vec![(0..5).map(|n| Cell::new(20 * n, 40)).collect::<Vec<_>>()];
    let (grid, movers) = (winding(), Movers::default());
    let whole =
        finish(async |budget| Tour::new(&grid, &movers, FROM).shortest(&stages(), budget).await);
    let sliced = in_smallest_slices(11 * floods, BATCH as u64, async move |budget| {
        Tour::new(&grid, &movers, FROM).shortest(&stages(), &budget).await
    });
    assert!(whole.is_some());
    assert_eq!(sliced, whole);
}
