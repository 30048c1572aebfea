//! Paces the AI that the player races.

use bevy::prelude::*;

use super::round::{Player, Racer, Round, in_play};
use crate::{
    explore::NodeState,
    game::{
        frame::FrameSet,
        input::actions::UiFocus,
        services::settings::{Race, Settings},
        world::{
            agent::{Agent, Pace},
            space,
        },
    },
    sim::Run,
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (pace.in_set(FrameSet::SetUp), hide.in_set(FrameSet::Follow)).run_if(in_play),
    );
}

fn pace(
    mut round: ResMut<Round>,
    (settings, focus): (Res<Settings>, Res<UiFocus>),
    player: Single<&Agent, With<Player>>,
    racer: Single<(&Agent, &mut Pace), With<Racer>>,
) {
    if round.results().is_some() || player.run().level().is_a_game() {
        return;
    }
    let (agent, mut pace) = racer.into_inner();
    if let Some(speed) = settings.race.speed() {
        let is_running = round.has_begun && player.run().outcome().is_none() && !focus.has_dialog;
        *pace = if is_running { Pace::new(speed) } else { Pace::STILL };
        if agent.run().outcome().is_some() {
            round.racer_seconds = round.racer_seconds.or(Some(round.seconds));
        }
    } else {
        let behind = player.run().moves().saturating_sub(agent.run().moves());
        (pace.moves_per_second, pace.stop_at) = (5.0 + 4.0 * behind as f32, player.run().moves());
    }
}

fn hide(
    round: Res<Round>,
    settings: Res<Settings>,
    player: Single<&Agent, With<Player>>,
    racer: Single<(&Transform, &mut Visibility), With<Racer>>,
) {
    let (body, mut visibility) = racer.into_inner();
    let is_shown = round.results().is_some()
        || settings.race != Race::Off
            && !player.run().level().is_a_game()
            && may_be_seen(player.run(), body.translation);
    visibility.set_if_neq(if is_shown { Visibility::Inherited } else { Visibility::Hidden });
}

/// The racer is visible only in cells that the player has walked, whose exits they already know.
/// Anywhere else its movements would give the map away.
fn may_be_seen(player: &Run, racer: Vec3) -> bool {
    let tiling = player.tiling();
    let cell = space::cell_at(tiling, racer);
    let knows = |side| player.connection(cell, side) != crate::explore::Connection::Unknown;
    // The start counts as walked, but the side behind the player may still be unknown.
    let leaves_by_unknown_side = tiling.sides(cell).iter().any(|&side| {
        !knows(side) && (racer - space::centre(tiling, cell)).dot(space::unit(side)) > 0.0
    });
    player.node_at(cell).state == NodeState::Walked && !leaves_by_unknown_side
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::{explore::Strategy, level::testing::level};

    #[test]
    fn the_racer_shows_only_where_it_can_give_nothing_away() {
        let mut player =
            Run::new(Arc::new(level(r#"(map: [".", ".", "S", "G"])"#)), Strategy::Classic);
        player.sense_grid();
        let is_seen_at = |y: f32| may_be_seen(&player, Vec3::new(0.5, 0.0, y) * space::CELL);
        assert!(
            is_seen_at(2.5) && is_seen_at(2.1),
            "at the start, and leaving it by the known way"
        );
        assert!(!is_seen_at(1.5), "in a cell that was seen, but whose sides were not");
        assert!(!is_seen_at(2.7), "leaving by the side behind the start");
    }
}
