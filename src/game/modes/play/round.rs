//! One attempt at a level: its state while it is played, and its result.

use std::sync::Arc;

use bevy::prelude::*;

use crate::{
    game::{mode::Mode, view::camera::kind::CameraKind},
    sim::{Advice, Aids, Attempt, Outcome, Par, Review, Run, Standards},
};

/// How long the arrival is celebrated before the results appear, in seconds.
pub(super) const CELEBRATION: f32 = 2.2;

#[derive(Component)]
pub(super) struct Player;

/// The AI that the player races. It has a run of its own, and the two share nothing.
#[derive(Component)]
pub(super) struct Racer;

/// A run condition: Play is the active mode, and its round has been set up.
pub(super) fn in_play(mode: Res<State<Mode>>, round: Option<Res<Round>>) -> bool {
    *mode == Mode::Play && round.is_some()
}

#[derive(Resource, Default)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(super) struct Round {
    pub fingerprint: String,
    /// No record is kept of a changed built-in level, or of a new level that has no file yet.
    pub is_recorded: bool,
    /// The records count this round as one that was played.
    pub is_counted: bool,
    /// Par is `None` until a background job has measured it.
    pub par: Option<Par>,
    /// The clock and the racer wait for the player's first order.
    pub has_begun: bool,
    pub seconds: f32,
    /// The time on the clock when the racer finished. Only a real-time race sets it.
    pub racer_seconds: Option<f32>,
    pub aids: Aids,
    /// The player has seen more than their own map. All such peeks together count as one hint.
    has_peeked: bool,
    pub wants_hint: bool,
    pub hint: Option<Hint>,
    pub result: Option<RoundResult>,
    /// The round is over, but a fault in the program has kept it from being scored.
    pub is_unscored: bool,
    /// The camera that the player last played with. The results have their own.
    pub camera: CameraKind,
    pub dialog: Option<PlayDialog>,
}

/// A hint that is guiding the player.
pub(super) struct Hint {
    pub advice: Advice,
    /// The length of the pilot's record when the advice was worked out.
    pub decisions: usize,
    /// The hint ends when the player has made this many moves.
    pub ends_at: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PlayDialog {
    Levels,
    Export,
    Ending,
    /// Asks before going to a tab that would give the level away.
    Spoiler(Mode),
}

pub(super) struct RoundResult {
    pub standards: Arc<Standards>,
    pub attempt: Attempt,
    pub player: Review,
    /// Whether the player arrived before the racer. It is `None` unless the race was in real time.
    pub was_first: Option<bool>,
    pub previous_best: Option<usize>,
    pub seconds_ago: f32,
    /// The level is revealed, and the replay is on the timeline.
    pub shows_results: bool,
    /// The player has asked for that now.
    pub wants_results: bool,
}

impl RoundResult {
    pub fn is_defeat(&self) -> bool {
        matches!(self.attempt.outcome, Outcome::Caught | Outcome::Lost)
    }
}

impl Round {
    pub fn is_over(&self) -> bool {
        self.result.is_some() || self.is_unscored
    }

    /// The result, once the celebration is over and the results panel shows it.
    pub fn results(&self) -> Option<&RoundResult> {
        self.result.as_ref().filter(|result| result.shows_results)
    }

    /// The result of a lost round, while the level is still hidden for another try.
    pub fn defeat(&self) -> Option<&RoundResult> {
        self.result.as_ref().filter(|result| result.is_defeat() && !result.shows_results)
    }

    /// Undo is for levels with guards, where one step can lose the round.
    pub fn can_undo(&self, run: &Run) -> bool {
        let is_open = run.outcome().is_none() || self.defeat().is_some() && run.captor().is_some();
        !run.guards().is_empty() && run.moves() > 0 && is_open
    }

    pub fn note_peek(&mut self) {
        self.aids.saw_map = true;
        self.aids.hints += usize::from(!std::mem::replace(&mut self.has_peeked, true));
    }
}
