//! Who gets a plan, when, and where it leads.

use std::time::Duration;

use super::{AMPLE, chase, crowd, maze};
use crate::{
    crowd::{
        Crowd, CrowdSettings, Objective, Planner, goals::SLICE, movement::body::centre,
        simulation::CrowdError,
    },
    grid::{Cell, Direction, Grid, Portal, Tiling},
    testing::in_smallest_slices,
    work::finish,
};

const CORNER: Cell = Cell::new(0, 0);

#[test]
fn none_starves_while_the_target_moves_every_frame() {
    let grid = maze(16);
    for planner in Planner::ALL {
        let mut crowd =
            crowd(&grid, CrowdSettings { avoidance: false, ..chase(40, planner, CORNER) });
        // The second corner shows that agents are served again, and not only once.
        for corner in [CORNER, Cell::new(15, 15)] {
            let targets = [corner, grid.steps(corner).next().unwrap().1];
            let mut has_come = [false; 40];
            for frame in 0..3000 {
                crowd.retarget(targets[frame % 2]);
                assert!(crowd.frame(1).expanded <= SLICE);
                for (has_come, body) in has_come.iter_mut().zip(&crowd.bodies) {
                    *has_come |= targets.contains(&body.cell);
                }
                if has_come == [true; 40] {
                    break;
                }
            }
            assert_eq!(has_come, [true; 40], "{planner:?}");
        }
    }
}

#[test]
fn agents_set_out_before_their_paths_are_known() {
    let target = Cell::new(299, 299);
    for planner in Planner::ALL {
        let mut crowd = crowd(&Grid::new(300, 300), chase(20, planner, target));
        (0..20).for_each(|agent| crowd.put(agent, Cell::new(agent as i32, 0)));
        let distances = |crowd: &Crowd| -> Vec<f32> {
            crowd.agents().map(|pose| pose.at.distance(centre(target))).collect()
        };
        let before = distances(&crowd);
        assert!((0..15).all(|_| crowd.frame(1).finished == 0));
        assert!(crowd.agents().all(|pose| pose.is_unplanned));
        assert!(distances(&crowd).iter().zip(before).all(|(now, before)| now + 0.5 < before));
    }
}

#[test]
fn an_unfinished_search_leads_around_a_wall() {
    let mut grid = Grid::new(80, 80);
    grid.set_wall(Cell::new(0, 40), Direction::East, true);
    let mut crowd = crowd(&grid, chase(1, Planner::Dijkstra, Cell::new(79, 40)));
    crowd.put(0, Cell::new(0, 40));
    assert!((0..50).all(|_| crowd.frame(1).finished == 0));
    assert!(crowd.bodies[0].cell.x >= 2);
}

#[test]
fn a_path_longer_than_an_agent_keeps_is_walked_to_its_end() {
    let mut crowd = crowd(&Grid::new(400, 1), chase(1, Planner::AStar, CORNER));
    crowd.put(0, Cell::new(399, 0));
    let searches: usize = (0..5200).map(|_| crowd.frame(1).finished).sum();
    assert_eq!((crowd.bodies[0].cell, searches), (CORNER, 3));
}

#[test]
fn planning_rests_until_something_changes() {
    for planner in Planner::ALL {
        let mut crowd = crowd(&maze(8), chase(100, planner, CORNER));
        let searches = if planner == Planner::Field { 1 } else { 100 };
        assert_eq!(crowd.pending(), 100);
        for target in [CORNER, Cell::new(5, 5)] {
            crowd.retarget(target);
            let (first, second) = (crowd.tick(0.0), crowd.tick(0.0));
            assert_eq!((first.finished, first.pending, second.expanded), (searches, 0, 0));
            assert!(crowd.agents().all(|pose| !pose.is_unplanned));
            assert_eq!(crowd.flow(CORNER).is_some(), searches == 1 && target != CORNER);
        }
    }
}

#[test]
fn no_planning_time_still_allows_one_slice() {
    let settings =
        CrowdSettings { planning_limit: Duration::ZERO, ..chase(5, Planner::Field, CORNER) };
    assert_eq!(crowd(&maze(16), settings).tick(0.0).expanded, SLICE);
}

#[test]
fn the_old_field_serves_until_the_new_one_comes() {
    let mut crowd = crowd(&Grid::new(200, 1), chase(1, Planner::Field, CORNER));
    let flows = |crowd: &Crowd| [10, 190].map(|x| crowd.flow(Cell::new(x, 0)).unwrap().x);
    crowd.frame(AMPLE);
    crowd.retarget(Cell::new(199, 0));
    assert_eq!(flows(&crowd), [9, 189]);
    crowd.frame(1);
    assert_eq!(flows(&crowd), [9, 191]);
    crowd.frame(AMPLE);
    assert_eq!(flows(&crowd), [11, 191]);
}

#[test]
fn danger_is_shunned_until_it_is_cleared() {
    let (hazard, target) = (Cell::new(8, 4), Cell::new(16, 4));
    for planner in Planner::ALL {
        let mut crowd = crowd(&Grid::new(17, 9), chase(3, planner, target));
        for is_dangerous in [true, false] {
            crowd.scatter();
            (0..3).for_each(|agent| crowd.put(agent, Cell::new(agent as i32, 4)));
            // The plans are older than the danger.
            crowd.frame(AMPLE);
            if is_dangerous {
                crowd.paint(hazard, 1.0);
            } else {
                crowd.clear_danger();
            }
            let mut nearest = f32::MAX;
            for _ in 0..350 {
                crowd.frame(1);
                let distances = crowd.agents().map(|pose| pose.at.distance(centre(hazard)));
                nearest = distances.fold(nearest, f32::min);
            }
            assert!(if is_dangerous { nearest > 2.0 } else { nearest < 0.5 }, "{planner:?}");
            assert!(crowd.agents().all(|pose| pose.at.distance(centre(target)) < 1.0));
        }
    }
}

#[test]
fn paint_fades_stops_at_walls_and_is_erased() {
    let mut grid = Grid::new(7, 1);
    grid.set_wall(Cell::new(2, 0), Direction::West, true);
    let mut crowd = crowd(&grid, chase(1, Planner::Field, CORNER));
    let mut paint = |x, amount| {
        crowd.paint(Cell::new(x, 0), amount);
        (-1..7).map(|x| crowd.danger(Cell::new(x, 0))).collect::<Vec<_>>()
    };
    let dab = [0.0, 0.0, 0.0, 1.0, 0.5, 0.125, 0.0, 0.0];
    assert_eq!([paint(2, 1.0), paint(2, f32::NAN), paint(-1, 1.0)], [dab; 3]);
    assert_eq!(paint(2, f32::INFINITY), [0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 0.0, 0.0]);
    assert_eq!(paint(2, -8.0), [0.0; 8]);
}

#[test]
fn a_target_out_of_reach_leaves_agents_standing() {
    let mut grid = Grid::new(8, 1);
    grid.set_solid(Cell::new(6, 0), true);
    for planner in Planner::ALL {
        for x in [6, 7, -1, i32::MAX] {
            let settings = CrowdSettings { avoidance: false, ..chase(4, planner, Cell::new(x, 0)) };
            let mut crowd = crowd(&grid, settings);
            let before: Vec<_> = crowd.agents().collect();
            crowd.run(20, AMPLE);
            let moved = crowd.agents().zip(before).map(|(now, then)| now.at.distance(then.at));
            assert!(moved.sum::<f32>() < 1e-4);
            assert_eq!((crowd.pending(), crowd.flow(settings.target)), (0, None));
            crowd.retarget(CORNER);
            crowd.run(100, AMPLE);
            assert!(crowd.bodies.iter().all(|body| body.cell == CORNER));
        }
    }
}

#[test]
fn agents_take_portals() {
    let mut grid = Grid::new(12, 3);
    (0..3).for_each(|y| grid.set_solid(Cell::new(7, y), true));
    grid.portals.push(Portal { from: CORNER, to: Cell::new(8, 1), cost: 1.0, one_way: true });
    for planner in Planner::ALL {
        let mut crowd = crowd(&grid, chase(12, planner, Cell::new(11, 1)));
        crowd.run(400, 1);
        assert!(crowd.bodies.iter().all(|body| body.cell.x > 7), "{planner:?}");
    }
}

#[test]
fn items_are_gathered_and_come_back_elsewhere() {
    for planner in Planner::ALL {
        let settings = CrowdSettings { objective: Objective::Items, ..chase(5, planner, CORNER) };
        let mut crowd = crowd(&maze(12), settings);
        for _ in 0..1000 {
            let (items, gathered) = (crowd.items().to_vec(), crowd.gathered());
            crowd.frame(4);
            let gone = items.iter().zip(crowd.items()).filter(|(before, now)| before != now);
            let reached = gone.filter(|&(&item, _)| crowd.bodies.iter().any(|it| it.cell == item));
            assert_eq!((crowd.items().len(), reached.count()), (3, crowd.gathered() - gathered));
        }
        assert!(crowd.gathered() >= 5, "{planner:?} {}", crowd.gathered());
    }
}

#[test]
fn a_level_without_room_or_squares_is_refused() {
    let mut full = Grid::new(1, 1);
    full.set_solid(CORNER, true);
    let settings = chase(1, Planner::AStar, CORNER);
    let refusal = |grid: &Grid| finish(|budget| Crowd::new(grid, settings, 0, budget)).err();
    assert_eq!(refusal(&full), Some(CrowdError::NoOpenCell));
    assert_eq!(refusal(&Grid::tiled(Tiling::Hex, 4, 4)), Some(CrowdError::NeedsSquares));
}

#[test]
fn a_crowd_that_is_set_up_in_slices_is_the_same_crowd() {
    let (grid, settings) = (maze(32), chase(50, Planner::Field, CORNER));
    let whole = crowd(&grid, settings);
    let sliced = in_smallest_slices(2 * 32 * 32, grid.width() as u64, async move |budget| {
        Crowd::new(&grid, settings, 7, &budget).await.unwrap()
    });
    assert!(sliced.agents().eq(whole.agents()));
}
