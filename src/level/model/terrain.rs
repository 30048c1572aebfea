//! The rules for terrain and portals, which the readers and the editor share.

use super::{goals::is_mark, level::Level, limits};
use crate::grid::{Cell, Grid, Portal, Terrain};

/// The symbols that the editor picks first.
const PREFERRED_SYMBOLS: &str = "~:%*=^&";

pub(in crate::level) fn is_cost(cost: f64) -> bool {
    cost > 0.0 && cost <= limits::COST
}

pub(in crate::level) fn cost_error(cost: f64) -> Option<String> {
    let limit = limits::COST;
    (!is_cost(cost))
        .then(|| format!("the cost is {cost:?}, and must be above 0 and at most {limit}"))
}

/// Says why this character cannot stand for a terrain in every drawing, or gives `None` if it can.
pub(in crate::level) fn symbol_error(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '#' => "already means a solid cell",
        '.' | ' ' => "already means plain ground",
        '+' | 'o' | '-' | '|' => "already draws walls",
        '"' | '\\' => "already means something in a string",
        _ if is_mark(symbol) => "already marks the start or a goal",
        _ if !symbol.is_ascii_graphic() => "is not printable ASCII",
        _ => return None,
    })
}

/// The symbol of the terrain with this cost, which is defined if it is new. `None` if every symbol
/// is in use.
pub(in crate::level) fn symbol_for(grid: &mut Grid, cost: f64) -> Option<char> {
    let known = grid.terrains();
    if let Some(same) = known.iter().find(|terrain| terrain.cost.total_cmp(&cost).is_eq()) {
        return Some(same.symbol);
    }
    let is_free = |&symbol: &char| {
        symbol_error(symbol).is_none() && known.iter().all(|other| other.symbol != symbol)
    };
    let symbol =
        PREFERRED_SYMBOLS.chars().chain('!'..='~').find(is_free).or_else(|| unused(grid))?;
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

pub(in crate::level) fn symbol_at(grid: &Grid, cell: Cell) -> Option<char> {
    grid.terrain(cell).map(|terrain| terrain.symbol)
}

pub(in crate::level) fn ends_at(portal: &Portal, cell: Cell) -> bool {
    portal.from == cell || portal.to == cell
}

/// Copies terrain and portals from `old` to `new`. `to` maps the cells, and whatever lands on a
/// solid cell is dropped.
pub(in crate::level) fn copy_terrain_and_portals(
    old: &Grid,
    new: &mut Grid,
    to: impl Fn(Cell) -> Cell,
) {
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

/// The grid with only its walls and blocks.
pub(in crate::level) fn without_terrain_and_portals(grid: Grid) -> Grid {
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

/// Removes terrain under the start and the goals, because a drawing shows one character for a cell.
pub(in crate::level) fn clear_under_marks(level: &mut Level) {
    for cell in level.goals.cells().chain([level.start]) {
        level.grid.set_terrain(cell, None);
    }
}
