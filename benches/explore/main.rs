//! Exploring beside the published method and beside one flood, and how its cost grows.
//!
//! `cargo bench --no-default-features --bench explore` prints the tables of `docs/speed.md`, and
//! fails if a limit is missed. After `--`, `published`, `flood` or `growth` picks a table.

mod growth;
mod heap;
mod map;
mod published;

use std::{env, hint::black_box, process::ExitCode, time::Instant};

use path_discovery::explore_bench::Ground;

use crate::map::FlatMap;

const SEED: u64 = 1;
const ROUNDS: usize = 7;
const LEAST_GAIN: f64 = 500.0;
const MOST_FLOODS: f64 = 30.0;

/// A name, a generator and its share of loops. With all its loops, `pillars` leaves no pillar.
type Kind = (&'static str, &'static str, f64);

const KINDS: [Kind; 8] = [
    ("Winding maze", "backtracker", 0.0),
    ("Bushy maze", "prim", 0.0),
    ("Unbiased maze", "wilson", 0.0),
    ("Maze with loops", "backtracker", 0.1),
    ("Rooms", "rooms", 0.0),
    ("Caves", "caves", 0.0),
    ("Open ground with pillars", "pillars", 0.0),
    ("Empty ground", "pillars", 1.0),
];

/// The limits that were missed, in words.
#[derive(Default)]
struct Misses(Vec<String>);

impl Misses {
    fn unless(&mut self, holds: bool, miss: impl FnOnce() -> String) {
        self.0.extend((!holds).then(miss));
    }
}

fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

fn best_of<T>(rounds: usize, work: impl Fn() -> T) -> f64 {
    (0..rounds).map(|_| seconds(&work)).fold(f64::INFINITY, f64::min)
}

fn beside_the_published_method(misses: &mut Misses) {
    let ground = Ground::generated("prim", 64, 0.1, SEED);
    let map = FlatMap::of(&ground);
    let (rimmed, mut trail) = (map.with_rim(), Vec::new());
    let theirs = seconds(|| trail = published::trail(&rimmed));
    let ours = best_of(ROUNDS, || ground.explore("published"));
    let (moves, gain) = (trail.len() - 1, theirs / ours);
    println!("| Level | Moves | A* to every candidate, ms | Ours, ms | Times as fast |");
    println!("|---|--:|--:|--:|--:|");
    println!(
        "| 64x64 with loops | {moves} | {:.0} | {:.2} | {gain:.0} |",
        theirs * 1e3,
        ours * 1e3
    );
    let is_same = ground.explore("published").trail().map(|cell| map.within_rim(cell)).eq(trail);
    misses.unless(is_same, || "the published method gives another trail".to_owned());
    misses.unless(gain >= LEAST_GAIN, || format!("only {gain:.0} times as fast as published"));
}

fn beside_one_flood(misses: &mut Misses) {
    println!("| 512x512 | Moves a cell | Flood, ms | `classic`, ms | ns a move | Floods |");
    println!("|---|--:|--:|--:|--:|--:|");
    for (name, generator, loops) in KINDS {
        let ground = Ground::generated(generator, 512, loops, SEED);
        let (map, run) = (FlatMap::of(&ground), ground.explore("classic"));
        let (cells, moves) = (map.flood(), (run.trail().len() - 1) as f64);
        // The two take turns, so that a busy spell of the machine affects both.
        let (mut flood, mut ours) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..ROUNDS {
            flood = flood.min(best_of(2, || black_box(&map).flood()));
            ours = ours.min(seconds(|| ground.explore("classic")));
        }
        let floods = ours / flood;
        println!(
            "| {name} | {:.2} | {:.2} | {:.1} | {:.0} | {floods:.1} |",
            moves / cells as f64,
            flood * 1e3,
            ours * 1e3,
            ours * 1e9 / moves
        );
        misses.unless(run.found() == cells, || format!("{name}: not every cell was found"));
        misses.unless(floods <= MOST_FLOODS, || format!("{name}: it takes {floods:.1} floods"));
    }
}

fn main() -> ExitCode {
    let tables: [(&str, fn(&mut Misses)); 3] = [
        ("published", beside_the_published_method),
        ("flood", beside_one_flood),
        ("growth", growth::measure),
    ];
    let picked: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    if let Some(word) = picked.iter().find(|word| tables.iter().all(|(name, _)| name != word)) {
        eprintln!("error: no table is called `{word}`: there are published, flood and growth");
        return ExitCode::FAILURE;
    }
    let mut misses = Misses::default();
    for (name, print) in tables {
        if picked.is_empty() || picked.iter().any(|word| word == name) {
            print(&mut misses);
            println!();
        }
    }
    for miss in &misses.0 {
        eprintln!("missed: {miss}");
    }
    if misses.0.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
