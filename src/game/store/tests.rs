use super::*;
use crate::{
    game::{
        play::{Progress, Race},
        scene::theme::ThemeName,
        settings::{Graphics, Settings},
    },
    grid::Direction,
    level::generate::endless_level,
    sim::Outcome,
};

fn store_with<Contents: Stored>(text: &str) -> (tempfile::TempDir, PathBuf, Store<Contents>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(Contents::FILE);
    std::fs::write(&path, text).unwrap();
    (folder, path.clone(), Store::at(Some(path)))
}

#[test]
fn the_frozen_settings_open_whole_and_survive_a_save() {
    let (_folder, _, mut store) =
        store_with::<Settings>(include_str!("../../../tests/samples/settings-v1.ron"));
    let settings = store.load().unwrap().unwrap();
    assert_eq!(
        (settings.theme, settings.graphics, settings.race),
        (ThemeName::Sandstone, Graphics::Light, Race::Sprint)
    );
    assert!(settings.colour_blind && settings.reduced_motion && settings.fullscreen);
    assert_eq!(settings.player_name, "Zoë");
    store.save(&settings).unwrap();
    assert_eq!(store.load().unwrap(), Some(settings));
}

#[test]
fn the_frozen_results_of_games_open_whole_and_a_win_beats_a_quicker_draw() {
    use Outcome::{Caught, Drawn, Lost, Won};
    let (_folder, _, mut store) =
        store_with::<Progress>(include_str!("../../../tests/samples/progress-v1-games.ron"));
    let progress = store.load().unwrap().unwrap();
    let outcomes: Vec<_> = progress.attempts.iter().map(|attempt| attempt.outcome).collect();
    assert_eq!(outcomes, [Caught, Lost, Drawn, Won]);
    assert_eq!(progress.best("L0000000000000001").unwrap().outcome, Won);
}

#[test]
fn the_frozen_progress_opens_whole_and_an_edited_level_has_no_record() {
    let (_folder, _, mut store) =
        store_with::<Progress>(include_str!("../../../tests/samples/progress-v1.ron"));
    let progress = store.load().unwrap().unwrap();
    assert_eq!(progress.attempts[0].outcome, Outcome::GaveUp);
    let mut level = endless_level(42);
    level.name = "Renamed".into();
    let best = progress.best(&level.fingerprint()).unwrap();
    assert_eq!((best.stars, best.moves, best.forks_agreed, best.shortest), (2, 52, 6, Some(18)));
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
fn a_damaged_file_is_set_aside_and_never_overwritten() {
    let (folder, path, mut store) = store_with::<Settings>("");
    for (number, damage) in [(1, "(version: 1, theme: Sand"), (2, "(version: 1, thme: Midnight)")] {
        std::fs::write(&path, damage).unwrap();
        assert!(store.load().unwrap_err().message.contains("damaged"));
        store.save(&Settings::default()).unwrap();
        let aside = folder.path().join(format!("settings.damaged-{number}.ron"));
        assert_eq!(std::fs::read_to_string(aside).unwrap(), damage);
    }
}

#[test]
fn a_newer_file_is_left_alone() {
    let newer = "(version: 2, weather: Rain)";
    let (_folder, path, mut store) = store_with::<Settings>(newer);
    assert!(store.load().unwrap_err().message.contains("newer version"));
    store.save(&Settings::default()).unwrap();
    assert_eq!(std::fs::read_to_string(path).unwrap(), newer);
}

#[test]
fn a_folder_that_cannot_be_written_costs_a_notice() {
    // A file in the folder's place stops even the superuser.
    let (_folder, file, _) = store_with::<Settings>("");
    let mut store = Store::<Settings>::at(Some(file.join("settings.ron")));
    assert_eq!(store.load().unwrap(), None);
    let notice = store.save(&Settings::default()).unwrap_err();
    assert!(notice.is_warning && notice.message.contains("cannot be saved"));
}

#[test]
fn the_frozen_list_of_recent_files_opens_whole() {
    let sample = include_str!("../../../tests/samples/recent-v1.ron");
    let (_folder, _, mut store) = store_with::<crate::game::opening::Recent>(sample);
    assert_eq!(
        store.load().unwrap().unwrap().files,
        ["/mazes/café.ron", "/mazes/contest.txt"].map(PathBuf::from)
    );
}
