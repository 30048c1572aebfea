//! One attempt at a level: its state while it is played, and its result.

use std::sync::Arc;

use bevy::prelude::*;

use crate::{
    game::{mode::Mode, view::camera::kind::CameraKind},
    grid::Cell,
    sim::{Attempt, Outcome, Par, Review, Run},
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
    /// Par is `None` until a background job has measured it.
    pub par: Option<Par>,
    /// The clock and the racer wait for the player's first order.
    pub has_begun: bool,
    pub seconds: f32,
    /// The time on the clock when the racer finished. Only a real-time race sets it.
    pub racer_seconds: Option<f32>,
    pub hints: usize,
    /// The player has seen more than their own map. All such peeks together count as one hint.
    has_peeked: bool,
    pub wants_hint: bool,
    /// The player's move count at the last hint. The hint is shown until they move again.
    pub hinted_at: Option<usize>,
    pub result: Option<RoundResult>,
    /// The round is over, but a fault in the program has kept it from being scored.
    pub is_unscored: bool,
    /// The camera that the player last played with. The results have their own.
    pub camera: CameraKind,
    pub dialog: Option<PlayDialog>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PlayDialog {
    Levels,
    Export,
}

/// What a player's run is measured against. It is the same for every round on a level.
pub(super) struct Reference {
    pub par: Par,
    pub ai: Review,
    pub shortest_route: Vec<Cell>,
}

pub(super) struct RoundResult {
    pub reference: Arc<Reference>,
    pub attempt: Attempt,
    pub player: Review,
    /// Whether the player arrived before the racer. It is `None` unless the race was in real time.
    pub was_first: Option<bool>,
    pub previous_best: Option<usize>,
    pub seconds_ago: f32,
    pub shows_results: bool,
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

    pub fn is_hinting(&self, run: &Run) -> bool {
        self.hinted_at == Some(run.moves()) && !self.is_over()
    }

    /// The result, once the celebration is over and the results panel shows it.
    pub fn results(&self) -> Option<&RoundResult> {
        self.result.as_ref().filter(|result| result.shows_results)
    }

    pub fn note_peek(&mut self) {
        self.hints += usize::from(!std::mem::replace(&mut self.has_peeked, true));
    }
}
