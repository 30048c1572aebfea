//! Saves all of the player's results as one CSV or JSON file.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{
    records::Records,
    round::{PlayDialog, Round, in_play},
};
use crate::{
    game::{
        platform::interface::{FileRequest, Host},
        services::settings::Settings,
        widgets::{
            controls::{button, muted},
            file_chooser::FileChooser,
            modal::dialog,
            notices::Notices,
            screen::{Screen, UiSet},
        },
    },
    level::Diagnostic,
    sim::{ExportFormat, counted, export},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(in_play));
}

fn draw(
    mut screen: Screen,
    mut round: ResMut<Round>,
    (mut chooser, host): (Local<FileChooser<ExportFormat>>, Res<Host>),
    (records, mut settings, mut notices): (Res<Records>, ResMut<Settings>, ResMut<Notices>),
) {
    let (context, attempts) = (screen.context(), &records.progress.attempts);
    if let Some((format, Some(path))) = chooser.show(&context) {
        let file = path.to_string_lossy();
        match export(&settings.player_name, attempts, format)
            .and_then(|bytes| host.write(&path, &bytes))
        {
            Ok(()) => notices
                .confirm(&format!("Exported {} to {file}", counted(attempts.len(), "result"))),
            Err(error) => notices
                .report(Diagnostic::error(&file, format!("The results cannot be saved: {error}."))),
        }
    }
    if round.dialog != Some(PlayDialog::Export) {
        return;
    }
    let mut is_chosen = false;
    let closes = dialog(&context, "Export results", 400.0, |ui| {
        let count = counted(attempts.len(), "result");
        ui.label(format!("{count} so far, one to a row. Add a name, and a class can pool its files into one table."));
        ui.horizontal(|ui| {
            ui.label(muted("Your name"));
            let field = egui::TextEdit::singleline(&mut settings.player_name).hint_text("optional");
            ui.add(field.char_limit(60).margin(egui::vec2(8.0, 5.0)));
        });
        ui.add_space(4.0);
        ui.horizontal(|ui| {
            for (choice, picture, text, name) in [
                (ExportFormat::Csv, icon::TABLE, "Save as CSV", "path-discovery-results.csv"),
                (
                    ExportFormat::Json,
                    icon::BRACKETS_CURLY,
                    "Save as JSON",
                    "path-discovery-results.json",
                ),
            ] {
                if ui.add(button(picture, text)).clicked() {
                    is_chosen = true;
                    chooser.ask(&host, FileRequest::Save { suggestion: name.as_ref() }, choice);
                }
            }
        });
    });
    if closes || is_chosen {
        round.dialog = None;
    }
}
