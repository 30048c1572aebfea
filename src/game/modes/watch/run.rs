//! Starts the agents that are watched, and shows their routes.

use std::sync::Arc;

use bevy::prelude::*;

use super::{
    forecast::{self, Forecast},
    setup::WatchSetup,
};
use crate::{
    explore::StrategyConfig,
    game::{
        frame::FrameSet,
        input::{actions::Actions, bindings::Action},
        mode::Mode,
        view::{
            level_menu::leaf_through,
            playback::{OnTimeline, Playback},
            scene::floor_marks::FloorOverlay,
            shown::{Reveal, Seat, ShownLevel},
        },
        widgets::notices::Notices,
        world::{
            agent::{Agent, Focus},
            current_level::{CurrentLevel, LevelChange},
            runs::{Restart, RestartCause, Restarts},
        },
    },
    level::builtin,
    sim::Run,
};

pub(super) fn plugin(app: &mut App) {
    let systems = (
        (handle_actions, leaf_through(&[builtin::GALLERY, builtin::WORLDS]))
            .in_set(FrameSet::Input),
        (start.in_set(StartRuns), forecast::advance).chain().in_set(FrameSet::SetUp),
        show_routes.in_set(FrameSet::Follow),
    );
    app.add_systems(Update, systems.distributive_run_if(in_state(Mode::Watch)));
}

/// Sets the shown level and starts the strategies. A solver is started after it.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct StartRuns;

/// Draws the side panel, which takes its room before the other panels do.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct SidePanel;

fn start(
    mut commands: Commands,
    (mut restarts, current, mut setup): (Restarts, Res<CurrentLevel>, ResMut<WatchSetup>),
    (mut shown, mut playback): (ResMut<ShownLevel>, ResMut<Playback>),
    mut notices: ResMut<Notices>,
) {
    let Some(cause) = restarts.cause() else { return };
    if cause >= RestartCause::Level(LevelChange::Edited) {
        setup.drop_overrides();
        playback.resume();
    }
    // A reloaded file may have a wall where a flag puts the start or the goal.
    shown.level = notices.unless_failed(setup.apply_to(&current)).unwrap_or_else(|| {
        setup.drop_overrides();
        Arc::clone(current.level())
    });
    if setup.solver.is_some() {
        return;
    }
    for (seat, &strategy) in setup.strategies.iter().enumerate() {
        let run = Run::new(Arc::clone(&shown.level), StrategyConfig { strategy, seed: setup.seed });
        let forecast = Forecast::of(&run);
        commands
            .spawn((Agent::new(run.explained()), forecast, Seat(seat), OnTimeline))
            .insert_if(Focus, || seat == 0);
    }
    playback.load(0);
}

fn show_routes(
    agent: Single<(&Agent, &Forecast), With<Focus>>,
    reveal: Res<Reveal>,
    mut overlay: ResMut<FloorOverlay>,
) {
    let (run, forecast) = (agent.0.run(), agent.1);
    let shows_shortest =
        run.outcome().is_some() && run.rival().is_none() && *reveal != Reveal::Hidden;
    let report = forecast.report.as_ref().filter(|_| shows_shortest);
    let shortest = report.map(|report| report.shortest_route.clone()).unwrap_or_default();
    overlay.set_if_neq(FloorOverlay { planned: run.route(), shortest, ..default() });
}

fn handle_actions(
    actions: Res<Actions>,
    mut playback: ResMut<Playback>,
    mut reveal: ResMut<Reveal>,
    (setup, mut restarts): (Res<WatchSetup>, MessageWriter<Restart>),
) {
    if actions.has(Action::Restart) {
        playback.restart();
        // A solver may do something else the next time, so it really runs again.
        restarts.write_batch(setup.solver.is_some().then_some(Restart::asked(Mode::Watch)));
    }
    if actions.has(Action::ToggleKnownOnly) && setup.solver.is_none() {
        *reveal = if *reveal == Reveal::Hidden { Reveal::Dimmed } else { Reveal::Hidden };
    }
}
