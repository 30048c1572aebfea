//! Every finished attempt, on disk. Best results and the campaign's progress are derived from them.

use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{
    game::{
        settings::Machine,
        store::{Folder, Store, Stored},
        ui::Notices,
    },
    level::{Origin, builtin::CAMPAIGN},
    sim::{Attempt, Outcome},
};

pub(super) fn plugin(app: &mut App) {
    let (store, progress) = Machine::load(app.world_mut());
    app.insert_resource(Records { store, progress, unsaved: Vec::new() });
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::game) struct Progress {
    version: u32,
    pub attempts: Vec<Attempt>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: Self::VERSION, attempts: Vec::new() }
    }
}

impl Stored for Progress {
    const FOLDER: Folder = Folder::Data;
    const FILE: &str = "progress.ron";
    const VERSION: u32 = 1;
}

impl Progress {
    /// The finished attempt with the fewest moves, and of those the quickest. A win beats any draw.
    pub fn best(&self, fingerprint: &str) -> Option<&Attempt> {
        let rank = |attempt: &Attempt| (attempt.outcome == Outcome::Drawn, attempt.moves);
        (self.attempts.iter())
            .filter(|attempt| attempt.fingerprint == fingerprint && attempt.stars > 0)
            .min_by(|a, b| rank(a).cmp(&rank(b)).then(a.seconds.total_cmp(&b.seconds)))
    }
}

#[derive(Resource)]
pub(in crate::game) struct Records {
    store: Store<Progress>,
    pub progress: Progress,
    unsaved: Vec<Attempt>,
}

impl Records {
    pub(super) fn add(&mut self, attempt: Attempt, notices: &mut Notices) {
        self.unsaved.push(attempt.clone());
        // Another window may have added its own since this one last looked.
        match notices.unless_failed(self.store.load()).flatten() {
            Some(on_disk) => {
                self.progress.attempts = [on_disk.attempts, self.unsaved.clone()].concat();
            }
            None => self.progress.attempts.push(attempt),
        }
        if notices.unless_failed(self.store.save(&self.progress)).is_some() {
            self.unsaved.clear();
        }
    }

    /// Where the player stands: in the campaign, or after it among the endless levels.
    pub fn first_unfinished(&self) -> Origin {
        let is_new = |origin: &Origin| {
            origin
                .built_in_level()
                .is_some_and(|level| self.progress.best(&level.fingerprint()).is_none())
        };
        let mut levels = CAMPAIGN.iter().map(Origin::Builtin).chain((1..1000).map(Origin::Endless));
        levels.find(is_new).unwrap_or(Origin::Endless(1000))
    }
}
