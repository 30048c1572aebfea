//! Watch mode: the AI explores the level on stage.

mod entrants;
mod forecast;
mod panel;
mod toggling;

use std::sync::Arc;

use bevy::prelude::*;

use self::forecast::Forecast;
use super::{
    FrameSet,
    agent::Agent,
    keys::Keys,
    mode::Mode,
    opening::Opener,
    playback::{OnTimeline, Playback},
    scene::{Focus, Reveal, Routes, Seat},
    stage::Stage,
};
use crate::{
    explore::{Strategy, Tactics},
    level::builtin::{GALLERY, WORLDS},
    sim::Run,
};

pub(super) fn plugin(app: &mut App) {
    let needs_new_run = resource_changed::<Stage>.or_eager(resource_changed::<Watching>);
    app.add_plugins((panel::plugin, toggling::plugin)).add_systems(
        Update,
        (
            obey_keys.in_set(FrameSet::Input),
            (start_run.run_if(needs_new_run), forecast::rehearse).chain().in_set(FrameSet::Direct),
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
#[derive(Resource, Clone, PartialEq)]
pub(crate) struct Watching {
    /// By seat.
    strategies: Vec<Strategy>,
    seed: Option<u64>,
}

impl Watching {
    pub const MOST: usize = Seat::COUNT;

    /// There may be up to [`Self::MOST`] strategies in all.
    pub fn new(Tactics { strategy, seed }: Tactics, against: &[Strategy]) -> Self {
        Self { strategies: [&[strategy], against].concat(), seed }
    }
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
    for (seat, &strategy) in watching.strategies.iter().enumerate() {
        let run = Run::new(Arc::clone(&stage.level), Tactics { strategy, seed: watching.seed });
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
    mut routes: ResMut<Routes>,
) {
    let (agent, forecast) = *agent;
    let shows_shortest = agent.run().outcome().is_some()
        && agent.run().rival().is_none()
        && *reveal != Reveal::Hidden;
    let shortest = match forecast {
        Forecast::Known { report } if shows_shortest => report.shortest_route.clone(),
        _ => Vec::new(),
    };
    routes.set_if_neq(Routes { planned: agent.run().route(), shortest, ..default() });
}

fn toggle_known_only(reveal: &mut Reveal) {
    *reveal = if *reveal == Reveal::Hidden { Reveal::Dimmed } else { Reveal::Hidden };
}

fn obey_keys(
    keys: Res<Keys>,
    stage: Res<Stage>,
    mut playback: ResMut<Playback>,
    mut reveal: ResMut<Reveal>,
    mut opener: Opener,
) {
    opener.leaf_through(&keys, &stage.origin, &[GALLERY, WORLDS]);
    for press in keys.fresh() {
        if press.is_character("r") {
            playback.restart();
        } else if press.is_character("k") {
            toggle_known_only(&mut reveal);
        }
    }
}
