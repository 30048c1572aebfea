//! The file dialog, drawn in egui so that it needs no system library.

use std::path::{Path, PathBuf};

use bevy_egui::egui;
use egui_file_dialog::{DialogState, FileDialog};

#[derive(Default)]
pub(in crate::game) struct FileChooser(Option<FileDialog>);

impl FileChooser {
    /// The dialog asks before it returns a file that exists.
    pub fn ask_where_to_save(&mut self, suggestion: &Path) {
        let name = suggestion.file_name().unwrap_or_default().to_string_lossy();
        self.0.insert(beside(suggestion).title("Save as").default_file_name(&name)).save_file();
    }

    pub fn ask_what_to_open(&mut self, near: &Path) {
        self.0.insert(beside(near).title("Open a level")).pick_file();
    }

    pub fn is_open(&self) -> bool {
        self.0.is_some()
    }

    /// Returns the file in the pass in which it is chosen.
    pub fn show(&mut self, context: &egui::Context) -> Option<PathBuf> {
        let dialog = self.0.as_mut()?;
        dialog.config_mut().max_size = Some(context.viewport_rect().size() * 0.85);
        let chosen = dialog.update(context).picked().map(Path::to_owned);
        if *dialog.state() == DialogState::Open {
            super::modal::note_open_dialog(context);
        } else {
            self.0 = None;
        }
        chosen
    }
}

fn beside(file: &Path) -> FileDialog {
    let file = std::path::absolute(file).unwrap_or_default();
    FileDialog::new()
        .initial_directory(file.parent().unwrap_or(&file).to_owned())
        .anchor(egui::Align2::CENTER_CENTER, egui::Vec2::ZERO)
        .default_size([720.0, 420.0])
}
