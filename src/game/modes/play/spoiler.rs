//! Asks before another tab shows the map of a campaign or daily level that is still unknown.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::round::{PlayDialog, Player, Round, in_play};
use crate::{
    game::{
        mode::Mode,
        widgets::{
            modal::ask,
            screen::{Screen, UiSet},
        },
        world::{
            agent::Agent,
            current_level::{CurrentLevel, OpenLevel},
        },
    },
    level::{Origin, builtin::GALLERY, campaign},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, hold_back.run_if(in_play))
        .add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(in_play));
}

/// Turns a change of tab into the question. The user's answer to it is let through.
fn hold_back(
    (mut round, player): (ResMut<Round>, Single<&Agent, With<Player>>),
    (current, mut next_mode): (Res<CurrentLevel>, ResMut<NextState<Mode>>),
) {
    let (NextState::Pending(mode) | NextState::PendingIfNeq(mode)) = *next_mode else { return };
    let is_answered = round.dialog.take_if(|it| matches!(it, PlayDialog::Spoiler(_))).is_some();
    let is_for_play =
        matches!(current.origin, Origin::Daily(_)) || campaign::place_of(&current.origin).is_some();
    // A link changes the level as well as the tab.
    let is_at_stake = Arc::ptr_eq(current.level(), player.run().level())
        && round.aids.is_first_sight()
        && (!round.is_over() || round.can_undo(player.run()));
    if is_for_play && is_at_stake && !is_answered && mode != Mode::Play {
        next_mode.reset();
        round.dialog = Some(PlayDialog::Spoiler(mode));
    }
}

#[derive(PartialEq)]
enum Answer {
    AnotherLevel,
    ThisLevel,
    Stay,
}

fn draw(
    (mut screen, mut round): (Screen, ResMut<Round>),
    (mut open, mut next_mode): (MessageWriter<OpenLevel>, ResMut<NextState<Mode>>),
) {
    let Some(PlayDialog::Spoiler(mode)) = round.dialog else { return };
    let (context, title) = (screen.context(), "See the whole map?");
    let question = format!(
        "{} shows all of this level. Once you have seen it, its stars are silver and not gold.",
        mode.info().name
    );
    let [show, stay] = [("Show this level", Answer::ThisLevel), ("Keep playing", Answer::Stay)];
    // Opening another level would abandon a round that has begun.
    let answer = if round.is_counted {
        ask(&context, title, &question, [show, stay])
    } else {
        ask(
            &context,
            title,
            &question,
            [("Go with another level", Answer::AnotherLevel), show, stay],
        )
    };
    match answer {
        None => {}
        Some(Answer::Stay) => round.dialog = None,
        Some(answer) => {
            if answer == Answer::AnotherLevel {
                open.write(OpenLevel(Origin::Builtin(&GALLERY[0])));
            }
            next_mode.set(mode);
        }
    }
}
