//! Path Discovery in a rapier scene of our own: a robot looks for a golden ball among crates.

use bevy::{core_pipeline::tonemapping::Tonemapping, prelude::*};
use bevy_rapier3d::prelude::*;
use path_discovery::{ExplorationEnded, Explorer, Goal, PathDiscovery, PathDiscoveryPlugin, Side};

fn main() -> AppExit {
    App::new()
        .add_plugins((DefaultPlugins, RapierPhysicsPlugin::<NoUserData>::default()))
        .add_plugins(PathDiscoveryPlugin)
        .add_systems(Startup, build_scene)
        .run()
}

fn build_scene(
    mut commands: Commands,
    mut meshes: ResMut<Assets<Mesh>>,
    mut materials: ResMut<Assets<StandardMaterial>>,
) {
    let mut thing = |mesh: Mesh, [red, green, blue]: [f32; 3], x: f32, y: f32, z: f32| {
        let material = MeshMaterial3d(materials.add(Color::srgb(red, green, blue)));
        (Mesh3d(meshes.add(mesh)), material, Transform::from_xyz(x, y, z))
    };
    commands.spawn(thing(Cuboid::new(13.0, 0.2, 13.0).into(), [0.2, 0.3, 0.5], 0.0, -0.1, 0.0));
    for (x, z) in (-6..=6_i8).flat_map(|x| (-6..=6_i8).map(move |z| (x, z))) {
        if x.abs() == 6 || z.abs() == 6 || (x % 3 == 0 && (x + 2 * z) % 5 != 0) {
            let cube = Cuboid::from_length(0.96).into();
            let model = thing(cube, [0.7, 0.55, 0.4], x.into(), 0.5, z.into());
            commands.spawn((model, Collider::cuboid(0.5, 0.5, 0.5)));
        }
    }
    commands.spawn((thing(Sphere::new(0.35).into(), [1.0, 0.8, 0.1], 5.0, 0.5, -4.0), Goal));

    // Cells are 1 unit wide, and the robot stands in the middle of the first.
    let brain = PathDiscovery::new(Explorer::new((0, 0), Side::North), 1.0).with_speed(6.0);
    let robot = thing(Cuboid::new(0.5, 0.5, 0.8).into(), [0.2, 0.9, 0.6], -5.0, 0.5, 5.0);
    commands.spawn((robot, brain)).observe(|ended: On<ExplorationEnded>| match ended.goal {
        Some(_) => println!("Found it."),
        None => println!("There is no way to the ball."),
    });

    let looking_in = |x, y, z| Transform::from_xyz(x, y, z).looking_at(Vec3::ZERO, Vec3::Y);
    commands.spawn((Camera3d::default(), Tonemapping::Reinhard, looking_in(0.0, 17.0, 8.0)));
    commands.spawn((DirectionalLight::default(), looking_in(3.0, 8.0, 5.0)));
}
