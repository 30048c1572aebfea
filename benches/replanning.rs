//! The expansions of D* Lite beside those of a fresh A*, each time that `flood-fill` plans again.
//!
//! `cargo bench --no-default-features --bench replanning` prints the table of `docs/baselines.md`.
//! With `-- --each` it prints every plan as CSV.

use path_discovery::replanning_bench::{Replanning, replannings};

const SEEDS: u64 = 5;
/// The generator, the cells a side and the share of loops.
const LEVELS: [(&str, i32, f64); 8] = [
    ("backtracker", 16, 0.0),
    ("backtracker", 64, 0.0),
    ("backtracker", 64, 0.1),
    ("prim", 64, 0.0),
    ("wilson", 64, 0.0),
    ("wilson", 64, 0.3),
    ("rooms", 64, 0.0),
    ("caves", 64, 0.0),
];

fn main() {
    if std::env::args().any(|argument| argument == "--each") {
        print_each();
    } else {
        print_totals();
    }
}

fn print_each() {
    println!("generator,side,loops,seed,plan,d_star_lite,a_star");
    for (generator, side, loops) in LEVELS {
        for seed in 0..SEEDS {
            for (number, plan) in replannings(generator, side, loops, seed).iter().enumerate() {
                let Replanning { repaired, fresh } = plan;
                println!("{generator},{side},{loops},{seed},{number},{repaired},{fresh}");
            }
        }
    }
}

fn print_totals() {
    println!("| Generator | Size | Loops | Plans | D* Lite, a plan | A*, a plan | A* / D* Lite |");
    println!("|---|---|--:|--:|--:|--:|--:|");
    for (generator, side, loops) in LEVELS {
        let plans: Vec<Replanning> =
            (0..SEEDS).flat_map(|seed| replannings(generator, side, loops, seed)).collect();
        let mean = |count: fn(&Replanning) -> usize| {
            plans.iter().map(count).sum::<usize>() as f64 / plans.len() as f64
        };
        let (repaired, fresh) = (mean(|plan| plan.repaired), mean(|plan| plan.fresh));
        println!(
            "| `{generator}` | {side}x{side} | {loops} | {} | {repaired:.1} | {fresh:.1} | {:.1} |",
            plans.len(),
            fresh / repaired
        );
    }
}
