//! Messages beside the 3D view. Problems stay until they are dismissed, and good news fades.

use crate::game::input::actions::UiFocus;
use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{
    notice_card::{Answer, Card},
    screen::{Screen, UiSet},
    style,
};
use crate::level::{Diagnostic, Origin, ReadOptions, printable};

const MOST_SHOWN: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Notices>().add_systems(Update, age).add_systems(
        EguiPrimaryContextPass,
        (show_cards.in_set(UiSet::Strips), show_confirmation.in_set(UiSet::Overlays)),
    );
}

#[derive(Resource, Default)]
pub(crate) struct Notices {
    cards: Vec<Card>,
    /// The file that the user has just chosen to read in another way.
    choice: Option<(Origin, ReadOptions)>,
    /// Good news, and the seconds for which it is still shown.
    confirmation: Option<(String, f32)>,
}

impl Notices {
    /// Replaces whatever was last said about the same file.
    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.show(Card::new(None, vec![diagnostic]));
    }

    /// Shows these messages about a level's file on one card, with their choices as buttons.
    pub fn report_about(&mut self, origin: &Origin, diagnostics: Vec<Diagnostic>) {
        if !diagnostics.is_empty() {
            self.show(Card::new(Some(origin.clone()), diagnostics));
        }
    }

    fn show(&mut self, card: Card) {
        self.withdraw(card.file());
        self.cards.insert(0, card);
        self.cards.truncate(MOST_SHOWN);
    }

    pub fn take_choice(&mut self) -> Option<(Origin, ReadOptions)> {
        self.choice.take()
    }

    #[cfg(test)]
    pub fn take_problems(&mut self) -> Vec<Diagnostic> {
        self.cards.drain(..).flat_map(|card| card.diagnostics).collect()
    }

    pub fn withdraw(&mut self, file: &str) {
        self.cards.retain(|old| old.file() != printable(file));
    }

    pub fn unless_failed<Value>(&mut self, result: Result<Value, Diagnostic>) -> Option<Value> {
        result.map_err(|diagnostic| self.report(diagnostic)).ok()
    }

    fn show_cards(&mut self, ui: &mut egui::Ui, is_shown: impl Fn(&Card) -> bool) {
        self.cards.retain_mut(|card| match is_shown(card).then(|| card.show(ui)).flatten() {
            Some(Answer::ReadAgain(origin, options)) => {
                self.choice = Some((origin, options));
                true
            }
            Some(Answer::Dismissed) => false,
            None => true,
        });
    }

    pub fn confirm(&mut self, news: &str) {
        self.confirmation = Some((printable(news), 4.0));
    }
}

fn age(time: Res<Time>, mut notices: ResMut<Notices>) {
    notices.confirmation.take_if(|(_, seconds_left)| {
        *seconds_left -= time.delta_secs();
        *seconds_left <= 0.0
    });
}

/// Good news stands just above the view, over the level's description.
fn show_confirmation(mut screen: Screen, notices: Res<Notices>) {
    let Some((news, seconds_left)) = &notices.confirmation else { return };
    let view = screen.room();
    let area = egui::Area::new("confirmation".into()).interactable(false).fade_in(false);
    area.pivot(egui::Align2::LEFT_BOTTOM).fixed_pos(view.left_top()).show(
        &screen.context(),
        |ui| {
            ui.set_opacity((seconds_left * 3.0).min(1.0));
            style::panel_frame(14, 4).fill(style::rgb(0x16463A)).show(ui, |ui| {
                ui.set_width((view.width() - 28.0).max(100.0));
                ui.label(egui::RichText::new(news).color(style::TEXT));
            });
        },
    );
}

fn show_cards(
    mut screen: Screen,
    mut notices: ResMut<Notices>,
    focus: Res<UiFocus>,
    mut last_height: Local<u32>,
) {
    let view = screen.room();
    // A card about a level can wait behind a dialog. Any other may be about that dialog.
    let floats = |card: &Card| focus.has_dialog && card.origin.is_none();
    if notices.cards.iter().any(|card| !floats(card)) {
        let panel = egui::Panel::bottom("notices").resizable(false).frame(style::panel_frame(8, 8));
        let most = view.height() * 0.6;
        let list = egui::ScrollArea::vertical().max_height(most).min_scrolled_height(most);
        let contents = |ui: &mut egui::Ui| {
            list.show(ui, |ui| notices.show_cards(ui, |card| !floats(card))).content_size.y as u32
        };
        let height = screen.show("notices", |root| panel.show(root, contents).inner);
        // A panel has the height of its last pass, which would cut a new card off for one frame.
        if std::mem::replace(&mut *last_height, height) != height {
            screen.context().request_discard("the notices have changed their height");
        }
    }
    if notices.cards.iter().any(floats) {
        let (view, area) = (view.shrink(12.0), egui::Area::new("floating notices".into()));
        let area = area.order(egui::Order::Foreground).pivot(egui::Align2::CENTER_BOTTOM);
        area.fixed_pos(view.center_bottom()).show(&screen.context(), |ui| {
            ui.set_width(view.width().clamp(200.0, 620.0));
            notices.show_cards(ui, floats);
        });
    }
}
