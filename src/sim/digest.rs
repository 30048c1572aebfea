//! Hashes of what the core computes, to show that two platforms compute the same. It is not a
//! promised interface, and its lines may change in any release.
//!
//! A line is a label and a hash. No clock, file or thread is needed, so a browser can run it.

use std::{fmt::Debug, sync::Arc};

use clap::ValueEnum;
use flate2::Crc;

use super::{
    results::{Par, Report, SensorKind},
    run::Run,
};
use crate::{
    explore::{Strategy, StrategyConfig},
    grid::{Cell, Tiling},
    level::{
        Document, Format, Level, LinkMode, ReadOptions, ShareLink, builtin,
        generate::{Day, Generator, Recipe, endless_id, endless_level},
    },
    navigation::{MapSpec, PlannedRoute, Representation, Smoothing},
    search::{Algorithm, Diagonals, Options, Searcher},
    work::finish,
};

/// The first two are the same in their low 32 bits.
const SEEDS: [u64; 3] = [1, (1 << 32) + 1, u64::MAX];

/// Every line of the digest, in a fixed order.
#[must_use]
pub fn lines() -> Vec<String> {
    let mut lines = trail_lines(Run::finished);
    lines.extend(seeded_trail_lines());
    for (label, level) in tiled_levels() {
        lines.push(format!("fingerprint {label} {}", level.fingerprint()));
        lines.push(line(&format!("link {label}"), &through_link(&level)));
    }
    lines.extend(generated_lines());
    // Friends compare results, so the daily level and every par must be the same everywhere.
    let daily = Day::from_id("daily-2027-01-02").map(Day::level);
    for level in builtin::campaign().map(builtin::Builtin::level).chain(daily) {
        let Par { three_stars, two_stars } = finish(|budget| Par::measure(&level, budget));
        lines.push(line(&format!("par {}", level.fingerprint()), &(three_stars, two_stars)));
    }
    for lesson in builtin::LESSONS {
        let level = lesson.level();
        lines.extend(search_lines(lesson.id, &level));
        lines.extend(route_lines(lesson.id, &level));
    }
    lines
}

/// The first of [`lines`]: every strategy on every built-in level, and the default one on the
/// other tilings. `play` takes a run to its end, with any kind of sensor.
pub(crate) fn trail_lines(mut play: impl FnMut(Run) -> Run) -> Vec<String> {
    let mut lines = Vec::new();
    for builtin in builtin::all() {
        let level = builtin.level();
        for tiling in Tiling::ALL {
            let (is_own, level) = (tiling == level.grid.tiling(), Arc::new(level.retiled(tiling)));
            let is_played = |strategy: &&Strategy| is_own || **strategy == Strategy::default();
            for &strategy in Strategy::ALL.iter().filter(is_played) {
                let label = format!("trail {} {tiling:?} {}", builtin.id, strategy.name());
                lines.push(trail_line(&label, &play(Run::new(level.clone(), strategy))));
            }
        }
    }
    lines
}

/// Runs whose ties are drawn by lot.
fn seeded_trail_lines() -> Vec<String> {
    let (level, mut lines) = (Arc::new(builtin::GALLERY[0].level()), Vec::new());
    for &strategy in Strategy::ALL {
        for seed in SEEDS {
            let run = Run::new(level.clone(), StrategyConfig { strategy, seed: Some(seed) });
            lines.push(trail_line(&format!("seeded {} {seed}", strategy.name()), &run.finished()));
        }
    }
    lines
}

/// Covers all that `run --json` prints, with the trails of the rival and the guards.
fn trail_line(label: &str, run: &Run) -> String {
    line(label, &finish(|budget| Report::new("", run, SensorKind::Grid, budget)))
}

fn tiled_levels() -> impl Iterator<Item = (String, Level)> {
    builtin::all().flat_map(|builtin| {
        let level = builtin.level();
        Tiling::ALL.map(|tiling| (format!("{} {tiling:?}", builtin.id), level.retiled(tiling)))
    })
}

/// The level as it comes out of a link. The link itself is left out, since two builds of the
/// compressor may write the same level differently.
fn through_link(level: &Level) -> String {
    let link = ShareLink::of_level(LinkMode::Play, level).expect("a built-in level fits in a link");
    let read = ShareLink::parse(&format!("#{}", link.fragment())).and_then(Result::ok);
    let opened = Document::open(&read.expect("the link is whole").origin, &ReadOptions::default());
    text_of(&opened.expect("the link has been checked").level)
}

fn generated_lines() -> Vec<String> {
    let mut lines = Vec::new();
    for generator in Generator::ALL {
        for tiling in Tiling::ALL {
            for (seed, (width, height, loops)) in
                SEEDS.into_iter().zip([(16, 16, 0.0), (31, 19, 0.15), (64, 48, 0.5)])
            {
                let level = Recipe { generator, tiling, width, height, seed, loops }.level();
                let label = format!("generated {} {tiling:?} {seed}", generator.name());
                lines.push(line(&label, &(text_of(&level), level.fingerprint())));
            }
        }
    }
    for seed in (0..16).chain([1 << 31, u32::MAX]) {
        let level = endless_level(seed);
        lines.push(line(&endless_id(seed), &(text_of(&level), level.fingerprint())));
    }
    lines
}

fn search_lines(id: &str, level: &Level) -> Vec<String> {
    let (goals, mut lines) = (level.goals.cells().collect::<Vec<Cell>>(), Vec::new());
    for diagonals in [Diagonals::Never, Diagonals::NoCorners] {
        let mut searcher = Searcher::new(&level.grid, diagonals);
        for algorithm in Algorithm::ALL {
            let options = Options { algorithm, ..Options::default() };
            // A search that does not suit the level has no line.
            if let Ok(found) = searcher.search(&options, level.start, &goals) {
                lines
                    .push(line(&format!("search {id} {diagonals:?} {}", algorithm.name()), &found));
            }
        }
    }
    lines
}

fn route_lines(id: &str, level: &Level) -> Vec<String> {
    let mut lines = Vec::new();
    for representation in Representation::ALL {
        let spec = MapSpec { representation, ..MapSpec::default() };
        for &smoothing in Smoothing::value_variants() {
            if let Ok(plan) = PlannedRoute::plan(level, spec, &Options::default(), smoothing) {
                let label = format!("route {id} {} {smoothing:?}", representation.name());
                lines.push(line(&label, &(plan.route, plan.cost, plan.expanded)));
            }
        }
    }
    lines
}

fn text_of(level: &Level) -> String {
    let bytes = Format::RON.write(level).expect("RON holds every level that the program makes");
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Hashes the value's text, which has every digit of a float and does not depend on a word's size.
fn line(label: &str, value: &impl Debug) -> String {
    let mut crc = Crc::new();
    crc.update(format!("{value:?}").as_bytes());
    format!("{label} {:08x}", crc.sum())
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    /// Each hash map has its own order, so a result that depended on one would differ here.
    #[test]
    fn the_digest_is_the_same_each_time_and_each_label_is_there_once() {
        let first = lines();
        assert_eq!(first, lines());
        let labels: HashSet<&str> =
            first.iter().map(|line| line.rsplit_once(' ').unwrap().0).collect();
        assert_eq!(labels.len(), first.len());
        for algorithm in Algorithm::ALL {
            let ending = format!(" {}", algorithm.name());
            assert!(
                labels.iter().any(|label| label.starts_with("search") && label.ends_with(&ending))
            );
        }
        for representation in Representation::ALL {
            let word = format!(" {} ", representation.name());
            assert!(labels.iter().any(|label| label.starts_with("route") && label.contains(&word)));
        }
    }

    #[test]
    fn a_run_that_goes_differently_changes_its_line_alone() {
        let mut played = 0;
        let changed = trail_lines(|mut run| {
            played += 1;
            if played == 3 {
                run.wait();
            }
            run.finished()
        });
        let usual = trail_lines(Run::finished);
        let differing: Vec<usize> =
            (0..usual.len()).filter(|&at| usual[at] != changed[at]).collect();
        assert_eq!(differing, [2]);
    }
}
