//! Stores every finished attempt. Best results and the campaign's progress are derived from them.

use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use crate::{
    game::{
        platform::interface::Folder,
        services::store::{Store, Stored},
        widgets::notices::Notices,
    },
    level::{Level, Origin, builtin::CAMPAIGN},
    sim::{Attempt, Outcome},
};

pub(super) fn plugin(app: &mut App) {
    let (store, progress) = Store::open(app.world_mut());
    app.insert_resource(Records { store, progress, unsaved: Vec::new() });
}

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Progress {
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
pub(crate) struct Records {
    store: Store<Progress>,
    pub progress: Progress,
    unsaved: Vec<Attempt>,
}

impl Records {
    pub(super) fn add(&mut self, attempt: Attempt, notices: &mut Notices) {
        self.unsaved.push(attempt.clone());
        self.progress.attempts.push(attempt);
        self.update(notices, |_| {});
    }

    /// Moves a level's results from its fingerprints in version 0.1.0 to its present fingerprint.
    /// The old ones depended on the order of the doors and rotors in the file.
    pub(super) fn migrate_fingerprints(&mut self, level: &Level, notices: &mut Notices) {
        let old = level.legacy_fingerprints();
        let is_old = |attempt: &Attempt| old.contains(&attempt.fingerprint);
        if self.progress.attempts.iter().any(is_old) {
            let fingerprint = level.fingerprint();
            self.update(notices, |attempts| {
                for attempt in attempts.iter_mut().filter(|attempt| is_old(attempt)) {
                    attempt.fingerprint.clone_from(&fingerprint);
                }
            });
        }
    }

    fn update(&mut self, notices: &mut Notices, change: impl FnOnce(&mut [Attempt])) {
        // Another window may have added results of its own since this one last looked.
        if let Some(on_disk) = notices.unless_failed(self.store.load()).flatten() {
            self.progress.attempts = [on_disk.attempts, self.unsaved.clone()].concat();
        }
        change(&mut self.progress.attempts);
        if notices.unless_failed(self.store.save(&self.progress)).is_some() {
            self.unsaved.clear();
        }
    }

    /// The first level that the player has not finished: in the campaign, or else an endless one.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        game::services::store::store_with, grid::Direction, level::generate::endless_level,
    };

    #[test]
    fn stored_results_of_games_load_and_a_win_beats_a_quicker_draw() {
        use Outcome::{Caught, Drawn, Lost, Won};
        let (_folder, _, mut store) =
            store_with::<Progress>(include_str!("../../../../tests/samples/progress-v1-games.ron"));
        let progress = store.load().unwrap().unwrap();
        let outcomes: Vec<_> = progress.attempts.iter().map(|attempt| attempt.outcome).collect();
        assert_eq!(outcomes, [Caught, Lost, Drawn, Won]);
        assert_eq!(progress.best("L0000000000000001").unwrap().outcome, Won);
    }

    #[test]
    fn stored_progress_loads_and_an_edited_level_has_no_record() {
        let (_folder, _, mut store) =
            store_with::<Progress>(include_str!("../../../../tests/samples/progress-v1.ron"));
        let progress = store.load().unwrap().unwrap();
        assert_eq!(progress.attempts[0].outcome, Outcome::GaveUp);
        let mut level = endless_level(42);
        level.name = "Renamed".into();
        let best = progress.best(&level.fingerprint()).unwrap();
        assert_eq!(
            (best.stars, best.moves, best.forks_agreed, best.shortest),
            (2, 52, 6, Some(18))
        );
        store.save(&progress).unwrap();
        assert_eq!(store.load().unwrap().unwrap().attempts, progress.attempts);

        let edits: [fn(&mut crate::level::Level); 4] = [
            |level| level.depth += 1,
            |level| level.facing = level.facing.opposite(),
            |level| level.goals.insert(level.start.neighbour(level.facing), 'G'),
            |level| {
                level.grid.set_wall(
                    (1, 1).into(),
                    Direction::East,
                    !level.grid.has_wall((1, 1).into(), Direction::East),
                );
            },
        ];
        for edit in edits {
            let mut edited = level.clone();
            edit(&mut edited);
            assert!(progress.best(&edited.fingerprint()).is_none());
        }
    }

    #[test]
    fn a_record_from_version_0_1_0_is_found_however_the_doors_are_ordered() {
        let sample = include_str!("../../../../tests/samples/progress-v1-doors.ron");
        let doors =
            ["(cell: (3, 0), side: East, every: 3)", "(cell: (1, 0), side: East, every: 2)"];
        let [as_played, reordered] = [[0, 1], [1, 0]].map(|[first, second]| {
            let doors = format!("[{}, {}]", doors[first], doors[second]);
            crate::level::testing::level(&format!(
                r#"(facing: East, doors: {doors}, map: ["S....G"])"#
            ))
        });
        for opened_first in [&as_played, &reordered] {
            let (_folder, _, mut store) = store_with::<Progress>(sample);
            let progress = store.load().unwrap().unwrap();
            let mut records = Records { store, progress, unsaved: Vec::new() };
            records.migrate_fingerprints(opened_first, &mut Notices::default());
            let on_disk = records.store.load().unwrap().unwrap();
            assert_eq!(on_disk.attempts.len(), 1);
            for level in [&as_played, &reordered] {
                assert_eq!(on_disk.best(&level.fingerprint()), on_disk.attempts.first());
            }
        }
    }
}
