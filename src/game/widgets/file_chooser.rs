//! Holds the platform's file dialog while it is open.

use std::path::PathBuf;

use bevy_egui::egui;

use super::modal::note_open_dialog;
use crate::game::platform::interface::{DialogState, FileDialog, FileRequest, Host};

/// `Purpose` is what the file is wanted for. It is handed back when the dialog closes.
pub(crate) struct FileChooser<Purpose>(Option<(Purpose, Box<dyn FileDialog>)>);

impl<Purpose> Default for FileChooser<Purpose> {
    fn default() -> Self {
        Self(None)
    }
}

impl<Purpose> FileChooser<Purpose> {
    pub fn ask(&mut self, host: &Host, request: FileRequest, purpose: Purpose) {
        self.0 = Some((purpose, host.choose_file(request)));
    }

    /// Draws the dialog. When it closes, returns its purpose, and the file unless it was cancelled.
    pub fn show(&mut self, context: &egui::Context) -> Option<(Purpose, Option<PathBuf>)> {
        let file = match self.0.as_mut()?.1.show(context) {
            DialogState::Open => {
                note_open_dialog(context);
                return None;
            }
            DialogState::Chosen(file) => Some(file),
            DialogState::Cancelled => None,
        };
        self.0.take().map(|(purpose, _)| (purpose, file))
    }
}
