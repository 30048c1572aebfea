//! The choices that make up a map.

use std::ops::RangeInclusive;

use clap::ValueEnum;

use crate::{
    grid::{Grid, Tiling},
    search::Diagonals,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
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
    pub const ALL: [Self; 5] =
        [Self::Grid, Self::Flooded, Self::Waypoints, Self::Visibility, Self::Navmesh];

    pub fn name(self) -> &'static str {
        match self {
            Self::Grid => "grid",
            Self::Flooded => "flooded",
            Self::Waypoints => "waypoints",
            Self::Visibility => "visibility",
            Self::Navmesh => "navmesh",
        }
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
pub(crate) struct Design {
    pub representation: Representation,
    /// The agent's, in cells.
    pub radius: f64,
    /// Between the nodes of a flood-filled graph, in cells.
    pub spacing: f64,
    /// For the grid and the flood-filled graph. An agent with a radius never cuts a corner.
    pub diagonals: Diagonals,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            representation: Representation::Grid,
            radius: 0.25,
            spacing: 0.5,
            diagonals: Diagonals::Never,
        }
    }
}

impl Design {
    pub const RADII: RangeInclusive<f64> = 0.0..=8.0;
    pub const SPACINGS: RangeInclusive<f64> = 0.1..=64.0;

    pub fn check(&self, grid: &Grid) -> Result<(), String> {
        if grid.tiling() != Tiling::Square {
            return Err("representations, a radius and smoothing work only on squares".into());
        }
        let numbers =
            [("radius", self.radius, Self::RADII), ("spacing", self.spacing, Self::SPACINGS)];
        for (name, value, range) in numbers {
            if !range.contains(&value) {
                let (least, most) = range.into_inner();
                return Err(format!("the {name} must be from {least} to {most}, not {value}"));
            }
        }
        Ok(())
    }

    /// For an agent that keeps its radius from the walls.
    pub fn clear_diagonals(&self) -> Diagonals {
        if self.diagonals == Diagonals::Never { Diagonals::Never } else { Diagonals::NoCorners }
    }

    /// Whether it is the grid as it stands: the agent fits every step that cuts no corner.
    pub fn is_plain_grid(&self) -> bool {
        self.representation == Representation::Grid && self.radius <= 0.5
    }
}
