//! The screen that lists the campaign's chapters and the other shelves of levels.

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui, vec2},
};
use egui_phosphor::regular as icon;

use super::{
    level_card::{self, LevelCard},
    progress::Progress,
    records::Records,
    round::{PlayDialog, Round, in_play},
};
use crate::{
    game::{
        input::bindings::Action,
        platform::interface::Host,
        services::settings::Settings,
        widgets::{
            action_controls::fire_on_click,
            controls::{button, main_button, muted},
            modal::dialog,
            screen::{Screen, UiSet},
            style,
        },
        world::current_level::{CurrentLevel, OpenLevel},
    },
    level::{
        Origin,
        builtin::{Builtin, CHAPTERS, CLASSICS, WORLDS},
        generate::{self, Day},
    },
};

const GAP: f32 = 8.0;
const LIST_WIDTH: f32 = 214.0;
/// How many daily levels are offered: today's, and those before it.
const DAYS: usize = 8;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(in_play));
}

struct Shelf {
    name: String,
    about: &'static str,
    cards: Vec<LevelCard>,
}

impl Shelf {
    fn new(name: String, about: &'static str, levels: impl Iterator<Item = Origin>) -> Self {
        Self { name, about, cards: levels.filter_map(LevelCard::new).collect() }
    }

    fn stars(&self, progress: &Progress) -> usize {
        self.cards.iter().map(|card| usize::from(progress.stars(&card.fingerprint).earned)).sum()
    }
}

/// The screen's state. It is made anew each time that the screen opens, since the day may change.
struct LevelsScreen {
    /// The chapters come first.
    shelves: Vec<Shelf>,
    shown: usize,
    seed: String,
}

impl LevelsScreen {
    fn new(current: &Origin) -> Self {
        let of = |levels: &'static [Builtin]| levels.iter().map(Origin::Builtin);
        let chapters = (1..).zip(&CHAPTERS).map(|(number, chapter)| {
            Shelf::new(format!("{number}  {}", chapter.name), chapter.about, of(chapter.levels))
        });
        let days = std::iter::successors(Some(Day::today()), |day| Some(day.before())).take(DAYS);
        let daily =
            "A new level at midnight UTC, the same for everyone. Copy your result for a friend.";
        let shelves: Vec<Shelf> = chapters
            .chain([
                Shelf::new("Daily".to_owned(), daily, days.map(Origin::Daily)),
                Shelf::new(
                    "Classics".to_owned(),
                    "No clue here: you have just what the AI has.",
                    of(CLASSICS),
                ),
                Shelf::new(
                    "Other worlds".to_owned(),
                    "The levels that show off the AI in Watch.",
                    of(WORLDS),
                ),
            ])
            .collect();
        let holds_current = |shelf: &Shelf| shelf.cards.iter().any(|card| card.origin == *current);
        Self {
            shown: shelves.iter().position(holds_current).unwrap_or(0),
            shelves,
            seed: "1".to_owned(),
        }
    }

    fn list(&mut self, ui: &mut Ui, progress: &Progress) {
        ui.set_width(LIST_WIDTH);
        ui.spacing_mut().item_spacing.y = 3.0;
        let chapters = &self.shelves[..CHAPTERS.len()];
        let earned: usize = chapters.iter().map(|shelf| shelf.stars(progress)).sum();
        let possible: usize = chapters.iter().map(|shelf| 3 * shelf.cards.len()).sum();
        ui.label(muted(format!("Campaign: {earned} of {possible} stars")));
        for (index, shelf) in self.shelves.iter().enumerate() {
            if index == CHAPTERS.len() {
                ui.separator();
            }
            let tally =
                egui::RichText::new(format!("{}/{}", shelf.stars(progress), 3 * shelf.cards.len()))
                    .size(13.0);
            let entry =
                egui::Button::selectable(index == self.shown, &shelf.name).right_text(tally);
            if ui.add_sized([LIST_WIDTH, 30.0], entry).clicked() {
                self.shown = index;
            }
        }
    }
}

fn draw(
    (mut screen, mut state): (Screen, Local<Option<LevelsScreen>>),
    (records, current, settings): (Res<Records>, Res<CurrentLevel>, Res<Settings>),
    (mut round, host): (ResMut<Round>, Res<Host>),
    mut open: MessageWriter<OpenLevel>,
) {
    if round.dialog != Some(PlayDialog::Levels) {
        *state = None;
        return;
    }
    let state = state.get_or_insert_with(|| LevelsScreen::new(&current.origin));
    let context = screen.context();
    let (window, pitch) = (context.viewport_rect().size(), level_card::SIZE.x + GAP);
    let columns = ((window.x - LIST_WIDTH - 110.0) / pitch).clamp(1.0, 4.0).floor();
    let (mut chosen, mut wants_file) = (None, false);
    let closes = dialog(&context, "Levels", LIST_WIDTH + columns * pitch + 30.0, |ui| {
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                state.list(ui, &records.progress);
                let file = button(icon::FOLDER_OPEN, "Open a file…").right_text("");
                wants_file = fire_on_click(&ui.add_sized([LIST_WIDTH, 30.0], file), Action::OpenFile);
            });
            ui.add_space(GAP);
            ui.vertical(|ui| {
                let shelf = &state.shelves[state.shown];
                ui.label(shelf.about);
                let height = 2.0 * level_card::SIZE.y + GAP;
                let area = egui::ScrollArea::vertical().id_salt(state.shown).auto_shrink(false);
                area.max_height(height).min_scrolled_height(height).show(ui, |ui| {
                    ui.spacing_mut().item_spacing = egui::Vec2::splat(GAP);
                    // A chapter's few cards fill the shelf in two columns.
                    let count = if shelf.cards.len() <= 4 { columns.min(2.0) } else { columns };
                    let width = columns * pitch / count - GAP;
                    for cards in shelf.cards.chunks(count as usize) {
                        ui.horizontal(|ui| {
                            for card in cards {
                                let is_current = card.origin == current.origin;
                                if card.show(ui, &records.progress, &settings, is_current, width).clicked() {
                                    chosen = Some(card.origin.clone());
                                }
                            }
                        });
                    }
                });
                let key = "Gold stars are earned at first sight, and silver ones later. A crown marks a perfect route.";
                ui.label(muted(key).size(13.0));
            });
        });
        ui.separator();
        chosen = endless(ui, &mut state.seed, &host).map(Origin::Endless).or(chosen.take());
    });
    if closes || wants_file || chosen.is_some() {
        round.dialog = None;
    }
    open.write_batch(chosen.map(OpenLevel));
}

/// Returns the seed to play.
fn endless(ui: &mut Ui, text: &mut String, host: &Host) -> Option<u32> {
    let row = |ui: &mut Ui| {
        ui.heading("Endless");
        ui.label(muted("Seed"));
        let field = ui.add(
            egui::TextEdit::singleline(text)
                .desired_width(110.0)
                .char_limit(24)
                .margin(vec2(8.0, 5.0)),
        );
        if ui.add(button(icon::DICE_FIVE, "Random")).clicked() {
            *text = (host.random() % 1_000_000).to_string();
        }
        let seed = text.trim().parse().ok().or_else(|| generate::endless_seed(text.trim()));
        let is_entered =
            field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        let is_pressed =
            ui.add_enabled(seed.is_some(), main_button(icon::PLAY, "Play this seed")).clicked();
        match seed {
            Some(_) => {
                ui.label(muted("The same seed is the same labyrinth for everyone.").size(13.0))
            }
            None => ui
                .colored_label(style::BAD, format!("A seed is a whole number up to {}.", u32::MAX)),
        };
        seed.filter(|_| is_pressed || is_entered)
    };
    ui.horizontal_wrapped(row).inner
}
