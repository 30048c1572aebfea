//! Levels whose answers are known.

use super::{MADE, naive, plan, spec};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{Drawing, Level, LinkAction, builtin, testing::level},
    navigation::{
        MapSpec, NavMap, NavigationError, Obstacles, Passage, Representation, Route, Smoothing,
    },
};

fn passages(route: &Route) -> Vec<Passage> {
    route.points.iter().map(|point| point.passage).filter(|&it| it != Passage::Walk).collect()
}

#[test]
fn smoothing_returns_an_empty_or_one_cell_path_as_it_is() {
    let grid = Grid::new(3, 3);
    for cells in [&[][..], &[Cell::new(1, 1)]] {
        let route = Route::of_cells(&grid, cells);
        for smoothing in Smoothing::ALL {
            assert_eq!(route.smoothed_now(&Obstacles::new_now(&grid), 0.25, smoothing), route);
        }
    }
}

#[test]
fn smoothing_passes_a_corner_only_as_near_as_the_radius() {
    let grid = level("S..\n#.G").grid;
    let route = Route::of_cells(&grid, &[(0, 0), (1, 0), (2, 0), (2, 1)].map(Cell::from));
    // The straight line passes the block's corner at 0.224.
    for (radius, points) in [(0.22, 2), (0.23, 3)] {
        for smoothing in [Smoothing::Quick, Smoothing::Precise] {
            let smooth = route.smoothed_now(&Obstacles::new_now(&grid), radius, smoothing);
            assert_eq!(smooth.points.len(), points);
            assert!(naive::route_clearance(&grid, &smooth) >= radius);
        }
    }
}

#[test]
fn smoothing_stays_out_of_a_swamp_that_the_path_avoided() {
    let level = level(r#"(terrain: {'~': (cost: 9)}, map: ["S~~~G", "....."])"#);
    let obstacles = Obstacles::new_now(&level.grid);
    for representation in [Representation::Grid, Representation::Flooded] {
        let route = plan(&level, representation, 0.25).unwrap().route;
        assert!(route.smoothed_now(&obstacles, 0.25, Smoothing::Precise).cost(&obstacles) < 6.0);
    }
}

#[test]
fn a_gap_narrower_than_the_agent_is_not_used() {
    for (gap, radius, fits) in
        [(1, 0.5, true), (1, 0.51, false), (3, 1.5, true), (2, 1.01, false), (3, 1.51, false)]
    {
        for is_thin in [false, true] {
            let mut grid = Grid::new(11, 9);
            for cell in (0..3).chain(3 + gap..9).map(|y| Cell::new(5, y)) {
                grid.set_solid(cell, !is_thin);
                grid.set_wall(cell, Direction::West, is_thin);
            }
            let goals = [Cell::new(8, 6)].into_iter().collect();
            let level = Level { goals, ..Level::new(Drawing::Blocks, grid, Cell::new(2, 2)) };
            for representation in MADE {
                let found = plan(&level, representation, radius).unwrap().reaches_goal;
                assert_eq!(found, fits, "{representation:?}, gap {gap}, radius {radius}");
            }
        }
    }
}

#[test]
fn a_wide_agent_passes_between_corners_that_leave_it_room() {
    // The two corners are √2 apart.
    let level = level("....#...\n.S..#...\n....#...\n........\n###.....\n###...G.\n###.....");
    for representation in [Representation::Visibility, Representation::Navmesh] {
        assert!(plan(&level, representation, 0.7).unwrap().reaches_goal);
        assert!(!plan(&level, representation, 0.71).unwrap().reaches_goal);
    }
}

#[test]
fn a_start_that_is_the_goal_is_a_route_of_one_stop() {
    let mut level = builtin::find("courtyard").unwrap().level();
    level.start = Cell::new(9, 14);
    level.goals = [level.start].into_iter().collect();
    for representation in Representation::ALL {
        let planned = plan(&level, representation, 0.25).unwrap();
        assert_eq!(
            (planned.route.points.len(), planned.cost),
            (1, Some(0.0)),
            "{representation:?}"
        );
    }
}

#[test]
fn a_one_way_portal_is_an_edge_of_every_representation() {
    let mut level = level(
        r#"(portals: [(from: (1, 0), to: (3, 0), cost: 5, one_way: true)], map: ["S.#.G"],
            waypoints: [(name: "A", cell: (1, 0)), (name: "B", cell: (3, 0))])"#,
    );
    for representation in Representation::ALL {
        let planned = plan(&level, representation, 0.25).unwrap();
        assert_eq!(passages(&planned.route), [Passage::Portal], "{representation:?}");
        assert_eq!((planned.cost, planned.route.length()), (Some(7.0), 2.0), "{representation:?}");
    }
    (level.start, level.goals) = (Cell::new(4, 0), [level.start].into_iter().collect());
    for representation in Representation::ALL {
        assert!(!plan(&level, representation, 0.25).unwrap().reaches_goal, "{representation:?}");
    }
}

#[test]
fn smoothing_keeps_actions() {
    let level = builtin::find("moat").unwrap().level();
    let route = plan(&level, Representation::Waypoints, 0.25).unwrap().route;
    let smooth = route.smoothed_now(&Obstacles::new_now(&level.grid), 0.25, Smoothing::Precise);
    assert_eq!(passages(&smooth), LinkAction::ALL.map(Passage::Act));
}

#[test]
fn a_link_is_walked_only_where_the_agent_fits() {
    let level = builtin::find("courtyard").unwrap().level();
    let crosses_the_gap = |radius| {
        let map = NavMap::build_now(&level, spec(Representation::Waypoints, radius)).unwrap();
        map.network().edges_from(4).any(|(next, _)| next == 5)
    };
    assert!(crosses_the_gap(0.5) && !crosses_the_gap(0.6));
}

#[test]
fn estimates_given_by_hand_are_only_for_the_level_s_goal() {
    let level = builtin::find("inconsistent-heuristic").unwrap().level();
    let map = NavMap::build_now(&level, spec(Representation::Waypoints, 0.25)).unwrap();
    let estimates =
        |goal: (i32, i32)| map.query_now(Cell::new(0, 0), &[goal.into()]).unwrap().estimates;
    assert_eq!(estimates((11, 3)), Some(vec![10.0, 5.0, 5.0, 8.0, 1.0, 0.0, 0.0]));
    assert_eq!(estimates((8, 5)), None);
}

#[test]
fn what_cannot_be_built_or_asked_is_refused() {
    let refusal = |level: &Level, spec| NavMap::build_now(level, spec).err().unwrap();
    let (small, usual) = (level("S.#G"), spec(Representation::Flooded, 0.25));
    assert!(refusal(&small, MapSpec { radius: f64::NAN, ..usual }).to_string().contains("radius"));
    assert!(refusal(&small, MapSpec { spacing: 0.0, ..usual }).to_string().contains("spacing"));
    let flooded = NavMap::build_now(&small, usual).unwrap();
    for (from, cause) in [(2, "is solid"), (9, "is outside"), (3, "does not come near")] {
        assert!(
            flooded
                .query_now(Cell::new(from, 0), &[small.start])
                .unwrap_err()
                .to_string()
                .contains(cause)
        );
    }

    let mut large = Level::new(Drawing::Blocks, Grid::new(200, 200), Cell::new(1, 0));
    for cell in large.grid.cells() {
        large.grid.set_solid(cell, (cell.x + cell.y) % 2 == 0);
    }
    let too_fine = refusal(&large, MapSpec { spacing: 0.1, ..usual });
    assert_eq!(too_fine.summary(), "the level is too large for a spacing of 0.1");
    assert_eq!(too_fine.to_string(), format!("{}; 0.2 works", too_fine.summary()));
    assert_eq!(
        refusal(&large, spec(Representation::Navmesh, 8.0)),
        NavigationError::TooManyWalls { radius: 8.0 }
    );
}
