//! Words over the 3D view: a level's introduction, and the next key in the first level or a hint.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{Player, games, in_play, round::Round};
use crate::{
    explore::{Decision, Mouth},
    game::{
        agent::{Agent, way_ahead},
        stage::Stage,
        ui::{
            Screen, UiSet,
            header::shown,
            style,
            widgets::{bold, keycap},
        },
    },
    grid::Tiling,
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
    screen.banner("introduction", egui::Align2::CENTER_TOP, opacity, |ui| {
        ui.set_width(ui.available_width().min(420.0));
        ui.vertical_centered(|ui| {
            ui.label(bold(shown(&level.name), 24.0));
            if !level.description.is_empty() {
                ui.label(shown(&level.description));
            }
            ui.label(bold(games::task(level), 14.0).color(style::ACCENT));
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
        _ if run.moves() < 20 && player.is_waiting() && faces_a_fork(run) => {
            ("A", "face the left way, or D for the right")
        }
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

/// Among triangles: a corner, with a way on each side of it.
fn faces_a_fork(run: &Run) -> bool {
    let (node, heading) = (run.node_at(run.cell()), run.explorer().heading());
    run.tiling() == Tiling::Triangle
        && [-2, 2].iter().all(|&hours| node.connected.has(heading.turned(hours)))
}

fn next_key(run: &Run) -> (&'static str, &'static str) {
    let wanted = match run.explorer().follow_route() {
        Decision::Move(heading) if way_ahead(run) == Some(heading) => return ("W", "step forward"),
        Decision::Move(heading) | Decision::Look(heading) => heading,
        Decision::Jump => return THROUGH,
        Decision::Wait | Decision::Stop => return ("Space", "wait"),
    };
    match run.explorer().heading().hours_to(wanted) {
        6 => ("S", "turn around"),
        1.. => ("D", "turn right"),
        _ => ("A", "turn left"),
    }
}
