//! Notes what makes a level a known one: a round that was begun, and any sight of its whole map.

use std::sync::Arc;

use bevy::prelude::*;

use super::{
    records::Records,
    round::{Player, Round, in_play},
};
use crate::{
    game::{
        frame::FrameSet,
        mode::Mode,
        widgets::notices::Notices,
        world::{
            agent::Agent,
            current_level::{CurrentLevel, LevelVersion},
        },
    },
    level::{Origin, campaign},
};

pub(super) fn plugin(app: &mut App) {
    let in_another_tab = note_display.run_if(not(in_state(Mode::Play)));
    app.init_resource::<LastDisplayed>()
        .add_systems(Update, (in_another_tab, note_round.run_if(in_play)).in_set(FrameSet::Show));
}

/// The level that another tab has shown since Play was last open.
#[derive(Resource, Default)]
struct LastDisplayed(Option<LevelVersion>);

/// Most levels that are watched or edited are never played, so they are stored as seen only once
/// Play opens them. Those of the campaign and of the day are stored at once.
fn note_display(
    (current, next_mode): (Res<CurrentLevel>, Res<NextState<Mode>>),
    mut displayed: ResMut<LastDisplayed>,
    (mut records, mut notices): (ResMut<Records>, ResMut<Notices>),
) {
    // A link to Play opens its level one frame before the tab.
    let is_leaving = !matches!(*next_mode, NextState::Unchanged);
    let level = Some(LevelVersion::of(current.level()));
    if is_leaving || displayed.0 == level {
        return;
    }
    displayed.0 = level;
    let is_for_play =
        matches!(current.origin, Origin::Daily(_)) || campaign::place_of(&current.origin).is_some();
    if is_for_play && !current.is_unsaved() {
        records.note_map_seen(&current.level().fingerprint(), &mut notices);
    }
}

fn note_round(
    (mut round, player): (ResMut<Round>, Single<&Agent, With<Player>>),
    (current, mut displayed): (Res<CurrentLevel>, ResMut<LastDisplayed>),
    (mut records, mut notices): (ResMut<Records>, ResMut<Notices>),
) {
    let is_this = |level: LevelVersion| {
        Arc::ptr_eq(&level, current.level()) || level.fingerprint() == round.fingerprint
    };
    let was_displayed = displayed.0.take().is_some_and(is_this);
    round.aids.saw_map |= was_displayed && !round.is_over();
    if !round.is_recorded {
        return;
    }
    if !round.is_counted && (player.run().moves() > 0 || round.is_over()) {
        round.is_counted = true;
        records.count_round(&round.fingerprint, &mut notices);
    }
    if was_displayed || round.results().is_some() {
        records.note_map_seen(&round.fingerprint, &mut notices);
    }
}
