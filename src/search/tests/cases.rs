//! Small maps with known answers.

use std::f64::consts::SQRT_2;

use clap::ValueEnum;

use crate::{
    grid::{Cell, Grid},
    search::{Algorithm, Diagonals, Heuristic, Options, SearchError, Searcher},
};

const ORIGIN: Cell = Cell::new(0, 0);

fn searcher(width: i32, height: i32, solid: &[(i32, i32)], diagonals: Diagonals) -> Searcher {
    let mut grid = Grid::new(width, height);
    for &cell in solid {
        grid.set_solid(cell.into(), true);
    }
    Searcher::new(&grid, diagonals)
}

fn every_algorithm() -> [Options; Algorithm::ALL.len()] {
    Algorithm::ALL.map(|algorithm| Options { algorithm, ..Options::default() })
}

#[test]
fn around_a_wall_has_the_tutorials_numbers() {
    let options = Options { heuristic: Some(Heuristic::Manhattan), ..Options::default() };
    let recording = searcher(7, 5, &[(3, 1), (3, 2), (3, 3)], Diagonals::NoCorners)
        .record_now(&options, Cell::new(1, 2), &[Cell::new(5, 2)], 1)
        .unwrap();
    let numbers = |y| {
        let visit =
            recording.steps[0].opened.iter().find(|visit| visit.cell == Cell::new(2, y)).unwrap();
        [visit.g, visit.h, visit.order].map(|cost| (cost * 10.0).round() as i32)
    };
    assert_eq!([1, 2, 3].map(numbers), [[14, 40, 54], [10, 30, 40], [14, 40, 54]]);
    assert!((recording.found.cost.unwrap() - (4.0 + 2.0 * SQRT_2)).abs() < 1e-9);
    assert!(options.warning(Diagonals::NoCorners).is_some());
    assert!(options.warning(Diagonals::Never).is_none());
}

#[test]
fn only_always_squeezes_between_two_blocks() {
    for diagonals in Diagonals::ALL {
        for options in every_algorithm() {
            let found = searcher(2, 2, &[(1, 0), (0, 1)], diagonals).search(
                &options,
                ORIGIN,
                &[Cell::new(1, 1)],
            );
            assert_eq!(found.unwrap().reaches_goal, diagonals == Diagonals::Always);
        }
    }
}

#[test]
fn a_start_on_the_goal_is_a_path_of_one_cell() {
    for options in every_algorithm() {
        let found =
            searcher(3, 3, &[], Diagonals::Never).search(&options, ORIGIN, &[ORIGIN]).unwrap();
        assert_eq!((found.path, found.cost, found.expanded), (vec![ORIGIN], Some(0.0), 1));
    }
}

#[test]
fn a_bad_query_is_an_error_that_names_its_cause() {
    let mut searcher = searcher(3, 3, &[(1, 1)], Diagonals::Never);
    let options = Options::default();
    for bad in [Cell::new(1, 1), Cell::new(-1, 0), Cell::new(0, i32::MAX)] {
        for (from, goal) in [(bad, ORIGIN), (ORIGIN, bad)] {
            assert!(
                searcher
                    .search(&options, from, &[goal])
                    .unwrap_err()
                    .to_string()
                    .contains(&bad.to_string())
            );
        }
    }
    assert!(searcher.search(&options, ORIGIN, &[]).unwrap_err().to_string().contains("no goal"));
    for weight in [-1.0, f64::NAN, f64::INFINITY] {
        let error = searcher.search(&Options { weight, ..options }, ORIGIN, &[ORIGIN]).unwrap_err();
        assert!(matches!(error, SearchError::BadWeight(_)));
    }
}

#[test]
fn a_walled_off_goal_needs_no_search() {
    let mut searcher = searcher(5, 1, &[(3, 0)], Diagonals::Never);
    let mut search = |closest| {
        searcher
            .search(&Options { closest, ..Options::default() }, ORIGIN, &[Cell::new(4, 0)])
            .unwrap()
    };
    assert_eq!((search(false).cost, search(false).expanded), (None, 0));
    assert_eq!(search(true).path.last(), Some(&Cell::new(2, 0)));
}

#[test]
fn no_search_blows_up_on_a_large_map_with_loops() {
    let side = 200;
    let wall: Vec<_> = (1..side).map(|y| (side / 2, y)).collect();
    for diagonals in [Diagonals::Never, Diagonals::NoCorners] {
        let mut searcher = searcher(side, side, &wall, diagonals);
        for options in every_algorithm() {
            let found = searcher
                .search(&options, Cell::new(0, side - 1), &[Cell::new(side - 1, side - 1)])
                .unwrap();
            let visits = if options.algorithm == Algorithm::Ida { 200 } else { 2 };
            assert!(found.reaches_goal);
            assert!(
                found.expanded <= (visits * side * side) as usize,
                "{options:?} {}",
                found.expanded
            );
        }
    }
}

#[test]
fn names_are_the_values_of_the_flags() {
    assert!(Algorithm::ALL.into_iter().all(|it| Algorithm::from_str(it.name(), false) == Ok(it)));
    assert!(Diagonals::ALL.into_iter().all(|it| Diagonals::from_str(it.name(), false) == Ok(it)));
    assert!(Heuristic::ALL.into_iter().all(|it| Heuristic::from_str(it.name(), false) == Ok(it)));
}

#[test]
fn a_summary_leaves_out_the_advice() {
    let error = SearchError::AlgorithmNeedsSquares(Algorithm::Jps);
    assert_eq!(error.summary(), "jump point search works only on squares");
    assert_eq!(error.to_string(), format!("{}; A* works on every tiling", error.summary()));
    assert_eq!(SearchError::NoGoal.summary(), SearchError::NoGoal.to_string());
}

#[test]
fn the_table_has_the_words_for_each_step() {
    let reasons = |algorithm| -> Vec<String> {
        let options = Options { algorithm, ..Options::default() };
        let mut searcher = searcher(5, 3, &[(2, 0), (2, 1)], Diagonals::Never);
        let steps = searcher.record_now(&options, ORIGIN, &[Cell::new(4, 0)], 99).unwrap().steps;
        steps
            .iter()
            .map(|step| step.reason(algorithm, &["3", "1", "2"].map(String::from)))
            .collect()
    };
    assert_eq!(reasons(Algorithm::AStar)[0], "whose F was lowest: G 1 + H 2 = 3");
    assert_eq!(
        reasons(Algorithm::Bidirectional)[..2],
        ["searching from the start", "searching back from the goal"]
    );
    assert!(reasons(Algorithm::Ida).iter().any(|reason| reason.starts_with("beginning again")));
    for algorithm in Algorithm::ALL {
        assert!(reasons(algorithm).iter().all(|reason| !reason.contains('{')), "{algorithm:?}");
        assert_eq!(algorithm.uses_clusters(), algorithm.successor_noun() == "entrance");
        assert!(algorithm.uses_heuristic() || !algorithm.offers_weight());
    }
}
