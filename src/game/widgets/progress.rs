//! Says over the 3D view that long work is under way.

use bevy_egui::egui;

use super::{
    controls::{bold, muted},
    screen::Screen,
    style,
};

/// Draws the progress banner. Returns whether the user clicked Cancel.
pub(crate) fn show(screen: &mut Screen, title: &str, figure: &str) -> bool {
    let area = egui::Area::new(egui::Id::new(("progress", title))).pivot(egui::Align2::CENTER_TOP);
    let contents = |ui: &mut egui::Ui| {
        ui.add(egui::Spinner::new().size(18.0).color(style::ACCENT));
        ui.label(bold(title, 14.0));
        // The label has a fixed width, so that the button stays under the pointer.
        ui.add_sized([170.0, 26.0], egui::Label::new(muted(figure)).truncate());
        ui.button("Cancel").clicked()
    };
    let framed = |ui: &mut egui::Ui| {
        let frame = egui::Frame::window(ui.style()).inner_margin(egui::Margin::symmetric(14, 8));
        frame.show(ui, |ui| ui.horizontal(contents).inner).inner
    };
    area.fixed_pos(screen.room().shrink(14.0).center_top()).show(&screen.context(), framed).inner
}
