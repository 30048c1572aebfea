//! The lab's crowd: thousands of agents that chase a target or gather items.

mod panel;
mod picture;

use std::{collections::VecDeque, sync::Arc, time::Duration};

use bevy::{input::keyboard::Key, prelude::*};

use super::{Lab, LabSet};
use crate::{
    crowd::{Crowd, Orders, Planner, Quest, Tick},
    game::{
        FrameSet,
        keys::Keys,
        rest::Wakefulness,
        settings::Machine,
        space,
        ui::{Notices, Pointer, UiFocus},
    },
    grid::Point,
    level::{Diagnostic, Level},
};

/// The frames in the plot.
const HISTORY: usize = 240;
const POSING_TICKS: usize = 150;

pub(super) fn plugin(app: &mut App) {
    let steering = (obey_keys, obey_pointer).in_set(FrameSet::Input);
    app.add_plugins((panel::plugin, picture::plugin)).add_systems(
        Update,
        (
            steering.distributive_run_if(shows_crowd),
            (muster, advance.run_if(shows_crowd)).chain().in_set(LabSet::Search),
            disband.before(FrameSet::Input).run_if(resource_exists::<Scene>),
        ),
    );
}

#[derive(Resource)]
struct Scene {
    level: Arc<Level>,
    crowd: Crowd,
    orders: Orders,
    /// The latest is last.
    ticks: VecDeque<(Planner, Tick)>,
    tool: Tool,
    is_paused: bool,
    /// The picture is out of date.
    has_moved: bool,
    is_repainted: bool,
}

/// What the left button does.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tool {
    Target,
    Danger,
    Erase,
}

fn shows_crowd(lab: Option<Res<Lab>>, scene: Option<Res<Scene>>) -> bool {
    lab.zip(scene)
        .is_some_and(|(lab, scene)| lab.shows_crowd && Arc::ptr_eq(&lab.level, &scene.level))
}

fn disband(mut commands: Commands, lab: Option<Res<Lab>>) {
    if lab.is_none_or(|lab| !lab.shows_crowd) {
        commands.remove_resource::<Scene>();
    }
}

fn muster(
    mut commands: Commands,
    (mut lab, scene): (ResMut<Lab>, Option<Res<Scene>>),
    (machine, mut notices): (Res<Machine>, ResMut<Notices>),
) {
    if !lab.shows_crowd || scene.is_some_and(|scene| Arc::ptr_eq(&scene.level, &lab.level)) {
        return;
    }
    let level = Arc::clone(&lab.level);
    let open = level.grid.cells().filter(|&cell| level.grid.is_open(cell)).count();
    let orders = Orders {
        count: (open / 2).clamp(1, 1000),
        planner: Planner::Field,
        quest: Quest::Chase,
        budget: Duration::from_millis(2),
        target: level.goals.cells().next().unwrap_or(level.start),
        avoidance: true,
    };
    match Crowd::new(&level.grid, orders, 1) {
        Ok(crowd) => {
            let mut scene = Scene {
                level,
                crowd,
                orders,
                ticks: VecDeque::new(),
                tool: Tool::Target,
                is_paused: machine.is_posing,
                has_moved: true,
                is_repainted: true,
            };
            for _ in (0..POSING_TICKS).filter(|_| machine.is_posing) {
                scene.tick(1.0 / 30.0);
            }
            commands.insert_resource(scene);
        }
        Err(reason) => {
            notices.report(Diagnostic::error(&lab.origin.to_string(), reason));
            lab.shows_crowd = false;
        }
    }
}

impl Scene {
    fn tick(&mut self, seconds: f32) {
        let tick = self.crowd.tick(seconds);
        self.ticks.push_back((self.orders.planner, tick));
        self.ticks.drain(..self.ticks.len().saturating_sub(HISTORY));
        self.has_moved = true;
    }

    fn order(&mut self, orders: Orders) {
        if orders != self.orders {
            self.crowd.set_orders(orders);
            (self.orders, self.has_moved) = (orders, true);
        }
    }

    fn scatter(&mut self) {
        self.crowd.scatter();
        self.has_moved = true;
    }
}

fn obey_keys(keys: Res<Keys>, mut scene: ResMut<Scene>) {
    for press in keys.fresh() {
        if press.key == Key::Space {
            scene.is_paused ^= true;
        } else if press.is_character("r") {
            scene.scatter();
        }
    }
}

fn obey_pointer(
    (pointer, lab): (Res<Pointer>, Res<Lab>),
    mut scene: ResMut<Scene>,
    mut last: Local<Option<Point>>,
) {
    let held = pointer.floor.filter(|_| pointer.is_down || pointer.clicks > 0);
    let at = held.map(|floor| space::point(floor) - lab.board.shift(0));
    let from = std::mem::replace(&mut *last, at);
    let Some(at) = at.filter(|&at| Some(at) != from) else { return };
    let (grid, from) = (&lab.level.grid, from.unwrap_or(at));
    if scene.tool == Tool::Target {
        let target = grid.tiling().cell_at(at);
        if grid.is_open(target) {
            let orders = Orders { target, quest: Quest::Chase, ..scene.orders };
            scene.order(orders);
        }
        return;
    }
    // A quick stroke leaves no gaps.
    let dabs = (at - from).length().ceil().clamp(1.0, 1000.0);
    let amount = if scene.tool == Tool::Danger { 1.0 } else { -1.0 };
    for dab in 1..=dabs as usize {
        scene.crowd.paint(grid.tiling().cell_at(from + (at - from) * (dab as f32 / dabs)), amount);
    }
    scene.is_repainted = true;
}

fn advance(
    time: Res<Time>,
    focus: Res<UiFocus>,
    mut scene: ResMut<Scene>,
    mut wakefulness: ResMut<Wakefulness>,
) {
    let is_running = !scene.is_paused && !focus.has_dialog;
    wakefulness.stay_awake_if(is_running);
    if is_running {
        scene.tick(time.delta_secs());
    }
}
