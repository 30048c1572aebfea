//! Keeps the progress file up to date, though other windows may write it too.

use bevy::prelude::*;

use super::progress::{Familiarity, Progress};
use crate::{
    game::{services::store::Store, widgets::notices::Notices},
    level::{Level, Origin, builtin, generate::Day},
    sim::Attempt,
};

pub(super) fn plugin(app: &mut App) {
    let (store, progress) = Store::open(app.world_mut());
    app.insert_resource(Records { store, progress, unsaved: Vec::new() });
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

    /// Removes a defeat that the player has undone.
    pub(super) fn withdraw(&mut self, attempt: &Attempt, notices: &mut Notices) {
        self.unsaved.retain(|other| other != attempt);
        self.update(notices, |progress| {
            let place = progress.attempts.iter().rposition(|other| other == attempt);
            place.map(|place| progress.attempts.remove(place));
        });
    }

    pub(super) fn count_round(&mut self, fingerprint: &str, notices: &mut Notices) {
        self.update(notices, |progress| {
            progress.levels.entry(fingerprint.to_owned()).or_default().rounds += 1;
        });
    }

    /// Notes a sight of a level's map, and leaves storing it to the next change.
    pub(super) fn remember_map_seen(&mut self, fingerprint: String) {
        self.progress.merge(fingerprint, Familiarity { rounds: 0, saw_map: true });
    }

    pub(super) fn note_map_seen(&mut self, fingerprint: &str, notices: &mut Notices) {
        if !self.progress.aids_at(fingerprint).saw_map {
            let seen = Familiarity { rounds: 0, saw_map: true };
            self.update(notices, |progress| progress.merge(fingerprint.to_owned(), seen));
        }
    }

    /// Moves a level's results from its fingerprints in version 0.1.0 to its present fingerprint.
    /// The old ones depended on the order of the doors and rotors in the file.
    pub(super) fn migrate_fingerprints(&mut self, level: &Level, notices: &mut Notices) {
        let old = level.legacy_fingerprints();
        let is_old = |attempt: &Attempt| old.contains(&attempt.fingerprint);
        if self.progress.attempts.iter().any(is_old) {
            let fingerprint = level.fingerprint();
            self.update(notices, |progress| {
                for attempt in progress.attempts.iter_mut().filter(|attempt| is_old(attempt)) {
                    attempt.fingerprint.clone_from(&fingerprint);
                }
                for name in &old {
                    let known = progress.levels.remove(name).unwrap_or_default();
                    progress.merge(fingerprint.clone(), known);
                }
            });
        }
    }

    /// Takes in what another window has stored since this one last looked.
    pub(super) fn reload(&mut self, notices: &mut Notices) {
        if let Some(on_disk) = notices.unless_failed(self.store.load()).flatten() {
            self.progress.attempts = [on_disk.attempts, self.unsaved.clone()].concat();
            for (fingerprint, known) in on_disk.levels {
                self.progress.merge(fingerprint, known);
            }
        }
    }

    fn update(&mut self, notices: &mut Notices, change: impl FnOnce(&mut Progress)) {
        self.reload(notices);
        change(&mut self.progress);
        if notices.unless_failed(self.store.save(&self.progress)).is_some() {
            self.unsaved.clear();
        }
    }

    /// The first level that the player has not finished: in the campaign, or else today's, or else
    /// an endless one.
    pub fn first_unfinished(&self) -> Origin {
        let is_new = |origin: &Origin| {
            origin
                .built_in_level()
                .is_some_and(|level| self.progress.best(&level.fingerprint()).is_none())
        };
        let campaign = builtin::campaign().map(Origin::Builtin);
        let mut levels =
            campaign.chain([Origin::Daily(Day::today())]).chain((1..1000).map(Origin::Endless));
        levels.find(is_new).unwrap_or(Origin::Endless(1000))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        game::{services::store::store_with, widgets::controls::Stars},
        grid::Direction,
        level::generate::endless_level,
        sim::Outcome,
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
        let aids = progress.aids_at(&level.fingerprint());
        assert_eq!((best.score, aids.restarts, aids.is_first_sight()), (52, 0, false));
        assert_eq!(progress.stars(&level.fingerprint()), Stars { earned: 2, gold: 0 });
        store.save(&progress).unwrap();
        let again = store.load().unwrap().unwrap();
        assert_eq!(
            (again.version, &again.attempts, &again.levels),
            (2, &progress.attempts, &progress.levels)
        );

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
    fn a_level_is_known_after_a_round_or_a_sight_of_its_map_in_any_window() {
        let (_folder, path, mut store) =
            store_with::<Progress>(include_str!("../../../../tests/samples/progress-v2.ron"));
        let progress = store.load().unwrap().unwrap();
        let best = progress.best("L0000000000000001").unwrap();
        assert_eq!((best.score, best.undos, best.restarts, best.perfect), (30, 0, Some(1), true));
        assert_eq!(progress.stars("L0000000000000001"), Stars { earned: 3, gold: 2 });
        assert_eq!(progress.aids_at("L0000000000000001").restarts, 1);

        let host = crate::game::platform::desktop::Desktop::host();
        let mut windows = [store, Store::at(&host, Some(path))].map(|store| Records {
            store,
            progress: Progress::default(),
            unsaved: Vec::new(),
        });
        let notices = &mut Notices::default();
        windows[0].count_round("restarted", notices);
        windows[1].note_map_seen("watched", notices);
        windows[1].withdraw(best, notices);
        let on_disk = windows[0].store.load().unwrap().unwrap();
        let sights =
            ["restarted", "watched", "new"].map(|name| on_disk.aids_at(name).is_first_sight());
        assert_eq!((sights, on_disk.attempts.len()), ([false, false, true], 1));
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
