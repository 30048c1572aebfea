//! Rectangular rooms in solid rock, joined by corridors.

use super::{
    batches::for_each,
    grids::solid_grid,
    rng::Rng,
    sectors::{Rect, Sectors, Span},
};
use crate::{
    grid::{Direction, Grid},
    work::Budget,
};

const LEAST_SIDE: i32 = 3;
/// One in this many sectors that lie between others gets only a bend or a crossing, and no room.
const JUNCTION_ODDS: usize = 4;

pub(super) async fn dig(
    width: i32,
    height: i32,
    loops: f64,
    rng: &mut Rng,
    budget: &Budget,
) -> Grid {
    let sectors = Sectors::new(width, height, rng, budget).await;
    let rooms: Vec<Rect> = (sectors.areas.iter().zip(sectors.thoroughfares()))
        .map(|(sector, is_thoroughfare)| {
            let is_junction = is_thoroughfare && rng.below(JUNCTION_ODDS) == 0;
            let mut side = |span: Span| {
                let length = if is_junction { 1 } else { room_length(span, rng) };
                over_the_middle(span, length, rng)
            };
            Rect { columns: side(sector.columns), rows: side(sector.rows) }
        })
        .collect();
    let links = sectors.links(loops, rng, budget).await;
    let corridors: Vec<Rect> =
        links.iter().map(|&(from, way, to)| corridor(rooms[from], way, rooms[to], rng)).collect();

    let mut grid = solid_grid(width, height, budget).await;
    for rect in rooms.into_iter().chain(corridors) {
        for_each(budget, rect.cells(), |cell| grid.set_solid(cell, false)).await;
    }
    grid
}

fn room_length(sector: Span, rng: &mut Rng) -> i32 {
    rng.between(LEAST_SIDE.min(sector.length()), sector.length())
}

/// Every room covers its sector's middle, so a straight corridor can join any two neighbours.
fn over_the_middle(sector: Span, length: i32, rng: &mut Rng) -> Span {
    let first = rng.between(
        sector.first.max(sector.middle() - length + 1),
        sector.middle().min(sector.last - length + 1),
    );
    Span { first, last: first + length - 1 }
}

fn corridor(from: Rect, way: Direction, to: Rect, rng: &mut Rng) -> Rect {
    let gap = |near: Span, far: Span| Span { first: near.last + 1, last: far.first - 1 };
    let mut door = |one: Span, other: Span| {
        let place = rng.between(one.first.max(other.first), one.last.min(other.last));
        Span { first: place, last: place }
    };
    if way == Direction::East {
        Rect { columns: gap(from.columns, to.columns), rows: door(from.rows, to.rows) }
    } else {
        Rect { columns: door(from.columns, to.columns), rows: gap(from.rows, to.rows) }
    }
}
