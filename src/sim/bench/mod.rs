//! The benchmarks' ways in. They are no promised interface, and may change in any release.

pub mod exploring;
pub mod replanning;

use clap::ValueEnum;

use crate::level::{
    Level,
    generate::{Generator, Recipe},
};

fn generated(generator: &str, side: i32, loops: f64, seed: u64) -> Level {
    let generator = Generator::from_str(generator, false).expect("the name of a generator");
    Recipe { generator, width: side, height: side, seed, loops, ..Recipe::default() }.level()
}
