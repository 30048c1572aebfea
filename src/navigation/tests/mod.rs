mod blocking;
mod cases;
mod limits;
mod naive;
mod promises;
mod resuming;

use super::{MapSpec, NavigationError, PlannedRoute, Representation, Smoothing};
use crate::{
    level::Level,
    search::{Diagonals, Options},
};

/// The representations that can be made from any level.
const MADE: [Representation; 4] = [
    Representation::Grid,
    Representation::Flooded,
    Representation::Visibility,
    Representation::Navmesh,
];

fn spec(representation: Representation, radius: f64) -> MapSpec {
    MapSpec { representation, radius, diagonals: Diagonals::NoCorners, ..MapSpec::default() }
}

fn plan(
    level: &Level,
    representation: Representation,
    radius: f64,
) -> Result<PlannedRoute, NavigationError> {
    PlannedRoute::plan(level, spec(representation, radius), &Options::default(), Smoothing::None)
}
