//! What counts as a dead end on a grid. `promises` checks that skipping them costs nothing.

use proptest::prelude::*;

use super::{naive::Rules, promises::any_board};
use crate::{
    grid::{Cell, Grid},
    search::{Diagonals, Options, Searcher},
    testing::seeded,
};

#[test]
fn a_room_behind_one_door_is_skipped_unless_it_holds_an_end() {
    let rows = ["...#.", "...#.", "#.##.", "#...."];
    let mut grid = Grid::new(5, 4);
    for (cell, symbol) in grid.cells().zip(rows.concat().chars()) {
        grid.set_solid(cell, symbol == '#');
    }
    let mut searcher = Searcher::new(&grid, Diagonals::NoCorners);
    let (from, to) = (Cell::new(1, 3), [Cell::new(4, 0)]);
    let room: Vec<Cell> =
        grid.cells().filter(|&cell| grid.is_open(cell) && cell.x < 3 && cell.y < 3).collect();
    assert_eq!(searcher.dead_ends_now(from, &to), room);
    assert_eq!(searcher.dead_ends_now(Cell::new(0, 0), &to), []);
    let [plain, skipping] = [false, true].map(|skip_dead_ends| {
        searcher.search(&Options { skip_dead_ends, ..Options::default() }, from, &to).unwrap()
    });
    assert_eq!((skipping.cost, skipping.expanded), (plain.cost, plain.path.len()));
    assert!(plain.expanded > skipping.expanded);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_dead_end_is_what_one_cell_cuts_off_from_every_end((mut grid, ends, diagonals) in any_board(8, 8)) {
        grid.portals.clear();
        let rules = Rules { grid: &grid, diagonals, turn_penalty: 0.0 };
        let is_near = |a: Cell, b: Cell| (a.x - b.x).abs().max((a.y - b.y).abs()) == 1;
        let reach = |mut cells: Vec<Cell>, cut: Option<Cell>| {
            cells.retain(|&cell| Some(cell) != cut);
            let mut done = 0;
            while let Some(&from) = cells.get(done) {
                done += 1;
                for to in grid.cells().filter(|&to| is_near(from, to) && Some(to) != cut) {
                    if !cells.contains(&to) && rules.allows(from, to) {
                        cells.push(to);
                    }
                }
            }
            cells
        };
        let region = reach(vec![ends[0]], None);
        let joined: Vec<Cell> = ends.iter().copied().filter(|end| region.contains(end)).collect();
        prop_assume!(joined.len() > 1);
        let sides: Vec<_> = region.iter().map(|&cut| (cut, reach(joined.clone(), Some(cut)))).collect();
        let is_cut_off = |cell: &Cell| sides.iter().any(|(cut, side)| cut != cell && !side.contains(cell));
        let expected: Vec<Cell> = grid.cells().filter(|cell| region.contains(cell) && is_cut_off(cell)).collect();
        prop_assert_eq!(Searcher::new(&grid, diagonals).dead_ends_now(ends[0], &ends[1..]), expected);
    }
}
