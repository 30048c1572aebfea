//! Bodies among walls and among each other.

use glam::Vec2;
use proptest::prelude::*;

use super::{AMPLE, FRAME, any_cell, chase, crowd, maze, planners, rough_grids};
use crate::{
    crowd::{
        Crowd, CrowdSettings, Objective, Planner,
        movement::body::{cell_at, centre},
    },
    grid::{Cell, Direction, Grid},
    level::generate::Rng,
    testing::seeded,
};

fn places(crowd: &Crowd) -> Vec<Vec2> {
    crowd.agents().map(|pose| pose.at).collect()
}

/// The least distance between two agents, in radii.
fn least_gap(crowd: &Crowd) -> f32 {
    let places = places(crowd);
    let pairs = (0..places.len()).flat_map(|one| (0..one).map(move |other| (one, other)));
    let gaps = pairs.map(|(one, other)| places[one].distance(places[other]));
    gaps.fold(f32::MAX, f32::min) / crowd.radius()
}

/// To the nearest side of a cell that cannot be crossed.
fn clearance(grid: &Grid, at: Vec2) -> f32 {
    let near = cell_at(at).around().chain([cell_at(at)]).filter(|&cell| grid.is_open(cell));
    let sides = near.flat_map(|cell| Direction::SQUARE.map(|side| (cell, side)));
    let distances = sides.filter(|&(cell, side)| !grid.can_step(cell, side)).map(|(cell, side)| {
        let out = 0.5 * (centre(cell.neighbour(side)) - centre(cell));
        let (middle, half) = (centre(cell) + out, out.perp().abs());
        at.distance(at.clamp(middle - half, middle + half))
    });
    distances.fold(f32::MAX, f32::min)
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn nobody_enters_a_wall_whatever_the_settings(
        grid in rough_grids(),
        planner in planners(),
        seed: u64,
    ) {
        let mut rng = Rng::new(seed);
        let mut crowd = crowd(&grid, chase(40, planner, any_cell(&grid, &mut rng)));
        for _ in 0..120 {
            let mut settings = crowd.settings;
            match rng.below(60) {
                0 => settings.count = rng.below(90),
                1 => settings.planner = rng.pick(&Planner::ALL).unwrap(),
                2 => settings.objective = rng.pick(&Objective::ALL).unwrap(),
                3 => settings.avoidance ^= true,
                4 => crowd.scatter(),
                5 => crowd.paint(any_cell(&grid, &mut rng), 0.5),
                6..9 => settings.target = any_cell(&grid, &mut rng),
                _ => {}
            }
            crowd.set_settings(settings);
            let before = places(&crowd);
            crowd.frame(1);
            for (pose, before) in crowd.agents().zip(before) {
                prop_assert!(grid.is_open(cell_at(pose.at)) && pose.heading.is_normalized());
                prop_assert!(clearance(&grid, pose.at) > crowd.radius() - 1e-4);
                // With that clearance at both ends, so short a move crosses no wall.
                let has_walked = pose.at.distance(before) < 1.4 * crowd.radius();
                let mut ways = grid.portals.iter().flat_map(|portal| portal.ways());
                prop_assert!(has_walked || ways.any(|(entry, _)| entry == cell_at(before)));
            }
        }
    }
}

#[test]
fn a_crowd_gathers_keeps_apart_and_comes_to_rest() {
    let target = Cell::new(6, 6);
    for planner in [Planner::AStar, Planner::Field] {
        let mut crowd = crowd(&Grid::new(13, 13), chase(300, planner, target));
        crowd.run(500, AMPLE);
        let mut walked = 0.0;
        for _ in 0..50 {
            let before = places(&crowd);
            crowd.frame(AMPLE);
            walked += crowd.agents().zip(before).map(|(now, at)| now.at.distance(at)).sum::<f32>();
        }
        let speed = walked / (300.0 * 50.0 * FRAME);
        assert!(crowd.agents().all(|pose| pose.at.distance(centre(target)) < 5.0));
        assert!(least_gap(&crowd) > 1.7, "{planner:?} {}", least_gap(&crowd));
        assert!(speed < 0.1, "{planner:?} {speed}");
    }
}

#[test]
fn a_crush_in_corridors_does_not_tremble() {
    let mut crowd = crowd(&maze(6), chase(400, Planner::Field, Cell::new(3, 3)));
    crowd.run(300, AMPLE);
    let [first, second, third] = [(); 3].map(|()| {
        crowd.frame(AMPLE);
        places(&crowd)
    });
    let visible = 0.02 * crowd.radius();
    let turns_back = |&agent: &usize| {
        (second[agent] - first[agent]).dot(third[agent] - second[agent]) < -visible * visible
    };
    let trembling = (0..400).filter(turns_back).count();
    assert!(trembling < 12, "{trembling}");
}

#[test]
fn a_heap_comes_apart_when_avoidance_begins() {
    let settings = chase(150, Planner::Field, Cell::new(5, 5));
    let mut crowd = crowd(&Grid::new(11, 11), CrowdSettings { avoidance: false, ..settings });
    crowd.run(300, AMPLE);
    assert!(least_gap(&crowd) < 0.01);
    crowd.set_settings(settings);
    crowd.run(300, AMPLE);
    assert!(least_gap(&crowd) > 1.7, "{}", least_gap(&crowd));
}

#[test]
fn a_door_does_not_jam() {
    let mut grid = Grid::new(24, 9);
    for y in (0..9).filter(|&y| y != 4) {
        grid.set_wall(Cell::new(8, y), Direction::East, true);
    }
    for planner in [Planner::AStar, Planner::Field] {
        let mut crowd = crowd(&grid, chase(120, planner, Cell::new(22, 4)));
        crowd.run(800, AMPLE);
        assert!(crowd.bodies.iter().all(|body| body.cell.x > 8), "{planner:?}");
    }
}

#[test]
fn odd_counts_and_times_are_harmless() {
    fn is_shared(_: &(impl Send + Sync)) {}
    let mut crowd = crowd(&maze(2), chase(usize::MAX, Planner::Field, Cell::new(0, 0)));
    is_shared(&crowd);
    assert_eq!(crowd.agents().count(), 10_000);
    crowd.set_settings(CrowdSettings { count: 0, ..crowd.settings });
    let before = places(&crowd);
    for seconds in [0.0, -1.0, f32::NAN] {
        crowd.tick(seconds);
    }
    assert_eq!((before.len(), &places(&crowd)), (1, &before));
    crowd.tick(f32::INFINITY);
    assert!(places(&crowd)[0].distance(before[0]) < 0.5);
}
