//! A path as an agent follows it: straight lines, portals and actions.

use glam::DVec2;

use super::geometry::obstacles::{Obstacles, cell_at, centre};
use crate::{
    grid::{Cell, Grid},
    level::LinkAction,
};

/// How an agent gets from one point of a route to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Passage {
    Walk,
    Portal,
    Act(LinkAction),
}

impl Passage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Walk => "walk",
            Self::Portal => "portal",
            Self::Act(action) => action.name(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RoutePoint {
    pub at: DVec2,
    /// How this point is reached from the one before. The first point has `Walk`.
    pub passage: Passage,
}

/// The points that an agent goes through. There are none if there is no path.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Route {
    pub points: Vec<RoutePoint>,
}

impl Route {
    /// The route through the centres of a path's cells.
    pub fn of_cells(grid: &Grid, cells: &[Cell]) -> Self {
        let exits = grid.exits();
        let is_portal = |from: Cell, to: Cell| {
            exits.get(&from).is_some_and(|&(exit, cost)| {
                exit == to && step_cost(grid, from, to).is_none_or(|step| cost <= step)
            })
        };
        let point = |(index, &cell): (usize, &Cell)| {
            let is_jump = index > 0 && is_portal(cells[index - 1], cell);
            RoutePoint {
                at: grid.tiling().centre(cell).into(),
                passage: if is_jump { Passage::Portal } else { Passage::Walk },
            }
        };
        Self { points: cells.iter().enumerate().map(point).collect() }
    }

    /// The length in cells. A portal adds nothing.
    pub fn length(&self) -> f64 {
        let segments = self.segments().filter(|(_, to)| to.passage != Passage::Portal);
        segments.fold(0.0, |length, (from, to)| length + from.distance(to.at))
    }

    /// The cost: each walked line's length times the terrain under it, plus the cost of each portal
    /// and the length of each action.
    pub(super) fn cost(&self, obstacles: &Obstacles) -> f64 {
        let exits = obstacles.grid().exits();
        self.segments().fold(0.0, |cost, (from, to)| {
            cost + match to.passage {
                Passage::Walk => obstacles.line_cost(from, to.at),
                Passage::Portal => exits.get(&cell_at(from)).map_or(0.0, |&(_, cost)| cost),
                Passage::Act(_) => from.distance(to.at),
            }
        })
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = (DVec2, RoutePoint)> {
        self.points.windows(2).map(|pair| (pair[0].at, pair[1]))
    }
}

/// The cost of the step between two cells, if there is one that cuts no corner.
fn step_cost(grid: &Grid, from: Cell, to: Cell) -> Option<f64> {
    let leads = |a: Cell, b: Cell| a == b || grid.steps(a).any(|(_, next)| next == b);
    let corners = [Cell::new(from.x, to.y), Cell::new(to.x, from.y)];
    (corners.into_iter().all(|corner| leads(from, corner) && leads(corner, to)))
        .then(|| centre(from).distance(centre(to)) * grid.cost(to))
}
