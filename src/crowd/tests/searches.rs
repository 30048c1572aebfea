//! Sliced searches and fields against whole ones, and against another crate's Dijkstra.

use proptest::prelude::*;

use super::{any_cell, rough_grids};
use crate::{
    grid::{Cell, Grid},
    level::generate::Rng,
    search::{Algorithm, CostMap, Diagonals, FlowField, Options, Searcher, SlicedSearch},
    testing::seeded,
    work::finish,
};

const START: Cell = Cell::new(0, 0);

/// Returns the path from start to goal, and the number of expansions.
fn search(
    map: &mut CostMap,
    goals: &[Cell],
    is_guided: bool,
    slices: &[usize],
) -> (Vec<Cell>, usize) {
    let (mut sliced, mut expanded) = (SlicedSearch::new(map), 0);
    // A pooled search has served others before.
    sliced.start(map, START, &[map.grid().corners().1], !is_guided);
    sliced.advance(map, slices[0].min(9));
    sliced.start(map, START, goals, is_guided);
    for &slice in slices.iter().cycle() {
        let done = sliced.advance(map, slice);
        assert!(done <= slice);
        expanded += done;
        if sliced.route().is_some() {
            break;
        }
    }
    (sliced.route().unwrap().iter().rev().copied().collect(), expanded)
}

fn with_penalties(grid: &Grid, rng: &mut Rng) -> CostMap {
    let mut map = finish(|budget| CostMap::new(grid, budget));
    for cell in grid.cells() {
        map.set_penalty(cell, rng.pick(&[0.0, 0.0, 0.5, 8.0]).unwrap());
    }
    map
}

/// A cell's edges, worked out from the grid's own walls, with costs in millionths.
fn edges(map: &CostMap, from: Cell) -> Vec<(Cell, u64)> {
    let grid = map.grid();
    let can_step = |from, to| grid.steps(from).any(|(_, next)| next == to);
    let steps = from.around().filter_map(|to| {
        let corners = [Cell::new(from.x, to.y), Cell::new(to.x, from.y)];
        let is_diagonal = corners.iter().all(|&by| can_step(from, by) && can_step(by, to));
        let length = if is_diagonal { 2.0_f64.sqrt() } else { 1.0 };
        (is_diagonal || can_step(from, to)).then(|| (to, length * grid.cost(to)))
    });
    let portals = grid.portals.iter().flat_map(|portal| {
        portal.ways().filter(|way| way.0 == from).map(|(_, to)| (to, portal.cost))
    });
    let price = |to, cost: f64| (cost * (1.0 + f64::from(map.penalty(to))) * 1e6).round() as u64;
    steps.chain(portals).map(|(to, cost)| (to, price(to, cost))).collect()
}

fn assert_cheapest(map: &CostMap, from: Cell, goals: &[Cell], path: &[Cell]) {
    let cheapest =
        pathfinding::prelude::dijkstra(&from, |&at| edges(map, at), |at| goals.contains(at));
    let Some((_, cheapest)) = cheapest else { return assert_eq!(path, []) };
    assert!(path[0] == from && goals.contains(path.last().unwrap()));
    let cost = |step: &[Cell]| {
        let ways = edges(map, step[0]).into_iter().filter(|&(to, _)| to == step[1]);
        ways.map(|(_, cost)| cost).min().unwrap()
    };
    assert!(path.windows(2).map(cost).sum::<u64>().abs_diff(cheapest) < 100);
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn a_sliced_search_equals_the_unsliced_one(
        grid in rough_grids(),
        seed: u64,
        is_guided: bool,
        slices in prop::collection::vec(1..40_usize, 1..6),
    ) {
        let mut rng = Rng::new(seed);
        let goals: Vec<_> = (0..=rng.below(3)).map(|_| any_cell(&grid, &mut rng)).collect();
        let mut map = with_penalties(&grid, &mut rng);
        let whole = search(&mut map, &goals, is_guided, &[usize::MAX]);
        prop_assert_eq!(&search(&mut map, &goals, is_guided, &slices), &whole);
        assert_cheapest(&map, START, &goals, &whole.0);

        // Without penalties it must match the search of the terminal and the lab, except on plain
        // ground, where that one breaks ties differently.
        map.clear_penalties();
        let open: Vec<_> = goals.into_iter().filter(|&goal| grid.is_open(goal)).collect();
        let is_plain = grid.cells().all(|cell| grid.terrain(cell).is_none());
        if !open.is_empty() && !is_plain {
            let algorithm = if is_guided { Algorithm::AStar } else { Algorithm::Dijkstra };
            let options = Options { algorithm, ..Options::default() };
            let mut searcher = Searcher::new(&grid, Diagonals::NoCorners);
            let found = searcher.search(&options, START, &open).unwrap();
            let sliced = search(&mut map, &open, is_guided, &slices);
            prop_assert_eq!(sliced, (found.path, found.expanded));
        }
    }

    #[test]
    fn the_field_agrees_with_dijkstra(grid in rough_grids(), seed: u64, slice in 1..40_usize) {
        let mut rng = Rng::new(seed);
        let goals: Vec<_> = (0..=rng.below(3)).map(|_| any_cell(&grid, &mut rng)).collect();
        let map = with_penalties(&grid, &mut rng);
        let mut flow = FlowField::new(&map);
        flow.start(&map, &goals);
        while !flow.is_complete() {
            prop_assert!(flow.advance(&map, slice) <= slice);
        }
        for from in (0..6).map(|_| any_cell(&grid, &mut rng)).filter(|&cell| grid.is_open(cell)) {
            let onward = |&cell: &Cell| flow.next(&map, cell).filter(|&next| next != cell);
            let first = flow.next(&map, from).map(|_| from);
            let path: Vec<_> = std::iter::successors(first, onward).collect();
            assert_cheapest(&map, from, &goals, &path);
        }
    }
}
