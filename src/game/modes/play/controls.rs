//! The bar under a round: the keys for walking, or buttons in their place on a touch screen.

use bevy::prelude::*;
use bevy_egui::egui;
use egui_phosphor::regular as icon;

use super::{
    games,
    steering::{KeyFrame, Viewpoint},
};
use crate::{
    game::{
        input::bindings::{Action, Way},
        services::settings::Settings,
        widgets::{
            action_controls::{fire_on_click, key_name, uses_touch},
            controls::{keycap, muted, switch},
            screen::Screen,
            style,
        },
        world::current_level::CurrentLevel,
    },
    level::Level,
};

const BUTTON_HEIGHT: f32 = 64.0;

pub(super) fn show(
    mut screen: Screen,
    (current, mut settings, viewpoint): (Res<CurrentLevel>, ResMut<Settings>, Viewpoint),
) {
    let level = current.level();
    if uses_touch(&screen.context()) {
        return buttons(&mut screen, level);
    }
    screen.bottom_bar(|ui| {
        let frame = viewpoint.key_frame(&settings, level);
        let toggle = |ui: &mut egui::Ui| {
            let tip =
                "Each key steps its own way on the screen. Otherwise they step forward and turn";
            let name = if ui.available_width() > 760.0 { "Keys by screen" } else { "" };
            viewpoint.offers_screen_keys()
                && switch(ui, settings.screen_keys, icon::ARROWS_OUT_CARDINAL, name, tip).clicked()
        };
        let sides = egui::Sides::new().height(46.0).shrink_left();
        let ((), is_toggled) = sides.show(ui, |ui| keys(ui, level, frame), toggle);
        settings.screen_keys ^= is_toggled;
    });
}

/// The picture and the name on the button for a way of walking.
pub(super) fn face(action: Action) -> (&'static str, &'static str) {
    match action {
        Action::Walk(Way::Left) => (icon::ARROW_BEND_UP_LEFT, "Left"),
        Action::Walk(Way::Right) => (icon::ARROW_BEND_UP_RIGHT, "Right"),
        Action::Walk(Way::Back) => (icon::ARROW_U_LEFT_DOWN, "Around"),
        Action::Wait => (icon::HOURGLASS, "Wait"),
        Action::Sneak(_) => (icon::FOOTPRINTS, "Sneak: 2 moves"),
        Action::UsePortal => (icon::SPIRAL, "Portal"),
        _ => (icon::ARROW_UP, "Step"),
    }
}

/// The actions that only some levels have a use for.
fn special_actions(level: &Level) -> impl Iterator<Item = Action> {
    let wait = games::has_clock(level).then_some(Action::Wait);
    wait.into_iter().chain((!level.guards.is_empty()).then_some(Action::Sneak(Way::Forward)))
}

fn keys(ui: &mut egui::Ui, level: &Level, frame: KeyFrame) {
    let name = |action| key_name(ui.ctx(), action);
    let walk = |ways: &[Way]| ways.iter().map(|&way| name(Action::Walk(way))).collect::<Vec<_>>();
    let mut entries = match frame {
        KeyFrame::Body => vec![
            (walk(&[Way::Forward]), "Step"),
            (
                walk(&[Way::Left, Way::Right]),
                if level.guards.is_empty() { "Turn, for free" } else { "Turn" },
            ),
            (walk(&[Way::Back]), "Around"),
        ],
        KeyFrame::Screen { tiling, .. } => {
            vec![(
                walk(&KeyFrame::ways(tiling).iter().map(|way| way.0).collect::<Vec<_>>()),
                "Step",
            )]
        }
    };
    entries.extend(special_actions(level).map(|action| {
        let key =
            if matches!(action, Action::Sneak(_)) { "Shift".to_owned() } else { name(action) };
        (vec![key], face(action).1)
    }));
    ui.spacing_mut().item_spacing.x = 4.0;
    for (keys, does) in entries {
        for key in &keys {
            keycap(ui, key, 22.0);
        }
        ui.label(muted(does));
        ui.add_space(6.0);
    }
    if ui.available_width() > 140.0 {
        ui.label(muted("·  Or click a lit cell"));
    }
}

fn buttons(screen: &mut Screen, level: &Level) {
    let mut actions = [Way::Left, Way::Forward, Way::Right, Way::Back].map(Action::Walk).to_vec();
    actions.extend(special_actions(level));
    actions.extend((!level.grid.portals.is_empty()).then_some(Action::UsePortal));
    let contents = |ui: &mut egui::Ui| {
        ui.columns(actions.len(), |columns| {
            for (ui, &action) in columns.iter_mut().zip(&actions) {
                touch_button(ui, action);
            }
        });
        ui.vertical_centered(|ui| ui.label(muted("or tap a lit cell to walk there").size(13.0)));
    };
    let panel = egui::Panel::bottom("touch buttons").resizable(false);
    screen
        .show("touch buttons", |root| panel.frame(style::panel_frame(14, 10)).show(root, contents));
}

fn touch_button(ui: &mut egui::Ui, action: Action) {
    let (picture, name) = face(action);
    let response = ui.add_sized([ui.available_width(), BUTTON_HEIGHT], egui::Button::new(""));
    for (text, font, drop) in [(picture, style::icons(28.0), -9.0), (name, style::bold(13.0), 18.0)]
    {
        let at = response.rect.center() + egui::vec2(0.0, drop);
        ui.painter().text(at, egui::Align2::CENTER_CENTER, text, font, style::TEXT);
    }
    fire_on_click(&response, action);
}
