//! Turns keys and clicks into the player's orders.

use std::{f32::consts::TAU, sync::Arc};

use bevy::{ecs::system::SystemParam, prelude::*};

use super::{
    games,
    round::{Player, Round, in_play},
};
use crate::{
    game::{
        frame::FrameSet,
        input::{
            actions::{Actions, UiFocus},
            bindings::{Action, Way},
            keymap::Keymap,
        },
        services::settings::Settings,
        view::{
            camera::{kind::CameraKind, steering::Steering},
            pointer::Pointer,
            scene::pin::CellPin,
        },
        world::{
            agent::{Agent, Pace},
            pilot::Order,
            space,
        },
    },
    grid::{Cell, Tiling},
    level::Level,
};

const MOVES_PER_SECOND: f32 = 5.0;
/// How long a key must be held before it repeats, in seconds. Turning waits longer, since an
/// accidental extra turn is more annoying than an extra step.
const HOLD_TO_WALK: f32 = 0.22;
const HOLD_TO_TURN: f32 = 0.45;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<MapClick>()
        .add_systems(Update, steer.in_set(FrameSet::Input).run_if(in_play));
}

/// The player has clicked this cell on the floor plan.
#[derive(Message)]
pub(super) struct MapClick(pub Cell);

/// What the keys for walking go by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum KeyFrame {
    /// They step forward and turn.
    Body,
    /// Each steps its own way on screen. `up` is the hour of the level's direction that points up.
    Screen { up: i32, tiling: Tiling },
}

impl KeyFrame {
    /// The keys that step, each with its direction on screen in hours of a clock face.
    pub fn ways(tiling: Tiling) -> &'static [(Way, i32)] {
        use Way::{Back, Forward, ForwardLeft, ForwardRight, Left, Right};
        match tiling {
            Tiling::Hex => &[
                (ForwardLeft, -2),
                (Forward, 0),
                (ForwardRight, 2),
                (Left, -4),
                (Back, 6),
                (Right, 4),
            ],
            Tiling::Square | Tiling::Triangle => &[(Forward, 0), (Left, -3), (Back, 6), (Right, 3)],
        }
    }

    /// The order that an action gives. Waiting and sneaking are off in levels where they would only
    /// waste moves.
    fn order_of(self, action: Action, level: &Level) -> Option<Order> {
        let (way, sneaks) = match action {
            Action::Walk(way) => (way, false),
            Action::Sneak(way) => (way, !level.guards.is_empty()),
            Action::UsePortal => return Some(Order::Jump),
            Action::Wait if games::has_clock(level) => return Some(Order::Wait),
            _ => return None,
        };
        if let Self::Screen { up, tiling } = self
            && let Some((_, hours)) = Self::ways(tiling).iter().find(|(known, _)| *known == way)
        {
            return Some(Order::Toward { hour: up + hours, sneaks });
        }
        match way {
            Way::Forward => Some(if sneaks { Order::Sneak } else { Order::Forward }),
            Way::Left => Some(Order::Left),
            Way::Right => Some(Order::Right),
            Way::Back => Some(Order::Around),
            // Where this key has no side to step through, it is a second one for portals.
            Way::ForwardRight => Some(Order::Jump),
            Way::ForwardLeft => None,
        }
    }
}

/// What decides the [`KeyFrame`], besides the settings.
#[derive(SystemParam)]
pub(super) struct Viewpoint<'w> {
    camera: Res<'w, CameraKind>,
    steering: Res<'w, Steering>,
    keymap: Res<'w, Keymap>,
}

impl Viewpoint<'_> {
    /// The buttons on a touch screen always go by the body.
    pub fn offers_screen_keys(&self) -> bool {
        self.camera.is_overview() && !self.keymap.uses_touch
    }

    pub fn key_frame(&self, settings: &Settings, level: &Level) -> KeyFrame {
        if !(settings.screen_keys && self.offers_screen_keys()) {
            return KeyFrame::Body;
        }
        let tiling = level.grid.tiling();
        let turns = (self.steering.yaw / TAU * 12.0 / tiling.turn() as f32).round() as i32;
        KeyFrame::Screen { up: level.facing.hour() - turns * tiling.turn(), tiling }
    }
}

fn steer(
    (actions, pointer, focus): (Res<Actions>, Res<Pointer>, Res<UiFocus>),
    (viewpoint, settings): (Viewpoint, Res<Settings>),
    (mut round, mut pin): (ResMut<Round>, ResMut<CellPin>),
    mut map_clicks: MessageReader<MapClick>,
    player: Single<(&mut Agent, &mut Pace), With<Player>>,
) {
    let on_the_map = map_clicks.read().last().map(|click| click.0);
    if round.is_over() {
        return;
    }
    let (mut agent, mut pace) = player.into_inner();
    let run = agent.run();
    let pointed = pointer
        .floor
        .map(|at| space::cell_at(run.tiling(), at))
        .filter(|&cell| run.node_at(cell).is_reachable());
    pin.0 = pin.0.or(pointed.filter(|&cell| pointer.has_moved_lately && cell != run.cell()));
    let clicked = pointed.filter(|_| pointer.clicks > 0).or(on_the_map);
    let clicked = clicked.map(|cell| Order::WalkTo(run.frame().spot(cell)));

    let level = Arc::clone(run.level());
    let frame = viewpoint.key_frame(&settings, &level);
    let Some(pilot) = agent.pilot_mut() else { return };
    for order in actions.iter().filter_map(|action| frame.order_of(action, &level)).chain(clicked) {
        pilot.order(order);
        round.has_begun = true;
    }
    pilot.held = actions.held().rev().find_map(|(action, seconds)| {
        frame.order_of(action, &level).filter(|order| match order {
            Order::Forward | Order::Sneak | Order::Toward { .. } => seconds > HOLD_TO_WALK,
            Order::Jump => false,
            _ => seconds > HOLD_TO_TURN,
        })
    });
    round.has_begun |= pilot.held.is_some();
    // The agent speeds up as orders queue, so that a quick typist never waits for the animation.
    let hurry = 1.0 + pilot.orders_waiting().saturating_sub(1) as f32 * 0.6;
    pace.moves_per_second = if focus.has_dialog { 0.0 } else { MOVES_PER_SECOND * hurry };
}
