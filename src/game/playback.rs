//! Pause, step, speed and scrubbing, for the agents that are on the timeline.
//!
//! Runs are deterministic, so going back is starting again and skipping ahead.

use bevy::{input::keyboard::Key, prelude::*};

use super::{
    FrameSet, Mode,
    agent::{Agent, Pace},
    keys::Keys,
    ui::Dialog,
};

/// In moves a second.
pub(super) const SPEEDS: [f32; 9] = [0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 60.0, 250.0, f32::INFINITY];
const USUAL_SPEED: usize = 3;
const LONG_JUMP: usize = 200;

pub(super) fn plugin(app: &mut App) {
    let has_timeline = any_with_component::<OnTimeline>;
    app.insert_resource(Playback::new()).add_systems(
        Update,
        (
            obey_keys
                .in_set(FrameSet::Input)
                .run_if(has_timeline.or_else(resource_equals(Mode::Lab))),
            drive.after(FrameSet::Direct).before(FrameSet::Build).run_if(has_timeline),
            observe.in_set(FrameSet::Frame).run_if(has_timeline),
        ),
    );
}

#[derive(Component)]
pub(super) struct OnTimeline;

#[derive(Resource)]
pub(super) struct Playback {
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// The moves in the whole run.
    length: usize,
    /// The move at which a paused run stands, or will once it has caught up.
    paused_at: Option<usize>,
    wanted_jump: Option<usize>,
    moves: usize,
    moves_begun: usize,
    has_ended: bool,
}

impl Playback {
    fn new() -> Self {
        Self {
            speed: USUAL_SPEED,
            length: 0,
            paused_at: None,
            wanted_jump: None,
            moves: 0,
            moves_begun: 0,
            has_ended: false,
        }
    }

    /// Starts on a new run of this many moves, paused if the old one was.
    pub fn load(&mut self, length: usize) {
        self.length = length;
        self.paused_at = self.paused_at.map(|_| self.wanted_jump.unwrap_or_default());
    }

    /// The run under way turns out to have this many moves. A pause at its end stays there.
    pub fn resize(&mut self, length: usize) {
        if self.length > 0 && self.paused_at == Some(self.length) {
            self.paused_at = Some(length);
        }
        self.length = length;
    }

    pub fn length(&self) -> usize {
        self.length
    }

    pub fn position(&self) -> usize {
        self.paused_at.unwrap_or(self.moves).min(self.length)
    }

    /// The move that the agents have reached and the one sought, while a long jump is under way.
    pub fn lag(&self) -> Option<(usize, usize)> {
        let is_far = self.wanted_jump.is_none() && self.position() > self.moves + LONG_JUMP;
        is_far.then_some((self.moves, self.position()))
    }

    pub fn is_playing(&self) -> bool {
        self.paused_at.is_none() && !self.has_ended
    }

    pub fn resume(&mut self) {
        self.paused_at = None;
    }

    /// At the end, plays again from the start.
    pub fn toggle(&mut self) {
        if self.has_ended {
            self.wanted_jump = Some(0);
        }
        self.paused_at = self.is_playing().then_some(self.moves_begun);
    }

    pub fn step(&mut self) {
        let next = self.paused_at.map_or(self.moves + 1, |at| at.saturating_add(1));
        self.paused_at = Some(next.min(self.length));
    }

    pub fn step_back(&mut self) {
        self.seek(self.position().saturating_sub(1));
    }

    /// Jumps to a move and pauses there.
    pub fn seek(&mut self, position: usize) {
        (self.wanted_jump, self.paused_at) = (Some(position), Some(position));
    }

    /// Plays from the start, unless a jump is waiting.
    pub fn start_over_unless_sought(&mut self) {
        if self.wanted_jump.is_none() {
            (self.wanted_jump, self.paused_at) = (Some(0), None);
        }
    }

    /// For a timeline with no agents on it: takes any jump, then this many steps unless paused.
    pub fn count_on(&mut self, steps: usize) {
        let from = self.wanted_jump.take().unwrap_or(self.moves);
        self.paused_at = self.paused_at.map(|at| at.min(self.length));
        self.moves = self.paused_at.unwrap_or(from.saturating_add(steps)).min(self.length);
        (self.moves_begun, self.has_ended) = (self.moves, self.moves == self.length);
    }

    pub fn restart(&mut self) {
        self.wanted_jump = Some(0);
        self.paused_at = self.paused_at.filter(|_| !self.has_ended).map(|_| 0);
    }
}

fn obey_keys(keys: Res<Keys>, mut playback: ResMut<Playback>) {
    for press in keys.plain() {
        match &press.key {
            Key::Space if !press.is_repeat => playback.toggle(),
            Key::ArrowRight => playback.step(),
            Key::ArrowLeft => playback.step_back(),
            Key::ArrowUp => playback.speed = (playback.speed + 1).min(SPEEDS.len() - 1),
            Key::ArrowDown => playback.speed = playback.speed.saturating_sub(1),
            Key::Home => playback.seek(0),
            Key::End => playback.seek(usize::MAX),
            _ => {}
        }
    }
}

fn drive(
    dialog: Res<Dialog>,
    mut playback: ResMut<Playback>,
    mut agents: Query<(&mut Agent, &mut Pace), With<OnTimeline>>,
) {
    // After its last move an agent may still turn and look, so the end means no limit at all.
    let length = playback.length;
    let limit = |position: usize| if position >= length { usize::MAX } else { position };
    if let Some(position) = playback.wanted_jump.take() {
        playback.paused_at = playback.paused_at.map(|at| at.min(length));
        for (mut agent, mut pace) in &mut agents {
            if position < agent.moves_begun() {
                agent.restart();
            }
            pace.skip_to = limit(position);
        }
    }
    let speed = if *dialog == Dialog::Pause { 0.0 } else { SPEEDS[playback.speed] };
    for (_, mut pace) in &mut agents {
        pace.stop_at = playback.paused_at.map_or(usize::MAX, limit);
        pace.skip_to = pace.skip_to.min(pace.stop_at);
        pace.keeps_step = true;
        pace.moves_per_second = if playback.paused_at.is_some() { speed.max(4.0) } else { speed };
    }
}

fn observe(mut playback: ResMut<Playback>, agents: Query<&Agent, With<OnTimeline>>) {
    let furthest = |moves: fn(&Agent) -> usize| agents.iter().map(moves).max();
    playback.moves = furthest(|agent| agent.run().moves()).unwrap_or_default();
    playback.moves_begun = furthest(Agent::moves_begun).unwrap_or_default();
    playback.has_ended = agents.iter().all(|agent| agent.run().outcome().is_some());
}
