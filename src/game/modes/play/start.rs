//! Starts a round, keeps its clock, and handles actions such as restart, undo and give up.

use std::sync::Arc;

use bevy::prelude::*;
use egui_phosphor::regular as icon;

use super::{
    records::Records,
    round::{PlayDialog, Player, Racer, Round, in_play},
    verdict,
};
use crate::{
    explore::Strategy,
    game::{
        frame::FrameSet,
        input::{
            actions::{Actions, UiFocus},
            bindings::Action,
        },
        mode::Mode,
        services::activity::Activity,
        view::{
            camera::{kind::CameraKind, rig::UpDirection},
            playback::Playback,
            scene::floor_marks::FloorOverlay,
            shown::{Reveal, Seat, ShownLevel, ShowsClues},
        },
        widgets::{modal::MenuEntries, notices::Notices},
        world::{
            agent::{Agent, Focus, Pace},
            current_level::{CurrentLevel, OpenLevel, ShareResult},
            pilot::Pilot,
            runs::{Restart, Restarts},
        },
    },
    level::{
        Origin,
        builtin::{self, Builtin, CLASSICS, WORLDS},
        campaign,
    },
    sim::Run,
};

pub(super) fn plugin(app: &mut App) {
    let during_the_round = (keep_time, offer_menu, show_routes).in_set(FrameSet::Follow);
    app.add_systems(Update, start.in_set(FrameSet::SetUp).run_if(in_state(Mode::Play)))
        .add_systems(
            Update,
            ((handle_actions, undo).in_set(FrameSet::Input), during_the_round)
                .distributive_run_if(in_play),
        )
        .add_systems(OnExit(Mode::Play), leave.run_if(resource_exists::<Round>));
}

fn start(
    mut commands: Commands,
    (mut restarts, current, previous): (Restarts, Res<CurrentLevel>, Option<Res<Round>>),
    (mut shown, mut reveal, mut playback): (ResMut<ShownLevel>, ResMut<Reveal>, ResMut<Playback>),
    (mut camera, mut up, mut clues): (ResMut<CameraKind>, ResMut<UpDirection>, ResMut<ShowsClues>),
    (mut records, mut notices): (ResMut<Records>, ResMut<Notices>),
) {
    if restarts.cause().is_none() {
        return;
    }
    let level = current.level();
    let run = Run::new(Arc::clone(level), Strategy::Classic);
    commands.spawn((Agent::piloted(run.clone().explained(), Pilot::default()), Player, Focus));
    commands.spawn((Agent::new(run), Racer, Seat(1), Pace::STILL));
    (shown.level, *reveal, clues.0) = (Arc::clone(level), Reveal::Hidden, true);
    // A player does not know where north is, so their first facing is up, as on their map.
    up.0 = Some(level.facing);
    *camera = previous.as_ref().map_or(*camera, |round| round.camera);
    playback.unload();
    records.reload(&mut notices);
    records.migrate_fingerprints(level, &mut notices);
    let mut round = Round::default();
    (round.fingerprint, round.camera) = (level.fingerprint(), *camera);
    let is_trial = current.is_unsaved() || current.origin == Origin::Builtin(&builtin::BLANK);
    round.is_recorded = current.file().is_some() || !is_trial;
    round.aids = records.progress.aids_at(&round.fingerprint);
    // A level of which no record is kept has come from the editor, which shows all of it.
    round.aids.saw_map |= !round.is_recorded;
    commands.insert_resource(round);
}

/// Leaving in mid-round counts as a peek, because the other tabs show the whole level.
fn leave(mut round: ResMut<Round>) {
    if round.is_counted && !round.is_over() {
        round.note_peek();
    }
}

fn handle_actions(
    (actions, mut round): (Res<Actions>, ResMut<Round>),
    mut player: Single<&mut Agent, With<Player>>,
    (current, records): (Res<CurrentLevel>, Res<Records>),
    (mut open, mut restarts): (MessageWriter<OpenLevel>, MessageWriter<Restart>),
    mut share: MessageWriter<ShareResult>,
) {
    for action in actions.iter() {
        let is_over = round.is_over();
        match (action, &mut round.result) {
            (Action::Restart, _) => _ = restarts.write(Restart::asked(Mode::Play)),
            (Action::Continue, Some(result)) if result.is_defeat() => {
                _ = restarts.write(Restart::asked(Mode::Play));
            }
            (Action::Continue | Action::ShowMap, Some(result)) if !result.shows_results => {
                result.wants_results = true;
            }
            (Action::Continue, Some(result))
                if ends_campaign(&current.origin, result.attempt.stars) =>
            {
                round.dialog = Some(PlayDialog::Ending);
            }
            (Action::Continue, _) if is_over => {
                let next =
                    level_after(&current.origin).unwrap_or_else(|| records.first_unfinished());
                open.write(OpenLevel(next));
            }
            (Action::ContinueCampaign, _) => _ = open.write(OpenLevel(records.first_unfinished())),
            (Action::CopyResult, Some(result)) => {
                _ = share.write(ShareResult(verdict::for_a_friend(result)));
            }
            (Action::ChooseLevel, _) => round.dialog = Some(PlayDialog::Levels),
            (Action::GiveUp, None) => player.pilot_mut().map_or((), Pilot::close),
            _ => {}
        }
    }
}

/// Takes back a move among guards, even the one that ended in capture.
fn undo(
    (actions, mut round): (Res<Actions>, ResMut<Round>),
    mut player: Single<&mut Agent, With<Player>>,
    (mut records, mut notices): (ResMut<Records>, ResMut<Notices>),
) {
    if actions.has(Action::Undo) && round.can_undo(player.run()) && player.undo() {
        round.aids.undos += 1;
        if let Some(result) = round.result.take().filter(|_| round.is_recorded) {
            records.withdraw(&result.attempt, &mut notices);
        }
    }
}

/// Whether these stars on this level are the end of the campaign.
pub(super) fn ends_campaign(origin: &Origin, stars: u8) -> bool {
    stars > 0 && builtin::campaign().last().is_some_and(|last| *origin == Origin::Builtin(last))
}

fn level_after(origin: &Origin) -> Option<Origin> {
    match origin {
        Origin::Builtin(builtin) => {
            let after = |shelf: &'static [Builtin]| {
                shelf.iter().skip_while(|level| level != builtin).nth(1)
            };
            let next = match campaign::place_of(origin) {
                Some(place) => builtin::campaign().nth(place.number),
                None => after(CLASSICS).or_else(|| after(WORLDS)),
            };
            next.map(Origin::Builtin)
        }
        Origin::Endless(seed) => Some(Origin::Endless(seed.wrapping_add(1))),
        Origin::Daily(_) | Origin::File(_) | Origin::Link(_) => None,
    }
}

fn offer_menu(round: Res<Round>, mut entries: ResMut<MenuEntries>) {
    let all = [
        (icon::ARROW_COUNTER_CLOCKWISE, "Restart the level", Action::Restart),
        (icon::FLAG, "Give up and see the map", Action::GiveUp),
        (icon::SQUARES_FOUR, "Levels", Action::ChooseLevel),
    ];
    entries.0 =
        all.into_iter().filter(|entry| entry.2 != Action::GiveUp || !round.is_over()).collect();
}

fn keep_time(
    time: Res<Time>,
    focus: Res<UiFocus>,
    camera: Res<CameraKind>,
    (mut round, player): (ResMut<Round>, Single<&Agent, With<Player>>),
    mut activity: ResMut<Activity>,
) {
    if let Some(result) = &mut round.result {
        result.seconds_ago += time.delta_secs();
    } else if !round.is_unscored {
        round.camera = *camera;
        let is_running = round.has_begun && player.run().outcome().is_none() && !focus.has_dialog;
        activity.stay_awake_if(is_running);
        if is_running {
            round.seconds += time.delta_secs();
        }
    }
}

fn show_routes(round: Res<Round>, mut overlay: ResMut<FloorOverlay>) {
    // Among guards, the best route of an empty level may be one that nobody could walk.
    let result = round.results().filter(|result| result.player.run.guards().is_empty());
    let best = result.and_then(|result| result.standards.perfect_route.as_ref());
    overlay.set_if_neq(FloorOverlay {
        planned: round.hint.as_ref().map(|hint| hint.advice.route.clone()).unwrap_or_default(),
        shortest: best.map(|route| route.cells.clone()).unwrap_or_default(),
        ..default()
    });
}
