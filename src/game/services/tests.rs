use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    time::Duration,
};

use bevy::prelude::*;

use super::{
    activity::Activity,
    derived::Derived,
    jobs::{self, Job, JobLabel, Jobs, Stopped},
    settings::{Graphics, Race, Settings},
    store::{Store, store_with},
};
use crate::{
    clock::Instant,
    game::{
        input::keymap::Keymap,
        platform::desktop::Desktop,
        widgets::{notices::Notices, theme::ThemeName},
    },
    work::Budget,
};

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
    assert!(!settings.chapter_themes, "the chosen theme still holds everywhere");
    store.save(&settings).unwrap();
    assert_eq!(store.load().unwrap(), Some(settings));
}

#[test]
fn the_frozen_settings_of_version_2_open_whole_and_their_keys_are_all_understood() {
    let (_folder, _, mut store) =
        store_with::<Settings>(include_str!("../../../tests/samples/settings-v2.ron"));
    let settings = store.load().unwrap().unwrap();
    assert_eq!((settings.theme, settings.volume, settings.keys.len()), (ThemeName::Glacier, 35, 7));
    assert!(settings.chapter_themes && settings.muted && !settings.screen_keys);
    assert_eq!(Keymap::default().choose(&settings.keys), None);
    store.save(&settings).unwrap();
    assert_eq!(store.load().unwrap(), Some(settings));
}

#[test]
fn one_windows_change_keeps_what_another_has_stored() {
    let [before, mut other, mut own]: [Settings; 3] = default();
    other.keys.insert("Playing: W".to_owned(), "I".to_owned());
    own.muted = true;
    let merged = other.with_changes(&before, &own).unwrap();
    assert!(merged.muted && merged.keys == other.keys);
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
    let newer = "(version: 3, weather: Rain)";
    let (_folder, path, mut store) = store_with::<Settings>(newer);
    assert!(store.load().unwrap_err().message.contains("newer version"));
    store.save(&Settings::default()).unwrap();
    assert_eq!(std::fs::read_to_string(path).unwrap(), newer);
}

#[test]
fn a_folder_that_cannot_be_written_costs_a_notice() {
    // A file in the folder's place stops even the superuser.
    let (_folder, file, _) = store_with::<Settings>("");
    let mut store = Store::<Settings>::at(&Desktop::host(), Some(file.join("settings.ron")));
    assert_eq!(store.load().unwrap(), None);
    let notice = store.save(&Settings::default()).unwrap_err();
    assert!(
        notice.severity == crate::level::Severity::Warning
            && notice.message.contains("cannot be saved")
    );
}

fn app(has_threads: bool) -> App {
    let mut app = App::new();
    app.add_plugins(MinimalPlugins)
        .insert_resource(Desktop::with_threads(has_threads))
        .init_resource::<Jobs>()
        .init_resource::<Activity>()
        .init_resource::<Notices>()
        .add_systems(Last, jobs::drive);
    app
}

fn jobs_of(app: &mut App) -> Mut<'_, Jobs> {
    app.world_mut().resource_mut()
}

/// Endless work that counts its rounds. It holds a clone of the counter until it is dropped.
async fn count_for_ever(counter: Arc<AtomicUsize>, budget: Budget) {
    loop {
        counter.fetch_add(1, Relaxed);
        budget.spend(1).await;
    }
}

/// Runs frames until `holds`. The limit is only there so that a broken test ends.
#[track_caller]
fn run_until(app: &mut App, mut holds: impl FnMut(&mut App) -> bool) {
    let began = Instant::now();
    while !holds(app) {
        assert!(began.elapsed() < Duration::from_mins(1));
        app.update();
    }
}

#[test]
fn a_job_goes_on_while_it_is_asked_for_pauses_when_not_and_ends_when_dropped() {
    for has_threads in [true, false] {
        let (mut app, counter) = (app(has_threads), Arc::<AtomicUsize>::default());
        let work = |budget| count_for_ever(Arc::clone(&counter), budget);
        let mut job = Some(jobs_of(&mut app).start(JobLabel::Quiet("Counting"), work));
        for _ in 0..2 {
            let before = counter.load(Relaxed);
            run_until(&mut app, |_| {
                assert!(Job::take_result(&mut job).is_none());
                counter.load(Relaxed) > before + 10_000
            });
            run_until(&mut app, |app| jobs_of(app).progress().is_empty());
            // A thread may still be in its last slice.
            let paused_at = counter.load(Relaxed);
            (0..200).for_each(|_| app.update());
            assert!(counter.load(Relaxed) <= paused_at + 512);
        }
        Job::take_result(&mut job);
        app.update();
        drop(job);
        run_until(&mut app, |_| Arc::strong_count(&counter) == 1);
    }
}

#[test]
fn a_panic_is_reported_once_and_its_input_is_not_tried_again() {
    for has_threads in [true, false] {
        let mut app = app(has_threads);
        let mut half = Derived::<u32, u32>::new(JobLabel::Quiet("Halving"));
        let (mut results, mut reports) = (Vec::new(), Vec::new());
        for input in [3, 4] {
            let mut frames_since = 0;
            run_until(&mut app, |app| {
                let work = move |budget: Budget| async move {
                    // The job outlasts its head start, so that it panics under `drive`.
                    let began = Instant::now();
                    while began.elapsed() < Duration::from_millis(30) {
                        budget.spend(100).await;
                    }
                    assert!(input % 2 == 0, "{input} is odd");
                    input / 2
                };
                let result = half.update(&mut jobs_of(app), input, work);
                frames_since += usize::from(result.is_some() || frames_since > 0);
                results.extend(result);
                reports.extend(app.world_mut().resource_mut::<Notices>().take_problems());
                frames_since > 20
            });
        }
        assert_eq!((results, jobs_of(&mut app).started()), (vec![Err(Stopped::Failed), Ok(2)], 2));
        assert!(
            matches!(&reports[..], [one] if one.file == "Halving" && one.message.contains("3 is odd"))
        );
    }
}
