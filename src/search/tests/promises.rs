//! Every search keeps its promise on random maps.

use std::collections::HashSet;

use proptest::{prelude::*, sample::select};

use super::naive::Rules;
use crate::{
    grid::{Cell, Direction, Grid, Portal, Terrain, Tiling},
    search::{Algorithm, Diagonals, Found, Heuristic, Options, Searcher},
    testing::seeded,
};

pub(super) const CLOSE: f64 = 1e-6;

prop_compose! {
    /// A map and some open cells: the start, then the goals.
    fn any_map(tiling: Tiling, widest: i32, tallest: i32, is_plain: bool)(
        (width, height) in (1..widest, 1..tallest),
        (blocks, walls, terrain) in (0..120u8, select(&[0, 0, 50u8][..]), select(&[0, 120u8][..])),
        noise in prop::collection::vec(any::<[u8; 4]>(), (widest * tallest) as usize),
        ends in prop::collection::vec((0..999, 0..999), 2..5),
        portals in prop_oneof![4 => Just(0), 4 => 1..5usize, 1 => Just(100)].prop_flat_map(|count| {
            prop::collection::vec((any::<[u8; 4]>(), 0..6u8, any::<bool>()), count)
        }),
    ) -> (Grid, Vec<Cell>) {
        let mut grid = Grid::tiled(tiling, width, height);
        grid.define_terrain(Terrain { symbol: 'r', cost: 0.3 });
        grid.define_terrain(Terrain { symbol: 's', cost: 4.5 });
        for (cell, [block, east, south, ground]) in grid.cells().zip(noise) {
            grid.set_solid(cell, block < blocks);
            if !is_plain {
                let onward = tiling.sides(cell).iter().filter(|side| !side.is_canonical());
                for (&side, noise) in onward.zip([east, south, east ^ south]) {
                    grid.set_wall(cell, side, noise < walls);
                }
                grid.set_terrain(cell, (ground < terrain).then_some(['r', 's'][usize::from(ground % 2)]));
            }
        }
        let mut open = |(x, y): (i32, i32)| {
            let cell = Cell::new(x % width, y % height);
            grid.set_solid(cell, false);
            cell
        };
        let ends = ends.into_iter().map(&mut open).collect();
        grid.portals = portals.into_iter().filter(|_| !is_plain).map(|(places, cost, one_way)| {
            let [a, b, c, d] = places.map(i32::from);
            Portal { from: open((a, b)), to: open((c, d)), cost: f64::from(cost) * 0.7, one_way }
        }).collect();
        (grid, ends)
    }
}

/// A map of any tiling, with a rule for diagonals that suits it.
pub(super) fn any_board(
    widest: i32,
    tallest: i32,
) -> impl Strategy<Value = (Grid, Vec<Cell>, Diagonals)> {
    let squares = Diagonals::ALL.map(|diagonals| (Tiling::Square, diagonals));
    let others = [Tiling::Hex, Tiling::Triangle].map(|tiling| (tiling, Diagonals::Never));
    select([&squares[..], &others].concat()).prop_flat_map(move |(tiling, diagonals)| {
        any_map(tiling, widest, tallest, false)
            .prop_map(move |(grid, ends)| (grid, ends, diagonals))
    })
}

prop_compose! {
    fn any_options()(
        heuristic in prop::option::of(select(&Heuristic::ALL[..])),
        weight in select(&[1.0, 1.0, 1.0, 0.5, 1.5, 4.0][..]),
        turn_penalty in select(&[0.0, 0.0, 0.0, 0.4, 3.0][..]),
        closest: bool,
        skip_dead_ends: bool,
    ) -> Options {
        Options { heuristic, weight, turn_penalty, closest, skip_dead_ends, ..Options::default() }
    }
}

/// How many times the cheapest a path may cost, as `docs/search.md` promises. `None` if there is no
/// bound. This is stated here on purpose, without a look at the product's table.
///
/// SMA* is taken to have room for every path.
pub(super) fn cost_bound(options: &Options, diagonals: Diagonals) -> Option<f64> {
    use Algorithm::{
        AStar, Bidirectional, BreadthFirst, DepthFirst, Dijkstra, Greedy, Hierarchical, Ida, Jps,
        Sma, Theta,
    };
    match options.algorithm {
        Dijkstra => Some(1.0),
        AStar | Bidirectional | Ida | Jps | Sma => match options.heuristic {
            Some(Heuristic::Zero) => Some(1.0),
            Some(Heuristic::Manhattan) if diagonals != Diagonals::Never => None,
            _ => Some(options.weight.max(1.0)),
        },
        BreadthFirst | DepthFirst | Greedy | Theta | Hierarchical => None,
    }
}

#[test]
fn the_product_promises_the_cheapest_path_exactly_where_the_tests_demand_it() {
    let heuristics = || Heuristic::ALL.map(Some).into_iter().chain([None]);
    for algorithm in Algorithm::ALL {
        for diagonals in Diagonals::ALL {
            for (heuristic, weight) in heuristics().flat_map(|it| [(it, 0.5), (it, 1.0), (it, 1.5)])
            {
                let options = Options { algorithm, heuristic, weight, ..Options::default() };
                let is_cheapest = cost_bound(&options, diagonals).is_some_and(|bound| bound <= 1.0);
                // SMA* cannot promise it, because the cheapest path may not fit its memory.
                let is_promised = is_cheapest && algorithm != Algorithm::Sma;
                assert_eq!(
                    options.promises_cheapest(diagonals),
                    is_promised,
                    "{options:?} {diagonals:?}"
                );
                let usual = Options { algorithm, ..Options::default() };
                let is_forfeited = cost_bound(&usual, diagonals).is_some() && !is_cheapest;
                assert_eq!(
                    options.warning(diagonals).is_some(),
                    is_forfeited,
                    "{options:?} {diagonals:?}"
                );
            }
        }
    }
}

/// Runs every algorithm on one searcher, so that anything left over from a query shows.
fn check_all(grid: &Grid, diagonals: Diagonals, options: Options, ends: &[Cell]) {
    let (from, goals) = (ends[0], &ends[1..]);
    let rules = Rules { grid, diagonals, turn_penalty: options.turn_penalty };
    let (costs, steps) = (rules.distances(from, |cost| cost), rules.distances(from, |_| 1.0));
    let gap = |cell: &Cell| goals.iter().map(|goal| rules.length(*cell, *goal).to_bits()).min();
    let is_in_reach = goals.iter().any(|goal| costs.contains_key(goal));
    let mut searcher = Searcher::new(grid, diagonals);
    for algorithm in Algorithm::ALL {
        let options = Options { algorithm, ..options };
        let Ok(found) = searcher.search(&options, from, goals) else {
            assert!(is_ruled_out(grid, &options), "{algorithm:?}");
            continue;
        };
        check_recording(&mut searcher, &options, ends, &found);
        assert_eq!(found.reaches_goal, is_in_reach);
        if !is_in_reach && !options.closest {
            assert_eq!(found, Found::default());
            continue;
        }
        let (cost, end) = (found.cost.unwrap(), *found.path.last().unwrap());
        assert_eq!(found.path[0], from);
        assert_eq!(Some(gap(&end)), costs.keys().map(gap).min(), "{algorithm:?}");
        let price = if algorithm == Algorithm::Theta {
            found.path.windows(2).map(|pair| rules.price_line(pair[0], pair[1])).sum()
        } else {
            rules.price(&found.path)
        };
        let targets = if is_in_reach { goals } else { &[end] };
        let [cheapest, fewest] = [&costs, &steps].map(|all| {
            targets.iter().filter_map(|goal| all.get(goal).copied()).fold(f64::INFINITY, f64::min)
        });
        if algorithm == Algorithm::Theta {
            assert!(price <= cost + CLOSE, "{found:?}");
            if options.heuristic.is_none() && options.weight <= 1.0 {
                assert!(cost <= cheapest + CLOSE, "{found:?}");
            }
        } else {
            assert!((price - cost).abs() < CLOSE, "{algorithm:?} {found:?}");
        }
        if let Some(factor) = cost_bound(&options, diagonals) {
            assert!(cost >= cheapest - CLOSE, "{algorithm:?} {cost} {cheapest}");
            assert!(cost <= cheapest * factor + CLOSE, "{algorithm:?} {cost} {cheapest}");
        } else if algorithm == Algorithm::BreadthFirst {
            assert_eq!(found.path.len() - 1, fewest as usize);
        }
    }
}

fn is_ruled_out(grid: &Grid, options: &Options) -> bool {
    let is_special = |cell: Cell| {
        grid.terrain(cell).is_some()
            || Direction::SQUARE
                .into_iter()
                .any(|side| grid.is_open(cell.neighbour(side)) && grid.has_wall(cell, side))
    };
    let needs_squares = options.algorithm == Algorithm::Jps
        || options.algorithm.uses_heuristic()
            && matches!(options.heuristic, Some(Heuristic::Octile | Heuristic::Chebyshev));
    match options.algorithm {
        _ if needs_squares && grid.tiling() != Tiling::Square => true,
        algorithm if algorithm.needs_grid() && options.turn_penalty > 0.0 => true,
        Algorithm::Jps => {
            !grid.portals.is_empty()
                || grid.cells().any(|cell| grid.is_open(cell) && is_special(cell))
        }
        _ => false,
    }
}

fn check_recording(searcher: &mut Searcher, options: &Options, ends: &[Cell], found: &Found) {
    let mut record = |most| searcher.record_now(options, ends[0], &ends[1..], most).unwrap();
    let (whole, cut) = (record(usize::MAX), record(3));
    assert_eq!((&whole.found, &cut.found), (found, found));
    assert_eq!(whole.steps.len(), found.expanded);
    assert_eq!(cut.steps, whole.steps[..found.expanded.min(3)]);
    if matches!(options.algorithm, Algorithm::DepthFirst | Algorithm::Greedy) {
        let cells: HashSet<Cell> = whole.steps.iter().map(|step| step.expanded.cell).collect();
        assert_eq!(cells.len(), found.expanded);
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn promises_hold_among_thin_walls_terrain_and_portals(
        (grid, ends) in any_map(Tiling::Square, 12, 12, false),
        diagonals in select(&Diagonals::ALL[..]),
        options in any_options(),
    ) {
        check_all(&grid, diagonals, options, &ends);
    }

    #[test]
    fn promises_hold_on_hexagons_and_triangles(
        (grid, ends) in prop_oneof![any_map(Tiling::Hex, 12, 12, false), any_map(Tiling::Triangle, 20, 12, false)],
        options in any_options(),
    ) {
        check_all(&grid, Diagonals::Never, options, &ends);
    }

    #[test]
    fn promises_hold_on_plain_maps_wider_than_a_word(
        (grid, ends) in any_map(Tiling::Square, 90, 12, true),
        diagonals in select(&Diagonals::ALL[..]),
        options in any_options(),
    ) {
        check_all(&grid, diagonals, Options { turn_penalty: 0.0, ..options }, &ends);
    }
}
