//! The end of the campaign: the player's stars in each chapter, and where to go on.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{
    progress::Progress,
    records::Records,
    round::{PlayDialog, Round, in_play},
};
use crate::{
    game::{
        mode::Mode,
        widgets::{
            controls::{button, card, columns, main_button},
            modal::dialog,
            screen::{Screen, UiSet},
            style,
        },
        world::current_level::OpenLevel,
    },
    level::{
        Origin,
        builtin::{BLANK, Builtin, CHAPTERS, campaign},
        generate::Day,
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(in_play));
}

/// A row of the table, for these levels.
fn tally(
    name: &str,
    levels: impl Iterator<Item = &'static Builtin>,
    progress: &Progress,
) -> [String; 4] {
    let (mut earned, mut possible, mut gold, mut perfect) = (0, 0, 0, 0);
    for fingerprint in levels.map(|builtin| builtin.level().fingerprint()) {
        let stars = progress.stars(&fingerprint);
        (earned, possible, gold) = (earned + stars.earned, possible + 3, gold + stars.gold);
        perfect += u8::from(progress.has_perfect_mark(&fingerprint));
    }
    [name.to_owned(), format!("{earned} of {possible}"), gold.to_string(), perfect.to_string()]
}

fn draw(
    (mut screen, mut rows): (Screen, Local<Vec<[String; 4]>>),
    (mut round, records): (ResMut<Round>, Res<Records>),
    (mut open, mut next_mode): (MessageWriter<OpenLevel>, ResMut<NextState<Mode>>),
) {
    if round.dialog != Some(PlayDialog::Ending) {
        return rows.clear();
    }
    if rows.is_empty() {
        let chapters =
            CHAPTERS.iter().map(|it| tally(it.name, it.levels.iter(), &records.progress));
        rows.extend(chapters.chain([tally("In all", campaign(), &records.progress)]));
    }
    let mut next = round.dialog;
    let closes = dialog(&screen.context(), "Out of the labyrinth", 480.0, |ui| {
        ui.label(
            "The last gem is yours, and the fog lifts. The AI would have searched every corner for \
             it. You read the signs, and walked past what it had to try.",
        );
        card(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let ends = [0.0, 0.6, 0.8, 1.0];
            columns(
                ui,
                ["", "stars", "gold", "perfect"].map(str::to_owned),
                ends,
                style::MUTED,
                false,
            );
            for (index, row) in rows.iter().enumerate() {
                let is_total = index == CHAPTERS.len();
                columns(
                    ui,
                    row.clone(),
                    ends,
                    if is_total { style::ACCENT } else { style::TEXT },
                    is_total,
                );
            }
        });
        let daily = main_button(icon::CALENDAR, "Play today's level");
        if ui.add_sized([ui.available_width(), 36.0], daily).clicked() {
            open.write(OpenLevel(Origin::Daily(Day::today())));
            next = None;
        }
        ui.columns_const(|[left, right]: &mut [egui::Ui; 2]| {
            if left.add(button(icon::SQUARES_FOUR, "Go back for more stars")).clicked() {
                next = Some(PlayDialog::Levels);
            }
            if right.add(button(icon::PENCIL_SIMPLE, "Build your own")).clicked() {
                open.write(OpenLevel(Origin::Builtin(&BLANK)));
                next_mode.set(Mode::Edit);
                next = None;
            }
        });
    });
    round.dialog = next.filter(|_| !closes);
}
