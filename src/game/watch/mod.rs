//! Watch mode: the AI explores the level on stage.

mod panel;

use std::sync::Arc;

use bevy::prelude::*;

use super::{
    FrameSet,
    agent::Agent,
    keys::Keys,
    mode::Mode,
    playback::{OnTimeline, Playback},
    scene::{Focus, Reveal, Routes},
    stage::{OpenLevel, Stage},
};
use crate::{
    explore::Strategy,
    level::{Origin, builtin::GALLERY},
    sim::{Report, Run, SensorKind},
};

pub(super) fn plugin(app: &mut App) {
    let needs_new_run = resource_changed::<Stage>.or_eager(resource_changed::<Watching>);
    app.add_plugins(panel::plugin).add_systems(
        Update,
        (
            obey_keys.in_set(FrameSet::Input),
            start_run.in_set(FrameSet::Direct).run_if(needs_new_run),
            show_routes.in_set(FrameSet::Frame),
        )
            .distributive_run_if(is_watching),
    );
}

/// Asked anew for each system, because the mode can change in mid-frame.
fn is_watching(mode: Res<Mode>) -> bool {
    *mode == Mode::Watch
}

/// Changing it starts the run again.
#[derive(Resource)]
pub(super) struct Watching {
    pub strategy: Strategy,
}

/// How the run will end, from a rehearsal on grid sensors. It gives the timeline its length.
#[derive(Resource)]
struct Forecast {
    report: Report,
    shortest_route: Vec<crate::grid::Cell>,
}

fn start_run(
    mut commands: Commands,
    (stage, watching): (Res<Stage>, Res<Watching>),
    mut playback: ResMut<Playback>,
    old: Query<Entity, With<Agent>>,
) {
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let run = Run::new(Arc::clone(&stage.level), watching.strategy);
    let report = Report::new(&stage.level.name, &run.clone().finished(), SensorKind::Grid);
    let report = report.expect("the rehearsal has ended");
    playback.load(report.moves);
    commands.insert_resource(Forecast {
        report,
        shortest_route: stage.level.shortest_route().unwrap_or_default(),
    });
    commands.spawn((Agent::new(run.explained()), Focus, OnTimeline));
}

fn show_routes(
    agent: Single<&Agent, With<Focus>>,
    (forecast, reveal): (Res<Forecast>, Res<Reveal>),
    mut routes: ResMut<Routes>,
) {
    let has_ended = agent.run().outcome().is_some();
    routes.set_if_neq(Routes {
        planned: agent.run().route(),
        shortest: if has_ended && *reveal != Reveal::Hidden {
            forecast.shortest_route.clone()
        } else {
            Vec::new()
        },
        ..default()
    });
}

fn toggle_known_only(reveal: &mut Reveal) {
    *reveal = if *reveal == Reveal::Hidden { Reveal::Dimmed } else { Reveal::Hidden };
}

fn obey_keys(
    keys: Res<Keys>,
    stage: Res<Stage>,
    mut playback: ResMut<Playback>,
    mut reveal: ResMut<Reveal>,
    mut open: MessageWriter<OpenLevel>,
) {
    let mut current = GALLERY.iter().position(|builtin| stage.origin == Origin::Builtin(builtin));
    for press in keys.fresh() {
        if press.is_character("r") {
            playback.restart();
        } else if press.is_character("k") {
            toggle_known_only(&mut reveal);
        } else if press.is_character("n") || press.is_character("p") {
            let step = if press.is_character("n") { 1 } else { GALLERY.len() - 1 };
            let next = current.map_or(0, |current| (current + step) % GALLERY.len());
            current = Some(next);
            open.write(OpenLevel(Origin::Builtin(&GALLERY[next])));
        }
    }
}
