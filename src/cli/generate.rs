//! `generate`: makes a level from a seed.

use std::{
    hash::{BuildHasher, RandomState},
    path::PathBuf,
};

use super::{
    output::{self, Failure, Status},
    progress,
    target::{Target, loss_warning, output_help},
    usage::parse_seed,
};
use crate::{
    grid::Tiling,
    level::{
        Format,
        generate::{Generator, Recipe},
    },
};

const EXAMPLES: &str = "\
Examples:
  path-discovery generate --size 24x16 --seed 7
  path-discovery generate --tiling hex --algorithm pillars
  path-discovery generate --algorithm caves --loops 0.3 --output caves.ron";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Width and height in cells, 2 to 2048 each
    #[arg(long, value_name = "WxH", default_value = "16x16")]
    #[arg(value_parser = parse_size, allow_hyphen_values = true)]
    size: (i32, i32),
    /// The same seed gives the same level [default: random, and kept in the description]
    #[arg(long, value_name = "N", value_parser = parse_seed, allow_negative_numbers = true)]
    seed: Option<u64>,
    /// The kind of labyrinth
    #[arg(long, value_name = "NAME", default_value = "backtracker")]
    algorithm: Generator,
    /// The shape of the cells
    #[arg(long, value_name = "SHAPE", default_value = "square")]
    tiling: Tiling,
    /// The share of closed ways to open as well, from 0 (no loops) to 1 (all)
    #[arg(long, value_name = "FRACTION", default_value = "0")]
    #[arg(value_parser = parse_loops, allow_negative_numbers = true)]
    loops: f64,
    #[arg(long, short, value_name = "FILE", help = output_help() + " [default: standard output]")]
    output: Option<PathBuf>,
    /// The format to write [default: by FILE's extension, or else ron]
    #[arg(long)]
    format: Option<Format>,
    /// Replace FILE if it exists
    #[arg(long, requires = "output")]
    force: bool,
}

fn parse_size(text: &str) -> Result<(i32, i32), String> {
    let side = |text: &str| text.trim().parse().ok().filter(|side| Recipe::SIDES.contains(side));
    let (least, most) = Recipe::SIDES.into_inner();
    (text.split_once(['x', 'X', '×']))
        .and_then(|(width, height)| side(width).zip(side(height)))
        .ok_or_else(|| format!("expected WxH, such as 24x16, with each from {least} to {most}"))
}

fn parse_loops(text: &str) -> Result<f64, &'static str> {
    let share = text.parse().ok().filter(|share| (0.0..=1.0).contains(share));
    share.ok_or("the share of loops must be a number from 0 to 1, such as 0.2")
}

pub(super) fn execute(arguments: &Arguments) -> Result<Status, Failure> {
    let &Arguments {
        size: (width, height),
        algorithm: generator,
        tiling,
        loops,
        format,
        force,
        ..
    } = arguments;
    let target =
        arguments.output.as_ref().map(|path| Target::new(path, format, force)).transpose()?;
    let seed = arguments.seed.unwrap_or_else(random_seed);
    progress::begin(format_args!("Generating {width}x{height} cells"));
    let level = Recipe { generator, tiling, width, height, seed, loops }.level();
    let format = target.as_ref().map(|target| target.format).or(format).unwrap_or(Format::RON);
    progress::begin("Writing the level");
    if let Some(target) = target {
        target.save(&level, format.write(&level))?;
    } else {
        output::print_bytes(&format.write(&level)?)?;
        for warning in loss_warning(format, &level).into_iter().chain(format.caution(&level)) {
            output::tell(format_args!("warning: {warning}"));
        }
    }
    // Only RON keeps the description, and with it the seed.
    if arguments.seed.is_none() && format != Format::RON {
        output::tell(&level.description);
    }
    Ok(Status::Success)
}

/// A seed that is short enough to read out to someone.
fn random_seed() -> u64 {
    RandomState::new().hash_one(()) % 1_000_000_000
}
