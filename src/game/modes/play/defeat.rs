//! What the side panel says after a defeat: why it came, and the ways to go on.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use super::{round::RoundResult, verdict};
use crate::{
    game::{
        input::bindings::Action,
        widgets::{
            action_controls::{action_button, fire_on_click, with_key},
            controls::{button, headline, main_button},
            style,
        },
    },
    sim::{Outcome, UNDO_PRICE, counted},
};

pub(super) const HEIGHT: f32 = 170.0;

pub(super) fn show(ui: &mut Ui, result: &RoundResult) {
    headline(ui, icon::SIREN, verdict::title(result.attempt.outcome), style::BAD);
    ui.label(egui::RichText::new(cause(result)).size(13.0));
    ui.with_layout(egui::Layout::bottom_up(egui::Align::Min), |ui| {
        let again = with_key(ui.ctx(), "Try again ", Action::Continue);
        let map = |ui: &mut Ui| {
            let tip = "Reveal the level, and replay the round";
            action_button(ui, button(icon::MAP_TRIFOLD, "See the map"), tip, Action::ShowMap);
        };
        let (main, action) = if result.attempt.outcome == Outcome::Caught {
            ui.horizontal(|ui| {
                fire_on_click(
                    &ui.add(button(icon::ARROW_COUNTER_CLOCKWISE, "Try again")),
                    Action::Continue,
                );
                map(ui);
            });
            let undo = with_key(ui.ctx(), &format!("Undo, for {UNDO_PRICE} moves "), Action::Undo);
            (main_button(icon::ARROW_U_UP_LEFT, &undo), Action::Undo)
        } else {
            map(ui);
            (main_button(icon::ARROW_COUNTER_CLOCKWISE, &again), Action::Continue)
        };
        fire_on_click(&ui.add_sized([ui.available_width(), 32.0], main), action);
    });
}

/// Why the round was lost, and what to do about it.
pub(super) fn cause(result: &RoundResult) -> String {
    let (review, run) = (&result.player, &result.player.run);
    if let Some(rival) = run.rival().filter(|_| run.captor().is_none()) {
        return format!(
            "It took {} in {}, so you could no longer catch up. Go first for the gems between it \
             and you, and leave those behind you for last.",
            counted(rival.goals_taken(), "gem"),
            counted(run.moves(), "move"),
        );
    }
    match (review.heard_at, review.seen_at) {
        (Some(heard), Some(seen)) => {
            format!(
                "A guard heard you run at move {heard}, came to look, and saw you at move {seen}. Sneak when one is near."
            )
        }
        (Some(heard), None) => {
            format!(
                "A guard heard you run at move {heard}, and came to look. Sneak when one is near."
            )
        }
        (None, Some(seen)) => {
            format!(
                "A guard saw you at move {seen}, and ran you down. Keep off the red cells, and have a way out."
            )
        }
        (None, None) => {
            "You and a guard met in one cell. Watch where it faces, and let it pass.".to_owned()
        }
    }
}
