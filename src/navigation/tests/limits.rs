//! A level that is too large is refused before the work of building its graph.

use std::task::Poll;

use rand_pcg::{Pcg32, rand_core::Rng};

use super::spec;
use crate::{
    grid::{Cell, Grid},
    level::{Drawing, Level},
    navigation::{NavMap, NavigationError, Representation, layouts::sight_lines::estimate_edges},
    work::{Work, finish},
};

fn with_blocks(side: i32, mut is_solid: impl FnMut(Cell) -> bool) -> Level {
    let mut grid = Grid::new(side, side);
    grid.cells().skip(1).for_each(|cell| grid.set_solid(cell, is_solid(cell)));
    Level::new(Drawing::Blocks, grid, Cell::new(0, 0))
}

fn scattered(side: i32, one_in: u32) -> Level {
    let mut random = Pcg32::new(1, 0);
    with_blocks(side, |_| random.next_u32().is_multiple_of(one_in))
}

#[test]
fn scattered_blocks_are_refused_after_a_few_steps_for_each_cell() {
    for (one_in, representation, advice) in [
        (50, Representation::Visibility, "`navmesh` takes"),
        (8, Representation::Navmesh, "`grid`"),
    ] {
        let level = scattered(2048, one_in);
        let most_steps = 5 * level.grid.cell_count() as u64;
        let mut work = Work::new(async move |budget| {
            NavMap::build(&level, spec(representation, 0.25), &budget).await.err()
        });
        let refusal: Poll<Option<NavigationError>> = work.advance(most_steps);
        assert!(
            matches!(&refusal, Poll::Ready(Some(it)) if it.to_string().contains(advice)),
            "{refusal:?}"
        );
    }
}

#[test]
fn the_estimate_of_the_edges_is_near_and_never_far_too_high() {
    let pillars = with_blocks(120, |cell| cell.x % 6 == 3 && cell.y % 6 == 3);
    for (level, radius) in [(scattered(160, 20), 0.25), (scattered(200, 80), 0.8), (pillars, 0.25)]
    {
        let map = NavMap::build_now(&level, spec(Representation::Visibility, radius)).unwrap();
        let edges = map.network().edge_count();
        let estimate =
            finish(|budget| estimate_edges(map.obstacles(), radius, edges / 2000, budget));
        let share = estimate as f64 / edges as f64;
        assert!((0.6..1.2).contains(&share), "{estimate} for {edges} at a radius of {radius}");
    }
}
