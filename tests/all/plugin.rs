//! The plugin, in a rapier scene that is not the game's.

use std::time::Duration;

use bevy::{prelude::*, time::TimeUpdateStrategy};
use bevy_rapier3d::prelude::*;
use path_discovery::{
    ExplorationEnded, Explorer, Goal, PathDiscovery, PathDiscoveryPlugin, Side, Step,
};

use crate::embedded::{Cell, Field, trail};

const SIZE: f32 = 2.5;

#[derive(Resource, Default)]
struct Ends(Vec<Option<Entity>>);

fn centre((x, y): Cell) -> Vec3 {
    Vec3::new(x as f32, 0.0, y as f32) * SIZE + Vec3::new(-40.0, 7.0, 3.3)
}

/// Returns the app, the explorer and the goal. Neither they nor a sensor may count as a wall.
fn scene(field: &Field, speed: f32) -> (App, Entity, Entity) {
    let mut app = App::new();
    app.add_plugins((
        MinimalPlugins,
        TransformPlugin,
        RapierPhysicsPlugin::<NoUserData>::default(),
    ))
    .add_plugins(PathDiscoveryPlugin)
    .insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_millis(50)))
    .init_resource::<Ends>()
    .add_observer(|ended: On<ExplorationEnded>, mut ends: ResMut<Ends>| ends.0.push(ended.goal));
    let (world, at) = (app.world_mut(), |cell| Transform::from_translation(centre(cell)));
    for cell in (-1..13).flat_map(|x| (-1..13).map(move |y| (x, y))) {
        let block = (at(cell), Collider::cuboid(1.0, 1.0, 1.0));
        let mut block = world.spawn(block);
        if field.open.contains(&cell) {
            block.insert(Sensor);
        }
    }
    let goal = world.spawn((Goal, at((10, 10)), Collider::ball(0.5))).id();
    let parent = Transform::from_xyz(5.0, 0.0, 9.0).with_rotation(Quat::from_rotation_y(1.0));
    let local = GlobalTransform::from(at((1, 1))).reparented_to(&parent.into());
    let parent = world.spawn(parent).id();
    let brain = PathDiscovery::new(Explorer::new((1, 1), Side::East), SIZE).with_speed(speed);
    let agent = world.spawn((brain, local, ChildOf(parent), children![Collider::ball(0.5)])).id();
    app.finish();
    (app, agent, goal)
}

fn run_to_an_end(app: &mut App) -> Option<Entity> {
    for _ in 0..2000 {
        app.update();
        if let Some(end) = app.world_mut().resource_mut::<Ends>().0.pop() {
            return end;
        }
    }
    panic!("it never ends");
}

#[test]
fn an_entity_explores_colliders_as_the_explorer_does_cells_at_any_speed() {
    let mut outcomes = Vec::new();
    for (seed, speed) in (0..9).zip([33.0, 400.0, f32::INFINITY].into_iter().cycle()) {
        let mut field = Field::random(seed);
        field.open.retain(|&(x, _)| seed != 4 || x != 6);
        let mut twin = Explorer::new((1, 1), Side::East);
        let is_reached = trail(&mut twin, &field).1 == Step::Reached;
        let (mut app, agent, goal) = scene(&field, speed);
        assert_eq!(run_to_an_end(&mut app), is_reached.then_some(goal));
        let agent = app.world().entity(agent);
        assert!(
            agent.get::<PathDiscovery>().unwrap().explorer().discovered().eq(twin.discovered())
        );
        let place = agent.get::<GlobalTransform>().unwrap().translation();
        assert!(place.distance(centre(twin.cell())) < 1e-3, "{place}");
        outcomes.push(is_reached);
    }
    assert!(outcomes.contains(&true) && outcomes.contains(&false));
}

#[test]
fn it_waits_for_rapier_ends_once_and_can_resume() {
    let open = (0..144).map(|index| (index % 12, index / 12)).collect();
    let (mut app, agent, goal) = scene(&Field { open, goal: None }, 200.0);
    let set_active = |app: &mut App, is_active| {
        let mut rapier = app.world_mut().query::<&mut RapierConfiguration>();
        rapier.single_mut(app.world_mut()).unwrap().physics_pipeline_active = is_active;
    };
    let found = |app: &App| {
        app.world().get::<PathDiscovery>(agent).unwrap().explorer().discovered().count()
    };
    app.update();
    set_active(&mut app, false);
    (0..10).for_each(|_| app.update());
    assert_eq!(found(&app), 1);

    set_active(&mut app, true);
    assert_eq!(run_to_an_end(&mut app), Some(goal));
    app.update();
    assert!(app.world().resource::<Ends>().0.is_empty());

    app.world_mut().despawn(goal);
    app.world_mut().get_mut::<PathDiscovery>(agent).unwrap().resume();
    assert_eq!((run_to_an_end(&mut app), found(&app)), (None, 144));
}
