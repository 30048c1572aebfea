//! The small pieces that panels are made of.

use bevy_egui::egui::{self, Button, Color32, Response, RichText, Ui, vec2};

use super::style;

pub(crate) fn bold(text: impl Into<String>, size: f32) -> RichText {
    RichText::new(text).font(style::bold(size))
}

pub(crate) fn muted(text: impl Into<String>) -> RichText {
    RichText::new(text).color(style::MUTED)
}

pub(crate) fn glyph(icon: &str) -> RichText {
    RichText::new(icon).font(style::icons(17.0))
}

pub(crate) fn filled_glyph(icon: &str, size: f32, colour: Color32) -> RichText {
    RichText::new(icon).font(style::filled_icons(size)).color(colour)
}

/// With an empty `text`, the icon stands alone.
pub(crate) fn button(icon: &str, text: &str) -> Button<'static> {
    let button = if text.is_empty() {
        Button::new(glyph(icon))
    } else {
        Button::new((glyph(icon), text.to_owned()))
    };
    button.gap(6.0).min_size(vec2(0.0, 28.0))
}

pub(crate) fn icon_button(ui: &mut Ui, icon: &str, tip: &str) -> Response {
    ui.add(button(icon, "")).on_hover_text(tip)
}

/// The highlighted button for a screen's main action.
pub(crate) fn main_button(icon: &str, text: &str) -> Button<'static> {
    let mut atoms = egui::Atoms::new((egui::Atom::grow(), filled_glyph(icon, 17.0, style::WELL)));
    if !text.is_empty() {
        atoms.push_right(bold(text, 14.0).color(style::WELL));
    }
    atoms.push_right(egui::Atom::grow());
    Button::new(atoms).fill(style::ACCENT).min_size(vec2(46.0, 28.0))
}

/// A button that stays lit while `is_on`.
pub(crate) fn switch(ui: &mut Ui, is_on: bool, icon: &str, text: &str, tip: &str) -> Response {
    ui.add(button(icon, text).selected(is_on)).on_hover_text(tip)
}

/// A large coloured line with an icon.
pub(crate) fn headline(ui: &mut Ui, icon: &str, text: &str, colour: Color32) {
    ui.horizontal(|ui| {
        ui.label(filled_glyph(icon, 20.0, colour));
        ui.label(bold(text, 18.0).color(colour));
    });
}

/// A raised box, as wide as there is room.
pub(crate) fn card<Output>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> Output) -> Output {
    let frame = egui::Frame::new().fill(style::CARD).corner_radius(8).inner_margin(10);
    let contents = |ui: &mut Ui| {
        ui.set_width(ui.available_width());
        add(ui)
    };
    frame.show(ui, contents).inner
}

/// A row of large figures, each above its name and with an explanation on hover.
pub(crate) fn counters(ui: &mut Ui, figures: &[(String, &str, &str)]) {
    let size = vec2(ui.available_width() / figures.len() as f32, 38.0);
    let has_long_figure = figures.iter().any(|(figure, ..)| figure.len() > 4);
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for (figure, name, tip) in figures {
            let (rect, response) = ui.allocate_exact_size(size, egui::Sense::hover());
            let font = style::bold(if has_long_figure { 13.0 } else { 18.0 });
            let (painter, small) = (ui.painter(), egui::FontId::proportional(12.0));
            painter.text(rect.center_top(), egui::Align2::CENTER_TOP, figure, font, style::TEXT);
            painter.text(
                rect.center_bottom(),
                egui::Align2::CENTER_BOTTOM,
                name,
                small,
                style::MUTED,
            );
            response.on_hover_text(*tip);
        }
    });
}

/// A labelled bar that is `share` full.
pub(crate) fn gauge(ui: &mut Ui, name: &str, figure: &str, share: f32, colour: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 18.0), egui::Sense::hover());
    let track =
        rect.with_min_x(rect.left() + 66.0).with_max_x(rect.right() - 66.0).shrink2(vec2(0.0, 5.0));
    let painter = ui.painter();
    let font = egui::FontId::proportional(13.0);
    painter.text(rect.left_center(), egui::Align2::LEFT_CENTER, name, font, style::MUTED);
    painter.rect_filled(track, 4, style::WELL);
    painter.rect_filled(
        track.with_max_x(track.left() + track.width() * share.clamp(0.02, 1.0)),
        4,
        colour,
    );
    painter.text(
        rect.right_center(),
        egui::Align2::RIGHT_CENTER,
        figure,
        style::bold(13.0),
        style::TEXT,
    );
}

/// Takes a fixed height from the bottom of a side panel, so that what is above does not jump.
pub(crate) fn lower_part(ui: &mut Ui, height: f32, add: impl FnOnce(&mut Ui)) {
    let panel = egui::Panel::bottom("lower part").resizable(false).show_separator_line(false);
    panel.exact_size(height).frame(egui::Frame::NONE).show(ui, add);
}

/// A table row with a name and three figures.
pub(crate) fn table_row(
    ui: &mut Ui,
    cells: [String; 4],
    colour: Color32,
    is_marked: bool,
) -> Response {
    columns(ui, cells, [0.0, 0.5, 0.73, 1.0], colour, is_marked)
}

/// Makes a row of a table something to click, and returns whether it was.
pub(crate) fn is_row_clicked(row: Response) -> bool {
    row.interact(egui::Sense::click()).on_hover_cursor(egui::CursorIcon::PointingHand).clicked()
}

/// A table row. The first text is on the left, and the others end at their shares of the width.
pub(crate) fn columns<const COUNT: usize>(
    ui: &mut Ui,
    cells: [String; COUNT],
    ends: [f32; COUNT],
    colour: Color32,
    is_marked: bool,
) -> Response {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), 21.0), egui::Sense::hover());
    if is_marked {
        ui.painter().rect_filled(rect, 5, style::CONTROL);
    }
    let font = if is_marked { style::bold(13.0) } else { egui::FontId::proportional(13.0) };
    for (text, share) in cells.into_iter().zip(ends) {
        let at = rect.shrink2(vec2(8.0, 0.0)).lerp_inside(vec2(share, 0.5));
        let anchor =
            if share == 0.0 { egui::Align2::LEFT_CENTER } else { egui::Align2::RIGHT_CENTER };
        ui.painter().text(at, anchor, text, font.clone(), colour);
    }
    response
}

/// How many of a level's three stars have been earned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Stars {
    pub earned: u8,
    /// How many of those were earned at first sight. The rest are silver.
    pub gold: u8,
}

impl Stars {
    pub fn new(earned: u8, is_first_sight: bool) -> Self {
        Self { earned, gold: if is_first_sight { earned } else { 0 } }
    }
}

pub(crate) fn stars(ui: &mut Ui, stars: Stars, size: f32) {
    let (rect, _) = ui.allocate_exact_size(vec2(size * 1.08 * 3.0, size), egui::Sense::hover());
    for star in 0..3 {
        let at = rect.lerp_inside(vec2((f32::from(star) + 0.5) / 3.0, 0.5));
        let colour = match star {
            _ if star < stars.gold => style::ACCENT,
            _ if star < stars.earned => style::SILVER,
            _ => style::rgb(0x3A4870),
        };
        ui.painter().text(
            at,
            egui::Align2::CENTER_CENTER,
            egui_phosphor::fill::STAR,
            style::filled_icons(size),
            colour,
        );
    }
}

pub(crate) fn keycap(ui: &mut Ui, key: &str, size: f32) {
    let width = size * (0.68 + 0.32 * key.chars().count() as f32);
    let (rect, _) = ui.allocate_exact_size(vec2(width, size + 2.0), egui::Sense::hover());
    let face = rect.with_max_y(rect.bottom() - 2.0);
    ui.painter().rect_filled(rect, 5, style::rgb(0x7785AD));
    ui.painter().rect_filled(face, 5, style::TEXT);
    ui.painter().text(
        face.center(),
        egui::Align2::CENTER_CENTER,
        key,
        style::bold(size * 0.58),
        style::WELL,
    );
}

/// A row with a setting's name, followed by its control.
pub(crate) fn row<Output>(ui: &mut Ui, name: &str, add: impl FnOnce(&mut Ui) -> Output) -> Output {
    let contents = |ui: &mut Ui| {
        let width = ui.label(muted(name)).rect.width();
        ui.add_space((76.0 - width).max(0.0));
        add(ui)
    };
    ui.horizontal(contents).inner
}

/// A drop-down list.
pub(crate) fn picker<Choice: Copy + PartialEq>(
    ui: &mut Ui,
    id: &str,
    width: f32,
    chosen: &mut Choice,
    all: impl IntoIterator<Item = Choice>,
    name: impl Fn(Choice) -> &'static str,
) {
    let list = egui::ComboBox::from_id_salt(id).width(width).height(400.0).truncate();
    // A long name would otherwise widen it, and push the panel out of the window.
    ui.allocate_ui(vec2(width, ui.spacing().interact_size.y), |ui| {
        list.selected_text(name(*chosen)).show_ui(ui, |ui| {
            for choice in all {
                ui.selectable_value(chosen, choice, name(choice));
            }
        });
    });
}

/// Buttons of equal width across the panel, each with its tip. Returns the one that was clicked.
pub(crate) fn segments<'a>(
    ui: &mut Ui,
    entries: impl IntoIterator<Item = (Button<'a>, String), IntoIter: ExactSizeIterator>,
) -> Option<usize> {
    let entries = entries.into_iter();
    let width = (ui.available_width() + 4.0) / entries.len() as f32 - 4.0;
    let row = |ui: &mut Ui| {
        (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (4.0, 3.0);
        let mut clicked = None;
        for (index, (button, tip)) in entries.enumerate() {
            if ui.add_sized([width.floor(), 28.0], button).on_hover_text(tip).clicked() {
                clicked = Some(index);
            }
        }
        clicked
    };
    ui.horizontal(row).inner
}

/// A legend: each colour's swatch, followed by its meaning.
pub(crate) fn legend<'a>(ui: &mut Ui, entries: impl IntoIterator<Item = (&'a str, Color32)>) {
    ui.spacing_mut().item_spacing.x = 5.0;
    let is_backward = ui.layout().prefer_right_to_left();
    for (name, colour) in entries {
        for is_name in [is_backward, !is_backward] {
            if is_name {
                ui.label(muted(name).size(13.0));
            } else {
                let (rect, _) =
                    ui.allocate_exact_size(egui::Vec2::splat(12.0), egui::Sense::hover());
                ui.painter().rect_filled(rect, 3, colour);
            }
        }
        ui.add_space(6.0);
    }
}

/// Turns off a plot's zooming, dragging and hover read-out.
pub(crate) fn fixed_plot(plot: egui_plot::Plot<'_>) -> egui_plot::Plot<'_> {
    plot.y_axis_min_width(24.0)
        .grid_color(style::LINE)
        .sense(egui::Sense::hover())
        .show_x(false)
        .show_y(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_axis_zoom_drag(false)
}
