//! Paces the AI that the player races.

use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Player, Racer, games::is_a_game, in_play, round::Round};
use crate::{
    explore::NodeState,
    game::{
        FrameSet,
        agent::{Agent, Pace},
        settings::Settings,
        space,
        ui::UiFocus,
    },
    sim::Run,
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (pace.in_set(FrameSet::Direct), hide.in_set(FrameSet::Frame)).run_if(in_play),
    );
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::game) enum Race {
    Off,
    #[default]
    MoveForMove,
    Stroll,
    Jog,
    Sprint,
}

impl Race {
    pub(super) const ALL: [Self; 5] =
        [Self::Off, Self::MoveForMove, Self::Stroll, Self::Jog, Self::Sprint];

    pub(super) const fn name(self) -> &'static str {
        match self {
            Self::Off => "No race",
            Self::MoveForMove => "Move for move",
            Self::Stroll => "Real time: stroll",
            Self::Jog => "Real time: jog",
            Self::Sprint => "Real time: sprint",
        }
    }

    /// In moves a second, for a race in real time.
    pub(super) const fn speed(self) -> Option<f32> {
        match self {
            Self::Off | Self::MoveForMove => None,
            Self::Stroll => Some(1.2),
            Self::Jog => Some(2.2),
            Self::Sprint => Some(3.8),
        }
    }
}

fn pace(
    mut round: ResMut<Round>,
    (settings, focus): (Res<Settings>, Res<UiFocus>),
    player: Single<&Agent, With<Player>>,
    rival: Single<(&Agent, &mut Pace), With<Racer>>,
) {
    if round.results().is_some() || is_a_game(player.run().level()) {
        return;
    }
    let (agent, mut pace) = rival.into_inner();
    if let Some(speed) = settings.race.speed() {
        let is_running = round.has_begun && round.ending.is_none() && !focus.has_dialog;
        (pace.moves_per_second, pace.stop_at) = (if is_running { speed } else { 0.0 }, usize::MAX);
        if agent.run().outcome().is_some() {
            round.rival_seconds = round.rival_seconds.or(Some(round.seconds));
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
    rival: Single<(&Transform, &mut Visibility), With<Racer>>,
) {
    let (body, mut visibility) = rival.into_inner();
    let is_shown = round.results().is_some()
        || settings.race != Race::Off
            && !is_a_game(player.run().level())
            && may_be_seen(player.run(), body.translation);
    visibility.set_if_neq(if is_shown { Visibility::Inherited } else { Visibility::Hidden });
}

/// Only in a cell that the player has walked, whose ways out they know already. Anywhere else the
/// rival's movements would draw the map.
fn may_be_seen(player: &Run, rival: Vec3) -> bool {
    let tiling = player.tiling();
    let cell = space::cell_at(tiling, rival);
    let knows = |side| player.connection(cell, side) != crate::explore::Connection::Unknown;
    // Of the start, the side behind it may still be unknown.
    let leaves_by_a_secret = tiling.sides(cell).iter().any(|&side| {
        !knows(side) && (rival - space::centre(tiling, cell)).dot(space::unit(side)) > 0.0
    });
    player.node_at(cell).state == NodeState::Walked && !leaves_by_a_secret
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::{explore::Strategy, level::testing::level};

    #[test]
    fn the_rival_shows_only_where_it_can_give_nothing_away() {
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
