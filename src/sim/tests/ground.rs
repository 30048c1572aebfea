//! Terrain and portals.

use super::*;
use crate::level::testing::any_level_with_ground;

fn finished(level: &Level) -> Run {
    Run::new(Arc::new(level.clone()), Strategy::Classic).finished()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn classic_stops_short_of_a_goal_only_when_none_is_left_in_reach(level in any_level_with_ground()) {
        let (run, grid) = (finished(&level), &level.grid);
        assert_knows_only_the_truth(&run);
        for step in run.trail().windows(2) {
            let is_walked = step[0].direction_to(step[1]).is_some_and(|side| grid.can_step(step[0], side));
            prop_assert!(is_walked || run.world().exit_from(step[0]).is_some_and(|exit| exit.0 == step[1]));
        }
        for cell in grid.cells().filter(|&cell| run.node_at(cell).is_reachable()) {
            prop_assert_eq!(run.knowledge().cost(run.node_at(cell)).to_bits(), (grid.cost(cell) as f32).to_bits());
        }
        if run.outcome() != Some(Outcome::Reached) {
            let flood = Flood::new(grid, run.cell());
            for cell in grid.cells().filter(|&cell| flood.moves_to(cell).is_some()) {
                prop_assert!(run.node_at(cell).is_reachable() && !level.goals.contains(cell));
            }
            let was_possible = level.shortest_route().is_some();
            prop_assert_eq!(run.outcome() == Some(Outcome::GaveUp), was_possible);
            prop_assert!(!was_possible || grid.portals.iter().any(|portal| portal.one_way));
        }
    }

    #[test]
    fn terrain_changes_no_move_of_classic(mut level in any_level_with_ground()) {
        let with_terrain = finished(&level);
        level.grid.cells().for_each(|cell| level.grid.set_terrain(cell, None));
        prop_assert_eq!(finished(&level).trail().to_vec(), with_terrain.trail());
    }
}

#[test]
fn a_portal_is_one_move_at_its_own_cost() {
    let run = finished(&level(
        r#"(terrain: {'~': (cost: 4.0)}, portals: [(from: (2, 0), to: (4, 0), cost: 0.5)], map: ["S~.#.G"])"#,
    ));
    assert_eq!(run.trail(), [0, 1, 2, 4, 5].map(|x| Cell::new(x, 0)));
    assert!((run.cost() - 6.5).abs() < 1e-9);
}

#[test]
fn a_one_way_portal_is_left_until_nothing_else_is() {
    let run = finished(&level(
        r#"(portals: [(from: (6, 0), to: (9, 0), one_way: true)], facing: East, map: ["G....S..#.."])"#,
    ));
    assert!(run.trail().contains(&Cell::new(6, 0)));
    assert_eq!(run.outcome(), Some(Outcome::Reached));
}
