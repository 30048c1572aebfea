mod cases;
mod naive;
mod promises;

use super::{Design, Representation, Smoothing, Trip};
use crate::{
    level::Level,
    search::{Diagonals, Options},
};

/// Those that any level has.
const MADE: [Representation; 4] = [
    Representation::Grid,
    Representation::Flooded,
    Representation::Visibility,
    Representation::Navmesh,
];

fn design(representation: Representation, radius: f64) -> Design {
    Design { representation, radius, diagonals: Diagonals::NoCorners, ..Design::default() }
}

fn plan(level: &Level, representation: Representation, radius: f64) -> Result<Trip, String> {
    Trip::plan(level, design(representation, radius), &Options::default(), Smoothing::None)
}
