//! Words over the 3D view: a level's introduction, and the next key in the first level or a hint.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{Player, in_play, round::Round};
use crate::{
    explore::{Mouth, Step},
    game::{
        agent::Agent,
        stage::Stage,
        ui::{
            Screen, UiSet,
            header::shown,
            style,
            widgets::{bold, keycap},
        },
    },
    level::{Origin, builtin::CAMPAIGN},
    sim::Run,
};

const THROUGH: (&str, &str) = ("E", "go through the portal");

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (introduce, prompt).in_set(UiSet::Overlays).run_if(in_play),
    );
}

fn is_first_level(stage: &Stage) -> bool {
    stage.origin == Origin::Builtin(&CAMPAIGN[0]) && !stage.is_from_editor
}

fn introduce(mut screen: Screen, round: Res<Round>, stage: Res<Stage>) {
    let is_wanted = !round.has_begun && round.ending.is_none();
    let opacity = screen.context().animate_bool_with_time("introduction".into(), is_wanted, 0.25);
    if opacity == 0.0 {
        return;
    }
    let level = &stage.level;
    let task = if level.goals.is_empty() { "Explore every corner" } else { "Find the pink gem" };
    screen.banner("introduction", egui::Align2::CENTER_TOP, opacity, |ui| {
        ui.set_width(ui.available_width().min(420.0));
        ui.vertical_centered(|ui| {
            ui.label(bold(shown(&level.name), 24.0));
            if !level.description.is_empty() {
                ui.label(shown(&level.description));
            }
            ui.label(
                bold(format!("{task}, in as few moves as you can."), 14.0).color(style::ACCENT),
            );
        });
    });
}

fn prompt(
    mut screen: Screen,
    round: Res<Round>,
    stage: Res<Stage>,
    player: Single<&Agent, With<Player>>,
) {
    let run = player.run();
    let is_hint = round.is_hinting(run);
    let (key, action) = match run.knowledge().node(run.explorer().spot()).mouth {
        _ if round.ending.is_some() => return,
        _ if is_hint || is_first_level(&stage) => next_key(run),
        Mouth::OneWay => ("E", "go through. This portal does not lead back"),
        Mouth::TwoWay => THROUGH,
        _ => return,
    };
    screen.banner("prompt", egui::Align2::CENTER_BOTTOM, 1.0, |ui| {
        ui.horizontal(|ui| {
            keycap(ui, key, 32.0);
            let words = if is_hint {
                format!("The AI would {action}")
            } else {
                format!("Press to {action}")
            };
            ui.add(egui::Label::new(bold(words, 16.0)).extend());
        });
    });
}

fn next_key(run: &Run) -> (&'static str, &'static str) {
    // With no route, the advice is to look behind.
    let wanted = match run.explorer().route().next() {
        Some(Step::Side(heading)) => heading,
        Some(Step::Portal) => return THROUGH,
        None => run.explorer().heading().opposite(),
    };
    match run.explorer().heading().quarters_to(wanted) {
        0 => ("W", "step forward"),
        1 => ("D", "turn right"),
        -1 => ("A", "turn left"),
        _ => ("S", "turn around"),
    }
}
