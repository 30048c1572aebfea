//! One go at a level: its start, its end, and what is kept of it.

use std::sync::Arc;

use bevy::prelude::*;

use super::{Player, Racer, Records, games, in_play};
use crate::{
    explore::Strategy,
    game::{
        FrameSet,
        agent::{Agent, Pace, Pilot},
        camera::View,
        job::{Job, Jobs},
        mode::Mode,
        playback::{OnTimeline, Playback},
        rest::Wakefulness,
        scene::{Focus, Reveal, Routes, Seat},
        settings::{Animation, Settings},
        stage::{OpenLevel, Stage, StageSet},
        ui::{Notices, UiFocus},
    },
    grid::Cell,
    level::{
        Level, Origin,
        builtin::{Builtin, CAMPAIGN, WORLDS},
    },
    sim::{Attempt, Outcome, Par, Review, Run},
};

/// How long the arrival is celebrated before the results appear, in seconds.
pub(super) const CELEBRATION: f32 = 2.2;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<PlayCommand>().add_systems(
        Update,
        (
            obey.after(FrameSet::Input).before(StageSet).run_if(in_play),
            begin
                .in_set(FrameSet::Direct)
                .run_if(resource_equals(Mode::Play))
                .run_if(resource_changed::<Stage>),
            (keep_time, give_hint, conclude, show_results, show_routes)
                .chain()
                .after(FrameSet::Explore)
                .before(FrameSet::Frame)
                .run_if(in_play),
        ),
    );
}

#[derive(Message, Clone, Copy, PartialEq, Eq)]
pub(in crate::game) enum PlayCommand {
    Retry,
    Next,
    Hint,
    GiveUp,
}

#[derive(Resource)]
pub(super) struct Round {
    /// Known a moment after the round has begun.
    pub yardstick: Option<Yardstick>,
    measuring: Option<Job<Yardstick>>,
    pub fingerprint: String,
    /// The clock and the rival wait for the player's first order.
    pub has_begun: bool,
    pub seconds: f32,
    /// When the rival finished, in a race in real time.
    pub rival_seconds: Option<f32>,
    pub hints: usize,
    pub has_peeked: bool,
    wants_hint: bool,
    /// A hint is shown until the player has made more moves than this.
    hinted_at: Option<usize>,
    pub ending: Option<Ending>,
    /// The camera that the player last played with. The results have their own.
    view: View,
}

/// What the player's run is held against.
pub(super) struct Yardstick {
    pub par: Par,
    ai: Review,
    shortest_route: Vec<Cell>,
}

impl Yardstick {
    fn of(level: Arc<Level>) -> Self {
        let shortest_route = (!games::is_a_game(&level)).then(|| level.shortest_route());
        Self {
            par: Par::measure(&level),
            shortest_route: shortest_route.flatten().unwrap_or_default(),
            ai: Review::of_the_ai(level),
        }
    }
}

pub(super) struct Ending {
    pub par: Par,
    pub attempt: Attempt,
    pub player: Review,
    pub ai: Review,
    /// Known only for a race in real time.
    pub was_first: Option<bool>,
    pub previous_best: Option<usize>,
    shortest_route: Vec<Cell>,
    pub seconds_ago: f32,
    pub shows_results: bool,
}

impl Ending {
    pub fn is_defeat(&self) -> bool {
        matches!(self.attempt.outcome, Outcome::Caught | Outcome::Lost)
    }
}

impl Round {
    pub fn is_hinting(&self, run: &Run) -> bool {
        self.hinted_at == Some(run.moves()) && self.ending.is_none()
    }

    pub fn results(&self) -> Option<&Ending> {
        self.ending.as_ref().filter(|ending| ending.shows_results)
    }
}

fn begin(
    mut commands: Commands,
    stage: Res<Stage>,
    previous: Option<Res<Round>>,
    old: Query<Entity, With<Agent>>,
    (mut reveal, mut view, mut jobs): (ResMut<Reveal>, ResMut<View>, ResMut<Jobs>),
) {
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let run = Run::new(Arc::clone(&stage.level), Strategy::Classic);
    commands.spawn((Agent::piloted(run.clone().explained(), Pilot::default()), Player, Focus));
    commands.spawn((Agent::new(run), Racer, Seat(1), Pace::new(0.0)));
    *reveal = Reveal::Hidden;
    *view = previous.map_or(View::Follow, |round| round.view);
    let level = Arc::clone(&stage.level);
    commands.insert_resource(Round {
        yardstick: None,
        measuring: Some(jobs.start(None, move || Yardstick::of(level))),
        fingerprint: stage.level.fingerprint(),
        has_begun: false,
        seconds: 0.0,
        rival_seconds: None,
        hints: 0,
        has_peeked: false,
        wants_hint: false,
        hinted_at: None,
        ending: None,
        view: *view,
    });
}

fn obey(
    mut commands: MessageReader<PlayCommand>,
    mut round: ResMut<Round>,
    mut player: Single<&mut Agent, With<Player>>,
    (mut stage, records): (ResMut<Stage>, Res<Records>),
    mut open: MessageWriter<OpenLevel>,
) {
    for command in commands.read() {
        match (command, &mut round.ending) {
            (PlayCommand::Retry, _) => stage.set_changed(),
            (PlayCommand::Next, Some(ending)) if !ending.shows_results => {
                ending.seconds_ago = CELEBRATION;
            }
            (PlayCommand::Next, Some(ending)) if ending.is_defeat() => stage.set_changed(),
            (PlayCommand::Next, Some(_)) => {
                open.write(OpenLevel(
                    level_after(&stage.origin).unwrap_or_else(|| records.first_unfinished()),
                ));
            }
            (PlayCommand::Hint, None) => round.wants_hint = true,
            (PlayCommand::GiveUp, None) => player.pilot_mut().map_or((), Pilot::close),
            _ => {}
        }
    }
}

fn level_after(origin: &Origin) -> Option<Origin> {
    match origin {
        Origin::Builtin(builtin) => {
            let after = |shelf: &'static [Builtin]| {
                shelf.iter().position(|level| level == *builtin).map(|place| shelf.get(place + 1))
            };
            Some(
                after(CAMPAIGN)
                    .or_else(|| after(WORLDS))?
                    .map_or(Origin::Endless(1), Origin::Builtin),
            )
        }
        Origin::Endless(seed) => Some(Origin::Endless(seed.wrapping_add(1))),
        Origin::File(_) => None,
    }
}

fn keep_time(
    time: Res<Time>,
    focus: Res<UiFocus>,
    view: Res<View>,
    mut round: ResMut<Round>,
    mut wakefulness: ResMut<Wakefulness>,
) {
    if let Some(ending) = &mut round.ending {
        ending.seconds_ago += time.delta_secs();
    } else {
        round.view = *view;
        let is_running = round.has_begun && !focus.has_dialog;
        wakefulness.stay_awake_if(is_running);
        if is_running {
            round.seconds += time.delta_secs();
        }
    }
}

/// Once the orders typed before the request have been carried out.
fn give_hint(mut round: ResMut<Round>, player: Single<&Agent, With<Player>>) {
    if round.wants_hint && player.is_waiting() {
        let at = Some(player.run().moves());
        round.hints += usize::from(round.hinted_at != at);
        (round.wants_hint, round.hinted_at) = (false, at);
    }
}

fn conclude(
    mut round: ResMut<Round>,
    mut player: Single<&mut Agent, With<Player>>,
    (mut records, mut notices): (ResMut<Records>, ResMut<Notices>),
    (stage, settings): (Res<Stage>, Res<Settings>),
) {
    if let Some(measured) = Job::finish(&mut round.measuring) {
        round.yardstick = measured.ok();
    }
    let is_over = player.run().outcome().is_some();
    let Some(Yardstick { par, ai, shortest_route }) = round.yardstick.take_if(|_| is_over) else {
        return;
    };
    let level = Arc::clone(player.run().level());
    let Some(pilot) = player.pilot_mut() else { return };
    pilot.close();
    let player = Review::of_a_player(Arc::clone(&level), pilot.record());
    let attempt = Attempt::new(&player, &ai, par, round.seconds.into(), round.hints);
    let previous_best = records.progress.best(&attempt.fingerprint).map(|best| best.moves);
    // Trying out a built-in level that is open in the editor must not earn its stars.
    if !stage.is_from_editor || matches!(stage.origin, Origin::File(_)) {
        records.add(attempt.clone(), &mut notices);
    }
    let was_first = settings
        .race
        .speed()
        .filter(|_| !games::is_a_game(&level))
        .map(|_| round.rival_seconds.is_none());
    round.ending = Some(Ending {
        par,
        attempt,
        player,
        ai,
        was_first,
        previous_best,
        shortest_route,
        seconds_ago: 0.0,
        shows_results: false,
    });
}

/// Lifts the veil and puts both runs on the timeline, at its end.
fn show_results(
    mut commands: Commands,
    mut round: ResMut<Round>,
    agents: Query<(Entity, Has<Racer>), With<Agent>>,
    (mut reveal, mut view, mut playback): (ResMut<Reveal>, ResMut<View>, ResMut<Playback>),
    animation: Animation,
) {
    let Some(ending) = round.ending.as_mut().filter(|ending| !ending.shows_results) else { return };
    if ending.seconds_ago < CELEBRATION
        && !matches!(
            ending.attempt.outcome,
            Outcome::GaveUp | Outcome::Explored | Outcome::Unreachable
        )
        && animation.is_on()
    {
        return;
    }
    ending.shows_results = true;
    (*reveal, *view) = (Reveal::Everything, View::Orbit);
    // The AI's run met other guards and another rival than those shown.
    let is_alone = games::is_a_game(ending.player.run.level());
    playback.load(ending.attempt.moves.max(if is_alone { 0 } else { ending.attempt.ai_moves }));
    playback.seek(usize::MAX);
    for (agent, is_racer) in &agents {
        if is_racer && is_alone {
            commands.entity(agent).despawn();
        } else {
            commands.entity(agent).insert(OnTimeline);
        }
    }
}

fn show_routes(
    round: Res<Round>,
    player: Single<&Agent, With<Player>>,
    mut routes: ResMut<Routes>,
) {
    routes.set_if_neq(Routes {
        planned: if round.is_hinting(player.run()) { player.run().route() } else { Vec::new() },
        shortest: round.results().map(|ending| ending.shortest_route.clone()).unwrap_or_default(),
        ..default()
    });
}
