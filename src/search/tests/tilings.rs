//! What is special to hexagons and triangles.

use crate::{
    grid::{Cell, Grid, Tiling},
    search::{
        Algorithm, Diagonals, Flood, Heuristic, Options, Searcher, graph::distance::distance,
    },
};

#[test]
fn over_open_ground_the_heuristics_are_exact() {
    for tiling in Tiling::ALL {
        let grid = Grid::tiled(tiling, 13, 9);
        for from in grid.cells() {
            let flood = Flood::new(&grid, from);
            for to in grid.cells() {
                let steps = distance(tiling, Heuristic::Manhattan, from, to);
                assert_eq!(
                    Some(steps),
                    flood.moves_to(to).map(f64::from),
                    "{tiling:?} {from} {to}"
                );
                let line = f64::from((tiling.centre(to) - tiling.centre(from)).length());
                assert!((distance(tiling, Heuristic::Euclidean, from, to) - line).abs() < 1e-4);
            }
        }
    }
}

#[test]
fn over_open_ground_a_star_makes_no_detour_and_theta_goes_straight() {
    for tiling in [Tiling::Hex, Tiling::Triangle] {
        let mut searcher = Searcher::new(&Grid::tiled(tiling, 2048, 90), Diagonals::Never);
        let (from, to) = (Cell::new(1950, 5), Cell::new(2041, 70));
        let mut search = |algorithm| {
            searcher.search(&Options { algorithm, ..Options::default() }, from, &[to]).unwrap()
        };
        let stepped = search(Algorithm::AStar);
        assert_eq!(stepped.expanded, stepped.path.len());
        assert_eq!(search(Algorithm::Theta).path, [from, to]);
    }
}

#[test]
fn choices_that_need_squares_are_refused() {
    for tiling in [Tiling::Hex, Tiling::Triangle] {
        let refusal = |diagonals, options| {
            let mut searcher = Searcher::new(&Grid::tiled(tiling, 3, 3), diagonals);
            searcher.search(&options, Cell::new(0, 0), &[Cell::new(2, 2)]).unwrap_err().to_string()
        };
        let usual = Options::default();
        assert!(refusal(Diagonals::Always, usual).contains("only squares have diagonal"));
        let jumps = Options { algorithm: Algorithm::Jps, ..usual };
        assert!(refusal(Diagonals::Never, jumps).contains("only on squares"));
        for heuristic in [Heuristic::Octile, Heuristic::Chebyshev] {
            let options = Options { heuristic: Some(heuristic), ..usual };
            assert!(refusal(Diagonals::Never, options).contains(heuristic.name()));
        }
    }
}
