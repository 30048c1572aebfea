//! The progress file: every finished attempt, and how well each level is known. Best results and
//! stars are derived from them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{
    game::{platform::interface::Folder, services::store::Stored, widgets::controls::Stars},
    sim::{Aids, Attempt, Outcome},
};

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Progress {
    pub(super) version: u32,
    pub attempts: Vec<Attempt>,
    /// By fingerprint.
    #[serde(default)]
    pub(super) levels: BTreeMap<String, Familiarity>,
}

/// How well a player knows a level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Familiarity {
    /// The rounds that were begun, finished or not.
    pub rounds: usize,
    pub saw_map: bool,
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: Self::VERSION, attempts: Vec::new(), levels: BTreeMap::new() }
    }
}

impl Stored for Progress {
    const FOLDER: Folder = Folder::Data;
    const FILE: &str = "progress.ron";
    const VERSION: u32 = 2;

    /// Version 1 scored the moves alone, and showed the map after every attempt.
    fn upgraded(mut self) -> Self {
        if std::mem::replace(&mut self.version, Self::VERSION) < 2 {
            for attempt in &mut self.attempts {
                attempt.score = attempt.moves;
                let known = self.levels.entry(attempt.fingerprint.clone()).or_default();
                *known = Familiarity { rounds: known.rounds + 1, saw_map: true };
            }
        }
        self
    }
}

impl Progress {
    fn attempts_at(&self, fingerprint: &str) -> impl Iterator<Item = &Attempt> {
        self.attempts.iter().filter(move |attempt| attempt.fingerprint == fingerprint)
    }

    /// The finished attempt with the lowest score, and of those the quickest. A win beats any draw.
    pub fn best(&self, fingerprint: &str) -> Option<&Attempt> {
        let rank = |attempt: &Attempt| (attempt.outcome == Outcome::Drawn, attempt.score);
        (self.attempts_at(fingerprint).filter(|attempt| attempt.stars > 0))
            .min_by(|a, b| rank(a).cmp(&rank(b)).then(a.seconds.total_cmp(&b.seconds)))
    }

    /// A first attempt from version 1, which did not record what was known, keeps its gold.
    pub fn stars(&self, fingerprint: &str) -> Stars {
        let first = self.attempts_at(fingerprint).next().filter(|it| it.first_sight != Some(false));
        Stars {
            earned: self.attempts_at(fingerprint).map(|attempt| attempt.stars).max().unwrap_or(0),
            gold: first.map_or(0, |attempt| attempt.stars),
        }
    }

    pub fn has_perfect_mark(&self, fingerprint: &str) -> bool {
        self.attempts_at(fingerprint).any(|attempt| attempt.perfect)
    }

    pub fn has_played(&self) -> bool {
        self.levels.values().any(|known| known.rounds > 0)
    }

    /// What a round that begins now starts with.
    pub fn aids_at(&self, fingerprint: &str) -> Aids {
        let Familiarity { rounds, saw_map } =
            self.levels.get(fingerprint).copied().unwrap_or_default();
        let restarts = rounds.saturating_sub(self.attempts_at(fingerprint).count());
        Aids { restarts, has_played: rounds > 0, saw_map, ..Aids::default() }
    }

    pub(super) fn merge(&mut self, fingerprint: String, other: Familiarity) {
        let known = self.levels.entry(fingerprint).or_default();
        (known.rounds, known.saw_map) =
            (known.rounds.max(other.rounds), known.saw_map || other.saw_map);
    }
}
