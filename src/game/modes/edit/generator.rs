//! The editor's generator, which replaces the walls.

use bevy::prelude::*;
use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use crate::{
    game::{
        frame::FrameSet,
        services::jobs::{Job, JobLabel, Jobs},
        widgets::controls::{button, picker, row, segments},
        world::current_level::{CurrentLevel, LevelChange},
    },
    level::{
        Level,
        generate::{Generator, Recipe},
    },
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<GeneratorPanel>()
        .add_systems(Update, apply_finished_maze.in_set(FrameSet::SetUp));
}

#[derive(Resource, Default)]
pub(super) struct GeneratorPanel {
    recipe: Recipe,
    job: Option<Job<Level>>,
}

/// Puts a finished maze into the current level. This runs in every mode, since the user may switch
/// tabs before the maze is ready.
fn apply_finished_maze(
    mut generator: ResMut<GeneratorPanel>,
    mut current: ResMut<CurrentLevel>,
    mut changes: MessageReader<LevelChange>,
) {
    // Opening another level cancels the job, so that the maze cannot overwrite that level.
    if changes.read().max() == Some(&LevelChange::Opened) {
        generator.job = None;
    }
    if let Some(Ok(maze)) = Job::take_result(&mut generator.job) {
        let old = current.level();
        let (name, description) = (old.name.clone(), old.description.clone());
        let (depth, diagonal_sensors) = (old.depth, old.diagonal_sensors);
        current.replace_with(Level { name, description, depth, diagonal_sensors, ..maze });
    }
}

pub(super) fn show(ui: &mut Ui, old: &Level, generator: &mut GeneratorPanel, jobs: &mut Jobs) {
    let recipe = &mut generator.recipe;
    row(ui, "Algorithm", |ui| {
        picker(
            ui,
            "algorithm",
            ui.available_width(),
            &mut recipe.generator,
            Generator::ALL,
            Generator::name,
        );
    });
    row(ui, "Loops", |ui| {
        ui.spacing_mut().slider_width = ui.available_width() - 50.0;
        ui.add(egui::Slider::new(&mut recipe.loops, 0.0..=1.0).step_by(0.01).show_value(false));
        ui.label(format!("{:.0}%", recipe.loops * 100.0));
    });
    row(ui, "Seed", |ui| {
        ui.add_sized([80.0, 26.0], egui::DragValue::new(&mut recipe.seed).range(0..=u32::MAX))
    });
    let buttons = [
        (
            button(icon::MAGIC_WAND, "Generate"),
            "Replaces the walls, at the level's size. It can be undone",
        ),
        (button(icon::DICE_FIVE, "Another"), "The same, with the next seed"),
    ];
    if let Some(seed_step) = segments(ui, buttons.map(|(button, tip)| (button, tip.to_owned()))) {
        recipe.seed += seed_step as u64;
        let (tiling, width, height) = (old.grid.tiling(), old.grid.width(), old.grid.height());
        let recipe = Recipe { tiling, width, height, ..*recipe };
        generator.job = Some(jobs.start(JobLabel::Shown("Generating"), |budget| async move {
            recipe.generate(&budget).await
        }));
    }
}
