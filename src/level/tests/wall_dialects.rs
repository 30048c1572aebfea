//! Random mazes, written in every dialect of thin walls and in every encoding, read back the same.

use proptest::prelude::*;

use super::{samples::document, spellings::spellings};
use crate::{
    grid::{Cell, Direction, Grid},
    level::{Goals, generate::Rng, testing::seeded},
    search::Flood,
};

/// The posts, by the bits of their arms: north 1, east 2, south 4 and west 8.
const POSTS: [&str; 6] = [
    "++++++++++++++++",
    " ╵╶└╷│┌├╴┘─┴┐┤┬┼",
    " ╵╶╰╷│╭├╴╯─┴╮┤┬┼",
    " ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋",
    " ║═╚║║╔╠═╝═╩╗╣╦╬",
    " │─└││┌├─┘─┴┐┤┬┼",
];
const LINES: [[char; 2]; 6] =
    [['-', '|'], ['─', '│'], ['─', '│'], ['━', '┃'], ['═', '║'], ['─', '│']];

/// A maze in which one route joins any two cells.
pub(super) fn perfect_maze(width: i32, height: i32, seed: u64) -> Grid {
    let (mut grid, mut rng) = (Grid::new(width, height), Rng::new(seed));
    for cell in grid.cells() {
        for side in Direction::SQUARE {
            grid.set_wall(cell, side, true);
        }
    }
    let mut route = vec![Cell::new(0, 0)];
    while let Some(&cell) = route.last() {
        let is_new = |next| {
            grid.contains(next) && Direction::SQUARE.iter().all(|&side| grid.has_wall(next, side))
        };
        let sides: Vec<_> =
            Direction::SQUARE.into_iter().filter(|&side| is_new(cell.neighbour(side))).collect();
        if let Some(side) = rng.pick(&sides) {
            grid.set_wall(cell, side, false);
            route.push(cell.neighbour(side));
        } else {
            route.pop();
        }
    }
    grid
}

/// The text as it is and in each encoding that has its characters.
pub(super) fn encodings(text: &str) -> Vec<Vec<u8>> {
    let is_garbled = |bytes: &Vec<u8>| bytes.windows(2).any(|pair| pair == b"&#");
    spellings(text).into_iter().chain([text.into()]).filter(|bytes| !is_garbled(bytes)).collect()
}

struct Canvas {
    rows: Vec<Vec<char>>,
    pitch: usize,
}

impl Canvas {
    fn new(grid: &Grid, style: usize, pitch: usize, gaps: &[(Cell, Direction)]) -> Self {
        let has = |x, y, side| {
            let (cell, beyond) = (Cell::new(x, y), Cell::new(x, y).neighbour(side));
            let is_gap = gaps.contains(&(cell, side)) || gaps.contains(&(beyond, side.opposite()));
            grid.has_wall(cell, side) && !is_gap
        };
        let mut rows = Vec::new();
        for y in 0..=grid.height() {
            let (mut posts, mut cells) = (Vec::new(), Vec::new());
            for x in 0..=grid.width() {
                let (top, left) = (has(x, y, Direction::North), has(x, y, Direction::West));
                let arms =
                    [has(x, y - 1, Direction::West), top, left, has(x - 1, y, Direction::North)];
                let bits = (0..4).map(|arm| usize::from(arms[arm]) << arm).sum();
                posts.extend(POSTS[style].chars().nth(bits));
                posts.extend(vec![if top { LINES[style][0] } else { ' ' }; pitch - 1]);
                cells.push(if left { LINES[style][1] } else { ' ' });
                cells.extend(vec![' '; pitch - 1]);
            }
            rows.extend([posts, cells]);
        }
        rows.pop();
        Self { rows, pitch }
    }

    /// Puts a sign in the middle of a cell, or halfway between two.
    fn put(&mut self, [first, second]: [Cell; 2], sign: char) {
        let column = self.pitch * (first.x + second.x + 1) as usize / 2;
        self.rows[(first.y + second.y + 1) as usize][column] = sign;
    }

    fn text(&self, indent: usize) -> String {
        let line = |row: &Vec<char>| {
            (" ".repeat(indent) + &String::from_iter(row)).trim_end().to_owned() + "\n"
        };
        self.rows.iter().map(line).collect()
    }
}

fn solution(grid: &Grid, start: Cell, goal: Cell) -> Vec<Cell> {
    let flood = Flood::new(grid, goal);
    let closer = |&cell: &Cell| {
        let open = Direction::SQUARE.into_iter().filter(|&side| grid.can_step(cell, side));
        open.map(|side| cell.neighbour(side))
            .find(|&next| flood.moves_to(next) < flood.moves_to(cell))
    };
    std::iter::successors(Some(start), closer).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_dialect_of_drawing_reads_back(
        (width, height, seed) in (4..9, 4..8, any::<u64>()),
        (style, pitch, indent) in (0..POSTS.len(), 2..7usize, 0..3usize),
        marks in prop::sample::select(vec!["", "SG", "SE", "SF", "AB", "@$"]),
        route in prop::sample::select(vec![' ', ' ', '*', '.', 'o', '•']),
        title in prop::sample::select(vec!["", "My maze\n"]),
        caption in prop::sample::select(vec!["", "\nSolved in 0.2 s\n-----\n12\n"]),
    ) {
        let grid = perfect_maze(width, height, seed);
        let (start, goal) = (Cell::new((seed % 2) as i32, 0), Cell::new(width - 1, height - 1));
        let sides = if seed & 2 == 0 { [Direction::North, Direction::South] } else { [Direction::North, Direction::East] };
        let gaps = [(start, sides[0]), (goal, sides[1])];
        let mut canvas = Canvas::new(&grid, style, pitch, if marks.is_empty() { &gaps } else { &[] });
        for step in solution(&grid, start, goal).windows(2) {
            for place in [[step[0]; 2], [step[0], step[1]], [step[1]; 2]] {
                canvas.put(place, route);
            }
        }
        marks.chars().zip([start, goal]).for_each(|(mark, cell)| canvas.put([cell; 2], mark));
        let text = format!("{title}{}{caption}", canvas.text(indent));
        for bytes in encodings(&text) {
            let read = document(bytes);
            prop_assert!(read.level.grid == grid && read.warnings.is_empty(), "\n{text}");
            prop_assert_eq!((read.level.start, read.level.goals), (start, Goals::from_iter([goal])), "\n{}", text);
        }
    }

    #[test]
    fn box_drawing_with_few_inner_walls_keeps_the_usual_cells(
        (width, height, style) in (2..13, 2..7, 1..POSTS.len()),
        walls in prop::collection::vec((0..12, 0..6, any::<bool>()), 0..3),
    ) {
        let mut grid = Grid::new(width, height);
        for (x, y, is_upright) in walls {
            let side = if is_upright { Direction::West } else { Direction::North };
            grid.set_wall(Cell::new(x % width, y % height), side, true);
        }
        let mut canvas = Canvas::new(&grid, style, 4, &[]);
        canvas.put([Cell::new(0, 0); 2], 'S');
        prop_assert!(document(canvas.text(0)).level.grid == grid, "\n{}", canvas.text(0));
    }

    #[test]
    fn box_drawing_with_no_rows_of_cells_reads_back(
        (width, height, seed) in (4..9, 4..8, any::<u64>()),
        (style, pitch) in (1..4usize, 2..5usize),
    ) {
        let grid = perfect_maze(width, height, seed);
        let mut canvas = Canvas::new(&grid, style, pitch, &[]);
        canvas.rows = canvas.rows.into_iter().step_by(2).collect();
        for bytes in encodings(&canvas.text(0)) {
            prop_assert!(document(bytes).level.grid == grid, "\n{}", canvas.text(0));
        }
    }
}
