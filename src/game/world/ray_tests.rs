//! Physics rays against grid sensors, from every place that an agent could sense from.

use std::sync::Arc;

use bevy::{ecs::system::RunSystemOnce, prelude::*};
use bevy_rapier3d::prelude::ReadRapierContext;
use proptest::{prelude::*, strategy::Strategy as _};

use super::{
    agent::{Agent, Pace},
    headless::{self, finish_with_physics},
    rays::Rays,
};
use crate::{
    explore::{Decision, Strategy},
    grid::Cell,
    level::{
        Level,
        testing::{any_changing_level, level, seeded, with_any_ground},
    },
    sim::Run,
};

fn after_waiting(level: Level, moves: usize) -> Run {
    let mut run = Run::new(Arc::new(level), Strategy::Classic);
    for _ in 0..moves {
        run.carry_out(Decision::Wait);
    }
    run
}

/// Describes each ray that the two kinds of sensor read differently after so many moves.
fn differences(level: &Level, moves: usize) -> Vec<String> {
    let mut app = headless::app();
    app.world_mut().spawn((Agent::new(after_waiting(level.clone(), moves)), Pace::STILL));
    app.update();
    let level = Level { goals: default(), ..level.clone() };
    let compare = move |physics: ReadRapierContext| {
        let (physics, tiling) = (physics.single().unwrap(), level.grid.tiling());
        let mut found = Vec::new();
        for start in level.grid.cells().filter(|&cell| level.grid.is_open(cell)) {
            for &facing in tiling.directions() {
                let mut on_grid = after_waiting(Level { start, facing, ..level.clone() }, moves);
                let mut on_physics = on_grid.clone();
                on_grid.sense_grid();
                on_physics.sense(&Rays { physics: &physics, tiling });
                let pairs = on_grid.rays().iter().zip(on_physics.rays());
                let differing = pairs.filter(|(a, b)| (a.open, a.barrier) != (b.open, b.barrier));
                found.extend(differing.map(|pair| format!("{start} {facing:?}: {pair:?}")));
            }
        }
        found
    };
    app.world_mut().run_system_once(compare).unwrap()
}

fn any_busy_level() -> impl proptest::strategy::Strategy<Value = Level> {
    let depth = prop_oneof![1..9u8, Just(64)];
    (any_changing_level().prop_flat_map(with_any_ground), depth)
        .prop_map(|(level, depth)| Level { depth, ..level })
}

fn trails(level: Level) -> [Vec<Cell>; 2] {
    let run = after_waiting(level, 0);
    [finish_with_physics(run.clone()), run.finished()].map(|run| run.trail().to_vec())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_ray_reads_the_same_from_every_cell_at_any_time(level in any_busy_level(), moves in 0..12usize) {
        prop_assert_eq!(differences(&level, moves), [""; 0]);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn runs_agree_with_all_features_at_once(level in any_busy_level()) {
        let [physics, grid] = trails(level);
        prop_assert_eq!(physics, grid);
    }
}

#[test]
fn a_rotor_among_triangles_gives_one_trail_with_diagonal_sensors() {
    let level = level(include_str!("../../../tests/samples/rays-differ.ron"));
    for moves in 0..3 {
        assert_eq!(differences(&level, moves), [""; 0], "after {moves} moves");
    }
    let [physics, grid] = trails(level);
    assert_eq!((physics.len() - 1, physics), (18, grid));
}
