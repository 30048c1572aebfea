//! What the user prefers, and what the machine allows.

use bevy::{
    ecs::system::SystemParam,
    prelude::*,
    window::{PrimaryWindow, WindowMode},
};
use serde::{Deserialize, Serialize};

use super::{
    FrameSet,
    play::Race,
    scene::theme::ThemeName,
    store::{Folder, Store, Stored},
    ui::Notices,
};

pub(super) fn plugin(app: &mut App) {
    let (store, settings) = Machine::load::<Settings>(app.world_mut());
    app.insert_resource(settings.clone())
        .insert_resource(Saved { store, settings })
        .add_systems(Update, (save, fill_screen).in_set(FrameSet::Show));
}

#[derive(Resource, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Settings {
    version: u32,
    pub theme: ThemeName,
    pub graphics: Graphics,
    pub colour_blind: bool,
    pub reduced_motion: bool,
    pub fullscreen: bool,
    pub race: Race,
    /// Goes into exported results.
    pub player_name: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: Self::VERSION,
            theme: default(),
            graphics: default(),
            colour_blind: false,
            reduced_motion: false,
            fullscreen: false,
            race: default(),
            player_name: String::new(),
        }
    }
}

impl Stored for Settings {
    const FOLDER: Folder = Folder::Config;
    const FILE: &str = "settings.ron";
    const VERSION: u32 = 1;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Graphics {
    /// Light on a software renderer, and otherwise full.
    #[default]
    Automatic,
    Light,
    /// Smooth edges and bloom.
    Full,
}

#[derive(Resource)]
struct Saved {
    store: Store<Settings>,
    settings: Settings,
}

fn save(settings: Res<Settings>, mut saved: ResMut<Saved>, mut notices: ResMut<Notices>) {
    if saved.settings != *settings {
        saved.settings = settings.clone();
        notices.unless_failed(saved.store.save(&settings));
    }
}

fn fill_screen(settings: Res<Settings>, mut window: Single<&mut Window, With<PrimaryWindow>>) {
    let filled = WindowMode::BorderlessFullscreen(MonitorSelection::Current);
    let mode = if settings.fullscreen { filled } else { WindowMode::Windowed };
    if window.mode != mode {
        window.mode = mode;
    }
}

#[derive(Resource, Clone, Copy)]
pub(super) struct Machine {
    pub draws_in_software: bool,
    /// A screenshot is being taken: nothing should be caught halfway, and frame rate is no concern.
    pub is_posing: bool,
}

impl Machine {
    /// A screenshot neither reads nor writes the user's files, so it looks the same for everyone.
    pub fn store<Contents: Stored>(self) -> Store<Contents> {
        if self.is_posing { Store::at(None) } else { Store::in_usual_folder() }
    }

    /// With a notice and the defaults, if the file cannot be used.
    pub fn load<Contents: Stored>(world: &mut World) -> (Store<Contents>, Contents) {
        let mut store = world.resource::<Self>().store();
        let loaded = world.resource_mut::<Notices>().unless_failed(store.load());
        (store, loaded.flatten().unwrap_or_default())
    }

    pub fn uses_full_graphics(self, graphics: Graphics) -> bool {
        match graphics {
            Graphics::Automatic => !self.draws_in_software || self.is_posing,
            chosen => chosen == Graphics::Full,
        }
    }
}

/// The clock for everything that moves only to look good.
#[derive(SystemParam)]
pub(super) struct Animation<'w> {
    time: Res<'w, Time>,
    machine: Res<'w, Machine>,
    settings: Res<'w, Settings>,
}

impl Animation<'_> {
    pub fn is_on(&self) -> bool {
        !self.machine.is_posing && !self.settings.reduced_motion
    }

    /// For things that spin or pulse.
    pub fn seconds(&self) -> f32 {
        if self.is_on() { self.time.elapsed_secs_wrapped() } else { 0.0 }
    }

    /// The share of the way to its target that something should go in this frame.
    pub fn approach(&self, rate: f32) -> f32 {
        if self.is_on() { 1.0 - (-rate * self.time.delta_secs()).exp() } else { 1.0 }
    }
}
