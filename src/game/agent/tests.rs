use std::{sync::Arc, time::Duration};

use bevy::time::TimeUpdateStrategy;
use proptest::prelude::*;

use super::*;
use crate::{
    explore::Strategy,
    game::{finish_with_physics, headless},
    level::{
        Level, builtin,
        testing::{any_level, level, seeded},
    },
};

fn start(level: Level) -> Run {
    Run::new(Arc::new(level), Strategy::Classic)
}

fn facts(run: &Run) -> (Vec<Cell>, usize, Option<crate::sim::Outcome>, usize) {
    (run.trail().to_vec(), run.turns(), run.outcome(), run.knowledge().mapped_count())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn physics_and_grid_sensors_give_the_same_run(level in any_level()) {
        let (physics, grid) = (finish_with_physics(start(level.clone())), start(level).finished());
        prop_assert!(facts(&physics) == facts(&grid));
    }
}

#[test]
fn one_ray_finds_every_goal_along_it_and_none_behind_a_wall() {
    let mut app = headless::app();
    let level = level(r#"(facing: East, sensors: (depth: 64), map: ["SG.GG#G"])"#);
    let pace = Pace { stop_at: 0, ..default() };
    let agent = app.world_mut().spawn((Agent::new(start(level)), pace)).id();
    (0..3).for_each(|_| app.update());
    let front = app.world().get::<Agent>(agent).unwrap().last_scan().unwrap().readings[0];
    assert_eq!((front.open, front.blocked, front.goals), (4, true, 0b1101));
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
    for builtin in builtin::GALLERY {
        app.world_mut().entity_mut(agent).insert(Agent::new(start(builtin.level())));
        while app.world().get::<Agent>(agent).unwrap().run().outcome().is_none() {
            app.update();
        }
        let run = app.world().get::<Agent>(agent).unwrap().run();
        assert_eq!(facts(run), facts(&start(builtin.level()).finished()), "{}", builtin.id);
    }
}
