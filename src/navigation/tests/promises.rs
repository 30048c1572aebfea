//! What holds on every level.

use glam::DVec2;
use proptest::prelude::*;

use super::{MADE, naive, plan, spec};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{
        Drawing, Goals, Level,
        testing::{any_level_with_ground, seeded},
    },
    navigation::{
        MapSpec, NavMap, Obstacles, Passage, PlannedRoute, Representation, Route, Smoothing, centre,
    },
    search::{Algorithm, Diagonals, NetworkSearcher, Options, Searcher},
};

const TOLERANCE: f64 = 1e-8;

prop_compose! {
    /// Few enough blocks and thin walls, mixed, for a wide agent to get about.
    fn roomy_level()(
        (width, height) in (8..18, 8..18),
        things in prop::collection::vec((0..99, 0..99, 0..6usize), 0..14),
        ends in prop::array::uniform2((0..99, 0..99)),
    ) -> Level {
        let mut grid = Grid::new(width, height);
        let [start, goal] = ends.map(|(x, y)| Cell::new(1 + x % (width - 2), 1 + y % (height - 2)));
        for (x, y, kind) in things {
            let cell = Cell::new(x % width, y % height);
            match Direction::SQUARE.get(kind) {
                Some(&side) => grid.set_wall(cell, side, true),
                None => grid.set_solid(cell, cell != start && cell != goal),
            }
        }
        Level { goals: Goals::from_iter([goal]), ..Level::new(Drawing::Blocks, grid, start) }
    }
}

fn with_goal() -> impl Strategy<Value = Level> {
    any_level_with_ground().prop_filter("a goal", |level| !level.goals.is_empty())
}

fn level_and_radius() -> impl Strategy<Value = (Level, f64)> {
    let narrow = prop_oneof![prop::sample::select(&[0.0, 0.25, 0.5]), 0.0..0.5];
    let any = prop_oneof![prop::sample::select(&[0.25, 0.5, 1.0, 1.5]), 0.0..1.6];
    prop_oneof![(with_goal(), narrow), (roomy_level(), any)]
}

fn portals(route: &Route) -> Vec<(DVec2, DVec2)> {
    let jumps = route.segments().filter(|(_, to)| to.passage == Passage::Portal);
    jumps.map(|(from, to)| (from, to.at)).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_line_is_clear_when_no_wall_is_within_the_radius(
        (level, radius) in level_and_radius(),
        ends in prop::array::uniform4(0.0..1.0),
    ) {
        let size = DVec2::new(level.grid.width().into(), level.grid.height().into());
        let (a, b) = (DVec2::new(ends[0], ends[1]) * size, DVec2::new(ends[2], ends[3]) * size);
        let obstacles = Obstacles::new_now(&level.grid);
        for b in [a, b, a.with_x(b.x), a.with_y(b.y), a.lerp(b, 0.2)] {
            let clearance = naive::clearance(&level.grid, a, b);
            prop_assert_eq!(obstacles.is_clear(a, b, radius), clearance >= radius.max(TOLERANCE));
        }
    }

    #[test]
    fn routes_keep_the_radius_and_smoothing_only_improves_them(
        (level, radius) in level_and_radius(),
        algorithm in prop::sample::select(&[Algorithm::AStar, Algorithm::DepthFirst, Algorithm::Greedy]),
        spacing in 0.4..2.0,
    ) {
        let (options, obstacles) = (Options { algorithm, ..Options::default() }, Obstacles::new_now(&level.grid));
        for representation in MADE {
            let spec = MapSpec { spacing, ..spec(representation, radius) };
            let Ok(PlannedRoute { route, reaches_goal: true, .. }) = PlannedRoute::plan(&level, spec, &options, Smoothing::None) else {
                continue;
            };
            let [same, quick, precise] = Smoothing::ALL.map(|how| route.smoothed_now(&obstacles, radius, how));
            prop_assert_eq!(&same, &route);
            prop_assert!(quick.length() <= route.length() + TOLERANCE);
            prop_assert!(precise.length() <= quick.length() + TOLERANCE);
            for other in [same, quick, precise] {
                let clearance = naive::route_clearance(&level.grid, &other);
                prop_assert!(clearance >= (radius - TOLERANCE).max(TOLERANCE), "{representation:?}: {other:?}");
                prop_assert!(other.cost(&obstacles) <= route.cost(&obstacles) + TOLERANCE);
                prop_assert_eq!(portals(&other), portals(&route));
                prop_assert!(other.points[0].at.distance(centre(level.start)) < TOLERANCE);
                let end = other.points.last().unwrap().at;
                prop_assert!(level.goals.cells().any(|goal| centre(goal).distance(end) < TOLERANCE));
            }
        }
    }

    #[test]
    fn the_navmesh_finds_a_path_when_visibility_does_and_none_shorter((mut level, radius) in level_and_radius()) {
        let both = |level: &Level| [Representation::Visibility, Representation::Navmesh].map(|kind| plan(level, kind, radius));
        let [visibility, navmesh] = both(&level).map(|planned| planned.map(|planned| planned.reaches_goal));
        prop_assert_eq!(visibility, navmesh);
        level.grid.portals.clear();
        if let [Ok(visibility), Ok(navmesh)] = both(&level) {
            prop_assert!(visibility.route.length() <= navmesh.route.length() + TOLERANCE);
        }
    }

    #[test]
    fn an_agent_that_fits_a_cell_gets_wherever_the_grid_leads(
        level in with_goal(),
        radius in prop::sample::select(&[0.0, 0.25, 0.49, 0.5]),
    ) {
        let goals: Vec<Cell> = level.goals.cells().collect();
        let mut searcher = Searcher::new(&level.grid, Diagonals::NoCorners);
        let expected = searcher.search(&Options::default(), level.start, &goals).unwrap();
        for representation in MADE {
            let map = NavMap::build_now(&level, spec(representation, radius)).unwrap();
            let query = map.query_now(level.start, &goals).unwrap();
            let found = NetworkSearcher::default().search(map.network(), &query, &Options::default()).unwrap();
            prop_assert_eq!(found.reaches_goal, expected.reaches_goal, "{:?}", representation);
            if let (Representation::Grid, Some((cost, expected))) = (representation, found.cost.zip(expected.cost)) {
                prop_assert!((cost - expected).abs() < TOLERANCE);
            }
        }
    }

    /// Against every pair of corners. A line is inside the outlines if the squares around its points are free.
    #[test]
    fn visibility_finds_the_shortest_way_around_the_outlines(level in roomy_level()) {
        let map = NavMap::build_now(&level, spec(Representation::Visibility, 0.25)).unwrap();
        let (start, goal) = (centre(level.start), centre(level.goals.cells().next().unwrap()));
        let points: Vec<DVec2> = [start].into_iter().chain(map.outlines().concat()).chain([goal]).collect();
        let is_inside = |from: usize, to: usize| {
            let (a, b) = (points[from], points[to]);
            // Walls are longer than the square, so one cannot lie between the lines of its corners unseen.
            let corners = [(-1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (1.0, -1.0), (0.0, 0.0)];
            let shifts = corners.map(|corner| DVec2::from(corner) * (0.25 - 1e-5));
            shifts.iter().all(|&shift| map.obstacles().is_clear(a + shift, b + shift, 0.0))
        };
        let found = plan(&level, Representation::Visibility, 0.25).unwrap().cost;
        let expected = naive::shortest(&points, is_inside);
        prop_assert!((found.unwrap_or(-1.0) - expected.unwrap_or(-1.0)).abs() < 1e-4, "{found:?}, not {expected:?}");
    }

    #[test]
    fn precise_smoothing_is_the_shortest_way_over_the_stops(level in roomy_level()) {
        let (route, obstacles) = (plan(&level, Representation::Grid, 0.3).unwrap().route, Obstacles::new_now(&level.grid));
        let points: Vec<DVec2> = route.points.iter().map(|point| point.at).collect();
        prop_assume!(!points.is_empty());
        let is_clear = |from, to| from < to && obstacles.is_clear(points[from], points[to], 0.3);
        let length = route.smoothed_now(&obstacles, 0.3, Smoothing::Precise).length();
        prop_assert!((length - naive::shortest(&points, is_clear).unwrap()).abs() < TOLERANCE);
    }
}
