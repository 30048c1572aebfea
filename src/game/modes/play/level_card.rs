//! A level's card in the list of levels.

use std::sync::Arc;

use bevy_egui::egui::{self, Ui, vec2};
use egui_phosphor::regular as icon;

use super::{preview, progress::Progress};
use crate::{
    explore::Strategy,
    game::{
        services::settings::Settings,
        widgets::{
            controls::{bold, filled_glyph, muted, stars},
            style, theme,
        },
    },
    level::{Origin, campaign},
    sim::{Run, counted},
};

/// A card may be wider, and then has room for the whole description.
pub(super) const SIZE: egui::Vec2 = vec2(164.0, 196.0);

pub(super) struct LevelCard {
    pub origin: Origin,
    pub fingerprint: String,
    /// A run that has sensed once, at the start.
    glance: Run,
}

impl LevelCard {
    /// `None` for a user's own level.
    pub fn new(origin: Origin) -> Option<Self> {
        let mut glance = Run::new(Arc::new(origin.built_in_level()?), Strategy::Classic);
        glance.sense_grid();
        Some(Self { origin, fingerprint: glance.level().fingerprint(), glance })
    }

    pub fn show(
        &self,
        ui: &mut Ui,
        progress: &Progress,
        settings: &Settings,
        is_current: bool,
        width: f32,
    ) -> egui::Response {
        let (rect, response) = ui.allocate_exact_size(vec2(width, SIZE.y), egui::Sense::click());
        let is_lit = response.hovered() || response.has_focus();
        let outline = if is_current { (2.0, style::ACCENT) } else { (1.0, style::LINE) };
        let fill = if is_lit { style::CONTROL } else { style::PANEL };
        ui.painter().rect(rect, 8, fill, outline, egui::StrokeKind::Inside);
        let (picture, words) = rect.shrink(7.0).split_top_bottom_at_y(rect.top() + 104.0);
        let best = progress.best(&self.fingerprint);
        preview::paint(
            ui.painter(),
            picture,
            &self.glance,
            best.is_some(),
            &settings.theme_for(&self.origin),
        );

        let level = self.glance.level();
        let number = campaign::place_of(&self.origin).map(|place| format!("{}. ", place.number));
        let (words, foot) = words.split_top_bottom_at_y(words.bottom() - 18.0);
        let mut text = ui.new_child(
            egui::UiBuilder::new().max_rect(words).layout(egui::Layout::top_down(egui::Align::Min)),
        );
        text.spacing_mut().item_spacing.y = 1.0;
        text.add_space(4.0);
        text.label(bold(number.unwrap_or_default() + &level.name, 13.0));
        text.label(
            muted(if width > 1.9 * SIZE.x { &level.description } else { level.summary() }).small(),
        );
        let mut foot = ui.new_child(egui::UiBuilder::new().max_rect(foot));
        foot.spacing_mut().item_spacing.x = 5.0;
        stars(&mut foot, progress.stars(&self.fingerprint), 15.0);
        if progress.has_perfect_mark(&self.fingerprint) {
            foot.label(filled_glyph(icon::CROWN, 15.0, style::rgb(theme::RAY)));
        }
        if let Some(best) = best {
            foot.label(muted(counted(best.score, "move")).small());
        }
        response.on_hover_cursor(egui::CursorIcon::PointingHand)
    }
}
