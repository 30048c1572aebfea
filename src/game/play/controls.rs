//! Turns keys and clicks into the player's orders.

use bevy::{input::keyboard::Key, prelude::*};

use super::{PlayCommand, Player, in_play, round::Round};
use crate::game::{
    FrameSet,
    agent::{Agent, Order, Pace},
    keys::Keys,
    scene::Pin,
    space,
    ui::{Dialog, Pointer, UiFocus},
};

const MOVES_PER_SECOND: f32 = 5.0;
/// How long a key must be down before it repeats, in seconds. A turn waits longer, since one too
/// many is more of a nuisance.
const HOLD_TO_WALK: f32 = 0.22;
const HOLD_TO_TURN: f32 = 0.45;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (command, steer).chain().in_set(FrameSet::Input).run_if(in_play));
}

/// By position, so that the same four keys work on any keyboard layout.
fn order_of(code: KeyCode, is_sneaking: bool) -> Option<Order> {
    match code {
        KeyCode::KeyW | KeyCode::ArrowUp if is_sneaking => Some(Order::Sneak),
        KeyCode::Space => Some(Order::Wait),
        KeyCode::KeyW | KeyCode::ArrowUp => Some(Order::Forward),
        KeyCode::KeyD | KeyCode::ArrowRight => Some(Order::Right),
        KeyCode::KeyS | KeyCode::ArrowDown => Some(Order::Around),
        KeyCode::KeyA | KeyCode::ArrowLeft => Some(Order::Left),
        KeyCode::KeyE => Some(Order::Jump),
        _ => None,
    }
}

fn command(
    mut keys: ResMut<Keys>,
    mut commands: MessageWriter<PlayCommand>,
    mut dialog: ResMut<Dialog>,
) {
    keys.defer_after(|press| press.is_character("r") || press.key == Key::Enter);
    for press in keys.fresh().filter(|press| order_of(press.code, false).is_none()) {
        if press.is_character("r") {
            commands.write(PlayCommand::Retry);
        } else if press.is_character("h") {
            commands.write(PlayCommand::Hint);
        } else if press.key == Key::Enter {
            commands.write(PlayCommand::Next);
        } else if press.is_character("l") {
            *dialog = Dialog::Levels;
        }
    }
}

fn steer(
    (keys, pointer, focus): (Res<Keys>, Res<Pointer>, Res<UiFocus>),
    mut round: ResMut<Round>,
    mut pin: ResMut<Pin>,
    player: Single<(&mut Agent, &mut Pace), With<Player>>,
) {
    if round.ending.is_some() {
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

    // Where nothing else moves, waiting and sneaking would only waste moves.
    let (has_guards, has_clock) = (!run.guards().is_empty(), super::games::has_clock(run.level()));
    let order_of = |code: KeyCode, with_shift: bool| {
        order_of(code, with_shift && has_guards).filter(|&order| order != Order::Wait || has_clock)
    };
    let Some(pilot) = agent.pilot_mut() else { return };
    for order in
        keys.fresh().filter_map(|press| order_of(press.code, press.with_shift)).chain(clicked)
    {
        pilot.order(order);
        round.has_begun = true;
    }
    pilot.held = keys.held().rev().find_map(|(code, seconds)| {
        order_of(code, keys.is_shifted()).filter(|order| match order {
            Order::Jump => false,
            Order::Forward | Order::Sneak => seconds > HOLD_TO_WALK,
            _ => seconds > HOLD_TO_TURN,
        })
    });
    round.has_begun |= pilot.held.is_some();
    // A quick typist is never made to wait for the animation.
    let hurry = 1.0 + pilot.orders_waiting().saturating_sub(1) as f32 * 0.6;
    pace.moves_per_second = if focus.has_dialog { 0.0 } else { MOVES_PER_SECOND * hurry };
}
