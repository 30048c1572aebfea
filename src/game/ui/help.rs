//! The overlay that lists the keys.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{
    Dialog, Screen, UiSet,
    modal::dialog,
    style,
    widgets::{bold, muted},
};
use crate::game::mode::Mode;

type Section = (&'static str, &'static [(&'static str, &'static str)]);

const ABOUT_PLAYING: &str = "You have the AI's senses and no more: rays to your front, left \
    and right. Only what they have touched appears. Find the pink gem in as few moves as you can. \
    Turning is free, and matching the AI earns three stars.";

const PLAYING: Section = (
    "Playing",
    &[
        ("W  ↑", "Step forward"),
        ("A D  ← →", "Turn left or right"),
        ("S  ↓", "Turn around"),
        ("E", "Go through a portal"),
        ("Space", "Wait, for doors or others"),
        ("Shift+W", "Sneak past guards"),
        ("Click", "Walk to a lit cell"),
        ("H", "Hint"),
        ("R", "Restart"),
        ("L", "Levels"),
        ("Enter", "Next level, once finished"),
    ],
);

const ABOUT_EDITING: &str = "Draw with the left button. The white line is the shortest route, and red \
    stripes mark ground that is cut off.";

const EDITING: Section = (
    "Editing",
    &[
        ("D E", "Draw or erase"),
        ("F L R", "Free, line or rectangle"),
        ("S G", "Place the start or a goal"),
        ("T P", "Terrain or a portal"),
        ("O C", "A door or a rotor"),
        ("U V", "A guard or the rival"),
        ("W K", "A waypoint or a link"),
        ("Ctrl+Z  Y", "Undo or redo"),
        ("Ctrl+S  N", "Save, or a new level"),
        ("F5  F6", "Watch or play it, and back"),
    ],
);

const ABOUT_THE_LAB: &str = "These searches are given the whole map. Each step takes one cell from \
    the open list and opens its neighbours, whose arrows point back the way they were reached. G is \
    the cost so far, H a guess at the rest, and F their sum. Map chooses what is searched: the cells, or a graph as games make them.";

const SEARCHING: Section = (
    "The lab",
    &[
        ("Space", "Pause or play"),
        ("← →", "One step back or forward"),
        ("↑ ↓", "Faster or slower"),
        ("Home  End", "To the start or the end"),
        ("R", "Restart, or scatter the crowd"),
        ("N  P", "Next or previous lesson"),
        ("Left drag", "Move the start, goal or walls"),
        ("In a crowd", "Move its target, or paint danger"),
    ],
);

const ABOUT_WATCHING: &str = "The AI knows neither the map nor the goal. In each cell it casts rays \
    to the front, left and right, and adds what they touch to its graph. Then it walks to the \
    nearest cell that still promises something new.";

const WATCHING: Section = (
    "The run",
    &[
        ("Space", "Pause or play"),
        ("← →", "One move back or forward"),
        ("↑ ↓", "Faster or slower"),
        ("Home  End", "To the start or the end"),
        ("R", "Restart"),
        ("N  P", "Next or previous level"),
        ("K", "Only what the AI knows"),
        ("Click", "Put up a wall, or take one down"),
    ],
);

const LOOKING: Section = (
    "The view",
    &[
        ("1 2 3 4", "Choose a camera"),
        ("Drag", "Turn the camera"),
        ("Right drag", "Move the camera"),
        ("Wheel", "Zoom the view or the graph"),
        ("Double click", "Reset the view or the graph"),
    ],
);

/// Where the left button changes the level.
const LOOKING_WHILE_DRAWING: Section = (
    "The view",
    &[
        ("1 2 3 4", "Choose a camera"),
        ("Middle drag", "Turn the camera"),
        ("Right drag", "Move the camera"),
        ("Wheel", "Zoom"),
        ("Right, twice", "Reset the view"),
    ],
);

const THE_WINDOW: Section = (
    "The window",
    &[("Ctrl+O", "Open a file"), ("Esc", "Menu"), ("F11", "Fullscreen"), ("F1  ?", "This help")],
);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        draw.in_set(UiSet::Overlays).run_if(resource_equals(Dialog::Help)),
    );
}

fn draw(mut screen: Screen, mut open_dialog: ResMut<Dialog>, mode: Res<Mode>) {
    let (about, keys) = match *mode {
        Mode::Watch => (ABOUT_WATCHING, WATCHING),
        Mode::Play => (ABOUT_PLAYING, PLAYING),
        Mode::Edit => (ABOUT_EDITING, EDITING),
        Mode::Lab => (ABOUT_THE_LAB, SEARCHING),
    };
    let closes = dialog(&screen.context(), "How it works", 660.0, |ui| {
        ui.label(about);
        ui.add_space(8.0);
        ui.columns_const(|[left, right]| {
            section(left, keys);
            section(right, if mode.draws() { LOOKING_WHILE_DRAWING } else { LOOKING });
            section(right, THE_WINDOW);
        });
        ui.add_space(8.0);
        ui.label(
            muted(
                "Path Discovery is by Campos and Ribeiro, Universidade Federal Fluminense, 2019.",
            )
            .small(),
        );
    });
    if closes {
        *open_dialog = Dialog::None;
    }
}

fn section(ui: &mut egui::Ui, (title, keys): Section) {
    ui.heading(title);
    egui::Grid::new(title).min_row_height(20.0).spacing([14.0, 4.0]).show(ui, |ui| {
        for &(key, action) in keys {
            ui.label(bold(key, 14.0).color(style::ACCENT));
            ui.label(action);
            ui.end_row();
        }
    });
}
