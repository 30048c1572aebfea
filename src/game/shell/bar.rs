//! The bar across the top of the window, and the window's title. Both name the current level.

use bevy::{prelude::*, window::PrimaryWindow};
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;
use strum::VariantArray;

use crate::game::{
    frame::FrameSet,
    input::{actions::Actions, bindings::Action},
    mode::Mode,
    services::settings::Settings,
    view::camera::kind::CameraKind,
    widgets::{
        action_controls::{action_button, with_key},
        controls::{bold, button, filled_glyph, glyph, icon_button, muted},
        header::abridged,
        modal::Dialog,
        screen::{Screen, UiSet},
        style,
    },
    world::current_level::CurrentLevel,
};
use crate::level::Origin;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (handle_actions.in_set(FrameSet::Input), set_title.in_set(FrameSet::Show)),
    )
    .add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Bar));
}

fn handle_actions(
    actions: Res<Actions>,
    mode: Res<State<Mode>>,
    mut next: ResMut<NextState<Mode>>,
) {
    for action in actions.iter() {
        if let Action::ModeOrEditor(named) = action {
            next.set(if *mode == named { Mode::Edit } else { named });
        }
    }
}

fn set_title(current: Res<CurrentLevel>, mut window: Single<&mut Window, With<PrimaryWindow>>) {
    let mark = if current.is_unsaved() { " (unsaved)" } else { "" };
    let title = format!("{}{mark} – Path Discovery", current.short_name());
    if window.title != title {
        window.title = title;
    }
}

fn draw(
    mut screen: Screen,
    (camera, current): (Res<CameraKind>, Res<CurrentLevel>),
    (mut dialog, settings): (ResMut<Dialog>, Res<Settings>),
    (mode, mut next): (Res<State<Mode>>, ResMut<NextState<Mode>>),
) {
    let panel = egui::Panel::top("bar").exact_size(46.0).frame(style::panel_frame(14, 0));
    screen.show("bar", |root| {
        panel.show(root, |ui| {
            let (is_narrow, is_wide) =
                (ui.available_width() < 1000.0, ui.available_width() > 1200.0);
            ui.horizontal_centered(|ui| {
                ui.label(filled_glyph(icon::NAVIGATION_ARROW, 20.0, style::ACCENT));
                if !is_narrow {
                    ui.label(bold("Path Discovery", 16.0));
                }
                ui.add_space(14.0);
                ui.spacing_mut().item_spacing.x = 3.0;
                for &choice in Mode::VARIANTS {
                    if tab(ui, choice, *mode == choice).clicked() && *mode != choice {
                        next.set(choice);
                    }
                }
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    action_button(ui, button(icon::LIST, ""), "Menu", Action::Menu);
                    if icon_button(ui, icon::GEAR, "Settings").clicked() {
                        *dialog = Dialog::Settings;
                    }
                    action_button(ui, button(icon::QUESTION, ""), "Keys and help", Action::Help);
                    let speaker =
                        if settings.muted { icon::SPEAKER_SLASH } else { icon::SPEAKER_HIGH };
                    action_button(ui, button(speaker, ""), "Sound on or off", Action::Mute);
                    let share = button(icon::SHARE_NETWORK, "Share");
                    action_button(ui, share, "Copy a link to this level", Action::Share);
                    ui.add_space(8.0);
                    cameras(ui, *camera, is_wide);
                    ui.add_space(8.0);
                    ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                        level_name(ui, &current);
                    });
                });
            });
        });
    });
}

fn tab(ui: &mut egui::Ui, mode: Mode, is_active: bool) -> egui::Response {
    let colour = if is_active { style::ACCENT } else { style::MUTED };
    let button =
        egui::Button::new(bold(mode.info().name, 15.0).color(colour)).frame_when_inactive(false);
    let response = ui.add_sized([66.0, 34.0], button);
    if is_active {
        let line =
            response.rect.shrink2(egui::vec2(8.0, 0.0)).with_min_y(response.rect.bottom() - 1.0);
        ui.painter().rect_filled(line.with_max_y(line.bottom() + 2.0), 2, colour);
    }
    response
}

fn level_name(ui: &mut Ui, current: &CurrentLevel) {
    const UNSAVED_WIDTH: f32 = 62.0;
    ui.add_space(10.0);
    ui.spacing_mut().item_spacing.x = 5.0;
    let (picture, tip) = match current.file() {
        Some(file) => (icon::FILE_TEXT, abridged(&file.to_string_lossy())),
        None if matches!(current.origin, Origin::Link(_)) => {
            (icon::LINK, "A level from a link. Saving makes a file of your own".to_owned())
        }
        None => (icon::CUBE, "A built-in level. Saving makes a file of your own".to_owned()),
    };
    let is_unsaved = current.is_unsaved();
    ui.label(glyph(picture).color(style::MUTED)).on_hover_text(&tip);
    ui.scope(|ui| {
        ui.set_max_width(
            (ui.available_width() - if is_unsaved { UNSAVED_WIDTH } else { 0.0 }).max(0.0),
        );
        let name = egui::Label::new(muted(current.short_name())).show_tooltip_when_elided(false);
        ui.add(name.truncate()).on_hover_text(&tip);
    });
    if is_unsaved {
        let tip = with_key(ui.ctx(), "The level has changes that are not saved", Action::Save);
        ui.label(bold("unsaved", 13.0).color(style::ACCENT)).on_hover_text(tip);
    }
}

/// The buttons are laid out from right to left.
fn cameras(ui: &mut Ui, chosen: CameraKind, has_room_for_names: bool) {
    for kind in CameraKind::ALL.into_iter().rev() {
        let picture = [icon::PLANET, icon::VIDEO_CAMERA, icon::EYE, icon::GRID_FOUR][kind as usize];
        let entry = button(picture, if has_room_for_names { kind.name() } else { "" });
        action_button(
            ui,
            entry.selected(kind == chosen),
            &format!("{} camera", kind.name()),
            kind.action(),
        );
    }
}
