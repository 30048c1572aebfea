//! What the user prefers. It is saved whenever it changes.

use std::collections::BTreeMap;

use bevy::{
    prelude::*,
    window::{PrimaryWindow, WindowMode},
};
use serde::{Deserialize, Serialize};

use super::{
    environment::Environment,
    store::{Store, Stored},
};
use crate::{
    game::{
        frame::FrameSet,
        input::keymap::Keymap,
        platform::interface::{Folder, Host},
        widgets::{
            notices::Notices,
            theme::{Theme, ThemeName},
        },
    },
    level::{Diagnostic, Origin, campaign},
};

pub(super) fn plugin(app: &mut App) {
    let (store, settings) = Store::<Settings>::open(app.world_mut());
    app.insert_resource(settings.clone()).insert_resource(Saved { store, settings }).add_systems(
        Update,
        (save, bind_keys, fill_screen.run_if(is_desktop)).in_set(FrameSet::Show),
    );
}

#[derive(Resource, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[expect(clippy::struct_excessive_bools, reason = "each is a switch of its own")]
pub(crate) struct Settings {
    version: u32,
    pub theme: ThemeName,
    pub graphics: Graphics,
    pub colour_blind: bool,
    pub reduced_motion: bool,
    pub fullscreen: bool,
    pub race: Race,
    /// The name that goes into exported results.
    pub player_name: String,
    /// The campaign's levels have their chapter's theme in place of `theme`.
    pub chapter_themes: bool,
    /// In an overhead view, the keys for walking go by the screen.
    pub screen_keys: bool,
    /// In percent.
    pub volume: u8,
    pub muted: bool,
    /// The keys that the user has changed, as [`Keymap::choose`] takes them.
    pub keys: BTreeMap<String, String>,
}

impl Settings {
    pub fn theme_for(&self, origin: &Origin) -> Theme {
        let place = campaign::place_of(origin).filter(|_| self.chapter_themes);
        place.map_or(self.theme, |place| ThemeName::ALL[place.chapter]).colours()
    }

    /// These settings, with each field that differs between `before` and `after` taken from `after`.
    /// One window's change then leaves alone what another has stored.
    pub(super) fn with_changes(&self, before: &Self, after: &Self) -> Option<Self> {
        let [mut merged, before, after] = [self, before, after].map(|it| serde_json::json!(it));
        for (field, value) in
            after.as_object()?.iter().filter(|(field, value)| before[field] != **value)
        {
            merged[field] = value.clone();
        }
        serde_json::from_value(merged).ok()
    }

    /// The factor on every sound. It grows with the square of the volume, as the ear expects.
    pub fn loudness(&self) -> f32 {
        if self.muted { 0.0 } else { (f32::from(self.volume.min(100)) / 100.0).powi(2) }
    }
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
            chapter_themes: true,
            screen_keys: true,
            volume: 80,
            muted: false,
            keys: BTreeMap::new(),
        }
    }
}

impl Stored for Settings {
    const FOLDER: Folder = Folder::Config;
    const FILE: &str = "settings.ron";
    const VERSION: u32 = 2;

    /// Someone who chose a theme before chapters had their own keeps it everywhere.
    fn upgraded(self) -> Self {
        let has_chosen = self.version < 2 && self.theme != ThemeName::default();
        Self { version: Self::VERSION, chapter_themes: self.chapter_themes && !has_chosen, ..self }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Graphics {
    /// `Light` on a software renderer, and otherwise `Full`.
    #[default]
    Automatic,
    Light,
    /// Smooth edges and bloom.
    Full,
}

impl Graphics {
    pub fn is_full(self, environment: Environment) -> bool {
        match self {
            Self::Automatic => !environment.draws_in_software || environment.takes_screenshot,
            Self::Light => false,
            Self::Full => true,
        }
    }
}

/// How the AI moves while a player races it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Race {
    Off,
    #[default]
    MoveForMove,
    Stroll,
    Jog,
    Sprint,
}

impl Race {
    pub const ALL: [Self; 5] =
        [Self::Off, Self::MoveForMove, Self::Stroll, Self::Jog, Self::Sprint];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Off => "No race",
            Self::MoveForMove => "Move for move",
            Self::Stroll => "Real time: stroll",
            Self::Jog => "Real time: jog",
            Self::Sprint => "Real time: sprint",
        }
    }

    /// The AI's speed in moves a second, if the race is in real time.
    pub const fn speed(self) -> Option<f32> {
        match self {
            Self::Off | Self::MoveForMove => None,
            Self::Stroll => Some(1.2),
            Self::Jog => Some(2.2),
            Self::Sprint => Some(3.8),
        }
    }
}

/// The settings as they are on disk.
#[derive(Resource)]
struct Saved {
    store: Store<Settings>,
    settings: Settings,
}

fn save(settings: Res<Settings>, mut saved: ResMut<Saved>, mut notices: ResMut<Notices>) {
    if saved.settings != *settings {
        let before = std::mem::replace(&mut saved.settings, settings.clone());
        let on_disk = notices.unless_failed(saved.store.load()).flatten();
        let merged = on_disk.and_then(|on_disk| on_disk.with_changes(&before, &settings));
        notices.unless_failed(saved.store.save(merged.as_ref().unwrap_or(&settings)));
    }
}

fn bind_keys(
    settings: Res<Settings>,
    (mut keymap, mut notices): (ResMut<Keymap>, ResMut<Notices>),
    mut bound: Local<BTreeMap<String, String>>,
) {
    if *bound != settings.keys {
        bound.clone_from(&settings.keys);
        if let Some((id, key)) = keymap.choose(&bound) {
            let message = format!("The key `{key}` for `{id}` is not understood, and is left out.");
            let warning = Diagnostic::error(Settings::FILE, message).into_warning();
            notices.report(
                warning.with_help("The help lets you choose keys, or go back to the usual ones."),
            );
        }
    }
}

/// A page may fill the screen only when the user has just asked, so it cannot follow a setting.
fn is_desktop(host: Res<Host>) -> bool {
    host.page().is_none()
}

fn fill_screen(settings: Res<Settings>, mut window: Single<&mut Window, With<PrimaryWindow>>) {
    let filled = WindowMode::BorderlessFullscreen(MonitorSelection::Current);
    let mode = if settings.fullscreen { filled } else { WindowMode::Windowed };
    if window.mode != mode {
        window.mode = mode;
    }
}
