//! The overlay that lists the keys.

use bevy::{input::keyboard::Key, prelude::*};
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{
    Screen, UiSet, style,
    widgets::{bold, dialog, muted},
};
use crate::game::{FrameSet, keys::Keys};

type Section = (&'static str, &'static [(&'static str, &'static str)]);

const ABOUT: &str = "The AI knows neither the map nor the goal. In each cell it casts three rays, \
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
        ("F1  ?", "This help"),
    ],
);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Help>()
        .add_systems(Update, obey_keys.in_set(FrameSet::Input))
        .add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays));
}

#[derive(Resource, Default)]
pub(super) struct Help {
    pub is_open: bool,
}

fn obey_keys(keys: Res<Keys>, mut help: ResMut<Help>) {
    help.is_open |= keys.fresh().any(|press| press.key == Key::F1 || press.is_character("?"));
}

fn draw(mut screen: Screen, mut help: ResMut<Help>) {
    if !help.is_open {
        return;
    }
    help.is_open = !dialog(&screen.context(), "How it works", 660.0, |ui| {
        ui.label(ABOUT);
        ui.add_space(8.0);
        ui.columns_const(|[left, right]| {
            section(left, WATCHING);
            section(right, LOOKING);
        });
        ui.add_space(8.0);
        ui.label(
            muted(
                "Path Discovery is by Campos and Ribeiro, Universidade Federal Fluminense, 2019.",
            )
            .small(),
        );
    });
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
