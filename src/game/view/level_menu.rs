//! The menu under a level's name, and leafing through the built-in levels.

use std::collections::HashMap;

use bevy::{ecs::system::SystemParam, prelude::*};
use bevy_egui::egui;
use egui_phosphor::regular as icon;

use crate::{
    game::{
        input::{actions::Actions, bindings::Action},
        widgets::{
            action_controls::{fire_on_click, key_name},
            controls::{button, muted},
        },
        world::{
            current_level::{CurrentLevel, OpenLevel},
            recent::RecentFiles,
        },
    },
    level::{Level, Origin, builtin::Builtin, printable},
};

#[derive(SystemParam)]
pub(crate) struct LevelMenu<'w, 's> {
    recent: Res<'w, RecentFiles>,
    requests: MessageWriter<'w, OpenLevel>,
    /// The built-in levels that have been listed, by id, so that each is parsed only once.
    listed: Local<'s, HashMap<&'static str, Level>>,
}

impl LevelMenu<'_, '_> {
    pub fn show(&mut self, ui: &mut egui::Ui, current: &Origin, shelves: &[&'static [Builtin]]) {
        ui.set_width(280.0);
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().button_padding.x = 8.0;
        let key = muted(key_name(ui.ctx(), Action::OpenFile));
        fire_on_click(
            &ui.add(button(icon::FOLDER_OPEN, "Open a file…").right_text(key)),
            Action::OpenFile,
        );
        for file in self.recent.files() {
            let name = printable(&file.file_name().unwrap_or_default().to_string_lossy());
            let entry = ui.add(button(icon::CLOCK_COUNTER_CLOCKWISE, &name).truncate());
            if entry.on_hover_text(printable(&file.to_string_lossy())).clicked() {
                self.requests.write(OpenLevel(Origin::File(file.clone())));
            }
        }
        let height = (ui.ctx().viewport_rect().height() - ui.min_rect().height() - 130.0).max(80.0);
        egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(
            ui,
            |ui| {
                for shelf in shelves {
                    ui.separator();
                    self.list(ui, current, shelf);
                }
            },
        );
    }

    fn list(&mut self, ui: &mut egui::Ui, current: &Origin, shelf: &'static [Builtin]) {
        for builtin in shelf {
            let level = self.listed.entry(builtin.id).or_insert_with(|| builtin.level());
            let origin = Origin::Builtin(builtin);
            let size = muted(format!("{} × {}", level.grid.width(), level.grid.height()));
            let entry = egui::Button::selectable(*current == origin, &level.name).right_text(size);
            if ui.add(entry).on_hover_text(&level.description).clicked() {
                self.requests.write(OpenLevel(origin));
            }
        }
    }
}

/// A system that opens the next or the previous of these built-in levels when it is asked to.
pub(crate) fn leaf_through(
    shelves: &'static [&'static [Builtin]],
) -> impl Fn(Res<Actions>, Res<CurrentLevel>, MessageWriter<OpenLevel>) {
    move |actions, current, mut requests| {
        let levels = || shelves.iter().copied().flatten().map(Origin::Builtin);
        let count = levels().count();
        for (action, step) in [(Action::NextLevel, 1), (Action::PreviousLevel, count - 1)] {
            if actions.has(action) {
                let place = levels().position(|origin| origin == current.origin);
                let next = place.map_or(0, |place| (place + step) % count);
                requests.write_batch(levels().nth(next).map(OpenLevel));
            }
        }
    }
}
