//! The bindings as they hold now: in the active mode, and on the user's keyboard layout.

use std::collections::{BTreeMap, HashMap};

use bevy::{
    prelude::*,
    window::{WindowEvent, WindowFocused},
};
use bevy_egui::egui;

use super::{
    actions::Actions,
    bindings::{Action, BINDINGS, BROWSER_KEYS, HelpRow, Section},
    chord::{Chord, Key, Press},
};
use crate::game::{
    mode::Mode,
    platform::{interface::Host, page::Page},
};

#[derive(Resource, Clone, Debug, PartialEq)]
pub(crate) struct Keymap {
    pub(super) mode: Mode,
    /// Maps a key's US character to what it types in this layout. A missing key types the same.
    pub(super) layout: HashMap<char, char>,
    /// The keys that the user has chosen, by [`Binding::id`].
    pub(super) chosen: HashMap<String, Chord>,
    pub(super) has_command_key: bool,
    pub(super) is_in_browser: bool,
    /// The screen was touched more recently than a key was pressed.
    pub uses_touch: bool,
}

impl Default for Keymap {
    fn default() -> Self {
        Self {
            mode: Mode::Watch,
            layout: HashMap::new(),
            chosen: HashMap::new(),
            has_command_key: false,
            is_in_browser: false,
            uses_touch: false,
        }
    }
}

/// One key of one row of the table.
#[derive(Clone, Copy)]
pub(crate) struct Binding {
    pub(super) section: &'static Section,
    pub row: &'static HelpRow,
    pub(super) action: Action,
    /// The key in the table.
    pub(super) usual: Chord,
    /// The key that the user has chosen, or else the usual one.
    pub(super) chord: Chord,
}

impl Binding {
    /// The name under which the user's choice is stored, such as `Playing: W`.
    pub fn id(&self) -> String {
        format!("{}: {}", self.section.title, self.usual)
    }
}

impl Keymap {
    /// Takes over the keys that are stored in the settings. Returns the first entry that names no
    /// binding or no key, and which is therefore left out.
    pub fn choose<'a>(
        &mut self,
        stored: &'a BTreeMap<String, String>,
    ) -> Option<(&'a str, &'a str)> {
        self.chosen.clear();
        let rows =
            BINDINGS.iter().flat_map(|section| section.rows.iter().map(move |row| (section, row)));
        let ids = rows.flat_map(|(section, row)| self.bindings_of(section, row)).map(|it| it.id());
        self.chosen =
            ids.filter_map(|id| Some((id.clone(), stored.get(&id)?.parse().ok()?))).collect();
        let unused = stored.iter().find(|(id, _)| !self.chosen.contains_key(*id));
        unused.map(|(id, key)| (id.as_str(), key.as_str()))
    }

    pub fn sections(&self) -> impl Iterator<Item = &'static Section> + use<> {
        let mode = self.mode;
        BINDINGS.iter().filter(move |section| (section.applies_in)(mode))
    }

    /// The rows of a section that have a gesture, or a key that reaches the game.
    pub fn rows(&self, section: &'static Section) -> impl Iterator<Item = &'static HelpRow> {
        let has_key = move |row| self.bindings_of(section, row).next().is_some();
        section.rows.iter().filter(move |row| !row.gesture.is_empty() || has_key(row))
    }

    fn is_available(&self, chord: Chord) -> bool {
        !(self.is_in_browser && BROWSER_KEYS.contains(&chord))
    }

    /// The bindings of a row whose keys reach the game.
    pub fn bindings_of(
        &self,
        section: &'static Section,
        row: &'static HelpRow,
    ) -> impl Iterator<Item = Binding> {
        let bindings = row.bindings.iter().map(move |&(usual, action)| {
            let binding = Binding { section, row, action, usual, chord: usual };
            let chosen =
                (!self.chosen.is_empty()).then(|| self.chosen.get(&binding.id())).flatten();
            Binding { chord: chosen.copied().unwrap_or(usual), ..binding }
        });
        bindings.filter(|binding| self.is_available(binding.chord))
    }

    pub(super) fn bindings(&self) -> impl Iterator<Item = Binding> {
        self.sections().flat_map(move |section| {
            section.rows.iter().flat_map(move |row| self.bindings_of(section, row))
        })
    }

    /// What a press asks for. Play and its replay share some keys, so there may be two actions.
    pub(super) fn actions_of(&self, press: Press) -> Vec<(Action, &'static HelpRow)> {
        let bound = |shift: bool| -> Vec<_> {
            let fits = |chord: Chord| {
                (chord.ctrl, chord.shift, false) == (press.ctrl, shift, press.alt)
                    && press.is(self.key_of(chord))
            };
            let asked = |binding: Binding| match binding.action {
                Action::Walk(way) if press.shift => (Action::Sneak(way), binding.row),
                action => (action, binding.row),
            };
            self.bindings().filter(|binding| fits(binding.chord)).map(asked).collect()
        };
        // Shift counts only where a binding asks for it, since some characters need it.
        Some(bound(press.shift)).filter(|exact| !exact.is_empty()).unwrap_or_else(|| bound(false))
    }

    /// The key that triggers `chord` on this layout. If the layout has the shortcut's letter on a
    /// walking key, as Colemak has R, the shortcut stays where a US keyboard has it.
    pub(super) fn key_of(&self, chord: Chord) -> Key {
        let Key::Character(wanted) = chord.key else { return chord.key };
        let takes_it = |other: Chord| {
            other.ctrl == chord.ctrl
                && matches!(other.key, Key::Position(position) if self.typed_at(position) == wanted)
        };
        if self.bindings().any(|other| takes_it(other.chord)) {
            Key::Position(wanted)
        } else {
            chord.key
        }
    }

    fn typed_at(&self, position: char) -> char {
        self.layout.get(&position).copied().unwrap_or(position)
    }

    /// The names of the keys for an action, such as "Ctrl+S".
    pub fn names_of(&self, wanted: Action) -> impl Iterator<Item = String> {
        self.bindings().filter_map(move |binding| match (wanted, binding.action) {
            (Action::Sneak(way), Action::Walk(bound)) if way == bound => {
                Some(self.name_of(Binding { chord: binding.chord.shift(), ..binding }))
            }
            (_, action) => (action == wanted).then(|| self.name_of(binding)),
        })
    }

    pub fn name_of(&self, Binding { chord, .. }: Binding) -> String {
        let key = match self.key_of(chord) {
            Key::Named(egui::Key::ArrowLeft) => "←".to_owned(),
            Key::Named(egui::Key::ArrowRight) => "→".to_owned(),
            Key::Named(egui::Key::ArrowUp) => "↑".to_owned(),
            Key::Named(egui::Key::ArrowDown) => "↓".to_owned(),
            Key::Named(egui::Key::Escape) => "Esc".to_owned(),
            Key::Named(other) => other.name().to_owned(),
            Key::Position(position) => self.typed_at(position).to_uppercase().collect(),
            Key::Character(letter) => {
                let is_on_layout = self.layout.values().any(|&typed| typed == letter);
                let goes_by_position = letter.is_ascii_alphabetic() && !is_on_layout;
                if goes_by_position { self.typed_at(letter) } else { letter }
                    .to_uppercase()
                    .collect()
            }
        };
        let ctrl = if self.has_command_key { "Cmd+" } else { "Ctrl+" };
        format!(
            "{}{}{key}",
            if chord.ctrl { ctrl } else { "" },
            if chord.shift { "Shift+" } else { "" }
        )
    }

    /// Learns from a press what its key types, since some platforms cannot be asked for the layout.
    /// Returns whether the known layout changed.
    pub(super) fn learn(&mut self, press: Press) -> bool {
        let Some((position, typed)) = press.position.zip(press.character) else { return false };
        let before = self.typed_at(position);
        if press.shift || press.alt || !position.is_ascii_alphabetic() || before == typed {
            return false;
        }
        // Another key was thought to type this character. Most layouts swap the two keys.
        if let Some(other) = ('a'..='z').find(|&other| self.typed_at(other) == typed) {
            self.layout.insert(other, before);
        }
        self.layout.insert(position, typed);
        true
    }

    pub(super) fn ask_platform(&mut self, host: &Host) {
        self.layout.extend(host.keyboard_layout());
        (self.has_command_key, self.is_in_browser) =
            (host.has_command_key(), host.page().is_some());
    }
}

pub(super) fn refresh(
    mut keymap: ResMut<Keymap>,
    (mode, next_mode): (Res<State<Mode>>, Res<NextState<Mode>>),
    (host, actions): (Res<Host>, Res<Actions>),
    mut focus_changes: MessageReader<WindowFocused>,
) {
    // The mode changes later in this frame, but before any action takes effect.
    keymap.mode = if let NextState::Pending(next) = *next_mode { next } else { *mode.get() };
    // No event reports a change of layout, so ask at the start, when the focus changes, and before
    // the help shows the keys.
    if focus_changes.read().count() > 0 || keymap.is_added() || actions.has(Action::Help) {
        keymap.ask_platform(&host);
    }
}

pub(super) fn note_device(
    mut keymap: ResMut<Keymap>,
    mut events: MessageReader<WindowEvent>,
    host: Res<Host>,
) {
    if keymap.is_added() {
        keymap.uses_touch = host.page().is_some_and(Page::prefers_touch);
    }
    for event in events.read() {
        match event {
            WindowEvent::TouchInput(_) => keymap.uses_touch = true,
            WindowEvent::KeyboardInput(_) => keymap.uses_touch = false,
            _ => {}
        }
    }
}
