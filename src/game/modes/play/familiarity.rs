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
    level::{
        Origin,
        builtin::{BLANK, GALLERY, LESSONS},
    },
    sim::Aids,
};

pub(super) fn plugin(app: &mut App) {
    let in_another_tab = note_display.run_if(not(in_state(Mode::Play)));
    app.init_resource::<LastDisplayed>()
        .add_systems(Update, (in_another_tab, note_round.run_if(in_play)).in_set(FrameSet::Show));
}

/// The level that another tab has shown since Play was last open.
#[derive(Resource, Default)]
struct LastDisplayed(Option<(Origin, LevelVersion)>);

/// A level is noted as it is opened. Of its edits, only one that is taken to Play is.
fn note_display(
    (current, next_mode): (Res<CurrentLevel>, Res<NextState<Mode>>),
    mut displayed: ResMut<LastDisplayed>,
    (mut records, mut notices): (ResMut<Records>, ResMut<Notices>),
) {
    // A link to Play opens its level one frame before the tab.
    if !matches!(*next_mode, NextState::Unchanged) {
        return;
    }
    let before = displayed.0.replace((current.origin.clone(), LevelVersion::of(current.level())));
    if before.is_some_and(|(origin, _)| origin == current.origin) {
        return;
    }
    let fingerprint = current.level().fingerprint();
    match current.origin {
        // The window opens on these, which is no reason to write a file.
        Origin::Builtin(level)
            if GALLERY.iter().chain(LESSONS).chain([&BLANK]).any(|it| it == level) =>
        {
            records.remember_map_seen(fingerprint);
        }
        _ => records.note_map_seen(&fingerprint, &mut notices),
    }
}

fn note_round(
    (mut round, player): (ResMut<Round>, Single<&Agent, With<Player>>),
    (current, mut displayed): (Res<CurrentLevel>, ResMut<LastDisplayed>),
    (mut records, mut notices): (ResMut<Records>, ResMut<Notices>),
) {
    let is_this = |(_, level): (Origin, LevelVersion)| {
        Arc::ptr_eq(&level, current.level()) || level.fingerprint() == round.fingerprint
    };
    let was_displayed = displayed.0.take().is_some_and(is_this);
    round.aids.saw_map |= was_displayed;
    if !round.is_recorded {
        return;
    }
    let is_under_way = player.run().moves() > 0 || round.aids.hints > 0 || round.is_over();
    if is_under_way && !std::mem::replace(&mut round.is_counted, true) {
        // Another window may have played the level since this round was set up.
        records.reload(&mut notices);
        let Aids { has_played, restarts, .. } = records.progress.aids_at(&round.fingerprint);
        round.aids = Aids { restarts, has_played, ..round.aids };
        records.count_round(&round.fingerprint, &mut notices);
    }
    if round.aids.saw_map || round.results().is_some() {
        records.note_map_seen(&round.fingerprint, &mut notices);
    }
}
