//! The ways to open a file: the dialog, dropping it on the window, and the recent ones.

use std::{collections::HashMap, path::PathBuf};

use bevy::{ecs::system::SystemParam, prelude::*, window::FileDragAndDrop};
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;
use serde::{Deserialize, Serialize};

use super::{
    FrameSet,
    keys::Keys,
    settings::Machine,
    stage::{OpenLevel, Stage},
    store::{Folder, Store, Stored},
    ui::{
        FileChooser, Notices, Screen, UiSet,
        widgets::{button, muted},
    },
};
use crate::level::{Level, Origin, builtin::Builtin, printable};

const MOST_RECENT: usize = 6;

pub(super) fn plugin(app: &mut App) {
    let (store, recent) = Machine::load::<Recent>(app.world_mut());
    app.insert_resource(Opening { store, recent, chooser: default(), listed: default() })
        .add_systems(
            Update,
            (
                listen.in_set(FrameSet::Input),
                remember.in_set(FrameSet::Show).run_if(resource_changed::<Stage>),
            ),
        )
        .add_systems(EguiPrimaryContextPass, choose.in_set(UiSet::Overlays));
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Recent {
    version: u32,
    /// Newest first.
    pub files: Vec<PathBuf>,
}

impl Default for Recent {
    fn default() -> Self {
        Self { version: Self::VERSION, files: Vec::new() }
    }
}

impl Stored for Recent {
    const FOLDER: Folder = Folder::Data;
    const FILE: &str = "recent.ron";
    const VERSION: u32 = 1;
}

#[derive(Resource)]
struct Opening {
    store: Store<Recent>,
    recent: Recent,
    chooser: FileChooser,
    /// The built-in levels that the menu has listed, by id.
    listed: HashMap<&'static str, Level>,
}

#[derive(SystemParam)]
pub(super) struct Opener<'w> {
    opening: ResMut<'w, Opening>,
    requests: MessageWriter<'w, OpenLevel>,
}

impl Opener<'_> {
    pub fn open(&mut self, origin: Origin) {
        self.requests.write(OpenLevel(origin));
    }

    pub fn ask_for_file(&mut self) {
        let Opening { recent, chooser, .. } = &mut *self.opening;
        chooser
            .ask_what_to_open(recent.files.first().map_or("level.ron".as_ref(), PathBuf::as_path));
    }

    /// N opens the next level on the shelves, and P the one before.
    pub fn leaf_through(&mut self, keys: &Keys, current: &Origin, shelves: &[&'static [Builtin]]) {
        let levels = || shelves.iter().copied().flatten().map(Origin::Builtin);
        let (count, mut place) = (levels().count(), levels().position(|origin| origin == *current));
        for press in keys.fresh().filter(|press| press.is_character("n") || press.is_character("p"))
        {
            let step = if press.is_character("n") { 1 } else { count - 1 };
            let next = *place.insert(place.map_or(0, |place| (place + step) % count));
            self.requests.write_batch(levels().nth(next).map(OpenLevel));
        }
    }

    /// The menu under a level's name.
    pub fn menu(&mut self, ui: &mut egui::Ui, current: &Origin, shelves: &[&'static [Builtin]]) {
        ui.set_width(280.0);
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().button_padding.x = 8.0;
        if ui.add(button(icon::FOLDER_OPEN, "Open a file…").right_text(muted("Ctrl+O"))).clicked()
        {
            self.ask_for_file();
        }
        for file in self.opening.recent.files.clone() {
            let name = printable(&file.file_name().unwrap_or_default().to_string_lossy());
            let entry = ui.add(button(icon::CLOCK_COUNTER_CLOCKWISE, &name).truncate());
            if entry.on_hover_text(printable(&file.to_string_lossy())).clicked() {
                self.open(Origin::File(file));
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
            let level = self.opening.listed.entry(builtin.id).or_insert_with(|| builtin.level());
            let origin = Origin::Builtin(builtin);
            let size = muted(format!("{} × {}", level.grid.width(), level.grid.height()));
            let entry = egui::Button::selectable(*current == origin, &level.name).right_text(size);
            if ui.add(entry).on_hover_text(&level.description).clicked() {
                self.open(origin);
            }
        }
    }
}

fn listen(keys: Res<Keys>, mut drops: MessageReader<FileDragAndDrop>, mut opener: Opener) {
    if keys.chords().any(|press| press.is_character("o")) {
        opener.ask_for_file();
    }
    for drop in drops.read() {
        if let FileDragAndDrop::DroppedFile { path_buf, .. } = drop {
            opener.open(Origin::File(path_buf.clone()));
        }
    }
}

fn choose(mut screen: Screen, mut opener: Opener) {
    if let Some(file) = opener.opening.chooser.show(&screen.context()) {
        opener.open(Origin::File(file));
    }
}

fn remember(stage: Res<Stage>, mut opening: ResMut<Opening>, mut notices: ResMut<Notices>) {
    let Origin::File(path) = &stage.origin else { return };
    let Opening { store, recent, .. } = &mut *opening;
    // A name that is not Unicode cannot be stored as text.
    let is_news = |file: &PathBuf| {
        file.is_file() && file.to_str().is_some() && recent.files.first() != Some(file)
    };
    if let Some(file) = std::path::absolute(path).ok().filter(is_news) {
        recent.files.retain(|old| *old != file);
        recent.files.insert(0, file);
        recent.files.truncate(MOST_RECENT);
        notices.unless_failed(store.save(recent));
    }
}
