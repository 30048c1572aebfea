//! The rules that terrain and portals keep, in a file and in the editor alike.

use super::{Level, drawing, limits};
use crate::grid::{Cell, Grid, Portal, Terrain};

/// The symbols that the editor picks first.
const FAVOURITES: &str = "~:%*=^&";

pub(super) fn is_cost(cost: f64) -> bool {
    cost > 0.0 && cost <= limits::COST
}

pub(super) fn objection_to_cost(cost: f64) -> Option<String> {
    let limit = limits::COST;
    (!is_cost(cost))
        .then(|| format!("the cost is {cost:?}, and must be above 0 and at most {limit}"))
}

/// Why this cannot stand for a terrain, if so. It must do in both drawings.
pub(super) fn objection_to_symbol(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '#' => "already means a solid cell",
        '.' | ' ' => "already means plain ground",
        '+' | 'o' | '-' | '|' => "already draws walls",
        '"' | '\\' => "already means something in a string",
        _ if drawing::is_mark(symbol) => "already marks the start or a goal",
        _ if !symbol.is_ascii_graphic() => "is not printable ASCII",
        _ => return None,
    })
}

/// The symbol of a terrain of this cost, defined if need be. `None` once all are in use.
pub(super) fn symbol_for(grid: &mut Grid, cost: f64) -> Option<char> {
    let known = grid.terrains();
    if let Some(same) = known.iter().find(|terrain| terrain.cost.total_cmp(&cost).is_eq()) {
        return Some(same.symbol);
    }
    let is_free = |&symbol: &char| {
        objection_to_symbol(symbol).is_none() && known.iter().all(|other| other.symbol != symbol)
    };
    let symbol = FAVOURITES.chars().chain('!'..='~').find(is_free).or_else(|| unused(grid))?;
    grid.define_terrain(Terrain { symbol, cost });
    Some(symbol)
}

fn unused(grid: &Grid) -> Option<char> {
    let mut is_used = [false; 128];
    for terrain in grid.cells().filter_map(|cell| grid.terrain(cell)) {
        is_used[terrain.symbol as usize] = true;
    }
    grid.terrains().iter().map(|terrain| terrain.symbol).find(|&symbol| !is_used[symbol as usize])
}

pub(super) fn symbol_at(grid: &Grid, cell: Cell) -> Option<char> {
    grid.terrain(cell).map(|terrain| terrain.symbol)
}

pub(super) fn ends_at(portal: &Portal, cell: Cell) -> bool {
    portal.from == cell || portal.to == cell
}

/// Gives `new` the terrain and portals of `old`, each moved to where `to` says, if that is open.
pub(super) fn carry(old: &Grid, new: &mut Grid, to: impl Fn(Cell) -> Cell) {
    for &terrain in old.terrains() {
        new.define_terrain(terrain);
    }
    for cell in old.cells() {
        if let Some(symbol) = symbol_at(old, cell).filter(|_| new.is_open(to(cell))) {
            new.set_terrain(to(cell), Some(symbol));
        }
    }
    let moved = |&portal: &Portal| Portal { from: to(portal.from), to: to(portal.to), ..portal };
    let fits = |portal: &Portal| new.is_open(portal.from) && new.is_open(portal.to);
    new.portals = old.portals.iter().map(moved).filter(fits).collect();
}

/// The walls and blocks alone.
pub(super) fn stripped(grid: Grid) -> Grid {
    if grid.terrains().is_empty() && grid.portals.is_empty() {
        return grid;
    }
    let mut plain = Grid::tiled(grid.tiling(), grid.width(), grid.height());
    for cell in grid.cells() {
        plain.set_solid(cell, grid.is_solid(cell));
        for &side in grid.tiling().sides(cell) {
            plain.set_wall(cell, side, grid.has_wall(cell, side));
        }
    }
    plain
}

/// A drawing has one character for a cell, so the start and the goals stand on plain ground.
pub(super) fn clear_under_marks(level: &mut Level) {
    for cell in level.goals.cells().chain([level.start]) {
        level.grid.set_terrain(cell, None);
    }
}
