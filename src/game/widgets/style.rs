//! The panels' fonts, colours and spacing.

use bevy_egui::egui::{
    self, Color32, CornerRadius, FontData, FontFamily, FontId, FontTweak, Margin, Stroke,
    TextStyle, epaint::text::VariationCoords, vec2,
};

use super::theme;

pub(crate) const PANEL: Color32 = rgb(0x111729);
pub(crate) const WELL: Color32 = rgb(0x0A0E1C);
pub(crate) const CARD: Color32 = rgb(0x1A2239);
pub(crate) const CONTROL: Color32 = rgb(0x25304F);
pub(crate) const LINE: Color32 = rgb(0x2A3556);
pub(crate) const TEXT: Color32 = rgb(0xE6EBF7);
pub(crate) const MUTED: Color32 = rgb(0xA2AECC);
pub(crate) const ACCENT: Color32 = rgb(theme::AGENT);
pub(crate) const SILVER: Color32 = rgb(0xD5DDEE);
pub(crate) const GOOD: Color32 = rgb(theme::TRAIL);
pub(crate) const BAD: Color32 = rgb(0xFF8088);

pub(crate) const fn rgb(colour: u32) -> Color32 {
    let [_, red, green, blue] = colour.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

pub(crate) fn icons(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("icons".into()))
}

pub(crate) fn filled_icons(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("filled icons".into()))
}

pub(crate) fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

pub(crate) fn panel_frame(across: i8, down: i8) -> egui::Frame {
    egui::Frame::new().fill(PANEL).inner_margin(Margin::symmetric(across, down))
}

pub(super) fn apply(context: &egui::Context) {
    context.set_fonts(fonts());
    context.set_theme(egui::Theme::Dark);
    context.options_mut(|options| {
        options.zoom_with_keyboard = false;
        // At a low frame rate, a quick click lasts for a long time.
        options.input_options.max_click_duration = f64::INFINITY;
        // A drag in the editor is not a click, but must also take the focus from a text field.
        options.input_options.surrender_focus_on = egui::SurrenderFocusOn::Presses;
    });
    context.global_style_mut(|style| {
        style.text_styles = [
            (TextStyle::Small, FontId::proportional(12.0)),
            (TextStyle::Body, FontId::proportional(14.0)),
            (TextStyle::Button, FontId::proportional(14.0)),
            (TextStyle::Heading, bold(16.0)),
            (TextStyle::Monospace, FontId::monospace(13.0)),
        ]
        .into();
        style.interaction.selectable_labels = false;
        style.interaction.tooltip_delay = 0.3;
        style.spacing.item_spacing = vec2(8.0, 6.0);
        style.spacing.button_padding = vec2(9.0, 4.0);
        style.spacing.interact_size = vec2(28.0, 26.0);
        style.spacing.slider_rail_height = 5.0;
        style.spacing.icon_width = 16.0;
        style.spacing.menu_margin = Margin::same(8);
        style.spacing.window_margin = Margin::same(14);
        style.spacing.tooltip_width = 320.0;
        style.spacing.scroll = egui::style::ScrollStyle::solid();
        colour(&mut style.visuals);
    });
}

fn fonts() -> egui::FontDefinitions {
    use egui_phosphor::Variant;
    let inter = |weight: f32| {
        let coords = VariationCoords::new([(b"wght", weight)]);
        FontData::from_static(damascene_fonts_inter::INTER_VARIABLE)
            .tweak(FontTweak { coords, ..Default::default() })
    };
    let mut fonts = egui::FontDefinitions::default();
    let fallbacks = fonts.families[&FontFamily::Proportional].clone();
    // Icons are families of their own, because Inter has other glyphs at some of their codes.
    for (family, data) in [
        (FontFamily::Proportional, inter(430.0)),
        (bold(0.0).family, inter(640.0)),
        (icons(0.0).family, FontData::from_static(Variant::Regular.font_bytes())),
        (filled_icons(0.0).family, FontData::from_static(Variant::Fill.font_bytes())),
    ] {
        let name = family.to_string();
        fonts.font_data.insert(name.clone(), data.into());
        fonts.families.insert(family, [name].into_iter().chain(fallbacks.clone()).collect());
    }
    fonts
}

fn colour(visuals: &mut egui::Visuals) {
    visuals.panel_fill = PANEL;
    visuals.window_fill = CARD;
    visuals.window_stroke = Stroke::new(1.0, rgb(0x3A4870));
    visuals.window_corner_radius = CornerRadius::same(12);
    visuals.menu_corner_radius = CornerRadius::same(8);
    visuals.extreme_bg_color = WELL;
    visuals.weak_text_color = Some(MUTED);
    visuals.selection.bg_fill = rgb(0x3B62C4);
    visuals.selection.stroke = Stroke::new(1.0, Color32::WHITE);
    // A blinking cursor would keep the window from sleeping.
    visuals.text_cursor.blink = false;
    visuals.slider_trailing_fill = true;
    visuals.handle_shape = egui::style::HandleShape::Circle;
    visuals.interact_cursor = Some(egui::CursorIcon::PointingHand);
    let widgets = &mut visuals.widgets;
    for (look, fill) in [
        (&mut widgets.noninteractive, PANEL),
        (&mut widgets.inactive, CONTROL),
        (&mut widgets.hovered, rgb(0x34436E)),
        (&mut widgets.active, rgb(0x41548A)),
        (&mut widgets.open, rgb(0x34436E)),
    ] {
        (look.bg_fill, look.weak_bg_fill) = (fill, fill);
        (look.bg_stroke, look.fg_stroke) = (Stroke::NONE, Stroke::new(1.5, TEXT));
        (look.corner_radius, look.expansion) = (CornerRadius::same(6), 0.0);
    }
    widgets.noninteractive.bg_stroke = Stroke::new(1.0, LINE);
    widgets.inactive.bg_fill = rgb(0x34436E);
}
