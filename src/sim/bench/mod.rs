//! The benchmarks' ways in. They are no promised interface, and may change in any release.

pub mod exploring;
pub mod replanning;

use clap::ValueEnum;

use crate::level::{
    Level,
    generate::{Algorithm, Recipe},
};

fn generated(generator: &str, side: i32, loops: f64, seed: u64) -> Level {
    let algorithm = Algorithm::from_str(generator, false).expect("the name of a generator");
    Recipe { algorithm, width: side, height: side, seed, loops, ..Recipe::default() }.level()
}
