//! Rectangular rooms in solid rock, joined by corridors.

use super::{
    Rng,
    plots::{Area, Plots, Span},
    solid_grid,
};
use crate::grid::{Direction, Grid};

const LEAST_SIDE: i32 = 3;
/// One in so many plots on the way between others holds only a bend or a crossing.
const JUNCTION_ODDS: usize = 4;

pub(super) fn dig(width: i32, height: i32, loops: f64, rng: &mut Rng) -> Grid {
    let plots = Plots::new(width, height, rng);
    let rooms: Vec<Area> = (plots.areas.iter().zip(plots.thoroughfares()))
        .map(|(plot, is_thoroughfare)| {
            let is_junction = is_thoroughfare && rng.below(JUNCTION_ODDS) == 0;
            let mut side = |span: Span| {
                let length = if is_junction { 1 } else { room_length(span, rng) };
                over_the_middle(span, length, rng)
            };
            Area { columns: side(plot.columns), rows: side(plot.rows) }
        })
        .collect();
    let links = plots.links(loops, rng);
    let corridors = links.iter().map(|&(from, way, to)| corridor(rooms[from], way, rooms[to], rng));

    let mut grid = solid_grid(width, height);
    for cell in rooms.iter().copied().chain(corridors).flat_map(Area::cells) {
        grid.set_solid(cell, false);
    }
    grid
}

fn room_length(plot: Span, rng: &mut Rng) -> i32 {
    rng.between(LEAST_SIDE.min(plot.length()), plot.length())
}

/// Every room covers its plot's middle, so a straight corridor can join any two neighbours.
fn over_the_middle(plot: Span, length: i32, rng: &mut Rng) -> Span {
    let first = rng.between(
        plot.first.max(plot.middle() - length + 1),
        plot.middle().min(plot.last - length + 1),
    );
    Span { first, last: first + length - 1 }
}

fn corridor(from: Area, way: Direction, to: Area, rng: &mut Rng) -> Area {
    let gap = |near: Span, far: Span| Span { first: near.last + 1, last: far.first - 1 };
    let mut door = |one: Span, other: Span| {
        let place = rng.between(one.first.max(other.first), one.last.min(other.last));
        Span { first: place, last: place }
    };
    if way == Direction::East {
        Area { columns: gap(from.columns, to.columns), rows: door(from.rows, to.rows) }
    } else {
        Area { columns: door(from.columns, to.columns), rows: gap(from.rows, to.rows) }
    }
}
