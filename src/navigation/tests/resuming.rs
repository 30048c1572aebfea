//! Building, searching and smoothing pause often, and end as they would without a pause.

use std::time::Duration;

use super::{MADE, plan, spec};
use crate::{
    grid::{Cell, Grid},
    level::{Drawing, Level},
    navigation::{Measurements, NavMap, Obstacles, Representation, Smoothing, measure},
    search::Options,
    testing::in_smallest_slices,
    work::{Budget, finish},
};

const SIDE: i32 = 48;
const GOAL: Cell = Cell::new(SIDE - 1, SIDE - 2);
/// The union of the walls cannot pause, and is charged a step for each cell.
const MOST_STEPS: u64 = (SIDE * SIDE) as u64;

fn pillars() -> Level {
    let mut grid = Grid::new(SIDE, SIDE);
    for cell in grid.cells() {
        grid.set_solid(cell, cell.x % 3 == 1 && cell.y % 3 == 1);
    }
    Level {
        goals: [GOAL].into_iter().collect(),
        ..Level::new(Drawing::Blocks, grid, Cell::new(0, 0))
    }
}

#[test]
fn building_a_map_pauses_at_least_once_for_each_node() {
    for representation in MADE {
        let spec = spec(representation, 0.25);
        let whole = NavMap::build_now(&pillars(), spec).unwrap();
        let sliced =
            in_smallest_slices(whole.network().places().len(), MOST_STEPS, async move |budget| {
                NavMap::build(&pillars(), spec, &budget).await.unwrap()
            });
        assert_eq!(sliced.network().places(), whole.network().places());
        assert_eq!(sliced.network().edge_count(), whole.network().edge_count());
    }
}

#[test]
fn smoothing_pauses_at_least_once_for_each_point() {
    let route = plan(&pillars(), Representation::Flooded, 0.25).unwrap().route;
    for (smoothing, passes) in [(Smoothing::Quick, 2), (Smoothing::Precise, 4)] {
        let (route, obstacles) = (route.clone(), Obstacles::new_now(&pillars().grid));
        let whole = route.smoothed_now(&obstacles, 0.25, smoothing);
        let sliced =
            in_smallest_slices(passes * route.points.len(), 2 * SIDE as u64, async move |budget| {
                route.smoothed(&obstacles, 0.25, smoothing, &budget).await
            });
        assert_eq!(sliced, whole);
    }
}

#[test]
fn measuring_in_slices_gives_the_same_figures() {
    async fn measured(representation: Representation, budget: &Budget) -> Measurements {
        let (level, spec, options) = (pillars(), spec(representation, 0.25), Options::default());
        let result =
            measure(&level, spec, &options, Smoothing::Quick, level.start, &[GOAL], budget).await;
        Measurements { build_time: Duration::ZERO, ..result.unwrap() }
    }
    for representation in MADE {
        let whole = finish(|budget| measured(representation, budget));
        let sliced = in_smallest_slices(whole.nodes, MOST_STEPS, async move |budget| {
            measured(representation, &budget).await
        });
        assert!(whole.length.is_some());
        assert_eq!(sliced, whole);
    }
}
