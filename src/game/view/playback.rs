//! Pause, step, speed and scrubbing, for the agents that are on the timeline.
//!
//! Runs are deterministic, so going back is starting again and skipping ahead.

use bevy::prelude::*;

use crate::game::{
    frame::FrameSet,
    input::{actions::Actions, bindings::Action},
    mode::PerMode,
    widgets::modal::Dialog,
    world::agent::{Agent, Pace},
};

/// The playback speeds, in moves a second.
pub(crate) const SPEEDS: [f32; 9] = [0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 60.0, 250.0, f32::INFINITY];
const USUAL_SPEED: usize = 3;
const LONG_JUMP: usize = 200;

pub(super) fn plugin(app: &mut App) {
    let has_timeline = any_with_component::<OnTimeline>;
    app.init_per_mode::<Playback>().add_systems(
        Update,
        (
            handle_actions
                .in_set(FrameSet::Input)
                .run_if(|playback: Res<Playback>| playback.is_loaded),
            drive.after(FrameSet::SetUp).before(FrameSet::Build).run_if(has_timeline),
            observe.in_set(FrameSet::Follow).run_if(has_timeline),
        ),
    );
}

#[derive(Component)]
pub(crate) struct OnTimeline;

#[derive(Resource)]
pub(crate) struct Playback {
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// Whether the mode has a timeline now.
    is_loaded: bool,
    /// The moves in the whole run.
    length: usize,
    /// The move at which a paused run stands, or will once it has caught up.
    paused_at: Option<usize>,
    wanted_jump: Option<usize>,
    moves: usize,
    moves_begun: usize,
    has_ended: bool,
    /// The timeline is at the end of a record that is still growing.
    is_waiting: bool,
}

impl Default for Playback {
    fn default() -> Self {
        Self {
            speed: USUAL_SPEED,
            is_loaded: false,
            length: 0,
            paused_at: None,
            wanted_jump: None,
            moves: 0,
            moves_begun: 0,
            has_ended: false,
            is_waiting: false,
        }
    }
}

impl Playback {
    /// Takes the timeline away, and with it its keys. Only the speed is kept.
    pub fn unload(&mut self) {
        *self = Self { speed: self.speed, ..default() };
    }

    /// Starts on a new run of this many moves, paused if the old one was.
    pub fn load(&mut self, length: usize) {
        (self.length, self.is_loaded, self.is_waiting) = (length, true, false);
        self.paused_at = self.paused_at.map(|_| self.wanted_jump.unwrap_or_default());
    }

    /// Changes the length of the run under way. A pause at its end moves to the new end.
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

    /// Pauses or resumes. At the end of the run, plays again from the start.
    fn toggle(&mut self) {
        if self.has_ended {
            self.wanted_jump = Some(0);
        }
        self.paused_at = self.is_playing().then_some(self.moves_begun);
    }

    fn step(&mut self) {
        let next = self.paused_at.map_or(self.moves + 1, |at| at.saturating_add(1));
        self.paused_at = Some(next.min(self.length));
    }

    fn step_back(&mut self) {
        self.seek(self.position().saturating_sub(1));
    }

    /// Jumps to a move and pauses there.
    pub fn seek(&mut self, position: usize) {
        (self.wanted_jump, self.paused_at) = (Some(position), Some(position));
    }

    /// Plays from the start, unless a jump is waiting.
    pub fn play_from_start_unless_seeking(&mut self) {
        if self.wanted_jump.is_none() {
            (self.wanted_jump, self.paused_at) = (Some(0), None);
        }
    }

    /// Advances a timeline that has no agents: makes any waiting jump, then `steps` unless paused.
    pub fn advance_by(&mut self, steps: usize) {
        let from = self.wanted_jump.take().unwrap_or(self.moves);
        self.paused_at = self.paused_at.map(|at| at.min(self.length));
        self.moves = self.paused_at.unwrap_or(from.saturating_add(steps)).min(self.length);
        (self.moves_begun, self.has_ended) = (self.moves, self.moves == self.length);
    }

    /// Starts on a run that is recorded as it is played.
    pub fn load_live(&mut self) {
        self.load(0);
        (self.moves, self.moves_begun, self.has_ended) = (0, 0, false);
    }

    /// Like [`Self::advance_by`], for a run of which `length` steps are recorded so far. Returns
    /// the position that is sought, which may lie beyond them.
    pub fn advance_live(&mut self, steps: usize, length: usize, is_complete: bool) -> usize {
        let (from, paused_at) = (self.wanted_jump.unwrap_or(self.moves), self.paused_at);
        self.length = length;
        self.advance_by(steps);
        if !is_complete {
            (self.paused_at, self.has_ended) = (paused_at, false);
        }
        self.is_waiting = !is_complete && self.moves == length;
        self.paused_at.unwrap_or(from.saturating_add(steps))
    }

    pub fn is_waiting(&self) -> bool {
        self.is_waiting
    }

    pub fn restart(&mut self) {
        self.wanted_jump = Some(0);
        self.paused_at = self.paused_at.filter(|_| !self.has_ended).map(|_| 0);
    }
}

fn handle_actions(actions: Res<Actions>, mut playback: ResMut<Playback>) {
    for action in actions.iter() {
        match action {
            Action::TogglePause => playback.toggle(),
            Action::StepForward => playback.step(),
            Action::StepBack => playback.step_back(),
            Action::Faster => playback.speed = (playback.speed + 1).min(SPEEDS.len() - 1),
            Action::Slower => playback.speed = playback.speed.saturating_sub(1),
            Action::ToStart => playback.seek(0),
            Action::ToEnd => playback.seek(usize::MAX),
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
