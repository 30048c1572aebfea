//! The choices that make up a map.

use std::ops::RangeInclusive;

use clap::ValueEnum;
use strum::{EnumCount, IntoStaticStr, VariantArray};

use super::error::NavigationError;
use crate::{
    grid::{Grid, Tiling},
    search::Diagonals,
};

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum, EnumCount, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Representation {
    /// A node in each cell
    #[default]
    Grid,
    /// Evenly spaced nodes, flooded out from the start
    Flooded,
    /// The graph that the level's author placed
    Waypoints,
    /// The corners of the expanded obstacles, joined where they see each other
    Visibility,
    /// Triangles over the free space, with paths straightened by the funnel algorithm
    Navmesh,
}

impl Representation {
    pub const ALL: [Self; Self::COUNT] = *Self::VARIANTS.first_chunk().unwrap();

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub const fn title(self) -> &'static str {
        match self {
            Self::Grid => "Grid",
            Self::Flooded => "Flood-filled graph",
            Self::Waypoints => "Waypoints",
            Self::Visibility => "Points of visibility",
            Self::Navmesh => "Navmesh",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct MapSpec {
    pub representation: Representation,
    /// The agent's radius, in cells.
    pub radius: f64,
    /// The distance between the nodes of a flood-filled graph, in cells.
    pub spacing: f64,
    /// The rule for the grid and the flood-filled graph. An agent with a radius never cuts a
    /// corner.
    pub diagonals: Diagonals,
}

impl Default for MapSpec {
    fn default() -> Self {
        Self {
            representation: Representation::Grid,
            radius: 0.25,
            spacing: 0.5,
            diagonals: Diagonals::Never,
        }
    }
}

impl MapSpec {
    pub const RADII: RangeInclusive<f64> = 0.0..=8.0;
    pub const SPACINGS: RangeInclusive<f64> = 0.1..=64.0;

    pub fn check(&self, grid: &Grid) -> Result<(), NavigationError> {
        if grid.tiling() != Tiling::Square {
            Err(NavigationError::NeedsSquares)
        } else if !Self::RADII.contains(&self.radius) {
            Err(NavigationError::BadRadius { value: self.radius, allowed: Self::RADII })
        } else if !Self::SPACINGS.contains(&self.spacing) {
            Err(NavigationError::BadSpacing { value: self.spacing, allowed: Self::SPACINGS })
        } else {
            Ok(())
        }
    }

    /// The rule for diagonals without corner cutting, for an agent that keeps its radius from the
    /// walls.
    pub fn clear_diagonals(&self) -> Diagonals {
        if self.diagonals == Diagonals::Never { Diagonals::Never } else { Diagonals::NoCorners }
    }

    /// Whether the level's own grid can be searched, with no graph: the agent then fits every step
    /// that cuts no corner.
    pub fn is_plain_grid(&self) -> bool {
        self.representation == Representation::Grid && self.radius <= 0.5
    }
}
