//! Prints the tables of `docs/crowds.md`, which describes the method. Fails if a limit is missed.

use std::{process::ExitCode, time::Duration};

use path_discovery::crowd_bench::{Chase, Effort, Trial};

/// The generator and the cells a side.
const LEVELS: [(&str, i32); 3] = [("rooms", 64), ("backtracker", 64), ("caves", 256)];
const BUDGET: Duration = Duration::from_millis(1);
const FRAMES: usize = 1000;
const MOST_OVERRUN: f64 = 1.5;
const LEAST_GAIN: f64 = 50.0;
/// Places among the planners.
const A_STAR: usize = 1;
const FIELD: usize = 2;

const TRIAL_NODES: [usize; 3] = [38, 74, 121];
const TRIAL_AGENTS: usize = 100;
const TRIAL_LEVELS: u64 = 5;
const TRIAL_FRAMES: u64 = 100;

fn main() -> ExitCode {
    let (overrun, gain) = (budgets(), sharing());
    trial();
    println!("\nThe worst 99th percentile is {overrun:.2} budgets; the limit is {MOST_OVERRUN}.");
    println!("The field's least gain is {gain:.0} times; the limit is {LEAST_GAIN}.");
    ExitCode::from(u8::from(overrun > MOST_OVERRUN || gain < LEAST_GAIN))
}

/// Returns the worst 99th percentile.
fn budgets() -> f64 {
    println!(
        "| Level | Planner | Planning / budget, median | 99th percentile | Searches a frame | Movement, ms |"
    );
    println!("|---|---|--:|--:|--:|--:|");
    let mut worst = 0.0_f64;
    for (generator, side) in LEVELS {
        for (planner, name) in Chase::planners().into_iter().enumerate() {
            let mut chase = Chase::new(generator, side, planner, BUDGET, 0);
            let (efforts, rest): (Vec<_>, Vec<_>) = (0..FRAMES).map(|_| chase.frame()).unzip();
            let times: Vec<_> = efforts.iter().map(|effort| effort.time).collect();
            let [median, high] = [50, 99].map(|at| percentile(&times, at).div_duration_f64(BUDGET));
            println!(
                "| `{generator}` {side} | {name} | {median:.2} | {high:.2} | {:.2} | {:.1} |",
                total(&efforts).finished as f64 / FRAMES as f64,
                millis(percentile(&rest, 50))
            );
            worst = worst.max(high);
        }
    }
    worst
}

/// Returns the least gain in time.
fn sharing() -> f64 {
    println!(
        "\n| Level | Field, ms | A* for each, ms | Time ratio | Expansions ratio | Time ratio, unsliced A* |"
    );
    println!("|---|--:|--:|--:|--:|--:|");
    let mut least = f64::INFINITY;
    for (generator, side) in LEVELS {
        let chase = |planner| Chase::new(generator, side, planner, Duration::MAX, 0);
        let (field, each) = (chase(FIELD).frame().0, chase(A_STAR).frame().0);
        let gains = [each.time, chase(A_STAR).unsliced()].map(|it| it.div_duration_f64(field.time));
        println!(
            "| `{generator}` {side} | {:.2} | {:.0} | {:.0} | {:.0} | {:.0} |",
            millis(field.time),
            millis(each.time),
            gains[0],
            each.expanded as f64 / field.expanded as f64,
            gains[1]
        );
        least = least.min(gains[0]).min(gains[1]);
    }
    least
}

fn trial() {
    println!(
        "\n| Level | Nodes | Links | Dijkstra, iterations | A*, iterations | A* / Dijkstra | Dijkstra, µs a frame | A*, µs a frame | A* / Dijkstra |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    for generator in ["rooms", "pillars"] {
        for nodes in TRIAL_NODES {
            let (mut efforts, mut links) = ([Vec::new(), Vec::new()], 0);
            for level in 0..TRIAL_LEVELS {
                let mut trial = Trial::new(generator, nodes, level);
                links += trial.links();
                for frame in 0..TRIAL_FRAMES {
                    let costs = [false, true].map(|is_a_star| {
                        let (effort, cost) = best_frame(&mut trial, is_a_star, frame);
                        efforts[usize::from(is_a_star)].push(effort);
                        cost
                    });
                    assert!((costs[0] - costs[1]).abs() < 1e-6, "the searches disagree: {costs:?}");
                }
            }
            let totals = efforts.map(|efforts| total(&efforts));
            let [blind, guided] = totals.map(|it| it.expanded as f64 / it.finished as f64);
            let frames = (TRIAL_LEVELS * TRIAL_FRAMES) as f64;
            let [slow, quick] = totals.map(|it| 1000.0 * millis(it.time) / frames);
            println!(
                "| `{generator}` | {nodes} | {} | {blind:.1} | {guided:.1} | {:.0}% | {slow:.0} | {quick:.0} | {:.0}% |",
                links / TRIAL_LEVELS as usize,
                100.0 * guided / blind,
                100.0 * quick / slow
            );
        }
    }
}

/// Of three, since a frame is so short that one interruption would outweigh it.
fn best_frame(trial: &mut Trial, is_a_star: bool, seed: u64) -> (Effort, f64) {
    let runs = (0..3).map(|_| trial.frame(TRIAL_AGENTS, is_a_star, seed));
    runs.min_by_key(|(effort, _)| effort.time).unwrap_or_default()
}

fn total(efforts: &[Effort]) -> Effort {
    efforts.iter().fold(Effort::default(), |sum, effort| Effort {
        time: sum.time + effort.time,
        expanded: sum.expanded + effort.expanded,
        finished: sum.finished + effort.finished,
    })
}

fn percentile(times: &[Duration], percent: usize) -> Duration {
    let mut sorted = times.to_vec();
    sorted.sort_unstable();
    sorted[(sorted.len() * percent).div_ceil(100) - 1]
}

fn millis(time: Duration) -> f64 {
    1000.0 * time.as_secs_f64()
}
