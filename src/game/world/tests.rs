use std::{collections::HashSet, sync::Arc, time::Duration};

use bevy::{prelude::*, time::TimeUpdateStrategy};
use proptest::{prelude::*, strategy::Strategy as _};

use super::{
    agent::{Agent, Pace, Phase, StepEvent, Stepped},
    colliders,
    headless::{self, finish_with_physics},
    pilot::{Order, Pilot},
};
use crate::{
    explore::{Barrier, NodeState, Strategy},
    grid::{Cell, Direction},
    level::{
        Level, builtin,
        testing::{
            any_changing_level, any_level, any_level_with_ground, any_tiled_level, level, seeded,
            with_any_ground,
        },
    },
    sim::{Outcome, Review, Run, Toggle, tests::assert_knows_only_the_truth},
    work,
};

fn start(level: Level) -> Run {
    Run::new(Arc::new(level), Strategy::Classic)
}

fn facts(run: &Run) -> (Vec<Cell>, usize, Option<Outcome>, usize) {
    (run.trail().to_vec(), run.turns(), run.outcome(), run.knowledge().mapped_count())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn physics_and_grid_sensors_give_the_same_run(level in prop_oneof![any_level(), any_level_with_ground()]) {
        let (physics, grid) = (finish_with_physics(start(level.clone())), start(level).finished());
        prop_assert!(facts(&physics) == facts(&grid));
    }

    #[test]
    fn they_agree_on_every_tiling_with_any_senses_and_goals(level in any_tiled_level().prop_flat_map(with_any_ground)) {
        let (physics, grid) = (finish_with_physics(start(level.clone())), start(level).finished());
        prop_assert!(facts(&physics) == facts(&grid));
    }

    #[test]
    fn they_agree_while_doors_and_rotors_move(level in any_changing_level()) {
        let (physics, grid) = (finish_with_physics(start(level.clone())), start(level).finished());
        prop_assert!(facts(&physics) == facts(&grid));
    }
}

#[test]
fn it_is_the_doors_collider_that_stops_a_ray() {
    use bevy_rapier3d::prelude::CollisionGroups;
    let front_ray = |has_collider: bool| {
        let mut app = headless::app();
        let level = level(r#"(facing: East, doors: [(cell: (1, 0), side: East)], map: ["S..G"])"#);
        let agent = app.world_mut().spawn(Agent::new(start(level))).id();
        app.update();
        let mut bodies = app.world_mut().query::<(&CollisionGroups, &mut Transform)>();
        for (groups, mut body) in bodies.iter_mut(app.world_mut()) {
            if groups.memberships == colliders::DOORS && !has_collider {
                body.translation.y -= 5.0;
            }
        }
        app.world_mut().entity_mut(agent).insert(Pace { stop_at: 0, ..default() });
        app.update();
        app.world_mut().get_mut::<Agent>(agent).unwrap().restart();
        app.update();
        let front = app.world().get::<Agent>(agent).unwrap().run().rays()[0];
        (front.open, front.barrier)
    };
    assert_eq!(front_ray(true), (1, Some(Barrier::Door)));
    assert_eq!(front_ray(false), (3, None));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn walls_toggled_at_any_moment_fall_the_same_way_on_grid_sensors(
        level in any_changing_level(),
        clicks in prop::collection::vec(any::<(prop::sample::Index, prop::sample::Index, bool)>(), 30),
    ) {
        let mut app = headless::app();
        app.insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_millis(60)));
        let entity = app.world_mut().spawn((Agent::new(start(level.clone())), Pace::new(10.0))).id();
        let cells: Vec<Cell> = level.grid.cells().collect();
        for (cell, side, is_block) in clicks {
            app.update();
            let cell = *cell.get(&cells);
            let side: Direction = *side.get(level.grid.tiling().sides(cell));
            let toggle = if is_block { Toggle::Block(cell) } else { Toggle::Wall(cell, side) };
            let mut agent = app.world_mut().get_mut::<Agent>(entity).unwrap();
            if agent.run().outcome().is_none() && agent.can_toggle(toggle) {
                agent.toggle(toggle);
            }
        }
        app.world_mut().entity_mut(entity).insert(Pace::default());
        let run = settle(&mut app, entity);
        prop_assert_eq!(facts(&run), facts(&run.restarted().finished()));
    }

    #[test]
    fn a_players_waits_and_turns_replay_exactly_in_any_world(
        level in any_changing_level(),
        orders in prop::collection::vec(prop_oneof![3 => any_order(), 1 => Just(Order::Sneak), 1 => Just(Order::Wait)], 0..40),
    ) {
        let mut pilot = Pilot::default();
        for order in orders {
            pilot.order(order);
        }
        let mut app = headless::app();
        let agent = app.world_mut().spawn(Agent::piloted(start(level.clone()), pilot)).id();
        settle(&mut app, agent);
        let pilot = app.world_mut().get_mut::<Agent>(agent).unwrap().into_inner().pilot_mut().unwrap();
        pilot.close();
        let review = work::finish(|budget| Review::of_a_player(Arc::new(level), pilot.record(), budget));
        prop_assert_eq!(facts(&review.run), facts(&settle(&mut app, agent)));
    }
}

#[test]
fn one_ray_finds_every_goal_along_it_and_none_behind_a_wall() {
    let mut app = headless::app();
    let level = level(r#"(facing: East, sensors: (depth: 64), map: ["SG.GG#G"])"#);
    let pace = Pace { stop_at: 0, ..default() };
    let agent = app.world_mut().spawn((Agent::new(start(level)), pace)).id();
    (0..3).for_each(|_| app.update());
    let agent = app.world().get::<Agent>(agent).unwrap();
    let front = agent.run().rays()[0];
    assert_eq!((front.open, front.barrier), (4, Some(Barrier::Wall)));
    let goals = (0..7).filter(|&x| agent.run().node_at(Cell::new(x, 0)).is_goal);
    assert_eq!(goals.collect::<Vec<_>>(), [1, 3, 4]);
}

#[test]
fn neither_frame_rate_nor_speed_changes_the_trail() {
    let level = builtin::find("last-look").unwrap().level();
    let expected = start(level.clone()).finished();
    for (frame_millis, speed) in
        [(4, 30.0), (16, 4.0), (33, 250.0), (250, 1.0), (16, f32::INFINITY)]
    {
        let mut app = headless::app();
        app.insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_millis(
            frame_millis,
        )));
        let agent =
            app.world_mut().spawn((Agent::new(start(level.clone())), Pace::new(speed))).id();
        let mut frames = 0;
        while app.world().get::<Agent>(agent).unwrap().run().outcome().is_none() {
            app.update();
            frames += 1;
            assert!(frames < 5000);
        }
        let run = app.world().get::<Agent>(agent).unwrap().run();
        assert_eq!(facts(run), facts(&expected));
        let moves_allowed = (frames * frame_millis) as f32 / 1000.0 * speed;
        assert!(run.moves() as f32 <= moves_allowed);
    }
}

#[test]
fn a_new_level_is_never_sensed_through_the_old_ones_walls() {
    let mut app = headless::app();
    let agent = app.world_mut().spawn_empty().id();
    for builtin in builtin::GALLERY.iter().chain(builtin::WORLDS) {
        app.world_mut().entity_mut(agent).insert(Agent::new(start(builtin.level())));
        while app.world().get::<Agent>(agent).unwrap().run().outcome().is_none() {
            app.update();
        }
        let run = app.world().get::<Agent>(agent).unwrap().run();
        assert_eq!(facts(run), facts(&start(builtin.level()).finished()), "{}", builtin.id);
    }
}

fn any_order() -> impl proptest::strategy::Strategy<Value = Order> {
    prop_oneof![
        4 => Just(Order::Forward),
        3 => prop::sample::select(vec![Order::Right, Order::Around, Order::Left]),
    ]
}

fn settle(app: &mut App, agent: Entity) -> Run {
    loop {
        app.update();
        let agent = app.world().get::<Agent>(agent).unwrap();
        if agent.is_waiting() || agent.phase == Phase::Done {
            return agent.run().clone();
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_player_crosses_no_wall_knows_only_what_was_sensed_and_replays_exactly(
        level in any_level(),
        orders in prop::collection::vec(any_order(), 0..80),
    ) {
        let mut pilot = Pilot::default();
        for &order in &orders {
            pilot.order(order);
        }
        let mut app = headless::app();
        let agent = app.world_mut().spawn(Agent::piloted(start(level.clone()), pilot)).id();
        let played = settle(&mut app, agent);

        // The same orders, on the level's own walls.
        let (mut cell, mut facing) = (level.start, level.facing);
        let (mut trail, mut touched) = (vec![cell], HashSet::from([cell]));
        for order in orders.iter().map(Some).chain([None]) {
            if level.goals.contains(cell) {
                break;
            }
            for direction in [0, 1, 3].map(|quarters| facing.turned(quarters)) {
                let ray = (0..level.depth).map(|steps| cell.along(direction, steps.into()));
                let open = ray.take_while(|&from| level.grid.can_step(from, direction)).count() as i32;
                touched.extend((1..=(open + 1).min(level.depth.into())).map(|steps| cell.along(direction, steps)));
            }
            match order {
                Some(Order::Right) => facing = facing.turned(1),
                Some(Order::Around) => facing = facing.turned(2),
                Some(Order::Left) => facing = facing.turned(3),
                Some(_) if level.grid.can_step(cell, facing) => {
                    cell = cell.neighbour(facing);
                    trail.push(cell);
                }
                _ => {}
            }
        }
        // A run with nothing left to find ends before its orders do.
        if matches!(played.outcome(), None | Some(Outcome::Reached)) {
            prop_assert_eq!(played.trail(), &trail);
            prop_assert_eq!(played.knowledge().mapped_count(), touched.len());
            prop_assert!(touched.iter().all(|&cell| played.node_at(cell).state != NodeState::Unmapped));
        }
        prop_assert!(trail.starts_with(played.trail()));
        assert_knows_only_the_truth(&played);

        let mut entity = app.world_mut().entity_mut(agent);
        let pilot = entity.get_mut::<Agent>().unwrap().into_inner().pilot_mut().unwrap();
        pilot.close();
        let review = work::finish(|budget| Review::of_a_player(Arc::new(level), pilot.record(), budget));
        let finished = settle(&mut app, agent);
        app.world_mut().get_mut::<Agent>(agent).unwrap().restart();
        prop_assert_eq!(facts(&settle(&mut app, agent)), facts(&finished));
        prop_assert_eq!(facts(&review.run), facts(&finished));
    }
}

#[test]
fn stepping_says_what_happened_in_order() {
    use StepEvent::{Bumped, Ended, Found, Moved, Reached, Turned};
    let mut pilot = Pilot::default();
    for order in [Order::Forward, Order::Right, Order::Forward, Order::Forward] {
        pilot.order(order);
    }
    let mut app = headless::app();
    let level = level(r#"(facing: North, map: ["S.G"])"#);
    let agent = app.world_mut().spawn(Agent::piloted(start(level), pilot)).id();
    let mut events = Vec::new();
    while app.world().get::<Agent>(agent).unwrap().phase != Phase::Done {
        app.update();
        events.extend(app.world_mut().resource_mut::<Messages<Stepped>>().drain());
    }
    let found = Found { cells: 2, sees_goal: true };
    let expected = [found, Bumped, Turned, Moved, Moved, Reached, Ended(Outcome::Reached)];
    assert_eq!(events, expected.map(|event| Stepped { agent, event }));
}
