//! What ten times the cells cost, in time and in the peak of the heap.

use path_discovery::explore_bench::Ground;

use crate::{KINDS, Kind, Misses, SEED, heap, seconds};

/// The sides of the levels. Each level has ten times the cells of the one before.
const SIDES: [i32; 4] = [65, 205, 648, 2048];
const MEASURED: [Kind; 4] = [KINDS[0], KINDS[3], KINDS[6], KINDS[7]];
const MOST_TIME: f64 = 15.0;
const MOST_MEMORY: f64 = 12.0;
const MOST_MEBIBYTES: f64 = 512.0;
/// The sizes take turns this many times, so that a busy spell of the machine affects them all.
const ROUNDS: usize = 3;
/// In one turn the work is repeated for this long, and its best time counts.
const SECONDS_A_TURN: f64 = 0.2;

struct Cost {
    seconds: f64,
    mebibytes: f64,
}

fn cost_of<T>(work: impl Fn() -> T) -> Cost {
    let mut times = Vec::new();
    let bytes = heap::peak_during(|| {
        while times.iter().sum::<f64>() < SECONDS_A_TURN {
            times.push(seconds(&work));
        }
    });
    let seconds = times.into_iter().fold(f64::INFINITY, f64::min);
    Cost { seconds, mebibytes: bytes as f64 / f64::from(1 << 20) }
}

pub fn measure(misses: &mut Misses) {
    println!(
        "| Level | Work | Sides | Time, first step | Second | Memory, first step | Second | Largest, s | MiB |"
    );
    println!("|---|---|---|--:|--:|--:|--:|--:|--:|");
    for (name, generator, loops) in MEASURED {
        let [tiny, small, medium, large] =
            &SIDES.map(|side| Ground::generated(generator, side, loops, SEED));
        let read = |ground: &Ground| {
            let file = ground.file();
            cost_of(|| Ground::read(&file))
        };
        let explore = |strategy| move |ground: &Ground| cost_of(|| ground.explore(strategy));
        print_row(name, "reading", [small, medium, large], read, misses);
        print_row(name, "`classic`", [small, medium, large], explore("classic"), misses);
        // On the largest level it would take longer than all the rest together.
        print_row(name, "`scout`", [tiny, small, medium], explore("scout"), misses);
    }
    measure_goals(misses);
}

fn measure_goals(misses: &mut Misses) {
    let mut print = |name, grounds: &[Ground; 3], strategy| {
        let cost = |ground: &Ground| cost_of(|| ground.explore(strategy));
        print_row(name, &format!("`{strategy}`"), grounds.each_ref(), cost, misses);
    };
    let [sides @ .., _] = SIDES;
    for (name, in_order) in [("A tenth goals, `InOrder`", true), ("A tenth goals, `All`", false)] {
        let empty = sides.map(|side| Ground::generated("pillars", side, 1.0, SEED));
        let grounds = empty.map(|ground| ground.with_numbered_goals(in_order, SEED));
        print(name, &grounds, "classic");
        print(name, &grounds, "flood-fill");
    }
    print("One row", &[20, 205, 2048].map(Ground::row), "flood-fill");
}

fn print_row(
    level: &str,
    work: &str,
    grounds: [&Ground; 3],
    cost: impl Fn(&Ground) -> Cost,
    misses: &mut Misses,
) {
    let ([small, medium, large], mut costs) = (grounds.map(Ground::width), grounds.map(&cost));
    for _ in 1..ROUNDS {
        for (best, ground) in costs.iter_mut().zip(grounds) {
            best.seconds = best.seconds.min(cost(ground).seconds);
        }
    }
    print!("| {level} | {work} | {small}, {medium}, {large} |");
    let time = costs.each_ref().map(|cost| cost.seconds);
    let memory = costs.each_ref().map(|cost| cost.mebibytes);
    for (what, figures, most) in [("time", time, MOST_TIME), ("memory", memory, MOST_MEMORY)] {
        for growth in figures.windows(2).map(|pair| pair[1] / pair[0]) {
            print!(" {growth:.1} |");
            misses.unless(growth <= most, || {
                format!("{level}, {work}: {growth:.1} times the {what}")
            });
        }
    }
    let [.., Cost { seconds, mebibytes }] = costs;
    println!(" {seconds:.2} | {mebibytes:.0} |");
    misses.unless(mebibytes <= MOST_MEBIBYTES, || format!("{level}, {work}: {mebibytes:.0} MiB"));
}
