//! Turns keys and clicks into the player's orders.

use std::sync::Arc;

use bevy::prelude::*;

use super::{
    games,
    round::{Player, Round, in_play},
};
use crate::{
    game::{
        frame::FrameSet,
        input::{
            actions::{Actions, UiFocus},
            bindings::Action,
        },
        view::{pointer::Pointer, scene::pin::CellPin},
        world::{
            agent::{Agent, Pace},
            pilot::Order,
            space,
        },
    },
    level::Level,
};

const MOVES_PER_SECOND: f32 = 5.0;
/// How long a key must be held before it repeats, in seconds. Turning waits longer, since an
/// accidental extra turn is more annoying than an extra step.
const HOLD_TO_WALK: f32 = 0.22;
const HOLD_TO_TURN: f32 = 0.45;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, steer.in_set(FrameSet::Input).run_if(in_play));
}

/// The order that an action gives. Waiting and sneaking are off in levels where they would only
/// waste moves.
fn order_of(action: Action, level: &Level) -> Option<Order> {
    match action {
        Action::Sneak if !level.guards.is_empty() => Some(Order::Sneak),
        Action::Forward | Action::Sneak => Some(Order::Forward),
        Action::TurnLeft => Some(Order::Left),
        Action::TurnRight => Some(Order::Right),
        Action::TurnAround => Some(Order::Around),
        Action::UsePortal => Some(Order::Jump),
        Action::Wait if games::has_clock(level) => Some(Order::Wait),
        _ => None,
    }
}

fn steer(
    (actions, pointer, focus): (Res<Actions>, Res<Pointer>, Res<UiFocus>),
    mut round: ResMut<Round>,
    mut pin: ResMut<CellPin>,
    player: Single<(&mut Agent, &mut Pace), With<Player>>,
) {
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
    let clicked =
        pointed.filter(|_| pointer.clicks > 0).map(|cell| Order::WalkTo(run.frame().spot(cell)));

    let level = Arc::clone(run.level());
    let Some(pilot) = agent.pilot_mut() else { return };
    for order in actions.iter().filter_map(|action| order_of(action, &level)).chain(clicked) {
        pilot.order(order);
        round.has_begun = true;
    }
    pilot.held = actions.held().rev().find_map(|(action, seconds)| {
        order_of(action, &level).filter(|order| match order {
            Order::Forward | Order::Sneak => seconds > HOLD_TO_WALK,
            _ => seconds > HOLD_TO_TURN,
        })
    });
    round.has_begun |= pilot.held.is_some();
    // The agent speeds up as orders queue, so that a quick typist never waits for the animation.
    let hurry = 1.0 + pilot.orders_waiting().saturating_sub(1) as f32 * 0.6;
    pace.moves_per_second = if focus.has_dialog { 0.0 } else { MOVES_PER_SECOND * hurry };
}
