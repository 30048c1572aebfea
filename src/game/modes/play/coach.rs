//! The strip under the 3D view. It gives the objective, or else a hint or the next key to press.

use bevy::prelude::*;
use bevy_egui::egui::{self, Color32, Ui};
use egui_phosphor::regular as icon;

use super::{
    controls, games, hints,
    round::{Player, Round},
    steering::{KeyFrame, Viewpoint},
    verdict,
};
use crate::{
    explore::Mouth,
    game::{
        input::bindings::{Action, Way},
        services::settings::Settings,
        widgets::{
            action_controls::{key_name, uses_touch},
            controls::{bold, glyph, keycap, muted},
            screen::Screen,
            style, theme,
        },
        world::{agent::Agent, current_level::CurrentLevel},
    },
    grid::Tiling,
    level::campaign,
    sim::{Run, counted},
};

/// Remembers when the keys last changed between going by the body and by the screen.
#[derive(Default)]
pub(super) struct KeyChange {
    goes_by_screen: bool,
    at_move: Option<usize>,
}

impl KeyChange {
    /// Whether the keys have changed their meaning since the player's last move.
    fn is_fresh(&mut self, frame: KeyFrame, moves: usize) -> bool {
        let goes_by_screen = frame != KeyFrame::Body;
        if std::mem::replace(&mut self.goes_by_screen, goes_by_screen) != goes_by_screen {
            self.at_move = Some(moves);
        }
        self.at_move.take_if(|at_move| *at_move != moves);
        self.at_move.is_some()
    }
}

pub(super) fn show(
    mut screen: Screen,
    (round, current): (Res<Round>, Res<CurrentLevel>),
    (viewpoint, settings): (Viewpoint, Res<Settings>),
    player: Single<&Agent, With<Player>>,
    mut keys: Local<KeyChange>,
) {
    let run = player.run();
    let frame = viewpoint.key_frame(&settings, run.level());
    let is_tutorial = !current.is_unsaved()
        && campaign::place_of(&current.origin).is_some_and(|place| place.number == 1);
    let have_keys_changed = keys.is_fresh(frame, run.moves());
    screen.strip("coach", |ui| {
        if let Some(result) = round.defeat() {
            show_message(ui, icon::SIREN, style::BAD, &verdict::sentence(result));
        } else if let Some(hint) = &round.hint {
            let (key, words) = hints::words(run, &hint.advice, frame);
            let moves = counted(hint.ends_at.saturating_sub(run.moves()), "more move");
            // In a narrow strip, the advice needs the room.
            let has_room = ui.available_width() >= 640.0;
            let left =
                muted(if has_room { format!("guiding you for {moves}") } else { String::new() });
            let advice = |ui: &mut Ui| show_key_prompt(ui, key, &words);
            egui::Sides::new()
                .height(44.0)
                .shrink_left()
                .show(ui, advice, |ui| ui.label(left.size(13.0)));
        } else if have_keys_changed {
            let words = match frame {
                KeyFrame::Body => "The keys now step forward and turn.",
                _ if run.level().diagonal_sensors => {
                    "The keys now go by the screen: press once to face a way, and again to step."
                }
                KeyFrame::Screen { tiling: Tiling::Hex, .. } => {
                    "The keys now step six ways on the screen, as they lie on the keyboard."
                }
                KeyFrame::Screen { .. } => {
                    "The keys now step up, left, down and right on the screen."
                }
            };
            show_message(ui, icon::ARROWS_OUT_CARDINAL, style::ACCENT, words);
        } else if let Some((key, does)) = prompt(run, frame, is_tutorial) {
            let words = if uses_touch(ui.ctx()) {
                format!("Tap {} to {does}", controls::face(key).1)
            } else {
                format!("Press to {does}")
            };
            show_key_prompt(ui, key, &words);
        } else {
            show_message(ui, icon::DIAMOND, style::rgb(theme::GOAL), &games::task(run.level()));
        }
    });
}

fn show_message(ui: &mut Ui, picture: &str, colour: Color32, words: &str) {
    ui.label(glyph(picture).size(22.0).color(colour));
    ui.add(egui::Label::new(bold(words, 15.0)).truncate());
}

fn show_key_prompt(ui: &mut Ui, key: Action, words: &str) {
    if uses_touch(ui.ctx()) {
        return show_message(ui, controls::face(key).0, style::ACCENT, words);
    }
    keycap(ui, &key_name(ui.ctx(), key), 26.0);
    ui.add(egui::Label::new(bold(words, 15.0).color(style::ACCENT)).truncate());
}

/// A key that the player may not know to press here.
fn prompt(run: &Run, frame: KeyFrame, is_tutorial: bool) -> Option<(Action, &'static str)> {
    match run.knowledge().node(run.explorer().spot()).mouth {
        _ if run.outcome().is_some() => None,
        _ if is_tutorial => Some(hints::next_key(run, run.explorer().follow_route(), frame)),
        Mouth::OneWay => Some((Action::UsePortal, "go through. This portal does not lead back")),
        Mouth::TwoWay if has_just_jumped(run) => None,
        Mouth::TwoWay => Some((Action::UsePortal, "go through. Your map shows where it leads")),
        _ if run.moves() < 20 && frame == KeyFrame::Body && faces_a_fork(run) => {
            Some((Action::Walk(Way::Left), "face the left way. Turn right for the other"))
        }
        _ => None,
    }
}

fn has_just_jumped(run: &Run) -> bool {
    matches!(*run.trail(), [.., from, to] if from != to && run.tiling().side_toward(from, to).is_none())
}

/// Whether the player faces the corner of a triangle that is open on both sides of that corner.
fn faces_a_fork(run: &Run) -> bool {
    let (node, heading) = (run.node_at(run.cell()), run.explorer().heading());
    run.tiling() == Tiling::Triangle
        && [-2, 2].iter().all(|&hours| node.connected.has(heading.turned(hours)))
}
