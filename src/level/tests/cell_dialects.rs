//! Random mazes, written in every dialect of blocks and matrices, read back the same.

use super::{blocks::drawn, samples::document, spellings::spellings};
use crate::level::generate::Rng;

/// Rows of plain blocks with a closed border. The ends may lie in it.
fn random_maze(rng: &mut Rng) -> Vec<Vec<char>> {
    let (width, height) = (6 + rng.below(8), 5 + rng.below(6));
    let mut cell = |x, y| {
        let is_outer = x == 0 || y == 0 || x == width - 1 || y == height - 1;
        if is_outer || rng.below(3) == 0 { '#' } else { '.' }
    };
    let mut rows: Vec<Vec<char>> =
        (0..height).map(|y| (0..width).map(|x| cell(x, y)).collect()).collect();
    // Blocks that keep to cells of four characters would be an mms map as well.
    (rows[1][1], rows[1][2], rows[1][3]) = ('.', '.', '#');
    rows[rng.below(2)][1] = 'S';
    rows[height - 1 - rng.below(2)][1 + rng.below(width - 2)] = 'G';
    rows
}

fn pick<Item: Copy>(rng: &mut Rng, items: &[Item]) -> Item {
    rng.pick(items).unwrap()
}

fn size_header(rng: &mut Rng, maze: &[Vec<char>]) -> String {
    let (width, height) = (maze[0].len(), maze.len());
    match rng.below(5) {
        0 => format!("{height} {width}\n"),
        1 => format!("{width},{height}\n"),
        2 => format!("{height}\n{width}\n"),
        _ => String::new(),
    }
}

fn spelt(maze: &[Vec<char>], separator: &str, spell: impl Fn(char) -> String) -> Vec<String> {
    let row = |row: &Vec<char>| row.iter().map(|&sign| spell(sign)).collect::<Vec<_>>();
    maze.iter().map(|cells| row(cells).join(separator)).collect()
}

fn assert_every_spelling(text: &str, expected: &str, seen: impl Fn(String) -> String) {
    let titled = format!("Ann's maze\n{text}").into_bytes();
    let ruled = format!("Ann's maze\n----------\n{text}=====\n").into_bytes();
    for bytes in spellings(text).into_iter().chain([text.into(), titled, ruled]) {
        // Windows-1252 has no block character, and its encoder writes a number instead.
        let shown = String::from_utf8_lossy(&bytes).into_owned();
        if !shown.contains("&#") {
            assert_eq!(seen(drawn(&document(bytes).level)), expected, "\n{shown}");
        }
    }
}

#[test]
fn blocks_in_any_dialect() {
    let rng = &mut Rng::new(14);
    for _ in 0..300 {
        let maze = random_maze(rng);
        let wall = pick(rng, &['#', '*', 'X', '%', '@', '█']);
        let pairs = [('S', 'G'), ('S', 'E'), ('S', 'F'), ('A', 'B'), ('@', '$')];
        let (start, goal) = pick(rng, &pairs[..if wall == '@' { 4 } else { 5 }]);
        let ground = pick(rng, &['.', ' ']);
        let mut solved = maze.clone();
        solved[1][2] = pick(rng, &['.', '+']);
        let rows =
            spelt(&solved, pick(rng, &["", "", " ", " ", ",", ";", "\t"]), |sign| match sign {
                '#' => wall.into(),
                'S' => start.into(),
                'G' => goal.into(),
                '.' => ground.into(),
                other => other.into(),
            });
        let indent = " ".repeat(pick(rng, &[0, 0, 1, 4]));
        let body = rows.join(&format!("\n{indent}"));
        let footer = pick(rng, &["", "", "1 1\n3 2\n", "0\n"]);
        let text = format!("{}{indent}{body}\n{footer}", size_header(rng, &maze));
        assert_every_spelling(&text, &spelt(&maze, "", String::from).join(" "), |drawn| drawn);
    }
}

/// Rooms between pillars put spaced blocks on the grid of an mms map.
#[test]
fn spaced_rooms_with_their_ends_in_the_border() {
    let rng = &mut Rng::new(14);
    for _ in 0..100 {
        let (width, height) = (5 + 2 * rng.below(3), 5 + 2 * rng.below(3));
        let mut cell = |x: usize, y: usize| {
            let is_outer = x == 0 || y == 0 || x == width - 1 || y == height - 1;
            if is_outer || x % 2 + y % 2 <= rng.below(2) { '#' } else { '.' }
        };
        let mut maze: Vec<Vec<char>> =
            (0..height).map(|y| (0..width).map(|x| cell(x, y)).collect()).collect();
        let (x, y) = pick(rng, &[(0, 1), (1, 0), (width - 1, 1)]);
        maze[y][x] = 'S';
        let (x, y) = pick(rng, &[(0, 3), (3, 0), (width - 1, 3), (1, height - 1)]);
        maze[y][x] = 'G';
        let (wall, ends) = (pick(rng, &["#", "*", "█"]), pick(rng, &[["@", "$"], ["A", "B"]]));
        let text = spelt(&maze, " ", String::from).join("\n").replace('.', " ");
        let text = text.replace('#', wall).replace('S', ends[0]).replace('G', ends[1]);
        assert_eq!(drawn(&document(&text[..]).level), spelt(&maze, "", String::from).join(" "));
    }
}

#[test]
fn numbered_goals_among_spaces_read_as_in_ron() {
    let rng = &mut Rng::new(14);
    for _ in 0..500 {
        let (width, height) = (4 + rng.below(4), 4 + rng.below(3));
        let mut maze = vec![vec![' '; width]; height];
        // No row is blank, no column is an indent, and no first line is the size.
        for row in &mut maze {
            row[rng.below(width)] = pick(rng, &['1', '2', '#']);
        }
        maze[rng.below(height)][0] = 'S';
        let rows = spelt(&maze, "", String::from);
        let ron = document(format!("(map: {rows:?})")).level;
        assert_eq!(drawn(&document(rows.join("\n")).level), drawn(&ron), "{rows:#?}");
    }
}

#[test]
fn matrices_in_any_dialect() {
    let rng = &mut Rng::new(14);
    let walls_only = |drawn: String| drawn.replace(['S', 'G'], ".");
    for _ in 0..200 {
        let maze = random_maze(rng);
        let separator = pick(rng, &["", " ", ",", ", ", ";", "\t"]);
        let point = if separator.is_empty() { "" } else { pick(rng, &["", "", ".", ".0"]) };
        let rows = spelt(&maze, separator, |sign| format!("{}{point}", u8::from(sign == '#')));
        let text = match rng.below(6) + 3 * usize::from(separator.is_empty()) {
            0 => format!("maze = [[{}]]\nstart = (1, 1)\n", rows.join("],\n [")),
            1 => format!("int maze[][20] = {{\n  {{{}}}\n}};\n", rows.join("},\n  {")),
            2 => format!("[{}]\n", rows.join("]\n[")),
            _ => format!("{}{}\n", size_header(rng, &maze), rows.join("\n")),
        };
        let expected = walls_only(spelt(&maze, "", String::from).join(" "));
        assert_every_spelling(&text, &expected, walls_only);
    }
}
