//! Messages that appear at the bottom of the 3D view and stay until they are dismissed.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{Screen, UiSet, style, widgets::icon_button};
use crate::level::Diagnostic;

const MOST_SHOWN: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Notices>()
        .add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays));
}

#[derive(Resource, Default)]
pub(in crate::game) struct Notices(Vec<Diagnostic>);

impl Notices {
    /// Replaces whatever was last said about the same file.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.0.retain(|old| old.file != diagnostic.file);
        self.0.insert(0, diagnostic);
        self.0.truncate(MOST_SHOWN);
    }
}

fn draw(mut screen: Screen, mut notices: ResMut<Notices>) {
    if notices.0.is_empty() {
        return;
    }
    let view = screen.room.0.shrink(12.0);
    let area = egui::Area::new("notices".into()).order(egui::Order::Foreground);
    area.pivot(egui::Align2::CENTER_BOTTOM).fixed_pos(view.center_bottom()).show(
        &screen.context(),
        |ui| {
            ui.set_width(view.width().clamp(200.0, 620.0));
            notices.0.retain(|diagnostic| !notice(ui, diagnostic));
        },
    );
}

/// Returns true when it is dismissed.
fn notice(ui: &mut egui::Ui, diagnostic: &Diagnostic) -> bool {
    let colour = if diagnostic.is_warning { style::ACCENT } else { style::BAD };
    let frame = egui::Frame::window(ui.style()).stroke((1.0, colour)).inner_margin(12);
    let contents = |ui: &mut egui::Ui| {
        let place = egui::RichText::new(diagnostic.location());
        let dismiss = |ui: &mut egui::Ui| icon_button(ui, icon::X, "Dismiss").clicked();
        let heading = egui::Sides::new().shrink_left().wrap();
        let (_, is_dismissed) = heading.show(ui, |ui| ui.label(place.color(colour)), dismiss);
        ui.label(&diagnostic.message);
        if let Some(help) = &diagnostic.help {
            ui.weak(help);
        }
        is_dismissed
    };
    frame.show(ui, contents).inner
}
